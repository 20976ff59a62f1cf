"""The last lines of every hand method: the angles at the supports, and the safety factor."""

from sagline.kinds.span.working import free_bodies
from sagline.kinds.span.working.givens import Givens, Support, result, solved
from sagline.kinds.span.working.rig import safety_factor
from sagline.report.working.terms import Known, Term, arctan, cos, greatest, hypot, sin
from sagline.report.working.worksheet import Worksheet


def end_tensions(worksheet: Worksheet, givens: Givens, h: Known, up_a: Known, up_b: Known) -> None:
    """From the horizontal tension and the vertical reactions."""
    worksheet.step(
        "Tensions and angles",
        f"Resolving the forces on support {givens.a}, and likewise on {givens.b}:",
    )
    resolve_at(worksheet, givens, givens.a)
    tensions = (
        result(worksheet, "tension_a", hypot(h, up_a)),
        result(worksheet, "tension_b", hypot(h, up_b)),
    )
    end_angles(worksheet, h, up_a, up_b)
    greatest_tension(worksheet, givens, *tensions)


def resolve_at(worksheet: Worksheet, givens: Givens, end: Support) -> None:
    """A support's free body and its two sums."""
    tension, angle, up = (
        solved(worksheet, key.format(end.key)) for key in ("tension_{}", "angle_{}", "reaction_{}y")
    )
    worksheet.draw(free_bodies.pin(givens, end))
    if end.is_a:
        worksheet.balance("ΣF_x", tension * cos(angle) - solved(worksheet, "horizontal_tension"))
        worksheet.balance("ΣF_y", tension * sin(angle) + up)
    else:
        worksheet.balance("ΣF_x", solved(worksheet, "reaction_bx") - tension * cos(angle))
        worksheet.balance("ΣF_y", up - tension * sin(angle))


def carry(worksheet: Worksheet, givens: Givens, loads: Term | None = None) -> None:
    """The free body of the whole cable, under these `loads` or else its weight alone."""
    worksheet.draw(free_bodies.whole_cable(givens))
    ups = solved(worksheet, "reaction_ay") + solved(worksheet, "reaction_by")
    worksheet.balance("ΣF_y", ups - (loads or givens.weight * solved(worksheet, "length")))


def end_angles(worksheet: Worksheet, h: Term, up_a: Term, up_b: Term) -> None:
    result(worksheet, "angle_a", -arctan(up_a / h))
    result(worksheet, "angle_b", arctan(up_b / h))


def greatest_tension(worksheet: Worksheet, givens: Givens, *tensions: Term) -> None:
    most = result(worksheet, "max_tension", greatest(*tensions))
    safety_factor(worksheet, givens.shape, givens.materials, most)

"""Where support B must stand, for a catenary whose span or rise is "?"."""

from sagline.document.units import FORCE, LENGTH
from sagline.kinds.span.working import sketches
from sagline.kinds.span.working.givens import Givens, Stated, result
from sagline.kinds.span.working.hand.ends import carry, resolve_at
from sagline.report.working.terms import ZERO, Known, arcosh, arsinh, cos, hypot, sin, sqrt
from sagline.report.working.worksheet import UnworkableError, Worksheet


def place_support(worksheet: Worksheet, givens: Givens) -> Known:
    """Work out the unknown inputs, and return the horizontal tension."""
    facts = givens.plain_facts(worksheet)
    if givens.unknown == ["span"] and givens.rise is ZERO:
        return _level_span(worksheet, givens, facts)
    if givens.unknown == ["span"] and "angle_a" in facts and not facts["angle_a"].known.amount:
        return _level_at_a(worksheet, givens, facts)
    if sorted(givens.unknown) != ["rise", "span"] or "length" not in facts:
        raise UnworkableError("other unknowns")
    w, (a, b) = givens.weight, givens.supports
    h, up_b = pull_at_b(worksheet, givens, facts)
    worksheet.step(
        f"Where {b} is",
        f"Toward {a} the vertical part of the tension falls by the cable's weight. The "
        "slopes at the two ends then give the span, and the tension grows by $w$ for each unit of "
        "height.",
    )
    carry(worksheet, givens)
    worksheet.say(f"The vertical part $V_{a}$ of the tension at {a} is opposite to ${a}_y$.")
    at_a = worksheet.let(f"V_{a}", up_b - w * facts["length"].known, FORCE)
    result(worksheet, "span", h / w * (arsinh(up_b / h) - arsinh(at_a / h)))
    result(worksheet, "rise", (hypot(h, up_b) - hypot(h, at_a)) / w)
    return h


def pull_at_b(
    worksheet: Worksheet, givens: Givens, facts: dict[str, Stated]
) -> tuple[Known, Known]:
    """The horizontal and vertical pull of a free end, such as a balloon or a boat."""
    if "horizontal_tension" in facts and "reaction_by" in facts:
        return facts["horizontal_tension"].known, facts["reaction_by"].known
    if "tension_b" not in facts or "angle_b" not in facts:
        raise UnworkableError("the pull at B is not known")
    tension, angle = facts["tension_b"].known, facts["angle_b"].known
    worksheet.step(
        f"The pull at {givens.b}", "Resolve the tension into its horizontal and vertical parts."
    )
    resolve_at(worksheet, givens, givens.b)
    h = result(worksheet, "horizontal_tension", tension * cos(angle))
    return h, result(worksheet, "reaction_by", tension * sin(angle))


def _level_at_a(worksheet: Worksheet, givens: Givens, facts: dict[str, Stated]) -> Known:
    w, rise = givens.weight, givens.rise
    worksheet.step(
        f"The vertex is at {givens.a}",
        f"The cable is level at {givens.a}, so the tension there is $H$. The tension at {givens.b} "
        "exceeds it by the weight of a length $h$ of cable, and is the resultant of $H$ and the "
        "whole weight.",
    )
    carry(worksheet, givens)
    if "horizontal_tension" in facts:
        h = facts["horizontal_tension"].known
    elif "length" in facts:
        term = w * (facts["length"].known ** 2 - rise**2) / (2 * rise)
        h = result(worksheet, "horizontal_tension", term)
    elif "tension_b" in facts:
        h = result(worksheet, "horizontal_tension", facts["tension_b"].known - w * rise)
    else:
        raise UnworkableError("other facts")
    c = worksheet.let("c", h / w, LENGTH)
    result(worksheet, "span", c * arcosh(1 + rise / c))
    return h


def _level_span(worksheet: Worksheet, givens: Givens, facts: dict[str, Stated]) -> Known:
    def stated(*keys: str) -> Known | None:
        return next((facts[key].known for key in keys if key in facts), None)

    w, h = givens.weight, stated("horizontal_tension")
    length, sag = stated("length"), stated("sag", "midspan_sag")
    tension = stated("tension_a", "tension_b")
    if not h:
        worksheet.step(
            "Horizontal tension",
            "The tension at a support has two expressions: it exceeds $H$ by $w$ times the sag, "
            "and it is the resultant of $H$ and half the cable's weight.",
        )
        carry(worksheet, givens)
        if length and sag:
            term = w * (length**2 - 4 * sag**2) / (8 * sag)
        elif tension and sag:
            term = tension - w * sag
        elif tension and length:
            term = sqrt(tension**2 - (w * length / 2) ** 2)
        else:
            raise UnworkableError("other facts")
        h = result(worksheet, "horizontal_tension", term)
    worksheet.step(
        "The span", "Follow the catenary from its vertex out to a support, and double that."
    )
    worksheet.draw(sketches.sag(givens))
    c = worksheet.let("c", h / w, LENGTH)
    if length:
        result(worksheet, "span", 2 * c * arsinh(length / (2 * c)))
    elif sag:
        result(worksheet, "span", 2 * c * arcosh(1 + sag / c))
    elif tension:
        result(worksheet, "span", 2 * c * arcosh(tension / h))
    else:
        raise UnworkableError("other facts")
    return h

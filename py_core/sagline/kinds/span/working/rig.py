"""What a rig adds to a working: posts, pulleys, and the safety factor of each section."""

from itertools import pairwise

from sagline.document.units import FORCE, LENGTH, NUMBER
from sagline.engine.model import PointLoad
from sagline.engine.pieces import Point
from sagline.kinds.span.equilibrium import Equilibrium
from sagline.kinds.span.working import free_bodies
from sagline.kinds.span.working.givens import Givens, Support, result, solved
from sagline.kinds.span.working.materials import MOST_NAMED_SECTIONS, Material
from sagline.report.working.bodies import along, draw_in_space, pulls_on, tension_parts
from sagline.report.working.terms import ZERO, Known, Term, hypot, least, unless_zero
from sagline.report.working.worksheet import Worksheet, heads


def support_moves(worksheet: Worksheet, givens: Givens, end: Support) -> Term:
    """How far a post has bent toward the span."""
    stiffness = givens.posts.get(end)
    if not stiffness:
        return ZERO
    pull = solved(worksheet, f"reaction_{end.key}x")
    moved = worksheet.solved(f"ends.{end.key}.move_x")
    worksheet.say(f"Post {end} bends toward the span by the pull on it over its stiffness.")
    term = -pull / stiffness if end.is_a else pull / stiffness
    return worksheet.let(f"δ_{end}", term, LENGTH, moved if end.is_a else -moved)


def safety_factor(
    worksheet: Worksheet, shape: Equilibrium, materials: list[Material], most: Known
) -> None:
    strengths = [material.strength for material in materials]
    if not any(strengths):
        return
    if not shape.problem.sections and strengths[0]:
        worksheet.say("The safety factor is the breaking strength over the greatest tension.")
        result(worksheet, "safety_factor", strengths[0] / most)
        return
    worksheet.say("Each section's safety factor is its own strength over its own greatest tension.")
    factors: list[Term] = []
    rows: list[list[str | Known]] = []
    for index, (each, tension) in enumerate(zip(materials, shape.section_tensions(), strict=True)):
        if not (each.strength and tension):
            continue
        pull = Known(each.symbol("T_max"), tension, FORCE)
        term, key = each.strength / pull, f"sections.{index}.safety_factor"
        rows.append([each.number, each.strength, pull, Known("n", term.value)])
        if len(materials) <= MOST_NAMED_SECTIONS:
            factors.append(worksheet.let(each.symbol("n"), term, NUMBER, key))
    if len(materials) > MOST_NAMED_SECTIONS:
        columns = [*heads(FORCE, "T_u", "T_max"), Known("n")]
        worksheet.table(f"Sections, from {worksheet.letters.a}", ["No.", *columns], rows)
    elif factors and all(strengths):
        result(worksheet, "safety_factor", least(*factors))


def write_pulleys(worksheet: Worksheet, givens: Givens) -> None:
    for write in (_rolling_load, _counterweights):
        with worksheet.attempt():
            write(worksheet, givens)


def _rolling_load(worksheet: Worksheet, givens: Givens) -> None:
    places = [
        found["s"]
        for load, found in zip(givens.problem.loads, givens.solved_loads, strict=True)
        if isinstance(load, PointLoad) and load.rolls
    ]
    if not places:
        return
    line = givens.shape.line
    sides = min(
        ((before.end, after.start) for before, after in pairwise(line.pieces)),
        key=lambda pair: abs(pair[0].s - places[0]),
        default=None,
    )
    worksheet.step("Where the pulley comes to rest")
    if not sides or abs(sides[0].s - places[0]) > 1e-9 * line.end.s:
        worksheet.say("It has rolled to a support, which bears its load.")
        return
    worksheet.say(
        "A pulley without friction rolls until the tension is the same on both sides of it. "
        "The solver moved it until that was so."
    )
    _draw_pulley(worksheet, *sides)
    tensions = []
    for side, point in zip(("left", "right"), sides, strict=True):
        pulls = map(unless_zero, tension_parts(point, side))
        tensions.append(worksheet.let(f"T_{side}", hypot(*pulls), FORCE, point.tension))
    if abs(tensions[0].amount - tensions[1].amount) > 1e-7 * tensions[0].amount:
        worksheet.say("They differ here, because it rests against another load or on the ground.")


def _draw_pulley(worksheet: Worksheet, before: Point, after: Point) -> None:
    """The loads are all that acts there: its load, any wind, and what it rests against."""
    left, right = Known("V_left", before.v, FORCE), Known("V_right", after.v, FORCE)
    down = Known("ΣP", after.v - before.v, FORCE)
    pushes = [
        *pulls_on(before, after, ("T_left", "T_right")),
        along("-y", down, "load"),
        along("x", Known("ΣF", before.h - after.h, FORCE), "load"),
        along("z", Known("ΣP_z", before.across - after.across, FORCE), "load"),
    ]
    draw_in_space(worksheet, "The pulley", pushes)
    worksheet.balance("ΣF_y", right - left - down)


def _counterweights(worksheet: Worksheet, givens: Givens) -> None:
    for end, weight in givens.counterweights.items():
        worksheet.step(
            f"The counterweight at {end}",
            "The pulley has no friction, so the tension there equals the counterweight. The "
            "pulley bears the counterweight as well as the downward pull of the span.",
        )
        up = solved(worksheet, f"reaction_{end.key}y")
        push = Known(f"R_pulley{end}", weight.amount + up.amount, FORCE)
        worksheet.draw(free_bodies.pulley(givens, end, weight, push))
        worksheet.balance("ΣF_y", push - weight - up)
        result(worksheet, f"tension_{end.key}", weight)
        worksheet.let(push.symbol, weight + up, FORCE, f"ends.{end.key}.pulley_load")

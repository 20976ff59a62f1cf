"""The sums of forces and moments on the whole cable, with which every working ends.

Loads come from the problem and the weight from the shape, not from the steps that gave the
reactions, so a slip in those steps would show here.
"""

from collections.abc import Mapping
from math import fsum

from sagline.document.units import FORCE, LENGTH, MOMENT
from sagline.engine.model import Load, PointLoad
from sagline.kinds.span.working import free_bodies
from sagline.kinds.span.working.forces import ground_bearing, section_weights
from sagline.kinds.span.working.givens import MOST_NAMED_LOADS, Givens, LoadTerms, solved
from sagline.kinds.span.working.materials import MOST_NAMED_SECTIONS
from sagline.report.working.sums import CENTRE_WORDS, TITLE, write_sums
from sagline.report.working.terms import (
    ONE,
    ZERO,
    Known,
    Named,
    Term,
    cos,
    parts,
    sin,
    total,
    unless_zero,
)
from sagline.report.working.worksheet import Worksheet


def span_balance(worksheet: Worksheet, givens: Givens) -> None:
    line = givens.shape.line
    pivot = "O" if givens.a in givens.posts else givens.letters.a
    worksheet.step(
        TITLE,
        f"As a check, resolve the forces on the whole cable, and take moments about {pivot}, "
        "anticlockwise.",
    )
    ax, ay, bx, by = (solved(worksheet, f"reaction_{key}") for key in ("ax", "ay", "bx", "by"))
    named: list[Named] = [("reactions", ax), ("", ay), ("", bx), ("", by)]
    x_a, _, x_b, _ = line.chord()
    at_a = unless_zero(Known(f"δ_{givens.a}", x_a, LENGTH))
    at_b = Known(f"x_{givens.b}", x_b, LENGTH) if givens.b in givens.posts else givens.span
    places = {givens.a: at_a, givens.b: at_b}
    named += [(f"place of {end}", x) for end in givens.posts if isinstance(x := places[end], Known)]
    along, up, turning = ax + bx, ay + by, ay * at_a + by * at_b - bx * givens.rise
    weights = _weights(givens, named)

    loads = [
        _resultant(_between(load, at_a, at_b) if givens.posts else load, solution, stated)
        for load, solution, stated in zip(
            givens.loads, givens.solved_loads, givens.problem.loads, strict=True
        )
    ]
    summed: tuple[Known, ...] = ()
    if len(loads) > MOST_NAMED_LOADS:
        right, down, moment = (fsum(load[:3][n].value for load in loads) for n in range(3))
        summed = Known("ΣF", right, FORCE), Known("ΣP", down, FORCE), Known("ΣM", moment, MOMENT)
        words = f"all loads, toward {givens.b}", "downward", "their moment, clockwise"
        named += zip(words, summed, strict=True)
        loads = [(*summed, [])]
    worksheet.draw(free_bodies.whole_cable(givens, by_h=False, summed=summed))
    for pull, load, lever, hung in loads:
        along, up = along + pull, up - load
        turning += total(-part for part in parts(lever, "sum"))
        named += hung

    if givens.ground:
        pushes = _ground(givens, named)
        along, up, turning = along + pushes[0], up + pushes[1], turning + pushes[2]

    worksheet.values(named)
    for symbol, term, centre in weights:
        weight = term if isinstance(term, Known) else worksheet.let(symbol, term, FORCE)
        up -= weight
        turning -= weight * centre if centre.dimension is LENGTH else centre
    size = max(givens.span.amount, abs(givens.rise.value))
    write_sums(worksheet, {"x": along, "y": up}, {pivot: turning}, line.max_tension(), size)


def _weights(givens: Givens, named: list[Named]) -> list[tuple[str, Term, Known]]:
    """Each section's weight with its centre, or else the whole weight with its moment."""
    sections, materials = section_weights(givens.shape), givens.materials
    if len(sections) > MOST_NAMED_SECTIONS or any(material.is_tapered for material in materials):
        weight = Known("W", fsum(each.weight for each in sections), FORCE)
        moment = Known("M_W", fsum(each.moment for each in sections), MOMENT)
        named += [
            ("weight of the cable, by integration", weight),
            ("its moment about x = 0", moment),
        ]
        return [("W", weight, moment)]
    has_decks = any(load.kind == "platform" for load in givens.loads)
    weights: list[tuple[str, Term, Known]] = []
    for material, (length, whole, turn) in zip(materials, sections, strict=True):
        if not whole:
            continue
        symbol = "S_c" if has_decks else "S" if material.number else givens.cut
        if material.number and givens.cut == "S_t" and not has_decks:
            symbol = "S_t"
        cut = Known(material.symbol(symbol), length, LENGTH)
        centre = Known(material.symbol("x_W"), turn / whole, LENGTH)
        words = "cable without the platforms" if has_decks else "unstretched length"
        named += [(f"section {material.number}, {words}" if material.number else words, cut)]
        named += [(CENTRE_WORDS, centre)]
        weights.append((material.symbol("W"), material.weight * cut, centre))
    return weights


def _ground(givens: Givens, named: list[Named]) -> tuple[Term, Term, Term]:
    """The ground's force toward B and upward, and its moment."""
    assert givens.ground
    bearing, height = ground_bearing(givens.shape.line), unless_zero(givens.ground)
    along, square = (sin(givens.tilt), cos(givens.tilt)) if givens.tilt else (ZERO, ONE)
    push, at = unless_zero(Known("N", bearing.push, FORCE)), Known("x_N", bearing.x, LENGTH)
    friction = unless_zero(Known("F_g", bearing.friction, FORCE))
    if isinstance(push, Known):
        named += [("push of the ground, square to itself", push), ("its centre", at)]
    if isinstance(friction, Known):
        named.append((f"friction of the ground, toward {givens.b}", friction))
    right = friction * square - push * along
    moment = push * at / square + push * along * height - friction * square * height
    return right, push * square + friction * along, moment


def _between(load: LoadTerms, at_a: Term, at_b: Term) -> LoadTerms:
    """What is left of a spread load between posts that have bent."""
    if load.kind == "point":
        return load
    start = max(load.start, at_a, key=lambda x: x.value)
    end = min(load.end, at_b, key=lambda x: x.value)
    run = load.end.value - load.start.value

    def at(x: Term, known: Known) -> Known:
        rate = (load.down_end.amount - load.down.amount) / run
        amount = load.down.amount + rate * (x.value - load.start.value)
        return Known(f"{known.symbol}p", amount, known.dimension)

    if load.down is not load.down_end:
        load = load._replace(down=at(start, load.down), down_end=at(end, load.down_end))
    return load._replace(start=start, end=end)


def _resultant(
    load: LoadTerms, solved_load: Mapping[str, float], stated: Load
) -> tuple[Term, Term, Term, list[Named]]:
    """A load's force toward B and downward, its clockwise moment about A, and where it hangs."""
    start, end, down = load.start, load.end, load.down
    if load.kind == "point":
        y = Known(f"y_{load.number}", solved_load["y"], LENGTH)
        assert isinstance(start, Known)
        places = [(f"place of load {load.number}", start), ("", y)]
        if load.right is ZERO:
            is_given = isinstance(stated, PointLoad) and stated.x is not None and not stated.rolls
            places = [] if is_given else places[:1]
        return load.right, down, down * start + load.right * y, places
    if load.kind == "platform":
        return ZERO, down, down * (start + end) / 2, []
    run = end - start
    if load.down_end is down:
        return ZERO, down * run, down * (end**2 - start**2) / 2, []
    moment = down * run * (2 * start + end) / 6 + load.down_end * run * (start + 2 * end) / 6
    return ZERO, (down + load.down_end) * run / 2, moment, []

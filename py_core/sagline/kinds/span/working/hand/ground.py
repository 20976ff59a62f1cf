"""A cable that lies on level ground, and rises from it as a catenary to one support or both."""

from sagline.document.units import FORCE, LENGTH
from sagline.kinds.span.working import free_bodies, sketches
from sagline.kinds.span.working.givens import Givens, Stated, Support, result, solved
from sagline.kinds.span.working.hand.ends import greatest_tension, resolve_at
from sagline.kinds.span.working.hand.spacing import pull_at_b
from sagline.report.working.newton import newton
from sagline.report.working.terms import (
    ZERO,
    Known,
    Let,
    Term,
    arcosh,
    arctan,
    cos,
    greatest,
    hypot,
    sqrt,
    total,
    unless_zero,
)
from sagline.report.working.worksheet import UnworkableError, Worksheet

#: The heights above the ground of the supports that are above it.
Heights = dict[Support, Known]

_LEAVES_LEVEL = "The cable leaves the ground level, so the touchdown is the vertex of a catenary."


def work(worksheet: Worksheet, givens: Givens) -> None:
    assert givens.ground
    facts, w, ground = givens.plain_facts(worksheet), givens.weight, unless_zero(givens.ground)
    if not set(givens.unknown) <= {"span", "rise"}:
        raise UnworkableError("other unknowns")
    h = _free_end(worksheet, givens, facts, ground) if "rise" in givens.unknown else None

    worksheet.step("Heights above the ground", "" if h else _LEAVES_LEVEL)
    worksheet.draw(sketches.on_ground(givens))
    levels = {givens.a: -ground, givens.b: givens.rise - ground}
    heights = {
        end: worksheet.let(f"Δy_{end}", z, LENGTH) for end, z in levels.items() if z.value > 0
    }
    if not heights:
        raise UnworkableError("nothing hangs")
    h = h or _tension(worksheet, givens, facts, heights)

    worksheet.step(
        "The hanging part" if len(heights) == 1 else "The hanging parts",
        "From the vertex up to a support, the catenary has the length $s$ and covers the run $Δx$.",
    )
    _draw_hanging(worksheet, givens, next(iter(heights)))
    c = worksheet.let("c", h / w, LENGTH)
    lengths, runs = _lengths(worksheet.let, c, heights), _runs(worksheet.let, c, heights)

    worksheet.step("The part on the ground", "What does not hang lies straight along the ground.")
    worksheet.draw(sketches.on_ground(givens))
    if "span" not in givens.unknown:
        lying = result(worksheet, "grounded_length", givens.span - total(runs.values()))
        result(worksheet, "length", lying + total(lengths.values()))
    elif "length" in facts:
        lying = result(
            worksheet, "grounded_length", facts["length"].known - total(lengths.values())
        )
        result(worksheet, "span", lying + total(runs.values()))
    else:
        raise UnworkableError("other facts")

    worksheet.step(
        "Forces at the supports",
        "A support carries the weight of the part that hangs from it, and the tension grows by "
        "$w$ for each unit of height.",
    )
    resolve_at(worksheet, givens, max(heights))
    tensions = []
    for end, height in heights.items():
        up = result(worksheet, f"reaction_{end.key}y", w * lengths[end])
        tensions.append(result(worksheet, f"tension_{end.key}", h + w * height))
        result(worksheet, f"angle_{end.key}", -arctan(up / h) if end.is_a else arctan(up / h))
    for end in levels.keys() - heights.keys():
        if givens.friction.amount:
            worksheet.say(
                f"Friction takes tension off between the touchdown and {end}, but not below 0."
            )
            left = greatest(h - givens.friction * w * lying, ZERO)
        else:
            worksheet.say(f"Without friction, the whole horizontal tension reaches {end}.")
            left = h
        result(worksheet, f"tension_{end.key}", left)
    greatest_tension(worksheet, givens, *tensions)


def _draw_hanging(worksheet: Worksheet, givens: Givens, end: Support) -> None:
    h = solved(worksheet, "horizontal_tension")
    piece = givens.shape.line.pieces[0 if end.is_a else -1]
    up, level = solved(worksheet, f"reaction_{end.key}y"), Known("V", 0.0, FORCE)
    ends = (Known(f"V_{end}", -up.amount, FORCE), level) if end.is_a else (level, up)
    worksheet.draw(free_bodies.segment(f"From the touchdown to {end}", [piece], h, *ends))
    length = Known(f"s_{end}", piece.end.s - piece.start.s, LENGTH)
    worksheet.balance("ΣF_y", up - givens.weight * length)


def _lengths(let: Let, c: Known, heights: Heights) -> dict[Support, Known]:
    return {end: let(f"s_{end}", sqrt(z**2 + 2 * c * z), LENGTH) for end, z in heights.items()}


def _runs(let: Let, c: Known, heights: Heights) -> dict[Support, Known]:
    return {end: let(f"Δx_{end}", c * arcosh(1 + z / c), LENGTH) for end, z in heights.items()}


def _free_end(
    worksheet: Worksheet, givens: Givens, facts: dict[str, Stated], ground: Term
) -> Known:
    h, up = pull_at_b(worksheet, givens, facts)
    worksheet.step(
        f"The height of {givens.b}",
        f"{_LEAVES_LEVEL} There the tension is $H$, and it grows by $w$ for each unit of height.",
    )
    _draw_hanging(worksheet, givens, givens.b)
    tension = result(worksheet, "tension_b", hypot(h, up))
    result(worksheet, "rise", ground + (tension - h) / givens.weight)
    return h


def _tension(
    worksheet: Worksheet, givens: Givens, facts: dict[str, Stated], heights: Heights
) -> Known:
    if "horizontal_tension" in facts:
        return facts["horizontal_tension"].known
    w = givens.weight
    for end, z in heights.items():
        tension, up, angle = (
            facts.get(key.format(end.key)) for key in ("tension_{}", "reaction_{}y", "angle_{}")
        )
        if tension:
            term = tension.known - w * z
        elif up:
            term = (up.known**2 - (w * z) ** 2) / (2 * w * z)
        elif angle:
            term = w * z * cos(angle.known) / (1 - cos(angle.known))
        else:
            continue
        worksheet.step(
            "Horizontal tension",
            f"The tension at {end} is the resultant of $H$ and the vertical reaction, and it "
            "exceeds $H$ by $w$ times the height.",
        )
        _draw_hanging(worksheet, givens, end)
        return result(worksheet, "horizontal_tension", term)
    if givens.unknown or facts.keys().isdisjoint({"length", "grounded_length"}):
        raise UnworkableError("other facts")
    return _by_length(worksheet, givens, next(iter(facts.values())), heights)


def _by_length(worksheet: Worksheet, givens: Givens, fact: Stated, heights: Heights) -> Known:
    w, span, known = givens.weight, givens.span, fact.known
    worksheet.step(
        "A first guess from the parabola", "Take each hanging part for half of a parabola."
    )
    worksheet.draw(sketches.on_ground(givens))
    if fact.key == "length":
        bow = total(z * sqrt(z) for z in heights.values())
        term = 2 * w / 9 * (bow / (known - span)) ** 2
    else:
        term = w / 2 * ((span - known) / total(map(sqrt, heights.values()))) ** 2
    guess = worksheet.let("H_0", term, FORCE)
    worksheet.step(
        "Horizontal tension",
        "A hanging part has the length $s$ and covers the run $Δx$. The rest of the span is cable "
        f"on the ground. The {fact.words} must be as stated, so $f$ must be 0.",
    )
    worksheet.draw(sketches.on_ground(givens))

    def equation(let: Let, h: Known) -> Term:
        c = let("c", h / w, LENGTH)
        lengths = _lengths(let, c, heights).values() if fact.key == "length" else ()
        return (
            span + total(-run for run in _runs(let, c, heights).values()) + total(lengths) - known
        )

    return newton(worksheet, solved(worksheet, "horizontal_tension"), equation, LENGTH, guess)

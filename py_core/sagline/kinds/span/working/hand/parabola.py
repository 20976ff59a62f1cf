"""A light cable under a uniform load over its whole span."""

from sagline.document.units import FORCE, LENGTH, NUMBER
from sagline.kinds.span.working import free_bodies, sketches
from sagline.kinds.span.working.givens import Givens, Stated, result, solved
from sagline.kinds.span.working.hand.beam import Beam, chord_of, tension_from
from sagline.kinds.span.working.hand.ends import carry, end_tensions
from sagline.kinds.span.working.hand.shapes import (
    any_x,
    derive_parabola,
    moments_about_cut,
    parabola_at,
)
from sagline.report.working.newton import newton
from sagline.report.working.terms import ZERO, Known, Let, Term, arsinh, sqrt
from sagline.report.working.worksheet import UnworkableError, Worksheet


def work(worksheet: Worksheet, givens: Givens) -> None:
    load, span, rise = givens.loads[0], givens.span, givens.rise
    if load.down is not load.down_end or load.start is not ZERO or load.end is not span:
        raise UnworkableError("not a uniform load over the span")
    q, fact = load.down, givens.only_fact(worksheet)
    derive_parabola(worksheet, givens, q)
    h = fact.known if fact.key == "horizontal_tension" else _tension(worksheet, givens, q, fact)

    worksheet.step(
        "Reactions",
        f"The moments about {givens.b} give ${givens.a}_y$, and resolving vertically gives "
        f"${givens.b}_y$.",
    )
    carry(worksheet, givens, q * span)
    up_a = result(worksheet, "reaction_ay", q * span / 2 - h * rise / span)
    up_b = result(worksheet, "reaction_by", q * span - up_a)
    end_tensions(worksheet, givens, h, up_a, up_b)

    worksheet.step("Shape, sag and length")
    worksheet.draw(sketches.sag(givens))
    x, y = any_x(givens)
    worksheet.identity(y, parabola_at(givens, q, h, x), (x, y))
    worksheet.say("The sag below the chord is greatest at mid-span.")
    result(worksheet, "sag", q * span**2 / (8 * h))
    if rise is not ZERO and min(up_a.amount, up_b.amount) > 0:
        worksheet.say("The lowest point is where the slope is 0.")
        x = result(worksheet, "lowest_x", up_a / q)
        result(worksheet, "lowest_y", -q * x**2 / (2 * h))
    worksheet.say("The exact length of the arc follows from the slopes $m$ at its ends.")
    result(worksheet, "length", _length(worksheet.let, givens, q, h))


def _tension(worksheet: Worksheet, givens: Givens, q: Known, fact: Stated) -> Known:
    if fact.key != "length":
        worksheet.step("Horizontal tension")
        return result(worksheet, "horizontal_tension", parabola_tension(worksheet, givens, q, fact))
    worksheet.step("A first guess")
    worksheet.draw(sketches.sag(givens))
    guess = worksheet.let("H_0", parabola_tension(worksheet, givens, q, fact), FORCE)
    worksheet.step(
        "Horizontal tension",
        "The exact length follows from the slopes $m$ at the ends. It must be the known length, "
        "so $f$ must be 0.",
    )
    worksheet.draw(sketches.sag(givens))

    def equation(let: Let, h: Known) -> Term:
        return _length(let, givens, q, h) - fact.known

    return newton(worksheet, solved(worksheet, "horizontal_tension"), equation, LENGTH, guess)


def parabola_tension(worksheet: Worksheet, givens: Givens, q: Known, fact: Stated) -> Term:
    """The formula for H. For a known length it is only a guess."""
    span, rise, known = givens.span, givens.rise, fact.known
    if fact.key in ("sag", "midspan_sag") or (fact.key == "lowest_y" and rise is ZERO):
        if givens.loads:
            k = givens.letters.known
            worksheet.say(f"Taking moments about mid-span {k} for the part toward {givens.a}:")
            moments_about_cut(worksheet, givens, k, span / 2, q * span**2 / 8)
        worksheet.say("At mid-span the parabola lies below its chord by the sag, which gives $H$.")
        return q * span**2 / (8 * (-known if fact.key == "lowest_y" else known))
    if fact.key == "lowest_y":
        worksheet.say(
            "Each support stands above the parabola's lowest point in proportion to the square of "
            "its distance from it, which gives its position $x_V$. Then take moments about "
            f"{givens.a} for the part up to it, where the tension is horizontal."
        )
        above_a = worksheet.let(f"Δy_{givens.a}", -known, LENGTH)
        above_b = worksheet.let(f"Δy_{givens.b}", rise - known, LENGTH)
        x = worksheet.let(
            "x_V" if givens.loads else "x_V0", span / (1 + sqrt(above_b / above_a)), LENGTH
        )
        if givens.loads:
            worksheet.draw(free_bodies.up_to(givens, x.amount))
            h = solved(worksheet, "horizontal_tension")
            worksheet.moments(givens.letters.a, h * above_a - q * x**2 / 2)
        return q * x**2 / (2 * above_a)
    if fact.key == "length":
        worksheet.say("A flat parabola is longer than its chord $l$ by an amount that gives $H$.")
        chord = worksheet.let("l", chord_of(givens), LENGTH) if rise is not ZERO else span
        if rise is ZERO:
            return q * sqrt(span**3 / (24 * (known - span)))
        return q * span**3 / sqrt(24 * chord**3 * (known - chord))

    def shear(x: Term) -> Term:
        return -q * span / 2 if x is span else q * span / 2 - q * x

    loads = (lambda x: q * x**2 / 2) if givens.loads else None
    beam = Beam(lambda x: q * x * (span - x) / 2, shear, loads)
    return tension_from(worksheet, givens, beam, fact)


def _length(let: Let, givens: Givens, q: Known, h: Known) -> Term:
    span, rise = givens.span, givens.rise

    def arc(slope: Known) -> Term:
        return slope * sqrt(1 + slope**2) + arsinh(slope)

    if rise is ZERO:
        return h / q * arc(let(f"m_{givens.b}", q * span / (2 * h), NUMBER))
    slopes = [
        let(f"m_{givens.a}", rise / span - q * span / (2 * h), NUMBER),
        let(f"m_{givens.b}", q * span / (2 * h) + rise / span, NUMBER),
    ]
    to_a = let(f"s_{givens.a}", -h / (2 * q) * arc(slopes[0]), LENGTH)
    return to_a + let(f"s_{givens.b}", h / (2 * q) * arc(slopes[1]), LENGTH)

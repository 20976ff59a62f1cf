"""A light cable under a uniform load over its whole span."""

from sagline.units import FORCE, LENGTH, NUMBER
from sagline.working.givens import Givens, Stated, result, solved
from sagline.working.hand.beam import Beam, chord_of, tension_from
from sagline.working.hand.ends import end_angles, greatest_tension
from sagline.working.newton import newton
from sagline.working.pad import Pad, UnworkableError
from sagline.working.terms import ZERO, Known, Let, Term, arsinh, hypot, sqrt


def work(pad: Pad, givens: Givens) -> None:
    load, span, rise = givens.loads[0], givens.span, givens.rise
    if load.down is not load.down_end or load.start is not ZERO or load.end is not span:
        raise UnworkableError("not a uniform load over the span")
    q, fact = load.down, givens.only_fact(pad)
    h = fact.known if fact.key == "horizontal_tension" else _tension(pad, givens, q, fact)

    if rise is ZERO:
        pad.step("Reactions", "By symmetry, each support carries half of the load.")
    else:
        pad.step(
            "Reactions",
            "Take moments about each support in turn. The two pulls $H$ are at different "
            "heights, which shifts load from the lower support to the higher.",
        )
    up_a = result(pad, "reaction_ay", q * span / 2 - h * rise / span)
    up_b = result(pad, "reaction_by", q * span / 2 + h * rise / span)

    pad.step("Tensions and angles", "At a support, the tension is the resultant of both parts.")
    tensions = result(pad, "tension_a", hypot(h, up_a)), result(pad, "tension_b", hypot(h, up_b))
    end_angles(pad, h, up_a, up_b)
    greatest_tension(pad, givens, *tensions)

    pad.step("Sag and length", "The sag below the chord is greatest at mid-span.")
    result(pad, "sag", q * span**2 / (8 * h))
    if rise is not ZERO and min(up_a.amount, up_b.amount) > 0:
        pad.say("The cable is level where the load from A has used up the reaction there.")
        x = result(pad, "lowest_x", up_a / q)
        result(pad, "lowest_y", -q * x**2 / (2 * h))
    pad.say("The exact length of the arc follows from the slopes $u$ at its ends.")
    result(pad, "length", _length(pad.let, givens, q, h))


def _tension(pad: Pad, givens: Givens, q: Known, fact: Stated) -> Known:
    if fact.key != "length":
        pad.step("Horizontal tension")
        return result(pad, "horizontal_tension", parabola_tension(pad, givens, q, fact))
    pad.step("A first guess")
    guess = pad.let("H_0", parabola_tension(pad, givens, q, fact), FORCE)
    pad.step(
        "Horizontal tension",
        "The exact length follows from the slopes $u$ at the ends. It must be the known length, "
        "so $f$ must be 0.",
    )

    def equation(let: Let, h: Known) -> Term:
        return _length(let, givens, q, h) - fact.known

    return newton(pad, solved(pad, "horizontal_tension"), equation, LENGTH, guess)


def parabola_tension(pad: Pad, givens: Givens, q: Known, fact: Stated) -> Term:
    """The formula for H. For a known length it is only a guess."""
    span, rise, known = givens.span, givens.rise, fact.known
    if fact.key in ("sag", "midspan_sag") or (fact.key == "lowest_y" and rise is ZERO):
        pad.say(
            "Cut the parabola at mid-span and take moments about the cut: $H$ times the sag "
            "balances the load on one half."
        )
        return q * span**2 / (8 * (-known if fact.key == "lowest_y" else known))
    if fact.key == "lowest_y":
        pad.say(
            "Each support stands above the parabola's lowest point in proportion to the square of "
            "its distance from it. That places the point. Then take moments about A for the part "
            "up to it, where the pull is level."
        )
        above_a = pad.let("d_A", -known, LENGTH)
        above_b = pad.let("d_B", rise - known, LENGTH)
        x = pad.let("x_V", span / (1 + sqrt(above_b / above_a)), LENGTH)
        return q * x**2 / (2 * above_a)
    if fact.key == "length":
        pad.say("A flat parabola is longer than its chord $C$ by an amount that gives $H$.")
        chord = pad.let("C", chord_of(givens), LENGTH) if rise is not ZERO else span
        if rise is ZERO:
            return q * sqrt(span**3 / (24 * (known - span)))
        return q * span**3 / sqrt(24 * chord**3 * (known - chord))

    def shear(x: Term) -> Term:
        return -q * span / 2 if x is span else q * span / 2 - q * x

    return tension_from(pad, givens, Beam(lambda x: q * x * (span - x) / 2, shear), fact)


def _length(let: Let, givens: Givens, q: Known, h: Known) -> Term:
    span, rise = givens.span, givens.rise

    def arc(slope: Known) -> Term:
        return slope * sqrt(1 + slope**2) + arsinh(slope)

    if rise is ZERO:
        return h / q * arc(let("u", q * span / (2 * h), NUMBER))
    slopes = [
        let("u_A", q * span / (2 * h) - rise / span, NUMBER),
        let("u_B", q * span / (2 * h) + rise / span, NUMBER),
    ]
    to_a, to_b = (
        let(f"s_{end}", h / (2 * q) * arc(slope), LENGTH)
        for end, slope in zip("AB", slopes, strict=True)
    )
    return to_a + to_b

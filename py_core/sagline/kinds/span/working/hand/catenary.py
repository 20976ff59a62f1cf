"""A cable under its own weight, level or inclined."""

from sagline.document.units import FORCE, FORCE_PER_LENGTH, LENGTH, NUMBER
from sagline.kinds.span.working import sketches
from sagline.kinds.span.working.givens import Givens, Stated, result, solved
from sagline.kinds.span.working.hand.beam import chord_of
from sagline.kinds.span.working.hand.ends import carry, end_tensions, resolve_at
from sagline.kinds.span.working.hand.parabola import parabola_tension
from sagline.kinds.span.working.hand.shapes import any_x, catenary_at, derive_catenary
from sagline.kinds.span.working.hand.spacing import place_support
from sagline.report.working.newton import newton
from sagline.report.working.terms import (
    ZERO,
    Known,
    Let,
    Term,
    arctan,
    arsinh,
    cosh,
    hypot,
    sinh,
    sqrt,
)
from sagline.report.working.worksheet import UnworkableError, Worksheet

_SAGS = ("sag", "midspan_sag", "lowest_y")


class _Curve:
    """The catenary of one horizontal tension through both supports. `vertex` is its level point."""

    def __init__(self, let: Let, givens: Givens, h: Known) -> None:
        self.givens, self.h, self.let = givens, h, let
        span, rise = givens.span, givens.rise
        self.c = c = let("c", h / givens.weight, LENGTH)
        self.phi = phi = let("φ", span / (2 * c), NUMBER)
        self.vertex = span / 2
        if rise is not ZERO:
            self.vertex = let("x_V", span / 2 - c * arsinh(rise / (2 * c * sinh(phi))), LENGTH)

    def turn(self, end: str) -> Term:
        """The distance from the vertex to a support, over c."""
        if self.givens.rise is ZERO:
            return self.phi
        return (self.vertex if end == "a" else self.givens.span - self.vertex) / self.c

    def height(self, x: Term) -> Term:
        return self.c * cosh((x - self.vertex) / self.c) - self.c * cosh(self.turn("a"))

    def measure(self, key: str, x: Term = ZERO) -> Term:
        """The formula for a scalar of the solution, or for a fact at x."""
        span, rise, c = self.givens.span, self.givens.rise, self.c
        match key.split("_"):
            case ["tension", end]:
                return self.h * cosh(self.turn(end))
            case ["reaction", "ay" | "by" as end]:
                return self.h * sinh(self.turn(end[0]))
            case ["angle", "at"]:
                return arctan(sinh((x - self.vertex) / c))
            case ["angle", end]:
                angle = arctan(sinh(self.turn(end)))
                return -angle if end == "a" else angle
            case ["y", "at"]:
                return self.height(x)
            case ["lowest", "x"]:
                return self.vertex
            case ["lowest", "y"]:
                return -c * (cosh(self.turn("a")) - 1)
            case ["length"]:
                level = 2 * c * sinh(self.phi)
                return level if rise is ZERO else hypot(rise, level)
            case ["sag"] | ["midspan", "sag"] if rise is ZERO:
                return c * (cosh(self.phi) - 1)
            case ["midspan", "sag"]:
                return rise / 2 - self.height(span / 2)
            case ["sag"]:
                x = self.let("x_d", self.vertex + c * arsinh(rise / span), LENGTH)
                return rise * x / span - self.height(x)
        raise UnworkableError(key)


def work(worksheet: Worksheet, givens: Givens) -> None:
    derive_catenary(worksheet, givens)
    if givens.unknown:
        h = place_support(worksheet, givens)
    else:
        fact = givens.only_fact(worksheet)
        h = fact.known if fact.key == "horizontal_tension" else _tension(worksheet, givens, fact)
    is_level = givens.rise is ZERO

    worksheet.step(
        "The curve",
        "The parameter $c$ is the length of cable that weighs as much as $H$. "
        + (
            "By symmetry the vertex, where the curve is level, is at mid-span."
            if is_level
            else "The vertex $x_V$, where the curve is level, lies so that it passes through both "
            "supports. That may be outside the span."
        ),
    )
    curve = _Curve(worksheet.let, givens, h)
    worksheet.draw(sketches.vertex(givens, curve.vertex.value))
    x, y = any_x(givens)
    vertex = worksheet.let("x_V", curve.vertex, LENGTH) if is_level else curve.vertex
    worksheet.identity(y, catenary_at(curve.c, vertex, x), (x, y))

    worksheet.step(
        "Length and sag",
        ""
        if is_level
        else "The sag is greatest at $x_d$, where the cable is parallel to the chord.",
    )
    worksheet.draw(sketches.sag(givens))
    result(worksheet, "length", curve.measure("length"))
    result(worksheet, "sag", curve.measure("sag"))
    if not is_level and 0 < curve.vertex.value < givens.span.amount:
        worksheet.say("The vertex is the lowest point.")
        result(worksheet, "lowest_y", curve.measure("lowest_y"))

    worksheet.step(
        "Reactions", "Each is $H$ times the slope at its support. Together they carry the weight."
    )
    carry(worksheet, givens)
    up_a, up_b = (
        result(worksheet, key, curve.measure(key)) for key in ("reaction_ay", "reaction_by")
    )

    end_tensions(worksheet, givens, h, up_a, up_b)


def _tension(worksheet: Worksheet, givens: Givens, fact: Stated) -> Known:
    guess = None
    with worksheet.attempt():
        worksheet.step(
            "A first guess from the parabola",
            "No formula gives $H$ for a catenary. If the weight were spread evenly along the "
            "span, the cable would be a parabola, which has one.",
        )
        worksheet.draw(sketches.sag(givens))
        load = givens.weight
        if givens.rise is not ZERO:
            load = worksheet.let("q", load * chord_of(givens) / givens.span, FORCE_PER_LENGTH)
        guess = worksheet.let("H_0", parabola_tension(worksheet, givens, load, fact), FORCE)
    words = f"{fact.words} at {fact.letter}" if fact.letter else fact.words
    worksheet.step(
        "Horizontal tension",
        f"Write the catenary's {words} in terms of $H$. It must be as stated, so $f$ must be 0.",
    )
    if fact.key.startswith(("tension", "reaction", "angle")) and not fact.letter:
        resolve_at(worksheet, givens, givens.support(fact.key))
    else:
        worksheet.draw(sketches.sag(givens))
    root = solved(worksheet, "horizontal_tension")
    return newton(
        worksheet, root, lambda let, h: _miss(let, givens, h, fact), fact.known.dimension, guess
    )


def _miss(let: Let, givens: Givens, h: Known, fact: Stated) -> Term | tuple[Term, Term]:
    w, rise, known = givens.weight, givens.rise, fact.known
    is_simple = rise is ZERO and fact.key in (*_SAGS, "tension_a", "tension_b")
    if not is_simple and fact.key != "length":
        return _Curve(let, givens, h).measure(fact.key, fact.x) - known
    phi = let("φ", w * givens.span / (2 * h), NUMBER)
    if fact.key == "length":
        level = known if rise is ZERO else sqrt(known**2 - rise**2)
        return 2 * h / w * sinh(phi) - level, 2 / w * (sinh(phi) - phi * cosh(phi))
    if fact.key in _SAGS:
        sag = -known if fact.key == "lowest_y" else known
        return h / w * (cosh(phi) - 1) - sag, (cosh(phi) - 1 - phi * sinh(phi)) / w
    return h * cosh(phi) - known, cosh(phi) - phi * sinh(phi)

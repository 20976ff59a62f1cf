"""The equations of equilibrium that the hand methods share, and the curves that follow from them.

Each is checked with the solver's figures, at one x where it holds for any.
"""

from math import asinh, hypot

from sagline.document.units import ANGLE, FORCE, LENGTH, NUMBER
from sagline.kinds.span.working import free_bodies
from sagline.kinds.span.working.givens import Givens, solved
from sagline.kinds.span.working.hand.ends import resolve_at
from sagline.report.working.terms import Known, Term, cos, cosh, sin, sinh, sqrt, unless_zero
from sagline.report.working.worksheet import Worksheet

#: The share of the span at which a cut for any x is drawn and checked.
_ANYWHERE = 0.7


def sought(worksheet: Worksheet) -> tuple[Known, Known]:
    """H and A_y, for an equation in which they are still unknown."""
    return solved(worksheet, "horizontal_tension"), solved(worksheet, "reaction_ay")


def moments_about_b(
    worksheet: Worksheet, givens: Givens, loads: Term, *unknown: Known, reason: str = ""
) -> None:
    """A step. `loads` is their moment about B, in which more may be `unknown`."""
    b = givens.letters.b
    worksheet.step(f"Moments about {b}", reason or f"Taking moments about {b} for the whole cable:")
    h, up = sought(worksheet)
    worksheet.draw(free_bodies.whole_cable(givens))
    worksheet.moments(b, loads - up * givens.span - h * givens.rise, (h, up, *unknown))


def moments_about_cut(
    worksheet: Worksheet, givens: Givens, letter: str, x: Term, loads: Term
) -> None:
    """For the part from A to the point `letter`. `loads` is their moment about it."""
    h, up = sought(worksheet)
    y = Known(f"y_{letter}", givens.shape.line.at_x(x.value).y, LENGTH)
    worksheet.draw(free_bodies.up_to(givens, x.value, letter))
    worksheet.moments(letter, loads - up * x - h * y)


def resolve_up_to(worksheet: Worksheet, givens: Givens, x: float, letter: str = "") -> None:
    """The vertical forces on the part from A to x. Its loads are summed as ΣP."""
    up, point = sought(worksheet)[1], givens.shape.line.at_x(x)
    diagram = free_bodies.up_to(givens, x, letter)
    down = -sum(f["amount"] * f["toward"][1] for f in diagram.data["forces"] if f["role"] == "load")
    tension, angle = Known("T", point.tension, FORCE), Known("θ", point.angle, ANGLE)
    worksheet.draw(diagram)
    worksheet.balance("ΣF_y", up + tension * sin(angle) - unless_zero(Known("ΣP", down, FORCE)))


def resolve_there(worksheet: Worksheet, givens: Givens, x: float, letter: str = "") -> None:
    if x in (0, givens.span.amount):
        resolve_at(worksheet, givens, givens.supports[x > 0])
    else:
        resolve_up_to(worksheet, givens, x, letter)


def any_x(givens: Givens) -> tuple[Known, Known]:
    point = givens.shape.line.at_x(_ANYWHERE * givens.span.amount)
    return Known("x", point.x, LENGTH), Known("y", point.y, LENGTH)


def parabola_at(givens: Givens, q: Known, h: Known, x: Known) -> Term:
    return givens.rise * x / givens.span - q * x * (givens.span - x) / (2 * h)


def derive_parabola(worksheet: Worksheet, givens: Givens, q: Known) -> None:
    (h, up), (x, y), span = sought(worksheet), any_x(givens), givens.span
    reason = "The whole load $W_q1$ acts at mid-span."
    moments_about_b(worksheet, givens, q * span**2 / 2, reason=reason)
    worksheet.identity(up, q * span / 2 - h * givens.rise / span)
    worksheet.step(
        "The shape of the cable",
        "Cut the cable at any point ($x$, $y$). Taking moments about the cut for the part toward "
        f"{givens.a}, whose load $W_q1$ acts halfway along it:",
    )
    worksheet.draw(free_bodies.up_to(givens, x.amount))
    worksheet.moments("", q * x**2 / 2 - up * x - h * y)
    worksheet.say(f"Substituting for ${givens.a}_y$ and solving for $y$ gives a parabola.")
    worksheet.identity(y, parabola_at(givens, q, h, x))


def catenary_at(c: Known, vertex: Term, x: Term) -> Term:
    return c * cosh((x - vertex) / c) - c * cosh(vertex / c)


def derive_catenary(worksheet: Worksheet, givens: Givens) -> None:
    (h, up), (x, y), w = sought(worksheet), any_x(givens), givens.weight
    point = givens.shape.line.at_x(x.amount)
    tension, angle = Known("T", point.tension, FORCE), Known("θ", point.angle, ANGLE)
    s, slope = Known("s", point.s, LENGTH), Known("dy/dx", point.v / point.h, NUMBER)
    c = Known("c", h.amount / w.amount, LENGTH)
    vertex = Known("x_V", x.amount - c.amount * asinh(slope.amount), LENGTH)
    worksheet.step(
        "The shape of the cable",
        f"Cut the cable at any point ($x$, $y$), a length $s$ from {givens.a}. The tension $T$ "
        f"there acts along the cable, at the angle $θ$. The part toward {givens.a} has the weight "
        "$W_s$, which is $w$ times $s$. Resolving the forces on it:",
    )
    worksheet.draw(free_bodies.up_to(givens, x.amount))
    worksheet.balance("ΣF_x", tension * cos(angle) - h)
    worksheet.balance("ΣF_y", tension * sin(angle) + up - w * s)
    worksheet.say("Dividing one by the other gives the slope.")
    worksheet.identity(slope, (w * s - up) / h)
    worksheet.say("Differentiate, with $ds$ from Pythagoras, and write $c$ for $H$ over $w$.")
    bend = Known("d²y/dx²", hypot(1.0, slope.amount) / c.amount, NUMBER)
    worksheet.identity(bend, sqrt(1 + slope**2) / c)
    worksheet.say(
        f"Integrate twice. The slope is 0 at the vertex $x_V$, and $y$ is 0 at {givens.a}. This is "
        "the catenary."
    )
    worksheet.identity(slope, sinh((x - vertex) / c))
    worksheet.identity(y, catenary_at(c, vertex, x))

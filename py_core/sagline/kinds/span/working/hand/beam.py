"""Under vertical loads, H times the sag at x is the bending moment of a simple beam at x."""

from collections.abc import Callable
from typing import NamedTuple

from sagline.document.units import FORCE, LENGTH, MOMENT, NUMBER
from sagline.kinds.span.working.givens import Givens, Stated
from sagline.kinds.span.working.hand.shapes import moments_about_cut, resolve_there
from sagline.report.working.terms import ZERO, Term, hypot, sqrt, tan
from sagline.report.working.worksheet import UnworkableError, Worksheet


class Beam(NamedTuple):
    """Under the cable's loads: the bending moment at x, and the shear just before x.

    `loads` is the moment about x of the loads before it. A beam that only serves as a first guess
    has none, since the cable is not in equilibrium under its loads.
    """

    moment: Callable[[Term], Term]
    shear: Callable[[Term], Term]
    loads: Callable[[Term], Term] | None = None


def tension_from_point(
    worksheet: Worksheet, givens: Givens, beam: Beam, letter: str, x: Term, y: Term
) -> Term:
    worksheet.say(
        f"Cut the cable at {letter}. Taking moments about {letter} for the part toward {givens.a}:"
    )
    if beam.loads:
        moments_about_cut(worksheet, givens, letter, x, beam.loads(x))
    if givens.rise is ZERO:
        return beam.moment(x) / -y
    worksheet.say(
        f"Substituting for ${givens.a}_y$ shows that $H$ times the depth $d_{letter}$ below the "
        f"chord equals $M_{letter}$, the bending moment of a simple beam under the same loads."
    )
    depth = worksheet.let(f"d_{letter}", givens.rise * x / givens.span - y, LENGTH)
    return worksheet.let(f"M_{letter}", beam.moment(x), MOMENT) / depth


def tension_from(worksheet: Worksheet, givens: Givens, beam: Beam, fact: Stated) -> Term:
    """The formula for H, after the lines that lead up to it."""
    span, known = givens.span, fact.known
    if fact.key == "y_at":
        return tension_from_point(worksheet, givens, beam, fact.letter, fact.x, known)
    if fact.key == "midspan_sag":
        k = givens.letters.known
        worksheet.say(
            f"Cut the cable at mid-span {k}. Taking moments about {k} for the part toward "
            f"{givens.a}:"
        )
        if beam.loads:
            moments_about_cut(worksheet, givens, k, span / 2, beam.loads(span / 2))
        worksheet.say(f"So $H$ times the sag equals $M_{k}$, the bending moment of a simple beam.")
        return worksheet.let(f"M_{k}", beam.moment(span / 2), MOMENT) / known
    places = {"a": ZERO, "ay": ZERO, "b": span, "by": span, "at": fact.x, "x": known}
    kind, _, where = fact.key.partition("_")
    if where not in places:
        raise UnworkableError(fact.key)
    slope = ZERO if givens.rise is ZERO else worksheet.let("m", givens.rise / span, NUMBER)
    if beam.loads:
        resolve_there(worksheet, givens, places[where].value)
    worksheet.say(
        f"Resolving vertically for the part from {givens.a} to that place, the downward component "
        "of the tension there is the shear $Q$ of a simple beam under the same loads."
        if slope is ZERO
        else f"Resolving vertically for the part from {givens.a} to that place, the tension's "
        "downward component is the shear $Q$ of a simple beam, less $H$ times the chord's slope "
        "$m$."
    )
    shear = worksheet.let("Q", beam.shear(places[where]), FORCE)
    if kind == "angle":
        return shear / (slope - tan(known))
    if kind == "lowest":
        return shear / slope
    if kind == "reaction":
        return (shear - known if where == "ay" else shear + known) / slope
    if slope is ZERO:
        return sqrt(known**2 - shear**2)
    worksheet.say("The two components make up the known tension, which gives a quadratic in $H$.")
    root = sqrt((1 + slope**2) * known**2 - shear**2)
    return min(
        ((slope * shear + sign) / (1 + slope**2) for sign in (root, -root)),
        key=lambda term: abs(term.value - worksheet.solved("horizontal_tension")),
    )


def chord_of(givens: Givens) -> Term:
    return givens.span if givens.rise is ZERO else hypot(givens.span, givens.rise)

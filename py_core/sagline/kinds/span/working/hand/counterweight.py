"""The point load that gives a light cable a known point or angle, at a known horizontal tension."""

from sagline.document.units import FORCE, LENGTH, MOMENT, NUMBER
from sagline.kinds.span.working.givens import Givens, Stated
from sagline.kinds.span.working.hand.joints import Joint, beam_of, joints_of, moment_about
from sagline.kinds.span.working.hand.shapes import moments_about_cut, resolve_up_to
from sagline.report.working.terms import ONE, ZERO, Term, tan
from sagline.report.working.worksheet import UnworkableError, Worksheet


def find_load(worksheet: Worksheet, givens: Givens) -> Stated:
    """Work out the load that is "?", and return the fact of the horizontal tension."""
    facts, span, rise = givens.plain_facts(worksheet), givens.span, givens.rise
    sought = [load for load in givens.loads if [f"loads.{load.number - 1}.down"] == givens.unknown]
    tension = facts.pop("horizontal_tension", None)
    if not (tension and sought and facts) or sought[0].kind != "point":
        raise UnworkableError("other unknowns or facts")
    load, (fact,) = sought[0], facts.values()
    if fact.key not in ("y_at", "angle_at") or any(p.right is not ZERO for p in givens.loads):
        raise UnworkableError("other facts or loads")

    is_point, name = fact.key == "y_at", load.down.symbol
    symbol, dimension = ("M", MOMENT) if is_point else ("Q", FORCE)
    worksheet.step(
        "The unknown load",
        "With $H$, the known point fixes the bending moment $M$ there of a simple beam under the "
        "same loads."
        if is_point
        else "With $H$, the known angle fixes the shear $Q$ there of a simple beam under the same "
        "loads.",
    )
    worksheet.say(
        f"The known loads, with their reaction $R_0$ at {givens.a}, give ${symbol}_0$ of it. Each "
        f"unit of ${name}$ gives ${symbol}_unit$."
    )
    if is_point:
        loads = moment_about(joints_of(givens), fact.x)
        moments_about_cut(worksheet, givens, fact.letter, fact.x, loads)
    else:
        resolve_up_to(worksheet, givens, fact.x.value, fact.letter)

    def effect(joints: list[Joint], reaction: Term) -> Term:
        beam = beam_of(joints, reaction)
        return beam.moment(fact.x) if is_point else beam.shear(fact.x)

    off_chord = rise * fact.x / span - fact.known if is_point else rise / span - tan(fact.known)
    needed = worksheet.let(symbol, tension.known * off_chord, dimension)
    others = joints_of(givens, without=load)
    reaction = worksheet.let("R_0", moment_about(others, span) / span, FORCE)
    known = worksheet.let(f"{symbol}_0", effect(others, reaction), dimension)
    unit = [Joint("", load.start, ONE, ZERO)]
    each = worksheet.let(
        f"{symbol}_unit", effect(unit, (span - load.start) / span), LENGTH if is_point else NUMBER
    )
    worksheet.let(name, (needed - known) / each, FORCE, givens.unknown[0])
    return tension

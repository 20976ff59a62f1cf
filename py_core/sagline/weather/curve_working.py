"""The working of a conductor's curves: from its strain to the tension of each part."""

from sagline.document.curves import part_names
from sagline.document.units import EXPANSION, FORCE, NUMBER, TEMPERATURE
from sagline.engine.conductor import Law, Path
from sagline.report.working.diagram import RIGHT, UP, Diagram
from sagline.report.working.terms import ZERO, Known, Term, total, unless_zero
from sagline.report.working.worksheet import Worksheet
from sagline.weather.conditions import AFTER_CREEP, AFTER_LOAD, INITIAL, Conditions
from sagline.weather.states import State

_CONDITIONS = {
    INITIAL: "The conductor is new, so each part is on its initial curve.",
    AFTER_CREEP: "Each part's final line passes through the point at which it stood on its creep "
    "curve.",
    AFTER_LOAD: "Each part's final line runs down from the point to which the heavy load took it.",
}


def strain_step(
    worksheet: Worksheet,
    conditions: Conditions,
    state: State,
    law: Law,
    strain: float,
    condition: str,
) -> Known:
    """The sum of the parts' tensions at the conductor's strain e."""
    conductor, cable = conditions.conductor, conditions.document.values["cable"]
    assert conductor
    worksheet.step(
        "The conductor on its curves",
        "All parts have the strain $e$, counted from the length with no tension on the day of "
        f"sagging, when the curves read $e_0$. {_CONDITIONS[condition]}",
    )
    worksheet.draw(_curve(law, strain))
    e, datum = Known("e", strain, NUMBER), Known("e_0", conductor.datum, NUMBER)
    now = Known("t", state.temperature or 0.0, TEMPERATURE)
    then = Known("t_c", cable["curves"]["temperature"], TEMPERATURE)
    stretch = Known("ε", state.permanent_stretch, NUMBER)
    worksheet.quote("found by the solver", e, datum)
    worksheet.values([("temperature", now), ("that of the curves", then)], typed=True)
    worksheet.values([("permanent stretch", stretch)] if stretch.amount else [], typed=True)
    forces: list[Term] = []
    parts = zip(part_names(cable), conductor.parts, law.parts, strict=True)
    for n, (name, part, (path, shift)) in enumerate(parts, 1):
        alpha = Known(f"α_{n}", part.expansion, EXPANSION)
        worksheet.values([(f"thermal expansion of {name}", alpha)], typed=True)
        own = e + unless_zero(datum) - unless_zero(stretch) - alpha * (now - then)
        part_strain = worksheet.let(f"e_{n}", own, NUMBER, strain + shift)
        forces.append(_part_tension(worksheet, n, path, part_strain))
    return worksheet.let("T_m", total(forces), FORCE, law.at(strain)[0])


def _curve(law: Law, strain: float) -> Diagram:
    """The conductor's tension against its strain, from slack to a little past this point."""
    diagram, slack = Diagram("Tension against strain", sketch=True), law.slack_strain()
    shares = [n / 12 for n in range(17)]
    tensions = [law.at(slack + share * (strain - slack))[0] for share in shares]
    places = [(x, y / (2 * max(tensions) or 1.0)) for x, y in zip(shares, tensions, strict=True)]
    diagram.seen("Tension against strain", {"e": RIGHT, "T": UP})
    diagram.polyline(places)
    diagram.point("", places[12])
    diagram.guide(((0.0, places[12][1]), places[12], (1.0, 0.0)))
    return diagram


def _part_tension(worksheet: Worksheet, n: int, path: Path, strain: Known) -> Term:
    curve, symbol = path.curve, f"T_{n}"
    if strain.amount < path.top:
        is_slack = strain.amount < path.zero
        if is_slack and not path.compression:
            worksheet.say(
                f"Part {n} is slack, and carries nothing: the conductor is past its knee."
            )
            return ZERO
        worksheet.say(
            f"Part {n} is slack, and on its compression modulus: the conductor is past its knee."
            if is_slack
            else f"Part {n} is on its final line."
        )
        modulus = Known(f"EA_{n}", path.compression if is_slack else path.modulus, FORCE)
        zero = Known(f"e_slack{n}", path.zero, NUMBER)
        worksheet.values([("modulus times the whole area", modulus), ("slack at", zero)])
        return worksheet.let(symbol, modulus * (strain - zero), FORCE)
    if strain.amount > curve.end:
        worksheet.say(f"Part {n} is past the limit of its curve, and on the tangent there.")
        force, slope = curve.at(curve.end)
        limit, rate = Known("T_lim", force, FORCE), Known("EA_lim", slope, FORCE)
        end = Known("e_lim", curve.end, NUMBER)
        worksheet.quote("at the limit", limit, end, rate)
        return worksheet.let(symbol, limit + rate * (strain - end), FORCE)
    worksheet.say(f"Part {n} is on its initial curve. The $C$ are its coefficients times the area.")
    percent = worksheet.let(f"e_pct{n}", 100 * strain, NUMBER)
    terms = [Known(f"C_{n}{power}", k / 100**power, FORCE) for power, k in enumerate(curve.terms)]
    worksheet.values([("", term) for term in terms if term.amount])
    powers = [unless_zero(k) * percent**power for power, k in enumerate(terms) if power > 1]
    return worksheet.let(symbol, total([unless_zero(terms[0]), terms[1] * percent, *powers]), FORCE)

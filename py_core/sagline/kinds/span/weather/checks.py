"""How a span stands against its limits as strung, in every state, and along its section."""

from collections.abc import Iterator, Sequence
from math import atan2, cos, hypot, sin

from sagline.document import Document, Values
from sagline.document.units import LENGTH, Units
from sagline.engine.catenary import between
from sagline.engine.model import Cable
from sagline.kinds.span.checks import (
    Case,
    cases_as_rigged,
    cases_of,
    checks_left_out,
    checks_of_clearance,
    checks_of_strength,
)
from sagline.kinds.span.lettering import letters_of
from sagline.kinds.span.model import SpanProblem
from sagline.kinds.span.rig.schema import cables_of
from sagline.report.checks import Check, at_least, at_most, holds
from sagline.report.left_out import no_expansion
from sagline.weather.limits import LEAST, LIMITS, broken_message, limit_check, tension_as
from sagline.weather.sag_tension import STRETCHING, unstretched_checks
from sagline.weather.states import State
from sagline.weather.stringing import greatest_tension

RULING_SPAN_TOLERANCE = 0.01
#: The share of the span by which a ground profile may stop short of a support.
PROFILE_TOLERANCE = 0.01

_TENSIONS_UNKNOWN = (
    "The tensions in the section's own spans are not checked in the states. For that, make the "
    "span the section's ruling span, without loads."
)
_LENGTHS_UNKNOWN = {
    "clearance": (
        "The clearance is not checked in the section's own spans. The figure is for one span that "
        "stands in for them, and a longer span sags more."
    ),
    "sag": (
        "The sag is not checked in the section's own spans. The figure is for one span that stands "
        "in for them, and a longer span sags more."
    ),
}


def checks_of(
    document: Document, problem: SpanProblem, states: Sequence[State], solution: Values
) -> list[Check]:
    units, least = document.units, document.values.get("limits", {}).get("safety_factor")
    solved = list(zip(states, solution["states"], strict=True))
    section = _Section(problem.cable, solution)
    cases = cases_as_rigged(solution)
    limits: list[Check] = []
    for state, figures in solved:
        cases += cases_of(figures, state.label, f"{state.path}.")
        in_section = section.tautest(state, figures)
        cases += [in_section] if in_section else []
        for number, limit in enumerate(figures["limits"]):
            check = limit_check(limit, state.label, f"{state.path}.limits.{number}.value", units)
            limits.append(section.widen(check, state, in_section, units))
    if "stringing" in solution:
        cases.append(stringing_case(solution))
    if tension := solution.get("stretching_tension"):
        cases.append(Case(tension, STRETCHING))
    checks = checks_of_strength(document, problem, cases)
    for check in checks_of_clearance(document, solution, [state.label for state in states]):
        is_known = check.fails or not section.spans
        checks.append(check if is_known else _unknown(check, "Clearance in every span"))
    checks += [*below_ground(solved, solution, document), *limits]
    if least and solved and section.spans and not section.follows_the_states:
        words = "Safety factor in the spans of the section"
        checks.append(holds("section", words, None).saying(_TENSIONS_UNKNOWN))
    if checks and ignores_temperature(document):
        checks.append(no_expansion())
    checks += unstretched_checks(document, states)
    if any(check.code == "clearance" for check in checks):
        checks += _short_profile(document, problem.span)
    return checks + checks_left_out(document, problem, solution, checks)


def _short_profile(document: Document, span: float) -> Iterator[Check]:
    """One point stands for level ground. More are a survey, which must reach under the span."""
    xs = [x for x, _ in document.values.get("ground_profile", ())]
    if len(xs) > 1 and max(xs[0], span - xs[-1]) > PROFILE_TOLERANCE * span:
        start, end = (document.units.show(x, LENGTH) for x in (xs[0], xs[-1]))
        yield holds("terrain", "Ground under the whole span", None).saying(
            f"The ground profile runs only from x = {start} to x = {end}, so the clearance is not "
            "checked beyond it. Extend the profile."
        )


def ignores_temperature(document: Document) -> bool:
    values = document.values
    days = {state["temperature"] for state in values.get("states", ()) if "temperature" in state}
    is_unknown = any("expansion" not in cable for cable in cables_of(values).values())
    return is_unknown and bool(days - {values.get("temperature")})


def stringing_case(solution: Values) -> Case:
    return Case(greatest_tension(solution["stringing"]), "the stringing table")


def below_ground(
    solved: Sequence[tuple[State, Values]], solution: Values, document: Document
) -> Iterator[Check]:
    """Whatever the limits, a cable that passes through the ground has failed."""
    if solution["clearance"] is None:
        return
    places = [(None, solution), *solved]
    state, worst = min(places, key=lambda place: place[1]["clearance"])
    result = f"{state.path}.clearance" if state else "clearance"
    words, gap, scale = "Cable above the ground", worst["clearance"], worst["length"] / 10
    check = at_least("ground", words, gap, 0.0, LENGTH, result=result, scale=scale)
    if check.fails:
        units, a = document.units, letters_of(document.values).a
        depth, x = units.show(-gap, LENGTH), units.show(worst["clearance_x"], LENGTH)
        fact = (
            f"In {state.label}, the cable is {depth} below the ground profile at x = {x}."
            if state
            else f"As strung, the cable is {depth} below the ground profile at x = {x}."
        )
        yield check.saying(
            f"{fact} Heights are measured up from {a}, so ground below {a} is negative.",
            "below_ground",
        )


class _Section:
    """The real spans of a stringing table, for which the solved span only stands in."""

    def __init__(self, cable: Cable, solution: Values) -> None:
        self.cable, table = cable, solution.get("stringing")
        self.spans: list[Values] = table["spans"] if table else []
        sizes = [(span["span"], span["rise"]) for span in self.spans]
        if sizes == [(solution["span"], solution["rise"])]:
            self.spans = []
        self.follows_the_states = bool(table and is_ruling_span(solution) and not solution["loads"])

    def tautest(self, state: State, figures: Values) -> Case | None:
        """By the ruling span, every span has the state's horizontal tension."""
        if not (self.spans and self.follows_the_states):
            return None
        tension, number = max(
            (self._end_tension(span, state, figures["horizontal_tension"]), -number)
            for number, span in enumerate(self.spans, 1)
        )
        return Case(tension, f"span {-number} of the section in {state.label}")

    def _end_tension(self, span: Values, state: State, along: float) -> float:
        """The cable hangs as a catenary in the plane of its chord and its resultant load."""
        growth, added_weight, side_load = state.effect(self.cable)
        down = self.cable.weight + added_weight
        swing, load = atan2(side_load, down), hypot(side_load, down) / growth
        run = hypot(span["span"], span["rise"] * sin(swing))
        h, compliance = along * run / span["span"], 1 / (self.cable.ea * growth)
        v, length = between(h, run, span["rise"] * cos(swing), load, compliance)
        return max(hypot(h, v), hypot(h, v + load * length))

    def widen(self, check: Check, state: State, tautest: Case | None, units: Units) -> Check:
        """A limit that the stand-in keeps is met only if every real span keeps it too."""
        if check.fails or not self.spans:
            return check
        words = f"{LIMITS[check.code][0].capitalize()} in every span ({state.label})"
        if check.dimension is LENGTH or tautest is None:
            return _unknown(check, words)
        value = tension_as(check.code, tautest.tension, self.cable.breaking_strength)
        limit = {"limit": check.code, "allowed": check.required, "value": value}
        bounded = at_least if check.code in LEAST else at_most
        wide = bounded(check.code, words, value, check.required, check.dimension)
        return wide.saying(broken_message(limit, tautest.where, units))


def _unknown(check: Check, words: str) -> Check:
    """A limit that is kept only in the span that stands in for a section's."""
    message = _LENGTHS_UNKNOWN.get(check.code, _TENSIONS_UNKNOWN)
    return check._replace(
        words=words, status="not_checked", found=None, result=None, message=message
    )


def is_ruling_span(solution: Values) -> bool:
    ruling: float = solution["stringing"]["ruling_span"]
    return bool(abs(solution["span"] / ruling - 1) <= RULING_SPAN_TOLERANCE)

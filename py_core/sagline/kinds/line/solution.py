"""From a line's document to its one solution."""

from collections.abc import Iterator
from itertools import pairwise
from math import inf
from typing import NamedTuple

from sagline.document import Document, Values
from sagline.document.units import FORCE
from sagline.engine.overhead import Overhead
from sagline.errors import SaglineError
from sagline.kinds.line.checks import (
    Placed,
    cases_of,
    checks_of,
    required_clearance,
    without_limits,
)
from sagline.kinds.line.describe import describe, tension_figures
from sagline.kinds.line.design import limits_in, string_line
from sagline.kinds.line.model import Hanging, Site, Strung
from sagline.kinds.line.names import tower_label
from sagline.progress import progress
from sagline.report.checks import judged, warnings_of
from sagline.report.strength import strength_warnings
from sagline.report.warnings import warning
from sagline.result import Solved
from sagline.weather.conditions import condition_of
from sagline.weather.limits import LEAST, design_words
from sagline.weather.sag_tension import sag_tension, stretching_tension, unstretched_warnings
from sagline.weather.states import State
from sagline.weather.stringing import Stringing, ruling_towers, sag_at, stringing_warnings


class Answer(NamedTuple):
    site: Site
    strung: Strung
    checks: list[Placed]
    solved: Solved

    @property
    def solution(self) -> Values:
        return self.solved.solutions[0]

    def hangings(self) -> list[Hanging]:
        """As sagged, and then in each state."""
        in_states = [self.strung.hanging(state, condition_of(state)) for state in self.site.states]
        return [self.strung.as_sagged, *in_states]


def solve_line(document: Document) -> Answer:
    site, values = Site(document), document.values
    strung, design = string_line(site)
    ruling = Strung(site, strung.tension, Overhead(ruling_towers(strung.as_sagged.spans)))
    states: list[Values] = []
    for state in site.states:
        progress(len(states) / len(site.states))
        states.append(_state(site, strung, ruling, state))

    def greatest(state: State, condition: str) -> Values:
        spans, _, condition = strung.hanging(state, condition)
        return {
            "condition": condition,
            "slant_sag": max(span.slant_sag for span in spans),
            **tension_figures(site, max(span.max_tension for span in spans)),
        }

    solution = {
        "horizontal_tension": strung.tension,
        "temperature": values.get("temperature"),
        "ruling_span": ruling.overhead.towers[1].x,
        **describe(site, site.conditions.as_strung, strung.as_sagged),
        "states": states,
        "sag_tension": sag_tension(site.conditions, site.states, greatest),
        "stretching_tension": stretching_tension(site.conditions, greatest),
    }
    solution["worst"] = _worst([solution, *states])
    if design:
        solution["design"] = design
    if "stringing" in values:
        stringing = Stringing(site.conditions, site.towers, strung.tension)
        solution["stringing"] = stringing.table(
            [{"name": "", "span": b.x - a.x, "rise": b.y - a.y} for a, b in pairwise(site.towers)]
        )
    placed = checks_of(site, solution)
    checks = [each.check for each in placed]
    summary = list(design_words(solution, site.units))
    solution.update(judged(checks, site.units, summary, list(without_limits(site))))
    warnings = [*warnings_of(checks), *_warnings(site, solution)]
    return Answer(site, strung, placed, Solved([solution], warnings))


def _state(site: Site, strung: Strung, ruling: Strung, state: State) -> Values:
    hanging = strung.hanging(state, condition_of(state))
    figures = describe(site, state, hanging)
    spans, limits = figures["spans"], []
    for limit in limits_in(site, state):
        found = [(span[limit.key], number) for number, span in enumerate(spans, 1)]
        value, number = min(found) if limit.key in LEAST else max(found)
        limits.append({**limit.figures(value), "span": number})
    by_ruling = _by_ruling_span(ruling, state, hanging)
    for span, exact in zip(spans, hanging.spans, strict=True):
        span["ruling_sag"] = by_ruling and sag_at(by_ruling["horizontal_tension"], exact)
    return {
        **state.figures(site.cable),
        "condition": hanging.condition,
        **figures,
        "ruling": by_ruling,
        "limits": limits,
    }


def _by_ruling_span(ruling: Strung, state: State, exact: Hanging) -> Values | None:
    """It knows nothing of weather on only some of the spans."""
    if len(set(state.stated.get("in_spans", ()))) not in (0, len(exact.spans)):
        return None
    try:
        (span,) = ruling.hanging(state, exact.condition).spans
    except SaglineError:
        return None
    return {
        "horizontal_tension": span.pull[0],
        "max_tension": span.max_tension,
        "slant_sag": span.slant_sag,
    }


def _worst(cases: list[Values]) -> Values:
    tautest = max(cases, key=lambda case: case["max_tension"])
    lowest = min(cases, key=lambda case: case["clearance"] or 0.0)
    return {
        **{key: tautest[key] for key in ("max_tension", "safety_factor", "percent_of_strength")},
        "sag": max(case["sag"] for case in cases),
        "clearance": lowest["clearance"],
        "clearance_x": lowest["clearance_x"],
        "swing": max(cases, key=lambda case: case["swing"] or 0.0)["swing"],
    }


def _warnings(site: Site, solution: Values) -> Iterator[Values]:
    cable, units, cases = site.cable, site.units, cases_of(site, solution)
    label, _, figures, _ = max(cases, key=lambda case: case.figures["max_tension"])
    ea = inf if site.conditions.conductor else cable.ea
    yield from strength_warnings(figures["max_tension"], cable.breaking_strength, ea, units, label)
    if cable.ea == inf and (site.states or "stringing" in solution):
        yield warning(
            "no_stretch",
            "The conductor has no EA, so it cannot stretch, which overstates the changes of "
            "tension. Enter it.",
        )
    yield from unstretched_warnings(site.document, site.states)
    has_clearance = any(required_clearance(site, case) for case in cases)
    if has_clearance and not any(state.warming > 0 for state in site.states):
        yield warning(
            "no_hot_state",
            "No state is warmer than the day of sagging, and a conductor usually hangs lowest when "
            "it is hot. Add a state at its greatest working temperature.",
        )
    for n in (0, len(site.towers) - 1):
        lift, label = max((case.figures["towers"][n]["uplift"], case.label) for case in cases)
        tower = site.document.values["towers"][n]
        if lift and "uplift" not in tower.get("limits", ()):
            yield warning(
                "uplift",
                f"In {label}, the conductor pulls the dead end at {tower_label(tower, n)} upward "
                f"with {units.show(lift, FORCE)}. Give that tower a limit to have this checked.",
            )
    if "stringing" in solution:
        yield from stringing_warnings(solution["stringing"])

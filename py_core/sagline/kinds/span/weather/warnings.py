"""What a user should know before trusting the states and the tables."""

from collections.abc import Iterator, Sequence
from math import hypot
from sys import float_info

from sagline.document import Document, Values
from sagline.document.units import FORCE, LENGTH, Units
from sagline.engine.ground import Ground
from sagline.engine.model import Cable
from sagline.kinds.span.checks import Case, cases_of, checks_of_strength, resting_loads
from sagline.kinds.span.lettering import letters_of
from sagline.kinds.span.model import SpanProblem
from sagline.kinds.span.rig.schema import cables_of
from sagline.kinds.span.warnings import load_on_ground, warnings_of_strength
from sagline.kinds.span.weather.checks import (
    below_ground,
    ignores_temperature,
    is_ruling_span,
    stringing_case,
)
from sagline.report.checks import warnings_of
from sagline.report.warnings import warning
from sagline.weather.limits import LIMITS, broken_message
from sagline.weather.sag_tension import unstretched_warnings
from sagline.weather.states import NO_EFFECT, State
from sagline.weather.stringing import stringing_warnings

Solved = Sequence[tuple[State, Values]]


def _others(count: int) -> str:
    """Only the worst state is named, so that 500 of them cannot bury the result."""
    if count > 2:
        return f" The same holds in {count - 1} other states."
    return " The same holds in 1 other state." if count == 2 else ""


def document_warnings(document: Document) -> Iterator[Values]:
    values = document.values
    states, cables = values.get("states", ()), cables_of(values).values()
    if ignores_temperature(document):
        yield warning(
            "no_expansion",
            "The cable has no thermal expansion, so the states' temperatures change nothing. A "
            "real cable sags more when hot and pulls harder when cold: enter its expansion.",
        )
    if (
        not any("ea" in cable for cable in cables)
        and "ends" not in values
        and (states or "stringing" in values or "guy" in values)
    ):
        yield warning(
            "no_stretch",
            "The cable has no EA, so it cannot stretch, which overstates the guy's stiffness. "
            "Enter it."
            if "guy" in values
            else "The cable has no EA, so it cannot stretch, which overstates the changes of "
            "tension. Enter it.",
        )


def solution_warnings(
    document: Document, problem: SpanProblem, states: Sequence[State], solution: Values
) -> Iterator[Values]:
    units = document.units
    solved = list(zip(states, solution["states"], strict=True))
    if solved:
        cases = [case for state, figures in solved for case in cases_of(figures, state.label)]
        yield from _strength(document, problem, cases)
        yield from _limits(solved, units)
        yield from unstretched_warnings(document, states)
        yield from _doubt(solved, problem.cable)
        if "guy" not in solution:
            yield from _uplift(solved, letters_of(document.values).supports, units)
    yield from warnings_of(below_ground(solved, solution, document))
    if problem.ground:
        yield from _resting(problem.ground, solved, solution)
    if "stringing" in solution:
        yield from _stringing(document, problem, solution)


def _strength(document: Document, problem: SpanProblem, cases: list[Case]) -> Iterator[Values]:
    yield from warnings_of_strength(problem, cases, document.units)
    if document.values.get("limits", {}).get("safety_factor"):
        for check in checks_of_strength(document, problem, cases):
            if check.fails:
                yield warning("limit_broken", check.message)


def _limits(solved: Solved, units: Units) -> Iterator[Values]:
    for key in LIMITS:
        broken = [
            (state, limit)
            for state, figures in solved
            for limit in figures["limits"]
            if limit["limit"] == key and not limit["kept"]
        ]
        if broken:
            state, limit = max(
                broken, key=lambda pair: abs(pair[1]["value"] / pair[1]["allowed"] - 1)
            )
            message = broken_message(limit, state.label, units)
            yield warning("limit_broken", message + _others(len(broken)))


def _uplift(solved: Solved, letters: tuple[str, str], units: Units) -> Iterator[Values]:
    for end, letter in zip("ab", letters, strict=True):
        lifts = [(figures[f"uplift_{end}"], state) for state, figures in solved]
        if count := sum(lift > 0 for lift, _ in lifts):
            lift, state = max(lifts, key=lambda pair: pair[0])
            yield warning(
                "uplift",
                f"The cable pulls support {letter} upward, by as much as "
                f"{units.show(lift, FORCE)} in {state.label}.{_others(count)}",
            )


def _doubt(solved: Solved, cable: Cable) -> Iterator[Values]:
    """The tension comes from the cable's slack and stretch, which may be near rounding's size."""
    for state, figures in solved:
        if "ends" in figures:
            return
        slack = figures["length"] - hypot(figures["span"], figures["rise"])
        changed = state.effect(cable) != NO_EFFECT or not state.is_calm
        if (
            changed
            and 2 * slack + figures["elastic_stretch"]
            < 1e6 * float_info.epsilon * figures["length"]
        ):
            yield warning(
                "sensitive",
                f"In {state.label}, the cable is so nearly straight that rounding limits its "
                "tension to fewer than six digits. Give it its EA, or more sag.",
            )
            return


def _resting(ground: Ground, solved: Solved, solution: Values) -> Iterator[Values]:
    """The first state in which a load comes down that hung free as strung."""
    already = resting_loads(ground, solution)
    for state, figures in solved:
        if numbers := [n for n in resting_loads(ground, figures) if n not in already]:
            yield load_on_ground(numbers, state.label)
            return


def _stringing(document: Document, problem: SpanProblem, solution: Values) -> Iterator[Values]:
    table, units, case = solution["stringing"], document.units, stringing_case(solution)
    yield from _strength(document, problem, [case])
    yield from stringing_warnings(table)
    if solution["states"] and not is_ruling_span(solution):
        span, ruling = (units.show(each, LENGTH) for each in (problem.span, table["ruling_span"]))
        yield warning(
            "not_ruling_span",
            f"The states are those of a {span} span with fixed ends, but the section's ruling span "
            f"is {ruling}. For the states and limits to hold in the section, use that as the span.",
        )

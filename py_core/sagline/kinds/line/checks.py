"""How each span and each tower stands against its limits, as sagged and in every state."""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from sagline.document import Values
from sagline.document.units import LENGTH
from sagline.kinds.line.model import Site
from sagline.kinds.line.names import TOWER_FIGURES, span_label, tower_label
from sagline.kinds.line.schema import TOWER_LIMITS
from sagline.report.checks import Check, at_least, at_most, holds
from sagline.report.left_out import no_expansion, no_stretch
from sagline.report.numbers import shown_apart
from sagline.report.strength import strength_checks
from sagline.weather.limits import limit_check
from sagline.weather.sag_tension import STRETCHING, unstretched_checks
from sagline.weather.stringing import greatest_tension


class Case(NamedTuple):
    """The line as sagged or in a state: its noun phrase, the start of its keys, its own limits."""

    label: str
    key: str
    figures: Values
    limits: Values


class Placed(NamedTuple):
    """A check, and the span or the tower that it is about, numbered from 0."""

    check: Check
    span: int | None = None
    tower: int | None = None


def cases_of(site: Site, solution: Values) -> list[Case]:
    states = zip(site.states, solution["states"], strict=True)
    return [
        Case("the line as sagged", "", solution, {}),
        *(Case(s.label, f"{s.path}.", figures, dict(s.limits)) for s, figures in states),
    ]


def required_clearance(site: Site, case: Case) -> float:
    general = site.document.values.get("limits", {})
    return float(max(general.get("clearance", 0.0), case.limits.get("clearance", 0.0)))


def checks_of(site: Site, solution: Values) -> list[Placed]:
    """The gravest first. Each limit of a span or a tower is checked in its worst case."""
    cases = cases_of(site, solution)
    return [
        *_strength(site, solution, cases),
        *_clearances(site, cases),
        *_state_limits(site, cases),
        *(placed for n in range(len(site.towers)) for placed in _tower(site, cases, n)),
        *map(Placed, _left_out(site, cases)),
    ]


def _tautest(case: Case) -> int:
    spans = case.figures["spans"]
    return max(range(len(spans)), key=lambda n: spans[n]["max_tension"])


def _strength(site: Site, solution: Values, cases: list[Case]) -> Iterator[Placed]:
    case = max(cases, key=lambda case: case.figures["max_tension"])
    number, tension = _tautest(case), case.figures["max_tension"]
    where = f"{span_label(number)} in {case.label}"
    place: tuple[int | None, str | None] = number, f"{case.key}safety_factor"
    others = [(solution["stretching_tension"] or 0.0, STRETCHING)]
    if "stringing" in solution:
        others.append((greatest_tension(solution["stringing"]), "the stringing table"))
    if max(others)[0] > tension * (1 + 1e-9):
        (tension, where), place = max(others), (None, None)
    least = site.document.values.get("limits", {}).get("safety_factor")
    strength = site.cable.breaking_strength
    for check in strength_checks(
        tension, strength, least, site.units, where=where, result=place[1]
    ):
        yield Placed(check, span=place[0])


def _clearances(site: Site, cases: list[Case]) -> Iterator[Placed]:
    if not site.ground:
        return
    units, required = site.units, [required_clearance(site, case) for case in cases]
    for n in range(len(site.towers) - 1):
        gaps = [case.figures["spans"][n]["clearance"] for case in cases]
        # A pass is told by the case nearest to its limit, and not by one that has none.
        worst = min(
            range(len(cases)),
            key=lambda c: (gaps[c] >= 0 and not required[c], gaps[c] - required[c]),
        )
        case, least, gap = cases[worst], required[worst], gaps[worst]
        where, figures = f"{span_label(n)} in {case.label}", case.figures["spans"][n]
        check = at_least(
            "clearance" if least else "ground",
            f"Clearance ({where})" if least else f"Conductor above the ground ({where})",
            gap,
            least,
            LENGTH,
            result=f"{case.key}spans.{n}.clearance",
            scale=figures["span"] / 10,
        )
        if check.fails:
            x = units.show(figures["clearance_x"], LENGTH, 5)
            found, wanted = shown_apart(gap, least, LENGTH, units)
            check = check.saying(
                f"In {where}, the conductor is {units.show(-gap, LENGTH)} below the ground at {x}."
                if gap < 0
                else f"In {where}, the clearance at {x} is {found}, under the least of {wanted}."
            )
        yield Placed(check, span=n)


def _state_limits(site: Site, cases: list[Case]) -> Iterator[Placed]:
    for case in cases[1:]:
        for index, limit in enumerate(case.figures["limits"]):
            if limit["limit"] != "clearance" and limit["limit"] in case.limits:
                number = limit["span"] - 1
                where, key = f"{span_label(number)} in {case.label}", f"{case.key}limits.{index}"
                yield Placed(limit_check(limit, where, f"{key}.value", site.units), span=number)


def _tower(site: Site, cases: list[Case], n: int) -> Iterator[Placed]:
    """The document's limits are for suspension towers, which by default take no uplift."""
    values = site.document.values
    general = {} if site.is_dead_end(n) else {"uplift": 0.0, **values.get("limits", {})}
    limits = {**general, **values["towers"][n].get("limits", {})}
    for key in TOWER_LIMITS:
        found = []
        for case in cases:
            value = case.figures["towers"][n][key]
            allowed = [each[key] for each in (limits, case.limits) if key in each]
            if allowed and value is not None:
                is_signed = key in ("force_along", "force_across")
                found.append((abs(value) if is_signed else value, min(allowed), value, case))
        if not found:
            continue
        size, most, value, case = max(found, key=lambda each: each[0] - each[1])
        dimension, words = TOWER_FIGURES[key]
        name = tower_label(values["towers"][n], n)
        is_always = key == "wind_span" or (key == "uplift" and not size)
        title = f"{words.capitalize()} ({name if is_always else f'{name} in {case.label}'})"
        result = f"{case.key}towers.{n}.{key}" if size == value else None
        check = at_most(key, title, size, most, dimension, result=result)
        if key == "uplift" and not most:
            check = check.saying(
                f"In {case.label}, the conductor pulls {name} upward with "
                f"{site.units.show(size, dimension)}. Raise that tower, lower its neighbours, or "
                "end the section there."
            )
        yield Placed(check, tower=n)


def _left_out(site: Site, cases: list[Case]) -> Iterator[Check]:
    values = site.document.values
    general = values.get("limits", {})
    stated = {*general, *(key for case in cases for key in case.limits)}
    if "clearance" in stated and not site.ground:
        message = "The clearance is not checked, because there is no terrain. Add it."
        yield holds("clearance", "Clearance", None).saying(message)
    if not stated and not any(tower.get("limits") for tower in values["towers"]):
        message = "No limit is set on the tension, the clearance or the towers."
        yield holds("limits", "Limits", None).saying(message)
    if len(site.towers) == 2 and general.keys() & {"force_along", "force_down", "force_across"}:
        yield holds("towers", "Forces on suspension towers", None).saying(
            "The limits on force are for suspension towers, and this line has only dead ends. "
            "Set them in each dead end's own limits."
        )
    if ignores_temperature(site):
        yield no_expansion()
    if (
        {"sag", "clearance"} & stated
        and site.cable.ea == inf
        and "curves" not in values["cable"]
        and any(state.adds_load for state in site.states)
    ):
        yield no_stretch()
    yield from unstretched_checks(site.document, site.states)


def ignores_temperature(site: Site) -> bool:
    reference = site.document.values.get("temperature")
    return site.cable.expansion is None and any(s.temperature != reference for s in site.states)


def without_limits(site: Site) -> Iterator[str]:
    """What a pass does not cover."""
    general = site.document.values.get("limits", {})
    stated = {*general, *(key for state in site.states for key in state.limits)}
    if stated and "clearance" not in stated:
        yield "No limit is set on the clearance."
    if "swing" in stated and all(state.is_calm for state in site.states):
        yield "No state has wind, so the swing is checked only in still air."

"""The limits that a state sets, and how the cable stands against them."""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from sagline.document import Values
from sagline.document.units import FORCE, LENGTH, NUMBER, PERCENT, TEMPERATURE, Units
from sagline.report.checks import ROUNDING, Check, at_least, at_most
from sagline.report.numbers import shown_apart
from sagline.weather.states import State, state_title

LIMITS = {
    "max_tension": ("tension", FORCE),
    "percent_of_strength": ("percent of strength", PERCENT),
    "safety_factor": ("safety factor", NUMBER),
    "sag": ("sag", LENGTH),
    "clearance": ("clearance", LENGTH),
}
#: The limits that a figure must stay over. It must stay under the others.
LEAST = ("safety_factor", "clearance")
_BROKEN = {
    "safety_factor": "In {where}, the safety factor is {found}, under the least of {allowed}.",
    "max_tension": "In {where}, the tension limit of {allowed} is broken, with {found}.",
    "percent_of_strength": (
        "In {where}, the limit of {allowed} of the breaking strength is broken, with {found}."
    ),
    "sag": "In {where}, the sag limit of {allowed} is broken, with {found}.",
    "clearance": "In {where}, the clearance limit of {allowed} is broken, with {found}.",
}


class Limit(NamedTuple):
    state: State
    key: str
    allowed: float

    @property
    def path(self) -> str:
        return f"{self.state.path}.limits.{self.key}"

    @property
    def is_on_tension(self) -> bool:
        """A limit on tension asks for a slack cable, and the others for a taut one."""
        return self.key in ("max_tension", "percent_of_strength", "safety_factor")

    def excess(self, value: float) -> float:
        """Between -1 and 1, and above 0 when the limit is broken."""
        if value == inf:
            return -1.0  # the safety factor of a cable with no tension
        over = (value - self.allowed) / (abs(value - self.allowed) + self.allowed)
        return -over if self.key in LEAST else over

    def figures(self, value: float) -> Values:
        kept = self.excess(value) <= ROUNDING
        shown = None if value == inf else value
        return {"limit": self.key, "allowed": self.allowed, "value": shown, "kept": kept}

    def words(self, units: Units) -> str:
        return f"the {limit_words(self.key, self.allowed, units)} in {self.state.label}"


def tension_as(key: str, tension: float, strength: float | None) -> float:
    """A tension in the terms of a limit on it."""
    if strength and key == "percent_of_strength":
        return 100 * tension / strength
    if strength and key == "safety_factor":
        return strength / tension if tension else inf
    return tension


def limit_words(key: str, allowed: float, units: Units) -> str:
    words, dimension = LIMITS[key]
    shown = units.show(allowed, dimension)
    if key == "percent_of_strength":
        return f"limit of {shown} of the breaking strength"
    return f"{words} limit of {shown}"


def broken_message(limit: Values, where: str, units: Units) -> str:
    """`limit` is as a state's figures hold it, and `where` is a noun phrase."""
    key = limit["limit"]
    found, allowed = shown_apart(limit["value"], limit["allowed"], LIMITS[key][1], units)
    return _BROKEN[key].format(where=where, found=found, allowed=allowed)


def limit_check(limit: Values, where: str, result: str | None, units: Units) -> Check:
    """`limit` is as a state's figures hold it, and `where` is a noun phrase."""
    key = limit["limit"]
    words, dimension = LIMITS[key]
    title = f"{words.capitalize()} ({where})"
    if limit["value"] is None:  # no tension at all
        return Check(key, title, "met", "at_least", limit["allowed"])
    bounded = at_least if key in LEAST else at_most
    check = bounded(key, title, limit["value"], limit["allowed"], dimension, result=result)
    return check.saying(broken_message(limit, where, units)) if check.fails else check


def design_words(solution: Values, units: Units) -> Iterator[str]:
    """The stringing tension that the limits set, and what governs it."""
    design = solution.get("design")
    if not design:
        return

    def cause(bound: Values) -> str:
        state = solution["states"][bound["state"]]
        allowed = next(e["allowed"] for e in state["limits"] if e["limit"] == bound["limit"])
        name = state_title(solution, bound["state"])
        return f'the {limit_words(bound["limit"], allowed, units)} in "{name}"'

    tension, day = units.show(design["horizontal_tension"], FORCE, 5), solution["temperature"]
    if day is None:
        yield f"String to a horizontal tension of {tension}."
    else:
        yield f"String to a horizontal tension of {tension} at {units.show(day, TEMPERATURE)}."
    if solution.get("loads"):
        yield "That is with the loads hung."
    yield f"What governs is {cause(design)}."
    if not design["tautest"]:
        yield "This is the least tension allowed; no limit bars a greater one."
    elif design["slackest"]:
        least = units.show(design["slackest"]["horizontal_tension"], FORCE, 5)
        yield f"It may be as low as {least}, where {cause(design['slackest'])} is reached."

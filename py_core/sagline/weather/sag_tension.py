"""The sag and tension table: each weather once, with initial and final side by side."""

from collections.abc import Callable, Iterator, Sequence

from sagline.document import Document, Values
from sagline.document.units import FORCE, FORCE_PER_LENGTH, LENGTH, PERCENT, TEMPERATURE
from sagline.report.checks import Check, holds
from sagline.report.table import Column, Table, listed
from sagline.report.warnings import warning
from sagline.weather.conditions import (
    AFTER_CREEP,
    AFTER_LOAD,
    FINAL,
    INITIAL,
    WORDS,
    Conditions,
    condition_of,
    weather_key,
)
from sagline.weather.states import State

LINEAR = (
    "The conductor has no stress-strain curves, so it stays linear: it has no knee, and creep "
    "counts only where a permanent stretch is entered."
)
CURVED = (
    "The conductor's parts follow their stress-strain curves, with one strain in a span, that of "
    "its mean tension."
)
STRETCHING = "the weather that stretches the conductor"
_AFTER = {AFTER_CREEP: "creep", AFTER_LOAD: "load"}
_FINAL = "Final is after creep or after load, whichever sags more."


def sag_tension(
    conditions: Conditions, states: Sequence[State], figures: Callable[[State, str], Values]
) -> list[Values]:
    """`figures` gives those of a state's weather in a condition."""
    rows: dict[object, Values] = {}
    for state in states:
        key = weather_key(state)
        if key not in rows:
            rows[key] = {
                "name": state.name or f"State {state.number + 1}",
                "states": [],
                "temperature": state.temperature,
                "load": state.section(conditions.cable).load,
                INITIAL: figures(state, INITIAL),
                FINAL: figures(state, FINAL) if conditions.causes else None,
            }
        rows[key]["states"].append(state.number)
    return list(rows.values())


def stretching_tension(
    conditions: Conditions, figures: Callable[[State, str], Values]
) -> float | None:
    """The greatest tension under `final.load`, which the conductor must bear like any state."""
    load = conditions.causes.get(AFTER_LOAD)
    return figures(load, INITIAL)["max_tension"] if load else None


def sag_tension_table(solution: Values, note: str) -> Table:
    rows = solution["sag_tension"]
    has_final = any(row[FINAL] for row in rows)
    columns = [
        Column("name", "Weather"),
        Column("temperature", "Temp.", TEMPERATURE),
        Column("load", "Load", FORCE_PER_LENGTH),
    ]
    for condition in (INITIAL, FINAL):
        sag, tension = (f"{WORDS[condition]} {word}" for word in ("sag", "tension"))
        columns += (
            Column(f"{condition}.slant_sag", sag if has_final else "Sag", LENGTH),
            Column(f"{condition}.max_tension", tension if has_final else "Tension", FORCE),
            Column(f"{condition}.percent_of_strength", "Of strength", PERCENT),
        )
    columns.append(Column("final.condition", "Final after", words=_AFTER))
    note = f"{note} {_FINAL}" if has_final else note
    return listed("sag-tension", "Sag and tension", columns, rows, results="sag_tension", note=note)


def lacks_stretch(document: Document, state: State) -> bool:
    """Whether a state that should be stretched for good is solved as new."""
    is_final = condition_of(state) != INITIAL
    is_linear = "curves" not in document.values.get("cable", ())
    return is_final and is_linear and not state.permanent_stretch


def unstretched_warnings(document: Document, states: Sequence[State]) -> Iterator[Values]:
    if any(lacks_stretch(document, state) for state in states):
        yield warning(
            "no_curves",
            "The conductor has no stress-strain curves, so its final states are the same as its "
            "initial ones, and sag too little. Add its curves, or give those states a permanent "
            "stretch.",
        )


def unstretched_checks(document: Document, states: Sequence[State]) -> Iterator[Check]:
    general = document.values.get("limits", {})
    limited = (state for state in states if {"sag", "clearance"} & {*general, *state.limits})
    if any(lacks_stretch(document, state) for state in limited):
        yield holds("final", "Sag and clearance in the final condition", None).saying(
            "Sag and clearance are not checked in the final condition, because the conductor has "
            "no stress-strain curves. Add them, or give the final states a permanent stretch."
        )


def conductor_assumptions(values: Values) -> Iterator[str]:
    if "curves" not in values.get("cable", ()):
        yield LINEAR
        return
    yield CURVED
    parts, final = values["cable"]["curves"]["parts"], values.get("final", {})
    if any(key in p and f"{key}_limit" not in p for p in parts for key in ("initial", "creep")):
        yield "A curve without a limit goes on along its tangent from a strain of 0.5%."
    if "creep_temperature" in final and "load" in final:
        yield f"{_FINAL} The two are not added."
    elif final:
        yield (
            "Final is after load. Creep is not counted."
            if "load" in final
            else "Final is after creep. Stretch by a heavy load is not counted."
        )

"""The keys of a line's document."""

from itertools import pairwise

from sagline.document import HEADING, LIMITS, Faults, Group, Items, Quantity, Text, Values, Whole
from sagline.document.containers import in_stages
from sagline.document.curves import conductor_group
from sagline.document.sizes import limit_product
from sagline.document.terrain import TERRAIN, check_terrain, off_terrain, stand, terrain_of
from sagline.document.units import ANGLE, AREA, FORCE, LENGTH, TEMPERATURE, Units
from sagline.weather.conditions import CONDITION, check_conditions, final_group
from sagline.weather.schema import NO_REFERENCE, STATE_LIMITS, check_states, states_field
from sagline.weather.stringing_schema import (
    MOST_SPANS,
    NO_EXPANSION,
    check_measured_spans,
    no_such_span,
    stringing_group,
)

MOST_SPANS_TIMES_STATES = 10_000


_SWING = {"swing": Quantity(ANGLE, "greatest swing allowed", above=0, most=180)}
#: What may be asked of a tower. Each is the most that its figure of the same name may be.
TOWER_LIMITS = {
    **_SWING,
    "weight_span": Quantity(LENGTH, "greatest weight span allowed", above=0),
    "wind_span": Quantity(LENGTH, "greatest wind span allowed", above=0),
    "force_along": Quantity(FORCE, "greatest force allowed along the line", above=0),
    "force_down": Quantity(FORCE, "greatest downward force allowed", above=0),
    "force_across": Quantity(FORCE, "greatest force allowed across the line", above=0),
    "uplift": Quantity(FORCE, "greatest uplift allowed", least=0),
}
_INSULATOR = {
    "length": Quantity(LENGTH, "string's length", required=True, least=0),
    "weight": Quantity(FORCE, "string's weight", default=0.0, least=0),
    "drag_area": Quantity(AREA, "string's drag area", least=0),
}
_TOWER = {
    "name": Text("tower's name"),
    "x": Quantity(LENGTH, "tower's position", short="position", required=True),
    "y": Quantity(LENGTH, "tower's elevation", short="elevation"),
    "height": Quantity(
        LENGTH, "tower's height", short="height", above=0, hint="It is measured up from the ground."
    ),
    "insulator": Group(_INSULATOR, "insulator string"),
    "limits": Group(TOWER_LIMITS, "tower's limits"),
}
_IN_SPANS = {
    "in_spans": Items(
        Whole("number of a span", least=1, most=MOST_SPANS), "spans", least=1, most=MOST_SPANS
    )
}
_GIVEN = {
    "horizontal_tension": Quantity(FORCE, "horizontal tension", above=0, stated_by="strength")
}
_LIMITS = {**LIMITS, "clearance": STATE_LIMITS.fields["clearance"], **TOWER_LIMITS}


def _check_line(values: Values, units: Units) -> Faults:
    spans, states = len(values["towers"]) - 1, len(values.get("states", ()))
    limit_product("states", (states, "states"), (spans, "spans"), MOST_SPANS_TIMES_STATES)
    return in_stages(values, units, check_terrain, _places, _room, _conductor, _weather)


def _places(values: Values, units: Units) -> Faults:
    ground = terrain_of(values)
    for index, tower in enumerate(values["towers"]):
        path, name = f"towers.{index}", f"Tower {index + 1}"
        yield from stand(tower, path, name, ground, units)
        if ground and "height" not in tower and ground.height(tower["x"]) is None:
            yield f"{path}.x", off_terrain(name, tower["x"], ground, units)


def _room(values: Values, units: Units) -> Faults:
    for index, (a, b) in enumerate(pairwise(values["towers"]), 1):
        strings = sum(tower.get("insulator", {}).get("length", 0.0) for tower in (a, b))
        here, before = (units.show(tower["x"], LENGTH, 7) for tower in (b, a))
        if b["x"] <= a["x"]:
            yield (
                f"towers.{index}.x",
                f"Tower {index + 1} at {here} is not beyond tower {index} at {before}. List the "
                "towers in order along the line.",
            )
        elif b["x"] - a["x"] <= strings:
            yield (
                f"towers.{index}.x",
                f"Towers {index} and {index + 1} are no farther apart than their strings are long "
                f"together, {units.show(strings, LENGTH)}. Move them apart, or check the strings' "
                "lengths and their unit.",
            )


def _conductor(values: Values, _: Units) -> Faults:
    cable = values["cable"]
    if not cable["weight"]:
        yield "cable.weight", "A conductor hangs by its weight, which is 0. Enter it."
    limits = [values.get("limits", {}), *(s.get("limits", {}) for s in values.get("states", ()))]
    is_needed = any("percent_of_strength" in each or "safety_factor" in each for each in limits)
    if is_needed and "breaking_strength" not in cable:
        message = "A limit refers to the breaking strength, which is missing. Enter it."
        yield "cable.breaking_strength", message
    if "stringing" in values and "expansion" not in cable:
        yield "cable.expansion", NO_EXPANSION


def _weather(values: Values, _: Units) -> Faults:
    faults = dict(check_conditions(values)) | dict(check_states(values, {"cable": values["cable"]}))
    if "stringing" in values and "temperature" not in values:
        faults["temperature"] = NO_REFERENCE
    yield from faults.items()
    count = len(values["towers"]) - 1
    yield from check_measured_spans(values.get("stringing", {}), count)
    states = {f"states.{n}": state for n, state in enumerate(values.get("states", ()))}
    for path, state in {**states, "final.load": values.get("final", {}).get("load", {})}.items():
        if (last := max(state.get("in_spans", [0]))) > count:
            yield f"{path}.in_spans", no_such_span(last, count)


LINE = Group(
    {
        "towers": Items(
            Group(_TOWER, "tower"), "towers", least=2, most=MOST_SPANS + 1, required=True
        ),
        "terrain": TERRAIN,
        "cable": conductor_group(),
        "given": Group(_GIVEN, "set of known facts"),
        "temperature": Quantity(TEMPERATURE, "temperature when sagged"),
        "final": final_group(_IN_SPANS),
        "states": states_field(
            {"condition": CONDITION, **_IN_SPANS, "limits": STATE_LIMITS.extended(Group(_SWING))}
        ),
        "limits": Group(_LIMITS, "set of limits"),
        "stringing": stringing_group({}),
        **HEADING,
    },
    check=_check_line,
)

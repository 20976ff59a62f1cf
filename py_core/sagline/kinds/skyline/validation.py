"""Faults between the fields of a skyline.

The checks also settle the geometry: afterwards the values hold `ends`, `span`, `rise` and `travel`,
and every tower has its `y`.
"""

from itertools import pairwise
from math import inf
from typing import Any

from sagline.document import Faults
from sagline.document.containers import Values, in_stages
from sagline.document.terrain import check_terrain, stand, terrain_of
from sagline.document.units import LENGTH, Units
from sagline.kinds.skyline.sizes import check_sizes
from sagline.kinds.skyline.systems.validation import check_system
from sagline.weather.schema import check_states

# Positions closer than this part of the line's length count as one spot.
_SAME_SPOT = 1e-9

MOST_GRID_STEPS = 10_000


def check_skyline(values: Values, units: Units) -> Faults:
    check_sizes(values)
    stages = check_system, check_terrain, _ends, _supports, _places, _facts, _states, _search
    return in_stages(values, units, *stages)


def _show(length: float, units: Units) -> str:
    return units.show(length, LENGTH, 7)


def _ends(values: Values, units: Units) -> Faults:
    if "ends" not in values:
        if "span" not in values:
            yield "span", 'The span is missing. Enter it, or place A and B with "ends".'
            return
        rise = values.setdefault("rise", 0.0)
        values["ends"] = {"a": {"x": 0.0, "y": 0.0}, "b": {"x": values["span"], "y": rise}}
        return
    for key in ("span", "rise"):
        if key in values:
            yield key, f"The ends already fix the {key}. Remove either the {key} or the ends."
    a, b = values["ends"]["a"], values["ends"]["b"]
    ground = terrain_of(values)
    yield from stand(a, "ends.a", "End A", ground, units)
    yield from stand(b, "ends.b", "End B", ground, units)
    if b["x"] <= a["x"]:
        yield (
            "ends.b.x",
            f"End B at {_show(b['x'], units)} is not beyond end A at {_show(a['x'], units)}. "
            "Put A on the left and B on the right.",
        )
    values["span"], values["rise"] = b["x"] - a["x"], b.get("y", 0.0) - a.get("y", 0.0)


def _supports(values: Values, units: Units) -> Faults:
    supports = values.get("supports", [])
    start, end = values["ends"]["a"]["x"], values["ends"]["b"]["x"]
    near = _SAME_SPOT * values["span"]
    ground = terrain_of(values) if any("height" in support for support in supports) else None
    along = sorted((support["x"], index) for index, support in enumerate(supports))
    numbers = {index: number for number, (_, index) in enumerate(along, 1)}
    for index, support in enumerate(supports):
        x, path, name = support["x"], f"supports.{index}", f"Support {numbers[index]}"
        if min(abs(x - start), abs(x - end)) <= near:
            which = "A" if abs(x - start) <= near else "B"
            yield (
                f"{path}.x",
                f"{name} stands at end {which} itself, at {_show(x, units)}. Remove it and raise "
                f"end {which} to its height, or move the two apart.",
            )
        elif not start < x < end:
            yield f"{path}.x", _outside(name, x, start, end, units)
        else:
            yield from stand(support, path, name, ground, units)
    for (x, first), (next_x, second) in pairwise(along):
        if next_x - x <= near:
            yield (
                f"supports.{second}.x",
                f"Supports {numbers[first]} and {numbers[second]} stand at the same spot, "
                f"{_show(x, units)}. Remove one, or move them apart.",
            )


def _outside(name: str, x: float, start: float, end: float, units: Units) -> str:
    return (
        f"{name} is at {_show(x, units)}, outside the line. Put it between "
        f"{_show(start, units)} and {_show(end, units)}."
    )


def _places(values: Values, units: Units) -> Faults:
    start, end = values["ends"]["a"]["x"], values["ends"]["b"]["x"]
    near = _SAME_SPOT * values["span"]
    travel = values["travel"] = {"from": start, "to": end, **values.get("travel", {})}
    stations, given = values.get("stations", []), values.get("given", {})
    places: list[tuple[Any, str | int, str, str]] = [
        (travel, "from", "travel", "The start of the travel"),
        (travel, "to", "travel", "The end of the travel"),
        *((stations, index, "stations", f"Station {index + 1}") for index in range(len(stations))),
    ]
    if "given_at" in values:
        places.append((values["given_at"], "x", "given_at", "The carriage"))
    for kind, name in (("points", "The known point"), ("angles", "The known angle")):
        for index, place in enumerate(given.get(kind, [])):
            places.append((place, "x", f"given.{kind}.{index}", name))
    for holder, key, path, name in places:
        if start - near <= holder[key] <= end + near:
            holder[key] = min(max(holder[key], start), end)
        else:
            yield f"{path}.{key}", _outside(name, holder[key], start, end, units)
            if path == "stations":
                return
    limits = values.get("limits", {})
    zones = limits.get("end_zone_a", 0.0) + limits.get("end_zone_b", 0.0)
    length = travel["to"] - travel["from"]
    if length <= near:
        yield "travel.to", "The travel has no length. Put its end beyond its start."
    elif zones >= length:
        yield (
            "limits.end_zone_b" if limits.get("end_zone_b") else "limits.end_zone_a",
            f"The end zones take up {_show(zones, units)} of a travel of {_show(length, units)}, "
            "so no clearance would be checked. Shorten them.",
        )


def _facts(values: Values, units: Units) -> Faults:
    given = values.get("given", {})
    if "safety_factor" in given and "breaking_strength" not in values["cable"]:
        yield (
            "cable.breaking_strength",
            "A safety factor is given, but the rope has no breaking strength. Enter one, "
            "or give the greatest tension instead.",
        )
    if given.keys() & {"deflection", "deflection_below_support"} and "given_at" not in values:
        yield (
            "given_at.x",
            "A deflection is measured at the carriage, so say where it stands: enter its "
            "position. For the empty rope, give the sag instead.",
        )


def _states(values: Values, units: Units) -> Faults:
    yield from check_states(values, {k: values[k] for k in ("cable", "mainline") if k in values})
    states = values.get("states", ())
    by_strength = any("percent_of_strength" in state.get("limits", {}) for state in states)
    if by_strength and "breaking_strength" not in values["cable"]:
        yield (
            "cable.breaking_strength",
            "A percent of the breaking strength needs that strength, which is missing. Enter it.",
        )


def _search(values: Values, units: Units) -> Faults:
    if "find_supports" not in values:
        return
    search = values["find_supports"]
    for key in ("given", "given_at"):
        if values.get(key):
            yield key, f'The search for supports finds the pretension too. Remove "{key}".'
    ends = {f"find_supports.{key}": search.get(key, {}) for key in ("end_a", "end_b")}
    for path, heights in {"find_supports": search, **ends}.items():
        if heights.get("min_height", 0.0) > heights.get("max_height", inf):
            yield f"{path}.max_height", "The greatest height is under the least. Swap the two."
    ground = terrain_of(values)
    for end in "ab":
        if f"end_{end}" in search and ground and ground.height(values["ends"][end]["x"]) is None:
            yield (
                f"find_supports.end_{end}",
                f"End {end.upper()} is off the terrain, so no height can be chosen for it.",
            )
    for index, barred in enumerate(search.get("avoid", ())):
        if barred["to"] <= barred["from"]:
            message = "This ground has no length. Put its end beyond its start."
            yield f"find_supports.avoid.{index}.to", message
    least = values["span"] / MOST_GRID_STEPS
    for key in ("spacing", "height_step"):
        if search.get(key, inf) < least:
            message = (
                f"This step is too fine for the line. Use {units.show(least, LENGTH)} or more."
            )
            yield f"find_supports.{key}", message

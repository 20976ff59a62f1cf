"""The ground under a line, and the towers that stand on it."""

from itertools import pairwise

from sagline.document.containers import Faults, Items, Row, Values
from sagline.document.fields import Quantity
from sagline.document.units import LENGTH, Units
from sagline.engine.ground import Ground

MOST_TERRAIN_POINTS = 200_000
TERRAIN = Items(
    Row([Quantity(LENGTH, "distance"), Quantity(LENGTH, "elevation")], "terrain point"),
    "terrain points",
    most=MOST_TERRAIN_POINTS,
)


def _show(length: float, units: Units) -> str:
    return units.show(length, LENGTH, 7)


def terrain_of(values: Values) -> Ground | None:
    return Ground(values["terrain"]) if values.get("terrain") else None


def check_terrain(values: Values, units: Units) -> Faults:
    points = values.get("terrain", [])
    for index, (before, point) in enumerate(pairwise(points), 1):
        if point[0] < before[0]:
            yield (
                f"terrain.{index}.0",
                f"Terrain point {index + 1} is at {_show(point[0], units)}, back from the one "
                f"before it at {_show(before[0], units)}. List the points in order from A to B.",
            )
            return
    if points and points[0][0] == points[-1][0]:
        yield "terrain", "The terrain has no length. Give at least two points, apart from another."


def stand(tower: Values, path: str, name: str, ground: Ground | None, units: Units) -> Faults:
    """Give a tower that is set by its height above the ground its elevation."""
    if "y" in tower:
        if "height" in tower:
            yield f"{path}.height", f"{name} has both an elevation y and a height. Keep one."
    elif "height" not in tower:
        yield f"{path}.height", f"{name} has no height. Enter its height above the ground, or y."
    elif ground is None:
        yield (
            f"{path}.height",
            f"{name} is set by its height above the ground, but there is no terrain. "
            "Add the terrain, or give its elevation y.",
        )
    elif (level := ground.height(tower["x"])) is None:
        yield f"{path}.x", off_terrain(name, tower["x"], ground, units)
    else:
        tower["y"] = level + tower["height"]


def off_terrain(name: str, x: float, ground: Ground, units: Units) -> str:
    return (
        f"{name} at {_show(x, units)} is off the terrain, which runs from "
        f"{_show(ground.start, units)} to {_show(ground.end, units)}. Move it onto the "
        "terrain, or extend the profile."
    )

"""What the page draws of a live or a running skyline, or of a zip line."""

from itertools import pairwise

from sagline.document import Values
from sagline.kinds.skyline.figures import describe_log, joined, spread
from sagline.kinds.skyline.scene import (
    describe_carriage,
    describe_drawing,
    haul_outline,
    rope_outline,
    suspension_changes,
)
from sagline.kinds.skyline.systems.hoisted import Hoisted
from sagline.kinds.skyline.systems.zip_line import ZipLine, describe_place


def system_drawing(system: ZipLine | Hoisted) -> Values:
    if isinstance(system, ZipLine):
        light = system.rides["lightest"]
        path = [describe_place(light.line, light.travel.at_x(x)) for x in spread(system.line)]
        return {**describe_drawing(system.rides["heaviest"]), "other_curve": path}
    line, points = system.line, [*map(system.hoisting.point, system.places)]
    planned = [(lift.x, lift.y) for own, lift in system.planned if own is line]
    short = [
        (a["x"], b["x"])
        for a, b in pairwise(points)
        if min(a["payload"], b["payload"]) < line.carriage.payload
    ]
    lowest = [
        {**point, "y": _lowest(system, point["x"]) if point["y"] is None else point["y"]}
        for point in points
    ]
    return {
        "empty_rope": [],
        "curve": lowest,
        "other_curve": [{"x": x, "y": y} for x, y in planned],
        "state_paths": [],
        "failing": [{"limit": "payload", **part} for part in joined(short)],
        "suspension": [
            *suspension_changes(line, [(each["x"], each["y"]) for each in lowest]),
            *suspension_changes(line, planned),
        ],
        "carriage": system_carriage(system, system.least),
    }


def _lowest(system: Hoisted, x: float) -> float:
    line = system.line
    level = system.hoisting.ground.level(x) + line.needed_height
    return min(level, line.spans[line.span_at(x)].chord_at(x))


def system_carriage(system: ZipLine | Hoisted, x: float) -> Values:
    if isinstance(system, ZipLine):
        ride = system.rides["heaviest"]
        return describe_carriage(ride.line, ride.travel.at_x(x))
    (line, lift), point = system.hoisting.at(x), system.hoisting.point(x)
    if isinstance(lift, str):
        y = _lowest(system, x)
        rope = sorted([[x, y], *([tower.x, tower.y] for tower in line.towers)])
        position = {**point, "y": y, **describe_log(line, x, y)}
        return {"position": position, "rope": rope, "haul_line": [], "haulback": []}
    if lift.position:
        return {**describe_carriage(line, lift.position), "position": point}
    return {
        "position": point,
        "rope": rope_outline(line, lift.arcs()),
        "haul_line": haul_outline(line, 0, lift.x, lift.y, lift.mainline[0]),
        "haulback": [],
    }

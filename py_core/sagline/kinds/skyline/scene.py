"""What the page draws of a skyline."""

from collections.abc import Iterator
from itertools import pairwise

from sagline.document import Values
from sagline.engine.line import Line
from sagline.engine.pieces import Arc
from sagline.engine.section import Section
from sagline.engine.swung import arc_through
from sagline.kinds.skyline.capacity import Limit, crossing, limits_of
from sagline.kinds.skyline.door import usual_search
from sagline.kinds.skyline.figures import describe_position, joined, spread
from sagline.kinds.skyline.findings import not_modelled
from sagline.kinds.skyline.model import Skyline
from sagline.kinds.skyline.position import Position, all_arcs, max_tension, pulls
from sagline.kinds.skyline.rigged import Rigged
from sagline.kinds.skyline.towers import loaded_bearing, tower_height
from sagline.kinds.skyline.travel import Travel
from sagline.kinds.skyline.whole_rope import WholeRope

Points = list[list[float]]


def describe_scene(line: Skyline) -> Values:
    """The parts that are the same however the rope is rigged."""
    ground, checked, carriage = line.ground, line.checked, line.carriage
    clearance_line: Points = []
    if ground and checked and (line.limits.clearance is not None or carriage.load_height):
        height = line.needed_height
        clearance_line = [[x, y + height] for x, y in ground.outline(*checked)]
    roles = ["a", *["support"] * (len(line.towers) - 2), "b"]
    return {
        "ground": ground.outline(ground.start, ground.end) if ground else [],
        "clearance_line": clearance_line,
        "towers": [
            {
                "role": role,
                "index": tower.number,
                "number": place if role == "support" else None,
                "hold_down": tower.hold_down,
                "is_found": tower.is_found,
                "x": tower.x,
                "y": tower.y,
                "ground": line.ground_at(tower.x),
                "height": tower_height(line, tower),
            }
            for place, (role, tower) in enumerate(zip(roles, line.towers, strict=True))
        ],
        "travel": {"from": line.travel[0], "to": line.travel[1]},
        "system": line.system,
        "load": carriage.payload,
        "load_height": carriage.load_height,
        "hold": "haul_line" if carriage.toward else "clamp",
        "haul_to": (None, "b", "a")[carriage.toward],
        "allowed_tension": line.allowed_tension,
        "required_clearance": line.limits.clearance,
        "usual_search": usual_search(line.units),
        "not_modelled": list(not_modelled(line)),
    }


def describe_drawing(rope: Rigged) -> Values:
    """The line as rigged, with the load path of each state and the places that fail in any."""
    line, weathers = rope.line, [(each, _path(each)) for each in (rope, *rope.weathers)]
    parts: dict[str, list[tuple[float, float]]] = {}
    for each, rows in weathers:
        for limit in limits_of(each.line):
            name = "safety_factor" if limit.name in ("max_tension", "bending") else limit.name
            if name == "clearance" and each.line.limits.clearance is None:
                name = "ground"
            for row in rows:
                parts.setdefault(name, []).extend(_failing(each.travel, limit, row))
    return {
        "empty_rope": rope_outline(line, rope.rigging.arcs),
        "curve": [describe_position(line, position) for row in weathers[0][1] for position in row],
        "state_paths": [
            [[p.x, p.y, max_tension(each.line, p)] for row in rows for p in row]
            for each, rows in weathers[1:]
        ],
        "failing": [
            {"limit": name, **part} for name, own in parts.items() for part in joined(sorted(own))
        ],
        "suspension": suspension_changes(line, [(p.x, p.y) for row in weathers[0][1] for p in row]),
        "carriage": describe_carriage(line, rope.worst),
    }


def _path(rope: Rigged) -> list[list[Position]]:
    line = rope.line
    places = {*spread(line), *(position.x for row in rope.rows for position in row), rope.worst.x}
    if rope.lowest and line.checked:
        places.update((rope.lowest.x, *line.checked))
    return [
        rope.travel.along(index, sorted(x for x in places if start <= x <= end))
        for index, start, end in line.pieces(*line.travel)
    ]


def _failing(travel: Travel, limit: Limit, row: list[Position]) -> Iterator[tuple[float, float]]:
    line, ground = travel.line, travel.line.ground

    def excess(position: Position) -> float:
        return limit.excess(position) - 1e-9

    positions = [position for position in row if limit.stretch[0] <= position.x <= limit.stretch[1]]
    if limit.name == "clearance" and ground:
        # A narrow peak of the ground may fail between two positions that pass.
        for a, b in pairwise(list(positions)):
            if ground.inside(a.x, b.x):
                positions.append(travel.at(a.span, ground.least_gap_to_line(a.x, a.y, b.x, b.y)[1]))
        positions.sort(key=lambda position: position.x)
    for a, b in pairwise(positions):
        if excess(a) > 0 and excess(b) > 0:
            yield a.x, b.x
        elif excess(a) > 0 or excess(b) > 0:
            edge = crossing(travel, excess, a, b, 1e-5 * line.size / line.spans[a.span].run).x
            yield (a.x, edge) if excess(a) > 0 else (edge, b.x)


def describe_carriage(line: Skyline, position: Position) -> Values:
    span, pull, toward = line.spans[position.span], pulls(line, position), line.carriage.toward
    here = [position.x, position.y]
    far = [span.x, span.y] if toward >= 0 else [span.x_end, span.y_end]
    haul_line = haul_outline(line, position.span, position.x, position.y, pull.h) if toward else []
    bearings = [loaded_bearing(line, position, place) for place in range(1, len(line.spans))]
    return {
        "position": describe_position(line, position),
        "rope": rope_outline(line, all_arcs(line, position)),
        "haul_line": haul_line,
        "haulback": [here, far] if pull.haulback > 1e-9 * position.h_left else [],
        "supports": [
            {"x": tower.x, "break_angle": bearing.break_angle, "force": bearing.force}
            for tower, bearing in zip(line.towers[1:], bearings, strict=False)
        ],
    }


def haul_outline(line: Skyline, index: int, x: float, y: float, h: float) -> Points:
    toward = line.carriage.toward
    tower = line.towers[index + (toward > 0)]
    if not line.carriage.haul_weight or tower.x == x:
        return [[x, y], [tower.x, tower.y]]
    ends = (0.0, y, 0.0), (abs(tower.x - x), tower.y, 0.0)
    arc = arc_through(*ends, h, Section(0.0, line.carriage.haul_weight))
    return [[x + toward * point.x, point.y] for point in Line([arc]).outline(48)]


def suspension_changes(line: Skyline, path: list[tuple[float, float]]) -> list[Values]:
    """Where a log that is on its way to the yarder leaves the ground, and where it lands."""
    if line.log is None or line.ground is None:
        return []
    hanging, level = line.log.length + line.log.choker, line.ground.level
    spare = [(x, y, y - level(x) - hanging) for x, y in path[:: line.carriage.toward]]
    return [
        {"x": x + (x_next - x) * part, "y": y + (y_next - y) * part, "is_free": after >= 0}
        for (x, y, before), (x_next, y_next, after) in pairwise(spare)
        if (before < 0) != (after < 0)
        for part in [before / (before - after)]
    ]


def rope_outline(line: Skyline, arcs: list[Arc]) -> Points:
    return [[point.x, point.y] for point in WholeRope(line, arcs).outline(160)]

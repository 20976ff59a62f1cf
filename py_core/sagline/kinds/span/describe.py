"""An equilibrium as the JSON data of a solution."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from math import atan2, degrees, hypot
from typing import Any

from sagline.document.scalars import SCALARS
from sagline.document.units import as_typed, show_number
from sagline.engine.loaded_line import LoadedLine
from sagline.engine.model import DistributedLoad, Load, Platform
from sagline.engine.pieces import Piece, Point
from sagline.errors import SaglineError
from sagline.kinds.span.equilibrium import Equilibrium
from sagline.kinds.span.rig.empty import pretension

Json = dict[str, Any]


def describe(shape: Equilibrium, probes: Sequence[Mapping[str, float]] = ()) -> Json:
    problem, line = shape.problem, shape.line
    stretches, stretch = _segments(line.pieces)
    max_tension = line.max_tension()
    (ax, ay), (bx, by) = line.reaction_a(), line.reaction_b()
    (sag, sag_point), lowest = line.sag(), line.deepest()
    if problem.loads and not any(fact.key == "lowest_x" for fact in problem.facts):
        lowest = _first_of_equals(line, lowest, 0.0)
        sag_point = _first_of_equals(line, sag_point, line.chord_slope())
    usage, ground = shape.usage(), problem.ground
    lowest_y = problem.rise if lowest is line.end else lowest.y
    if ground and not ground.slope:
        lowest_y = max(lowest_y, ground.y)
    solution: Json = {
        "span": problem.span,
        "rise": problem.rise,
        "weight": shape.weight(),
        "horizontal_tension": line.horizontal_tension(),
        "tension_a": stretches[0]["tension_start"],
        "tension_b": stretches[-1]["tension_end"],
        "max_tension": max_tension,
        "min_tension": line.min_tension(),
        "safety_factor": 1 / usage if usage else None,
        "reaction_ax": ax,
        "reaction_ay": ay,
        "reaction_bx": bx,
        "reaction_by": by,
        "angle_a": stretches[0]["angle_start"],
        "angle_b": stretches[-1]["angle_end"],
        "length": line.end.s + stretch,
        "unstretched_length": line.end.s,
        "grounded_length": line.grounded_length() if problem.ground else 0.0,
        "elastic_stretch": stretch,
        "sag": sag,
        "sag_x": sag_point.x,
        "midspan_sag": line.midspan_sag(),
        "lowest_x": line.chord()[2] if lowest is line.end else lowest.x,
        "lowest_y": lowest_y,
        "loads": [_load(load, line) for load in problem.loads],
        "stretches": stretches,
        "touchdowns": [
            {"x": after.start.x, "s": after.start.s}
            for before, after in pairwise(line.pieces if ground else ())
            if _touches(line, before, after)
        ],
        "probes": [probe(line, place, f"probes.{index}") for index, place in enumerate(probes)],
        "states": [],
        "residual": shape.residual,
    }
    # At such an edge a straight segment may lie level, and the fact says which end of it is meant.
    for fact in shape.edges:
        if fact.key == "lowest_x":
            solution["lowest_x"] = fact.value
    if problem.sections or problem.ends or problem.cable.buoyancy:
        from sagline.kinds.span.rig.describe import rig_figures

        solution.update(rig_figures(shape))
    return solution


def solution_of(shape: Equilibrium, probes: Sequence[Mapping[str, float]] = ()) -> Json:
    """With the figures that belong to the cable as it was rigged, and not to a state."""
    solution, ground = describe(shape, probes), shape.problem.ground
    solution["pretension"] = pretension(shape)
    if ground:
        nearest = shape.line.deepest(ground.slope)
        solution["clearance"] = max(nearest.y - ground.level(nearest.x), 0.0)
        solution["clearance_x"] = nearest.x
    if shape.rigged:
        empty = describe(shape.rigged)
        solution["empty"] = {
            key: empty[key] for key in (*SCALARS, "sections", "ends") if key in empty
        }
    return solution


def probe(line: LoadedLine, place: Mapping[str, float], path: str) -> Json:
    """The cable at {"x": ...} or {"s": ...}. Where it is vertical, `slope` is None."""
    key = "x" if "x" in place else "s"
    last = line.end.s if key == "s" else max(piece.end.x for piece in line.pieces)
    if not 0 <= place[key] <= last * (1 + 1e-9):
        raise SaglineError(
            "invalid_input",
            f"{path}.{key}" if path else key,
            f"{key} = {as_typed(place[key])} is not on the cable. Give a value from 0 to "
            f"{show_number(last, 6)}.",
        )
    piece, point = (line.locate_x if key == "x" else line.locate_s)(place[key])
    angle = piece.angle_at(point)
    slope = point.v / point.h if point.h else 0.0 if angle == 0 else None
    return {
        "x": point.x,
        "y": point.y,
        "s": point.s,
        "angle": angle,
        "slope": slope,
        "tension": point.tension,
    }


def _first_of_equals(line: LoadedLine, point: Point, slope: float) -> Point:
    """The start of a straight segment with this slope that ends at `point`, or else that point.

    Rounding alone would decide which end of it lies lower.
    """
    for piece in reversed(line.pieces):
        if piece.end.s == point.s and piece.kind != "ground":
            start = piece.start
            if start.v == piece.end.v and abs(start.v - slope * start.h) < 1e-11 * start.h:
                point = start
    return point


def _touches(line: LoadedLine, before: Piece, after: Piece) -> bool:
    """Whether the cable meets or leaves the ground here, or is held down on it by one load."""
    ground = line.loading.ground
    if ground is None or (before.kind == "ground" and after.kind == "ground"):
        return False
    return "ground" in (before.kind, after.kind) or after.start.y == ground.level(after.start.x)


def _load(load: Load, line: LoadedLine) -> Json:
    if isinstance(load, DistributedLoad):
        end = line.loading.span if load.end is None else load.end
        ends = [load.down_start, load.down_end]
        return {
            "type": "distributed",
            "from": load.start,
            "to": end,
            "down": ends[0] if ends[0] == ends[1] else ends,
            "total": sum(ends) / 2 * (end - load.start),
        }
    if isinstance(load, Platform):
        first, last = line.at_x(load.start), line.at_x(load.end)
        y_from, y_to = first.y, last.y
        return {
            "type": "platform",
            "from": load.start,
            "to": load.end,
            "down": load.down,
            "y_from": y_from,
            "y_to": y_to,
            "angle": degrees(atan2(y_to - y_from, last.x - first.x)),
        }
    if load.x is None:
        _, point = line.locate_s(load.s or 0.0)
        x, y, s = point.x, point.y, load.s
    elif load.x == line.loading.span > 0:
        x, y, s = line.chord()[2], line.loading.rise, line.end.s
    else:
        _, point = line.locate_x(load.x)
        x, y, s = load.x or line.start.x, point.y, point.s
    kind = "rolling" if load.rolls else "point"
    return {"type": kind, "x": x, "y": y, "s": s, "down": load.down, "right": load.right}


def _segments(pieces: list[Piece]) -> tuple[list[Json], float]:
    """The cable from each load, change of load or touchdown to the next, and its whole stretch."""
    segments: list[Json] = []
    first, stretch, whole = pieces[0], 0.0, 0.0
    for last, after in zip(pieces, [*pieces[1:], None], strict=True):
        if last.compliance:
            stretch += last.stretch()
        if after is None or not after.continues:
            segments.append(_segment(first, last, stretch))
            first, stretch, whole = after or last, 0.0, whole + stretch
    return segments, whole


def _segment(first: Piece, last: Piece, stretch: float) -> Json:
    x, y, s, h, v, _, across = first.start
    x_end, y_end, s_end, h_end, v_end, _, across_end = last.end
    return {
        "kind": first.kind,
        "x_start": x,
        "y_start": y,
        "s_start": s,
        "x_end": x_end,
        "y_end": y_end,
        "s_end": s_end,
        "length": s_end - s + stretch,
        "unstretched_length": s_end - s,
        "horizontal_tension": h,
        "tension_start": hypot(h, v, across),
        "tension_end": hypot(h_end, v_end, across_end),
        "angle_start": degrees(atan2(v, h)) if h and v else first.angle_at(first.start),
        "angle_end": degrees(atan2(v_end, h_end)) if h_end and v_end else last.angle_at(last.end),
    }

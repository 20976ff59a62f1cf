"""Loads that vary along a line as rigged: its payload, and the load at one horizontal tension."""

from math import isfinite

from sagline.document import Values
from sagline.errors import SaglineError
from sagline.kinds.skyline.capacity import Capacity, Limit, Spot, capacity_at, load_at
from sagline.kinds.skyline.figures import horizontal_tension, spread
from sagline.kinds.skyline.rigged import Rigged
from sagline.kinds.skyline.safe_load import Progress
from sagline.kinds.skyline.travel import Travel

_MOST_PEAKS = 100


def payload_curve(rope: Rigged, progress: Progress) -> list[Values]:
    """The greatest payload at each place taken alone, in whichever weather allows the least.

    A saddle is listed once for either side.
    """
    line, weathers = rope.line, [rope, *rope.every_weather]
    limits = [limit for each in weathers for limit in each.limits]
    if not limits:
        message = "A payload needs a limit. Enter a safety factor and the rope's breaking strength."
        raise SaglineError("invalid_input", "limits.safety_factor", message)
    places = {*spread(line), *(end for limit in limits for end in limit.stretch)}
    if governing := rope.weakest.safe_load().spot:
        places.add(governing.x)
    if line.ground and line.checked:
        places.update(line.ground.peaks(*line.checked, _MOST_PEAKS))
    points: list[Values] = []
    for index, start, end in line.pieces(*line.travel):
        for x in sorted(x for x in places if start <= x <= end):
            progress(len(points) / (len(places) + len(line.spans)))
            capacity = min(
                (capacity_at(each.travel, _spots(each.limits, index, x)) for each in weathers),
                key=lambda found: found.load,
            )
            limit = capacity.spot and capacity.spot.limit.name
            points.append({"x": x, "payload": capacity.payload(line), "limit": limit})
    return points


def _spots(limits: list[Limit], index: int, x: float) -> list[Spot]:
    return [Spot(each, index, x) for each in limits if each.stretch[0] <= x <= each.stretch[1]]


def constant_tension(travel: Travel, progress: Progress) -> Values:
    """The load at each place that gives the horizontal tension of the load at mid-span."""
    line = travel.line
    index, middle = line.widest_middle()
    wanted = horizontal_tension(line, travel.at(index, middle))
    near = 1e-9 * line.size
    places = [x for x in spread(line) if all(abs(x - tower.x) > near for tower in line.towers)]
    points: list[Values] = []
    for x in places:
        progress(len(points) / len(places))

        def excess(trial: Travel, x: float = x) -> float:
            return horizontal_tension(line, trial.at_x(x)) / wanted - 1

        load = load_at(travel, excess)
        points.append({"x": x, "load": Capacity(load).payload(line) if isfinite(load) else None})
    return {"horizontal_tension": wanted, "x": middle, "points": points}

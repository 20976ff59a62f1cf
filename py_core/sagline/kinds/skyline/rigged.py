"""A skyline with its rope rigged: its figures, as rigged and in each weather."""

from collections.abc import Sequence
from functools import cached_property
from math import inf

from sagline.document import Values
from sagline.kinds.skyline import capacity
from sagline.kinds.skyline.bending import describe_bending
from sagline.kinds.skyline.checks import checks_of
from sagline.kinds.skyline.clearance import least_clearance
from sagline.kinds.skyline.figures import describe_haul, describe_position, safety_factor
from sagline.kinds.skyline.model import Skyline
from sagline.kinds.skyline.position import Position, max_tension, residual
from sagline.kinds.skyline.rigging import Rigging, of_length
from sagline.kinds.skyline.safe_load import Progress, safe_load
from sagline.kinds.skyline.sizes import bounded
from sagline.kinds.skyline.state_checks import with_states
from sagline.kinds.skyline.towers import describe_towers
from sagline.kinds.skyline.travel import Travel
from sagline.kinds.skyline.whole_rope import SCALARS, WholeRope
from sagline.numerics.work import Budget, spending
from sagline.report.checks import Check, holds
from sagline.report.left_out import states_cut_short
from sagline.weather.states import State

_NO_SAFE_LOAD = (
    "The work was cut short before the safe load was found, so only the planned load is checked. "
    "Use fewer weather states, or a shorter travel."
)


def quiet(fraction: float) -> None:
    pass


def part_of(progress: Progress, start: float, end: float) -> Progress:
    return lambda fraction: progress(start + fraction * (end - start))


class Rigged:
    def __init__(self, line: Skyline, rigging: Rigging, states: Sequence[State] = ()) -> None:
        self.line, self.rigging, self._states = line, rigging, states
        self.travel = Travel(line, rigging.length, line.total_load(line.carriage.payload))
        self._capacity: capacity.Capacity | None = None
        self._left_out: list[Check] = []

    @cached_property
    def weathers(self) -> list["Rigged"]:
        """Those that are described, which is all unless the work was cut short."""
        return self.every_weather

    @cached_property
    def every_weather(self) -> list["Rigged"]:
        """The same piece of rope in each state."""
        lines = [self.line.in_weather(state) for state in self._states]
        return [Rigged(line, of_length(line, self.rigging.length * line.growth)) for line in lines]

    @cached_property
    def limits(self) -> list[capacity.Limit]:
        return capacity.limits_of(self.line) if self.line.has_load_limit else []

    @cached_property
    def rows(self) -> list[list[Position]]:
        return capacity.survey(self.travel)

    @cached_property
    def worst(self) -> Position:
        return capacity.worst_tension(self.travel)

    @cached_property
    def lowest(self) -> Position | None:
        ground, checked = self.line.ground, self.line.checked
        return least_clearance(self.travel, ground, *checked) if ground and checked else None

    def safe_load(self, progress: Progress = quiet) -> capacity.Capacity:
        """In this weather alone."""
        if self._capacity is None:
            self._capacity = safe_load(self.travel, self.limits, progress)
        return self._capacity

    @property
    def weakest(self) -> "Rigged":
        """The line in the weather in which it carries the least."""
        return min((self, *self.weathers), key=lambda each: each.safe_load().load)

    @cached_property
    def empty_rope(self) -> WholeRope:
        return WholeRope(self.line, self.rigging.arcs)

    @cached_property
    def _planned(self) -> Values:
        """The figures with the planned load."""
        line, travel, rope = self.line, self.travel, self.empty_rope
        worst = self.worst
        supports, anchors = describe_towers(travel, self.rows, self.rigging.arcs)
        empty = {key: measure(rope) for key, measure in SCALARS.items()}
        bent = {}
        if line.bending:
            tensions = empty["min_tension"], max(empty["max_tension"], max_tension(line, worst))
            bent["bending"] = describe_bending(line.bending, line.cable, tensions, travel.load)
        return {
            **bent,
            "unstretched_length": travel.length / line.growth,
            "pretension": empty["max_tension"],
            "empty": {
                **empty,
                "unstretched_length": empty["unstretched_length"] / line.growth,
                "safety_factor": safety_factor(line, empty["max_tension"]),
            },
            "worst": describe_position(line, worst),
            "least_clearance": self.lowest and describe_position(line, self.lowest),
            "haul": describe_haul(travel, self.rows),
            "supports": supports,
            "anchors": anchors,
            "residual": residual(line, travel.length, worst),
        }

    def checks(
        self, safe_load: float | None = None, governing: Values | None = None
    ) -> list[Check]:
        """Those of every weather. Without a safe load, they are of the planned load alone."""
        own = {**self._planned, "safe_load": safe_load, "governing": governing}
        in_states = [(each.line, each._planned, each.checks()) for each in self.weathers]
        return with_states(checks_of(self.line, self.rigging, own), in_states) + self._left_out

    def describe(self, stations: list[float], progress: Progress, work: Budget) -> Values:
        """The planned load in each weather, and then the safe load, as far as the work goes."""
        a, b, count = self.line.towers[0], self.line.towers[-1], 1 + len(self._states)
        parts = [part_of(progress, n / 2 / count, (n + 1) / 2 / count) for n in range(2 * count)]
        with bounded(work):
            path = self._path(stations, parts[0])
            # As rigged, the safe load solves positions that the planned figures start from.
            with spending(Budget(work.left() / 2)):
                self.safe_load(parts[1])
            every, found = [self, *self.weathers], [{**self._planned, "path": path}]
        with spending(work):
            for each, part in zip(self.weathers, parts[2:], strict=False):
                found.append(each._in_state(each._path(stations, part)))
            for each, part in zip(every, parts[count:], strict=False):
                each.safe_load(part)
        if len(found) < len(every) or not all(each._capacity for each in every):
            self._cut_short(len(found) - 1)
        own, *states = (
            {**each._safe_figures(), **figures} for each, figures in zip(every, found, strict=False)
        )
        solution = {"span": b.x - a.x, "rise": b.y - a.y, **own}
        if states:
            solution["states"] = states
        if state := self.weakest.line.state:
            governing = {**states[state.number]["governing"], "state": state.number}
            solution.update(safe_load=states[state.number]["safe_load"], governing=governing)
        return solution

    def _cut_short(self, solved: int) -> None:
        """No safe load is given, since the least of some weathers may be too high."""
        self._left_out = states_cut_short([state.label for state in self._states[solved:]])
        self.weathers = self.weathers[:solved]
        for each in (self, *self.weathers):
            each._capacity = capacity.Capacity(inf)
        if self.limits or self._left_out:
            check = holds("payload", "Safe load", None)
            self._left_out.append(check.saying(_NO_SAFE_LOAD, "search_cut_short"))

    def _safe_figures(self) -> Values:
        safe = self.safe_load()
        return {
            "safe_load": safe.payload(self.line),
            "governing": safe.spot and {"limit": safe.spot.limit.name, "x": safe.spot.x},
        }

    def _path(self, stations: list[float], progress: Progress) -> list[Values]:
        self.worst  # noqa: B018  Its positions are the guesses for those of the path.
        path: list[Values] = []
        for x in stations:
            progress(len(path) / len(stations))
            path.append(describe_position(self.line, self.travel.at_x(x)))
        return path

    def _in_state(self, path: list[Values]) -> Values:
        line, state = self.line, self.line.state
        assert state
        aside = self.travel.greatest(lambda position: abs(position.z), self.rows, 1e-4)
        return {
            **state.figures(line.cable),
            "sideways_reach": abs(aside.z),
            **self._planned,
            "path": path,
        }

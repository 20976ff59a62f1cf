"""The grids that a search uses, and the exact check of the layouts that they suggest."""

from bisect import bisect_left
from collections.abc import Callable, Sequence
from math import ceil, sqrt
from typing import NamedTuple

from sagline.document.units import to_digits
from sagline.kinds.skyline.failures import SkylineError
from sagline.kinds.skyline.layout.band import Doubt
from sagline.kinds.skyline.layout.finder import Finder, Window
from sagline.kinds.skyline.layout.site import Site, SupportSearch, open_places
from sagline.kinds.skyline.model import Skyline, Tower
from sagline.kinds.skyline.rigged import Rigged, quiet
from sagline.kinds.skyline.rigging import pretensioned
from sagline.numerics.work import Budget, spend
from sagline.report.checks import Check
from sagline.weather.states import State

NO_DOUBT = Doubt(0.0, 0.0, 0.0, 0.0)

_FINE_PLACES, _FINE_HEIGHTS = 70, 21
_COARSE_PLACES, _COARSE_HEIGHTS = 20, 5
_EXACT_WORK_PER_SPAN = 2_000
# After this many layouts have failed the exact check, one must pass the estimates with no doubt.
_PATIENCE = 8
# A range of pretensions that is narrower than this part of them is of no use to a crew.
_NARROWEST = 1e-3
_HELPED_BY_TENSION = frozenset({"clearance", "rope_clearance", "break_angle", "sag"})
_HARMED_BY_TENSION = frozenset(
    {"safety_factor", "max_tension", "bending", "tread_pressure", "seating"}
)


class Layout(NamedTuple):
    """A line as rigged, the checks that it fails, and if so a lighter payload that passes."""

    rigged: Rigged
    pretension: float
    failed: list[Check]
    passing_load: float | None = None


class Trials:
    """`left` tells how much of the document's work the search has not yet spent."""

    def __init__(
        self,
        line: Skyline,
        states: Sequence[State],
        wanted: SupportSearch,
        left: Callable[[], float],
    ) -> None:
        self.left = left
        self.line, self.states, self.wanted = line, states, wanted
        steps = line.size / wanted.spacing
        self._stride = ceil(steps / _FINE_PLACES)
        self._every = open_places(line, wanted)
        self._coarse = open_places(line, wanted, ceil(steps / _COARSE_PLACES))
        self._failed: set[tuple[Tower, ...]] = set()
        #: Whether the fine grid has every place that was asked for.
        self.is_whole = self._stride == 1

    def is_least(self, towers: Sequence[Tower]) -> bool:
        """Whether every height that is open to choice is the least that may be built."""
        wanted, (ground, _) = self.wanted, self.line.require_ground("Finding supports")
        chosen = [(towers[0], wanted.end_a), (towers[-1], wanted.end_b)]
        chosen += [(tower, wanted.heights) for tower in towers if tower.is_found]
        return all(
            tower.y - ground.level(tower.x) <= heights.least + 1e-9 * self.line.size
            for tower, heights in chosen
            if heights
        )

    def fine(self) -> Finder:
        return self._finder(
            self.line, open_places(self.line, self.wanted, self._stride), _FINE_HEIGHTS
        )

    def coarse(self, line: Skyline) -> Finder:
        return self._finder(line, self._coarse, _COARSE_HEIGHTS)

    def around(self, line: Skyline, towers: Sequence[Tower]) -> Finder:
        """Every height, at the places close to the supports of a layout."""
        every, steps = self._every, {0, 1, -1, 2, -2, self._stride // 2, -self._stride // 2}
        slots = [bisect_left(every, tower.x) for tower in towers if tower.is_found]
        own = {tower.x for tower in towers if tower.is_found}
        near = {every[slot + n] for slot in slots for n in steps if 0 <= slot + n < len(every)}
        return self._finder(line, sorted(own | near), _FINE_HEIGHTS)

    def _finder(self, line: Skyline, places: Sequence[float], most_heights: int) -> Finder:
        lines = [line, *(line.in_weather(state) for state in self.states)]
        return Finder(Site(line, self.wanted, places, most_heights), _extremes(lines))

    def passing(self, finder: Finder, towers: list[Tower], window: Window) -> Layout | None:
        """Bisects the pretension by which way the exact checks fail, starting amid the window."""
        if tuple(towers) in self._failed:
            return None
        if len(self._failed) >= _PATIENCE and not finder.window(towers, NO_DOUBT):
            return None
        line, (low, high) = self.line.over(towers), window
        while True:
            pretension = round_within(low, high)
            layout = self.checked(line, pretension)
            codes = {check.code for check in layout.failed} if layout else _HELPED_BY_TENSION
            if not codes:
                return layout
            is_slack, is_taut = codes <= _HELPED_BY_TENSION, codes <= _HARMED_BY_TENSION
            low, high = (pretension, high) if is_slack else (low, pretension)
            if not (is_slack or is_taut) or high - low < _NARROWEST * high:
                self._failed.add(tuple(towers))
                return None

    def checked(
        self, line: Skyline, pretension: float, work: Budget | None = None
    ) -> Layout | None:
        """None if the rope has no steady shape. With `work`, it is solved as far as that goes."""
        spend(_EXACT_WORK_PER_SPAN * (len(line.spans) + 1) * (1 + len(self.states)))
        try:
            rigged = Rigged(line, pretensioned(line, pretension), self.states)
            if work:
                rigged.describe([], quiet, work)
            return Layout(rigged, pretension, [check for check in rigged.checks() if check.fails])
        except SkylineError:
            return None


def round_within(low: float, high: float) -> float:
    """The figure of fewest digits near the middle of a range, as a crew would set it."""
    middle = sqrt(max(low, high / 2) * high)
    figures = [to_digits(middle, digits) for digits in (2, 3, 4, 5)]
    return next(
        (each for each in figures if abs(each - middle) <= min((high - low) / 4, middle / 20)),
        figures[-1],
    )


def _extremes(lines: list[Skyline]) -> list[Skyline]:
    """The line as rigged, and the weathers that may govern. The exact check takes them all."""
    rigged = lines[0]
    tension = 0.6 * rigged.require_allowed_tension("Finding supports")

    def slackening(line: Skyline) -> float:
        """The strain that a span of a third of the line has to spare."""
        return line.growth - 1 - (line.rope.load * line.size / 3 / tension) ** 2 / 24

    measures: list[Callable[[Skyline], float]] = [
        slackening,
        lambda line: -slackening(line),
        lambda line: -line.growth,
        lambda line: line.rope.weight,
        lambda line: line.needed_height,
        lambda line: -(line.allowed_tension or 0.0),
    ]
    return list(dict.fromkeys([rigged, *(max(lines, key=measure) for measure in measures)]))

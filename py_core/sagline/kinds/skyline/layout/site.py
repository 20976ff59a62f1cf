"""The places where a support may stand, the heights that it may have, and the ground between."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from functools import cache
from math import ceil, floor, inf, log10
from typing import NamedTuple

from sagline.engine.ground import Ground
from sagline.kinds.skyline.model import Skyline, Tower
from sagline.numerics.work import spend

_EVEN_POINTS = 120
_MOST_CORNERS = 150
# A crest counts if it stands this part of the spacing above the ground at the grid's places.
_PROMINENCE = 0.03
# Among layouts of one total height, the one with the most even heights is taken.
_EVENNESS = 1e-5


class Heights(NamedTuple):
    least: float
    most: float


class SupportSearch(NamedTuple):
    """What may be built. An end without heights of its own stays as it is."""

    heights: Heights
    spacing: float
    height_step: float
    avoid: Sequence[tuple[float, float]]
    end_a: Heights | None
    end_b: Heights | None


class Place(NamedTuple):
    """The towers that may stand at one x, lowest first, and what each costs."""

    x: float
    towers: list[Tower]
    costs: list[float]
    is_fixed: bool


class Site:
    """`onward[i]` lists the places that a span from place i can reach with its chord clear."""

    def __init__(
        self, line: Skyline, search: SupportSearch, xs: Sequence[float], most_heights: int
    ) -> None:
        self.line, self.search, self._most_heights = line, search, most_heights
        self.ground, self.checked = line.require_ground("Finding supports")
        a, *fixed, b = line.towers
        inner = [self._place(tower, None) for tower in fixed]
        inner += [
            self._place(Tower(x, 0.0, is_found=True), search.heights, is_fixed=False) for x in xs
        ]
        inner.sort(key=lambda place: place.x)
        self.places = [self._place(a, search.end_a), *inner, self._place(b, search.end_b)]
        self._xs = self._ground_points()
        self._levels = [self.ground.level(x) for x in self._xs]
        self.between = cache(self._between)
        self.onward = [self._onward(index) for index in range(len(self.places))]

    def _between(self, start: float, end: float, most: int) -> list[tuple[float, float, bool]]:
        """Up to about `most` ground points in a span: (part of the run, elevation, is checked)."""
        first, last = bisect_right(self._xs, start), bisect_left(self._xs, end)
        step = max(ceil((last - first) / most), 1)
        low, high = self.checked
        run = end - start
        return [
            ((x - start) / run, level, low <= x <= high)
            for x, level in zip(
                self._xs[first:last:step], self._levels[first:last:step], strict=True
            )
        ]

    def _place(self, tower: Tower, heights: Heights | None, *, is_fixed: bool = True) -> Place:
        if heights is None:
            return Place(tower.x, [tower], [0.0], is_fixed)
        every = _steps(heights, self.search.height_step)
        if self.checked[0] <= tower.x <= self.checked[1]:
            # The carriage passes at the saddle's own height.
            needed = self.line.needed_height - 1e-9 * self.line.size
            every = [height for height in every if height >= needed] or every[-1:]
        count = min(len(every), self._most_heights)
        kept = [every[-1 - round(n * (len(every) - 1) / max(count - 1, 1))] for n in range(count)]
        kept.reverse()
        level = self.ground.level(tower.x)
        towers = [tower._replace(y=level + height) for height in kept]
        costs = [height * (1 + _EVENNESS * height / (heights.most or 1.0)) for height in kept]
        return Place(tower.x, towers, costs, is_fixed)

    def _ground_points(self) -> list[float]:
        start = max(self.ground.start, self.places[0].x)
        end = min(self.ground.end, self.places[-1].x)
        even = (start + (end - start) * n / _EVEN_POINTS for n in range(_EVEN_POINTS + 1))
        return sorted({*even, *self.checked, *self.ground.peaks(start, end, _MOST_CORNERS)})

    def _onward(self, index: int) -> list[int]:
        here, xs = self.places[index], self._xs
        top, needed = here.towers[-1].y, self.line.needed_height
        point, least_slope = bisect_right(xs, here.x), -inf
        found = []
        for other in range(index + 1, len(self.places)):
            there = self.places[other]
            while point < len(xs) and xs[point] < there.x:
                is_checked = self.checked[0] <= xs[point] <= self.checked[1]
                level = self._levels[point] + needed * is_checked
                least_slope = max(least_slope, (level - top) / (xs[point] - here.x))
                point += 1
            run = there.x - here.x
            is_apart = run >= self.search.spacing * (1 - 1e-9) or here.is_fixed or there.is_fixed
            if is_apart and there.towers[-1].y - top >= least_slope * run:
                found.append(other)
            if there.is_fixed:
                break
        spend(len(self.places) + len(xs) / 2)
        return found


def _steps(heights: Heights, step: float) -> list[float]:
    count = ceil((heights.most - heights.least) / step - 1e-9)
    return [*(heights.least + n * step for n in range(count)), heights.most]


def open_places(line: Skyline, search: SupportSearch, stride: int = 1) -> list[float]:
    """Every `stride`th place of the grid that starts at A, and the crests between those."""
    ground, _ = line.require_ground("Finding supports")
    a, b, spacing = line.towers[0].x, line.towers[-1].x, search.spacing * stride
    grid = [_tidy(a + spacing * n, spacing, 9) for n in range(floor(line.size / spacing) + 1)]
    crests = [_crest(ground, x, min(x + spacing, b)) for x in grid]
    room = search.spacing * (0.5 - 1e-9)
    return sorted(
        x
        for x in (*grid, *crests)
        if x is not None
        and ground.start <= x <= ground.end
        and all(abs(x - tower.x) >= room for tower in line.towers)
        and not any(start < x < end for start, end in search.avoid)
    )


def _crest(ground: Ground, start: float, end: float) -> float | None:
    """The point between two places that stands highest above the straight line between them."""
    if not ground.inside(start, end):
        return None
    gap, x = ground.least_gap_to_line(start, ground.level(start), end, ground.level(end))
    x = _tidy(x, end - start, 3)
    return x if -gap > _PROMINENCE * (end - start) and start < x < end else None


def _tidy(x: float, size: float, digits: int) -> float:
    """Rounded to so many digits of a size, as one would type it."""
    return round(x, digits - floor(log10(size)))

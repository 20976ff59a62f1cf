"""The ground, and the least gap between it and a curve above it."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Sequence
from functools import cached_property, lru_cache
from heapq import heappop, heappush
from math import inf

from sagline.engine.pieces import Piece
from sagline.numerics.work import spend

#: A support within this share of the span from a sloping bed stands on it.
ON_THE_BED = 1e-11

Floats = tuple[float, ...]
# Given (start, end, slope): the point (x, y) of a curve in that range where y - slope * x is least.
Lowest = Callable[[float, float, float], tuple[float, float]]


class Ground:
    """Straight pieces between points in order of x. Two points at one x make a cliff.

    Past its ends it runs on at `slope`. So one point makes a plane bed, at the height `y` there,
    which is the only ground that a cable can lie on. `friction` is Coulomb's coefficient.
    """

    def __init__(
        self, points: Sequence[Sequence[float]], slope: float = 0.0, friction: float = 0.0
    ) -> None:
        self.xs = tuple([point[0] for point in points])
        self.ys = tuple([point[1] for point in points])
        self.start, self.end = self.xs[0], self.xs[-1]
        self.y, self.slope, self.friction = self.ys[0], slope, friction

    @classmethod
    def bed(cls, y: float, slope: float = 0.0, friction: float = 0.0) -> "Ground":
        return cls([(0.0, y)], slope, friction)

    def height(self, x: float) -> float | None:
        """The elevation at x, which at a cliff is that of its top; None off the profile."""
        return self.level(x) if self.start <= x <= self.end else None

    def level(self, x: float) -> float:
        """The elevation at x, on the profile or past it."""
        xs, ys = self.xs, self.ys
        if len(xs) == 1:
            return self.y + self.slope * (x - self.start)
        if not self.start <= x <= self.end:
            end = self.start if x < self.start else self.end
            return self.level(end) + self.slope * (x - end)
        index = bisect_left(xs, x)
        if xs[index] == x:
            return max(ys[index : bisect_right(xs, x)])
        part = (x - xs[index - 1]) / (xs[index] - xs[index - 1])
        return ys[index - 1] + part * (ys[index] - ys[index - 1])

    def inside(self, start: float, end: float) -> range:
        """The indices of the points strictly between two positions."""
        return range(bisect_right(self.xs, start), bisect_left(self.xs, end))

    def clearance(
        self, pieces: Sequence[Piece], start: float = -inf, end: float = inf, enough: float = inf
    ) -> tuple[float, float]:
        """A cable's least height above the ground in a range, and the first x where it has that."""
        gaps = [(inf, start)]
        for piece in pieces:
            left, right = sorted((piece.start.x, piece.end.x))
            left, right = max(left, start), min(right, end)
            for low, high in ((left, min(right, self.start)), (max(left, self.end), right)):
                if low <= high:
                    x, y = piece.lowest(low, high, self.slope)
                    gaps.append((y - self.level(x), x))
            if left <= right and left < self.end and self.start < min(right, self.end):
                gaps.append(self.least_gap(left, right, piece.lowest, enough))
        return min(gaps)

    def least_gap(
        self, start: float, end: float, lowest: Lowest, enough: float = inf
    ) -> tuple[float, float]:
        """The least height of a curve above the ground between two positions, and its x.

        Runs of 2, 4, 8... pieces are each capped by a straight line, and only the run whose cap
        comes nearest to the curve is opened, so that a query seldom sees more than a few points.
        A height over `enough` may be given too low, but still over it.
        """
        xs, ys, humps = self.xs, self.ys, self._humps
        last = len(xs) - 1
        first_piece = min(max(bisect_left(xs, start) - 1, 0), last - 1)
        last_piece = max(min(bisect_right(xs, end), last) - 1, first_piece)
        level = (first_piece ^ last_piece).bit_length()
        runs: tuple[int, ...] = (first_piece >> level,)
        queue: list[tuple[float, int, int, float]] = []
        while True:
            for run in runs:
                first = run << level
                if first >= last:
                    continue
                final = min(first + (1 << level), last)
                low, high = max(xs[first], start), min(xs[final], end)
                if low <= high:
                    base, slope = _chord(xs, ys, first, final)
                    spend(6)
                    x, y = lowest(low, high, slope)
                    gap = y - base - slope * (x - xs[first]) - humps[level][run]
                    heappush(queue, (gap, level, run, x))
            if not queue:
                return inf, start
            gap, level, run, x = heappop(queue)
            if level == 0 or gap > enough:
                return gap, x
            level, runs = level - 1, (2 * run, 2 * run + 1)

    def least_gap_to_line(
        self, start: float, y_start: float, end: float, y_end: float
    ) -> tuple[float, float]:
        own_slope = (y_end - y_start) / (end - start) if end > start else 0.0

        def lowest(low: float, high: float, slope: float) -> tuple[float, float]:
            x = low if own_slope > slope else high
            return x, y_start + own_slope * (x - start)

        return self.least_gap(start, end, lowest)

    def outline(self, start: float, end: float, most: int = 2_000) -> list[list[float]]:
        """A range of it to draw: every point, or else the `most` that stand out highest."""
        inside = self.inside(start, end)
        if len(inside) <= most:
            inner = [[self.xs[index], self.ys[index]] for index in inside]
        else:
            inner = [[x, self.level(x)] for x in self.peaks(start, end, most)]
        return [[start, self.level(start)], *inner, [end, self.level(end)]]

    def peaks(self, start: float, end: float, most: int) -> list[float]:
        """The positions of the points in a range, or of the `most` that stand out highest."""
        indices = self.inside(start, end)
        if len(indices) <= most:
            return sorted({self.xs[index] for index in indices})
        xs, ys = self.xs, self.ys
        found = set()
        for part in range(most):
            run = indices[part * len(indices) // most : (part + 1) * len(indices) // most]
            _, slope = _chord(xs, ys, max(run[0] - 1, 0), min(run[-1] + 1, len(xs) - 1))
            found.add(max((ys[index] - slope * xs[index], xs[index]) for index in run)[1])
        return sorted(found)

    @cached_property
    def _humps(self) -> list[list[float]]:
        return _humps_of(self.xs, self.ys)


def _chord(xs: Floats, ys: Floats, first: int, final: int) -> tuple[float, float]:
    """The elevation at the first point and the slope of the line to the final one."""
    run = xs[final] - xs[first]
    if run == 0:
        return max(ys[first], ys[final]), 0.0
    return ys[first], (ys[final] - ys[first]) / run


@lru_cache(maxsize=1)  # A line is edited many times over the same ground.
def _humps_of(xs: Floats, ys: Floats) -> list[list[float]]:
    """For each size of run, a bound on how far the ground rises above each run's chord."""
    last = len(xs) - 1
    humps = [[0.0] * last]
    half = 1
    while len(halves := humps[-1]) > 1:
        wholes = []
        for run in range(0, len(halves) - 1, 2):
            first = run * half
            base, slope = _chord(xs, ys, first, min(first + 2 * half, last))
            bulge = ys[first + half] - base - slope * (xs[first + half] - xs[first])
            wholes.append(max(halves[run], halves[run + 1]) + max(bulge, 0.0))
        humps.append(wholes + halves[2 * len(wholes) :])
        half *= 2
    return humps

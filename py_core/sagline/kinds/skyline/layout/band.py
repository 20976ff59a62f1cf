"""The layouts that pass by the estimates at some tension in a narrow band, cheapest first.

A limit that a tauter rope helps is judged at the top of the band, and one that a slacker rope
helps at its bottom. Dynamic programming from B then gives a lower bound on the cost from any saddle
onward. With that bound, A* (Hart, Nilsson and Raphael) extends layouts from A span by span, and
narrows the range of tensions that suits all their spans and saddles at once.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from heapq import heappop, heappush
from itertools import count
from math import atan, hypot, inf, pi, radians
from typing import NamedTuple

from sagline.kinds.skyline.layout.estimate import Case, Estimates, Span
from sagline.kinds.skyline.layout.site import Site
from sagline.kinds.skyline.model import Tower
from sagline.numerics.work import spend


class Doubt(NamedTuple):
    """How far an estimate may fail while the exact check passes: two ratios, and two angles."""

    clearance: float = 0.004
    strength: float = 0.004
    sharpness: float = radians(0.08)
    seating: float = radians(0.02)


# The lower bound reads each span at one slope and on fewer points, so it doubts more.
_ROUGH_DEPTH = 0.96
_ROUGH_STRENGTH = 0.02
_ANGLE_BIN = radians(0.25)
# A layout's start is dropped once this many cheaper ones have served its tensions over the same
# span. One would do if the estimates were exact.
_RIVALS = 3

#: A place, and which of its towers.
Node = tuple[int, int]


class _Ways(NamedTuple):
    """The spans onward from a saddle in order of their `angles`, and the cost to B by each."""

    angles: list[float]
    costs: list[float]
    nodes: list[Node]
    widest_sag: float


class _Start(NamedTuple):
    """A layout from A as far as its last node. `low` and `high` are parts of the band."""

    nodes: tuple[Node, ...]
    cost: float
    low: float
    high: float
    last_span: list[tuple[Span, Span]]


class Band:
    """`too_low` is shared by all bands: for two places, a tension at which no span clears."""

    def __init__(
        self,
        site: Site,
        estimates: Estimates,
        low: float,
        high: float,
        too_low: dict[tuple[int, int], float],
    ) -> None:
        self.site, self.estimates, self.low, self.high = site, estimates, low, high
        self._too_low = too_low
        self._slack, self._taut = estimates.cases(low), estimates.cases(high)
        self._last = len(site.places) - 1
        self._doubt = Doubt()
        self._has_hold_downs = any(place.towers[0].hold_down for place in site.places)
        lowest = min(place.towers[0].y for place in site.places)
        tension = estimates.empty_tension(self._slack[0], lowest)
        self._curvature = site.line.rope.weight / max(tension, 0.1 * low)
        self._possible: dict[tuple[int, int], bool] = {}
        self._reaches: dict[tuple[int, int], list[int]] = {}
        self._staircases: dict[tuple[int, int], tuple[list[int], float]] = {}
        self._ways: dict[tuple[int, int, int], _Ways] = {}
        #: The least cost onward from a place, by its tower and the bin of the angle of arrival.
        self._bounds: dict[tuple[int, int], dict[tuple[int, int], float]] = {}
        self._windows: dict[tuple[int, int], float] = {}
        self._spans: dict[tuple[Node, Node], list[tuple[Span, Span]]] = {}

    def next_places(self, place: int, to_add: int) -> list[int]:
        """The places after this one from which B may be reached with so many more supports."""
        if (place, to_add) not in self._reaches:
            found = self._reaches[place, to_add] = []
            spend(len(self.site.onward[place]))
            for other in self.site.onward[place]:
                left = to_add - (not self.site.places[other].is_fixed)
                if other == self._last:
                    if left == 0 and self._is_possible(place, other):
                        found.append(other)
                elif (
                    left >= 0 and self.next_places(other, left) and self._is_possible(place, other)
                ):
                    found.append(other)
        return self._reaches[place, to_add]

    def layouts(self, to_add: int, under: float) -> Iterator[tuple[float, list[Tower]]]:
        """Those that cost less than `under`, with their costs."""
        queue: list[tuple[float, int, _Start, Node, int, Iterator[tuple[float, Node]]]] = []
        served: dict[tuple[Node, Node, int], list[tuple[float, float]]] = {}
        order = count()

        def offer(start: _Start, left: int, ways: Iterator[tuple[float, Node]]) -> None:
            for cost, node in ways:
                heappush(queue, (start.cost + cost, next(order), start, node, left, ways))
                break

        if self.next_places(0, to_add):
            for index, cost in enumerate(self.site.places[0].costs):
                start = _Start(((0, index),), cost, 0.0, 1.0, [])
                offer(start, to_add, self._ranked(start, to_add))
        while queue and queue[0][0] < under:
            bound, _, start, node, left, ways = heappop(queue)
            spend(15)
            offer(start, left, ways)
            longer = self._extended(start, node)
            if longer is None:
                continue
            if node[0] == self._last:
                yield bound, [self._tower(each) for each in longer.nodes]
                continue
            rivals = served.setdefault((start.nodes[-1], node, left), [])
            if sum(low <= longer.low and longer.high <= high for low, high in rivals) < _RIVALS:
                rivals.append((longer.low, longer.high))
                left -= not self.site.places[node[0]].is_fixed
                offer(longer, left, self._ranked(longer, left))

    def _tower(self, node: Node) -> Tower:
        return self.site.places[node[0]].towers[node[1]]

    def _extended(self, start: _Start, node: Node) -> _Start | None:
        """Margins are all but linear in the logarithm of the tension across a band."""
        estimates, doubt, last = self.estimates, self._doubt, start.nodes[-1]
        a, b = self._tower(last), self._tower(node)
        if (last, node) not in self._spans:
            self._spans[last, node] = [
                (estimates.span(slack, a, b), estimates.span(taut, a, b))
                for slack, taut in zip(self._slack, self._taut, strict=True)
            ]
        spans = self._spans[last, node]
        margins = []
        for slack, taut in spans:
            margins.append((slack.clearance, taut.clearance, doubt.clearance))
            margins.append((slack.strength, taut.strength, doubt.strength))
        for before, after in zip(start.last_span, spans, strict=False):
            ends = (estimates.saddle(*pair, a) for pair in zip(before, after, strict=True))
            margins += zip(*ends, (doubt.sharpness, doubt.seating), strict=True)
        low, high = start.low, start.high
        for at_low, at_high, allowance in margins:
            at_low, at_high = at_low + allowance, at_high + allowance
            if at_low < 0 and at_high < 0:
                return None
            if at_low < 0:
                low = max(low, at_low / (at_low - at_high))
            elif at_high < 0:
                high = min(high, at_low / (at_low - at_high))
        cost = start.cost + self.site.places[node[0]].costs[node[1]]
        return _Start((*start.nodes, node), cost, low, high, spans) if low <= high else None

    def _ranked(self, start: _Start, to_add: int) -> Iterator[tuple[float, Node]]:
        """The next nodes that may suit a layout's start, by the least cost to B through each."""
        node = start.nodes[-1]
        ways = self._ways_from(*node, to_add)
        window = slice(None)
        if len(start.nodes) > 1:
            a, b = self._tower(start.nodes[-2]), self._tower(node)
            sag = self._staircase(start.nodes[-2][0], node[0])[1]
            window = self._window(node, ways, round(_arrival(a, b, sag) / _ANGLE_BIN), sag)
        ranked = sorted(zip(ways.costs[window], ways.nodes[window], strict=True))
        spend(3 + len(ranked) / 2)
        return iter(ranked)

    def _window(self, node: Node, ways: _Ways, arrival: int, sag: float) -> slice:
        """The ways on that keep the rope on a saddle, yet do not bend it too sharply."""
        estimates, doubt, place = self.estimates, self._doubt, self.site.places[node[0]]
        if (node[0], arrival) not in self._windows:
            spend(4 * len(self._taut))
            self._windows[node[0], arrival] = max(
                estimates.least_leaving(case, place.towers[-1], (arrival - 0.5) * _ANGLE_BIN)
                for case in self._taut
            )
        # The angles are those of the slackest rope, whose sag a taut one lacks a part of.
        straightening = (1 - self.low / self.high) * (sag + ways.widest_sag)
        least = self._windows[node[0], arrival] - straightening - doubt.sharpness
        most = (arrival + 0.5) * _ANGLE_BIN - estimates.least_break + 2 * doubt.seating
        last = len(ways.angles) if place.towers[0].hold_down else bisect_right(ways.angles, most)
        return slice(bisect_left(ways.angles, least), last)

    def _ways_from(self, place: int, index: int, to_add: int) -> _Ways:
        if (place, index, to_add) in self._ways:
            return self._ways[place, index, to_add]
        here, found, widest, work = self._tower((place, index)), [], 0.0, 5.0
        y, steepest = here.y, self._steepest_leaving(place, here)
        for other in self.next_places(place, to_add):
            there = self.site.places[other]
            run, towers, costs = there.x - here.x, there.towers, there.costs
            work += 2
            if atan((towers[0].y - y) / run) - self._widest(place, other) > steepest:
                continue
            lowest, sag = self._staircase(place, other)
            left = to_add - (not there.is_fixed)
            bounds = self._bounds.setdefault((other, left), {})
            widest = max(widest, sag)
            for top in range(lowest[index], len(towers)):
                chord = atan((towers[top].y - y) / run)
                if chord - sag > steepest:
                    break
                key = top, round((chord + sag) / _ANGLE_BIN)
                if (rest := bounds.get(key)) is None:
                    rest = bounds[key] = self._least_cost((other, top), left, key[1])
                    work += 1
                if rest < inf:
                    found.append((chord - sag, costs[top] + rest, (other, top)))
            work += 0.3 * (len(towers) - lowest[index])
        spend(work + len(found))
        found.sort()
        ways = _Ways([w[0] for w in found], [w[1] for w in found], [w[2] for w in found], widest)
        self._ways[place, index, to_add] = ways
        return ways

    def _steepest_leaving(self, place: int, tower: Tower) -> float:
        """The rope turns down at every saddle, so it leaves one below the line to it from A."""
        least_break, places = self.estimates.least_break, self.site.places
        if not place or least_break < 0 or self._has_hold_downs:
            return pi
        a = places[0].towers[0]
        return _arrival(a, tower, 1.1 * self._widest(0, place)) - least_break + self._doubt.seating

    def _least_cost(self, node: Node, to_add: int, arrival: int) -> float:
        if node[0] == self._last:
            return 0.0
        ways = self._ways_from(*node, to_add)
        if not ways.costs:
            return inf
        spend(2 + len(ways.costs) / 60)
        window = self._window(node, ways, arrival, self._widest(0, node[0]))
        return min(ways.costs[window], default=inf)

    def _widest(self, place: int, other: int) -> float:
        """A bound on the sag angle of any span between two places."""
        return self._curvature * (self.site.places[other].x - self.site.places[place].x) / 2

    def _is_possible(self, place: int, other: int) -> bool:
        """Whether a span may pass between the highest towers. Its kink is least at mid-span."""
        if self.high <= self._too_low.get((place, other), 0.0):
            return False
        if (place, other) not in self._possible:
            a, b = self.site.places[place].towers[-1], self.site.places[other].towers[-1]
            if not all(self._may_clear(case, a, b) for case in self._taut):
                self._too_low[place, other] = self.high
                return False
            self._possible[place, other] = all(self._may_hold(case, a, b) for case in self._slack)
        return self._possible[place, other]

    def _may_clear(self, case: Case, a: Tower, b: Tower) -> bool:
        estimates = self.estimates
        if not estimates.is_taut(case, a, b):
            return False
        return estimates.clears(case, a, b, _ROUGH_DEPTH**2)

    def _may_hold(self, case: Case, a: Tower, b: Tower) -> bool:
        estimates = self.estimates
        if not estimates.is_taut(case, a, b):
            return True
        return estimates.strength(case, a, b, estimates.at_middle(case, a, b)[1]) > -_ROUGH_STRENGTH

    def _staircase(self, place: int, other: int) -> tuple[list[int], float]:
        """For each tower here, the lowest one there that may clear; and the span's sag angle."""
        if (place, other) in self._staircases:
            return self._staircases[place, other]
        estimates = self.estimates
        here, there = self.site.places[place].towers, self.site.places[other].towers
        a, b = here[len(here) // 2], there[len(there) // 2]
        run, chord = b.x - a.x, hypot(b.x - a.x, b.y - a.y)
        y, rise = here[0].y, there[0].y - here[0].y
        depths = [
            (part, level, depth * _ROUGH_DEPTH)
            for case in self._taut
            if estimates.is_taut(case, a, b)
            for part, level, depth in estimates.depths(
                case, a, b, estimates.kinks(case, a, b)[0], 24
            )
            if y + rise * part - 1.5 * depth < level
        ]

        def clears(y: float, y_end: float) -> bool:
            rise = y_end - y
            # Over one run, the depth goes as a power of the chord between 1 and 1.5.
            factor = hypot(run, rise) / chord
            factor = min(factor, factor**1.5)
            for part, level, depth in depths:  # noqa: SIM110  Twice as fast as all().
                if y + rise * part - factor * depth < level:
                    return False
            return True

        lowest, top = [], len(there)
        for tower in here:
            while top and clears(tower.y, there[top - 1].y):
                top -= 1
            lowest.append(top)
        spend((len(here) + len(there)) * (1 + len(depths) / 12))
        sags = [
            estimates.sag_angle(case, a, b) for case in self._slack if estimates.is_taut(case, a, b)
        ]
        found = self._staircases[place, other] = lowest, min(sags, default=1.0)
        return found


def _arrival(a: Tower, b: Tower, sag: float) -> float:
    return atan((b.y - a.y) / (b.x - a.x)) + sag

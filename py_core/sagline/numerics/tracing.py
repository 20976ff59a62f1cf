"""Follow the curve on which all equations but one hold, and find where that one holds too."""

from collections.abc import Callable, Iterator, Sequence
from heapq import heappop, heappush
from itertools import count, pairwise
from math import dist, hypot
from typing import NamedTuple

from sagline.numerics.axes import FARTHEST, Axis
from sagline.numerics.linear import (
    Matrix,
    Vector,
    dot,
    free_direction,
    handedness,
    least_step,
    moved,
    weakest_row,
)
from sagline.numerics.newton import NOISE, Equations, jacobian, settle, updated
from sagline.numerics.roots import least_between

MOST_NODES = 80
MOST_SHORT_STEPS = 14
MOST_HALVINGS = 30
SHORTEST_STEP = 2e-4
#: A comb allows for a residual this steep, down to steps of FINEST_COMB.
STEEPEST = 3.0
FINEST_COMB = 0.04


class Node(NamedTuple):
    """A point of the curve, with the loose equation's residual and its rate along the tangent."""

    z: Vector
    value: float
    tangent: Vector
    rate: float
    slopes: Matrix


class Tracer:
    """`loose` numbers the equation that is left out. `on_root` is handed each likely root."""

    def __init__(
        self,
        f: Equations,
        loose: int,
        axes: Sequence[Axis],
        on_root: Callable[[Vector], None],
    ) -> None:
        self.f = f
        self.size = len(axes)
        self.loose = loose
        self.kept = [row for row in range(self.size) if row != loose]
        self.axes = axes
        self.on_root = on_root
        self._halvings = 0
        self._spare_halvings = 6 * MOST_HALVINGS
        self._at_edge = False
        self._roots: list[Vector] = []
        self.curves: list[list[Node]] = []

    def explore(self, seed: Vector) -> None:
        """Trace the curve that `seed` leads to, unless it has been traced."""
        landed = settle(self.f, seed, self.kept, 1e-3, patience=25)
        if landed is None or max(abs(landed[1][row]) for row in self.kept) > 1e-3:
            return
        if self._is_traced(landed[0]):
            return
        landed = settle(self.f, landed[0], self.kept, 1e-9, patience=25)
        if landed is None or max(abs(landed[1][row]) for row in self.kept) > 1e-8:
            return
        start = None if self._is_traced(landed[0]) else self._node(*landed, None)
        if start is None:
            return
        onward = list(self._walk(start))
        back = [] if onward[-1:] == [start] else list(self._walk(_reversed(start)))
        self.curves.append([*map(_reversed, reversed(back)), start, *onward])

    def comb(self, most_nodes: int) -> None:
        """Halve the steps within which a residual with corners could have been to 0 and back."""
        doubtful: list[tuple[float, int, Node, Node]] = []
        numbers = count()

        def note(a: Node, b: Node) -> None:
            length, clearance = dist(a.z, b.z), abs(a.value) + abs(b.value)
            is_in_reach = 1e3 * NOISE < clearance < STEEPEST * length
            if is_in_reach and length > FINEST_COMB and not self._is_beyond_turning(a):
                heappush(doubtful, ((clearance + 0.05) / length, next(numbers), a, b))

        for curve in self.curves:
            for a, b in pairwise(curve):
                note(a, b)
        for _ in range(most_nodes):
            if not doubtful:
                return
            _, _, a, b = heappop(doubtful)
            middle = self._middle(a, b)
            for start, end in ((a, middle), (middle, b)) if middle else ():
                crosses = start.value * end.value <= 0
                if not (crosses and any(_lies_between(start, end, z) for z in self._roots)):
                    self._halvings = 6
                    self._examine(start, end)
                note(start, end)

    def look_beside(self, root: Vector) -> None:
        """A root at the tip of a corner has a twin, too near for any ordinary step to part them."""
        residuals = self.f(root)
        start = None if residuals is None else self._node(root, residuals, None)
        for node in (start, _reversed(start)) if start else ():
            for length in (0.001, 0.004, 0.016, 0.05):
                ahead = self._step(node, length)
                if ahead is None:
                    break
                if length > 0.001 and node.value * ahead.value < -(NOISE**2):
                    self._halvings = 8
                    self._examine(node, ahead)
                node = ahead

    def nearest(self) -> Vector | None:
        """The point of all the curves at which the loose equation comes nearest to holding."""
        places = [(curve, index) for curve in self.curves for index in range(len(curve))]
        if not places:
            return None
        curve, index = min(places, key=lambda place: abs(place[0][place[1]].value))
        node = best = curve[index]

        def distance(step: float) -> float:
            nonlocal best
            near = self._step(node, step)
            if near is not None and abs(near.value) < abs(best.value):
                best = near
            return abs(near.value) if near else 2 * abs(node.value)

        before, after = curve[max(index - 1, 0)], curve[min(index + 1, len(curve) - 1)]
        least_between(distance, -dist(before.z, node.z), dist(node.z, after.z), 1e-4)
        settled = settle(self.f, best.z, self.kept, 1e-12)
        return settled[0] if settled else best.z

    def _is_traced(self, z: Vector) -> bool:
        for curve in self.curves:
            for a, b in pairwise(curve if len(curve) > 1 else curve * 2):
                chord, offset = moved(b.z, a.z, -1), moved(z, a.z, -1)
                squared = dot(chord, chord)
                share = min(max(dot(offset, chord) / squared, 0.0), 1.0) if squared else 0.0
                bow = 0.3 * hypot(*chord) * dist(a.tangent, b.tangent)
                if hypot(*moved(offset, chord, -share)) < 0.01 + bow:
                    return True
        return False

    def _node(self, z: Vector, residuals: Vector, heading: Vector | None) -> Node | None:
        slopes = jacobian(self.f, z, residuals)
        if slopes is None:
            return None
        kept = [slopes[row] for row in self.kept]
        tangent = free_direction(kept, self.size)
        if heading is not None and dot(tangent, heading) < 0:
            tangent = [-part for part in tangent]
        last_step = least_step(kept, [-residuals[row] for row in self.kept])
        value = residuals[self.loose] + dot(slopes[self.loose], last_step)
        z, size = moved(z, last_step), hypot(*last_step)
        # The sign of a small value must not hang on the error of that last, linear step.
        if size > 1e-13 and size * (size + 1e-5) > 0.01 * abs(value):
            settled = settle(self.f, z, self.kept, 1e-14, slopes, 6)
            z, value = (settled[0], settled[1][self.loose]) if settled else (z, value)
        return Node(z, value, tangent, dot(slopes[self.loose], tangent), slopes)

    def _step(self, node: Node, length: float, start: Vector | None = None) -> Node | None:
        """The curve's point `length` ahead of a node, sought across the node's tangent."""
        guess = z = start or moved(node.z, node.tangent, length)
        slopes, residuals = node.slopes, self.f(z)
        for _ in range(7):
            self._at_edge = residuals is None
            if residuals is None:
                return None
            rows = [*[slopes[row] for row in self.kept], node.tangent]
            step = least_step(rows, [*[-residuals[row] for row in self.kept], 0.0])
            size = hypot(*step)
            doubt = size * hypot(*slopes[self.loose])
            near = size < 1e-2 * min(abs(length), 1.0) and doubt < 0.3 * abs(residuals[self.loose])
            if (near or size < 1e-8) and max(abs(residuals[row]) for row in self.kept) < 0.02:
                return self._node(z, residuals, node.tangent)
            z = moved(z, step)
            if size == 0 or dist(z, guess) > 0.7 * abs(length):
                return None
            before, residuals = residuals, self.f(z)
            if residuals is not None:
                slopes = updated(slopes, step, before, residuals)
        return None

    def _walk(self, start: Node) -> Iterator[Node]:
        node, length, travelled, crawled = start, 0.7, 0.0, 0
        on_old_curve = False
        for _ in range(MOST_NODES):
            ahead, length = (None, 0.0) if self._is_flat(node) else self._advance(node, length)
            if ahead is None:
                if self._is_flat(node) or 0 < -node.value * node.rate < 0.1 * node.rate**2:
                    self._polish(node.z, None)
                return
            # Noise on a nearly flat residual would call for halving without end.
            self._halvings = max(min(MOST_HALVINGS, self._spare_halvings), 2)
            self._examine(node, ahead)
            stride = dist(node.z, ahead.z)
            node, travelled = ahead, travelled + stride
            crawled = crawled + 1 if stride < 0.03 else 0
            yield node
            if self._is_out(node) or crawled > MOST_SHORT_STEPS:
                if node.value * node.rate < 0 and abs(node.value) < 1e-3:
                    self._polish(node.z, None)
                return
            was_on_old_curve, on_old_curve = on_old_curve, self._is_traced(node.z)
            if was_on_old_curve and on_old_curve and stride > 0.3:
                return
            gap = dist(node.z, start.z)
            if gap < min(1.5 * length, travelled / 4) and dot(node.tangent, start.tangent) > 0.7:
                lapped = self._step(node, dot(moved(start.z, node.z, -1), node.tangent))
                if lapped and dist(lapped.z, start.z) < 0.1 * gap + 1e-3:
                    self._examine(node, start)
                    yield start
                    return

    def _advance(self, node: Node, length: float) -> tuple[Node | None, float]:
        """The next node, at most `length` on, and the length to try after it."""
        growth = 2.5
        if not self._is_beyond_turning(node):
            # A corner of the residual could hide a pair of roots within a long step.
            length = min(length, 0.4 if abs(node.value) < 0.01 else 1.2)
        elif abs(node.value) < 1 and not self._is_far(node):
            length = min(length, 3.0)
        while length >= SHORTEST_STEP:
            ahead = self._step(node, length)
            if ahead:
                turn = dist(node.tangent, ahead.tangent)
                # A change of hand over a long step means a jump to another branch.
                if length < 0.02 or (turn < 0.6 and self._hand(node) == self._hand(ahead)):
                    if turn > 0.6:
                        return ahead, 0.05
                    return ahead, min(length * min(0.35 / (turn + 1e-9), growth), 8.0)
            elif self._at_edge and length < 0.3 and abs(node.value) > 30 * length * abs(node.rate):
                return None, 0.0
            length, growth = length / 2.5, 1.3
        return self._round_corner(node), 0.05

    def _is_flat(self, node: Node) -> bool:
        """Whether the kept equations hold over a whole surface here, leaving no one way on."""
        return weakest_row([node.slopes[row] for row in self.kept])[1] < 1e-7

    def _is_out(self, node: Node) -> bool:
        return (abs(node.value) < NOISE / 100 and self._is_far(node)) or any(
            axis.ends_search(z, heading, node.value, node.rate)
            for axis, z, heading in zip(self.axes, node.z, node.tangent, strict=True)
            if abs(heading) > 0.05 or abs(z) >= FARTHEST
        )

    def _is_beyond_turning(self, node: Node) -> bool:
        return any(not a.start - 1 < z < a.end + 1 for a, z in zip(self.axes, node.z, strict=True))

    def _is_far(self, node: Node) -> bool:
        return any(not axis.low < z < axis.high for axis, z in zip(self.axes, node.z, strict=True))

    def _hand(self, node: Node) -> int:
        return handedness([*[node.slopes[row] for row in self.kept], node.tangent])

    def _round_corner(self, node: Node) -> Node | None:
        """Past a sharp corner the curve goes on with the same hand."""
        z = moved(node.z, node.tangent, 4 * SHORTEST_STEP)
        residuals = self.f(z)
        beyond = None if residuals is None else self._node(z, residuals, None)
        if beyond is None or dist(beyond.z, node.z) > 0.05:
            return None
        if self._hand(beyond) != self._hand(node):
            beyond = _reversed(beyond)
        return self._step(beyond, 0.01) if dist(beyond.tangent, node.tangent) > 0.1 else None

    def _examine(self, a: Node, b: Node) -> None:
        """Look for roots between two nodes, halving until the loose residual is plain to see."""
        length = dist(a.z, b.z)
        nearest = min(a, b, key=lambda node: abs(node.value))
        if abs(nearest.value) < NOISE or length < 1e-7 or self._halvings <= 0:
            if abs(nearest.value) < 1e-6:
                self._polish(nearest.z, None)
            if (
                max(abs(a.value), abs(b.value)) < 1e3 * NOISE
                or length < 1e-3
                or self._halvings <= 0
            ):
                return
        mean = (b.value - a.value) / length
        steady = all(
            0.2 * mean * mean <= rate * mean <= 3 * mean * mean for rate in (a.rate, b.rate)
        )
        if a.value * b.value > 0:
            bulge = 0.5 * length * max(abs(a.rate - mean), abs(b.rate - mean))
            rates = [rate * mean for rate in (a.rate, b.rate)]
            if bulge < abs(nearest.value) or (min(rates) >= 0 and max(rates) <= 3 * mean * mean):
                return
        elif steady:
            share = a.value / (a.value - b.value)
            guess = _between(a, b, share)
            root = self._polish(guess, nearest.slopes)
            if root is not None and _lies_between(a, b, root):
                return
        self._halvings -= 1
        self._spare_halvings -= 1
        middle = self._middle(a, b)
        if middle is None:
            self._polish(nearest.z, None)
        else:
            self._examine(a, middle)
            self._examine(middle, b)

    def _middle(self, a: Node, b: Node) -> Node | None:
        length, guess = dist(a.z, b.z), _between(a, b, 0.5)
        chord = [part / length for part in moved(b.z, a.z, -1)]
        return self._step(a._replace(tangent=chord), length / 2, guess) or self._step(
            b._replace(tangent=chord), length, guess
        )

    def _polish(self, z: Vector, slopes: Matrix | None) -> Vector | None:
        settled = settle(self.f, z, range(self.size), 1e-14, slopes)
        if settled is None or hypot(*settled[1]) > 1e-6:
            return None
        self.on_root(settled[0])
        self._roots.append(settled[0])
        return settled[0] if hypot(*settled[1]) < 10 * NOISE else None


def _reversed(node: Node) -> Node:
    return node._replace(tangent=[-part for part in node.tangent], rate=-node.rate)


def _lies_between(a: Node, b: Node, z: Vector) -> bool:
    """Whether z is in the ball that has the step from a to b as its diameter."""
    return dot(moved(z, a.z, -1), moved(z, b.z, -1)) <= 1e-4 * dist(a.z, b.z) ** 2


def _between(a: Node, b: Node, share: float) -> Vector:
    """The cubic through two nodes along their tangents."""
    length, rest = dist(a.z, b.z), 1 - share
    point = moved(a.z, moved(b.z, a.z, -1), share * share * (3 - 2 * share))
    point = moved(point, a.tangent, length * share * rest * rest)
    return moved(point, b.tangent, -length * share * share * rest)

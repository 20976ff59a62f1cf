"""Single steps of pseudo-arclength continuation (Keller's method).

n - 1 equations F(z) = 0 in n unknowns hold on a curve. From a node z0 with the unit tangent t, a
step of length ds predicts z0 + ds t, and corrects that until

    F(z) = 0,    t . (z - z0) = ds.

The second equation lets a step pass a fold, where any one unknown would turn back. The corrector
keeps the node's Jacobian up by Broyden's rule, and is not damped: a step that is hard to correct
may have left for another branch, and is better tried again shorter.
"""

from collections.abc import Sequence
from math import dist, hypot
from typing import NamedTuple

from sagline.numerics.linear import (
    Matrix,
    Vector,
    dot,
    free_direction,
    handedness,
    least_step,
    moved,
)
from sagline.numerics.newton import (
    Equations,
    Step,
    System,
    damped_newton,
    jacobian,
    settle,
    updated,
)
from sagline.numerics.search.axes import Axis

#: A curve that allows no longer step than this has a corner or an end.
SHORTEST_STEP = 2e-4
MOST_CORRECTIONS = 7
#: The corrector is done when its next move is under this share of the step, and could change the
#: released residual by no more than SIGN_MARGIN of itself; or when that move is under CONVERGED.
CORRECTION_SHARE, SIGN_MARGIN, CONVERGED = 1e-2, 0.3, 1e-8
#: A short move proves nothing where the Jacobian is steep, unless the residuals are under this.
ON_CURVE = 0.02
#: A corrector that strays by this share of the step has left for another branch.
MOST_STRAY = 0.7
#: The relative error of a Jacobian by finite differences.
SLOPE_ERROR = 1e-5
#: A residual is solved to rounding when it is under this.
EXACT = 1e-14
#: A corner lies within this distance, turns the tangent by this much, and is left by this step.
CORNER_REACH, CORNER_TURN, CORNER_STEP = 0.05, 0.1, 0.01


class Node(NamedTuple):
    """A point of the curve, with the released residual and its rate along the tangent."""

    z: Vector
    value: float
    tangent: Vector
    rate: float
    slopes: Matrix

    def reversed(self) -> "Node":
        return self._replace(tangent=[-part for part in self.tangent], rate=-self.rate)


class PredictorCorrector:
    """`released` numbers the equation that is left out, and `kept` the others."""

    def __init__(self, f: Equations, released: int, axes: Sequence[Axis]) -> None:
        self.f = f
        self.size = len(axes)
        self.released = released
        self.kept = [row for row in range(self.size) if row != released]
        self.axes = axes
        #: Whether the last step came to a place where the equations have no value.
        self.at_edge = False

    def node(self, z: Vector, residuals: Vector, heading: Vector | None) -> Node | None:
        """The node one Newton step from z. Its tangent is the null vector of the kept rows."""
        slopes = jacobian(self.f, z, residuals)
        if slopes is None:
            return None
        kept = [slopes[row] for row in self.kept]
        tangent = free_direction(kept, self.size)
        if heading is not None and dot(tangent, heading) < 0:
            tangent = [-part for part in tangent]
        last_step = least_step(kept, [-residuals[row] for row in self.kept])
        value = residuals[self.released] + dot(slopes[self.released], last_step)
        z, size = moved(z, last_step), hypot(*last_step)
        # The sign of a small value must not hang on the error of that last, linear step.
        if size > 10 * EXACT and size * (size + SLOPE_ERROR) > CORRECTION_SHARE * abs(value):
            settled = settle(self.f, z, self.kept, EXACT, slopes, MOST_CORRECTIONS - 1)
            z, value = (settled[0], settled[1][self.released]) if settled else (z, value)
        return Node(z, value, tangent, dot(slopes[self.released], tangent), slopes)

    def step(self, node: Node, length: float, start: Vector | None = None) -> Node | None:
        """The curve's point `length` ahead of a node. `start` is a better prediction of it."""
        predicted = start or moved(node.z, node.tangent, length)
        residuals = self.f(predicted)
        self.at_edge = residuals is None
        if residuals is None:
            return None
        corrector = _Corrector(self, node.tangent, predicted, abs(length))
        z, residuals, _ = damped_newton(
            corrector, (predicted, residuals, node.slopes), MOST_CORRECTIONS
        )
        return self.node(z, residuals, node.tangent) if corrector.is_on_curve else None

    def middle(self, a: Node, b: Node) -> Node | None:
        length, guess = dist(a.z, b.z), between(a, b, 0.5)
        chord = [part / length for part in moved(b.z, a.z, -1)]
        return self.step(a._replace(tangent=chord), length / 2, guess) or self.step(
            b._replace(tangent=chord), length, guess
        )

    def orientation(self, node: Node) -> int:
        """The sign of det [dF/dz; t], which stays the same along one branch, through folds too."""
        return handedness([*[node.slopes[row] for row in self.kept], node.tangent])

    def recentred(self, node: Node) -> Node | None:
        """The node put exactly on its curve, or None if it is there.

        A long step is corrected only to a share of its length. At a tight fold, that can leave its
        end too far off for any of the short steps that the fold needs.
        """
        settled = settle(self.f, node.z, self.kept, CONVERGED, None, MOST_CORRECTIONS)
        if settled is None or max(abs(settled[1][row]) for row in self.kept) > CONVERGED:
            return None
        is_off = SHORTEST_STEP < dist(settled[0], node.z) < CORNER_REACH
        return self.node(*settled, node.tangent) if is_off else None

    def round_corner(self, node: Node) -> Node | None:
        """A node past a corner, where the tangent jumps and only orientation tells the way on."""
        z = moved(node.z, node.tangent, 4 * SHORTEST_STEP)
        residuals = self.f(z)
        beyond = None if residuals is None else self.node(z, residuals, None)
        if beyond is None or dist(beyond.z, node.z) > CORNER_REACH:
            return None
        if self.orientation(beyond) != self.orientation(node):
            beyond = beyond.reversed()
        is_corner = dist(beyond.tangent, node.tangent) > CORNER_TURN
        return self.step(beyond, CORNER_STEP) if is_corner else None


#: A point, its residuals and its Jacobian.
_Trial = tuple[Vector, Vector, Matrix]


class _Corrector(System[_Trial]):
    """Newton's steps square to the tangent. Each is taken whole, or the correction fails."""

    most_tries = 1

    def __init__(
        self, curve: PredictorCorrector, tangent: Vector, predicted: Vector, length: float
    ) -> None:
        self.curve, self.tangent, self.predicted, self.length = curve, tangent, predicted, length
        self.is_on_curve = False

    def step(self, state: _Trial) -> Step[_Trial] | None:
        (_, residuals, slopes), kept, released = state, self.curve.kept, self.curve.released
        rows = [*[slopes[row] for row in kept], self.tangent]
        step = least_step(rows, [*[-residuals[row] for row in kept], 0.0])
        size = hypot(*step)
        is_near = size < CONVERGED or (
            size < CORRECTION_SHARE * min(self.length, 1.0)
            and size * hypot(*slopes[released]) < SIGN_MARGIN * abs(residuals[released])
        )
        self.is_on_curve = is_near and max(abs(residuals[row]) for row in kept) < ON_CURVE
        return None if self.is_on_curve or size == 0 else (state, step, 1.0)

    def moved(self, state: _Trial, step: Sequence[float], share: float) -> _Trial | None:
        z = moved(state[0], step)
        if dist(z, self.predicted) > MOST_STRAY * self.length:
            return None
        residuals = self.curve.f(z)
        self.curve.at_edge = residuals is None
        return (
            None
            if residuals is None
            else (z, residuals, updated(state[2], [*step], state[1], residuals))
        )


def between(a: Node, b: Node, share: float) -> Vector:
    """Hermite's cubic through two nodes along their tangents."""
    length, rest = dist(a.z, b.z), 1 - share
    point = moved(a.z, moved(b.z, a.z, -1), share * share * (3 - 2 * share))
    point = moved(point, a.tangent, length * share * rest * rest)
    return moved(point, b.tangent, -length * share * share * rest)

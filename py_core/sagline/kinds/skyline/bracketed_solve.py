"""The carriage's position by nested brackets: slower than Newton's method, but with no guess."""

from functools import cache
from math import exp, inf, log

from sagline.kinds.skyline.equilibrium import refine
from sagline.kinds.skyline.failures import UnsteadyError
from sagline.kinds.skyline.model import Skyline
from sagline.kinds.skyline.position import Position, imbalance, position_with, rope_length
from sagline.kinds.skyline.still_air import Guess
from sagline.kinds.skyline.unloaded_spans import UnloadedSpan
from sagline.numerics.roots import Follower, NoRootError, root_of_rising
from sagline.numerics.work import spend

#: Beyond these kinks the rope leaves the carriage straight up, and a sharper one gains nothing.
_SHARPEST, _SHARPEST_ON_TOWER = 1e14, 1e4


def bracketed_solve(line: Skyline, length: float, load: float, index: int, x: float) -> Position:
    """The position with the carriage at x in the span `index`, or an UnsteadyError."""
    search = _Search(line, length, load, index, x)
    # A clamp's position is quick to find, and is mostly near enough to a rolling carriage's.
    for rolling in (False, True) if line.carriage.toward else (False,):
        try:
            guess = search.guess(rolling)
        except (ArithmeticError, ValueError):
            continue
        if guess and (position := refine(line, length, load, index, x, guess, trusted=rolling)):
            return position
    raise UnsteadyError(line, load, index, x, search.overrun)


class _Search:
    """The kink that uses up the rope, around the forces that balance the carriage at each kink.

    `overrun` is the unloaded span, if any, that the rope would run into before it is used up.
    """

    def __init__(self, line: Skyline, length: float, load: float, index: int, x: float) -> None:
        self.line, self.length, self.load, self.index, self.x = line, length, load, index, x
        self.span = line.spans[index]
        self.overrun: UnloadedSpan | None = None
        self._size, self._ratio = Follower(), Follower()

    def guess(self, rolling: bool) -> Guess | None:
        line = self.line
        rolls_on_tower = rolling and not self.span.x < self.x < self.span.x_end
        sharpest = log(_SHARPEST_ON_TOWER if rolls_on_tower else _SHARPEST)

        def excess_rope(size: float) -> float:
            position = self._balanced(exp(min(size, sharpest)), rolling)
            heads = position.head_left, position.head_right
            for side, head in zip(line.sides[self.index], heads, strict=True):
                if head <= side.least_head:
                    self.overrun = side.weakest
                    return inf
            excess = log(rope_length(line, position) / self.length)
            if size > sharpest and excess < 0:
                raise NoRootError("no kink uses up the rope")
            return excess

        size = root_of_rising(excess_rope, log(0.25), 0.5, 1e-10)
        if excess_rope(size + 1e-7) == inf:
            return None
        self.overrun = None
        position = self._balanced(exp(size), rolling)
        return position.h_left, position.h_right, position.kink, position.swing

    def _balanced(self, kink: float, rolling: bool) -> Position:
        line, load = self.line, self.load
        weight = load + line.rope.weight * self.span.run / 2
        # The rope swings out along its load, near enough for a guess.
        swing = kink * (line.side_force + line.rope.side * self.span.run / 2) / weight

        @cache
        def with_forces(size: float, ratio: float) -> Position:
            spend(40)
            forces = exp(size), exp(size + ratio)
            return position_with(line, load, self.index, self.x, forces, kink, swing)

        def lifted(ratio: float) -> Position:
            def excess_lift(size: float) -> float:
                position = with_forces(size, ratio)
                if rolling:
                    return imbalance(line, position)[1]
                return position.v_left + position.v_right - load

            start = log(weight / kink) - max(ratio, 0.0)
            size = self._size.root(lambda size: round(excess_lift(size) / weight, 11), start, 1.0)
            return with_forces(size, ratio)

        def excess_right(ratio: float) -> float:
            position = lifted(ratio)
            return round(log(position.tension_right / position.tension_left), 11)

        return lifted(self._ratio.root(excess_right, 0.0, 1.0) if rolling else 0.0)

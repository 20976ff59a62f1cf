"""The equilibrium of the carriage at one place, on a rope of known unstretched length.

The unknowns are the horizontal forces on its two sides, the kink and the swing. The equations say
that the carriage is in balance upward and across, that the rope is used up, and that either the two
horizontal forces (a clamp) or the two tensions (a rolling carriage) are equal. In still air the
swing is 0, and `still_air` solves the other three six times as fast.
"""

from math import exp, hypot, log

from sagline.kinds.skyline.model import Skyline
from sagline.kinds.skyline.position import Position, imbalance, position_with, rope_length
from sagline.kinds.skyline.still_air import Guess, in_still_air
from sagline.numerics.linear import solve_linear
from sagline.numerics.newton import Broyden
from sagline.numerics.work import spend

_GOAL, _ACCEPTED = 1e-13, 1e-9
_MOST_STEPS = 50


def refine(
    line: Skyline,
    length: float,
    load: float,
    index: int,
    x: float,
    guess: Guess,
    trusted: bool = False,
) -> Position | None:
    """Newton's method from a guess. None unless it converges.

    A position on a branch where the load path has turned back on itself counts only if the guess
    is `trusted`.
    """
    try:
        if line.is_calm:
            found = in_still_air(line, length, load, index, x, guess, trusted)
            # Plain steps may circle round the height at which a log leaves the ground.
            if found or not line.log:
                return found
        return in_any_air(line, length, load, index, x, guess)
    except (ArithmeticError, ValueError):
        return None


def in_any_air(
    line: Skyline, length: float, load: float, index: int, x: float, guess: Guess
) -> Position | None:
    h_left, h_right, kink, swing = guess
    left, right = line.sides[index]
    size = 3 if line.is_calm else 4
    # Each equation is scaled by how far it moves when the unknowns change by their own size.
    bend = hypot(kink, swing)
    force = max(h_left, h_right)
    surplus = max(abs(length - line.chords), length * line.rope.compliance * force, 1e-6 * length)

    def position_at(unknowns: list[float]) -> Position:
        mean, ratio, own_kink, *own_swing = unknowns
        forces = exp(mean + ratio * bend), exp(mean - ratio * bend)
        return position_with(line, load, index, x, forces, exp(own_kink), sum(own_swing) * bend)

    def misses(unknowns: list[float]) -> list[float] | None:
        spend(40 if line.is_calm else 80)
        try:
            position = position_at(unknowns)
            if position.head_left <= left.least_head or position.head_right <= right.least_head:
                return None
            forces = [each / (force * bend) for each in imbalance(line, position)[: size - 1]]
        except (ArithmeticError, ValueError):
            return None
        return [*forces, (rope_length(line, position) - length) / surplus]

    start = [log(h_left * h_right) / 2, log(h_left / h_right) / (2 * bend), log(kink), swing / bend]
    found = Broyden(misses, range(size), _GOAL, solve_linear).solve(start[:size], None, _MOST_STEPS)
    return position_at(found.z) if found and found.size <= _ACCEPTED else None

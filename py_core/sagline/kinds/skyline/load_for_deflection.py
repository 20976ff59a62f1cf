"""The converse problem: the load and the rope that put the carriage at a point, at a tension."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache
from typing import TypeVar

from sagline.engine.swung import Triple
from sagline.engine.taut import taut_force
from sagline.kinds.skyline.model import Skyline
from sagline.kinds.skyline.position import Position, imbalance, max_tension, position_with
from sagline.numerics.roots import NoRootError, geometric, root_along, root_of_rising
from sagline.numerics.work import spend

Held = TypeVar("Held")


def load_for_deflection(
    line: Skyline, index: int, x: float, deflection: float, tension: float
) -> Position | None:
    """The position with a deflection at x, strictly within a span, and a greatest tension.

    Its load may be negative. None if the rope's own loads take more than that tension.
    """
    span = line.spans[index]
    runs = (x - span.x) * (span.x_end - x)
    kink = deflection * span.run / runs

    def with_swing(swing: float) -> Position | None:
        spend(0 if line.is_calm else 80)
        place = x, span.chord_at(x) - deflection, swing * runs / span.run
        forces = taut_forces(line, index, place, tension)
        # Beside a tower, a clamp's small force would hang the long side endlessly deep.
        with suppress(OverflowError):
            return forces and position_with(line, 0.0, index, x, forces, kink, swing)
        return None

    position = swung_out(line, index, tension, with_swing, lambda held: imbalance(line, held)[2])
    if position is None:
        return None
    side_left, side_right = line.sides[index]
    if position.head_left <= side_left.least_head or position.head_right <= side_right.least_head:
        return None
    if max_tension(line, position) > tension * (1 + 1e-9):
        return None
    own = line.carriage.weight
    if not line.log:
        return position._replace(load=imbalance(line, position)[1])

    @cache
    def spare(payload: float) -> float:
        return imbalance(line, position._replace(load=own + payload))[1]

    payload = dragged_payload(spare, spare(0.0))
    return None if payload is None else position._replace(load=own + payload)


def taut_forces(
    line: Skyline, index: int, place: Triple, tension: float
) -> tuple[float, float] | None:
    """The horizontal forces on the two sides of the carriage, with this greatest tension."""
    rope, (a, b), (top_a, top_b) = line.rope, line.spans[index].ends, line.tops[index]
    if line.carriage.toward:
        top_a = top_b = max(top_a, top_b)
    at_carriage = rope.head(tension, place[1], place[2])
    left = taut_force(rope, min(rope.head(tension, top_a), at_carriage), a, place)
    right = taut_force(rope, min(rope.head(tension, top_b), at_carriage), place, b)
    if left is None or right is None:
        return None
    return (left, right) if line.carriage.toward else (min(left, right), min(left, right))


def swung_out(
    line: Skyline,
    index: int,
    tension: float,
    with_swing: Callable[[float], Held | None],
    side_force: Callable[[Held], float],
) -> Held | None:
    """What `with_swing` gives where no side force is left on the carriage."""
    if line.is_calm:
        return with_swing(0.0)

    with_swing = cache(with_swing)

    def held_back(swing: float) -> float:
        if (held := with_swing(swing)) is None:
            raise NoRootError("the tension does not hold the rope up")
        return round(-side_force(held) / tension, 11)

    # A taut string swings by its side load over its tension.
    on_rope = line.rope.side * line.spans[index].run / 2
    guess, size = line.side_force + on_rope, abs(line.side_force) + abs(on_rope)
    try:
        swing = root_of_rising(held_back, guess / tension, size / tension, 1e-13 * size / tension)
    except NoRootError:
        return None
    return with_swing(swing)


def dragged_payload(spare: Callable[[float], float], guess: float) -> float | None:
    """The weight of log at which no lift is `spare`. A guess that is not above 0 is the answer.

    The hauling line lifts more as the log drags harder. If that outruns the log, nothing bounds it.
    """
    if guess <= 0:
        return guess
    return root_along(spare, (0.0, *geometric(guess, 2, 8)), 1e-13 * guess)

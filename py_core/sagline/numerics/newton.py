"""Newton's method for a few equations that are scaled to be of order 1, as are their unknowns."""

from collections.abc import Callable, Sequence
from math import hypot

from sagline.numerics.linear import Matrix, Vector, dot, least_step, moved

#: The residuals at a point, or None where there are none.
Equations = Callable[[Vector], Vector | None]

NUDGE = 1e-6
#: Below this a residual may be rounding noise.
NOISE = 1e-11


def jacobian(f: Equations, z: Vector, residuals: Vector, nudge: float = NUDGE) -> Matrix | None:
    columns = []
    for axis, value in enumerate(z):
        for step in (nudge, -nudge):
            near = f([*z[:axis], value + step, *z[axis + 1 :]])
            if near is not None:
                columns.append([(a - b) / step for a, b in zip(near, residuals, strict=True)])
                break
        else:
            return None
    return [list(row) for row in zip(*columns, strict=True)]


def updated(slopes: Matrix, step: Vector, before: Vector, after: Vector) -> Matrix:
    """Broyden's correction of a Jacobian by what a step did."""
    squared = dot(step, step)
    return [
        moved(row, step, (new - old - dot(row, step)) / squared)
        for row, old, new in zip(slopes, before, after, strict=True)
    ]


def settle(
    f: Equations,
    z: Vector,
    rows: Sequence[int],
    goal: float,
    slopes: Matrix | None = None,
    patience: int = 50,
) -> tuple[Vector, Vector] | None:
    """Move z by short steps until the residuals numbered in `rows` are within `goal`.

    Gives the best point reached and all its residuals, whether or not that meets the goal.
    """
    residuals = f(z)
    if residuals is None:
        return None
    sizes = [hypot(*[residuals[row] for row in rows])]
    reach = 1.5
    for _ in range(patience):
        size = sizes[-1]
        if size <= goal or (len(sizes) > 6 and size > 0.8 * sizes[-7]):
            break
        fresh = slopes is None
        slopes = slopes or jacobian(f, z, residuals)
        if slopes is None:
            break
        step = least_step([slopes[row] for row in rows], [-residuals[row] for row in rows])
        length = hypot(*step)
        if length < 1e-15:
            break
        share = min(1.0, reach / length)
        for _ in range(6 if fresh and size > NOISE else 1):
            trial = moved(z, step, share)
            after = f(trial)
            if after is not None and (smaller := hypot(*[after[row] for row in rows])) < size:
                break
            share /= 3
        else:
            if fresh or size <= NOISE / 100:
                break
            slopes = None
            continue
        reach = min(max(2 * share * length, 0.5), 6.0)
        step = [share * part for part in step]
        slopes = updated(slopes, step, residuals, after) if smaller < 0.5 * size else None
        z, residuals = trial, after
        sizes.append(smaller)
    return z, residuals

"""Roots and minima of a function of one variable. Callers judge the residual of what they get.

A bracket is an interval over which a function changes sign. `bracket_along` finds one,
`root_between` closes one, and `root_along` and `root_of_rising` do both. `geometric` and
`until_dip` give the points to try. `newton_rising` is for a function that knows its slope, and
`bisection` for a question that has only a yes or a no.
"""

from collections.abc import Callable, Iterable, Iterator
from math import copysign, inf, isfinite, nan

Function = Callable[[float], float]

EPSILON = 2.220446049250313e-16
#: The smaller part of the golden section, (3 - sqrt(5)) / 2.
GOLDEN = 0.3819660112501051
#: More steps than bisection needs to use up the digits of a float, several times over.
MOST_STEPS = 300
#: Strides that treble this many times have crossed any range that has a meaning.
MOST_STRIDES = 100
MOST_NEWTON_STEPS = 120
#: A stride in search of a bracket is between these multiples of the one before.
LEAST_GROWTH, MOST_GROWTH = 1e-3, 3.0
#: It aims this far past the secant's root, so that its end brackets the true one.
OVERSHOOT = 1.05


class NoRootError(ArithmeticError):
    """A search ran out of room, or met a place where its function has no value."""


def root_between(
    f: Function, a: float, b: float, fa: float, fb: float, tolerance: float = 0.0
) -> float:
    """Where f changes sign between a and b, to `tolerance` in x, by Brent's method.

    That is inverse quadratic interpolation, with bisection wherever it gains too little. An
    infinite value counts by its sign.
    """
    if fa == 0:
        return a
    if not (fa < 0 <= fb or fb <= 0 < fa):
        raise NoRootError("the function has one sign at both ends")
    c, fc = a, fa
    step = earlier_step = b - a
    for _ in range(MOST_STEPS):
        if (fb > 0) == (fc > 0):
            c, fc = a, fa
            step = earlier_step = b - a
        if abs(fc) < abs(fb):
            a, b, c, fa, fb, fc = b, c, b, fb, fc, fb
        least_step = EPSILON * abs(b) + tolerance / 2 + 1e-300
        half = (c - b) / 2
        if fb == 0 or abs(half) <= least_step:
            return b
        trial = nan
        if abs(earlier_step) >= least_step and abs(fb) < abs(fa) < inf and isfinite(fc):
            trial = (a - b) * (fb / (fb - fa))
            if a != c and fa != fc:
                trial = (trial * fc - (c - b) * (fb / (fb - fc)) * fa) / (fc - fa)
        if 0 <= trial / half < 1.5 and abs(trial) < abs(earlier_step) / 2:
            earlier_step, step = step, trial
        else:
            earlier_step = step = half
        a, fa = b, fb
        b += step if abs(step) > least_step else copysign(least_step, half)
        fb = f(b)
        if fb != fb:
            break
    raise NoRootError("the bracket did not close")


def bracket_along(
    f: Function, points: Iterable[float], start: tuple[float, float] = (nan, nan)
) -> tuple[float, float, float, float] | None:
    """(a, b, f(a), f(b)) at the first change of sign or 0 along `points`, tried only that far.

    `start` is an (x, f(x)) that is already known, and comes before them.
    """
    a, fa = start
    for b in points:
        fb = f(b)
        if fb == 0 or fa < 0 < fb or fb < 0 < fa:
            return a, b, fa, fb
        a, fa = b, fb
    return None


def geometric(first: float, ratio: float, count: int) -> Iterator[float]:
    """Points that grow or shrink by one ratio, for a root whose size is not known."""
    return (first * ratio**power for power in range(count))


def root_along(f: Function, points: Iterable[float], tolerance: float = 0.0) -> float | None:
    """The first root along `points`."""
    bracket = bracket_along(f, points)
    if bracket is None:
        return None
    return bracket[1] if bracket[3] == 0 else root_between(f, *bracket, tolerance)


def until_dip(
    f: Function, points: Iterable[float], before: float, tolerance: float
) -> Iterator[float]:
    """The points to try for a root of an f that falls along them, but may turn up short of 0.

    If it does turn, they end with a point before the dip and then its bottom, so that a narrow
    range below 0 is not stepped over. `before` is a place behind the first point.
    """
    points = iter(points)
    yield (near := next(points))
    for far in points:
        if f(far) > f(near) > 0:
            yield from (before, least_between(f, before, far, tolerance)[0])
            return
        yield far
        before, near = near, far


def bisection(
    holds: Callable[[float], bool],
    inside: float,
    outside: float,
    cut: Callable[[float, float], float] = lambda a, b: (a + b) / 2,
) -> Iterator[tuple[float, float]]:
    """Ever narrower (inside, outside) around the edge of the range in which something holds."""
    while inside != (middle := cut(inside, outside)) != outside and middle == middle:
        inside, outside = (middle, outside) if holds(middle) else (inside, middle)
        yield inside, outside


def root_of_rising(f: Function, guess: float, step: float, tolerance: float = 0.0) -> float:
    """The root of a rising function, sought from `guess` with a first stride of `step`."""
    a, fa = guess, f(guess)
    stride = -copysign(step, fa)
    for _ in range(MOST_STRIDES):
        if fa == 0:
            return a
        b = a + stride
        fb = f(b)
        if fa != fa or fb != fb:
            break
        if fb == 0 or (fa > 0) != (fb > 0):
            return root_between(f, a, b, fa, fb, tolerance)
        ahead = OVERSHOOT * fb / (fa - fb) if abs(fb) < abs(fa) < inf else MOST_GROWTH
        stride *= min(max(ahead, LEAST_GROWTH), MOST_GROWTH)
        a, fa = b, fb
    raise NoRootError("no change of sign was found")


def newton_rising(f: Callable[[float], tuple[float, float]], x: float, stride: float) -> float:
    """The root of a rising function by bracketed Newton steps of at most a growing `stride`.

    A step that leaves the bracket, or that halves neither the value nor the step before it, gives
    way to bisection. f returns its value, as 0 when that is near enough, and its slope. A slope of
    NaN asks for the secant's. The root returned is the last point at which f was called.
    """
    low, high = -inf, inf
    last_x = last_value = nan
    for _ in range(MOST_NEWTON_STEPS):
        value, slope = f(x)
        if value == 0.0:
            return x
        if value != value:
            break
        if value < 0.0:
            low = x
        else:
            high = x
        if slope != slope:
            slope = (value - last_value) / (x - last_x)
        step = -value / slope if 0.0 < slope < inf else -copysign(inf, value)
        crawling = abs(value) > 0.5 * abs(last_value) and abs(step) > 0.5 * abs(x - last_x)
        if abs(step) <= (1e-13 if crawling else 2.0 * EPSILON) * abs(x):
            return x
        if high - low < inf:
            if high - low <= 2.0 * EPSILON * abs(x):
                return x
            if crawling or not low < x + step < high:
                step = (low + high) / 2 - x
        elif abs(step) > stride:
            step = copysign(stride, step)
            stride *= 2
        last_x, last_value = x, value
        x += step
    raise NoRootError("Newton's method did not settle")


class Follower:
    """Finds the root of a rising function again and again, as the function slowly changes.

    A warm start: it remembers how far off the caller's guess was, and the slope at the root.
    """

    #: In units of the caller's scale. A greater offset says nothing of the next root.
    FIRST_STRIDE, MOST_OFFSET = 0.25, 8.0

    def __init__(self) -> None:
        self._offset = 0.0
        self._slope = nan

    def root(self, f: Function, guess: float, scale: float) -> float:
        """f returns 0 when it is near enough. The root is the last point at which f was called."""
        tried: list[tuple[float, float]] = []

        def scaled(u: float) -> tuple[float, float]:
            value = f(u * scale)
            tried.append((u, value))
            if len(tried) > 1:
                return value, nan
            # The old slope may be far too steep, and must not pass for convergence.
            return value, min(self._slope, 1e12 * abs(value) / (abs(u) + 1e-9))

        root = newton_rising(scaled, guess / scale + self._offset, self.FIRST_STRIDE)
        offset = root - guess / scale
        self._offset = offset if abs(offset) < self.MOST_OFFSET else 0.0
        for u, value in reversed(tried):
            if abs(u - root) > 1e-9 * abs(root) and isfinite(value):
                self._slope = value / (u - root)
                break
        return root * scale


def least_between(f: Function, a: float, b: float, tolerance: float) -> tuple[float, float]:
    """A local minimum of f between a and b, as (x, f(x)), by Brent's method. NaN counts as high."""
    a, b = min(a, b), max(a, b)
    best = second = third = a + GOLDEN * (b - a)
    f_best = f(best)
    f_best = f_second = f_third = f_best if f_best == f_best else inf
    step = earlier_step = 0.0
    for _ in range(MOST_STEPS):
        middle = (a + b) / 2
        least_step = tolerance / 2 + 2 * EPSILON * abs(best)
        if abs(best - middle) + (b - a) / 2 <= 2 * least_step:
            break
        r = (best - second) * (f_best - f_third)
        q = (best - third) * (f_best - f_second)
        trial = ((best - second) * r - (best - third) * q) / (2 * (q - r)) if q != r else nan
        if abs(trial) < abs(earlier_step) / 2 and a < best + trial < b:
            near_end = min(best + trial - a, b - best - trial) < 2 * least_step
            earlier_step, step = step, copysign(least_step, middle - best) if near_end else trial
        else:
            earlier_step = (a if best >= middle else b) - best
            step = GOLDEN * earlier_step
        x = best + (step if abs(step) >= least_step else copysign(least_step, step))
        fx = f(x)
        if fx <= f_best:
            a, b = (best, b) if x >= best else (a, best)
            third, f_third, second, f_second, best, f_best = second, f_second, best, f_best, x, fx
            continue
        a, b = (x, b) if x < best else (a, x)
        if fx <= f_second or second == best:
            third, f_third, second, f_second = second, f_second, x, fx
        elif fx <= f_third or third in (best, second):
            third, f_third = x, fx
    return best, f_best

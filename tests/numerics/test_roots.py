"""Roots and minima in one variable, against closed forms."""

from itertools import count
from math import cos, exp, inf, log, nan, pi, sin, sqrt

import pytest

from sagline.numerics.roots import (
    NoRootError,
    bisection,
    geometric,
    least_between,
    newton_rising,
    root_along,
    root_between,
    root_of_rising,
    until_dip,
)


@pytest.mark.parametrize(("depth", "root"), [(0.01, 4.9), (-0.01, None)])
def test_a_dip_between_two_points_is_not_stepped_over(depth, root):
    def f(x):
        return (x - 5) ** 2 - depth

    assert root_along(f, geometric(1, 2, 9)) is None
    assert root_along(f, until_dip(f, geometric(1, 2, 9), 0, 1e-9)) == pytest.approx(root)


def test_a_bracket_is_closed_to_rounding_though_an_end_is_infinite():
    assert root_between(log, 0.0, 9.0, -inf, log(9)) == pytest.approx(1, rel=1e-15)
    with pytest.raises(NoRootError):
        root_between(exp, 0.0, 1.0, 1.0, exp(1))


def test_the_first_root_along_some_points_is_found_and_none_is_made_up():
    assert root_along(sin, count(1.0)) == pytest.approx(pi, rel=1e-15)
    assert root_along(sin, count(-4.0, -1.0)) == pytest.approx(-2 * pi, rel=1e-15)
    assert root_along(exp, range(9)) is None
    assert root_along(lambda x: x or nan, (-1.0, 0.0, 1.0)) is None


@pytest.mark.parametrize("guess", [-30.0, 0.0, 40.0])
def test_a_rising_function_is_solved_from_far_off(guess):
    assert root_of_rising(lambda x: exp(x) - 5, guess, 0.1) == pytest.approx(log(5), rel=1e-14)
    found = newton_rising(lambda x: (exp(x) - 5, exp(x)), guess, 1.0)
    assert found == pytest.approx(log(5), rel=1e-14)


def test_bisection_ends_at_neighbouring_floats():
    *_, (inside, outside) = bisection(lambda x: x * x > 2, 3.0, 0.0)
    assert outside < sqrt(2) <= inside < outside + 4e-16


def test_a_minimum_is_found():
    assert least_between(cos, 1.0, 6.0, 1e-8) == pytest.approx((pi, -1), rel=1e-7)

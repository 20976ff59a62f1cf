"""The search's own Newton steps, held to the exact solution of the same line."""

from itertools import pairwise

import pytest
from pytest import approx

from benchmarks.bench_skyline import LIMITS, estimated, line
from kinds.skyline.lines import solved


@pytest.mark.parametrize("down", [5, 15, 30])
def test_the_estimates_are_near_to_the_exact_depths(down):
    document = line(limits=LIMITS)
    document["carriage"]["down"] = down
    towers, kinks = estimated(document)
    middles = [(a.x + b.x) / 2 for a, b in pairwise(towers)]
    path = solved({**document, "stations": middles})["path"]
    for (a, b), x, kink in zip(pairwise(towers), middles, kinks(), strict=True):
        [y] = [station["y"] for station in path if station["x"] == x]
        assert (b.x - a.x) * kink / 4 == approx((a.y + b.y) / 2 - y, rel=0.02)

"""Ropes that go slack, or that lose their steady shape under some load."""

from math import asinh, hypot, sinh, tanh

import pytest
from pytest import approx
from scipy.optimize import brentq

import sagline
from kinds.skyline.lines import (
    CLAMP,
    hillside,
    line_that_runs_over_its_saddles,
    rolling,
    skyline,
    solved,
    with_load,
)
from sagline.document.units import Units
from sagline.kinds.skyline.tables import skyline_tables


def slack_line(down):
    return skyline(
        span=100,
        rise=0,
        cable={"weight": 0, "breaking_strength": 300},
        given={"length": 150},
        carriage=rolling("b", 0.02, down=down),
        limits={"safety_factor": 3},
        stations=[50],
    )


@pytest.mark.parametrize("down", [0.001, 0.05])
def test_haul_line_and_haulback_alone_carry_a_light_load(down):
    phi = brentq(lambda phi: phi * tanh(phi) - 1, 1, 2)  # the catenary of least tension
    h = 0.02 * 50 / (2 * phi)

    def haul_lift(slope):
        return h * sinh(asinh(slope * phi / sinh(phi)) - phi)

    slope = brentq(lambda slope: haul_lift(slope) + h * slope - down, 0, 5)
    solution = solved(slack_line(down))
    (point,) = solution["path"]
    assert point["y"] == approx(-50 * slope, rel=1e-7)
    assert point["max_tension"] == approx(0, abs=1e-9)
    assert point["haul_tension"] == approx(hypot(h, haul_lift(slope)), rel=1e-7)
    assert solution["residual"] < 1e-9


def test_a_heavier_load_pulls_the_slack_rope_straight():
    assert solved(slack_line(20))["path"][0]["y"] == approx(-((75**2 - 50**2) ** 0.5), rel=1e-9)


def test_a_rope_that_runs_over_its_saddles_bounds_the_safe_load():
    line = line_that_runs_over_its_saddles()
    solution = solved(line)
    assert solution["governing"]["limit"] == "steady_shape"
    assert "no steady shape" in " ".join(solution["verdict"]["details"])
    assert solved(with_load(line, solution["safe_load"]))["least_clearance"]["clearance"] > 5
    with pytest.raises(sagline.SaglineError, match="deep loop"):
        solved(with_load(line, 1.002 * solution["safe_load"]), limits={})


@pytest.mark.parametrize("depth", [0.1, 0.3, 0.45])
def test_a_short_clamped_rope_with_only_a_clearance(depth):
    """Two straight legs, stretched from the span's own length."""
    line = skyline(
        span=1,
        rise=0,
        cable={"weight": 0, "ea": 26600},
        given={"unstretched_length": 1},
        carriage=CLAMP,
        terrain=[[0, -5 - depth], [1, -5 - depth]],
        limits={"clearance": 5},
        stations=[],
    )
    leg = hypot(0.5, depth)
    assert solved(line)["safe_load"] == approx(2 * 26600 * (2 * leg - 1) * depth / leg, rel=1e-7)


def test_live_payloads_say_what_is_not_checked():
    tables = list(skyline_tables(solved(hillside(studies=["live"])), Units()))
    assert "saddles are not checked" in tables[-1].note


def test_the_verdict_says_where_the_line_is_checked():
    details = solved(hillside(travel={"from": 140}))["verdict"]["details"]
    assert "The loaded line is checked only with the load from x = 140 m to x = 400 m." in details
    details = solved(hillside(limits={"clearance": 2, "end_zone_a": 140}))["verdict"]["details"]
    assert "The load's clearance is checked only from x = 140 m to x = 400 m." in details
    details = solved(hillside(limits={"clearance": 2}))["verdict"]["details"]
    assert "checked only" not in " ".join(details)

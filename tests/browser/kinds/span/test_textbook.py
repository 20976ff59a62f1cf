"""Problems typed into the form by hand give the reference figures."""

import json
from math import hypot
from pathlib import Path

import pytest
from playwright.sync_api import expect

from harness.form import (
    BARE,
    button,
    close_panel,
    enter_problem,
    field,
    figure,
    show,
    wait_for_result,
)

CASES = json.loads((Path(__file__).parents[3] / "cases/textbook.json").read_bytes())
SI = {"length": "m", "force": "N"}


@pytest.fixture
def solve_by_hand(app):
    def solve(problem):
        show(app, BARE)
        enter_problem(app, problem)
        wait_for_result(app)
        expect(app.locator(".result-tables[aria-busy=true]")).to_have_count(0)

    field(app, "Significant digits").select_option("10")
    close_panel(app)
    button(app, "Segments").click()
    yield solve
    close_panel(app)
    field(app, "Significant digits").select_option("5")


def test_every_textbook_case(app, solve_by_hand):
    for case in CASES:
        solve_by_hand(case["problem"])
        shown = {key: figure(app, key) for key in case["expect"]}
        assert shown == pytest.approx(case["expect"], rel=1e-6), case["name"]


def test_a_clamped_load_a_varying_load_and_a_platform(app, solve_by_hand):
    light = {"units": SI, "cable": {"weight": 0}}

    # Legs of 3 and 4 over a span of 5 meet at a right angle, 2.4 below the supports.
    clamped = {"type": "point", "s": 3, "down": 100}
    solve_by_hand({**light, "span": 5, "loads": [clamped], "given": {"length": 7}})
    assert figure(app, "loads.0.y") == pytest.approx(-2.4)
    assert figure(app, "tension_a") == pytest.approx(80)

    # A triangle of 300 N puts a third of its weight on A.
    triangle = {"type": "distributed", "from": 0, "to": 20, "down": [0, 30]}
    solve_by_hand({**light, "span": 20, "loads": [triangle], "given": {"horizontal_tension": 50}})
    assert figure(app, "tension_a") == pytest.approx(hypot(50, 100))

    # Each leg carries half the deck at a slope of 1 in 2.
    deck = {"type": "platform", "from": 10, "to": 20, "down": 600}
    solve_by_hand({**light, "span": 30, "loads": [deck], "given": {"sag": 5}})
    assert figure(app, "horizontal_tension") == pytest.approx(600)

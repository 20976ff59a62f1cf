"""Structures against reference cases, the span, closed forms, and their own forward building."""

import json
from math import cos, hypot, radians, sin, sqrt
from pathlib import Path

import numpy as np
import pytest
from scipy.integrate import quad_vec
from scipy.optimize import brentq

import sagline
from kinds.structure import forward
from kinds.structure.drawings import cable, node, solved, structure, strut, support, warned
from sagline.document.paths import value_at
from sagline.engine import descent
from sagline.kinds.structure.template_forms import template
from sagline.numerics import sparse

CASES = json.loads((Path(__file__).parents[2] / "cases/structures.json").read_bytes())


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["name"])
def test_reference_cases(case):
    solution = sagline.solve(case["problem"]).to_dict()["solutions"][0]
    found = {path: value_at(solution, path) for path in case["expect"]}
    assert found == pytest.approx(case["expect"], rel=1e-6, abs=1e-6)
    assert solution["stable"]


def test_structures_built_forward_come_back():
    assert {seed: why for seed in range(240) if (why := forward.fault(seed))} == {}


@pytest.mark.parametrize(("drop", "ea"), [(0, 2e4), (30, 2e4), (30, None)])
def test_a_side_load_sweeps_a_cable_across_smooth_ground(drop, ea):
    """Integrated from its forces at A: 100 long, of which the last 40 rise from the ground."""

    def tension(s):
        return np.array([150, min(3 * s - drop, 0) + max(3 * (s - 60), 0), 120 - 2 * s])

    def reach(s):
        def rate(t):
            return tension(t) * (1 / np.linalg.norm(tension(t)) + 1 / (ea or np.inf))

        return quad_vec(rate, 0, s, points=[drop / 3, 60], epsabs=1e-11)[0]

    end, (right, up, side) = reach(100), tension(100)
    solution = solved(
        [support("A", 0, 0), node("B", 90, 10)],
        [cable("AB", 3, ea, unstretched_length=100)],
        [{"node": "B", "right": right, "down": -up}],
        ground={"y": reach(50)[1] if drop else 0},
        states=[{"side_load": 2, "loads": [{"node": "B", "side": side}]}],
    ).states[0]
    b, member = solution.nodes[1], solution.members[0]
    assert (b.x, b.y, b.z) == pytest.approx(end, rel=1e-8)
    assert member.grounded_length == pytest.approx(60 - drop / 3)
    points = [reach(s) for s in np.linspace(55, 85, 61)]
    depths = [end[1] * (p[::2] @ end[::2]) / (end[::2] @ end[::2]) - p[1] for p in points]
    assert member.sag == pytest.approx(max(depths), rel=1e-4)


FACTS = [
    *("unstretched_length", "length", "horizontal_tension", "tension_a", "tension_b"),
    *("max_tension", "min_tension", "safety_factor", "sag", "midspan_sag", "angle_a", "angle_b"),
    *("reaction_ax", "reaction_ay", "reaction_by"),
]
SPANS = {
    "taut": {"span": 100, "rise": 20, "cable": {"weight": 3, "ea": 2e6}, "given": {"sag": 0.5}},
    "deep": {"span": 100, "rise": -30, "cable": {"weight": 3, "ea": 1e5}, "given": {"sag": 22}},
    "rigid": {"span": 100, "rise": 5, "cable": {"weight": 3}, "given": {"sag": 6}},
    "anchored": {
        "span": 100,
        "rise": 20,
        "cable": {"weight": 3, "ea": 1e5},
        "given": {"length": 108},
        "ground": {"y": 0, "friction": 0.3},
    },
    "resting": {
        "span": 100,
        "rise": 8,
        "cable": {"weight": 3, "ea": 1e5},
        "given": {"length": 106},
        "ground": {"y": -4},
    },
}


def as_structure(span, given):
    """Turned about the vertical and moved far from the origin."""
    turn, (x, y, z) = radians(40), (5e5, 300, -4e6)
    b = (x + span["span"] * cos(turn), y + span["rise"], z + span["span"] * sin(turn))
    member = {"type": "cable", "nodes": ["A", "B"], "cable": span["cable"], "given": given}
    ground = (
        {"ground": {**span["ground"], "y": y + span["ground"]["y"]}} if "ground" in span else {}
    )
    return structure([support("A", x, y, z), support("B", *b)], [member], **ground)


@pytest.mark.parametrize("name", SPANS)
def test_two_nodes_equal_the_span_whichever_fact_is_given(name):
    span = {**SPANS[name], "cable": {**SPANS[name]["cable"], "breaking_strength": 2e4}}
    known = sagline.solve(span).solutions[0]
    keys = ("tension_a", "tension_b", "max_tension", "unstretched_length", "sag", "safety_factor")
    # The mid-span sag does not tell how much of a cable lies on the ground.
    for key in (k for k in FACTS if known[k] and not ("ground" in span and k == "midspan_sag")):
        whole = sagline.solve({**span, "given": {key: known[key]}}).solutions[0]
        found = sagline.solve(as_structure(span, {key: known[key]})).solutions[0]
        member = found.members[0]
        assert [member[k] for k in keys] == pytest.approx([whole[k] for k in keys], 2e-6), key
        assert found.nodes[1].reaction_y == pytest.approx(whole.reaction_by, 2e-6, 1e-5)
        assert member.lowest_height - 300 == pytest.approx(whole.lowest_y, abs=1e-5)


def test_two_nodes_equal_the_span_in_weather():
    rope = {"weight": 15, "ea": 3e7, "diameter": 0.028, "expansion": 1.9e-5}
    state = {"temperature": -15, "ice_thickness": 0.012, "wind_pressure": 300}
    weather = {"temperature": 15, "states": [state, {"temperature": 80}]}
    span = {"span": 300, "rise": 40, "cable": rope, "given": {"sag": 8}, **weather}
    member = {"type": "cable", "nodes": ["A", "B"], "cable": rope, "given": {"sag": 8}}
    found = solved([support("A", 0, 0), support("B", 300, 40)], [member], **weather)
    for ours, theirs in zip(found.states, sagline.solve(span).solutions[0].states, strict=True):
        for key in ("tension_a", "tension_b", "sag", "horizontal_tension"):
            assert ours.members[0][key] == pytest.approx(theirs[key], rel=1e-8), key


def test_shares_of_the_span_and_of_the_strength_are_facts():
    nodes = [support("A", 0, 0), support("B", 30, 5, 40)]
    members = [cable("AB", 1, 1e6, 9e3, sag="2%"), cable("AB", 1, 1e6, 9e3, pretension="20%")]
    first, second = solved(nodes, members).members
    assert (first.sag, second.max_tension) == pytest.approx((1, 1800))


@pytest.mark.parametrize("weight", [0, 2])
@pytest.mark.parametrize("ea", [None, 1e5, 1e17])
@pytest.mark.parametrize("drawn", [(0, -3, 0), (0, 9, 0), (40, 1, -7), (1e-3, 0, 0)])
def test_a_load_comes_to_hang_plumb_from_anywhere(drawn, ea, weight):
    members = [cable("AP", weight, ea, unstretched_length=10)]
    found = solved([support("A", 0, 0), node("P", *drawn)], members, [{"node": "P", "down": 100}])
    drop = 10 * (1 + (100 + 5 * weight) / (ea or 1e99))
    assert [found.nodes[1][axis] for axis in "xyz"] == pytest.approx([0, -drop, 0], abs=1e-7)
    assert found.members[0].tension_a == pytest.approx(100 + 10 * weight, rel=1e-7)
    assert found.stable


def test_a_heavy_tail_with_no_load_hangs_plumb_and_is_stable():
    members = [cable("AP", 2, 1e5, unstretched_length=10)]
    found = solved([support("A", 0, 0), node("P", 6, 2, 1)], members)
    assert [found.nodes[1][axis] for axis in "xyz"] == pytest.approx([0, -10.001, 0], abs=1e-6)
    assert found.stable


@pytest.mark.parametrize("ea", [1e3, 1e7, 1e12])
def test_a_straight_cable_with_no_tension_takes_a_load(ea):
    nodes = [support("A", 0, 0), node("C", 2, 0), support("B", 4, 0)]
    members = [cable(ends, 0, ea, pretension=0) for ends in ("AC", "CB")]
    dip = brentq(lambda d: ea * d**3 / (hypot(2, d) + 2) / hypot(2, d) - 10, 0, 9, xtol=1e-15)
    found = solved(nodes, members, [{"node": "C", "down": 10}])
    assert found.nodes[1].y == pytest.approx(-dip, rel=1e-6)


def test_a_long_weightless_chain_drawn_straight_falls_into_its_polygon():
    count, h = 120, 25.0
    slopes = [(link - (count - 1) / 2) / h for link in range(count)]
    span = sum(1 / hypot(1, slope) for slope in slopes)
    nodes = [node(f"n{n}", span * n / count, 0) for n in range(count + 1)]
    nodes[0]["fixed"] = nodes[-1]["fixed"] = "xyz"
    members = [cable((f"n{n}", f"n{n + 1}"), unstretched_length=1) for n in range(count)]
    found = solved(nodes, members, [{"node": f"n{n}", "down": 1} for n in range(1, count)])
    assert found.nodes[0].reaction_x == pytest.approx(-h, rel=1e-7)


def test_a_rigid_straight_cable_keeps_its_pretension():
    nodes = [support("A", 0, 0), node("C", 0, 2, fixed="xz"), support("B", 0, 8)]
    members = [cable(ends, pretension=50) for ends in ("AC", "CB")]
    document = structure(nodes, members, [{"node": "C", "down": 8}])
    # The load is shared as by one EA: three parts to the short cable, and one to the long.
    found = sagline.solve(document).solutions[0]
    assert [member.max_tension for member in found.members] == pytest.approx([44, 52], rel=1e-6)
    assert "member" in warned(document)["indeterminate"]
    alone = solved([support("A", 0, 0), support("B", 0, 8)], [cable("AB", 3, tension_a=50)])
    assert alone.members[0].tension_b == pytest.approx(74)


def test_a_block_and_tackle_shares_the_load_among_its_falls():
    nodes = [support("top", 0, 0), node("block", 1, -3, 1)]
    rope = cable(("top", "block", "top", "block", "top"), 0, 1e5, unstretched_length=20)
    found = solved(nodes, [rope], [{"node": "block", "down": 400}])
    assert found.members[0].max_tension == pytest.approx(100)
    assert found.nodes[1].y == pytest.approx(-5.005)


@pytest.mark.parametrize("drawn", [(1, -1), (9, 5), (5, -40), (-6, 2)])
def test_a_pulley_on_a_rigid_rope_rests_where_both_angles_are_equal(drawn):
    nodes = [support("A", 0, 0), node("P", *drawn, 0.5), support("B", 12, 3)]
    found = solved(nodes, [cable("APB", unstretched_length=15)], [{"node": "P", "down": 60}])
    assert (found.nodes[1].x, found.nodes[1].y) == pytest.approx((4, -3))
    assert found.members[0].tension_a == pytest.approx(50)


def test_a_cable_over_sheaves_takes_its_pretension_as_drawn():
    nodes = [support("A", 0, 0), support("S", 20, 15), support("B", 50, 5, 9)]
    member = solved(nodes, [cable("ASB", 2, pretension=400)]).members[0]
    # Along a rigid cable, tension changes by its weight times the height.
    assert (member.tension_a, member.max_tension, member.tension_b) == pytest.approx(
        (370, 400, 380)
    )


def test_a_clump_weight_rests_on_the_ground_until_it_is_lifted():
    nodes = [support("A", 0, 0), node("W", 10, 0), node("F", 16, 8, fixed="yz")]
    members = [cable(ends, unstretched_length=10) for ends in ("AW", "WF")]
    loads = [{"node": "W", "down": 100}, {"node": "F", "right": 30}]
    lifted = {"loads": [{"node": "F", "right": 120 * sqrt(3)}]}
    found = solved(nodes, members, loads, ground={"y": 0}, states=[lifted])
    assert (found.nodes[1].y, found.nodes[1].reaction_y) == pytest.approx((0, 60))
    h = 30 + 120 * sqrt(3)
    v = brentq(lambda v: v / hypot(h, v) + (v + 100) / hypot(h, v + 100) - 0.8, 0, 1e3)
    assert found.states[0].nodes[1].y == pytest.approx(10 * v / hypot(h, v))


def test_a_structure_may_fall_onto_the_ground():
    nodes = [support("A", 0, 3), node("W", 2, 6)]
    members = [cable("AW", 1, 1e5, unstretched_length=20)]
    document = structure(nodes, members, [{"node": "W", "down": 50}], ground={"y": 0})
    found = sagline.solve(document).solutions[0]
    assert (found.nodes[1].y, found.nodes[1].reaction_y) == pytest.approx((0, 50))
    assert found.members[0].tension_a == pytest.approx(3, rel=1e-4)
    assert {"load_on_ground", "slack"} <= warned(document).keys()


def test_scipy_and_the_block_solver_agree_on_a_net(monkeypatch):
    document, heights = template("net", cables=8), []
    for scipy_from in (0, 10**9):
        monkeypatch.setattr(sparse, "SCIPY_FROM", scipy_from)
        heights.append([each.y for each in sagline.solve(document).solutions[0].nodes])
    assert heights[0] == pytest.approx(heights[1], abs=1e-11)


def test_a_net_that_uses_its_factors_again_factorises_less_and_agrees(monkeypatch):
    document, heights, counts = template("net", cables=14), [], []

    def counted(*matrix, **how):
        counts[-1] += 1
        return sparse.factorise(*matrix, **how)

    monkeypatch.setattr(descent, "factorise", counted)
    for least_worth in (1, 10**9):
        monkeypatch.setattr(descent, "LEAST_WORTH", least_worth)
        counts.append(0)
        heights.append([each.y for each in sagline.solve(document).solutions[0].nodes])
    assert counts[0] < counts[1]
    assert heights[0] == pytest.approx(heights[1], abs=1e-9)


def test_limits_are_checked_in_every_case():
    nodes = [support("A", -3, 4), support("B", 3, 4), node("P", 0, 0, 0, "z")]
    members = [cable(ends, strength=1000, unstretched_length=5) for ends in ("AP", "BP")]
    heavy = {"name": "Heavy", "loads": [{"node": "P", "down": 400}]}

    def statuses(limits, **keys):
        loads = [{"node": "P", "down": 160}]
        found = solved(nodes, members, loads, limits=limits, states=[heavy], **keys)
        return found.verdict.status, [(check.status, check.found) for check in found.checks[1:]]

    assert statuses({}) == ("unchecked", [("not_checked", None)])
    near = pytest.approx
    assert statuses({"safety_factor": 3}) == (
        "fails",
        [("met", near(10)), ("not_met", near(1 / 0.35))],
    )
    assert statuses({"max_tension": 351}) == ("ok", [("met", near(100)), ("met", near(350))])
    assert statuses({"percent_of_strength": 30})[0] == "fails"
    assert statuses({"clearance": 2})[0] == "unchecked"
    too_low, without_ea = ("not_met", near(1.5)), ("not_checked", None)
    assert statuses({"clearance": 2}, ground={"y": -1.5}) == (
        "fails",
        [too_low, too_low, without_ea],
    )
    heavy["limits"] = {"safety_factor": 2, "max_tension": 400}
    assert statuses({})[0] == "ok"
    assert statuses({"safety_factor": 3})[0] == statuses({"max_tension": 300})[0] == "fails"
    del members[1]["cable"]["breaking_strength"]
    assert statuses({"safety_factor": 2})[0] == "unchecked"


@pytest.mark.parametrize(
    "given", [{"tension_a": 900}, {"horizontal_tension": 400}, {"length": 110}]
)
def test_a_buoyant_cable_is_a_heavy_one_upside_down(given):
    def hung(rise, rope):
        member = {"type": "cable", "nodes": ["A", "B"], "cable": rope, "given": given}
        return solved([support("A", 0, 0), support("B", 100, rise)], [member])

    heavy = hung(-20, {"weight": 3, "ea": 1e5})
    buoyant = hung(20, {"weight": 2, "buoyancy": 5, "ea": 1e5})
    assert buoyant.members[0].tension_b == pytest.approx(heavy.members[0].tension_b)
    assert buoyant.nodes[0].reaction_y == pytest.approx(-heavy.nodes[0].reaction_y)


def test_a_buoyant_cable_s_mid_span_sag_has_the_sign_of_a_span_s():
    rope, given = {"weight": 2, "buoyancy": 5, "ea": 1e5}, {"midspan_sag": -8}
    member = {"type": "cable", "nodes": ["A", "B"], "cable": rope, "given": given}
    found = solved([support("A", 0, 0), support("B", 100, 20)], [member]).members[0]
    span = sagline.solve({"span": 100, "rise": 20, "cable": rope, "given": given}).solutions[0]
    assert found.tension_a == pytest.approx(span.tension_a)


def test_a_rigid_chain_along_the_ground_takes_its_pretension():
    ends = [support("A", 0, 0), support("B", 4, 0)]
    found = solved(ends, [cable("AB", 3, pretension=70)], ground={"y": 0})
    assert (found.members[0].max_tension, found.members[0].grounded_length) == pytest.approx(
        (70, 4)
    )


def test_a_slack_rope_over_sheaves_settles_into_one_way_of_hanging():
    nodes = [support("A", 0, 0), node("P", 4, -3), support("B", 9, 0), support("C", 4, -9)]
    members = [cable("APB", 2, 1e8, unstretched_length=25), strut("CP", ea=1e6)]
    nodes[1]["fixed"] = "xz"
    found = solved(nodes, members)
    # Along a cable that hardly stretches, ends at one height have one tension.
    assert found.members[0].tension_a == pytest.approx(found.members[0].tension_b, rel=1e-6)
    assert sum(each.reaction_y for each in found.nodes) == pytest.approx(50)
    assert found.stable

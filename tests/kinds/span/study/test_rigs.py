"""What the page, the sheet and the exports make of rigs."""

import json
from math import acosh, cos, hypot, log, pi, sqrt
from pathlib import Path

import pytest
from pytest import approx

import sagline
from harness.tables import rows_of
from sagline.kinds import kind_of
from sagline.page import dispatch

CASES = json.loads((Path(__file__).parents[3] / "cases/rigs.json").read_bytes())
PROBLEMS = {case["name"]: case["problem"] for case in CASES}
G = 9.80665
CHAIN = {
    "span": 90,
    "rise": 20,
    "cable": {"weight": 100, "breaking_strength": 90_000},
    "ground": {"y": 0},
    "given": {"length": 100},
    "limits": {"safety_factor": 3},
}


def ask(method, document, **params):
    answer = dispatch(method, {"document": document, **params})
    return json.loads(json.dumps(answer, allow_nan=False))


def solution(document):
    return sagline.solve(document).to_dict()["solutions"][0]


def said(document):
    kind = kind_of(document)
    return " ".join(kind.assumptions(kind.read(document)))


@pytest.mark.parametrize("name", PROBLEMS)
def test_every_panel_answers_or_says_why(name):
    document = PROBLEMS[name]
    for method, key, why in (
        ("sag_curve", "points", "note"),
        ("offset_curve", "rows", "note"),
        ("compare", "models", "basis"),
    ):
        study = ask(f"span.{method}", document)
        assert study[key] or study[why].endswith("."), method
    assert ask("report.tables", document, ids=["results", "rig", "parts", "states"])


@pytest.mark.parametrize("name", PROBLEMS)
@pytest.mark.parametrize("share", [0.3, 0.9])
def test_the_free_body_is_in_equilibrium(name, share):
    body = ask("span.free_body", PROBLEMS[name], share=share)
    size = max(force["size"] for force in body["forces"])
    length = solution(PROBLEMS[name])["length"]
    moments = [f["at"][0] * f["force"][1] - f["at"][1] * f["force"][0] for f in body["forces"]]
    assert sum(moments) + body["couple"] == approx(0, abs=1e-9 * size * length)
    assert body["forces"][0]["at"] == body["outline"][0][:2]
    rows = rows_of(body["balance"])
    assert hypot(*rows["Sum"]) == approx(0, abs=1e-9 * size)
    assert "Distributed loads" not in rows


def test_the_free_body_weighs_each_section_and_its_buoyancy():
    document = PROBLEMS["a lazy wave"]
    share = 80 / solution(document)["unstretched_length"]
    balance = rows_of(ask("span.free_body", document, share=share)["balance"])
    rows = {name: up for name, (_, up) in balance.items()}
    assert rows["Weight of the cable"] == approx(-60 * 0.9 - 20 * 1.4)
    assert rows["Buoyancy"] == approx(60 * 0.5 + 20 * 2.3)


def test_weight_and_buoyancy_that_cancel_leave_a_couple():
    document = PROBLEMS["a lazy wave"]
    share = (60 + 60 * 0.4 / 0.9) / solution(document)["unstretched_length"]
    body = ask("span.free_body", document, share=share)
    (x, y), (h, v) = body["forces"][2]["at"], body["forces"][2]["force"]
    assert body["couple"] == approx(y * h - x * v)
    assert abs(body["couple"]) > 100


@pytest.mark.parametrize(
    ("cable", "water", "buoyancy"),
    [
        ({"density": "7850 kg/m3", "diameter": "20 mm"}, "sea", 10 * 1025 / 7850),
        ({"diameter": "20 mm"}, "fresh", pi * 0.01**2 * 1000 * G),
        ({"density": "7850 kg/m3", "buoyancy": 4}, "sea", 4),
    ],
)
def test_buoyancy_is_worked_out(cable, water, buoyancy):
    document = {"span": 40, "cable": {"weight": 10, **cable}, "given": {"length": 50}}
    assert solution({**document, "water": water})["reaction_ay"] == approx(25 * (10 - buoyancy))


def test_buoyancy_in_feet_and_pounds():
    cable = {"weight": 100, "diameter": "1 ft"}
    document = {"units": {"length": "ft", "force": "lb"}, "span": 40, "given": {"length": 50}}
    found = solution({**document, "cable": cable, "water": "fresh"})
    assert found["reaction_ay"] == approx(25 * (100 - 62.428 * pi / 4), rel=1e-5)


@pytest.mark.parametrize(
    ("cable", "path"),
    [
        ({"weight": 10}, "cable.density"),
        ({"weight": "?", "density": "7850 kg/m3"}, "cable.buoyancy"),
        ({"uniform_strength": {"stress": "150 MPa", "density": "7850 kg/m3"}}, "water"),
    ],
)
def test_a_buoyancy_that_cannot_be_worked_out_is_refused(cable, path):
    with pytest.raises(sagline.SaglineError) as refusal:
        solution({"span": 40, "cable": cable, "water": "sea", "given": {"sag": 5}})
    assert refusal.value.path == path


@pytest.mark.parametrize("mirrored", [False, True])
def test_offsets_of_a_chain_follow_the_closed_form(mirrored):
    document = {**CHAIN, "rise": -20, "ground": {"y": -20}} if mirrored else CHAIN
    study = ask("span.offset_curve", document)
    resting = [row for row in study["rows"] if row["grounded"] > 0 and row["horizontal"] > 0]
    assert len(resting) > 10
    for row in resting:
        c = row["horizontal"] / 100
        assert 90 + row["offset"] == approx(100 - sqrt(400 + 40 * c) + c * acosh(1 + 20 / c))
        assert row["top"] == approx(row["horizontal"] + 100 * 20)
    assert study["lift"]["horizontal"] == approx(100 * (100**2 - 20**2) / (2 * 20))
    assert study["allowed"]["top"] == approx(30_000)
    assert study["allowed"]["uplift"] > 0


def test_the_anchor_is_the_end_on_the_bed_even_if_it_is_the_higher():
    document = {**CHAIN, "rise": -2, "ground": {"y": 0, "slope": -15}}
    lift = ask("span.offset_curve", document)["lift"]
    there = solution({**document, "span": lift["span"]})
    assert (there["angle_a"], there["grounded_length"]) == approx((-15, 0), abs=1e-6)


def test_a_line_of_sections_reaches_its_limit_in_the_weakest():
    chain, rope = {"weight": 50, "breaking_strength": 9e4}, {"weight": 2, "breaking_strength": 3e4}
    sections = [{"length": 60, "cable": chain}, {"length": 40, "cable": {**rope, "ea": 1e5}}]
    study = ask("span.offset_curve", {**CHAIN, "cable": None, "sections": sections, "given": {}})
    assert study["allowed"]["top"] == approx(10_000)


def test_uniform_strength_stands_beside_the_catenary():
    document = {"span": 800, "cable": {"weight": 5}, "given": {"max_tension": 3500}}
    study = ask("span.compare", document)
    _, greatest, sag, _ = rows_of(study["differences"])["Uniform strength"]
    c = 3500 / 5
    assert sag == approx(-c * log(cos(400 / c)))
    pull = solution(document)["horizontal_tension"]
    assert greatest == approx(pull / cos(400 / c))
    [(even, uniform)] = rows_of(study["longest"]).values()
    assert uniform == approx(pi * c)
    assert solution({**document, "span": even * 0.9999})
    with pytest.raises(sagline.SaglineError):
        solution({**document, "span": even * 1.0001})


def test_a_cable_of_uniform_strength_is_its_own_reference():
    study = ask("span.compare", PROBLEMS["a cable of uniform strength"])
    assert "Uniform strength (as entered)" in rows_of(study["differences"])
    assert study["longest"]["rows"][0][2]["value"] == approx(pi * 150e6 / 77_000)


def test_the_empty_cable_is_drawn_behind_the_loaded_one():
    [shape] = ask("span.view", PROBLEMS["a sag measured before the load is hung"])["shapes"]
    assert min(row[1] for row in shape["empty"]) == approx(-2)


@pytest.mark.parametrize(
    ("name", "true", "false"),
    [
        ("posts that bend", "gives along the span", "supports do not move"),
        ("a bed that rises toward B", "even slope", "ground is level"),
        ("a line that floats", "fully submerged", "counterweight"),
        ("a counterweight pays out in ice", "runs over the pulley", "same piece of cable"),
        ("a slackline tensioned, then stood on", "no loads on it", "not before they are hung"),
        ("a cable of uniform strength", "area follows", "Its weight is per"),
        ("a lazy wave", "joints", "The cable is perfectly"),
    ],
)
def test_the_sheet_assumes_nothing_false(name, true, false):
    assert true in said(PROBLEMS[name])
    assert false not in said(PROBLEMS[name])


def test_exports_mark_joints_and_follow_the_bed_and_the_posts():
    def layers(name):
        document = PROBLEMS[name]
        return {n: paths for n, _, paths in kind_of(document).dxf_layers({"document": document})}

    wave = PROBLEMS["a lazy wave"]
    table, _ = kind_of(wave).csv_table({"document": wave})
    assert [row[2].value for row in table.rows if row[-1].startswith("Joint")] == approx([60, 105])
    [[_, (x, y)]] = layers("a bed that rises toward B")["GROUND"]
    assert y / x == approx(0.1051042353)
    posts = layers("posts that bend")
    pull = solution(PROBLEMS["posts that bend"])["horizontal_tension"]
    assert posts["SUPPORTS"][0][0] == approx((pull / 12_000, 0))


def test_a_cable_with_no_tension_has_no_models_to_compare():
    slack = {"span": 400, "cable": {"weight": 800}, "given": {"unstretched_length": 500}}
    found = dispatch("span.compare", {"document": slack | {"ground": {"y": 0, "friction": 0.1}}})
    assert found["models"] == [] and "slack" in found["basis"]

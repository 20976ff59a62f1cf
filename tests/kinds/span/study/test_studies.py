"""The curve of tension against sag, and the three models, against their closed forms."""

from math import asinh, cos, cosh, hypot, log, sinh, sqrt, tan, tanh

from pytest import approx
from scipy.optimize import brentq

from harness.tables import rows_of
from sagline.page import dispatch

LEVEL = {"span": 100, "cable": {"weight": 10}}
RIVER = {"span": 800, "cable": {"weight": 5}, "given": {"sag": 200}}


def ask(method, document, **params):
    return dispatch(f"span.{method}", {"document": document, **params})


def c_for(span, sag):
    return brentq(lambda c: c * (cosh(span / 2 / c) - 1) - sag, span / 40, span * 1e4, xtol=1e-13)


def figures(study):
    keys = ("horizontal_tension", "max_tension", "sag", "length")
    rows = rows_of(study["differences"]).values()
    return {
        model["id"]: dict(zip(keys, row, strict=True))
        for model, row in zip(study["models"], rows, strict=True)
    }


def test_the_curve_is_that_of_the_catenary():
    study = ask("sag_curve", {**LEVEL, "given": {"sag": 12}})
    assert len(study["points"]) > 30
    for sag, tension in study["points"]:
        assert tension == approx(10 * (c_for(100, sag) + sag), rel=1e-8)
    assert study["design"] == approx((12, 10 * (c_for(100, 12) + 12)))


def test_the_least_tension_is_where_u_tanh_u_is_one():
    u = brentq(lambda u: u * tanh(u) - 1, 1, 2)
    study = ask("sag_curve", {**LEVEL, "given": {"sag": 12}})
    assert study["least"][0] == approx(50 / u * (cosh(u) - 1), rel=1e-5)
    assert study["least"][1] == approx(500 / u * cosh(u), rel=1e-10)
    assert "754.4 N" in study["note"]


def test_each_shape_of_a_tension_is_the_others_twin():
    taut, deep = (
        100 - brentq(lambda c: c * cosh(50 / c) - 100, *ends) for ends in ((42, 100), (10, 42))
    )
    document = {**LEVEL, "given": {"max_tension": 1000}}
    for solution, twin in ((0, deep), (1, taut)):
        study = ask("sag_curve", document, solution=solution)
        assert study["twin"] == approx((twin, 1000))
        assert study["twin_solution"] == 1 - solution


def test_a_taut_design_gets_a_logarithmic_axis_that_reaches_its_twin():
    study = ask("sag_curve", {**LEVEL, "given": {"sag": 1}})
    assert study["logarithmic"]
    assert 0 < study["sags"][0] < 1 < 1000 < study["twin"][0] < study["sags"][1]
    assert study["twin_solution"] is None


def test_a_weightless_cable_has_no_least_tension():
    loads = [{"type": "point", "x": 50, "down": 100}]
    study = ask("sag_curve", {**LEVEL, "cable": {"weight": 0}, "loads": loads, "given": {"sag": 9}})
    assert (study["least"], study["twin"]) == (None, None)
    for sag, tension in study["points"]:
        assert tension == approx(50 * hypot(50, sag) / sag)


def test_a_vertical_span_says_why_it_has_no_curve():
    study = ask("sag_curve", {**LEVEL, "span": 0, "given": {"length": 80}})
    assert study["points"] == []
    assert "one above the other" in study["note"]


def test_the_limit_is_drawn_when_it_is_in_the_plot():
    cable = {"weight": 10, "breaking_strength": 4500}
    document = {**LEVEL, "cable": cable, "given": {"sag": 12}}
    assert ask("sag_curve", document)["allowed"] is None
    limited = ask("sag_curve", {**document, "limits": {"safety_factor": 3}})
    assert limited["allowed"] == {"name": "Allowed", "tension": 1500}


def test_three_models_of_the_river_crossing():
    study = ask("compare", RIVER)
    c = c_for(800, 200)
    u = 400 / (c + 200)  # half the span, over stress / weight per volume
    keys = ("horizontal_tension", "max_tension", "sag", "length")
    expected = {
        "catenary": (5 * c, 5 * (c + 200), 200, 2 * c * sinh(400 / c)),
        "parabola": (2000, 2000 * sqrt(2), 200, 400 * (sqrt(2) + asinh(1))),
        "uniform": (5 * c, 5 * c / cos(u), -(c + 200) * log(cos(u)), 2 * (c + 200) * asinh(tan(u))),
        "straight": (5 * c, 5 * c, 0, 800),
    }
    assert figures(study) == {
        name: approx(dict(zip(keys, values, strict=True)), abs=1e-7)
        for name, values in expected.items()
    }
    straight = study["models"][3]
    assert study["differences"]["rows"][1][1]["remark"] == f"−{100 * (1 - 400 / c):.2f}%"
    assert "same horizontal tension" in straight["remark"]
    assert "same sag. The straight line has the same horizontal tension" in study["basis"]
    assert "Catenary (as entered)" in rows_of(study["differences"])
    assert "25% of the span" in study["deep"]


def test_the_note_comes_only_past_a_tenth_of_the_span():
    assert ask("compare", {**RIVER, "given": {"sag": 80}})["deep"] is None
    assert ask("compare", {**RIVER, "given": {"sag": 81}})["deep"]


def test_a_deck_is_compared_with_the_catenary_of_the_same_load():
    deck = {**RIVER, "cable": {"weight": 0}, "loads": [{"type": "distributed", "down": 5}]}
    study = ask("compare", deck)
    assert "Parabola (as entered)" in rows_of(study["differences"])
    assert figures(study)["catenary"]["horizontal_tension"] == approx(5 * c_for(800, 200))


def test_an_inclined_parabola_carries_the_weight_of_its_chord():
    document = {**LEVEL, "rise": 75, "given": {"horizontal_tension": 5000}}
    assert figures(ask("compare", document))["parabola"]["sag"] == approx(12.5 * 100**2 / 40000)


def test_the_straight_lines_keep_the_point_loads():
    loads = [{"type": "point", "x": 50, "down": 400}, {"type": "distributed", "down": 3}]
    study = ask("compare", {**LEVEL, "loads": loads, "given": {"sag": 10}})
    assert "As entered" in rows_of(study["differences"])
    assert figures(study)["straight"]["horizontal_tension"] == approx(400 * 100 / 4 / 10)
    assert figures(study)["parabola"]["horizontal_tension"] == approx(1000 + 13 * 100**2 / 80)


def test_models_of_a_problem_with_an_unknown_share_its_sag():
    study = ask("compare", {**LEVEL, "span": "?", "given": {"length": 80, "sag": 30}})
    assert figures(study)["parabola"]["sag"] == approx(30)
    assert "kept as found" in study["basis"]


def test_a_model_without_an_answer_says_so():
    study = ask("compare", {**LEVEL, "span": 0, "given": {"length": 80}})
    assert figures(study)["catenary"]["max_tension"] == approx(400)
    for model in study["models"][1:]:
        assert figures(study)[model["id"]]["sag"] == "no answer"
        assert "no answer" in model["remark"]

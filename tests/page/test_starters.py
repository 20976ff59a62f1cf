"""The starters' sentences, against figures worked by hand."""

import re

import pytest

import sagline
from sagline.document.units import NUMBER, Units
from sagline.errors import SaglineError
from sagline.kinds import KINDS, kind_named
from sagline.kinds.structure.template_forms import template
from sagline.page import dispatch
from sagline.report.answer import down, up
from web.build.tools import WEB

US = {"length": "ft", "force": "lb"}
LIGHTS = {
    "span": "?",
    "cable": {"weight": "4 lb total"},
    "given": {"unstretched_length": 30, "sag": "5%"},
}
RODE = {"span": "?", "rise": 20, "ground": {"y": 0}, "cable": {"weight": 1}}


def told(starter, document):
    document = {"units": US, **document, "starter": starter}
    answer = dispatch("starter.answer", {"document": document})
    return " ".join([answer["headline"], *answer["details"]])


def test_lights():
    # H = W L / 8d = 4 / 0.4 = 10 and V = 2. The span is 30 / (1 + 8/3 × 0.05²) = 29.8.
    text = told("lights", LIGHTS)
    assert text.startswith("Each hook holds about 10 lb. More exactly, it holds 10.2 lb. ")
    assert "29.8 ft apart" in text


@pytest.mark.parametrize("rise", [15, -15])
def test_unequal_hooks_are_told_apart(rise):
    # The end tensions differ by the weight of 15 ft, which is 2 lb, around 10 / cos 30° = 11.5.
    text = told("lights", {**LIGHTS, "rise": rise})
    assert re.match(r"The higher hook holds about 12\.\d lb, and the lower one about 10\.\d ", text)


@pytest.mark.parametrize(
    ("value", "above", "below"),
    [
        (1041, "1050", "1040"),
        (99.96, "100", "99.9"),
        (0.01234, "0.0124", "0.0123"),
        (500 + 1e-9, "500", "500"),
        (500 - 1e-9, "500", "500"),
        (0, "0", "0"),
    ],
)
def test_a_figure_is_rounded_to_its_safe_side(value, above, below):
    assert [way(value, NUMBER, Units("ft", "lb")) for way in (up, down)] == [above, below]


def test_no_pull_or_sag_reads_lower_than_it_is():
    # 3-4-5 triangles again: 12.01 / 2 × 5 / 3 = 10.008.
    wire = {"span": 80.008, "cable": {"weight": 0}, "given": {"sag": 30.003}}
    text = told("antenna", {**wire, "loads": [{"type": "rolling", "down": 12.01}]})
    assert "about 10.1 lb" in text and "hangs 30.1 ft" in text


def test_a_slackline_is_rigged_first_and_loaded_after():
    # Built forward: sinking 7 ft in 48, each half is 25 ft long and pulls 280 / 2 × 25 / 7 = 500.
    # With EA = 9500 it is 25 / (1 + 500 / 9500) = 23.75 ft unstretched, so 24 ft took 100 lb.
    line = {"span": 48, "cable": {"weight": 0, "ea": 9500}, "given": {"pretension": 100}}
    text = told("slackline", {**line, "loads": [{"type": "rolling", "down": 280}]})
    assert "each anchor holds about 500 lb" in text
    assert "sinks 7 ft" in text
    assert "tightened to 100 lb" in text


def test_antenna():
    # A 3-4-5 triangle: 12 / 2 × 5 / 3 = 10.
    wire = {"span": 80, "cable": {"weight": 0}, "given": {"sag": 30}}
    text = told("antenna", {**wire, "loads": [{"type": "rolling", "down": 12}]})
    assert (
        text == "In still air, each end pulls about 10 lb. The middle hangs 30 ft below the ends."
    )


def test_a_rode_on_the_bottom():
    # The hanging length is √(h² + 2 h H / w) = √(400 + 3200) = 60, and the bow holds H + w h.
    text = told("mooring", {**RODE, "given": {"unstretched_length": 100, "horizontal_tension": 80}})
    assert text.startswith("About 40 ft of the rode lies on the bottom")
    assert "about 80 lb, and the bow about 100 lb" in text
    assert "scope is 5 to 1" in text


def test_a_rode_that_lifts_its_anchor_says_so_first():
    # Nearly straight: asin(20 / 40) = 30°.
    given = {"unstretched_length": 40, "horizontal_tension": 5000}
    assert told("mooring", {**RODE, "given": given}).startswith(
        "The whole rode is off the bottom. It pulls the anchor upward at about 30°"
    )


def test_guy():
    guy = {"percent_of_strength": 10, "allowance": 2}
    cable = {"weight": 0, "breaking_strength": 5000}
    text = told("guy", {"span": 30, "rise": 40, "cable": cable, "guy": guy})
    assert text.startswith("Cut the guy to 52 ft, and tighten it to about 500 lb at the anchor.")
    assert "down with about 400 lb, and aside with about 300 lb" in text


def test_a_rode_or_a_guy_near_its_strength_says_so_though_no_limit_is_set():
    # The bow holds 100 lb, as above.
    rode = {**RODE, "given": {"unstretched_length": 100, "horizontal_tension": 80}}
    strong, weak = ({**rode, "cable": {"weight": 1, "breaking_strength": s}} for s in (1000, 125))
    assert "That is 10 % of the rode's breaking strength. " in told("mooring", strong)
    assert "That is 80 % of the rode's breaking strength, which is too" in told("mooring", weak)
    guy = {"span": 30, "rise": 40, "cable": weak["cable"], "guy": {"percent_of_strength": 60}}
    assert told("guy", guy).startswith("Over a quarter of the guy's strength")


def test_textbook():
    # A parabola: H = w L² / 8d = 400 and V = 300.
    deck = [{"type": "distributed", "down": 3.75}]
    text = told(
        "textbook", {"span": 160, "cable": {"weight": 0}, "loads": deck, "given": {"sag": 30}}
    )
    assert text.startswith("The greatest tension is 500 lb.")
    assert "horizontal part at A is 400 lb" in text


def test_skyline():
    # A weightless, rigid rope of 100 ft on a span of 80 hangs as a 3-4-5 triangle at mid-span.
    line = {
        "kind": "skyline",
        "span": 80,
        "cable": {"weight": 0, "breaking_strength": 2082},
        "given": {"unstretched_length": 100},
        "carriage": {"down": 500, "weight": 100, "hold": "haul_line"},
        "limits": {"safety_factor": 3},
    }
    text = told("skyline", line)
    assert "tension to about 500 lb" in text
    assert "40 ft from the yarder, with the carriage 30 ft below" in text


def test_zip_line():
    # A 7-24-25 triangle: 280 / 2 × 25 / 7 = 500. A fall of 14 ft gives 30 ft/s, or 20.5 mph.
    line = {
        "kind": "skyline",
        "system": "zip",
        "ends": {"a": {"x": 0, "height": 24.05}, "b": {"x": 96, "height": 24.05}},
        "terrain": [[0, 0], [96, 0]],
        "cable": {"weight": 0},
        "given": {"unstretched_length": 100},
        "riders": {"lightest": 60, "heaviest": 280, "hang": 7},
    }
    text = told("zip-line", line)
    # Held at x, a little off the middle, H = P x (96 - x) / 96 d, and the pull peaks at 501.7.
    assert "on its anchors with about 502 lb." in text
    assert "come down to 3 ft above" in text
    assert "reaches up to 21 mph" in text and "the other way" not in text
    line["ends"]["b"]["height"] = 30
    assert told("zip-line", line).endswith("so a rider runs the other way.")


def test_a_power_line_tells_its_worst_state():
    # Rigid: d = w L² / 8H = 2.5, and heat adds 3 L² ε / 8 = 18.75 to d², which makes it 5.
    line = {
        "kind": "line",
        "towers": [{"x": 0, "height": 30.05}, {"x": 200, "height": 30.05}],
        "terrain": [[0, 0], [200, 0]],
        "cable": {"weight": 0.5, "expansion": 1.25e-5},
        "given": {"horizontal_tension": 1000},
        "temperature": 0,
        "states": [{"temperature": 100, "name": "Hot"}, {"temperature": 10}],
        "units": {**US, "temperature": "F"},
    }
    assert told("power-line", line).startswith(
        "Strung with a sag of 2.5 ft, it comes down to 25 ft above the ground."
    )


def test_structure():
    cable = {"weight": 0, "ea": 1e12}
    bridle = template("bridle", US, legs=2, width=8, drop=3, offset=0, load=1200, cable=cable)
    text = told("structure", bridle)
    assert "cable pulls about 1000 lb" in text
    assert "support holds about 1000 lb" in text


def test_the_key_changes_no_result_and_a_strange_one_is_named():
    assert sagline.solve({**LIGHTS, "starter": "x"}).to_dict() == sagline.solve(LIGHTS).to_dict()
    with pytest.raises(SaglineError, match='no starter called "x"'):
        told("x", LIGHTS)


@pytest.mark.parametrize("kind", KINDS)
def test_the_page_and_python_have_the_same_starters(kind):
    lines = (WEB / f"src/kinds/{kind}/starters.js").read_text("utf-8").splitlines()
    offered = {line.split('"')[1] for line in lines if line.startswith("    id: ")}
    assert offered == set(kind_named(kind).starters())

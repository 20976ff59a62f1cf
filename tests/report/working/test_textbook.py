"""The working teaches: free bodies in balance, equations first, closed forms, and one notation."""

import json
import random
import re
from collections import defaultdict
from math import cosh
from pathlib import Path

import pytest

import sagline
from harness.calculator import blocks_of, calculate, check_figures, check_working, printed
from kinds.line.test_checks import SAMPLE
from kinds.skyline.systems.test_systems import LOG, system
from kinds.skyline.systems.test_zip_line import ZIP
from report.working.test_seeded import posed, pulled_loads
from sagline.page import dispatch
from sagline.workings import as_text, workings

ROOT = Path(__file__).parents[3]
CASES = {
    case["name"]: case["problem"]
    for kind in ("textbook", "general", "rigs", "weather")
    for case in json.loads((ROOT / f"tests/cases/{kind}.json").read_bytes())
    if "error" not in case
}
CASES["sections in weather"] = {
    **CASES["rope, wire and rope, with a weight at a joint"],
    "states": [{"added_weight": 0.1, "permanent_stretch": 1e-3}, {"side_load": 0.05}],
}
CASES["sections on a counterweight, in weather"] = {
    "span": 100,
    "sections": [{"length": 25, "cable": {"weight": 4}}, {"cable": {"weight": 2}}],
    "ends": {"b": {"counterweight": 700}},
    "states": [{"added_weight": 1}],
}
for kind in ("skyline", "running", "lines", "structures"):
    for case in json.loads((ROOT / f"tests/cases/{kind}.json").read_bytes()):
        CASES[case["name"]] = case["problem"]
CASES |= {f"{name} with a log": system(name, log=LOG) for name in ("live", "running")}
CASES |= {"zip line": ZIP, "line in weather": SAMPLE}
CASES["skyline in wind"] = {**CASES["rolling carriage, one span"], "states": [{"side_load": 0.01}]}
THREE = CASES["three point loads, one known point"]
UNITS = {
    "force": "{force}",
    "length": "{length}",
    "moment": "{force}·{length}",
    "force/length": "{force}/{length}",
    "angle": "°",
    "number": "",
}


@pytest.fixture(scope="module")
def parts():
    """Each part of every reference case's working, with its units."""
    return [
        (part, {"length": "m", "force": "N", **document.get("units", {})})
        for document in CASES.values()
        for part in workings(document)[0]
    ]


def lettered(letters, document=THREE):
    loads = [{**load, "name": name} for load, name in zip(document["loads"], letters, strict=True)]
    return {**document, "loads": loads}


def test_every_step_has_its_figure_and_every_free_body_is_in_equilibrium(parts):
    assert sum(check_figures(step) for part, _ in parts for step in part["steps"]) > 350


@pytest.mark.parametrize(
    ("name", "bodies"),
    [
        ("twelve-cable net", ["The joint Elevation", "The joint Plan"]),
        ("a cable truss, loaded on one side", ["The joint", "The left half of the truss"]),
        ("rolling carriage, two saddles", ["The carriage", "The rope on the saddle", "Segment 2"]),
        ("skyline in wind", ["The whole rope", "The carriage Seen along x"]),
        ("running with a log", ["The carriage"]),
        ("zip line", ["The trolley"]),
        ("line in weather", ["The string", "The string Seen along x"]),
        ("sections in weather", ["The whole cable Plan"]),
    ],
)
def test_every_kind_draws_its_free_bodies(name, bodies):
    drawn = [b for b in blocks_of(workings(CASES[name])[0]) if b["type"] == "diagram"]
    assert set(bodies) <= {f"{b['caption']} {b.get('view', '')}".strip() for b in drawn}


def test_each_step_of_statics_opens_with_its_free_body_and_its_equation():
    (part,) = workings(THREE)[0]
    for step in part["steps"][1:8]:
        kinds = [block["type"] for block in step["blocks"] if block["type"] != "words"]
        assert kinds[:2] == ["diagram", "equation"] and "line" in kinds, step["title"]
    assert "Taking moments about D" in as_text(THREE)


@pytest.mark.parametrize(
    ("name", "height"),
    [
        ("the same span as a parabola", -200 * (1 - 0.5**2)),
        # c = 429.73 ft is the root of c (cosh(400/c) - 1) = 200.
        ("level catenary from its sag", 429.73 * (cosh(200 / 429.73) - cosh(400 / 429.73))),
    ],
)
def test_the_curve_is_derived_and_then_given_with_its_numbers(name, height):
    blocks = blocks_of(workings(CASES[name])[0])
    curves = [b["forms"] for b in blocks if b["type"] == "equation"]
    derived, worked = (forms for forms in curves if forms[0][0]["text"] == "y")
    assert len(derived) == 1
    assert calculate(worked[1][1]["text"], {"x": 200}) == pytest.approx(height, rel=1e-4)


@pytest.mark.parametrize(
    "fact", ["points", "sag", "midspan_sag", "angle_a", "angle_b", "reaction_by"]
)
def test_a_horizontal_load_takes_a_quadratic_and_not_newton(fact):
    for seed in range(6):
        known = pulled_loads(random.Random(seed), seed % 2)
        known["loads"].reverse()
        document = posed(known, fact)
        (found,), (solution,) = workings(document)[:1], sagline.solve(document).solutions[:1]
        check_working(found, solution.to_dict())
        assert "quadratic" in str(found) and "Newton" not in str(found), document


def test_the_users_letters_are_those_of_the_working_and_the_drawing():
    document = lettered("BCD")
    (part,) = workings(document)[0]
    assert [step["title"] for step in part["steps"]][1:8:2] == [
        *("Moments about E", "Support A and segment AB", "Joint C and segment CD", "Support E")
    ]
    assert (printed([part], "E_y"), printed([part], "T_AB")) == (17, 48.788)
    assert "A light cable" in as_text(lettered("ABC"))
    for letters, supports in (("BCD", "AE"), ("ABC", "DE"), ("CEG", "AB"), ("BBB", "AC")):
        shown = dispatch("span.view", {"document": lettered(letters)})["shapes"][0]["statement"]
        joints = [joint["letter"] for joint in shown["joints"]]
        assert "".join(shown["supports"]) == supports and len({*joints, *supports}) == 5
        whole = next(b for b in blocks_of(workings(lettered(letters))[0]) if "points" in b)
        assert [point["letter"] for point in whole["points"]] == [*supports, *joints]


def test_the_tables_have_the_users_letters_and_keep_the_users_words():
    document = {**lettered("BCD"), "states": [{"name": "Case B", "added_weight": 0.1}]}
    text = str(sagline.solve(document))
    assert "Tension at E" in text and "from A to E" in text and "Case B" in text
    assert "at B" not in text and "B up" not in text


def figures_of(part):
    """Each symbol that is given a value, with that."""
    for block in blocks_of([part]):
        for item in block.get("items", [block]):
            if "result" in item:
                yield item["symbol"]["text"], item["result"]


def notation():
    """The manual's table, as the kind of quantity of each symbol. An index is optional."""
    manual = (ROOT / "docs/working.md").read_text("utf-8").split("## Symbols")[1].split("\n## ")[0]
    rows = re.findall(r"^\| (`.*?) \| (.*?) \| .* \|$", manual, re.MULTILINE)
    symbols = [(symbol, kind) for cell, kind in rows for symbol in re.findall("`(.*?)`", cell)]
    assert len(dict(symbols)) == len(symbols)
    return dict(symbols)


def row_of(symbol, table):
    base = symbol.partition("_")[0].lstrip("Σ½2").rstrip("′")
    assert symbol in table or base in table, f"{symbol} is not in the manual's table"
    return table.get(symbol, table.get(base))


def test_a_symbol_is_one_kind_of_quantity_in_every_working(parts):
    table = notation()
    for part, units in parts:
        for symbol, result in figures_of(part):
            if (kind := row_of(symbol, table)) in UNITS:
                assert result["unit"] == UNITS[kind].format(**units), (symbol, part["title"])
        for block in blocks_of([part]):
            names = [name for force in block.get("forces", ()) for name in force["name"].split("+")]
            assert {row_of(name, table) for name in names} in (set(), {"force"}, {"force/length"})
            for column in block.get("columns", ()):
                if "symbol" in column:
                    row_of(column["symbol"]["text"], table)
            assert all(row_of(each["name"], table) == "length" for each in block.get("lengths", ()))


def test_a_symbol_has_one_value_within_a_working(parts):
    for part, _ in parts:
        values = defaultdict(list)
        for symbol, result in figures_of(part):
            values[symbol].append(calculate(result["number"]))
        for symbol, found in values.items():
            assert found == pytest.approx([found[0]] * len(found), rel=1e-4), (
                symbol,
                part["title"],
            )


def test_the_course_and_the_drawing_use_the_same_symbols():
    table, lesson = notation(), (ROOT / "web/lesson/index.html").read_text("utf-8")
    used = {re.sub(r"\s|</sub\s*>", "", s) for s in re.findall(r"<var\s*>(.*?)</var", lesson, re.S)}
    assert len(used) > 15
    for symbol in used:
        row_of(symbol.replace("<sub>", "_"), table)
    for file in (ROOT / "web/src/kinds/span/drawing").glob("*.js"):
        for symbol in re.findall(r'symbol: \["(\w+)"', file.read_text("utf-8")):
            assert row_of(symbol, table) == "force"
    # The parabola's H, in the course and in the working.
    words = re.sub(r"\s|<[^>]*>", "", lesson)
    worked = as_text(CASES["the same span as a parabola"])
    assert "H=qL²/(8d)" in words and "H = q_1 L²/(8 d)" in worked

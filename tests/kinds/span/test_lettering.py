"""A load may take a support's letter, and then nothing calls the support by it."""

import json
import re
from pathlib import Path
from string import ascii_uppercase

import pytest

import sagline
from sagline.page import dispatch
from sagline.workings import as_text

CASES = {
    case["name"]: case["problem"]
    for kind in ("textbook", "rigs")
    for case in json.loads((Path(__file__).parents[2] / f"cases/{kind}.json").read_bytes())
}
LOAD = {"type": "point", "x": 30, "down": 50}
CABLE = {"weight": 1, "breaking_strength": 900}
HEAVY = {"span": 100, "rise": 4, "cable": CABLE, "loads": [LOAD], "given": {"tension_b": 400}}
LIGHT = {**HEAVY, "cable": {"weight": 0}}
WEATHER = [{"added_weight": 0.1}, {"side_load": 0.3}]
SOLVED = {
    "one load": HEAVY,
    "point loads": CASES["three point loads, one known point"],
    "a quadratic": {**LIGHT, "loads": [{**LOAD, "right": 5}], "given": {"angle_b": 20}},
    "two pulls": {**LIGHT, "loads": [{**LOAD, "right": 5}, {**LOAD, "x": 60, "right": 5}]},
    "a parabola": {**LIGHT, "loads": [{"type": "distributed", "down": 2}]},
    "rigged empty": {**HEAVY, "given": {}, "given_empty": {"tension_b": 400}, "states": WEATHER},
    "posts": {**HEAVY, "ends": {"a": {"stiffness": 1e4}, "b": {"stiffness": 1e4}}},
    "a counterweight": {**HEAVY, "given": {}, "ends": {"b": {"counterweight": 400}}},
    "a mooring": {**HEAVY, "rise": 20, "ground": {"y": 0}, "given": {"tension_b": 70}},
    "warnings": {**HEAVY, "rise": 60, "ground_profile": [[0, 5], [100, 5]], "states": WEATHER},
}
REFUSED = [
    {"span": -1},
    {"given": {"tension_a": "x", "angle_b": None}, "given_empty": {"tension_b": []}},
    {"given": {"tension_a": 400, "tension_b": 400}},
    {"given": {"tension_a": 1}},
    {"given": {"tension_b": 1}},
    {"given": {"reaction_ax": 400}},
    {"given": {"angle_a": 30}},
    {"given": {"points": [{"x": 50, "y": 9}]}},
    {"probes": [{"x": -1}]},
    {"ends": {"a": {"stiffness": -1}, "b": {"counterweight": -1, "other": 1}}},
    {"ends": {"b": {"counterweight": 400}}},
    {"ground": {"y": 1}},
    {"ground": {"y": -1, "slope": 30}},
    {"ground": {"y": -1, "slope": 89}},
    {"ground_profile": [[5, 0], [1, 0]]},
]
ARTICLE = r"""(?:(?<=[.:] )|(?<=")|(?<=\\n)|(?<=\\n  ))A (?!and |to |is )[a-z]"""


def named(document, *names):
    loads = [{**load, "name": name} for load, name in zip(document["loads"], names, strict=False)]
    return {**document, "loads": loads + document["loads"][len(names) :]}


def everything(document):
    """All that is said of a document, in the terminal, the page, the sheet and practice."""
    try:
        said = [str(result := sagline.solve(document))]
    except sagline.SaglineError as error:
        return json.dumps(error.to_dict(), ensure_ascii=False)
    params = {"document": document, "solution": 0}
    for method in ("span.view", "span.offset_curve", "working.sheet", "exports.csv"):
        said.append(dispatch(method, params))
    said.append(dispatch("starter.answer", {"document": {**document, "starter": "textbook"}}))
    said.append(dispatch("course.choices", {**params, "solution": result.solutions[0].to_dict()}))
    course = {"practice": {"ask": ["angle_b"]}}
    said.append(dispatch("course.pose", {"document": {**document, "course": course}}))
    return json.dumps(said, ensure_ascii=False)


def relettered(document):
    """Hold each support to giving up its letter to a load, and count the places where they do.

    With the load named X, the same text has the letters A and B for the supports alone.
    """
    usual, count = everything(named(document, "X")), 0
    articles = {found.start() for found in re.finditer(ARTICLE, usual)}
    for letter in "AB":
        own = everything(named(document, letter))
        assert len(own) == len(usual) and not re.search(r"(?<!mathrm)\{[AB]\}", own)
        # But for those of EA and FAILS.
        places = {found.start() for found in re.finditer(rf"(?<![EF]){letter}(?![a-z])", usual)}
        assert not [own[max(n - 30, 0) : n + 30] for n in places - articles if own[n] == letter]
        count += len(places - articles)
    return count


@pytest.mark.parametrize("name", SOLVED)
def test_no_answer_calls_a_support_by_the_letter_of_a_load(name):
    assert relettered(SOLVED[name]) > 100


@pytest.mark.parametrize("change", REFUSED, ids=str)
def test_no_refusal_calls_a_support_by_the_letter_of_a_load(change):
    assert 0 < relettered({**HEAVY, **change}) < 10


def test_braces_in_the_users_own_words_stay_text():
    document = named({**HEAVY, "loads": [LOAD, {**LOAD, "x": 60}]}, "B", "{B} {0}")
    document["states"] = [{"name": "{A} or {", "added_weight": 0.1}]
    assert "2 {B} {0}" in str(sagline.solve(document))
    assert "State 1: {A} or {" in as_text(document)
    with pytest.raises(
        sagline.SaglineError, match=re.escape('"{B}" is not a key of the support C')
    ):
        sagline.solve({**document, "ends": {"b": {"{B}": 1}}})


def test_the_supports_have_letters_when_the_loads_take_the_whole_alphabet():
    loads = [{**LOAD, "x": 3 * n + 3} for n in range(26)]
    document = named({**HEAVY, "loads": loads, "given": {"sag": 9}}, *ascii_uppercase)
    assert "from C′ to D′" in str(sagline.solve(document))

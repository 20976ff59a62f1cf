"""The search for supports: against every layout of a small grid, and by solving what it finds."""

import pytest
from pytest import approx

import sagline
from kinds.skyline.layout.exhaustive import cheapest, searched, small_site
from kinds.skyline.lines import ROPE, hillside, solved, with_load
from sagline.kinds.skyline.layout import proposal, search

SMALL = {"min_height": 8, "max_height": 20, "height_step": 3, "spacing": 25}


def site(wanted=(), **keys):
    unknown = {"supports": None, "given": None, "stations": []}
    return hillside(**{**unknown, "find_supports": {**SMALL, **dict(wanted)}, **keys})


def built(document, layout):
    """A layout as an ordinary document, which is solved with no search."""
    placed = {key: each for key, each in document.items() if key != "find_supports"}
    supports = [{"x": each["x"], "height": each["height"]} for each in layout["supports"]]
    ends = {end: {"x": each["x"], "y": each["y"]} for end, each in layout["ends"].items()}
    given = {"pretension": layout["pretension"]}
    return {**placed, "supports": supports, "ends": ends, "given": given}


def status(document):
    return solved(document)["verdict"]["status"]


@pytest.mark.parametrize("seed", [0, 2, 3])
def test_it_finds_what_exhaustive_search_finds(seed):
    assert searched(small_site(seed)) == cheapest(small_site(seed))


def test_the_best_and_its_neighbours_are_what_they_say():
    document = site()
    solution = solved(document)
    found = solution["find_supports"]
    best, more, fewer = found["best"], found["one_more"], found["one_fewer"]
    assert [len(each["supports"]) for each in (fewer, best, more)] == [1, 2, 3]
    assert [status(built(document, each)) for each in (fewer, best, more)] == ["fails", "ok", "ok"]
    assert solution["pretension"] == approx(best["pretension"])
    assert solution["safe_load"] == approx(solved(built(document, best))["safe_load"])
    assert found["is_fewest"] and found["is_lowest"]


def test_listed_supports_stay_and_barred_ground_stays_empty():
    kept = [{"x": 262, "height": 13.5}]
    solution = solved(site({"avoid": [{"from": 60, "to": 135}]}, supports=kept))
    first, *added = solution["supports"]
    assert solution["verdict"]["status"] == "ok"
    assert (first["x"], first["height"]) == approx((262, 13.5))
    assert added and not [each for each in added if 60 < each["x"] < 135]


def test_it_may_choose_an_ends_height():
    low = {"a": {"x": 0, "height": 2}, "b": {"x": 400, "height": 4}}
    assert "held at x = 0 m lower" in solved(site(ends=low))["verdict"]["headline"]
    solution = solved(site({"end_a": {"min_height": 2, "max_height": 14}}, ends=low))
    assert solution["verdict"]["status"] == "ok"
    assert 7 <= solution["anchors"]["a"]["height"] <= 14
    assert solution["anchors"]["b"]["height"] == approx(4)


def test_where_nothing_passes_the_nearest_says_why_and_with_what_load_it_would():
    document = with_load(site(), 70)
    result = sagline.solve(document).to_dict()
    solution = result["solutions"][0]
    nearest = solution["find_supports"]["best"]
    assert solution["verdict"]["status"] == "fails"
    assert result["warnings"][0]["code"] == "no_layout"
    assert all("x = " in check["message"] for check in nearest["stopped_by"])
    assert status(with_load(built(document, nearest), nearest["passing_load"])) == "ok"
    assert status(with_load(document, 1.15 * nearest["passing_load"])) == "fails"


def test_the_load_that_would_pass_is_much_the_same_however_hopeless_the_load():
    near, far = (solved(with_load(site(), down))["find_supports"]["best"] for down in (70, 3000))
    assert far["passing_load"] == approx(near["passing_load"], rel=0.1)


def test_the_layout_passes_in_every_weather():
    cable = {**ROPE, "expansion": 12e-6}
    states = [{"temperature": -40}, {"temperature": 60}, {"added_weight": 0.04}]
    mild = solved(site())["find_supports"]["best"]
    document = site(cable=cable, temperature=15, states=states)
    assert status(built(document, mild)) == "fails"
    assert status(built(document, solved(document)["find_supports"]["best"])) == "ok"


def test_a_search_with_no_work_left_keeps_its_best_and_gives_up_the_neighbours(monkeypatch):
    document = site({"spacing": 50})
    whole = solved(document)["find_supports"]
    monkeypatch.setattr(
        proposal, "find_layouts", lambda *given: search.find_layouts(*given[:-1], 0)
    )
    cut = solved(document)["find_supports"]
    assert (cut["best"], cut["one_fewer"]) == (whole["best"], None)
    assert whole["one_fewer"]


def test_a_search_that_runs_out_of_work_still_passes_and_says_so(monkeypatch):
    monkeypatch.setattr(search, "LOWEST_WORK", 1)
    found = solved(site({"min_height": 5}))["find_supports"]
    assert status(built(site(), found["best"])) == "ok"
    assert not found["is_lowest"]
    assert found["note"]


@pytest.mark.parametrize(
    ("document", "path"),
    [
        (site(given={"pretension": 100}), "given"),
        (site({"min_height": 30}), "find_supports.max_height"),
        (site({"spacing": 1e-4}), "find_supports.spacing"),
        (site({"avoid": [{"from": 9, "to": 3}]}), "find_supports.avoid.0.to"),
        (site(limits={"clearance": 7}), "limits.safety_factor"),
        (site(terrain=None, ends=None, span=400), "terrain"),
    ],
)
def test_a_search_that_cannot_start_says_what_it_lacks(document, path):
    with pytest.raises(sagline.SaglineError) as refusal:
        sagline.solve(document)
    assert (refusal.value.code, refusal.value.path) == ("invalid_input", path)

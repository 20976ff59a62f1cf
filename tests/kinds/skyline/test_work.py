"""A skyline's work is bounded by a count, and what is cut short says so."""

import re

import pytest

import sagline
from harness.documents import read_document
from kinds.skyline.systems.test_systems import LOG, MAIN, system
from kinds.skyline.systems.test_zip_line import ZIP
from sagline.kinds.skyline import sizes
from sagline.kinds.skyline.failures import UnsteadyError
from sagline.kinds.skyline.plan import Plan
from sagline.kinds.skyline.systems.lifts import lift_at
from sagline.numerics.work import Budget
from sagline.page import dispatch


def with_work(monkeypatch, work, document):
    monkeypatch.setattr(sizes, "MOST_WORK", work)
    monkeypatch.setattr(sizes, "WORK_PER_SPAN", 0)
    monkeypatch.setattr(sizes, "WORK_PER_POINT", 0)
    result = sagline.solve(document).to_dict()
    return result["solutions"][0], {warning["code"] for warning in result["warnings"]}


def test_a_load_with_no_shape_at_a_tower_is_soon_given_up():
    travel = Plan(read_document(system("standing", log=LOG))).ropes[0].travel
    with Budget(150_000), pytest.raises(UnsteadyError):
        travel.with_load(860).at(0, 320)


def test_a_weak_mainline_is_named_within_the_bound():
    with Budget(sizes.MOST_WORK):
        solution = sagline.solve(system("running", mainline={**MAIN, "breaking_strength": 20}))
    assert solution.solutions[0].governing.limit == "mainline"


def test_the_swing_of_a_live_skyline_counts_as_work():
    spent = []
    for state in ({"added_weight": 0.01}, {"side_load": 0.01}):
        line = Plan(read_document(system("standing", states=[state]))).ropes[0].weathers[0].line
        with Budget(sizes.MOST_WORK) as work:
            lift_at(line, 100, 10)
        spent.append(work.spent)
    assert spent[1] > 3 * spent[0]


@pytest.mark.parametrize("name", ["standing", "live"])
def test_no_load_at_all_is_not_called_safe(name):
    limits = {"safety_factor": 3, "clearance": 13}
    solution = sagline.solve(system(name, limits=limits)).solutions[0]
    assert (solution.safe_load, solution.rating.words) == (0, "Load limit")


def test_a_study_that_is_cut_short_leaves_the_plan_and_the_next_study(monkeypatch):
    document = system("standing", stations=[100], log=LOG, studies=["payload", "design_table"])
    document["design_table"] = {"deflections": [0.1], "safety_factors": [3]}
    whole = sagline.solve({**document, "studies": []}).solutions[0]
    solution, codes = with_work(monkeypatch, 400_000, document)
    assert (solution["payload"], solution["safe_load"]) == (None, whole.safe_load)
    assert len(solution["design_table"]["rows"]) == 1
    assert "search_cut_short" in codes


@pytest.mark.parametrize("name", ["live", "running"])
def test_a_travel_that_is_cut_short_is_no_pass(monkeypatch, name):
    document = system(name, carriage={**system(name)["carriage"], "down": 1})
    whole = sagline.solve(document).solutions[0]
    solution, codes = with_work(monkeypatch, 8_000, document)
    assert "search_cut_short" in codes
    assert solution["safe_load"] > whole.safe_load
    assert solution["verdict"]["status"] == "unchecked"
    assert not {"payload", "safety_factor", "clearance"} & {
        check["check"] for check in solution["checks"] if check["status"] == "met"
    }
    # The sentences and tables are the terminal's, the sheet's and the CSV's too.
    text = str(sagline.solve(document))
    assert solution["rating"]["words"] == "Load limit at most"
    assert "Load limit at most" in text and not re.search("Safe load|Load limit(?! at most)", text)


WEATHERS = {"states": [{"added_weight": n / 500} for n in range(1, 5)]}


def test_stations_that_the_work_does_not_reach_in_weather_are_left_out(monkeypatch):
    stations = [20 + n / 4 for n in range(600)]
    whole = sagline.solve(system("live", stations=stations[:3], **WEATHERS)).to_dict()
    monkeypatch.setattr(sizes, "WORK_PER_STATION", 0)
    cut, codes = with_work(monkeypatch, 400_000, system("live", stations=stations, **WEATHERS))
    points = cut["live"]["points"]
    assert 3 < len(points) < 600 and points[:3] == whole["solutions"][0]["live"]["points"]
    assert cut["safe_load"] == whole["solutions"][0]["safe_load"]
    assert "search_cut_short" in codes and cut["verdict"]["status"] != "ok"
    assert f"after {len(points)} of the stations" in cut["checks"][-1]["message"]


def test_weather_states_and_studies_do_not_raise_a_usual_lines_bound():
    long = {"supports": [{}] * 5, "stations": [0] * 400, "studies": ["payload", "live", "standing"]}
    assert sizes.most_work({**long, "states": [{}] * 10}) == sizes.MOST_WORK


def test_supports_and_studies_raise_it_only_so_far():
    most = {"supports": [{}] * 50, "studies": ["payload", "live", "standing", "design_table"]}
    assert sizes.MOST_WORK < sizes.most_work(most) < 2.5 * sizes.MOST_WORK


@pytest.mark.parametrize("name, work", [("standing", 25_000), ("zip", 25_000)])
def test_states_that_the_work_does_not_reach_are_left_out(monkeypatch, name, work):
    document = {**ZIP, **WEATHERS} if name == "zip" else system(name, stations=[100], **WEATHERS)
    whole = sagline.solve(document).to_dict()["solutions"][0]
    cut, codes = with_work(monkeypatch, work, document)
    assert 0 < len(cut["states"]) < 4 and "search_cut_short" in codes
    for own, full in zip(cut["states"], whole["states"], strict=False):
        assert own["pretension"] == full["pretension"]
    assert (cut.get("safe_load"), cut["verdict"]["status"]) == (None, "unchecked")
    (drawing,) = dispatch("skyline.view", {"document": document})["drawings"]
    assert len(drawing["state_paths"]) == len(cut["states"])
    assert dispatch("working.sheet", {"document": document, "solution": 0})


def test_a_safe_load_that_is_cut_short_leaves_the_planned_load(monkeypatch):
    document = system("standing", stations=[100])
    whole = sagline.solve(document).to_dict()["solutions"][0]
    cut, codes = with_work(monkeypatch, 15_000, document)
    assert (cut["worst"], cut["path"]) == (whole["worst"], whole["path"])
    assert (cut["safe_load"], cut["verdict"]["status"]) == (None, "unchecked")
    assert whole["verdict"]["status"] == "ok" and "search_cut_short" in codes


def test_a_plan_that_is_cut_short_is_refused(monkeypatch):
    with pytest.raises(sagline.SaglineError, match="cut short") as caught:
        with_work(monkeypatch, 1_000, system("standing"))
    assert caught.value.code == "not_converged"

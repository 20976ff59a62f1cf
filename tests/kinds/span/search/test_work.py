"""The search is bounded by its work, and says when it has met that bound."""

import pytest

import sagline
from kinds.span.audit import audit
from kinds.span.helpers import document, near, platform, point, refusal, spread
from sagline.engine import shooting
from sagline.kinds.span.search import equations
from sagline.numerics.search import continuation
from sagline.numerics.work import Budget, OutOfWorkError
from sagline.page import dispatch
from sagline.progress import listening, previewing

TWO_UNKNOWNS = document(
    {"length": 110, "max_tension": 3000, "sag": 15},
    span="?",
    loads=[spread([5, 20], 0, 50), point("?", s=60)],
)
ON_THE_GROUND = document(
    {"length": 220, "max_tension": 3000, "grounded_length": 50},
    span="?",
    rise=30,
    ea=2e7,
    ground={"y": 0, "friction": 0.5},
    loads=[spread([5, "?"], 0, 100), point(-200, s=150)],
)


def solved(problem):
    """The audited solutions, the codes of the warnings, and the work."""
    with Budget(1e9) as budget:
        result = sagline.solve(problem).to_dict()
    for solution in result["solutions"]:
        audit(problem, solution)
    return result["solutions"], {w["code"] for w in result["warnings"]}, budget.spent


@pytest.mark.parametrize(
    ("problem", "span", "warnings"),
    [
        (TWO_UNKNOWNS, 105.186012576753, set()),
        (ON_THE_GROUND, 216.173083634504, {"upward_load", "search_cut_short"}),
    ],
)
def test_a_costly_search_ends_with_the_shape_that_an_unbounded_one_found(problem, span, warnings):
    solutions, codes, work = solved(problem)
    assert ([solution["span"] for solution in solutions], codes) == (near([span]), warnings)
    assert work < 1.01 * equations.MOST_WORK


def test_the_work_is_not_spent_on_a_ragged_edge_far_from_any_answer():
    # Cables stretched to six times their length close on B or not, as rounding has it.
    loads = [
        point(481.6, x=1.477),
        point(99.1, s=0.7112),
        spread(9.754, 0, 10.16),
        platform(99.10064, 5.588, 7.112),
    ]
    problem = document({"sag": 1.9}, span=10.16, rise=-2.996, weight=9.754, ea=991e3, loads=loads)
    with Budget(equations.MOST_WORK / 4):
        result = sagline.solve(problem).to_dict()
    assert ([each["sag"] for each in result["solutions"]], result["warnings"]) == (near([1.9]), [])


@pytest.mark.parametrize("given", [{"horizontal_tension": 3000}, {"sag": 0.3}])
def test_two_dozen_mixed_loads_over_ground_soon_have_a_shape(monkeypatch, given):
    monkeypatch.setattr(equations, "MOST_WORK", 700_000)
    loads = []
    for x in range(3, 96, 16):
        loads += point(-250, s=x), point(90, x=x + 3), spread([2, 9], x, x + 9), point(70, s=x + 9)
    problem = document(given, span=100, ground={"y": -0.4, "friction": 0.5}, loads=loads)
    ((key, value),) = given.items()
    assert [solution[key] for solution in solved(problem)[0]] == near([value])


def test_a_search_that_is_cut_short_gives_what_it_found_and_repeats(monkeypatch):
    monkeypatch.setattr(equations, "MOST_WORK", 200_000)
    solutions, codes, _ = first = solved(TWO_UNKNOWNS)
    assert (len(solutions), codes) == (1, {"search_cut_short"})
    assert solved(TWO_UNKNOWNS) == first


def test_a_search_that_is_cut_short_before_any_shape_does_not_deny_one(monkeypatch):
    monkeypatch.setattr(equations, "MOST_WORK", 200)
    error = refusal({"sag": 10, "max_tension": 2000}, weight="?", loads=[point(100, x=20)])
    assert error.code == "not_converged"
    assert "cut short" in error.message
    assert "may still exist" in error.message


def test_a_scan_that_is_cut_short_keeps_the_roots_that_it_has_passed(monkeypatch):
    monkeypatch.setattr(equations, "MOST_WORK", 500_000)
    loads = [spread([3, 20], 0, 10), point(-375, s=12.5), point(200, x=25), spread(-15, 37, 44)]
    problem = document({"length": 101}, loads=loads, ea=2e7, ground={"y": -4, "friction": 0.5})
    solutions, codes, _ = solved(problem)
    assert (len(solutions), "search_cut_short" in codes) == (1, True)


def test_the_searches_of_one_problem_share_its_bound(monkeypatch):
    """A level end is first tried as the edge of a range, and then as it stands."""
    monkeypatch.setattr(equations, "MOST_WORK", 300_000)
    given = {"sag": 0, "max_tension": 209, "reaction_by": 0, "angle_b": 0}
    loads = [point("?", s=90), point("?", s=73), spread([4, 24], 36, 81)]
    with Budget(1e9) as budget:
        refusal(given, span="?", ea=2e7, loads=loads, ground={"y": 0, "friction": 0.5})
    assert 200_000 < budget.spent < 350_000


def test_a_curve_that_is_not_followed_to_its_end_is_told(monkeypatch):
    problem = document({"sag": 10, "max_tension": 2000}, weight="?", loads=[point(100, x=20)])
    assert solved(problem)[1] == set()
    monkeypatch.setattr(continuation, "MOST_NODES", 2)
    assert solved(problem)[1] == {"search_cut_short"}


def test_a_budget_of_the_caller_is_not_taken_for_the_search_s_own():
    with pytest.raises(OutOfWorkError), Budget(100_000):
        sagline.solve(TWO_UNKNOWNS)


def test_the_first_shape_is_shown_long_before_the_search_ends(monkeypatch):
    monkeypatch.setattr(equations, "MOST_WORK", 400_000)
    shares, shown = [], []
    with (
        Budget(1e9) as budget,
        listening(shares.append, shown.append),
        previewing(lambda shape: (shape.problem.span, budget.spent)),
    ):
        (solution,) = sagline.solve(TWO_UNKNOWNS).solutions
    ((span, work),) = shown
    assert span == solution.span
    assert work < budget.spent / 3
    assert shares == sorted(shares)
    assert 0 < shares[0] <= shares[-1] <= 1


@pytest.mark.parametrize(
    "problem",
    [
        {"loads": [point(9, s=n) for n in range(1, 90)]},
        {"loads": [point(9, x=n) for n in range(1, 90)]},
        {"loads": [spread(9, n, n + 0.5) for n in range(1, 90)]},
        {"loads": [spread([1, 9], n, n + 0.5) for n in range(1, 90)]},
        {"loads": [point(9, x=n) for n in range(1, 90)], "ground": {"y": -1}},
    ],
    ids=["clamped", "by x", "even", "varying", "on the ground"],
)
def test_each_way_of_hanging_counts_its_work(problem, monkeypatch):
    """Otherwise a search of such cables would have no bound."""
    monkeypatch.setattr(equations, "spend", lambda _: None)
    with Budget(1e9) as budget:
        sagline.solve(document({"length": 100.5}, **problem))
    assert budget.spent > 3 * 89


@pytest.mark.parametrize("spans_deep", [30, 300])
def test_a_very_deep_cable_under_a_varying_and_an_upward_load_is_found(spans_deep):
    loads = [spread([5, 20], 10, 60), point(-300, x=80)]
    (known,), _, _ = solved(document({"sag": 100 * spans_deep}, loads=loads))
    given = {key: known[key] for key in ("length", "max_tension")}
    solutions, _, _ = solved(document(given, weight="?", loads=loads))
    assert near((10, 100 * spans_deep), rel=1e-6) in [(s["weight"], s["sag"]) for s in solutions]


@pytest.mark.parametrize(
    "more",
    [
        {"loads": [spread([5, 20], 0, 50), point(-400, s=60)], "ea": 1e5},
        {"loads": [platform(500, 70, 90), point(300, 80, s=20)], "weight": 0},
        {"loads": [point(300, x=30), point(300, s=70)], "ground": {"y": -90}},
    ],
)
def test_shooting_from_the_last_shape_gives_what_the_general_method_does(more, monkeypatch):
    problem = document({"max_tension": 2500}, **more)
    short_cut, _, less_work = solved(problem)
    monkeypatch.setattr(shooting, "LEAST_SPAN", 2)
    general, _, work = solved(problem)
    for key in ("horizontal_tension", "reaction_ay", "length"):
        assert [s[key] for s in short_cut] == near([s[key] for s in general], rel=1e-11)
    assert less_work < work


def test_a_design_over_ground_with_a_clamped_load_takes_one_shape_of_each_tension():
    loads = [point(90, s=30), spread([2, 9], 40, 70), point(50, x=80)]
    problem = document({}, span=100, ea=1e7, ground={"y": -3, "friction": 0.5}, loads=loads)
    problem["states"] = [{"added_weight": 4, "limits": {"max_tension": 3000}}]
    with Budget(equations.MOST_WORK / 4):
        (solution,) = sagline.solve(problem).to_dict()["solutions"]
    assert solution["states"][0]["max_tension"] == near(3000)


def test_a_design_that_is_cut_short_gives_its_best_trial_and_no_pass(monkeypatch):
    problem = document({}, ea=1e7, loads=[spread([5, 20], 0, 50)])
    problem["states"] = [{"added_weight": 4, "limits": {"max_tension": 30_000}}]
    monkeypatch.setattr(equations, "MOST_WORK", 4_000)
    result = sagline.solve(problem).to_dict()
    (cut,) = result["solutions"]
    assert ("design" in cut, cut["verdict"]["status"]) == (False, "unchecked")
    assert "search_cut_short" in {each["code"] for each in result["warnings"]}
    for method in ("span.view", "working.sheet"):
        assert dispatch(method, {"document": problem, "solution": 0})
    monkeypatch.undo()
    given = {"horizontal_tension": cut["horizontal_tension"]}
    again = sagline.solve({**problem, "given": given}).solutions[0]
    assert (again.sag, again.verdict.status) == (near(cut["sag"]), "ok")


def test_states_that_the_work_does_not_reach_are_left_out_and_not_checked(monkeypatch):
    problem = {
        **document({"horizontal_tension": 2000}, ea=1e7, loads=[spread([5, 20], 0, 50)]),
        "states": [{"added_weight": n, "limits": {"max_tension": 1e5}} for n in range(1, 21)],
    }
    whole = sagline.solve(problem).solutions[0]
    assert (len(whole.states), whole.verdict.status) == (20, "ok")
    monkeypatch.setattr(equations, "MOST_WORK", 10_000)
    result = sagline.solve(problem)
    (cut,), count = result.solutions, len(result.solutions[0].states)
    assert 0 < count < 20 and cut.states == whole.states[:count]
    assert cut.verdict.status == "unchecked"
    (warning,) = [each for each in result.warnings if each.code == "search_cut_short"]
    assert f"state {count + 1} and the states after" in warning.message
    for method in ("span.view", "working.steps", "working.sheet"):
        assert dispatch(method, {"document": problem, "solution": 0})

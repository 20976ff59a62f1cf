"""Live and running skylines, dragging logs and bending, against SciPy and figures by hand."""

from math import cos, radians, sin, sqrt, tan

import numpy as np
import pytest
from pytest import approx
from scipy.optimize import brentq, root

import sagline
from harness.documents import read_document
from kinds.skyline import shooting
from kinds.skyline.lines import ROPE, hillside, rolling, skyline, solved, with_load
from sagline.engine.ground import Ground
from sagline.kinds.skyline.equilibrium import in_any_air, in_still_air
from sagline.kinds.skyline.log import Log, hang
from sagline.kinds.skyline.plan import Plan
from sagline.kinds.skyline.position import unit_pull
from sagline.kinds.skyline.systems.hoisted import _bearing
from sagline.kinds.skyline.systems.plans import SystemPlan
from sagline.workings import as_text

LOG = {"length": 12, "choker": 3, "centre": 0.45, "friction": 0.7}
VALLEY = {"span": 320, "rise": -70, "terrain": [[0, -12], [190, -78], [320, -78]]}
LIMITS = {"safety_factor": 3, "clearance": 4, "end_zone_a": 10, "end_zone_b": 10}
BACK = {"weight": 0.015, "ea": 15000, "breaking_strength": 260}
MAIN = {"weight": 0.02, "ea": 20000, "breaking_strength": 520}


def system(name, **keys):
    own = {"cable": BACK, "mainline": MAIN, "carriage": {"down": 10, "weight": 2}}
    if name != "running":
        own = {"carriage": {**rolling("a", down=10), "weight": 2}}
    given = {"pretension": 75} if name == "standing" else None
    return skyline(**{"system": name, **VALLEY, **own, "given": given, "limits": LIMITS, **keys})


def test_the_fast_path_drags_a_log_as_the_general_one_does():
    travel = Plan(read_document(system("standing", log=LOG))).ropes[0].travel
    given, dragged = (travel.line, travel.length, travel.load, 0), 0
    for place in travel.grid((0, 10, 310)):
        guess = 1.02 * place.h_left, place.h_right, 1.05 * place.kink, 0.0
        fast, general = (
            in_still_air(*given, place.x, guess, False),
            in_any_air(*given, place.x, guess),
        )
        assert fast == approx(general, rel=1e-8)
        dragged += unit_pull(travel.line, place.x, place.y)[0] > 0
    assert dragged > 2


def test_a_clamp_on_a_rope_that_cannot_stretch_is_solved_beside_its_towers():
    cable, clamp = {"weight": 0.03, "breaking_strength": 500}, {"down": 10, "hold": "clamp"}
    solution = solved(system("live", cable=cable, carriage=clamp, stations=[0, 160, 320]))
    assert all(0 <= point["payload"] <= 2 * 500 / 3 for point in solution["live"]["points"])


def choker_pull(height, slope, log=LOG):
    """Per unit of weight, with the yarder toward -x: a free body of the log, in vectors."""
    along, normal = np.array([-cos(slope), sin(slope)]), np.array([sin(slope), cos(slope)])

    def parts(z):
        axis = cos(z[0]) * along + sin(z[0]) * normal
        ground = z[1] * (normal - log["friction"] * along)
        return log["length"] * axis, np.array([0, 1]) - ground

    def misses(z):
        front, pull = parts(z)
        top = front + log["choker"] * pull / np.linalg.norm(pull)
        turning = front[0] * pull[1] - front[1] * pull[0] - log["centre"] * front[0]
        return turning, top @ normal / cos(slope) - height

    found = root(misses, [0.4, 0.4], tol=1e-13)
    assert found.success or np.abs(misses(found.x)).max() < 1e-12
    return parts(found.x)[1]


def pull_toward(place, tower, cable, tension):
    """A rope's pull at a place, with that tension there, and its tension at the tower."""
    gap, load = np.array([*tower, 0]) - [*place, 0], np.array([0, -cable["weight"], 0])

    def start(angle):
        return tension * np.array([cos(angle), sin(angle), 0])

    def misses(z):
        return (shooting.reach(start(z[0]), z[1], load, 1, cable["ea"]) - gap)[:2]

    angle, length = root(misses, [np.arctan2(gap[1], gap[0]), np.linalg.norm(gap)], tol=1e-13).x
    return start(angle)[:2], np.linalg.norm(start(angle) - load * length)


def test_a_dragging_log_has_the_worked_figures():
    """With g = 0.5, s = 20°, B = 10° and m = 0.6, V/W = 0.7080 and H/W = 0.3602."""
    slope, lean = radians(20), np.arctan2(0.3602, 0.7080)
    height = (10 * sin(radians(10)) + 2 * cos(lean + slope)) / cos(slope)
    ground = Ground([(-50, -50 * tan(slope)), (50, 50 * tan(slope))])
    back, down, *_ = hang(Log(10, 2, 0.5, 0.6), ground, 1, 0, height)
    assert (down, back) == approx((0.7080, 0.3602), abs=1e-4)


@pytest.mark.parametrize("slope", [35, 5, -20, -45])
def test_a_logs_pull_has_no_jump_from_lying_flat_to_hanging_free(slope):
    ground = Ground([(-50, -50 * tan(radians(slope))), (50, 50 * tan(radians(slope)))])
    pulls = np.array([hang(Log(**LOG), ground, 1, 0, y)[:2] for y in np.linspace(0, 16, 1601)])
    assert np.abs(np.diff(pulls, axis=0)).max() < 0.03
    assert tuple(pulls[-1]) == (0, 1)
    assert (pulls[500, 0] < 0) == (slope == -45)


@pytest.mark.parametrize("log", [None, LOG])
@pytest.mark.parametrize(("strength", "limit"), [(520, "haulback"), (200, "mainline")])
def test_a_running_skyline_against_scipy(strength, limit, log):
    mainline = {**MAIN, "breaking_strength": strength}
    point = solved(system("running", mainline=mainline, log=log, stations=[150]))["running"][
        "points"
    ][0]
    height = 4 + (3 if log else 0)
    place = 150, -12 - 66 * 150 / 190 + height
    pull = choker_pull(height, np.arctan(66 / 190)) if log else np.array([0, 1])

    def misses(z):
        back, main, payload = z
        (yarder, top), (tail, _) = (
            pull_toward(place, end, BACK, back) for end in ((0, 0), (320, -70))
        )
        hauling, hauling_top = pull_toward(place, (0, 0), MAIN, main)
        used = 3 * max(top / 260, hauling_top / strength)
        return [*(yarder + 2 * tail + hauling - payload * pull - [0, 2]), used - 1]

    _, main, payload = root(misses, [60, 70, 30], tol=1e-12).x
    assert (point["payload"], point["mainline_tension"]) == approx((payload, main), rel=1e-8)
    assert (point["limit"], point["y"]) == (limit, approx(place[1]))


def test_a_live_skyline_drags_a_log_as_scipy_has_it():
    point = solved(system("live", log=LOG, stations=[150]))["live"]["points"][0]
    place, pull = (150, -12 - 66 * 150 / 190 + 7), choker_pull(7, np.arctan(66 / 190))
    tension = brentq(
        lambda t: pull_toward(place, (0, 0), ROPE, t)[1] - 424 / 3, 100, 150, xtol=1e-12
    )
    rope = sum(pull_toward(place, end, ROPE, tension)[0] for end in ((0, 0), (320, -70)))
    hauling = -np.array(place) / np.hypot(*place)
    haul, payload = np.linalg.solve(np.column_stack([hauling, -pull]), [0, 2] - rope)
    assert (point["payload"], point["haul_tension"]) == approx((payload, haul), rel=1e-8)


def test_a_standing_skyline_drags_a_log_as_scipy_has_it():
    solution = solved(system("standing", log=LOG, stations=[30, 190]))
    dragging, free = solution["path"]
    assert (dragging["log"]["is_free"], free["log"]["is_free"]) == (False, True)
    pull = choker_pull(dragging["y"] + 12 + 66 * 30 / 190, np.arctan(66 / 190))
    hung, length = (-10 * pull[0], -10 * pull[1] - 2, 0), solution["unstretched_length"]
    place, _, haul = shooting.solve(
        [(0, 0), (320, -70)], 30, length, 26600, (0, -0.0232, 0), 1, hung, "a"
    )
    assert (dragging["y"], dragging["haul_tension"]) == approx((place[1], haul), rel=1e-8)
    end = dragging["log"]["end"]
    assert end[1] == approx(-12 - 66 * end[0] / 190)


@pytest.mark.parametrize("name", ["live", "running"])
def test_the_verdict_turns_at_the_least_payload_of_any_place(name):
    solution = solved(system(name, stations=np.linspace(10, 310, 151).tolist()))
    most = solution["safe_load"]
    assert most <= min(point["payload"] for point in solution[name]["points"]) < 1.01 * most
    for load, status in ((0.999 * most, "ok"), (1.001 * most, "fails")):
        assert solved(with_load(system(name), load))["verdict"]["status"] == status
    assert "Payload along the line" in str(sagline.solve(system(name)))
    assert "The carriage is in balance" in as_text(system(name, log=LOG))


@pytest.mark.parametrize(("name", "side_load"), [("live", -0.05), ("running", 0.0)])
def test_wind_on_a_rope_that_is_paid_out_against_scipy(name, side_load):
    """With a side load against it, the wind blows the load one way and the ropes the other."""
    ropes = {"cable": BACK, "mainline": MAIN} if name == "running" else {"cable": ROPE}
    document = system(
        name,
        **{key: {**rope, "diameter": 0.02} for key, rope in ropes.items()},
        states=[{"wind_pressure": 0.8, "side_load": side_load, "added_weight": 0.01}],
        stations=[150],
        travel={"from": 130, "to": 170},
    )
    document["carriage"]["drag_area"] = 5
    point, y = solved(document)[name]["points"][0], -12 - 66 * 150 / 190 + 4
    ends, rope = np.array([[0, 0, 0], [320, -70, 0]]), ropes["cable"]
    parts = [(0, rope, 1), (1, rope, 2), (0, MAIN, 1)]
    if name == "live":
        parts = [(0, rope, 1), (1, rope, 1)]

    def misses(unknowns):
        z, payload, haul = unknowns[:3]
        place, found, tops = np.array([150, y, z]), [], []
        left = np.array([0, -payload - 2, 0.8 * 5])
        rows = unknowns[3:].reshape(-1, 4)
        for (end, own, count), (*pull, length) in zip(parts, rows, strict=True):
            load = np.array([0, -own["weight"] - 0.01, 0.8 * 0.02 + side_load])
            found += list(shooting.reach(pull, length, load, 1, own["ea"]) - (ends[end] - place))
            tops.append(3 * np.linalg.norm(pull - load * length) / own["breaking_strength"])
            left = left + count * np.array(pull)
        if name == "live":
            left -= haul * place / np.linalg.norm(place)
        hauled = haul - np.linalg.norm(rows[2, :3]) if name == "running" else None
        slip = np.linalg.norm(rows[0, :3]) - np.linalg.norm(rows[1, :3])
        return [*found, *left, slip, max(tops) - 1, *([] if hauled is None else [hauled])]

    guess = [0.1, 30, 20]
    for end, *_ in parts:
        chord = ends[end] - [150, y, 0]
        guess += [*(90 * chord / np.linalg.norm(chord)), np.linalg.norm(chord)]
    found = root(misses, guess, tol=1e-13).x
    assert np.abs(misses(found)).max() < 1e-9
    assert (point["z"], point["payload"], point["haul_tension"]) == approx(found[:3], rel=1e-8)
    assert "in the plane of its load" in as_text(document)


def test_a_running_skyline_that_yards_downhill_pulls_its_tower_up():
    """Weightless ropes are straight, and all that A and B hold up together is the load."""
    light = {"weight": 0, "breaking_strength": 300}
    keys = {"cable": light, "mainline": light, "rise": 120, "terrain": [[0, -60], [320, 60]]}
    document = system("running", **keys, travel={"from": 149.99, "to": 150.01})
    document["limits"] = {"safety_factor": 3}
    (planned, *_) = SystemPlan(read_document(document)).system.planned
    a, b = (_bearing(*planned, place) for place in (0, 1))
    assert a.force_y > 0
    assert (a.force_x + b.force_x, a.force_y + b.force_y) == approx((0, -12), abs=1e-6)


def test_ice_lowers_what_a_live_skyline_lifts():
    iced = solved(system("live", states=[{"added_weight": 0.02}]))
    assert iced["safe_load"] == approx(
        solved(system("live", cable={**ROPE, "weight": 0.0432}))["safe_load"]
    )


def test_a_live_skylines_saddles_are_checked():
    low = [{"x": 140, "height": 12}, {"x": 200, "height": 14}, {"x": 260, "height": 13}]
    assert solved(hillside(system="live", given=None))["verdict"]["status"] == "ok"
    checks = solved(hillside(system="live", given=None, supports=low))["checks"]
    assert [check["words"] for check in checks if check["status"] == "not_met"] == [
        "Support 2: least break angle"
    ]


def test_a_mainline_without_a_strength_is_not_a_pass():
    assert solved(system("running", mainline={"weight": 0.02}))["verdict"]["status"] == "unchecked"


@pytest.mark.parametrize("name", ["standing", "live"])
def test_a_weak_haul_line_sets_the_safe_load(name):
    carriage = {"down": 25, "haul_line": {"to": "a", "breaking_strength": 9}}
    solution = solved(system(name, carriage=carriage, stations=None))
    assert (solution["verdict"]["status"], solution["governing"]["limit"]) == ("fails", "haul_line")
    if name == "live":
        assert solution["live"]["least"]["haul_tension"] == approx(3)
    else:
        at_limit = system(name, carriage={**carriage, "down": solution["safe_load"]})
        assert solved(at_limit)["haul"]["max_tension"] == approx(3)


@pytest.mark.parametrize("name", ["standing", "live"])
@pytest.mark.parametrize("rope", ["haul_line", "haulback"])
def test_a_clamp_does_not_pass_the_lines_that_move_it(name, rope):
    clamp = {"down": 1, "hold": "clamp"}
    site = {"terrain": [[0, -30], [190, -98], [320, -98]]}
    assert solved(system(name, carriage=clamp, **site))["verdict"]["status"] == "ok"
    solution = solved(system(name, carriage={**clamp, rope: {"breaking_strength": 0.1}}, **site))
    assert [c["check"] for c in solution["checks"] if c["status"] != "met"] == [rope]
    assert solution["verdict"]["status"] == "unchecked"
    assert solution["rating"]["words"] == "Load limit"


def test_bending_by_hand():
    sizes = {"sheave_diameter": 0.44, "wheel_diameter": 0.15, "wheels": 4, "wire_diameter": 0.0015}
    cable = {**ROPE, "diameter": 0.022}
    solution = solved(hillside(cable=cable, bending={**sizes, "max_pressure": "20 MPa"}))
    found, tension, area = solution["bending"], solution["worst"]["max_tension"], 0.46 * 0.022**2
    assert found["strength_kept"] == approx(91)
    assert found["sheave_stress"] == approx(200e6 * 0.0015 / 0.44)
    assert found["wheel_stress"] == approx(
        15 / 4 * sqrt(200e6 / area / solution["empty"]["min_tension"])
    )
    assert found["tread_pressure"] == approx(2 * tension / (0.44 * 0.022))
    assert [c["check"] for c in solution["checks"] if c["status"] != "met"] == ["tread_pressure"]
    small = solved(hillside(cable=cable, bending={"sheave_diameter": 0.176}))
    at_limit = solved(with_load(hillside(), small["safe_load"]))
    assert at_limit["worst"]["max_tension"] == approx(0.83 * 424 / 3)
    assert (small["governing"]["limit"], small["verdict"]["status"]) == ("bending", "fails")


@pytest.mark.parametrize(
    ("document", "path"),
    [
        (system("running", given={"pretension": 50}), "given"),
        (system("running", mainline=None), "mainline"),
        (system("running", supports=[{"x": 100, "y": -20}]), "supports"),
        (system("live", terrain=None), "terrain"),
        (system("live", log=LOG, states=[{"side_load": 0.01}]), "states.0"),
        (
            system("running", cable={**BACK, "diameter": 0.02}, states=[{"wind_speed": 20}]),
            "mainline.diameter",
        ),
        (system("standing", mainline=MAIN), "mainline"),
        (system("standing", log=LOG, carriage={"down": 5}), "carriage.hold"),
        (system("standing", bending={"sheave_diameter": 0.4}), "cable.diameter"),
        (system("standing", carriage=None), "carriage"),
    ],
)
def test_what_a_system_lacks_or_cannot_use_is_named(document, path):
    with pytest.raises(sagline.SaglineError) as refusal:
        sagline.solve(document)
    assert (refusal.value.code, refusal.value.path) == ("invalid_input", path)


def test_a_mainline_that_cannot_carry_itself_is_named():
    """It is allowed 1/30 kN, and 50 m of it weigh 1 kN."""
    document = {
        "kind": "skyline",
        "system": "running",
        "units": {"force": "kN"},
        "span": 100,
        "terrain": [[0, -10], [100, -10]],
        "cable": {"weight": 0.01, "breaking_strength": 100},
        "mainline": {"weight": 0.02, "breaking_strength": 0.1},
        "carriage": {"down": 3},
        "limits": {"safety_factor": 3, "end_zone_a": 5},
    }
    solution = sagline.solve(document).solutions[0]
    assert (solution.safe_load, solution.governing.limit) == (0, "mainline")

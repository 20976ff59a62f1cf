"""No kind of problem passes a limit only because a figure, or part of the load, is left out."""

import pytest

import sagline

RIGID = {"weight": 0.004, "breaking_strength": 90, "diameter": "10 mm"}
COMMON = {"units": {"force": "kN"}, "temperature": 15}
ICE = [{"ice_thickness": "15 mm"}]
HILL = {
    "kind": "skyline",
    "terrain": [[0, 0], [60, 0]],
    "ends": {"a": {"x": 0, "height": 6}, "b": {"x": 60, "height": 6}},
    "given": {"sag": 1.2},
}


def slackline(cable):
    loads = [{"type": "point", "x": 30, "down": 1}]
    rig = {"span": 60, "ground": {"y": -6}, "given_empty": {"sag": 1.2}}
    return {**rig, "cable": cable, "loads": loads}


def iced_span(cable):
    return {"span": 60, "ground": {"y": -6}, "given": {"sag": 1.2}, "cable": cable, "states": ICE}


def skyline(cable):
    return {**HILL, "cable": cable, "carriage": {"down": 1}}


def zip_line(cable):
    return {**HILL, "cable": cable, "system": "zip", "riders": {"lightest": 0.3, "heaviest": 1}}


def line(cable):
    return {
        "kind": "line",
        "terrain": HILL["terrain"],
        "towers": list(HILL["ends"].values()),
        "cable": cable,
        "given": {"horizontal_tension": 1.5},
        "states": ICE,
    }


def structure(cable):
    ends = [{"name": name, "x": x, "y": 6, "fixed": "xyz"} for name, x in (("A", 0), ("B", 60))]
    half = {"type": "cable", "cable": cable, "given": {"unstretched_length": 30.03}}
    return {
        "kind": "structure",
        "nodes": [*ends, {"name": "C", "x": 30, "y": 4.8}],
        "members": [{**half, "nodes": [end, "C"]} for end in "AB"],
        "loads": [{"node": "C", "down": 1}],
        "ground": {"y": 0},
    }


RIGS = [slackline, iced_span, skyline, zip_line, line, structure]


def solved(document, **limits):
    limits = {"safety_factor": 3, **limits}
    return sagline.solve({**COMMON, **document, "limits": limits}).to_dict()["solutions"][0]


def skipped(solution):
    return [check["check"] for check in solution["checks"] if check["status"] == "not_checked"]


@pytest.mark.parametrize("rig", RIGS)
def test_a_clearance_that_stretch_would_break_is_not_passed_without_ea(rig):
    assert solved(rig({**RIGID, "ea": 300}), clearance=4.4)["verdict"]["status"] == "fails"
    assert solved(rig({**RIGID, "ea": 1e6}), clearance=4.4)["verdict"]["status"] == "ok"
    rigid = solved(rig(RIGID), clearance=4.4)
    assert (rigid["verdict"]["status"], skipped(rigid)) == ("unchecked", ["stretch"])
    assert "Safe load" not in str(rigid)


def test_a_shape_that_is_known_under_its_load_needs_no_ea():
    span = {**slackline(RIGID), "given_empty": {}, "given": {"sag": 1.4}}
    rope = {**skyline(RIGID), "given": {"deflection": 1.4}, "given_at": {"x": 30}}
    for document in (span, rope):
        assert solved(document, clearance=4.4)["verdict"]["status"] == "ok"


@pytest.mark.parametrize("rig", RIGS)
def test_a_cold_state_is_not_passed_without_an_expansion(rig):
    cable, cold = {**RIGID, "ea": 4000}, {"states": [{"temperature": -30}]}
    assert skipped(solved({**rig(cable), **cold})) == ["temperature"]
    assert solved({**rig({**cable, "expansion": 12e-6}), **cold})["verdict"]["status"] == "ok"


@pytest.mark.parametrize("rig", [slackline, structure])
def test_a_safety_factor_is_not_passed_while_the_ground_bears_the_load(rig):
    """Lifted clear, 30 kN hangs at under 45 degrees and pulls over 21 kN: a factor under 4.3."""
    document = rig({**RIGID, "ea": 400})
    document["loads"][0]["down"] = 30
    resting = solved(document, safety_factor=5)
    assert resting["safety_factor"] > 5
    assert (resting["verdict"]["status"], skipped(resting)) == ("unchecked", ["lifted"])
    assert (
        solved({**document, "ground": {"y": -50}}, safety_factor=5)["verdict"]["status"] == "fails"
    )


def test_a_load_that_comes_down_in_a_state_counts_too():
    document = {**slackline({**RIGID, "ea": 400}), "states": [{"added_weight": 0.5}]}
    assert skipped(solved(document)) == ["lifted"]


def test_a_sinker_may_lie_on_the_bed():
    rode = {
        "span": 50,
        "rise": 10,
        "ground": {"y": 0},
        "cable": {**RIGID, "weight": 0.05},
        "loads": [{"type": "point", "s": 5, "down": 1}],
        "given": {"horizontal_tension": 1},
    }
    assert solved(rode)["verdict"]["status"] == "ok"


def test_a_live_skyline_refuses_a_limit_on_sag_that_it_could_not_check():
    live = {**skyline(RIGID), "system": "live", "given": {}, "states": [{"limits": {"sag": 1}}]}
    with pytest.raises(sagline.SaglineError) as refusal:
        solved(live)
    assert refusal.value.path == "states.0.limits.sag"


STEEL = {**RIGID, "ea": 4000}


def test_a_ground_profile_must_reach_under_the_whole_span():
    span = {"span": 60, "given": {"sag": 1.2}, "cable": STEEL}
    profiles = [[0, -6], [20, -7]], [[30, -7], [60, -6]], [[0, -6], [60, -7]], [[0, -6]]
    found = [skipped(solved({**span, "ground_profile": each}, clearance=4)) for each in profiles]
    assert found == [["terrain"], ["terrain"], [], []]


def test_a_limit_for_suspension_towers_is_not_passed_by_two_dead_ends():
    """Each is pulled along with the 1.5 kN of the conductor."""
    assert skipped(solved(line(STEEL), force_along=1)) == ["towers"]
    towers = [{**tower, "limits": {"force_along": 1}} for tower in HILL["ends"].values()]
    assert solved({**line(STEEL), "towers": towers})["verdict"]["status"] == "fails"


def test_the_section_without_a_strength_is_named():
    sections = [{"cable": STEEL, "length": 30}, {"cable": {"weight": 0.001}}]
    verdict = solved({"span": 60, "given": {"sag": 1.2}, "sections": sections})["verdict"]
    assert "section 2 has no breaking strength" in verdict["headline"]


def test_a_pass_says_what_it_does_not_cover():
    def details(document, **limits):
        verdict = solved(document, **limits)["verdict"]
        assert verdict["status"] == "ok"
        return " ".join(verdict["details"])

    two_limits = {**iced_span(STEEL), "states": [{"limits": {"sag": 2}}]}
    for document in (two_limits, structure(STEEL), line(STEEL)):
        told = details(document, safety_factor=None, clearance=1)
        assert told.count("No limit is set on the tension.") == 1
        assert "tension" not in details(document, clearance=1)
    tied = structure(STEEL)
    tied["members"][0] = {"type": "strut", "nodes": ["A", "C"]}
    assert "struts and springs is not checked" in details(tied)
    assert "No state has wind" in details(line(STEEL), swing=45)
    hanging = {**zip_line(STEEL), "riders": {"lightest": 0.3, "heaviest": 1, "hang": 2}}
    assert "not of the feet" in details(zip_line(STEEL))
    assert "not of the feet" not in details(hanging)


def test_a_rider_in_kilograms_among_newtons_is_doubted():
    cable, riders = {"weight": 4, "ea": 4e6}, {"lightest": 30, "heaviest": 80}
    result = sagline.solve({**zip_line(cable), "riders": riders}).to_dict()
    doubts = [each for each in result["warnings"] if each["code"] == "unlikely_value"]
    assert [each["path"] for each in doubts] == ["riders.lightest", "riders.heaviest"]
    assert '"80 kg"' in doubts[1]["message"]


def test_the_documents_own_clearance_is_not_passed_for_a_section_by_one_span():
    """At the same tension the 180 m span sags 9 times 1.2 m, which is through the ground."""
    cable = {**STEEL, "expansion": 12e-6}
    span = {"span": 60, "ground": {"y": -6}, "given": {"sag": 1.2}, "cable": cable}
    section = {**span, "stringing": {"spans": [{"span": 60}, {"span": 180}]}}
    assert skipped(solved(section, clearance=4)) == ["clearance"]
    assert skipped(solved({**span, "stringing": {}}, clearance=4)) == []


@pytest.mark.parametrize("system", ["standing", "zip", "live", "running"])
def test_a_rope_through_a_hill_in_an_end_zone_fails(system):
    """The hill stands 2 m above the two ends."""
    document = {**(zip_line if system == "zip" else skyline)(STEEL), "system": system}
    document["terrain"] = [[0, 0], [50, 0], [54, 8], [58, 0], [60, 0]]
    if system in ("live", "running"):
        document["given"] = {}
    if system == "running":
        document["mainline"] = STEEL
    checks = solved(document, end_zone_b=15)["checks"]
    (buried,) = (check for check in checks if check["check"] == "rope_clearance")
    assert buried["status"] == "not_met"
    assert -2.5 < buried["found"] <= -2


def test_a_movement_that_stretch_would_break_is_not_passed_without_ea():
    """With an EA of 300 the joint hangs 30 × (1 / 300)^⅓ = 4.5 m low, and it is drawn 1.2 m low."""
    assert solved(structure({**RIGID, "ea": 300}), movement=1)["verdict"]["status"] == "fails"
    rigid = solved(structure(RIGID), movement=1)
    assert (rigid["verdict"]["status"], skipped(rigid)) == ("unchecked", ["stretch"])

"""A check, a verdict, a table and a figure's format, apart from any kind of problem."""

import itertools

import pytest

from sagline.document.units import ANGLE, FORCE, LENGTH, Units
from sagline.report.checks import at_least, at_most, holds, judged, warnings_of
from sagline.report.numbers import rounded_down
from sagline.report.strength import strength_checks
from sagline.report.table import Column, Figure, Marked, Table, figures, listed

UNITS = Units("m", "kN")


@pytest.mark.parametrize("count", range(4))
def test_the_verdict_is_the_worst_check(count):
    for outcomes in itertools.product((True, False, None), repeat=count):
        checks = [holds("c", f"Check {n}", outcome) for n, outcome in enumerate(outcomes)]
        verdict = judged(checks, UNITS, ["Safe load 3 kN."])["verdict"]
        if False in outcomes:
            expected = "fails", f"Check {outcomes.index(False)}: not met."
        elif None in outcomes:
            expected = "unchecked", f"Check {outcomes.index(None)}: not checked."
        elif outcomes:
            expected = "ok", "Safe load 3 kN."
        else:
            expected = "unchecked", "No limit is set, so nothing is checked."
        assert (verdict["status"], verdict["headline"]) == expected


def test_the_headline_is_the_widest_miss_of_the_gravest_kind():
    checks = [
        at_least("clearance", "", 23, 25).saying("Span 1."),
        at_most("swing", "", 90, 10).saying("Tower 2."),
        at_least("clearance", "", 14, 25).saying("Span 5."),
    ]
    verdict = judged(checks, UNITS)["verdict"]
    assert [verdict["headline"], *verdict["details"]] == ["Span 5.", "Span 1.", "Tower 2."]


def test_a_limit_is_met_to_rounding_and_a_missing_figure_is_not_checked():
    found = (3 - 1e-12, 2.9999, None, float("nan"))
    statuses = [at_least("c", "", each, 3).status for each in found]
    assert statuses == ["met", "not_met", "not_checked", "not_met"]
    assert at_most("c", "", 1e-12, 0, scale=100).status == "met"


def test_a_near_miss_is_shown_with_the_digits_that_tell_it():
    verdict = judged([at_most("sag", "Sag", 5.00002, 5, LENGTH)], UNITS)["verdict"]
    assert verdict["headline"] == "Sag: 5.00002 m, where at most 5 m is allowed."


def test_only_a_check_that_is_not_met_warns():
    checks = [holds("c", "", met).saying("It lifts.", "lift_off") for met in (True, False)]
    assert warnings_of(checks) == [{"code": "lift_off", "message": "It lifts."}]


@pytest.mark.parametrize(
    ("tension", "strength", "least", "statuses"),
    [
        (10, 30, 3, ["met"]),
        (11, 30, 3, ["not_met"]),
        (10, 30, None, []),
        (31, 30, None, ["not_met"]),
        (31, 30, 0.5, ["not_met"]),
        (10, None, 3, ["not_checked"]),
        (0, 30, 3, ["met"]),
    ],
)
def test_strength(tension, strength, least, statuses):
    assert [check.status for check in strength_checks(tension, strength, least, UNITS)] == statuses


def test_a_capacity_is_never_rounded_up():
    shown = [UNITS.show(rounded_down(load), FORCE) for load in (12.3456, 99999.7, 20 - 1e-12, 0)]
    assert shown == ["12.34 kN", "99999 kN", "20 kN", "0 kN"]


def test_a_table_knows_its_results_and_drops_noise_and_empty_columns():
    columns = [Column("x", "At", LENGTH), Column("a", "Angle", ANGLE), Column("no", "None", FORCE)]
    entries = [{"x": 8.6e-17, "a": 1e-14}, {"x": 40.0, "a": None}]
    table = listed("t", "T", columns, entries, results="path")
    assert table.flattened(UNITS)[0] == ["At (m)", "Angle (°)"]
    assert table.tidy_rows() == [
        [Figure(0.0, "path.0.x"), Figure(0.0, "path.0.a")],
        [Figure(40.0, "path.1.x"), Figure(None, "path.1.a")],
    ]


def test_a_table_survives_the_way_to_the_page_and_back():
    columns = [Column("load", "Load", FORCE, capacity=True), Column("check", "Check")]
    table = figures("t", "T", columns, {"load": 2.0, "check": Marked("Low", "not_met")}, result="")
    assert Table.from_json(table.to_json()) == table

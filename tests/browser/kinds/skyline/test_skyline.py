"""The skyline page: its verdict, dragging, rigging and panels."""

import csv
import io
import re

import pytest
from playwright.sync_api import expect

import sagline
from harness.form import button, enter, field, figure, group, show, wait_for_result
from harness.pages import python_held, serious_axe_findings, wait_until_live

LINE = {
    "sagline": 1,
    "kind": "skyline",
    "title": "Two spans",
    "units": {"length": "m", "force": "kN"},
    "terrain": [[0, 100], [120, 80], [180, 50], [260, 30]],
    "ends": {"a": {"x": 0, "height": 12}, "b": {"x": 260, "height": 12}},
    "supports": [{"x": 120, "height": 13}],
    "cable": {"weight": 0.0232, "ea": 26600, "breaking_strength": 424},
    "given": {"pretension": 100},
    "carriage": {"down": 10, "hold": "haul_line"},
    "limits": {"safety_factor": 3, "clearance": 7},
}


@pytest.fixture
def line(app):
    show(app, LINE)
    return app


def handle(page, name):
    return page.get_by_role("slider", name=name, exact=True)


def centre(element):
    element.scroll_into_view_if_needed()
    box = element.bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def drag(page, name, right=0, up=0):
    x, y = centre(handle(page, name))
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + right, y - up, steps=3)
    page.mouse.up()
    wait_for_result(page)


def typed(scope, label):
    return float(field(scope, label).input_value())


def open_panel(page, name):
    tab = page.locator(f"[data-panel={name}]")
    if tab.get_attribute("aria-expanded") != "true":
        tab.click()
    return page.locator(".tab-panel:not([hidden])")


def test_the_1921_skyline_is_worst_beyond_mid_span(app):
    app.get_by_role("button", name="The 1921 skyline").click()
    wait_for_result(app)
    # The exact catenaries of Anderson's example, from the reference case of the same line.
    assert figure(app, "worst.max_tension") == pytest.approx(67687, abs=2)
    assert figure(app, "safe_load") == pytest.approx(29720, abs=2)
    expect(app.locator("[data-verdict=fails]")).to_contain_text("safety factor")
    expect(app.locator("[data-carriage=x]")).to_contain_text(re.compile(r"^137[23]\."))
    expect(app.locator("[data-label=failing-safety_factor]")).to_be_visible()


@pytest.mark.parametrize("title", ["Skyline with three supports", "Skyline across a gully"])
def test_the_planned_examples_keep_their_limits(app, title):
    app.get_by_role("button", name=title).click()
    wait_for_result(app)
    expect(app.locator("[data-verdict=ok]")).to_contain_text("Safe load")


def test_the_verdict_follows_the_form_and_marks_what_fails(line):
    expect(line.locator("[data-verdict=ok]")).to_be_visible()
    expect(line.locator("svg[data-picture=Skyline] [data-part=failing]")).to_have_count(0)
    enter(line.locator(".form"), "Load", "6 tonne")
    expect(line.locator("[data-verdict=fails]")).to_contain_text("58.84 kN is too heavy")
    expect(line.locator("[data-label=failing-safety_factor]")).to_be_visible()
    expect(line.locator("[data-label=failing-clearance]")).to_be_visible()


def test_a_tower_is_dragged_along_the_ground_and_raised(line):
    a, b = (centre(handle(line, f"End {end}: position"))[0] for end in "AB")
    pixels = (b - a) / 260
    support = group(line, "Support 1")
    drag(line, "Support 1: position", right=-20 * pixels)
    assert (typed(support, "At"), typed(support, "Height")) == (pytest.approx(100, abs=1), 13)
    drag(line, "Support 1: height", up=6 * pixels)
    assert typed(support, "Height") == pytest.approx(19, abs=1)
    drag(line, "End B: position", right=20)
    assert typed(line, "End B at") == 260
    button(line, "Undo").click()
    button(line, "Undo").click()
    assert (typed(support, "At"), typed(support, "Height")) == (120, 13)


def test_the_keyboard_moves_and_removes_a_support(line):
    handle(line, "Support 1: position").press("ArrowRight")
    wait_for_result(line)
    assert 120 < typed(group(line, "Support 1"), "At") < 130
    handle(line, "Support 1: position").press("Delete")
    expect(group(line, "Support 1")).to_have_count(0)
    wait_for_result(line)
    button(line, "Add support").click()
    assert typed(group(line, "Support 1"), "At") == pytest.approx(120, abs=1)  # the knoll


def test_a_finger_drags_a_tower_on_a_phone(line):
    line.set_viewport_size({"width": 375, "height": 740})
    expect(line.locator("svg[data-picture=Skyline]")).to_have_attribute(
        "viewBox", re.compile(r"^0 0 3\d\d ")
    )
    x, y = centre(handle(line, "Support 1: position"))
    touch = line.context.new_cdp_session(line)
    for kind, points in (("Start", [x]), ("Move", [x - 10]), ("Move", [x - 25]), ("End", [])):
        touches = [{"x": point, "y": y} for point in points]
        touch.send("Input.dispatchTouchEvent", {"type": f"touch{kind}", "touchPoints": touches})
    touch.detach()
    expect(field(group(line, "Support 1"), "At")).not_to_have_value("120")
    assert typed(group(line, "Support 1"), "At") < 110
    assert line.evaluate("document.documentElement.scrollWidth") <= 375


def test_the_carriage_reads_the_line_where_it_is_dragged_and_the_plots_follow(line):
    place = line.locator("[data-carriage=x]")
    worst = place.text_content()
    drag(line, "Carriage", right=-300)
    expect(place).not_to_have_text(worst)

    def matches_the_solver():
        x, tension = (
            float(line.locator(f"[data-carriage={key}]").text_content().split()[0])
            for key in ("x", "max_tension")
        )
        station = sagline.solve({**LINE, "stations": [x]}).solutions[0].path[0]
        return tension == pytest.approx(station.max_tension, rel=1e-4)

    line.evaluate("sagline.solve({span: 1, cable: {weight: 1}, given: {sag: 1}})")
    assert matches_the_solver()
    marker = line.locator('[data-picture="Tension along the travel"] [data-part=marker]')
    assert centre(marker)[0] == pytest.approx(centre(handle(line, "Carriage"))[0], abs=1)
    button(line, "To the worst place").click()
    expect(place).to_have_text(worst)


@pytest.mark.parametrize(
    "fact", ["empty:sag", "loaded:deflection", "loaded:deflection_below_support"]
)
def test_rigging_by_another_fact_keeps_the_rope_as_it_is(line, fact):
    field(line, "The rope is rigged by").select_option(fact)
    wait_for_result(line)
    assert figure(line, "pretension") == pytest.approx(100, abs=0.02)


def test_a_rope_anchored_at_the_ground_gets_an_offer_to_stop_the_carriage(line):
    enter(line, "End A height", 0)
    expect(line.locator("[data-verdict=fails]")).to_contain_text("can carry nothing")
    button(line, "Stop the carriage at support 1").click()
    expect(field(line, "Travels from")).to_have_value("120")
    expect(line.locator("[data-verdict]")).to_contain_text("Safe load")


def test_the_best_rigging_is_applied_and_carries_what_it_promised(line):
    before = figure(line, "safe_load")
    panel = open_panel(line, "best-rigging")
    promised = float(panel.get_by_role("row").last.get_by_role("cell").nth(1).text_content())
    button(panel, "Use this rigging").click()
    wait_for_result(line)
    assert figure(line, "safe_load") == pytest.approx(promised, rel=2e-4)
    assert promised > before


def test_the_load_path_is_saved_as_csv(line):
    panel = open_panel(line, "load-path")
    with line.expect_download() as saved:
        panel.get_by_role("button", name="Save as CSV").click()
    rows = list(csv.DictReader(io.StringIO(saved.value.path().read_text("utf-8-sig"))))
    assert [float(rows[end]["At (m)"]) for end in (0, -1)] == [0, 260]
    assert float(rows[0]["Clearance (m)"]) == pytest.approx(12)


def test_each_panel_shows_its_table_or_plot(line):
    for name, words in {
        "towers": "Shock loads",
        "haul-line": "The haul line runs to A",
        "live-skyline": "The live skyline carries",
        "design-table": "too low",
        "constant-tension": "The horizontal tension is held at",
    }.items():
        expect(open_panel(line, name)).to_contain_text(words)
    open_panel(line, "towers")
    line.emulate_media(color_scheme="dark")
    assert serious_axe_findings(line) == []


def test_long_work_shows_progress_and_can_be_cancelled(app):
    rows = {"deflections": [n / 4 for n in range(4, 29)], "safety_factors": list(range(2, 22))}
    show(app, {**LINE, "design_table": rows})
    panel = open_panel(app, "design-table")
    expect(panel.get_by_role("progressbar")).to_be_visible()
    button(panel, "Cancel").click()
    expect(panel).to_contain_text("cancelled")
    open_panel(app, "towers")
    enter(app, "Pretension", 90)
    wait_for_result(app)
    assert figure(app, "pretension") == 90


def test_a_study_is_dropped_when_its_panel_is_closed(line):
    """A held call keeps the others waiting, and of those only the open panel's may be sent."""
    with python_held(line):
        for name in ("constant-tension", "live-skyline", "design-table"):
            panel = open_panel(line, name)
            expect(panel.get_by_role("progressbar")).to_be_visible()
    expect(panel.get_by_role("table")).to_be_visible()
    sent = line.evaluate("sentToPython")
    assert "skyline.design_table" in sent and "skyline.live" not in sent


def test_a_skyline_is_shared_by_its_link(line, page):
    enter(line, "Pretension", 95)
    wait_for_result(line)
    safe_load = figure(line, "safe_load")
    button(line, "Share").click()
    link = line.get_by_role("dialog").get_by_role("textbox")
    expect(link).not_to_have_value("")
    page.goto(link.input_value())
    wait_until_live(page)
    expect(field(page, "Pretension")).to_have_value("95")
    wait_for_result(page)
    assert figure(page, "safe_load") == safe_load

"""New, and the short forms that it opens."""

import json

import pytest
from playwright.sync_api import expect

from harness.form import button, field, figure, show, wait_for_result
from harness.pages import python_held, serious_axe_findings
from harness.starters import answer, begin, choose, fill

PHONE = {"viewport": {"width": 375, "height": 667}, "has_touch": True, "is_mobile": True}
LENGTH, WEIGHT = "Length of lights, hook to hook", "What that length weighs"
TEN_POUNDS = "Each hook holds about 10 lb."

# The answers in feet and pounds, a rope to choose, the sentence's start and the verdict.
STARTERS = {
    "A slackline": (
        {"Distance between the anchors": "60", "Your weight": "160"},
        None,
        "With you standing still in the middle",
        "unchecked",
    ),
    "A wire antenna": (
        {
            "Distance between the ends": "66",
            "Weight of the wire": "12",
            "Weight at the middle": "20",
            "Breaking strength": "120",
        },
        None,
        "In still air, each end pulls about 103 lb",
        "fails",
    ),
    "An anchor rode or mooring": (
        {
            "Height from the bottom to the bow": "20",
            "Length of rode let out": "50",
            "Pull of wind and current on the boat": "300",
        },
        "chain",
        "The whole rode is off the bottom",
        "unchecked",
    ),
    "A guy wire": (
        {
            "Distance from the mast to the anchor": "30",
            "Height of the guy’s top above the anchor": "40",
        },
        "EHS",
        "Cut the guy to 49.9",
        "unchecked",
    ),
    "A power line": (
        {
            "Distance between the poles": "300",
            "Height of the conductor at each pole": "21",
            "Least clearance to the ground": "18.5",
        },
        "Raven",
        "Strung with a sag of 2.55 ft",
        "fails",
    ),
    "A zip line": (
        {
            "Level distance from start to finish": "100",
            "Height of the cable at the start": "14",
            "Height of the cable at the finish": "8",
            "Heaviest rider": "200",
            "Lightest rider": "50",
        },
        "3/8 in 6x19",
        "A rider's feet reach the ground",
        "fails",
    ),
    "A skyline": (
        {
            "Level distance from the yarder to the tail": "1000",
            "Height of the tail above the tower’s top": "-300",
            "Payload": "20000",
            "Weight of the carriage": "500",
        },
        "3/8 in 6x19",
        "At its worst place",
        "fails",
    ),
    "A truss or net": ({"Span": "100"}, None, "The most loaded cable pulls", "unchecked"),
    "A textbook problem": (
        {"Span": "800", "The cable’s own weight": "5", "Sag": "200"},
        None,
        "The greatest tension is",
        "unchecked",
    ),
}


def begin_in_feet(page, title):
    """The page is shared, and remembers the units that another test chose."""
    page.evaluate("""localStorage.setItem("sagline.units", '{"length": "ft"}')""")
    begin(page, title)
    page.evaluate('localStorage.removeItem("sagline.units")')


def test_lights_on_a_phone_in_two_taps_and_two_numbers_and_after_a_reload(new_context, site):
    page = new_context(**PHONE, locale="en-US").new_page()
    page.goto(site)
    expect(button(page, "New")).to_be_in_viewport()
    button(page, "New").tap()
    button(page, "String lights").tap()
    expect(field(page, LENGTH)).to_be_focused()
    page.keyboard.type("30")
    field(page, WEIGHT).tap()
    page.keyboard.type("4")
    expect(page.get_by_text(TEN_POUNDS)).to_be_in_viewport(ratio=1)
    expect(answer(page).get_by_text("NOT CHECKED", exact=True)).to_be_in_viewport()
    expect(answer(page)).to_contain_text("Wind, ice and snow")
    expect(field(page, "Sag in the middle")).to_have_value("5")
    assert page.evaluate("document.documentElement.scrollWidth") == 375
    assert serious_axe_findings(page) == []

    page.reload()
    expect(answer(page)).to_contain_text(TEN_POUNDS)
    button(page, "Open the full form").tap()
    wait_for_result(page)
    assert figure(page, "max_tension") == pytest.approx(10.2, abs=0.05)
    button(page, "Undo").tap()
    expect(answer(page)).to_contain_text(TEN_POUNDS)


def test_units_follow_the_country_until_they_are_chosen(new_context, site):
    page = new_context(locale="de-DE").new_page()
    page.goto(site)
    begin(page, "A slackline")
    pretension = field(page, "Tension before you step on")
    expect(pretension).to_have_value("2 kN")
    field(page, "Distance between the anchors").fill("15.24")
    page.get_by_role("radio", name="ft, lb").click()
    expect(field(page, "Distance between the anchors")).to_have_value("50")
    expect(pretension).to_have_value("450 lb")
    begin(page, "String lights")
    fill(page, {LENGTH: "30", WEIGHT: "4"})
    expect(answer(page)).to_contain_text(TEN_POUNDS)


@pytest.mark.parametrize("title", STARTERS)
def test_a_starter_opens_without_red_and_answers_beside_the_verdict(app, title):
    answers, rope, sentence, verdict = STARTERS[title]
    begin_in_feet(app, title)
    app.evaluate("sagline.solve({span: 10, cable: {weight: 1}, given: {sag: 1}}).then(() => {})")
    expect(app.locator("[aria-invalid], .starter .notice.error")).to_have_count(0)
    for assumed in app.locator(".starter-assumes .field").all():
        if assumed.locator("input, select").first.input_value() not in ("", "0"):
            expect(assumed.locator(".hint")).to_be_visible()
    fill(app, answers)
    if rope:
        choose(app, rope)
    wait_for_result(app)
    expect(answer(app)).to_contain_text(sentence)
    expect(answer(app).locator("[data-verdict]")).to_have_attribute("data-verdict", verdict)
    assert answer(app).inner_text().startswith("FAILS") == (verdict == "fails")


def test_a_weight_may_be_typed_with_its_unit_and_a_fault_takes_the_answer_away(app):
    begin_in_feet(app, "String lights")
    field(app, LENGTH).fill("30")
    field(app, WEIGHT).press_sequentially("64 oz")
    expect(field(app, WEIGHT)).to_have_value("64 oz")
    expect(answer(app)).to_contain_text(TEN_POUNDS)
    field(app, LENGTH).fill("thirty")
    expect(answer(app)).to_contain_text("There is no answer yet")
    expect(answer(app)).not_to_contain_text("Each hook")


def test_a_stored_starter_opens_as_one_unless_it_would_hide_something(app, request):
    lights = json.loads(
        (request.config.rootpath / "tests/documents/version1/starter.json").read_bytes()
    )
    show(app, lights)
    expect(answer(app)).to_contain_text(TEN_POUNDS)
    show(app, {**lights, "loads": [{"type": "point", "x": 10, "down": 5}]})
    expect(field(app, "Position x")).to_have_value("10")
    expect(answer(app)).to_have_count(0)


def test_new_has_a_blank_full_form_of_each_kind(app):
    button(app, "New").click()
    assert serious_axe_findings(app, "dialog") == []
    button(app.get_by_role("dialog"), "Single span").click()
    expect(field(app, "Span")).to_be_focused()
    expect(field(app, "Weight")).to_have_value("")


def test_a_figure_that_is_lacking_below_the_answer_is_named(app):
    begin_in_feet(app, "A power line")
    fill(app, {**STARTERS["A power line"][0], "Weight of the conductor": "145"})
    expect(answer(app)).to_contain_text("Fill in “Rated strength”")
    expect(app.locator("[aria-invalid]")).to_have_count(0)
    fill(app, {"Rated strength": "4280"})
    expect(answer(app)).to_contain_text("Fill in “Diameter”")


def test_a_failure_is_in_sight_from_the_foot_of_a_long_form(app):
    begin_in_feet(app, "A power line")
    fill(app, STARTERS["A power line"][0])
    choose(app, "Raven")
    laptop = app.viewport_size
    try:
        for size, verdict in ((laptop, ".starter-answer"), (PHONE["viewport"], ".summary-strip")):
            app.set_viewport_size(size)
            button(app, "Open the full form").scroll_into_view_if_needed()
            expect(app.locator(verdict).get_by_text("FAILS", exact=True)).to_be_in_viewport()
    finally:
        app.set_viewport_size(laptop)


def test_a_weight_that_is_typed_while_the_units_change_is_in_the_new_ones(app):
    begin_in_feet(app, "A slackline")
    expect(field(app, "Tension before you step on")).to_have_value("450 lb")
    fill(app, {"Your weight": "180"})
    with python_held(app):
        app.get_by_label("Metric").click()
        fill(app, {"Distance between the anchors": "20", "Your weight": "80"})
    # The tutorial's line: 80 lb would give under 3 kN.
    expect(answer(app)).to_contain_text("about 4.23 kN")
    # A bare stretch is a percentage and no EA, and an emptied one is not a rigid line.
    fill(app, {"Stretch of the webbing": "2"})
    expect(answer(app)).to_contain_text("about 4.23 kN")
    fill(app, {"Stretch of the webbing": ""})
    expect(answer(app)).to_contain_text("Fill in “Stretch of the webbing”")

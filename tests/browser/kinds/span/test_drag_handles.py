"""Dragging, adding, panning and zooming, by mouse, keyboard and touch."""

from math import hypot

import pytest
from playwright.sync_api import expect
from pytest import approx

from harness.drawings import (
    DRAWING,
    centre,
    field,
    handle,
    on_cable,
    point,
    span,
    spread,
    wait_for_result,
    wait_until_solved,
)
from harness.form import show

LOADED = span(loads=[point(40, 500)], given={"sag": 15})


def value(page, path):
    return float(field(page, path).input_value())


def pixels_per_metre(page, width=100):
    return (centre(page, "support-b")[0] - centre(page, "support-a")[0]) / width


def drag(page, part, dx, dy, release=True):
    x, y = centre(page, part)
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + dx, y + dy, steps=4)
    if release:
        page.mouse.up()
    else:
        expect(page.locator(".app")).to_have_attribute("data-stale", "false")


def note(page):
    return page.locator(".drawing-readout [role=status]")


def test_a_support_follows_the_pointer_on_a_still_scale_and_is_one_undo_step(app):
    show(app, LOADED)
    scale, a, b = pixels_per_metre(app), centre(app, "support-a"), centre(app, "support-b")
    drag(app, "support-b", -20 * scale, -8 * scale, release=False)
    assert (value(app, "span"), value(app, "rise")) == approx((80, 8), abs=0.3)
    wait_for_result(app, "span", value(app, "span"))
    assert centre(app, "support-a") == approx(a, abs=0.1)
    assert centre(app, "support-b") == approx((b[0] - 20 * scale, b[1] - 8 * scale), abs=1.5)
    app.mouse.up()
    app.keyboard.press("Control+z")
    expect(field(app, "span")).to_have_value("100")
    expect(field(app, "rise")).to_have_value("0")
    app.keyboard.press("Control+y")
    expect(field(app, "rise")).not_to_have_value("0")


def test_dragging_a_leaves_b_and_the_loads_where_they_are(app):
    show(app, span(loads=[point(40, 500), spread(0, 100, 3)], given={"lowest_y": -15}))
    scale, b, load = pixels_per_metre(app), centre(app, "support-b"), centre(app, "load-0")
    drag(app, "support-a", 10 * scale, 5 * scale, release=False)
    paths = ["span", "rise", "loads.0.x", "loads.1.from", "loads.1.to", "given.lowest_y"]
    assert [value(app, path) for path in paths] == approx([90, 5, 30, 0, 90, -10], abs=0.3)
    wait_for_result(app, "span", value(app, "span"))
    assert centre(app, "support-b") == approx(b, abs=0.1)
    assert centre(app, "load-0")[0] == approx(load[0], abs=0.1)


def test_a_support_stops_short_of_a_load(app):
    show(app, LOADED)
    drag(app, "support-b", -80 * pixels_per_metre(app), 0)
    assert 40 < value(app, "span") < 42
    assert value(app, "rise") == 0


@pytest.mark.parametrize(
    ("load", "part", "expected"),
    [
        (point(40, 500), "load-0", {"x": 60}),
        (spread(10, 50, 5), "load-0-to", {"from": 10, "to": 70}),
        (spread(10, 50, 5), "load-0", {"from": 30, "to": 70}),
        ({**spread(10, 50, 500), "type": "platform"}, "load-0-from", {"from": 30, "to": 50}),
    ],
)
def test_a_load_is_dragged_along_the_span(app, load, part, expected):
    show(app, span(loads=[load]))
    drag(app, part, 20 * pixels_per_metre(app), 0)
    assert {key: value(app, f"loads.0.{key}") for key in expected} == approx(expected, abs=0.5)


def test_a_clamped_load_stays_clamped(app):
    # The cable runs straight from the load, 30 along and 40 down, to B.
    load = {"type": "point", "s": 50, "down": 500}
    show(app, span(60, loads=[load], weight=0, given={"unstretched_length": 100}))
    scale = pixels_per_metre(app, 60)
    drag(app, "load-0", 9 * scale, -12 * scale)
    assert value(app, "loads.0.s") == approx(50 + hypot(9, 12), abs=0.5)


def test_the_sag_is_dragged_and_replaces_another_fact(app):
    show(app, span(weight=0, loads=[point(50, 100)], given={"horizontal_tension": 250}))
    drag(app, "sag", 0, 10 * pixels_per_metre(app))
    sag = value(app, "given.sag")
    assert sag == approx(20, abs=0.3)
    wait_for_result(app, "horizontal_tension", 100 * 100 / 4 / sag)
    expect(note(app)).to_contain_text("in place of the horizontal tension")
    app.keyboard.press("Control+z")
    expect(field(app, "given.horizontal_tension")).to_have_value("250")


def test_a_known_point_is_dragged_in_place_of_the_sag(app):
    show(app, span(given={"points": [{"x": 30, "y": -10}]}))
    scale = pixels_per_metre(app)
    drag(app, "point-0", 10 * scale, 5 * scale)
    assert [value(app, f"given.points.0.{key}") for key in "xy"] == approx([40, -15], abs=0.3)


def test_a_value_that_is_being_found_is_not_dragged(app):
    show(app, span("?", given={"length": 80, "sag": 20}))
    drag(app, "support-b", 40, -30)
    expect(note(app)).to_contain_text("The span is being found")
    assert value(app, "rise") > 0
    wait_for_result(app, "rise", value(app, "rise"))
    wait_for_result(app, "length", 80)
    expect(field(app, "span")).to_have_value("")


def test_a_drag_past_what_the_cable_allows_goes_back_to_the_last_shape(app):
    show(app, span(given={"length": 104}))
    drag(app, "support-b", 15 * pixels_per_metre(app), 0)
    expect(note(app)).to_contain_text("Stopped at the last shape that fits")
    assert 100 <= value(app, "span") < 104


def test_a_click_on_the_cable_adds_a_load_and_delete_removes_it(app):
    show(app, span())
    a, scale, (x, y) = centre(app, "support-a"), pixels_per_metre(app), on_cable(app, 0.3)
    app.mouse.click(x, y + 40)
    app.mouse.click(x, y)
    assert value(app, "loads.0.x") == approx((x - a[0]) / scale, abs=0.5)
    expect(field(app, "loads.1.x")).to_have_count(0)
    handle(app, "load-0").press("Delete")
    expect(field(app, "loads.0.x")).to_have_count(0)
    expect(app.locator(DRAWING)).to_be_focused()


def test_the_keyboard_moves_everything_and_adds_a_load(app):
    show(app, LOADED)
    for part, key, path, sign in [
        ("support-b", "ArrowRight", "span", 1),
        ("support-a", "ArrowUp", "rise", -1),
        ("load-0", "ArrowLeft", "loads.0.x", -1),
        ("sag", "Shift+ArrowDown", "given.sag", 1),
    ]:
        before = value(app, path)
        handle(app, part).press(key)
        assert (value(app, path) - before) * sign > 0
        wait_until_solved(app)
    app.keyboard.press("Tab")
    app.keyboard.press("End")
    app.keyboard.press("Shift+ArrowLeft")
    app.wait_for_function("parseFloat(document.querySelector('[data-cut=x]')?.textContent) > 80")
    app.keyboard.press("Enter")
    assert 80 < value(app, "loads.1.x") <= value(app, "span")


def test_pan_and_zoom_by_mouse_and_keys_leave_the_problem_alone(app):
    show(app, LOADED)
    scale, a = pixels_per_metre(app), centre(app, "support-a")
    app.mouse.move(a[0] + 100, a[1] - 50)
    app.mouse.down()
    app.mouse.move(a[0] + 130, a[1] - 30, steps=2)
    app.mouse.up()
    assert centre(app, "support-a") == approx((a[0] + 30, a[1] + 20), abs=1)
    app.keyboard.down("Control")
    app.mouse.wheel(0, -100)
    app.keyboard.up("Control")
    app.wait_for_function(
        "([path, was]) => document.querySelector(path).getBBox().width > 1.2 * was",
        arg=[f"{DRAWING} [data-part=cable]", 100 * scale],
    )
    app.locator(DRAWING).press("0")
    app.keyboard.press("+")
    assert pixels_per_metre(app) == approx(1.5 * scale, rel=1e-3)
    zoomed = centre(app, "load-0")
    app.keyboard.press("ArrowRight")
    assert centre(app, "load-0") == approx((zoomed[0] - 40, zoomed[1]), abs=0.1)
    app.get_by_role("button", name="Fit", exact=True).click()
    assert centre(app, "support-a") == approx(a, abs=0.1)
    assert (value(app, "span"), field(app, "loads.1.x").count()) == (100, 0)


def test_touch_drags_reads_adds_and_pinches(app):
    app.set_viewport_size({"width": 375, "height": 900})
    show(app, LOADED)
    devtools = app.context.new_cdp_session(app)
    devtools.send("Emulation.setTouchEmulationEnabled", {"enabled": True, "maxTouchPoints": 2})

    def touch(*strokes):
        """Each finger goes from the first place of its stroke to the second."""
        moving = any(start != end for start, end in strokes)
        for kind, share in [
            ("touchStart", 0),
            *[("touchMove", n / 4) for n in range(1, 5) if moving],
        ]:
            points = [
                {"x": a[0] + (b[0] - a[0]) * share, "y": a[1] + (b[1] - a[1]) * share}
                for a, b in strokes
            ]
            devtools.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        devtools.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    try:
        scale, (x, y) = pixels_per_metre(app), centre(app, "sag")
        touch(((x, y), (x, y + 10 * scale)))
        wait_for_result(app, "sag", 25, tolerance=0.03)
        assert app.evaluate("scrollY") == 0

        place = on_cable(app, 0.75)
        touch((place, place))
        expect(app.locator("[data-cut=tension]")).to_be_visible()
        expect(field(app, "loads.1.x")).to_have_count(0)
        x = (place[0] - centre(app, "support-a")[0]) / pixels_per_metre(app)
        app.locator(".span-drawing").get_by_role("button", name="Add a load").click()
        assert value(app, "loads.1.x") == approx(x, abs=1)
        expect(handle(app, "load-1")).to_be_attached()

        scale, y = pixels_per_metre(app), centre(app, "support-a")[1] - 30
        touch(((160, y), (130, y)), ((220, y), (250, y)))
        expect(app.locator(f"{DRAWING}.moved")).to_be_attached()
        assert pixels_per_metre(app) == approx(2 * scale, rel=0.02)
        before = centre(app, "load-0")
        touch(((190, y), (150, y - 20)))
        assert centre(app, "load-0") == approx((before[0] - 40, before[1] - 20), abs=1)
    finally:
        devtools.send("Emulation.setTouchEmulationEnabled", {"enabled": False})
        devtools.detach()

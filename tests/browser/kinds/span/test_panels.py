"""Pointing at the cable, the cut, the plots, the comparison and the saved files."""

import csv
import io
import struct
from math import atan, cosh, degrees, hypot, sinh
from xml.etree import ElementTree

import ezdxf
import pytest
from playwright.sync_api import expect
from pytest import approx

from harness.drawings import (
    COLLISIONS,
    DRAWING,
    centre,
    number_in,
    on_cable,
    point,
    span,
    wait_for_result,
)
from harness.form import show
from harness.pages import serious_axe_findings, wait_until_live

CATENARY = span(given={"horizontal_tension": 800}, title="Test line")
POLYGON = span(14, 0, [point(4, 17), point(7, 10), point(10, 10)], 0, {"sag": 2})


@pytest.fixture
def panel(app):
    """`panel(id)` opens a panel for the length of the test."""

    def open_panel(name):
        app.locator(f'[data-panel="{name}"]').click()
        return app.locator(".tab-panel:visible")

    yield open_panel
    for opened in app.locator('[data-panel][aria-expanded="true"]').all():
        opened.click()


def picture(page, name):
    return page.locator(f'[data-picture="{name}"]')


def saved(page, item):
    page.get_by_role("button", name="Export", exact=True).click()
    with page.expect_download() as download:
        page.get_by_role("button", name=item).click()
    return download.value.suggested_filename, download.value.path().read_bytes()


def test_pointing_at_the_cable_reads_the_catenary_there(app):
    show(app, CATENARY)
    (a, _), (b, _), place = centre(app, "support-a"), centre(app, "support-b"), on_cable(app, 0.8)
    app.mouse.move(*place)
    keys = ("x", "y", "s", "angle", "tension")
    x, *rest = (number_in(app.locator(f"[data-cut={key}]").text_content()) for key in keys)
    assert x == approx(100 * (place[0] - a) / (b - a), abs=0.3)
    u, end = (x - 50) / 80, 50 / 80
    y, s = 80 * (cosh(u) - cosh(end)), 80 * (sinh(u) + sinh(end))
    assert rest == approx([y, s, degrees(atan(sinh(u))), 800 * cosh(u)], rel=1e-4)


def test_the_cut_shows_its_free_body_triangle_and_polygon(app, panel):
    show(app, POLYGON)
    cut = panel("cut")
    cut.get_by_label("Cut at x").fill("8")
    # H = 44.5, and the shear is 20 at A and -7 past the second load.
    for name, where in (("Free-body diagram", "body"), ("Force triangle", "triangle")):
        expect(picture(app, name).locator(f"[data-label={where}-load]")).to_have_text("Wall = 27 N")
        pulls = [picture(app, name).locator(f"[data-label={where}-{end}]") for end in ("a", "cut")]
        sizes = [number_in(pull.text_content()) for pull in pulls]
        assert sizes == approx([hypot(44.5, 20), hypot(44.5, 7)], rel=1e-4)
    rays = picture(app, "Force polygon").locator("[data-label=ray]")
    expect(rays).to_have_count(4)
    tensions = [number_in(text.split("=")[1]) for text in rays.all_text_contents()]
    assert tensions == approx([hypot(44.5, shear) for shear in (20, 3, 7, 17)], rel=1e-4)
    assert app.evaluate(COLLISIONS, "[data-picture]") == []
    assert serious_axe_findings(app) == []
    cut.get_by_label("Cut at x").fill("15")
    expect(cut).to_contain_text("Enter an x from 0 to 14 m")


def test_the_plots_mark_the_design_the_least_tension_and_the_other_shape(app, panel):
    show(app, span(given={"max_tension": 1000}))
    panel("plots")
    expect(picture(app, "Tension along the span")).to_contain_text("least 848.34 N")
    curve = picture(app, "Greatest tension against sag")
    expect(curve).to_contain_text("1000 N at 15.166 m")
    expect(curve).to_contain_text("754.44 N at 33.766 m")
    assert app.evaluate(COLLISIONS, "[data-picture]") == []
    curve.get_by_role("button", name="Same tension").click()
    wait_for_result(app, "sag", 76.491)
    expect(curve).to_contain_text("1000 N at 76.491 m")
    assert serious_axe_findings(app) == []


def test_the_models_are_overlaid_and_tabled(app, panel):
    show(app, span(800, weight=5, given={"sag": 200}))
    compare = panel("compare")
    # w L^2 / 8 d = 2000, against 2148.6 for the catenary.
    cell = compare.locator("tr", has_text="Parabola").locator("td").nth(1)
    expect(cell).to_have_text("2000 −6.92%")
    expect(compare).to_contain_text("The sag is 25% of the span")
    for model in ("catenary", "parabola", "straight"):
        expect(picture(app, "Models compared").locator(f"[data-part={model}]")).to_be_attached()
    assert serious_axe_findings(app) == []


def test_the_saved_svg_stands_alone_and_is_light_in_the_dark_theme(app, page):
    app.emulate_media(color_scheme="dark")
    show(app, {**CATENARY, "title": "A <b>line</b>\x07"})
    name, data = saved(app, "Drawing of the cable as SVG")
    root = ElementTree.fromstring(data)
    assert (name, root[0].text) == ("a-b-line-b.svg", "A <b>line</b>")
    assert "span 100 m" in "".join(root.itertext())
    assert not any(word in data.decode() for word in ("var(", "class=", "handle", "href", "color"))
    page.set_content(data.decode())
    ink = page.locator("[data-label=span] text").evaluate("(text) => getComputedStyle(text).fill")
    assert number_in(ink) < 60
    cable = page.locator("[data-part=cable] path").evaluate("(path) => getComputedStyle(path).fill")
    assert cable == "none"
    assert page.evaluate(COLLISIONS, "body > svg") == []


def test_the_saved_png_is_the_drawing_three_times_as_large(app):
    show(app, CATENARY)
    box = app.locator(DRAWING).bounding_box()
    name, data = saved(app, "Drawing of the cable as PNG")
    assert (name, data[:4]) == ("test-line.png", b"\x89PNG")
    size = [3 * (box[side] + 16) for side in ("width", "height")]
    assert struct.unpack(">II", data[16:24]) == approx(size, abs=3)
    inked = app.evaluate(
        """async (bytes) => {
            const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
            const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
            context.drawImage(image, 0, 0);
            const { data } = context.getImageData(0, 0, image.width, image.height);
            return data.filter((value) => value < 128).length / data.length;
        }""",
        list(data),
    )
    assert 0.003 < inked < 0.1


def test_the_table_and_the_curve_are_saved(app):
    show(app, CATENARY)
    app.get_by_role("button", name="Export", exact=True).click()
    app.get_by_role("button", name="Table as CSV").click()
    dialog = app.get_by_role("dialog")
    dialog.get_by_label("Spacing").fill("0")
    expect(dialog).to_contain_text("The spacing must be more than 0")
    dialog.get_by_label("Spacing").fill("12,5")
    expect(dialog).to_contain_text("9 rows")
    with app.expect_download() as download:
        dialog.get_by_role("button", name="Save CSV").click()
    rows = list(csv.DictReader(io.StringIO(download.value.path().read_text("utf-8-sig"))))
    assert [float(row["Tension (N)"]) for row in rows] == approx(
        [800 * cosh((12.5 * step - 50) / 80) for step in range(9)]
    )

    name, data = saved(app, "Curve as DXF")
    (line,) = ezdxf.read(io.StringIO(data.decode(), newline=None)).modelspace().query("POLYLINE")
    assert name == "test-line.dxf"
    assert min(vertex.y for vertex in line.points()) == approx(80 * (1 - cosh(50 / 80)))


@pytest.mark.parametrize("example", ["Skyline with three", "Conductor through"])
def test_every_picture_of_the_other_kinds_of_work_is_saved(app, example):
    app.reload()
    wait_until_live(app)
    app.locator("[data-example]", has_text=example).click()
    pictures = app.locator("[data-picture]:visible")
    expect(pictures.nth(1)).to_be_visible()
    for name in pictures.evaluate_all("(all) => all.slice(0, 2).map((one) => one.dataset.picture)"):
        shown = picture(app, name).locator(".labels").first.text_content()
        _, data = saved(app, f"{name} as SVG")
        assert shown in "".join(ElementTree.fromstring(data).itertext())
        assert b"var(" not in data

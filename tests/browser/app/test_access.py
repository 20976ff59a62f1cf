"""axe-core over every kind of work and every panel, in light and dark, on a laptop and a phone."""

from playwright.sync_api import expect

from harness.form import BARE, button, field, show, wait_for_result
from harness.pages import LAPTOP, serious_axe_findings

PHONE = {"width": 375, "height": 667}
# Colours follow the scheme and layout the width, so either pair sees both sides of each.
LOOKS = [(LAPTOP, "light"), (PHONE, "dark")]
OTHER_LOOKS = [(PHONE, "light"), (LAPTOP, "dark")]

# One of everything that the form and the results can show, a warning included.
CROWDED = {
    **BARE,
    "cable": {"weight": 10, "breaking_strength": 3000, "ea": 1e7},
    "limits": {"safety_factor": 3},
    "loads": [
        {"type": "point", "x": 20, "down": "?", "right": 20},
        {"type": "distributed", "from": 30, "to": 50, "down": [0, 5]},
        {"type": "platform", "from": 60, "to": 70, "down": 100},
    ],
    "probes": [{"x": 40}],
    "given": {"horizontal_tension": 3000, "points": [{"x": 20, "y": -5}]},
}


def findings_in(page, looks, within=None):
    findings = []
    for viewport, scheme in looks:
        page.set_viewport_size(viewport)
        page.emulate_media(color_scheme=scheme)
        found = serious_axe_findings(page, within)
        if page.evaluate("document.documentElement.scrollWidth") > viewport["width"]:
            found.append("the page scrolls sideways")
        findings += [f"{viewport['width']} px, {scheme}: {finding}" for finding in found]
    return findings


def test_each_kind_of_work_and_every_panel(app):
    show(app, CROWDED)
    findings, seen = findings_in(app, LOOKS), set()
    # By example, since a tab reopens whatever an earlier test left in it, a short form too.
    for example in (None, "skyline-supports", "line-drake"):
        if example:
            app.locator(f"[data-example={example}]").click()
        wait_for_result(app)
        findings += findings_in(app, OTHER_LOOKS, "header, .form, .stage")
        findings += findings_in_new_panels(app, seen)
    # Some panels belong to one example only.
    for card in app.locator(".gallery-group", has_text="Guy wire").locator("[data-example]").all():
        card.click()
        wait_for_result(app)
        findings += findings_in_new_panels(app, seen)
    assert seen >= {"results", "stretches", "cut", "plots", "compare", "working", "states", "guy"}
    assert findings == []


def findings_in_new_panels(page, seen):
    findings = []
    for tab in page.locator("[data-panel]").all():
        name = tab.get_attribute("data-panel")
        if name in seen:
            continue
        seen.add(name)
        if tab.get_attribute("aria-expanded") == "false":
            tab.click()
        expect(page.locator(".panel-tabs")).to_have_attribute("aria-busy", "false")
        findings += findings_in(page, LOOKS, ".panel-tabs")
        tab.click()
    return findings


def test_faults_and_the_preset_dialog(app):
    show(app, {**BARE, "given": {"max_tension": 850}})
    field(app, "Span").fill("wide")
    expect(app.locator(".stale-notice")).to_be_visible()
    findings = findings_in(app, LOOKS, ".outcome, .form")
    button(app, "Choose a rope…").click()
    assert findings + findings_in(app, OTHER_LOOKS, "dialog") == []

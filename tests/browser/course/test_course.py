"""The course in the app, a problem as a book draws it, and that problem on paper."""

import re

from playwright.sync_api import expect

from course.test_teaching import THREE
from harness.form import button, field, show
from harness.sheets import pages_of, press_print
from harness.storage import open_dialog


def labels(root, part):
    texts = root.locator(f"[data-picture] [data-label^={part}]").all_text_contents()
    return [text.replace("\xa0", " ") for text in texts]


def test_the_drawing_letters_and_spaces_the_joints_and_gives_tensions_on_request(app):
    loads = [{**load, "name": name} for load, name in zip(THREE["loads"], "BCD", strict=True)]
    show(app, {**THREE, "loads": loads})
    drawing = app.locator(".span-drawing").first
    assert labels(drawing, "joint") + labels(drawing, "support") == list("BCDAE")
    assert labels(drawing, "spacing") == ["4 m", "3 m", "3 m", "4 m"]
    assert labels(drawing, "tension") == []
    button(drawing, "Tensions").click()
    expect(drawing.locator("[data-label=tension]")).to_have_count(4)
    assert labels(drawing, "tension")[0] == "TAB = 48.788 kN"
    button(drawing, "Tensions").click()

    loads[0]["right"] = 1
    show(app, {**THREE, "loads": loads, "given": {"tension_b": 50}, "ground": {"y": -9}})
    field(app, "Tension at E").fill("-1")
    expect(app.locator(".form .fault")).to_contain_text("at E")
    field(app, "Tension at E").press("F1")
    expect(app.get_by_role("dialog")).to_contain_text("along the cable at E")
    stale = r".{9}(?:(?:at|to|oward|upport) B\b|\{[AB]\})"
    assert not re.findall(stale, app.locator(".app").text_content())
    app.keyboard.press("Escape")

    # The form has the letters of the refusal, though no shape was ever found for them.
    loads[0]["name"] = "A"
    show(app, {**THREE, "loads": loads, "given": {"tension_a": -1}})
    expect(field(app, "Tension at E")).to_have_value("-1")
    expect(app.locator(".form .fault")).to_contain_text("The tension at E must")


def test_a_teachers_question_holds_the_solution_back_and_shows_the_given_depth(app):
    show(app, {**THREE, "course": {"practice": {"ask": ["reaction_ax", "max_tension"]}}})
    dialog = open_dialog(app, "Embed")
    dialog.get_by_label("Your question").fill("Find <b>both</b>.")
    field(dialog, "Tries before the solution opens").fill("2")
    preview = dialog.locator(".course-preview")
    expect(preview.get_by_text("It opens after 2 more tries.")).to_be_visible()
    expect(preview.locator(".course-question")).to_have_text("Find <b>both</b>.")
    assert labels(preview, "sag") == ["sag 2 m"]

    def answer(key, text):
        question = preview.locator(f'[data-question="{key}"]')
        question.locator("input").fill(text)
        question.locator("input").press("Enter")
        return question.get_by_role("status")

    for _ in range(2):
        expect(answer("max_tension", "44.5")).to_contain_text("That is H")
    expect(button(preview, "Show the solution")).to_be_disabled()
    expect(answer("reaction_ax", "44.5 kN")).to_contain_text("Correct")
    expect(button(preview, "Show the solution")).to_be_enabled()
    button(dialog, "Close").click()


def test_every_chapter_of_the_course_opens_in_the_app(app):
    dialog = open_dialog(app, "Course")
    for number in range(7):
        dialog.get_by_label("Chapter").select_option(index=number)
        expect(dialog.locator(".course-practice")).to_be_visible()
        expect(dialog.locator("svg[data-picture]").first).to_be_visible()
        expect(dialog.get_by_role("alert")).to_have_count(0)
    button(dialog, "Close").click()


def test_three_loads_print_on_two_pages(app):
    pulled = [{**THREE["loads"][0], "right": 3}, *THREE["loads"][1:]]
    for more, paper in (({}, "A4"), ({"rise": 1, "loads": pulled}, "Letter")):
        show(app, THREE | more)
        press_print(app)
        first, last = pages_of(app.pdf(format=paper))
        assert "Results" in first and "in equilibrium" in last

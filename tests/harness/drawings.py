"""Awkward spans, and what a browser can measure of their drawing."""

import random
import re

DRAWING = '[data-picture="Drawing of the cable"]'

# Overlaps between labels, and of labels with drawn lines or the edge, from the rendered boxes.
COLLISIONS = """(selector) => [...document.querySelectorAll(selector)].flatMap((picture) => {
    const name = (text) => text.textContent.trim();
    // A text's box is its line box, which is taller than its ink.
    const labels = [...picture.querySelectorAll(".labels text")].map((text) => {
        const { x, y, width, height } = text.getBBox();
        return { name: name(text), x0: x, x1: x + width, y0: y + 2.5, y1: y + height - 2.5 };
    });
    const meet = (a, b) => a.x0 <= b.x1 && b.x0 <= a.x1 && a.y0 <= b.y1 && b.y0 <= a.y1;
    const found = [];
    const { width, height } = picture.viewBox.baseVal;
    labels.forEach((a, index) => {
        if (a.x0 < 0 || a.y0 < 0 || a.x1 > width || a.y1 > height) found.push(`${a.name} / edge`);
        for (const b of labels.slice(0, index)) {
            if (meet(a, b)) found.push(`${a.name} / ${b.name}`);
        }
    });
    for (const path of picture.querySelectorAll(".marks > :not([data-guide]) > .stroke")) {
        const { x, y, width, height } = path.getBBox();
        const box = { x0: x, y0: y, x1: x + width, y1: y + height };
        for (const a of labels.filter((label) => meet(label, box))) {
            const edge = [];
            for (let x = a.x0; x <= a.x1; x += 0.7) edge.push({ x, y: a.y0 }, { x, y: a.y1 });
            for (let y = a.y0; y <= a.y1; y += 0.7) edge.push({ x: a.x0, y }, { x: a.x1, y });
            if (edge.some((point) => path.isPointInStroke(point))) {
                found.push(`${a.name} / line ${path.parentNode.dataset.part ?? ""}`);
            }
        }
    }
    return found;
})"""


def point(x, down, **more):
    return {"type": "point", "x": x, "down": down, **more}


def spread(start, end, down):
    return {"type": "distributed", "from": start, "to": end, "down": down}


def span(span=100, rise=0, loads=(), weight=10, given=None, **more):
    cable = {"weight": weight}
    given = given or {"sag": span / 8}
    return {"span": span, "rise": rise, "cable": cable, "loads": [*loads], "given": given, **more}


AWKWARD = {
    "flat": span(400, 3, given={"sag": 2}),
    "steep": span(20, 150, given={"sag": 15}),
    "steep downhill": span(30, -140, [point(12, 300)], given={"sag": 20}),
    "deep": span(10, given={"length": 1000}),
    "doubled": span(0, given={"length": 80}),
    "vertical": span(0, 30, [{"type": "point", "s": 8, "down": 100}], given={"length": 50}),
    "taut incline": span(100, 60, given={"horizontal_tension": 1e6}),
    "a dozen loads": span(loads=[point(8 * n, 100 + 7 * n) for n in range(1, 13)]),
    "many loads": span(loads=[point(n / 3, 10) for n in range(1, 300)]),
    "upward": span(loads=[point(30, -1500), point(70, 400)], given={"length": 115}),
    "at the supports": span(loads=[point(0, 300), point(100, 200), point(50, 90), point(50, 40)]),
    "overlapping": span(loads=[spread(0, 100, 8), spread(20, 60, [30, -10]), spread(50, 90, 4)]),
    "resting": span(given={"length": 108}, ground={"y": -12}),
    "named": span(loads=[point(35, 500, right=-200, name="A very long name for a traffic signal")]),
}


def seeded_span(seed):
    """Any size and slope, with up to five loads, some of them upward."""
    draw = random.Random(seed)
    width = 10 ** draw.uniform(-1, 3.5)
    rise = width * draw.choice([0, 0.02, 0.3, 1, 4]) * draw.uniform(-1, 1)
    weight = 10 ** draw.uniform(-2, 3)
    loads = []
    for _ in range(draw.randrange(6)):
        start, end = sorted(draw.uniform(0, width) for _ in range(2))
        size = weight * draw.uniform(-0.3, 1)
        loads.append(
            point(start, size * width) if draw.random() < 0.7 else spread(start, end, [size, 0])
        )
    length = (width**2 + rise**2) ** 0.5 * (1 + 10 ** draw.uniform(-5, 0.7))
    return span(width, rise, loads, weight, {"length": length})


def wait_until_solved(page):
    """Python answers in order, so once this call is back, the edits before it are drawn."""
    page.evaluate("sagline.solve({span: 2, cable: {weight: 1}, given: {sag: 1}}).then(() => {})")


def handle(page, part):
    return page.locator(f'{DRAWING} [data-handle="{part}"]')


def centre(page, part):
    """Where a handle's ring is in the window."""
    box = handle(page, part).locator(".handle-ring").bounding_box()
    return box["x"] + box["width"] / 2, box["y"] + box["height"] / 2


def on_cable(page, share, part="cable"):
    """Where a share of a drawn line's length is in the window."""
    return page.locator(f'{DRAWING} [data-part="{part}"] .stroke').evaluate(
        """(path, share) => {
            const point = path.getPointAtLength(share * path.getTotalLength());
            const { x, y } = point.matrixTransform(path.getScreenCTM());
            return [x, y];
        }""",
        share,
    )


def field(page, path):
    return page.locator(f'input[data-path="{path}"]')


def number_in(text):
    return float(re.search(r"-?[\d.]+(e-?\d+)?", text.replace("−", "-"))[0])


def wait_for_result(page, key, value, tolerance=1e-4):
    page.wait_for_function(
        """([key, value, tolerance]) => {
            const text = document.querySelector(`[data-result="${key}"]`)?.textContent ?? "";
            const shown = parseFloat(text.replace("−", "-"));
            return Math.abs(shown - value) <= tolerance * Math.abs(value);
        }""",
        arg=[key, value, tolerance],
    )

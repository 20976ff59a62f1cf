"""What the calculation sheet of a skyline says in words."""

from collections.abc import Iterator

from sagline.document import Document
from sagline.kinds.skyline.systems.validation import is_clamped
from sagline.report.sheet.assumptions import FIXED_SUPPORTS, of_cable
from sagline.report.sheet.inputs import Setting, cable_name, ground_extent

_SYSTEMS = {
    "standing": (
        "standing skyline",
        "The rope has one unstretched length, and slides over its saddles without friction.",
    ),
    "live": (
        "live skyline",
        "The skyline is raised and lowered to suit each place of the carriage.",
    ),
    "running": (
        "running skyline",
        "The haulback runs without friction under the carriage's block and round the tail block.",
    ),
    "zip": (
        "zip line",
        "The cable has one unstretched length, and carries one rider at a time, without shock.",
    ),
}


def assumptions(document: Document) -> Iterator[str]:
    yield of_cable(document.values["cable"])
    yield FIXED_SUPPORTS
    system = document.values.get("system", "standing")
    yield _SYSTEMS[system][1]
    if "log" in document.values:
        yield "The log is rigid, is choked at its front end, and moves steadily toward the yarder."
        yield "The clearance is kept under the choker's end, taken straight below the carriage."
    elif system != "zip":
        yield "The carriage stands still at each position, and its load hangs straight below it."
    if document.values.get("states"):
        if system in ("standing", "zip"):
            yield "In each state the rope is the same piece, and is not tensioned again."
        yield "Wind is steady and square to the line, and the ground is level across it."
    if document.values.get("terrain"):
        yield "The ground is straight between the points of its profile."


def settings(document: Document) -> Iterator[Setting]:
    values = document.values
    yield from cable_name(values["cable"])
    yield from ground_extent(values.get("terrain", ()), document.units)
    system = values.get("system", "standing")
    yield "Supports", "System", _SYSTEMS[system][0]
    if system in ("running", "zip"):
        return
    carriage, ends = values["carriage"], values["ends"]
    if is_clamped(carriage):
        yield "Carriage", "Hold", "clamped to the rope"
    else:
        higher = "b" if ends["b"]["y"] > ends["a"]["y"] else "a"
        end = carriage.get("haul_line", {}).get("to", higher).upper()
        yield "Carriage", "Hold", f"rolls, on a haul line to {end}"

"""The rope reaches from tower to tower, empty and with its load at the worst position."""

from itertools import pairwise
from math import fsum

from sagline.document.units import FORCE, LENGTH
from sagline.engine.pieces import Arc
from sagline.engine.swung import Tilt
from sagline.kinds.skyline.model import Skyline
from sagline.kinds.skyline.working.bodies import rope_sketch
from sagline.kinds.skyline.working.symbols import Symbols
from sagline.report.working.arcs import ARC_WORDS, Rope, tabulate_arcs
from sagline.report.working.bodies import Start, check_arc, state_arc
from sagline.report.working.diagram import Place
from sagline.report.working.terms import Known, total, unless_zero
from sagline.report.working.worksheet import Row, Worksheet


def data(sky: Symbols) -> None:
    worksheet, towers = sky.worksheet, sky.line.towers
    worksheet.step(
        "What is known",
        "The carriage rolls freely, held by a haul line."
        if sky.line.carriage.toward
        else "The carriage grips the rope.",
    )
    if len(towers) > 2:
        worksheet.say("The rope slides over the saddles without friction.")
    named = {"rope weight": sky.weight, "stiffness": sky.ea, "breaking strength": sky.strength}
    named |= {"payload": sky.payload, "carriage's own weight": sky.own if sky.own.amount else None}
    worksheet.values(named.items(), typed=True)
    rows: list[Row] = [
        [name, Known("x", tower.x, LENGTH), Known("y", tower.y, LENGTH)]
        for name, tower in zip(sky.names, towers, strict=True)
    ]
    worksheet.table("Where the rope is held", ["Tower", *rows[0][1:]], rows)
    worksheet.step("The equations", ARC_WORDS)
    state_arc(worksheet, sky.rope)


def place(worksheet: Worksheet, words: str, *coordinates: float) -> None:
    """Of the carriage."""
    axes = zip("xyz", coordinates, strict=False)
    worksheet.quote(words, *(Known(f"{axis}_C", amount, LENGTH) for axis, amount in axes))


def _start(line: Skyline, rope: Rope, name: str, arc: Arc) -> tuple[Start, Place]:
    """In the plane of the arc's load, with the run and the rise that it must have there."""
    h, v, run, rise = Tilt.of(line.rope.weight, line.rope.side).in_plane(arc)
    s = Known(f"s_{name}", arc.extent / rope.growth.value, LENGTH)
    return (Known(f"H_{name}", h, FORCE), Known(f"V_{name}a", v, FORCE), s), (run, rise)


def segment(
    worksheet: Worksheet, line: Skyline, rope: Rope, title: str, number: int, arc: Arc
) -> None:
    """The step for one beside the carriage."""
    start, goal = _start(line, rope, str(number), arc)
    run, rise = (worksheet.show(each, LENGTH) for each in goal)
    worksheet.step(title, f"It must have the run {run} and the rise {rise}.")
    worksheet.quote("found by the solver", *start)
    check_arc(worksheet, f"Segment {number}", str(number), rope, start, goal)


def segments(sky: Symbols, rope: Rope, arcs: list[Arc] | None = None) -> Known:
    """The table of the loaded rope, or of the `arcs` of the empty one. Gives their whole length."""
    names, rows, lengths = list(sky.names), list[Row](), []
    if not arcs:
        names.insert(sky.position.span + 1, "carriage")
    for (first, last), arc in zip(pairwise(names), arcs or sky.arcs, strict=True):
        (h, v, s), goal = _start(sky.line, rope, "", arc)
        found = check_arc(sky.worksheet, "", "", rope, (h, v, s), goal)
        rows.append([f"{first} to {last}", h, v, found.v_end, s, found.run, found.rise])
        lengths.append(s.amount)
    tabulate_arcs(sky.worksheet, "The empty rope" if arcs else "The loaded rope", "Segment", rows)
    return Known("Σs", fsum(lengths), LENGTH)


def empty_rope(sky: Symbols) -> None:
    worksheet = sky.worksheet
    if not sky.weight.amount:
        worksheet.step("The rope as rigged", "The known fact fixes how much rope there is.")
        worksheet.draw(rope_sketch(sky.arcs, sky.position.span))
        worksheet.conclude(sky.length, "unstretched_length")
        return
    worksheet.step(
        "The rope as rigged",
        "The known fact fixes how much rope there is. By the equations above, each empty span "
        "reaches from one tower to the next.",
    )
    worksheet.draw(rope_sketch(sky.rigged.rigging.arcs))
    length = segments(sky, sky.rope, sky.rigged.rigging.arcs)
    worksheet.let("S_0", length, LENGTH, "unstretched_length")


def loaded_rope(sky: Symbols) -> None:
    worksheet, position, index = sky.worksheet, sky.position, sky.position.span
    worksheet.step(
        "The worst position",
        "The solver moves the load along the whole travel, and finds the greatest tension with "
        "the carriage here. The steps below check that position.",
    )
    worksheet.draw(rope_sketch(sky.arcs, index))
    place(worksheet, "carriage", position.x, position.y)
    before, after = sky.names[index : index + 2]
    titles = f"The arc from {before} to the carriage", f"The arc from the carriage to {after}"
    for n, title in enumerate(titles):
        segment(worksheet, sky.line, sky.rope, title, n + 1, sky.arcs[index + n])
    worksheet.step("The rope is used up", "Its segments must add up to the length that was rigged.")
    worksheet.draw(rope_sketch(sky.arcs, index))
    segments(sky, sky.rope)
    lengths = [arc.extent for arc in sky.arcs]
    loaded = [Known(f"s_{n}", lengths.pop(index), LENGTH) for n in (1, 2)]
    others = unless_zero(Known("s_other", fsum(lengths), LENGTH))
    worksheet.let("S_0", total(loaded) + others, LENGTH, "unstretched_length")

"""The rope reaches from tower to tower, empty and with its load at the worst position."""

from itertools import pairwise
from math import fsum

from sagline.document.units import FORCE, LENGTH
from sagline.engine.pieces import Arc
from sagline.kinds.skyline.working.bodies import rope_sketch
from sagline.kinds.skyline.working.symbols import Symbols
from sagline.report.working.arcs import ARC_WORDS, Reach, reach
from sagline.report.working.bodies import draw_arc, state_arc
from sagline.report.working.terms import Known, Let, silently, total, unless_zero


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
    worksheet.values([(words, known) for words, known in named.items() if known], typed=True)
    rows: list[list[str | Known]] = [
        [name, Known("x", tower.x, LENGTH), Known("y", tower.y, LENGTH)]
        for name, tower in zip(sky.names, towers, strict=True)
    ]
    worksheet.table("Where the rope is held", ["Tower", *rows[0][1:]], rows)
    worksheet.step("The equations", ARC_WORDS)
    state_arc(worksheet, sky.rope)


def _reach(sky: Symbols, let: Let, name: str, arc: Arc) -> tuple[Known, Known, Known, Reach]:
    h, v = Known(f"H_{name}", arc.start.h, FORCE), Known(f"V_{name}a", arc.start.v, FORCE)
    s = Known(f"s_{name}", arc.extent, LENGTH)
    if let is not silently:
        sky.worksheet.values([("found by the solver", h), ("", v), ("", s)])
        draw_arc(sky.worksheet, f"Segment {name}", name, sky.rope, h, v, s)
    found = reach(let, name, sky.rope, h, v, s)
    sky.worksheet.agree(found.run, arc.end.x - arc.start.x)
    sky.worksheet.agree(found.rise, arc.end.y - arc.start.y)
    return h, v, s, found


def _table(sky: Symbols, caption: str, names: list[str], arcs: list[Arc]) -> Known:
    """Gives the sum of their lengths."""
    rows: list[list[str | Known]] = []
    for (first, last), arc in zip(pairwise(names), arcs, strict=True):
        h, v, s, found = _reach(sky, silently, "", arc)
        rows.append([f"{first} to {last}", h, v, found.v_end, s, found.run, found.rise])
    columns = [Known(name, dimension=FORCE) for name in ("H", "V_a", "V_b")]
    columns += [Known(name, dimension=LENGTH) for name in ("s", "Δx", "Δy")]
    sky.worksheet.table(caption, ["Segment", *columns], rows)
    return Known("Σs", fsum(arc.extent for arc in arcs), LENGTH)


def empty_rope(sky: Symbols) -> None:
    worksheet = sky.worksheet
    if not sky.weight.amount:
        worksheet.step("The rope as rigged", "The known fact fixes how much rope there is.")
        worksheet.conclude(sky.length, "unstretched_length")
        return
    worksheet.step(
        "The rope as rigged",
        "The known fact fixes how much rope there is. By the equations above, each empty span "
        "reaches from one tower to the next.",
    )
    worksheet.draw(rope_sketch(sky.rigged.rigging.arcs))
    length = _table(sky, "The empty rope", sky.names, sky.rigged.rigging.arcs)
    worksheet.let("S_0", length, LENGTH, "unstretched_length")


def loaded_rope(sky: Symbols) -> None:
    worksheet, position, index = sky.worksheet, sky.position, sky.position.span
    worksheet.step(
        "The worst position",
        "The solver moves the load along the whole travel, and finds the greatest tension with "
        "the carriage here. The steps below check that position.",
    )
    worksheet.values(
        [("carriage", Known("x_C", position.x, LENGTH)), ("", Known("y_C", position.y, LENGTH))]
    )
    names = list(sky.names)
    for number, (tower, arc) in enumerate(
        zip(names[index:], sky.arcs[index : index + 2], strict=False), 1
    ):
        titles = f"The arc from {tower} to the carriage", f"The arc from the carriage to {tower}"
        run, rise = (
            worksheet.show(d, LENGTH) for d in (arc.end.x - arc.start.x, arc.end.y - arc.start.y)
        )
        worksheet.step(titles[number - 1], f"It must have the run {run} and the rise {rise}.")
        _reach(sky, worksheet.let, str(number), arc)
    worksheet.step("The rope is used up", "Its segments must add up to the length that was rigged.")
    worksheet.draw(rope_sketch(sky.arcs, index))
    names.insert(index + 1, "carriage")
    _table(sky, "The loaded rope", names, sky.arcs)
    lengths = [arc.extent for arc in sky.arcs]
    loaded = [Known(f"s_{n}", lengths.pop(index), LENGTH) for n in (1, 2)]
    others = unless_zero(Known("s_other", fsum(lengths), LENGTH))
    worksheet.let("S_0", total(loaded) + others, LENGTH, "unstretched_length")

"""The free-body diagrams of a skyline's working: the carriage, a saddle and the whole rope."""

from collections.abc import Sequence

from sagline.document.units import FORCE
from sagline.engine.pieces import Arc
from sagline.kinds.skyline.model import Skyline
from sagline.kinds.skyline.position import Position, pulls, unit_pull
from sagline.kinds.skyline.working.symbols import Symbols
from sagline.report.working.bodies import ORIGIN, Push, along, draw_in_space
from sagline.report.working.diagram import RIGHT, UP, Diagram
from sagline.report.working.terms import Known
from sagline.report.working.worksheet import Worksheet

_CHORDS = 12


def carriage_pulls(line: Skyline, position: Position) -> list[Push]:
    """Of the rope on its two sides, the haul line, the haulback and the wind."""
    pull, toward = pulls(line, position), line.carriage.toward
    return [
        Push("T_1b", (-position.h_left, position.v_left, position.side_left), "tension"),
        Push("T_2a", (position.h_right, position.v_right, position.side_right), "tension"),
        Push("T_haul", (toward * pull.h, pull.v, pull.side), "reaction"),
        Push("T_back", (-toward * pull.h_back, pull.v_back, pull.side_back), "reaction"),
        along("z", Known("P_z", line.side_force, FORCE), "load"),
    ]


def draw_carriage(
    worksheet: Worksheet, line: Skyline, x: float, y: float, payload: float, ropes: list[Push]
) -> None:
    """A log that drags pulls along its choker, and not straight down."""
    (back, down), own = unit_pull(line, x, y), line.carriage.weight
    if (back, down) == (0, 1):
        loads = [Push("P+P_c" if own else "P", (0.0, -payload - own, 0.0), "load")]
    else:
        choker = -line.carriage.toward * back * payload, -down * payload, 0.0
        loads = [Push("T_log", choker, "load"), Push("P_c", (0.0, -own, 0.0), "load")]
    draw_in_space(worksheet, "The carriage", ropes + loads, points=[("C", ORIGIN)])


def _outlined(diagram: Diagram, arcs: Sequence[Arc]) -> Diagram:
    points = (arc.at(arc.extent * n / _CHORDS) for arc in arcs for n in range(_CHORDS + 1))
    diagram.polyline((point.x, point.y) for point in points)
    return diagram


def rope_sketch(arcs: Sequence[Arc], index: int | None = None) -> Diagram:
    """Empty, or with the carriage at the end of the arc with this `index`."""
    diagram = _outlined(Diagram("The rope from tower to tower", sketch=True), arcs)
    diagram.point("A", (arcs[0].start.x, arcs[0].start.y))
    for n, arc in enumerate(arcs):
        diagram.point({index: "C", len(arcs) - 1: "B"}.get(n, ""), (arc.end.x, arc.end.y))
    for n, arc in enumerate(() if index is None else arcs[index : index + 2], 1):
        middle = arc.at(arc.extent / 2)
        diagram.name(f"s_{n}", (middle.x, middle.y))
    return diagram


def clearance_sketch(symbol: str, has_load: bool) -> Diagram:
    """Not to scale."""
    diagram, low = Diagram("The carriage over the ground", sketch=True), 1.0 if has_load else 2.0
    diagram.polyline(((-3.0, 2.7), (0.0, 2.0), (3.0, 2.4)))
    diagram.guide(((-3.0, 0.0), (3.0, 0.0)))
    diagram.point("C", (0.0, 2.0))
    diagram.point("", (0.0, low))
    diagram.length("Δy_load", "y", (0.0, 2.0), (0.0, low))
    diagram.length(symbol, "y", (0.0, low), (0.0, 0.0))
    return diagram


def whole_rope(sky: Symbols, reactions: Sequence[Known]) -> Diagram:
    """With the carriage at the worst position, but without the rope's weight."""
    arcs, position = sky.arcs, sky.position
    diagram = _outlined(Diagram("The whole rope"), arcs)
    a, b, c = ((p.x, p.y) for p in (arcs[0].start, arcs[-1].end, arcs[position.span].end))
    for letter, at in (("A", a), ("B", b), ("C", c)):
        diagram.point(letter, at)
    for force, at, toward in zip(reactions, (a, a, b, b), (RIGHT, UP) * 2, strict=True):
        diagram.force(force, at, toward, "reaction")
    diagram.pull("P+P_c" if sky.own.amount else "P", (0.0, -sky.load.value), c, "load")
    for pull in carriage_pulls(sky.line, position):
        if pull.role == "reaction":
            diagram.pull(pull.symbol, pull.vector[:2], c, pull.role)
    for n, (before, after) in enumerate(sky.saddles, 1):
        at = after.x, after.y
        diagram.point("", at)
        diagram.pull(f"R_{n}", (before.h - after.h, before.v - after.v), at, "reaction")
    diagram.length("L", "x", a, b)
    return diagram

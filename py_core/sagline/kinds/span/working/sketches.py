"""The sketches for a span's steps of geometry."""

from collections.abc import Iterable
from itertools import pairwise

from sagline.engine.pieces import Point
from sagline.kinds.span.working.free_bodies import outlined
from sagline.kinds.span.working.givens import Givens, Support
from sagline.report.working.diagram import DOWN, LEFT, Diagram, Place
from sagline.report.working.terms import Known


def _cable(givens: Givens, caption: str) -> tuple[Diagram, Place, Place]:
    line = givens.shape.line
    diagram, a, b = outlined(caption, line.pieces, sketch=True), line.chord()[:2], line.chord()[2:]
    corners = [(corner.letter, (corner.x, corner.y)) for corner in givens.corners]
    for letter, at in (*zip(givens.letters.supports, (a, b), strict=True), *corners):
        diagram.point(letter, at)
    return diagram, a, b


def sag(givens: Givens, chord: str = "") -> Diagram:
    """With a symbol for the `chord`, that is named in place of the cable's length."""
    diagram, a, b = _cable(givens, "The span, the chord and the sag")
    line = givens.shape.line
    below, at = line.sag()
    diagram.guide((a, b))
    diagram.length("L", "x", a, b)
    if chord:
        diagram.length("h", "y", a, b)
        diagram.name(chord, ((a[0] + b[0]) / 2, (a[1] + b[1]) / 2))
    else:
        diagram.length("d", "y", (at.x, at.y + below), (at.x, at.y))
        diagram.name("S", _place(line.at_s(0.8 * line.end.s)))
    return diagram


def depth(givens: Givens, end: Support | None = None) -> Diagram:
    """The one load below the chord, or at the end of a straight line from the support `end`."""
    diagram, a, b = _cable(givens, "The place of the load")
    _, x, y, _ = givens.corners[0]
    if end:
        top = a if end.is_a else b
        diagram.guide((top, (x, y)))
        diagram.length(f"Δx_{end}", "x", top, (x, y))
        diagram.length(f"Δy_{end}", "y", top, (x, y))
    else:
        diagram.guide((a, b))
        diagram.length("d_1", "y", (x, b[1] * x / b[0]), (x, y))
    return diagram


def vertex(givens: Givens, x: float) -> Diagram:
    """A catenary with its vertex at `x`. If that is outside the span, any point is shown."""
    diagram, a, b = _cable(givens, "The curve and its axes")
    is_inside = a[0] < x < b[0]
    at = _place(givens.shape.line.at_x(x if is_inside else b[0] / 2))
    diagram.point("", at)
    diagram.length("x_V" if is_inside else "x", "x", a, at)
    diagram.length("y_low" if is_inside else "y", "y", a, at)
    return diagram


def runs(givens: Givens, ends: Iterable[Point], names: Iterable[str]) -> Diagram:
    """The segments that have these `ends`, with the symbol of each one's run."""
    diagram, a, b = _cable(givens, "The segments")
    for name, (first, last) in zip(names, pairwise([a, *map(_place, ends)]), strict=False):
        diagram.point("", last)
        diagram.length(name, "x", first, last)
    diagram.length("h", "y", a, b)
    return diagram


def pull_at_a(givens: Givens, h: Known, v: Known) -> Diagram:
    """The parts of the tension with which the cable starts."""
    diagram, a, _ = _cable(givens, f"The pull at {givens.a}")
    diagram.force(h, a, LEFT, "tension")
    diagram.force(v, a, DOWN, "tension")
    return diagram


def counterweights(givens: Givens) -> Diagram:
    """Each on the cable that can run in over its pulley. That is not to scale."""
    diagram, a, b = _cable(givens, "The span and its counterweight")
    diagram.name("S_span", _place(givens.shape.line.at_s(givens.shape.line.end.s / 2)))
    heights = [row[1] for row in diagram.data["outline"]] or [a[1], b[1]]
    drop = max(heights) - min(heights) or givens.span.amount / 10
    for end, weight in givens.counterweights.items():
        x, y = a if end.is_a else b
        diagram.polyline(((x, y), (x, y - drop)))
        diagram.name("S_in", (x, y - drop / 2))
        diagram.force(weight, (x, y - drop), DOWN, "load")
    return diagram


def on_ground(givens: Givens) -> Diagram:
    """Each hanging part with its run and its height, and the part that lies."""
    diagram, a, b = _cable(givens, "The cable and the ground")
    lying = [piece for piece in givens.shape.line.pieces if piece.kind == "ground"]
    first, last = _place(lying[0].start), _place(lying[-1].end)
    diagram.guide(((a[0], first[1]), (b[0], last[1])))
    diagram.length("S_g", "x", first, last)
    for end, at, touchdown in ((givens.a, a, first), (givens.b, b, last)):
        diagram.point("", touchdown)
        diagram.length(f"Δx_{end}", "x", touchdown, at)
        diagram.length(f"Δy_{end}", "y", touchdown, at)
    return diagram


def _place(point: Point) -> Place:
    return point.x, point.y

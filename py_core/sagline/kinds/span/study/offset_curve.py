"""Tension against offset: the same piece of line, as its upper end moves away from its anchor."""

from collections.abc import Callable
from itertools import islice, pairwise
from math import hypot, inf
from typing import Any

from sagline.document.facts import Fact
from sagline.document.units import FORCE, LENGTH, NUMBER, Units
from sagline.engine.ground import Ground
from sagline.engine.model import PointLoad
from sagline.errors import SaglineError
from sagline.kinds.span.equilibrium import Equilibrium
from sagline.kinds.span.model import SpanProblem
from sagline.kinds.span.rig.empty import has_counterweight
from sagline.kinds.span.solve import equilibria
from sagline.kinds.span.weather.piece import CablePiece
from sagline.numerics.roots import bisection, root_between
from sagline.progress import progress
from sagline.report.table import Column, listed

Row = dict[str, Any]

_EVEN_POINTS, _POINTS = 13, 41
_MOST_HALVINGS = 20
#: No span is tried that is longer than this, over the line's length.
_MOST_STRETCH = 2
_COLUMNS = (
    Column("offset", "Offset", LENGTH),
    Column("span", "Span", LENGTH),
    Column("horizontal", "Horizontal tension", FORCE),
    Column("top", "Tension at the top", FORCE),
    Column("anchor", "Tension at the anchor", FORCE),
    Column("uplift", "Upward pull on the anchor", FORCE),
    Column("grounded", "Length on the ground", LENGTH),
    Column("safety_factor", "Safety factor", NUMBER),
    Column("note", "Note"),
)


class _Mooring:
    """The anchor is the end on the bed, or else the lower. Loads keep their grip on the line."""

    def __init__(self, design: Equilibrium, units: Units) -> None:
        self.design, self.units = design, units
        problem, clamps = design.problem, CablePiece(design).clamps
        bed, near = problem.ground, 1e-9 * design.line.end.s
        a_on_bed = bool(bed and abs(bed.y) <= near)
        b_on_bed = bool(bed and abs(bed.level(problem.span) - problem.rise) <= near)
        self.anchor_at_b = problem.rise < 0 if a_on_bed == b_on_bed else b_on_bed
        self.is_on_bed = a_on_bed or b_on_bed
        loads = tuple(
            load._replace(x=None, s=clamps.get(index))
            for index, load in enumerate(problem.loads)
            if isinstance(load, PointLoad)
        )
        length = Fact("unstretched_length", design.line.end.s, "")
        self.problem = problem._replace(loads=loads, facts=(length,), unknowns=())

    def at(self, span: float) -> Equilibrium | None:
        problem = self.problem._replace(span=span)
        if self.anchor_at_b and (bed := problem.ground):
            # A is the origin, so as it moves a sloping bed shifts under it.
            y = bed.y + bed.slope * (self.problem.span - span)
            if y > 0:
                return None
            problem = problem._replace(ground=Ground.bed(y, bed.slope, bed.friction))
        elif (bed := problem.ground) and bed.level(span) > problem.rise:
            return None
        try:
            return equilibria(problem, self.units)[0]
        except SaglineError:
            return None

    def pull(self, shape: Equilibrium) -> float:
        return abs(self.ends(shape)[1][0])

    def span_near(self, pull: float) -> float:
        """About where the horizontal tension has a value, or as far that way as there is a shape.

        It is found by halving, since the tension of a line that barely stretches soars at the end.
        """
        near, is_out = self.problem.span, pull > self.pull(self.design)
        far = _MOST_STRETCH * self.design.line.end.s if is_out else 0.0
        pulls: dict[float, float] = {}

        def falls_short(span: float) -> bool:
            if shape := self.at(span):
                pulls[span] = self.pull(shape)
            return span in pulls and (pulls[span] < pull) == is_out

        for ends in islice(bisection(falls_short, near, far), _MOST_HALVINGS):
            if close := [span for span in ends if abs(pulls.get(span, inf) - pull) < 0.08 * pull]:
                return close[0]
            near = ends[0]
        return near

    def ends(self, shape: Equilibrium) -> tuple[tuple[float, float], tuple[float, float]]:
        """The line's pull on the anchor and on the top: toward the other end, and up."""
        start, end = shape.line.start, shape.line.end
        at_a, at_b = (start.h, start.v), (end.h, -end.v)
        return (at_b, at_a) if self.anchor_at_b else (at_a, at_b)

    def lift(self, shape: Equilibrium) -> float:
        """Passes 0 where the line leaves the bed at the anchor, and is negative before that."""
        line, bed = shape.line, self.problem.ground
        piece = line.pieces[-1 if self.anchor_at_b else 0]
        if piece.kind == "ground":
            return (piece.start.s - piece.end.s) / line.end.s
        (along, up), _ = self.ends(shape)
        slope = (bed.slope if bed else 0.0) * (-1 if self.anchor_at_b else 1)
        return (up - slope * along) / (hypot(along, up) or 1.0)

    def row(self, shape: Equilibrium, note: str | None = None) -> Row:
        (anchor, top), usage = self.ends(shape), shape.usage()
        return {
            "offset": shape.problem.span - self.problem.span,
            "span": shape.problem.span,
            "horizontal": top[0],
            "top": hypot(*top),
            "anchor": hypot(*anchor),
            "uplift": max(anchor[1], 0.0),
            "grounded": shape.line.grounded_length() if self.problem.ground else None,
            "safety_factor": 1 / usage if usage else None,
            "note": note,
        }


def offset_curve(
    design: Equilibrium, least_factor: float | None, units: Units, supports: tuple[str, str]
) -> Row:
    if reason := _why_not(design.problem):
        return {"rows": [], "note": reason}
    mooring = _Mooring(design, units)
    shapes = _sampled(mooring, least_factor or 1.0)
    if len(shapes) < 3:
        return {"rows": [], "note": "The line has no definite shape when its top is moved."}
    allowed_words = "Allowed" if least_factor else "Breaks"
    marks = {"design": mooring.row(design, "This design")}
    if shape := _crossing(mooring, shapes, lambda s: (s.usage() or 0.0) * (least_factor or 1) - 1):
        marks["allowed"] = mooring.row(shape, allowed_words)
    if mooring.is_on_bed and (shape := _crossing(mooring, shapes, mooring.lift)):
        marks["lift"] = mooring.row(shape, "Anchor starts to lift")
    rows = sorted([*map(mooring.row, shapes), *marks.values()], key=lambda row: row["span"])
    top, anchor = supports[:: 1 if mooring.anchor_at_b else -1]
    note = (
        f"The same line, as {top} moves level: a positive offset is away from the anchor at "
        f"{anchor}."
    )
    if design.problem.sections and "allowed" in marks:
        note += " The limit is the tension at the top when any section first reaches its own."
    table = listed("offsets", "Tension against offset", _COLUMNS, rows, note=note)
    return {"rows": rows, **marks, "note": note, "table": table.to_json()}


def _why_not(problem: SpanProblem) -> str | None:
    if has_counterweight(problem):
        return "A counterweight holds the tension at any offset, so there is no curve to draw."
    if any(cable.taper for cable, _ in problem.parts):
        return "A cable of uniform strength is cut for one shape, so it has no curve of offsets."
    if not all(isinstance(load, PointLoad) for load in problem.loads):
        return (
            "A distributed load or a platform is placed by x, which an offset would change, so "
            "there is no curve of offsets. Use point loads or a heavier section."
        )
    return None


def _sampled(mooring: _Mooring, least_factor: float) -> list[Equilibrium]:
    """From nearly slack to past the limit and the anchor's lifting, closer where it bends."""
    design, problem = mooring.design, mooring.problem
    length, pull = design.line.end.s, mooring.pull(design)
    # The pull that lifts all of an even line off a level bed: w (L² - d²) / (2 d).
    depth = abs(problem.rise)
    lifting = problem.heft * (length**2 - depth**2) / (2 * depth) if depth else 0.0
    strength = problem.cable.breaking_strength
    if strength:
        most = max(1.15 * strength / least_factor, 1.3 * pull)
    else:
        most = max(3 * pull, 2.5 * lifting * mooring.is_on_bed, problem.heft * length)
    least = min(pull or most, problem.heft * (depth or length) or most) / 20
    first, last = min(mooring.span_near(least), problem.span), mooring.span_near(most)
    spans = [first + (last - first) * n / (_EVEN_POINTS - 1) for n in range(_EVEN_POINTS)]
    shapes = [shape for span in dict.fromkeys(spans) if (shape := mooring.at(span))]
    for count in range(_EVEN_POINTS, _POINTS if len(shapes) > 1 else 0):
        progress(count / _POINTS)
        top = max(shape.line.max_tension() for shape in shapes) or 1.0
        places = [(s.problem.span / (last - first), s.line.max_tension() / top) for s in shapes]
        gaps = [hypot(b[0] - a[0], b[1] - a[1]) for a, b in pairwise(places)]
        index = gaps.index(max(gaps))
        middle = mooring.at((shapes[index].problem.span + shapes[index + 1].problem.span) / 2)
        if not middle:
            break
        shapes.insert(index + 1, middle)
    return shapes


def _crossing(
    mooring: _Mooring, shapes: list[Equilibrium], measure: Callable[[Equilibrium], float]
) -> Equilibrium | None:
    """The first shape at which a measure rises through 0."""

    def measured(span: float) -> float:
        if shape := mooring.at(span):
            return measure(shape)
        raise ArithmeticError

    for before, after in pairwise(shapes):
        if (low := measure(before)) < 0 <= (high := measure(after)):
            near, far = before.problem.span, after.problem.span
            try:
                return mooring.at(root_between(measured, near, far, low, high, 1e-13 * far))
            except ArithmeticError:
                return None
    return None

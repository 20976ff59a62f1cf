"""The free bodies that every kind has: an arc in its own plane, and a body in space."""

from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import atan2, degrees, hypot
from typing import NamedTuple

from sagline.document.units import FORCE, LENGTH
from sagline.engine.pieces import Piece, Point
from sagline.report.working.arcs import Reach, Rope, indexed, reach
from sagline.report.working.diagram import DOWN, LEFT, RIGHT, UP, Diagram, Place, Role
from sagline.report.working.terms import ZERO, Known, Term, silently
from sagline.report.working.worksheet import Worksheet

Triple = tuple[float, float, float]
#: H and V at the start of an arc, and its unstretched length.
Start = tuple[Known, Known, Known]
ORIGIN = (0.0, 0.0, 0.0)
_CHORDS = 12
#: A force whose projection is this share of the greatest, or less, has no arrow.
_UNSEEN = 1e-11


class View(NamedTuple):
    """The axes that lie in the paper, each with the way that it points there."""

    name: str
    axes: dict[str, Place]

    def of(self, vector: Sequence[float]) -> Place:
        parts = [(vector["xyz".index(axis)], way) for axis, way in self.axes.items()]
        right, up = (sum(part * way[n] for part, way in parts) for n in (0, 1))
        return right, up


ELEVATION = View("Elevation", {"x": RIGHT, "y": UP})
PLAN = View("Plan", {"x": RIGHT, "z": DOWN})
END_VIEW = View("Seen along x", {"z": RIGHT, "y": UP})


class Push(NamedTuple):
    """A force in space. With a `sense` of -1 it is negative, and so drawn the other way."""

    symbol: str
    vector: Triple
    role: Role
    at: Triple = ORIGIN
    sense: int = 1


def along(axis: str, force: Known, role: Role, at: Triple = ORIGIN) -> Push:
    """A force whose positive sense is an axis, such as "x" or "-y"."""
    amount = -force.amount if axis[0] == "-" else force.amount
    x, y, z = (amount if name == axis[-1] else 0.0 for name in "xyz")
    return Push(force.symbol, (x, y, z), role, at, -1 if force.amount < 0 else 1)


def tension_parts(point: Point, index: str = "") -> list[Known]:
    """H, V and Z: along the span, upward and across."""
    parts = zip("HVZ", (point.h, point.v, point.across), strict=True)
    return [Known(indexed(symbol, index), part, FORCE) for symbol, part in parts]


def pulls_on(before: Point, after: Point, names: Sequence[str] = ("T_1b", "T_2a")) -> list[Push]:
    """Of the cable on the two sides of a joint."""
    return [
        Push(names[0], (-before.h, -before.v, -before.across), "tension"),
        Push(names[1], (after.h, after.v, after.across), "tension"),
    ]


def hang(diagram: Diagram, pieces: Sequence[Piece], load: Known, x: float) -> None:
    """A resultant, drawn from the cable at its centre."""
    nearest = min(pieces, key=lambda piece: max(piece.start.x - x, x - piece.end.x))
    diagram.force(load, (x, nearest.y_at(x)), DOWN, "load")


def components(symbol: str, parts: Iterable[float]) -> list[Known]:
    """Such as R_x, R_y and R_z."""
    return [Known(f"{symbol}_{a}", part, FORCE) for a, part in zip("xyz", parts, strict=False)]


def resultant(symbol: str, parts: Sequence[Known], role: Role, at: Triple = ORIGIN) -> Push:
    x, y, z, *_ = (*(part.amount for part in parts), 0.0)
    return Push(symbol, (x, y, z), role, at)


def draw_in_space(
    worksheet: Worksheet,
    caption: str,
    pushes: Sequence[Push],
    second: View = END_VIEW,
    points: Iterable[tuple[str, Triple]] = (("", ORIGIN),),
    lines: Sequence[Sequence[Triple]] = (),
    *,
    sketch: bool = False,
) -> None:
    """In elevation, and in a `second` view if any force, or a sketch's line, leaves that plane."""
    unseen = _UNSEEN * max((hypot(*push.vector) for push in pushes), default=0.0)
    is_flat = all(abs(push.vector[2]) <= unseen for push in pushes)
    if sketch and lines:
        is_flat = len({z for line in lines for _, _, z in line}) == 1
    points = list(points)
    for view in [ELEVATION] if is_flat else [ELEVATION, second]:
        diagram = Diagram(caption, sketch=sketch)
        if not is_flat:
            diagram.seen(view.name, view.axes)
        for line in lines:
            diagram.polyline(map(view.of, line))
        for letter, at in points:
            diagram.point(letter, view.of(at))
        for symbol, vector, role, at, sense in pushes:
            right, up = view.of(vector)
            if abs(size := sense * hypot(right, up)) > unseen:
                force = Known(symbol, size, FORCE)
                diagram.force(force, view.of(at), (right / size, up / size), role)
        if diagram.data["forces"] or (sketch and lines):
            worksheet.draw(diagram)


def _draw_arc(
    worksheet: Worksheet, caption: str, name: str, rope: Rope, h: Known, v: Known, s: Known
) -> None:
    """An arc in the plane of its load, and its balance along that load. `name` is its index."""
    with worksheet.attempt():
        rows = [(0.0, 0.0, degrees(atan2(v.amount, h.amount)))]
        for n in range(1, _CHORDS + 1):
            part = Known("s", s.amount * n / _CHORDS, LENGTH)
            last, run, rise = (each.amount for each in reach(silently, "", rope, h, v, part))
            rows.append((run, rise, degrees(atan2(last, h.amount))))
        v_end = v if rope.weight is ZERO else Known(f"V_{name}b", last, FORCE)
        diagram = Diagram(caption, rows)
        hold_ends(diagram, name, ((0.0, 0.0), h, v), ((run, rise), h, v_end))
        if down := rope.weight.value * s.amount:
            # The load acts where the tensions at the two ends meet.
            x = (last * run - h.amount * rise) / down
            diagram.force(Known(f"W_s{name}", down, FORCE), (x, _height(rows, x)), DOWN, "load")
        worksheet.draw(diagram)
        if down:
            worksheet.balance("ΣF_y", v_end - v - rope.weight * s)


def hold_ends(diagram: Diagram, name: str, *ends: tuple[Place, Known, Known]) -> None:
    """The parts H and V of the tension at a segment's two ends, and its run and rise."""
    for (at, h, v), (sideways, upright) in zip(ends, ((LEFT, DOWN), (RIGHT, UP)), strict=True):
        diagram.point("", at)
        diagram.force(h, at, sideways, "tension")
        diagram.force(v, at, upright, "tension")
    diagram.length(indexed("Δx", name), "x", ends[0][0], ends[1][0])
    diagram.length(indexed("Δy", name), "y", ends[0][0], ends[1][0])


def check_arc(
    worksheet: Worksheet, caption: str, name: str, rope: Rope, start: Start, goal: Place
) -> Reach:
    """An arc's free body and its equations, by which it must have the run and the rise `goal`.

    Without a `caption` it is checked, but nothing is written.
    """
    if caption:
        _draw_arc(worksheet, caption, name, rope, *start)
    found = reach(worksheet.let if caption else silently, name, rope, *start)
    worksheet.agree(found.run, goal[0])
    worksheet.agree(found.rise, goal[1])
    return found


def state_arc(worksheet: Worksheet, rope: Rope) -> None:
    """The free body of any arc of this rope, and its equations for a table that follows them."""

    def state(symbol: str, term: Term, _: object) -> Known:
        worksheet.state(symbol, term)
        return Known(symbol)

    weight, h, v, s = rope.weight, Known("H", 1.0), Known("V", 0.5), Known("s", 0.8)
    if weight is not ZERO:
        weight = Known(weight.symbol if isinstance(weight, Known) else "w", 1.0)
        v = Known("V_a", 0.1)
    _draw_arc(worksheet, "Any segment", "", Rope(weight, None), h, v, s)
    reach(state, "", rope, h, v, s)


def draw_parts(worksheet: Worksheet, tension: str, parts: Sequence[Known]) -> None:
    """A tension and its components along x, y and perhaps z."""
    pushes = [along(axis, part, "reaction") for axis, part in zip("xyz", parts, strict=False)]
    pushes = [push._replace(sense=1) for push in pushes] + [resultant(tension, parts, "tension")]
    draw_in_space(worksheet, "A tension and its components", pushes, sketch=True)


def draw_bar(worksheet: Worksheet, caption: str, tension: Known, length: str) -> None:
    """A straight member, which its tension stretches."""
    diagram, ends = Diagram(caption), ((0.0, 0.0), (1.0, 0.0))
    diagram.polyline(ends)
    for at, toward in zip(ends, (LEFT, RIGHT), strict=True):
        diagram.point("", at)
        diagram.force(tension, at, toward, "tension")
    diagram.length(length, "x", *ends)
    worksheet.draw(diagram)


def parabola(a: Place, b: Place, sag: float) -> list[Place]:
    shares = (n / _CHORDS for n in range(_CHORDS + 1))
    return [
        (a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]) - 4 * sag * t * (1 - t)) for t in shares
    ]


def _height(rows: Sequence[Triple], x: float) -> float:
    for (left, low, _), (right, high, _) in pairwise(rows):
        if left <= x < right:
            return low + (high - low) * (x - left) / (right - left)
    return 0.0

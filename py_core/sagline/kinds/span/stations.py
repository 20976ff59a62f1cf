"""A cable's coordinates and tensions at an even spacing, as a table."""

from bisect import bisect_left
from collections.abc import Mapping, Sequence
from itertools import pairwise

from sagline.document.units import FORCE, LENGTH
from sagline.engine.line import Line
from sagline.engine.pieces import Piece, Point
from sagline.report.numbers import without_noise
from sagline.report.table import Cell, Column, Figure, Table

MOST_ROWS = 20_000
_SAME = 1e-9
_COLUMNS = (
    *(Column("", title, LENGTH) for title in "xys"),
    Column("", "Slope (degrees)"),
    *(Column("", title, FORCE) for title in ("Tension", "Horizontal part", "Vertical part")),
    Column("", "Note"),
)


def stations_table(
    line: Line,
    places: Sequence[float],
    along: str,
    names: Mapping[float, str],
    ends: tuple[str, str],
) -> Table:
    """A row for each of `places` (x or s), each support and joint, and both sides of a load.

    `names` says what stands at a distance s along the cable, and `ends` letters the supports.
    """
    named = sorted(names)
    fixed = [(line.pieces[0], line.start, f"Support {ends[0]}")]
    tolerance, noise = _SAME * line.end.s, 1e-12 * line.max_tension()
    for before, after in pairwise(line.pieces):
        end, start = before.end, after.start
        near = named[bisect_left(named, end.s - tolerance) : bisect_left(named, end.s + tolerance)]
        if abs(end.h - start.h) + abs(end.v - start.v) > noise:
            name = names[near[0]] if near else "Load"
            fixed += [(before, end, f"{name}, before"), (after, start, f"{name}, after")]
        elif (before.kind == "ground") != (after.kind == "ground"):
            fixed.append((before, end, "Touchdown"))
        elif near:
            fixed.append((before, end, names[near[0]]))
    fixed.append((line.pieces[-1], line.end, f"Support {ends[1]}"))

    taken = {round(point.s / tolerance) + near for _, point, _ in fixed for near in (-1, 0, 1)}
    locate = line.locate_x if along == "x" else line.locate_s
    even = [(*locate(place), "") for place in places]
    even = [row for row in even if round(row[1].s / tolerance) not in taken]
    rows = sorted(fixed + even, key=lambda row: row[1].s)
    return Table("stations", "Along the cable", _COLUMNS, [_row(*row) for row in rows])


def _row(piece: Piece, point: Point, note: str) -> list[Cell]:
    if piece.kind == "platform" and not note:
        note = "On a platform"
    angle = without_noise(piece.angle_at(point), 1.0)
    return [*map(Figure, (point.x, point.y, point.s, angle, point.tension, point.h, point.v)), note]

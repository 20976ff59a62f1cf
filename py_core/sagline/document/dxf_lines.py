"""The straight lines of a DXF drawing: LINE, LWPOLYLINE, and POLYLINE in 2D and 3D."""

from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from math import hypot
from typing import Literal, NamedTuple

from sagline.document.cad import UNIT_CODES, XYZ, from_z_up
from sagline.document.dxf_records import Record, read_sections, unreadable
from sagline.document.faults import quote
from sagline.document.units import METRES, to_digits

# Each value of $INSUNITS that a structure could be drawn in: its name and its size in metres.
_UNITS = {code: (name, METRES[name]) for name, code in UNIT_CODES.items()} | {
    9: ("mils", 2.54e-5),
    13: ("µm", 1e-6),
    14: ("dm", 0.1),
    15: ("dam", 10.0),
    16: ("hm", 100.0),
    21: ("US survey feet", 1200 / 3937),
    22: ("US survey inches", 100 / 3937),
    23: ("US survey yards", 3600 / 3937),
}
_CLOSED, _FITTED, _IN_SPACE, _MESH = 1, 2 | 4, 8, 16 | 64  # flags of a polyline
_ADDED_BY_FITTING = 1 | 8  # of a vertex
_FROZEN = 1  # of a layer
_PARTS_OF_ANOTHER = ("SECTION", "VERTEX", "ATTRIB", "SEQEND")
_MARKS = ("POINT", "CIRCLE")
_MOST_NAMED = 8


class Segment(NamedTuple):
    """A line in Sagline's axes, with y up. Segments of one polyline share their `path`."""

    start: XYZ
    end: XYZ
    layer: str
    path: int


class Lines(NamedTuple):
    """`file_unit` is None where neither the file nor the caller states one.

    `is_flat` says that the drawing has one z throughout, so that it may be an elevation.
    `marks` are the points on the layers that were asked for, each with its layer.
    """

    segments: list[Segment]
    file_unit: str | None
    is_flat: bool
    notes: list[str]
    marks: list[tuple[str, XYZ]]


def read_lines(
    source: bytes | str,
    unit: str,
    *,
    file_unit: str | None = None,
    up: Literal["y", "z"] = "z",
    marked: str | None = None,
) -> Lines:
    """The lines in a file's model space, in `unit`. Raises `SaglineError`.

    `file_unit` overrules the file's own, and `up` is the axis of the drawing that points up.
    On a layer with the word `marked` in its name, points and the centres of circles are marks.
    """
    sections = read_sections(source)
    survey = _Survey(_hidden_layers(sections.get("TABLES", [])), marked)
    drawn = list(survey.segments(sections.get("ENTITIES", [])))
    notes = survey.notes()
    if not drawn:
        raise unreadable(" ".join(["The drawing has no lines or polylines to read.", *notes]))
    stated = (file_unit, METRES[file_unit]) if file_unit else _stated_unit(sections)
    if not stated:
        notes.insert(0, f"The drawing states no unit of length: took it as {unit}.")
    elif stated[0] != unit:
        notes.insert(0, f"The drawing is in {stated[0]}: converted it to {unit}.")
    scale = stated[1] / METRES[unit] if stated else 1.0

    def place(point: XYZ) -> XYZ:
        x, y, z = (to_digits(value * scale, 15) for value in point)
        return from_z_up(x, y, z) if up == "z" else (x, y, z)

    heights = [point[2] for segment in drawn for point in (segment.start, segment.end)]
    is_flat = max(heights) - min(heights) <= 1e-9 * max(1.0, *map(abs, heights))
    if is_flat and up == "z":
        notes.append("Every line has the same z, so the drawing was read as a level plan.")
    segments = [one._replace(start=place(one.start), end=place(one.end)) for one in drawn]
    marks = [(layer, place(point)) for layer, point in survey.marks]
    return Lines(segments, stated[0] if stated else None, is_flat, notes, marks)


def _stated_unit(sections: dict[str, list[Record]]) -> tuple[str, float] | None:
    for header in sections.get("HEADER", []):
        for name, value in pairwise(header.tags):
            if name.code == 9 and name.value.upper() == "$INSUNITS":
                return _UNITS.get(int(value.number()))
    return None


def _hidden_layers(tables: list[Record]) -> set[str]:
    """Frozen, or switched off, which a negative colour marks."""
    layers = (record for record in tables if record.kind == "LAYER")
    return {one.name(2).lower() for one in layers if one.flags() & _FROZEN or one.number(62) < 0}


class _Survey:
    """A pass over the entities, which counts all that it does not take as drawn."""

    def __init__(self, hidden_layers: set[str], marked: str | None) -> None:
        self.marks: list[tuple[str, XYZ]] = []
        self._marked = marked
        self._hidden_layers = hidden_layers
        self._others: Counter[str] = Counter()
        self._blocks: Counter[str] = Counter()
        self._hidden: Counter[str] = Counter()
        self._curved = self._on_paper = self._no_length = 0

    def segments(self, records: list[Record]) -> Iterator[Segment]:
        for index, record in enumerate(records):
            if record.kind in _PARTS_OF_ANOTHER:
                continue
            layer = record.name(8) or "0"
            if record.number(67):
                self._on_paper += record.kind != "VIEWPORT"
            elif layer.lower() in self._hidden_layers or record.number(60):
                self._hidden[quote(layer)] += 1
            elif self._marked and self._marked in layer.lower() and record.kind in _MARKS:
                point = _point(record)
                is_in_world = record.kind == "POINT"
                self.marks.append((layer, point if is_in_world else _in_world(record, [point])[0]))
            else:
                for start, end in pairwise(self._points(record, records, index)):
                    if start == end:
                        self._no_length += 1
                    else:
                        yield Segment(start, end, layer, index)

    def _points(self, record: Record, records: list[Record], index: int) -> list[XYZ]:
        if record.kind == "LINE":  # always in the world's axes, whatever its extrusion
            return [_point(record), _point(record, 11)]
        if record.kind == "LWPOLYLINE":
            xs, ys, bulges = (
                [tag.number() for tag in record.tags if tag.code == code] for code in (10, 20, 42)
            )
            if len(xs) != len(ys):
                raise _incomplete(record)
            self._curved += any(bulges)
            height = record.number(38)
            points = _in_world(record, [(x, y, height) for x, y in zip(xs, ys, strict=True)])
        elif record.kind == "POLYLINE" and not record.flags() & _MESH:
            end = index + 1
            while end < len(records) and records[end].kind == "VERTEX":
                end += 1
            points = self._polyline(record, records[index + 1 : end])
        elif record.kind == "INSERT":
            self._blocks[quote(record.name(2))] += 1
            return []
        else:
            self._others["MESH" if record.kind == "POLYLINE" else record.kind[:40]] += 1
            return []
        is_open = not record.flags() & _CLOSED or len(points) < 3 or points[0] == points[-1]
        return points if is_open else [*points, points[0]]

    def _polyline(self, record: Record, vertices: list[Record]) -> list[XYZ]:
        self._curved += bool(record.flags() & _FITTED) or any(one.number(42) for one in vertices)
        points = [_point(one) for one in vertices if not one.flags() & _ADDED_BY_FITTING]
        if record.flags() & _IN_SPACE:
            return points
        return _in_world(record, [(x, y, record.number(30) or z) for x, y, z in points])

    def notes(self) -> list[str]:
        found = (
            (
                self._blocks,
                "Blocks are not expanded, so these were left out: {}. To bring in their lines, "
                "explode them in the CAD program.",
            ),
            (self._others, "Only lines and polylines are read, so these were left out: {}."),
            (self._hidden, "What is hidden or frozen on these layers was left out: {}."),
        )
        counted = (
            (self._curved, "Curved polylines were read as straight from vertex to vertex ({:,})."),
            (self._on_paper, "Entities in paper space were left out ({:,})."),
            (self._no_length, "Lines of no length were left out ({:,})."),
        )
        return [
            *(note.format(_tally(names)) for names, note in found if names),
            *(note.format(count) for count, note in counted if count),
        ]


def _tally(names: Counter[str]) -> str:
    named = [f"{name} ({count:,})" for name, count in names.most_common(_MOST_NAMED)]
    return ", ".join(named + ["…"] * (len(names) > _MOST_NAMED))


def _incomplete(record: Record) -> Exception:
    if record.tags:
        line = record.tags[0].line - 2
        return unreadable(
            f"The {record.kind} at line {line} of the DXF lacks a coordinate. Export it again."
        )
    return unreadable(f"The {record.kind} of the DXF lacks a coordinate. Export it again.")


def _point(record: Record, code: int = 10) -> XYZ:
    if not {code, code + 10} <= {tag.code for tag in record.tags}:
        raise _incomplete(record)
    return record.number(code), record.number(code + 10), record.number(code + 20)


def _in_world(record: Record, points: list[XYZ]) -> list[XYZ]:
    """From the plane of a 2D entity, by the "arbitrary axis algorithm" of the DXF reference.

    The plane's x axis is Y x N where its normal N is within 1/64 of Z, and Z x N elsewhere.
    """
    normal = _unit((record.number(210), record.number(220), record.number(230, 1.0)))
    is_near_z = max(abs(normal[0]), abs(normal[1])) < 1 / 64
    x_axis = _unit(_cross((0, 1, 0) if is_near_z else (0, 0, 1), normal))
    rows = list(zip(x_axis, _cross(normal, x_axis), normal, strict=True))
    turned = ([a * x + b * y + c * z for a, b, c in rows] for x, y, z in points)
    return [(x, y, z) for x, y, z in turned]


def _cross(a: XYZ, b: XYZ) -> XYZ:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


def _unit(vector: XYZ) -> XYZ:
    size = hypot(*vector)
    return (vector[0] / size, vector[1] / size, vector[2] / size) if size else (0.0, 0.0, 1.0)

"""The lines of a CAD drawing as a structure's nodes and members."""

from collections import Counter
from collections.abc import Mapping
from itertools import product
from math import dist, floor
from typing import Literal, NamedTuple

from sagline.document import Values
from sagline.document.dxf_lines import read_lines
from sagline.document.units import LENGTH, Units, to_digits
from sagline.engine.elements.element import Vec
from sagline.errors import SaglineError
from sagline.kinds.structure.schema import MOST_MEMBERS, MOST_NODES

#: Ends closer than this share of the drawing's size are one node.
SNAP = 1e-5
_WORDS = {"strut": ("strut", "mast", "post", "pole", "bar", "spreader"), "spring": ("spring",)}
# What Sagline itself exports: the loaded curves, and the members as they were drawn.
_CURVES, _AS_DRAWN = {"CABLES", "STRUTS", "SPRINGS"}, "AS_DRAWN"


class Drawing(NamedTuple):
    """`layers` has each layer's `name`, its count of `lines` and the `type` that they were given.

    `up` is the axis of the file that was taken to point up, and `is_flat` says that it has one z.
    """

    nodes: list[Values]
    members: list[Values]
    layers: list[Values]
    up: str
    is_flat: bool
    file_unit: str | None
    notes: list[str]


def read_drawing(
    source: bytes | str,
    units: Units,
    *,
    file_unit: str | None = None,
    up: Literal["y", "z"] | None = None,
    layers: Mapping[str, Values | None] | None = None,
) -> Drawing:
    """`layers` gives by name the member, without its nodes, that a layer's lines become.

    None leaves a layer out. One that is not listed is told by its name, and is cables by default.
    """
    lines = read_lines(source, units.length, file_unit=file_unit, up=up or "z", marked="support")
    notes = list(lines.notes)
    counts = Counter(segment.layer for segment in lines.segments)
    is_own = any(name.startswith(_AS_DRAWN) for name in counts)
    kinds = {
        name: (layers or {}).get(name, None if is_own and name in _CURVES else _member_for(name))
        for name in counts
    }
    segments = [segment for segment in lines.segments if kinds[segment.layer]]
    ends = [end for segment in segments for end in (segment.start, segment.end)]
    size = dist(*([pick(axis) for axis in zip(*ends, strict=True)] for pick in (min, max)))
    places, numbers = _merged([*ends, *(place for _, place in lines.marks)], SNAP * size or 1.0)
    numbers, marked = numbers[: len(ends)], numbers[len(ends) :]
    supports = {n: _held_by(layer) for n, (layer, _) in zip(marked, lines.marks, strict=True)}
    members, joined, degrees = [], set(), Counter[int]()
    for segment, a, b in zip(segments, numbers[::2], numbers[1::2], strict=True):
        if a != b and (a, b) not in joined:
            joined |= {(a, b), (b, a)}
            degrees.update((a, b))
            members.append({**(kinds[segment.layer] or {}), "nodes": [f"N{a + 1}", f"N{b + 1}"]})
    if len(members) > MOST_MEMBERS or len(degrees) > MOST_NODES:
        raise SaglineError(
            "too_large",
            "file",
            f"The drawing has {len(members):,} lines between {len(degrees):,} points. A structure "
            f"may have {MOST_MEMBERS:,} members and {MOST_NODES:,} nodes: freeze the other layers.",
        )
    if dropped := len(segments) - len(members):
        notes.append(f"Lines that repeat another or have no length were left out: {dropped}.")

    nodes = []
    for number in sorted(degrees):
        place = {
            axis: to_digits(at, 12) + 0.0 for axis, at in zip("xyz", places[number], strict=True)
        }
        nodes.append({"name": f"N{number + 1}", **place})
        if held := supports.get(number) if supports else "xyz" * (degrees[number] == 1):
            nodes[-1]["fixed"] = held
    notes.append(
        f"Ends within {units.show(SNAP * size, LENGTH, 2)} of each other are one node. Lines that "
        "only cross are not joined."
    )
    if not supports:
        notes.append(
            "No points on a layer named SUPPORTS mark the supports, so each node with a single "
            "line was made one. Check them in the table of nodes."
        )
    elif stray := len(supports.keys() - degrees.keys()):
        notes.append(f"Marks of supports that lie on no line's end were left out: {stray}.")
    listed = [
        {"name": name, "lines": count, "type": (kinds[name] or {}).get("type")}
        for name, count in counts.items()
    ]
    return Drawing(nodes, members, listed, up or "z", lines.is_flat, lines.file_unit, notes)


def _held_by(layer: str) -> str:
    """SUPPORTS holds every axis, and SUPPORTS_Z only Sagline's z."""
    axes = layer.lower().rpartition("_")[2]
    return axes if axes in ("x", "y", "z", "xy", "xz", "yz") else "xyz"


def _member_for(layer: str) -> Values:
    words = "".join(c if c.isalpha() else " " for c in layer.lower()).split()
    for kind, names in _WORDS.items():
        if any(word.removesuffix("s") in names for word in words):
            return {"type": kind, **({"stiffness": ""} if kind == "spring" else {})}
    return {"type": "cable", "cable": {"weight": ""}, "given": {"pretension": ""}}


def _merged(ends: list[Vec], reach: float) -> tuple[list[Vec], list[int]]:
    """The distinct places, and the number of each end's."""
    places: list[Vec] = []
    cells: dict[tuple[int, ...], int] = {}
    exact: dict[Vec, int] = {}
    for end in ends:
        if end not in exact:
            cell = [floor(at / reach) for at in end]
            near = (cells.get(key) for key in product(*((c - 1, c, c + 1) for c in cell)))
            found = [n for n in near if n is not None and dist(places[n], end) <= reach]
            exact[end] = found[0] if found else len(places)
            if not found:
                cells[tuple(cell)] = len(places)
                places.append(end)
    return places, [exact[end] for end in ends]

"""The scalars of a span's solution, by subject. The page's view holds these tables too."""

from collections.abc import Iterator

from sagline.document import Document, Values
from sagline.document.scalars import SCALARS, capitalised
from sagline.document.units import ANGLE, FORCE, LENGTH, to_digits
from sagline.report.table import Column, Table, figures


def _named(*keys: str) -> list[Column]:
    return [Column(key, capitalised(SCALARS[key].words), SCALARS[key].dimension) for key in keys]


_SHAPE = _named("span", "rise", "sag", "sag_x", "midspan_sag", "lowest_x", "lowest_y")
_LENGTHS = _named("length", "unstretched_length", "elastic_stretch", "grounded_length")
_TENSION = _named("horizontal_tension", "max_tension", "min_tension", "safety_factor", "residual")


def scalar_tables(document: Document, solution: Values, ends: tuple[str, str]) -> Iterator[Table]:
    """`ends` are the letters of the supports."""
    (weight,) = _named("weight")
    if "sections" in solution or "uniform_strength" in document.values["cable"]:
        weight = weight._replace(title="Mean cable weight")
    rough = {**solution, "residual": to_digits(solution["residual"], 2)}
    for name, title, columns in (
        ("shape", "Shape", _SHAPE),
        ("cable", "Cable", [*_LENGTHS, weight]),
        ("tension", "Tension", _TENSION),
        ("support-a", f"Support {ends[0]}", _at_support("a", ends[0])),
        ("support-b", f"Support {ends[1]}", _at_support("b", ends[1])),
        ("of-rig", "Rig", _of_rig(document, solution)),
    ):
        if (table := figures(name, title, columns, rough, result="")).rows:
            yield table


def _at_support(end: str, letter: str) -> Iterator[Column]:
    yield Column(f"tension_{end}", f"Tension at {letter}", FORCE)
    yield Column(f"angle_{end}", f"Angle at {letter}", ANGLE)
    yield Column(f"reaction_{end}x", f"Horizontal reaction at {letter}", FORCE)
    yield Column(f"reaction_{end}y", f"Vertical reaction at {letter}", FORCE)


def _of_rig(document: Document, solution: Values) -> Iterator[Column]:
    """Figures that say something only of some spans."""
    if solution["loads"]:
        yield Column("pretension", "Pretension, without the loads", FORCE)
    if solution.get("arch"):
        yield Column("arch", "Arch above the chord", LENGTH)
    if not solution["grounded_length"] or "ground_profile" in document.values:
        yield Column("clearance", "Clearance", LENGTH)
        yield Column("clearance_x", "Position of the least clearance", LENGTH)

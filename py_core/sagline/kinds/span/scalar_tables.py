"""The scalars of a span's solution, by subject. The page's view holds these tables too."""

from collections.abc import Iterator

from sagline.document import Document, Values
from sagline.document.letters import USUAL, Letters
from sagline.document.scalars import SCALARS, capitalised
from sagline.document.units import FORCE, LENGTH, to_digits
from sagline.kinds.span.lettering import letters_of
from sagline.report.table import Column, Table, figures


def _named(*keys: str, letters: Letters = USUAL) -> list[Column]:
    return [
        Column(k, capitalised(letters.fill(SCALARS[k].words)), SCALARS[k].dimension) for k in keys
    ]


_SHAPE = _named("span", "rise", "sag", "sag_x", "midspan_sag", "lowest_x", "lowest_y")
_LENGTHS = _named("length", "unstretched_length", "elastic_stretch", "grounded_length")
_TENSION = _named("horizontal_tension", "max_tension", "min_tension", "safety_factor", "residual")
_AT_A = ("tension_a", "angle_a", "reaction_ax", "reaction_ay")
_AT_B = ("tension_b", "angle_b", "reaction_bx", "reaction_by")


def scalar_tables(document: Document, solution: Values) -> Iterator[Table]:
    letters = letters_of(document.values)
    (weight,) = _named("weight")
    if "sections" in solution or "uniform_strength" in document.values["cable"]:
        weight = weight._replace(title="Mean cable weight")
    rough = {**solution, "residual": to_digits(solution["residual"], 2)}
    for name, title, columns in (
        ("shape", "Shape", _SHAPE),
        ("cable", "Cable", [*_LENGTHS, weight]),
        ("tension", "Tension", _TENSION),
        ("support-a", f"Support {letters.a}", _named(*_AT_A, letters=letters)),
        ("support-b", f"Support {letters.b}", _named(*_AT_B, letters=letters)),
        ("of-rig", "Rig", _of_rig(document, solution)),
    ):
        if (table := figures(name, title, columns, rough, result="")).rows:
            yield table


def _of_rig(document: Document, solution: Values) -> Iterator[Column]:
    """Figures that say something only of some spans."""
    if solution["loads"]:
        yield Column("pretension", "Pretension, without the loads", FORCE)
    if solution.get("arch"):
        yield Column("arch", "Arch above the chord", LENGTH)
    if not solution["grounded_length"] or "ground_profile" in document.values:
        yield Column("clearance", "Clearance", LENGTH)
        yield Column("clearance_x", "Position of the least clearance", LENGTH)

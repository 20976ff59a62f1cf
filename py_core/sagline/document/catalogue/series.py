"""One table of the catalogue, and one of its rows."""

from math import pi
from typing import Any, NamedTuple

from sagline.document.units import as_typed, to_digits

INCH = 25.4  # mm
POUND = 4.4482216e-3  # kN
NO_TABLE = "Estimates, from no maker's table"

# kg/m³. Steel and the first three fibres are MoorPy's, polypropylene is from Rhino Rope's
# catalogue, and aluminium from Huadong Cable's. Copper is its wires' weight over their area.
DENSITIES = {
    "steel": 7850,
    "nylon": 1140,
    "polyester": 1380,
    "hmpe": 975,
    "polypropylene": 900,
    "aluminium": 2703,
    "copper": 8890,
}


class Entry(NamedTuple):
    name: str
    size: float  # mm: a diameter, a chain's bar, a webbing's width
    figures: dict[str, Any]
    estimated: tuple[str, ...]


class Series(NamedTuple):
    title: str
    family: str
    source: str
    note: str
    words: str  # What else people call it
    entries: list[Entry]

    def cable(self, entry: Entry) -> dict[str, Any]:
        """The `cable` of a document."""
        estimates = {key: entry.figures[key] for key in entry.estimated}
        cable = {"name": entry.name, **entry.figures, "source": self.source}
        return {**cable, "estimates": estimates} if estimates else cable


def entry(name: str, size: float, estimated: str, density: float, **figures: Any) -> Entry:
    """`estimated` has the keys of the figures that no table gives, between spaces."""
    figures["density"] = f"{round(density)} kg/m³"
    return Entry(name, size, figures, tuple(estimated.split()))


def stated(amount: float, unit: str) -> str:
    return f"{as_typed(amount)} {unit}"


def rounded(amount: float, unit: str, digits: int = 3) -> str:
    return stated(to_digits(amount, digits), unit)


def inches(size: str) -> float:
    """The millimetres in a size such as "1 1/8"."""
    parts = (part.partition("/") for part in size.split())
    return INCH * sum(float(above) / float(below or 1) for above, _, below in parts)


def circle(diameter: float) -> float:
    return pi / 4 * diameter**2

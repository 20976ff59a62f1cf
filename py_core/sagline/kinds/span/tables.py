"""The tables of a span's solution."""

from collections.abc import Iterator

from sagline.document import Document, Values
from sagline.document.units import ANGLE, FORCE, FORCE_PER_LENGTH, LENGTH
from sagline.kinds.span.lettering import letters_of
from sagline.kinds.span.scalar_tables import scalar_tables
from sagline.kinds.span.schema import WEATHER_KEYS
from sagline.report.table import Column, Figure, Table, about, listed

_SHAPES = {
    "catenary": "Catenary",
    "parabola": "Parabola",
    "straight": "Straight",
    "curve": "Curve",
    "ground": "On the ground",
    "platform": "Platform",
}
_NUMBER, _LOAD = Column("number", "No."), Column("number", "Load")
_X, _Y = Column("x", "x", LENGTH), Column("y", "y", LENGTH)
_S = Column("s", "Along the cable", LENGTH)
_FROM, _TO = Column("from", "From x", LENGTH), Column("to", "To x", LENGTH)
_DOWN = Column("down", "Down", FORCE)
_UNSTRETCHED = Column("unstretched_length", "Unstretched", LENGTH)
_SEGMENTS = (
    _NUMBER,
    Column("kind", "Shape", words=_SHAPES),
    Column("x_start", "From x", LENGTH),
    Column("x_end", "To x", LENGTH),
    Column("length", "Length", LENGTH),
    _UNSTRETCHED,
    Column("horizontal_tension", "Horizontal tension", FORCE),
    Column("tension_start", "Tension at start", FORCE),
    Column("tension_end", "Tension at end", FORCE),
    Column("angle_start", "Angle at start", ANGLE),
    Column("angle_end", "Angle at end", ANGLE),
)
_PROBES = (
    _NUMBER,
    _X,
    _Y,
    _S,
    Column("angle", "Angle", ANGLE),
    Column("tension", "Tension", FORCE),
)
# By a load's type, the title of its table and the columns.
_LOADS = {
    "point": ("Point loads", (_X, _Y, _S, _DOWN)),
    "rolling": ("Loads on free pulleys", (_X, _Y, _S, _DOWN)),
    "distributed": (
        "Distributed loads",
        (
            *(_FROM, _TO, Column("even", "Down", FORCE_PER_LENGTH)),
            Column("down.0", "Down at start", FORCE_PER_LENGTH),
            Column("down.1", "Down at end", FORCE_PER_LENGTH),
            Column("total", "Total", FORCE),
        ),
    ),
    "platform": (
        "Platforms",
        (
            *(_FROM, _TO, Column("y_from", "y at start", LENGTH)),
            *(Column("y_to", "y at end", LENGTH), Column("angle", "Tilt", ANGLE), _DOWN),
        ),
    ),
}


def tables(document: Document, solution: Values) -> Iterator[Table]:
    ends = letters_of(document.values).supports
    if solution["states"]:
        yield Table("as-strung", "Results, as strung")
    yield from about("results", scalar_tables(document, solution))
    if not solution.keys().isdisjoint(("empty", "sections", "ends")):
        from sagline.kinds.span.rig.tables import rig_tables

        yield from about("rig", rig_tables(document, solution, ends))
    yield from about("parts", _parts(document, solution, *ends))
    if not WEATHER_KEYS.isdisjoint(document.values):
        from sagline.kinds.span.weather.tables import weather_tables

        yield from weather_tables(document, solution, ends)


def _parts(document: Document, solution: Values, a: str, b: str) -> Iterator[Table]:
    """The cable segment by segment, and where its loads come to hang."""
    segments = [c for c in _SEGMENTS if c is not _UNSTRETCHED or solution["elastic_stretch"]]
    yield _numbered(solution, "stretches", f"Segments of cable, from {a} to {b}", segments)
    for kind, (title, columns) in _LOADS.items():
        indices = [n for n, load in enumerate(solution["loads"]) if load["type"] == kind]
        if indices:
            loads = [_load(document, solution, index) for index in indices]
            results = [f"loads.{index}" for index in indices]
            sideways = Column("right", f"Toward {b}", FORCE)
            kept = (_LOAD, *columns, sideways) if kind == "point" else (_LOAD, *columns)
            yield listed(f"{kind}_loads", title, kept, loads, results=results)
    if solution["touchdowns"]:
        yield _numbered(solution, "touchdowns", "Touchdown points", [_NUMBER, _X, _S])
    if solution["probes"]:
        yield _numbered(solution, "probes", "Points read", list(_PROBES))


def _numbered(solution: Values, key: str, title: str, columns: list[Column]) -> Table:
    entries = [{**entry, "number": str(n)} for n, entry in enumerate(solution[key], 1)]
    return listed(key, title, columns, entries, results=key)


def _load(document: Document, solution: Values, index: int) -> Values:
    load, name = solution["loads"][index], document.values["loads"][index].get("name", "")
    is_even = not isinstance(load["down"], list)
    even = Figure(load["down"], f"loads.{index}.down") if is_even else None
    return {**load, "number": f"{index + 1} {name}".strip(), "even": even}

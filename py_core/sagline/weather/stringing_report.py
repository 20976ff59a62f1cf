"""The stringing tables of a section, laid out."""

from collections.abc import Iterator, Sequence

from sagline.reading import Values
from sagline.units import FORCE, LENGTH, PERCENT, TIME, Units
from sagline.weather.layout import DAY, ELASTIC, END_TENSIONS, Column, Entry, Report, entry

APPROXIMATION = (
    "The ruling span is an approximation: it takes the horizontal tension to be the same in every "
    "span, which holds less well for very unequal or steep spans and short insulators."
)
MOST_SPANS_SIDE_BY_SIDE = 8


def stringing_reports(solution: Values, units: Units) -> Iterator[Report]:
    table = solution["stringing"]
    spans, returns = table["spans"], table["wave_returns"]
    names = [span["name"] or f"Span {number}" for number, span in enumerate(spans, 1)]
    wave = Column(f"Wave time, {returns} return{'s' if returns > 1 else ''}", TIME)
    day = list(DAY.values())

    def rows(keys: Sequence[str]) -> list[list[str | Entry]]:
        keys = ["temperature", "horizontal_tension", *keys]
        count = len(table["rows"])
        return [
            [entry(solution, f"stringing.rows.{n}.{key}") for key in keys] for n in range(count)
        ]

    if table["measurements"]:
        yield _measurements(solution, names, wave)
    notes = [ELASTIC]
    if len(spans) > 1:
        notes[:0] = [f"Ruling span {units.show(table['ruling_span'], LENGTH, 5)}.", APPROXIMATION]
    if solution["loads"]:
        notes.append("The table is for the bare cable, before its loads are hung on it.")
    side_by_side = 1 < len(spans) <= MOST_SPANS_SIDE_BY_SIDE
    columns = [*day, *(Column(name, LENGTH) for name in names)] if side_by_side else []
    sags = rows([f"spans.{n}.sag" for n in range(len(spans))]) if side_by_side else []
    title = "Sag in each span" if side_by_side else "Stringing"
    yield Report("stringing", "section", title, " ".join(notes), columns, sags)
    for n, (name, span) in enumerate(zip(names, spans, strict=True)):
        size, rise = units.show(span["span"], LENGTH, 6), units.show(span["rise"], LENGTH, 6)
        title = f"{name}: {size}, " + (f"rise {rise}" if span["rise"] else "level")
        columns = [
            *day,
            *END_TENSIONS.values(),
            Column("Sag", LENGTH),
            wave,
        ]
        keys = [f"spans.{n}.{key}" for key in ("tension_a", "tension_b", "sag", "wave_time")]
        yield Report("stringing", f"span-{n + 1}", title, "", columns, rows(keys))


def _measurements(solution: Values, names: Sequence[str], wave: Column) -> Report:
    columns = {
        "temperature": DAY["temperature"],
        "wave_time": wave,
        "sag": Column("Sag", LENGTH),
        "table.sag": Column("Sag wanted", LENGTH),
        "horizontal_tension": DAY["horizontal_tension"],
        "table.horizontal_tension": Column("Tension wanted", FORCE),
        "percent_off": Column("Tension off by", PERCENT),
    }
    rows: list[list[str | Entry]] = [
        [
            names[measured["in_span"] - 1],
            *(entry(solution, f"stringing.measurements.{n}.{key}") for key in columns),
        ]
        for n, measured in enumerate(solution["stringing"]["measurements"])
    ]
    note = "Off by more than 0, the cable is too tight; by less, it is too slack."
    heads = [Column("Span"), *columns.values()]
    return Report("stringing", "measurements", "Measurements", note, heads, rows)

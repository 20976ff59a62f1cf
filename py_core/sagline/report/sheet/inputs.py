"""Every input of a document as Sagline read it, in tables."""

from collections.abc import Iterable, Iterator, Sequence

from sagline.document import Document, Group, Quantity, Values
from sagline.document.curves import PARTS, part_names
from sagline.document.customary import OWN
from sagline.document.fields import UNKNOWN
from sagline.document.letters import Letters, Words
from sagline.document.outline import Listed, Outline
from sagline.document.paths import value_at
from sagline.document.provenance import provenance
from sagline.document.quantities import amount_of, quantities_in
from sagline.document.quantity import has_unit
from sagline.document.scalars import capitalised
from sagline.document.units import EXPANSION, LENGTH, TEMPERATURE, Units, show_number
from sagline.report.table import Cell, Column, Figure, Table
from sagline.report.working.worksheet import Json

# An input that is no quantity: its heading, its words and its value.
Setting = tuple[str, str, str]

_DIGITS = 9
_FEW = 6
# A column's heading, where the field's own words would repeat the table's.
_HEADINGS = {
    "x": "x",
    "y": "y",
    "s": "Clamped at",
    "from": "From x",
    "to": "To x",
    "down": "Down",
    "down.0": "Down, at its start",
    "down.1": "Down, at its end",
    "right": Words("Toward {B}"),
    "height": "Height",
    "degrees": "Angle",
}


def inputs(
    data: Json,
    document: Document,
    schema: Group,
    outline: Outline,
    settings: Iterable[Setting],
    letters: Letters,
) -> Json:
    """`groups` hold rows of words and value. `lists` are tables with a row for each entry."""
    groups: dict[str, list[list[Cell]]] = {name: [] for name in outline.groups.values()}
    listed = {key: part for key, part in data.items() if key not in outline.unlisted}
    named = {
        name: each._replace(title=letters.fill(each.title))
        for name, each in outline.lists_in(document.values).items()
    }
    entries: dict[str, dict[int, dict[str, Cell]]] = {name: {} for name in named}
    parts: dict[tuple[str, int], dict[str, Cell]] = {}
    sources: dict[str, str] = {}
    for path, typed, field in quantities_in(listed, schema):
        if typed is None or not str(typed).strip() or path.startswith("cable.curves."):
            continue
        shown = _shown(path, typed, field, document)
        owner, _, figure = path.rpartition(".")
        holder = value_at(listed, owner) if owner else None
        if isinstance(holder, dict) and "weight" in holder:
            source, estimated = provenance(holder)
            if figure in estimated:
                shown = f"{_as_text(shown, document.units)}, an estimate"
            if source and figure == "weight":
                sources[str(holder.get("name") or "Cable")] = source
        name, words = path, capitalised(letters.fill(field.words))
        while name and (name == path or name not in named):
            name = name.rpartition(".")[0]
        if name:
            index, _, key = path.removeprefix(f"{name}.").partition(".")
            heading = letters.fill(named[name].headings.get(key) or _HEADINGS.get(key, words))
            if (shared := named[name].shared) and key.startswith(f"{shared[0]}."):
                parts.setdefault((name, int(index)), {})[heading] = shown
            else:
                entries[name].setdefault(int(index), {})[heading] = shown
        else:
            heading = outline.heading(path.partition(".")[0], schema)
            groups.setdefault(heading, []).append([words, shown])
    groups["Figures first taken from"] = [list(row) for row in sources.items()]
    for heading, words, value in settings:
        groups.setdefault(heading, []).insert(0, [words, value])
    lists = []
    for name, names in named.items():
        if (
            name not in PARTS
            and value_at(listed, name)
            and (rows := value_at(document.values, name))
        ):
            own = {index: cells for (owner, index), cells in parts.items() if owner == name}
            lists += _shared(names, rows, own, entries[name])
            lists.append(_table(names, rows, entries[name]))
    pair = [Column("", "")] * 2
    return {
        "groups": [
            Table("inputs", title, pair, rows).to_json() for title, rows in groups.items() if rows
        ],
        "lists": [
            table.to_json() for table in (*_curves(document), *lists, *_few_ground_points(document))
        ],
    }


def _shared(
    names: Listed,
    listed: list[Json],
    parts: dict[int, dict[str, Cell]],
    cells: dict[int, dict[str, Cell]],
) -> list[Table]:
    """A table of the distinct parts. Each entry's `cells` get the number of its own."""
    if not (names.shared and parts):
        return []
    key, title, word = names.shared
    numbers: dict[object, int] = {}
    firsts: list[int] = []
    for index, part in parts.items():
        number = numbers.setdefault((listed[index][key].get("name"), *part.items()), len(numbers))
        if number == len(firsts):
            firsts.append(index)
        cells[index] = {word: str(number + 1), **cells.get(index, {})}
    rows = {number: parts[index] for number, index in enumerate(firsts)}
    return [_table(Listed(title, word), [listed[index][key] for index in firsts], rows)]


def _shown(path: str, typed: object, field: Quantity, document: Document) -> Cell:
    """A value with a unit of its own is shown as typed, and as it was understood."""
    if isinstance(typed, str) and typed.strip() == UNKNOWN:
        return "to be found"
    amount, units = amount_of(path, typed, field, document), document.units
    if amount is None:
        return str(typed).strip()
    whole = units.show(amount, field.dimension, _DIGITS)
    if isinstance(typed, str) and has_unit(typed, field.dimension):
        if field.customary and OWN not in field.customary.metric:
            return typed.strip()  # nobody checks a modulus in N/m²
        read = units.show(amount, field.dimension, 5)
        if typed.strip() not in (whole, read):
            return f"{typed.strip()} ({read})"
    return Figure(amount, None, field.dimension)


def _as_text(cell: Cell, units: Units) -> str:
    if isinstance(cell, Figure) and cell.value is not None and cell.dimension:
        return units.show(cell.value, cell.dimension, _DIGITS)
    return str(cell)


def cable_name(cable: Values) -> Iterator[Setting]:
    if name := cable.get("name"):
        yield "Cable", "Name", name


def ground_extent(points: Sequence[Sequence[float]], units: Units) -> Iterator[Setting]:
    if points:
        for words, axis in (("Elevation", 1), ("Distance", 0)):
            low, high = (units.show(end(p[axis] for p in points), LENGTH, 6) for end in (min, max))
            yield "Ground", words, f"{low} to {high}"
        yield "Ground", "Points of the profile", str(len(points))


def _joined(entries: list[object]) -> str:
    """Names make a route, and numbers a list."""
    return (" – " if all(isinstance(each, str) for each in entries) else ", ").join(
        map(str, entries)
    )


def _curves(document: Document) -> list[Table]:
    """A row for each curve of each part of a conductor."""
    curves, units = document.values.get("cable", {}).get("curves"), document.units
    if not curves:
        return []
    rows: list[list[Cell]] = []
    for name, part in zip(part_names(document.values["cable"]), curves["parts"], strict=True):
        own = [part["modulus"], part["compression_modulus"], part["expansion"]]
        for key in [key for key in ("initial", "creep") if key in part]:
            numbers = [*(part[key] + [0.0] * 3)[:5], part.get(f"{key}_limit"), *own]
            cells = ["" if n is None else show_number(n, _DIGITS) for n in numbers]
            rows.append([f"{name}, {key}", *cells])
            own = [None] * 3
    heads = ("Curve", "a₀", "a₁", "a₂", "a₃", "a₄", "Limit", "Final modulus", "In compression")
    columns = [Column("", head) for head in (*heads, f"Expansion ({units.label(EXPANSION)})")]
    at = units.show(curves["temperature"], TEMPERATURE)
    title = f"Stress-strain curves at {at}: stress in {curves['stress_unit']}, strain in percent"
    return [Table("inputs", title, columns, rows)]


def _few_ground_points(document: Document) -> list[Table]:
    """A survey has too many points to print, and is known by its count and extent."""
    points = document.values.get("terrain") or document.values.get("ground_profile") or ()
    rows = [[Figure(length, None, LENGTH) for length in point] for point in points[:_FEW]]
    table = Table("inputs", "Ground profile", [Column("", "x"), Column("", "y")], rows)
    return [table] if 0 < len(points) <= _FEW else []


def _table(names: Listed, listed: list[Json], cells: dict[int, dict[str, Cell]]) -> Table:
    rows: list[dict[str, Cell]] = [
        {
            "No.": str(number),
            **{
                heading: str(listed[index][key])
                for key, heading in (("name", "Name"), ("type", "Kind"), ("in_span", "In span"))
                if listed[index].get(key)
            },
            **{
                heading: names.words.get(text, text) if isinstance(text, str) else _joined(text)
                for key, heading in names.headings.items()
                if isinstance(text := listed[index].get(key), str | list)
            },
            **cells.get(index, {}),
            **{heading: "yes" for key, heading in names.flags.items() if listed[index].get(key)},
        }
        for number, index in enumerate(names.order(listed), 1)
    ]
    first = ["No.", "Name"] if any(entry.get("name") for entry in listed) else ["No."]
    headings = list(dict.fromkeys([*first, *(heading for row in rows for heading in row)]))
    body = [[row.get(heading, "") for heading in headings] for row in rows]
    return Table("inputs", names.title, [Column("", heading) for heading in headings], body)

"""Rows pasted from a spreadsheet, as a structure's nodes, members or loads.

With a row of headings the columns may come in any order. A heading's unit, as in "x (ft)", goes
with each number under it.
"""

import re
from collections.abc import Callable
from math import isfinite
from typing import NamedTuple

from sagline.document import Values
from sagline.document.faults import UnreadableError, listing, quote
from sagline.document.quantity import split_quantity
from sagline.document.unit_names import unit_symbol
from sagline.document.units import FORCE, FORCE_PER_LENGTH, LENGTH, Dimension, Units
from sagline.errors import SaglineError
from sagline.kinds.structure.schema import MOST_MEMBERS
from sagline.terrain.cells import count_numbers, read_number, stored_number
from sagline.terrain.delimited import split_text
from sagline.terrain.table import Row

_FACTS = ("pretension", "unstretched_length", "horizontal_tension", "length", "sag")
_PROPERTIES = ("weight", "ea", "breaking_strength", "diameter")
#: Each table's columns, in the order that is taken without headings, and their other names.
COLUMNS = {
    "nodes": {
        "name": "node id no number label point joint",
        "x": "",
        "y": "",
        "z": "",
        "fixed": "fix held support supports restraint restraints",
    },
    "members": {
        "type": "kind",
        "from": "start a i node_1 node1 node_a node_i first_node",
        "to": "end b j node_2 node2 node_b node_j last_node",
        "weight": "w",
        "ea": "stiffness_ea",
        "pretension": "prestress tension",
        "unstretched_length": "l0 cut_length",
        "breaking_strength": "strength mbl mbs",
        "name": "member id no number label",
        "via": "sheaves over",
        **dict.fromkeys(("horizontal_tension", "length", "sag", "diameter"), ""),
        "stiffness": "k",
    },
    "loads": {
        "node": "joint at",
        "down": "",
        "right": "fx",
        "side": "fz",
        "name": "label",
        "up": "fy",
    },
}
_DIMENSIONS = {
    **dict.fromkeys(("x", "y", "z", "unstretched_length", "length", "sag", "diameter"), LENGTH),
    **dict.fromkeys(("weight", "stiffness"), FORCE_PER_LENGTH),
    **dict.fromkeys(("ea", "pretension", "horizontal_tension", "breaking_strength"), FORCE),
    **dict.fromkeys(("down", "right", "side", "up"), FORCE),
}
_HEADING = re.compile(r"(.*?)\s*(?:[(\[](.*)[)\]])?", re.DOTALL)
_TOTAL = re.compile(r"(?:total|sum)s?:?", re.IGNORECASE)
_MOST_TITLE_ROWS = 10
#: East Asian keyboards type full-width digits and brackets.
_NARROWED = {wide: wide - 0xFEE0 for wide in range(0xFF01, 0xFF5F)}
_ALL_HELD = ("yes", "true", "1", "fixed", "pinned", "pin", "all")
_NONE_HELD = ("no", "false", "0", "free", "-", "none")

#: By its place, each column's key and unit.
Columns = dict[int, tuple[str, str]]


class Pasted(NamedTuple):
    """`rows` are entries of the document's list. Their values are checked with the document."""

    rows: list[Values]
    notes: list[str]


def read_rows(table: str, text: str, units: Units, like: Values | None = None) -> Pasted:
    """A pasted cable takes what its row leaves out from the member `like`."""
    is_tabbed = "\t" in text.strip().rpartition("\n")[2] or text.count("\t") > 1
    rows = split_text(text.translate(_NARROWED), "tab" if is_tabbed else None).rows
    if not rows:
        raise SaglineError(
            "invalid_input", table, "There is nothing to paste. Copy the rows first."
        )
    if len(rows) > MOST_MEMBERS + 1:
        message = f"There are {len(rows):,} rows. Paste at most {MOST_MEMBERS:,}."
        raise SaglineError("too_large", table, message)
    columns, notes, rows = _under_headings(table, rows)
    if not columns:
        keys = list(COLUMNS[table])
        width = max(len(row.cells) for row in rows)
        if table == "members" and rows[0].cell(0).lower() not in ("cable", "strut", "spring"):
            keys.remove("type")
        if width > len(keys):
            message = f"The rows have {width} columns, which is too many. Add a row of headings."
            raise SaglineError("invalid_input", table, message)
        columns = dict(enumerate((key, "") for key in keys[:width]))
        named = ", ".join(key.replace("_", " ") for key in keys[:width])
        notes.append(f"There are no headings, so the columns were taken as: {named}.")
    sized = [place for place, (key, _) in columns.items() if key in _DIMENSIONS]
    settled = _settled({row.cell(place) for row in rows for place in sized})
    entries = []
    for row in rows:
        cells = {
            key: _value(settled.get(cell, cell), _DIMENSIONS[key], unit, units)
            if key in _DIMENSIONS
            else cell
            for place, (key, unit) in columns.items()
            if (cell := row.cell(place))
        }
        try:
            entries.append(_ENTRIES[table](cells, like or {}))
        except UnreadableError as error:
            message = f"Row {row.number}: {error.as_error().message}"
            raise SaglineError("invalid_input", table, message) from None
    return Pasted(entries, notes)


def _under_headings(table: str, rows: list[Row]) -> tuple[Columns, list[str], list[Row]]:
    """The headings, which may have a title over them and units under them, and the rows below."""
    for index, row in enumerate(rows[:_MOST_TITLE_ROWS]):
        columns, notes = _headed(table, row.cells)
        if not columns:
            if count_numbers(row.cells) > 1:
                break
            continue
        body = rows[index + 1 :]
        skipped = rows[:index] + [row for row in body[-1:] if _TOTAL.fullmatch(row.cell(0))]
        sized = [place for place, (key, _) in columns.items() if key in _DIMENSIONS]
        if body and _are_units([body[0].cell(place) for place in sized]):
            for place in sized:
                key, unit = columns[place]
                columns[place] = key, body[0].cell(place).strip("()[]- ") or unit
            body = body[1:]
        if skipped:
            numbers = ", ".join(str(row.number) for row in skipped)
            notes.append(f"These rows were left out, as titles or totals: {numbers}.")
        return columns, notes, [row for row in body if row not in skipped]
    return {}, [], rows


def _are_units(cells: list[str]) -> bool:
    words = [cell.strip("()[]- ") for cell in cells]
    return any(cells) and all(not word or unit_symbol(word.partition("/")[0]) for word in words)


def _headed(table: str, cells: list[str]) -> tuple[Columns, list[str]]:
    """Its columns, if this is a row of headings, and notes on those that are left out."""
    keys = {name: key for key, names in COLUMNS[table].items() for name in (key, *names.split())}
    columns: Columns = {}
    unknown = []
    for place, cell in enumerate(cells):
        match = _HEADING.fullmatch(cell)
        name = re.sub(r"[\s_]+", "_", match[1].lower().rstrip(".")) if match else ""
        if match and name in keys and keys[name] not in [key for key, _ in columns.values()]:
            columns[place] = keys[name], (match[2] or "").strip()
        elif cell:
            unknown.append(cell)
    # A member from "A" to "B" is no heading, though those can head the same columns.
    is_plain = all(len(cells[place]) == 1 for place in columns) and table == "members"
    if len(columns) < 2 or is_plain or any(cell.lstrip("-")[:1].isdigit() for cell in unknown):
        return {}, []
    return columns, [f"These columns were left out: {listing(unknown, 'and')}."] if unknown else []


def _settled(cells: set[str]) -> dict[str, str]:
    """The reading of cells such as "2.400", where the others show which the decimal mark is."""
    numbers = {cell: number for cell in cells if (number := read_number(cell))}
    marks = {number.mark for number in numbers.values() if number.mark}
    return {
        cell: f"{stored_number(number.under(marks))} {number.unit or ''}".strip()
        for cell, number in numbers.items()
        if number.doubt and len(marks) == 1
    }


def _value(cell: str, dimension: Dimension, unit: str, units: Units) -> float | str:
    """What is no plain number stays as text, for the document's check to read or to refuse."""
    try:
        number, own_unit = split_quantity(cell, dimension)
    except UnreadableError:
        return f"{cell} {unit}".strip()
    if own_unit or not isfinite(number):
        return cell
    return f"{cell} {unit}" if unit and unit != units.label(dimension) else number


def _node(cells: Values, _: Values) -> Values:
    fixed = cells.pop("fixed", "")
    fixed = "xyz" if fixed.lower() in _ALL_HELD else "" if fixed.lower() in _NONE_HELD else fixed
    return {"name": "", "x": "", "y": "", **cells, **({"fixed": fixed} if fixed else {})}


def _load(cells: Values, _: Values) -> Values:
    if "up" in cells:
        if "down" in cells:
            raise UnreadableError("The load is given both up and down. Keep one of them.")
        up = cells.pop("up")
        if isinstance(up, str):
            cells["down"] = up[1:].strip() if up[0] in "-−" else f"-{up.lstrip('+')}"
        else:
            cells["down"] = 0.0 - up
    return {"node": "", **cells}


def _member(cells: Values, like: Values) -> Values:
    kind = cells.pop("type", "cable").lower()
    via = [name.strip() for name in cells.pop("via", "").split(">") if name.strip()]
    member = {"type": kind, "nodes": [cells.pop("from", ""), *via, cells.pop("to", "")]}
    if kind not in ("cable", "strut", "spring"):
        raise UnreadableError(f'The type must be "cable", "strut" or "spring", not {quote(kind)}.')
    if kind != "cable":
        return member | cells
    own = {key: cells.pop(key) for key in _PROPERTIES if key in cells}
    given = {key: cells.pop(key) for key in _FACTS if key in cells}
    # A cable with its own weight is another cable, and must not borrow a strength.
    lent = {} if "weight" in own else like.get("cable", {"weight": ""})
    given = given or dict(like.get("given") or {"pretension": ""})
    return member | cells | {"cable": {**lent, **own}, "given": given}


_ENTRIES: dict[str, Callable[[Values, Values], Values]] = {
    "nodes": _node,
    "members": _member,
    "loads": _load,
}

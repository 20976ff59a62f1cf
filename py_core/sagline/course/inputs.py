"""The quantities that a document states, named for a student."""

from collections.abc import Collection
from contextlib import suppress
from typing import NamedTuple

from sagline.document import UNKNOWN, Quantity, Values, read_units
from sagline.document.customary import OWN
from sagline.document.fields import lettered, parse_quantity
from sagline.document.outline import Listed
from sagline.document.paths import value_at
from sagline.document.quantities import amount_of, quantities_in
from sagline.document.quantity import has_unit
from sagline.document.scalars import capitalised
from sagline.document.units import LENGTH, Units, show_number
from sagline.errors import SaglineError
from sagline.kinds import kind_of


class Input(NamedTuple):
    """`value` is in the document's units, or None for a "?" and for text that cannot be read."""

    path: str
    group: str
    field: Quantity
    value: float | None
    text: str

    @property
    def label(self) -> str:
        return capitalised(self._words)

    @property
    def name(self) -> str:
        """The label, with the load or state that it belongs to."""
        return f"{self.group}: {self._words}" if self._is_in_list else self.label

    @property
    def _is_in_list(self) -> bool:
        return any(key.isdecimal() for key in self.path.split("."))

    @property
    def _words(self) -> str:
        return self.field.short if self._is_in_list else self.field.words


def item_name(document: Values, path: str) -> str | None:
    """The name of the load, state or other listed thing that a path leads into."""
    for place, listed in reversed(kind_of(document).outline().lists_in(document).items()):
        index = path.removeprefix(f"{place}.").partition(".")[0]
        if path.startswith(f"{place}.") and index.isdecimal():
            name = value_at(document, f"{place}.{index}.name")
            named = isinstance(name, str) and name.strip()
            return (
                str(name)
                if named
                else f"{listed.entry} {_number(document, place, listed, int(index))}"
            )
    return None


def _number(document: Values, place: str, listed: Listed, index: int) -> int:
    """An entry's number along the line, or in its list while the places cannot be read."""
    if listed.along:
        with suppress(SaglineError, LookupError, TypeError, ValueError):
            units = read_units(document.get("units"))
            places = [
                {listed.along: parse_quantity(entry[listed.along], LENGTH, units)}
                for entry in value_at(document, place)
            ]
            return listed.order(places).index(index) + 1
    return index + 1


def inputs_of(document: Values) -> dict[str, Input]:
    """By path, in the document's order."""
    kind = kind_of(document)
    outline, schema = kind.outline(), lettered(kind.schema(), kind.letters(document))
    listed = {key: part for key, part in document.items() if key not in outline.unlisted}
    inputs = {}
    for path, typed, field in quantities_in(listed, schema):
        if typed is None or not str(typed).strip():
            continue
        group = item_name(document, path) or outline.heading(path.partition(".")[0], schema)
        inputs[path] = Input(path, group, field, *_read(path, typed, field, document))
    return inputs


def choices_of(document: Values) -> list[Values]:
    """What the document states that is no quantity, but that a student must be told."""
    outline = kind_of(document).outline()
    return [
        {"path": path, "group": group, "label": label, "text": outline.words.get(text, text)}
        for path, (group, label) in outline.choices.items()
        if (text := str(value_at(document, path) or ""))
    ]


def data_of(document: Values, fixed: list[Values], varied: Collection[str]) -> list[Values]:
    """The rows of the `fixed` inputs, with the text of each listed entry, and then the choices.

    An entry whose shared part, such as its cable, is that of an earlier one refers to that.
    """
    texts: dict[str, list[Values]] = {}
    repeated, quantities = set(), {*(row["path"] for row in fixed), *varied}
    for place, listed in kind_of(document).outline().lists_in(document).items():
        firsts: dict[str, str | None] = {}
        entries = value_at(document, place) if listed.headings or listed.shared else None
        for index, entry in enumerate(entries or ()):
            path = f"{place}.{index}"
            group, rows = item_name(document, path), texts.setdefault(path, [])
            labels = {"type": "Kind", **listed.headings}
            cells = {key: entry.get(key) for key in labels if f"{path}.{key}" not in quantities}
            if listed.shared and (key := listed.shared[0]) in entry:
                is_varied = any(each.startswith(f"{path}.{key}.") for each in varied)
                if (part := repr(entry[key])) in firsts and not is_varied:
                    labels[key], cells[key] = listed.shared[2], f"as in {firsts[part]}"
                    repeated.add(f"{path}.{key}")
                elif not is_varied:
                    firsts[part] = group
            for key, cell in cells.items():
                text = " – ".join(map(str, cell)) if isinstance(cell, list) else str(cell or "")
                row = {"path": f"{path}.{key}", "group": group, "label": labels[key], "text": text}
                rows += [row] if text else []
    data = []
    for given in fixed:
        keys = given["path"].split(".")
        holders = [".".join(keys[:count]) for count in range(1, len(keys))]
        data += [text for holder in holders for text in texts.pop(holder, ())]
        data += [given] if repeated.isdisjoint(holders) else []
    return data + [text for rows in texts.values() for text in rows] + choices_of(document)


def _read(path: str, typed: object, field: Quantity, document: Values) -> tuple[float | None, str]:
    text, units = str(typed).strip(), read_units(document.get("units"))
    if text == UNKNOWN:
        return None, "unknown"
    try:
        value = parse_quantity(typed, field.dimension, units)
    except SaglineError:
        return _share(path, typed, field, document), text
    has_own_unit = isinstance(typed, str) and has_unit(typed, field.dimension)
    if not has_own_unit and (usual := usual_unit(field, units)):
        return value, f"{show_number(value / usual.size, 6)} {usual.label}"
    return value, text if has_own_unit else units.show(value, field.dimension, 12)


class Usual(NamedTuple):
    """A customary unit, and its size in the document's."""

    label: str
    size: float


def usual_unit(field: Quantity, units: Units) -> Usual | None:
    """The unit in which people state this quantity, unless that is the document's own."""
    if not field.customary:
        return None
    label = (field.customary.us if units.is_us else field.customary.metric)[0]
    if label in (OWN, units.label(field.dimension)):
        return None
    return Usual(label, parse_quantity(f"1 {label}", field.dimension, units))


def _share(path: str, typed: object, field: Quantity, document: Values) -> float | None:
    """A value such as "20%", which only the whole document can tell."""
    try:
        return amount_of(path, typed, field, kind_of(document).read(document))
    except SaglineError:
        return None

"""A table, laid out once for the page, the printed sheet, CSV, the terminal and a notebook."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from sagline.document import Values
from sagline.document.paths import value_at
from sagline.document.units import ANGLE, DIMENSIONS, Dimension, Units
from sagline.report.checks import Status
from sagline.report.numbers import without_noise

Data = Mapping[str, Any]


class Column(NamedTuple):
    """`key` is dotted, and says where a row's data holds the value. Text has no dimension.

    A `capacity` is never rounded up. `words` gives the text to show for each value of a code.
    """

    key: str
    title: str
    dimension: Dimension | None = None
    capacity: bool = False
    words: Mapping[Any, str] | None = None

    def heading(self, units: Units) -> str:
        label = units.label(self.dimension) if self.dimension else ""
        return f"{self.title} ({label})" if label else self.title


class Figure(NamedTuple):
    """A number, and the dotted key at which the solution holds it, if it does.

    With a `dimension` of its own it is shown with its unit, and otherwise under its column's.
    A `remark` follows it.
    """

    value: float | None
    result: str | None = None
    dimension: Dimension | None = None
    capacity: bool = False
    remark: str = ""


class Marked(NamedTuple):
    """Words that tell how a check came out, and are coloured by it."""

    text: str
    status: Status


Cell = str | Figure | Marked


class Table(NamedTuple):
    """Without rows it is a heading and its note. Columns without titles have no head.

    The page asks for a table by its `id`, or for several by their `subject`.
    """

    id: str
    title: str
    columns: Sequence[Column] = ()
    rows: Sequence[Sequence[Cell]] = ()
    note: str = ""
    subject: str = ""

    def to_json(self) -> Values:
        """For the page, with the noise taken out of the figures."""
        return {
            "id": self.id,
            "title": self.title,
            "note": self.note,
            "columns": [
                {"title": column.title, "dimension": column.dimension and column.dimension.name}
                for column in self.columns
            ],
            "rows": [[_cell_json(cell) for cell in row] for row in self.tidy_rows()],
        }

    @classmethod
    def from_json(cls, data: Data) -> "Table":
        columns = [Column("", c["title"], DIMENSIONS.get(c["dimension"])) for c in data["columns"]]
        rows = [[_cell_from_json(cell) for cell in row] for row in data["rows"]]
        return cls(data["id"], data["title"], columns, rows, data["note"])

    def flattened(self, units: Units) -> tuple[list[str], list[list[str | Figure]]]:
        """The header and rows for plain text, with a column for figures' units and remarks."""
        header: list[str] = []
        columns: list[list[str | Figure]] = []
        by_column = zip(*self.tidy_rows(), strict=True)
        for column, cells in zip(self.columns, by_column, strict=False):
            header.append(column.heading(units))
            columns.append([cell.text if isinstance(cell, Marked) else cell for cell in cells])
            after = [_after(cell, units) if isinstance(cell, Figure) else "" for cell in cells]
            if any(after):
                header.append("")
                columns.append([*after])
        return header, [list(row) for row in zip(*columns, strict=True)]

    def tidy_rows(self) -> list[list[Cell]]:
        """A figure that is only rounding, beside the table's others of its dimension, is 0."""
        scales: dict[Dimension | None, float] = {ANGLE: 90.0}
        for row in self.rows:
            for cell, column in zip(row, self.columns, strict=True):
                if isinstance(cell, Figure) and cell.value:
                    dimension = cell.dimension or column.dimension
                    if dimension and any(dimension.powers):
                        scales[dimension] = max(scales.get(dimension, 0.0), abs(cell.value))

        def tidy(cell: Cell, column: Column) -> Cell:
            if not (isinstance(cell, Figure) and cell.value):
                return cell
            scale = scales.get(cell.dimension or column.dimension, 0.0)
            return cell if without_noise(cell.value, scale) else cell._replace(value=0.0)

        return [list(map(tidy, row, self.columns)) for row in self.rows]


def about(subject: str, tables: Iterable[Table]) -> list[Table]:
    return [table._replace(subject=subject) for table in tables]


def listed(
    name: str,
    title: str,
    columns: Iterable[Column],
    entries: Sequence[Data],
    *,
    results: str | Sequence[str] | None = None,
    note: str = "",
    keep_empty: bool = False,
) -> Table:
    """A row for each entry. A column that no entry has a value for is left out, unless it is kept.

    `results` is the solution's key for the list, or its key for each entry.
    """
    if isinstance(results, str):
        results = [f"{results}.{index}" for index in range(len(entries))]
    kept = [
        column
        for column in columns
        if keep_empty or any(value_at(entry, column.key) is not None for entry in entries)
    ]
    rows = [
        [_cell(entry, column, results[index] if results else None) for column in kept]
        for index, entry in enumerate(entries)
    ]
    return Table(name, title, kept, rows, note)


def figures(
    name: str,
    title: str,
    columns: Iterable[Column],
    data: Data,
    *,
    result: str | None = None,
    note: str = "",
) -> Table:
    """A row for each of `columns` that has a value. `result` is the solution's key for `data`."""
    rows: list[list[Cell]] = []
    for column in columns:
        if value_at(data, column.key) is not None:
            cell = _cell(data, column, result)
            if isinstance(cell, Figure):
                cell = cell._replace(dimension=column.dimension)
            rows.append([column.title, cell])
    return Table(name, title, [Column("", ""), Column("", "")], rows, note)


def _cell(data: Data, column: Column, result: str | None) -> Cell:
    value = value_at(data, column.key)
    if column.words is not None:
        return column.words.get(value, value or "")
    if isinstance(value, str | Figure | Marked):
        return value
    if column.dimension is None and value is None:
        return ""
    key = None if result is None else f"{result}.{column.key}".lstrip(".")
    return Figure(value, key, None, column.capacity)


def _after(figure: Figure, units: Units) -> str:
    return f"{units.label(figure.dimension) if figure.dimension else ''} {figure.remark}".strip()


def _cell_json(cell: Cell) -> str | Values:
    if isinstance(cell, str):
        return cell
    if isinstance(cell, Marked):
        return cell._asdict()
    extras = {
        "result": cell.result,
        "dimension": cell.dimension and cell.dimension.name,
        "capacity": cell.capacity,
        "remark": cell.remark,
    }
    return {"value": cell.value, **{key: extra for key, extra in extras.items() if extra}}


def _cell_from_json(cell: str | Data) -> Cell:
    if isinstance(cell, str):
        return cell
    if "text" in cell:
        return Marked(cell["text"], cell["status"])
    return Figure(**cell)._replace(dimension=DIMENSIONS.get(cell.get("dimension", "")))

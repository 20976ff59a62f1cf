"""Tables as a CSV file, which always carries the verdict."""

from collections.abc import Sequence

from sagline.document.units import Units
from sagline.report.contents import verdict_line
from sagline.report.csv import Cell, csv_text
from sagline.report.table import Data, Table


def spreadsheet(
    tables: Sequence[Table], units: Units, verdict: Data, title: str = "", *, decimal_comma: bool
) -> str:
    """One table alone, or several under the job's title, each with its own title and note.

    The verdict ends the first line, so that a single table still starts with its header.
    """
    first, *others = _rows(tables[0], units) if len(tables) == 1 else _titled(tables, units, title)
    lines = [[*first, verdict_line(verdict)], *([*row, None] if row else [] for row in others)]
    return csv_text(lines, decimal_comma=decimal_comma)


def _titled(tables: Sequence[Table], units: Units, title: str) -> list[list[Cell]]:
    rows: list[list[Cell]] = [[title]]
    for table in tables:
        rows += [[], [table.title], *_rows(table, units)]
        rows += [[table.note]] if table.note else []
    return rows


def _rows(table: Table, units: Units) -> list[list[Cell]]:
    header, rows = table.flattened(units)
    body = [[cell if isinstance(cell, str) else cell.value for cell in row] for row in rows]
    return [[*header], *body] if rows else []

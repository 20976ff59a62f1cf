"""The rows that hold measurements, as numbers. Every other row is either listed or refused."""

import re
from typing import NamedTuple

from sagline.document.units import as_typed
from sagline.terrain.cells import Number, is_blank, is_number, read_number
from sagline.terrain.choices import DECIMAL_MARKS, Choices, bad_row, unreadable
from sagline.terrain.layout import Layout
from sagline.terrain.table import (
    DATE,
    MOST_POINTS,
    UNCALCULATED,
    Row,
    Table,
    shorten,
    too_many_points,
    uncalculated,
)

_NO_VALUE = re.compile(r"#[A-Z/]{3}.*|[-+]?(?i:nan|inf|infinity|n/?a|null|none|nodata)|\?+")
_SUMMARY = re.compile(
    r"(?i)(?:(?:grand )?totale?s?|totaux|sum|summe|gesamt\w*|somme|average|mean|mittel(?:wert)?"
    r"|moyenne)(?: length| longueur)? ?:?"
)
_STARTS_LIKE_NUMBER = re.compile(r"[-+\u2212]?[.,]?[0-9]")
_WORD = re.compile(r"[^\W\d]{3}")


#: Of the reasons to skip a row, the one that may hide a gap in the table.
_WORDS = "words"


class Skipped(NamedTuple):
    row: Row
    reason: str


class Measurements(NamedTuple):
    """`numbers` has a list for each column of the layout, with an entry for each of `rows`."""

    rows: list[Row]
    numbers: list[list[Number]]
    skipped: list[Skipped]


def read_measurements(table: Table, layout: Layout, choices: Choices) -> Measurements:
    header = layout.header
    header_rows = table.rows[header.first : header.last + 1] if header else []
    body_start = header_rows[-1].number + 1 if header_rows else 0
    rows: list[Row] = []
    numbers: list[list[Number]] = [[] for _ in layout.columns]
    skipped: list[Skipped] = []
    gap: Row | None = None  # words after the numbers are a footer, unless more numbers follow
    for row in table.rows:
        if row.number < body_start:
            if row.number < header_rows[0].number:
                skipped.append(Skipped(row, "above the header"))
            continue
        wanted = (choices.first_row or 0) <= row.number <= (choices.last_row or row.number)
        if not wanted or row.number in choices.skip_rows:
            skipped.append(Skipped(row, "left out on request"))
            continue
        if row.number in layout.off_trail or (table.is_track and not row.cell(2)):
            skipped.append(Skipped(row, "no elevation" if table.is_track else "not a TRAIL leg"))
            continue
        found = [read_number(row.cell(column)) for column in layout.columns]
        if not all(found):
            reason = _reason_to_skip(row, layout, header_rows, started=bool(rows))
            skipped.append(Skipped(row, reason))
            if reason == _WORDS and rows and all(row.cell(c) for c in layout.columns):
                gap = gap or row
        elif not table.is_track and _is_summary(row, layout):
            skipped.append(Skipped(row, "a total"))
        elif gap:
            raise bad_row(
                gap.number,
                f'there are words ("{gap.excerpt()}") in place of numbers.',
                "Correct the row or skip it; if another table starts here, choose the last row.",
            )
        else:
            rows.append(row)
            for column, number in zip(numbers, filter(None, found), strict=True):
                column.append(number)
            if len(rows) > MOST_POINTS:
                raise too_many_points()
    if table.separator in ("comma", "space"):
        _refuse_split_numbers(rows, layout, table.separator)
    return Measurements(rows, _settle_marks(rows, numbers, layout, table, choices), skipped)


def _is_summary(row: Row, layout: Layout) -> bool:
    return len(row.cells) > len(layout.columns) and any(map(_SUMMARY.fullmatch, row.cells))


def _reason_to_skip(row: Row, layout: Layout, header_rows: list[Row], *, started: bool) -> str:
    """Why a row is not a measurement. Raises if it may be a measurement that went wrong."""
    cells = [row.cell(column) for column in layout.columns]
    if any(map(_SUMMARY.fullmatch, row.cells)):
        return "a total"
    if UNCALCULATED in cells:
        raise uncalculated(row)
    if row.cells[0].startswith(("#", "//")) and not _NO_VALUE.fullmatch(row.cells[0]):
        return "a comment"
    if any(row.cells == header.cells for header in header_rows):
        return "the header again"
    # A row with another separator, or one that has slipped sideways, leaves its columns empty.
    beside = {c for header in header_rows for c, cell in enumerate(header.cells) if is_number(cell)}
    within = "|".join(cell for column, cell in enumerate(row.cells) if column not in beside)
    astray = len(re.findall(r"(?:^|[;|\t ,])-?[0-9][0-9.]*(?=$|[;|\t ,])", within[:400]))
    if all(map(is_blank, cells)) and (astray < 2 or any(cells) or _WORD.search(row.excerpt())):
        return "no measurement"
    faulty = [c for c, cell in zip(layout.columns, cells, strict=True) if not is_number(cell)]
    words = [row.cell(column) for column in faulty if row.cell(column)]
    is_prose = bool(words) and all(_WORD.search(w) and not _NO_VALUE.fullmatch(w) for w in words)
    if len(faulty) == len(cells):
        garbled = any(_STARTS_LIKE_NUMBER.match(w) or _NO_VALUE.fullmatch(w) for w in words)
        dated_title = not started and not layout.header and astray < 2 and len(row.cells) == 1
        if words and (dated_title or not garbled or (is_prose and astray < 2)):
            return _WORDS
    elif is_prose and not started and not layout.header and _is_label(cells[0]):
        return _WORDS
    first = read_number(cells[0])
    if layout.form.endswith("legs") and first and first.value == 0 and is_blank(cells[1]):
        return "a leg of no length"
    name, cell = layout.name(faulty[0]), row.cell(faulty[0])
    cause = f'{name} holds "{shorten(cell)}", which is not a number.'
    if cell == DATE:
        cause = f"{name} holds a date, which a spreadsheet may have made out of a number."
    raise bad_row(row.number, cause if cell else f"{name} is empty.")


def _is_label(cell: str) -> bool:
    """Like "Azimuth" before its value, and unlike a damaged number such as "about 20"."""
    return bool(cell) and not any(map(str.isdigit, cell))


def _refuse_split_numbers(rows: list[Row], layout: Layout, separator: str) -> None:
    """Between commas "42,5" is two cells, and so is "1 250" between spaces."""
    if not rows:
        return
    shortest = min(len(row.cells) for row in rows)
    width = len(layout.header.headings) if layout.header else shortest
    after = max(layout.columns) + 1
    for row in rows:
        start = after if len(row.cells) > max(width, shortest) else max(width, after)
        spare = row.cells[start : start + 1] if separator == "space" else row.cells[start:]
        if separator == "space" and spare and not _may_be_thousands(row.cells[: start + 1]):
            continue
        if any(map(is_number, spare)) and not _follows_words(row.cells[after:]):
            raise bad_row(
                row.number,
                f'"{row.excerpt()}" has more numbers than the table has columns, as if a '
                f"{separator} had split one in two.",
                "Part the columns with semicolons or tabs, or correct the row.",
            )


def _follows_words(cells: list[str]) -> bool:
    """A number after a word belongs to a remark."""
    first = next((cell for cell in cells if cell), "")
    return not is_number(first)


def _may_be_thousands(cells: list[str]) -> bool:
    return any(re.match(r"[0-9]{3}(?![0-9])", cell) for cell in cells[1:])


def _settle_marks(
    rows: list[Row], numbers: list[list[Number]], layout: Layout, table: Table, choices: Choices
) -> list[list[Number]]:
    """Read each "1,250" by the decimal mark that its column, or else the table, proves."""
    proven = [{number.mark for number in column if number.mark} for column in numbers]
    if layout.heading(layout.columns[-1]).unit not in ("cm", "mm"):
        # Taken as thousands, "812.125" would be higher than any mountain, even in feet.
        proven[-1] |= {n.doubt for n in numbers[-1] if n.doubt and abs(n.value) >= 30}
    anywhere = set().union(*proven)
    settled = []
    for place, column, marks in zip(layout.columns, numbers, proven, strict=True):
        doubts = {number.doubt for number in column if number.doubt}
        marks = {DECIMAL_MARKS[choices.decimal]} if choices.decimal else marks or anywhere
        if table.separator in ("comma", "space") and not marks and doubts == {"."}:
            marks = {"."}
        if doubts and len(marks) != 1:
            row, number = next(pair for pair in zip(rows, column, strict=True) if pair[1].doubt)
            raise unreadable(
                f'Row {row.number}: "{shorten(row.cell(place))}" may mean '
                f"{as_typed(number.value)} or {as_typed(number.value * 1000)}, and the other rows "
                "do not show which. Say whether the decimal mark is a point or a comma.",
                "decimal",
            )
        settled.append([n._replace(value=n.under(marks)) if n.doubt else n for n in column])
    return settled

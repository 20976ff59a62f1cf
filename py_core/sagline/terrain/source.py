"""From a file's bytes to its table."""

import codecs

from sagline.errors import SaglineError
from sagline.terrain.cells import count_numbers
from sagline.terrain.choices import Choices, unreadable
from sagline.terrain.delimited import split_text
from sagline.terrain.headings import find_header
from sagline.terrain.table import MOST_BYTES, Row, Table, shorten

# UTF-32 comes first, since its little-endian mark begins with that of UTF-16.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = ("cp1252", "mac-roman", "cp850")
_LIKELY_LETTERS = "äöüÄÖÜéèÉ°"
# "PK" alone also begins a French header, for "point kilométrique".
_ZIP = (b"PK\x03", b"PK\x05")
_OLD_EXCEL = b"\xd0\xcf\x11\xe0"


def load_table(source: bytes | str, choices: Choices) -> Table:
    """The rows of a workbook, a text file or pasted text."""
    refuse_if_large(len(source))
    if isinstance(source, str):
        table = split_text(source, choices.separator)
    elif source.startswith(_ZIP):
        table = _choose_sheet(source, choices.sheet)
    elif source.startswith(_OLD_EXCEL):
        raise unreadable(
            "This is an old Excel file (.xls), or a workbook with a password. "
            "Save it as .xlsx or CSV, without a password."
        )
    else:
        text, encoding = _decode(source, choices.encoding)
        table = split_text(text, choices.separator)._replace(encoding=encoding)
    if not table.rows:
        raise unreadable("There is nothing to read: it is empty. A profile takes two points.")
    return table


def refuse_if_large(size: int) -> None:
    if size > MOST_BYTES:
        raise SaglineError(
            "too_large",
            "file",
            f"The file is larger than {MOST_BYTES // 1_000_000} MB. Keep only the columns of "
            "the profile, or thin out its points.",
        )


def _decode(data: bytes, encoding: str | None) -> tuple[str, str]:
    encoding = encoding or _marked_encoding(data)
    if encoding:
        try:
            return data.decode(encoding), encoding.removesuffix("-sig")
        except LookupError:
            raise unreadable(f'There is no text encoding "{encoding}".', "encoding") from None
        except UnicodeError:
            raise unreadable(
                f"The file is not valid {encoding}. Save it again as CSV, or name its encoding.",
                "encoding",
            ) from None
    try:
        return data.decode(), "utf-8"
    except UnicodeDecodeError:
        # Digits are the same in every code page, so a wrong guess can only garble words.
        readings = [(data.decode(page, "replace"), page) for page in _CODE_PAGES]
        return max(readings, key=lambda reading: sum(map(reading[0].count, _LIKELY_LETTERS)))


def _marked_encoding(data: bytes) -> str | None:
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return encoding
    start = data[:400]
    for offset, encoding in ((1, "utf-16-le"), (0, "utf-16-be")):
        if start[offset::2].count(0) > len(start) / 3:
            return encoding
    return None


def _choose_sheet(data: bytes, wanted: str | None) -> Table:
    from sagline.terrain.workbook import Workbook  # zipfile is slow to import

    workbook = Workbook(data)
    names = tuple(workbook.sheets)
    if wanted is not None:
        if wanted not in names:
            raise unreadable(
                f'The workbook has no sheet "{wanted}". It has {_listed(names)}.', "sheet"
            )
        return Table(workbook.rows(wanted), sheet=wanted, sheets=names)
    sheets = {name: workbook.rows(name) for name in names if name not in workbook.hidden}
    ranks = {name: _promise(rows) for name, rows in sheets.items()}
    if not ranks:
        raise unreadable("The workbook has no visible sheet. Unhide the one with the profile.")
    best = max(ranks, key=lambda name: ranks[name])
    rivals = tuple(name for name in ranks if ranks[name] == ranks[best])
    if len(rivals) > 1 and ranks[best] > 1:
        raise SeveralSheetsError(rivals)
    return Table(sheets[best], sheet=best, sheets=names)


class SeveralSheetsError(SaglineError):
    """More than one sheet could be the profile."""

    def __init__(self, sheets: tuple[str, ...]) -> None:
        message = f"The sheets {_listed(sheets)} each hold a table of numbers. Choose one."
        super().__init__("invalid_input", "sheet", message)
        self.sheets = sheets


def _promise(rows: list[Row]) -> int:
    """3 for numbers under a profile's header, 2 for numbers, 1 for anything, 0 for nothing."""
    if not any(count_numbers(row.cells) >= 2 for row in rows):
        return 1 if rows else 0
    return 3 if find_header(rows) else 2


def _listed(names: tuple[str, ...]) -> str:
    return ", ".join(f'"{shorten(name)}"' for name in names[:20])

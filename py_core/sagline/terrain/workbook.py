"""The cells of an .xlsx workbook, streamed from its XML and bounded in size."""

import posixpath
import re
from collections.abc import Callable
from functools import lru_cache
from urllib.parse import unquote
from xml.parsers import expat

from sagline.errors import SaglineError
from sagline.terrain.archive import DAMAGE, Archive, damaged, part_name, too_large
from sagline.terrain.cells import read_number, unescape
from sagline.terrain.choices import unreadable
from sagline.terrain.number_formats import BUILT_IN_CODES, NumberFormat, read_format
from sagline.terrain.table import (
    MOST_COLUMNS,
    MOST_ROWS,
    UNCALCULATED,
    Row,
    Table,
    too_many_points,
)

_MOST_CELLS = 8_000_000
_GENERAL = NumberFormat()
_SHEET_PART = re.compile(r"xl/worksheets/[^/]+\.xml")
_STALE = (
    "The results that the workbook stores for its formulas may be out of date. If in doubt, open "
    "it in a spreadsheet, recalculate, and save it."
)

Attributes = dict[str, str]


class Workbook:
    """`sheets` maps each sheet's name to its part, in the order of the tabs.

    Only the sheets themselves are needed: any other part may be missing.
    """

    def __init__(self, archive: Archive) -> None:
        self._archive = archive
        self._cells_left = _MOST_CELLS
        self.sheets: dict[str, str] = {}
        self.hidden: set[str] = set()
        self._strings: list[str] = []
        self._formats: list[NumberFormat] = []
        self._calculation: Attributes = {}
        book = self._links("").get("officeDocument", "xl/workbook.xml")
        if "content.xml" in archive.parts or book.endswith(".bin"):
            raise unreadable("This is an .ods or .xlsb workbook. Save it as .xlsx or CSV.")
        links = self._links(book)

        def entry(tag: str, attributes: Attributes) -> None:
            if tag == "sheet":
                link = next((value for key, value in attributes.items() if key.endswith(":id")), "")
                name = unescape(attributes["name"])
                self.sheets[name] = links.get(
                    link, f"xl/worksheets/sheet{len(self.sheets) + 1}.xml"
                )
                if attributes.get("state", "visible") != "visible":
                    self.hidden.add(name)
            elif tag == "calcPr":
                self._calculation = attributes

        if book in archive.parts:
            self._parse(book, entry)
        if not self.sheets:
            parts = filter(_SHEET_PART.fullmatch, archive.parts)
            self.sheets = {posixpath.basename(part).removesuffix(".xml"): part for part in parts}
        self.sheets = {name: part for name, part in self.sheets.items() if part in archive.parts}
        if not self.sheets:
            raise damaged()
        if (part := links.get("sharedStrings", "xl/sharedstrings.xml")) in archive.parts:
            self._read_strings(part)
        if (part := links.get("styles", "xl/styles.xml")) in archive.parts:
            self._read_formats(part)

    def _links(self, owner: str) -> dict[str, str]:
        """The parts that a part refers to, by their identifiers and by their types."""
        folder, name = posixpath.split(owner)
        links: dict[str, str] = {}

        def relationship(tag: str, attributes: Attributes) -> None:
            if tag == "Relationship":
                target = unquote(attributes["Target"]).replace("\\", "/")
                part = part_name(posixpath.normpath(posixpath.join("/", folder, target)))
                links[attributes["Id"]] = links[attributes["Type"].rpartition("/")[2]] = part

        if (part := posixpath.join(folder, "_rels", f"{name}.rels")) in self._archive.parts:
            self._parse(part, relationship)
        return links

    def table(self, sheet: str) -> Table:
        """The sheet's rows, with each cell as the text that it stands for."""
        rows: list[Row] = []
        row = Row(0, [])
        cell: Attributes = {}
        column = -1
        zeros: dict[int, list[Row]] = {}  # by column, the rows whose formula stores 0
        calculated: set[int] = set()  # the columns where a formula stores another number

        def start(tag: str, attributes: Attributes) -> None:
            nonlocal row, cell, column
            if tag == "c":
                cell = attributes
                column = (
                    _column_index(cell["r"].rstrip("0123456789")) if "r" in cell else column + 1
                )
            elif tag == "f":
                cell["formula"] = "yes"
            elif tag == "row":
                row, column = Row(int(attributes.get("r", row.number + 1)), []), -1

        def end(tag: str, text: str) -> None:
            if tag == "c" and len(row.cells) <= column < MOST_COLUMNS:
                shown = self._cell_text(cell, text).strip()
                if shown:
                    row.cells.extend([""] * (column - len(row.cells)) + [shown])
                if text.strip() and "formula" in cell and cell.get("t", "n") == "n":
                    if float(text):
                        calculated.add(column)
                    else:
                        zeros.setdefault(column, []).append(row)
            elif tag == "row" and row.cells:
                rows.append(row)
                self._cells_left -= len(row.cells)
                if len(rows) > MOST_ROWS:
                    raise too_many_points()
                if self._cells_left < 0:
                    raise too_large()

        self._parse(self.sheets[sheet], start, end)
        # A program that cannot calculate stores 0 for each formula and asks for a recalculation.
        asks = self._calculation.get("fullCalcOnLoad") in ("1", "true")
        is_stale = bool(calculated) and (asks or self._calculation.get("calcMode") == "manual")
        for column in zeros.keys() - calculated:
            if asks and (len(zeros[column]) > 1 or not calculated):
                for row in zeros[column]:
                    row.cells[column] = UNCALCULATED
            elif len(zeros[column]) > 1 and not calculated:
                is_stale = True
        return Table(rows, notes=(_STALE,) * is_stale)

    def _cell_text(self, cell: Attributes, text: str) -> str:
        kind = cell.get("t", "n")
        if not text.strip():
            return UNCALCULATED if "formula" in cell and kind != "str" else ""
        if kind == "b":
            return "TRUE" if text == "1" else "FALSE"
        style = int(cell.get("s", 0))
        shown_as = self._formats[style] if style < len(self._formats) else _GENERAL
        if kind == "n":
            return shown_as.show(float(text))
        text = self._strings[int(text)] if kind == "s" else unescape(text)
        # A number that is stored as text still means the unit of its cell.
        number = shown_as.unit and shown_as.scale == 1 and read_number(text.strip())
        return f"{text.strip()} {shown_as.unit}" if number and not number.unit else text

    def _read_strings(self, part: str) -> None:
        def end(tag: str, text: str) -> None:
            if tag == "si":
                self._strings.append(unescape(text))

        self._parse(part, lambda _tag, _attributes: None, end)

    def _read_formats(self, part: str) -> None:
        codes = dict(BUILT_IN_CODES)
        section = ""

        def start(tag: str, attributes: Attributes) -> None:
            nonlocal section
            if tag in ("numFmts", "cellXfs", "cellStyleXfs", "dxfs"):
                section = tag
            elif tag == "numFmt" and section == "numFmts":
                codes[attributes["numFmtId"]] = attributes["formatCode"][:255]
            elif tag == "xf" and section == "cellXfs":
                self._formats.append(read_format(codes.get(attributes.get("numFmtId", ""), "")))

        self._parse(part, start)

    def _parse(
        self,
        part: str,
        start: Callable[[str, Attributes], None],
        end: Callable[[str, str], None] = lambda _tag, _text: None,
    ) -> None:
        """Stream a part. `end` gets the value text gathered since the last cell or string began."""
        pieces: list[str] = []
        gathering = phonetic = False

        def opened(name: str, attributes: Attributes) -> None:
            nonlocal gathering, phonetic
            tag = name.rpartition(":")[2]
            phonetic = phonetic or tag == "rPh"
            gathering = tag in ("v", "t") and not phonetic
            start(tag, attributes)

        def closed(name: str) -> None:
            nonlocal gathering, phonetic
            tag = name.rpartition(":")[2]
            gathering, phonetic = False, phonetic and tag != "rPh"
            if tag in ("c", "si", "row"):
                end(tag, "".join(pieces))
                pieces.clear()

        def refuse_entities(*_declaration: object) -> None:
            raise damaged()

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = opened
        parser.EndElementHandler = closed
        parser.CharacterDataHandler = lambda text: pieces.append(text) if gathering else None
        parser.StartDoctypeDeclHandler = refuse_entities
        try:
            for chunk in self._archive.chunks(part):
                parser.Parse(chunk)
            parser.Parse(b"", True)
        except SaglineError:
            raise
        except DAMAGE:
            raise damaged() from None


@lru_cache(maxsize=MOST_COLUMNS)
def _column_index(letters: str) -> int:
    index = 0
    for letter in letters.upper().replace("$", "")[:4]:
        index = 26 * index + ord(letter) - ord("A") + 1
    return index - 1

"""The cells of an .xlsx workbook, streamed from its XML and bounded in size."""

import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Callable
from xml.parsers import expat

from sagline.errors import SaglineError
from sagline.terrain.choices import unreadable
from sagline.terrain.table import MOST_COLUMNS, MOST_ROWS, Row, too_many_points

_MOST_UNPACKED_BYTES = 100_000_000
_MOST_CELLS = 8_000_000
_BUILT_IN_FORMATS = {"9": "0%", "10": "0.00%"} | {
    str(number): "d" for number in (*range(14, 23), *range(45, 48))
}
_LITERAL_IN_FORMAT = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].')
_DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    expat.ExpatError,
    EOFError,
    LookupError,
    OSError,
    RuntimeError,
    ValueError,
)

Attributes = dict[str, str]


def _damaged() -> SaglineError:
    return unreadable(
        "The file is damaged, or is not an .xlsx workbook. Save it again as .xlsx or CSV."
    )


def _too_large() -> SaglineError:
    message = "The workbook is too large once unpacked. Save the profile alone, as CSV."
    return SaglineError("too_large", "file", message)


class Workbook:
    """`sheets` maps each sheet's name to its part, in the order of the tabs."""

    def __init__(self, data: bytes) -> None:
        try:
            self._archive = zipfile.ZipFile(io.BytesIO(data))
        except _DAMAGE:
            raise _damaged() from None
        self._bytes_left = _MOST_UNPACKED_BYTES
        self._cells_left = _MOST_CELLS
        self.sheets: dict[str, str] = {}
        self.hidden: set[str] = set()
        self._strings: list[str] = []
        self._formats: list[str] = []
        parts: dict[str, str] = {}

        def relationship(tag: str, attributes: Attributes) -> None:
            if tag == "Relationship":
                part = posixpath.normpath(posixpath.join("/xl", attributes["Target"])).lstrip("/")
                parts[attributes["Id"]] = parts[attributes["Type"].rpartition("/")[2]] = part

        def sheet(tag: str, attributes: Attributes) -> None:
            if tag == "sheet":
                link = next((value for key, value in attributes.items() if key.endswith(":id")), "")
                self.sheets[attributes["name"]] = parts[link]
                if attributes.get("state", "visible") != "visible":
                    self.hidden.add(attributes["name"])

        self._parse("xl/_rels/workbook.xml.rels", relationship)
        self._parse("xl/workbook.xml", sheet)
        if "sharedStrings" in parts:
            self._read_strings(parts["sharedStrings"])
        if "styles" in parts:
            self._read_formats(parts["styles"])

    def rows(self, sheet: str) -> list[Row]:
        """The sheet's rows, with each cell as the text that it stands for."""
        rows: list[Row] = []
        row = Row(0, [])
        cell: Attributes = {}
        column = -1

        def start(tag: str, attributes: Attributes) -> None:
            nonlocal row, cell, column
            if tag == "c":
                cell = attributes
                column = _column_index(cell["r"]) if "r" in cell else column + 1
            elif tag == "f":
                cell["formula"] = "yes"
            elif tag == "row":
                row, column = Row(int(attributes.get("r", row.number + 1)), []), -1

        def end(tag: str, text: str) -> None:
            if tag == "c" and len(row.cells) <= column < MOST_COLUMNS:
                shown = self._cell_text(cell, text).strip()
                if shown:
                    row.cells.extend([""] * (column - len(row.cells)) + [shown])
            elif tag == "row" and row.cells:
                rows.append(row)
                self._cells_left -= len(row.cells)
                if len(rows) > MOST_ROWS:
                    raise too_many_points()
                if self._cells_left < 0:
                    raise _too_large()

        self._parse(self.sheets[sheet], start, end)
        return rows

    def _cell_text(self, cell: Attributes, text: str) -> str:
        kind = cell.get("t", "n")
        if not text:
            return "#UNCALCULATED" if "formula" in cell and kind != "str" else ""
        if kind == "s":
            return self._strings[int(text)]
        if kind == "b":
            return "TRUE" if text == "1" else "FALSE"
        if kind != "n":
            return text
        style = int(cell.get("s", 0))
        shown_as = self._formats[style] if style < len(self._formats) else ""
        if shown_as == "date":  # what Excel makes of "12.5" typed where the mark is a comma
            return "#DATE"
        number = f"{float(text) * (100 if shown_as == '%' else 1):.15g}"
        # A stored number is never ambiguous, as the text "1.250" would be.
        return number + ("0" if number[-4:-3] == "." and "e" not in number else "") + shown_as

    def _read_strings(self, part: str) -> None:
        def end(tag: str, text: str) -> None:
            if tag == "si":
                self._strings.append(text)

        self._parse(part, lambda _tag, _attributes: None, end)

    def _read_formats(self, part: str) -> None:
        codes = dict(_BUILT_IN_FORMATS)
        section = ""

        def start(tag: str, attributes: Attributes) -> None:
            nonlocal section
            if tag in ("numFmts", "cellXfs", "cellStyleXfs", "dxfs"):
                section = tag
            elif tag == "numFmt" and section == "numFmts":
                codes[attributes["numFmtId"]] = attributes["formatCode"][:255]
            elif tag == "xf" and section == "cellXfs":
                code = _LITERAL_IN_FORMAT.sub("", codes.get(attributes.get("numFmtId", ""), ""))
                is_date = any(letter in code.lower() for letter in "dmyh")
                self._formats.append("%" if "%" in code else "date" if is_date else "")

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
            raise _damaged()

        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler = opened
        parser.EndElementHandler = closed
        parser.CharacterDataHandler = lambda text: pieces.append(text) if gathering else None
        parser.StartDoctypeDeclHandler = refuse_entities
        try:
            # zipfile never yields more than the size that the archive declares.
            self._bytes_left -= self._archive.getinfo(part).file_size
            if self._bytes_left < 0:
                raise _too_large()
            with self._archive.open(part) as stream:
                while chunk := stream.read(1 << 20):
                    parser.Parse(chunk)
            parser.Parse(b"", True)
        except SaglineError:
            raise
        except _DAMAGE:
            raise _damaged() from None


def _column_index(reference: str) -> int:
    index = 0
    for letter in reference.rstrip("0123456789")[:4]:
        index = 26 * index + ord(letter) - ord("A") + 1
    return index - 1

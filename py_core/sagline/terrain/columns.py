"""The measured columns as lengths in one unit. Whatever is assumed of a unit is noted or asked."""

from sagline.document.units import METRES, as_typed, show_number
from sagline.terrain.cells import unit_named
from sagline.terrain.choices import FORMS, Choices, bad_row, unreadable
from sagline.terrain.layout import Layout
from sagline.terrain.measurements import Measurements
from sagline.terrain.table import Table, shorten

_GREATEST_SIZE = 1e9
_NO_DATA_MARKS = (-9999, -99999, -32767, -32768)
_ANGLES = ("slope", "longitude", "latitude")


class Columns:
    """What the steps of one reading share. A `place` counts among the columns of the form.

    `file_unit` is that of lengths which state none, and `unit` is the profile's.
    """

    def __init__(
        self, table: Table, measured: Measurements, layout: Layout, choices: Choices
    ) -> None:
        self.rows, self.numbers = measured.rows, measured.numbers
        self.layout, self.choices = layout, choices
        self.notes = [*table.notes, *layout.notes]
        self._places = [p for p, role in enumerate(FORMS[layout.form]) if role not in _ANGLES]
        self._logged_unit = _logged_unit(table, layout)
        lengths = [unit for place in self._places if (unit := self.stated_unit(place)) in METRES]
        # A column with no unit shares the others', but nobody gives heights in kilometres.
        usual = [("ft" if unit in ("ft", "yd", "in", "mi") else "m") for unit in lengths]
        self.file_unit = choices.file_unit or ("m" if "m" in usual else "ft" if usual else None)
        if layout.form == "geographic":
            self.file_unit = self.file_unit or "m"
        self.unit = choices.unit or self.file_unit

    def name(self, place: int) -> str:
        return self.layout.name(self.layout.columns[place])

    def stated_unit(self, place: int) -> str | None:
        in_cells = next((number.unit for number in self.numbers[place] if number.unit), None)
        logged = self._logged_unit if place in self._places else None
        return self.layout.heading(self.layout.columns[place]).unit or in_cells or logged

    def show(self, length: float) -> str:
        return f"{show_number(length, 3)} {self.unit or 'units'}"

    def account_for_units(self) -> None:
        """Note what was assumed, or ask where a wrong guess is likely."""
        for place, numbers in enumerate(self.numbers):
            headed = self.layout.heading(self.layout.columns[place]).unit
            other = next((n.unit for n in numbers if n.unit not in (None, headed)), None)
            if headed and other:
                self.notes.append(
                    f"The cells of {self.name(place)} are in {other}, unlike their heading: "
                    "took each cell's own unit."
                )
        unstated = [place for place in self._places if not self.stated_unit(place)]
        if not unstated or self.choices.file_unit:
            return
        names = " and ".join(map(self.name, unstated))
        # A US map may well be in metres (UTM) while its elevations are in feet.
        if self.layout.form == "map" and self.file_unit == "ft" and unstated[:2] == [0, 1]:
            raise unreadable(
                f"The elevations are in feet, but no unit is stated for {names}. Map coordinates "
                "may be in metres (UTM) or in feet (State Plane): say which.",
                "file_unit",
            )
        if self.file_unit:
            self.notes.append(f"No unit is stated for {names}: took {self.file_unit}.")
        elif self.unit:
            self.notes.append(f"No unit of length is stated: took {self.unit}.")
        else:
            self.notes.append("No unit of length is stated: x and y are in the file's own.")

    def lengths(self, place: int) -> list[float]:
        name = self.name(place)
        stated = self.stated_unit(place)
        if stated and stated not in METRES:
            if not self.choices.file_unit:
                raise unreadable(
                    f"The unit of {name} is not a known length. Choose other columns, or state "
                    "the file's unit.",
                    "file_unit",
                )
            stated = None
        target = METRES[self.unit or "m"]
        default = stated or self.file_unit or self.unit or "m"
        values = []
        for row, number in zip(self.rows, self.numbers[place], strict=True):
            if (number.unit or default) not in METRES or abs(number.value) > _GREATEST_SIZE:
                cell = shorten(row.cell(self.layout.columns[place]))
                raise bad_row(row.number, f'{name} holds "{cell}", which is no length on a map.')
            if number.value in _NO_DATA_MARKS and place == len(self.numbers) - 1:
                raise bad_row(
                    row.number, f'{name} holds {as_typed(number.value)}, the mark for "no data".'
                )
            values.append(number.value * (METRES[number.unit or default] / target))
        return values


def _logged_unit(table: Table, layout: Layout) -> str | None:
    """The one unit of length in a column headed "unit", as instruments write it."""
    column = layout.header.column_named("unit", "units") if layout.header else None
    if column is None:
        return None
    cells = {row.cell(column) for row in table.rows}
    units = {"ft" if cell.upper() == "F" else unit_named(cell) for cell in cells} & set(METRES)
    if len(units) > 1:
        raise unreadable(
            f"The rows are not all in one unit, as {layout.name(column)} shows. Convert them to "
            "one, or put the unit after each number and delete that column."
        )
    return units.pop() if units else None

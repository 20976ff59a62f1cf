"""A survey's legs, added up to the points of a profile."""

import math
import re
from itertools import accumulate, pairwise

from sagline.document.ambiguity import angle_doubt
from sagline.document.unit_names import angle_unit
from sagline.document.units import METRES, as_typed
from sagline.terrain.cells import GRAD, SLOPE_UNITS, Number, read_number
from sagline.terrain.choices import FORMS, bad_row, unreadable
from sagline.terrain.columns import Columns
from sagline.terrain.headings import ZENITH, fold
from sagline.terrain.table import Row

_GRAD_WORD = re.compile(r"grad(?![a-z])", re.IGNORECASE)
_GERMAN = re.compile("neigung|steigung|gef|winkel", re.IGNORECASE)
_NOT_GERMAN = re.compile("slope|angle|pente|inclin|grade", re.IGNORECASE)
# So many legs are each longer than the last in one survey out of 120.
_TOO_MANY_GROWING = 5
_CLIFF = math.radians(60)
_ALTITUDES_AGREE = 1.0  # metres


def runs_and_rises(columns: Columns) -> tuple[list[float], list[float], str | None]:
    """How far each leg goes on the level and upward, and the unit of the slopes if it has any."""
    first, second = FORMS[columns.layout.form]
    lengths = columns.lengths(0)
    _refuse_totals(columns, lengths)
    for row, length in zip(columns.rows, lengths, strict=True):
        if length < 0:
            raise bad_row(row.number, f"a leg cannot be {as_typed(length)} long.")
    if second == "rise":
        rises = columns.lengths(1)
        columns.notes.append("Took each row as a leg that starts where the one before it ends.")
        if first == "slope_distance":
            lengths = list(map(_run, columns.rows, lengths, rises))
        return lengths, rises, None
    unit, grad = _slope_units(columns)
    slopes = columns.numbers[1]
    heading = fold(columns.layout.heading(columns.layout.columns[1]).text)
    is_zenith = bool(re.search(ZENITH, heading.partition("(")[0].strip()))
    angles = [
        _angle(row, slope, unit, grad, is_zenith=is_zenith)
        for row, slope in zip(columns.rows, slopes, strict=True)
    ]
    if is_zenith:
        columns.notes.append(f"Took the angles in {columns.name(1)} as counted from straight up.")
    elif min(map(abs, angles)) > _CLIFF:
        columns.notes.append(
            'Every leg is steeper than 60°. Head the angles "zenith" if 0 is straight up.'
        )
    if first == "slope_distance":
        lengths = [length * math.cos(angle) for length, angle in zip(lengths, angles, strict=True)]
    rises = [run * math.tan(angle) for run, angle in zip(lengths, angles, strict=True)]
    if unit == "percent" and 0 < max(abs(slope.value) for slope in slopes) < 1:
        columns.notes.append("Every slope is under 1%. If 0.4 stands for 40%, multiply by 100.")
    if heading.startswith("gef") and min(rises) >= 0:
        columns.notes.append('Positive slopes were taken as uphill, although headed "Gefälle".')
    return lengths, rises, unit


def _refuse_totals(columns: Columns, lengths: list[float]) -> None:
    if columns.choices.form or not all(a < b for a, b in pairwise(lengths)):
        return
    row = columns.rows[0].number
    if FORMS[columns.layout.form][1] == "rise":
        if len(lengths) >= (3 if lengths[0] == 0 else _TOO_MANY_GROWING):
            raise unreadable(
                f"Row {row}: each distance is longer than the last, as if all were measured from "
                "one place. Choose the form: distance and elevation if they were, or legs if not.",
                "form",
            )
    elif len(lengths) > 3 and lengths[0] == 0:
        raise unreadable(
            f"Row {row}: the distances grow from 0 as if counted from the start, but a slope goes "
            "with the length of one leg. Give each leg's own length, or choose the form if they "
            "are legs.",
            "form",
        )


def _run(row: Row, length: float, rise: float) -> float:
    if abs(rise) > length:
        raise bad_row(
            row.number,
            f"a leg {as_typed(length)} long cannot rise or fall by {as_typed(abs(rise))}.",
        )
    return math.sqrt((length - rise) * (length + rise))


def _slope_units(columns: Columns) -> tuple[str, str]:
    """The unit of slopes that state none, and what "grad" stands for in this column."""
    column, slopes = columns.layout.columns[1], columns.numbers[1]
    heading = columns.layout.heading(column)
    grad = chosen = columns.choices.slope_unit
    cells = (r.cell(column) for r, n in zip(columns.rows, slopes, strict=True) if n.unit == GRAD)
    written = _GRAD_WORD.search(heading.text if heading.unit == GRAD else next(cells, ""))
    if written and not chosen and not _NOT_GERMAN.search(heading.text):
        word = "Grad" if _GERMAN.search(heading.text) else written[0]
        grad = angle_unit(word)
        columns.notes.append(angle_doubt(word, written[0]) or "")
    stated = chosen or columns.stated_unit(1)
    unit = grad if stated == GRAD else stated
    if unit in SLOPE_UNITS and (grad or not written):
        return unit, grad or unit
    steepest = max(abs(slope.value) for slope in slopes)
    is_steep = steepest >= 100 and not re.search(ZENITH, fold(heading.text))
    if not stated and (heading.text.lower() == "grade" or is_steep):
        columns.notes.append(f"The slopes in {columns.name(1)} have no unit: took them as percent.")
        return "percent", "percent"
    cure = "Say which, or put the unit in the header."
    if written:
        cure = 'Say which: "grad" is a gon in English, and a degree in German.'
    raise unreadable(
        f"Row {columns.rows[0].number}: the slope {as_typed(slopes[0].value)} in "
        f"{columns.name(1)} may be in percent, degrees or gon. {cure}",
        "slope_unit",
    )


def _angle(row: Row, slope: Number, column_unit: str, grad: str, *, is_zenith: bool) -> float:
    unit = grad if slope.unit == GRAD else slope.unit or column_unit
    if unit == "percent" and not is_zenith:
        return math.atan(slope.value / 100)
    if unit not in ("degrees", "gon"):
        raise bad_row(row.number, f"a slope cannot be in {unit}.")
    right_angle = 90 if unit == "degrees" else 100
    # In its second face a theodolite reads the rest of the circle.
    above = abs(slope.value - 2 * right_angle) - right_angle if is_zenith else slope.value
    if abs(above) >= right_angle:
        raise bad_row(
            row.number,
            f"a slope of {as_typed(slope.value)} {unit} is vertical or beyond.",
            'Slopes count from the level, negative downhill, unless they are headed "zenith".',
        )
    return above / right_angle * math.pi / 2


def _beside_legs(columns: Columns, role: str) -> tuple[int, list[Number | None]] | None:
    """The column with this role that the form does not use, and its number for each leg."""
    header = columns.layout.header
    found = header.columns_of(role) if header else []
    unused = [column for column in found if column not in columns.layout.columns]
    if not unused:
        return None
    column = max(unused, key=lambda column: columns.layout.heading(column).rank)
    return column, [read_number(row.cell(column)) for row in columns.rows]


def on_the_map(columns: Columns, runs: list[float]) -> tuple[list[float], list[float]] | None:
    """How far east and north each point lies, if the legs have azimuths and these differ."""
    column, numbers = _beside_legs(columns, "azimuth") or (0, [])
    values = [number.value for number in numbers if number]
    if len(set(values)) < 2:
        return None
    name = columns.layout.name(column)
    if len(values) < len(runs):
        columns.notes.append(f"Some legs have no azimuth in {name}: took the line as straight.")
        return None
    unit = columns.layout.heading(column).unit or (numbers[0] and numbers[0].unit)
    if unit not in ("degrees", "gon"):
        unit = "gon" if max(values) > 360 else "degrees"
        columns.notes.append(f"Took the azimuths in {name} as {unit}.")
    angles = [value * math.tau / (400 if unit == "gon" else 360) for value in values]
    east, north = (
        list(accumulate((run * part(a) for run, a in zip(runs, angles, strict=True)), initial=0.0))
        for part in (math.sin, math.cos)
    )
    return east, north


def note_altitudes(columns: Columns, heights: list[float]) -> None:
    """Say that altitudes logged beside the legs were not used, and where they disagree most."""
    column, numbers = _beside_legs(columns, "elevation") or (0, [])
    logged = [(index, number.value) for index, number in enumerate(numbers) if number]
    if len(logged) < 2:
        return
    name, unit = columns.layout.name(column), columns.layout.heading(column).unit
    columns.notes.append(f"The profile follows the measured legs, not the altitudes in {name}.")
    metres = METRES[columns.unit or "m"]
    likely = [unit] if unit in METRES else {"m", columns.file_unit or columns.unit or "m"}

    def worst(shift: int, unit: str) -> tuple[float, int]:
        gaps = [(value * METRES[unit] / metres - heights[i + shift], i) for i, value in logged]
        return max((abs(gap - gaps[0][0]), index) for gap, index in gaps)

    # An altitude may be that of a leg's start or of its end, and a GPS may keep to metres.
    miss, index = min(worst(shift, unit) for shift in (0, 1) for unit in likely)
    if miss * metres > _ALTITUDES_AGREE:
        columns.notes.append(
            f"Row {columns.rows[index].number}: the altitudes disagree with the legs by "
            f"{columns.show(miss)} here, which is the most. GPS altitudes are often that far out; "
            "if these are better than that, check the legs."
        )

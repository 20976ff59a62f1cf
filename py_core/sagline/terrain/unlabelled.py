"""The form of a table whose columns have no known names, where its numbers leave no doubt."""

from itertools import pairwise

from sagline.document.units import as_typed
from sagline.terrain.cells import GRAD, SLOPE_UNITS, read_number
from sagline.terrain.choices import DECIMAL_MARKS, FORMS, Choices, unreadable
from sagline.terrain.plan import along_and_across, along_path, local_metres
from sagline.terrain.table import Row

# No profile is 100 km long, and national grids start beyond that.
MAP_COORDINATE = 100_000
_STRAIGHT = 0.002

Columns = tuple[int, ...]


def guess_columns(sample: list[Row], numeric: list[int], choices: Choices) -> tuple[str, Columns]:
    """The form and its columns, out of the `numeric` columns of the first rows."""
    cells = [[read_number(row.cell(column)) for column in numeric] for row in sample]
    full = [index for index, numbers in enumerate(cells) if all(numbers)]
    numbers = {c: [n for i in full if (n := cells[i][place])] for place, c in enumerate(numeric)}
    marks = {number.mark for column in numbers.values() for number in column if number.mark}
    if choices.decimal:
        marks = {DECIMAL_MARKS[choices.decimal]}
    values = {column: [number.under(marks) for number in numbers[column]] for column in numeric}
    needed = len(FORMS[choices.form]) if choices.form else 2
    if not choices.form and (sampled := _along_coordinates(numeric, values)):
        return sampled
    counters = [column for column in numeric if _counts_rows(values[column])]
    if counters and len(numeric) > needed and counters[0] in (numeric[0], numeric[-1]):
        numeric = [column for column in numeric if column != counters[0]]
    if choices.form and len(numeric) == needed:
        return choices.form, tuple(numeric)
    if not choices.form and full:
        if len(numeric) == 2:
            slopes = [c for c in numeric if any(n.unit in (*SLOPE_UNITS, GRAD) for n in numbers[c])]
            if slopes:
                return "legs", (numeric[numeric[0] == slopes[0]], slopes[0])
            if choices.slope_unit:
                return "legs", tuple(numeric)
            return "distance", _distance_first([sample[i] for i in full], numeric, values)
        # A GIS's profile that has lost its z still has three columns.
        is_map = len(numeric) == 3 and not (
            values[numeric[0]][0] == 0
            and _agree(values[numeric[0]], along_path(values[numeric[1]], values[numeric[2]]))
            and abs(values[numeric[2]][0]) > MAP_COORDINATE
        )
        for columns in (numeric, [*numeric[1:], *numeric[:1]]) if is_map else ():
            if _is_line_on_map(values[columns[0]], values[columns[1]]):
                return "map", tuple(columns)
    listed = ", ".join(str(column + 1) for column in numeric) or "none"
    raise unreadable(
        f'Row {sample[0].number} ("{sample[0].excerpt()}") and those below do not show which '
        f"columns hold the profile (columns of numbers: {listed}). Add a header such as "
        '"distance, elevation", or choose the form and the columns.',
        "columns",
    )


def _along_coordinates(
    numeric: list[int], values: dict[int, list[float]]
) -> tuple[str, Columns] | None:
    """A GIS's profile: x, y and z, with the distance along x and y before or after them."""
    columns = numeric[1:] if len(numeric) == 5 and _counts_rows(values[numeric[0]]) else numeric
    if len(columns) != 4 or len(values[columns[0]]) < 2:
        return None
    for distance, x, y, z in (columns, [columns[3], *columns[:3]]):
        stated = [value - values[distance][0] for value in values[distance]]
        in_degrees = max(map(abs, values[x])) <= 180 and max(map(abs, values[y])) <= 90
        if _agree(stated, along_path(values[x], values[y])):
            # On a map in degrees, the distance is in degrees too.
            is_degrees = in_degrees and stated[-1] < 0.1
            return ("geographic", (x, y, z)) if is_degrees else ("distance", (distance, z))
        if in_degrees and _agree(stated, along_path(*local_metres(values[x], values[y]))):
            return "distance", (distance, z)
    return None


def _agree(stated: list[float], found: list[float]) -> bool:
    misses = (abs(a - b) for a, b in zip(stated, found, strict=True))
    return found[-1] > 0 and max(misses) <= 0.02 * found[-1]


def _counts_rows(values: list[float]) -> bool:
    return len(values) > 1 and values[0] in (0, 1) and all(b == a + 1 for a, b in pairwise(values))


def _rises(values: list[float]) -> bool:
    return values == sorted(values) and values[-1] > values[0]


def _distance_first(rows: list[Row], columns: list[int], values: dict[int, list[float]]) -> Columns:
    first, second = (values[column] for column in columns)
    if abs(first[0]) > MAP_COORDINATE:
        raise unreadable(
            f"Row {rows[0].number} looks like map coordinates, but a map profile takes x, y and "
            "z. Add the missing column, or choose the form.",
            "form",
        )
    longer = second[-1] - second[0] > max(first) - min(first)
    if second[0] == 0 and _rises(second) and longer and not (first[0] == 0 and _rises(first)):
        return columns[1], columns[0]
    # A few legs may happen to grow in length, but a distance from the start grows further.
    like_legs = first[0] > 0 and first[-1] < 100 and max(map(abs, second)) < 150
    if _rises(first) and not like_legs:
        return tuple(columns)
    back = next((i for i in range(1, len(first)) if first[i] < first[i - 1]), None)
    cause = (
        f"Row {rows[back].number}: the first number goes back from {as_typed(first[back - 1])} to "
        f"{as_typed(first[back])}, so it is not a distance from the start."
        if back
        else f"Row {rows[0].number}: {as_typed(first[0])} may be a distance from the start or the "
        "length of a leg."
    )
    raise unreadable(
        f"{cause} No header says what it is. If the rows are legs, say whether their slope "
        "is in percent or in degrees; otherwise correct the row or choose the form.",
        "form",
    )


def _is_line_on_map(east: list[float], north: list[float]) -> bool:
    if min(abs(east[0]), abs(north[0])) > MAP_COORDINATE / 5:
        return True
    along, across = along_and_across(east, north)
    return len(east) >= 3 and max(map(abs, across)) < _STRAIGHT * along[-1]

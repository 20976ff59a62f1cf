"""From a table's measurements to the points of a profile."""

import math
from itertools import accumulate, pairwise
from typing import NamedTuple

from sagline.document.units import METRES, as_typed
from sagline.terrain import legs, plan
from sagline.terrain.choices import Choices, bad_row, unreadable
from sagline.terrain.columns import Columns
from sagline.terrain.layout import Layout
from sagline.terrain.measurements import Skipped, read_measurements
from sagline.terrain.table import MOST_POINTS, Row, Table, shorten, too_many_points

_GREATEST_BEND = 0.05
_CLIFF_SLOPE = 3.0
_NOTED_SHORTENING = 0.005


class Profile(NamedTuple):
    """Points from x = 0 in `unit`, and an account of how the file was read.

    `start` is the file's own distance of the first point. `unit` is None if nothing states one.
    `remarks` maps a point's index to the file's remark on it. `follows_bends` says that a track was
    too crooked to be measured along a straight line.
    """

    points: list[tuple[float, float]]
    start: float
    unit: str | None
    file_unit: str | None
    slope_unit: str | None
    remarks: dict[int, str]
    skipped: list[Skipped]
    notes: list[str]
    follows_bends: bool


def build_profile(table: Table, layout: Layout, choices: Choices) -> Profile:
    measured = read_measurements(table, layout, choices)
    if not measured.rows:
        raise unreadable("No row has numbers in these columns. Choose other columns.", "columns")
    columns = Columns(table, measured, layout, choices)
    builder = _Builder(table, columns, measured.skipped)
    is_legs = layout.form.endswith("legs")
    xs, ys = builder.legs() if is_legs else builder.points()
    columns.account_for_units()
    rows = [measured.rows[0], *measured.rows] if is_legs else measured.rows
    kept = builder.in_order(xs, ys, rows)
    if xs[kept[-1]] == xs[kept[0]]:
        raise bad_row(rows[0].number, "this is the only distance.", "A profile takes two or more.")
    if len(kept) > MOST_POINTS:
        raise too_many_points()
    if choices.reverse:
        kept.reverse()
    points = [(abs(xs[index] - xs[kept[0]]), ys[index] + 0.0) for index in kept]
    builder.note_cliff(points, [rows[index] for index in kept])
    remarks = _remarks(table, layout, rows)
    return Profile(
        points,
        min(xs),
        columns.unit,
        columns.file_unit,
        builder.slope_unit,
        {place: remarks[index] for place, index in enumerate(kept) if index in remarks},
        sorted(builder.skipped, key=lambda skip: skip.row.number),
        columns.notes,
        builder.follows_bends,
    )


class _Builder:
    """The steps of one reading, which add to its notes."""

    def __init__(self, table: Table, columns: Columns, skipped: list[Skipped]) -> None:
        self.columns, self.is_track = columns, table.is_track
        self.rows, self.numbers, self.notes = columns.rows, columns.numbers, columns.notes
        self.skipped = list(skipped)
        self.slope_unit: str | None = None
        self.follows_bends = False

    def legs(self) -> tuple[list[float], list[float]]:
        runs, rises, self.slope_unit = legs.runs_and_rises(self.columns)
        xs, ys = (list(accumulate(steps, initial=0.0)) for steps in (runs, rises))
        has_rises = self.slope_unit is None
        if has_rises:
            legs.note_altitudes(self.columns, ys)
        if self.columns.choices.follow_bends or not (mapped := legs.on_the_map(self.columns, runs)):
            return xs, ys
        if has_rises:
            return self._distances(*mapped, [self.rows[0], *self.rows]), ys
        # A hand compass is too rough to move the points by, but it does show a real bend.
        shortening = xs[-1] - math.hypot(mapped[0][-1], mapped[1][-1])
        if shortening > _NOTED_SHORTENING * xs[-1]:
            self.notes.append(
                "The legs were laid end to end, but by their azimuths they bend: a straight line "
                f"between the ends is {self.columns.show(shortening)} shorter."
            )
        return xs, ys

    def points(self) -> tuple[list[float], list[float]]:
        form = self.columns.layout.form
        heights = self.columns.lengths(len(self.numbers) - 1)
        if form == "distance":
            return self.columns.lengths(0), heights
        east, north = self._geographic() if form == "geographic" else self._map(heights)
        return self._distances(east, north, self.rows), heights

    def _distances(self, east: list[float], north: list[float], rows: list[Row]) -> list[float]:
        if self.columns.choices.follow_bends:
            return plan.along_path(east, north)
        along, across = plan.along_and_across(east, north)
        index = max(range(len(across)), key=lambda index: abs(across[index]))
        beside = (
            f"Row {rows[index].number}: the point lies {self.columns.show(abs(across[index]))} "
            "beside the straight line from the first to the last."
        )
        is_bent = abs(across[index]) > _GREATEST_BEND * along[-1]
        if self.is_track and (is_bent or not along[-1] or along != sorted(along)):
            self.follows_bends = True
            path = plan.along_path(east, north)
            self.notes.append(
                f"The track is not straight: it is {self.columns.show(path[-1])} long, and its "
                f"ends are {self.columns.show(along[-1])} apart. Distances were measured along it, "
                "so this is not the ground under a straight line. Choose the first and the "
                "last row of a straight part."
            )
            return path
        if is_bent:
            raise unreadable(
                f"{beside} A line runs straight. Correct the row, or choose to follow the bends.",
                "follow_bends",
            )
        if abs(across[index]) > 1e-3 * along[-1]:
            self.notes.append(f"{beside} Distances are measured along that line.")
        return along

    def _map(self, heights: list[float]) -> tuple[list[float], list[float]]:
        east, north = ([number.value for number in self.numbers[place]] for place in (0, 1))
        extent = math.hypot(east[-1] - east[0], north[-1] - north[0])
        if extent < 0.1 < max(heights) - min(heights) and max(map(abs, east + north)) <= 180:
            raise unreadable(
                f"Row {self.rows[0].number}: the coordinates look like degrees. Name the columns "
                '"longitude" and "latitude", or choose that form and its columns.',
                "form",
            )
        return self.columns.lengths(0), self.columns.lengths(1)

    def _geographic(self) -> tuple[list[float], list[float]]:
        for row, east, north in zip(self.rows, self.numbers[0], self.numbers[1], strict=True):
            if abs(east.value) > 360 or abs(north.value) > 90:
                raise bad_row(row.number, "this is not a longitude and a latitude in degrees.")
        longitude, latitude = ([number.value for number in self.numbers[p]] for p in (0, 1))
        scale = METRES[self.columns.unit or "m"]
        eastings, northings = plan.local_metres(longitude, latitude)
        return [e / scale for e in eastings], [n / scale for n in northings]

    def in_order(self, xs: list[float], ys: list[float], rows: list[Row]) -> list[int]:
        """The indices of the points by growing distance, without repeats."""
        backward = sum((b > a) - (b < a) for a, b in pairwise(xs)) < 0
        kept = [0]
        for index in range(1, len(xs)):
            before = kept[-1]
            step = xs[before] - xs[index] if backward else xs[index] - xs[before]
            if step == 0 and ys[index] == ys[before]:
                self.skipped.append(Skipped(rows[index], "the same point again"))
            elif step >= 0:
                kept.append(index)
            else:
                raise bad_row(
                    rows[index].number,
                    f"the distance turns back from {as_typed(xs[before])} in row "
                    f"{rows[before].number} to {as_typed(xs[index])}.",
                    "Points must be in order along the line: correct or skip one of the two.",
                )
        if backward:
            self.notes.append("The distances fall down the file, so it was read from the bottom.")
        return kept[::-1] if backward else kept

    def note_cliff(self, points: list[tuple[float, float]], rows: list[Row]) -> None:
        slopes = [abs(b[1] - a[1]) / ((b[0] - a[0]) or 1e-9) for a, b in pairwise(points)]
        steepest = max(slopes)
        if steepest > _CLIFF_SLOPE:
            row = rows[slopes.index(steepest) + 1].number
            found = (
                f"Row {row}: the ground up to here is vertical."
                if steepest > 1e3
                else f"Row {row}: the ground up to here slopes at {round(100 * steepest):,}%."
            )
            self.notes.append(f"{found} Check it, unless it is a cliff.")


def _remarks(table: Table, layout: Layout, rows: list[Row]) -> dict[int, str]:
    """Each remark, at the last point on or above its row. `rows` has the row of each point."""
    header = layout.header
    roles = [heading.role for heading in header.headings] if header else []
    if not header or "remark" not in roles:
        return {}
    column = roles.index("remark")
    remarks: dict[int, str] = {}
    index = 0
    for row in table.rows[header.last + 1 :]:
        while index + 1 < len(rows) and rows[index + 1].number <= row.number:
            index += 1
        on_point = row.number == rows[index].number or layout.form.endswith("legs")
        if row.cell(column) and on_point:
            remarks.setdefault(index, shorten(row.cell(column)))
    return remarks

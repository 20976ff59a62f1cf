"""Workbooks, written by openpyxl, which shares no code with the reader."""

import datetime
import io
import zipfile

import openpyxl
import pytest

from sagline.errors import SaglineError
from sagline.terrain import Choices, read_profile

HILL = [["distance", "elevation"], [0, 812.125], [40, 803.375]]
POINTS = [(0, 812.125), (40, 803.375)]
SHEET = "xl/worksheets/sheet1.xml"


def workbook(change=lambda _sheet: None, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    change(sheet)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def rewritten(data, part, change):
    file = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(data)) as old,
        zipfile.ZipFile(file, "w", 8, compresslevel=1) as new,
    ):
        for name in old.namelist():
            new.writestr(name, change(old.read(name)) if name == part else old.read(name))
    return file.getvalue()


def test_stored_numbers_are_never_taken_for_thousands():
    assert read_profile(workbook(Line=HILL)).points == POINTS


def test_shared_strings_in_several_runs_as_excel_writes_them():
    strings = (
        "<sst><si><r><t>Hö</t></r><r><t>he</t></r><rPh><t>x</t></rPh></si><si><t>Weg</t></si></sst>"
    )
    sheet = (
        '<worksheet><row><c t="s"><v>0</v></c><c t="s"><v>1</v></c></row>'
        "<row><c><v>812.125</v></c><c><v>0</v></c></row>"
        "<row><c><f>A2-8.75</f><v>803.375</v></c><c><v>40</v></c></row></worksheet>"
    )
    link = (
        b'<Relationship Id="s" Type="x/sharedStrings" Target="sharedStrings.xml"/></Relationships>'
    )
    data = rewritten(workbook(Line=HILL), SHEET, lambda _xml: sheet.encode())
    data = rewritten(
        data, "xl/_rels/workbook.xml.rels", lambda xml: xml.replace(b"</Relationships>", link)
    )
    file = io.BytesIO(data)
    with zipfile.ZipFile(file, "a") as archive:
        if "xl/sharedStrings.xml" not in archive.namelist():
            archive.writestr("xl/sharedStrings.xml", "")
    profile = read_profile(rewritten(file.getvalue(), "xl/sharedStrings.xml", lambda _: strings))
    assert (profile.points, profile.notes) == (POINTS, [])


def test_the_sheet_with_the_profile_is_found():
    data = workbook(
        Notes=[["Surveyed in rain"], [3, 4]], Line=[[], *([None, *row] for row in HILL)]
    )
    assert read_profile(data).points == POINTS


def test_two_profiles_need_a_choice():
    data = workbook(North=HILL, South=[HILL[0], [0, 5], [9, 6]])
    with pytest.raises(SaglineError, match='"North", "South"'):
        read_profile(data)
    assert read_profile(data, Choices(sheet="South")).points == [(0, 5), (9, 6)]


@pytest.mark.parametrize(("stored", "shown"), [(-0.75, "0%"), (-0.75, "0.0 %"), (-75, '0" %"')])
def test_a_slope_is_what_its_cell_shows(stored, shown):
    def format_cell(sheet):
        sheet["B2"].number_format = shown

    data = workbook(format_cell, Line=[["slope distance", "slope (%)"], [50, stored]])
    assert read_profile(data).points[1] == pytest.approx((40, -30))


@pytest.mark.parametrize(
    ("cell", "words"),
    [(datetime.date(2026, 5, 12), "a date"), ("=B3-5", "a formula"), (True, "TRUE")],
)
def test_cells_that_only_look_like_numbers(cell, words):
    with pytest.raises(SaglineError, match=f"Row 4: .*{words}"):
        read_profile(workbook(Line=[*HILL, [90, cell]]))


def test_a_workbook_that_unpacks_to_too_much():
    data = rewritten(workbook(Line=HILL), SHEET, lambda xml: xml + b" " * 100_000_000)
    with pytest.raises(SaglineError) as caught:
        read_profile(data)
    assert caught.value.code == "too_large"


@pytest.mark.parametrize(
    "change", [lambda xml: xml[:-40], lambda xml: b'<!DOCTYPE w [<!ENTITY a "b">]>' + xml]
)
def test_damaged_xml(change):
    with pytest.raises(SaglineError, match="damaged"):
        read_profile(rewritten(workbook(Line=HILL), SHEET, change))

"""Workbooks, written by openpyxl, which shares no code with the reader."""

import datetime
import io
import re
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
    assert profile.points == POINTS
    assert not any("No heading" in note for note in profile.notes)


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


def formatted(code, column="B"):
    def change(sheet):
        for cell in sheet[column][1:]:
            cell.number_format = code

    return change


@pytest.mark.parametrize(
    ("code", "metres"),
    [
        ('0.0" ft"', 0.3048),
        ("0.0\\ \\f\\t", 0.3048),
        ("0.0\\'", 0.3048),
        ("0 ft", 0.3048),
        ('#,##0.0 "feet MSL";[Red]-#,##0.0 "feet MSL"', 0.3048),
        ("0.00\\ [$ft-409]", 0.3048),
        ('General" yd"', 0.9144),
        ('0" in"', 0.0254),
        ('0.0" m ü. M."', 1),
        ('0.000," km"', 1),
        ('"approx. "0.0_);(0.0)', 1),
    ],
)
def test_a_unit_of_length_in_the_cells_format(code, metres):
    data = workbook(formatted(code), Line=[["distance (m)", "elevation"], [0, 1250], [900, 1125]])
    assert read_profile(data).points[1] == pytest.approx((900, 1125 * metres))


@pytest.mark.parametrize(("code", "slope"), [('0"°"', -30), ("0°", -30), ('0" gon"', -100 / 3)])
def test_a_unit_of_slope_in_the_cells_format(code, slope):
    data = workbook(formatted(code), Line=[["slope distance", "Grade"], [20, slope]])
    assert read_profile(data).points[1] == pytest.approx((300**0.5, -10))


def test_a_number_stored_as_text_has_the_unit_of_its_format():
    data = workbook(formatted('0"°"'), Line=[["slope distance", "Grade"], [20, "\u221230"]])
    assert read_profile(data).points[1] == pytest.approx((300**0.5, -10))


def test_a_format_that_contradicts_its_heading_or_is_unknown_is_not_passed_over():
    rows = [["distance (m)", "elevation (m)"], [0, 100], [90, 80]]
    assert "unlike" in read_profile(workbook(formatted('0" ft"'), Line=rows)).notes[0]
    with pytest.raises(SaglineError, match="100 chains"):
        read_profile(workbook(formatted('0" chains"'), Line=rows))


def with_results(rows, result):
    """As a program that cannot calculate saves formulas."""
    stored = f"<v>{result}</v>".encode()
    return rewritten(workbook(Line=rows), SHEET, lambda xml: re.sub(b"<v ?/>|<v></v>", stored, xml))


@pytest.mark.parametrize(
    "rows",
    [
        [HILL[0], [0, "=1+800"], [40, "=2+800"]],
        [HILL[0], ["=0", "=1+800"], ["=40", "=2+800"]],
        [HILL[0], [0, 800], [40, "=B2-5"]],
        [["distance", "elevation", "GPS height"], [0, "=C2-48", 860], [40, "=C3-48", 851]],
        [[0, "=C1-48", 860], [40, "=C2-48", 851]],
    ],
)
def test_formulas_that_were_never_calculated(rows):
    with pytest.raises(SaglineError, match="never calculated"):
        read_profile(with_results(rows, 0))


def test_uncalculated_formulas_beside_the_legs_do_no_harm():
    rows = [["slope distance", "slope %", "distance", "elevation"], [50, -75, "=A2", "=B2"]]
    assert read_profile(with_results(rows, 0)).points[1] == pytest.approx((40, -30))


def test_results_that_await_a_recalculation_are_read_with_a_note():
    profile = read_profile(with_results([HILL[0], [0, 800], [40, "=B2-5"]], 795))
    assert profile.points[1] == (40, 795)
    assert "out of date" in profile.notes[0]


def test_escaped_characters_in_a_heading():
    rows = [["Horizontal_x000D_\ndistance_x0020_(m)", "Slope_x000A_(%)"], [40, -75]]
    assert read_profile(workbook(Line=rows)).points[1] == pytest.approx((40, -30))


@pytest.mark.parametrize(
    "gone", ["styles", "theme", "docProps", "Content_Types", "rels", "xl/workbook.xml", "sheet2"]
)
def test_optional_parts_may_be_missing(gone):
    file = io.BytesIO()
    whole = io.BytesIO(workbook(Line=HILL, Empty=[]))
    with zipfile.ZipFile(whole) as old, zipfile.ZipFile(file, "w") as new:
        for name in old.namelist():
            if gone not in name:
                new.writestr(name.replace("sheet1", "Sheet1"), old.read(name))
    assert read_profile(file.getvalue()).points == POINTS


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

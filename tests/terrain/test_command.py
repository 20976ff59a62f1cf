"""`sagline profile`, and the page's preview of the same reading."""

from sagline.cli import main
from sagline.page import dispatch

SURVEY = "Line 7\nslope distance (m);slope\n50;-75\n12;0\n"


def test_rows_go_to_standard_output_and_the_account_beside_them(tmp_path, capsys):
    file = tmp_path / "line.csv"
    file.write_text(SURVEY)
    assert main(["profile", str(file), "--slope-unit", "percent"]) == 0
    printed = capsys.readouterr()
    assert printed.out == "0,0\n40,-30\n52,-30\n"
    assert "Skipped row 1: above the header." in printed.err


def test_a_doubt_names_the_option_that_settles_it(tmp_path, capsys):
    file = tmp_path / "line.csv"
    file.write_text(SURVEY)
    assert main(["profile", str(file)]) != 0
    printed = capsys.readouterr()
    assert printed.out == ""
    assert "Row 3" in printed.err
    assert "--slope-unit" in printed.err


def test_a_missing_file(tmp_path, capsys):
    assert main(["profile", str(tmp_path / "none.csv")]) != 0
    assert "Cannot read" in capsys.readouterr().err


def test_the_preview_shows_the_rows_even_when_it_cannot_read_them():
    reply = dispatch("terrain.read", {"text": "distance,elevation\n0,100\n30,?\n60,80"})
    assert reply["profile"] is None
    assert reply["layout"] == {"form": "distance", "columns": [1, 2]}
    assert [row["status"] for row in reply["rows"]] == ["header", None, "fault", None]


def test_the_preview_is_in_the_units_of_the_document():
    params = {"text": "x (m),y (m)\n0,0\n304.8,30.48", "units": {"length": "ft"}}
    assert dispatch("terrain.read", params)["profile"]["points"] == [[0, 0], [1000, 100]]

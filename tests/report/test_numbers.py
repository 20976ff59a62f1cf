"""One rule writes every number. The page has its own copy, which is held to Python's here."""

import json
import random
import re
import subprocess
from pathlib import Path

import pytest

import sagline
from sagline.document.units import show_number, tape_length
from sagline.page import dispatch
from sagline.report.numbers import NOISE, rounded_down

MODULE = (Path(__file__).parents[2] / "web/src/ui/numbers.js").as_uri()


def in_the_page(expression, rows):
    script = (
        f'import * as n from "{MODULE}"; import {{ readFileSync }} from "node:fs";'
        f"console.log(JSON.stringify(JSON.parse(readFileSync(0)).map(([a, b]) => {expression})));"
    )
    command = ["node", "--input-type=module", "-e", script]
    done = subprocess.run(
        command, input=json.dumps(rows), capture_output=True, text=True, check=True
    )
    return json.loads(done.stdout)


@pytest.mark.parametrize(
    ("value", "digits", "text"),
    [
        (12.0, 5, "12"),
        (754.4, 5, "754.4"),
        (123456.7, 3, "123457"),
        (0.125, 2, "0.13"),
        (-1234.5, 4, "-1235"),
        (99.996, 4, "100"),
        (0.00012345678, 3, "0.000123"),
        (1.89e-5, 5, "1.89e-5"),
        (2.5e12, 5, "2.5e12"),
    ],
)
def test_the_rule(value, digits, text):
    assert show_number(value, digits) == text


def test_no_message_has_a_number_format_of_its_own():
    allowed = {
        "document/units.py": "the rule itself",
        "document/conversion.py": "counts the digits that were typed",
        "document/catalogue/wire.py": "music wire is named by three decimals",
        "report/csv.py": "a file for programs",
        "report/working/newton.py": "writes the rule's digits without an exponent",
        "terrain/cells.py": "hands a stored number to the reader of text",
        "terrain/command.py": "a file for programs",
    }
    own_format = re.compile(r"\{[^{}]*:[^{} ]*(\{[^{}]*\})?[efg%]\}")
    root = Path(sagline.__file__).parent
    found = {
        path.relative_to(root).as_posix()
        for path in root.rglob("*.py")
        if own_format.search(path.read_text("utf-8"))
    }
    assert found == set(allowed)


def test_the_page_has_no_second_number_format():
    """Rounding that goes straight back into a number is no format, and nor is a count."""
    root, calls = Path(__file__).parents[2] / "web/src", "toFixed|toPrecision|toExponential"
    own_format = re.compile(rf"^(?!.*Number\().*\.({calls})\(|NumberFormat|Digits: \d", re.M)
    found = {p.name for p in root.rglob("*.js*") if own_format.search(p.read_text("utf-8"))}
    assert found == {"numbers.js"}


def test_the_page_writes_numbers_as_python_does():
    chance = random.Random(1)
    values = [chance.choice([-1, 1]) * 10 ** chance.uniform(-9, 15) for _ in range(2000)]
    values += [n / 16 for n in range(-40, 400)] + [n + 0.5 for n in range(1000, 1010)]
    values += [10.0**n * near for n in range(-6, 14) for near in (1, 1 - 1e-7, 1 + 1e-7)]
    rows = [(value, digits) for value in values for digits in (1, 3, 4, 5, 8, 12)]
    written = in_the_page("[n.showNumber(a, b), n.showNumber(n.roundedDown(a, b), b)]", rows)
    assert written == [[show_number(*row), show_number(rounded_down(*row), row[1])] for row in rows]
    assert in_the_page("n.NOISE", [(0, 0)]) == [NOISE]


def test_a_crew_reads_lengths_as_a_tape_shows_them():
    tape = {
        (12.0004, "m"): "12 m",
        (9.0627, "m"): "9.06 m",
        (0.0218, "m"): "0.0218 m",
        (9.0627, "ft"): "9 ft 1 in",
        (11.98, "ft"): "12 ft",
        (-20.5, "ft"): "-20 ft 6 in",
        (0.25, "ft"): "3 in",
        (0, "ft"): "0 ft",
    }
    assert in_the_page("n.tapeLength(a, b)", list(tape)) == list(tape.values())
    chance = random.Random(2)
    values = [chance.choice([-1, 1]) * 10 ** chance.uniform(-3, 4) for _ in range(300)]
    pairs = [*tape, *((v, unit) for v in (*values, 1.125, 2.625) for unit in ("m", "ft", "in"))]
    assert in_the_page("n.tapeLength(a, b)", pairs) == [tape_length(*pair) for pair in pairs]


@pytest.mark.parametrize(
    ("most", "words", "cells"),
    [
        (8.5, "of 8 ft 6 in is broken, with 9 ft 1 in.", ["at most 8 ft 6 in", "9 ft 1 in"]),
        (9.06, "of 9.06 ft is broken, with 9.063 ft.", ["at most 9.06 ft", "9.063 ft"]),
    ],
)
def test_a_crews_sentences_read_as_a_tape_unless_that_hides_a_miss(most, words, cells):
    document = {
        "units": {"length": "ft", "force": "lb"},
        "span": 300,
        "cable": {"weight": 1},
        "given": {"sag": 9.0627},
        "states": [{"limits": {"sag": most}}],
    }
    said = dispatch("report.for_crew", {"document": document})
    assert said["verdict"]["headline"].endswith(words)
    assert said["warnings"][-1]["message"].endswith(words)
    table = dispatch("report.checks", {"document": document, "digits": 4, "for_crew": True})
    assert table["rows"][0][1:3] == cells
    assert "9.063 ft" in dispatch("solve", {"document": document})["warnings"][-1]["message"]

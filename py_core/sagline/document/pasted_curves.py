"""Stress-strain curves from text that was copied out of a data sheet or another program.

Words say what the numbers after them are. Without any, rows of coefficients are taken in the order
of the conductor makers' charts: shell initial, shell creep, core initial, core creep.
"""

import re
import unicodedata

from sagline.document.containers import Values
from sagline.document.faults import quote
from sagline.document.units import as_typed, show_number, to_digits
from sagline.errors import SaglineError

_LONGEST = 20_000
_TERMS = 5
_PARTS = {"core": r"core|steel", "shell": r"shell|outer|alumin\w*"}
# The first that matches a row counts.
_KEYS = {
    "compression_modulus": r"compress",
    "creep_limit": r"creep.*limit|limit.*creep",
    "initial_limit": r"limit",
    "modulus": r"modulus|elastic",
    "expansion": r"expansion|thermal",
    "temperature": r"temp",
    "creep": r"creep",
    "initial": r"initial|strain",
}
_CURVES = ("initial", "creep")
_CHART_ORDER = [(part, key) for part in ("shell", "core") for key in _CURVES]
# Units in brackets, as in (psi/100), and the names of coefficients, hold digits that are no values.
_LABELS = re.compile(r"\([^)]*[a-z][^)]*\)|/ ?100\b|\b[a-z]_?[0-4]\b|\bmm2\b|\b10[ -]?y\w*")
_NUMBER = re.compile(r"[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?")
_COMMA_IN_NUMBER = re.compile(r"\d,\d")
# A minus written as brackets or behind its number, and a spreadsheet's error.
_ODD_NUMBER = re.compile(r"\([\d.e+-]+\)|[\d.]-|#[a-z]")
_MINUS = str.maketrans("\u2212\u2013", "--")
#: No conductor's metal expands so much, so such a figure is in percent.
_MOST_EXPANSION = 1e-4


def _refusal(message: str) -> SaglineError:
    return SaglineError("invalid_input", "text", message)


def pasted_curves(text: str, stress_unit: str, degree: str) -> Values:
    """The `curves` of a cable, perhaps unfinished, and `notes` on what was taken for granted."""
    if len(text) > _LONGEST:
        raise _refusal("The text is too long for a set of curves. Paste only their coefficients.")
    parts: dict[str, Values] = {}
    notes: list[str] = []
    part = key = ""
    temperature, unnamed = None, list(_CHART_ORDER)
    for row in text.splitlines():
        words, numbers = _read_row(row)
        part = next((name for name, p in _PARTS.items() if re.search(p, words)), part)
        key = next((name for name, p in _KEYS.items() if re.search(p, words)), key)
        if not numbers:
            continue
        if key == "temperature" and len(numbers) == 1:
            temperature, key = numbers[0], ""
        elif key:
            if _take(parts.setdefault(part or "shell", {}), key, numbers, row):
                key = ""
        elif len(numbers) == _TERMS and unnamed and not part:
            name, curve = unnamed.pop(0)
            _take(parts.setdefault(name, {}), curve, numbers, row)
            notes.append(f"A row without words is taken as the {name}'s {curve} curve.")
        else:
            raise _refusal(
                f"It is not clear what {quote(row.strip())} is. Start the row with words such as "
                '"core initial", "shell creep", "core modulus" or "shell expansion".'
            )
    # A conductor of one metal is listed with a core of zeros.
    kept = {name: each for name, each in parts.items() if any(each.get("initial", ()))}
    if not kept:
        raise _refusal("No initial curve was found. Paste its five coefficients, constant first.")
    for name, each in kept.items():
        if any(len(each[curve]) < _TERMS for curve in _CURVES if curve in each):
            raise _refusal(f"A curve of the {name} has fewer than five coefficients. Add zeros.")
        notes += _to_plain_strain(name, each, degree)
    if temperature is None:
        notes.append("The curves' temperature is not given, and is taken as 70 °F (21 °C).")
    curves = {
        "stress_unit": stress_unit,
        "temperature": "70 °F" if temperature is None else f"{as_typed(temperature)} {degree}",
        "parts": [{"name": name, **each} for name, each in kept.items()],
    }
    return {"curves": curves, "notes": notes}


def _read_row(row: str) -> tuple[str, list[float]]:
    plain = unicodedata.normalize("NFKC", row).lower().translate(_MINUS)
    powers = re.findall(r"\b[a-z]_?([0-4])\b", plain)
    if powers != sorted(powers):
        raise _refusal("The coefficients are not in order. Put the constant term first.")
    words = _LABELS.sub(" ", plain)
    if _ODD_NUMBER.search(words):
        raise _refusal(
            f"{quote(row.strip())} has something other than plain numbers. Write a negative one "
            "with a minus before it."
        )
    cells = re.split(r"[\s;]+", words.strip())
    has_spaces = sum(bool(_NUMBER.search(cell)) for cell in cells) > 1
    # In a row that commas alone divide, they are separators. Elsewhere nobody can tell.
    if _COMMA_IN_NUMBER.search(words) and (has_spaces or words.count(",") < _TERMS - 1):
        raise _refusal(
            f"A comma in {quote(row.strip())} may mark thousands or decimals. Write the numbers "
            "with a decimal point, and without separators."
        )
    return words, [float(number) for number in _NUMBER.findall(words)]


def _take(part: Values, key: str, numbers: list[float], row: str) -> bool:
    """Whether the key has all its numbers. A curve's may come one to a row."""
    wanted = _TERMS if key in _CURVES else 1
    before = part.get(key, []) if key in _CURVES else [0.0] * (key in part)
    if len(before) + len(numbers) > wanted or len(numbers) not in (1, wanted):
        raise _refusal(
            f"{quote(row.strip())} has too many or too few numbers, or repeats a row. A curve has "
            "five coefficients, and every other row one number. Name each part: core or shell."
        )
    part[key] = before + numbers if key in _CURVES else numbers[0]
    return len(before) + len(numbers) == wanted


def _to_plain_strain(name: str, part: Values, degree: str) -> list[str]:
    """Charts give the moduli and the expansion for strain in percent, as the curves are."""
    notes = []
    slope = part["initial"][1]
    if 0 < part.get("modulus", 0.0) < 10 * slope:
        for key in ("modulus", "compression_modulus"):
            if key in part:
                part[key] = to_digits(100 * part[key], 12)
        notes.append(
            f"The {name}'s modulus is taken as per percent, and so as "
            f"{show_number(part['modulus'], 9)} per unit strain."
        )
    if "expansion" in part:
        if part["expansion"] > _MOST_EXPANSION:
            part["expansion"] /= 100
            notes.append(f"The {name}'s thermal expansion is taken as in percent.")
        part["expansion"] = f"{show_number(part['expansion'], 6)} /{degree}"
    if not part.keys() >= {"modulus", "expansion"}:
        notes.append(f"The {name} still needs its final modulus and its thermal expansion.")
    return notes

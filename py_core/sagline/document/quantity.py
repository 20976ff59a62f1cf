"""A typed quantity, "5.38 lb/ft" or "5' 6\\"", as a number in a document's units."""

import re
from functools import lru_cache
from math import atan, degrees

from sagline.document.faults import UnreadableError, quote
from sagline.document.numerals import after_doubtful_comma, split_sign, split_unsigned, tidy
from sagline.document.unit_names import angle_unit, is_us_unit, join_words, unit_size, unit_symbol
from sagline.document.units import (
    ANGLE,
    FORCE,
    FORCE_PER_LENGTH,
    LENGTH,
    METRES,
    SCALES,
    TEMPERATURE,
    Dimension,
    Units,
    to_digits,
)

BARE_DEGREES = ("°", "deg", "deg.", "degs", "degree", "degrees", "grad")
# After a mark for feet, three digits and no mark for inches are a group of thousands: 1'250.
_FEET_AND_INCHES = re.compile(
    r"""([0-9]+)(?!'[0-9]{3}(?![0-9]* ?"))"""
    r""" ?(?:'|ft\.?|feet|foot)[ -]*([0-9][0-9.,/ -]*?) ?(?:"|in\.?|inch|inches)?""",
    re.IGNORECASE,
)
# Catalogues' 10, 100 and 1,000 are part of the unit's name.
_PER_LENGTH = re.compile(
    r"([^0-9/]+?) ?(?:/|\bper\b|\bfor\b) ?(?!(?:1[ ,']000|10{1,3}) ?[^0-9.,/ '])([0-9.].*)",
    re.IGNORECASE,
)
_MINUTES_AND_SECONDS = re.compile(r"""° ?([0-5]?[0-9]) ?'(?: ?([0-5]?[0-9](?:\.[0-9]+)?) ?")?""")


# The page sends the same text again with every edit.
@lru_cache(maxsize=4096)
def quantity_value(text: str, dimension: Dimension, units: Units) -> float:
    number, unit = split_quantity(text, dimension)
    if not unit:
        return number
    if dimension is ANGLE:
        return _angle(number, unit, text)
    if dimension is TEMPERATURE:
        return _temperature(number, unit, units)
    if dimension is FORCE_PER_LENGTH:
        weight = _per_stated_length(number, unit, units)
        if weight is not None:
            return weight
    ratio = unit_size(unit, dimension) / units.size(dimension)
    # Rounding sheds the conversion's last bits, so that 480 in is 40 ft exactly.
    return number if abs(ratio - 1) < 1e-15 else to_digits(number * ratio, 15)


@lru_cache(maxsize=4096)
def has_unit(text: str, dimension: Dimension) -> bool:
    """Whether text that has been read is more than a plain number."""
    try:
        return bool(split_quantity(text, dimension)[1])
    except UnreadableError:  # such as "L/50"
        return True


def _per_stated_length(number: float, unit: str, units: Units) -> float | None:
    """The weight of a whole piece, as in "6 lb/25 ft" or "4.2 kg per 60 m"."""
    if not (parts := _PER_LENGTH.fullmatch(unit)) or not has_unit(parts[2], LENGTH):
        return None
    if not (length := quantity_value(parts[2], LENGTH, units)):
        raise UnreadableError(f"{quote(unit)} divides by 0. Write it like 6 lb/25 ft.")
    return to_digits(number * unit_size(parts[1], FORCE) / units.size(FORCE) / length, 15)


def split_quantity(text: str, dimension: Dimension) -> tuple[float, str]:
    """The number and its unit, which is empty when it is left to the document."""
    sign, body = split_sign(tidy(text))
    if (after := after_doubtful_comma(body)) and is_us_unit(after, dimension):
        body = body.replace(",", "", 1)
    if dimension is LENGTH and (both := _FEET_AND_INCHES.fullmatch(body)):
        inches, rest = split_unsigned(both[2], text)
        if rest or inches >= 12:
            raise UnreadableError(
                f"The inches in {quote(text)} must be one number under 12. "
                "Write it like 5 ft 6 1/2 in."
            )
        return sign * (int(both[1]) + inches * METRES["in"] / METRES["ft"]), "ft"
    number, unit = split_unsigned(body, text)
    if unit[:1] == "-" and unit[1:2].isalpha():  # as an adjective: a 7/16-in strand
        unit = unit[1:]
    if unit and unit[0] in "0123456789.,+-*:^" and not re.match("1 ?/ ?[^0-9 ]", unit):
        raise UnreadableError(
            f"{quote(text)} is not one number. Enter a single value such as 12.5 or 1 1/4."
        )
    return sign * number, unit


def _angle(number: float, unit: str, text: str) -> float:
    name = angle_unit(unit)
    if name == "degrees":
        return number
    if name == "percent":
        return degrees(atan(number / 100))
    if name == "rad":
        return degrees(number)
    if name == "gon":
        return number * 0.9
    if parts := _MINUTES_AND_SECONDS.fullmatch(unit):
        sign, _ = split_sign(tidy(text))
        return number + sign * (int(parts[1]) / 60 + float(parts[2] or 0) / 3600)
    raise UnreadableError(
        f"{quote(unit)} is not a unit for an angle. Use degrees, rad, or % for a slope."
    )


def _temperature(number: float, unit: str, units: Units) -> float:
    is_bare = unit.lower() in BARE_DEGREES
    scale = units.temperature if is_bare else unit_symbol(join_words(unit).rstrip("."))
    if scale is None or scale not in SCALES:
        raise UnreadableError(f"{quote(unit)} is not a unit for a temperature. Use C, F or K.")
    if scale == units.temperature:
        return number
    kelvins = Units(temperature=scale).to_si(number, TEMPERATURE)
    return round(units.from_si(kelvins, TEMPERATURE), 11)

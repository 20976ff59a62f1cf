"""A document in other units: the same problem, in tidy digits that survive the way back."""

from contextlib import suppress
from functools import cache
from math import hypot, log10
from typing import Any

from sagline.document.containers import Group, Values
from sagline.document.course import range_fields
from sagline.document.faults import UnreadableError
from sagline.document.fields import LARGEST, SMALLEST, Change, Quantity, parse_quantity
from sagline.document.paths import value_at, with_value
from sagline.document.quantities import quantities_in
from sagline.document.quantity import BARE_DEGREES, split_quantity
from sagline.document.reader import check_version, read_units
from sagline.document.units import DIMENSIONS, LENGTH, TEMPERATURE, Dimension, Units, to_digits
from sagline.errors import SaglineError

USUAL_DIGITS = 7
MOST_DIGITS = 15
_LONG_LIST = 5_000


def convert_document(data: object, schema: Group, wanted: Values) -> Values:
    """A copy in the `wanted` units. What is not a plain number is kept as it was typed."""
    document = dict(check_version(data))
    old = read_units(document.get("units"))
    new = read_units({**old.to_dict(), **wanted})
    length_digits = _digits_for_lengths(document, schema, old)
    fixed_lengths = _lengths_with_own_unit(document, schema, old, new)

    ratios = {
        dimension: old.size(dimension) / new.size(dimension)
        for dimension in DIMENSIONS.values()
        if old.label(dimension) != new.label(dimension)
    }

    @cache  # Terrain repeats its heights.
    def convert_number(number: float, dimension: Dimension) -> float:
        if dimension is TEMPERATURE:
            return _temperature(number, old, new)
        if dimension is not LENGTH:
            return rescale(number, ratios[dimension], USUAL_DIGITS)
        return fixed_lengths.get(number) or rescale(number, ratios[LENGTH], length_digits)

    def convert(value: Any, field: Quantity) -> Any:
        number = _plain_number(value, field) if field.dimension in ratios else None
        if number is None:
            return value
        meant_in, label = (
            field.customary.meant_in if field.customary else (),
            old.label(field.dimension),
        )
        if label in meant_in and new.label(field.dimension) not in meant_in:
            return f"{_whole_if_so(number)} {label}"  # a plain wind speed in ft/s would be doubted
        return _whole_if_so(convert_number(number, field.dimension))

    converted: Values = schema.change(document, convert)
    if "course" in document:
        converted["course"] = _change_ranges(document, schema, convert)
    return {**converted, "units": new.to_dict()}


def _change_ranges(document: Values, schema: Group, change: Change) -> Any:
    """The unchecked `course`, with `change` applied to each range as to its input."""
    course = document["course"]
    stated = quantities_in(_without_long_lists(document), schema)
    fields = {path: field for path, _, field in stated}
    for place in ("inputs", "practice.vary"):
        entries = value_at(course, place)
        for index, entry in enumerate(entries if isinstance(entries, list) else ()):
            target = fields.get(str(value_at(entry, "path")))
            for key, field in range_fields(target).items() if target else ():
                if key in entry:
                    keys = [*place.split("."), str(index), key]
                    course = with_value(course, keys, change(entry[key], field))
    return course


def _without_long_lists(document: Values) -> Values:
    """A survey has too many points to visit a second time."""
    return {
        key: part
        for key, part in document.items()
        if not (isinstance(part, list) and len(part) > _LONG_LIST)
    }


def _lengths_with_own_unit(
    document: Values, schema: Group, old: Units, new: Units
) -> dict[float, float]:
    """Their values before and after. A load at 100 must stay at the end of a span of "100 m"."""
    lengths = {}
    for _, value, field in quantities_in(_without_long_lists(document), schema):
        if field.dimension is LENGTH and _plain_number(value, field) is None:
            with suppress(SaglineError):
                lengths[parse_quantity(value, LENGTH, old)] = parse_quantity(value, LENGTH, new)
    return lengths


def _plain_number(value: object, field: Quantity) -> float | None:
    if isinstance(value, str):
        try:
            value, unit = split_quantity(value, field.dimension)
        except UnreadableError:
            return None
        # A bare degree sign is the document's own degree, and would change its meaning.
        if unit and not (field.dimension is TEMPERATURE and unit.lower() in BARE_DEGREES):
            return None
    if isinstance(value, bool) or not isinstance(value, int | float):
        return None
    return float(value) if value == 0 or SMALLEST <= abs(value) <= LARGEST else None


def rescale(number: float, ratio: float, digits: int) -> float:
    """`number` times `ratio`, to `digits` or better, such that the way back gives `number`.

    A number that looks like the rounded conversion of a much shorter one becomes that one.
    Any other gets enough digits to be recognised in the same way on its return.
    """
    exact = number * ratio
    short = _shorter_origin(number, ratio, digits)
    if short is not None:
        return short
    for count in range(min(digits, MOST_DIGITS), MOST_DIGITS):
        rounded = to_digits(exact, count)
        if _shorter_origin(rounded, 1 / ratio, digits) == number:
            return rounded
    return to_digits(exact, MOST_DIGITS)


def _shorter_origin(number: float, ratio: float, digits: int) -> float | None:
    exact, typed = number * ratio, _digit_count(number)
    for count in (typed - 4, typed - 2):
        short = to_digits(exact, max(1, count))
        near = abs(short - exact) <= 5.01 * 10.0**-digits * abs(exact)
        if near and to_digits(short / ratio, typed) == number:
            return short
    clean = to_digits(exact, min(MOST_DIGITS - 1, typed + 4))
    return clean if abs(clean - exact) <= 1e-15 * abs(exact) else None


def _digit_count(number: float) -> int:
    mantissa = f"{abs(number):.{MOST_DIGITS - 1}e}".partition("e")[0]
    return max(1, len(mantissa.replace(".", "").rstrip("0")))


def _temperature(number: float, old: Units, new: Units) -> float:
    exact = new.from_si(old.to_si(number, TEMPERATURE), TEMPERATURE)
    return round(exact, 3) if abs(round(exact, 3) - exact) < 2e-5 else round(exact, 5)


def _whole_if_so(number: float) -> float:
    return int(number) if number.is_integer() and abs(number) < 1e15 else number


def _digits_for_lengths(document: Values, schema: Group, units: Units) -> int:
    """More digits where the shape hangs on a small difference of lengths, as in a taut cable."""

    def length(holder: object, key: str) -> float | None:
        try:
            return parse_quantity(holder[key], LENGTH, units)  # type: ignore[index]
        except (SaglineError, LookupError, TypeError):
            return None

    for path, _, _ in quantities_in(_without_long_lists(document), schema):
        holder, _, key = path.rpartition(".")
        if key in ("length", "unstretched_length") and holder != "given":
            return 12  # A part of a cable, or one of many: its chord is not known here.
    given = document.get("given")
    span, rise = length(document, "span"), length(document, "rise") or 0.0
    lengths = [length(given, key) for key in ("length", "unstretched_length")]
    if not span:
        return 12 if any(lengths) else USUAL_DIGITS
    pairs = [(value, hypot(span, rise)) for value in lengths]
    pairs.append((length(given, "lowest_y"), min(rise, 0.0)))
    points = given.get("points") if isinstance(given, dict) else None
    for point in points if isinstance(points, list) else ():
        pairs.append((length(point, "y"), rise * (length(point, "x") or 0.0) / span))
    if "supports" in document and any(lengths):
        return 12  # The taut length runs over the saddles, not along the chord.
    gap = min((abs(value / base - 1) for value, base in pairs if value and base), default=1.0)
    # The odd factor keeps round gaps clear of the steps, so that both ways use the same digits.
    lost = int(-log10(max(gap, 1e-16) * 0.73))
    return min(MOST_DIGITS, USUAL_DIGITS + max(0, lost))

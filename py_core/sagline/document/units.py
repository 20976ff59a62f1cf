"""Dimensions, and the units that a document and its result are written in.

A mass stands for its weight, so there is no dimension of mass: a density is a force per volume.
"""

from contextvars import ContextVar
from math import floor, isfinite, log10, nextafter
from typing import NamedTuple

GRAVITY = 9.80665
POUND = 0.45359237 * GRAVITY

METRES = {
    "m": 1.0,
    "cm": 0.01,
    "mm": 0.001,
    "km": 1000.0,
    "ft": 0.3048,
    "in": 0.0254,
    "yd": 0.9144,
    "mi": 1609.344,
}
NEWTONS = {
    "N": 1.0,
    "daN": 10.0,
    "kN": 1e3,
    "MN": 1e6,
    "kgf": GRAVITY,
    "kg": GRAVITY,
    "tonne": 1000 * GRAVITY,
    "lb": POUND,
    "lbf": POUND,
    "kip": 1000 * POUND,
    "short ton": 2000 * POUND,
    "long ton": 2240 * POUND,
}
# The size of a degree in kelvins, and the scale's reading at absolute zero.
SCALES = {"C": (1.0, -273.15), "F": (5 / 9, -459.67), "K": (1.0, 0.0)}


class Dimension(NamedTuple):
    """A kind of quantity. `powers` are those of length, force, temperature and time."""

    name: str
    words: str
    label: str
    powers: tuple[int, int, int, int] = (0, 0, 0, 0)


NUMBER = Dimension("number", "a plain number", "")
PERCENT = Dimension("percent", "a percentage", "%")
ANGLE = Dimension("angle", "an angle", "°")
LENGTH = Dimension("length", "a length", "{length}", (1, 0, 0, 0))
AREA = Dimension("area", "an area", "{length}²", (2, 0, 0, 0))
FORCE = Dimension("force", "a force", "{force}", (0, 1, 0, 0))
FORCE_PER_LENGTH = Dimension(
    "force_per_length", "a force per length", "{force}/{length}", (-1, 1, 0, 0)
)
MOMENT = Dimension("moment", "a moment", "{force}·{length}", (1, 1, 0, 0))
PRESSURE = Dimension("pressure", "a pressure", "{force}/{length}²", (-2, 1, 0, 0))
DENSITY = Dimension("density", "a density", "{force}/{length}³", (-3, 1, 0, 0))
TEMPERATURE = Dimension("temperature", "a temperature", "{degree}", (0, 0, 1, 0))
TEMPERATURE_CHANGE = Dimension(
    "temperature_change", "a change of temperature", "{degree}", (0, 0, 1, 0)
)
EXPANSION = Dimension("expansion", "an expansion per degree", "/{degree}", (0, 0, -1, 0))
TIME = Dimension("time", "a time", "s", (0, 0, 0, 1))
SPEED = Dimension("speed", "a speed", "{length}/s", (1, 0, 0, -1))

DIMENSIONS = {
    dimension.name: dimension
    for dimension in (
        *(NUMBER, ANGLE, LENGTH, AREA, FORCE, FORCE_PER_LENGTH, MOMENT, PRESSURE, DENSITY),
        *(TEMPERATURE, TEMPERATURE_CHANGE, EXPANSION, TIME, SPEED, PERCENT),
    )
}


#: While it is set, sentences give their lengths as a crew's tape does.
FOR_CREW: ContextVar[bool] = ContextVar("for_crew", default=False)


class Units(NamedTuple):
    """The names of a document's units. Angles are always degrees, and times seconds."""

    length: str = "m"
    force: str = "N"
    temperature: str = "C"

    @property
    def is_us(self) -> bool:
        return self.length in ("ft", "in", "yd", "mi")

    def to_dict(self) -> dict[str, str]:
        return {"length": self.length, "force": self.force, "temperature": self.temperature}

    def label(self, dimension: Dimension) -> str:
        """The unit of a dimension as it is printed: "lb/ft", "°C"."""
        degree = "K" if self.temperature == "K" else f"°{self.temperature}"
        return dimension.label.format(length=self.length, force=self.force, degree=degree)

    def show(self, value: float, dimension: Dimension, digits: int = 4) -> str:
        """A value with its unit: "754.4 N"."""
        if dimension is LENGTH and FOR_CREW.get():
            return tape_length(value, self.length)
        return self.in_decimals(value, dimension, digits)

    def in_decimals(self, value: float, dimension: Dimension, digits: int) -> str:
        gap = "" if dimension in (NUMBER, ANGLE) else " "
        return f"{show_number(value, digits)}{gap}{self.label(dimension)}"

    def size(self, dimension: Dimension) -> float:
        """One unit of the dimension in metres, newtons, kelvins and seconds."""
        if dimension is PERCENT:
            return 0.01
        length, force, temperature, _ = dimension.powers
        return (
            METRES[self.length] ** length
            * NEWTONS[self.force] ** force
            * SCALES[self.temperature][0] ** temperature
        )

    def to_si(self, value: float, dimension: Dimension) -> float:
        """A temperature comes out in kelvins and a density in N/m³; an angle stays in degrees."""
        if dimension is TEMPERATURE:
            value -= SCALES[self.temperature][1]
        return value * self.size(dimension)

    def from_si(self, value: float, dimension: Dimension) -> float:
        value /= self.size(dimension)
        return value + SCALES[self.temperature][1] if dimension is TEMPERATURE else value


_SHORT_FRACTIONS = 2.0**20


def show_number(value: float, digits: int = 4) -> str:
    """`digits` significant digits, or all the whole ones, with no separators or trailing zeros."""
    if value == 0:
        return "0"
    if not isfinite(value):
        return str(value)
    if (value * _SHORT_FRACTIONS) % 1 == 0:
        # An exact half is rounded away from 0, as by hand and in the page, and not to even.
        value = nextafter(value, 2 * value)
    if not 1e-4 <= abs(value) < 1e12:
        mantissa, exponent = f"{value:.{digits - 1}e}".split("e")
        return f"{_without_zeros(mantissa)}e{int(exponent)}"
    decimals = max(0, decimals_for(value, digits))
    return _without_zeros(f"{value:.{decimals}f}")


def as_typed(value: float) -> str:
    """A number from a user's file or a maker's table, with all the digits that anyone types."""
    return show_number(value, 9)


def to_digits(value: float, digits: int) -> float:
    """The number rounded to significant digits, to compute with or to keep in a document."""
    return float(f"{value:.{digits - 1}e}")


def decimals_for(size: float, digits: int) -> int:
    """The decimal places that give a number of this size its significant digits."""
    return digits - 1 - floor(log10(abs(size) or 1.0))


def tape_length(value: float, unit: str) -> str:
    """As a crew's tape shows it: "9 ft 1 in", "12.35 m". Short ones keep three digits."""
    size = abs(value)
    if unit == "m" and size >= 1:
        return f"{show_number(value, floor(log10(size)) + 3)} m"
    if unit != "ft" or size == 0:
        return f"{show_number(value, 3 if unit == 'm' else 4)} {unit}"
    if size < 1:
        return f"{show_number(12 * value, 3)} in"
    feet, inches = divmod(floor(12 * size + 0.5), 12)
    whole = f"{'-' if value < 0 else ''}{feet} ft"
    return f"{whole} {inches} in" if inches else whole


def _without_zeros(text: str) -> str:
    return text.rstrip("0").rstrip(".") if "." in text else text

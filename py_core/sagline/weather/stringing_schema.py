"""The keys of a stringing table."""

from collections.abc import Mapping

from sagline.document import Faults, Flag, Group, Items, Node, Quantity, Values, Whole
from sagline.document.units import LENGTH, TEMPERATURE, TEMPERATURE_CHANGE, TIME, Units
from sagline.weather.schema import permanent_stretch

MOST_SPANS = 200
MOST_MEASUREMENTS = 200
NO_EXPANSION = (
    "A stringing table follows the cable's thermal expansion, which is missing. Enter it, such as "
    "18.9e-6 per °C for ACSR."
)


def wave_returns(default: int | None = None) -> Whole:
    return Whole("number of wave returns", default=default, least=1, most=100)


def no_such_span(number: int, count: int) -> str:
    return f"The section has no span {number}. Count from 1 up to {count}."


def check_measured_spans(stringing: Values, count: int) -> Faults:
    for index, measurement in enumerate(stringing.get("measurements", ())):
        if measurement["in_span"] > count:
            path = f"stringing.measurements.{index}.in_span"
            yield path, no_such_span(measurement["in_span"], count)


def _check_measurement(measurement: Values, _: Units) -> Faults:
    if "sag" in measurement and "wave_time" in measurement:
        yield "wave_time", "The measurement has both a sag and a wave time. Keep one of them."
    elif "sag" not in measurement and "wave_time" not in measurement:
        yield "wave_time", "Nothing was measured. Enter the wave time or the sag."


_MEASUREMENT = {
    "in_span": Whole("number of the span", default=1, least=1, most=MOST_SPANS),
    "temperature": Quantity(TEMPERATURE, "temperature of the measurement", required=True),
    "sag": Quantity(LENGTH, "measured sag", above=0),
    "wave_time": Quantity(TIME, "measured wave time", above=0),
    "in_blocks": Flag("choice of a conductor in the blocks"),
}
_STRINGING = {
    "from": Quantity(TEMPERATURE, "table's lowest temperature"),
    "to": Quantity(TEMPERATURE, "table's highest temperature"),
    "step": Quantity(TEMPERATURE_CHANGE, "table's temperature step", above=0),
    "wave_returns": wave_returns(1),
    "permanent_stretch": permanent_stretch(),
    "measurements": Items(
        Group(_MEASUREMENT, "measurement", check=_check_measurement),
        "measurements",
        most=MOST_MEASUREMENTS,
    ),
}


def stringing_group(own: Mapping[str, Node]) -> Group:
    return Group({**own, **_STRINGING}, "stringing table")

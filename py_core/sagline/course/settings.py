"""A teacher's settings, checked against the problem that they belong to."""

from math import ceil, floor, log10
from typing import NamedTuple

from sagline.course.inputs import Input, inputs_of, usual_unit
from sagline.document import Group, Quantity, Values, read_units
from sagline.document.containers import is_blank
from sagline.document.course import COURSE, range_fields
from sagline.document.faults import UnreadableError, quote
from sagline.document.scope import Scope
from sagline.document.units import NUMBER, Units, to_digits
from sagline.errors import SaglineError

USUAL_PANELS = ("data", "drawing", "summary")
USUAL_TOLERANCE_PERCENT = 2.0

_TOLERANCE = Quantity(NUMBER, "tolerance in percent", above=0, most=50)
_TRIES = Quantity(NUMBER, "number of tries", least=0, most=20)
_LEAST_STEPS = 20
_MOST_STEPS = 1e9


class Range(NamedTuple):
    """The values `least`, `least + step` and so on, `count_of_values` in all."""

    least: float
    step: float
    count_of_values: int

    def value(self, index: int) -> float:
        value = self.least + index * self.step
        # Rounding sheds the sum's last bits, so that 0.1 + 2 * 0.1 is shown as 0.3.
        return 0.0 if abs(value) < 1e-9 * self.step else to_digits(value, 12)

    @property
    def greatest(self) -> float:
        return self.value(self.count_of_values - 1)


class Settings(NamedTuple):
    """`inputs` and `vary` are by path. An input with a range is a slider."""

    panels: list[str]
    inputs: dict[str, Range | None]
    ask: list[str]
    tolerance_percent: float
    vary: dict[str, Range]
    question: str = ""
    tries: int = 0


def read_settings(document: Values) -> Settings:
    units = read_units(document.get("units"))
    try:
        typed = {"course": document.get("course") or {}}
        course = Group({"course": COURSE}).read(typed, Scope(units))["course"]
    except UnreadableError as error:
        raise error.as_error() from None
    practice = course.get("practice", {})
    stated = inputs_of(document)

    inputs: dict[str, Range | None] = {}
    for index, entry in enumerate(course.get("inputs", ())):
        where = f"course.inputs.{index}"
        target = _target(entry, stated, where)
        is_slider, usual = len(entry) > 1, usual_unit(target.field, units)
        size = usual.size if usual else 1.0
        inputs[target.path] = _read_range(entry, target, units, where, size) if is_slider else None
    vary = {}
    for index, entry in enumerate(practice.get("vary", ())):
        where = f"course.practice.vary.{index}"
        target = _target(entry, stated, where)
        vary[target.path] = _read_range(entry, target, units, where)

    typed = practice.get("tolerance_percent", USUAL_TOLERANCE_PERCENT)
    tolerance = typed.strip().removesuffix("%") if isinstance(typed, str) else typed
    return Settings(
        panels=list(dict.fromkeys(course.get("panels", USUAL_PANELS))),
        inputs=inputs,
        ask=list(dict.fromkeys(practice.get("ask", ()))),
        tolerance_percent=_read(_TOLERANCE, tolerance, units, "course.practice.tolerance_percent"),
        vary=vary,
        question=practice.get("question", "").strip(),
        tries=ceil(_read(_TRIES, practice.get("tries", 0), units, "course.practice.tries")),
    )


def _target(entry: Values, stated: dict[str, Input], where: str) -> Input:
    target = stated.get(entry["path"])
    if target is None or target.value is None:
        raise SaglineError(
            "invalid_input",
            f"{where}.path",
            f"The problem has no number at {quote(entry['path'])}. "
            "Give it a value there, or take that input out of the embed.",
        )
    return target


def _read(field: Quantity, typed: object, units: Units, path: str, about: str = "") -> float:
    try:
        if is_blank(typed):
            raise UnreadableError(field.missing())
        value: float = field.read(typed, Scope(units))
    except UnreadableError as error:
        raise SaglineError("invalid_input", path, about + error.as_error().message) from None
    return value


def _read_range(entry: Values, target: Input, units: Units, where: str, size: float = 1.0) -> Range:
    """Without a step of its own, it goes by a round number of units of this `size`."""
    fields = range_fields(target.field)
    about = f"{target.name}. "

    def read(key: str) -> float:
        return _read(fields[key], entry.get(key), units, f"{where}.{key}", about)

    least, greatest = read("min"), read("max")
    if greatest - least <= 1e-9 * abs(least):
        message = f"{about}The range is empty. Make its greatest value more than its least."
        raise SaglineError("invalid_input", f"{where}.max", message)
    if "step" in entry:
        step = read("step")
    else:
        step = round_step((greatest - least) / size) * size
        least = ceil(least / step - 1e-6) * step
    # The allowance keeps the last value of a range whose ends were rounded by a change of units.
    steps = (greatest - least) / step + 1e-3
    if not 1 <= steps <= _MOST_STEPS:
        message = f"{about}The step must fit the range at least once, and at most 1e9 times."
        raise SaglineError("invalid_input", f"{where}.step", message)
    return Range(least, step, floor(steps) + 1)


def round_step(width: float) -> float:
    """The power of ten that divides a range into 20 to 200 steps."""
    return float(f"1e{floor(log10(width / _LEAST_STEPS) + 1e-9)}")

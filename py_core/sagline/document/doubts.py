"""The words for a plain number that is unlikely in the document's unit."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any

from sagline.document.customary import (
    DIAMETER,
    MOST_BREAKING_LENGTH,
    MOST_STRAIN,
    WEIGHT,
    Customary,
)
from sagline.document.quantity import has_unit, quantity_value
from sagline.document.scope import Scope
from sagline.document.units import (
    FORCE,
    FORCE_PER_LENGTH,
    LENGTH,
    PERCENT,
    TEMPERATURE,
    Dimension,
    Units,
    show_number,
)

# In kg/m³, over the cable's circle: from fibre rope to chain, whose diameter is that of its bar.
_USUAL_DENSITIES = 300, 30_000
_CONFIRM = "If it is right, write its unit after it."


def _likely_unit(
    number: float,
    names: Iterable[str],
    dimension: Dimension,
    units: Units,
    is_likely: Callable[[float], bool],
) -> str | None:
    """The number with the first of these units in which it is likely. `is_likely` takes SI."""
    for name in filter(None, names):
        text = f"{show_number(number, 9)} {name}"
        if is_likely(units.to_si(quantity_value(text, dimension, units), dimension)):
            return text
    return None


def _offered(customary: Customary, units: Units) -> tuple[str, ...]:
    metric, us = customary.metric, customary.us
    return (*us, *metric) if units.is_us else (*metric, *us)


def _unlikely(words: str, shown: str, meant: str | None) -> str:
    cure = f'If you mean {meant}, write "{meant}".' if meant else "Check its unit."
    return f"The {words} was read as {shown}, which is unlikely. {cure} {_CONFIRM}"


def out_of_custom(
    number: float, words: str, customary: Customary, dimension: Dimension, units: Units
) -> str:
    shown = units.show(number, dimension, 9)
    if dimension is PERCENT:
        meant = show_number(100 * number, 9)
        return f'The {words} was read as {shown}. If you mean {meant}%, write "{meant}%".'
    least, most = customary.least, customary.most
    names = _offered(customary, units)
    return _unlikely(
        words, shown, _likely_unit(number, names, dimension, units, lambda si: least <= si <= most)
    )


def odd_temperature(number: float, words: str, units: Units, scale: str) -> str:
    return _unlikely(words, units.show(number, TEMPERATURE, 9), f"{show_number(number, 9)} {scale}")


def doubt_density(
    typed: Mapping[str, Any], cable: Mapping[str, Any], density: float, scope: Scope
) -> None:
    """No cable has this `density`. Blame the plain number that another unit would set right."""
    units, (least, most) = scope.units, _USUAL_DENSITIES
    for key, words, dimension, customary, power in (
        ("diameter", "diameter", LENGTH, DIAMETER, -2),
        ("weight", "cable weight", FORCE_PER_LENGTH, WEIGHT, 1),
    ):
        number, read = cable[key], units.to_si(cable[key], dimension)

        def fits(si: float, read: float = read, power: int = power) -> bool:
            return least <= density * (si / read) ** power <= most

        names = (*_offered(customary, units), "N/m" if power == 1 else "")
        if _is_plain(typed[key], dimension) and (
            meant := _likely_unit(number, names, dimension, units, fits)
        ):
            shown = units.show(number, dimension, 9)
            scope.doubt("unlikely_value", _unlikely(words, shown, meant), key)
            return


def doubt_stiffness(typed: Mapping[str, Any], cable: Mapping[str, Any], scope: Scope) -> None:
    """The cable would stretch beyond all reason before it broke."""
    units = scope.units
    ea, strength = (units.to_si(cable[key], FORCE) for key in ("ea", "breaking_strength"))
    suspects: tuple[tuple[str, str, tuple[str, ...], Callable[[float], bool]], ...] = (
        ("ea", "stiffness EA", ("kip",) if units.is_us else ("kN", "MN"), lambda si: si > strength),
        (
            "breaking_strength",
            "breaking strength",
            ("lb",) if units.is_us else ("kg", "N"),
            lambda si: si < MOST_STRAIN * ea,
        ),
    )
    for key, words, names, fits in suspects:
        is_plain = typed.get(key) and _is_plain(typed[key], FORCE)
        if is_plain and (meant := _likely_unit(cable[key], names, FORCE, units, fits)):
            scope.doubt(
                "unlikely_value", _unlikely(words, units.show(cable[key], FORCE, 9), meant), key
            )
            return


def doubt_strength(typed: Mapping[str, Any], cable: Mapping[str, Any], scope: Scope) -> None:
    """No rope of this weight is so strong, but it may be in a smaller unit."""
    units, key = scope.units, "breaking_strength"
    most = MOST_BREAKING_LENGTH * units.to_si(cable["weight"], FORCE_PER_LENGTH)
    names = ("lb",) if units.is_us else ("kg", "N")
    if _is_plain(typed[key], FORCE) and (
        meant := _likely_unit(cable[key], names, FORCE, units, lambda si: si <= most)
    ):
        shown = units.show(cable[key], FORCE, 9)
        scope.doubt("unlikely_value", _unlikely("breaking strength", shown, meant), key)


def _is_plain(typed: object, dimension: Dimension) -> bool:
    return not isinstance(typed, str) or not has_unit(typed, dimension)

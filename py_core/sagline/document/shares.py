"""Quantities stated by another: "20% UTS", "L/50", "6 lb total" and "5% at 10 kN"."""

import re
from functools import lru_cache
from math import isnan

from sagline.document.faults import UnreadableError, quote
from sagline.document.numerals import tidy
from sagline.document.quantity import has_unit, quantity_value, split_quantity
from sagline.document.scope import Scope, Share
from sagline.document.units import FORCE, NUMBER, Units, to_digits

_PERCENT = r"([^%]+?) ?(?:%|per ?cent|pct)"
_OF = r"(?: ?(?:of )?(?:the |its )?(?:{})\.?)?"
_STRENGTH = (
    "uts|rts|rbs|mbs|mbl|mbf|abs|nbl|ubl|cbl|ubs|bs|break"
    "|(?:(?:rated|minimum|ultimate) )?(?:(?:breaking|tensile) )?strength|breaking load"
)
_SHARES = {
    "strength": re.compile(_PERCENT + _OF.format(_STRENGTH), re.IGNORECASE),
    "span": re.compile(_PERCENT + _OF.format("span|l"), re.IGNORECASE),
}
_SPAN_OVER = re.compile(r"(?:(?:l|span) ?/|1 ?:|1 in ) ?([0-9][0-9.,]*)", re.IGNORECASE)
_TOTAL = re.compile(r"(.+?),? (?:in )?(?:total|all)|total:? (.+)", re.IGNORECASE)
_STRETCH = re.compile(
    _PERCENT + r"(?: (?:stretch|elongation))? ?(?:at |under |@) ?(.+)", re.IGNORECASE
)
_AT_BREAK = re.compile(_STRENGTH, re.IGNORECASE)
_LACKING = {
    "strength": "{text} is a share of the breaking strength, but there is no one cable here to "
    "take that from. Enter the force itself.",
    "span": "{text} is a share of the span, but there is no one span here. "
    "Enter the length itself.",
    "length": "{text} needs the length that weighs so much. Write it like 6 lb/25 ft.",
}


def stated_by_another(text: str, form: str, scope: Scope) -> float | Share | None:
    """The value, or None for text that is not in this form."""
    if form == "stretch":
        return _stiffness(text, scope)
    share = _total(text, scope.units) if form == "length" else _share(text, form)
    if share is None:
        return None
    whole = scope.whole(form)
    if whole is None:
        raise UnreadableError(_LACKING[form].format(text=quote(text)))
    if isnan(whole):
        return Share(share)
    # Rounding sheds the product's last bits, so that 2% of 30 m is 0.6 m exactly.
    return to_digits(share / whole if form == "length" else share * whole, 15)


@lru_cache(maxsize=1024)
def _share(text: str, whole: str) -> float | None:
    text = tidy(text)
    if percent := _SHARES[whole].fullmatch(text):
        return _plain(percent[1]) / 100
    if whole == "span" and (over := _SPAN_OVER.fullmatch(text)):
        if not (parts := _plain(over[1])):
            raise UnreadableError(f"{quote(text)} divides by 0. Write it like L/50.")
        return 1 / parts
    return None


@lru_cache(maxsize=1024)
def _total(text: str, units: Units) -> float | None:
    total = _TOTAL.fullmatch(tidy(text))
    if total:
        return _force(total[1] or total[2], text, units)
    try:
        is_force = has_unit(text, FORCE) and quantity_value(text, FORCE, units) > 0
    except UnreadableError:
        return None
    if is_force:
        raise UnreadableError(
            f"{quote(text)} is a whole weight, and a weight per length is needed here. Add the "
            "length that weighs so much, as in 6 lb/25 ft, or use a unit such as kg/m or lb/ft."
        )
    return None


def _stiffness(text: str, scope: Scope) -> float | None:
    """EA = T / strain, by Hooke's law through the one point that is stated."""
    if not (stretch := _STRETCH.fullmatch(tidy(text))):
        if "%" in text:
            message = f"{quote(text)} needs the load that stretches it so far, as in 5% at 10 kN."
            raise UnreadableError(message)
        return None
    strain, load = _plain(stretch[1]) / 100, stretch[2]
    force = stated_by_another("100%" if _AT_BREAK.fullmatch(load) else load, "strength", scope)
    if not isinstance(force, float):
        force = _force(load, text, scope.units)
    if not (strain > 0 and force > 0):
        raise UnreadableError(
            f"The stretch and the load in {quote(text)} must both be more than 0. "
            "For a cable that does not stretch, leave its stiffness out."
        )
    return to_digits(force / strain, 15)


def _plain(text: str) -> float:
    number, unit = split_quantity(text, NUMBER)
    if unit:
        raise UnreadableError(f"{quote(text)} is not a plain number.")
    return number


def _force(part: str, text: str, units: Units) -> float:
    """Inside other text a force needs its unit, or a change of units would change its meaning."""
    if not split_quantity(part, FORCE)[1]:
        raise UnreadableError(f"The force in {quote(text)} has no unit. Add one, such as kN or lb.")
    return quantity_value(part, FORCE, units)

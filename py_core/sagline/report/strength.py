"""A cable's tension against its strength, for every kind of problem.

`where` is a noun phrase for the case that is worst, such as 'state "Ice"' or 'member 3'.
"""

from sagline.document import Values
from sagline.document.units import FORCE, NUMBER, Units, show_number
from sagline.report.checks import Check, at_least
from sagline.report.numbers import shown_apart
from sagline.report.warnings import warning

#: Steel rope and conductors leave their linear range by about this strain.
LINEAR_STRAIN = 0.02


def strength_checks(
    tension: float,
    strength: float | None,
    least_factor: float | None,
    units: Units,
    *,
    where: str = "",
    result: str | None = None,
) -> list[Check]:
    """None or one: it applies where a least safety factor is set, or the cable would break."""
    would_break = strength is not None and tension > strength
    if least_factor is None and not would_break:
        return []
    words = f"Safety factor ({where})" if where else "Safety factor"
    required = max(least_factor or 1.0, 1.0)
    if strength is None:
        message = "The safety factor is not checked: the cable has no breaking strength. Enter it."
        return [at_least("safety_factor", words, None, required).saying(message)]
    if tension == 0:
        return [Check("safety_factor", words, "met", "at_least", required)]
    check = at_least("safety_factor", words, strength / tension, required, result=result)
    if not check.fails:
        return [check]
    if would_break:
        return [check.saying(_breaking(tension, strength, units, where))]
    found, least = shown_apart(strength / tension, required, NUMBER, units)
    if where:
        return [
            check.saying(f"In {where}, the safety factor is {found}, under the least of {least}.")
        ]
    return [check.saying(f"The safety factor is {found}, under the least of {least}.")]


def strength_warnings(
    tension: float, strength: float | None, ea: float, units: Units, where: str = ""
) -> list[Values]:
    warnings = []
    if strength and tension > strength:
        warnings.append(
            warning("over_breaking_strength", _breaking(tension, strength, units, where))
        )
    if tension > LINEAR_STRAIN * ea:
        strain = f"{show_number(100 * tension / ea, 3)}%"
        fact = (
            f"In {where}, the cable stretches by up to {strain}."
            if where
            else f"The cable stretches by up to {strain}."
        )
        most = show_number(100 * LINEAR_STRAIN)
        cure = f"Few cables stay linear beyond {most}%, so check its EA at this tension."
        warnings.append(warning("large_strain", f"{fact} {cure}"))
    return warnings


def _breaking(tension: float, strength: float, units: Units, where: str) -> str:
    greatest, limit = shown_apart(tension, strength, FORCE, units)
    if where:
        return (
            f"In {where}, the cable would break: its greatest tension, {greatest}, is over its "
            f"breaking strength of {limit}."
        )
    return (
        f"The cable would break: its greatest tension, {greatest}, is over its breaking strength "
        f"of {limit}."
    )

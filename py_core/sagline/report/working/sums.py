"""The sums of forces and moments with which every working ends."""

from collections.abc import Callable, Mapping
from itertools import pairwise
from math import asinh, ceil, fsum, sinh

from sagline.document.units import FORCE, MOMENT, show_number
from sagline.numerics.quadrature import integral
from sagline.report.working.notation import number_text
from sagline.report.working.terms import Term
from sagline.report.working.worksheet import Worksheet

TITLE = "Sums of forces and moments"
CENTRE_WORDS = "centre of the weight, by integration"
#: A sum this small beside its terms is in balance.
BALANCED = 1e-8
_IN_BALANCE = "Each sum is 0, to within rounding, so the cable is in equilibrium."


def write_sums(
    worksheet: Worksheet,
    forces: Mapping[str, Term],
    moments: Mapping[str, Term],
    force: float,
    length: float,
    conclusion: str = _IN_BALANCE,
) -> None:
    """`forces` are by their axis, and `moments` by their point or axis. `force` and `length` are
    typical of the problem.
    """
    worst = 0.0
    sums = [(f"ΣF_{axis}", term, FORCE, force) for axis, term in forces.items()]
    sums += [(f"ΣM_{about}", term, MOMENT, force * length) for about, term in moments.items()]
    for symbol, term, dimension, typical in sums:
        size = max(term.size, typical)
        worksheet.line(symbol, term, dimension, None, BALANCED, size)
        worst = max(worst, abs(term.value) / size if size else 0.0)
    if worst <= BALANCED:
        worksheet.say(conclusion)
    else:
        share = number_text(show_number(worst, 2))
        worksheet.say(f"The sums are not quite 0: the greatest is {share} of its terms.")


def along_arc(
    place: Callable[[float], float], length: float, h: float, v: float, w: float
) -> float:
    """The integral of a coordinate along an arc, taken in smaller steps where it bends."""
    cuts = [0.0, length]
    if w * length:
        h = max(abs(h), 1e-7 * abs(w) * length)
        first, last = asinh(v / h), asinh((v + w * length) / h)
        count = ceil(abs(last - first))
        turns = (first + (last - first) * n / count for n in range(1, count))
        cuts[1:1] = [(h * sinh(turn) - v) / w for turn in turns]
    return fsum(integral(place, start, end) for start, end in pairwise(cuts))

"""Design by limits: the stringing tension that keeps every state's limits.

Each limit is kept over one range of u = ln(horizontal tension at the reference temperature). Sag
and clearance set its slack end. A tension sets its taut end, and is also broken by a very deep
cable, whose own weight then pulls too hard.
"""

from collections.abc import Iterable, Sequence
from functools import cache, partial
from itertools import count, takewhile
from math import exp, log
from typing import NamedTuple

from sagline.document import Values
from sagline.document.units import FORCE, Units
from sagline.errors import SaglineError
from sagline.numerics.roots import EPSILON, Function, bracket_along, root_between, until_dip
from sagline.report.checks import ROUNDING
from sagline.weather.limits import LEAST, LIMITS, Limit

STRIDE = log(2)
MOST_STRIDES = 24
# This far below the start, a cable sags many times its span or lies on the ground.
STRIDES_TO_LIMP = 7
PRECISION = 1e-12


class Bound(NamedTuple):
    """The u at which a limit is just met."""

    u: float
    limit: Limit

    def figures(self) -> Values:
        state = self.limit.state
        return {"horizontal_tension": exp(self.u), "state": state.number, "limit": self.limit.key}


def governing_bound(
    limits: Sequence[Limit], tautest: Bound | None, slackest: Bound | None
) -> Bound:
    """The tautest cable that is allowed governs, or without a limit on tension the slackest."""
    governing = tautest or slackest
    if governing is None:
        raise SaglineError(
            "underdetermined",
            limits[0].path,
            "The cable keeps these limits at any tension, so they cannot set it. Tighten them, "
            "give the cable its EA if it has none, or enter a known fact.",
        )
    return governing


def design_figures(governing: Bound, tautest: Bound | None, slackest: Bound | None) -> Values:
    return {
        **governing.figures(),
        "tautest": tautest and tautest.figures(),
        "slackest": slackest and slackest.figures(),
    }


class Search:
    """A kind says how its cable stands against a limit when it is strung at u.

    At `start` the cable must be taut enough that pulling it raises every tension.
    """

    precision = PRECISION

    def __init__(self, start: float, units: Units) -> None:
        self.start, self.floor, self.units = start, start - STRIDES_TO_LIMP * STRIDE, units

    def value(self, limit: Limit, u: float) -> float:
        raise NotImplementedError

    def excess(self, limit: Limit, u: float) -> float:
        return limit.excess(self.value(limit, u))

    def tautest(self, limits: Sequence[Limit]) -> Bound | None:
        bound = None
        for limit in limits:
            if bound is None or self.excess(limit, bound.u) > 0:
                found = self._edge(limit, self._kept_place(limit), STRIDE)
                if found and (bound is None or found.u < bound.u):
                    bound = found
        for limit in limits:
            if bound and self.excess(limit, bound.u) > ROUNDING:
                too_deep = self._edge(limit, self._kept_place(limit), -STRIDE)
                raise self.conflict(bound, too_deep or Bound(bound.u, limit))
        return bound

    def slackest(self, limits: Sequence[Limit], tautest: Bound | None) -> Bound | None:
        bound = None
        for limit in limits:
            if bound is None or self.excess(limit, bound.u) > 0:
                start = max(self.start, tautest.u) if tautest else self.start
                bound = self._edge(limit, self._taut_enough(limit, start), -STRIDE) or bound
        return bound

    def _edge(self, limit: Limit, u: float, stride: float) -> Bound | None:
        """From a place where the limit is kept, the first where it is broken, if there is one."""
        excess, ceiling = partial(self.excess, limit), self.start + MOST_STRIDES * STRIDE
        places = takewhile(lambda u: self.floor < u < ceiling, count(u + stride, stride))
        # A limit that is just met at the start counts as kept there.
        bracket = bracket_along(excess, places, (u, excess(u) or -EPSILON))
        if bracket is None:
            return None
        root = root_between(excess, *bracket, self.precision)
        if excess(root) > ROUNDING:
            root -= 4 * self.precision * stride / STRIDE  # the edge of what can hang at all
        return Bound(root, limit)

    def _kept_place(self, limit: Limit) -> float:
        """A place where a limit on tension is kept."""
        excess = cache(partial(self.excess, limit))
        slacker = (self.start - n * STRIDE for n in range(STRIDES_TO_LIMP + 1))
        places = until_dip(excess, slacker, self.start + STRIDE, 1e-7)
        return self._first_kept(limit, excess, places, "Ease the limit, or shorten the span.")

    def _taut_enough(self, limit: Limit, u: float) -> float:
        places = (u + n * STRIDE for n in range(MOST_STRIDES // 2 + 1))
        excess = partial(self.excess, limit)
        return self._first_kept(limit, excess, places, "Ease the limit, or move the supports.")

    def _first_kept(
        self, limit: Limit, excess: Function, places: Iterable[float], cure: str
    ) -> float:
        for u in places:
            if excess(u) <= 0:
                return u
        raise self._unreachable(limit, u, cure)

    def _unreachable(self, limit: Limit, u: float, cure: str) -> SaglineError:
        units = self.units
        words, dimension = LIMITS[limit.key]
        best = units.show(self.value(limit, u), dimension)
        fault = f"No stringing tension keeps {limit.words(units)}."
        nearest = (
            f"Its {words} is at most {best}."
            if limit.key in LEAST
            else f"Its {words} is at least {best}."
        )
        return SaglineError("impossible", limit.path, f"{fault} {nearest} {cure}")

    def conflict(self, tautest: Bound, slackest: Bound) -> SaglineError:
        units = self.units
        most, least = (units.show(exp(bound.u), FORCE, 5) for bound in (tautest, slackest))
        message = (
            f"Two limits conflict: {tautest.limit.words(units)} allows a stringing tension of at "
            f"most {most}, but {slackest.limit.words(units)} needs at least {least}. Ease one of "
            "them, shorten the span, or take a stronger cable."
        )
        first = tautest.limit.words(units)
        other = SaglineError(
            "impossible", slackest.limit.path, f"This limit conflicts with {first}."
        )
        return SaglineError("impossible", tautest.limit.path, message, [other])

"""The stringing tension that keeps the limits of a span's states."""

from collections.abc import Sequence
from math import exp, hypot, inf, log

from sagline.document import Document, Values
from sagline.document.facts import Fact
from sagline.document.units import FORCE
from sagline.engine.model import DistributedLoad
from sagline.errors import SaglineError
from sagline.kinds.span.equilibrium import Equilibrium
from sagline.kinds.span.problem import span_problem
from sagline.kinds.span.search import most_work
from sagline.kinds.span.solve import usual_equilibrium
from sagline.kinds.span.weather.curved import has_curves, strung_equilibria
from sagline.kinds.span.weather.hanging import drags, hang, is_too_short
from sagline.kinds.span.weather.limits import limited_figure
from sagline.kinds.span.weather.piece import CablePiece
from sagline.kinds.span.weather.shape import Shape
from sagline.numerics.work import Budget, spending
from sagline.report.checks import ROUNDING, Check, holds
from sagline.weather.design import Bound, Search, design_figures, governing_bound
from sagline.weather.limits import Limit

#: Beyond this many limits, the work allowed grows in step with them.
_LIMITS_OF_SMALL = 16


def design(
    document: Document, limits: Sequence[Limit]
) -> tuple[list[Equilibrium], Values | None, list[Check]]:
    """The tautest cable that the limits allow, or without a limit on tension the slackest.

    If the work runs out, the best tension that was tried, with a check that says so.
    """
    work = most_work(span_problem(document)) * max(1.25, len(limits) / _LIMITS_OF_SMALL)
    search = _Search(document)
    with spending(Budget(work)):
        equilibrium, figures = _designed(search, limits)
        return [equilibrium], figures, []
    if not search.pieces:
        raise SaglineError(
            "not_converged",
            "states",
            "The search for the tension that keeps the limits was cut short by the bound on its "
            "work. Enter what is known about the cable, and the limits will be checked.",
        )
    sense = -1 if any(limit.is_on_tension for limit in limits) else 1
    u = min(search.pieces, key=lambda u: (max(search.worst.get(u, inf), ROUNDING), sense * u))
    message = (
        "The search for the tension that the limits set was cut short. This is the best that was "
        f"tried, a horizontal tension of {document.units.show(exp(u), FORCE)}. Enter a tension, "
        "and the limits will be checked with it."
    )
    check = holds("design", "The tension that the limits set", None)
    return [search.pieces[u].reference], None, [check.saying(message, "search_cut_short")]


def _designed(search: "_Search", limits: Sequence[Limit]) -> tuple[Equilibrium, Values]:
    tautest = search.tautest([limit for limit in limits if limit.is_on_tension])
    slackest = search.slackest([limit for limit in limits if not limit.is_on_tension], tautest)
    if tautest and slackest and slackest.u > tautest.u + ROUNDING:
        raise search.conflict(tautest, slackest)
    governing = governing_bound(limits, tautest, slackest)
    exact = slackest if slackest and search.is_exact(slackest) else None
    return search.piece(governing.u).reference, design_figures(governing, tautest, exact)


class _Search(Search):
    def __init__(self, document: Document) -> None:
        self.document = document
        self.pieces: dict[float, CablePiece] = {}
        #: The greatest excess over any limit that was tried with each of them.
        self.worst: dict[float, float] = {}
        problem = span_problem(document)
        if problem.unknowns or problem.span == 0:
            raise SaglineError(
                "underdetermined",
                "given",
                'Limits can set the tension only in a span above 0 that has no "?". Enter what is '
                "known about the cable, and they will be checked.",
            )
        total = problem.heft * hypot(problem.span, problem.rise)
        for load in problem.loads:
            if isinstance(load, DistributedLoad):
                total += max(abs(load.down_start), abs(load.down_end)) * problem.span
            else:
                total += abs(load.down) + abs(getattr(load, "right", 0.0))
        # At about the total load the cable is taut enough that pulling it raises every tension.
        super().__init__(log(2 * total or min(1e-3 * problem.cable.ea, 1.0)), document.units)

    def piece(self, u: float) -> CablePiece:
        if u not in self.pieces:
            fact = Fact("horizontal_tension", exp(u), "states")
            problem = span_problem(self.document)._replace(facts=(fact,))
            self.pieces[u] = CablePiece(
                strung_equilibria(problem, self.document)[0]
                if has_curves(self.document)
                else usual_equilibrium(problem, self.units)
            )
        return self.pieces[u]

    def shape(self, limit: Limit, u: float) -> Shape:
        return hang(self.piece(u), limit.state, self.document, trial=True)

    def value(self, limit: Limit, u: float) -> float:
        return limited_figure(limit, self.document, self.shape(limit, u))

    def is_exact(self, bound: Bound) -> bool:
        return not drags(self.shape(bound.limit, bound.u))

    def excess(self, limit: Limit, u: float) -> float:
        try:
            piece = self.piece(u)
        except SaglineError as error:
            if u >= self.start or error.code != "impossible":
                raise
            return 1.0  # too slack to hang at all
        if is_too_short(piece, limit.state):
            return 1.0 if limit.is_on_tension else -1.0
        excess = limit.excess(self.value(limit, u))
        self.worst[u] = max(self.worst.get(u, excess), excess)
        return excess

"""A cable that runs over a pulley to a counterweight, so that its length follows its loads.

The tension at the pulley falls as the cable lengthens, to a least value, and then rises again. Only
the taut side is stable: on the other, cable that is drawn in pulls more in after it.
"""

from collections.abc import Callable
from functools import cache
from math import hypot, inf, log, nan
from typing import TypeVar

from sagline.engine.bare_span import surplus_length
from sagline.engine.by_length import ByLength
from sagline.engine.loaded_line import LoadedLine
from sagline.engine.loading import Loading
from sagline.engine.model import PointLoad
from sagline.engine.pieces import NoShapeError, PastSupportError, SlackError
from sagline.kinds.span.equilibrium import Equilibrium
from sagline.kinds.span.model import SpanProblem
from sagline.numerics.roots import NoRootError, geometric, root_along, until_dip

Hung = TypeVar("Hung")

MOST_STRIDES = 60
#: The share of its slack and stretch by which a cable is lengthened, to see how its tension goes.
NUDGE = 1e-4


class RunsOutError(NoShapeError):
    """The counterweight is too light to hold the cable up."""


def pulley_of(problem: SpanProblem) -> tuple[bool, float]:
    """Whether the counterweight is at A, and its weight."""
    a, b = (end.counterweight for end in problem.ends) if problem.ends else (None, None)
    return not b, b or a or 0.0


def is_taut(shape: Equilibrium, at_a: bool, tension: Callable[[LoadedLine], float]) -> bool:
    """Whether more cable, paid out at one end, would lower a tension."""
    line = shape.line
    extra = NUDGE * (abs(line.surplus()) + line.stretch())
    try:
        longer = _paid_out(shape.problem, line.end.s, extra, at_a, ByLength())
    except ArithmeticError:
        return True
    return tension(longer) <= tension(line) * (1 + 1e-11)


def _paid_out(
    problem: SpanProblem, length: float, extra: float, at_a: bool, solver: ByLength
) -> LoadedLine:
    loads = [
        load._replace(x=None, s=None)
        if isinstance(load, PointLoad) and load.rolls
        else load._replace(s=load.s + extra)
        if isinstance(load, PointLoad) and load.s and at_a
        else load
        for load in problem.loads
    ]
    rest = length - sum([part.length or 0.0 for part in problem.sections])
    sections = [part._replace(length=part.length or rest) for part in problem.sections]
    if sections:
        place = 0 if at_a else -1
        paid = (sections[place].length or 0.0) + extra
        if paid <= 0:
            raise PastSupportError
        sections[place] = sections[place]._replace(length=paid)
    longer = Loading(problem.rig._replace(loads=tuple(loads), sections=tuple(sections)), True)
    surplus = surplus_length(problem.span, problem.rise, length + extra)
    return solver.hang(longer, length + extra, surplus)


def empty_on_counterweight(loaded: Equilibrium) -> Equilibrium:
    problem, solver = loaded.problem._replace(loads=()), ByLength()
    at_a, _ = pulley_of(problem)
    line = in_balance(
        loaded,
        lambda extra: _paid_out(problem, loaded.line.end.s, extra, at_a, solver),
        lambda line: line,
        loaded.line.end.s,
    )
    return Equilibrium(line)


def in_balance(
    start: Equilibrium,
    hang: Callable[[float], Hung],
    line_of: Callable[[Hung], LoadedLine],
    length: float,
) -> Hung:
    """What `hang(extra)` gives when so much cable has run in that the weight is balanced again.

    `start` is a shape that was in balance, and `length` what it has become with no extra.
    """
    problem = start.problem
    (at_a, weight), chord = pulley_of(problem), hypot(problem.span, problem.rise)
    shortest = chord if problem.cable.ea == inf and not problem.has_posts else 0.0
    hung: dict[float, Hung] = {}

    @cache
    def spare(extra: float) -> float:
        """Rises with `extra` on the taut side, and is 0 in balance."""
        if length + extra <= shortest:
            return -inf
        try:
            hung[extra] = hang(extra)
        except (PastSupportError, NoRootError):
            return -inf
        except SlackError:
            return inf
        line = line_of(hung[extra])
        return log(weight / ((line.start if at_a else line.end).tension or 1e-300))

    def lacking(extra: float) -> float:
        """Falls as the tension does. A length with no shape says nothing of where that turns."""
        return -spare(extra) if spare(extra) > -inf else nan

    slack = abs(start.line.surplus()) + start.line.stretch() or 1e-6 * chord
    stride = -slack / 2 if spare(0.0) > 0 else slack / 2
    doubling = (far - stride for far in geometric(stride, 2, MOST_STRIDES + 1))
    points = until_dip(lacking, doubling, 0.0, 1e-9 * chord)
    extra = root_along(spare, points, 1e-16 * chord)
    if extra is None:
        raise RunsOutError
    if not abs(spare(extra)) < 1e-7:
        raise PastSupportError
    return hung[extra]

"""A solved span, and the one definition of each of its scalars."""

from collections.abc import Callable
from math import inf

from sagline.mechanics.chain import Chain
from sagline.model import Fact, SpanProblem


class Equilibrium:
    """`problem` has every "?" filled in.

    `residual` is the greatest relative miss of support B or of a fact. `doubt` is the relative
    uncertainty that rounding leaves in the answer, where the facts barely fix it.
    `may_have_siblings` says that the search for other equilibria was cut short.
    """

    __slots__ = ("chain", "doubt", "may_have_siblings", "problem", "residual")

    def __init__(self, problem: SpanProblem, chain: Chain, residual: float = 0.0) -> None:
        self.problem = problem
        self.chain = chain
        self.residual = residual
        self.doubt = 0.0
        self.may_have_siblings = False

    def scalar(self, key: str) -> float:
        return MEASURES[key](self.problem, self.chain)

    def value_of(self, fact: Fact) -> float:
        """What this equilibrium has for the quantity that a fact states."""
        if fact.key == "y_at":
            return self.chain.at_x(fact.x).y
        if fact.key == "angle_at":
            piece, point = self.chain.locate_x(fact.x)
            return piece.angle_at(point)
        return self.scalar(fact.key)


def _safety_factor(problem: SpanProblem, chain: Chain) -> float:
    tension = chain.max_tension()
    return (problem.cable.breaking_strength or 0.0) / tension if tension else inf


def _midspan_sag(problem: SpanProblem, chain: Chain) -> float:
    return chain.depth(chain.at_x(problem.span / 2)) if problem.span else chain.sag()[0]


MEASURES: dict[str, Callable[[SpanProblem, Chain], float]] = {
    "span": lambda problem, _: problem.span,
    "rise": lambda problem, _: problem.rise,
    "weight": lambda problem, _: problem.cable.weight,
    "horizontal_tension": lambda _, chain: chain.horizontal_tension(),
    "tension_a": lambda _, chain: chain.start.tension,
    "tension_b": lambda _, chain: chain.end.tension,
    "max_tension": lambda _, chain: chain.max_tension(),
    "min_tension": lambda _, chain: chain.min_tension(),
    "safety_factor": _safety_factor,
    "reaction_ax": lambda _, chain: chain.reaction_a()[0],
    "reaction_ay": lambda _, chain: chain.reaction_a()[1],
    "reaction_bx": lambda _, chain: chain.reaction_b()[0],
    "reaction_by": lambda _, chain: chain.reaction_b()[1],
    "angle_a": lambda _, chain: chain.pieces[0].angle_at(chain.start),
    "angle_b": lambda _, chain: chain.pieces[-1].angle_at(chain.end),
    "length": lambda _, chain: chain.end.s + chain.stretch(),
    "unstretched_length": lambda _, chain: chain.end.s,
    "grounded_length": lambda _, chain: chain.grounded_length(),
    "elastic_stretch": lambda _, chain: chain.stretch(),
    "sag": lambda _, chain: chain.sag()[0],
    "sag_x": lambda _, chain: chain.sag()[1].x,
    "midspan_sag": _midspan_sag,
    "lowest_x": lambda _, chain: chain.deepest().x,
    "lowest_y": lambda _, chain: chain.deepest().y,
}

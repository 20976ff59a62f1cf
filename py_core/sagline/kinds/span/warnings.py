"""What a user should know before trusting a solution."""

from collections.abc import Iterator, Sequence
from math import floor, log10

from sagline.document import Values
from sagline.document.units import Units
from sagline.engine.model import PointLoad
from sagline.kinds.span.checks import Case, cases_as_rigged, resting_loads, worst_cases
from sagline.kinds.span.equilibrium import Equilibrium
from sagline.kinds.span.facts import FORCES, found_value, rolls
from sagline.kinds.span.model import SpanProblem
from sagline.report.strength import strength_warnings
from sagline.report.warnings import of_solution, warning

DOUBT_WORTH_TELLING = 3e-7
TENSION_FACTS = FORCES | {"safety_factor"}


def warnings_for(
    shapes: Sequence[Equilibrium], solutions: Sequence[Values], units: Units
) -> list[Values]:
    """Each warning names its `solution` by index."""
    warnings = []
    for index, (shape, solution) in enumerate(zip(shapes, solutions, strict=True)):
        found = warnings_of_strength(shape.problem, cases_as_rigged(solution), units)
        found += [warning(code, message) for code, message in _notes(shape)]
        if shape.problem.ground and (resting := resting_loads(shape.problem.ground, solution)):
            found.append(load_on_ground(resting))
        if found:
            warnings += of_solution(index, found)
    return warnings


def warnings_of_strength(problem: SpanProblem, cases: Sequence[Case], units: Units) -> list[Values]:
    return [
        each
        for cable, case in worst_cases(problem, cases)
        for each in strength_warnings(
            case.tension, cable.breaking_strength, cable.ea, units, case.where
        )
    ]


def load_on_ground(numbers: list[int], where: str = "") -> Values:
    if where:
        fact = f"In {where}, load {numbers[0]} rests on the ground."
    elif len(numbers) == 1:
        fact = f"Load {numbers[0]} rests on the ground."
    else:
        fact = f"{len(numbers)} loads rest on the ground, of which the first is load {numbers[0]}."
    return warning(
        "load_on_ground",
        f"{fact} The ground bears weight that the cable would otherwise hold, so the tension "
        "would be greater with everything lifted clear.",
    )


def _pulleys(shape: Equilibrium) -> Iterator[tuple[str, str]]:
    line = shape.line
    rolling = [load for load in shape.problem.loads if isinstance(load, PointLoad) and load.rolls]
    if not rolling:
        return
    place, last = (
        (rolling[0].s, line.end.s) if rolling[0].x is None else (rolling[0].x, shape.problem.span)
    )
    if place in (0.0, last):
        fact = (
            "The pulley runs all the way to the right support, which then bears its load."
            if place
            else "The pulley runs all the way to the left support, which then bears its load."
        )
        caveat = "On the way there it pulls the cable harder than these figures show."
        yield "rolls_to_support", f"{fact} {caveat}"
    if line.loading.pulls_up:
        message = (
            "Something pulls this cable upward, so the pulley may have other places to rest in. "
            "This is one of them."
        )
        yield "other_resting_places", message


def _tension_is_open(shape: Equilibrium) -> bool:
    """Whether the cable is plumb and not doubled, and no fact says how hard it is pulled."""
    if rolls(shape.problem) and shape.line.end.s > abs(shape.problem.rise):
        return False
    # A leg whose tension ends at 0 may pass it by a rounding error, and is not doubled for that.
    return not any(
        piece.start.h or piece.start.v * piece.end.v < -1e-12 * (piece.end.v - piece.start.v) ** 2
        for piece in shape.line.pieces
    ) and TENSION_FACTS.isdisjoint(fact.key for fact in shape.problem.facts)


def _notes(shape: Equilibrium) -> Iterator[tuple[str, str]]:
    problem = shape.problem
    for unknown in problem.unknowns:
        if unknown.load >= 0 and found_value(problem, unknown) < 0:
            yield "upward_load", f"In this shape load {unknown.load + 1} has to pull upward."
    if problem.ground and shape.line.horizontal_tension() == 0 and shape.line.grounded_length():
        message = (
            "The cable is slack: it drops straight to the ground, and the rest lies there in no "
            "definite shape. Positions along the ground are only a sketch."
        )
        yield "slack", message
    if not (problem.span or shape.line.loading.compliance) and _tension_is_open(shape):
        message = (
            "A vertical cable that cannot stretch can hold other tensions at this same length. "
            "These are for a very stiff cable with no pretension: give its EA to be sure."
        )
        yield "indeterminate", message
    yield from _pulleys(shape)
    if shape.edges:
        message = (
            "The facts hold for a whole range of shapes, and this is the edge of that range: the "
            "cable just lifts off the ground, and a slacker one would lie on it."
            if problem.ground
            else "The facts hold for a whole range of shapes, and this is the edge of that range: "
            "the cable leaves its support level, and a slacker one would dip below it."
        )
        yield "edge_of_range", message
    if shape.may_have_siblings:
        yield "search_cut_short", "This shape fits, but the search for others was cut short."
    if shape.doubt > DOUBT_WORTH_TELLING:
        digits = max(floor(-log10(shape.doubt)), 0)
        message = (
            f"The facts barely fix this answer: trust at most {digits} digits of it, and fewer if "
            "a fact is rounded. Another kind of fact would fix it better."
        )
        yield "sensitive", message

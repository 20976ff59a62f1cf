"""The solutions of a span with weather: the cable as strung, and all that follows from it."""

from sagline.document import Document, Values
from sagline.document.facts import Fact
from sagline.kinds.span.describe import solution_of
from sagline.kinds.span.equilibrium import Equilibrium
from sagline.kinds.span.search import most_work
from sagline.kinds.span.warnings import warnings_for
from sagline.kinds.span.weather.checks import checks_of
from sagline.kinds.span.weather.curved import has_curves, strung_equilibria, strung_on_curves
from sagline.kinds.span.weather.guy import guy_figures
from sagline.kinds.span.weather.hanging import hang
from sagline.kinds.span.weather.limits import limited_figure, limits_of
from sagline.kinds.span.weather.piece import CablePiece
from sagline.kinds.span.weather.reference_state import Strung, string_cable
from sagline.kinds.span.weather.shape import Shape, ground_of
from sagline.kinds.span.weather.stringing import stringing_table
from sagline.kinds.span.weather.warnings import document_warnings, solution_warnings
from sagline.numerics.work import Budget, spending
from sagline.progress import progress
from sagline.report.checks import judged, warnings_of
from sagline.report.left_out import states_cut_short
from sagline.report.warnings import of_solution
from sagline.weather.conditions import INITIAL, Conditions
from sagline.weather.limits import design_words
from sagline.weather.sag_tension import sag_tension, stretching_tension
from sagline.weather.states import State, read_states

#: The search and the states share this many times the work of a search. The states have at least
#: the second share.
_WHOLE_SHARE, _LEAST_SHARE = 1.35, 0.25
#: Beyond this many states a document is not small, and its work grows in step with them.
_MOST_STATES_OF_SMALL = 25


def solutions_and_warnings(document: Document) -> tuple[list[Values], list[Values]]:
    strung, states = string_cable(document), read_states(document)
    solutions = [
        _solution(document, reference, _hung(document, reference, states, strung))
        for reference in strung.equilibria
    ]
    if strung.design:
        solutions[0]["design"] = strung.design
    warnings = [
        *document_warnings(document),
        *warnings_for(strung.equilibria, solutions, document.units),
    ]
    for index, (reference, solution) in enumerate(zip(strung.equilibria, solutions, strict=True)):
        solved = states[: len(solution["states"])]
        left_out = [*strung.checks, *states_cut_short([s.label for s in states[len(solved) :]])]
        checks = checks_of(document, reference.problem, solved, solution) + left_out
        solution.update(
            judged(checks, document.units, list(design_words(solution, document.units)))
        )
        found = solution_warnings(document, reference.problem, solved, solution)
        warnings += of_solution(index, [*found, *warnings_of(left_out)])
    return solutions, warnings


def _hung(
    document: Document, reference: Equilibrium, states: list[State], strung: Strung
) -> list[tuple[State, Shape]]:
    """The states from the first on, as far as the work goes. A design has those with limits."""
    whole = most_work(reference.problem) * max(1.0, len(states) / _MOST_STATES_OF_SMALL)
    work = max(_WHOLE_SHARE * whole - strung.work, _LEAST_SHARE * whole) / len(strung.equilibria)
    needed = max([s.number + 1 for s in states if s.limits and strung.design], default=0)
    piece = CablePiece(reference)
    hung = [(state, hang(piece, state, document)) for state in states[:needed]]
    with spending(Budget(work, progress)):
        for state in states[needed:]:
            hung.append((state, hang(piece, state, document)))
    return hung


def _solution(
    document: Document, reference: Equilibrium, hung: list[tuple[State, Shape]]
) -> Values:
    values, piece = document.values, CablePiece(reference)
    solution = solution_of(reference, values.get("probes", ()))
    solution["temperature"] = values.get("temperature")
    solution.update(_margins(document, Shape.as_strung(piece), solution))
    solution["states"] = [_state(document, state, shape) for state, shape in hung]
    if has_curves(document):
        solution.update(_of_conductor(document, piece, [state for state, _ in hung]))
    if "stringing" in values:
        solution["stringing"] = stringing_table(document, reference)
    if "guy" in values:
        solution["guy"] = guy_figures(document, reference, strung_on_curves(piece, document))
    return solution


def _of_conductor(document: Document, piece: CablePiece, states: list[State]) -> Values:
    """What curves add to a solution, or change in it."""

    def greatest(state: State, condition: str) -> Values:
        shape = hang(piece, state, document, condition=condition)
        figures = shape.figures()
        return {
            "condition": _condition(shape),
            **{key: figures[key] for key in ("slant_sag", "max_tension", "safety_factor")},
            "percent_of_strength": _margins(document, shape, figures)["percent_of_strength"],
        }

    problem = piece.problem
    conditions = Conditions(document, problem.cable)
    added: Values = {
        "sag_tension": sag_tension(conditions, states, greatest),
        "stretching_tension": stretching_tension(conditions, greatest),
    }
    if problem.loads and not piece.reference.rigged:
        # Without its loads, the conductor is at another place on its curves.
        length = Fact("unstretched_length", piece.length, "cable.curves")
        empty = problem._replace(loads=(), facts=(length,), unknowns=())
        is_plain = problem.cable.weight and not (problem.ends or problem.ground or piece.decks)
        added["pretension"] = (
            strung_equilibria(empty, document)[0].line.max_tension() if is_plain else None
        )
    return added


def _condition(shape: Shape) -> str:
    return shape.on_curves.condition if shape.on_curves else INITIAL


def _state(document: Document, state: State, shape: Shape) -> Values:
    figures = shape.figures()
    if shape.on_curves:
        figures["part_tensions"] = shape.on_curves.law.shares(shape.on_curves.strain)
    limits = limits_of(document, [state])
    return {
        **state.figures(shape.piece.cables[0]),
        "condition": _condition(shape),
        **figures,
        **_margins(document, shape, figures),
        "limits": [limit.figures(limited_figure(limit, document, shape)) for limit in limits],
    }


def _margins(document: Document, shape: Shape, figures: Values) -> Values:
    """What a line is checked for, as strung and in every state."""
    usage, ground = shape.equilibrium.usage(), ground_of(document)
    tension = figures["max_tension"]
    least, place = ground.clearance(shape.line.pieces) if ground else (None, None)
    # A support that has to hold the cable down is being pulled up by it.
    pulls = {f"uplift_{end}": -figures[f"reaction_{end}y"] for end in "ab"}
    return {
        "percent_of_strength": None if usage is None else 100 * usage,
        **{key: pull if pull > 1e-12 * tension else 0.0 for key, pull in pulls.items()},
        "clearance": least,
        "clearance_x": place,
    }

"""Hanging the piece of cable in a state, or saying why that cannot be done exactly."""

from functools import partial
from math import hypot, inf

from sagline.document import Document
from sagline.document.facts import Fact
from sagline.document.units import FORCE, FORCE_PER_LENGTH, LENGTH, Units
from sagline.engine.bare_span import surplus_length
from sagline.engine.by_length import ByLength
from sagline.engine.model import Platform
from sagline.engine.pieces import PastSupportError, SlackError
from sagline.errors import SaglineError
from sagline.kinds.span.equilibrium import Equilibrium
from sagline.kinds.span.model import problem_of
from sagline.kinds.span.rig.counterweight import RunsOutError, in_balance, pulley_of
from sagline.kinds.span.rig.empty import has_counterweight
from sagline.kinds.span.solve import equilibria, miss_at_b
from sagline.kinds.span.weather.curved import hang_on_curves, has_curves
from sagline.kinds.span.weather.loads import StateLoads
from sagline.kinds.span.weather.piece import CablePiece
from sagline.kinds.span.weather.shape import Shape
from sagline.numerics.linear import Vector
from sagline.numerics.newton import settle
from sagline.weather.conditions import condition_of
from sagline.weather.states import State

_DRAGGING = (
    "The cable would drag on the ground in the wind, and where it comes to lie depends on how the "
    "wind rose. Take the wind out of this state, or pull the cable clear of the ground."
)
_SWEPT = (
    "The cable would lie slack on smooth ground in the wind, and no definite shape was found for "
    "it. Take the wind out of this state, or pull the cable tighter."
)
_TAPERED = (
    "The counterweight would draw a tapered cable over its pulley, and pull on a part that was cut "
    "for another tension. Fix that end, or take an even cable."
)
#: By how much of the cable's length a platform may be off its grip.
DECK_TOLERANCE = 1e-12


def hang(
    piece: CablePiece, state: State, document: Document, *, condition: str = "", trial: bool = False
) -> Shape:
    """In the state's own condition, unless another is asked for.

    An error names the state, and has its path. A `trial` in wind may pass through the ground.
    """
    units = document.units
    if has_curves(document):
        linear = partial(_hang_linear, units=units, trial=trial)
        return hang_on_curves(piece, state, condition or condition_of(state), document, linear)
    if not piece.is_changed_by(state):
        return Shape.as_strung(piece)
    return _hang_linear(piece, state, units, trial)


def _hang_linear(piece: CablePiece, state: State, units: Units, trial: bool) -> Shape:
    try:
        _check(piece, state, units)
        shape = (_on_counterweight if has_counterweight(piece.problem) else _hang)(
            piece, state, units
        )
        if not trial and drags(shape):
            is_rough = piece.problem.ground and piece.problem.ground.friction
            raise SaglineError("invalid_input", state.path, _DRAGGING if is_rough else _SWEPT)
        return shape
    except SaglineError as error:
        message = f"There is no answer in {state.label}. {error.message}"
        raise SaglineError(error.code, state.path, message) from None
    except ArithmeticError:
        raise SaglineError(
            "not_converged",
            state.path,
            f"In {state.label}, the cable's shape could not be found to full accuracy. Check the "
            "state's loads, or give the cable its EA and a little more sag.",
        ) from None


def is_too_short(piece: CablePiece, state: State) -> bool:
    """Whether a cable that cannot stretch would have to, in this state."""
    problem = piece.problem
    if problem.cable.ea < inf or problem.ends or not piece.is_changed_by(state):
        return False
    return StateLoads(piece, state).length <= hypot(problem.span, problem.rise)


def drags(shape: Shape) -> bool:
    line = shape.line
    if line.loading.side is None or line.loading.ground is None:
        return False
    rounding = 1e-9 if line.grounded_length() else 1e-12
    return line.least_gap < -rounding * line.end.s


def _check(piece: CablePiece, state: State, units: Units) -> None:
    for cable in piece.cables:
        if cable.taper and has_counterweight(piece.problem):
            raise SaglineError("invalid_input", state.path, _TAPERED)
        if not cable.taper and cable.weight + state.effect(cable).added_weight < 0:
            weight = units.show(cable.weight, FORCE_PER_LENGTH)
            message = f"The added weight takes off more than the cable's {weight}. Check its sign."
            raise SaglineError("invalid_input", state.path, message)
    if is_too_short(piece, state):
        length = units.show(StateLoads(piece, state).length, LENGTH, 7)
        chord = units.show(hypot(piece.problem.span, piece.problem.rise), LENGTH, 7)
        raise SaglineError(
            "impossible",
            state.path,
            f"The cable is {length} long and cannot stretch, but the supports are {chord} apart. "
            "Give the cable its EA, or more sag.",
        )


def _hang(piece: CablePiece, state: State, units: Units | None) -> Shape:
    """A platform keeps its length and its grip on the cable, so its ends move to a new x.

    With `units`, a cable that has no shape gets a refusal in words.
    """
    loads, solver, problem = StateLoads(piece, state), ByLength(), piece.problem
    length = loads.length
    grips = {
        x: loads.grown(s)
        for index, load in enumerate(problem.loads)
        if isinstance(load, Platform)
        for x, s in zip((load.start, load.end), piece.decks[index], strict=True)
        if 0 < x < problem.span
    }
    ends = sorted(grips)
    found: dict[tuple[float, ...], Equilibrium] = {}

    def slips(z: Vector) -> Vector | None:
        places = [share * length for share in z]
        if sorted([0.0, *places, problem.span]) != [0.0, *places, problem.span]:
            return None
        loading = loads.loading(dict(zip(ends, places, strict=True)))
        try:
            line = solver.hang(loading, length, surplus_length(problem.span, problem.rise, length))
            if line.loading.is_stand_in:
                raise SlackError
        except ArithmeticError:
            if not (state.is_calm and units):
                raise
            # The search has other ways to the shape, and the words for there being none.
            fact = Fact("unstretched_length", length, state.path)
            line = equilibria(problem_of(loading.rig)._replace(facts=(fact,)), units)[0].line
        found[tuple(z)] = Equilibrium(line, None, miss_at_b(line))
        return [(x - line.at_s(grips[end]).x) / length for x, end in zip(places, ends, strict=True)]

    # The shape hardly depends on where its platforms are taken to be, so the slopes are near 1.
    slopes = [[float(row == column) for column in ends] for row in ends]
    start = [x / length for x in ends]
    z, misses = settle(slips, start, range(len(ends)), DECK_TOLERANCE / 10, slopes) or (
        start,
        [inf],
    )
    if hypot(*misses) > DECK_TOLERANCE:
        message = (
            "The place of its platform could not be found. Bring the state nearer the reference."
        )
        raise SaglineError("not_converged", state.path, message)
    return Shape(piece, found[tuple(z)], loads.growths)


def _on_counterweight(piece: CablePiece, state: State, units: Units) -> Shape:
    if all(end.counterweight for end in piece.problem.ends or ()):
        message = (
            "A cable between two counterweights can run either way, so it has no definite place. "
            "Fix one of its ends."
        )
        raise SaglineError("underdetermined", state.path, message)
    at_a, weight = pulley_of(piece.problem)
    try:
        return in_balance(
            piece.reference,
            lambda extra: _hang(piece.paid_out(extra, at_a), state, None),
            lambda shape: shape.line,
            StateLoads(piece, state).length,
        )
    except RunsOutError:
        message = (
            f"The counterweight of {units.show(weight, FORCE)} cannot hold the cable up, and "
            "would be pulled to its pulley. Make it heavier."
        )
    except PastSupportError:
        message = "The counterweight would draw a load or a joint into its pulley. Move that away."
    raise SaglineError("impossible", state.path, message)

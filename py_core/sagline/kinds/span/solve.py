"""Every equilibrium that fits a span's facts."""

from collections.abc import Callable
from math import degrees, hypot

from sagline.document.facts import Fact
from sagline.document.scalars import SHARES
from sagline.document.units import LENGTH, Units
from sagline.engine.loaded_line import LoadedLine
from sagline.engine.model import Platform, PointLoad
from sagline.errors import SaglineError
from sagline.kinds.span import refusals
from sagline.kinds.span.equilibrium import Equilibrium
from sagline.kinds.span.facts import ANGLES, FORCES
from sagline.kinds.span.model import SpanProblem
from sagline.kinds.span.rig.empty import empty_shape
from sagline.kinds.span.search import find_shapes, most_work
from sagline.numerics.work import metered

#: The searches of one problem share its work. One at the edge of a range, which may be in vain,
#: takes at most the first share of what is left. None has less than the second share of the whole.
_EDGE_SHARE, _LEAST_SHARE = 0.5, 0.05

_MAY_HOLD_FOR_A_RANGE = frozenset(
    ("grounded_length", "lowest_x", "lowest_y", "angle_a", "angle_b", "reaction_ay", "reaction_by")
)


def equilibria(problem: SpanProblem, units: Units) -> list[Equilibrium]:
    """The equilibria, the greatest horizontal tension first. Raises SaglineError if none."""
    if len(problem.facts) > len(problem.unknowns) + 1:
        raise refusals.too_many_facts(problem, units, _without_extra_facts(problem, units))
    refusals.check_count(problem)
    if not any(fact.empty or fact.key in _MAY_HOLD_FOR_A_RANGE for fact in problem.facts):
        return _searched(problem, units, most_work(problem))
    with metered() as meter:

        def work_left() -> float:
            whole = most_work(problem)
            return max(whole - meter.spent, _LEAST_SHARE * whole)

        if any(fact.empty for fact in problem.facts):
            from sagline.kinds.span.rig.stages import rigged_then_loaded

            return rigged_then_loaded(problem, lambda stage: _of_one_stage(stage, units, work_left))
        return _of_one_stage(problem, units, work_left)


def _of_one_stage(
    problem: SpanProblem, units: Units, work_left: Callable[[], float]
) -> list[Equilibrium]:
    if len(problem.facts) > len(problem.unknowns) + 1:
        raise refusals.too_many_facts(problem, units, _without_extra_facts(problem, units))
    if any(fact.key in _MAY_HOLD_FOR_A_RANGE for fact in problem.facts):
        from sagline.kinds.span.rig.edges import at_the_edge

        if found := at_the_edge(
            problem, lambda edge: _searched(edge, units, _EDGE_SHARE * work_left())
        ):
            return found
    return _searched(problem, units, work_left())


def usual_equilibrium(problem: SpanProblem, units: Units) -> Equilibrium:
    """For a caller that tries many horizontal tensions, and needs only one shape of each."""
    return _searched(problem, units, most_work(problem), wants_all=False)[0]


def _searched(
    problem: SpanProblem, units: Units, work: float, wants_all: bool = True
) -> list[Equilibrium]:
    refusals.check(problem, units)
    found = find_shapes(problem, work, wants_all)
    if not isinstance(found, list):
        raise refusals.no_answer(problem, units, found)
    for shape in found:
        _check_loads(shape, units)
        shape.residual = _residual(shape)
    if len(found) > 1:
        found.sort(key=lambda shape: (-shape.scalar("horizontal_tension"), shape.line.end.s))
    return _held_by_counterweights(found) if problem.ends else found


def _held_by_counterweights(shapes: list[Equilibrium]) -> list[Equilibrium]:
    from sagline.kinds.span.rig.counterweight import is_taut, pulley_of

    at_a, weight = pulley_of(shapes[0].problem)
    if not weight:
        return shapes
    taut = [
        s
        for s in shapes
        if is_taut(s, at_a, lambda line: (line.start if at_a else line.end).tension)
    ]
    if not taut:
        message = (
            "The only shape that fits hangs so deep that the counterweight could not hold it: "
            "the cable would run in or out at a touch. Check the facts, or make it heavier."
        )
        raise SaglineError("impossible", f"ends.{'a' if at_a else 'b'}.counterweight", message)
    taut[0].may_have_siblings = any(shape.may_have_siblings for shape in shapes)
    return taut if shapes[0].problem.unknowns else taut[:1]


def _without_extra_facts(problem: SpanProblem, units: Units) -> Equilibrium | None:
    needed = len(problem.unknowns) + 1
    try:
        shape = equilibria(problem._replace(facts=problem.facts[:needed]), units)[0]
    except SaglineError:
        return None
    if problem.facts[needed].empty:
        shape.rigged = empty_shape(shape)
        return shape if shape.rigged else None
    return shape


def _check_loads(shape: Equilibrium, units: Units) -> None:
    """Refuse a load whose place can be told to be wrong only once the cable is known."""
    line, loads = shape.line, shape.problem.loads
    has_platform = Platform in map(type, loads)
    for index, load in enumerate(loads):
        if not isinstance(load, PointLoad):
            continue
        if load.rolls:
            s = load.s if load.s is not None else line.at_x(load.x or 0.0).s
            beside = [piece.kind for piece in line.pieces if piece.start.s <= s <= piece.end.s]
            if 0 < s < line.end.s and "ground" in beside:
                message = (
                    "The load on the pulley lies on the ground, where it has no definite place. "
                    "Pull the cable tighter, or put the load at an x."
                )
                raise SaglineError("underdetermined", f"loads.{index}", message)
        elif load.s and load.s > line.end.s * (1 + 1e-9):
            place, length = (units.show(each, LENGTH, 6) for each in (load.s, line.end.s))
            message = (
                f"Load {index + 1} is {place} along the cable, but the cable is only {length} "
                f"long. Put it between 0 and {length}."
            )
            raise SaglineError("invalid_input", f"loads.{index}.s", message)
        elif load.s and has_platform:
            piece, point = line.locate_s(load.s)
            if piece.kind == "platform" and not line.loading.ends.count(point.x):
                message = (
                    "This load would be clamped where a platform stands in for the cable. "
                    "Place it by its position x instead."
                )
                raise SaglineError("invalid_input", f"loads.{index}.s", message)


def miss_at_b(line: LoadedLine) -> float:
    """By how much of its length a line misses support B."""
    x_a, _, x_b, rise = line.chord()
    end = line.end
    return hypot(end.x - x_b, end.y - rise, end.z) / max(end.s, hypot(x_b - x_a, rise))


def _residual(shape: Equilibrium) -> float:
    """The greatest miss: lengths over the cable's, forces over its tension, angles in radians."""
    problem, line = shape.problem, shape.line
    size = max(line.end.s, hypot(problem.span, problem.rise))

    def scale(fact: Fact) -> float:
        if fact.key in FORCES:
            return max(abs(fact.value), line.start.tension, line.end.tension) or 1.0
        if fact.key in ANGLES:
            return degrees(1)
        return fact.value if fact.key == "safety_factor" or fact.key in SHARES else size

    return max(
        miss_at_b(line),
        *[abs(shape.value_of(fact) - fact.value) / scale(fact) for fact in problem.facts],
    )

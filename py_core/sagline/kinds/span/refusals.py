"""Why a span has no answer, in words that name the cause and the cure."""

from collections.abc import Sequence
from math import hypot, isclose, isfinite, pi

from sagline.document.facts import Fact
from sagline.document.faults import in_words
from sagline.document.scalars import MEASURED, capitalised
from sagline.document.units import ANGLE, LENGTH, Dimension, Units
from sagline.engine import pieces
from sagline.engine.bare_span import surplus_length
from sagline.engine.ground import ON_THE_BED
from sagline.engine.model import PointLoad
from sagline.errors import SaglineError
from sagline.kinds.span.equilibrium import Equilibrium
from sagline.kinds.span.facts import (
    FORCES,
    NEVER_NEGATIVE,
    PULLS,
    found_value,
    only_sags,
    pulls_sideways,
)
from sagline.kinds.span.model import SpanProblem, Unknown
from sagline.kinds.span.search import failures
from sagline.report.numbers import shown_apart

MOST_UNKNOWNS = 24

_OBSTACLES: dict[type[pieces.NoShapeError], str] = {
    pieces.SlackError: (
        "Part of this weightless cable would hang slack, and has no definite shape. Give the "
        "cable its weight, or make it shorter."
    ),
    pieces.LiesSlackError: (
        "Part of the cable would lie slack on the ground, which leaves a horizontal load, or one "
        "placed by x, with no definite place. Make the cable shorter."
    ),
    pieces.SlidesError: (
        "Part of the cable would lie slack on a bed too steep for its friction, and slide into a "
        "heap of no definite shape. Make the cable shorter, or give the bed more friction."
    ),
    pieces.TooDeepError: (
        "With so little horizontal tension the cable would hang deeper than any number can "
        "express. Give a greater tension, or check its unit."
    ),
    pieces.TurnsBackError: (
        "The horizontal loads would pull the cable back past a load that is placed by x. Give a "
        "greater tension, or clamp the loads at distances along the cable."
    ),
    pieces.PastSupportError: (
        "A support would give so far that it passes a load or the other support. Check the "
        "support's stiffness and its unit, or move the load."
    ),
}


def _name(problem: SpanProblem, fact: Fact, units: Units) -> str:
    if fact.path.startswith("ends."):
        return f"counterweight at {problem.letters.supports[fact.key == 'tension_b']}"
    if fact.path.endswith(".pretension") and fact.key == "max_tension":
        return "pretension"
    if fact.path.startswith("sections."):
        return "length of the sections"
    if (
        fact.key == "unstretched_length"
        and not fact.path.endswith(("length", "weight"))
        and fact.path.startswith("given")
    ):
        return "length that the cable was rigged to"
    if fact.empty and fact.key != "pretension":
        return f"{_name(problem, fact._replace(empty=False), units)} of the empty cable"
    if fact.key in MEASURED:
        return problem.letters.fill(MEASURED[fact.key].words)
    return f"{'height' if fact.key == 'y_at' else 'angle'} at x = {units.show(fact.x, LENGTH)}"


def _dimension(fact: Fact) -> Dimension:
    return {"y_at": LENGTH, "angle_at": ANGLE}.get(fact.key) or MEASURED[fact.key].dimension


def _unknown_name(unknown: Unknown) -> str:
    if unknown.section >= 0:
        return f"the weight of section {unknown.section + 1}"
    return (
        f"load {unknown.load + 1}" if unknown.load >= 0 else f"the {MEASURED[unknown.name].words}"
    )


def _listed(names: Sequence[str]) -> str:
    return in_words(names if len(names) <= 6 else [*names[:5], f"{len(names) - 5} more"])


def _facts(problem: SpanProblem, units: Units, some: Sequence[Fact] = ()) -> str:
    """All of the problem's, or only `some`."""
    return _listed([f"the {_name(problem, fact, units)}" for fact in some or problem.facts])


def check_count(problem: SpanProblem) -> None:
    needed, given = len(problem.unknowns) + 1, len(problem.facts)
    if needed > MOST_UNKNOWNS + 1:
        raise SaglineError(
            "too_large",
            problem.unknowns[-1].path,
            f'A problem can have at most {MOST_UNKNOWNS} "?". Give more of the values.',
        )
    if given < needed:
        wanted = _listed(["the shape", *map(_unknown_name, problem.unknowns)])
        lack = (
            f"It takes one more fact to find {wanted}."
            if needed - given == 1
            else f"It takes {needed - given} more facts to find {wanted}."
        )
        cure = "Give a sag, a length, a tension, an angle or a point on the cable."
        raise SaglineError("underdetermined", "given", f"{lack} {cure}")


def check(problem: SpanProblem, units: Units) -> None:
    """Refuse what can be seen to have no answer before any search."""
    if (taper := problem.cable.taper) and problem.span >= pi / taper and not problem.has_posts:
        longest = units.show(pi / taper, LENGTH)
        message = (
            f"No cable of this stress and density spans more than {longest}, however thick it is. "
            "Shorten the span, or take a stronger or a lighter material."
        )
        raise SaglineError("impossible", "span", message)
    for fact in problem.facts:
        reason = _plainly_impossible(
            fact, problem._replace(loads=()) if fact.empty else problem, units
        )
        if reason:
            raise SaglineError("impossible", fact.path, reason)
        _check_place(fact, problem, units)


def _plainly_impossible(fact: Fact, problem: SpanProblem, units: Units) -> str | None:
    key, value, cable, a = fact.key, fact.value, problem.cable, problem.letters.a
    must_be_positive = key in (
        "length",
        "unstretched_length",
        "safety_factor",
        "max_tension",
        "pretension",
    )
    if (key in NEVER_NEGATIVE and value < 0) or (must_be_positive and value == 0):
        hint = " Enter it without a minus sign." if value else ""
        return f"The {_name(problem, fact, units)} must be more than 0.{hint}"
    if key in PULLS and problem.span > 0 and not (problem.ground or pulls_sideways(problem)):
        if key == "reaction_ax" and value >= 0:
            return f"Support {a} pulls the cable toward -x. Give this reaction with a minus sign."
        if key != "reaction_ax" and value <= 0:
            name = _name(problem, fact, units)
            return f"It takes a pull to span a gap. The {name} must be more than 0."
    if key in PULLS and value and problem.span == 0 and not pulls_sideways(problem):
        return "With a span of 0, nothing pulls the cable sideways. Give a tension or a length."
    if key in ("sag", "midspan_sag") and value and not (_is_heavy(problem) or problem.loads):
        return "Nothing loads this cable, so it cannot sag. Give it a weight, or add a load."
    if key == "grounded_length" and value and problem.ground is None:
        return "There is no ground for the cable to lie on. Add the ground, or give another fact."
    if key == "elastic_stretch" and value and not isfinite(cable.ea):
        return "A cable without a stiffness EA does not stretch. Give its EA, or another fact."
    span, rise = (side if side == side else 0.0 for side in (problem.span, problem.rise))
    if (
        key == "sag"
        and value
        and not problem.loads
        and not problem.sections
        and cable.net_weight < 0
    ):
        return (
            "This line floats, so it arches upward and has no sag. Give its mid-span sag with a "
            "minus sign, or another fact."
        )
    is_stiff = key == "length" or (key == "unstretched_length" and not isfinite(cable.ea))
    if is_stiff and not problem.has_posts:
        surplus = surplus_length(span, rise, value)
        if surplus < -2e-16 * value or (surplus <= 0 and span and _is_heavy(problem)):
            long, apart = shown_apart(value, hypot(span, rise), LENGTH, units)
            fault = (
                f"The cable is {long} long but the supports are {apart} apart."
                if problem.span + problem.rise == span + rise
                else f"The cable is {long} long but the supports are at least {apart} apart."
            )
            if isfinite(cable.ea):
                return f"{fault} Make it longer than that."
            return f"{fault} Make it longer than that, or give its EA and its unstretched length."
    if (
        key == "y_at"
        and problem.span > 0
        and problem.rise == rise
        and only_sags(problem)
        and not problem.has_posts
    ):
        chord = fact.x / span * rise
        if value > chord + 1e-14 * abs(chord) and 0 < fact.x < span:
            return (
                f"The point is above the straight line between the supports, which is at y = "
                f"{shown_apart(value, chord, LENGTH, units)[1]} there, and every load pulls down. "
                f"Give a lower point: y is measured upward from {a}."
            )
    return None


def _is_heavy(problem: SpanProblem) -> bool:
    return any(cable.net_weight != 0 or cable.taper for cable, _ in problem.parts)


def _check_place(fact: Fact, problem: SpanProblem, units: Units) -> None:
    if fact.key != "angle_at" or fact.x in (0, problem.span):
        return
    for load in problem.loads:
        if isinstance(load, PointLoad) and load.x == fact.x and (load.down or load.right):
            raise SaglineError(
                "invalid_input",
                f"{fact.path}.x",
                f"A load at x = {units.show(fact.x, LENGTH)} puts a corner in the cable, so it has "
                "two angles there. Give the angle a little to one side.",
            )


def too_many_facts(problem: SpanProblem, units: Units, shape: Equilibrium | None) -> SaglineError:
    """`shape` is what the facts before the first extra one give."""
    needed = len(problem.unknowns) + 1
    extra, spare = problem.facts[needed], len(problem.facts) - needed
    count, facts = len(problem.facts), _facts(problem, units)
    sentences = [
        f"This problem takes 1 fact, but has {count}: {facts}."
        if needed == 1
        else f"This problem takes {needed} facts, but has {count}: {facts}."
    ]
    if shape:
        found = units.show(shape.value_of(extra), _dimension(extra), 5)
        sentences.append(
            f"By {_facts(problem, units, problem.facts[:needed])} alone, the "
            f"{_name(problem, extra, units)} would be {found}."
        )
    sentences.append(
        f"Remove {spare} of the facts, or have the span, the rise, the weight or a load found."
    )
    return SaglineError("overdetermined", extra.path, " ".join(sentences))


def _not_fixed(problem: SpanProblem, units: Units, continuum: failures.Continuum) -> SaglineError:
    """The facts hold for a whole range of answers."""
    one, other = continuum.one.problem, continuum.other and continuum.other.problem
    free = [
        _unknown_name(unknown)
        for unknown in problem.unknowns
        if not (
            other and isclose(found_value(one, unknown), found_value(other, unknown), rel_tol=1e-6)
        )
    ]
    facts, wanted = capitalised(_facts(problem, units)), _listed(free or ["the shape"])
    fault = (
        f"{facts} cannot fix {wanted}: they hold for a whole range of answers."
        if len(problem.facts) > 1
        else f"{facts} cannot fix {wanted}: it holds for a whole range of answers."
    )
    cure = (
        "Replace a fact with another, such as a sag or a length."
        if any(fact.key in FORCES for fact in problem.facts)
        else "Replace a fact with another, such as a tension."
    )
    return SaglineError("underdetermined", problem.facts[-1].path, f"{fault} {cure}")


def no_answer(problem: SpanProblem, units: Units, failure: failures.Failure) -> SaglineError:
    """The refusal for a search that found no shape."""
    path, facts = problem.facts[-1].path, _facts(problem, units)
    match failure:
        case failures.Continuum():
            return _not_fixed(problem, units, failure)
        case failures.OutOfReach():
            return _out_of_reach(problem, units, failure)
        case failures.Obstacle() if failure.cause in _OBSTACLES:
            return SaglineError("impossible", path, _OBSTACLES[failure.cause])
        case failures.Conflict():
            message = f"No shape has {facts} as given: they conflict. Change one."
            return SaglineError("impossible", path, message)
        case failures.NoKnownForce():
            message = (
                f"No force is known, so {facts} cannot fix how large the forces are. Replace a "
                "fact with a tension or a reaction, or give a weight or a load."
            )
            return SaglineError("underdetermined", path, message)
        case _ if _gives_on_a_slope(problem):
            a, b = problem.letters.supports
            message = (
                f"Support {b} stands on a sloping bed, so it cannot give along a level line. Make "
                f"it firm, raise it off the bed, or turn the span round so that it is support {a}."
            )
            return SaglineError("invalid_input", "ends.b.stiffness", message)
        case failures.CutShort():
            message = (
                f"The search was cut short before it found a shape with {facts} as given. One may "
                "still exist. Check the sizes and units of the inputs, or give more of the values."
            )
        case _:
            message = (
                f"The search did not settle for {facts} as given. Check the sizes and units of "
                "the inputs, or give another fact."
            )
    return SaglineError("not_converged", path, message)


def _gives_on_a_slope(problem: SpanProblem) -> bool:
    ground, span = problem.ground, problem.span
    if not (ground and ground.slope and problem.ends and isfinite(problem.ends[1].stiffness)):
        return False
    return problem.rise - ground.level(span) <= ON_THE_BED * span


def _out_of_reach(problem: SpanProblem, units: Units, miss: failures.OutOfReach) -> SaglineError:
    """Say what would fit: the nearest that one fact can come while the others hold."""
    fact, shape, values = miss.fact, miss.shape, miss.residuals
    name, value = _name(problem, fact, units), shape.value_of(fact)
    size = problem.span + abs(problem.rise) if _dimension(fact) is LENGTH else 0.0
    if abs(value) < max(1e-4 * abs(fact.value), 1e-9 * size if size == size else 0.0, 1e-12):
        value = 0.0
    nearest, given = shown_apart(value, fact.value, _dimension(fact), units)
    others = [other for other in problem.facts if other is not fact]
    if values and max(values) - min(values) < 1e-9:
        message = (
            f"The {name} is {nearest} in every shape, however taut. Give another fact, "
            "such as a tension, or check the loads."
        )
    elif (values and min(values) < 0 < max(values)) or nearest == given:
        message = f"In no shape is the {name} exactly {given}. Change it, or give another fact."
    elif value > fact.value:
        message = f"In no shape is the {name} under {nearest}. Give more than that, not {given}."
    else:
        message = f"In no shape is the {name} over {nearest}. Give less than that, not {given}."
    if others:
        message += f" This takes {_facts(problem, units, others)} as given."
    return SaglineError("impossible", fact.path, message)

"""The "?" inputs as free numbers of order 1, scaled by what the problem does state."""

from math import cos, cosh, exp, hypot, isfinite, log, radians, sinh

from sagline.document.scalars import MEASURED
from sagline.document.units import FORCE, LENGTH
from sagline.engine.model import Cable, DistributedLoad, Load, PointLoad, mean_cable
from sagline.engine.pieces import NoShapeError
from sagline.kinds.span.facts import ANGLES, PULLS
from sagline.kinds.span.model import SpanProblem, Unknown
from sagline.numerics.search.axes import Axis

#: With no force stated, the typical tension is taken at this strain, and the typical load is this
#: share of it. A stated tension is at most MOST_TENSION_PER_LOAD typical loads.
TYPICAL_STRAIN, LOAD_PER_TENSION, MOST_TENSION_PER_LOAD = 1e-3, 1e-5, 1000
#: A rise or a load is its typical size times sinh(z) / SINH_SCALE: linear near 0, then logarithmic.
SINH_SCALE = 3
#: A heavy cable's span is seldom over this many times H/w, however long the cable.
MOST_SPAN_PER_PARAMETER = 30
#: Over this many degrees, a stated angle with a stated horizontal force implies a great tension.
STEEP = 87

# The axes where all that is stated is of one size. `_axis` widens them where it is not.
SPAN_AXIS = Axis(-18.0, -3.0, 1.0, 9.0)
RISE_AXIS = Axis(-9.0, -2.5, 2.5, 9.0)
RISE_OVER_GROUND_AXIS = Axis(-14.0, -4.0, 1.5, 9.0)
WEIGHT_AXIS = Axis(-14.0, -4.0, 0.0, 7.0)
LOAD_AXIS = Axis(-6.0, -2.0, 1.8, 6.0)
#: How much nearer the far ends of a rise and of a load lie where deep shapes are costly.
COSTLY_RISE_CUT, COSTLY_LOAD_CUT = 4.0, 3.0
#: A great tension widens the turning range of a span, and the range of a rise, by at most this.
MOST_SPAN_WIDENING, MOST_RISE_WIDENING = 5.0, 10.0
#: A span's turning range is at least this wide, and its range goes this much lower.
SPAN_WIDTH, SPAN_TAIL = 6, 8
#: Loads within this share of the typical length from A may end a span as short, or e^2 times less.
NEAR_A, BELOW_LAST_LOAD = 1e-2, 2


class Unknowns:
    """Maps a number for each "?" to a problem with none."""

    def __init__(self, problem: SpanProblem) -> None:
        self.problem = problem
        self.names = {unknown.name for unknown in problem.unknowns}
        places = [
            load.x or 0.0 if isinstance(load, PointLoad) else max(load.start, load.end or 0.0)
            for load in problem.loads
        ]
        self.least_span = max([*places, *[fact.x for fact in problem.facts]], default=0.0)
        heft = problem.heft
        weight = heft if heft > 0 else problem.cable.buoyancy if heft else 0.0
        #: The greatest force that a fact states, or 0.
        self.tension = tension = max([*_stated_forces(problem), *_steep_tensions(problem), 0.0])
        #: A typical length of the problem, and the length whose weight is the stated tension.
        self.length = max(self.least_span, *_stated_lengths(problem)) or (
            tension / weight if weight and tension else 1.0
        )
        self.hanging_length = tension / weight if weight else 0.0
        self.known_loads = sum([_size(load, self.length) for load in problem.loads])
        carried = self.known_loads + weight * self.length
        #: A typical load, and how many times greater an unknown one may well be.
        self.force = max(
            min(carried, tension) or carried or tension / SINH_SCALE,
            tension / MOST_TENSION_PER_LOAD,
        )
        #: Without one, every force of an answer could be doubled and the shape would not change.
        self.has_known_force = bool(self.force) or isfinite(problem.cable.ea) or problem.has_posts
        if not self.force:
            # Only the stretch can tell the forces, and the strain may be anything.
            tension = problem.cable.ea * TYPICAL_STRAIN if isfinite(problem.cable.ea) else 1.0
            self.force = tension * LOAD_PER_TENSION
        self.spread = SINH_SCALE * max(carried, tension) / self.force
        #: The logarithm of the stated tension over the known loads.
        self.tautness = log(max(1.0, tension / carried)) if carried else 0.0
        #: The logarithm of the typical length over the span.
        self.narrowness = log(self.length / problem.span) if problem.span > 0 else 0.0
        #: Deep shapes are slow to integrate, so they are only sought where a fact leads to them.
        is_spread = DistributedLoad in map(type, problem.loads)
        self.is_costly = (is_spread and heft != 0) and any(
            _varies(load, index, problem)
            for index, load in enumerate(problem.loads)
            if isinstance(load, DistributedLoad)
        )
        self.axes = [self._axis(unknown) for unknown in problem.unknowns]

    def _axis(self, unknown: Unknown) -> Axis:
        problem, weight = self.problem, self.problem.heft
        pulls = [abs(fact.value) for fact in problem.facts if fact.key in PULLS and fact.value]
        farthest = log(max(1.0, self.hanging_length / self.length))
        if unknown.name == "span":
            low, start, end, high = SPAN_AXIS
            end += min(farthest, MOST_SPAN_WIDENING)
            if pulls and weight > 0 and not problem.ground:
                end = min(end, log(MOST_SPAN_PER_PARAMETER * pulls[0] / (weight * self.length)))
            start = min(start, end - SPAN_WIDTH)
            if 0 < self.least_span < NEAR_A * self.length:
                start = min(start, log(self.least_span / self.length) - BELOW_LAST_LOAD)
            return Axis(min(low, start - SPAN_TAIL), start, end, high + farthest)
        if unknown.name == "rise":
            steepness = log(self.tension / pulls[0]) if pulls else 0.0
            high = RISE_AXIS.high + max(steepness, min(farthest, MOST_RISE_WIDENING))
            if self.is_costly:
                high = RISE_AXIS.high - COSTLY_RISE_CUT + steepness
            if problem.ground:
                return RISE_OVER_GROUND_AXIS._replace(high=high)
            return RISE_AXIS._replace(low=-high, high=high)
        greatest = log(self.spread) + self.narrowness
        # Where no fact gives a force, the load may be anything that the cable could stretch under.
        stretching = log(problem.cable.ea / self.force) if isfinite(problem.cable.ea) else 0.0
        stretching = 0.0 if self.tension else stretching
        if unknown.name == "weight" and not _cable_of(unknown, problem).buoyancy:
            high = max(greatest + WEIGHT_AXIS.high, stretching)
            return WEIGHT_AXIS._replace(end=greatest + WEIGHT_AXIS.end, high=high)
        high = max(greatest + (LOAD_AXIS.high - COSTLY_LOAD_CUT * self.is_costly), stretching)
        return Axis(-high, LOAD_AXIS.start, greatest + LOAD_AXIS.end, high)

    def filled(self, z: list[float]) -> tuple[SpanProblem, float]:
        """The problem at z, and a measure of its loads that is smooth where one changes sign."""
        problem, load_size = self.problem, self.known_loads
        if not z:
            return problem, load_size
        span, rise, cable, loads, ground, facts, unknowns, sections, ends, letters = problem
        for unknown, value in zip(unknowns, z, strict=True):
            name, _, index, section = unknown
            if name == "span":
                span = self.least_span + self.length * exp(value)
            elif name == "rise":
                rise = (
                    ground.level(span) + self.length * exp(value)
                    if ground
                    else self.length * sinh(value) / SINH_SCALE
                )
            elif name == "weight":
                found = self._weighed(_cable_of(unknown, problem), value)
                if section >= 0:
                    part = sections[section]._replace(cable=found)
                    sections = (*sections[:section], part, *sections[section + 1 :])
                cable = mean_cable(sections) if sections else found
            else:
                load = _with_total(
                    loads[index], name, self.force * sinh(value) / SINH_SCALE, self.length
                )
                if isinstance(load, PointLoad) and load.rolls and value <= 0:
                    raise NoShapeError("a pulley has no load to hold it on the cable")
                loads = (*loads[:index], load, *loads[index + 1 :])
                load_size += self.force * cosh(value) / SINH_SCALE
        return SpanProblem(
            span, rise, cable, loads, ground, facts, unknowns, sections, ends, letters
        ), load_size

    def _weighed(self, cable: Cable, z: float) -> Cable:
        """In water it is the net weight that counts, and that has either sign."""
        scale = self.force / self.length
        weight = cable.buoyancy + scale * sinh(z) / SINH_SCALE if cable.buoyancy else scale * exp(z)
        if weight < 0:
            raise NoShapeError("the cable would weigh less than nothing")
        return cable._replace(weight=weight)


def _cable_of(unknown: Unknown, problem: SpanProblem) -> Cable:
    return problem.sections[unknown.section].cable if unknown.section >= 0 else problem.cable


def _varies(load: DistributedLoad, index: int, problem: SpanProblem) -> bool:
    is_one_unknown = any(each.load == index and each.name == "down" for each in problem.unknowns)
    return load.down_start != load.down_end and not is_one_unknown


def _width(load: DistributedLoad, length: float) -> float:
    return length if load.end is None else load.end - load.start


def _with_total(load: Load, name: str, total: float, length: float) -> Load:
    if not isinstance(load, DistributedLoad):
        return load._replace(down=total)
    q = total / _width(load, length)
    return load._replace(
        down_start=load.down_start if name == "down_end" else q,
        down_end=load.down_end if name == "down_start" else q,
    )


def _size(load: Load, length: float) -> float:
    """The size of the known parts of a load."""
    if isinstance(load, PointLoad):
        one, other = load.down, load.right
    elif isinstance(load, DistributedLoad):
        width = _width(load, length)
        one, other = load.down_start * width / 2.0, load.down_end * width / 2.0
    else:
        one, other = load.down, 0.0
    return (abs(one) if one == one else 0.0) + (abs(other) if other == other else 0.0)


def _stated_lengths(problem: SpanProblem) -> list[float]:
    lengths = [hypot(*[side for side in (problem.span, problem.rise) if side == side])]
    lengths += [load.s or 0.0 for load in problem.loads if isinstance(load, PointLoad)]
    lengths += [
        abs(fact.value)
        for fact in problem.facts
        if fact.key == "y_at" or (fact.key in MEASURED and MEASURED[fact.key].dimension is LENGTH)
    ]
    lengths.append(sum([part.length or 0.0 for part in problem.sections]))
    if problem.cable.taper and problem.span != problem.span:
        lengths.append(0.5 / problem.cable.taper)
    return [*lengths, -problem.ground.y if problem.ground else 0.0]


def _stated_forces(problem: SpanProblem) -> list[float]:
    return [
        (problem.cable.breaking_strength or 0.0) / fact.value
        if fact.key == "safety_factor"
        else abs(fact.value)
        for fact in problem.facts
        if (fact.key == "safety_factor" and fact.value > 0)
        or (fact.key in MEASURED and MEASURED[fact.key].dimension is FORCE)
    ]


def _steep_tensions(problem: SpanProblem) -> list[float]:
    """What a horizontal force implies where the cable is stated to be nearly vertical."""
    return [
        abs(pull.value) / cos(radians(angle.value))
        for angle in problem.facts
        if angle.key in ANGLES and STEEP < abs(angle.value) < 90
        for pull in problem.facts
        if pull.key in PULLS
    ]

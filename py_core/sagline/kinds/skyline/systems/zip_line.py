"""A zip line: the lightest and the heaviest rider on a trolley that rolls freely.

A rider's path is where the rope holds that weight at rest, which is the lowest that it comes
without shock. A free trolley stops where the rope pulls equally on its two sides, the place of
least potential energy. With no losses, all the energy given up on the way there becomes speed:
W v² / 2g = E(start) - E(rest), where E counts the rider's height and the rope's weight and strain.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import sqrt
from typing import NamedTuple

from sagline.document import Values
from sagline.document.units import FORCE, GRAVITY, LENGTH, SPEED
from sagline.engine.pieces import Arc
from sagline.kinds.skyline.capacity import crossing
from sagline.kinds.skyline.checks import empty_rope_checks, stretch_checks, terrain_checks
from sagline.kinds.skyline.clearance import clearance
from sagline.kinds.skyline.figures import safety_factor
from sagline.kinds.skyline.findings import reach_of_checks
from sagline.kinds.skyline.model import Skyline
from sagline.kinds.skyline.position import Position, all_arcs, max_tension
from sagline.kinds.skyline.rigged import Rigged
from sagline.kinds.skyline.rigging import Rigging
from sagline.kinds.skyline.sizes import bounded
from sagline.kinds.skyline.state_checks import with_states
from sagline.kinds.skyline.travel import Travel
from sagline.numerics.quadrature import integral
from sagline.numerics.work import Budget, spending
from sagline.report.checks import Check, at_least, judged, warnings_of
from sagline.report.left_out import states_cut_short
from sagline.report.numbers import shown_apart
from sagline.report.strength import strength_checks, strength_warnings
from sagline.weather.states import State

NOT_MODELLED = (
    "Braking, and the shock of a launch, a stop, a bounce or a fall.",
    "Friction and air drag, which slow a rider and may stop one short.",
    "The strength and the give of anchors, posts and trees, and the strength of the trolley, "
    "harness and terminations.",
    "A second rider on the line, as in a rescue.",
)


class Riders(NamedTuple):
    """Their weights, and the end that they start from: 1 for A and -1 for B."""

    lightest: float
    heaviest: float
    direction: int


class ZipLine:
    def __init__(
        self, line: Skyline, rigging: Rigging, riders: Riders, states: Sequence[State]
    ) -> None:
        self.line, self.rigging, self.direction = line, rigging, riders.direction
        self._states = states
        self.rides = {
            "lightest": Rigged(line.carrying(riders.lightest), rigging, states),
            "heaviest": Rigged(line.carrying(riders.heaviest), rigging, states),
        }

    def solution(self, stations: list[float], work: Budget) -> tuple[Values, list[Values]]:
        line, heaviest = self.line, self.rides["heaviest"]
        a, b = line.towers[0], line.towers[-1]
        with bounded(work):
            own = self._in_weather(list(self.rides.values()), stations)
            weathers = [ride.weathers for ride in self.rides.values()]
        states: list[Values] = []
        with spending(work):
            for state, *rides in zip(self._states, *weathers, strict=True):
                figures = self._in_weather(rides, [])
                states.append({"name": state.name, "temperature": state.temperature, **figures})
        for ride in self.rides.values():
            ride.weathers = ride.weathers[: len(states)]
        solution = {
            "span": b.x - a.x,
            "rise": b.y - a.y,
            "unstretched_length": self.rigging.length,
            **own,
        }
        if states:
            solution["states"] = states
        in_states = [
            (each.line, _limited(figures), list(_checks(each, figures)))
            for each, figures in zip(heaviest.weathers, states, strict=True)
        ]
        checks = with_states(list(_checks(heaviest, own)), in_states)
        checks += states_cut_short([state.label for state in self._states[len(states) :]])
        solution.update(judged(checks, line.units, list(self._summary([own, *states]))))
        greatest, cable = max(each["max_tension"] for each in (own, *states)), line.cable
        advice = strength_warnings(greatest, cable.breaking_strength, cable.ea, line.units)
        return solution, [*warnings_of(checks), *advice]

    def _in_weather(self, rides: Sequence[Rigged], stations: list[float]) -> Values:
        riders = {
            name: self._ride(ride, stations) for name, ride in zip(self.rides, rides, strict=True)
        }
        line, rigging = rides[0].line, rides[0].rigging
        greatest = max(rigging.pretension, *(each["max_tension"] for each in riders.values()))
        return {
            "pretension": rigging.pretension,
            "sag": rides[0].empty_rope.sag()[0],
            "max_tension": greatest,
            "safety_factor": safety_factor(line, greatest),
            "max_speed": max(each["max_speed"] for each in riders.values()),
            "riders": riders,
        }

    def _ride(self, ride: Rigged, stations: list[float]) -> Values:
        line, travel = ride.line, ride.travel
        start, end = line.travel[:: self.direction]
        lowest = _lowest_energy(travel)
        rest = travel.at_x(min(max(lowest.x, line.travel[0]), line.travel[1]))
        # The rider steps onto the empty rope, which gives up more than hanging there first would.
        arcs = ride.rigging.arcs
        before = _energy(line, arcs) + travel.load * arcs[0].y_at(start)

        def speed(position: Position) -> float:
            given_up = (
                before - _energy(line, all_arcs(line, position)) + line.side_force * position.z
            )
            fall = given_up / travel.load - position.y
            return sqrt(2 * line.units.from_si(GRAVITY, LENGTH) * max(fall, 0.0))

        return {
            "weight": line.carriage.payload,
            "max_tension": max_tension(line, ride.worst),
            "clearance": ride.lowest and clearance(line, ride.lowest),
            "clearance_x": ride.lowest and ride.lowest.x,
            "rest_x": rest.x,
            "rest_y": rest.y,
            "rest_clearance": clearance(line, rest),
            "reaches_end": abs(rest.x - end) <= 1e-6 * line.size,
            "max_speed": speed(lowest),
            "arrival_speed": speed(travel.at_x(end)),
            "path": [describe_place(line, travel.at_x(x)) for x in stations],
        }

    def _summary(self, weathers: list[Values]) -> Iterator[str]:
        line, show = self.line, self.line.units.show
        tension, speed = (
            max(each[key] for each in weathers) for key in ("max_tension", "max_speed")
        )
        yield (
            f"The greatest tension is {show(tension, FORCE)}, and no rider goes faster than "
            f"{show(speed, SPEED, 3)}."
        )
        yield "Braking and shock loads are not modelled."
        if line.checked and not line.carriage.load_height:
            yield (
                "The rider's reach below the cable is not entered, so the clearance is that of the "
                "trolley, and not of the feet."
            )
        arrival = max(
            rider["arrival_speed"] for each in weathers for rider in each["riders"].values()
        )
        if arrival > 1e-3 * speed:
            yield f"Without a brake, a rider may hit the end at about {show(arrival, SPEED, 3)}."
        for name, rider in weathers[0]["riders"].items():
            if rider["reaches_end"]:
                yield f"The {name} rider comes to rest at the end."
            else:
                yield f"The {name} rider comes to rest at {line.place(rider['rest_x'])}."
        yield from reach_of_checks(line)


def describe_place(line: Skyline, position: Position) -> Values:
    tension = max_tension(line, position)
    return {
        "x": position.x,
        "y": position.y,
        "clearance": clearance(line, position),
        "max_tension": tension,
    }


def _limited(figures: Values) -> Values:
    """The figures that a state's own limits bear on."""
    return {**figures, "worst": figures, "empty": figures}


def _lowest_energy(travel: Travel) -> Position:
    """A trolley rolls away from the steeper side, which has the greater tension when it is held."""
    span = travel.line.spans[0]
    row = travel.grid((0, span.x, span.x_end))

    def toward_b(position: Position) -> float:
        return position.tension_left - position.tension_right

    for a, b in pairwise(row):
        if toward_b(a) > 0 >= toward_b(b):
            return crossing(travel, toward_b, a, b, 1e-11)
    return row[-1] if toward_b(row[-1]) > 0 else row[0]


def _energy(line: Skyline, arcs: list[Arc]) -> float:
    """The rope's: the integral of w y - p z + c T²/2 along it."""
    rope = line.rope

    def of_arc(arc: Arc) -> float:
        def density(s: float) -> float:
            point = arc.at(s)
            return (
                rope.weight * point.y - rope.side * point.z + rope.compliance * point.tension**2 / 2
            )

        return sum(
            integral(density, arc.extent * n / 4, arc.extent * (n + 1) / 4) for n in range(4)
        )

    return sum(map(of_arc, arcs))


def _checks(ride: Rigged, figures: Values) -> Iterator[Check]:
    line = ride.line
    units, strength, limits = line.units, line.cable.breaking_strength, line.limits
    found = strength_checks(
        figures["max_tension"], strength, limits.safety_factor, units, result="safety_factor"
    )
    yield from found or [
        at_least("safety_factor", "Safety factor", figures["safety_factor"], None).saying(
            "The cable's strength is not checked. Enter its breaking strength and a safety factor."
        )
    ]
    name, rider = min(figures["riders"].items(), key=lambda each: each[1]["clearance"] or 0.0)
    gap, required, result = rider["clearance"], limits.clearance or 0.0, f"riders.{name}.clearance"
    check = at_least(
        "clearance",
        "Clearance under the rider",
        gap,
        required,
        LENGTH,
        result=result,
        scale=line.size / 10,
    )
    if gap is None:
        yield check.saying("The clearance is not checked, because there is no terrain. Add it.")
        return
    where, (height, needed) = (
        line.place(rider["clearance_x"]),
        shown_apart(abs(gap), required, LENGTH, units, 3),
    )
    yield check.saying(
        f"The {name} rider would hit the ground at {where}, by {height}."
        if gap < 0
        else f"The {name} rider at {where} is only {height} above the ground, "
        f"where {needed} is required.",
        "low_clearance",
    )
    yield from (check for check in empty_rope_checks(line, ride.rigging) if check.fails)
    yield from terrain_checks(line)
    yield from stretch_checks(line)

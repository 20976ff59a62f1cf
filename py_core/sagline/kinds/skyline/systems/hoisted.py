"""A live or a running skyline with its planned load: its figures and its checks."""

from collections.abc import Iterator
from functools import cached_property
from math import inf

from sagline.document import Values
from sagline.document.units import ANGLE, FORCE
from sagline.kinds.skyline.bending import bending_checks, describe_bending
from sagline.kinds.skyline.checks import chord_checks, clamp_checks, terrain_checks
from sagline.kinds.skyline.crew import crew_of
from sagline.kinds.skyline.figures import spread
from sagline.kinds.skyline.findings import LIMITED_BY, greatest_load
from sagline.kinds.skyline.model import Skyline
from sagline.kinds.skyline.safe_load import Progress
from sagline.kinds.skyline.systems.hoisting import SURVEY_SHARE, Hoisting, coarse_to_fine
from sagline.kinds.skyline.systems.lifts import Lift, planned_lift
from sagline.kinds.skyline.towers import Bearing, empty_bearing, loaded_bearing, tower_height
from sagline.numerics.work import Budget, metered, spending
from sagline.report.checks import Check, at_least, at_most, holds, judged, warnings_of
from sagline.report.numbers import rounded_down, shown_apart

#: With more places than these a line is not small, and its work may grow in step with them.
_PLACES_OF_SMALL = 200
#: This share of the work is first kept back for listed stations, which also get what is left.
_STATIONS_SHARE = 0.1

#: The checks that follow from the payload, and so do not qualify it.
_BY_PAYLOAD = ("payload", "safety_factor", "clearance")
_BY_THE_GROUND = ("clearance", "rope_on_ground")
_UPPER_BOUND = (
    "The search along the line was cut short, so a place that was not tried may lift less, or "
    "pull harder on a tower. Use fewer weather states, or a shorter travel."
)
_TOWERS_CUT_SHORT = (
    "The search for the forces on the towers was cut short, so they may be greater. Use fewer "
    "weather states, or a shorter travel."
)
_STATIONS_CUT_SHORT = (
    "The work was cut short after {} of the stations, and the others are left out. Use fewer "
    "stations, or fewer weather states."
)
_UNTRIED = {
    "safety_factor": "The ropes' strength is not checked, because the planned load is not lifted.",
    "clearance": "The clearance is not checked, because the planned load is too heavy to lift.",
}


class Hoisted:
    """The planned payload is held as high as the ropes allow, which loads the towers the most."""

    def __init__(self, hoisting: Hoisting, progress: Progress, work: float) -> None:
        self.hoisting, self.line, places = hoisting, hoisting.line, hoisting.places()
        self._for_stations = _STATIONS_SHARE * work
        self._work = Budget((work - self._for_stations) * max(1.0, len(places) / _PLACES_OF_SMALL))
        with metered(self._work, SURVEY_SHARE):
            self.places, self.least = hoisting.survey(places, progress, self._work.limit)

    @cached_property
    def planned(self) -> list[tuple[Skyline, Lift]]:
        """In every weather, since the one that lifts the least need not be worst for a tower."""
        line, near = self.line, 1e-4 * self.line.size
        beside = [tower.x + side for tower in line.towers for side in (-near, near)]
        start, end = self.hoisting.checked
        places = {self.least, *(x for x in (*spread(line, 40), *beside) if start <= x <= end)}
        found: list[tuple[Skyline, Lift]] = []
        with spending(self._work):
            for x in coarse_to_fine(sorted(places - {tower.x for tower in line.towers})):
                for own, lift in self.hoisting.in_each_weather(x):
                    found += [] if isinstance(lift, str) else [(own, planned_lift(own, lift))]
        return found

    def solution(self, stations: list[float] | None) -> tuple[Values, list[Values]]:
        line, hoisting = self.line, self.hoisting
        a, b, least = line.towers[0], line.towers[-1], hoisting.point(self.least)
        a_end, *supports, b_end = map(self._tower, range(len(line.towers)))
        lifts = [lift for _, lift in self.planned]
        points = [*map(hoisting.point, self.places)] if stations is None else self._listed(stations)
        solution = {
            "span": b.x - a.x,
            "rise": b.y - a.y,
            "safe_load": least["payload"],
            "governing": {"limit": least["limit"], "x": self.least},
            line.system: {
                "payload": least["payload"],
                "x": self.least,
                "points": points,
                "least": least,
            },
            "supports": [
                each
                for _, each in sorted(
                    zip((t.number for t in line.towers[1:-1]), supports, strict=True)
                )
            ],
            "anchors": {"a": a_end, "b": b_end},
        }
        if line.bending and lifts:
            tensions = (
                min(arc.least_tension() for lift in lifts for arc in lift.arcs()),
                max(lift.tension for lift in lifts),
            )
            load = line.carriage.payload + line.carriage.weight
            solution["bending"] = describe_bending(line.bending, line.cable, tensions, load)
        checks = list(self._checks(solution, supports))
        if hoisting.is_cut_short or self._work.left() < 0:
            checks.append(_cut_short(_UPPER_BOUND if hoisting.is_cut_short else _TOWERS_CUT_SHORT))
        if len(points) < len(stations or ()):
            checks.append(_cut_short(_STATIONS_CUT_SHORT.format(len(points))))
        solution["rating"] = self._rating(solution, checks)
        solution.update(judged(checks, line.units, list(self._summary(solution))))
        solution["crew"] = crew_of(line, self._rope_lengths(), solution["anchors"], supports)
        return solution, warnings_of(checks)

    def _listed(self, stations: list[float]) -> list[Values]:
        """Each weather solves every station anew, so then the list ends where the work does."""
        points: list[Values] = []
        work = max(self._work.left(), 0.0) + self._for_stations
        with spending(Budget(work if self.hoisting.lines[1:] else inf)):
            for x in stations:
                points.append(self.hoisting.point(x))
        return points

    def _rope_lengths(self) -> dict[str, float]:
        longest = max(
            (sum(arc.extent for arc in lift.arcs()) / own.growth for own, lift in self.planned),
            default=self.line.chords,
        )
        if self.line.system == "running":
            return {"haulback": 2 * longest, "mainline": longest}
        return {"skyline": longest, **({"haul_line": longest} if self.line.carriage.toward else {})}

    def _tower(self, place: int) -> Values:
        tower = self.line.towers[place]
        bearings = [_bearing(line, lift, place) for line, lift in self.planned]
        figures = {
            "x": tower.x,
            "y": tower.y,
            "height": tower_height(self.line, tower),
            "max_force": max((bearing.force for bearing in bearings), default=0.0),
        }
        if not all(line.is_calm for line in self.hoisting.lines):
            figures["side_force"] = max((each.force_z for each in bearings), key=abs, default=0.0)
        if tower.number is None:
            return figures
        extremes = {
            "max_break_angle": max((bearing.bend for bearing in bearings), default=None),
            "min_break_angle": min((bearing.break_angle for bearing in bearings), default=None),
        }
        return {**figures, "number": place, "hold_down": tower.hold_down, **extremes}

    def _checks(self, solution: Values, supports: list[Values]) -> Iterator[Check]:
        line, limits, most = self.line, self.line.limits, solution["safe_load"]
        where, cause = line.place(self.least), LIMITED_BY[solution["governing"]["limit"]]
        words = "Planned payload, by the strength of the ropes and the clearance"
        check = at_most("payload", words, line.carriage.payload, most, FORCE)
        planned, allowed = shown_apart(line.carriage.payload, rounded_down(most), FORCE, line.units)
        if most:
            # Under an upper bound, a load may still be too heavy.
            if self.hoisting.is_cut_short and not check.fails:
                check = holds("payload", words, None).saying(_UPPER_BOUND)
            message = (
                f"The planned {planned} is too heavy: at {where} the line lifts only {allowed}, "
                f"limited by {cause}."
            )
            yield check.saying(message, "overloaded") if check.fails else check
        else:
            is_low = solution["governing"]["limit"] in _BY_THE_GROUND
            cure = "Raise the ends, or set an end zone." if is_low else "Use a stronger rope."
            message = f"This line can carry nothing at {where}, because of {cause}. {cure}"
            yield check._replace(status="not_met").saying(message, "carries_nothing")
        yield from chord_checks(line, self.hoisting.ground)
        if check.status != "not_checked":
            is_carried, limit = bool(most) and not check.fails, solution["governing"]["limit"]
            yield from _kept_by_the_payload(line, is_carried, limit, message)
        yield from terrain_checks(line)
        yield from clamp_checks(line)
        if line.system == "running" and line.carriage.haul_strength is None:
            yield holds("mainline", "Strength of the mainline", None).saying(
                "The mainline is not checked: it has no breaking strength. Enter it.",
                "limit_unchecked",
            )
        seated = max(limits.lift_off_angle, limits.hold_down_angle)
        for support in supports:
            name, least = f"Support {support['number']}", support["min_break_angle"]
            sharpest = support["max_break_angle"]
            if not support["hold_down"]:
                yield at_least("seating", f"{name}: least break angle", least, seated, ANGLE)
            elif least is not None:
                sharpest = max(sharpest, -least)
            yield at_most(
                "break_angle",
                f"{name}: greatest break angle",
                sharpest,
                limits.max_break_angle,
                ANGLE,
            )
        if line.bending and "bending" in solution:
            yield from bending_checks(
                line.bending, line.cable, limits.safety_factor, solution["bending"], line.units
            )

    def _rating(self, solution: Values, checks: list[Check]) -> Values:
        line, caveats = self.line, []
        is_safe = all(check.status == "met" for check in checks if check.code not in _BY_PAYLOAD)
        words = "Safe load" if is_safe and solution["safe_load"] else "Load limit"
        if self.hoisting.is_cut_short:
            words = "Load limit at most"
            caveats.append("Not every place was tried, so the true limit may be lower.")
        elif not is_safe:
            caveats.append("Not every other check is met.")
        if line.limits.end_zone_a or line.limits.end_zone_b:
            caveats.append("The end zones are not checked.")
        if solution["supports"]:
            caveats.append("The saddles are checked for the planned load only.")
        if line.system == "live" and line.carriage.toward and not line.carriage.haul_strength:
            caveats.append("The haul line is not checked.")
        return {
            "words": words,
            "limited_by": LIMITED_BY[solution["governing"]["limit"]],
            "caveats": caveats,
        }

    def _summary(self, solution: Values) -> Iterator[str]:
        line = self.line
        if solution["safe_load"]:
            yield greatest_load(line, solution)
        if state := self.hoisting.at(self.least)[0].state:
            yield f"The line carries the least in {state.label}."
        yield "The ropes must be paid out and taken in to suit each place of the carriage."
        if self.hoisting.checked != (line.towers[0].x, line.towers[-1].x):
            start, end = map(line.place, self.hoisting.checked)
            yield f"The line is checked only from {start} to {end}."


def _cut_short(message: str) -> Check:
    words = "Payload and forces along the whole travel"
    return holds("travel", words, None).saying(message, "search_cut_short")


def _bearing(line: Skyline, lift: Lift, place: int) -> Bearing:
    """In a running skyline two parts of the haulback pull at B, and one with the mainline at A."""
    if lift.position:
        return loaded_bearing(line, lift.position, place)
    (x, y, z, _, _), main = empty_bearing(lift.arcs(), 2 * place), lift.mainline_at_a
    if place or main is None:
        return Bearing(2 * x, 2 * y, 2 * z, 0.0, 0.0)
    return Bearing(x + main.h, y + main.v, z + main.across, 0.0, 0.0)


def _kept_by_the_payload(
    line: Skyline, is_carried: bool, limit: str, fault: str
) -> Iterator[Check]:
    """The payload is worked out at these limits, so a planned load within it keeps them."""
    is_low = limit in _BY_THE_GROUND
    for code, words, is_stated, governs in (
        (
            "safety_factor",
            "Safety factor of each rated rope",
            line.limits.safety_factor,
            not is_low,
        ),
        ("clearance", "Clearance to the ground", line.limits.clearance, is_low),
    ):
        if is_stated:
            check = holds(code, words, True if is_carried else False if governs else None)
            yield check.saying(fault if governs else _UNTRIED[code])

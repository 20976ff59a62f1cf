"""What a live or a running skyline can lift, along its whole travel."""

from collections.abc import Sequence
from math import hypot, inf

from sagline.document import Values
from sagline.kinds.skyline.figures import describe_log, spread
from sagline.kinds.skyline.model import Skyline
from sagline.kinds.skyline.safe_load import Progress
from sagline.kinds.skyline.systems.lifts import Lift, greatest_lift
from sagline.numerics.roots import least_between
from sagline.numerics.work import Budget, spending
from sagline.weather.states import State

_MOST_POINTS = 2_000
#: A station at a tower is solved this part of the line's length away from it.
_BESIDE = 1e-7
#: The share of the work that may go into the payloads. The rest is for the forces on the towers.
SURVEY_SHARE = 0.75


class Hoisting:
    """At each place the weather that allows the least governs."""

    def __init__(self, line: Skyline, states: Sequence[State] = ()) -> None:
        self.line, self.lines = line, [line, *map(line.in_weather, states)]
        line.require_allowed_tension("This system")
        self.ground, self.checked = line.require_ground("This system")
        self.is_cut_short = False
        self._lifts: dict[float, list[tuple[Skyline, Lift | str]]] = {}

    def in_each_weather(self, x: float) -> list[tuple[Skyline, Lift | str]]:
        if x not in self._lifts:
            span, near = self.line.spans[self.line.span_at(x)], _BESIDE * self.line.size
            place = min(max(x, span.x + near), span.x_end - near)
            self._lifts[x] = [(line, greatest_lift(line, place)) for line in self.lines]
        return self._lifts[x]

    def at(self, x: float) -> tuple[Skyline, Lift | str]:
        return min(self.in_each_weather(x), key=lambda each: _payload(each[1]))

    def payload(self, x: float) -> float:
        return _payload(self.at(x)[1])

    def places(self) -> list[float]:
        """Each terrain point, and places between them."""
        line, (start, end) = self.line, self.checked
        return sorted(
            x
            for x in {start, end, *self.ground.peaks(start, end, _MOST_POINTS), *spread(line, 60)}
            if start <= x <= end and all(abs(x - t.x) > _BESIDE * line.size for t in line.towers)
        )

    def survey(
        self, places: list[float], progress: Progress, work: float = inf
    ) -> tuple[list[float], float]:
        """The places that the work reached, and the one with the least payload."""
        line, order = self.line, coarse_to_fine(places)
        self.at(order[0])
        with spending(Budget(SURVEY_SHARE * work)):
            for done, x in enumerate(order):
                progress(done / len(places))
                self.at(x)
            slot = min(range(len(places)), key=lambda slot: self.payload(places[slot]))
            least = places[slot]
            for other in places[max(slot - 1, 0) : slot + 2] if self.payload(least) > 0 else ():
                low, high = sorted((other, places[slot]))
                if low < high and line.span_at(low) == line.span_at(high):
                    x, _ = least_between(self.payload, low, high, 1e-5 * line.size)
                    least = min(least, x, key=self.payload)
            return sorted({*places, least}), least
        self.is_cut_short = True
        return sorted(self._lifts), min(self._lifts, key=self.payload)

    def point(self, x: float) -> Values:
        line, lift = self.at(x)
        if isinstance(lift, str):
            keys = "y", "unstretched_length", "haul_tension", "mainline_tension", "max_tension"
            return {"x": x, "payload": 0.0, "limit": lift, **dict.fromkeys(keys)}
        parts = (1, 2) if line.system == "running" else (1,) * len(lift.arcs())
        return {
            "x": x,
            "y": lift.y,
            **({} if line.is_calm else {"z": lift.z}),
            "payload": lift.payload,
            "limit": lift.limit,
            "unstretched_length": sum(n * a.extent for n, a in zip(parts, lift.arcs(), strict=True))
            / line.growth,
            "haul_tension": hypot(*lift.mainline),
            "mainline_tension": hypot(*lift.mainline),
            "max_tension": lift.tension,
            **describe_log(line, lift.x, lift.y),
        }


def coarse_to_fine(places: list[float]) -> list[float]:
    """In an order of which any first part is spread along the whole line."""
    return [x for _, x in sorted(enumerate(places, 1), key=lambda pair: -(pair[0] & -pair[0]))]


def _payload(lift: Lift | str) -> float:
    return 0.0 if isinstance(lift, str) else lift.payload


def live_payloads(line: Skyline, progress: Progress) -> Values:
    """The study of a standing skyline: what it would carry if it were raised and lowered."""
    line.require_allowed_tension("The live payload")
    line.require_ground("The live payload")
    hoisting = Hoisting(line)
    places, least = hoisting.survey(hoisting.places(), progress)
    return {
        "payload": hoisting.payload(least),
        "x": least,
        "points": [*map(hoisting.point, places)],
    }

"""A checked skyline: its towers, rope, carriage and limits, in one consistent pair of units."""

from bisect import bisect_right
from collections.abc import Sequence
from functools import cached_property
from itertools import count, pairwise
from math import hypot, inf
from typing import Any, NamedTuple

from sagline.document.units import LENGTH, Units
from sagline.engine.ground import Ground
from sagline.engine.model import Cable
from sagline.engine.section import Section
from sagline.errors import SaglineError
from sagline.kinds.skyline.bending import Bending
from sagline.kinds.skyline.log import Log
from sagline.kinds.skyline.unloaded_spans import Side, UnloadedSpan
from sagline.weather.states import State

# A weightless rope is solved as one that weighs this part of its load. No figure shows the
# difference, and a slack rope keeps a definite shape when it is empty.
_FEATHER = 1e-22


class Tower(NamedTuple):
    """An end or a saddle. `number` is a saddle's place in the document's list.

    One that `is_found` was placed by the search for supports, and follows those listed.
    """

    x: float
    y: float
    number: int | None = None
    hold_down: bool = False
    is_found: bool = False


class Carriage(NamedTuple):
    """`toward` is 1 for a haul line that runs toward B, -1 for one toward A and 0 for a clamp."""

    payload: float
    weight: float
    load_height: float
    toward: int
    haul_weight: float
    drag_area: float = 0.0
    haul_strength: float | None = None
    haulback_strength: float | None = None


class Limits(NamedTuple):
    """`max_tension` and `sag` are those that a weather state may add."""

    safety_factor: float | None = None
    clearance: float | None = None
    end_zone_a: float = 0.0
    end_zone_b: float = 0.0
    lift_off_angle: float = 1.0
    hold_down_angle: float = 3.0
    max_break_angle: float = 30.0
    gravity_slope: float = 20.0
    max_tension: float | None = None
    sag: float | None = None


class Parts(NamedTuple):
    """What a skyline is made of. Its `towers` are from A to B, its `temperature` as rigged."""

    units: Units
    cable: Cable
    towers: Sequence[Tower]
    ground: Ground | None
    travel: tuple[float, float]
    carriage: Carriage
    limits: Limits
    temperature: float | None = None
    state: State | None = None
    system: str = "standing"
    mainline: Cable | None = None
    log: Log | None = None
    bending: Bending | None = None
    #: Whether the fact that fixes its rigging holds with the carriage on the rope.
    is_rigged_loaded: bool = False


class Skyline:
    """Everything about a skyline but the length of its rope and the place of its carriage.

    In a weather `state` the `rope` is relaxed: its lengths are `growth` times those as rigged.
    """

    def __init__(self, parts: Parts) -> None:
        self._parts = parts
        self.units, self.cable, self.towers, self.ground, self.travel = parts[:5]
        self.carriage, self.limits, self.temperature, self.state = parts[5:9]
        self.system, self.log, self.bending = parts.system, parts.log, parts.bending
        self.is_rigged_loaded = parts.is_rigged_loaded
        cable, state, towers = self.cable, self.state, self.towers
        self.size = towers[-1].x - towers[0].x

        section = state.section(cable) if state else Section(1.0, cable.weight, 1 / cable.ea)
        self.growth, rope = section.growth, section.relaxed()
        load = self.carriage.payload + self.carriage.weight
        #: A force that is typical of the problem, by which others count as large or small.
        self.force = load + rope.load * self.size or cable.breaking_strength or 1.0
        self.rope = rope._replace(weight=max(rope.weight, _FEATHER * self.force / self.size))
        self.weightless = self.rope.weight > rope.weight
        #: The wind's force on the carriage and its load.
        self.side_force = state.wind_pressure * self.carriage.drag_area if state else 0.0
        self.is_calm = not (rope.side or self.side_force)

        #: A running skyline's mainline, which its carriage's `haul_weight` and strength repeat.
        main = parts.mainline or Cable(0.0)
        self.mainline = (
            state.section(main).relaxed() if state else Section(1.0, main.weight, 1 / main.ea)
        )
        self.spans = [
            UnloadedSpan(self.rope, left.x, left.y, right.x, right.y)
            for left, right in pairwise(towers)
        ]
        #: The length of the straight way over the towers.
        self.chords = sum(hypot(span.run, span.rise) for span in self.spans)
        self._starts = [span.x for span in self.spans]
        #: For the carriage in each span, the spans toward A and those toward B.
        self.sides = [
            (Side(self.spans[:index]), Side(self.spans[index + 1 :]))
            for index in range(len(self.spans))
        ]
        #: For the carriage in each span, the highest tower on either side of it.
        heights = [tower.y for tower in towers]
        self.tops = [(max(heights[:cut]), max(heights[cut:])) for cut in range(1, len(heights))]

    def changed(self, **parts: Any) -> "Skyline":
        return Skyline(self._parts._replace(**parts))

    def over(self, towers: Sequence[Tower]) -> "Skyline":
        """With these towers, of which those that were found are numbered after the others."""
        numbers = count(sum(not tower.is_found for tower in towers) - 2)
        return self.changed(
            towers=[
                each._replace(number=next(numbers)) if each.is_found else each for each in towers
            ]
        )

    def carrying(self, payload: float) -> "Skyline":
        return self.changed(carriage=self.carriage._replace(payload=payload))

    def in_weather(self, state: State) -> "Skyline":
        """A state's own limits hold as well as the document's."""
        own, limits = state.limits, self.limits
        percent, strength = own.get("percent_of_strength"), self.cable.breaking_strength
        tensions = (own.get("max_tension"), percent and strength and strength * percent / 100)
        factors = (own.get("safety_factor"), limits.safety_factor)
        stricter = limits._replace(
            safety_factor=max(filter(None, factors), default=None),
            clearance=max(own["clearance"], limits.clearance or 0.0)
            if "clearance" in own
            else limits.clearance,
            max_tension=min(filter(None, tensions), default=None),
            sag=own.get("sag"),
        )
        return self.changed(state=state, limits=stricter)

    @cached_property
    def allowed_tension(self) -> float | None:
        strength, factor = self.cable.breaking_strength, self.limits.safety_factor
        by_factor = (
            self.strength_kept * strength / max(factor, 1.0) if strength and factor else None
        )
        return min(filter(None, (by_factor, self.limits.max_tension)), default=None)

    @property
    def strength_kept(self) -> float:
        return self.bending.strength_kept(self.cable.diameter) if self.bending else 1.0

    @cached_property
    def allowed_haul_tensions(self) -> tuple[float, float]:
        """Those of the haul line or mainline, and of a standing or live skyline's haulback."""
        if not self.carriage.toward:
            return inf, inf
        factor, main = max(self.limits.safety_factor or 1.0, 1.0), self._parts.mainline
        kept = (
            self.bending.strength_kept(main.diameter or self.cable.diameter)
            if self.bending and main
            else 1.0
        )
        haul, back = self.carriage.haul_strength, self.carriage.haulback_strength
        return kept * (haul or inf) / factor, (back or inf) / factor

    @cached_property
    def needed_height(self) -> float:
        """How high the rope at the carriage must stay above the ground."""
        return (self.limits.clearance or 0.0) + self.carriage.load_height

    @property
    def has_load_limit(self) -> bool:
        """Whether a limit is stated that bounds the load, and can be checked."""
        return bool(self.allowed_tension or (self.checked and self.limits.clearance is not None))

    def require_strength(self, study: str) -> float:
        if self.cable.breaking_strength is None:
            message = f"{study} needs the rope's breaking strength. Enter it."
            raise SaglineError("invalid_input", "cable.breaking_strength", message)
        return self.cable.breaking_strength

    def require_allowed_tension(self, study: str) -> float:
        strength = self.require_strength(study)
        if self.limits.safety_factor is None:
            message = f"{study} needs a safety factor. Enter one; 3 is usual."
            raise SaglineError("invalid_input", "limits.safety_factor", message)
        return self.allowed_tension or strength

    def require_ground(self, study: str) -> tuple[Ground, tuple[float, float]]:
        """The ground, and the stretch of it where clearance counts."""
        if self.ground is None or self.checked is None:
            message = f"{study} depends on the ground. Add the terrain under the line."
            raise SaglineError("invalid_input", "terrain", message)
        return self.ground, self.checked

    @property
    def checked(self) -> tuple[float, float] | None:
        """The stretch where clearance counts: the travel over known ground, less the end zones."""
        if self.ground is None:
            return None
        start = max(self.travel[0] + self.limits.end_zone_a, self.ground.start)
        end = min(self.travel[1] - self.limits.end_zone_b, self.ground.end)
        return (start, end) if end - start > 1e-6 * self.size else None

    def span_at(self, x: float) -> int:
        """The span that holds x; a saddle counts to the one toward B."""
        return max(bisect_right(self._starts, x) - 1, 0)

    def pieces(self, start: float, end: float) -> list[tuple[int, float, float]]:
        """A stretch cut at the saddles, as (span, start, end)."""
        cuts = [(i, max(start, s.x), min(end, s.x_end)) for i, s in enumerate(self.spans)]
        return [cut for cut in cuts if cut[1] < cut[2]]

    def widest_middle(self) -> tuple[int, float]:
        """The span with the most travel, and the place in its travel nearest to its middle."""
        index, start, end = max(self.pieces(*self.travel), key=lambda piece: piece[2] - piece[1])
        middle = self.spans[index].x + self.spans[index].run / 2
        return index, middle if start <= middle <= end else (start + end) / 2

    def total_load(self, payload: float) -> float:
        """The force on the rope. A weightless rope needs some load to have a load path at all."""
        return max(payload + self.carriage.weight, 1e-8 * self.force if self.weightless else 0.0)

    def ground_at(self, x: float) -> float | None:
        return self.ground.height(x) if self.ground else None

    def place(self, x: float) -> str:
        """A position as a message gives it, to about a thousandth of the line."""
        digits = 4 if abs(x) > self.size else 3 if abs(x) >= 0.1 * self.size else 2
        return f"x = {self.units.show(x if abs(x) > 1e-4 * self.size else 0.0, LENGTH, digits + 1)}"

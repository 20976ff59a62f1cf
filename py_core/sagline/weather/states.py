"""What the weather of each state does to a cable: its growth and its loads."""

from collections.abc import Mapping
from math import hypot, pi
from typing import NamedTuple

from sagline.document import Document, Values
from sagline.document.units import DENSITY, GRAVITY, PRESSURE, SPEED, Units
from sagline.engine.model import Cable
from sagline.engine.section import Section
from sagline.errors import SaglineError

GLAZE_DENSITY = 900.0  # kg/m³
AIR_DENSITY = 1.225  # kg/m³, at sea level and 15 °C


class Effect(NamedTuple):
    """Loads are per unstretched length. `growth` is the factor on it without any tension."""

    growth: float
    added_weight: float
    side_load: float


NO_EFFECT = Effect(1.0, 0.0, 0.0)


class State(NamedTuple):
    """The weather, in the document's units. `stated` holds the keys that a kind adds to a state."""

    number: int
    name: str
    temperature: float | None
    warming: float
    ice_density: float
    wind_pressure: float
    stated: Values

    @property
    def permanent_stretch(self) -> float:
        return float(self.stated.get("permanent_stretch", 0.0))

    @property
    def limits(self) -> Mapping[str, float]:
        limits: Mapping[str, float] = self.stated.get("limits", {})
        return limits

    @property
    def path(self) -> str:
        return f"states.{self.number}"

    @property
    def label(self) -> str:
        """How a message refers to it."""
        return f'state "{self.name}"' if self.name else f"state {self.number + 1}"

    @property
    def is_calm(self) -> bool:
        return not (self.wind_pressure or self.stated.get("side_load"))

    @property
    def adds_load(self) -> bool:
        weights = ("ice_thickness", "added_weight", "added_resultant")
        return not self.is_calm or any(self.stated.get(key, 0.0) > 0 for key in weights)

    def effect(self, cable: Cable) -> Effect:
        """Ice is a ring around the cable, and the wind presses on the width of both."""
        stated, diameter = self.stated, cable.diameter or 0.0
        ice = stated.get("ice_thickness", 0.0)
        added = stated.get("added_weight", 0.0) + self.ice_density * pi * ice * (diameter + ice)
        wind = self.wind_pressure * stated.get("drag_coefficient", 1.0) * (diameter + 2 * ice)
        side = stated.get("side_load", 0.0) + wind
        if constant := stated.get("added_resultant"):
            # NESC's constant lengthens the resultant load, and keeps its direction.
            down = cable.net_weight + added
            resultant = hypot(down, side)
            added += constant * (down / resultant if resultant else 1.0)
            side += constant * (side / resultant if resultant else 0.0)
        path = f"{self.path}.temperature"
        return Effect(growth_of(cable, self.warming, self.permanent_stretch, path), added, side)

    def figures(self, cable: Cable) -> Values:
        """What a solution says of the weather itself."""
        _, added_weight, side_load = self.effect(cable)
        return {
            "name": self.name,
            "temperature": self.temperature,
            "added_weight": added_weight,
            "side_load": side_load,
            "permanent_stretch": self.permanent_stretch,
        }

    def section(self, cable: Cable, length: float = 1.0) -> Section:
        """So much of a cable in this weather."""
        growth, added_weight, side_load = self.effect(cable)
        return Section(length, cable.net_weight + added_weight, 1 / cable.ea, side_load, growth)


def state_title(solution: Values, index: int) -> str:
    """How a table or a drawing heads one of a solution's states."""
    return solution["states"][index]["name"] or f"State {index + 1}"


def read_states(document: Document) -> list[State]:
    return [state_of(document, *each) for each in enumerate(document.values.get("states", ()))]


def growth_of(cable: Cable, warming: float, permanent_stretch: float, path: str) -> float:
    growth = 1 + (cable.expansion or 0.0) * warming + permanent_stretch
    if growth <= 0:
        raise SaglineError(
            "invalid_input",
            path,
            "At this temperature the cable would shrink to nothing. Check the temperature and the "
            "thermal expansion, which is a strain per degree such as 18.9e-6.",
        )
    return growth


def state_of(document: Document, number: int, stated: Values) -> State:
    units, reference = document.units, document.values.get("temperature")
    temperature = stated.get("temperature", reference)
    return State(
        number,
        stated.get("name", ""),
        temperature,
        0.0 if reference is None else temperature - reference,
        stated.get("ice_density") or units.from_si(GLAZE_DENSITY * GRAVITY, DENSITY),
        _wind_pressure(stated, units),
        stated,
    )


def _wind_pressure(state: Values, units: Units) -> float:
    if "wind_speed" in state:
        speed = units.to_si(state["wind_speed"], SPEED)
        return units.from_si(AIR_DENSITY * speed * speed / 2, PRESSURE)
    return float(state.get("wind_pressure", 0.0))

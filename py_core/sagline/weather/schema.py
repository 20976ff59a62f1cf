"""The keys of a weather state, which every kind of problem takes."""

from collections.abc import Mapping

from sagline.document import LIMITS, Faults, Group, Items, Quantity, Text, Values, customary
from sagline.document.fields import Node
from sagline.document.units import (
    DENSITY,
    FORCE,
    FORCE_PER_LENGTH,
    GRAVITY,
    LENGTH,
    NUMBER,
    PERCENT,
    PRESSURE,
    SPEED,
    TEMPERATURE,
    Units,
    show_number,
)

MOST_STATES = 500
_NO_ONE_DIAMETER = (
    "Ice and wind act on a diameter, and a cable of uniform strength has no one diameter. Give "
    "them as an added weight and a side load."
)
NO_REFERENCE = (
    "Other temperatures need the one at which the cable is as described, which is missing. Enter "
    "the temperature on the day it is strung or measured."
)

# Bounds in kg/m³ and m that catch a number typed without its unit.
_ICE_DENSITIES = (150, 1100)
_THICKEST_ICE = 0.5


def _check_state(state: Values, units: Units) -> Faults:
    if "wind_pressure" in state and "wind_speed" in state:
        yield "wind_speed", "The wind has both a pressure and a speed. Keep one of them."
    thickness = state.get("ice_thickness", 0.0)
    if units.to_si(thickness, LENGTH) > _THICKEST_ICE:
        shown = units.show(thickness, LENGTH)
        yield "ice_thickness", f'The ice is {shown} thick. Add its unit, as in "12 mm" or "1/2 in".'
    if "ice_density" in state:
        density = units.to_si(state["ice_density"], DENSITY) / GRAVITY
        if not _ICE_DENSITIES[0] <= density <= _ICE_DENSITIES[1]:
            yield (
                "ice_density",
                f"A plain number is in {units.label(DENSITY)}, and this density comes to "
                f'{show_number(density, 4)} kg/m³, unlike any ice. Write it as "900 kg/m3" or "57 '
                'lb/ft3".',
            )


def percent(words: str) -> Quantity:
    return Quantity(
        PERCENT,
        words,
        above=0,
        most=100,
        hint="Write 25 for a quarter.",
        customary=customary.PERCENTAGE,
    )


def permanent_stretch() -> Quantity:
    hint = 'It is a strain: write half a thousandth as 0.0005 or "0.05%".'
    return Quantity(NUMBER, "permanent stretch", least=0, most=0.02, hint=hint)


_STATE = {
    "name": Text("state's name"),
    "temperature": Quantity(TEMPERATURE, "state's temperature", short="temperature"),
    "added_weight": Quantity(FORCE_PER_LENGTH, "added weight"),
    "side_load": Quantity(FORCE_PER_LENGTH, "side load"),
    "ice_thickness": Quantity(LENGTH, "ice thickness", least=0, customary=customary.ICE_THICKNESS),
    "ice_density": Quantity(DENSITY, "ice density", above=0, customary=customary.ICE_DENSITY),
    "wind_pressure": Quantity(
        PRESSURE, "wind pressure", least=0, customary=customary.WIND_PRESSURE
    ),
    "wind_speed": Quantity(SPEED, "wind speed", least=0, customary=customary.WIND_SPEED),
    "drag_coefficient": Quantity(NUMBER, "drag coefficient", above=0, hint="1 is usual."),
    "permanent_stretch": permanent_stretch(),
    "added_resultant": Quantity(FORCE_PER_LENGTH, "added resultant", least=0),
}


#: What a state may ask of one cable, beside the document's own limits.
STATE_LIMITS = Group(
    {
        "max_tension": Quantity(FORCE, "greatest tension allowed", above=0, stated_by="strength"),
        "percent_of_strength": percent("greatest percent of the breaking strength"),
        **LIMITS,
        "sag": Quantity(LENGTH, "greatest sag allowed", above=0, stated_by="span"),
        "clearance": Quantity(LENGTH, "least clearance allowed", above=0),
    },
    "state's limits",
)


def state_group(own: Mapping[str, Node], words: str = "state") -> Group:
    """`own` holds the keys that a kind adds to the weather, such as its limits."""
    return Group({**_STATE, **own}, words, check=_check_state)


def states_field(own: Mapping[str, Node]) -> Items:
    return Items(state_group(own), "states", most=MOST_STATES)


def check_states(values: Values, cables: Mapping[str, Values]) -> Faults:
    """What a document's states need of it, and of its cables, which are listed by their paths."""
    states = values.get("states", ())
    if any(s.get(key) for s in states for key in ("ice_thickness", "wind_pressure", "wind_speed")):
        message = "Ice and wind act on the cable's diameter, which is missing. Enter it."
        for path, cable in cables.items():
            if "uniform_strength" in cable:
                yield f"{path}.uniform_strength", _NO_ONE_DIAMETER
            elif "diameter" not in cable:
                yield f"{path}.diameter", message
    expands = any(cable.get("expansion") for cable in cables.values())
    if "temperature" not in values and expands and any("temperature" in s for s in states):
        yield "temperature", NO_REFERENCE

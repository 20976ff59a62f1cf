"""The buoyancy of a line that is wholly under water."""

from collections.abc import Mapping
from math import pi

from sagline.document import Faults, Values
from sagline.document.fields import UNKNOWN
from sagline.document.units import DENSITY, GRAVITY, Units

#: kg/m³
WATER_DENSITIES = {"sea": 1025.0, "fresh": 1000.0}


def immerse(cables: Mapping[str, Values], water: str, units: Units) -> Faults:
    """Gives a buoyancy to each cable that has none, and yields the faults where it cannot.

    By Archimedes it is the weight of the water displaced. The volume is weight / density where the
    material is known, since water fills the gaps of a rope or a chain, and otherwise π d² / 4.
    """
    heaviness = units.from_si(WATER_DENSITIES[water] * GRAVITY, DENSITY)
    for path, cable in cables.items():
        if "buoyancy" in cable:
            continue
        if "uniform_strength" in cable:
            yield (
                "water",
                "A cable of uniform strength has no one buoyancy. Leave it in air, and take the "
                "water's density off that of its material.",
            )
        elif "density" in cable and cable["weight"] is UNKNOWN:
            yield (
                f"{path}.buoyancy",
                "The buoyancy cannot follow from the density while the weight per length is to be "
                "found. Enter the buoyancy, or the diameter in place of the density.",
            )
        elif "density" in cable:
            cable["buoyancy"] = cable["weight"] * heaviness / cable["density"]
            cable["buoyancy_from"] = "density"
        elif "diameter" in cable:
            cable["buoyancy"] = pi / 4 * cable["diameter"] ** 2 * heaviness
            cable["buoyancy_from"] = "diameter"
        else:
            yield (
                f"{path}.density",
                "In water the cable needs the density of its material, its diameter or its "
                "buoyancy. Enter one of them, or choose a rope.",
            )

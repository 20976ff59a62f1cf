"""The units in which people state a quantity, where they are not the document's.

A form offers these units. A plain number in a document stays in the document's units, but is
doubted if that makes it unlike any real one. The ranges are generous estimates, not limits.
"""

from math import inf
from typing import NamedTuple

from sagline.document.units import GRAVITY

OWN = ""  # the document's own unit


class Customary(NamedTuple):
    """The units to offer beside metres and beside feet, the usual one first.

    `least` and `most` bound the likely values, in metres, newtons, kelvins and seconds. Where
    `meant_in` is given, a plain number is likely only if the document's own unit is one of those.
    """

    metric: tuple[str, ...]
    us: tuple[str, ...]
    least: float = -inf
    most: float = inf
    meant_in: tuple[str, ...] = ()


# From a fishing line to the main cable of a suspension bridge.
DIAMETER = Customary(("mm", "cm"), ("in",), 1e-4, 1.5)
CROSS_SECTION = Customary(("mm²", "cm²"), ("in²", "kcmil"), 1e-8, 0.01)
# From nylon to well over steel. Steel in psi, read as psf, falls just short.
MODULUS = Customary(("GPa", "MPa", "kN/mm²", "kg/mm²"), ("ksi", "psi", "Msi"), 1.5e9, 1.2e12)
STRESS = Customary(("MPa", "kg/mm²"), ("ksi", "psi"), 1e5, 1e10)
MATERIAL_DENSITY = Customary(("kg/m³",), ("lb/ft³", "lb/in³"), 100 * GRAVITY, 23_000 * GRAVITY)
WEIGHT = Customary((OWN, "kg/m", "g/m", "kg/km"), (OWN, "lb/ft", "lb/100 ft", "lb/1000 ft"))
# Mass over the volume of the circle, in kg/m³: from loose braid to a wire hung with lamps.
LIGHTEST_CABLE, HEAVIEST_CABLE = 100, 100_000
# Shock cord breaks at about this strain.
MOST_STRAIN = 3
# Strength over weight, in metres. Steel rope has about 18 km, and the strongest fibres under 400.
MOST_BREAKING_LENGTH = 500e3

# From a small child to two adults.
PERSON = Customary((OWN, "kg"), (OWN, "lb"), 12 * GRAVITY, 300 * GRAVITY)

ICE_THICKNESS = Customary(("mm", "cm"), ("in",), 5e-4, 0.06)
ICE_DENSITY = Customary(("kg/m³",), ("lb/ft³",))
WIND_SPEED = Customary(("km/h", "m/s", "knots"), ("mph",), most=60.0, meant_in=("m/s",))
WIND_PRESSURE = Customary(("Pa", "kPa", "kg/m²"), ("psf",), 20.0, 6e3)

# A fraction typed for a percentage.
PERCENTAGE = Customary((OWN,), (OWN,), least=0.01)

"""From a checked span problem to every equilibrium that fits its facts."""

from sagline.span.describe import describe
from sagline.span.equilibrium import Equilibrium
from sagline.span.solve import equilibria, shapes_between
from sagline.span.warnings import strength_warnings, warnings_for

__all__ = [
    "Equilibrium",
    "describe",
    "equilibria",
    "shapes_between",
    "strength_warnings",
    "warnings_for",
]

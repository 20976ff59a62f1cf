"""A cable: its keys, and the engine's model of it."""

from collections.abc import Mapping
from math import inf, nan, pi
from typing import Any

from sagline.document import customary
from sagline.document.containers import Faults, Group, Values, is_blank
from sagline.document.faults import Fault, UnreadableError
from sagline.document.fields import UNKNOWN, Anything, Quantity, Text
from sagline.document.scope import Finder, Scope, Share
from sagline.document.units import (
    AREA,
    DENSITY,
    EXPANSION,
    FORCE,
    FORCE_PER_LENGTH,
    GRAVITY,
    LENGTH,
    PRESSURE,
    Units,
)
from sagline.engine.model import Cable

_STRENGTH = Quantity(FORCE, "breaking strength", above=0, hint="Leave it out if it is not known.")
_BUOYANCY = Quantity(
    FORCE_PER_LENGTH,
    "buoyancy",
    least=0,
    hint="It is the weight of the water that the cable displaces, and acts upward without a sign.",
    customary=customary.WEIGHT,
)
_UNIFORM_STRENGTH = Group(
    {
        "stress": Quantity(
            PRESSURE, "working stress", required=True, above=0, customary=customary.STRESS
        ),
        "density": Quantity(
            DENSITY,
            "weight of the material per volume",
            required=True,
            above=0,
            customary=customary.MATERIAL_DENSITY,
        ),
    },
    "cable of uniform strength",
)
_SET_BY_AREA = ("weight", "ea", "modulus", "area", "breaking_strength", "diameter", "buoyancy")


def cable_group(
    words: str = "cable",
    *,
    required: bool = True,
    findable: bool = False,
    buoyant: bool = False,
    tapered: bool = False,
) -> Group:
    """The weight of a `findable` cable may be "?". Once read, `ea` stands for modulus and area.

    A kind says whether it can honour a `buoyancy` and a `uniform_strength`.
    """
    cable = {
        "weight": Quantity(
            FORCE_PER_LENGTH,
            "cable weight",
            required=True,
            least=0,
            hint="Weight acts downward without a sign; use 0 for a weightless cable.",
            findable=findable,
            customary=customary.WEIGHT,
            stated_by="length",
            defers=findable,
        ),
        "ea": Quantity(
            FORCE,
            "stiffness EA",
            above=0,
            hint="Leave it out for a cable that does not stretch.",
            stated_by="stretch",
        ),
        "modulus": Quantity(
            PRESSURE, "modulus of elasticity", above=0, customary=customary.MODULUS
        ),
        "area": Quantity(AREA, "cross-section", above=0, customary=customary.CROSS_SECTION),
        "breaking_strength": _STRENGTH,
        "diameter": Quantity(
            LENGTH,
            "diameter",
            above=0,
            hint="Leave it out if it is not known.",
            customary=customary.DIAMETER,
        ),
        "expansion": Quantity(
            EXPANSION,
            "thermal expansion",
            least=-0.01,
            most=0.01,
            hint="It is a strain per degree: write 18.9 millionths as 18.9e-6.",
        ),
        "density": Quantity(
            DENSITY, "density of the material", above=0, customary=customary.MATERIAL_DENSITY
        ),
        "name": Text("cable's name"),
        "source": Text("source of the cable's figures"),
        "estimates": Anything("estimates"),
    }
    if buoyant:
        cable["buoyancy"] = _BUOYANCY
    if tapered:
        cable["uniform_strength"] = _UNIFORM_STRENGTH
    return _CableGroup(cable, words, required=required, check=_check_stiffness)


def cable_of(cable: Values) -> Cable:
    """From the checked values of a `cable_group`. A weight that is to be found is NaN."""
    uniform = cable.get("uniform_strength")
    return Cable(
        nan if cable["weight"] is UNKNOWN else cable["weight"],
        cable.get("ea", inf),
        cable.get("breaking_strength"),
        cable.get("diameter"),
        cable.get("expansion"),
        cable.get("buoyancy", 0.0),
        uniform["density"] / uniform["stress"] if uniform else 0.0,
    )


def _check_stiffness(cable: Values, _: Units) -> Faults:
    if "modulus" not in cable:
        return
    if "ea" in cable:
        yield "modulus", "The stiffness is given twice. Keep EA, or the modulus and the area."
    elif "area" not in cable:
        yield "area", "A modulus needs the cross-section that it acts on. Enter that area."
    else:
        cable["ea"] = cable["modulus"] * cable["area"]


class _CableGroup(Group):
    def read(self, value: Any, scope: Scope) -> Values:
        before = len(scope.doubts)
        if isinstance(value, dict) and value.get("uniform_strength") is not None:
            value = _of_uniform_strength(value)
        cable = super().read(value, scope)
        if type(cable.get("weight")) is Share:
            cable.update(weight=UNKNOWN, total_weight=cable["weight"].amount)
        if len(scope.doubts) == before:
            _compare(value, cable, scope)
        if "estimates" in cable:
            self._note_estimates(value, scope)
        return cable

    def _unknown(self, key: object, present: Mapping[object, object]) -> Fault:
        if key != "curves":
            return super()._unknown(key, present)
        return Fault(
            key,
            "Stress-strain curves are followed only for the one cable of a line or a span. Remove "
            "them, and enter this cable's EA and thermal expansion.",
        )

    def _note_estimates(self, typed: Values, scope: Scope) -> None:
        from sagline.document.provenance import estimated_keys

        estimates = typed["estimates"]
        if not isinstance(estimates, Mapping) or not estimates.keys() <= self.fields.keys():
            message = 'The estimates must repeat figures of the cable, as in {"ea": "450 kN"}.'
            raise UnreadableError([Fault("estimates", message)])
        if "breaking_strength" in estimated_keys(typed):
            message = (
                f"The breaking strength of {typed['breaking_strength']} is an estimate, and so is "
                "every safety factor or safe load that rests on it. Enter the maker's figure."
            )
            scope.doubt("estimated_strength", message, "breaking_strength")

    def lends(self, key: str) -> dict[str, Finder]:
        return (
            {"strength": lambda holder, scope: strength_of(holder.get(key), scope)}
            if key == "cable"
            else {}
        )


def _of_uniform_strength(cable: Values) -> Values:
    """It has no weight of its own choosing: all of that follows from its tension."""
    message = (
        "A cable of uniform strength has an area that follows its tension, so it has no one "
        "weight, stiffness, strength, diameter or buoyancy. Remove this figure."
    )
    if faults := [Fault(key, message) for key in _SET_BY_AREA if not is_blank(cable.get(key))]:
        raise UnreadableError(faults)
    return {**cable, "weight": 0.0}


def strength_of(cable: object, scope: Scope) -> float:
    """The breaking strength of a cable that is not yet checked, for a percentage of it."""
    typed = cable.get("breaking_strength") if isinstance(cable, Mapping) else None
    if is_blank(typed):
        raise UnreadableError(
            "A percentage here is of the cable's breaking strength, which is missing. "
            "Enter that strength, or the force itself."
        )
    return float(_STRENGTH.as_whole(typed, scope))


def _compare(typed: Values, cable: Values, scope: Scope) -> None:
    """Doubt a plain number that is likely enough by itself, but not beside the cable's others."""
    units, weight = scope.units, cable.get("weight")
    weight, strength = 0.0 if weight is UNKNOWN else weight, cable.get("breaking_strength", 0.0)
    if "diameter" in cable and weight:
        density = units.to_si(weight / (pi / 4 * cable["diameter"] ** 2), DENSITY) / GRAVITY
        if not customary.LIGHTEST_CABLE <= density <= customary.HEAVIEST_CABLE:
            from sagline.document.doubts import doubt_density

            doubt_density(typed, cable, density, scope)
    if cable.get("ea", inf) * customary.MOST_STRAIN < strength:
        from sagline.document.doubts import doubt_stiffness

        doubt_stiffness(typed, cable, scope)
    elif weight and units.to_si(strength / weight, LENGTH) > customary.MOST_BREAKING_LENGTH:
        from sagline.document.doubts import doubt_strength

        doubt_strength(typed, cable, scope)

"""A conductor's stress-strain curves: their keys, and the engine's model of them."""

from typing import Any

from sagline.document import customary
from sagline.document.cable import cable_group
from sagline.document.containers import Faults, Group, Items, Values
from sagline.document.faults import UnreadableError, quote
from sagline.document.fields import Change, Quantity, Text, parse_quantity
from sagline.document.outline import Listed
from sagline.document.scope import Scope
from sagline.document.units import (
    EXPANSION,
    NUMBER,
    PRESSURE,
    TEMPERATURE,
    Units,
    show_number,
)
from sagline.engine.conductor import Conductor, Curve, NotRisingError, Part
from sagline.errors import SaglineError

MOST_PARTS = 4
_CURVES = {"initial": "initial curve", "creep": "creep curve"}


def _stress(unit: str, units: Units) -> float:
    return parse_quantity(f"1 {unit}", PRESSURE, units)


class _StressUnit(Text):
    def read(self, value: Any, scope: Scope) -> str:
        unit = super().read(value, scope).strip()
        try:
            if unit[0].isalpha() and _stress(unit, scope.units):
                return unit
        except SaglineError:
            pass
        raise UnreadableError(f'{quote(unit)} is no unit of stress. Use "psi" or "MPa", say.')


def _curve(part: Values, key: str, force: float) -> Curve:
    """The coefficients are for strain in percent."""
    limit = part.get(f"{key}_limit")
    terms = [force * term * 100**power for power, term in enumerate(part[key])]
    return Curve(terms, limit and force * limit)


def _check_part(part: Values, _: Units) -> Faults:
    for key, words in _CURVES.items():
        if key not in part:
            continue
        try:
            _curve(part, key, 1.0)
        except NotRisingError as error:
            if error.peak is None:
                yield (
                    key,
                    f"The {words} does not rise from a stress of 0 near a strain of 0. Give the "
                    "constant term first, with the strain in percent.",
                )
            else:
                yield (
                    f"{key}_limit",
                    f"The {words} turns down at a stress of about {show_number(error.peak)}. Give "
                    "it a limit under that, or check its coefficients.",
                )
    slope = 100 * part["initial"][1]
    if slope > 0 and not slope / 10 < part["modulus"] < 10 * slope:
        yield (
            "modulus",
            f"The final modulus is {show_number(part['modulus'])}, but the initial curve starts "
            f"with a modulus of {show_number(slope)}. Give it per unit strain: multiply one that "
            "is listed per percent by 100.",
        )
    if part["compression_modulus"] > part["modulus"]:
        yield "compression_modulus", "The compression modulus is over the final one. Check both."


class _Terms(Items):
    """The coefficients of a curve, each named by its power where they are listed."""

    def __init__(self, words: str, *, required: bool = False) -> None:
        term = Quantity(NUMBER, f"coefficient of the {words}")
        super().__init__(term, f"coefficients of the {words}", least=2, most=5, required=required)
        self.curve = words

    def change(self, value: Any, change: Change) -> Any:
        if not isinstance(value, list):
            return value
        names = (f"coefficient a{power} of the {self.curve}" for power in range(len(value)))
        return [change(v, Quantity(NUMBER, name)) for v, name in zip(value, names, strict=True)]


#: How a kind's outline lists the parts.
PARTS = {"cable.curves.parts": Listed("Parts of the conductor", "Part")}

_PART = {
    "name": Text("part's name"),
    "initial": _Terms("initial curve", required=True),
    "initial_limit": Quantity(NUMBER, "limit of the initial curve", above=0),
    "creep": _Terms("creep curve"),
    "creep_limit": Quantity(NUMBER, "limit of the creep curve", above=0),
    "modulus": Quantity(NUMBER, "final modulus", required=True, above=0),
    "compression_modulus": Quantity(NUMBER, "compression modulus", default=0.0, least=0),
    "expansion": Quantity(
        EXPANSION,
        "part's thermal expansion",
        required=True,
        least=-1e-4,
        most=1e-4,
        hint="It is a strain per degree: divide one that is listed in percent by 100.",
    ),
}
_KEYS = {
    "stress_unit": _StressUnit("unit of the curves' stresses", required=True),
    "temperature": Quantity(TEMPERATURE, "temperature of the curves", required=True),
    "parts": Items(
        Group(_PART, "part of the conductor", check=_check_part),
        "parts of the conductor",
        least=1,
        most=MOST_PARTS,
        required=True,
    ),
}


def _check_cable(cable: Values, units: Units) -> Faults:
    """Once read, `ea` and `expansion` hold the final ones of all parts together, as a scale."""
    if "curves" not in cable:
        return
    for key in ("modulus", "ea", "expansion"):
        if key in cable:
            yield (
                key,
                "The curves give the stiffness and the expansion. Remove this, or the curves.",
            )
            return
    if "area" not in cable:
        yield "area", "The curves' stresses act on the whole cross-section. Enter that area."
        return
    curves = cable["curves"]
    moduli = [part["modulus"] for part in curves["parts"]]
    modulus = sum(moduli) * _stress(curves["stress_unit"], units)
    pascals = units.to_si(modulus, PRESSURE)
    if not customary.MODULUS.least <= pascals <= customary.MODULUS.most:
        yield (
            "curves.stress_unit",
            f"In {curves['stress_unit']}, the final modulus comes to {show_number(pascals / 1e9)} "
            "GPa, unlike any conductor's. Check the unit of the stresses.",
        )
    cable["ea"] = modulus * cable["area"]
    cable["expansion"] = sum(p["modulus"] * p["expansion"] for p in curves["parts"]) / sum(moduli)


#: What a kind that follows the curves adds to its cable.
CURVES = Group({"curves": Group(_KEYS, "set of stress-strain curves")}, check=_check_cable)


def conductor_group(words: str = "conductor") -> Group:
    return cable_group(words).extended(CURVES)


def conductor_of(cable: Values, temperature: float, units: Units) -> Conductor:
    """Its unstretched length is that at `temperature`. A part creeps only by a creep curve."""
    curves = cable["curves"]
    force = _stress(curves["stress_unit"], units) * cable["area"]
    parts = []
    for part in curves["parts"]:
        initial = _curve(part, "initial", force)
        creep = _curve(part, "creep", force) if "creep" in part else initial
        moduli = force * part["modulus"], force * part["compression_modulus"]
        parts.append(Part(initial, creep, *moduli, part["expansion"]))
    return Conductor(parts, temperature - curves["temperature"])


def part_names(cable: Values) -> list[str]:
    parts = cable["curves"]["parts"]
    return [part.get("name") or f"Part {number}" for number, part in enumerate(parts, 1)]

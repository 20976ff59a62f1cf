"""What the calculation sheet of a span says in words."""

from collections.abc import Iterator

from sagline.document import Document, Values
from sagline.document.units import FORCE_PER_LENGTH, as_typed
from sagline.kinds.span.rig.schema import cables_of
from sagline.kinds.span.rig.water import WATER_DENSITIES
from sagline.report.sheet.assumptions import FIXED_SUPPORTS, of_cable
from sagline.report.sheet.inputs import Setting, cable_name, ground_extent
from sagline.weather.sag_tension import LINEAR, conductor_assumptions


def assumptions(document: Document) -> Iterator[str]:
    values = document.values
    yield from _of_cables(values)
    yield from _of_supports(values)
    yield from _of_loads(values)
    yield from _of_ground(values)
    if values.get("states"):
        yield (
            "Every state is the same piece of cable, with its point loads clamped where they hung "
            "as strung. Ice is an even ring, and wind is steady, level and square to the span."
            if not _has_end(values, "counterweight")
            else "In every state cable runs over the pulley until the counterweight is balanced, "
            "and point loads stay clamped. Ice is an even ring, and wind is steady, level and "
            "square to the span."
        )
    if values.get("states") or "stringing" in values:
        if "curves" not in values.get("cable", ()):
            yield LINEAR
        yield "Gusts, galloping and vibration are not modelled."
    else:
        yield "Wind, ice, changes of temperature, creep and moving loads are not modelled."
    yield "The strength of supports, anchors and fittings is not checked."


def _of_cables(values: Values) -> Iterator[str]:
    cables = cables_of(values).values()
    if "sections" in values and "cable" not in values:
        yield (
            "Each section is perfectly flexible. One that has a stiffness is linearly elastic, and "
            "any other does not stretch. Weights are per unstretched length."
        )
        yield "The joints between sections weigh nothing, and their strength is not checked."
    elif "curves" in values["cable"]:
        yield from conductor_assumptions(values)
    elif "uniform_strength" not in values["cable"]:
        yield of_cable(values["cable"])
    if any("uniform_strength" in cable for cable in cables):
        yield (
            "A cable of uniform strength is perfectly flexible and does not stretch. Its area "
            "follows the tension under these loads, so that its stress is the same everywhere."
        )
    if "water" in values or any(cable.get("buoyancy") for cable in cables):
        yield (
            "The line is taken as fully submerged in still water, however high it rises. Loads "
            "are as they weigh in water. Current and waves are not modelled."
        )


def _has_end(values: Values, key: str) -> bool:
    return any(key in end for end in values.get("ends", {}).values())


def _of_supports(values: Values) -> Iterator[str]:
    if _has_end(values, "stiffness"):
        yield (
            "Loads are static and unfactored. A support with a stiffness gives along the span, in "
            "proportion to the pull, and in no other way. The span and every x are measured "
            "with no force on the supports."
        )
    else:
        yield FIXED_SUPPORTS
    if _has_end(values, "counterweight"):
        yield (
            "The counterweight hangs plumb from a small pulley without friction, and is free to "
            "rise and fall. The cable beyond the pulley is not counted in lengths or weights."
        )


def _of_loads(values: Values) -> Iterator[str]:
    kinds = {load["type"] for load in values.get("loads", ())}
    is_rigged = bool(values.get("given_empty")) or "pretension" in values.get("given", ())
    if kinds and is_rigged:
        yield (
            "The pretension, and whatever is known before the loads, is of the same cable with no "
            "loads on it. Any other fact holds under the loads."
        )
    elif kinds and values.get("given"):
        yield "What is known holds under the loads, not before they are hung."
    if "distributed" in kinds:
        yield "Distributed loads are per horizontal length."
    if "platform" in kinds:
        yield "A platform is rigid, and stands in for the cable between its ends."
    if "rolling" in kinds:
        yield "A load on a free pulley is at rest, where no friction holds it."


def _of_ground(values: Values) -> Iterator[str]:
    if "ground" not in values:
        yield "The cable hangs freely and rests on nothing."
    elif values["ground"].get("slope"):
        yield (
            "The ground is a rigid, even slope. Friction is its coefficient times the force square "
            "to the slope, and acts only between a touchdown and an end that lies on the ground."
        )
    else:
        yield (
            "The ground is level and rigid. Friction acts only between a touchdown and an end "
            "that lies on the ground."
        )
    if values.get("ground_profile"):
        yield "Clearance is measured down to the ground profile, which does not carry the cable."


def settings(document: Document) -> Iterator[Setting]:
    values = document.values
    yield from cable_name(values.get("cable", {}))
    for group, key in (("Stringing", "stringing"), ("Known", "given")):
        if "wave_returns" in values.get(key, ()):
            yield group, "Returns of the wave", str(values[key]["wave_returns"])
    yield from ground_extent(values.get("ground_profile", ()), document.units)
    if "water" in values:
        yield from reversed(list(_water(document)))


def _water(document: Document) -> Iterator[Setting]:
    values = document.values
    yield (
        "Water",
        f"Density of {values['water']} water",
        f"{as_typed(WATER_DENSITIES[values['water']])} kg/m³",
    )
    for number, cable in enumerate(cables_of(values).values(), 1):
        if basis := cable.get("buoyancy_from"):
            whose = "Buoyancy" if "cable" in values else f"Buoyancy of section {number}"
            buoyancy = document.units.show(cable["buoyancy"], FORCE_PER_LENGTH, 5)
            yield "Water", f"{whose}, from its {basis}", buoyancy

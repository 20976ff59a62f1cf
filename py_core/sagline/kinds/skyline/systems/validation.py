"""What each system needs of a document, and what it has no use for."""

from sagline.document import Faults
from sagline.document.containers import Values
from sagline.document.units import Units

_NAMES = {
    "standing": "A standing skyline",
    "live": "A live skyline",
    "running": "A running skyline",
    "zip": "A zip line",
}
_OF_A_FIXED_LENGTH = ("given", "given_at", "find_supports", "studies", "design_table")
_UNUSED = {
    "standing": ("mainline", "riders"),
    "live": ("mainline", "riders", *_OF_A_FIXED_LENGTH),
    "running": ("supports", "riders", *_OF_A_FIXED_LENGTH),
    "zip": ("carriage", "mainline", "supports", "log", "bending", *_OF_A_FIXED_LENGTH[2:]),
}
_MISSING = {
    "carriage": 'The carriage is missing. Add it, with "down".',
    "mainline": 'The mainline is missing. Add it, with "weight" and "breaking_strength".',
    "riders": 'The riders are missing. Add them, with "lightest" and "heaviest".',
}
_NEEDED = {"running": ("carriage", "mainline"), "zip": ("riders",)}
_WIND = ("wind_pressure", "wind_speed", "side_load")
_LOG_IN_WIND = (
    "A log on the ground holds the carriage against the wind by friction, so its pull depends on "
    "the way that it came and has no one value. Take the wind out of this state, or check it with "
    "a load that hangs free."
)


def is_clamped(carriage: Values) -> bool:
    return bool(
        carriage.get("hold", "haul_line" if "haul_line" in carriage else "clamp") == "clamp"
    )


def check_system(values: Values, units: Units) -> Faults:
    system = values.get("system", "standing")
    for key in _UNUSED[system]:
        if values.get(key) or (key == "find_supports" and key in values):
            yield key, f'{_NAMES[system]} has no use for "{key}". Remove it, or change the system.'
    missing = [key for key in _NEEDED.get(system, ("carriage",)) if key not in values]
    yield from ((key, _MISSING[key]) for key in missing)
    if missing:
        return
    if system == "zip":
        if values["riders"]["lightest"] > values["riders"]["heaviest"]:
            yield "riders.lightest", "The lightest rider outweighs the heaviest. Swap the two."
        return
    if system == "running":
        yield from _running(values)
    for index, state in enumerate(values.get("states", ())):
        if "log" in values and any(state.get(key) for key in _WIND):
            yield f"states.{index}", _LOG_IN_WIND
        if system != "standing" and "sag" in state.get("limits", {}):
            message = "A rope that is paid out and taken in has no one sag. Limit the clearance."
            yield f"states.{index}.limits.sag", message
    if "log" in values:
        yield from _log(values, system)
    if "bending" in values:
        yield from _bending(values["bending"], values["cable"])


def _running(values: Values) -> Faults:
    carriage = values["carriage"]
    for key in ("haul_line", "haulback"):
        if carriage.get(key):
            yield (
                f"carriage.{key}",
                'In a running skyline "cable" is the haulback and "mainline" hauls the carriage '
                f'to A. Remove "{key}".',
            )
    if carriage.get("hold") == "clamp":
        yield (
            "carriage.hold",
            "A running skyline's carriage rolls on the haulback. Remove the clamp.",
        )


def _log(values: Values, system: str) -> Faults:
    carriage = values["carriage"]
    if not values.get("terrain"):
        yield "terrain", "A log drags on the ground, which is missing. Add the terrain."
    if system != "running" and is_clamped(carriage):
        yield "carriage.hold", "A clamped carriage cannot drag a log. Let it roll on a haul line."
    if carriage.get("load_height"):
        yield (
            "carriage.load_height",
            "The log and its choker already say how the load hangs. Remove this height.",
        )


def _bending(bending: Values, cable: Values) -> Faults:
    if not bending.keys() & {"sheave_diameter", "wheel_diameter"}:
        yield "bending.sheave_diameter", "Enter the diameter of a sheave, or of the wheels."
    elif "diameter" not in cable:
        yield (
            "cable.diameter",
            "Bending depends on the rope's diameter, which is missing. Enter it.",
        )
    else:
        for key in ("sheave_diameter", "wheel_diameter"):
            if bending.get(key, cable["diameter"]) < cable["diameter"]:
                yield (
                    f"bending.{key}",
                    "This is smaller than the rope itself. Check the units of both.",
                )
        if bending.get("wire_diameter", 0.0) > cable["diameter"]:
            yield "bending.wire_diameter", "This is thicker than the rope. Check the units of both."

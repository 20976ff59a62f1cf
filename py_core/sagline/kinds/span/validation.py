"""Faults between the fields of a span. A check that hangs on a "?" is left to the solver."""

from itertools import pairwise
from math import inf, radians, tan

from sagline.document import Faults
from sagline.document.containers import Values
from sagline.document.fields import UNKNOWN
from sagline.document.units import LENGTH, Units
from sagline.engine.ground import ON_THE_BED
from sagline.kinds.span.lettering import letters_of
from sagline.kinds.span.rig.schema import cables_of, check_rig
from sagline.report.numbers import shown_apart

# A position that passes its end by no more than rounding is taken to be at the end.
_ROUNDING = 1e-12


def check_place(place: Values, units: Units) -> Faults:
    if "x" in place and "s" in place:
        yield "s", "Both x and s are given. Keep the position x, or the distance along the cable s."
    elif "x" not in place and "s" not in place:
        yield "x", "The position is missing. Enter x, or the distance along the cable s."


def check_point_load(load: Values, units: Units) -> Faults:
    if ("x" in load) == ("s" in load):
        yield from check_place(load, units)
    if "down" not in load:
        load["down"] = 0.0
        if not load["right"]:
            yield "down", 'The load has no size. Enter the force "down", or "?" to have it found.'


def check_span(values: Values, units: Units) -> Faults:
    span = inf if values["span"] is UNKNOWN else values["span"]
    given, empty = values.get("given", {}), values.get("given_empty", {})
    length = given.get("unstretched_length", given.get("length", inf))
    # A length that no cable can have is the solver's to refuse, with a better message.
    length = length if length > 0 else inf
    for path, noun, places in (
        ("loads", "Load", values.get("loads")),
        ("given.points", "Known point", given.get("points")),
        ("given.angles", "Known angle", given.get("angles")),
        ("given_empty.points", "Known point", empty.get("points")),
        ("given_empty.angles", "Known angle", empty.get("angles")),
        ("probes", "Probe", values.get("probes")),
    ):
        if places:
            yield from _outside(path, noun, places, span, length, units)
    if "loads" in values:
        yield from _extents(values["loads"], span, units)
    if "ground" in values:
        yield from _ground(values, span, units)
    elif "clearance" in values.get("limits", ()) and not values.get("ground_profile"):
        yield (
            "limits.clearance",
            "A clearance is measured from the ground, which is missing. Add it.",
        )
    for path, cable in cables_of(values).items():
        if "breaking_strength" not in cable and (
            "safety_factor" in given or "safety_factor" in empty
        ):
            yield (
                f"{path}.breaking_strength",
                "A safety factor is given, but the cable has no breaking strength. Enter one, "
                "or give the greatest tension instead.",
            )
    yield from check_rig(values, units)


_OUTSIDE = {
    "s": "{which} is {at} along the cable, but the cable is only {limit} long.",
    "x": "{which} is at x = {at}, outside the span.",
    "from": "{which} starts at x = {at}, outside the span.",
    "to": "{which} ends at x = {at}, outside the span.",
}


def _outside(
    path: str, noun: str, places: list[Values], span: float, length: float, units: Units
) -> Faults:
    ends = {"x": span, "from": span, "to": span, "s": length}
    for index, place in enumerate(places):
        for key in ("x",) if "x" in place else ("s", "from", "to"):
            end = ends[key]
            if place.get(key, 0.0) <= end:
                continue
            if place[key] <= end * (1 + _ROUNDING):
                place[key] = end
                continue
            at, limit = shown_apart(place[key], end, LENGTH, units, 6)
            which = f"{noun} {index + 1}"
            fault = _OUTSIDE[key].format(which=which, at=at, limit=limit)
            yield f"{path}.{index}.{key}", f"{fault} Put it between 0 and {limit}."


def _extents(loads: list[Values], span: float, units: Units) -> Faults:
    platforms = []
    for index, load in enumerate(loads):
        if "from" not in load or load["from"] > span:
            continue
        start, end = load["from"], load.get("to", span)
        if start >= end:
            first, last = shown_apart(start, end, LENGTH, units, 6)
            yield (
                f"loads.{index}.{'to' if 'to' in load else 'from'}",
                f"Load {index + 1} runs from {first} to {last}. Its end must lie beyond its "
                "start; for a load at one spot, use a point load.",
            )
        elif load["type"] == "platform":
            platforms.append((start, end, index))
    for (_, end, before), (start, _, index) in pairwise(sorted(platforms)):
        if start < end:
            starts, ends = shown_apart(start, end, LENGTH, units, 6)
            yield (
                f"loads.{index}.from",
                f"Two platforms overlap: load {index + 1} starts at {starts}, before load "
                f"{before + 1} ends at {ends}. Move one, or join them into one platform.",
            )


def _ground(values: Values, span: float, units: Units) -> Faults:
    ground, rise, (a, b) = values["ground"], values["rise"], letters_of(values).supports
    if slope := ground.get("slope"):
        at_b = ground["y"] + span * tan(radians(slope))
        if not isinstance(rise, str) and span < inf and at_b > rise + ON_THE_BED * span:
            level, limit = shown_apart(at_b, rise, LENGTH, units, 6)
            yield (
                "ground.slope",
                f"At support {b} the ground is at y = {level}, which is above {b} at {limit}. "
                f"Lower the ground or its slope. The slope is positive where it rises toward {b}.",
            )
        rise = 0.0
    support, height = (b, rise) if not isinstance(rise, str) and rise < 0 else (a, 0.0)
    if ground["y"] > height + abs(height) * _ROUNDING:
        level, limit = shown_apart(ground["y"], height, LENGTH, units, 6)
        message = (
            f"The ground at y = {level} is above support {support}. Heights are measured up "
            f"from {a}, so put the ground at {limit} or lower."
        )
        if -ground["y"] <= height:
            message += f" If it is {level} below {a}, enter -{level}."
        yield "ground.y", message
    elif ground["y"] > height:
        ground["y"] = height

"""A skyline's solution in a few plain sentences."""

from math import ceil

from sagline.document import Document, Values
from sagline.document.units import FORCE, LENGTH, SPEED
from sagline.report.answer import Answer, Starter, down, up


def _skyline(document: Document, solution: Values) -> Answer:
    units, worst = document.units, solution["worst"]
    place, depth = units.show(worst["x"], LENGTH, 3), up(worst["deflection"], LENGTH, units)
    details = [
        f"The worst place is {place} from the yarder, with the carriage {depth} below the chord.",
        f"Rigged so, the empty rope pulls about {up(solution['pretension'], FORCE, units)}.",
    ]
    return Answer(
        "At its worst place, the load raises the skyline's tension to about "
        f"{up(worst['max_tension'], FORCE, units)}.",
        details,
        [
            "The ground. Add its profile in the full form to check the clearance.",
            "Shock loads, dragging and lateral yarding.",
            "The tower, tail tree, anchors and haul line.",
        ],
    )


def _zip_line(document: Document, solution: Values) -> Answer:
    units, riders = document.units, solution["riders"]
    room = min(rider["clearance"] for rider in riders.values())
    left = down(room, LENGTH, units, 2)
    name, size = ("mph", 0.44704) if units.is_us else ("km/h", 1 / 3.6)
    speeds = [
        max(each[key] or 0.0 for each in riders.values()) for key in ("max_speed", "arrival_speed")
    ]
    top, arrival = (f"{ceil(units.to_si(speed, SPEED) / size)} {name}" for speed in speeds)
    pull = up(solution["max_tension"], FORCE, units)
    return Answer(
        f"With the heaviest rider hanging still, the cable pulls on its anchors with about {pull}.",
        [
            f"A rider's feet come down to {left} above the ground."
            if room > 0
            else "A rider's feet reach the ground.",
            f"With no brake, a rider reaches up to {top}, and arrives at up to {arrival}.",
            *["The finish is higher than the start, so a rider runs the other way."]
            * (solution["rise"] > 0),
        ],
        [
            "Braking, bouncing and a second rider, which pull far harder.",
            "The trees or posts, the clamps, the trolley and the harness.",
            "Humps in the ground. Add its profile in the full form.",
        ],
    )


STARTERS: dict[str, Starter] = {"skyline": _skyline, "zip-line": _zip_line}

"""A skyline's solution in plain words: its verdict, what it may carry, and advice."""

from collections.abc import Iterator, Sequence

from sagline.document import Values
from sagline.document.faults import in_words
from sagline.document.units import FORCE, LENGTH, NUMBER, as_typed
from sagline.kinds.skyline.checks import support_name
from sagline.kinds.skyline.clearance import clearance, least_clearance
from sagline.kinds.skyline.model import Skyline
from sagline.kinds.skyline.rigged import Rigged
from sagline.kinds.skyline.safe_load import STEADY_SHAPE
from sagline.kinds.skyline.travel import Travel
from sagline.report.checks import Check, judged, warnings_of
from sagline.report.numbers import rounded_down
from sagline.report.strength import strength_warnings
from sagline.report.warnings import warning


def not_modelled(line: Skyline) -> Iterator[str]:
    yield "Shock loads: starting, stopping, swinging, and a load that breaks free."
    yield (
        "Fatigue and wear of the rope."
        if line.bending
        else "Bending of the rope over sheaves and saddles, and its wear."
    )
    yield "Friction at the saddles and in the carriage."
    yield (
        "Pulling logs in from the side, and logs that catch on the ground."
        if line.log
        else "Logs dragging on the ground, and pulling them in from the side."
    )
    yield "The strength and the give of anchors, towers and trees."
    yield "The strength of the carriage and of the saddles."
    if line.system == "running":
        yield "The mainline's contact with the ground."
    elif line.carriage.toward:
        yield "The haul line's stretch and contact with the ground, and the haulback's weight."
        if not (line.carriage.haul_strength and line.carriage.haulback_strength):
            yield "The strength of a haul line or haulback that has no breaking strength entered."
    yield "Gusts, and wind or ice on the haul line."


#: What can set the greatest load, by its code in a result.
LIMITED_BY = {
    "safety_factor": "the rope's safety factor",
    "breaking_strength": "the rope's breaking strength",
    "bending": "the rope's strength round the sheave",
    "haul_line": "the haul line's strength",
    "mainline": "the mainline's strength",
    "haulback": "the haulback's strength",
    "max_tension": "the greatest tension allowed",
    "clearance": "the clearance to the ground",
    "rope_on_ground": "the rope on the ground",
    STEADY_SHAPE: "the rope's steady shape",
}

# While one of these checks fails no load is safe, whatever the rope and the ground allow.
_OF_THE_RIGGING = (
    "rope_clearance",
    "seating",
    "break_angle",
    "sag",
    "bending_stress",
    "tread_pressure",
)
_MOST_STRETCHES = 4


def assess(rigged: Rigged, solution: Values, first: Sequence[Check] = ()) -> list[Values]:
    """Adds `rating`, `checks` and `verdict` to a solution, and gives its warnings."""
    travel, line, cable = rigged.travel, rigged.line, rigged.line.cable
    checks = [*first, *rigged.checks(solution["safe_load"], solution["governing"])]
    solution["rating"] = _rating(line, solution, checks)
    solution.update(judged(checks, line.units, list(_summary(rigged, solution, checks))))
    weathers = [solution, *solution.get("states", ())]
    greatest = max(max(each["worst"]["max_tension"], each["pretension"]) for each in weathers)
    return [
        *warnings_of(checks),
        *_haulback(line, solution["haul"]),
        *strength_warnings(greatest, cable.breaking_strength, cable.ea, line.units),
        *_hold_downs(line, [each["supports"] for each in weathers]),
        *_end_zones(travel),
    ]


def _rating(line: Skyline, solution: Values, checks: list[Check]) -> Values:
    """What `safe_load` may be called, and what must be said beside it."""
    load, governing = solution["safe_load"], solution["governing"]
    unchecked = {check.code for check in checks if check.status == "not_checked"}
    is_sound = not any(check.fails and check.code in _OF_THE_RIGGING for check in checks)
    caveats = []
    if not is_sound:
        caveats.append("The line fails as it is rigged.")
    if "temperature" in unchecked:
        caveats.append("The temperatures are not checked.")
    if "stretch" in unchecked:
        caveats.append("The rope's stretch is left out.")
    if unchecked & {"haul_line", "haulback"}:
        caveats.append("The haul line and the haulback are not checked.")
    if "safety_factor" in unchecked:
        caveats.append("Strength is not checked.")
    if "clearance" in unchecked or line.checked is None:
        caveats.append("The ground is not checked.")
    elif "terrain" in unchecked:
        caveats.append("Part of the ground is not checked.")
    elif line.limits.end_zone_a or line.limits.end_zone_b:
        caveats.append("The end zones are not checked.")
    if load and solution["supports"] and load > line.carriage.payload * (1 + 1e-3):
        caveats.append("The saddles are checked for the planned load only.")
    is_safe = is_sound and not unchecked and load != 0
    return {
        "words": "Safe load" if is_safe else "Load limit",
        "limited_by": governing and LIMITED_BY[governing["limit"]],
        "caveats": caveats,
    }


def _summary(rigged: Rigged, solution: Values, checks: list[Check]) -> Iterator[str]:
    """The figures are the worst of any weather."""
    line, weathers = rigged.line, [solution, *solution.get("states", ())]
    worst = max((each["worst"] for each in weathers), key=lambda at: at["max_tension"])
    lowest = min(
        (each["least_clearance"] or {} for each in weathers), key=lambda at: at.get("clearance", 0)
    )
    met = {check.code for check in checks} - {c.code for c in checks if c.status != "met"}
    show = line.units.show
    load, tension = show(line.carriage.payload, FORCE), show(worst["max_tension"], FORCE)
    if solution["safe_load"]:
        yield greatest_load(line, solution)
    if state := rigged.weakest.line.state:
        yield f"The line carries the least in {state.label}."
    if "safety_factor" in met:
        factor = show(worst["safety_factor"], NUMBER, 3)
        yield (
            f"With the planned {load} the greatest tension is {tension}, a safety factor of "
            f"{factor}."
        )
    elif solution["safe_load"] is None:
        yield f"The greatest tension is {tension}, with the carriage at {line.place(worst['x'])}."
    if "clearance" in met:
        gap = show(max(lowest["clearance"], 0.0), LENGTH, 3)
        yield f"The least clearance with {load} is {gap}, at {line.place(lowest['x'])}."
    yield from reach_of_checks(line)


def reach_of_checks(line: Skyline) -> Iterator[str]:
    if line.travel != (line.towers[0].x, line.towers[-1].x):
        start, end = map(line.place, line.travel)
        yield f"The loaded line is checked only with the load from {start} to {end}."
    if line.checked and line.checked != line.travel:
        start, end = map(line.place, line.checked)
        yield f"The load's clearance is checked only from {start} to {end}."


def greatest_load(line: Skyline, solution: Values) -> str:
    rating, governing = solution["rating"], solution["governing"]
    load = line.units.show(rounded_down(solution["safe_load"]), FORCE)
    where = line.place(governing["x"])
    if governing["limit"] == STEADY_SHAPE:
        return (
            f"The limits are kept up to {load}. With more than that at {where}, the rope has no "
            "steady shape."
        )
    return (
        f"{rating['words']} {load}, limited by {rating['limited_by']} with the carriage at {where}."
    )


def what_limits(line: Skyline, governing: list[Values]) -> str:
    causes = [f"{LIMITED_BY[each['limit']]} at {line.place(each['x'])}" for each in governing]
    return f"It is limited by {' and '.join(causes)}." if causes else ""


def _hold_downs(line: Skyline, by_weather: list[list[Values]]) -> Iterator[Values]:
    supports = [max(each, key=lambda one: one["uplift"]) for each in zip(*by_weather, strict=True)]
    for support in sorted(supports, key=lambda support: support["number"]):
        if support["hold_down"] and support["uplift"]:
            yield warning(
                "uplift",
                f"The rope pulls on the hold-down at {support_name(line, support)} with up to "
                f"{line.units.show(support['uplift'], FORCE, 3)}. Check that it can hold that.",
            )


def _end_zones(travel: Travel) -> Iterator[Values]:
    """A load may be set down in an end zone, but the user must know that it is."""
    line, ground = travel.line, travel.line.ground
    if ground is None or line.checked is None or line.log:
        return
    start, end = max(line.travel[0], ground.start), min(line.travel[1], ground.end)
    for name, low, high in (("A", start, line.checked[0]), ("B", line.checked[1], end)):
        if high - low > 1e-6 * line.size:
            lowest = least_clearance(travel, ground, low, high)
            if (clearance(line, lowest) or 0.0) < -1e-7 * line.size:
                yield warning(
                    "load_on_ground",
                    f"In the end zone at {name} the load rests on the ground, as at "
                    f"{line.place(lowest.x)}. The figures are for a load that hangs free.",
                )


def _haulback(line: Skyline, haul: Values | None) -> Iterator[Values]:
    if not haul:
        return
    toward, show = line.carriage.toward, line.units.show
    away = "A" if toward > 0 else "B"
    sentences = []
    if haul["haulback"]:
        sentences.append(
            f"Gravity alone will not take the carriage toward {away} "
            f"{_listed(line, haul['haulback'])}. It needs a haulback that pulls up to "
            f"{show(haul['max_haulback_tension'], FORCE, 3)}."
        )
    if haul["haulback_empty"] and line.carriage.payload:
        sentences.append(
            f"The empty carriage needs a haulback to go toward {away} "
            f"{_listed(line, haul['haulback_empty'])}."
        )
    index = min(line.pieces(*line.travel), key=lambda p: toward * line.spans[p[0]].slope)[0]
    span = line.spans[index]
    if sentences:
        yield warning("haulback_needed", " ".join(sentences))
    elif (fall := 100 * toward * span.slope) < line.limits.gravity_slope:
        yield warning(
            "weak_gravity",
            f"The line falls by only {round(fall)}% from {line.place(span.x)} to "
            f"{line.place(span.x_end)}. Under about {as_typed(line.limits.gravity_slope)}%, "
            "friction may stop the carriage there: allow for a haulback.",
        )


def _listed(line: Skyline, stretches: list[Values]) -> str:
    parts = [f"from {line.place(each['from'])} to {line.place(each['to'])}" for each in stretches]
    if len(parts) > _MOST_STRETCHES:
        parts[_MOST_STRETCHES - 1 :] = [f"in {len(parts) - _MOST_STRETCHES + 1} more stretches"]
    return in_words(parts)

"""The same rope in a weather state, with the carriage where the tension is then greatest."""

from sagline.document.units import FORCE, FORCE_PER_LENGTH, LENGTH, NUMBER
from sagline.kinds.skyline.position import max_tension
from sagline.kinds.skyline.working.limits import clearance, lift_payload, safe_load
from sagline.kinds.skyline.working.rope import place, segments
from sagline.kinds.skyline.working.symbols import Symbols
from sagline.report.working import terms
from sagline.report.working.arcs import Rope
from sagline.report.working.bodies import state_arc
from sagline.report.working.terms import ONE, ZERO, Known
from sagline.weather.states import State
from sagline.weather.working import growth, loads


def work_state(sky: Symbols, state: State) -> None:
    worksheet, line = sky.worksheet, sky.line
    worksheet.prefix = f"{state.path}."
    worksheet.part(f"State {state.number + 1}{': ' * bool(state.name)}{state.name}", "state")
    worksheet.step("What the weather does", "It is the same piece of rope, with the same load.")
    grown = growth(
        worksheet, line.cable, line.temperature, state.temperature, state.permanent_stretch
    )
    load, side = loads(worksheet, line.cable, state)
    if side is not ZERO:
        load = worksheet.let("r", terms.hypot(load, side), FORCE_PER_LENGTH)
    with worksheet.attempt():
        _segments(sky, Rope(load if load.value else ZERO, sky.ea, grown or ONE))
    for step in (_forces, clearance, safe_load):
        with worksheet.attempt():
            step(sky)


def _segments(sky: Symbols, rope: Rope) -> None:
    worksheet, line, position = sky.worksheet, sky.line, sky.position
    worksheet.step(
        "The rope at the worst position",
        "Each segment is a catenary in the plane of its load. $H$ and $Δx$ are square to that "
        "load, and $V$ and $Δy$ against it. They must reach their ends and use up the rope.",
    )
    place(worksheet, "carriage", position.x, position.y, *[position.z] * (not line.is_calm))
    state_arc(worksheet, rope)
    worksheet.let("S_0", segments(sky, rope), LENGTH, "unstretched_length")


def _forces(sky: Symbols) -> None:
    worksheet, line, position = sky.worksheet, sky.line, sky.position
    worksheet.step(
        "The carriage is in balance", "The upward pulls on its two sides must lift the payload."
    )
    before, after = Known("V_1b", -position.v_left, FORCE), Known("V_2a", position.v_right, FORCE)
    worksheet.quote("upward parts of the tension, in the true axes", before, after)
    lift = after - before
    if line.carriage.toward:
        worksheet.quote("upward pull of the haul line and haulback", sky.haul_y)
        lift += sky.haul_y
    lift_payload(sky, lift)
    most = worksheet.conclude(
        Known("T_max", max_tension(line, position), FORCE), "worst.max_tension"
    )
    if sky.strength:
        worksheet.let("n", sky.strength / most, NUMBER, "worst.safety_factor")

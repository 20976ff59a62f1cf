"""The working of a live or a running skyline where it lifts the least, and of a zip line."""

from sagline.document import Values
from sagline.document.units import FORCE, FORCE_PER_LENGTH, NUMBER
from sagline.engine.pieces import Arc
from sagline.engine.swung import Tilt
from sagline.kinds.skyline.model import Skyline
from sagline.kinds.skyline.position import all_arcs, pulls, unit_pull
from sagline.kinds.skyline.systems.hoisted import Hoisted
from sagline.kinds.skyline.systems.zip_line import ZipLine
from sagline.kinds.skyline.working.bodies import carriage_pulls, draw_carriage, rope_sketch
from sagline.kinds.skyline.working.rope import place, segment
from sagline.report.working import terms
from sagline.report.working.arcs import ARC_WORDS, Rope
from sagline.report.working.bodies import (
    Push,
    along,
    draw_in_space,
    draw_parts,
    pulls_on,
    state_arc,
)
from sagline.report.working.terms import Known, Term, unless_zero
from sagline.report.working.worksheet import Worksheet


def system_working(system: ZipLine | Hoisted, solution: Values, digits: int) -> Worksheet:
    worksheet = Worksheet(system.line.units, digits, solution)
    worksheet.set_scales(system.line.size, system.line.force)
    if isinstance(system, ZipLine):
        _zip_line(worksheet, system)
    else:
        _least_lift(worksheet, system)
    return worksheet


def _segments(worksheet: Worksheet, line: Skyline, arcs: list[Arc]) -> tuple[Known, Known]:
    """The two segments beside the load reach their towers. Gives the V of each at the load."""
    tilt = Tilt.of(line.rope.weight, line.rope.side)
    load = 0.0 if line.weightless and not line.rope.side else tilt.load
    weight = Known("w", load, FORCE_PER_LENGTH)
    ea = Known("EA", 1 / line.rope.compliance, FORCE) if line.rope.compliance else None
    rope = Rope(unless_zero(weight), ea)
    worksheet.step("The equations", ARC_WORDS)
    if not line.is_calm:
        worksheet.say(
            "In wind each segment hangs in the plane of its load $w$. $H$ and $Δx$ are square to "
            "that load, and $V$ and $Δy$ against it."
        )
    words = "weight and wind" if line.rope.side else "weight"
    worksheet.values([(words, weight), ("stiffness", ea)])
    state_arc(worksheet, rope)
    for number, (arc, side) in enumerate(zip(arcs, "AB", strict=True), 1):
        with worksheet.attempt():
            segment(worksheet, line, rope, f"The segment toward {side}", number, arc)
    before, after = ("V_1b", "V_2a") if line.is_calm else ("T_1y", "T_2y")
    return Known(before, arcs[0].end.v, FORCE), Known(after, arcs[1].start.v, FORCE)


def _least_lift(worksheet: Worksheet, system: Hoisted) -> None:
    line, lift = system.hoisting.at(system.least)
    worksheet.part(f"A {line.system} skyline, where it lifts the least", "skyline")
    worksheet.step(
        "The hardest place",
        "The solver tries each place along the travel, with the carriage as low as it may be.",
    )
    if isinstance(lift, str):
        place(worksheet, "carriage", system.least)
        worksheet.say("No payload keeps the limits there.")
        return
    place(worksheet, "carriage", system.least, lift.y, *[lift.z] * (not line.is_calm))
    worksheet.quote("greatest tension", Known("T_max", lift.tension, FORCE))
    index = lift.position.span if lift.position else 0
    worksheet.draw(rope_sketch(lift.arcs(), index))
    before, after = _segments(worksheet, line, lift.arcs()[index : index + 2])
    hauled = lift.mainline[1] + (pulls(line, lift.position).v_back if lift.position else 0.0)
    haul, own = Known("P_haul", hauled, FORCE), Known("P_c", line.carriage.weight, FORCE)
    share = Known("η", unit_pull(line, lift.x, lift.y)[1], NUMBER)
    worksheet.step(
        "The carriage is in balance", "The upward pulls lift the carriage and its payload."
    )
    if not line.is_calm:
        worksheet.quote("upward parts of the tension, in the true axes", before, after)
    worksheet.values([("upward pull of the lines that haul it", haul), ("its own weight", own)])
    lifted: Term = (after if lift.position else 2 * after) - before + haul - unless_zero(own)
    if lift.position:
        ropes = carriage_pulls(line, lift.position)
    else:
        worksheet.say("The haulback runs to the tail block and back, so two parts pull toward B.")
        back, ahead = pulls_on(lift.arcs()[0].end, lift.arcs()[1].start)
        doubled = 2 * ahead.vector[0], 2 * ahead.vector[1], 2 * ahead.vector[2]
        main = Push("T_main", (-lift.mainline[0], *lift.mainline[1:]), "reaction")
        wind = along("z", Known("P_z", line.side_force, FORCE), "load")
        ropes = [back, Push("2T_2a", doubled, "tension"), main, wind]
    draw_carriage(worksheet, line, lift.x, lift.y, lift.payload, ropes)
    payload = Known("P", lift.payload, FORCE)
    if share.amount != 1:
        worksheet.quote("share of the log's weight that hangs on it", share)
    with worksheet.attempt():
        worksheet.balance("ΣF_y", lifted - (payload if share.amount == 1 else share * payload))
    if share.amount != 1:
        lifted /= share
    worksheet.let("P", lifted, FORCE, "safe_load")


def _zip_line(worksheet: Worksheet, system: ZipLine) -> None:
    ride = system.rides["heaviest"]
    line, position = ride.line, ride.worst
    worksheet.part("A zip line, with the heaviest rider where the tension is greatest", "skyline")
    worksheet.step("The worst place", "The solver moves the rider along the whole line.")
    place(worksheet, "trolley", position.x, position.y)
    arcs = all_arcs(line, position)
    worksheet.draw(rope_sketch(arcs, 0))
    before, after = _segments(worksheet, line, arcs)
    worksheet.step("The trolley is in balance", "The cable lifts the rider and the trolley.")
    load = Push("P", (0.0, -position.load, 0.0), "load")
    draw_in_space(worksheet, "The trolley", [*pulls_on(arcs[0].end, arcs[1].start), load])
    with worksheet.attempt():
        worksheet.balance("ΣF_y", after - before - Known("P", position.load, FORCE))
    worksheet.let("P", after - before, FORCE, position.load)
    worksheet.step("The greatest tension", "It is at one of the two ends.")
    h = Known("H", position.h_left, FORCE)
    ends = Known("V_1a", arcs[0].start.v, FORCE), Known("V_2b", arcs[1].end.v, FORCE)
    draw_parts(worksheet, "T_1a", (h, ends[0]))
    tensions = [terms.hypot(h, v) for v in ends]
    worksheet.let("T_max", terms.greatest(*tensions), FORCE, "riders.heaviest.max_tension")

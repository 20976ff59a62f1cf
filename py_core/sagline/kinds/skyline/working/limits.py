"""The forces at the worst position, and how the line stands against its limits."""

from sagline.document.units import FORCE, LENGTH, NUMBER
from sagline.kinds.skyline.position import Position, all_arcs, max_tension
from sagline.kinds.skyline.safe_load import STEADY_SHAPE
from sagline.kinds.skyline.working.bodies import (
    carriage_pulls,
    clearance_sketch,
    draw_carriage,
    rope_sketch,
)
from sagline.kinds.skyline.working.symbols import Symbols
from sagline.report.working import terms
from sagline.report.working.bodies import along, draw_in_space, draw_parts, pulls_on, tension_parts
from sagline.report.working.terms import Known, greatest, unless_zero
from sagline.report.working.worksheet import Row, heads


def carriage(sky: Symbols) -> None:
    worksheet, (before, after) = sky.worksheet, sky.arcs[sky.position.span :][:2]
    h1, v1 = Known("H_1", before.start.h, FORCE), Known("V_1b", before.end.v, FORCE)
    h2, v2 = Known("H_2", after.start.h, FORCE), Known("V_2a", after.start.v, FORCE)
    lift = v2 - v1
    worksheet.step("The carriage is in balance")
    if sky.line.carriage.toward:
        worksheet.say(
            "It rolls freely, so the rope's tension is the same on both sides. The haul line, "
            "and a haulback if one is needed, make up the difference in horizontal pull."
        )
        worksheet.let("T_1b", terms.hypot(h1, v1), FORCE, "worst.tension_left")
        worksheet.let("T_2a", terms.hypot(h2, v2), FORCE, "worst.tension_left")
        worksheet.balance("ΣF_x", h2 - h1 + sky.haul_x)
        worksheet.let("F_haul", h1 - h2, FORCE, sky.haul_x.amount)
        worksheet.quote("their upward pull, from the way that they hang", sky.haul_y)
        lift += sky.haul_y
    else:
        worksheet.say("It is clamped, so $H$ is the same on both sides.")
        worksheet.balance("ΣF_x", h2 - h1)
        worksheet.let("ΔH", h2 - h1, FORCE, 0.0)
    worksheet.say("Together the pulls must lift the payload.")
    lift_payload(sky, lift)


def lift_payload(sky: Symbols, lift: terms.Term) -> None:
    worksheet, line, position = sky.worksheet, sky.line, sky.position
    ropes = carriage_pulls(line, position)
    draw_carriage(worksheet, line, position.x, position.y, sky.payload.amount, ropes)
    worksheet.balance("ΣF_y", lift - unless_zero(sky.own) - sky.payload)
    worksheet.let("P", lift - unless_zero(sky.own), FORCE, sky.payload.amount)


def saddle(sky: Symbols) -> None:
    """The one that is pressed hardest."""
    worksheet, ends = sky.worksheet, sky.saddles
    if not ends:
        return
    n = max(range(len(ends)), key=lambda n: ends[n][0].v - ends[n][1].v)
    before, after = ends[n]
    worksheet.step(
        f"The saddle of support {n + 1}",
        "It passes the tension on, and pushes on the rope with $R$.",
    )
    pushes = pulls_on(before, after, ("T_before", "T_after"))
    sides = tension_parts(before, "before"), tension_parts(after, "after")
    for axis, first, second in zip("xy", *sides, strict=False):
        push = Known(f"R_{axis}", first.amount - second.amount, FORCE)
        worksheet.quote("", first, second)
        worksheet.balance(f"ΣF_{axis}", push + second - first)
        worksheet.let(push.symbol, first - second, FORCE)
        pushes.append(along(axis, push, "reaction"))
    draw_in_space(worksheet, "The rope on the saddle", pushes)


def tensions(sky: Symbols) -> None:
    worksheet, arcs = sky.worksheet, sky.arcs
    worksheet.step(
        "Tensions", "On each side of the carriage, the tension is greatest at the highest tower."
    )
    tensions = []
    for end, point in (("A", arcs[0].start), ("B", arcs[-1].end)):
        parts = tension_parts(point, end)[:2]
        if end == "A":
            draw_parts(worksheet, "T_A", parts)
        key = f"worst.tension_{end.lower()}"
        tensions.append(worksheet.let(f"T_{end}", terms.hypot(*parts), FORCE, key))
    if sky.saddles:
        rows: list[Row] = [
            [
                name,
                *(
                    Known("", force, FORCE)
                    for force in (a.tension, b.tension, a.h - b.h, a.v - b.v)
                ),
            ]
            for name, (a, b) in zip(sky.names[1:], sky.saddles, strict=False)
        ]
        columns = heads(FORCE, "T_before", "T_after", "R_x", "R_y")
        worksheet.table("At the saddles", ["Saddle", *columns], rows)
        tensions.append(Known("T_saddle", max(b.tension for _, b in sky.saddles), FORCE))
    most = worksheet.let("T_max", greatest(*tensions), FORCE, "worst.max_tension")
    if sky.strength:
        worksheet.say("The safety factor is the breaking strength over the greatest tension.")
        worksheet.let("n", sky.strength / most, NUMBER, "worst.safety_factor")


def _clearance_at(sky: Symbols, position: Position, n: int, expected: str | float) -> None:
    """`n` tells this position from the others that are worked."""
    y, level = Known(f"y_C{n}", position.y, LENGTH), sky.line.ground_at(position.x) or 0.0
    ground = Known(f"y_g{n}", level, LENGTH)
    hang = Known("Δy_load", sky.line.carriage.load_height, LENGTH)
    named = [("carriage", Known(f"x_C{n}", position.x, LENGTH)), ("", y), ("ground there", ground)]
    sky.worksheet.draw(clearance_sketch(f"Δy_clear{n}", bool(hang.amount)))
    sky.worksheet.values([*named, ("height of the hanging load", hang)][: 3 + bool(hang.amount)])
    sky.worksheet.let(f"Δy_clear{n}", y - ground - unless_zero(hang), LENGTH, expected)


def clearance(sky: Symbols) -> None:
    if sky.rigged.lowest:
        sky.worksheet.step(
            "Least clearance", "A second search finds where the load is nearest the ground."
        )
        _clearance_at(sky, sky.rigged.lowest, 2, "least_clearance.clearance")


def safe_load(sky: Symbols) -> None:
    worksheet, line, (load, spot) = sky.worksheet, sky.line, sky.rigged.safe_load()
    if not spot or not sky.rigged.safe_load().payload(line):
        return
    safe = Known("P_max", load - sky.own.amount, FORCE)
    # The result's safe load is the least of any weather, which need not be this one.
    key = "safe_load" if line.state or sky.rigged.weakest is sky.rigged else safe.amount
    worksheet.step("Greatest load")
    if spot.limit.name == STEADY_SHAPE:
        worksheet.say(
            "With the rope as rigged, the payload is raised. Before any limit is reached, the rope "
            "has no steady shape: it runs over its saddles.",
        )
        worksheet.draw(rope_sketch(sky.arcs, sky.position.span))
        worksheet.conclude(safe, key)
        return
    worksheet.say(
        "With the rope as rigged, the payload is raised until a limit is reached somewhere "
        "along the travel. With the load there, that limit must be met exactly.",
    )
    position = sky.rigged.travel.with_load(load).at(spot.span, spot.x)
    worksheet.conclude(safe, key)
    if spot.limit.name == "clearance":
        _clearance_at(sky, position, 3, line.limits.clearance or 0.0)
        return
    worksheet.draw(rope_sketch(all_arcs(line, position), position.span))
    if sky.strength:
        allowed = line.allowed_tension or sky.strength.amount
        most = Known("T_max3", max_tension(line, position), FORCE)
        worksheet.values(
            [("carriage", Known("x_C3", position.x, LENGTH)), ("greatest tension then", most)]
        )
        worksheet.let("n_3", sky.strength / most, NUMBER, sky.strength.amount / allowed)

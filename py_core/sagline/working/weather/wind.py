"""A cable blown out of its plane, checked in axes that are turned with its load."""

from math import fsum, inf
from math import hypot as norm

from sagline.units import ANGLE, FORCE, FORCE_PER_LENGTH, LENGTH, MOMENT, NUMBER
from sagline.weather.arcs import Arc
from sagline.weather.blown import BlownShape
from sagline.working.arcs import Rope, reach, state_reach
from sagline.working.balance import CENTRE_WORDS, TITLE, write_sums
from sagline.working.forces import along_arc
from sagline.working.givens import Named
from sagline.working.pad import Pad
from sagline.working.terms import (
    ZERO,
    Known,
    Term,
    arctan,
    cos,
    hypot,
    silently,
    sin,
    unless_zero,
)


def work_wind(pad: Pad, shape: BlownShape, grown: Term, weight: Term, side: Term) -> None:
    with pad.attempt():
        _check_shape(pad, shape, grown, weight, side)
    with pad.attempt():
        _tensions(pad, shape)
    _balance(pad, shape, weight, side)


def _check_shape(pad: Pad, shape: BlownShape, grown: Term, weight: Term, side: Term) -> None:
    span, rise = Known("L", shape.span, LENGTH), unless_zero(Known("h", shape.rise, LENGTH))
    pad.step(
        "Turn the axes",
        "Weight and wind add up to one load $r$, at the angle $β$ from the vertical. Turn the axes "
        "about $x$ until it points down. Between point loads the cable is then a plane catenary, "
        "and B lies $y_B$ up and $z_B$ across.",
    )
    link = shape.arcs[0].link
    load = pad.let("r", hypot(weight, side), FORCE_PER_LENGTH, link.load)
    turn = pad.let("β", arctan(side / weight), ANGLE) if weight.value else Known("β", 90.0, ANGLE)
    goal = [
        span,
        pad.let("y_B", rise * cos(turn), LENGTH),
        pad.let("z_B", rise * sin(turn), LENGTH),
    ]
    ea = shape.piece.problem.cable.ea
    rope = Rope(unless_zero(load), Known("EA", ea, FORCE) if ea < inf else None, grown)

    if shape.loads:
        _check_arcs(pad, shape, rope, goal)
    else:
        _check_bare(pad, shape.arcs[0], rope, goal, turn)


def _check_bare(pad: Pad, arc: Arc, rope: Rope, goal: list[Known], turn: Known) -> None:
    span, rise, aside = goal
    level = pad.let("a", hypot(span, aside), LENGTH) if aside.amount else span
    pad.step(
        "From A to B",
        f"In its own plane it must reach ${level.symbol}$ and rise $y_B$.",
    )
    h, v, s = _start(arc)
    pad.values([("found by the solver, in that plane", h), ("", v), ("unstretched length", s)])
    found = reach(pad.let, "", rope, h, v, s)
    pad.agree(found.run, level.amount)
    pad.agree(found.rise, rise.amount)
    pad.step("Reactions at A", "Turn the pull at A back to the true axes.")
    across = h * unless_zero(aside) / level
    pad.let("A_x", -h if level is span else -h * span / level, FORCE, "reaction_ax")
    pad.let("A_y", -v * cos(turn) - across * sin(turn), FORCE, "reaction_ay")
    pad.let("A_z", v * sin(turn) - across * cos(turn), FORCE, "reaction_az")


def _check_arcs(pad: Pad, shape: BlownShape, rope: Rope, goal: list[Known]) -> None:
    pad.step(
        "From A to B",
        "Each arc lies in its own upright plane of the turned axes. In it, it has the pull $H$, "
        "$V_a$ at its start, and the run $Δx$ and the rise $Δy$. The run is shared between $a$ "
        "along the span and $b$ across it, as $H$ is.",
    )
    state_reach(pad, rope)
    rows: list[list[str | Known]] = []
    moves = []
    for number, arc in enumerate(shape.arcs, 1):
        h, v, s = _start(arc)
        _, run, climb = reach(silently, "", rope, h, v, s)
        along, _, aside = arc.tilt.into(arc.force)
        a, b = (Known("", run.amount * part / h.amount, LENGTH) for part in (along, aside))
        moves.append((a.amount, climb.amount, b.amount))
        rows.append([str(number), h, v, s, run, climb, a, b])
    columns = [
        *_start(shape.arcs[0]),
        *(Known(n, dimension=LENGTH) for n in ("Δx", "Δy", "a", "b")),
    ]
    pad.table("Arcs, from A", ["No.", *columns], rows)
    pad.say("Together they must reach B.")
    for n, symbol in enumerate(("Σa", "ΣΔy", "Σb")):
        pad.conclude(Known(symbol, fsum(move[n] for move in moves), LENGTH), goal[n].amount)


def _start(arc: Arc) -> tuple[Known, Known, Known]:
    along, up, across = arc.tilt.into(arc.force)
    h, v = Known("H", norm(along, across), FORCE), Known("V_a", up, FORCE)
    return h, v, Known("s", arc.link.length, LENGTH)


def _tensions(pad: Pad, shape: BlownShape) -> None:
    first, last = shape.arcs[0], shape.arcs[-1]
    pad.step("Tensions", "They include the sideways part.")
    h, v, _ = _start(first)
    pad.let("T_A", hypot(h, v), FORCE, "tension_a")
    h, v, s = _start(last)
    pad.let(
        "T_B",
        hypot(h, Known("V_b", v.amount + last.link.load * s.amount, FORCE)),
        FORCE,
        "tension_b",
    )
    most = pad.conclude(Known("T_max", shape.max_tension(), FORCE), "max_tension")
    if strength := shape.piece.problem.cable.breaking_strength:
        pad.let("n", Known("T_u", strength, FORCE) / most, NUMBER, "safety_factor")


def _balance(pad: Pad, shape: BlownShape, weight: Term, side: Term) -> None:
    pad.step(
        TITLE,
        "As a last check, take the whole cable as a free body in the true axes, with $z$ downwind. "
        "Moments are about the axes through A.",
    )
    (ax, ay, az), (bx, by, bz) = (
        [
            Known(f"{end.upper()}_{axis}", pad.solved(f"reaction_{end}{axis}"), FORCE)
            for axis in "xyz"
        ]
        for end in "ab"
    )
    x, y, z = (
        Known(
            f"{axis}_W",
            fsum(_first_moment(arc, n) for arc in shape.arcs) / shape.piece.length,
            LENGTH,
        )
        for n, axis in enumerate("xyz")
    )
    named: list[Named] = [("reactions at A", ax), ("", ay), ("", az), ("reactions at B", bx)]
    named += [("", by), ("", bz), (CENTRE_WORDS, x), ("", y), ("", z)]
    loads: list[Term] = [ZERO] * 6
    if shape.loads:
        symbols = ("P_x", "P_y", "P_z", "M_x", "M_y", "M_z")
        words = ("all point loads", "", "", "their moments", "", "")
        sums = [
            Known(symbol, amount, MOMENT if symbol[0] == "M" else FORCE)
            for symbol, amount in zip(symbols, _point_loads(pad, shape), strict=True)
        ]
        named += zip(words, sums, strict=True)
        loads = list(map(unless_zero, sums))
    pad.values(named)
    length = Known("S_0", shape.piece.length, LENGTH)
    down, wind = pad.let("W", weight * length, FORCE), pad.let("Z", side * length, FORCE)
    span, rise = Known("L", shape.span, LENGTH), unless_zero(Known("h", shape.rise, LENGTH))
    closing = {
        "ΣF_x": ax + bx + loads[0],
        "ΣF_y": ay + by - down + loads[1],
        "ΣF_z": az + bz + wind + loads[2],
        "ΣM_x": bz * rise + wind * y + down * z + loads[3],
        "ΣM_y": -bz * span - wind * x + loads[4],
        "ΣM_z": by * span - bx * rise - down * x + loads[5],
    }
    write_sums(pad, closing, shape.max_tension(), norm(shape.span, shape.rise))


def _first_moment(arc: Arc, axis: int) -> float:
    h, v, s = (known.amount for known in _start(arc))
    return along_arc(lambda t: arc.point_at(t)[axis], s, h, v, arc.link.load)


def _point_loads(pad: Pad, shape: BlownShape) -> list[float]:
    """The three forces and the three moments about A."""
    each = []
    for load in pad.solution["states"][shape.state.number]["loads"]:
        (x, y, z), (fx, fy, fz) = (
            (load[k] for k in "xyz"),
            (load["right"], -load["down"], load["side"]),
        )
        each.append((fx, fy, fz, y * fz - z * fy, z * fx - x * fz, x * fy - y * fx))
    return [fsum(column) for column in zip(*each, strict=True)]

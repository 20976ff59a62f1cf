"""A cable blown out of its plane, checked in axes that are turned with its load."""

from math import fsum, inf
from typing import NamedTuple

from sagline.document.units import ANGLE, FORCE, FORCE_PER_LENGTH, LENGTH
from sagline.engine.model import PointLoad
from sagline.engine.swung import SwungArc
from sagline.kinds.span.weather.shape import Shape
from sagline.kinds.span.working.givens import Givens
from sagline.kinds.span.working.rig import safety_factor, support_moves, write_pulleys
from sagline.kinds.span.working.weather.wind_balance import balance_in_wind
from sagline.report.working.arcs import Rope, reach
from sagline.report.working.bodies import (
    END_VIEW,
    Push,
    Start,
    along,
    check_arc,
    draw_in_space,
    draw_parts,
    state_arc,
    tension_parts,
)
from sagline.report.working.diagram import Diagram
from sagline.report.working.terms import Known, Term, arctan, cos, hypot, silently, sin, unless_zero
from sagline.report.working.worksheet import Row, Worksheet, heads
from sagline.weather.states import State


class Effect(NamedTuple):
    """What the weather does to a cable: its growth, and its loads per unstretched length."""

    growth: Term
    weight: Term
    side: Term


def work_wind(
    worksheet: Worksheet, shape: Shape, state: State, givens: Givens, effect: Effect | None
) -> None:
    """A line of sections has no one `effect`."""
    _follow(worksheet, shape, givens, effect)
    with worksheet.attempt():
        _tensions(worksheet, shape, givens)
    write_pulleys(worksheet, givens)
    balance_in_wind(worksheet, shape, state)


def _follow(worksheet: Worksheet, shape: Shape, givens: Givens, effect: Effect | None) -> None:
    arcs = [piece for piece in shape.line.pieces if isinstance(piece, SwungArc)]
    if (
        effect
        and not (givens.posts or givens.materials[0].is_tapered or shape.line.grounded_length())
        and all(isinstance(e, PointLoad) for e in givens.problem.loads)
    ):
        with worksheet.attempt():
            return _check_shape(worksheet, shape, arcs, *effect)
    _list_segments(worksheet, shape)
    with worksheet.attempt():
        for end in givens.posts:
            support_moves(worksheet, givens, end)
    return None


def _list_segments(worksheet: Worksheet, shape: Shape) -> None:
    a, b = worksheet.letters.supports
    worksheet.step(
        f"From {a} to {b}",
        "The cable is followed in the true axes, with $z$ downwind. Its "
        "tension has the parts $H$, $V$ and $Z$ along $x$, $y$ and $z$, and it runs in their "
        "direction. Each load adds to $V$, and the wind on it takes from $Z$. Each row gives the "
        "tension where a segment starts, and the place where it ends, found by integration. "
        f"The last row ends at {b}.",
    )
    pieces = shape.line.pieces
    starts = [piece.start for piece in pieces if not piece.continues]
    ends = [*starts[1:], shape.line.end]
    draw_parts(worksheet, "T", tension_parts(starts[0]))
    columns = [*heads(FORCE, "H", "V", "Z"), *heads(LENGTH, "x", "y", "z")]
    rows: list[Row] = []
    for number, (start, end) in enumerate(zip(starts, ends, strict=True), 1):
        place = (Known("", part, LENGTH) for part in (end.x, end.y, end.z))
        rows.append([str(number), *tension_parts(start), *place])
    worksheet.table(f"Segments, from {a}", ["No.", *columns], rows)


def _check_shape(
    worksheet: Worksheet, shape: Shape, arcs: list[SwungArc], grown: Term, weight: Term, side: Term
) -> None:
    problem, growth, b = shape.piece.problem, shape.growths[0], worksheet.letters.b
    span, rise = Known("L", problem.span, LENGTH), unless_zero(Known("h", problem.rise, LENGTH))
    worksheet.step(
        "Turn the axes",
        "Weight and wind add up to one load $r$, at the angle $β$ from the vertical. Turn the axes "
        "about $x$ until it points down. Between point loads the cable is then a plane catenary, "
        f"and {b} lies $y′_{b}$ up and $z′_{b}$ across.",
    )
    load = worksheet.let("r", hypot(weight, side), FORCE_PER_LENGTH, arcs[0].tilt.load * growth)
    turn = Known("β", 90.0, ANGLE)
    if weight.value:
        # A cable that floats is turned past the horizontal.
        turn = worksheet.let("β", arctan(side / weight) + (180 if weight.value < 0 else 0), ANGLE)
    with worksheet.attempt():
        _draw_load(worksheet, weight, side, load, turn)
    goal = [
        span,
        worksheet.let(f"y′_{b}", rise * cos(turn), LENGTH),
        worksheet.let(f"z′_{b}", rise * sin(turn), LENGTH),
    ]
    ea = shape.piece.problem.cable.ea
    rope = Rope(unless_zero(load), Known("EA", ea, FORCE) if ea < inf else None, grown)

    if problem.loads:
        _check_arcs(worksheet, arcs, rope, goal)
    else:
        _check_bare(worksheet, arcs[0], rope, goal, turn)


def _draw_load(worksheet: Worksheet, weight: Term, side: Term, load: Known, turn: Known) -> None:
    worksheet.say("The tensions on a short piece hold it with $r$ per length, against its load.")
    diagram, at = Diagram("A short piece of cable"), (0.0, 0.0)
    diagram.seen(END_VIEW.name, END_VIEW.axes)
    diagram.point("", at)
    for term, usual, parts in ((weight, "w", (0.0, -weight.value)), (side, "p", (side.value, 0.0))):
        diagram.pull(term.symbol if isinstance(term, Known) else usual, parts, at, "load")
    diagram.pull("r", (-(load * sin(turn)).value, (load * cos(turn)).value), at, "tension")
    worksheet.draw(diagram)
    worksheet.balance("ΣF_y", load * cos(turn) - weight)
    worksheet.balance("ΣF_z", side - load * sin(turn))


def _check_bare(
    worksheet: Worksheet, arc: SwungArc, rope: Rope, goal: list[Known], turn: Known
) -> None:
    (span, rise, aside), (a, b) = goal, worksheet.letters.supports
    level = worksheet.let("L′", hypot(span, aside), LENGTH) if aside.amount else span
    worksheet.step(
        f"From {a} to {b}",
        f"In its own plane it must reach ${level.symbol}$ and rise $y′_{b}$.",
    )
    h, v, s = _start(arc, rope)
    worksheet.quote("found by the solver, in that plane", h, v)
    worksheet.quote("unstretched length", s)
    caption = "The cable, in its own plane"
    check_arc(worksheet, caption, "", rope, (h, v, s), (level.amount, rise.amount))
    worksheet.step(f"Reactions at {a}", f"Turn the pull at {a} back to the true axes.")
    across = h * unless_zero(aside) / level
    pulls = {
        "x": h if level is span else h * span / level,
        "y": v * cos(turn) + across * sin(turn),
        "z": across * cos(turn) - v * sin(turn),
    }
    pushes = [Push(f"T_{a}", (arc.start.h, arc.start.v, arc.start.across), "tension")]
    for axis, pull in pulls.items():
        reaction = Known(f"{a}_{axis}", -pull.value, FORCE)
        worksheet.balance(f"ΣF_{axis}", reaction + pull)
        worksheet.let(reaction.symbol, -pull, FORCE, f"reaction_a{axis}")
        pushes.append(along(axis, reaction, "reaction"))
    draw_in_space(worksheet, f"Support {a}", pushes, points=[(a, (0.0, 0.0, 0.0))])


def _check_arcs(worksheet: Worksheet, arcs: list[SwungArc], rope: Rope, goal: list[Known]) -> None:
    a, b = worksheet.letters.supports
    worksheet.step(
        f"From {a} to {b}",
        "Each arc lies in its own upright plane of the turned axes. In it, it has the pull $H′$, "
        "$V′_a$ at its start, and the run $Δx$ and the rise $Δy$. The run is shared between $Δξ$ "
        "along the span and $Δζ$ across it, as $H′$ is.",
    )
    state_arc(worksheet, rope)
    rows: list[Row] = []
    moves = []
    for number, arc in enumerate(arcs, 1):
        h, v, s = _start(arc, rope)
        _, run, climb = reach(silently, "", rope, h, v, s)
        forward, aside = (
            Known("", run.amount * part / h.amount, LENGTH) for part in (arc.start.h, arc.aside)
        )
        moves.append((forward.amount, climb.amount, aside.amount))
        rows.append([str(number), h, v, s, run, climb, forward, aside])
    columns = [*_start(arcs[0], rope), *heads(LENGTH, "Δx", "Δy", "Δξ", "Δζ")]
    worksheet.table(f"Arcs, from {a}", ["No.", *columns], rows)
    worksheet.say(f"Together they must reach {b}.")
    for n, symbol in enumerate(("ΣΔξ", "ΣΔy", "ΣΔζ")):
        worksheet.conclude(Known(symbol, fsum(move[n] for move in moves), LENGTH), goal[n].amount)


def _start(arc: SwungArc, rope: Rope) -> Start:
    length = Known("s", arc.extent / rope.growth.value, LENGTH)
    return Known("H′", arc.level, FORCE), Known("V′_a", arc.up, FORCE), length


def _tensions(worksheet: Worksheet, shape: Shape, givens: Givens) -> None:
    worksheet.step("Tensions", "They include the sideways part.")
    for end, point in ((givens.a, shape.line.start), (givens.b, shape.line.end)):
        parts = tension_parts(point, end.letter)
        worksheet.quote(f"the pull at {end}, in the true axes", *parts)
        if end.is_a:
            draw_parts(worksheet, f"T_{end}", parts)
        worksheet.let(f"T_{end}", hypot(*parts), FORCE, f"tension_{end.key}")
    most = worksheet.conclude(Known("T_max", shape.max_tension(), FORCE), "max_tension")
    safety_factor(worksheet, shape.equilibrium, givens.materials, most)

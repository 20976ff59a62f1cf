"""The free-body diagrams of a span's working, with the solver's forces on them."""

from collections.abc import Iterable, Sequence
from math import fsum, inf

from sagline.document.units import FORCE
from sagline.engine.line import Line
from sagline.engine.pieces import Piece, Point
from sagline.kinds.span.study.outline import outline_rows
from sagline.kinds.span.working.forces import (
    along_bed,
    ground_bearing,
    section_weights,
    spread_load,
    weight_of,
)
from sagline.kinds.span.working.givens import Givens, Support
from sagline.kinds.span.working.materials import MOST_NAMED_SECTIONS
from sagline.report.working.bodies import hang, hold_ends
from sagline.report.working.diagram import DOWN, LEFT, RIGHT, UP, Diagram, Place, Role
from sagline.report.working.terms import Known

_OUTLINE_POINTS = 16
_MOST_PIECES = 200


def _force(symbol: str, amount: float) -> Known:
    return Known(symbol, amount, FORCE)


def outlined(caption: str, pieces: list[Piece], *, sketch: bool = False) -> Diagram:
    if len(pieces) < _MOST_PIECES:
        rows = outline_rows(Line(pieces).outline(_OUTLINE_POINTS))
        return Diagram(caption, (row[:3] for row in rows), sketch=sketch)
    diagram = Diagram(caption, sketch=sketch)
    points = [*(piece.start for piece in pieces[:: len(pieces) // _OUTLINE_POINTS]), pieces[-1].end]
    diagram.polyline((point.x, point.y) for point in points)
    return diagram


def _hang(diagram: Diagram, symbol: str, pieces: list[Piece], down: float, moment: float) -> None:
    if down:
        hang(diagram, pieces, _force(symbol, down), moment / down)


def _loads(
    diagram: Diagram, givens: Givens, pieces: list[Piece], before: float, after: float = -inf
) -> None:
    """The loads up to the position `before`. Point loads up to `after` are left out."""
    for load, found in zip(givens.loads, givens.solved_loads, strict=True):
        if load.kind == "point":
            if after < found["x"] < before:
                diagram.force(load.down, (found["x"], found["y"]), DOWN, "load")
                if isinstance(load.right, Known):
                    diagram.force(load.right, (found["x"], found["y"]), RIGHT, "load")
            continue
        start, end = found["from"], found["to"]
        if load.kind == "platform" and end > before > start:
            half = load.down.amount / 2
            _hang(diagram, f"½{load.down.symbol}", pieces, half, half * start)
        elif load.kind == "platform" and start < before:
            down = load.down.amount
            _hang(diagram, load.down.symbol, pieces, down, down * (start + end) / 2)
        elif start < before:
            rate = (load.down_end.amount - load.down.amount) / (end - start)
            first, last = max(start, pieces[0].start.x), min(end, pieces[-1].end.x)
            q_a, q_b = (load.down.amount + rate * (x - start) for x in (first, last))
            run = last - first
            moment = run * (q_a * (2 * first + last) + q_b * (first + 2 * last)) / 6
            _hang(diagram, f"W_q{load.number}", pieces, (q_a + q_b) * run / 2, moment)
    for corner in givens.corners:
        if after < corner.x < before:
            diagram.point(corner.letter, (corner.x, corner.y))


def _support(diagram: Diagram, givens: Givens, end: Support, at: Place, by_h: bool) -> None:
    line = givens.shape.line
    right, up = line.reaction_a() if end.is_a else line.reaction_b()
    diagram.point(end.letter, at)
    if by_h and end.is_a:
        diagram.force(_force("H", -right), at, LEFT, "reaction")
    else:
        diagram.force(_force(f"{end}_x", right), at, RIGHT, "reaction")
    diagram.force(_force(f"{end}_y", up), at, UP, "reaction")


def whole_cable(givens: Givens, *, by_h: bool = True, summed: Sequence[Known] = ()) -> Diagram:
    """`by_h` draws the pull at A as H, as a hand method does.

    Very many loads are `summed`: toward B, downward, and their clockwise moment.
    """
    line = givens.shape.line
    diagram = outlined("The whole cable", line.pieces)
    a, b = line.chord()[:2], line.chord()[2:]
    _support(diagram, givens, givens.a, a, by_h)
    _support(diagram, givens, givens.b, b, by_h)
    if summed:
        right, down, moment = summed
        diagram.pull(right.symbol, (right.amount, 0.0), ((a[0] + b[0]) / 2, 0.0), "load")
        _hang(diagram, down.symbol, line.pieces, down.amount, moment.amount)
    else:
        _loads(diagram, givens, line.pieces, inf)
    weights = section_weights(givens.shape)
    if len(weights) <= MOST_NAMED_SECTIONS:
        for material, each in zip(givens.materials, weights, strict=True):
            _hang(diagram, material.symbol("W"), line.pieces, each.weight, each.moment)
    else:
        _hang(diagram, "W", line.pieces, *(fsum(each[n] for each in weights) for n in (1, 2)))
    if (ground := line.loading.ground) and (bearing := ground_bearing(line)).push:
        (cos, sin), at = along_bed(ground), (bearing.x, ground.level(bearing.x))
        diagram.force(_force("N", bearing.push), at, (-sin, cos), "reaction")
        if bearing.friction:
            diagram.force(_force("F_g", bearing.friction), at, (cos, sin), "reaction")
    if not givens.posts:
        diagram.length("L", "x", a, b)
    diagram.length("h", "y", a, b)
    return diagram


def _pull(diagram: Diagram, symbol: str, point: Point, at: Place, sense: int) -> None:
    diagram.pull(symbol, (sense * point.h, sense * point.v), at, "tension")


def up_to(givens: Givens, x: float, letter: str = "") -> Diagram:
    """The cable from A to a cut just before x. A cut without a letter stands for any x."""
    line = givens.shape.line
    piece, point = line.locate_x(x)
    pieces = [*line.pieces[: line.pieces.index(piece)], piece.cut(piece.where_x(x), point)]
    diagram = outlined(f"From {givens.a} to {letter or 'a cut'}", pieces)
    _support(diagram, givens, givens.a, (0.0, 0.0), True)
    _loads(diagram, givens, pieces, x)
    weights = [weight_of(line.loading, each) for each in pieces]
    _hang(diagram, "W_s", pieces, *(fsum(each[n] for each in weights) for n in (1, 2)))
    at = point.x, point.y
    _pull(diagram, "T", point, at, 1)
    diagram.point(letter, at)
    index = f"_{letter}" if letter else ""
    diagram.length(f"x{index}", "x", (0.0, 0.0), at)
    diagram.length(f"y{index}", "y", (0.0, 0.0), at)
    return diagram


def beyond(givens: Givens, x: float, letter: str) -> Diagram:
    """A light cable with point loads, from a cut just after x to B."""
    line = givens.shape.line
    point = line.at_x(x)
    ahead = [piece for piece in line.pieces if piece.end.x > x]
    diagram, at, b = Diagram(f"From {letter} to {givens.b}"), (point.x, point.y), line.chord()[2:]
    diagram.polyline([at, *((piece.end.x, piece.end.y) for piece in ahead)])
    diagram.point(letter, at)
    _pull(diagram, "T", ahead[0].start, at, -1)
    _loads(diagram, givens, ahead, inf, x)
    _support(diagram, givens, givens.b, b, True)
    return diagram


def pin(givens: Givens, end: Support, tension: str = "") -> Diagram:
    """A support, between its reaction and the cable."""
    line = givens.shape.line
    diagram = Diagram(f"Support {end}")
    _support(diagram, givens, end, (0.0, 0.0), True)
    point, sense = (line.start, 1) if end.is_a else (line.end, -1)
    _pull(diagram, tension or f"T_{end}", point, (0.0, 0.0), sense)
    if end.is_a:
        down, right = line.loading.at_a
        diagram.pull("P", (right, -down), (0.0, 0.0), "load")
    return diagram


def pulley(givens: Givens, end: Support, weight: Known, push: Known) -> Diagram:
    """A support's pulley, between the span and the counterweight."""
    line, at = givens.shape.line, (0.0, 0.0)
    diagram = Diagram(f"The pulley at {end}")
    point, sense = (line.start, 1) if end.is_a else (line.end, -1)
    diagram.point(end.letter, at)
    _pull(diagram, f"T_{end}", point, at, sense)
    diagram.force(weight, at, DOWN, "load")
    diagram.force(_force(f"{end}_x", -sense * point.h), at, RIGHT, "reaction")
    diagram.force(push, at, UP, "reaction")
    return diagram


def joint(
    letter: str, pulls: Iterable[tuple[str, Point]], down: Iterable[Known], right: Iterable[Known]
) -> Diagram:
    """`pulls` are the tensions before it and after it."""
    diagram, at = Diagram(f"Joint {letter}" if letter else "The load"), (0.0, 0.0)
    diagram.point(letter, at)
    for (symbol, point), sense in zip(pulls, (-1, 1), strict=True):
        _pull(diagram, symbol, point, at, sense)
    for loads, toward in ((down, DOWN), (right, RIGHT)):
        for load in loads:
            diagram.force(load, at, toward, "load")
    return diagram


def lying(givens: Givens, name: str, pieces: list[Piece]) -> tuple[Diagram, list[Known]]:
    """A segment on the ground, and its forces: T at each end, its load, N and the friction."""
    loading, first, last = givens.shape.line.loading, pieces[0].start, pieces[-1].end
    assert loading.ground
    cos, sin = along_bed(loading.ground)
    down = fsum(weight_of(loading, piece).weight for piece in pieces)
    down += sum(spread_load(loading, first.x, last.x)) * (last.x - first.x) / 2
    a, b = (first.x, first.y), (last.x, last.y)
    middle = (first.x + last.x) / 2, (first.y + last.y) / 2
    grip = down * sin + first.tension - last.tension
    grip *= abs(grip) > 1e-12 * last.tension
    arrows: list[tuple[Known, Place, Place, Role]] = [
        (_force(f"T_{name}a", first.tension), a, (-cos, -sin), "tension"),
        (_force(f"T_{name}b", last.tension), b, (cos, sin), "tension"),
        (_force(f"W_s{name}", down), middle, DOWN, "load"),
        (_force(f"N_s{name}", down * cos), middle, (-sin, cos), "reaction"),
        (_force(f"F_g{name}", grip), middle, (cos, sin), "reaction"),
    ]
    diagram = Diagram(f"Segment {name}" if name else "The cable")
    diagram.polyline((a, b))
    diagram.point("", a)
    diagram.point("", b)
    for arrow in arrows:
        if arrow[0].amount:
            diagram.force(*arrow)
    return diagram, [force for force, *_ in arrows]


def segment(caption: str, pieces: list[Piece], h: Known, v: Known, v_end: Known) -> Diagram:
    """A segment that hangs free, between the parts H and V of the tension at its two ends."""
    first, last = pieces[0].start, pieces[-1].end
    diagram = outlined(caption, pieces)
    hold_ends(diagram, "", ((first.x, first.y), h, v), ((last.x, last.y), h, v_end))
    # The load acts where the tensions at the two ends meet.
    if down := last.v - first.v:
        moment = last.v * last.x - last.h * last.y - (first.v * first.x - first.h * first.y)
        _hang(diagram, "W_s", pieces, down, moment)
    return diagram

"""The weight of a solved cable and the forces of the ground on it, measured along its shape."""

from bisect import bisect_right
from collections.abc import Callable
from itertools import pairwise
from math import fsum, hypot
from typing import NamedTuple

from sagline.engine.ground import Ground
from sagline.engine.loaded_line import LoadedLine
from sagline.engine.loading import NO_FORCE, Force, Loading
from sagline.engine.pieces import Loaded, Piece, Point
from sagline.kinds.span.equilibrium import Equilibrium
from sagline.numerics.quadrature import integral
from sagline.report.working.sums import along_arc


class Bearing(NamedTuple):
    """The ground's `push` on the cable, square to itself at `x`, and its `friction` toward B."""

    push: float
    x: float
    friction: float


def along_bed(ground: Ground) -> tuple[float, float]:
    secant = hypot(1.0, ground.slope)
    return 1 / secant, ground.slope / secant


def _first_moment(piece: Piece, weight: float) -> float:
    """The integral of x along the unstretched length."""
    start, end = piece.start, piece.end
    length = end.s - start.s
    if not length:
        return 0.0
    if isinstance(piece, Loaded):
        # By parts, since a curve is traced by x.
        behind = integral(lambda t: piece.at(t).s - start.s, 0.0, piece.extent)
        return end.x * length - behind * piece.run
    bend = weight if piece.kind == "catenary" else 0.0
    scale = piece.extent / length
    return along_arc(lambda s: piece.at(s * scale).x, length, start.h, start.v, bend)


class Weight(NamedTuple):
    """Of a section without its platforms. The moment is about x = 0."""

    length: float
    weight: float
    moment: float


def section_of(shape: Equilibrium, piece: Piece) -> int:
    return bisect_right(shape.joints()[1:-1], (piece.start.s + piece.end.s) / 2)


def section_weights(shape: Equilibrium) -> list[Weight]:
    loading = shape.line.loading
    sections = [
        [weight_of(loading, piece) for piece in pieces] for pieces in shape.section_pieces()
    ]
    return [Weight(*(fsum(each[n] for each in pieces) for n in range(3))) for pieces in sections]


def weight_of(loading: Loading, piece: Piece) -> Weight:
    start, end = piece.start, piece.end
    if is_deck(loading, piece):
        return Weight(0.0, 0.0, 0.0)
    (weight, _, taper), length = loading.make_at((start.s + end.s) / 2), end.s - start.s
    if taper and length:
        whole, turn = (
            along_tapered(loading, piece, lever) for lever in (lambda _: 1.0, lambda p: p.x)
        )
        return Weight(length, whole, turn)
    return Weight(length, weight * length, weight and weight * _first_moment(piece, weight))


def along_tapered(loading: Loading, piece: Piece, lever: Callable[[Point], float]) -> float:
    """The integral of the weight times a lever, along a tapered piece, which does not stretch."""
    weight, _, taper = loading.make_at((piece.start.s + piece.end.s) / 2)

    def element(t: float) -> float:
        point = piece.at(t)
        own = taper * point.tension if isinstance(taper, float) else taper.ahead(point.s)[0][0]
        if isinstance(piece, Loaded):
            return (weight + own) * lever(point) * piece.run * point.tension / point.h
        return (weight + own) * lever(point) * (piece.end.s - piece.start.s) / piece.extent

    return integral(element, 0.0, piece.extent)


def is_deck(loading: Loading, piece: Piece) -> bool:
    if piece.kind != "ground":
        return piece.kind == "platform"
    segment, _ = loading.ahead(piece.start.x, 0.0)
    return segment is not None and segment.is_deck


def spread_load(loading: Loading, start: float, end: float) -> tuple[float, float]:
    """The distributed load at the two ends of a segment."""
    segment, _ = loading.ahead((start + end) / 2, 0.0)
    if segment is None:
        return 0.0, 0.0
    first, last = (segment.q + segment.q_rate * (x - segment.start) for x in (start, end))
    return first, last


def joint_load(loading: Loading, before: Piece) -> Force:
    """The point loads at the end of a piece."""
    segment, _ = loading.ahead(before.start.x, 0.0)
    by_x = segment.force if segment and before.end.x >= segment.end else NO_FORCE
    by_s = loading.clamps.get(before.end.s, NO_FORCE) if before.end.s > before.start.s else NO_FORCE
    return by_x[0] + by_s[0], by_x[1] + by_s[1]


def is_on_ground(line: LoadedLine, before: Piece, after: Piece) -> bool:
    ground = line.loading.ground
    return ground is not None and (
        "ground" in (before.kind, after.kind) or after.start.y == ground.level(after.start.x)
    )


def ground_bearing(line: LoadedLine) -> Bearing:
    """The ground bears whatever lies on it, less what the hanging cable lifts at a joint."""
    loading = line.loading
    assert loading.ground
    slope, (cos, sin) = loading.ground.slope, along_bed(loading.ground)
    # A vertical force with its moment about x = 0, and the horizontal part of one along the bed.
    up = moment = right = 0.0
    for piece in line.pieces:
        if piece.kind == "ground":
            start, end = piece.start, piece.end
            own = weight_of(loading, piece)
            (first, last), run = spread_load(loading, start.x, end.x), end.x - start.x
            up += own.weight + (first + last) * run / 2
            moment += own.moment
            moment += run * (first * (2 * start.x + end.x) + last * (start.x + 2 * end.x)) / 6
            right += start.h - end.h
    for before, after in pairwise(line.pieces):
        if is_on_ground(line, before, after):
            down, sideways = joint_load(loading, before)
            held = before.end.h - sideways - after.start.h
            borne = down + before.end.v - after.start.v - slope * held
            up, moment, right = up + borne, moment + borne * after.start.x, right + held
    grip = right / cos + up * sin
    return Bearing(up * cos, up and moment / up, grip * (abs(grip) > 1e-12 * line.max_tension()))

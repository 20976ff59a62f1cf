"""Hang a cable of known unstretched length: find the force at A with which it reaches B."""

from math import asinh, hypot, inf, nan, sinh

from sagline.numerics.roots import root_of_rising
from sagline.mechanics.bare_span import end_force
from sagline.mechanics.by_tension import aim, closed
from sagline.mechanics.chain import Chain
from sagline.mechanics.clamped import Clamped
from sagline.mechanics.contact import Contact
from sagline.mechanics.layout import Layout
from sagline.mechanics.march import fly
from sagline.mechanics.pieces import NoShapeError, Piece, Point, SlackError


class ByLength:
    """Hangs cables on an open-ended layout. Each solve starts from the one before."""

    def __init__(self) -> None:
        self._correction = (1.0, 0.0)
        self._last_size = nan

    def hang(self, layout: Layout, length: float, surplus: float) -> Chain:
        """`surplus` is length - chord, which the caller may know to more digits."""
        if not (layout.clamps or layout.has_x_loads or layout.ground):
            h, v = end_force(layout.span, layout.rise, length, layout.weight, layout.compliance)
            if not (layout.weight or h or v):
                raise SlackError
            return closed(layout, fly(layout, Point(0.0, 0.0, 0.0, h, v), length))
        guess_h, guess_v = h, v = _smeared_estimate(layout, length)
        size = hypot(h, v) + layout.load_size
        if 0.6 < size / self._last_size < 1.6:
            factor, offset = self._correction
            h, v = h * factor, v * factor + offset * size
        pieces = _pieces(layout, length, surplus, h, v)
        if len(pieces) > 1 and pieces[-1].start.x >= layout.span > pieces[-1].end.x - 1e-9 * length:
            pieces = _without_overshoot(pieces, length)
        chain = closed(layout, pieces)
        if guess_h > 0 and not layout.ground and not layout.pulls_sideways:
            factor = chain.start.h / guess_h
            self._correction = factor, (chain.start.v - guess_v * factor) / size
            self._last_size = size
        return chain


def _without_overshoot(pieces: list[Piece], length: float) -> list[Piece]:
    """Drop the crumb of cable that rounding leaves beyond a load which ends at B."""
    if pieces[-1].end.s - pieces[-1].start.s > 1e-9 * length or not pieces[-1].start.h > 0:
        return pieces
    if pieces[-1].start[3:] != pieces[-2].end[3:]:
        return pieces
    last = pieces[-2]
    return [*pieces[:-2], last.cut(last.extent, last.end._replace(s=length))]


def _smeared_estimate(layout: Layout, length: float) -> tuple[float, float]:
    """The force at A if the loads were spread along the cable, but shared as by a lever."""
    total = layout.weight * length + layout.load_size
    h, v = end_force(layout.span, layout.rise, length, total / length, layout.compliance)
    v += layout.load_size / 2 - (layout.moment / layout.span if layout.span else 0.0)
    for place, (down, right) in layout.clamps.items():
        share = max(1 - place / length, 0.0)
        h, v = h + right * share, v - down * share
    return h + layout.least_h, v


def heaped(layout: Layout, length: float, v: float) -> list[Piece] | None:
    """The cable with no horizontal force, if it has enough on the ground to cover the span."""
    pieces = _upright(layout, 0.0, length, v)
    spread = pieces[-1].end.x
    if spread < layout.span:
        return None
    return _upright(layout, 0.0, length, v, layout.span / spread) if spread else pieces


def _upright(
    layout: Layout, h: float, length: float, v: float, packing: float = 1.0
) -> list[Piece]:
    """The cable that ends at B's height, wherever that puts its x."""
    if layout.ground:
        return Contact(layout, layout.ground, h, length, packing).pieces(v)
    return aim(layout, h, length, v, length)


def _pieces(layout: Layout, length: float, surplus: float, h: float, v: float) -> list[Piece]:
    if not (layout.has_x_loads or layout.ground):
        return Clamped(layout, length, surplus, h, v).pieces()
    may_be_slack = layout.weight and not (layout.has_x_loads or layout.pulls_sideways)
    if may_be_slack and (limp := heaped(layout, length, v)):
        return limp

    # The end's x rises with h when its y is held.
    chord = hypot(layout.span, layout.rise)
    scale = 1e-6 * (abs(h) or layout.load_size)
    tried: dict[float, list[Piece]] = {}

    def overshoot(u: float) -> float:
        nonlocal h, v
        trial = scale * sinh(u)
        if trial <= 0:
            return -inf
        if layout.span and abs(surplus) < 0.01 * chord:
            v += (trial - h) * layout.rise / layout.span
        h = trial
        try:
            pieces = tried[u] = _upright(layout, h, length, v)
        except NoShapeError:
            return -inf
        v = pieces[0].start.v
        if abs(surplus) < 1e-4 * chord and layout.span > 1e-3 * chord:
            ahead = surplus - Chain(layout, pieces).shortfall(
                layout.span / chord, layout.rise / chord
            )
            return 0.0 if abs(ahead) <= 1e-14 * abs(surplus) else ahead
        ahead = pieces[-1].end.x - layout.span
        return 0.0 if abs(ahead) <= 1e-15 * layout.span else ahead

    root = root_of_rising(overshoot, asinh(h / scale), 0.25)
    if root not in tried:
        raise NoShapeError("the cable does not reach B")
    return tried[root]

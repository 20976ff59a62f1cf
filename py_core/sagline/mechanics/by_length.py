"""Hang a cable of known unstretched length: find the force at A with which it reaches B."""

from math import exp, hypot, inf, nan

from sagline.mechanics.bare_span import end_force
from sagline.mechanics.by_tension import CLOSURE, closed
from sagline.mechanics.chain import Chain
from sagline.mechanics.clamped import Clamped
from sagline.mechanics.contact import Contact
from sagline.mechanics.layout import Layout
from sagline.mechanics.march import fly
from sagline.mechanics.pieces import (
    LiesSlackError,
    NoShapeError,
    Piece,
    Point,
    SlackError,
    TurnsBackError,
)
from sagline.numerics.roots import Follower


class ByLength:
    """Hangs cables on an open-ended layout. Each solve starts from the one before."""

    def __init__(self) -> None:
        self._correction = (1.0, 0.0)
        self._last_size = nan
        self._horizontal, self._vertical = Follower(), Follower()
        self._contacts: list[Follower] = []

    def hang(self, layout: Layout, length: float, surplus: float) -> Chain:
        """`surplus` is length - chord, which the caller may know to more digits."""
        if layout.has_x_loads or layout.ground:
            pieces = heaped(layout, length) or self._by_halves(layout, length, surplus)
            return closed(layout, _without_crumb(layout, pieces))
        if layout.clamps:
            return self._clamped(layout, length, surplus)
        h, v = end_force(layout.span, layout.rise, length, layout.weight, layout.compliance)
        if not (layout.weight or h or v):
            raise SlackError
        return closed(layout, fly(layout, Point(0.0, 0.0, 0.0, h, v), length))

    def _clamped(self, layout: Layout, length: float, surplus: float) -> Chain:
        guess_h, guess_v = h, v = _smeared_estimate(layout, length)
        size = hypot(h, v) + layout.load_size
        if 0.6 * self._last_size < size < 1.6 * self._last_size:
            factor, offset = self._correction
            h, v = h * factor, v * factor + offset * size
        chain = closed(layout, Clamped(layout, length, surplus, h, v).pieces())
        # A shape with a slack leg says nothing of the taut ones beside it.
        if chain.start.h > 1e-4 * guess_h > 0 and not layout.pulls_sideways:
            factor = chain.start.h / guess_h
            self._correction = factor, (chain.start.v - guess_v * factor) / size
            self._last_size = size
        return chain

    def _by_halves(self, layout: Layout, length: float, surplus: float) -> list[Piece]:
        """The end's y rises with v, and with that held at B's, its x rises with h."""
        span, rise = layout.span, layout.rise
        chord = hypot(span, rise)
        guess_h, guess_v = _smeared_estimate(layout, length)
        scale = abs(guess_h) or layout.load_size + layout.weight * length
        # Why a cable may pass B even with the least h that has a shape.
        too_long: type[NoShapeError] = TurnsBackError if layout.weight else SlackError
        too_long = LiesSlackError if layout.ground else too_long
        pieces: list[Piece] = []
        least = inf

        def overshoot(u: float) -> float:
            nonlocal pieces, least
            if u < -30:
                raise too_long
            h = scale * exp(u)
            v = guess_v + (h - guess_h) * rise * span / (span * span + chord * abs(surplus))
            try:
                pieces = self._level_with_b(layout, h, v, length)
            except NoShapeError:
                return -inf
            if abs(surplus) < 1e-4 * chord and span > 1e-3 * chord:
                ahead = surplus - Chain(layout, pieces).shortfall(span / chord, rise / chord)
                near_enough = 1e-13 * abs(surplus)
            else:
                ahead, near_enough = pieces[-1].end.x - span, 1e-14 * span
            least = min(least, ahead)
            return 0.0 if abs(ahead) <= near_enough else ahead / min(abs(surplus) or span, span)

        self._horizontal.root(overshoot, 0.0, 1.0)
        if least > CLOSURE * length:
            raise too_long
        return pieces

    def _level_with_b(self, layout: Layout, h: float, v: float, length: float) -> list[Piece]:
        if layout.ground:
            return Contact(layout, layout.ground, h, length, self._contacts).pieces(v)
        pieces: list[Piece] = []
        load = layout.load_size + layout.weight * length
        force = hypot(h, v) + load

        def miss(v: float) -> float:
            nonlocal pieces
            pieces = fly(layout, Point(0.0, 0.0, 0.0, h, v), length)
            error = (pieces[-1].end.y - layout.rise) / length
            return 0.0 if abs(error) <= 2e-15 * (abs(v) + load) / force else error * force / load

        self._vertical.root(miss, v, load or force)
        return pieces


def heaped(layout: Layout, length: float) -> list[Piece] | None:
    """The cable with no horizontal force, if it then has enough on the ground to cover the span."""
    ground, weight = layout.ground, layout.weight
    if ground is None or not weight or layout.has_x_loads or layout.pulls_sideways:
        return None
    longest = length * (1 + layout.compliance * (weight * length + layout.load_size))
    if layout.span and longest < layout.span + layout.rise - 2 * ground.y:
        return None
    pieces = Contact(layout, ground, 0.0, length, []).pieces(-weight * length / 2)
    spread = pieces[-1].end.x
    if spread < layout.span:
        return None
    if spread:
        return Contact(layout, ground, 0.0, length, [], layout.span / spread).pieces(-inf)
    return pieces


def _without_crumb(layout: Layout, pieces: list[Piece]) -> list[Piece]:
    """Drop the crumb of cable that rounding leaves beyond a load which ends at B."""
    start, length = pieces[-1].start, pieces[-1].end.s
    if (
        len(pieces) < 2
        or start.x != layout.span
        or not layout.span
        or length - start.s > 1e-9 * length
    ):
        return pieces
    last = pieces[-2]
    return [*pieces[:-2], last.cut(last.extent, last.end._replace(s=length))]


def _smeared_estimate(layout: Layout, length: float) -> tuple[float, float]:
    """The force at A if the loads were spread along the cable, but shared as by a lever."""
    total = layout.weight * length + layout.load_size
    h, v = end_force(layout.span, layout.rise, length, total / length, layout.compliance)
    v += layout.load_size / 2 - (layout.moment / layout.span if layout.span else 0.0)
    for place, (down, right) in layout.clamps.items():
        if place < length:
            share = 1 - place / length
            h, v = h + right * share, v - down * share
    return h + layout.least_h, v

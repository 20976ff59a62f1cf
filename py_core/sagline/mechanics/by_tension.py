"""Hang the cable at a known horizontal force: find the v at A with which it reaches B's height."""

from math import asinh, cosh, hypot, inf, nan, sinh, sqrt, tanh

from sagline.mechanics.catenary import DEEPEST, length_for_run
from sagline.mechanics.chain import Chain
from sagline.mechanics.contact import Contact
from sagline.mechanics.layout import Layout
from sagline.mechanics.march import fly
from sagline.mechanics.pieces import Piece, Point, TooDeepError, TurnsBackError
from sagline.numerics.roots import Follower, NoRootError, newton_rising

#: By how much of its length a chain may miss B. Most miss by rounding alone.
CLOSURE = 1e-10


class ByTension:
    """Hangs cables whose loads are all placed by x. Each solve starts from the one before."""

    def __init__(self) -> None:
        self._last_h = nan
        self._correction = 0.0
        self._followers: list[Follower] = []

    def hang(self, layout: Layout, h: float) -> Chain:
        """`h` is the horizontal force at A, before any friction."""
        if not layout.least_h < h < inf:
            raise TurnsBackError
        # A trial that dives out of range is cut off at this length.
        length = 1e25 * hypot(layout.span, layout.rise)
        v, size = _beam_estimate(layout, h)
        if layout.ground:
            return closed(
                layout, Contact(layout, layout.ground, h, length, self._followers).pieces(v)
            )
        load = layout.load_size + layout.weight * size
        near = 0.6 < h / self._last_h < 1.6
        pieces = _aim(layout, h, length, v + self._correction * load if near else v, size)
        self._last_h, self._correction = h, (pieces[0].start.v - v) / load if load else 0.0
        return closed(layout, pieces)


def closed(layout: Layout, pieces: list[Piece]) -> Chain:
    """The chain, if it does end at B."""
    chain = Chain(layout, pieces)
    x, y, s, _, _ = chain.end
    reach = max(s, layout.span, abs(layout.rise))
    if layout.compliance:
        reach = max(reach, s * layout.compliance * max(chain.start.tension, chain.end.tension))
    if not (
        abs(y - layout.rise) <= CLOSURE * reach
        and (abs(x - layout.span) <= CLOSURE * reach if layout.open_ended else x == layout.span)
    ):
        raise NoRootError("the cable does not reach B")
    return chain


def _beam_estimate(layout: Layout, h: float) -> tuple[float, float]:
    """v at A for the bare catenary plus a simple beam's reaction, and a rough length."""
    span, rise, compliance = layout.span, layout.rise, layout.compliance
    growth = 1 + compliance * h * hypot(span, rise) / span
    phi = layout.weight * span / (2 * h * growth)
    if compliance:
        phi = min(phi, asinh(sqrt(phi / (compliance * h))))
    if phi > DEEPEST / 5:
        if layout.ground:
            return -inf, inf
        raise TooDeepError
    length = hypot(span * sinh(phi) / phi if phi else span, rise)
    v = h * rise / span * (phi / tanh(phi) if phi else 1.0) - layout.weight * length / (2 * growth)
    return v - layout.moment / span, length + span * layout.load_size / (4 * h)


def _aim(layout: Layout, h: float, length: float, v: float, size: float) -> list[Piece]:
    """The freely hanging cable that ends at B's height, sought from the guess `v`."""
    # With these scales the equation is nearly linear, for a deep catenary as for a polygon.
    force = h + layout.load_size
    pieces: list[Piece] = []

    def scaled(u: float, error: float, lever: float) -> tuple[float, float]:
        return asinh(error / size), lever * force * cosh(u) / hypot(size, error)

    def miss(u: float) -> tuple[float, float]:
        nonlocal pieces
        is_first = not pieces
        pieces = fly(layout, Point(0.0, 0.0, 0.0, h, force * sinh(u)), length)
        start, end = pieces[0].start, pieces[-1].end
        error = end.y - layout.rise
        if abs(error) <= 5e-15 * size * max(abs(start.v), abs(end.v)) / max(
            start.tension, end.tension
        ):
            return 0.0, 0.0
        # A rough rate of y with v starts the secant method. Without weight it is exact.
        lever = end.s / start.tension if layout.weight * end.s > layout.load_size else end.x / h
        return scaled(u, error, lever if is_first else nan)

    u = asinh(v / force)
    for _ in range(0 if layout.is_spread else 8):
        value, slope = scaled(u, *_height_error(layout, h, force * sinh(u)))
        if not abs(value) < 3 * slope:
            break
        u -= value / slope
        if abs(value) < 3e-8:
            break
    newton_rising(miss, u, 1.0)
    return pieces


def _height_error(layout: Layout, h: float, v: float) -> tuple[float, float]:
    """By how much a cable with point loads alone ends above B, and the rate of that with v at A.

    This is `fly` without its pieces, since most of a search's time is spent here.
    """
    y, lever, gain = -layout.rise, 0.0, 1.0
    own = layout.weight, layout.compliance
    for start, end, _, _, is_deck, (down, right) in layout.segments:
        weight, compliance = (0.0, 0.0) if is_deck else own
        s = length_for_run(h, v, end - start, weight, compliance)
        v_end = v + weight * s
        first, last = hypot(h, v), hypot(h, v_end)
        y += s * (v + v_end) * (1 / (first + last) + compliance / 2)
        gain *= 1 / first + compliance
        lever += gain * s
        gain /= 1 / last + compliance or nan
        h, v = h - right, v_end + down
    return y, lever

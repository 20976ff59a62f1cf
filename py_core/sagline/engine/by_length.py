"""Hang a cable of known unstretched length: find the force at A with which it reaches B."""

from math import exp, hypot, inf, nan

from sagline.engine.bare_span import end_force
from sagline.engine.by_tension import CLOSURE, closed
from sagline.engine.clamped import Clamped
from sagline.engine.estimate import resting_estimate, smeared_estimate
from sagline.engine.ground_contact import GroundContact
from sagline.engine.grounded import slides
from sagline.engine.line import Line, dips
from sagline.engine.loaded_line import LoadedLine
from sagline.engine.loading import Loading
from sagline.engine.march import integrate_free
from sagline.engine.pieces import (
    LiesSlackError,
    NoShapeError,
    Piece,
    Point,
    SlackError,
    SlidesError,
    TurnsBackError,
)
from sagline.engine.rolling import rolled_by_s
from sagline.engine.shooting import Shooting
from sagline.numerics.roots import Follower

#: As a share of the length.
NEAR_GROUND = 1e-9
#: Under this share of its weight over the span, h only rounds the corners of a cable on the ground.
#: One that then passes B by this many times what halving h last gained is too long for any h.
NEARLY_SLACK, SURE_MARGIN = 0.01, 10


class ByLength:
    """Hangs cables on an open-ended loading. Each solve starts from the one before."""

    def __init__(self) -> None:
        self._correction = (1.0, 0.0)
        self._last_size = nan
        self._horizontal, self._vertical = Follower(), Follower()
        self._contacts: list[Follower] = []
        self._shooting = Shooting()
        #: A loading, and a length at which it lies slack, as it does at every greater one.
        self._slack: tuple[Loading | None, float] = None, inf

    def hang(self, loading: Loading, length: float, surplus: float) -> LoadedLine:
        """`surplus` is length - chord, which the caller may know to more digits."""
        if loading.rig.sections:
            loading = loading.cut_to(length)
        if loading.rolls:
            return rolled_by_s(loading, length, lambda placed: self.hang(placed, length, surplus))
        if loading.side:
            return _in_wind(loading, loading.side, length)
        is_light = loading.is_stand_in or not loading.weight
        if loading.ground and is_light and not (loading.has_x_loads or loading.is_tapered):
            # Straight legs are hard to march over ground, and seldom touch it.
            pieces = self.hang(loading.without_ground(), length, surplus).pieces
            if loading.ground.clearance(pieces)[0] > -1e-12 * length:
                return LoadedLine(loading, pieces)
            if not loading.span:
                raise SlackError
        if loading.has_x_loads or loading.ground or loading.is_tapered:
            pieces = heaped(loading, length) or self._by_marching(loading, length, surplus)
            return closed(loading, _without_sliver(loading, pieces))
        if not (loading.weight or loading.load_size) and surplus > 0:
            raise SlackError
        if loading.clamps or loading.rig.sections or loading.has_posts:
            return self._clamped(loading, length, surplus)
        h, v = end_force(loading.span, loading.rise, length, loading.weight, loading.compliance)
        if not (loading.weight or h or v):
            raise SlackError
        return closed(loading, integrate_free(loading, loading.start(h, v), length))

    def _clamped(self, loading: Loading, length: float, surplus: float) -> LoadedLine:
        guess_h, guess_v = h, v = smeared_estimate(loading, length)
        size = hypot(h, v) + loading.load_size
        if 0.6 * self._last_size < size < 1.6 * self._last_size:
            factor, offset = self._correction
            h, v = h * factor, v * factor + offset * size
        line = closed(loading, Clamped(loading, length, surplus, h, v).pieces())
        # A shape with a slack leg says nothing of the taut ones beside it.
        if line.start.h > 1e-4 * guess_h > 0 and not loading.pulls_sideways:
            factor = line.start.h / guess_h
            self._correction = factor, (line.start.v - guess_v * factor) / size
            self._last_size = size
        return line

    def _by_marching(self, loading: Loading, length: float, surplus: float) -> list[Piece]:
        if loading is self._slack[0] and length >= self._slack[1]:
            raise LiesSlackError
        pieces = self._shooting.pieces(loading, length, surplus, smeared_estimate(loading, length))
        if pieces is None or _meets_ground(loading, pieces):
            pieces = self._by_halves(loading, length, surplus)
            self._shooting.learn(None if _meets_ground(loading, pieces) else pieces[0].start)
        return pieces

    def _by_halves(self, loading: Loading, length: float, surplus: float) -> list[Piece]:
        """The end's y rises with v, and with that held at B's, its x rises with h."""
        span, rise = loading.span, loading.rise
        chord = hypot(span, rise)
        guess_h, guess_v = resting_estimate(loading, length)
        scale = abs(guess_h) or loading.load_size + abs(loading.weight) * length
        # Why a cable may pass B even with the least h that has a shape.
        too_long: type[NoShapeError] = TurnsBackError if loading.weight else SlackError
        too_long = LiesSlackError if loading.ground else too_long
        too_long = SlidesError if loading.ground and slides(loading.ground) else too_long
        is_nearly_taut = abs(surplus) < 1e-4 * chord and span > 1e-3 * chord
        if loading.has_posts or (loading.ground and loading.ground.slope):
            is_nearly_taut = False
        pieces: list[Piece] = []
        least = inf
        is_plain = too_long is LiesSlackError and not (loading.joints or loading.pulls_sideways)
        slack_h, slack_ahead = NEARLY_SLACK * loading.weight * span * is_plain, inf

        def overshoot(u: float) -> float:
            nonlocal pieces, least, slack_h, slack_ahead
            if u < -30:
                raise too_long
            h = scale * exp(u)
            v = guess_v + (h - guess_h) * rise * span / (span * span + chord * abs(surplus))
            try:
                pieces = self._level_with_b(loading, h, v, length)
            except (NoShapeError, ZeroDivisionError):
                return -inf
            if is_nearly_taut:
                ahead = surplus - Line(pieces).shortfall(span / chord, rise / chord)
                near_enough = 1e-13 * abs(surplus)
            else:
                end = pieces[-1].end
                ahead, near_enough = end.x - loading.x_of_b(end), 1e-14 * span
            least = min(least, ahead)
            if h < slack_h:
                if least > SURE_MARGIN * abs(slack_ahead - ahead) + CLOSURE * length:
                    self._slack = loading, length
                    raise too_long
                slack_h, slack_ahead = h / 2, ahead
            return 0.0 if abs(ahead) <= near_enough else ahead / min(abs(surplus) or span, span)

        self._horizontal.root(overshoot, 0.0, 1.0)
        if least > CLOSURE * length:
            raise too_long
        return pieces

    def _level_with_b(self, loading: Loading, h: float, v: float, length: float) -> list[Piece]:
        if loading.ground:
            return GroundContact(loading, loading.ground, h, length, self._contacts).pieces(v)
        pieces: list[Piece] = []
        load = loading.load_size + abs(loading.weight) * length
        force = hypot(h, v) + load

        def miss(v: float) -> float:
            nonlocal pieces
            pieces = integrate_free(loading, loading.start(h, v), length)
            error = (pieces[-1].end.y - loading.rise) / length
            return 0.0 if abs(error) <= 2e-15 * (abs(v) + load) / force else error * force / load

        self._vertical.root(miss, v, load or force)
        return pieces


def _in_wind(loading: Loading, side: Loading, length: float) -> LoadedLine:
    """It is left to pass through a bed with friction, or one on which it has no definite shape."""
    from sagline.engine.in_wind import hang_in_wind

    free, ground = closed(loading, hang_in_wind(loading, side, length)), loading.ground
    if ground is None or ground.friction or free.least_gap >= -1e-12 * length:
        return free
    from sagline.engine.smooth_ground import lay_in_wind

    try:
        return closed(loading, lay_in_wind(loading, side, ground, free.pieces))
    except ArithmeticError:
        return free


def heaped(loading: Loading, length: float) -> list[Piece] | None:
    """The cable with no horizontal force, if it then has enough on the ground to cover the span."""
    ground, weight = loading.ground, abs(loading.weight)
    if ground is None or not weight or loading.has_x_loads or loading.pulls_sideways:
        return None
    if slides(ground) or loading.is_tapered:
        return None
    longest = length * (1 + loading.compliance * (weight * length + loading.load_size))
    if loading.span and longest < loading.span + loading.rise - ground.y - ground.level(
        loading.span
    ):
        return None
    pieces = GroundContact(loading, ground, 0.0, length, []).pieces(-weight * length / 2)
    spread = pieces[-1].end.x
    if spread < loading.span:
        return None
    if spread:
        return GroundContact(loading, ground, 0.0, length, [], loading.span / spread).pieces(-inf)
    return pieces


def _meets_ground(loading: Loading, pieces: list[Piece]) -> bool:
    """Whether a cable comes near enough to the ground that it may bear on it."""
    ground, start, end = loading.ground, pieces[0].start, pieces[-1].end
    if ground is None:
        return False

    def is_low(point: Point) -> bool:
        return point.y < ground.level(point.x) + NEAR_GROUND * end.s

    return (
        (is_low(start) and start.v <= ground.slope * start.h)
        or (is_low(end) and end.v >= ground.slope * end.h)
        or any(is_low(point) for _, _, point in dips(pieces, ground.slope))
    )


def _without_sliver(loading: Loading, pieces: list[Piece]) -> list[Piece]:
    """Drop the crumb of cable that rounding leaves beyond a load which ends at B."""
    start, length = pieces[-1].start, pieces[-1].end.s
    if (
        len(pieces) < 2
        or start.x != loading.span
        or not loading.span
        or length - start.s > 1e-9 * length
    ):
        return pieces
    last = pieces[-2]
    return [*pieces[:-2], last.cut(last.extent, last.end._replace(s=length))]

"""A free cable of known length with clamped loads only.

Its complementary energy is convex in the force at any one place, with the miss at B as its
gradient and the flexibility as its Hessian, so a damped Newton's method finds the one equilibrium.

The unknown is the force at the start of one leg, the anchor. Where a leg carries almost nothing
it becomes the anchor, since its force would be lost in the rounding of the others'.
"""

from bisect import bisect_left
from collections.abc import Sequence
from itertools import pairwise
from math import asinh, copysign, hypot, inf, sinh

from sagline.engine.bare_span import end_force
from sagline.engine.catenary import reach, reach_and_flexibility, shortfall
from sagline.engine.loading import Loading
from sagline.engine.pieces import Arc, Piece, Point, SlackError, new_point
from sagline.numerics.newton import EnergySystem, Step, damped_newton
from sagline.numerics.roots import root_of_rising
from sagline.numerics.work import spend

#: Unstretched length, h and v at its start less those of the anchor, weight and compliance.
Leg = tuple[float, float, float, float, float]
#: The miss in x and y, and the flexibility: xx, xy, yy.
Miss = tuple[float, float, float, float, float]
#: The anchor's h and v, and the miss that they give.
Trial = tuple[float, float, Miss]

#: A leg with less than this share of the loads as its tension becomes the anchor.
IDLE = 0.02

#: The work of summing the legs, and of each.
SUM_WORK, LEG_WORK = 7, 1.5


class Clamped(EnergySystem[Trial]):
    """One solve, from a guess (h, v) of the force at A. `surplus` is length - chord."""

    def __init__(self, loading: Loading, length: float, surplus: float, h: float, v: float) -> None:
        self.loading = loading
        self.length = length
        self.surplus = surplus
        self.h, self.v = h, v
        places = loading.clamp_places
        self.places = [0.0, *places[: bisect_left(places, length)], length]
        self.anchor = 0
        self.legs = self._legs(0)
        self.load = loading.load_size + abs(loading.weight) * length
        self._anchors_tried: set[int] = set()
        self._is_solved = False
        self._is_nearly_taut = abs(surplus) < 1e-5 * length and not loading.has_posts
        #: The steps taken, and the share that was taken of the last.
        self._steps, self._share = 0, 1.0

    def pieces(self) -> list[Piece]:
        plumb = not (self.loading.span or self.loading.pulls_sideways)
        solved = (
            not self.loading.compliance and self._share_by_stiffness() if plumb else self._newton()
        )
        if not solved:
            self._bracket(plumb)
            self._anchor_at(self._weakest())
            if not self.legs[self.anchor][3]:
                self._leave_corner()
            self._bracket(plumb)
        pieces: list[Piece] = []
        x = y = first = 0.0
        anchor_h, anchor_v = self.h, self.v
        if self.loading.has_posts:
            x = self.loading.start(self.h + self.legs[0][1], 0.0).x
        for (s, dh, dv, weight, compliance), last in zip(self.legs, self.places[1:], strict=True):
            h, v = anchor_h + dh, anchor_v + dv
            start = new_point(Point, (x, y, first, h, v, 0.0, 0.0))
            dx, dy = reach(h, v, s, weight, compliance)
            x, y, v1 = x + dx, y + dy, v + weight * s
            end, first = new_point(Point, (x, y, last, h, v1, 0.0, 0.0)), last
            kind = "catenary" if weight else "straight"
            pieces.append(Arc(start, end, s, weight, compliance, kind))
        return pieces

    def _legs(self, anchor: int) -> list[Leg]:
        places, loading = self.places, self.loading
        clamps, joints, origin = loading.clamps, loading.joints, places[anchor]
        legs = []
        dh = dv = 0.0
        for index in range(anchor, 0, -1):
            first, last = places[index - 1], places[index]
            (down, right), (weight, compliance, _) = clamps[last], loading.make_at(first)
            dh, dv = dh + right, dv - down - weight * (last - first)
            legs.append((last - first, dh, dv, weight, compliance))
        legs.reverse()
        dh = dv = 0.0
        weight, compliance, _ = loading.make_at(origin)
        for first, last in pairwise(places[anchor:]):
            if first != origin:
                down, right = clamps[first]
                dh, dv = dh - right, dv + down
                if joints and first in joints:
                    weight, compliance, _ = joints[first]
            legs.append((last - first, dh, dv, weight, compliance))
            dv += weight * (last - first)
        return legs

    def _tension(self, index: int) -> float:
        s, dh, dv, weight, _ = self.legs[index]
        return hypot(self.h + dh, self.v + dv + weight * s / 2.0)

    def _weakest(self) -> int:
        return min(range(len(self.legs)), key=self._tension)

    def _fold(self) -> int:
        """The leg in which the cable would turn upward, if the others all hung vertically."""
        rise, legs = self.length, self.legs
        for index in sorted(range(len(legs)), key=lambda index: legs[index][2]):
            rise -= 2 * legs[index][0]
            if rise <= self.loading.rise:
                break
        return index

    def _anchor_at(self, index: int) -> None:
        _, dh, dv, _, _ = self.legs[index]
        self.anchor = index
        self.h, self.v, self.legs = self.h + dh, self.v + dv, self._legs(index)

    def _sum(self, legs: list[Leg], h: float, v: float) -> Miss:
        loading = self.loading
        x, y = -loading.span, -loading.rise
        xx = xy = yy = 0.0
        spend(SUM_WORK + LEG_WORK * len(legs))
        if loading.has_posts:
            end = Point(0.0, 0.0, self.length, h + self.legs[-1][1], 0.0)
            x = loading.start(h + self.legs[0][1], 0.0).x - loading.x_of_b(end)
            xx = sum(loading.give)
        for s, dh, dv, weight, compliance in legs:
            h0, v0 = h + dh, v + dv
            v1 = v0 + weight * s
            if v0 * v1 > 0.0 and v0 != v1:
                # The usual leg, with `reach_and_flexibility` written out for speed.
                t0, t1, lift = hypot(h0, v0), hypot(h0, v1), s * (v0 + v1)
                ratio, rigid_dy = lift / (v1 * t0 + v0 * t1), lift / (t0 + t1)
                inverse, lean = asinh(weight * ratio) / weight, h0 / (t0 * t1)
                elastic, vertical = compliance * s, h0 * lean * ratio
                x += h0 * (inverse + elastic)
                y += rigid_dy + compliance * lift / 2.0
                xx += inverse - vertical + elastic
                xy -= lean * rigid_dy
                yy += vertical + elastic
            elif not weight and (t0 := hypot(h0, v0)):
                cos, sin, turning = h0 / t0, v0 / t0, s / t0
                x += s * (cos + compliance * h0)
                y += s * (sin + compliance * v0)
                xx += turning * sin * sin + compliance * s
                xy -= turning * sin * cos
                yy += turning * cos * cos + compliance * s
            elif weight:
                dx, dy, dxx, dxy, dyy = reach_and_flexibility(h0, v0, s, weight, compliance)
                x, y, xx, xy, yy = x + dx, y + dy, xx + dxx, xy + dxy, yy + dyy
            else:
                xx = inf
        return x, y, xx, xy, yy

    def _miss(self, h: float, v: float) -> Miss:
        if not self._is_nearly_taut:
            return self._sum(self.legs, h, v)
        x, y, xx, xy, yy = self._sum(self.legs, h, v)
        if xx < inf and h:
            loading = self.loading
            chord = hypot(loading.span, loading.rise)
            cos, sin = loading.span / chord, loading.rise / chord
            along, across = self.surplus, y * cos - x * sin
            for s, dh, dv, weight, compliance in self.legs:
                along -= shortfall(h + dh, v + dv, s, weight, compliance, cos, sin)
            x, y = along * cos - across * sin, along * sin + across * cos
        return x, y, xx, xy, yy

    def _newton(self) -> bool:
        """False if the method stalls, as it may where a leg hangs doubled."""
        loading = self.loading
        if self.load < 1.01 * loading.load_size and self.length > loading.span:
            # A light leg that reaches across the span may hang slack, and is then the one to solve.
            fold = self._fold()
            if self.legs[fold][0] > loading.span:
                self._anchor_at(fold)
                if self._hang_slack_leg():
                    self._anchors_tried.add(fold)
        damped_newton(self, (self.h, self.v, self._miss(self.h, self.v)), 70)
        return self._is_solved

    def step(self, state: Trial) -> Step[Trial] | None:
        self.h, self.v, (x, y, xx, xy, yy) = state
        self._steps += 1
        # A straight cable that cannot stretch is rigid along itself, to within rounding.
        xx, yy = xx + 1e-15 * (xx + yy), yy + 1e-15 * (xx + yy)
        determinant = xx * yy - xy * xy
        is_regular = 0.0 < determinant < inf
        if self._steps > 4 or self._share < 1.0 or not is_regular:
            weakest = self._weakest()
            is_idle = self._tension(weakest) < IDLE * self.loading.load_size
            if is_idle and weakest not in self._anchors_tried:
                return self._step_from(weakest, is_corner=True)
        if not is_regular:
            return None
        step_h, step_v = (xy * y - yy * x) / determinant, (xy * x - xx * y) / determinant
        size = hypot(step_h, step_v)
        # length / (xx + yy) is a mean of the tension that leans toward its least values.
        if size * (xx + yy) <= 3e-8 * self.length and (
            abs(step_h) <= 1e-7 * abs(self.h) or hypot(x, y) <= 1e-15 * self.length
        ):
            self.h, self.v = self.h + step_h, self.v + step_v
            has_idle_leg = (xx + yy) * self.loading.load_size > 1e3 * self.length
            if has_idle_leg and (weakest := self._weakest()) not in self._anchors_tried:
                return self._step_from(weakest, is_corner=False)
            self._is_solved = True
            return None
        self._share = min(1.0, 10.0 * (hypot(self.h, self.v) + self.load) / size)
        if self._share < 0.1 and (fold := self._fold()) not in self._anchors_tried:
            # The legs are so near to vertical that the energy has almost no curvature.
            return self._step_from(fold, is_corner=True)
        return state, (step_h, step_v), self._share

    def _step_from(self, anchor: int, is_corner: bool) -> Step[Trial] | None:
        self._anchors_tried.add(anchor)
        if len(self._anchors_tried) > 70:
            return None
        self._anchor_at(anchor)
        if is_corner:
            self._leave_corner()
        return self.step((self.h, self.v, self._miss(self.h, self.v)))

    def moved(self, state: Trial, step: Sequence[float], share: float) -> Trial | None:
        self._share = share
        h, v = state[0] + share * step[0], state[1] + share * step[1]
        miss = self._miss(h, v)
        return (h, v, miss) if miss[2] < inf else None

    def slope(self, state: Trial, step: Sequence[float]) -> float:
        return state[2][0] * step[0] + state[2][1] * step[1]

    def _gap(self) -> tuple[float, Miss]:
        """The length that carries the anchor's force, and the miss of the rest if that were 0."""
        spare = sum([s for s, dh, dv, _, _ in self.legs if not (dh or dv)])
        return spare, self._sum([leg for leg in self.legs if leg[1] or leg[2]], 0.0, 0.0)

    def _hang_slack_leg(self) -> bool:
        """If the anchor is longer than the gap that the others leave, guess that it hangs in it."""
        weight, compliance = self.legs[self.anchor][3:]
        spare, (x, y, _, _, _) = self._gap()
        if hypot(x, y) > spare:
            return False
        if not weight:
            raise SlackError
        if hypot(x, y) < spare:
            h, self.v = end_force(abs(x), -y, spare, weight, compliance)
            self.h = copysign(h, -x)
        return True

    def _leave_corner(self) -> None:
        """Guess the anchor's force from the gap that the other legs would leave it.

        Without weight the energy has a corner where that force is 0, which traps Newton's method.
        """
        if self._hang_slack_leg():
            return
        loading, compliance = self.loading, self.legs[self.anchor][4]
        spare, (x, y, xx, xy, yy) = self._gap()
        gap = hypot(x, y)
        give = (xx * x * x + 2 * xy * x * y + yy * y * y) / gap**2 + spare * compliance
        tension = min((gap - spare) / give if 0 < give < inf else inf, loading.load_size)
        self.h, self.v = -tension * x / gap, -tension * y / gap

    def _bracket(self, plumb: bool) -> None:
        """The slow, sure way: y rises with v, and with y held, x rises with h."""
        least = 1e-12 * (
            abs(self.loading.weight) * self.length or self.load or 1 / self.loading.compliance
        )

        def miss_in_x(u: float) -> float:
            self.h = least * sinh(u)
            level = root_of_rising(miss_in_y, asinh(self.v / least), 0.1, 1e-15)
            self.v = least * sinh(level)
            return self._miss(self.h, self.v)[0]

        def miss_in_y(u: float) -> float:
            return self._miss(self.h, least * sinh(u))[1]

        miss_in_x(0.0 if plumb else root_of_rising(miss_in_x, asinh(self.h / least), 0.3, 1e-15))

    def _share_by_stiffness(self) -> bool:
        """Whether the legs of a vertical cable that cannot stretch all run straight up or down.

        Statics then leaves v open. It is taken as for a very stiff cable: as near to no net
        stretch as the legs' directions allow.
        """
        weight = self.loading.weight
        ranked = sorted(
            (min(dv, dv + w * s), max(dv, dv + w * s), s) for s, _, dv, w, _ in self.legs
        )
        rise, highest = self.length, -inf
        for lowest, end, s in (*ranked, (inf, inf, 0.0)):
            if abs(rise - self.loading.rise) <= 1e-14 * self.length and highest < lowest:
                mean = sum((first + last) / 2 * s for first, last, s in ranked) / self.length
                self.h, self.v = 0.0, -min(max(mean, highest), lowest)
                if not weight and -self.v in (highest, lowest):
                    raise SlackError
                return True
            rise, highest = rise - 2 * s, max(highest, end)
        return False

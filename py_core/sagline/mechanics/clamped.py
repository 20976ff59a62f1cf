"""A free cable of known length with clamped loads only.

Its complementary energy is convex in the force at A, with the miss at B as its gradient and the
flexibility as its Hessian, so a damped Newton's method finds the one equilibrium.
"""

from math import hypot, inf

from sagline.mechanics.catenary import reach_and_flexibility, shortfall
from sagline.mechanics.layout import Layout
from sagline.mechanics.pieces import NoShapeError

#: Unstretched length, and what has been added to h and to v since A.
Leg = tuple[float, float, float]
#: The miss in x and y, and the flexibility: xx, xy, yy.
Miss = tuple[float, float, float, float, float]


class SlackError(NoShapeError):
    """A leg of a weightless cable carries nothing, and so has no definite shape."""


def clamped_force(
    layout: Layout, length: float, surplus: float, h: float, v: float
) -> tuple[float, float] | None:
    """(h, v) at A, from a guess. None if Newton's method stalls at a fold of the cable."""
    legs = _legs(layout, length)
    chord = hypot(layout.span, layout.rise)
    taut = abs(surplus) < 1e-5 * chord

    def miss(h: float, v: float) -> Miss:
        x, y, xx, xy, yy = _miss(layout, legs, h, v)
        if taut and xx < inf:
            cos, sin = layout.span / chord, layout.rise / chord
            along, across = surplus, y * cos - x * sin
            for s, dh, dv in legs:
                along -= shortfall(h + dh, v + dv, s, layout.weight, layout.compliance, cos, sin)
            x, y = along * cos - across * sin, along * sin + across * cos
        return x, y, xx, xy, yy

    corners_tried: set[Leg] = set()
    x, y, xx, xy, yy = miss(h, v)
    for iteration in range(80):
        determinant = xx * yy - xy * xy
        regular = 0 < determinant < inf
        if not layout.weight and (iteration >= 4 or not regular):
            weakest = min(legs, key=lambda leg: hypot(h + leg[1], v + leg[2]))
            if weakest not in corners_tried:
                corners_tried.add(weakest)
                restart = _past_corner(layout, legs, weakest)
                if not regular or hypot(h + weakest[1], v + weakest[2]) < 0.1 * layout.load_size:
                    h, v = restart
                    x, y, xx, xy, yy = miss(h, v)
                    continue
        if not regular:
            return None
        step_h, step_v = (xy * y - yy * x) / determinant, (xy * x - xx * y) / determinant
        descent = x * step_h + y * step_v
        # length / (xx + yy) is a mean of the tension that leans toward its least values.
        if hypot(step_h, step_v) * (xx + yy) <= 1e-9 * length and (
            abs(step_h) <= 1e-7 * abs(h) or hypot(x, y) <= 1e-15 * length
        ):
            return h + step_h, v + step_v
        share = 1.0
        for _ in range(40):
            x, y, xx, xy, yy = miss(h + share * step_h, v + share * step_v)
            rate = x * step_h + y * step_v
            if rate <= -0.5 * descent and xx < inf:
                break
            share *= max(0.1, min(descent / (descent - rate), 0.7))
        h, v = h + share * step_h, v + share * step_v
    return None


def _legs(layout: Layout, length: float) -> list[Leg]:
    legs = []
    start = pulled = loaded = 0.0
    for place in layout.clamp_places:
        legs.append((min(place, length) - start, -pulled, loaded + layout.weight * start))
        if place >= length:
            break
        down, right = layout.clamps[place]
        start, pulled, loaded = place, pulled + right, loaded + down
    return legs


def _miss(layout: Layout, legs: list[Leg], h: float, v: float) -> Miss:
    weight, compliance = layout.weight, layout.compliance
    x, y = -layout.span, -layout.rise
    xx = xy = yy = 0.0
    for s, dh, dv in legs:
        if not (weight or h + dh or v + dv):
            xx = inf
            continue
        dx, dy, dxx, dxy, dyy = reach_and_flexibility(h + dh, v + dv, s, weight, compliance)
        x, y, xx, xy, yy = x + dx, y + dy, xx + dxx, xy + dxy, yy + dyy
    return x, y, xx, xy, yy


def _past_corner(layout: Layout, legs: list[Leg], idle: Leg) -> tuple[float, float]:
    """The energy has a corner where a weightless leg carries nothing: step out of it, downhill."""
    working = [leg for leg in legs if leg[1:] != idle[1:]]
    spare = sum(leg[0] for leg in legs if leg[1:] == idle[1:])
    x, y, xx, xy, yy = _miss(layout, working, -idle[1], -idle[2])
    gap = hypot(x, y)
    if gap <= spare:
        raise SlackError
    give = (xx * x * x + 2 * xy * x * y + yy * y * y) / (gap * gap) + spare * layout.compliance
    tension = (gap - spare) / give if give else layout.load_size
    return -idle[1] - tension * x / gap, -idle[2] - tension * y / gap

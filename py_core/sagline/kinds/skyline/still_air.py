"""The fast path of `equilibrium`: its equations without the swing, and their derivatives.

tests/benchmarks/bench_skyline.py shows its worth, and test_weather.py holds it to the general path.
"""

from math import exp, hypot, inf

from sagline.engine.taut import unit_arc
from sagline.kinds.skyline.model import Skyline
from sagline.kinds.skyline.position import Position, least_haul_force, unit_pull
from sagline.numerics.work import spend

#: (h_left, h_right, kink, swing)
Guess = tuple[float, float, float, float]

# The last step is taken along the tangent, which leaves an error of about its square.
_LAST_STEP = 3e-7
_ROUNDING = 1e-11


def in_still_air(
    line: Skyline, length: float, load: float, index: int, x: float, guess: Guess, trusted: bool
) -> Position | None:
    # 1 is the side toward A and 2 that toward B. A suffix _h or _k is a derivative by that side's
    # horizontal force or by the kink. Lengths s1 and s2 are per unit of run.
    h1, h2, kink, _ = guess
    span, rope = line.spans[index], line.rope
    # With nothing to hold, a rolling carriage is as a clamp, whose equations have no corner.
    toward = line.carriage.toward if load or line.carriage.haul_weight else 0
    side1, side2 = line.sides[index]
    weight, compliance = rope.weight, rope.compliance
    run1, run2 = x - span.x, span.x_end - x
    m1_k, m2_k = run2 / span.run, run1 / span.run
    y_k, chord = -run1 * m1_k, span.chord_at(x)
    least_haul = least_haul_force(line, index, x)
    haul_weight = line.carriage.haul_weight * (run2 if toward > 0.0 else run1)

    near1 = near2 = None
    for attempt in range(40):
        spend(30)
        m1, m2 = kink * m1_k - span.slope, kink * m2_k + span.slope
        v1, s1, v1_h, s1_h, v1_k, s1_k = unit_arc(h1, m1, weight * run1, compliance, near1)
        v2, s2, v2_h, s2_h, v2_k, s2_k = unit_arc(h2, m2, weight * run2, compliance, near2)
        v1_k, s1_k, v2_k, s2_k = v1_k * m1_k, s1_k * m1_k, v2_k * m2_k, s2_k * m2_k
        t1, t2 = hypot(h1, v1), hypot(h2, v2)
        t1_h, t1_k = (h1 + v1 * v1_h) / t1, v1 * v1_k / t1
        t2_h, t2_k = (h2 + v2 * v2_h) / t2, v2 * v2_k / t2

        # Each equation is a residual and its derivatives by h1, h2 and the kink.
        used, used_1, used_2 = run1 * s1 + run2 * s2 - length, run1 * s1_h, run2 * s2_h
        used_k = run1 * s1_k + run2 * s2_k
        y = chord + y_k * kink
        head1, head2 = rope.head(t1, y), rope.head(t2, y)
        if head1 <= side1.least_head or head2 <= side2.least_head:
            return None
        unloaded1, rate1 = side1.length(head1)
        unloaded2, rate2 = side2.length(head2)
        used += unloaded1 + unloaded2
        used_k -= (rate1 + rate2) * weight * y_k
        rate1, rate2 = rate1 * (1.0 + compliance * t1), rate2 * (1.0 + compliance * t2)
        used_1 += rate1 * t1_h
        used_2 += rate2 * t2_h
        used_k += rate1 * t1_k + rate2 * t2_k

        lift, lift_1, lift_2, lift_k = v1 + v2 - load, v1_h, v2_h, v1_k + v2_k
        spare = toward * (h1 - h2) - least_haul
        spare_k = 0.0
        if line.log:
            # The ground takes a part of a log that drags. Its derivatives are differences.
            payload, dy = load - line.carriage.weight, 1e-7 * line.log.length
            (drag, down), lower = unit_pull(line, x, y), unit_pull(line, x, y - dy)
            lift, spare = lift + (1.0 - down) * payload, spare + drag * payload
            lift_k += (lower[1] - down) * payload * y_k / dy
            spare_k = (drag - lower[0]) * payload * y_k / dy
        if toward:
            m, m_k, back, back_k = (m2, m2_k, m1, m1_k) if toward > 0.0 else (m1, m1_k, m2, m2_k)
            haul = least_haul + max(spare, 0.0)
            if haul_weight:
                pull, _, pull_h, _, pull_m, _ = unit_arc(haul, m, haul_weight, 0.0)
            else:
                pull, pull_h, pull_m = haul * m, m, haul
            if spare < 0.0:
                pull, pull_h = pull - spare * back, -back
                lift_k -= spare * back_k
            lift += pull
            lift_1 += toward * pull_h
            lift_2 -= toward * pull_h
            lift_k += pull_m * m_k + pull_h * spare_k
            hold, hold_1, hold_2, hold_k = t1 - t2, t1_h, -t2_h, t1_k - t2_k
        else:
            hold, hold_1, hold_2, hold_k = h1 - h2, 1.0, -1.0, 0.0

        # Cramer's rule.
        minor_1 = lift_2 * used_k - lift_k * used_2
        minor_2 = lift_k * used_1 - lift_1 * used_k
        minor_k = lift_1 * used_2 - lift_2 * used_1
        determinant = hold_1 * minor_1 + hold_2 * minor_2 + hold_k * minor_k
        mixed_1 = lift * used_1 - used * lift_1
        mixed_2 = lift * used_2 - used * lift_2
        mixed_k = lift * used_k - used * lift_k
        d1 = (hold_2 * mixed_k - hold_k * mixed_2 - hold * minor_1) / determinant
        d2 = (hold_k * mixed_1 - hold_1 * mixed_k - hold * minor_2) / determinant
        dk = (hold_1 * mixed_2 - hold_2 * mixed_1 - hold * minor_k) / determinant

        step = max(abs(d1 / h1), abs(d2 / h2), abs(dk) / (kink + 1e-4))
        # Where haul line and haulback change over, rounding can carry every step across.
        same_line_pulls = spare * (spare + toward * (d1 - d2) + spare_k * dk) >= 0.0
        if step < _LAST_STEP and (same_line_pulls or step < _ROUNDING * 4**attempt):
            if determinant <= 0.0 and not trusted:
                return None
            h1, v1, s1 = h1 + d1, v1 + v1_h * d1 + v1_k * dk, s1 + s1_h * d1 + s1_k * dk
            h2, v2, s2 = h2 + d2, v2 + v2_h * d2 + v2_k * dk, s2 + s2_h * d2 + s2_k * dk
            y += y_k * dk
            head1, head2 = rope.head(hypot(h1, v1), y), rope.head(hypot(h2, v2), y)
            left, right = (h1, v1, s1 * run1, head1), (h2, v2, s2 * run2, head2)
            return Position(index, x, y, load, max(kink + dk, 1e-300), *left, *right)
        if not step < inf:
            return None
        near1 = near2 = None
        if step < 1e-3:
            near1 = v1 + v1_h * d1 + v1_k * dk, s1 + s1_h * d1 + s1_k * dk
            near2 = v2 + v2_h * d2 + v2_k * dk, s2 + s2_h * d2 + s2_k * dk
        part = min(1.0, 1.5 / max(abs(d1 / h1), abs(d2 / h2), abs(dk) / kink))
        h1, h2 = h1 * exp(part * d1 / h1), h2 * exp(part * d2 / h2)
        kink *= exp(part * dk / kink)
    return None

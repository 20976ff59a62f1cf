"""Quick figures of one span with the carriage in it, good to about 1%. They only guide the search.

The rope beside the carriage is two shallow parabolas. With the kink k, the sum of their chords'
slopes, the carriage hangs l t (1 - t) k below the span's chord at the part t of its run l, and

    H k = Q + (weight of the rope and haul line in the span) / 2

where H is the greater of the horizontal forces on its two sides. The rope that this takes comes
from the stretch of the whole line and the sag of the other spans, as in Zweifel's method:

    legs - chord + (parabolas' excess) = c S (T - T0) + K (1/T0² - 1/T²)

A parabola of chord L under the load p square to it exceeds its chord by p² L³ / 24 T².
"""

from collections.abc import Callable, Sequence
from math import asin, atan, cos, exp, hypot, inf, log, radians, sin, sqrt
from typing import NamedTuple

from sagline.kinds.skyline.layout.site import Site
from sagline.kinds.skyline.model import Skyline, Tower
from sagline.numerics.roots import root_of_rising
from sagline.numerics.work import spend

# Where in a span the carriage is tried. The closed form in `Estimates.depths` relies on these.
_SIDE = 0.35
_PARTS = (0.5, 0.5 - _SIDE, 0.5 + _SIDE, 0.0, 1.0)
# Under this tension, in weights of a span, a parabola is no guide.
_SLACKEST = 0.6
#: A margin that no change of tension within a band makes up.
HOPELESS = -10.0

#: The sum of the other spans' chords cubed, given a span's own chord.
OtherSpans = Callable[[float], float]


class Case(NamedTuple):
    """The line in one weather. `tension` is the empty rope's at the mean elevation of the ends."""

    line: Skyline
    tension: float
    sag_factor: float


class Span(NamedTuple):
    """A span in one weather. Margins are logarithms of ratios, and negative where they fail.

    The angles are the rope's where it leaves and where it arrives, in radians: when empty, with
    the carriage beside that tower, and when the load is in another span.
    """

    clearance: float
    strength: float
    leaves: float
    arrives: float
    leaves_loaded: float
    arrives_loaded: float
    tightening: float
    sag_angle: float


class Estimates:
    """For a line whose spans are not yet known. `lines` is that line in each weather."""

    def __init__(self, site: Site, lines: Sequence[Skyline], other_spans: OtherSpans) -> None:
        self.site, self.lines, self.other_spans = site, lines, other_spans
        line = lines[0]
        a, b = site.places[0].towers[0], site.places[-1].towers[0]
        self.length = hypot(b.x - a.x, b.y - a.y)
        self._cos = (b.x - a.x) / self.length
        self.middle = (a.y + b.y) / 2
        #: The highest tower that is certain to stand.
        self.top = max(place.towers[0].y for place in site.places if place.is_fixed)
        self.load = line.total_load(line.carriage.payload)
        self._middles: dict[tuple[float, ...], tuple[float, float]] = {}
        self.least_break = radians(max(line.limits.lift_off_angle, line.limits.hold_down_angle))
        self.most_break = radians(line.limits.max_break_angle)

    def cases(self, tension: float) -> list[Case]:
        """The empty rope in each weather, by the change-of-state equation of the whole line."""
        rigged, cubes = self.lines[0], self.other_spans(0.0)
        slack = self._sag_factor(rigged) * cubes / tension**2

        def in_weather(line: Skyline) -> float:
            def surplus(size: float) -> float:
                strain = line.growth - 1 + line.rope.compliance * (exp(size) - tension)
                sag = self._sag_factor(line) * cubes / exp(2 * size)
                return strain * self.length + slack - sag

            try:
                return exp(root_of_rising(surplus, log(tension), 0.1, 1e-6))
            except ArithmeticError:
                return inf

        tensions = zip(self.lines, (tension, *map(in_weather, self.lines[1:])), strict=True)
        return [Case(line, own, self._sag_factor(line)) for line, own in tensions]

    def _sag_factor(self, line: Skyline) -> float:
        return ((line.rope.weight * self._cos) ** 2 + line.rope.side**2) / 24

    def empty_tension(self, case: Case, y: float) -> float:
        return case.tension + case.line.rope.weight * (y - self.middle)

    def is_taut(self, case: Case, a: Tower, b: Tower) -> bool:
        weight = case.line.rope.weight * hypot(b.x - a.x, b.y - a.y)
        return _SLACKEST * weight < self.empty_tension(case, (a.y + b.y) / 2) < inf

    def kinks(
        self, case: Case, a: Tower, b: Tower, parts: Sequence[float] = _PARTS
    ) -> tuple[list[float], float]:
        """The kink at some parts of the run, and the greatest tension at the chord's middle."""
        line, run, rise = case.line, b.x - a.x, b.y - a.y
        slope, chord = rise / run, hypot(run, rise)
        empty = self.empty_tension(case, (a.y + b.y) / 2)
        compliance, toward, side = line.rope.compliance, line.carriage.toward, line.rope.side
        weight = line.rope.weight / (1 + compliance * empty)
        haul_weight = line.carriage.haul_weight / 2
        others = case.sag_factor * self.other_spans(chord)
        # Tensions are compared at the chord's middle. The rope hangs lower, where they are less.
        relief = (weight * chord) ** 2 / (8 * empty)
        own = ((weight * run) ** 2 + (side * chord) ** 2) * chord / 24
        slack = others / empty**2 + own / (empty - relief) ** 2 + compliance * chord * relief / 1.5
        give = compliance * self.length
        before = (a.x - line.towers[0].x) / line.size
        start, end = (line.travel[0] - a.x) / run, (line.travel[1] - a.x) / run
        kinks, greatest, steps = [], empty, 0
        load = self.load
        kink = min((load + weight * chord / 2) * chord / (run * empty), 1.0)
        for part in parts:
            rest = 1.0 - part
            run1, run2, lifted = run * part, run * rest, weight * rise * (0.5 - part)
            share = before + run1 / line.size
            # The search's innermost loop, so it calls no min or max and has no whole numbers.
            for _ in range(12):
                m1, m2 = kink * rest - slope, kink * part + slope
                leg1, leg2 = run1 * hypot(1.0, m1), run2 * hypot(1.0, m2)
                half1, half2 = 0.5 * weight * leg1, 0.5 * weight * leg2
                h = (load + half1 + half2 + haul_weight * (leg1 if toward < 0 else leg2)) / kink
                t1, t2 = hypot(h, h * m1 - half1), hypot(h, h * m2 - half2)
                if toward:
                    t1 = t2 = t1 if t1 < t2 else t2
                drop = weight * kink * run1 * rest
                mean = t2 + (t1 - t2) * share + lifted + drop
                mean = mean if mean > 0.1 * t1 else 0.1 * t1
                bows = weight * weight * (run1 * run1 * leg1 + run2 * run2 * leg2)
                bent = leg1 + leg2 - chord
                if side:
                    cubes = leg1 * leg1 * leg1 + leg2 * leg2 * leg2
                    bows += side * side * (cubes + 3.0 * leg1 * leg2 * chord)
                own = mean - 0.5 * drop
                used = bent + others / (mean * mean) + bows / (24.0 * own * own)
                lacking = used - slack - give * (mean - empty) + 0.5 * compliance * chord * drop
                # Newton's step in log k, by the leading terms of the derivative.
                step = lacking / (2.0 * used + give * mean)
                step = 0.7 if step > 0.7 else step if step > -0.7 else -0.7
                kink *= exp(-step)
                steps += 1
                if -4e-3 < step < 4e-3:
                    break
            kinks.append(kink)
            if start <= part <= end:
                greatest = max(greatest, max(t1, t2) * exp(step) + lifted + drop)
        spend(2.5 * steps)
        return kinks, greatest

    def at_middle(self, case: Case, a: Tower, b: Tower) -> tuple[float, float]:
        """Its kink and tension. Kept, since the bottom of one band is the top of the next."""
        if (key := (id(case.line), case.tension, a.x, a.y, b.x, b.y)) not in self._middles:
            (kink,), tension = self.kinks(case, a, b, (0.5,))
            self._middles[key] = kink, tension
        return self._middles[key]

    def clears(self, case: Case, a: Tower, b: Tower, share: float) -> bool:
        """Whether a span has room for a share of the depths that the kink at its middle gives."""
        depth, rise = share * (b.x - a.x) * self.at_middle(case, a, b)[0], b.y - a.y
        spend(14)
        for part, level, is_checked in self.site.between(a.x, b.x, 12):
            room = a.y + rise * part - level - case.line.needed_height
            if is_checked and room <= depth * part * (1.0 - part):
                return False
        return True

    def strength(self, case: Case, a: Tower, b: Tower, tension: float) -> float:
        """The margin of a tension at the middle of a span's chord, carried up to the top."""
        climb = case.line.rope.weight * (max(self.top, a.y, b.y) - (a.y + b.y) / 2)
        return log((case.line.allowed_tension or inf) / (tension + climb))

    def depths(
        self, case: Case, a: Tower, b: Tower, kinks: Sequence[float], most: int
    ) -> list[tuple[float, float, float]]:
        """At ground points: (part of the run, least elevation allowed, depth below the chord).

        1/k² goes as H², which is near to a polynomial in t whether the rope stretches or not.
        """
        line, run = case.line, b.x - a.x
        mid, near_a, near_b, at_a, at_b = [1.0 / (kink * kink) for kink in kinks]
        even_near, even_end = ((near_a + near_b) / 2 - mid) / _SIDE**2, 2 * (at_a + at_b) - 4 * mid
        odd_near, odd_end = (near_b - near_a) / (2 * _SIDE), at_b - at_a
        c4 = (even_end - even_near) / (0.25 - _SIDE**2)
        c3 = (odd_end - odd_near) / (0.25 - _SIDE**2)
        c2, c1 = even_near - c4 * _SIDE**2, odd_near - c3 * _SIDE**2
        least = min(mid, at_a, at_b)
        empty = self.empty_tension(case, (a.y + b.y) / 2)
        own_kink = line.rope.weight * (run * run + (b.y - a.y) ** 2) / (2 * run * empty)
        needed = line.needed_height
        found = []
        for part, level, is_checked in self.site.between(a.x, b.x, most):
            lever = run * part * (1.0 - part)
            if is_checked:
                u = part - 0.5
                inverse = mid + u * (c1 + u * (c2 + u * (c3 + u * c4)))
                depth = lever / sqrt(inverse if inverse > least else least)
                found.append((part, level + needed, depth))
            else:
                found.append((part, level, lever * own_kink))
        spend(8 + 0.7 * len(found))
        return found

    def clearance(self, a: Tower, b: Tower, depths: Sequence[tuple[float, float, float]]) -> float:
        """The margin of the room under the chord over the depth that is needed there."""
        y, rise = a.y, b.y - a.y
        ratios = [(y + rise * part - level) / depth for part, level, depth in depths]
        least = min(ratios, default=inf)
        return max(min(log(least), -HOPELESS), HOPELESS) if least > 0 else HOPELESS

    def sag_angle(self, case: Case, a: Tower, b: Tower) -> float:
        """The angle between the empty rope and its chord at either end: w l / 2T."""
        return case.line.rope.weight * (b.x - a.x) / (2 * self.empty_tension(case, (a.y + b.y) / 2))

    def span(self, case: Case, a: Tower, b: Tower) -> Span:
        slope = (b.y - a.y) / (b.x - a.x)
        chord = atan(slope)
        if not self.is_taut(case, a, b):
            return Span(HOPELESS, -HOPELESS, chord, chord, chord, chord, 1.0, 0.0)
        kinks, greatest = self.kinks(case, a, b)
        clearance = self.clearance(a, b, self.depths(case, a, b, kinks, 100))
        sag = self.sag_angle(case, a, b)
        start, end = case.line.travel
        return Span(
            clearance,
            self.strength(case, a, b, greatest),
            chord - sag,
            chord + sag,
            atan(slope - kinks[3]) if start <= a.x < end else chord - sag,
            atan(slope + kinks[4]) if start < b.x <= end else chord + sag,
            greatest / self.empty_tension(case, (a.y + b.y) / 2),
            sag,
        )

    def saddle(self, before: Span, after: Span, tower: Tower) -> tuple[float, float]:
        """The margins, in radians, against too sharp a bend and against lifting off when empty."""
        sharpest = max(before.arrives_loaded - after.leaves, before.arrives - after.leaves_loaded)
        seating = before.arrives - after.leaves - self.least_break
        return self.most_break - sharpest, 1.0 if tower.hold_down else seating

    def least_leaving(self, case: Case, tower: Tower, arrives: float) -> float:
        """The steepest way down that the empty rope may leave a saddle, given how it arrives.

        Beside a saddle the load Q turns the rope by κ, with sin κ = (Q/T) cos(the steeper side).
        """
        start, end = case.line.travel
        turn = 0.0
        if start < tower.x < end:
            share = self.load / max(self.empty_tension(case, tower.y), self.load)
            turn = max(
                min(asin(share * cos(way)), atan(share * cos(way) / (1 + 1e-9 + share * sin(way))))
                for way in (arrives, arrives - self.most_break)
            )
        return arrives - self.most_break + turn

"""An arc whose load has a side part, so that it swings out of the plane z = 0.

Weight and side load add up to one load of one direction. In axes that are turned about x until that
load points down, the arc is an ordinary catenary in the upright plane that holds its tension.
"""

from math import hypot
from typing import NamedTuple

from sagline.engine.catenary import (
    between,
    elastic_stretch,
    length_for_run,
    reach,
    reach_and_flexibility,
)
from sagline.engine.pieces import Arc, Piece, Point, new_point
from sagline.engine.section import Section

Triple = tuple[float, float, float]


class Tilt(NamedTuple):
    """The turn about x after which a load of the size `load` points straight down."""

    load: float
    cos: float
    sin: float

    @classmethod
    def of(cls, weight: float, side: float) -> "Tilt":
        load = hypot(weight, side)
        return cls(load, weight / load, side / load) if load else cls(0.0, 1.0, 0.0)

    def into(self, y: float, z: float) -> tuple[float, float]:
        return self.cos * y - self.sin * z, self.sin * y + self.cos * z

    def back(self, y: float, z: float) -> tuple[float, float]:
        return self.cos * y + self.sin * z, self.cos * z - self.sin * y

    def in_plane(self, arc: Arc) -> tuple[float, float, float, float]:
        """An arc's h and v at its start, and its run and rise, in the plane of its load."""
        start, end = arc.start, arc.end
        up, aside = self.into(start.v, start.across)
        rise, beside = self.into(end.y - start.y, end.z - start.z)
        return hypot(start.h, aside), up, hypot(end.x - start.x, beside), rise


class SwungArc(Arc):
    """`level` and `up` are the tension at its start, square to its load and against it."""

    shortfall = Piece.shortfall

    def __init__(self, start: Point, section: Section, kind: str = "") -> None:
        length, weight, compliance, self.side, _ = section
        self.tilt = tilt = Tilt.of(weight, self.side)
        self.up, self.aside = tilt.into(start.v, start.across)
        self.level = hypot(start.h, self.aside)
        kind = kind or ("catenary" if tilt.load else "straight")
        Arc.__init__(self, start, start, length, weight, compliance, kind)
        self.end = self.at(length)

    def at(self, t: float) -> Point:
        x, y, s, h, v, z, across = self.start
        run, climb = reach(self.level, self.up, t, self.tilt.load, self.compliance)
        share = run / self.level if self.level else 0.0
        dy, dz = self.tilt.back(climb, share * self.aside)
        v, across = v + self.weight * t, across - self.side * t
        return Point(x + share * h, y + dy, s + t, h, v, z + dz, across)

    def stretch(self) -> float:
        return elastic_stretch(self.level, self.up, self.extent, self.tilt.load, self.compliance)

    def least_tension(self) -> float:
        turns = self.up < 0 < self.up + self.tilt.load * self.extent
        return self.level if turns else min(self.start.tension, self.end.tension)

    def where_x(self, x: float) -> float:
        return min(self.length_to(x), self.extent) if self.start.h else 0.0

    def length_to(self, x: float) -> float:
        """The unstretched length at which it would reach x, also past its end."""
        run = abs((x - self.start.x) / self.start.h) * self.level
        return length_for_run(self.level, self.up, run, self.tilt.load, self.compliance)

    def where_across(self, across: float) -> float:
        return (self.start.across - across) / self.side

    def flexibility(self) -> list[list[float]]:
        """How its reach along x, y and z changes with its tension vector: a symmetric matrix.

        In its own plane that is the catenary's. Square to the plane it is run / level.
        """
        tilt = self.tilt
        cos, sin = (self.start.h / self.level, self.aside / self.level) if self.level else (1, 0)
        # A loop that hangs along its load is infinitely flexible sideways: keep that finite.
        level = max(self.level, 1e-30 * (abs(self.up) + tilt.load * self.extent))
        run, _, run_by_level, run_by_up, climb_by_up = reach_and_flexibility(
            level, self.up, self.extent, tilt.load, self.compliance
        )
        ahead, up = (cos, *tilt.back(0.0, sin)), (0.0, *tilt.back(1.0, 0.0))
        square = (-sin, *tilt.back(0.0, cos))
        return [
            [
                run_by_level * ahead[i] * ahead[j]
                + run_by_up * (ahead[i] * up[j] + up[i] * ahead[j])
                + climb_by_up * up[i] * up[j]
                + run / level * square[i] * square[j]
                for j in range(3)
            ]
            for i in range(3)
        ]


def arc_from(start: Point, section: Section) -> Arc:
    """The arc that a relaxed section makes from a point at which its tension is known."""
    length, weight, compliance, side, _ = section
    if side or start.across or start.z:
        return SwungArc(start, section)
    arc = Arc(start, start, length, weight, compliance, "catenary" if weight else "straight")
    arc.end = arc.at(length)
    return arc


def swung_between(h: float, chord: Triple, weight: float, compliance: float, side: float) -> Triple:
    """(v, across, length) of the arc over a chord, whose tension has the part h > 0 along x."""
    tilt, (run, rise, aside) = Tilt.of(weight, side), chord
    climb, aside = tilt.into(rise, aside)
    lean = aside / run if run else 0.0
    up, length = between(h * hypot(1.0, lean), hypot(run, aside), climb, tilt.load, compliance)
    return *tilt.back(up, h * lean), length


def arc_through(a: Triple, b: Triple, h: float, section: Section, s: float = 0.0) -> Arc:
    """The arc from a to b whose tension has the part h > 0 along x. It starts at the distance s.

    The section is relaxed, and its length is what is found.
    """
    run, rise, aside = b[0] - a[0], b[1] - a[1], b[2] - a[2]
    if section.weight > 0 and not (section.side or a[2] or b[2]):
        # Nothing to turn: a skyline in still air hangs thousands of these.
        _, weight, compliance, _, _ = section
        v, length = between(h, run, rise, weight, compliance)
        start = new_point(Point, (a[0], a[1], s, h, v, 0.0, 0.0))
        end = new_point(Point, (b[0], b[1], s + length, h, v + weight * length, 0.0, 0.0))
        return Arc(start, end, length, weight, compliance, "catenary")
    chord = run, rise, aside
    v, across, length = swung_between(h, chord, section.weight, section.compliance, section.side)
    arc = arc_from(Point(a[0], a[1], s, h, v, a[2], across), section._replace(length=length))
    arc.end = arc.end._replace(x=b[0], y=b[1], z=b[2])
    return arc

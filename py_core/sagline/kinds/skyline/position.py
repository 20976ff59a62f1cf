"""The rope in equilibrium with the carriage at one place."""

from math import hypot
from typing import NamedTuple

from sagline.engine.catenary import between
from sagline.engine.pieces import Arc, Point
from sagline.engine.swung import arc_from, swung_between
from sagline.kinds.skyline.log import hang
from sagline.kinds.skyline.model import Skyline

# The w x / 2H of the level arc with the least end tension, the root of u tanh u = 1. A haul line
# that hung any deeper would run off its drum, so a haulback has to keep it at least this taut.
_SLACKEST_HAUL_LINE = 1.1996786402577337
#: A weightless rope with less tension than this part of the line's typical force is slack.
SLACK = 1e-15


class Position(NamedTuple):
    """`h_left`, `v_left` and `side_left` are the rope's pull on the carriage toward A, up and +z.

    `kink` is the sum of the slopes of the chords from the carriage up to its two supports, and
    `swing` the same seen from above. They fix y and z, and stay meaningful in the limit where the
    carriage reaches a support.
    """

    span: int
    x: float
    y: float
    load: float
    kink: float
    h_left: float
    v_left: float
    s_left: float
    head_left: float
    h_right: float
    v_right: float
    s_right: float
    head_right: float
    z: float = 0.0
    swing: float = 0.0
    side_left: float = 0.0
    side_right: float = 0.0

    @property
    def tension_left(self) -> float:
        return hypot(self.h_left, self.v_left, self.side_left)

    @property
    def tension_right(self) -> float:
        return hypot(self.h_right, self.v_right, self.side_right)


class Pulls(NamedTuple):
    """The pulls of the haul line and of the haulback on the carriage: along, upward and +z."""

    h: float
    v: float
    h_back: float
    v_back: float
    side: float = 0.0
    side_back: float = 0.0

    @property
    def haul(self) -> float:
        return hypot(self.h, self.v, self.side)

    @property
    def haulback(self) -> float:
        return hypot(self.h_back, self.v_back, self.side_back)


def chord_slopes(line: Skyline, index: int, x: float, kink: float) -> tuple[float, float]:
    """The slopes of the chords from the carriage out to the left and the right support."""
    span = line.spans[index]
    return (
        kink * (span.x_end - x) / span.run - span.slope,
        kink * (x - span.x) / span.run + span.slope,
    )


def _chord_leans(line: Skyline, index: int, x: float, swing: float) -> tuple[float, float]:
    """The same chords' slopes toward +z."""
    span = line.spans[index]
    return swing * (x - span.x_end) / span.run, swing * (span.x - x) / span.run


def position_with(
    line: Skyline,
    load: float,
    index: int,
    x: float,
    forces: tuple[float, float],
    kink: float,
    swing: float = 0.0,
) -> Position:
    """The carriage where its kink and swing put it, with any two horizontal forces.

    Each side is an arc of unit run, whose load is multiplied by the real run.
    """
    rope, span = line.rope, line.spans[index]
    runs = x - span.x, span.x_end - x
    lever = runs[0] * runs[1] / span.run
    y, z = span.chord_at(x) - kink * lever, swing * lever
    slopes, leans = chord_slopes(line, index, x, kink), _chord_leans(line, index, x, swing)
    figures, sides = [], []
    for h, slope, lean, run in zip(forces, slopes, leans, runs, strict=True):
        if rope.side or lean:
            scaled = rope.weight * run, rope.compliance, rope.side * run
            v, side, length = swung_between(h, (1.0, slope, lean), *scaled)
        else:
            (v, length), side = between(h, 1.0, slope, rope.weight * run, rope.compliance), 0.0
        figures.append((h, v, length * run, rope.head(hypot(h, v, side), y, z)))
        sides.append(side)
    return Position(index, x, y, load, kink, *figures[0], *figures[1], z, swing, sides[0], sides[1])


def unit_pull(line: Skyline, x: float, y: float) -> tuple[float, float]:
    """The payload's pull on the carriage per unit of its weight: against the haul, and down."""
    if line.log is None or line.ground is None:
        return 0.0, 1.0
    return hang(line.log, line.ground, line.carriage.toward, x, y)[:2]


def least_haul_force(line: Skyline, index: int, x: float) -> float:
    """The horizontal force of the haul line when it hangs at its slackest."""
    span = line.spans[index]
    run = span.x_end - x if line.carriage.toward > 0 else x - span.x
    return line.carriage.haul_weight * run / (2 * _SLACKEST_HAUL_LINE)


def spare_haul_force(line: Skyline, position: Position) -> float:
    """How hard gravity pulls on the haul line, horizontally; negative where a haulback must."""
    needed = line.carriage.toward * (position.h_left - position.h_right)
    if line.log:
        needed += unit_pull(line, position.x, position.y)[0] * (
            position.load - line.carriage.weight
        )
    return needed - least_haul_force(line, position.span, position.x)


def pulls(line: Skyline, position: Position) -> Pulls:
    toward, index, x = line.carriage.toward, position.span, position.x
    if not toward:
        return Pulls(0.0, 0.0, 0.0, 0.0)
    back_slope, slope = chord_slopes(line, index, x, position.kink)[::toward]
    back_lean = lean = 0.0
    if position.swing:
        back_lean, lean = _chord_leans(line, index, x, position.swing)[::toward]
    least, spare = least_haul_force(line, index, x), spare_haul_force(line, position)
    h, h_back = least + max(spare, 0.0), max(-spare, 0.0)
    v = h * slope
    if least:
        # It hangs in the upright plane through its chord.
        level = hypot(1.0, lean)
        v, _ = between(h * level, level, slope, least * 2 * _SLACKEST_HAUL_LINE, 0.0)
    return Pulls(h, v, h_back, h_back * back_slope, h * lean, h_back * back_lean)


def haul_tension(line: Skyline, position: Position) -> float:
    """The haul line's tension is greatest at its upper end."""
    span = line.spans[position.span]
    rise = (span.y_end if line.carriage.toward > 0 else span.y) - position.y
    return pulls(line, position).haul + line.carriage.haul_weight * max(rise, 0.0)


def imbalance(line: Skyline, position: Position) -> tuple[float, float, float]:
    """The forces left over on the carriage: along the rope or along x, upward, and along +z."""
    pull = pulls(line, position)
    along, load = position.h_left - position.h_right, position.load
    if line.log:
        load -= (1 - unit_pull(line, position.x, position.y)[1]) * (load - line.carriage.weight)
    if line.carriage.toward:
        along = position.tension_left - position.tension_right
    return (
        along,
        position.v_left + position.v_right + pull.v + pull.v_back - load,
        position.side_left + position.side_right + pull.side + pull.side_back + line.side_force,
    )


def rope_length(line: Skyline, position: Position) -> float:
    left, right = line.sides[position.span]
    unloaded = left.length(position.head_left)[0] + right.length(position.head_right)[0]
    return unloaded + position.s_left + position.s_right


def end_tensions(line: Skyline, position: Position) -> tuple[float, float]:
    tension, a, b = line.rope.tension, line.towers[0], line.towers[-1]
    return tension(position.head_left, a.y), tension(position.head_right, b.y)


def max_tension(line: Skyline, position: Position) -> float:
    """On each side, the tension is greatest at the highest tower, or in wind at the carriage."""
    top_left, top_right = line.tops[position.span]
    weight = line.rope.weight
    level = max(position.head_left + weight * top_left, position.head_right + weight * top_right)
    tension = line.rope.tension(level, 0.0)
    return max(tension, position.tension_left, position.tension_right) if position.z else tension


def is_slack(line: Skyline, position: Position) -> bool:
    return line.weightless and position.tension_left < SLACK * line.force


def loaded_arcs(line: Skyline, position: Position) -> tuple[Arc, Arc]:
    """The rope before and after the carriage, in the carriage's own span."""
    rope, span, p = line.rope, line.spans[position.span], position
    v, across = -p.v_left - rope.weight * p.s_left, rope.side * p.s_left - p.side_left
    first = Point(span.x, span.y, 0.0, p.h_left, v, 0.0, across)
    second = Point(p.x, p.y, 0.0, p.h_right, p.v_right, p.z, p.side_right)
    before = arc_from(first, rope._replace(length=p.s_left))
    after = arc_from(second, rope._replace(length=p.s_right))
    before.end = before.end._replace(x=p.x, y=p.y, z=p.z)
    after.end = after.end._replace(x=span.x_end, y=span.y_end, z=0.0)
    return before, after


def all_arcs(line: Skyline, position: Position) -> list[Arc]:
    left, right = line.sides[position.span]
    return [
        *(span.with_head(position.head_left) for span in left.spans),
        *loaded_arcs(line, position),
        *(span.with_head(position.head_right) for span in right.spans),
    ]


def residual(line: Skyline, length: float, position: Position) -> float:
    """How nearly a position closes, balances and uses up the rope, worked out afresh."""
    if is_slack(line, position):
        pull = pulls(line, position)
        return abs(pull.v + pull.v_back - position.load) / pull.haul
    arcs = all_arcs(line, position)
    misses = [abs(sum(arc.extent for arc in arcs) - length) / length]
    for arc in arcs:
        reached, end = arc.at(arc.extent), arc.end
        misses.append(hypot(reached.x - end.x, reached.y - end.y, reached.z - end.z) / length)
    tension = max(position.tension_left, position.tension_right)
    return max(*misses, hypot(*imbalance(line, position)) / tension)


def deflections(line: Skyline, index: int, x: float, y: float) -> dict[str, float]:
    """How far a point lies below the chord of its span, and below that span's lower support."""
    span = line.spans[index]
    return {
        "deflection": span.chord_at(x) - y,
        "deflection_below_support": min(span.y, span.y_end) - y,
    }

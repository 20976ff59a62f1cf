"""What a live or a running skyline lifts at one place, where its ropes are paid out to suit it.

In a running skyline the haulback passes under the carriage's block, round the tail block and back:
one part toward the yarder at A and two toward B, all with one tension at the carriage. The mainline
makes up the balance along x. Every part is an exact catenary.
"""

from collections.abc import Callable, Iterator
from functools import cache, partial
from itertools import chain
from math import inf
from typing import NamedTuple

from sagline.engine.pieces import Arc, Point
from sagline.engine.swung import Triple, arc_through
from sagline.kinds.skyline.load_for_deflection import (
    dragged_payload,
    load_for_deflection,
    swung_out,
    taut_forces,
)
from sagline.kinds.skyline.model import Skyline
from sagline.kinds.skyline.position import (
    Position,
    all_arcs,
    haul_tension,
    least_haul_force,
    max_tension,
    pulls,
    unit_pull,
)
from sagline.numerics.roots import MOST_STRIDES, geometric, least_between, root_along, root_between
from sagline.numerics.work import spend

#: A tension within this share of the least that holds the rope up lifts nothing worth seeking.
_EDGE = 0.03
#: Nor does a carriage that can hang only within this share of the depth that it has room for.
_SHALLOWEST = 0.004
#: Each depth that is tried is this share of the one before.
_SHALLOWER = 0.7


class Lift(NamedTuple):
    """A payload in balance at (x, y, z). The tensions are each rope's greatest.

    `mainline` is the pull of the mainline on the carriage, toward its drum, upward and along +z.
    """

    x: float
    y: float
    z: float
    payload: float
    limit: str
    tension: float
    mainline_tension: float
    haulback_tension: float
    mainline: Triple
    arcs: Callable[[], list[Arc]]
    position: Position | None = None
    mainline_at_a: Point | None = None


def greatest_lift(line: Skyline, x: float) -> Lift | str:
    """With the carriage as low as helps. If it lifts nothing there, the limit that prevents it."""
    ground, checked = line.require_ground("This system")
    deepest = depth = line.spans[line.span_at(x)].chord_at(x) - ground.level(x) - line.needed_height
    if depth <= 0:
        return "clearance"
    if line.system == "running" and not _mainline_reaches(line, x):
        return "mainline"

    at = cache(partial(lift_at, line, x))

    def payload(depth: float) -> float:
        lift = at(depth)
        return -inf if isinstance(lift, str) else lift.payload

    def gap(depth: float, enough: float = inf) -> float:
        if isinstance(lift := at(depth), str):
            return -inf
        spend(35 * len(line.spans))
        return ground.clearance(lift.arcs(), *checked, enough)[0] + 1e-9 * line.size

    # Over a deep valley the rope's own weight comes to cost more than the sag gains.
    shallowest = _SHALLOWEST * min(depth, line.spans[line.span_at(x)].run)
    for depth in geometric(deepest, _SHALLOWER, MOST_STRIDES):
        if not isinstance(weak := at(depth), str) or _SHALLOWER * depth < shallowest:
            break
        deepest = depth
    if isinstance(weak, str):
        return weak
    is_lowest = depth == deepest and payload(depth * (1 - 1e-6)) <= payload(depth)
    if not is_lowest:
        # The peak is mostly a corner, which a root finds in a tenth of the work.
        found = _corner(line, x, depth) if _used(line, weak) > 1 - 1e-5 else None
        if not found or any(payload(found * by) > payload(found) for by in (0.9999, 1.0001)):
            found, _ = least_between(lambda d: -payload(d), 0.0, deepest, 1e-6 * deepest)
        depth = max(found, depth, key=payload)
    limit = "clearance" if is_lowest else None
    if (buried := gap(depth, 0.0)) < 0:
        highest, limit = 1e-9 * depth, "rope_on_ground"
        if (free := gap(highest)) <= 0:
            return limit
        depth = root_between(gap, highest, depth, free, buried, 1e-9 * depth)
    if isinstance(lift := at(depth), str):
        return lift
    if lift.payload <= 0:
        # Where the main rope is at its limit, the lack of sag is the cause.
        is_main_rope = lift.tension > (1 - 1e-6) * line.require_allowed_tension("This system")
        return limit if limit and is_main_rope else lift.limit
    is_named = lift.limit != "safety_factor" and limit != "rope_on_ground"
    return lift if is_named or not limit else lift._replace(limit=limit)


def _used(line: Skyline, lift: Lift | None) -> float:
    """The greatest share of its allowed tension that a hauling line takes."""
    main, back = line.allowed_haul_tensions
    return max(lift.mainline_tension / main, lift.haulback_tension / back) if lift else 0.0


def _corner(line: Skyline, x: float, deepest: float) -> float | None:
    """The depth at which the main rope and a hauling line reach their limits together."""
    solve = _running if line.system == "running" else _live
    most, depths = line.require_allowed_tension("This system"), geometric(deepest, 0.5, 4)
    return root_along(lambda d: _used(line, solve(line, x, d, most)) - 1, depths, 1e-9 * deepest)


def _mainline_reaches(line: Skyline, x: float) -> bool:
    """Over a run a, a catenary's greatest tension is at least H cosh(w a / 2H) > 0.75 w a."""
    most, main = line.allowed_haul_tensions[0], line.mainline
    stretched = most * (1 + most * main.compliance) if most < inf else inf
    return 0.75 * main.load * (x - line.spans[0].x) < stretched


def planned_lift(line: Skyline, most: Lift) -> Lift:
    """The planned payload, held as high as the allowed tensions hold it."""
    deepest = line.spans[line.span_at(most.x)].chord_at(most.x) - most.y
    at = cache(partial(lift_at, line, most.x))

    def excess(depth: float) -> float:
        lift = at(depth)
        return -inf if isinstance(lift, str) else lift.payload - line.carriage.payload

    depths = geometric(deepest, 0.25, 16)
    is_within = most.payload > line.carriage.payload
    depth = root_along(excess, depths, 1e-9 * deepest) if is_within else None
    lift = at(depth) if depth else most
    return most if isinstance(lift, str) else lift


def lift_at(line: Skyline, x: float, depth: float) -> Lift | str:
    """At a depth below the chord, with the first rope to reach its limit at that limit.

    If no tension keeps them all, the rope that is too weak to hang there.
    """
    is_running = line.system == "running"
    solve = cache(partial(_running if is_running else _live, line, x, depth))
    used = partial(_used, line)

    def weakest(lift: Lift) -> str:
        if lift.mainline_tension / line.allowed_haul_tensions[0] < used(lift):
            return "haulback"
        return "mainline" if is_running else "haul_line"

    def excess(tension: float) -> float:
        return round(used(solve(tension)) - 1, 10)

    most = line.require_allowed_tension("This system")
    if (at_most := solve(most)) is None:
        return "haulback" if is_running else "safety_factor"
    if used(at_most) <= 1:
        return at_most
    overloaded = [at_most]

    def lower(high: float) -> Iterator[float]:
        """The hauling lines' tensions fall nearly in step with the rope's, while it hangs."""
        shapeless, margin = 0.0, 0.97
        while shapeless < (1 - _EDGE) * high and margin > 1e-9:
            low = (shapeless + high) / 2 if shapeless else margin * high / used(overloaded[-1])
            if (lift := solve(low)) is None:
                shapeless = low
            else:
                yield low
                overloaded.append(lift)
                high, margin = low, margin**3

    tension = root_along(excess, chain([most], lower(most)), 1e-12 * most)
    if tension and (found := solve(tension)) and abs(used(found) - 1) <= 1e-6:
        return found._replace(limit=weakest(found))
    return weakest(overloaded[-1])


def _live(line: Skyline, x: float, depth: float, tension: float) -> Lift | None:
    spend(220 if line.log else 135)
    position = load_for_deflection(line, line.span_at(x), x, depth, tension)
    if position is None:
        return None
    pull, payload = pulls(line, position), position.load - line.carriage.weight
    tensions = max_tension(line, position), haul_tension(line, position), pull.haulback
    arcs, haul = partial(all_arcs, line, position), (pull.h, pull.v, pull.side)
    return Lift(
        x, position.y, position.z, payload, "safety_factor", *tensions, haul, arcs, position
    )


def _running(line: Skyline, x: float, depth: float, tension: float) -> Lift | None:
    span, own = line.spans[0], line.carriage.weight
    (a, b), y = span.ends, span.chord_at(x) - depth
    back, down = unit_pull(line, x, y)

    def with_swing(swing: float) -> Lift | None:
        spend(120)
        here = x, y, swing * (x - span.x) * (span.x_end - x) / span.run
        if (forces := taut_forces(line, 0, here, tension)) is None:
            return None
        spend(30 if line.is_calm else 130)
        h_a, h_b = forces
        arcs = [arc_through(a, here, h_a, line.rope), arc_through(here, b, h_b, line.rope)]
        slackest = least_haul_force(line, 0, x) or 1e-12 * h_b

        @cache
        def mainline(drag: float) -> Arc:
            spend(10)
            h = max(2 * h_b - h_a + drag, slackest)
            return arc_through(a, here, h, line.mainline)

        def spare(payload: float) -> float:
            lifted = 2 * arcs[1].start.v - arcs[0].end.v - mainline(back * payload).end.v
            return lifted - own - down * payload

        free = spare(0.0) / down if down > 0 else 0.0
        payload = dragged_payload(spare, free) if back else free
        # A mainline cannot push, nor hang slacker than its shape of least tension.
        if payload is None or (main := mainline(back * payload)).start.h <= slackest:
            return None
        tensions = tension, max(main.start.tension, main.end.tension), 0.0
        pull = main.end.h, -main.end.v, -main.end.across
        return Lift(*here, payload, "haulback", *tensions, pull, arcs.copy, None, main.start)

    def side_force(lift: Lift) -> float:
        before, after = lift.arcs()
        return 2 * after.start.across - before.end.across + lift.mainline[2] + line.side_force

    return swung_out(line, 0, tension, with_swing, side_force)

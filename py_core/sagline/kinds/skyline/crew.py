"""What a crew needs to build the line: where to stake, how much rope to bring, and which trees.

The tree sizes are guides, from the tables of Seilaplan 3.8 (tools/poles.py), always rounded up.
"""

from bisect import bisect_left
from collections.abc import Iterable, Mapping
from itertools import pairwise
from math import ceil, hypot, sqrt

from sagline.document import Values
from sagline.document.units import FORCE, LENGTH, to_digits
from sagline.engine.ground import Ground
from sagline.kinds.skyline.model import Skyline

#: Estimates in metres: the rope that fastens one end, and the step in which rope is counted.
FASTENING, _ROPE_STEP = 15.0, 5.0
#: A support's saddle hangs this many metres below its tie.
TIE_ABOVE_SADDLE = 3.0

#: An anchor tree D cm thick holds D²/k kN. This is k by the rope's greatest angle to the ground.
ANCHOR_FACTORS = {10: 20.0, 25: 30.0, 45: 40.0}
_THINNEST_ANCHOR, _THICKEST_ANCHOR = 24, 65
# A support tree's diameter at the tie in cm, by the saddle's force in kN and the tie's height in m.
_SADDLE_FORCES, _TIE_HEIGHTS = (20, 50, 100, 150), (10, 15, 20, 30)
_TIE_DIAMETERS = ((18, 21, 22, 24), (24, 28, 30, 34), (29, 34, 38, 43), (33, 39, 43, 49))
# A tape bridges the roughness of a dense survey, so no more of its points than this count in a leg.
_MOST_TAPE_POINTS = 100


def crew_lists(line: Skyline, solution: Values) -> Values:
    """Those of a standing skyline. The forces are the greatest of any weather."""
    weathers, haul = [solution, *solution.get("states", ())], solution["haul"]

    def heaviest(towers: Iterable[Values]) -> Values:
        return max(towers, key=lambda tower: tower["max_force"])

    # The haul line follows the loaded rope. A haulback runs out to a block at the far end and back.
    followed = max(solution["empty"]["length"], line.chords) + solution["worst"]["deflection"]
    lengths = {"skyline": solution["unstretched_length"]}
    if haul:
        lengths["haul_line"] = followed
    if haul and (haul["haulback"] or haul["haulback_empty"]):
        lengths["haulback"] = 2 * followed
    anchors = {end: heaviest(each["anchors"][end] for each in weathers) for end in "ab"}
    supports = map(heaviest, zip(*(each["supports"] for each in weathers), strict=True))
    return crew_of(line, lengths, anchors, sorted(supports, key=lambda support: support["x"]))


def crew_of(
    line: Skyline, lengths: Mapping[str, float], anchors: Values, supports: list[Values]
) -> Values:
    """`lengths` are those of the ropes along the line, and `supports` are in order from A."""
    heights = sum(max(anchors[end]["height"] or 0.0, 0.0) for end in "ab")
    return {
        "stake_out": _stake_out(line, line.ground) if line.ground else [],
        # From a raised end the skyline runs on down to the ground at 45°, and the others straight.
        "rope": {
            name: _rope(line, length, heights * (sqrt(2) if name == "skyline" else 1.0))
            for name, length in lengths.items()
        },
        "anchor_trees": {end: _anchor_tree(line, anchors[end]["max_force"]) for end in "ab"},
        "support_trees": [
            _support_tree(line, each, max(each["max_force"], each.get("empty_force", 0.0)))
            for each in supports
        ],
    }


def _stake_out(line: Skyline, ground: Ground) -> list[Values]:
    """Each tower's foot, from A. Empty unless the terrain runs under all of them."""
    if ground.start > line.towers[0].x or ground.end < line.towers[-1].x:
        return []
    rows: list[Values] = []
    total = 0.0
    for before, tower in zip((None, *line.towers), line.towers, strict=False):
        level, leg = ground.level(tower.x), dict.fromkeys(("leg", "sight", "slope"), None)
        row: Values = {"x": tower.x, "ground": level, "height": tower.y - level, **leg}
        if before:
            run, rise = tower.x - before.x, level - ground.level(before.x)
            taped = _along_ground(ground, before.x, tower.x)
            row.update(leg=taped, sight=hypot(run, rise), slope=100 * rise / run)
            total += taped
        rows.append({**row, "slope_distance": total})
    return rows


def _along_ground(ground: Ground, start: float, end: float) -> float:
    inside = ground.inside(start, end)
    corners = [
        (ground.xs[n], ground.ys[n]) for n in inside[:: len(inside) // _MOST_TAPE_POINTS + 1]
    ]
    points = [(start, ground.level(start)), *corners, (end, ground.level(end))]
    return sum(hypot(b[0] - a[0], b[1] - a[1]) for a, b in pairwise(points))


def _rope(line: Skyline, between: float, down: float) -> Values:
    fastening = 2 * line.units.from_si(FASTENING, LENGTH)
    step = to_digits(line.units.from_si(_ROPE_STEP, LENGTH), 1)
    total = step * ceil((between + down + fastening) / step)
    return {"between": between, "to_ground": down, "fastening": fastening, "total": total}


def _anchor_tree(line: Skyline, force: float) -> Values:
    """The diameter at breast height for each angle; None beyond the table."""
    kilonewtons = line.units.to_si(force, FORCE) / 1e3
    sizes = {
        angle: max(ceil(sqrt(k * kilonewtons)), _THINNEST_ANCHOR)
        for angle, k in ANCHOR_FACTORS.items()
    }
    return {
        "force": force,
        **{
            f"under_{angle}": line.units.from_si(size / 100, LENGTH)
            if size <= _THICKEST_ANCHOR
            else None
            for angle, size in sizes.items()
        },
    }


def _support_tree(line: Skyline, support: Values, force: float) -> Values:
    units, tie, size = line.units, None, None
    if support["height"] is not None:
        tie = support["height"] + units.from_si(TIE_ABOVE_SADDLE, LENGTH)
        row = bisect_left(_SADDLE_FORCES, units.to_si(force, FORCE) / 1e3)
        column = bisect_left(_TIE_HEIGHTS, units.to_si(tie, LENGTH) - 1e-9)
        if row < len(_SADDLE_FORCES) and column < len(_TIE_HEIGHTS):
            size = units.from_si(_TIE_DIAMETERS[row][column] / 100, LENGTH)
    return {"number": support["number"], "force": force, "tie_height": tie, "diameter": size}

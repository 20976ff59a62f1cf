"""What a search for supports found, as the figures and the words of a result."""

from collections.abc import Callable, Sequence

from sagline.document import Values
from sagline.document.units import FORCE, LENGTH
from sagline.errors import SaglineError
from sagline.kinds.skyline.layout.search import find_layouts
from sagline.kinds.skyline.layout.site import SupportSearch
from sagline.kinds.skyline.layout.trials import Layout
from sagline.kinds.skyline.model import Skyline, Tower
from sagline.kinds.skyline.rigged import Rigged
from sagline.kinds.skyline.towers import tower_height
from sagline.report.checks import Check, holds, judged
from sagline.weather.states import State

_CUT_SHORT = {
    True: "No layout has fewer supports, but not every lower one could be tried.",
    False: "Not every layout could be tried. With a wider spacing the search may finish.",
}


def propose(
    line: Skyline,
    states: Sequence[State],
    wanted: SupportSearch,
    progress: Callable[[float], None],
    work: float,
) -> tuple[Rigged, Values, list[Check]]:
    """The best layout's line, the key `find_supports` of its solution, and a check if it fails."""
    line.require_ground("Finding supports")
    line.require_allowed_tension("Finding supports")
    if line.weightless and not line.rope.compliance:
        message = "A rope with no weight and no stretch cannot be pretensioned. Enter its EA."
        raise SaglineError("invalid_input", "cable.ea", message)
    found = find_layouts(line, states, wanted, progress, work)
    if found is None:
        raise SaglineError(
            "impossible",
            "find_supports",
            "No layout comes near the limits: the rope cannot be kept off the ground within its "
            "allowed tension. Allow higher supports or more places, or use a stronger rope.",
        )
    described: Values = {
        "best": _describe(found.best),
        "one_more": found.one_more and _describe(found.one_more),
        "one_fewer": found.one_fewer and _describe(found.one_fewer),
        "why": _none_passes(found.best) if found.best.failed else None,
        "is_fewest": found.is_fewest,
        "is_lowest": found.is_lowest,
        "note": None if found.is_lowest and found.is_fewest else _CUT_SHORT[found.is_fewest],
    }
    checks = []
    if found.best.failed:
        check = holds("layout", "A layout that meets every check", False)
        checks.append(check.saying(described["why"], "no_layout"))
    return found.best.rigged, described, checks


def _describe(layout: Layout) -> Values:
    line = layout.rigged.line
    a, *saddles, b = line.towers
    verdict = judged(layout.rigged.checks(), line.units)
    return {
        "status": verdict["verdict"]["status"],
        "supports": [{**_tower(line, each), "is_kept": not each.is_found} for each in saddles],
        "ends": {"a": _tower(line, a), "b": _tower(line, b)},
        "pretension": layout.pretension,
        "stopped_by": [row for row in verdict["checks"] if row["status"] != "met"],
        "passing_load": layout.passing_load,
    }


def _tower(line: Skyline, tower: Tower) -> Values:
    height = tower_height(line, tower)
    return {"x": tower.x, "y": tower.y, "height": height and round(height, 9)}


def _none_passes(nearest: Layout) -> str:
    line = nearest.rigged.line
    start, end = line.checked or (0.0, 0.0)
    for tower in line.towers:
        height = tower_height(line, tower)
        if start <= tower.x <= end and height is not None and height < line.needed_height * 0.999:
            needed = line.units.show(line.needed_height, LENGTH)
            return (
                f"No layout can meet every check: the rope is held at {line.place(tower.x)} lower "
                f"than the {needed} that the load needs. Raise it there, or set an end zone."
            )
    if nearest.passing_load is None:
        return (
            "No layout was found that meets every check, even with a lighter load. This is the "
            "nearest. Allow higher supports or ends, or longer end zones."
        )
    load = nearest.rigged.line.units.show(nearest.passing_load, FORCE)
    return (
        "No layout was found that meets every check with the planned load. This is the nearest, "
        f"and it passes with {load}."
    )

"""The design table: safe load and end tensions against deflection and safety factor."""

from collections.abc import Sequence
from math import exp, inf, log

from sagline.document import Values
from sagline.engine.line import Line
from sagline.kinds.skyline.capacity import worst_tension
from sagline.kinds.skyline.clearance import clearance, least_clearance
from sagline.kinds.skyline.failures import LengthError, UnsteadyError
from sagline.kinds.skyline.load_for_deflection import load_for_deflection
from sagline.kinds.skyline.model import Skyline
from sagline.kinds.skyline.position import end_tensions, max_tension, rope_length
from sagline.kinds.skyline.safe_load import Progress
from sagline.kinds.skyline.travel import Travel
from sagline.kinds.skyline.unloaded_rope import UnloadedRope
from sagline.numerics.roots import bracket_along, geometric, root_between

DEFLECTIONS = (2.0, 4.0, 6.0, 8.0, 10.0, 12.0, 15.0)
SAFETY_FACTORS = (2.5, 3.0, 4.0)

_MOST_STRIDES = 40
_FIGURES = ("tension_a", "tension_b", "pretension", "unstretched_length", "clearance")


def design_table(
    line: Skyline,
    progress: Progress,
    deflections: Sequence[float] | None,
    safety_factors: Sequence[float] | None,
) -> Values:
    """Each row's rope has its deflection, in percent of the widest span, under its safe load."""
    strength = line.require_strength("The design table")
    deflections = deflections or DEFLECTIONS
    factors = safety_factors or sorted({*SAFETY_FACTORS, line.limits.safety_factor or 3.0})
    index, x = line.widest_middle()
    run, unloaded = line.spans[index].run, UnloadedRope(line)
    rows: list[Values] = []
    for percent in deflections:
        for factor in factors:
            progress(len(rows) / (len(deflections) * len(factors)))
            deflection = percent * run / 100
            row = {"deflection_percent": percent, "deflection": deflection, "safety_factor": factor}
            try:
                travel = _rigged_for(line, index, x, deflection, strength / factor)
                figures = travel and _describe(travel, unloaded, index, x)
            except LengthError:
                figures = None
            except UnsteadyError as failure:
                if failure.overrun is None:
                    raise
                figures = None
            nothing = {"safe_load": 0.0, **dict.fromkeys((*_FIGURES, "keeps_clearance"))}
            rows.append({**row, **(figures or nothing)})
    return {"x": x, "span": run, "rows": rows}


def _rigged_for(
    line: Skyline, index: int, x: float, deflection: float, allowed: float
) -> Travel | None:
    """The load and rope with a deflection at x that just reach the allowed tension at the worst.

    The tension at x is lowered until the worst place found so far keeps the limit.
    """
    travel = None

    def rigged(tension: float) -> Travel | None:
        nonlocal travel
        position = load_for_deflection(line, index, x, deflection, tension)
        if position is None or position.load <= line.carriage.weight:
            return None
        travel = Travel(line, rope_length(line, position), position.load, travel)
        return travel

    def excess(tension: float) -> float:
        trial = rigged(tension)
        return log(max_tension(line, trial.at(worst.span, worst.x)) / allowed) if trial else -inf

    tension = allowed
    for _ in range(30):
        found = rigged(tension)
        if found is None:
            return None
        worst = worst_tension(found)
        over = log(max_tension(line, worst) / allowed)
        if over < 1e-9:
            return found if over > -1e-6 else None
        # The first stride is twice the excess, and each one after it twice as long again.
        lower = [tension * exp(-u) for u in geometric(min(2 * over, log(2)), 2, _MOST_STRIDES)]
        bracket = bracket_along(excess, filter(None, lower), (tension, over))
        if bracket is None:
            return None
        tension = root_between(excess, *bracket, 1e-12 * tension)
    return None


def _describe(travel: Travel, unloaded: UnloadedRope, index: int, x: float) -> Values:
    line = travel.line
    tension_a, tension_b = end_tensions(line, travel.at(index, x))
    arcs = unloaded.with_length(travel.length)
    least = None
    if line.ground and line.checked:
        least = clearance(line, least_clearance(travel, line.ground, *line.checked))
    return {
        "safe_load": travel.load - line.carriage.weight,
        "tension_a": tension_a,
        "tension_b": tension_b,
        "pretension": Line(arcs).max_tension(),
        "unstretched_length": travel.length,
        "clearance": least,
        "keeps_clearance": None if least is None else least >= (line.limits.clearance or 0.0),
    }

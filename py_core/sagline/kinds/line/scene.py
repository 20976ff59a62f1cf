"""What the page draws of a line."""

from collections.abc import Iterator
from itertools import groupby

from sagline.document import Values
from sagline.engine.ground import Ground
from sagline.engine.pieces import Arc
from sagline.kinds.line.checks import cases_of, required_clearance
from sagline.kinds.line.model import Site
from sagline.kinds.line.names import case_title
from sagline.kinds.line.solution import Answer

Points = list[list[float]]


#: Points of a case's outline, and the bounds on those of one span.
_POINTS, _LEAST_STEPS, _MOST_STEPS = 200, 10, 32
_FAILING_STEPS = 60


def ground_outline(ground: Ground | None) -> Points:
    return ground.outline(ground.start, ground.end) if ground else []


def towers(site: Site) -> list[Values]:
    ground = site.ground
    return [
        {"x": tower.x, "y": tower.y, "ground": ground and ground.level(tower.x)}
        for tower in site.towers
    ]


def scene(found: Answer) -> Values:
    """`hot` and `cold` have the case in which each span hangs lowest, and highest in still air."""
    site, solution, hangings = found.site, found.solution, found.hangings()
    cases = cases_of(site, solution)
    steps = min(max(_POINTS // (len(site.towers) - 1), _LEAST_STEPS), _MOST_STEPS)
    heights = [
        [
            span["rise"] / 2 + hung.a[1] - span["sag"]
            for span, hung in zip(case.figures["spans"], hanging.spans, strict=True)
        ]
        for case, hanging in zip(cases, hangings, strict=True)
    ]
    by_span = list(zip(*heights, strict=True))
    numbers = range(len(cases))
    calm = [n for n in numbers if not cases[n].figures.get("side_load")]
    required = [required_clearance(site, case) for case in cases]
    failed = [placed for placed in found.checks if placed.check.fails]
    marks = []
    for check, span, tower in failed:
        mark: Values = {"check": check.code, "span": span, "tower": tower, "stretches": []}
        if check.code in ("clearance", "ground") and span is not None and site.ground:
            n = max(n for n in numbers if (check.result or "").startswith(cases[n].key))
            arc, x = hangings[n].spans[span].arc(), cases[n].figures["spans"][span]["clearance_x"]
            mark["stretches"] = list(_too_low(arc, site.ground, required[n], x))
        if span is not None or tower is not None:
            marks.append(mark)
    return {
        "ground": ground_outline(site.ground),
        "towers": towers(site),
        "cases": [
            {
                "title": case_title(solution, n),
                "spans": [_outline(span.arc(), steps) for span in hangings[n].spans],
                "required_clearance": required[n],
            }
            for n in numbers
        ],
        "hot": [min(numbers, key=span.__getitem__) for span in by_span],
        "cold": [max(calm, key=span.__getitem__) for span in by_span],
        "failing": marks,
    }


def _outline(arc: Arc, steps: int) -> Points:
    points = [arc.start, *(arc.at(arc.extent * n / steps) for n in range(1, steps)), arc.end]
    return [[point.x, point.y] for point in points]


def _too_low(arc: Arc, ground: Ground, least: float, worst: float) -> Iterator[Points]:
    """The stretches of conductor that are under the clearance line."""
    start, end = arc.start.x, arc.end.x
    even = (start + (end - start) * n / _FAILING_STEPS for n in range(_FAILING_STEPS + 1))
    places = sorted({*even, *ground.peaks(start, end, _FAILING_STEPS), worst})
    points = [[x, arc.y_at(x)] for x in places]
    for is_low, run in groupby(points, lambda point: point[1] - ground.level(point[0]) < least):
        if is_low:
            stretch = list(run)
            yield [*stretch, stretch[-1]]

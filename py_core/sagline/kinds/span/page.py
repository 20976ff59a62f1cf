"""A span for the page: its view, and the answers to the questions that its panels ask."""

from typing import TYPE_CHECKING, NamedTuple

from sagline.document import Document, Values
from sagline.document.units import LENGTH
from sagline.engine.ground import Ground
from sagline.engine.loaded_line import LoadedLine
from sagline.engine.pieces import Piece, Point
from sagline.errors import SaglineError
from sagline.kinds.memory import number_of, remembered
from sagline.kinds.span.equilibrium import Equilibrium
from sagline.kinds.span.lettering import letters_of
from sagline.kinds.span.problem import span_problem
from sagline.kinds.span.rig.schema import cables_of
from sagline.kinds.span.scalar_tables import scalar_tables
from sagline.kinds.span.schema import WEATHER_KEYS, read_span
from sagline.kinds.span.solutions import described, solve_span
from sagline.kinds.span.study.drag_handles import grips, new_load
from sagline.kinds.span.study.forces import force_polygon, free_body, off_platform
from sagline.kinds.span.study.outline import outline_rows, relief
from sagline.kinds.span.study.statement import statement
from sagline.numerics.work import uncounted
from sagline.progress import previewing
from sagline.report.spacing import read_quantity
from sagline.result import result_data

if TYPE_CHECKING:
    from sagline.report.working.worksheet import Worksheet


_OUTLINE_POINTS = 72


class Solved(NamedTuple):
    document: Document
    shapes: list[Equilibrium]
    result: Values


def _solved(data: object) -> Solved:
    document = read_span(data)
    answer, shapes = solve_span(document)
    return Solved(document, shapes, result_data(document, answer))


# During a drag, the panels ask about the documents before the last.
solved = remembered(_solved, most=4)


def chosen_solution(params: Values) -> tuple[Document, Equilibrium, Values]:
    """The document of a call, its equilibrium numbered `solution`, and the figures of that."""
    document, shapes, result = solved(params)
    index = number_of(params, "solution", shapes)
    return document, shapes[index], result["solutions"][index]


def chosen(params: Values) -> tuple[Document, Equilibrium]:
    return chosen_solution(params)[:2]


def _view(params: Values) -> Values:
    data = params.get("document")
    with previewing(lambda shape: uncounted(lambda: _first_view(read_span(data), shape))):
        return _drawn(*solved(params))


def _first_view(document: Document, shape: Equilibrium) -> Values | None:
    """The view of a shape that a search has found, unless it is not yet an answer.

    In weather it would lack the states and their checks. With a fact too many, it meets only some.
    """
    if not WEATHER_KEYS.isdisjoint(document.values):
        return None
    problem = span_problem(document)
    # A rig is solved in stages, whose shapes are not yet its own.
    is_stage = (shape.problem.facts, bool(shape.problem.ground)) != (
        problem.facts,
        bool(problem.ground),
    )
    if is_stage or problem.ends or any(fact.empty for fact in problem.facts):
        return None
    try:
        return _drawn(document, [shape], result_data(document, described(document, [shape])))
    except SaglineError:
        return None


def _drawn(document: Document, shapes: list[Equilibrium], result: Values) -> Values:
    ground = span_problem(document).ground
    return {
        "result": result,
        "shapes": [
            _shape(document, shape, solution)
            for shape, solution in zip(shapes, result["solutions"], strict=True)
        ],
        "ground": ground.y if ground else None,
        "ground_slope": ground.slope if ground else 0.0,
        "ends": document.values.get("ends", {}),
        "buoyancies": {
            path: {"value": cable["buoyancy"], "from": cable.get("buoyancy_from")}
            for path, cable in cables_of(document.values).items()
            if "buoyancy" in cable
        },
        "limits": document.values.get("limits", {}),
        **grips(document),
    }


def _shape(document: Document, shape: Equilibrium, solution: Values) -> Values:
    line, points = shape.line, shape.line.outline(_OUTLINE_POINTS)
    drawn = {
        "outline": outline_rows(points),
        "relief": relief(points),
        "new_load": new_load(shape.problem, solution),
        "statement": statement(document, solution),
        "tables": [table.to_json() for table in scalar_tables(document, solution)],
    }
    if shape.rigged and shape.problem.loads:
        drawn["empty"] = outline_rows(shape.rigged.line.outline(_OUTLINE_POINTS))
    if solution.get("arch"):
        drawn["arch_x"] = line.highest(line.chord_slope()).x
    if solution.get("clearance"):
        profile = document.values.get("ground_profile")
        if ground := Ground(profile) if profile else shape.problem.ground:
            drawn["ground_below"] = ground.level(solution["clearance_x"])
    return drawn


def _cut(params: Values) -> tuple[LoadedLine, Piece, Point]:
    """The place on the cable at `x`, or at `share` of its unstretched length."""
    document, shape = chosen(params)
    line, units = shape.line, document.units
    if "x" not in params:
        return line, *off_platform(*line.locate_s(params["share"] * line.end.s), line)
    x, (first, _, last, _) = read_quantity(params, "x", units), line.chord()
    if not first <= x <= last:
        low, high = units.show(first, LENGTH, 6) if first else "0", units.show(last, LENGTH, 6)
        message = f"That is outside the span. Enter an x from {low} to {high}."
        raise SaglineError("invalid_input", "x", message)
    return line, *off_platform(*line.locate_x(x), line)


def _reading(line: LoadedLine, piece: Piece, point: Point) -> dict[str, float]:
    place = {"x": point.x, "y": point.y, "s": point.s, "share": point.s / line.end.s}
    return {**place, "angle": piece.angle_at(point), "tension": point.tension}


def _point(params: Values) -> dict[str, float]:
    return _reading(*_cut(params))


def _free_body(params: Values) -> Values:
    cut = _cut(params)
    return {"point": _reading(*cut), **free_body(*cut)}


def _force_polygon(params: Values) -> Values:
    return force_polygon(chosen(params)[1].line)


def _sag_curve(params: Values) -> Values:
    from sagline.kinds.span.study.sag_curve import allowed_tension, sag_curve

    document, design = chosen(params)
    study = sag_curve(design, solved(params).shapes, span_problem(document), document.units)
    limit = document.values.get("limits", {}).get("safety_factor")
    return {
        **study,
        "allowed": allowed_tension(design.problem, limit, study.get("ceiling", 0)),
    }


def _offset_curve(params: Values) -> Values:
    from sagline.kinds.span.study.offset_curve import offset_curve

    document, design = chosen(params)
    limit = document.values.get("limits", {}).get("safety_factor")
    study = offset_curve(design, limit, document.units, letters_of(document.values).supports)
    if study["rows"] and document.values.get("states"):
        study["note"] += " The line is as strung, in none of its states."
    return study


def _compare(params: Values) -> Values:
    from sagline.kinds.span.study.models import compare_models

    document, design = chosen(params)
    return compare_models(design, span_problem(document), document.units)


def _overlay(params: Values) -> Values:
    from sagline.kinds.span.weather.page import overlay

    return overlay(*chosen_solution(params))


def _curves(params: Values) -> Values:
    from sagline.kinds.span.weather.page import curves

    return curves(*chosen_solution(params))


def solutions(params: Values) -> tuple[Document, list[Values]]:
    document, _, result = solved(params)
    return document, result["solutions"]


def working(params: Values, digits: int) -> tuple[Document, "Worksheet"]:
    from sagline.kinds.span.working.solution import span_working

    document, shape, solution = chosen_solution(params)
    return document, span_working(document, shape, solution, digits)


METHODS = {
    "view": _view,
    "point": _point,
    "free_body": _free_body,
    "force_polygon": _force_polygon,
    "sag_curve": _sag_curve,
    "offset_curve": _offset_curve,
    "compare": _compare,
    "overlay": _overlay,
    "curves": _curves,
}

"""A span as a table along the cable, and as a drawing for CAD."""

from itertools import groupby

from sagline.document import Values
from sagline.errors import SaglineError
from sagline.kinds.span.equilibrium import Equilibrium
from sagline.kinds.span.lettering import letters_of
from sagline.kinds.span.page import chosen_solution
from sagline.kinds.span.stations import MOST_ROWS, stations_table
from sagline.report.dxf import BLACK, BLUE, GREEN, RED, Layer
from sagline.report.spacing import spacing_of, stations
from sagline.report.table import Table

_CURVE_POINTS = 600


def csv_table(params: Values) -> tuple[Table, float]:
    document, shape, solution = chosen_solution(params)
    along = params.get("along", "x")
    extent = shape.problem.span if along == "x" else shape.line.end.s
    if extent == 0:
        message = "The span is 0, so there is no width to divide. Measure along the cable."
        raise SaglineError("invalid_input", "spacing", message)
    spacing = spacing_of(params, extent, document.units)
    joints = enumerate(shape.joints()[1:-1], 1)
    names = {s: f"Joint of sections {number} and {number + 1}" for number, s in joints}
    for index, load in enumerate(solution["loads"]):
        name = document.values["loads"][index].get("name") or f"Load {index + 1}"
        if "s" in load:
            names[load["s"]] = f"{names[load['s']]} and {name}" if load["s"] in names else name
        elif load["type"] == "platform":
            names |= {shape.line.at_x(load[end]).s: name for end in ("from", "to")}
    places = stations(0.0, extent, spacing, document.units, MOST_ROWS)
    if along == "x" and shape.problem.ends:
        places = [x for x in places if shape.line.start.x <= x <= shape.line.end.x]
    ends = letters_of(document.values).supports
    return stations_table(shape.line, places, along, names, ends), spacing


def _points(shape: Equilibrium) -> list[tuple[float, float]]:
    return [place for place, _ in groupby((p.x, p.y) for p in shape.line.outline(_CURVE_POINTS))]


def dxf_layers(params: Values) -> list[Layer]:
    document, shape, solution = chosen_solution(params)
    problem, (x_a, y_a, x_b, y_b) = shape.problem, shape.line.chord()
    ends = [(x_a, y_a), (x_b, y_b)]
    loads = solution["loads"]
    hung = [[(load["x"], load["y"])] for load in loads if "x" in load]
    platforms = [
        [(load["from"], load["y_from"]), (load["to"], load["y_to"])]
        for load in loads
        if load["type"] == "platform"
    ]
    hung += [[end] for platform in platforms for end in platform]
    bed = problem.ground if problem.span else None
    ground = [[(x, bed.level(x)) for x in (0.0, problem.span)]] if bed else []
    if len(profile := document.values.get("ground_profile", ())) > 1:
        ground.append([(x, y) for x, y in profile])
    elif profile and problem.span:
        ground.append([(x, profile[0][1]) for x in (0.0, problem.span)])
    joints = [[(p.x, p.y)] for p in map(shape.line.at_s, shape.joints()[1:-1])]
    empty = [_points(shape.rigged)] if shape.rigged and problem.loads else []
    return [
        Layer("CABLE", BLUE, [_points(shape)]),
        Layer("JOINTS", BLUE, joints),
        Layer("EMPTY_CABLE", BLACK, empty),
        Layer("SUPPORTS", BLACK, [[end] for end in ends]),
        Layer("LOADS", RED, hung),
        Layer("PLATFORMS", RED, platforms),
        Layer("GROUND", GREEN, ground),
    ]

"""A skyline as a table of its load path, and as a drawing for CAD."""

from sagline.document import Values
from sagline.document.units import FORCE, LENGTH
from sagline.kinds.skyline.figures import describe_position
from sagline.kinds.skyline.page import chosen, plan_of, view
from sagline.kinds.skyline.refusals import refusing
from sagline.kinds.skyline.systems.plans import SystemPlan
from sagline.report.dxf import BLACK, BLUE, CYAN, GREEN, RED, Layer
from sagline.report.spacing import spacing_of, stations
from sagline.report.table import Column, Table, listed

_MOST_CARRIAGE_POSITIONS = 4990
_PATH = (
    Column("x", "Carriage x", LENGTH),
    Column("y", "Carriage y", LENGTH),
    Column("clearance", "Clearance", LENGTH),
    Column("tension_a", "Tension at A", FORCE),
    Column("tension_b", "Tension at B", FORCE),
    Column("max_tension", "Greatest tension", FORCE),
    Column("horizontal_tension", "Horizontal tension", FORCE),
    Column("haul_tension", "Haul line tension", FORCE),
    Column("safety_factor", "Safety factor"),
)


@refusing()
def csv_table(params: Values) -> tuple[Table, float]:
    plan = plan_of(params)
    line = plan.line
    first, last = line.travel
    spacing = spacing_of(params, last - first, line.units)
    places = [first, *stations(first, last, spacing, line.units, _MOST_CARRIAGE_POSITIONS), last]
    if isinstance(plan, SystemPlan):
        return plan.table_at(places), spacing
    path = [describe_position(line, chosen(params)[1].travel.at_x(x)) for x in places]
    return listed("path", "Load path", _PATH, path, keep_empty=True), spacing


def dxf_layers(params: Values) -> list[Layer]:
    seen = view(params)
    scene, drawing = seen["scene"], seen["drawings"][params.get("solution", 0)]
    towers = [
        [(tower["x"], y) for y in dict.fromkeys((tower["ground"], tower["y"])) if y is not None]
        for tower in scene["towers"]
    ]
    return [
        Layer("CABLE", BLUE, [drawing["empty_rope"] or drawing["carriage"]["rope"]]),
        Layer("LOAD_PATH", RED, [[(place["x"], place["y"]) for place in drawing["curve"]]]),
        Layer("SUPPORTS", BLACK, towers),
        Layer("GROUND", GREEN, [scene["ground"]] if scene["ground"] else []),
        Layer("CLEARANCE", CYAN, [scene["clearance_line"]] if scene["clearance_line"] else []),
    ]

"""A document of one of these systems, worked out: its solution, tables, drawing and working."""

from collections.abc import Iterator
from functools import cached_property

from sagline.document import Document, Values
from sagline.document.units import ANGLE, FORCE, LENGTH, NUMBER, SPEED, TEMPERATURE
from sagline.kinds.skyline.bending import bending_table
from sagline.kinds.skyline.crew_tables import crew_tables
from sagline.kinds.skyline.door import read_job
from sagline.kinds.skyline.figures import spread
from sagline.kinds.skyline.findings import LIMITED_BY
from sagline.kinds.skyline.refusals import refusing
from sagline.kinds.skyline.rigged import quiet
from sagline.kinds.skyline.rigging import Given, riggings
from sagline.kinds.skyline.safe_load import Progress
from sagline.kinds.skyline.sizes import bounded, most_work
from sagline.kinds.skyline.systems.hoisted import Hoisted
from sagline.kinds.skyline.systems.hoisting import Hoisting
from sagline.kinds.skyline.systems.working import system_working
from sagline.kinds.skyline.systems.zip_line import Riders, ZipLine, describe_place
from sagline.numerics.work import Budget
from sagline.report.table import Column, Table, about, listed
from sagline.report.warnings import of_solution
from sagline.report.working.worksheet import Worksheet
from sagline.weather.states import state_title


class SystemPlan:
    """Each of these systems has one solution: a zip line takes the taut rope that fits its fact."""

    def __init__(self, document: Document, progress: Progress = quiet) -> None:
        self.document, self.job = document, read_job(document)
        line, given, states = self.job.line, self.job.rigged_by, self.job.states
        self.line = line
        self.system: ZipLine | Hoisted
        self._work = Budget(most_work(document.values))
        if isinstance(given, Given):
            with refusing(given.fact.path), bounded(self._work):
                riders = Riders(*self.job.riders)
                self.system = ZipLine(line, riggings(line, given)[0], riders, states)
        else:
            self.system = Hoisted(Hoisting(line, states), progress, self._work.limit)

    @cached_property
    def _solved(self) -> tuple[Values, list[Values]]:
        stations = self.job.stations
        with refusing():
            if isinstance(self.system, Hoisted):
                return self.system.solution(stations)
            stations = spread(self.line, 40) if stations is None else stations
            return self.system.solution(stations, self._work)

    def report(self, progress: Progress = quiet) -> tuple[list[Values], list[Values]]:
        solution, warnings = self._solved
        return [solution], list(of_solution(0, warnings))

    def working(self, digits: int) -> Worksheet:
        return system_working(self.system, self._solved[0], digits)

    def table_at(self, places: list[float]) -> Table:
        if isinstance(self.system, Hoisted):
            return points_table(self.line.system, [*map(self.system.hoisting.point, places)])
        rides = self.system.rides.values()
        return paths_table(
            [[describe_place(r.line, r.travel.at_x(x)) for x in places] for r in rides]
        )


_AT = Column("x", "At", LENGTH)
_GREATEST = Column("max_tension", "Greatest tension", FORCE)
_TOWERS = (
    *(Column("name", "Tower"), _AT, Column("height", "Height", LENGTH)),
    Column("max_force", "Greatest force", FORCE),
    Column("side_force", "Greatest side force", FORCE),
    Column("min_break_angle", "Least break angle", ANGLE),
    Column("max_break_angle", "Greatest break angle", ANGLE),
)
_RIDERS = (
    *(Column("name", "Rider"), Column("weight", "Weight", FORCE), _GREATEST),
    Column("clearance", "Least clearance", LENGTH),
    Column("clearance_x", "It is at", LENGTH),
    Column("rest_x", "Comes to rest at", LENGTH),
    Column("rest_clearance", "Clearance at rest", LENGTH),
    Column("max_speed", "Speed at most", SPEED),
    Column("arrival_speed", "Speed at the end", SPEED),
)
_ZIP_STATES = (
    *(Column("name", "State"), Column("temperature", "Temperature", TEMPERATURE)),
    *(Column("pretension", "Tension, empty", FORCE), _GREATEST),
    Column("safety_factor", "Safety factor", NUMBER),
    Column("riders.heaviest.clearance", "Least clearance", LENGTH),
    Column("riders.lightest.rest_x", "Lightest rests at", LENGTH),
    Column("max_speed", "Speed at most", SPEED),
)
_TOWERS_NOTE = (
    "With the planned load held as high as the allowed tensions hold it. A lower carriage pulls "
    "less on the towers, but bends the rope more sharply over a saddle."
)
_SPEED_NOTE = (
    "The speed is a bound from energy, with no friction or drag. Braking and shock are not "
    "modelled."
)


def system_tables(document: Document, solution: Values) -> Iterator[Table]:
    system = document.values["system"]
    if system == "zip":
        yield from _zip_tables(solution)
        return
    yield from about("payload", [points_table(system, solution[system]["points"])])
    along = sorted(solution["supports"], key=lambda support: support["number"])
    towers = [
        {**solution["anchors"]["a"], "name": "End A"},
        *({**each, "name": f"Support {each['number']}"} for each in along),
        {**solution["anchors"]["b"], "name": "End B"},
    ]
    yield listed("towers", "Forces on the towers", _TOWERS, towers, note=_TOWERS_NOTE)
    if "bending" in solution:
        yield from about("towers", [bending_table(solution["bending"], document.units)])
    yield from about("crew", crew_tables(solution["crew"], document.units))


def points_table(system: str, points: list[Values]) -> Table:
    main, haul = ("Haulback", "Mainline") if system == "running" else ("Skyline", "Haul line")
    columns = (
        *(_AT, Column("payload", "Payload", FORCE, capacity=True)),
        Column("y", "Carriage elevation", LENGTH),
        Column("max_tension", main, FORCE),
        Column("mainline_tension", f"{haul}, at the carriage", FORCE),
        Column("unstretched_length", f"{main} paid out", LENGTH),
        Column("log.is_free", "Log", words={True: "hangs free", False: "drags"}),
        Column("limit", "Limited by", words=LIMITED_BY),
    )
    return listed("points", "Payload along the line", columns, points, results=f"{system}.points")


def _zip_tables(solution: Values) -> Iterator[Table]:
    riders = solution["riders"]
    rows = [{**rider, "name": name.capitalize()} for name, rider in riders.items()]
    results = [f"riders.{name}" for name in riders]
    yield listed("riders", "Riders", _RIDERS, rows, results=results, note=_SPEED_NOTE)
    if states := solution.get("states"):
        named = [{**each, "name": state_title(solution, n)} for n, each in enumerate(states)]
        yield listed("weather", "The line in each state", _ZIP_STATES, named, results="states")
    if riders["heaviest"]["path"]:
        yield paths_table([rider["path"] for rider in riders.values()])


def paths_table(paths: list[list[Values]]) -> Table:
    columns = [Column("lightest.x", "At", LENGTH)]
    for name in ("lightest", "heaviest"):
        columns += [
            Column(f"{name}.y", f"Trolley elevation, {name}", LENGTH),
            Column(f"{name}.clearance", f"Clearance, {name}", LENGTH),
            Column(f"{name}.max_tension", f"Greatest tension, {name}", FORCE),
        ]
    rows = [{"lightest": light, "heaviest": heavy} for light, heavy in zip(*paths, strict=True)]
    return listed("paths", "The riders' paths", columns, rows)

"""The tables of a skyline's solution and of its studies."""

from collections.abc import Iterator
from typing import Any

from sagline.document import Values
from sagline.document.units import ANGLE, FORCE, LENGTH, NUMBER, PERCENT, TEMPERATURE, Units
from sagline.kinds.skyline.bending import bending_table
from sagline.kinds.skyline.crew_tables import crew_tables
from sagline.kinds.skyline.findings import LIMITED_BY
from sagline.kinds.skyline.layout.tables import layouts_table
from sagline.report.table import Column, Marked, Table, about, figures, listed
from sagline.weather.states import state_title

_AT, _Y = Column("x", "At", LENGTH), Column("y", "Elevation", LENGTH)
_TENSIONS = (Column("tension_a", "Tension at A", FORCE), Column("tension_b", "Tension at B", FORCE))
_HAUL = Column("haul_tension", "Haul line", FORCE)
_LENGTH = Column("unstretched_length", "Unstretched length", LENGTH)
_PRETENSION = Column("pretension", "Pretension", FORCE)
_PAYLOAD = Column("payload", "Payload", FORCE, capacity=True)
_LIMIT = Column("limit", "Limited by", words=LIMITED_BY)
_FACTOR = Column("safety_factor", "Safety factor", NUMBER)
_GREATEST = Column("max_tension", "Greatest tension", FORCE)
_CHECK = Column("check", "Check")
_DEFLECTIONS = (
    Column("deflection", "Below chord", LENGTH),
    Column("deflection_below_support", "Below lower support", LENGTH),
)
_PLACE = (_AT, Column("height", "Height", LENGTH))
_FORCES = (
    Column("empty_force", "Force, empty", FORCE),
    Column("max_force", "Greatest force", FORCE),
    Column("max_force_x", "Its x part", FORCE),
    Column("max_force_y", "Its y part", FORCE),
)
_SADDLES = (
    *(Column("name", "Support"), *_PLACE),
    Column("empty_break_angle", "Break angle, empty", ANGLE),
    Column("max_break_angle", "Break angle, loaded", ANGLE),
    *(*_FORCES, _CHECK),
)
_ANCHORS = (
    Column("name", "Anchor"),
    *_PLACE,
    *_FORCES,
    Column("carriage_x", "Carriage at", LENGTH),
)
_ROPE = (
    *(_LENGTH, Column("max_tension", "Pretension", FORCE), *_TENSIONS),
    Column("horizontal_tension", "Horizontal tension", FORCE),
    Column("sag", "Greatest sag", LENGTH),
)
_HAULBACK = (
    Column("carriage", "Carriage"),
    Column("from", "From", LENGTH),
    Column("to", "To", LENGTH),
)
_RIGGINGS = (
    Column("name", "Rigging"),
    Column("safe_load", "Load limit", FORCE, capacity=True),
    *(_PRETENSION, _LENGTH),
    Column("tension_a", "Empty, at A", FORCE),
    Column("tension_b", "Empty, at B", FORCE),
    Column("sag", "Empty sag", LENGTH),
)
_LIVE = (
    *(_AT, _PAYLOAD, Column("y", "Carriage elevation", LENGTH)),
    *(Column("unstretched_length", "Rope paid out", LENGTH), _HAUL, _LIMIT),
)
_DESIGN = (
    *(_FACTOR, Column("deflection_percent", "Deflection", PERCENT), _DEFLECTIONS[0]),
    Column("safe_load", "Load by strength", FORCE, capacity=True),
    *(*_TENSIONS, _PRETENSION, Column("clearance", "Least clearance", LENGTH), _CHECK),
)
_STATES = (
    Column("name", "State"),
    Column("temperature", "Temperature", TEMPERATURE),
    Column("pretension", "Tension, empty", FORCE),
    Column("worst.max_tension", "Greatest tension", FORCE),
    Column("worst.safety_factor", "Safety factor", NUMBER),
    Column("least_clearance.clearance", "Least clearance", LENGTH),
    Column("sideways_reach", "Carriage swings out", LENGTH),
    Column("safe_load", "Load limit", FORCE, capacity=True),
)
_STATE_TOWERS = (
    *(Column("state", "State"), Column("name", "Tower"), *_FORCES[:2]),
    Column("side_force", "Greatest side force", FORCE),
    *(column for column in _SADDLES if column.dimension is ANGLE),
    _CHECK,
)
_CLEARS = {True: Marked("clears", "met"), False: Marked("too low", "not_met"), None: None}

_FORCES_NOTE = (
    "These are the skyline's forces on each saddle and anchor, with x toward B and y upward. The "
    "greatest is taken over the carriage's whole travel."
)
_STATES_NOTE = "The rope is the same piece in every state, and carries the planned load."
_ROPE_ONLY = (
    "These payloads are the rope's alone, and grow very large beside a support. The carriage, the "
    "haul line and the saddles are not checked for them."
)
_OTHER_RIGGING = "This is another way of rigging the line, which the verdict does not cover."


def skyline_tables(solution: Values, units: Units) -> Iterator[Table]:
    if solution["safe_load"]:
        rating = solution["rating"]
        load = Column("safe_load", rating["words"], FORCE, capacity=True)
        note = " ".join(rating["caveats"])
        yield figures("rating", "Payload", [load], solution, result="", note=note)
    worst = (_AT, _Y, _GREATEST, _FACTOR, *_DEFLECTIONS)
    yield figures("worst", "Worst position", worst, solution["worst"], result="worst")
    if "find_supports" in solution:
        yield layouts_table(solution["find_supports"], units)
    yield from about("towers", _towers(solution))
    if "bending" in solution:
        yield from about("towers", [bending_table(solution["bending"], units)])
    if "states" in solution:
        yield from about("weather", _weather(solution))
    yield from about("crew", crew_tables(solution["crew"], units))
    if solution["path"]:
        yield path_table(solution["path"], is_hauled=bool(solution["haul"]))
    if haul := solution["haul"]:
        stretches = [{**each, "carriage": "loaded"} for each in haul["haulback"]]
        stretches += [{**each, "carriage": "empty"} for each in haul["haulback_empty"] or ()]
        if stretches:
            yield listed("haulback", "Where a haulback is needed", _HAULBACK, stretches)
    for name in ("payload", "standing", "live", "design_table", "constant_tension"):
        if solution.get(name):
            yield study_table(name, solution[name], solution, units)


def _towers(solution: Values) -> Iterator[Table]:
    along = sorted(enumerate(solution["supports"]), key=lambda pair: pair[1]["number"])
    if along:
        saddles = [{**each, "name": str(each["number"]), "check": _seat(each)} for _, each in along]
        results = [f"supports.{index}" for index, _ in along]
        yield listed("supports", "Saddles", _SADDLES, saddles, results=results)
    anchors = [{**solution["anchors"][end], "name": f"End {end.upper()}"} for end in "ab"]
    results = ["anchors.a", "anchors.b"]
    yield listed("anchors", "Anchors", _ANCHORS, anchors, results=results, note=_FORCES_NOTE)
    empty = {**solution["empty"], "unstretched_length": solution["unstretched_length"]}
    yield listed("empty", "Empty rope", _ROPE, [empty], results=["empty"])


def _weather(solution: Values) -> Iterator[Table]:
    states, results, towers, keys = [], [], [], []
    for index, state in enumerate(solution["states"]):
        name, result = state_title(solution, index), f"states.{index}"
        states.append({**state, "name": name, "sideways_reach": state["sideways_reach"] or None})
        results.append(result)
        along = sorted(enumerate(state["supports"]), key=lambda pair: pair[1]["number"])
        for key, tower, words in (
            ("anchors.a", state["anchors"]["a"], "End A"),
            *((f"supports.{n}", each, f"Support {each['number']}") for n, each in along),
            ("anchors.b", state["anchors"]["b"], "End B"),
        ):
            check = _seat(tower) if "seating" in tower else None
            towers.append({**tower, "state": name, "name": words, "check": check})
            keys.append(f"{result}.{key}")
    yield listed(
        "states", "The line in each state", _STATES, states, results=results, note=_STATES_NOTE
    )
    yield listed("state_towers", "Towers in each state", _STATE_TOWERS, towers, results=keys)


def _seat(support: Values) -> Marked:
    faults = []
    if not support["hold_down"]:
        if support["seating"] == "lifts_off":
            faults.append("lifts off")
        elif support["lifts_under_load"]:
            faults.append("lifts under load")
        elif support["seating"] == "hold_down":
            faults.append("needs a hold-down")
    if support["too_sharp"]:
        faults.append("bends too sharply")
    if faults:
        return Marked(", ".join(faults), "not_met")
    return Marked("held down" if support["hold_down"] else "seated", "met")


def path_table(path: list[Values], *, is_hauled: bool) -> Table:
    beside = (
        # Beside a rolling carriage the tension is the same on both sides.
        [Column("tension_left", "Beside carriage", FORCE)]
        if is_hauled
        else [
            Column("tension_left", "Beside it, A side", FORCE),
            Column("tension_right", "Beside it, B side", FORCE),
        ]
    )
    columns = [_AT, _Y, Column("clearance", "Clearance", LENGTH), *_DEFLECTIONS, *_TENSIONS]
    columns += [*beside, _GREATEST, Column("horizontal_tension", "Horizontal at A", FORCE)]
    if is_hauled:
        columns.append(_HAUL)
        if any(place["haulback_tension"] > 1e-9 * place["max_tension"] for place in path):
            columns.append(Column("haulback_tension", "Haulback", FORCE))
    columns += [
        Column("log.is_free", "Log", words={True: "hangs free", False: "drags"}),
        Column("log.lifted", "Share lifted", NUMBER),
    ]
    return listed("path", "Load path", columns, path, results="path")


def study_table(name: str, study: Any, solution: Values, units: Units) -> Table:
    table = _study_table(name, study, solution, units)
    if "states" in solution and name != "payload":
        return table._replace(note=f"{table.note} The weather states are left out of it.".strip())
    return table


def _study_table(name: str, study: Any, solution: Values, units: Units) -> Table:
    if name == "payload":
        return listed(name, "Payload as rigged", (_AT, _PAYLOAD, _LIMIT), study, note=_ROPE_ONLY)
    if name == "standing":
        rows = [{**solution["empty"], **solution, "name": "As rigged"}, {**study, "name": "Best"}]
        note = "The saddles are not checked for the best rigging until it is used."
        return listed(name, "Best rigging", _RIGGINGS, rows, note=note)
    if name == "live":
        note = f"{_OTHER_RIGGING} {_ROPE_ONLY}"
        return listed(name, "Payload of a live skyline", _LIVE, study["points"], note=note)
    if name == "design_table":
        rows = [{**row, "check": _CLEARS[row["keeps_clearance"]]} for row in study["rows"]]
        rows.sort(key=lambda row: row["safety_factor"])
        note = (
            f"The deflection is measured with the load at x = {units.show(study['x'], LENGTH)}. "
            "Each row is another way of rigging the line, with the load that the rope's strength "
            "alone allows."
        )
        return listed(name, "Design table", _DESIGN, rows, note=note)
    title = f"Load for a horizontal tension of {units.show(study['horizontal_tension'], FORCE)}"
    return listed(name, title, (_AT, Column("load", "Load", FORCE)), study["points"])

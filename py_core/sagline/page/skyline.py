"""The page's methods for a skyline."""

from collections.abc import Callable
from typing import Any

from sagline.errors import SaglineError
from sagline.page import progress
from sagline.reading import VERSION, read_document
from sagline.skyline.plan import Plan, Rigged
from sagline.skyline.scene import describe_carriage, describe_drawing, describe_scene
from sagline.skyline.schema import STUDIES

Data = dict[str, Any]

# The last document and its plan, so that dragging the carriage does not rig the rope again.
_last: tuple[str, Plan] | None = None


def _plan(document: object) -> Plan:
    global _last
    text = repr(document)
    if _last is None or _last[0] != text:
        checked = read_document(document)
        if checked.kind != "skyline":
            message = 'This is for a skyline. Add "kind": "skyline" to the document.'
            raise SaglineError("invalid_input", "kind", message)
        _last = text, Plan(checked)
    return _last[1]


def _chosen(plan: Plan, params: Data) -> Rigged:
    return plan.ropes[min(max(int(params.get("solution") or 0), 0), len(plan.ropes) - 1)]


def view(params: Data) -> Data:
    plan = _plan(params["document"])
    solutions, warnings = plan.report(progress)
    units = plan.line.units.to_dict()
    return {
        "result": {
            "sagline": VERSION,
            "units": units,
            "solutions": solutions,
            "warnings": warnings,
        },
        "scene": describe_scene(plan.line),
        "drawings": [describe_drawing(rope) for rope in plan.ropes],
    }


def carriage(params: Data) -> Data:
    plan = _plan(params["document"])
    line, travel = plan.line, _chosen(plan, params).travel
    if params.get("down") is not None:
        travel = travel.with_load(line.total_load(max(float(params["down"]), 0.0)))
    x = min(max(float(params["x"]), line.travel[0]), line.travel[1])
    return describe_carriage(line, travel.at_x(x))


def _study(name: str) -> Callable[[Data], Any]:
    def method(params: Data) -> Any:
        plan = _plan(params["document"])
        found = plan.study(name, _chosen(plan, params), progress)
        return {"points": found} if name == "payload" else found

    return method


METHODS = {"view": view, "carriage": carriage, **{name: _study(name) for name in STUDIES}}

"""What the page must know of a document to let the user drag its drawing."""

from typing import Any

from sagline.document import Document
from sagline.document.facts import Fact
from sagline.document.scalars import MEASURED
from sagline.engine.model import PointLoad
from sagline.kinds.span.model import SpanProblem
from sagline.kinds.span.problem import span_problem
from sagline.report.spacing import round_down

_DEPTHS = ("sag", "midspan_sag", "lowest_y")


def grips(document: Document) -> dict[str, Any]:
    problem = span_problem(document)
    points = [fact for fact in problem.facts if fact.key == "y_at"]
    return {
        "found": [unknown.path for unknown in problem.unknowns],
        "places": _places(document.values),
        "ground_profile": document.values.get("ground_profile", []),
        "known_points": [(fact.x, fact.value) for fact in points],
        "known_point_paths": [fact.path for fact in points],
        "clamped": [
            index
            for index, load in enumerate(problem.loads)
            if isinstance(load, PointLoad) and load.s is not None
        ],
        "sag_grip": _sag_grip(document),
    }


def _places(values: dict[str, Any]) -> dict[str, list[tuple[str, float]]]:
    """The path and value of every x and every y in a document, which are measured from A."""
    groups = [(key, values.get(key, {})) for key in ("given", "given_empty", "ground")]
    lists = {"loads": values.get("loads"), "probes": values.get("probes")}
    for path, given in groups[:2]:
        lists |= {f"{path}.{key}": given.get(key) for key in ("points", "angles")}
    for path, items in lists.items():
        groups += [(f"{path}.{index}", item) for index, item in enumerate(items or ())]
    keys = {"x": ("x", "from", "to", "lowest_x"), "y": ("y", "lowest_y")}
    return {
        axis: [
            (f"{path}.{key}", group[key]) for path, group in groups for key in names if key in group
        ]
        for axis, names in keys.items()
    }


def _sag_grip(document: Document) -> dict[str, Any] | None:
    """Which fact a drag of the sag states. Known points have handles of their own instead."""
    problem = span_problem(document)
    for fact in problem.facts:
        if fact.key in _DEPTHS:
            grip = {"key": fact.key, "replaces": None, "locked": False}
            return {**grip, "empty": True} if fact.empty else grip
    if any(fact.key == "y_at" for fact in problem.facts):
        return None
    if problem.cable.taper and not problem.loads:
        note = "The sag follows from the working stress. Change that in the form."
        return {"key": "sag", "replaces": None, "locked": True, "note": note}
    if len(problem.facts) == 1 and not problem.unknowns:
        (fact,) = problem.facts
        if not fact.path.startswith("given"):
            note = (
                "The sag follows from the counterweight or the sections. Change them in the form."
            )
            return {"key": "sag", "replaces": None, "locked": True, "note": note}
        name = fact_name(fact, problem)
        note = (
            f"The sag under the loads is now what is known, in place of the {name}."
            if fact.empty and problem.loads
            else f"The sag is now what is known, in place of the {name}."
        ) + " Undo brings it back."
        return {"key": "sag", "replaces": fact.path, "locked": False, "note": note}
    note = "The sag follows from what is known. To drag it, make it one of the known facts."
    return {"key": "sag", "replaces": None, "locked": True, "note": note}


def fact_name(fact: Fact, problem: SpanProblem) -> str:
    places = {"y_at": "known point", "angle_at": "known angle"}
    return places.get(fact.key) or problem.letters.fill(MEASURED[fact.key].words)


def new_load(problem: SpanProblem, solution: dict[str, Any]) -> float:
    """A round load that visibly bends this cable: like its point loads, or a share of its total."""
    sizes = sorted(abs(load.down) for load in problem.loads if isinstance(load, PointLoad))
    carried = abs(solution["reaction_ay"] + solution["reaction_by"])
    size = (sizes and sizes[len(sizes) // 2]) or carried / 3 or solution["max_tension"] / 5
    return round_down(size or 1.0)

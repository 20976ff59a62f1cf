"""One cable by the models of the textbooks. Each is another problem for the same engine."""

from math import hypot, isclose, pi
from typing import Any, NamedTuple

from sagline.document.facts import Fact
from sagline.document.scalars import SCALARS, capitalised
from sagline.document.units import LENGTH, Units, show_number
from sagline.engine.model import Cable, DistributedLoad, Load
from sagline.errors import SaglineError
from sagline.kinds.span.equilibrium import Equilibrium
from sagline.kinds.span.model import SpanProblem
from sagline.kinds.span.solve import equilibria
from sagline.kinds.span.study.drag_handles import fact_name
from sagline.kinds.span.study.outline import outline_rows
from sagline.kinds.span.study.sag_curve import shapes_with, without_counterweights
from sagline.report.table import Cell, Column, Figure, Table

COMPARED = ("horizontal_tension", "max_tension", "sag", "length")
_PARABOLA_LIMIT = 0.1
_OUTLINE_POINTS = 60
#: The longest level span of an even cable, over greatest tension / weight: 2 u / cosh u at the
#: root of u tanh u = 1.
_LONGEST_CATENARY = 1.3254868386983631

_WORDS = {
    "entered": ("As entered", "The cable's weight and each load, exactly as they are."),
    "catenary": (
        "Catenary",
        "The cable's weight, and any even load over the whole span, is spread evenly along the "
        "cable. This is exact for a cable under its own weight.",
    ),
    "parabola": (
        "Parabola",
        "The same load is spread evenly along the chord, as if the cable were no longer than that. "
        "This is exact for a light cable under a level deck.",
    ),
    "uniform": (
        "Uniform strength",
        "The area follows the tension, so the stress is the same all along, and the cable does not "
        "stretch. Its curve is y = -c ln cos(x / c), where c is the stress over the material's "
        "weight per volume.",
    ),
    "straight": (
        "Straight line",
        "The cable's weight and all distributed loads are left out, so it runs straight between "
        "the supports and any point loads.",
    ),
}


class _Answer(NamedTuple):
    shape: Equilibrium | None
    remark: str | None = None


def compare_models(design: Equilibrium, asked: SpanProblem, units: Units) -> dict[str, Any]:
    """`design` solves `asked`. The models share its fact, or its sag if it took more than one."""
    sag, span = design.scalar("sag"), design.problem.span
    if design.problem.sections:
        return _nothing(
            "These models are each of one even cable, and this line has unlike sections. "
            "Each of them hangs as a catenary of its own."
        )
    cable = design.problem.cable
    if cable.net_weight < 0:
        return _nothing(
            "These models are of a cable that hangs, and this one floats. Its arch is a catenary "
            "upside down."
        )
    if cable.net_weight and not design.line.max_tension():
        return _nothing("These models are of a cable that hangs, and this one lies slack.")
    pulleys = [fact for fact in asked.facts if fact.path.startswith("ends.")]
    if pulleys and not cable.taper:
        fact, basis = pulleys[-1], " What was found is kept as found." * bool(asked.unknowns)
    elif design.problem.loads and any(fact.empty for fact in asked.facts):
        fact = Fact("unstretched_length", design.line.end.s, "unstretched_length")
        basis = " So each is the piece of cable that was rigged."
    elif len(asked.facts) == 1 and not asked.unknowns and not cable.taper:
        fact, basis = asked.facts[0]._replace(empty=False), ""
        fact = fact._replace(key="max_tension") if fact.key == "pretension" else fact
    else:
        key = "sag" if sag > 0 else "horizontal_tension"
        fact = Fact(key, design.scalar(key), key)
        basis = " What was found is kept as found." * bool(asked.unknowns)
    entered = design.problem._replace(facts=(fact,), unknowns=())
    if cable.taper:
        even = without_counterweights(entered)._replace(cable=Cable(design.weight()))
        problems, exact, reference = _problems(even), [], "uniform"
        basis += " The even cables have the mean weight per length of the one entered."
    else:
        problems = _problems(entered)
        exact = [name for name, model in problems.items() if model is entered]
        reference = exact[-1] if exact else "entered"
    is_deep = sag > _PARABOLA_LIMIT * span * (1 + 1e-9) > 0
    if len(exact) == len(problems):
        is_deep = False
        basis += " With no weight or even load to spread, the three are one."
    answers = {reference: _Answer(design)} if reference == "entered" else {}
    for name, model in problems.items():
        if name == "straight" and (cable.taper or (cable.net_weight and span)):
            answers["uniform"] = _uniform(design, units)
        answers[name] = _Answer(design) if model is entered else _solve(name, model, design, units)
    kept = fact_name(fact, asked)
    shared = f"Every model has the same supports and the same {kept}."
    if "uniform" in answers:
        material = (
            "The cable entered is of uniform strength."
            if cable.taper
            else "The cable of uniform strength is of the same material, and has everywhere the "
            "greatest stress of the one entered, at the same horizontal tension."
        )
        shared = f"{material} The other models have the same supports and the same {kept}."
    if answers["straight"].shape and answers["straight"].remark:
        shared += " The straight line has the same horizontal tension instead."
    return {
        "models": [_describe(name, answer) for name, answer in answers.items()],
        "differences": _differences(answers, reference, design).to_json(),
        "basis": shared + basis,
        "relief": max(shape.scalar("sag") for shape, _ in answers.values() if shape),
        "longest": _longest(design).to_json() if "uniform" in answers else None,
        "deep": _deep_note(sag / span) if is_deep else None,
    }


def _nothing(note: str) -> dict[str, Any]:
    return {"models": [], "basis": note}


def _taper(design: Equilibrium) -> float:
    """Weight per volume over stress, which for an even cable is weight per length over tension."""
    cable = design.problem.cable
    return cable.taper or cable.net_weight / design.line.max_tension()


def _uniform(design: Equilibrium, units: Units) -> _Answer:
    problem = design.problem
    if problem.cable.taper:
        return _Answer(design)
    if problem.ground and (problem.ground.slope or problem.ground.friction):
        remark = "It has no answer here: it cannot be cut for a bed with a slope or with friction."
        return _Answer(None, remark)
    fact = Fact("horizontal_tension", design.line.horizontal_tension(), "horizontal_tension")
    cable = Cable(0.0, taper=_taper(design))
    model = without_counterweights(problem)._replace(cable=cable, facts=(fact,), unknowns=())
    return _solve("uniform", model, design, units)


def _longest(design: Equilibrium) -> Table:
    """The spans that the material could reach under its own weight alone.

    The curve of uniform strength stands upright at x = ±π c / 2.
    """
    cable, lengths = (
        design.problem.cable,
        {"At the greatest stress of this cable": 1 / _taper(design)},
    )
    if cable.breaking_strength:
        lengths["At its breaking stress"] = cable.breaking_strength / cable.net_weight
    rows: list[list[Cell]] = [
        [words, Figure(_LONGEST_CATENARY * c), Figure(pi * c)] for words, c in lengths.items()
    ]
    spans = [Column("", title, LENGTH) for title in ("Even cable", "Uniform strength")]
    title = "Longest possible level span, under its own weight alone"
    return Table("longest", title, [Column("", "Stress"), *spans], rows)


def _deep_note(ratio: float) -> str:
    return (
        f"The sag is {show_number(100 * ratio, 3)}% of the span. Past a tenth of the span, the "
        "parabola is no longer a close stand-in for the catenary."
    )


def _problems(entered: SpanProblem) -> dict[str, SpanProblem]:
    """The problem of each model: `entered` itself where the model changes nothing."""
    span, cable = entered.span, entered.cable
    even = [load for load in entered.loads if _is_even(load, span)]
    others = tuple(load for load in entered.loads if not _is_even(load, span))
    deck = sum(load.down_start for load in even if isinstance(load, DistributedLoad))
    secant = hypot(span, entered.rise) / span if span else 1.0
    spread = deck + cable.net_weight * secant
    level = (DistributedLoad(0.0, span, spread, spread),) if span else ()
    hung = tuple(load for load in others if not isinstance(load, DistributedLoad))

    def model(weight: float, loads: tuple[Load, ...]) -> SpanProblem:
        return entered._replace(cable=cable._replace(weight=weight, buoyancy=0.0), loads=loads)

    is_straight = cable.net_weight == 0 and hung == entered.loads
    return {
        "catenary": model(spread / secant, others) if even else entered,
        "parabola": model(0.0, others + level) if cable.net_weight else entered,
        "straight": entered if is_straight else model(0.0, hung),
    }


def _is_even(load: Load, span: float) -> bool:
    """Whether it is one downward load per length over the whole span."""
    return (
        isinstance(load, DistributedLoad)
        and load.down_start == load.down_end > 0
        and load.start == 0
        and (load.end is None or isclose(load.end, span))
    )


_NO_ANSWER = {
    "impossible": "No shape of this model fits the facts.",
    "underdetermined": "The facts do not fix the shape of this model.",
    "invalid_input": "This model cannot take these loads.",
}


def _solve(name: str, model: SpanProblem, design: Equilibrium, units: Units) -> _Answer:
    if model.span == 0 and name == "parabola":
        return _Answer(None, "It has no answer here: there is no span to spread the load over.")
    sag = design.scalar("sag")
    try:
        shapes = equilibria(model, units)
        return _Answer(min(shapes, key=lambda shape: abs(shape.scalar("sag") - sag)))
    except SaglineError as error:
        # The error's own words are for the user's problem, not for this model of it.
        reason = _NO_ANSWER.get(error.code, "The search for its shape did not settle.")
    pull = design.scalar("horizontal_tension")
    if name == "straight" and (shapes := shapes_with(model, units, "horizontal_tension", pull)):
        remark = (
            f"It has no answer for this {fact_name(model.facts[0], model)}, so it is shown at the "
            "same horizontal tension instead."
        )
        return _Answer(shapes[0], remark)
    return _Answer(None, f"It has no answer here. {reason}")


def _describe(name: str, answer: _Answer) -> dict[str, Any]:
    shape, (title, assumes) = answer.shape, _WORDS[name]
    return {
        "id": name,
        "name": title,
        "assumes": assumes,
        "remark": answer.remark,
        "outline": outline_rows(shape.line.outline(_OUTLINE_POINTS)) if shape else None,
    }


def _differences(answers: dict[str, _Answer], reference: str, design: Equilibrium) -> Table:
    def cell(name: str, key: str) -> Cell:
        if not (shape := answers[name].shape):
            return "no answer"
        value, base = shape.scalar(key), design.scalar(key)
        return Figure(value, remark=_signed(value / base - 1) if base and name != reference else "")

    titles = {name: _WORDS[name][0] for name in answers}
    if reference != "entered":
        titles[reference] += " (as entered)"
    columns = [Column(k, capitalised(SCALARS[k].words), SCALARS[k].dimension) for k in COMPARED]
    rows = [[title, *(cell(name, key) for key in COMPARED)] for name, title in titles.items()]
    title = "Differences from the cable as entered"
    return Table("differences", title, [Column("", "Model"), *columns], rows)


def _signed(share: float) -> str:
    if abs(share) < 1e-8:
        return "same"
    return f"{'+' if share > 0 else '−'}{show_number(100 * abs(share), 3)}%"

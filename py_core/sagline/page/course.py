"""What an embed and the teacher's dialog ask of Python."""

from math import ceil, floor
from typing import Any

import sagline
from sagline.course.hints import hints
from sagline.course.inputs import Input, Usual, data_of, inputs_of, usual_unit
from sagline.course.marking import find_questions, mark, safe_to_show
from sagline.course.results import Result, results_of
from sagline.course.settings import Range, read_settings, round_step
from sagline.course.variants import variant_for
from sagline.document import Values, read_units
from sagline.document.fields import parse_quantity
from sagline.document.units import Units, show_number, to_digits
from sagline.errors import SaglineError
from sagline.kinds import kind_of


def pose(params: Values) -> Values:
    """The problem that the student with this `seed` gets, and what to show of it."""
    settings = read_settings(params["document"])
    document = {key: part for key, part in params["document"].items() if key != "course"}
    questions, signs, units = [], "", read_units(document.get("units"))
    if settings.vary:
        document = variant_for(document, settings, params["seed"])
    if settings.ask:
        solution = sagline.solve(document).to_dict()["solutions"][0]
        questions = find_questions(document, solution, settings.ask)
        kind = kind_of(document)
        signs = kind.letters(document).fill(kind.teaching().signs)
    stated = inputs_of(document)
    fixed = [_input(given, units) for path, given in stated.items() if path not in settings.inputs]
    return {
        "document": document,
        "panels": settings.panels,
        "data": data_of(document, fixed, settings.inputs),
        "inputs": [
            {**_input(stated[path], units), "slider": _slider(values)}
            for path, values in settings.inputs.items()
        ],
        "questions": [_result(question) for question in questions],
        "tolerance_percent": settings.tolerance_percent,
        "question": settings.question,
        "signs": signs,
        "tries": settings.tries,
        "varied": bool(settings.vary),
    }


def check(params: Values) -> Values:
    """The verdict on an `answer` to the question `key`, how it was read, and any hint."""
    result = params["result"]
    units = read_units(result["units"])
    solutions = result["solutions"]
    [question] = find_questions(params["document"], solutions[0], [params["key"]])
    if not params["answer"].strip():
        raise SaglineError("invalid_input", "", "Type an answer first, with or without its unit.")
    answer = parse_quantity(params["answer"], question.dimension, units)
    percent = params["tolerance_percent"]
    verdict, hint = mark(answer, question, solutions, percent), ""
    if verdict == "wrong":
        found = hints(params["answer"], question, params["document"], solutions, units, percent)
        hint = next(found, "")
    return {"verdict": verdict, "read_as": units.show(answer, question.dimension, 6), "hint": hint}


def unasked(params: Values) -> list[Values]:
    """The results that may be shown while those in `keys` are hidden."""
    shown = safe_to_show(
        params["document"],
        params["result"]["solutions"],
        params["solution"],
        params["keys"],
        params["tolerance_percent"],
    )
    return [_result(result) for result in shown]


def choices(params: Values) -> Values:
    """What a teacher can choose from: the inputs, each with a range to start from, and results."""
    document, solution = params["document"], params["solution"]
    units = read_units(document.get("units"))
    inputs = [
        {**_input(given, units), "range": _range_about(given.value, usual_unit(given.field, units))}
        for given in inputs_of(document).values()
        if given.value is not None
    ]
    # What is stated stands in the student's data, so it makes no question.
    stated = {each["path"].removeprefix("given.").removeprefix("cable.") for each in inputs}
    results = results_of(document, solution)
    return {
        "inputs": inputs,
        "results": [_result(result) for key, result in results.items() if key not in stated],
    }


def _range_about(value: float, usual: Usual | None) -> Values:
    value /= usual.size if usual else 1.0
    reach = abs(value) / 4 or 5.0
    step = 10 * round_step(2 * reach)
    least = floor((value - reach) / step + 1e-9) * step
    greatest = ceil((value + reach) / step - 1e-9) * step
    ends = {"min": least if value else 0, "max": greatest}
    if usual:
        return {
            key: f"{show_number(end, 12)} {usual.label}"
            for key, end in {**ends, "step": step / 10}.items()
        }
    return {key: to_digits(end, 12) for key, end in ends.items()}


def _input(given: Input, units: Units) -> Values:
    usual = usual_unit(given.field, units)
    return {
        **({"unit": usual._asdict()} if usual else {}),
        "path": given.path,
        "group": given.group,
        "label": given.label,
        "name": given.name,
        "dimension": given.field.dimension.name,
        "value": given.value,
        "text": given.text,
    }


def _slider(values: Range | None) -> Values | None:
    return {"min": values.least, "max": values.greatest, "step": values.step} if values else None


def _result(result: Result) -> Values:
    return {
        "key": result.key,
        "group": result.group,
        "name": result.name,
        "dimension": result.dimension.name,
    }


METHODS: dict[str, Any] = {"pose": pose, "check": check, "unasked": unasked, "choices": choices}

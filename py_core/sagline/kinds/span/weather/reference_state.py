"""The cable at the reference temperature, fixed by its facts or by what stands in for them."""

from collections.abc import Sequence
from typing import NamedTuple

from sagline.document import Document, Values
from sagline.document.facts import Fact
from sagline.document.units import GRAVITY, LENGTH
from sagline.errors import SaglineError
from sagline.kinds.span.equilibrium import Equilibrium
from sagline.kinds.span.problem import span_problem
from sagline.kinds.span.weather.curved import strung_equilibria
from sagline.kinds.span.weather.design import design
from sagline.kinds.span.weather.guy import pretension_fact
from sagline.kinds.span.weather.limits import limits_of
from sagline.numerics.work import metered
from sagline.report.checks import Check
from sagline.weather.conditions import Conditions
from sagline.weather.states import read_states
from sagline.weather.stringing import with_wave_time


class Strung(NamedTuple):
    """`design` is there when limits set the tension. `work` is what it took to find."""

    equilibria: list[Equilibrium]
    design: Values | None = None
    checks: Sequence[Check] = ()
    work: float = 0.0


_latest: list[tuple[Document, Strung]] = []


def string_cable(document: Document) -> Strung:
    """The result, the drawing and the tables all ask in turn, so the latest answer is kept."""
    for earlier, strung in _latest[:]:
        if (earlier.units, earlier.values) == (document.units, document.values):
            return strung
    with metered() as meter:
        strung = _string(document)
    strung = strung._replace(work=meter.spent)
    _latest[:] = [(document, strung)]
    return strung


def _string(document: Document) -> Strung:
    problem = span_problem(document)
    more = (pretension_fact(document), _wave_fact(document))
    facts = (*problem.facts, *(fact for fact in more if fact))
    if not facts and (limits := list(limits_of(document, read_states(document)))):
        return Strung(*design(document, limits))
    found = strung_equilibria(problem._replace(facts=facts), document)
    # A deep loop can have the same end tension as a guy, but it is not one.
    return Strung(found[:1] if "guy" in document.values else found)


def _wave_fact(document: Document) -> Fact | None:
    given, problem = document.values.get("given", {}), span_problem(document)
    if "wave_time" not in given:
        return None
    path = "given.wave_time"
    if (
        problem.loads
        or problem.unknowns
        or problem.ground
        or not problem.span * problem.cable.weight
    ):
        raise SaglineError(
            "invalid_input",
            path,
            "A wave time gives the tension only of a known span and weight, with no loads and no "
            "ground to turn the wave back. Measure the sag instead.",
        )
    conditions = Conditions(document)
    wire, gravity = conditions.wire(conditions.as_strung), document.units.from_si(GRAVITY, LENGTH)
    ends = (0.0, 0.0, 0.0), (problem.span, problem.rise, 0.0)
    time = given["wave_time"] / given.get("wave_returns", 1)
    return Fact("horizontal_tension", with_wave_time(wire, ends, time, gravity, path).pull[0], path)

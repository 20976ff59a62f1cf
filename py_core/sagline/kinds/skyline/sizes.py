"""How much a skyline document may ask for. Each study solves every span many times."""

from collections.abc import Iterator
from contextlib import contextmanager

from sagline.document import Values
from sagline.document.sizes import limit_product
from sagline.errors import SaglineError
from sagline.numerics.work import Budget, spending

MOST_SUPPORTS = 50
MOST_SUPPORTS_TIMES_STUDIES = 250
#: Each state is a whole solution of its own.
MOST_STATES_TIMES_TOWERS, MOST_STATES_TIMES_STATIONS = 60, 6_000
#: What a design table has unless it is given lists of its own. It counts as one study.
USUAL_DEFLECTIONS, USUAL_FACTORS = 7, 4

#: The work of a small document, which is a few seconds. Most take a fiftieth of that.
MOST_WORK = 3_200_000
_SPANS_OF_SMALL = 6
#: A large one has this much for each span in each study, and for each station. Weather states
#: take few words to ask for, so they add nothing to that.
WORK_PER_SPAN, WORK_PER_STATION = 150_000, 1_500
#: And this much for each terrain point, in each weather and study and in up to so many spans.
WORK_PER_POINT, _FEW_SPANS = 600, 4
#: What the spans and studies may come to, so that they too end within seconds.
MOST_WORK_OF_SPANS = 7_500_000


def _studies(values: Values) -> int:
    studies, table = set(values.get("studies", ())), values.get("design_table", {})
    rows = len(table.get("deflections", ())) or USUAL_DEFLECTIONS
    rows *= len(table.get("safety_factors", ())) or USUAL_FACTORS
    more = rows // (USUAL_DEFLECTIONS * USUAL_FACTORS) - 1 if "design_table" in studies else 0
    return len(studies) + max(more, 0)


def most_work(values: Values) -> float:
    spans, weathers = len(values.get("supports", ())) + 1, len(values.get("states", ())) + 1
    named = set(values.get("studies", ()))
    tasks = 1 + 2 * _studies(values) - len(named)
    is_small = spans <= _SPANS_OF_SMALL and _studies(values) == len(named)
    work = 0 if is_small else min(WORK_PER_SPAN * spans * tasks, MOST_WORK_OF_SPANS)
    points = len(values.get("terrain", ()))
    work += WORK_PER_POINT * points * (weathers + _studies(values)) * min(spans, _FEW_SPANS)
    return max(MOST_WORK, work + WORK_PER_STATION * len(values.get("stations", ())))


@contextmanager
def bounded(work: Budget) -> Iterator[None]:
    """For work without which there is no answer at all."""
    with spending(work):
        yield
        return
    raise SaglineError(
        "not_converged",
        "given",
        "The search for the rope's shapes was cut short by the bound on its work. The rope may be "
        "far too slack or too taut for this load: check the rigging and the units.",
    )


def check_sizes(values: Values) -> None:
    supports, count, name = len(values.get("supports", ())), _studies(values), "studies"
    if count > len(set(values.get("studies", ()))):
        rows = USUAL_DEFLECTIONS * USUAL_FACTORS
        name = f"studies, with one for every {rows} rows of the design table"
    limit_product("studies", (supports, "supports"), (count, name), MOST_SUPPORTS_TIMES_STUDIES)
    states = len(values.get("states", ())), "states"
    limit_product("states", states, (supports + 2, "towers"), MOST_STATES_TIMES_TOWERS)
    stations = len(values.get("stations", ())), "stations"
    limit_product("states", states, stations, MOST_STATES_TIMES_STATIONS)

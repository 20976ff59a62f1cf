"""Whether a problem with no answer lacks only a sign, as an angle of 30 that should be -30 does."""

from sagline.document import Document
from sagline.document.fields import lettered
from sagline.document.paths import value_at, with_value
from sagline.document.quantities import quantities_in
from sagline.errors import SaglineError
from sagline.kinds.kind import Kind
from sagline.numerics.work import Budget, OutOfWorkError

_MOST_TRIES = 3
# All the tries together add at most about half a second to a refusal.
_WORK = 500_000


def with_sign_hint(error: SaglineError, kind: Kind, data: object) -> SaglineError:
    """The error, saying so if the problem has an answer once one sign is changed."""
    if error.code != "impossible":
        return error
    document = kind.read(data)
    signed = [
        (path, field)
        for path, _, field in quantities_in(data, lettered(kind.schema(), kind.letters(data)))
        if field.sign_rule and value_at(document.values, path)
    ]
    signed.sort(key=lambda entry: not entry[0].startswith(error.path))
    budget = Budget(_WORK)
    for path, field in signed[:_MOST_TRIES]:
        opposite = -value_at(document.values, path)
        values = with_value(document.values, path.split("."), opposite)
        if _has_answer(kind, document._replace(values=values), budget):
            shown = document.units.show(opposite, field.dimension, 7)
            hint = f"The {field.words} may have the wrong sign: {shown} has an answer."
            return SaglineError(error.code, error.path, f"{hint} {field.sign_rule} {error.message}")
    return error


def _has_answer(kind: Kind, document: Document, budget: Budget) -> bool:
    try:
        with budget:
            return bool(kind.solve(document).solutions)
    except (SaglineError, ArithmeticError, OutOfWorkError):
        return False

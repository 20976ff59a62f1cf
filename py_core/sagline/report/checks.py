"""The checks of a solution, and the one verdict that follows from them."""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from sagline.document import Values
from sagline.document.units import NUMBER, Dimension, Units
from sagline.report.numbers import shown_apart
from sagline.report.warnings import warning

Status = Literal["met", "not_met", "not_checked"]
Bound = Literal["at_least", "at_most"]

#: A figure that was solved to equal its limit must not fail it by rounding.
ROUNDING = 1e-8

LABELS = {"ok": "OK", "fails": "FAILS", "unchecked": "NOT CHECKED"}
NOTHING_TO_CHECK = "No limit is set, so nothing is checked."
NO_TENSION_LIMIT = "No limit is set on the tension."
#: The checks of which any one holds a cable's tension to a limit.
ON_TENSION = frozenset(("safety_factor", "max_tension", "percent_of_strength", "payload"))

_MOST_TOLD = 6


class Check(NamedTuple):
    """One requirement, and how a solution stands against it.

    `code` is for programs and `words` for people. `result` is the dotted key at which the solution
    holds `found`. Unless it is met, `message` says in whole sentences what is wrong and what to
    do. With a `warning` code, that message is among the result's warnings too.
    """

    code: str
    words: str
    status: Status
    bound: Bound | None = None
    required: float | None = None
    found: float | None = None
    dimension: Dimension = NUMBER
    result: str | None = None
    message: str = ""
    warning: str = ""

    @property
    def fails(self) -> bool:
        return self.status == "not_met"

    def saying(self, message: str, warning: str = "") -> "Check":
        """With its own explanation, which a check that is met does without."""
        return self if self.status == "met" else self._replace(message=message, warning=warning)


def at_least(
    code: str,
    words: str,
    found: float | None,
    required: float | None,
    dimension: Dimension = NUMBER,
    *,
    result: str | None = None,
    scale: float = 0.0,
) -> Check:
    """Not checked if either figure is None. `scale` sizes the rounding beside a small limit."""
    status: Status = "not_checked"
    if found is not None and required is not None:
        status = "met" if found >= required - ROUNDING * max(abs(required), scale) else "not_met"
    return Check(code, words, status, "at_least", required, found, dimension, result)


def at_most(
    code: str,
    words: str,
    found: float | None,
    required: float | None,
    dimension: Dimension = NUMBER,
    *,
    result: str | None = None,
    scale: float = 0.0,
) -> Check:
    status: Status = "not_checked"
    if found is not None and required is not None:
        status = "met" if found <= required + ROUNDING * max(abs(required), scale) else "not_met"
    return Check(code, words, status, "at_most", required, found, dimension, result)


def holds(code: str, words: str, is_met: bool | None) -> Check:
    """A check with no figure, such as that an equilibrium is stable."""
    return Check(code, words, "not_checked" if is_met is None else "met" if is_met else "not_met")


def judged(
    checks: Sequence[Check], units: Units, summary: Sequence[str] = (), caveats: Sequence[str] = ()
) -> Values:
    """The keys `checks` and `verdict` of a solution.

    The headline is the widest miss of the first kind of check that fails, so list the gravest kind
    first; or else the first check that could not be made. `summary` is sentences about the result,
    and its first heads a pass. `caveats` say what the checks do not cover, and never lead.
    """
    if not checks:
        return {"checks": [], "verdict": _verdict("unchecked", [NOTHING_TO_CHECK, *summary])}
    rows = [_row(check, units) for check in checks]
    failed = [row["message"] for row in _worst_first([r for r in rows if r["status"] == "not_met"])]
    skipped = [row["message"] for row in rows if row["status"] == "not_checked"]
    sentences = [
        *_first_few(failed, "More checks are not met: see the list of checks."),
        *_first_few(skipped, "More checks could not be made: see the list of checks."),
        *summary,
    ]
    status = "fails" if failed else "unchecked" if skipped else "ok"
    sentences = [*(sentences or [_all_met(checks, units)]), *caveats]
    if status == "ok" and not any(check.code in ON_TENSION for check in checks):
        sentences.append(NO_TENSION_LIMIT)
    return {"checks": rows, "verdict": _verdict(status, sentences)}


def warnings_of(checks: Iterable[Check]) -> list[Values]:
    return [warning(check.warning, check.message) for check in checks if check.warning]


def _worst_first(failed: list[Values]) -> list[Values]:
    """A span that is a foot too low must not stand for one that is ten feet too low."""
    kinds = list(dict.fromkeys(row["check"] for row in failed))

    def rank(row: Values) -> tuple[int, float]:
        found, required = row["found"] or 0.0, row["required"] or 0.0
        return kinds.index(row["check"]), -round(abs(found - required) / (abs(required) or 1), 9)

    return sorted(failed, key=rank)


def _verdict(status: str, sentences: list[str]) -> Values:
    return {
        "status": status,
        "label": LABELS[status],
        "headline": sentences[0],
        "details": sentences[1:],
    }


def _first_few(messages: list[str], more: str) -> list[str]:
    distinct = list(dict.fromkeys(messages))
    return distinct if len(distinct) <= _MOST_TOLD else [*distinct[: _MOST_TOLD - 1], more]


def _row(check: Check, units: Units) -> Values:
    return {
        "check": check.code,
        "words": check.words,
        "status": check.status,
        "bound": check.bound,
        "required": check.required,
        "found": check.found,
        "dimension": check.dimension.name,
        "result": check.result,
        "message": None if check.status == "met" else check.message or _explained(check, units),
    }


def _explained(check: Check, units: Units) -> str:
    if check.status == "not_checked":
        return f"{check.words}: not checked."
    if check.found is None or check.required is None:
        return f"{check.words}: not met."
    found, required = shown_apart(check.found, check.required, check.dimension, units)
    if check.bound == "at_least":
        return f"{check.words}: {found}, where at least {required} is required."
    return f"{check.words}: {found}, where at most {required} is allowed."


def _all_met(checks: Sequence[Check], units: Units) -> str:
    """A pass says how much stands behind it."""
    if len(checks) > 1:
        return f"All {len(checks)} checks are met." if len(checks) > 2 else "Both checks are met."
    check = checks[0]
    if check.found is None or check.required is None:
        return f"{check.words}: met. Nothing else is checked."
    found, required = (units.show(each, check.dimension) for each in (check.found, check.required))
    return f"{check.words}: {found}, which meets the limit of {required}. Nothing else is checked."

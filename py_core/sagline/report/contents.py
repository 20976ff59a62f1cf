"""What is told of a whole result, in order, for the terminal and a notebook."""

from collections.abc import Callable, Iterable, Iterator

from sagline.document.units import DIMENSIONS, LENGTH, Dimension, Units
from sagline.report.numbers import DIGITS, digits_apart, rounded_down, without_noise
from sagline.report.table import Cell, Column, Data, Marked, Table

_OUTCOMES = {"met": "Met", "not_met": "NOT MET", "not_checked": "Not checked"}
_BOUNDS = {"at_least": "at least {}", "at_most": "at most {}"}


def contents(
    result: Data, tables_of: Callable[[Data], Iterable[Table]], units: Units, *, unfold: bool
) -> Iterator[Table]:
    """`result` may be one solution. Unless `unfold`, far-fetched shapes take one line in all."""
    solutions = result.get("solutions", [result])
    shown = [
        index
        for index, solution in enumerate(solutions)
        if unfold or len(solutions) == 1 or not solution.get("far_fetched")
    ]
    names = {
        index: f"Solution {index + 1} of {len(solutions)}" if len(shown) > 1 else "Solution"
        for index in shown
    }
    for index in shown:
        solution = solutions[index]
        if len(shown) > 1:
            yield Table("name", names[index])
        verdict = solution["verdict"]
        yield Table("verdict", verdict_line(verdict), note="\n".join(verdict["details"]))
        if solution["checks"]:
            yield checks_table(solution, units)
        yield from tables_of(solution)
    notes = [
        f"{names[warning['solution']]}: {warning['message']}"
        if "solution" in warning and len(shown) > 1
        else warning["message"]
        for warning in result.get("warnings", ())
        if warning.get("solution", shown[0]) in names
    ]
    if notes:
        yield Table("warnings", "Warnings", note="\n".join(" ".join(n.split()) for n in notes))
    if len(shown) < len(solutions):
        yield Table("folded", _folded(len(solutions) - len(shown)))


def _folded(count: int) -> str:
    if count == 1:
        return "A very long loop also fits these facts. It is in the result; --all prints it."
    return (
        f"{count} very long loops also fit these facts. They are in the result; --all prints them."
    )


def verdict_line(verdict: Data) -> str:
    return f"Verdict: {verdict['label']}. {verdict['headline']}"


def checks_table(solution: Data, units: Units, digits: int = DIGITS) -> Table:
    """A figure that misses its limit never reads the same as it, and no limit is rounded up."""
    size = solution.get("length") or solution.get("span") or 0.0

    def row(check: Data) -> list[Cell]:
        found, required = check["found"], check["required"]
        dimension, places = DIMENSIONS[check["dimension"]], digits
        show: Callable[[float, Dimension, int], str] = units.show
        if check["status"] == "not_met" and None not in (found, required):
            places = digits_apart(found, required, digits)
            if show(found, dimension, places) == show(required, dimension, places):
                show = units.in_decimals
        elif found and dimension is LENGTH:
            found = without_noise(found, size)
        if check["bound"] == "at_most" and required is not None:
            required = rounded_down(required, places)
        found, required = (
            "" if value is None else show(value, dimension, places) for value in (found, required)
        )
        outcome = Marked(_OUTCOMES[check["status"]], check["status"])
        limit = required and _BOUNDS[check["bound"]].format(required)
        return [check["words"], limit, found, outcome]

    columns = [Column("", title) for title in ("Check", "Required", "Found", "Outcome")]
    return Table("checks", "Checks", columns, [row(check) for check in solution["checks"]])

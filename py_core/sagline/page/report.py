"""The page's methods for a solution's tables and a crew's sentences, and for saving CSV."""

from collections.abc import Iterator
from contextlib import contextmanager

from sagline.document import Values, read_units
from sagline.document.units import FOR_CREW
from sagline.kinds import kind_of
from sagline.report.contents import checks_table
from sagline.report.spreadsheet import spreadsheet
from sagline.report.table import Table
from sagline.solver import solve


def tables(params: Values) -> list[Values]:
    """Those of the chosen solution whose id or subject is among `ids`."""
    kind = kind_of(params["document"])
    wanted = set(params["ids"])
    found = kind.tables(*kind.chosen(params))
    return [table.to_json() for table in found if wanted & {table.id, table.subject}]


def checks(params: Values) -> Values:
    """The chosen solution's checks as a table, to `digits` and perhaps `for_crew`."""
    document, solution = kind_of(params["document"]).chosen(params)
    with _crew_lengths(params.get("for_crew", False)):
        return checks_table(solution, document.units, params["digits"]).to_json()


def csv(params: Values) -> str:
    """The `tables` that the page shows, with their solution's `verdict` and perhaps `checks`."""
    units = read_units(params["units"])
    shown = [Table.from_json(table) for table in params["tables"]]
    if params.get("checks"):
        shown.append(checks_table(params, units))
    title, comma = str(params.get("title") or ""), bool(params.get("decimal_comma"))
    return spreadsheet(shown, units, params["verdict"], title, decimal_comma=comma)


@contextmanager
def _crew_lengths(is_wanted: bool = True) -> Iterator[None]:
    token = FOR_CREW.set(is_wanted)
    try:
        yield
    finally:
        FOR_CREW.reset(token)


def for_crew(params: Values) -> Values:
    """The chosen solution's sentences, written again with their lengths as a tape shows them."""
    kind = kind_of(params["document"])
    with _crew_lengths():
        result = solve(params["document"]).to_dict()
        solution = result["solutions"][params.get("solution") or 0]
        return {
            "verdict": solution["verdict"],
            "checks": solution["checks"],
            "warnings": result["warnings"],
            "assumptions": list(kind.assumptions(kind.read(params["document"]))),
        }


METHODS = {"tables": tables, "checks": checks, "csv": csv, "for_crew": for_crew}

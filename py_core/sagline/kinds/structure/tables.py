"""A structure's solution as tables. Those of a case have the subject "base", or "states.0"."""

from collections.abc import Iterator, Sequence
from math import dist

from sagline.document import Document, Values
from sagline.document.units import FORCE, LENGTH, NUMBER
from sagline.report.table import Column, Figure, Table, listed
from sagline.weather.states import state_title

_NAME = Column("name", "Node")
_MEMBER = (Column("number", "No."), Column("name", "Name"), Column("ends", "Nodes"))
_CASES = (
    Column("name", "Case"),
    Column("stable", "Stable", words={True: "yes", False: "no"}),
    Column("max_tension", "Greatest tension", FORCE),
    Column("max_compression", "Greatest compression", FORCE),
    Column("safety_factor", "Least safety factor", NUMBER),
    Column("max_move", "Greatest movement", LENGTH),
)
_PLACES = (
    *(Column(axis, axis, LENGTH) for axis in "xyz"),
    *(Column(f"move_{axis}", f"Move {axis}", LENGTH) for axis in "xyz"),
)
_REACTIONS = tuple(Column(f"reaction_{axis}", f"Along {axis}", FORCE) for axis in "xyz")
_CABLES = (
    Column("tension_a", "Tension at first node", FORCE),
    Column("tension_b", "Tension at last node", FORCE),
    Column("max_tension", "Greatest tension", FORCE),
    Column("safety_factor", "Safety factor", NUMBER),
    Column("sag", "Sag", LENGTH),
    Column("grounded_length", "On the ground", LENGTH),
    Column("slack", "Slack", words={True: "slack"}),
)
_BARS = (
    Column("type", "Type"),
    Column("force", "Force", FORCE),
    Column("length", "Length", LENGTH),
)


def case_title(solution: Values, number: int) -> str:
    """Case 0 is the document's own loads, and the states follow."""
    return state_title(solution, number - 1) if number else "Base case"


def named_members(document: Document, members: Sequence[Values]) -> list[Values]:
    """The solution's members, with what tells them apart."""
    return [
        {
            **figures,
            "number": str(number),
            "name": stated.get("name"),
            "ends": " – ".join(stated["nodes"]),
            "cable": stated.get("cable", {}).get("name"),
        }
        for number, (stated, figures) in enumerate(
            zip(document.values["members"], members, strict=True), 1
        )
    ]


def tables(document: Document, solution: Values) -> Iterator[Table]:
    cases = [solution, *solution["states"]]
    keys = ["", *(f"states.{number}" for number in range(len(cases) - 1))]
    titles = [case_title(solution, number) for number in range(len(cases))]
    rows = [{**case, "name": title} for case, title in zip(cases, titles, strict=True)]
    yield listed("cases", "Summary", _CASES, rows, results=keys)
    for case, key, title in zip(cases, keys, titles, strict=True):
        for table in _of_case(document, case, f"{key}.".lstrip(".")):
            if table.rows:
                titled = f"{title}: {table.title}" if keys[1:] else table.title
                yield table._replace(title=titled, subject=key or "base")
    if (cutting := cutting_list(document, solution)).rows:
        yield cutting


def _of_case(document: Document, case: Values, key: str) -> Iterator[Table]:
    def table(
        name: str, title: str, columns: Sequence[Column], part: str, numbers: list[int], note: str
    ) -> Table:
        entries = members if part == "members" else case[part]
        results = [f"{key}{part}.{n}" for n in numbers]
        rows = [entries[n] for n in numbers]
        return listed(f"{key}{name}", title, columns, rows, results=results, note=note)

    members, nodes = named_members(document, case["members"]), document.values["nodes"]
    for member in members:
        member["slack"] = member.get("slack") or None
    cables = [n for n, member in enumerate(members) if member["type"] == "cable"]
    yield table("cables", "Cables", (*_MEMBER, *_CABLES), "members", cables, "")
    bars = [n for n, member in enumerate(members) if member["type"] != "cable"]
    note = "Tension is positive and compression negative. Buckling is not modelled."
    yield table("struts", "Struts and springs", (*_MEMBER, *_BARS), "members", bars, note)
    free = [n for n, node in enumerate(nodes) if node.get("fixed") != "xyz"]
    note = "Movement is measured from the drawing."
    yield table("nodes", "Free nodes", (_NAME, *_PLACES), "nodes", free, note)
    least = 1e-9 * max(case["max_tension"] or 0.0, case["max_compression"] or 0.0)
    held = [
        n
        for n, node in enumerate(case["nodes"])
        if nodes[n].get("fixed") == "xyz" or any(abs(node[c.key]) > least for c in _REACTIONS)
    ]
    note = "A reaction is what the support does to the structure."
    yield table("reactions", "Reactions", (_NAME, *_REACTIONS), "nodes", held, note)


def cutting_list(document: Document, solution: Values) -> Table:
    """A small part of a length is all its pretension, so that part is given by itself too."""
    units = document.units
    members = named_members(document, solution["members"])
    numbers = [n for n, member in enumerate(members) if member["type"] == "cable"]
    places = {node["name"]: [node[axis] for axis in "xyz"] for node in document.values["nodes"]}
    for number in numbers:
        path = [places[name] for name in document.values["members"][number]["nodes"]]
        surplus = members[number]["unstretched_length"] - sum(map(dist, path, path[1:]))
        members[number]["surplus"] = Figure(surplus)
    columns = (
        *_MEMBER,
        Column("cable", "Cable"),
        Column("unstretched_length", "Unstretched length", LENGTH),
        Column("surplus", "Over the drawn distance", LENGTH),
    )
    total = units.show(sum(members[n]["unstretched_length"] for n in numbers), LENGTH, 6)
    note = f"Between node centres, with nothing for fittings. In all: {total}."
    rows, results = [members[n] for n in numbers], [f"members.{n}" for n in numbers]
    return listed("cutting", "Cutting list", columns, rows, results=results, note=note)

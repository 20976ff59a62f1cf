"""What the page draws of a structure: its drawing, and its shape and forces in each case."""

from sagline.document import Document, Values
from sagline.document.units import decimals_for
from sagline.kinds.structure.cases import Analysis, Case


def drawing(document: Document) -> Values:
    """It needs no solution, so it can be shown beside the reason that there is none.

    `plane` names the axis along which all nodes are in one place, if there is one.
    """
    values = document.values
    nodes = values["nodes"]
    numbers = {node["name"]: number for number, node in enumerate(nodes)}
    extents = {axis: max(n[axis] for n in nodes) - min(n[axis] for n in nodes) for axis in "zxy"}
    flat = [axis for axis, extent in extents.items() if extent <= 1e-9 * max(extents.values())]
    return {
        "nodes": [
            {"name": n["name"], "at": [n["x"], n["y"], n["z"]], "fixed": n.get("fixed", "")}
            for n in nodes
        ],
        "members": [
            {"type": m["type"], "nodes": [numbers[name] for name in m["nodes"] if name in numbers]}
            for m in values["members"]
        ],
        "plane": flat[0] if flat else None,
        "ground": values["ground"]["y"] if "ground" in values else None,
    }


def curves(analysis: Analysis, case: Case) -> list[list[tuple[float, float, float]]]:
    """Each member's line, in the document's axes."""
    lines = []
    for member, legs in zip(analysis.members, case.legs, strict=True):
        points = [case.positions[member.nodes[0]]]
        for leg in legs:
            points += leg.outline()[1:]
        if not legs:
            points.append(case.positions[member.nodes[1]])
        lines.append(list(map(analysis.frame.placed, points)))
    return lines


def shape(analysis: Analysis, case: Case, figures: Values) -> Values:
    """`bends` has, by member, the points of each line that is not straight from node to node.

    `forces` has each member's greatest, tension positive, and `loads` rows of node, x, y, z.
    """
    places = decimals_for(analysis.frame.size, 7)
    return {
        "bends": {
            number: [[round(part, places) for part in point] for point in line]
            for number, line in enumerate(curves(analysis, case))
            if len(line) > len(analysis.members[number].nodes)
        },
        "forces": [m["force"] if "force" in m else m["max_tension"] for m in figures["members"]],
        "loads": [[node, *load] for node, load in enumerate(case.assembly.loads) if any(load)],
    }

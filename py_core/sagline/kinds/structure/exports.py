"""A structure as one table of its members, and as a drawing for CAD."""

from sagline.document import Values
from sagline.document.units import FORCE, LENGTH
from sagline.kinds.memory import number_of
from sagline.kinds.structure.page import answer
from sagline.kinds.structure.scene import curves
from sagline.kinds.structure.tables import case_title
from sagline.report.dxf import BLACK, BLUE, CYAN, GREEN, RED, Layer
from sagline.report.table import Column, Table, listed

_COLUMNS = (
    Column("case", "Case"),
    Column("number", "No."),
    Column("name", "Name"),
    Column("type", "Type"),
    Column("from", "From"),
    Column("via", "Via"),
    Column("to", "To"),
    *(Column(f"end{end}.{axis}", f"{axis}{end}", LENGTH) for end in "12" for axis in "xyz"),
    Column("unstretched_length", "Unstretched length", LENGTH),
    Column("tension_a", "Tension at first node", FORCE),
    Column("tension_b", "Tension at last node", FORCE),
    Column("force", "Force", FORCE),
    Column("sag", "Sag", LENGTH),
    Column("safety_factor", "Safety factor"),
    Column("slack", "Slack", words={True: "slack"}),
)


def csv_table(params: Values) -> tuple[Table, float]:
    """A row for each member in each case, with the places of its ends."""
    found = answer(params)
    frame, rows = found.analysis.frame, []
    for case in range(len(found.analysis.cases)):
        figures, title = found.figures(case), case_title(found.figures(0), case)
        for number, (stated, nodes, member) in enumerate(
            zip(frame.members, frame.joins, figures["members"], strict=True), 1
        ):
            first, *via, last = stated["nodes"]
            named = {"case": title, "number": number, "name": stated.get("name")}
            route = {"from": first, "via": " > ".join(via), "to": last}
            ends = {"end1": figures["nodes"][nodes[0]], "end2": figures["nodes"][nodes[-1]]}
            rows.append({**member, **named, **route, **ends})
    return listed("members", "Members", _COLUMNS, rows, keep_empty=True), 0.0


def dxf_layers(params: Values) -> list[Layer]:
    """The chosen case, and behind it the drawing."""
    analysis = answer(params).analysis
    frame, case = analysis.frame, analysis.cases[number_of(params, "case", analysis.cases)]
    lines = list(zip(analysis.members, curves(analysis, case), strict=True))
    drawn = [frame.placed(place) for place in frame.drawn]
    held = [node.get("fixed", "") for node in frame.document.values["nodes"]]
    layers = [
        Layer(
            f"SUPPORTS_{axes.upper()}".removesuffix("_XYZ"),
            BLACK,
            [[place] for place, own in zip(drawn, held, strict=True) if own == axes],
        )
        for axes in sorted(set(held) - {""})
    ]
    for kind, colour in (("cable", BLUE), ("strut", RED), ("spring", GREEN)):
        own, name = [each for each in lines if each[0].type == kind], f"{kind.upper()}S"
        layers.append(Layer(name, colour, [line for _, line in own]))
        layers.append(
            Layer(f"AS_DRAWN_{name}", CYAN, [[drawn[n] for n in m.nodes] for m, _ in own])
        )
    return layers

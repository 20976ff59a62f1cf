"""The whole working of one case."""

from collections.abc import Sequence
from math import fsum

from sagline.document import Values
from sagline.kinds.structure.cases import Analysis, Case
from sagline.kinds.structure.schema import AXES
from sagline.kinds.structure.tables import case_title
from sagline.kinds.structure.working.joint import joint_balance, lines_of, usual_joint
from sagline.kinds.structure.working.truss import parabolic_estimate, symmetric_truss
from sagline.report.working.bodies import PLAN, components, draw_in_space, resultant
from sagline.report.working.diagram import Role
from sagline.report.working.sums import write_sums
from sagline.report.working.terms import total, unless_zero
from sagline.report.working.worksheet import Worksheet


def structure_working(
    analysis: Analysis, solution: Values, digits: int, number: int = 0, joint: object = None
) -> Worksheet:
    """Of the case with this number, at the node named `joint`, or else at the most loaded."""
    frame, case = analysis.frame, analysis.cases[number]
    worksheet = Worksheet(frame.document.units, digits, solution)
    worksheet.prefix = case.key
    figures = solution["states"][number - 1] if number else solution
    force = max(abs(m["force"] if "force" in m else m["max_tension"]) for m in figures["members"])
    worksheet.set_scales(frame.size, force)
    node = frame.numbers.get(str(joint))
    node = usual_joint(analysis, case) if node is None or joint is None else node
    within = f" ({case_title(solution, number)})" if solution["states"] else ""

    worksheet.part(f"The balance of joint {frame.names[node]}{within}", "joint")
    joint_balance(worksheet, analysis, case, node, force)
    _whole(worksheet, case, figures, force)
    if chords := symmetric_truss(analysis):
        with worksheet.attempt():
            worksheet.part(f"The parabolic estimate of a cable truss{within}", "parabola")
            parabolic_estimate(worksheet, analysis, case, chords)
    return worksheet


def _whole(worksheet: Worksheet, case: Case, figures: Values, force: float) -> None:
    worksheet.step(
        "The sums of forces on the whole structure",
        "As a last check, the reactions must carry the loads and the members' own weight.",
    )
    sections = [element.section for element in case.assembly.elements]
    resting = [leg for legs in case.legs for leg in legs if leg.grounded]
    own = (
        0.0,
        -fsum(section.weight * section.length for section in sections),
        fsum(section.side * section.length for section in sections),
    )
    rough = [leg for leg in resting if not leg.cable.section.side]
    borne = [fsum(leg.pulls[0][n] + leg.pulls[1][n] for leg in rough) for n in range(3)]
    borne[1] = fsum(leg.grounded * leg.cable.section.weight for leg in resting)
    reactions = [fsum(node[f"reaction_{a}"] for node in figures["nodes"]) for a in AXES]
    loads = [fsum(load[n] for load in case.assembly.loads) for n in range(3)]
    forces: list[tuple[str, str, Role, Sequence[float]]] = [
        ("reactions", "ΣR", "reaction", reactions),
        ("loads", "ΣP", "load", loads),
        ("weight and wind on the members", "ΣW", "load", own),
        ("ground under the cables", "ΣN", "reaction", borne),
    ]
    # Only forces are summed, so each resultant stands at the middle of the nodes.
    x, y, z = (fsum(place[n] for place in case.positions) / len(case.positions) for n in range(3))
    knowns, pushes = [], []
    for words, symbol, role, amounts in forces:
        if any(amounts):
            knowns.append(parts := components(symbol, amounts))
            worksheet.quote(words, *parts)
            pushes.append(resultant(symbol, parts, role, (x, y, z)))
    draw_in_space(worksheet, "The whole structure", pushes, PLAN, (), lines_of(case))
    sums = {a: total(unless_zero(parts[n]) for parts in knowns) for n, a in enumerate(AXES)}
    conclusion = "Every sum is 0, so the structure is in equilibrium."
    write_sums(worksheet, sums, {}, force, 0.0, conclusion)

"""The textbook estimate for a symmetric cable truss, beside the exact answer.

Both cables are taken as parabolas that deflect together, and only terms linear in the deflection
are kept.
"""

from collections.abc import Sequence
from itertools import pairwise
from math import hypot
from typing import NamedTuple

from sagline.document.units import FORCE, FORCE_PER_LENGTH, LENGTH, show_number
from sagline.engine.assembly import FIXED
from sagline.engine.elements.shape import legs_of
from sagline.kinds.structure.cases import Analysis, Case
from sagline.report.working.bodies import parabola
from sagline.report.working.diagram import DOWN, LEFT, RIGHT, UP, Diagram
from sagline.report.working.notation import number_text
from sagline.report.working.terms import Known
from sagline.report.working.worksheet import Worksheet

#: Places that agree to this share of the span are the same.
_ALIKE = 1e-4


class Chord(NamedTuple):
    """`dip` is how far its parabola lies below its supports at mid-span."""

    nodes: list[int]
    members: list[int]
    dip: float


def symmetric_truss(analysis: Analysis) -> tuple[Chord, Chord] | None:
    """Its sagging and its arched cable, if it is such a truss in the plane of x and y."""
    drawn, near = analysis.frame.drawn, _ALIKE * analysis.frame.size
    if any(abs(z - drawn[0][2]) > near for _, _, z in drawn):
        return None
    onward: dict[int, list[tuple[int, int]]] = {}
    webs = set()
    for number, member in enumerate(analysis.members):
        a, b, *more = sorted(member.nodes, key=lambda node: drawn[node][0])
        if drawn[b][0] - drawn[a][0] <= near and not more:
            webs.add(frozenset((a, b)))
        elif more or not member.cable or not 1 / member.cable.ea > 0:
            return None
        else:
            onward.setdefault(a, []).append((b, number))
    starts = [(a, step) for a in onward if analysis.frame.held[a] == FIXED for step in onward[a]]
    chords = [chord for start in starts if (chord := _chord(analysis, onward, *start))]
    if len(starts) != 2 or len(chords) != 2:
        return None
    arched, sagging = sorted(chords, key=lambda chord: chord.dip)
    if not arched.dip < 0 < sagging.dip or len(arched.nodes) != len(sagging.nodes):
        return None
    pairs = {frozenset(pair) for pair in zip(arched.nodes[1:-1], sagging.nodes[1:-1], strict=True)}
    is_whole = pairs == webs and len(analysis.members) == 2 * len(arched.members) + len(webs)
    return (sagging, arched) if is_whole else None


def _chord(
    analysis: Analysis, onward: dict[int, list[tuple[int, int]]], start: int, step: tuple[int, int]
) -> Chord | None:
    frame, nodes, members = analysis.frame, [start, step[0]], [step[1]]
    while frame.held[nodes[-1]] != FIXED:
        if len(onward.get(nodes[-1], ())) != 1 or any(frame.held[nodes[-1]][:2]):
            return None
        node, member = onward[nodes[-1]][0]
        nodes.append(node)
        members.append(member)
    places = [frame.drawn[node] for node in nodes]
    left, level, _ = places[0]
    for (x, y, _), (mirrored, height, _) in zip(places, reversed(places), strict=True):
        if hypot(x - left - (places[-1][0] - mirrored), y - height) > _ALIKE * frame.size:
            return None
    shape = _parabola([x for x, _, _ in places])
    if len(nodes) < 3 or len({analysis.members[number].cable for number in members}) > 1:
        return None
    return Chord(nodes, members, _fitted(shape, [level - y for _, y, _ in places]))


def _parabola(xs: Sequence[float]) -> list[float]:
    return [4 * (x - xs[0]) * (xs[-1] - x) / (xs[-1] - xs[0]) ** 2 for x in xs]


def _fitted(shape: Sequence[float], values: Sequence[float]) -> float:
    """The middle ordinate of the parabola that fits best."""
    return sum(p * value for p, value in zip(shape, values, strict=True)) / sum(
        p * p for p in shape
    )


def _left_half(
    half: float, load: float, ends: Sequence[tuple[float, float]], pulls: Sequence[Known]
) -> Diagram:
    """`ends` has each cable's height at its support and at mid-span."""
    diagram = Diagram("The left half of the truss")

    def place(cable: int, share: float) -> tuple[float, float]:
        support, middle = ends[cable]
        return share * half, middle + (support - middle) * (1 - share) ** 2

    for cable, pull in enumerate(pulls):
        diagram.polyline(place(cable, n / 12) for n in range(13))
        for share, toward in ((0.0, LEFT), (1.0, RIGHT)):
            diagram.point("", place(cable, share))
            diagram.force(pull, place(cable, share), toward, "tension")
    for share in (0.25, 0.5, 0.75):
        diagram.polyline((place(0, share), place(1, share)))
    top = max(place(0, 0), place(1, 0))
    diagram.force(Known("R", load * half, FORCE), top, UP, "reaction")
    diagram.force(Known("½W", load * half, FORCE), min(place(0, 0.5), place(1, 0.5)), DOWN, "load")
    diagram.length("½L", "x", place(0, 0), place(0, 1))
    return diagram


def _parabolas(span: float, cables: Sequence[tuple[float, float]], drop: float = 0.0) -> Diagram:
    """Each cable by the level of its supports and its dip. A `drop` is drawn dashed."""
    diagram, half = Diagram("The parabolas", sketch=True), span / 2
    for n, (level, dip) in enumerate(cables, 1):
        a, b, middle = (0.0, level), (span, level), (half, level - dip)
        diagram.polyline(parabola(a, b, dip))
        diagram.guide((a, b))
        diagram.length(f"d_{n}", "y", (half, level), middle)
        if drop:
            diagram.guide(parabola(a, b, dip + drop))
            diagram.length("δ", "y", middle, (half, level - dip - drop))
    diagram.length("L", "x", a, b)
    return diagram


def parabolic_estimate(
    worksheet: Worksheet, analysis: Analysis, case: Case, chords: tuple[Chord, Chord]
) -> None:
    frame, elements = analysis.frame, case.assembly.elements
    xs = [frame.drawn[node][0] for node in chords[0].nodes]
    shape, span = _parabola(xs), Known("L", xs[-1] - xs[0], LENGTH)
    downs = dict.fromkeys((n for chord in chords for n in chord.nodes), 0.0)
    for node in downs:
        downs[node] -= case.assembly.loads[node][1]
    for element in elements:
        for node in element.nodes:
            downs[node] += element.section.weight * element.section.length / 2
    work = sum(
        p * downs[node] for chord in chords for p, node in zip(shape, chord.nodes, strict=True)
    )
    area = sum((b - a) * (p + q) / 2 for (a, p), (b, q) in pairwise(zip(xs, shape, strict=True)))
    load = Known("q", work / area, FORCE_PER_LENGTH)

    worksheet.step(
        "Two parabolas",
        "Cable 1 sags and cable 2 arches. The textbook takes both as parabolas that deflect "
        "together. $q$ is the even load that does the same work on a parabola as the vertical "
        "loads and the weight do.",
    )
    cables = [(frame.drawn[chord.nodes[0]][1], chord.dip) for chord in chords]
    worksheet.draw(_parabolas(span.amount, cables))
    worksheet.values([("span", span), ("load per length", load)])
    dips, pulls, stiffnesses = [], [], []
    for n, (chord, words) in enumerate(zip(chords, ("sag", "camber"), strict=True), 1):
        element = elements[chord.members[len(chord.members) // 2]]
        drawn = legs_of(element, frame.drawn, element.respond(frame.drawn)[1])[0]
        dip, pull = Known(f"d_{n}", abs(chord.dip), LENGTH), Known(f"H_{n}", drawn.h, FORCE)
        ea = Known(f"EA_{n}", 1 / element.section.compliance, FORCE)
        worksheet.values([(words, dip), ("horizontal force as drawn", pull), ("stiffness", ea)])
        dips.append(dip)
        pulls.append(pull)
        stiffnesses.append(ea)
    worksheet.step(
        "The force that a deflection adds",
        "A parabola of sag $d$ grows longer by 16 $d$ $δ$ / 3 $L$ when it deflects by $δ$ at "
        "mid-span. Its horizontal force then changes by $k$ $δ$.",
    )
    worksheet.draw(_parabolas(1.0, [(0.0, 0.25)], 0.15))
    k1, k2 = (
        worksheet.let(f"k_{n}", 16 * ea * d / (3 * (span**2 + 8 * d**2)), FORCE_PER_LENGTH)
        for n, (ea, d) in enumerate(zip(stiffnesses, dips, strict=True), 1)
    )
    (d1, d2), (h1, h2) = dips, pulls
    worksheet.step(
        "Moments at mid-span",
        "Cut the truss there, and take the left half. Under the load, cable 1 pulls with $H_1q$ "
        "and cable 2 with $H_2q$. Their couples carry the moment of the load. Terms in the square "
        "of $δ$ are left out.",
    )
    carried, moment = h1 + h2 + k1 * d1 + k2 * d2, load * span**2 / 8 - h1 * d1 + h2 * d2
    move = Known("δ", (moment / carried).value, LENGTH)
    couples = (h1 + k1 * move) * d1 + h1 * move - (h2 - k2 * move) * d2 + h2 * move
    worksheet.moments("", load * span**2 / 8 - couples)
    move = worksheet.let("δ", moment / carried, LENGTH)
    estimates = [
        move,
        worksheet.let("H_1q", h1 + k1 * move, FORCE),
        worksheet.let("H_2q", h2 - k2 * move, FORCE),
    ]
    if (both := estimates[1].amount + estimates[2].amount) > 0:
        # It is drawn with the deflection that balances these pulls, which is δ to first order.
        drop = move.amount * (h1 + h2).value / both
        levels = [level for level, _ in cables]
        ends = [
            (levels[0], levels[0] - d1.amount - drop),
            (levels[1], levels[1] + d2.amount - drop),
        ]
        worksheet.draw(_left_half(span.amount / 2, load.amount, ends, estimates[1:]))

    # With no joint at mid-span, the nearest two are scaled up to it as a parabola would be.
    middle = {(len(xs) - 1) // 2, len(xs) // 2}
    moves = [-worksheet.solved(f"nodes.{chords[0].nodes[n]}.move_y") / shape[n] for n in middle]
    exact = [sum(moves) / len(moves)]
    exact += [case.legs[chord.members[len(chord.members) // 2]][0].h for chord in chords]
    names = ("Deflection at mid-span", "Horizontal force in cable 1", "Horizontal force in cable 2")
    rows = [
        [
            name,
            worksheet.show(known.amount, known.dimension),
            worksheet.show(value, known.dimension),
            f"{number_text(show_number(100 * (known.amount / value - 1), 2))}%" if value else "",
        ]
        for name, known, value in zip(names, estimates, exact, strict=True)
    ]
    worksheet.step("Beside the exact answer")
    worksheet.table("The estimate and the exact answer", ["", "Parabolas", "Exact", "Error"], rows)
    worksheet.say(
        "A cable would need a negative force, so it goes slack and the estimate does not hold."
        if min(known.amount for known in estimates[1:]) < 0
        else "The estimate leaves out the square of the deflection, the stretch of the members "
        "between the cables, and any part of the load that is uneven or not vertical."
    )

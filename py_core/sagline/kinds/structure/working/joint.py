"""The balance of one joint: what each member pulls with, and the sums along the axes."""

from collections.abc import Iterator, Sequence
from math import fsum, hypot
from typing import NamedTuple

from sagline.document.units import FORCE, FORCE_PER_LENGTH, LENGTH
from sagline.engine.elements.element import Vec
from sagline.engine.elements.shape import PLUMB, Hanging
from sagline.engine.elements.strut import Strut
from sagline.kinds.structure.cases import Analysis, Case
from sagline.kinds.structure.schema import AXES
from sagline.report.working import terms
from sagline.report.working.arcs import Rope
from sagline.report.working.bodies import (
    PLAN,
    Push,
    along,
    check_arc,
    components,
    draw_bar,
    draw_in_space,
    resultant,
)
from sagline.report.working.diagram import Diagram
from sagline.report.working.sums import write_sums
from sagline.report.working.terms import Known, Term, total, unless_zero
from sagline.report.working.worksheet import NOISE, Worksheet, heads

_MOST_WORKED = 8
_MOST_DRAWN = 300


class _Pull(NamedTuple):
    """A member's tension on the joint. A strut has no `leg`, and `hangs` half of its load there.

    `name` is the member's number, with the leg's after it if the cable runs through the joint.
    """

    name: str
    number: int
    leg: Hanging | None
    end: int
    tension: Vec
    hangs: Vec = (0.0, 0.0, 0.0)
    sense: int = 1


def usual_joint(analysis: Analysis, case: Case) -> int:
    """The free node with the greatest load, and of those the one that moves most."""
    frame, loads = analysis.frame, case.assembly.loads

    def interest(node: int) -> tuple[float, float, int]:
        move = hypot(*(p - q for p, q in zip(case.positions[node], frame.drawn[node], strict=True)))
        return hypot(*loads[node]), round(move / frame.size, 9), -node

    return max(case.assembly.layout.free or frame.joins[0], key=interest)


def lines_of(case: Case) -> list[list[Vec]]:
    """The members, straight from node to node."""
    drawn = case.assembly.elements[:: 1 + len(case.assembly.elements) // _MOST_DRAWN]
    return [[case.positions[node] for node in element.nodes] for element in drawn]


def _pulls(worksheet: Worksheet, analysis: Analysis, case: Case, node: int) -> Iterator[_Pull]:
    for number, nodes in enumerate(analysis.frame.joins):
        if node not in nodes:
            continue
        legs, name = case.legs[number], str(number + 1)
        for n, leg in enumerate(legs, 1):
            for end in (0, 1):
                if leg.cable.nodes[end] == node:
                    index = f"{name}.{n}" if len(legs) > 1 else name
                    yield _Pull(index, number, leg, end, leg.pulls[end])
        if not legs:
            end, section = nodes.index(node), case.assembly.elements[number].section
            x, y, z = case.equilibrium.balance.responses[number][1][end]
            up, side = -section.weight * section.length / 2, section.side * section.length / 2
            sense = -1 if worksheet.solved(f"members.{number}.force") < 0 else 1
            yield _Pull(name, number, None, end, (x, y - up, z - side), (0.0, up, side), sense)


def joint_balance(
    worksheet: Worksheet, analysis: Analysis, case: Case, node: int, force: float
) -> None:
    """`force` is the greatest in the structure."""
    pulls = list(_pulls(worksheet, analysis, case, node))
    worksheet.step(
        "Where the joint comes to rest",
        "The places of all joints are found together, by Newton's method. Here they are checked: "
        "each member's force follows from the places of its ends, and the forces must add up to 0.",
    )
    joint = [("", case.positions[node])]
    draw_in_space(
        worksheet, "The joint in the structure", [], PLAN, joint, lines_of(case), sketch=True
    )
    worksheet.quote(
        "place", *(Known(a, worksheet.solved(f"nodes.{node}.{a}"), LENGTH) for a in AXES)
    )
    for pull in pulls[:_MOST_WORKED]:
        element = case.assembly.elements[pull.number]
        with worksheet.attempt():
            if pull.leg:
                _cable(worksheet, pull, pull.leg)
            elif isinstance(element, Strut):
                _strut(worksheet, analysis, case, pull, element)
    _sums(worksheet, case, node, pulls, force)


def _sums(
    worksheet: Worksheet, case: Case, node: int, pulls: Sequence[_Pull], force: float
) -> None:
    worksheet.step(
        "The sums of forces at the joint",
        "Each member pulls along its own tangent at the joint, with its tension $T$. A strut that "
        "pushes has a negative one. The arrows are not to scale.",
    )
    rows: list[list[str | Known]] = [
        [p.name, *(Known("", part, FORCE) for part in (p.sense * hypot(*p.tension), *p.tension))]
        for p in pulls
    ]
    columns = heads(FORCE, "T", "T_x", "T_y", "T_z")
    worksheet.table("The members' pulls on the joint", ["Member", *columns], rows)
    hung = [fsum(pull.hangs[n] for pull in pulls) for n in range(3)]
    held = [worksheet.solved(f"nodes.{node}.reaction_{axis}") for axis in AXES]
    load, own, reaction = forces = [
        components(symbol, parts)
        for symbol, parts in (("P", case.assembly.loads[node]), ("½W", hung), ("R", held))
    ]
    for words, parts in (
        ("load", load),
        ("half of the struts' own load", own),
        ("reaction", reaction),
    ):
        if any(part.amount for part in parts):
            worksheet.quote(words, *parts)
    pushes = [Push(f"T_{p.name}", p.tension, "tension", sense=p.sense) for p in pulls]
    pushes += [resultant("P", load, "load"), resultant("½W", own, "load")]
    pushes += [along(a, part, "reaction") for a, part in zip(AXES, reaction, strict=True)]
    if max(hypot(*push.vector) for push in pushes) > NOISE * force:
        draw_in_space(worksheet, "The joint", pushes, PLAN)
    sums = {
        axis: _members_along(axis, [(p.name, p.tension[n]) for p in pulls], force)
        + total(unless_zero(parts[n]) for parts in forces)
        for n, axis in enumerate(AXES)
    }
    write_sums(worksheet, sums, {}, force, 0.0, "Every sum is 0, so the joint is in equilibrium.")


def _members_along(axis: str, parts: Sequence[tuple[str, float]], force: float) -> Term:
    if len(parts) > _MOST_WORKED:
        return Known(f"ΣT_{axis}", sum(part for _, part in parts), FORCE)
    return total(
        Known(f"T_{axis}{name}", part, FORCE) for name, part in parts if abs(part) > 1e-13 * force
    )


def _chord(worksheet: Worksheet, name: str, a: Vec, b: Vec) -> Known:
    sides = [Known(f"Δ{axis}_{name}", q - p, LENGTH) for axis, p, q in zip(AXES, a, b, strict=True)]
    worksheet.quote("from its first end to its second", *sides)
    return worksheet.let(f"l_{name}", terms.hypot(*map(unless_zero, sides)), LENGTH)


def _strut(worksheet: Worksheet, analysis: Analysis, case: Case, pull: _Pull, strut: Strut) -> None:
    length, _, compliance, _, _ = strut.section
    name, kind = pull.name, analysis.members[pull.number].type
    symbol, key = f"T_{name}", f"members.{pull.number}.force"
    worksheet.step(f"Member {name}, a {kind}")
    draw_bar(worksheet, f"Member {name}", Known(symbol, worksheet.solved(key), FORCE), f"l_{name}")
    if not compliance:
        worksheet.say("It does not stretch, so its force follows from the balance of its ends.")
        worksheet.conclude(Known(symbol, worksheet.solved(key), FORCE), key)
        return
    cut, ea = Known(f"s_{name}", length, LENGTH), Known(f"EA_{name}", 1 / compliance, FORCE)
    k = Known(f"k_{name}", 1 / (compliance * length), FORCE_PER_LENGTH)
    worksheet.values([("unstretched length", cut), ("stiffness", k if kind == "spring" else ea)])
    chord = _chord(worksheet, name, *(case.positions[node] for node in strut.nodes))
    worksheet.let(
        symbol, k * (chord - cut) if kind == "spring" else ea * (chord - cut) / cut, FORCE, key
    )


def _cable(worksheet: Worksheet, pull: _Pull, leg: Hanging) -> None:
    length, _, compliance, side, _ = leg.cable.section
    name, symbol, tension = pull.name, f"T_{pull.name}", hypot(*pull.tension)
    cut = Known(f"s_{name}", length, LENGTH)
    ea = Known(f"EA_{name}", 1 / compliance, FORCE) if compliance else None
    named = [("unstretched length", cut), ("stiffness", ea)]
    worksheet.step(f"Member {name}, a cable")
    if not leg.cable.load:
        draw_bar(worksheet, f"Member {name}", Known(symbol, tension, FORCE), f"l_{name}")
        worksheet.values(named)
        chord = _chord(worksheet, name, leg.a, leg.b)
        if ea and tension:
            worksheet.let(symbol, ea * (chord - cut) / cut, FORCE, tension)
            return
    if not leg.cable.load or leg.grounded or leg.run <= PLUMB * length:
        if leg.cable.load:
            rows = ((point.x, point.y, point.angle) for point in leg.line.outline(16))
            worksheet.draw(Diagram(f"Member {name}, in its own plane", rows, sketch=True))
        worksheet.say(
            "Its tension is taken from the solution."
            if tension
            else "It is slack, with no tension."
        )
        worksheet.conclude(Known(symbol, tension, FORCE), tension)
        return
    load = Known(f"{'r' if side else 'w'}_{name}", leg.cable.load, FORCE_PER_LENGTH)
    h, v = Known(f"H_{name}", leg.h, FORCE), Known(f"V_{name}a", leg.v_a, FORCE)
    worksheet.say(
        f"It hangs as a catenary in the plane of its load ${load.symbol}$. With the forces "
        f"${h.symbol}$ across that load and ${v.symbol}$ against it at its first end, it must "
        f"reach the other end: $Δx_{name}$ across and $Δy_{name}$ up."
    )
    worksheet.values([*named, ("load per length", load), ("forces at its first end", h), ("", v)])
    found = check_arc(
        worksheet, f"Member {name}", name, Rope(load, ea), (h, v, cut), (leg.run, leg.rise)
    )
    worksheet.let(symbol, terms.hypot(h, found.v_end if pull.end else v), FORCE, tension)

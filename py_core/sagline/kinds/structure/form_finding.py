"""The shape in which a structure's chosen pretensions are in balance.

A cable that is given by a tension gets the force density q = T / l, and equilibrium is then linear
in the positions (Schek 1974). From that shape, the nodes move on until every tension is the chosen
one. If there is no such shape, the force densities stay and the tensions change. Either way the
cables' own weight is brought in as loads, corrected until the exact catenaries are in balance.
"""

from collections.abc import Sequence
from itertools import pairwise
from math import dist, hypot, inf
from typing import Any, NamedTuple

from sagline.document import Values, read_document
from sagline.document.facts import Fact
from sagline.document.units import LENGTH, decimals_for, show_number, to_digits
from sagline.engine.assembly import Assembly
from sagline.engine.elements.element import ORIGIN, Element, Vec
from sagline.engine.elements.pretensioned import Pretensioned
from sagline.engine.elements.shape import Hanging, cables_of, legs_of
from sagline.engine.statics import equilibrium
from sagline.errors import SaglineError
from sagline.kinds.structure.cases import most_work
from sagline.kinds.structure.cutting import value_of
from sagline.kinds.structure.frame import SAME_PLACE, Frame
from sagline.kinds.structure.model import Member, cut_length, element_of, members_of
from sagline.kinds.structure.schema import AXES, STRUCTURE
from sagline.numerics.roots import EPSILON
from sagline.numerics.work import Budget, OutOfWorkError
from sagline.progress import progress

_MOST_ROUNDS = 30
#: A cable whose run is under this share of its rise has too small a horizontal force to go by.
_STEEP = 1e-3
#: The force that may be left out of balance, as a share of the greatest pretension.
_BALANCED = 1e-9
#: Pretensions that change by less than this share are as good as kept.
_NEARLY = 0.01


class Form(NamedTuple):
    """`document` has the nodes moved. `message` says how far, and what became of the tensions."""

    document: Values
    keeps_pretensions: bool
    greatest_move: float
    message: str


def find_form(data: Any, *, with_loads: bool = False, keep_pretensions: bool = True) -> Form:
    """Move the free nodes of a structure's document, under its weight and perhaps its loads."""
    frame = Frame(read_document(data, "structure", STRUCTURE))
    try:
        with Budget(most_work(len(frame.document.values["members"]), cases=2)):
            finder = _Finder(frame, with_loads)
            positions, members = finder.settle(frame.drawn, keeps_tensions=False)
            is_kept = finder.greatest_change(positions, members) < 1e-9
            if keep_pretensions and not is_kept:
                try:
                    with Budget(2e5 + 4000 * len(members)):
                        positions, members = finder.settle(positions, keeps_tensions=True)
                    is_kept = True
                except (ArithmeticError, OutOfWorkError, SaglineError):
                    pass
    except (ArithmeticError, OutOfWorkError):
        raise SaglineError(
            "impossible",
            "members",
            "No shape was found in which these pretensions are in balance. Check that each free "
            "node is pulled from several sides, and that the pretensions outweigh the cables.",
        ) from None
    move = max(map(dist, positions, frame.drawn))
    message = f"The nodes have moved by up to {frame.document.units.show(move, LENGTH)}. "
    if is_kept:
        message += "Every cable has the pretension that was chosen."
    else:
        change = finder.greatest_change(positions, members)
        if keep_pretensions and change > _NEARLY:
            message += "No shape near the drawing has all the chosen pretensions at once. "
        message += (
            "Each cable has kept its ratio of force to length, which has changed the pretensions "
            f"by up to {show_number(100 * change, 2)}%."
        )
    return Form(finder.redrawn(data, positions, members, is_kept), is_kept, move, message)


class _Finder:
    def __init__(self, frame: Frame, with_loads: bool) -> None:
        self.frame, self.members = frame, members_of(frame)
        self.chosen = {n: m.fact for n, m in enumerate(self.members) if m.fact and m.pretension}
        if not self.chosen:
            raise SaglineError(
                "underdetermined",
                "members",
                "A form is found from pretensions, and no cable has one. Give the cables a "
                "pretension in place of a length or a sag.",
            )
        self.loads = frame.loads(
            frame.document.values.get("loads", ()) if with_loads else (), "loads"
        )
        self.greatest = max(fact.value for fact in self.chosen.values())
        stiffnesses = [m.cable.ea for m in self.members if m.cable and m.cable.ea < inf]
        #: A stiff cable's tension is known only to the rounding of its length, times its EA.
        self.balanced = max(_BALANCED * self.greatest, 4 * EPSILON * max(stiffnesses, default=0.0))
        #: Of each cable, its tension along the chord over that chord, as drawn.
        self.densities = {}
        for number in self.chosen:
            leg = self._legs(number, self.members[number], frame.drawn)[0]
            is_steep = leg.run < _STEEP * abs(leg.rise)
            density = _chord_tension(leg) / dist(leg.a, leg.b) if is_steep else leg.h / leg.run
            self.densities[number] = density

    def _element(self, number: int, member: Member, positions: Sequence[Vec]) -> Element:
        """A rigid cable that is straight is lent some stretch, for its tension to be read."""
        element = element_of(self.frame, number, member, None, positions)
        if any(cable.prestress is not ORIGIN for cable in cables_of(element)):
            element.soften(1e-3 / self.greatest, None)
        return element

    def _legs(self, number: int, member: Member, positions: Sequence[Vec]) -> list[Hanging]:
        element = self._element(number, member, positions)
        return legs_of(element, positions, element.respond(positions)[1])

    def _recut(self, number: int, positions: Sequence[Vec], keeps_tension: bool) -> Member:
        """A cable over sheaves has one tension, so it has no force density to keep."""
        member, fact = self.members[number], self.chosen[number]
        assert member.cable
        if not keeps_tension and len(member.nodes) == 2:
            (ax, ay, az), (bx, by, bz) = (positions[node] for node in member.nodes)
            run, rise, density = hypot(bx - ax, bz - az), abs(by - ay), self.densities[number]
            if hypot(run, rise) <= 1e3 * SAME_PLACE * self.frame.size:
                raise SaglineError(
                    "impossible",
                    f"members.{number}",
                    f"Its pretension pulls the ends of {self.frame.member(number)} together. Hold "
                    "them apart with other members, or give it a length instead.",
                )
            fact = Fact("horizontal_tension", density * run, fact.path)
            if run < _STEEP * rise:
                weight = abs(member.cable.net_weight)
                fact = Fact(
                    "max_tension", density * hypot(run, rise) + weight * rise / 2, fact.path
                )
        length = cut_length(self.frame, number, member.cable, fact, positions)
        return member._replace(length=length, fact=fact, pretension=fact.value)

    def settle(
        self, positions: list[Vec], *, keeps_tensions: bool
    ) -> tuple[list[Vec], list[Member]]:
        frame, members = self.frame, list(self.members)
        others = [(n, member) for n, member in enumerate(members) if n not in self.chosen]
        elements = [element_of(frame, *each, None) for each in others]
        first = len(elements)
        for number in self.chosen:
            nodes = members[number].nodes
            for a, b in pairwise(nodes):
                chord = dist(frame.drawn[a], frame.drawn[b])
                tension, keeps = self.densities[number] * chord, keeps_tensions or len(nodes) > 2
                elements.append(Pretensioned(a, b, chord, tension, keeps_tension=keeps))
        layout = frame.layout([element.nodes for element in elements])
        stand_ins = [each for each in elements[first:] if isinstance(each, Pretensioned)]

        for done in range(_MOST_ROUNDS):
            progress((keeps_tensions + done / (done + 2)) / 2)
            legs = []
            for number in self.chosen:
                members[number] = self._recut(number, positions, keeps_tensions)
                legs += self._legs(number, members[number], positions)
            # The loads make up for what the straight stand-ins lack of the true cables' pulls.
            loads = list(self.loads)
            for stand_in, leg in zip(stand_ins, legs, strict=True):
                stand_in.tension = _chord_tension(leg)
                straight = stand_in.respond(positions)[1]
                for node, (x, y, z), (p, q, r) in zip(
                    stand_in.nodes, leg.pulls, straight, strict=True
                ):
                    fx, fy, fz = loads[node]
                    loads[node] = (fx + x - p, fy + y - q, fz + z - r)
            assembly = Assembly(layout, elements, loads, has_ground=bool(frame.ground))
            if done and assembly.at(positions).size <= self.balanced * len(legs) ** 0.5:
                return positions, members
            positions = equilibrium(assembly, positions).balance.positions
        raise ArithmeticError("the form did not settle")

    def tensions(
        self, positions: Sequence[Vec], members: Sequence[Member]
    ) -> list[tuple[int, float]]:
        """What each chosen fact has come to."""
        return [
            (number, value_of(fact, self._legs(number, members[number], positions)))
            for number, fact in self.chosen.items()
        ]

    def greatest_change(self, positions: Sequence[Vec], members: Sequence[Member]) -> float:
        tensions = self.tensions(positions, members)
        return max(abs(tension / self.chosen[n].value - 1) for n, tension in tensions)

    def redrawn(
        self, data: Values, positions: Sequence[Vec], members: Sequence[Member], is_kept: bool
    ) -> Values:
        """What was drawn to length keeps that length, and all else stays as it was typed."""
        frame = self.frame
        nodes, listed = [dict(node) for node in data["nodes"]], [dict(m) for m in data["members"]]
        places = decimals_for(frame.size, 12)
        for node, old, new in zip(nodes, frame.drawn, positions, strict=True):
            for axis, before, after, value in zip(AXES, old, new, frame.placed(new), strict=True):
                if round(after - before, places):
                    node[axis] = round(value, places) + 0.0
        for number, (entry, member) in enumerate(zip(listed, members, strict=True)):
            if number in self.chosen or all(positions[n] == frame.drawn[n] for n in member.nodes):
                continue
            length = to_digits(member.length, 13)
            if member.fact:
                entry["given"] = {"unstretched_length": length}
            elif not member.cable and "unstretched_length" not in frame.members[number]:
                entry["unstretched_length"] = length
        for number, tension in () if is_kept else self.tensions(positions, members):
            key = self.chosen[number].key
            stated = "pretension" if key == "max_tension" else key
            listed[number]["given"] = {stated: to_digits(tension, 10)}
        kept = {key: part for key, part in data.items() if key != "template"}
        return {**kept, "nodes": nodes, "members": listed}


def _chord_tension(leg: Hanging) -> float:
    """The part along the chord of the mean of its end forces."""
    (ax, ay, az), (bx, by, bz) = leg.pulls
    x, y, z = (q - p for p, q in zip(leg.a, leg.b, strict=True))
    return ((ax - bx) * x + (ay - by) * y + (az - bz) * z) / (2 * hypot(x, y, z))

"""A structure in equilibrium: under its own loads, and in each state."""

from collections.abc import Callable
from math import hypot, sqrt
from typing import NamedTuple

from sagline.document import Document
from sagline.engine.assembly import Assembly, Layout
from sagline.engine.elements.element import Vec
from sagline.engine.elements.shape import Hanging, legs_of
from sagline.engine.statics import Equilibrium, OverstrainedError, UnsettledError, equilibrium, jam
from sagline.errors import SaglineError
from sagline.kinds.structure.frame import Frame
from sagline.kinds.structure.model import Member, element_of, members_of
from sagline.numerics.work import Budget, spending
from sagline.progress import progress
from sagline.weather.states import State, read_states

#: The work allowed to a small structure, a few seconds natively, and to any, about a minute.
WORK_OF_SMALL, MOST_WORK = 3e6, 6e7
#: Between those, this much for each case times the members to the power 1.5.
WORK_BY_SIZE = 2_000


class Case(NamedTuple):
    """`state` is None for the document's own loads. `legs` holds each member's hanging parts."""

    state: State | None
    assembly: Assembly
    equilibrium: Equilibrium
    legs: list[list[Hanging]]

    @property
    def positions(self) -> list[Vec]:
        return self.equilibrium.balance.positions

    @property
    def key(self) -> str:
        """What comes before its keys in the solution."""
        return f"{self.state.path}." if self.state else ""


class Analysis(NamedTuple):
    """`unsolved` are the last states, where the work did not reach them."""

    frame: Frame
    members: list[Member]
    cases: list[Case]
    unsolved: list[State]


def label(state: State | None) -> str:
    """How a message refers to a case."""
    return state.label if state else "the base case"


def most_work(members: int, cases: int = 1) -> float:
    return min(max(WORK_OF_SMALL, WORK_BY_SIZE * cases * members * sqrt(members)), MOST_WORK)


def analyse(document: Document) -> Analysis:
    states = read_states(document)
    frame = Frame(document)
    layout = frame.layout(frame.joins)
    own = frame.loads(document.values.get("loads", ()), "loads")
    loads = [own, *(frame.loads(s.stated.get("loads", ()), f"{s.path}.loads", own) for s in states)]
    cases: list[Case] = []

    def report(share: float) -> None:
        progress((len(cases) + share) / len(loads))

    with spending(Budget(most_work(len(document.values["members"]), len(loads)))):
        members = members_of(frame)
        for state, forces in zip((None, *states), loads, strict=True):
            # A state starts from the base case, unless that has left the drawing behind.
            is_sound = cases and cases[0].equilibrium.is_stable
            start = cases[0].positions if is_sound else frame.drawn
            cases.append(_case(frame, layout, members, state, forces, start, report))
    if not cases:
        raise SaglineError(
            "not_converged",
            "",
            "The structure did not settle within the bound on its work. Draw it nearer to its "
            "loaded shape, give every cable its EA, or use fewer members.",
        )
    return Analysis(frame, members, cases, states[len(cases) - 1 :])


def _case(
    frame: Frame,
    layout: Layout,
    members: list[Member],
    state: State | None,
    loads: list[Vec],
    start: list[Vec],
    report: Callable[[float], None],
) -> Case:
    elements = [element_of(frame, *each, state) for each in enumerate(members)]
    assembly = Assembly(layout, elements, loads, has_ground=bool(frame.ground))
    try:
        found = equilibrium(assembly, start, report)
    except UnsettledError as error:
        raise unsettled(frame, state, assembly, error) from None
    positions, responses = found.balance[:2]
    legs = [
        legs_of(element, positions, response[1])
        for element, response in zip(elements, responses, strict=True)
    ]
    if frame.ground:
        _check_ground(frame, state, legs)
    return Case(state, assembly, found, legs)


def unsettled(
    frame: Frame, state: State | None, assembly: Assembly, error: UnsettledError
) -> SaglineError:
    where = label(state)
    if jammed := jam(assembly, error.balance):
        number, sheave, other = jammed
        return SaglineError(
            "impossible",
            f"nodes.{sheave}",
            f"In {where}, the sheave at {frame.node(sheave)} runs along {frame.member(number)} "
            f"until it meets {frame.node(other)}. Hold it back with another member, or clamp it "
            "by making the cable two members.",
        )
    if isinstance(error, OverstrainedError):
        return SaglineError(
            "impossible",
            f"members.{error.element}",
            f"In {where}, {frame.member(error.element)} would need an endless force, since it "
            "cannot stretch to fit or to carry its load. Give its EA, or change its length.",
        )
    left = [
        hypot(*[0.0 if held else part for part, held in zip(force, axes, strict=True)])
        for force, axes in zip(error.balance.forces, frame.held, strict=True)
    ]
    node = left.index(max(left))
    return SaglineError(
        "not_converged",
        f"nodes.{node}",
        f"In {where}, no equilibrium was found: {frame.node(node)} is furthest out of balance, and "
        "may be part of a mechanism. Check the members and loads there, and their units.",
    )


def _check_ground(frame: Frame, state: State | None, legs: list[list[Hanging]]) -> None:
    for number, own in enumerate(legs):
        for leg in own:
            if not leg.cable.bed and leg.lowest()[1] < -1e-9 * frame.size:
                raise SaglineError(
                    "impossible",
                    state.path if state else f"members.{number}",
                    f"In {label(state)}, {frame.member(number)} would drag on rough ground under "
                    "a side load, and where it comes to lie depends on how that load rose. Set the "
                    "friction to 0, or put that load on the nodes.",
                )

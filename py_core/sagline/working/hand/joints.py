"""The corners of a light cable, and the walk along it from one to the next."""

from itertools import pairwise
from typing import NamedTuple

from sagline.units import FORCE, LENGTH
from sagline.working.givens import Givens, LoadTerms, result
from sagline.working.hand.beam import Beam
from sagline.working.hand.ends import greatest_tension
from sagline.working.pad import Pad, UnworkableError
from sagline.working.terms import ZERO, Known, Term, arctan, hypot, total

# Letters that stand for nothing else in this working.
_NAMES = "CDEIJNOUXYZ"


class Joint(NamedTuple):
    name: str
    x: Term
    down: Term
    right: Term


def joints_of(loads: list[LoadTerms], span: Known) -> list[Joint]:
    """From A to B. A platform hangs half of its weight on each of its ends."""
    places: dict[float, Joint] = {}
    for load in loads:
        is_platform = load.kind == "platform"
        for x in (load.start, load.end) if is_platform else (load.start,):
            joint = places.get(x.value, Joint("", x, ZERO, ZERO))
            down = load.down / 2 if is_platform else load.down
            places[x.value] = joint._replace(down=joint.down + down, right=joint.right + load.right)
    if len(places) > len(_NAMES) or not all(0 < x < span.amount for x in places):
        raise UnworkableError("too many joints, or one at a support")
    return [places[x]._replace(name=name) for x, name in zip(sorted(places), _NAMES, strict=False)]


def moment_about_b(joints: list[Joint], span: Known) -> Term:
    return total(joint.down * (span - joint.x) for joint in joints)


def beam_of(joints: list[Joint], reaction: Term) -> Beam:
    """The simple beam under these loads, given its reaction at A."""

    def before(x: Term) -> list[Joint]:
        return [joint for joint in joints if joint.x.value < x.value]

    return Beam(
        lambda x: reaction * x + total(-joint.down * (x - joint.x) for joint in before(x)),
        lambda x: reaction + total(-joint.down for joint in before(x)),
    )


def name_joints(pad: Pad, givens: Givens, joints: list[Joint]) -> None:
    named = ", ".join(f"{joint.name} at {pad.show(joint.x.value, LENGTH)}" for joint in joints)
    pad.say(f"The cable is straight between its joints: {named}.")
    if any(load.kind == "platform" for load in givens.loads):
        pad.say("A platform hangs half of its weight on each of its ends.")


def walk(pad: Pad, givens: Givens, joints: list[Joint], h: Known, up_a: Known) -> None:
    """Joint by joint from A, and what that gives at B."""
    chain = givens.shape.chain
    corners = [Joint("A", ZERO, ZERO, ZERO), *joints, Joint("B", givens.span, ZERO, ZERO)]
    v: Term = -up_a
    y: Term = ZERO
    tensions, lengths, cut_lengths = [], [], []
    for joint, after in pairwise(corners):
        name = joint.name + after.name
        if joint.name == "A":
            pad.step(
                f"From A to {after.name}",
                "The tension has the horizontal part $H$ and the vertical part $V$, counted "
                "upward. A light cable lies along its tension, so their ratio is its slope.",
            )
        else:
            reason = "The joint is in balance, so $V$ grows by its load"
            reason += "." if joint.right is ZERO else ", and $H$ falls by its horizontal load."
            pad.step(f"Joint {joint.name}, and on to {after.name}", reason)
        piece, end = chain.locate_x(after.x.value)
        if joint.right is not ZERO:
            h = pad.let(f"H_{name}", h - joint.right, FORCE, end.h)
        v = pad.let(f"V_{name}", v + joint.down, FORCE, end.v)
        tensions.append(pad.let(f"T_{name}", hypot(h, v), FORCE, end.tension))
        run = after.x - joint.x
        y = pad.let(f"y_{after.name}", y + run * v / h, LENGTH, end.y)
        lengths.append(pad.let(f"s_{name}", run * tensions[-1] / h, LENGTH))
        if givens.ea:
            strain = ZERO if piece.kind == "platform" else tensions[-1] / givens.ea
            cut_lengths.append(lengths[-1] / (1 + strain))
        if joint.name == "A":
            result(pad, "tension_a", tensions[0])
            result(pad, "angle_a", arctan(v / h))

    pad.step("At B", "The walk has arrived at the height of B, which holds the last stretch.")
    result(pad, "reaction_bx", h)
    result(pad, "reaction_by", v)
    result(pad, "tension_b", tensions[-1])
    result(pad, "angle_b", arctan(v / h))

    pad.step("Length and greatest tension", "Collect the stretches.")
    result(pad, "length", total(lengths))
    if givens.ea:
        result(pad, "unstretched_length", total(cut_lengths))
    greatest_tension(pad, givens, *tensions)

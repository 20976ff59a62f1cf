"""The corners of a light cable, and the walk along it from one to the next."""

from itertools import pairwise
from typing import NamedTuple

from sagline.document.units import FORCE, LENGTH
from sagline.kinds.span.working import free_bodies, sketches
from sagline.kinds.span.working.givens import Givens, LoadTerms, Stated, result, solved
from sagline.kinds.span.working.hand.beam import Beam
from sagline.kinds.span.working.hand.ends import greatest_tension
from sagline.report.working.terms import ZERO, Known, Term, arctan, hypot, parts, total
from sagline.report.working.worksheet import UnworkableError, Worksheet


class Joint(NamedTuple):
    name: str
    x: Term
    down: Term
    right: Term


def joints_of(givens: Givens, without: LoadTerms | None = None) -> list[Joint]:
    """From A to B. A platform hangs half of its weight on each of its ends."""
    places: dict[float, Joint] = {}
    for load in (each for each in givens.loads if each is not without):
        is_platform = load.kind == "platform"
        for x in (load.start, load.end) if is_platform else (load.start,):
            joint = places.get(x.value, Joint("", x, ZERO, ZERO))
            down = load.down / 2 if is_platform else load.down
            places[x.value] = joint._replace(down=joint.down + down, right=joint.right + load.right)
    letters = {corner.x: corner.letter for corner in givens.corners}
    if not places.keys() <= letters.keys():
        raise UnworkableError("too many joints, or one at a support")
    return [places[x]._replace(name=letters[x]) for x in sorted(places)]


def from_end_to_end(givens: Givens, joints: list[Joint]) -> list[Joint]:
    """With the supports."""
    a, b = givens.letters.supports
    return [Joint(a, ZERO, ZERO, ZERO), *joints, Joint(b, givens.span, ZERO, ZERO)]


def moment_about(joints: list[Joint], x: Term) -> Term:
    """Of the vertical loads before x, anticlockwise."""
    return total(joint.down * (x - joint.x) for joint in joints if joint.x.value < x.value)


def place_of(
    worksheet: Worksheet, givens: Givens, joints: list[Joint], fact: Stated
) -> tuple[str, Term, Term]:
    """The letter, x and y of the point whose height or sag is known."""
    if fact.key == "y_at":
        return fact.letter, fact.x, fact.known
    name, x = givens.letters.known, givens.span / 2
    if fact.key != "midspan_sag":
        found = worksheet.solved("sag_x" if fact.key == "sag" else "lowest_x")
        name, x, _, _ = min(joints, key=lambda joint: abs(joint.x.value - found))
        worksheet.say(f"Suppose that the {fact.words} is at {name}. The heights found confirm it.")
    y = fact.known if fact.key == "lowest_y" else givens.rise * x / givens.span - fact.known
    return name, x, y


def beam_of(joints: list[Joint], reaction: Term) -> Beam:
    """The simple beam under these loads, given its reaction at A."""

    def before(x: Term) -> list[Joint]:
        return [joint for joint in joints if joint.x.value < x.value]

    return Beam(
        lambda x: reaction * x + total(-joint.down * (x - joint.x) for joint in before(x)),
        lambda x: reaction + total(-joint.down for joint in before(x)),
        lambda x: moment_about(joints, x),
    )


def name_joints(worksheet: Worksheet, givens: Givens, joints: list[Joint]) -> None:
    worksheet.say("A light cable is straight between its loads.")
    if any(load.kind == "platform" for load in givens.loads):
        named = ", ".join(f"{j.name} at {worksheet.show(j.x.value, LENGTH)}" for j in joints)
        worksheet.say(f"A platform hangs half of its weight on each end. The joints are {named}.")


def walk(worksheet: Worksheet, givens: Givens, joints: list[Joint], h: Known, up_a: Known) -> None:
    """Joint by joint from A, and what that gives at B."""
    line = givens.shape.line
    v: Term = -up_a
    y: Term = ZERO
    tensions: list[Known] = []
    lengths, cut_lengths = [], []
    for joint, after in pairwise(from_end_to_end(givens, joints)):
        name = joint.name + after.name
        piece, end = line.locate_x(after.x.value)
        v_next = Known(f"V_{name}", end.v, FORCE)
        if joint.x is ZERO:
            worksheet.step(
                f"Support {givens.a} and segment {name}",
                "Each tension has the components $H$ and $V$, with $V$ positive where the cable "
                f"rises toward {givens.b}. Their ratio is the segment's slope.",
            )
            worksheet.draw(free_bodies.pin(givens, givens.a, f"T_{name}"))
            worksheet.balance("ΣF_y", v_next + up_a)
        else:
            worksheet.step(f"Joint {joint.name} and segment {name}")
            pulls = (tensions[-1].symbol, line.at_x(joint.x.value)), (f"T_{name}", end)
            worksheet.draw(
                free_bodies.joint(joint.name, pulls, _named(joint.down), _named(joint.right))
            )
            worksheet.balance("ΣF_y", v_next - v - joint.down)
        v = worksheet.let(f"V_{name}", v + joint.down, FORCE, end.v)
        if joint.right is not ZERO:
            worksheet.balance("ΣF_x", Known(f"H_{name}", end.h, FORCE) - h + joint.right)
            h = worksheet.let(f"H_{name}", h - joint.right, FORCE, end.h)
        tensions.append(worksheet.let(f"T_{name}", hypot(h, v), FORCE, end.tension))
        run = after.x - joint.x
        y = worksheet.let(f"y_{after.name}", y + run * v / h, LENGTH, end.y)
        lengths.append(run * tensions[-1] / h)
        if givens.ea:
            strain = ZERO if piece.kind == "platform" else tensions[-1] / givens.ea
            cut_lengths.append(lengths[-1] / (1 + strain))
        if joint.x is ZERO:
            result(worksheet, "tension_a", tensions[0])
            result(worksheet, "angle_a", arctan(v / h))

    worksheet.step(f"Support {givens.b}")
    worksheet.draw(free_bodies.pin(givens, givens.b, tensions[-1].symbol))
    worksheet.balance("ΣF_y", solved(worksheet, "reaction_by") - v)
    result(worksheet, "reaction_by", v)
    result(worksheet, "reaction_bx", h)
    result(worksheet, "tension_b", tensions[-1])
    result(worksheet, "angle_b", arctan(v / h))

    worksheet.step("Length and greatest tension")
    worksheet.draw(sketches.sag(givens))
    result(worksheet, "length", total(lengths))
    if givens.ea:
        result(worksheet, "unstretched_length", total(cut_lengths))
    greatest_tension(worksheet, givens, *tensions)


def _named(loads: Term) -> list[Known]:
    """The loads of a sum, of which a platform's is a half."""
    named = []
    for part in parts(loads, "sum"):
        whole = parts(part, "quotient")[0]
        if isinstance(whole, Known):
            named.append(whole if whole is part else Known(f"½{whole.symbol}", part.value, FORCE))
    return named

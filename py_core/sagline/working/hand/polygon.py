"""Point loads on a light cable: moments, then joint by joint."""

from itertools import pairwise

from sagline.model import PointLoad
from sagline.units import FORCE, LENGTH, MOMENT, Dimension
from sagline.working.givens import Givens, Stated, result, solved
from sagline.working.hand.beam import Beam, chord_of, tension_from, tension_from_point
from sagline.working.hand.counterweight import find_load
from sagline.working.hand.joints import Joint, beam_of, joints_of, moment_about_b, name_joints, walk
from sagline.working.hand.sideways import pull_at_a
from sagline.working.newton import newton
from sagline.working.pad import Pad, UnworkableError
from sagline.working.terms import ZERO, Known, Let, Term, greatest, sqrt, total

_FORCE_SQUARED = Dimension("force_squared", "a force squared", "{force}²", (0, 2, 0, 0))


def work(pad: Pad, givens: Givens) -> None:
    if any(isinstance(load, PointLoad) and load.x is None for load in givens.problem.loads):
        raise UnworkableError("a clamped load")
    joints = joints_of(givens.loads, givens.span)
    name_joints(pad, givens, joints)
    fact = find_load(pad, givens) if givens.unknown else givens.only_fact(pad)
    if any(joint.right is not ZERO for joint in joints):
        walk(pad, givens, joints, *pull_at_a(pad, givens, joints, fact))
        return

    span, rise = givens.span, givens.rise
    pad.step(
        "Moments about B",
        "Take the whole cable. "
        + (
            "The horizontal pulls at A and B are in line, so the loads alone give the reaction."
            if rise is ZERO
            else "The loads alone would give the reaction $R$, as on a simple beam. The pull $H$ "
            "at A has a moment too, which comes in once $H$ is known."
        ),
    )
    share = pad.let("M_B", moment_about_b(joints, span), MOMENT) / span
    up = result(pad, "reaction_ay", share) if rise is ZERO else pad.let("R", share, FORCE)
    beam = beam_of(joints, up)
    h = (
        fact.known
        if fact.key == "horizontal_tension"
        else _tension(pad, givens, joints, beam, fact)
    )
    if rise is not ZERO:
        pad.step("The reaction at A", "Now the moments about B can be finished.")
        up = result(pad, "reaction_ay", up - h * rise / span)
    walk(pad, givens, joints, h, up)


def _tension(pad: Pad, givens: Givens, joints: list[Joint], beam: Beam, fact: Stated) -> Known:
    if fact.key == "length":
        return _by_length(pad, givens, joints, beam, fact.known)
    pad.step("Horizontal tension")
    if fact.key == "sag":
        pad.say(
            "Cut the cable at a joint, and take moments there for the part toward A: $H$ times "
            "the sag equals $M$, the bending moment of a simple beam under the same loads. So the "
            "greatest sag is at the greatest moment."
        )
        moments = [pad.let(f"M_{joint.name}", beam.moment(joint.x), MOMENT) for joint in joints]
        term = greatest(*moments) / fact.known
    elif fact.key == "lowest_y":
        lowest = min(joints, key=lambda joint: abs(joint.x.value - pad.solved("lowest_x")))
        pad.say(
            f"Try joint {lowest.name} as the lowest point K; the heights below bear that out. Take "
            "moments about it for the part toward A: $H$ times the depth $d_K$ below the chord "
            "equals $M_K$, the bending moment of a simple beam under the same loads."
        )
        term = tension_from_point(pad, givens, beam, lowest.x, fact.known)
    else:
        term = tension_from(pad, givens, beam, fact)
    return result(pad, "horizontal_tension", term)


def _by_length(pad: Pad, givens: Givens, joints: list[Joint], beam: Beam, length: Known) -> Known:
    span, rise = givens.span, givens.rise
    pad.step(
        "A first guess",
        "Each stretch has a run $a$, and the shear $Q$ of a simple beam under the same loads. It "
        "slopes below the chord by $Q$ over $H$. While those slopes are small, they make the "
        "cable longer than its chord $l$ by an amount that gives $H$.",
    )
    corners = [("A", ZERO), *((joint.name, joint.x) for joint in joints), ("B", span)]
    stretches = [
        (
            pad.let(f"a_{first}{last}", end - start, LENGTH),
            pad.let(f"Q_{first}{last}", beam.shear(end), FORCE),
        )
        for (first, start), (last, end) in pairwise(corners)
    ]
    chord = pad.let("l", chord_of(givens), LENGTH)
    bow = pad.let("k", total(run / span * shear**2 for run, shear in stretches), _FORCE_SQUARED)
    flat = bow * span if rise is ZERO else bow * span**4 / chord**3
    guess = pad.let("H_0", sqrt(flat / (2 * (length - chord))), FORCE)
    pad.step(
        "Horizontal tension",
        "The exact lengths of the stretches must add up to the known length, so $f$ must be 0.",
    )

    def equation(let: Let, h: Known) -> Term:
        parts = (run * sqrt(1 + (rise / span - shear / h) ** 2) for run, shear in stretches)
        return total(parts) - length

    return newton(pad, solved(pad, "horizontal_tension"), equation, LENGTH, guess)

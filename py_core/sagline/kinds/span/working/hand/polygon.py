"""Point loads on a light cable: moments, then joint by joint."""

from itertools import pairwise

from sagline.document.units import FORCE, LENGTH, MOMENT
from sagline.engine.model import PointLoad
from sagline.kinds.span.working import sketches
from sagline.kinds.span.working.givens import Givens, Stated, result, solved
from sagline.kinds.span.working.hand.beam import Beam, chord_of, tension_from, tension_from_point
from sagline.kinds.span.working.hand.counterweight import find_load
from sagline.kinds.span.working.hand.joints import (
    Joint,
    beam_of,
    from_end_to_end,
    joints_of,
    moment_about,
    name_joints,
    place_of,
    walk,
)
from sagline.kinds.span.working.hand.shapes import moments_about_b, moments_about_cut, resolve_up_to
from sagline.kinds.span.working.hand.sideways import pull_at_a
from sagline.report.working.newton import newton
from sagline.report.working.terms import ZERO, Known, Let, Term, greatest, sqrt, total
from sagline.report.working.worksheet import UnworkableError, Worksheet


def work(worksheet: Worksheet, givens: Givens) -> None:
    if any(isinstance(load, PointLoad) and load.x is None for load in givens.problem.loads):
        raise UnworkableError("a clamped load")
    joints = joints_of(givens)
    name_joints(worksheet, givens, joints)
    fact = find_load(worksheet, givens) if givens.unknown else givens.only_fact(worksheet)
    if any(joint.right is not ZERO for joint in joints):
        walk(worksheet, givens, joints, *pull_at_a(worksheet, givens, joints, fact))
        return

    span, rise = givens.span, givens.rise
    loads = moment_about(joints, span)
    moments_about_b(worksheet, givens, loads)
    if rise is ZERO:
        up = result(worksheet, "reaction_ay", loads / span)
    else:
        worksheet.say(
            f"This gives ${givens.a}_y$ in terms of $H$, and of a simple beam's reaction $R$."
        )
        up = worksheet.let("R", loads / span, FORCE)
        pull = solved(worksheet, "horizontal_tension")
        worksheet.identity(solved(worksheet, "reaction_ay"), up - pull * rise / span)
    beam = beam_of(joints, up)
    h = (
        fact.known
        if fact.key == "horizontal_tension"
        else _tension(worksheet, givens, joints, beam, fact)
    )
    if rise is not ZERO:
        worksheet.say(f"The moments about {givens.b} then give the reaction.")
        up = result(worksheet, "reaction_ay", up - h * rise / span)
    walk(worksheet, givens, joints, h, up)


def _tension(
    worksheet: Worksheet, givens: Givens, joints: list[Joint], beam: Beam, fact: Stated
) -> Known:
    if fact.key in ("length", "unstretched_length"):
        return _by_length(worksheet, givens, joints, beam, fact)
    worksheet.step("Horizontal tension")
    if fact.key == "sag":
        deepest = max(joints, key=lambda joint: beam.moment(joint.x).value)
        worksheet.say(
            f"Taking moments about a joint, such as {deepest.name}, for the part toward {givens.a}:"
        )
        moments_about_cut(
            worksheet, givens, deepest.name, deepest.x, moment_about(joints, deepest.x)
        )
        worksheet.say(
            "So $H$ times a joint's sag equals $M$, the bending moment there of a simple beam "
            "under the same loads. The greatest sag is at the greatest moment."
        )
        moments = [
            worksheet.let(f"M_{joint.name}", beam.moment(joint.x), MOMENT) for joint in joints
        ]
        term = greatest(*moments) / fact.known
    elif fact.key == "lowest_y":
        term = tension_from_point(
            worksheet, givens, beam, *place_of(worksheet, givens, joints, fact)
        )
    else:
        term = tension_from(worksheet, givens, beam, fact)
    return result(worksheet, "horizontal_tension", term)


def _by_length(
    worksheet: Worksheet, givens: Givens, joints: list[Joint], beam: Beam, fact: Stated
) -> Known:
    span, rise, length = givens.span, givens.rise, fact.known
    ea = givens.ea if fact.key == "unstretched_length" else None
    if ea and any(load.kind == "platform" for load in givens.loads):
        raise UnworkableError("a platform does not stretch")
    worksheet.step(
        "The slopes",
        f"Resolving vertically for the part from {givens.a} to any segment, that slopes below the "
        "chord by $Q$ over $H$, where $Q$ is the shear of a simple beam under the same loads.",
    )
    resolve_up_to(worksheet, givens, (joints[-1].x.value + span.amount) / 2)
    corners = [(joint.name, joint.x) for joint in from_end_to_end(givens, joints)]
    segments = [
        (
            worksheet.let(f"Δx_{first}{last}", end - start, LENGTH),
            worksheet.let(f"Q_{first}{last}", beam.shear(end), FORCE),
        )
        for (first, start), (last, end) in pairwise(corners)
    ]
    guess = None
    if not ea:
        worksheet.say("For a first guess take these slopes as small, with $Q_rms$ as their mean.")
        chord = worksheet.let("l", chord_of(givens), LENGTH)
        mean = sqrt(total(run * shear**2 for run, shear in segments) / span)
        bow = worksheet.let("Q_rms", mean, FORCE)
        flat = span if rise is ZERO else span**4 / chord**3
        guess = worksheet.let("H_0", bow * sqrt(flat / (2 * (length - chord))), FORCE)
    worksheet.step(
        "Horizontal tension",
        "Each segment is longer than its unstretched length by its tension over $EA$. The "
        "unstretched lengths must add up to the known one, so $f$ must be 0."
        if ea
        else "The exact lengths of the segments must add up to the known length, so $f$ must be 0.",
    )
    ends = (givens.shape.line.at_x(x.value) for _, x in corners[1:])
    worksheet.draw(sketches.runs(givens, ends, (run.symbol for run, _ in segments)))

    def equation(let: Let, h: Known) -> Term:
        lengths = []
        for run, shear in segments:
            secant = sqrt(1 + (rise / span - shear / h) ** 2)
            lengths.append(run / (1 / secant + h / ea) if ea else run * secant)
        return total(lengths) - length

    return newton(worksheet, solved(worksheet, "horizontal_tension"), equation, LENGTH, guess)

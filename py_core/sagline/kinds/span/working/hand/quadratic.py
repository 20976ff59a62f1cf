"""A light cable with one horizontal load, in closed form.

Most facts make A_y a linear function of H. The load's lever arm is a moment over H, so the moments
about B then give a quadratic in H.
"""

from sagline.document.units import FORCE, LENGTH, MOMENT, NUMBER, Dimension
from sagline.kinds.span.working import free_bodies
from sagline.kinds.span.working.givens import Givens, Stated, result
from sagline.kinds.span.working.hand.ends import carry
from sagline.kinds.span.working.hand.joints import Joint, moment_about, place_of
from sagline.kinds.span.working.hand.shapes import (
    moments_about_b,
    moments_about_cut,
    resolve_there,
    sought,
)
from sagline.report.working.terms import ZERO, Known, Term, sqrt, tan, total, unless_zero
from sagline.report.working.worksheet import UnworkableError, Worksheet

_FORCE_MOMENT = Dimension("force_moment", "a force by a moment", "{force}²·{length}", (1, 2, 0, 0))


def by_quadratic(
    worksheet: Worksheet, givens: Givens, joints: list[Joint], fact: Stated
) -> tuple[Known, Known]:
    """The horizontal tension and the vertical reaction at A."""
    (pulled,) = (joint for joint in joints if joint.right is not ZERO)
    span, rise, force, name = givens.span, givens.rise, pulled.right, pulled.name
    h, up = sought(worksheet)
    share, slope = _relation(worksheet, givens, joints, pulled, fact)

    worksheet.step(
        f"Moments about {name}",
        f"The horizontal load acts at the height of {name}, which is not known yet. Taking moments "
        f"about {name} for the part toward {givens.a}:",
    )
    before = moment_about(joints, pulled.x)
    moments_about_cut(worksheet, givens, name, pulled.x, before)
    height = Known(f"y_{name}", givens.shape.line.at_x(pulled.x.value).y, LENGTH)
    worksheet.identity(height, (before - up * pulled.x) / h)

    loads = moment_about(joints, span)
    moments_about_b(worksheet, givens, loads + force * (rise - height), height)
    worksheet.say(
        f"Substituting for $y_{name}$ and ${givens.a}_y$, and multiplying by $H$, gives a "
        "quadratic."
    )
    worksheet.identity(Known("C_2") * Known("H") ** 2 + Known("C_1") * Known("H") + Known("C_0"))
    a = worksheet.let("C_2", slope * span - rise, LENGTH)
    b = worksheet.let("C_1", loads - share * span + force * (rise - slope * pulled.x), MOMENT)
    c = worksheet.let("C_0", force * (share * pulled.x - before), _FORCE_MOMENT)
    if a.amount and c.amount:
        root = sqrt(b**2 - 4 * a * c)
        roots = [(-b + each) / (2 * a) for each in (root, -root)]
        term, other = sorted(roots, key=lambda each: abs(each.value - h.amount))
        shown = worksheet.show(other.value, FORCE)
        slack = min(other.value, other.value - force.value) <= 0
        worksheet.say(
            f"The other root, {shown}, would have part of the cable push."
            if slack
            else f"The other root, {shown}, belongs to another shape."
        )
    else:
        term = -b / a if a.amount else -c / b
    h = result(worksheet, "horizontal_tension", term)
    return h, result(worksheet, "reaction_ay", share - slope * h)


def _relation(
    worksheet: Worksheet, givens: Givens, joints: list[Joint], pulled: Joint, fact: Stated
) -> tuple[Term, Term]:
    """R_K and m_K, with which the fact reads A_y = R_K - m_K H."""
    span, (h, up) = givens.span, sought(worksheet)
    whole = total(joint.down for joint in joints)
    if fact.key in ("y_at", "sag", "midspan_sag", "lowest_y"):
        name, x, y = place_of(worksheet, givens, joints, fact)
        worksheet.step(f"Moments about {name}")
        if x.value <= pulled.x.value:
            worksheet.say(f"Taking moments about {name} for the part toward {givens.a}:")
            moments_about_cut(worksheet, givens, name, x, moment_about(joints, x))
            share, slope = moment_about(joints, x) / x, y / x
        else:
            worksheet.say(
                f"Taking moments about {name} for the part toward {givens.b}, whose reactions "
                "follow from the sums of the forces on the whole cable:"
            )
            has_platform = any(load.kind == "platform" for load in givens.loads)
            worksheet.draw(
                free_bodies.whole_cable(givens)
                if has_platform
                else free_bodies.beyond(givens, x.value, name)
            )
            after = total(each.down * (each.x - x) for each in joints if each.x.value > x.value)
            run, climb = span - x, givens.rise - y
            worksheet.moments(name, (whole - up) * run - (h - pulled.right) * climb - after)
            slope = climb / run
            share = whole - after / run + pulled.right * slope
    elif fact.key in ("angle_a", "angle_b", "angle_at"):
        x = span if fact.key == "angle_b" else fact.x
        passed = [joint for joint in joints if joint.x.value < x.value]
        worksheet.step("The known angle", "The cable lies along its tension there.")
        resolve_there(worksheet, givens, x.value, fact.letter)
        down, right = total(each.down for each in passed), total(each.right for each in passed)
        slope = tan(fact.known)
        worksheet.identity(slope, (down - up) / (h - right))
        share = down + right * slope
    elif fact.key in ("reaction_ay", "reaction_by"):
        worksheet.step("The known reaction", "The vertical reactions carry all the loads.")
        carry(worksheet, givens, whole)
        share, slope = fact.known if fact.key == "reaction_ay" else whole - fact.known, ZERO
    else:
        raise UnworkableError(fact.key)
    k = givens.letters.known
    share = unless_zero(worksheet.let(f"R_{k}", share, FORCE)) if share is not ZERO else ZERO
    slope = unless_zero(worksheet.let(f"m_{k}", slope, NUMBER)) if slope is not ZERO else ZERO
    worksheet.identity(up, share - slope * h)
    return share, slope

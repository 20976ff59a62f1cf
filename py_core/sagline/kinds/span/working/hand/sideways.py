"""The pull at A on a light cable whose loads have horizontal parts.

Their lever arms are heights that are not known yet, so moments alone do not give it.
"""

from itertools import pairwise
from typing import NamedTuple

from sagline.document.units import FORCE, LENGTH, Dimension
from sagline.kinds.span.working import free_bodies, sketches
from sagline.kinds.span.working.givens import Givens, Stated, result, solved
from sagline.kinds.span.working.hand.joints import Joint, from_end_to_end, moment_about
from sagline.kinds.span.working.hand.quadratic import by_quadratic
from sagline.kinds.span.working.hand.shapes import moments_about_cut, resolve_up_to
from sagline.report.working.newton import newton
from sagline.report.working.terms import ZERO, Known, Let, Term, arctan, hypot, sqrt, total
from sagline.report.working.worksheet import UnworkableError, Worksheet

_GIVE = Dimension("give", "a length per force", "{length}/{force}", (1, -1, 0, 0))


class _Segment(NamedTuple):
    """`down` and `right` are the sums of the loads between A and it."""

    start: Term
    end: Term
    down: Term
    right: Term

    def slope(self, h: Term, up: Term) -> Term:
        return (self.down - up) / (h - self.right)


def pull_at_a(
    worksheet: Worksheet, givens: Givens, joints: list[Joint], fact: Stated
) -> tuple[Known, Known]:
    """The horizontal tension and the vertical reaction at A."""
    if sum(joint.right is not ZERO for joint in joints) == 1:
        with worksheet.attempt():
            return by_quadratic(worksheet, givens, joints, fact)
    segments = _segments(worksheet, givens, joints)
    root = solved(worksheet, "horizontal_tension")
    before = [joint for joint in joints if joint.x.value < fact.x.value]
    if fact.key == "y_at" and all(joint.right is ZERO for joint in before):
        worksheet.step(
            "Moments about the known point",
            f"Taking moments about the known point for the part toward {givens.a} gives "
            f"${givens.a}_y$ in terms of $H$. With it, the rises of the segments must add up to "
            f"the height of {givens.b}, so $f$ must be 0.",
        )

        moments_about_cut(worksheet, givens, fact.letter, fact.x, moment_about(before, fact.x))

        def by_moments(h: Known) -> Term:
            return (moment_about(before, fact.x) - h * fact.known) / fact.x

        def arrives(let: Let, h: Known) -> Term:
            up = let(f"{givens.a}_y", by_moments(h), FORCE)
            return _height(segments, h, up, givens.span) - givens.rise

        h = newton(worksheet, root, arrives, LENGTH, None)
        return h, result(worksheet, "reaction_ay", by_moments(h))

    def by_closing(let: Let, h: Known) -> Term:
        """The rises of the segments add up to that of B."""
        give = let("η", total((s.end - s.start) / (h - s.right) for s in segments), _GIVE)
        drops = total(s.down * (s.end - s.start) / (h - s.right) for s in segments)
        return (let("Δy_loads", drops, LENGTH) - givens.rise) / give

    def meets_fact(let: Let, h: Known) -> Term:
        up = let(f"{givens.a}_y", by_closing(let, h), FORCE)
        return _measure(worksheet, givens, segments, fact, h, up) - fact.known

    sketch = sketches.runs(givens, [givens.shape.line.end], ["L"])
    if fact.key == "horizontal_tension":
        h = fact.known
    elif fact.key in ("reaction_ax", "reaction_bx"):
        worksheet.step(
            "Horizontal tension", "The horizontal forces on the whole cable add up to 0."
        )
        worksheet.draw(free_bodies.whole_cable(givens))
        worksheet.balance("ΣF_x", solved(worksheet, "reaction_bx") + segments[-1].right - root)
        term = -fact.known if fact.key == "reaction_ax" else fact.known + segments[-1].right
        h = result(worksheet, "horizontal_tension", term)
    else:
        worksheet.step(
            "Horizontal tension",
            f"For any $H$, the rises of the segments must add up to the height of {givens.b}, "
            f"which gives ${givens.a}_y$. The fact holds where $f$ is 0.",
        )
        worksheet.draw(sketch)
        h = newton(worksheet, root, meets_fact, fact.known.dimension, None)
    worksheet.step(
        f"The reaction at {givens.a}",
        f"The rises of the segments must add up to the height of {givens.b}, which gives "
        f"${givens.a}_y$.",
    )
    worksheet.draw(sketch)
    return h, result(worksheet, "reaction_ay", by_closing(worksheet.let, h))


def _segments(worksheet: Worksheet, givens: Givens, joints: list[Joint]) -> list[_Segment]:
    worksheet.step(
        "The loads before each segment",
        f"The horizontal loads act at heights that are not known yet, so moments about {givens.b} "
        "cannot give the reaction. But the slope of each segment follows from the pull $H$, "
        f"${givens.a}_y$ at {givens.a} and the sums of the loads up to it: $ΣP$ downward and $ΣF$ "
        f"toward {givens.b}.",
    )
    resolve_up_to(worksheet, givens, (joints[-1].x.value + givens.span.amount) / 2)
    segments = [_Segment(ZERO, joints[0].x, ZERO, ZERO)]
    for joint, after in pairwise(from_end_to_end(givens, joints)[1:]):
        name, last = joint.name + after.name, segments[-1]
        down = worksheet.let(f"ΣP_{name}", last.down + joint.down, FORCE)
        right = last.right + joint.right
        if joint.right is not ZERO:
            right = worksheet.let(f"ΣF_{name}", right, FORCE)
        segments.append(_Segment(joint.x, after.x, down, right))
    return segments


def _height(segments: list[_Segment], h: Term, up: Term, x: Term) -> Term:
    return total(
        ((s.end if s.end.value <= x.value else x) - s.start) * s.slope(h, up)
        for s in segments
        if s.start.value < x.value
    )


def _measure(
    worksheet: Worksheet,
    givens: Givens,
    segments: list[_Segment],
    fact: Stated,
    h: Known,
    up: Known,
) -> Term:
    span, rise = givens.span, givens.rise

    def corner(key: str) -> Term:
        return min((s.end for s in segments), key=lambda x: abs(x.value - worksheet.solved(key)))

    match fact.key.split("_"):
        case ["y", "at"]:
            return _height(segments, h, up, fact.x)
        case ["lowest", "y"]:
            return _height(segments, h, up, corner("lowest_x"))
        case ["sag"] | ["midspan", "sag"]:
            x = corner("sag_x") if fact.key == "sag" else span / 2
            return rise * x / span - _height(segments, h, up, x)
        case ["length"]:
            return total((s.end - s.start) * sqrt(1 + s.slope(h, up) ** 2) for s in segments)
        case ["tension" | "angle" as kind, "a" | "b" | "at" as where]:
            x = {"a": ZERO, "b": span, "at": fact.x}[where]
            there = next(s for s in segments if x.value <= s.end.value)
            if kind == "angle":
                return arctan(there.slope(h, up))
            return hypot(h - there.right, there.down - up)
        case ["reaction", "ay" | "by" as where]:
            return up if where == "ay" else segments[-1].down - up
    raise UnworkableError(fact.key)

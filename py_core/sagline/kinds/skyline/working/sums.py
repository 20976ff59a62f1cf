"""The sums of forces and moments on a skyline."""

from math import fsum, hypot

from sagline.document.units import FORCE, LENGTH, MOMENT
from sagline.engine.pieces import Arc
from sagline.kinds.skyline.position import max_tension
from sagline.kinds.skyline.working.bodies import whole_rope
from sagline.kinds.skyline.working.symbols import Symbols
from sagline.report.working.bodies import components, hang
from sagline.report.working.sums import CENTRE_WORDS, TITLE, along_arc, write_sums
from sagline.report.working.terms import ZERO, Known, Named, Term, unless_zero


def balance(sky: Symbols) -> None:
    worksheet, arcs, position = sky.worksheet, sky.arcs, sky.position
    a, b = arcs[0], arcs[-1]
    worksheet.step(
        TITLE,
        "As a last check, take the whole rope and the carriage at the worst position as a free "
        "body. Distances are from A, and moments about it are counted anticlockwise.",
    )
    ax, ay = Known("A_x", -a.start.h, FORCE), Known("A_y", -a.start.v, FORCE)
    bx, by = Known("B_x", b.start.h, FORCE), Known("B_y", b.end.v, FORCE)
    span, rise = Known("L", b.end.x - a.start.x, LENGTH), Known("h", b.end.y - a.start.y, LENGTH)
    x = Known("x_P", position.x - a.start.x, LENGTH)
    y = Known("y_P", position.y - a.start.y, LENGTH)
    named: list[Named] = [("reactions at A", ax), ("", ay), ("reactions at B", bx), ("", by)]
    named += [("place of B", span), ("", rise), ("place of the carriage", x), ("", y)]
    along, up = ax + bx, ay + by - sky.load
    turning = by * span - bx * unless_zero(rise) - sky.load * x
    if sky.line.carriage.toward:
        named += [("pull of the haul line and haulback", sky.haul_x), ("", sky.haul_y)]
        along, up = along + sky.haul_x, up + sky.haul_y
        turning += sky.haul_y * x - sky.haul_x * y
    if sky.saddles:
        pushes = [
            (before.h - after.h, before.v - after.v, after.x - a.start.x, after.y - a.start.y)
            for before, after in sky.saddles
        ]
        rx, ry = components("ΣR", (fsum(push[n] for push in pushes) for n in (0, 1)))
        moment = Known("ΣM_R", fsum(fy * px - fx * py for fx, fy, px, py in pushes), MOMENT)
        named += [("push of all saddles", rx), ("", ry), ("its moment", moment)]
        along, up, turning = along + rx, up + ry, turning + moment
    weight: Term = ZERO
    centre = Known("x_W", 0.0, LENGTH)
    if sky.weight.amount:
        centre.amount = fsum(map(_first_moment, arcs)) / sky.length.amount - a.start.x
        named.append((CENTRE_WORDS, centre))
    worksheet.values(named)
    diagram = whole_rope(sky, (ax, ay, bx, by))
    if sky.weight.amount:
        weight = worksheet.let("W", sky.weight * sky.length, FORCE)
        hang(diagram, arcs, weight, centre.amount + a.start.x)
    worksheet.draw(diagram)
    forces, moments = {"x": along, "y": up - weight}, {"A": turning - weight * centre}
    force = max(max_tension(sky.line, position), sky.line.force)
    write_sums(worksheet, forces, moments, force, hypot(span.amount, rise.amount))


def _first_moment(arc: Arc) -> float:
    return along_arc(lambda s: arc.at(s).x, arc.extent, arc.start.h, arc.start.v, arc.weight)

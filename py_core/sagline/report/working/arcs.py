"""The equations of one segment of cable, from its start a to its end b."""

from collections.abc import Sequence
from typing import NamedTuple

from sagline.document.units import FORCE, LENGTH
from sagline.report.working.terms import (
    ONE,
    PI,
    ZERO,
    Known,
    Let,
    Term,
    arctan,
    arsinh,
    hypot,
    ln,
    sinh,
)
from sagline.report.working.worksheet import Row, Worksheet, heads

ARC_WORDS = (
    "The tension has the horizontal component $H$ and the vertical component $V$. Along a segment "
    "of unstretched length $s$, from its start a to its end b, $H$ is constant and $V$ grows by "
    "the weight. The cable lies along its tension. Integrating gives the run $Δx$ and rise $Δy$."
)


class Rope(NamedTuple):
    """A weightless rope has the weight ZERO, and one that does not stretch has no `ea`."""

    weight: Term
    ea: Term | None
    growth: Term = ONE


class Reach(NamedTuple):
    v_end: Known
    run: Known
    rise: Known


def indexed(symbol: str, name: str) -> str:
    return f"{symbol}_{name}" if name else symbol


def reach(let: Let, name: str, rope: Rope, h: Known, v: Known, s: Known) -> Reach:
    """An arc of an elastic catenary, or a straight line. `name` is the index of its symbols."""
    w, ea, growth = rope
    if w is ZERO:
        tension = let(indexed("T", name), hypot(h, v), FORCE)
        run, rise = (
            growth * s * part / tension + (s * part / ea if ea else ZERO) for part in (h, v)
        )
        return Reach(
            v, let(indexed("Δx", name), run, LENGTH), let(indexed("Δy", name), rise, LENGTH)
        )
    v_end = let(f"V_{name}b", v + w * s, FORCE)
    start, end = let(f"T_{name}a", hypot(h, v), FORCE), let(f"T_{name}b", hypot(h, v_end), FORCE)
    size = h if h.amount > 0 else -h
    run = growth * h / w * (arsinh(v_end / size) - arsinh(v / size)) if h.amount else ZERO
    rise = growth * (v + v_end) * s / (start + end) if s.amount else ZERO
    if ea:
        run, rise = run + h * s / ea, rise + (v + v_end) * s / (2 * ea)
    return Reach(
        v_end, let(indexed("Δx", name), run, LENGTH), let(indexed("Δy", name), rise, LENGTH)
    )


def tabulate_arcs(worksheet: Worksheet, caption: str, first: str, rows: Sequence[Row]) -> None:
    """A row has its name, H, V at each end, s, the run and the rise."""
    columns = [*heads(FORCE, "H", "V_a", "V_b"), *heads(LENGTH, "s", "Δx", "Δy")]
    worksheet.table(caption, [first, *columns], rows)


def tapered_reach(let: Let, name: str, parameter: Known, h: Known, v: Known, s: Known) -> Reach:
    """An arc of the catenary of equal strength, which weighs T / `parameter` per length.

    dV = T ds / λ and T = H cosh(arsinh(V/H)), so arsinh(V/H) grows by s / λ.
    """
    v_end = let(f"V_{name}b", h * sinh(arsinh(v / h) + s / parameter), FORCE)
    start, end = let(f"T_{name}a", hypot(h, v), FORCE), let(f"T_{name}b", hypot(h, v_end), FORCE)
    run = parameter * PI * (arctan(v_end / h) - arctan(v / h)) / 180
    return Reach(
        v_end,
        let(indexed("Δx", name), run, LENGTH),
        let(indexed("Δy", name), parameter * ln(end / start), LENGTH),
    )

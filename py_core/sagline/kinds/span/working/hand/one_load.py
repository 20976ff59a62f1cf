"""A heavy cable with one load: two arcs of one catenary, after S. H. Anderson (1921)."""

from collections.abc import Callable
from typing import NamedTuple

from sagline.document.units import FORCE, LENGTH, MOMENT, NUMBER
from sagline.kinds.span.working import free_bodies, sketches
from sagline.kinds.span.working.givens import Givens, Stated, Support, result, solved
from sagline.kinds.span.working.hand.ends import end_angles, greatest_tension, resolve_at
from sagline.report.working.newton import newton
from sagline.report.working.terms import (
    ZERO,
    Known,
    Let,
    Term,
    arcosh,
    cosh,
    coth,
    hypot,
    sinh,
    sqrt,
)
from sagline.report.working.worksheet import UnworkableError, Worksheet

#: By the support that an arc leads to.
Pair = dict[Support, Known]
#: The heights of the supports above the load, for a catenary's parameter c.
Heights = Callable[[Let, Known], Pair]


class _Arc(NamedTuple):
    """`beyond` is the length of curve from its vertex to the load."""

    length: Known
    beyond: Known


def _arc(let: Let, end: Support, c: Known, x: Known, y: Known) -> _Arc:
    phi = let(f"φ_{end}", x / (2 * c), NUMBER)
    length = let(f"s_{end}", hypot(y, 2 * c * sinh(phi)), LENGTH)
    return _Arc(length, let(f"s_0{end}", y / 2 * coth(phi) - length / 2, LENGTH))


def work(worksheet: Worksheet, givens: Givens) -> None:
    if givens.unknown not in ([], ["loads.0.down"]):
        raise UnworkableError("other unknowns")
    facts, w, (a, b) = givens.plain_facts(worksheet), givens.weight, givens.supports
    worksheet.step(
        "The two arcs",
        "The load is vertical, so both arcs have the same $H$ and are parts of one catenary. Each "
        "has a run $Δx$, and a height $Δy$ from the load up to its support.",
    )
    ends = (piece.end for piece in givens.shape.line.pieces)
    worksheet.draw(sketches.runs(givens, ends, (f"Δx_{a}", f"Δx_{b}")))
    place = givens.loads[0].start
    runs = {
        a: worksheet.let(f"Δx_{a}", place, LENGTH),
        b: worksheet.let(f"Δx_{b}", givens.span - place, LENGTH),
    }
    h, heights = _Problem(worksheet, givens, facts, runs).solve()

    arcs: dict[Support, _Arc] = {}
    for end in (a, b):
        if end.is_a:
            worksheet.step(
                f"The arc to {a}",
                "The parameter $c$ is the length of cable that weighs as much as $H$. The arc has "
                "the length $s$, and $s_0$ more of the curve would lead on to its vertex.",
            )
            c = worksheet.let("c", h / w, LENGTH)
            height = heights(worksheet.let, c)
        else:
            worksheet.step(f"The arc to {b}", "The same again, on the other side.")
        _draw_arc(worksheet, givens, h, end)
        arcs[end] = _arc(worksheet.let, end, c, runs[end], height[end])
    worksheet.agree(height[a], -worksheet.solved("loads.0.y"))

    worksheet.step(
        "The load and the length",
        "Each arc pulls up on the load with the weight of its missing length $s_0$.",
    )
    _lift_load(worksheet, givens)
    worksheet.let("P_1", w * (arcs[a].beyond + arcs[b].beyond), FORCE, "loads.0.down")
    result(worksheet, "length", arcs[a].length + arcs[b].length)

    worksheet.step(
        "Forces at the supports",
        "A support carries the curve from it to the vertex. From the load upward, the tension "
        "grows by $w$ for each unit of height.",
    )
    resolve_at(worksheet, givens, a)
    ups, tensions = [], []
    for end, arc in arcs.items():
        ups.append(result(worksheet, f"reaction_{end.key}y", w * (arc.beyond + arc.length)))
        tension = w * (height[end] + hypot(c, arc.beyond))
        tensions.append(result(worksheet, f"tension_{end.key}", tension))
    end_angles(worksheet, h, *ups)
    greatest_tension(worksheet, givens, *tensions)


def _draw_arc(worksheet: Worksheet, givens: Givens, h: Known, end: Support) -> None:
    piece = givens.shape.line.pieces[0 if end.is_a else 1]
    names = (f"V_{end}", "V_left") if end.is_a else ("V_right", f"V_{end}")
    first, last = Known(names[0], piece.start.v, FORCE), Known(names[1], piece.end.v, FORCE)
    worksheet.draw(free_bodies.segment(f"The arc to {end}", [piece], h, first, last))
    length = Known(f"s_{end}", piece.end.s - piece.start.s, LENGTH)
    worksheet.balance("ΣF_y", last - first - givens.weight * length)


def _lift_load(worksheet: Worksheet, givens: Givens) -> None:
    (before, after), w, load = givens.shape.line.pieces, givens.weight, givens.loads[0].down
    pulls = ("T_left", before.end), ("T_right", after.start)
    worksheet.draw(free_bodies.joint(givens.corners[0].letter, pulls, [load], []))
    to_a = Known(f"s_0{givens.a}", -before.end.v / w.amount, LENGTH)
    to_b = Known(f"s_0{givens.b}", after.start.v / w.amount, LENGTH)
    worksheet.balance("ΣF_y", w * to_a + w * to_b - load)


class _Problem:
    """Finds H and the height of the load. Each fact is taken out of `facts` as it is used."""

    def __init__(
        self, worksheet: Worksheet, givens: Givens, facts: dict[str, Stated], runs: Pair
    ) -> None:
        self.worksheet, self.givens, self.facts, self.runs = worksheet, givens, facts, runs
        self.load, (self.a, self.b) = givens.loads[0].down, givens.supports

    def solve(self) -> tuple[Known, Heights]:
        stated = self.facts.pop("horizontal_tension", None)
        fixed = self._stated_heights()
        if stated and not fixed and not self.facts:
            fixed = self._heights_for_load(stated.known)
        heights = (lambda let, c: fixed) if fixed else self._implied_heights()
        if stated:
            return stated.known, heights
        if self.givens.unknown and not fixed:
            raise UnworkableError("other facts")
        return self._tension(heights, fixed), heights

    def _heights(self, let: Let, below_a: Term) -> Pair:
        above = let(f"Δy_{self.a}", below_a, LENGTH)
        return {self.a: above, self.b: let(f"Δy_{self.b}", above + self.givens.rise, LENGTH)}

    def _chord(self) -> Term:
        return self.givens.rise * self.runs[self.a] / self.givens.span

    def _stated_heights(self) -> Pair | None:
        worksheet, x = self.worksheet, self.runs[self.a].amount
        for key, fact in self.facts.items():
            places = {"y_at": fact.x.value, "midspan_sag": self.givens.span.amount / 2}
            places.update(sag=worksheet.solved("sag_x"), lowest_y=worksheet.solved("lowest_x"))
            if key in places and abs(places[key] - x) <= 1e-12 * x:
                del self.facts[key]
                if key != "y_at":
                    worksheet.say(f"The {fact.words} is that of the load.")
                is_sag = key.endswith("sag")
                return self._heights(
                    worksheet.let, fact.known - self._chord() if is_sag else -fact.known
                )
        return None

    def _implied_heights(self) -> Heights:
        """With H, a support's tension or the cable's length says how low the load hangs."""
        w, rise, runs = self.givens.weight, self.givens.rise, self.runs
        key, fact = self.facts.popitem()
        self.worksheet.say(f"For any $H$, the known {fact.words} gives the heights.")
        known = fact.known

        def by_tension(let: Let, c: Known) -> Pair:
            end = self.givens.support(key)
            # A support that holds the cable down is beyond the vertex, seen from the load.
            run = runs[end] if self.worksheet.solved(f"reaction_{end.key}y") < 0 else -runs[end]
            turn = let("ψ", arcosh(known / (w * c)) + run / c, NUMBER)
            drop = known / w - c * cosh(turn)
            return self._heights(let, drop if end.is_a else drop - rise)

        def by_length(let: Let, c: Known) -> Pair:
            a, b = (let(f"s_h{e}", 2 * c * sinh(x / (2 * c)), LENGTH) for e, x in runs.items())
            k = let("s_mid", (known**2 - rise**2 + a**2 - b**2) / (2 * known), LENGTH)
            if rise is ZERO:
                return self._heights(let, sqrt(k**2 - a**2))
            level = let("ν", 1 - (rise / known) ** 2, NUMBER)
            return self._heights(let, (sqrt(k**2 - level * a**2) - k * rise / known) / level)

        if key not in ("length", "tension_a", "tension_b"):
            raise UnworkableError(key)
        return by_length if key == "length" else by_tension

    def _moment(self) -> Known:
        """That of a simple beam at the load, with the cable's weight spread along the span."""
        span, runs = self.givens.span, self.runs
        load = self.load + self.givens.weight * span / 2
        return self.worksheet.let("M", load * (runs[self.a] * runs[self.b] / span), MOMENT)

    def _spare_lift(self, let: Let, c: Known, heights: Pair) -> Term:
        a, b = (_arc(let, end, c, self.runs[end], heights[end]) for end in self.runs)
        return self.givens.weight * (a.beyond + b.beyond) - self.load

    def _heights_for_load(self, h: Known) -> Pair:
        worksheet = self.worksheet
        worksheet.step(
            "A first guess from the parabola",
            "With the cable's weight spread along the span, the load's depth $d_1$ below the chord "
            "is a simple beam's bending moment $M$ over $H$.",
        )
        worksheet.draw(sketches.depth(self.givens))
        guess = worksheet.let("d_0", self._moment() / h, LENGTH)
        worksheet.step("The depth of the load", f"{_ARCS} {_CARRY}")
        _lift_load(worksheet, self.givens)
        c = worksheet.let("c", h / self.givens.weight, LENGTH)

        def equation(let: Let, depth: Known) -> Term:
            return self._spare_lift(let, c, self._heights(let, depth - self._chord()))

        root = Known("d_1", self._chord().value - worksheet.solved("loads.0.y"), LENGTH)
        return self._heights(
            worksheet.let, newton(worksheet, root, equation, FORCE, guess) - self._chord()
        )

    def _tension(self, heights: Heights, fixed: Pair | None) -> Known:
        worksheet, w, runs = self.worksheet, self.givens.weight, self.runs
        fact = self.facts.popitem()[1] if self.givens.unknown else None
        if fact and fact.key not in ("tension_a", "tension_b", "length"):
            raise UnworkableError(fact.key)
        end = self.givens.support(fact.key) if fact else self.a

        def equation(let: Let, h: Known) -> Term:
            c = let("c", h / w, LENGTH)
            height = heights(let, c)
            if not fact:
                return self._spare_lift(let, c, height)
            if fact.key == "length":
                a, b = (_arc(let, each, c, runs[each], height[each]) for each in runs)
                return a.length + b.length - fact.known
            arc = _arc(let, end, c, runs[end], height[end])
            return w * (height[end] + hypot(c, arc.beyond)) - fact.known

        guess = None
        if fixed and not fact:
            worksheet.step(
                "A first guess from the parabola",
                "With the cable's weight spread along the span, $H$ is a simple beam's bending "
                "moment $M$ over the load's depth $d_1$ below the chord.",
            )
            worksheet.draw(sketches.depth(self.givens))
            moment = self._moment()
            depth = worksheet.let("d_1", fixed[self.a] + self._chord(), LENGTH)
            guess = worksheet.let("H_0", moment / depth, FORCE)
        elif fixed and fact and fact.key != "length":
            worksheet.step("A first guess", f"Take the arc to {end} for a straight line.")
            worksheet.draw(sketches.depth(self.givens, end))
            guess = worksheet.let(
                "H_0", fact.known * runs[end] / hypot(runs[end], fixed[end]), FORCE
            )
        goal = f"The {fact.words} must be as stated, so $f$ must be 0." if fact else _CARRY
        worksheet.step("Horizontal tension", f"{_ARCS} {goal}")
        _lift_load(worksheet, self.givens)
        dimension = fact.known.dimension if fact else FORCE
        return newton(
            worksheet, solved(worksheet, "horizontal_tension"), equation, dimension, guess
        )


_CARRY = "They must carry the load, so $f$ must be 0."
_ARCS = (
    "Each arc has a length $s$, and pulls up on the load with the weight of the length $s_0$ "
    "that would lead on to its vertex."
)

"""From A to B along a solved span, one segment at a time."""

from sagline.document.units import FORCE, FORCE_PER_LENGTH, LENGTH, Dimension
from sagline.engine.pieces import Piece
from sagline.kinds.span.working import free_bodies, sketches
from sagline.kinds.span.working.forces import is_on_ground, joint_load, section_of, spread_load
from sagline.kinds.span.working.givens import Givens, result, solved
from sagline.kinds.span.working.hand.ends import greatest_tension
from sagline.kinds.span.working.materials import Material
from sagline.kinds.span.working.rig import support_moves
from sagline.report.working.arcs import Reach, Rope, indexed, reach, tapered_reach
from sagline.report.working.diagram import Diagram
from sagline.report.working.terms import (
    ONE,
    ZERO,
    Known,
    Let,
    Term,
    cos,
    hypot,
    sin,
    tan,
    total,
    unless_zero,
)
from sagline.report.working.worksheet import Worksheet

#: More segments than this go into a table.
MOST_WRITTEN = 5


class Walk:
    """From A to B with the solver's lengths, holding each step against the solver's pieces."""

    def __init__(self, worksheet: Worksheet, givens: Givens) -> None:
        self.worksheet, self.givens, self.line = worksheet, givens, givens.shape.line
        self.segments: list[list[Piece]] = []
        for piece in self.line.pieces:
            if not piece.continues or piece.start.s in self.line.loading.joints:
                self.segments.append([])
            self.segments[-1].append(piece)
        self.is_written = len(self.segments) <= MOST_WRITTEN
        self._sections = [section_of(givens.shape, pieces[0]) for pieces in self.segments]
        self.kinds = [self._kind(n) for n in range(len(self.segments))]
        self.a, self.b = givens.supports
        #: How far apart the supports stand.
        self.chord_run: Term = givens.span
        # On the ground, the pull at A is not the H of the hanging cable.
        is_h = self.line.start.h == self.line.horizontal_tension()
        self.h = Known("H" if is_h else f"H_{self.a}", self.line.start.h, FORCE)
        self.v = Known(f"V_{self._name(0)}a", self.line.start.v, FORCE)
        self.first = self.h, self.v
        self.lengths: list[Known] = []
        self.reaches: list[Reach] = []

    def material(self, n: int) -> Material:
        return self.givens.materials[self._sections[n]]

    def _kind(self, n: int) -> str:
        start, end = self.segments[n][0], self.segments[n][-1]
        if self.material(n).is_tapered and start.kind not in ("ground", "platform"):
            is_bare = not any(spread_load(self.line.loading, start.start.x, end.end.x))
            return "tapered" if is_bare and self.material(n).reach else "curve"
        return start.kind

    def _name(self, n: int) -> str:
        return str(n + 1) if len(self.segments) > 1 else ""

    def sketch(self) -> Diagram:
        if len(self.segments) == 1 or not self.is_written:
            return sketches.runs(self.givens, [self.line.end], ["ΣΔx" if self._name(0) else "Δx"])
        names = (f"Δx_{n}" for n in range(1, MOST_WRITTEN + 1))
        return sketches.runs(self.givens, (pieces[-1].end for pieces in self.segments), names)

    def _quote(self, words: str, symbol: str, amount: float, dimension: Dimension) -> Known:
        known = Known(symbol, amount, dimension)
        if self.is_written:
            self.worksheet.quote(words, known)
        return known

    def follow(self, let: Let, n: int) -> list[Known]:
        """Gives H, V at each end, s, the run and the rise."""
        pieces, name, worksheet = self.segments[n], self._name(n), self.worksheet
        start, end, kind = pieces[0].start, pieces[-1].end, self.kinds[n]
        material = self.material(n)
        if n:
            self._pass_joint(let, name, self.segments[n - 1][-1], pieces[0])
        h, v = self.h, self.v
        s = self._quote("unstretched length", indexed("s", name), end.s - start.s, LENGTH)
        if self.is_written and kind == "ground":
            self._free_body_on_ground(name, pieces)
        elif self.is_written:
            self._free_body(n, h, v, s)
        if kind in ("catenary", "straight", "platform"):
            found = reach(
                let, name, Rope(ZERO, None) if kind == "platform" else material.rope, h, v, s
            )
        elif kind == "tapered" and material.reach:
            found = tapered_reach(let, name, material.reach, h, v, s)
        elif kind == "ground":
            found = self._lie(let, name, pieces, s, material)
        else:
            found = self._carry(let, name, pieces, s, material)
        expected = (end.v, end.x - start.x, end.y - start.y)
        for known, amount in zip(found, expected, strict=True):
            worksheet.agree(known, amount)
        self.v = found.v_end
        self.lengths.append(s)
        self.reaches.append(found)
        return [h, v, found.v_end, s, found.run, found.rise]

    def _free_body(self, n: int, h: Known, v: Known, s: Known) -> None:
        pieces, name = self.segments[n], self._name(n)
        is_straight = self.kinds[n] in ("straight", "platform")
        v_end = v if is_straight else Known(f"V_{name}b", pieces[-1].end.v, FORCE)
        caption = f"Segment {name}" if name else "The cable"
        self.worksheet.draw(free_bodies.segment(caption, pieces, h, v, v_end))
        if self.kinds[n] == "catenary":
            self.worksheet.balance("ΣF_y", v_end - v - self.material(n).weight * s)
        elif is_straight:
            first, last = pieces[0].start, pieces[-1].end
            run = Known(indexed("Δx", name), last.x - first.x, LENGTH)
            rise = Known(indexed("Δy", name), last.y - first.y, LENGTH)
            self.worksheet.moments("", v * run - h * rise)
        else:
            self.worksheet.balance("ΣF_y", v_end - v - Known("W_s", v_end.amount - v.amount, FORCE))

    def _free_body_on_ground(self, name: str, pieces: list[Piece]) -> None:
        diagram, (first, last, load, push, grip) = free_bodies.lying(self.givens, name, pieces)
        if not load.amount or any(each.kind == "platform" for each in self.givens.loads):
            self.worksheet.draw(self.sketch())
            return
        worksheet, tilt = self.worksheet, self.givens.tilt
        worksheet.draw(diagram)
        worksheet.say("Resolve square to the ground, and then along it.")
        worksheet.values([("its load", load), ("tension at its ends", first), ("", last)])
        square, along = (load * cos(tilt), load * sin(tilt)) if tilt else (load, ZERO)
        worksheet.balance("ΣF_n", push - square)
        worksheet.let(push.symbol, square, FORCE)
        worksheet.balance("ΣF_s", last - first + unless_zero(grip) - along)
        if grip.amount:
            worksheet.let(grip.symbol, first - last + along, FORCE)

    def _pass_joint(self, let: Let, name: str, before: Piece, after: Piece) -> None:
        start = after.start
        down, right = joint_load(self.line.loading, before)
        is_smooth = (
            abs(start.v - before.end.v) + abs(start.h - before.end.h) <= 1e-12 * start.tension
        )
        if is_on_ground(self.line, before, after) and (down or right or not is_smooth):
            if start.h != before.end.h:
                self.h = self._quote("pull past the load", f"H_{name}", start.h, FORCE)
            self.v = self._quote("the ground bears the rest", f"V_{name}a", start.v, FORCE)
            return
        load = self._quote("load at its start", f"P_{name}a", down, FORCE) if down else ZERO
        if down and self.is_written:
            self.worksheet.balance("ΣF_y", Known(f"V_{name}a", start.v, FORCE) - self.v - load)
        self.v = let(f"V_{name}a", self.v + load, FORCE)
        if right:
            self.h = let(
                f"H_{name}",
                self.h - self._quote(f"toward {self.b}", f"F_{name}a", right, FORCE),
                FORCE,
            )
        self.worksheet.agree(self.h, start.h)

    def _carry(
        self, let: Let, name: str, pieces: list[Piece], s: Known, material: Material
    ) -> Reach:
        start, end, h, v = pieces[0].start, pieces[-1].end, self.h, self.v
        run = self._quote("run", indexed("Δx", name), end.x - start.x, LENGTH)
        first, last = spread_load(self.line.loading, start.x, end.x)
        if first == last == 0:
            load: Term = ZERO
            bend: Term = ZERO
        elif first == last:
            q = self._quote("distributed load", f"q_s{name}", first, FORCE_PER_LENGTH)
            load, bend = q * run, q * run**2 / 2
        else:
            q_a = self._quote(
                "distributed load at its start", f"q_s{name}a", first, FORCE_PER_LENGTH
            )
            q_b = self._quote("and at its end", f"q_s{name}b", last, FORCE_PER_LENGTH)
            load, bend = (q_a + q_b) * run / 2, (2 * q_a + q_b) * run**2 / 6
        weight = material.rope.weight * s
        if material.is_tapered:
            own = end.v - start.v - load.value
            weight = self._quote("its weight, by integration", f"W_s{name}", own, FORCE)
        v_end = let(f"V_{name}b", v + weight + load, FORCE)
        symbol = indexed("Δy", name)
        if weight is ZERO:
            return Reach(v_end, run, let(symbol, v * run / h + bend / h, LENGTH))
        return Reach(
            v_end, run, self._quote("rise, by integration", symbol, end.y - start.y, LENGTH)
        )

    def _lie(self, let: Let, name: str, pieces: list[Piece], s: Known, material: Material) -> Reach:
        start, end, h, givens = pieces[0].start, pieces[-1].end, self.h, self.givens
        ea, tilt = material.ea, givens.tilt
        along, square = (sin(tilt), cos(tilt)) if tilt else (ZERO, ONE)
        is_plain = (
            min(start.h, end.h) > 0
            and not any(spread_load(self.line.loading, start.x, end.x))
            and not any(load.kind == "platform" for load in givens.loads)
        )
        if start.h != end.h and is_plain:
            grip = givens.friction * square
            grips = (ZERO, grip, -grip) if grip.value else (ZERO,)
            pulls = [h + (along + each) * material.weight * s * square for each in grips]
            pull = min(pulls, key=lambda term: abs(term.value - end.h))
            self.h = let(f"H_{name}b", pull, FORCE)
        elif start.h != end.h:
            self.h = self._quote("horizontal pull at its end", f"H_{name}b", end.h, FORCE)
        self.worksheet.agree(self.h, end.h)
        symbol = indexed("Δx", name)
        if is_plain:
            mean = h if self.h is h else (h + self.h) / 2
            run = let(symbol, s * square + (s * mean / ea if ea else ZERO), LENGTH)
        else:
            run = self._quote("run", symbol, end.x - start.x, LENGTH)
        if not tilt:
            level = let(indexed("Δy", name), ZERO, LENGTH)
            return Reach(Known(f"V_{name}b", 0.0, FORCE), run, level)
        v_end = let(f"V_{name}b", self.h * tan(tilt), FORCE)
        return Reach(v_end, run, let(indexed("Δy", name), run * tan(tilt), LENGTH))

    def arrive(self) -> None:
        worksheet, loading = self.worksheet, self.line.loading
        worksheet.step(
            f"The cable ends at {self.b}",
            "The runs and the rises of the segments must add up to its position.",
        )
        worksheet.draw(self.sketch())

        def added(symbol: str, terms: list[Known]) -> Term:
            whole = total(terms)
            return whole if self.is_written else Known(f"Σ{symbol}", whole.value, LENGTH)

        at_a, at_b = (support_moves(worksheet, self.givens, end) for end in (self.a, self.b))
        reached = at_a + added("Δx", [each.run for each in self.reaches])
        if at_b is ZERO:
            worksheet.let(f"x_{self.b}", reached, LENGTH, "span")
        else:
            worksheet.let("L", worksheet.let(f"x_{self.b}", reached, LENGTH) + at_b, LENGTH, "span")
        self.chord_run = self.givens.span - at_a - at_b
        worksheet.let(
            f"y_{self.b}", added("Δy", [each.rise for each in self.reaches]), LENGTH, "rise"
        )
        if len(self.segments) > 1:
            worksheet.let(self.givens.cut, added("s", self.lengths), LENGTH, self.line.end.s)

        worksheet.step("Forces at the supports")
        (h, v), pulls = self.first, (self.h, self.v)
        with worksheet.attempt():
            worksheet.draw(free_bodies.pin(self.givens, self.a))
            load = unless_zero(Known("P", loading.at_a[0], FORCE))
            worksheet.balance("ΣF_y", solved(worksheet, "reaction_ay") + v - load)
        if self.line.reaction_a() == (-h.amount, -v.amount):
            result(worksheet, "reaction_ay", -v)
        if self.line.reaction_b() == self.line.end[3:5]:
            result(worksheet, "reaction_by", self.v)
        if any(loading.at_a) or self.line.reaction_b() != self.line.end[3:5]:
            worksheet.say("A load at a support goes into its reaction, and not into the cable.")
        tensions = [
            result(worksheet, "tension_a", hypot(h, v)),
            result(worksheet, "tension_b", hypot(*pulls)),
        ]
        most = solved(worksheet, "max_tension")
        if most.amount > max(tension.amount for tension in tensions) * (1 + 1e-9):
            worksheet.say("The greatest tension is not at a support, but at a joint.")
            tensions = [Known("T_joint", most.amount, FORCE)]
        greatest_tension(worksheet, self.givens, *tensions)

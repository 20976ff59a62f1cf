"""A rigged skyline's quantities, as symbols."""

from itertools import pairwise
from math import inf

from sagline.document.units import FORCE, FORCE_PER_LENGTH, LENGTH
from sagline.kinds.skyline.position import all_arcs, max_tension, pulls
from sagline.kinds.skyline.rigged import Rigged
from sagline.report.working.arcs import Rope
from sagline.report.working.terms import Known, unless_zero
from sagline.report.working.worksheet import Worksheet


class Symbols:
    """`state` and `arcs` are those of the worst position."""

    def __init__(self, worksheet: Worksheet, rigged: Rigged) -> None:
        self.worksheet, self.rigged = worksheet, rigged
        self.line, self.position = rigged.line, rigged.worst
        line, cable = self.line, rigged.line.cable
        worksheet.set_scales(line.size, max_tension(line, self.position))
        self.weight = Known("w", cable.weight, FORCE_PER_LENGTH)
        self.ea = Known("EA", cable.ea, FORCE) if cable.ea < inf else None
        self.rope = Rope(unless_zero(self.weight), self.ea)
        strength = cable.breaking_strength
        self.strength = Known("T_u", strength, FORCE) if strength else None
        self.payload = Known("P", line.carriage.payload, FORCE)
        self.own = Known("P_c", line.carriage.weight, FORCE)
        self.load = self.payload + unless_zero(self.own)
        self.length = Known("S_0", rigged.travel.length, LENGTH)
        self.arcs = all_arcs(line, self.position)
        #: The rope before and after each saddle.
        self.saddles = [(first.end, second.start) for first, second in pairwise(self.arcs)]
        del self.saddles[self.position.span]
        pull, toward = pulls(line, self.position), line.carriage.toward
        self.haul_x = Known("F_haul", toward * (pull.h - pull.h_back), FORCE)
        self.haul_y = Known("P_haul", pull.v + pull.v_back, FORCE)
        saddles = [f"Support {number}" for number in range(1, len(line.towers) - 1)]
        self.names = ["A", *saddles, "B"]

"""What each section of a line is made of, as symbols."""

from collections.abc import Iterator
from math import inf

from sagline.document.units import FORCE, FORCE_PER_LENGTH, LENGTH
from sagline.engine.model import Cable
from sagline.kinds.span.model import SpanProblem
from sagline.report.working.arcs import Rope
from sagline.report.working.bodies import Push, draw_in_space
from sagline.report.working.terms import Known, unless_zero
from sagline.report.working.worksheet import Worksheet

#: More sections than this go into a table.
MOST_NAMED_SECTIONS = 5


class Material:
    """`number` is that of a section, or "" for the one cable. `weight` is net of buoyancy."""

    def __init__(self, cable: Cable, number: str = "", length: float | None = None) -> None:
        self.number = number
        self.in_air = self.weight = self._known("w", cable.weight)
        self.buoyancy = self._known("w_b", cable.buoyancy) if cable.buoyancy else None
        if self.buoyancy:
            self.weight = self._known("w_net", cable.net_weight)
        self.ea = Known(self.symbol("EA"), cable.ea, FORCE) if cable.ea < inf else None
        strength = cable.breaking_strength
        self.strength = Known(self.symbol("T_u"), strength, FORCE) if strength else None
        #: Of a cable of uniform strength: its stress over its weight per volume.
        self.reach = Known(self.symbol("λ"), 1 / cable.taper, LENGTH) if cable.taper else None
        #: Whether its weight varies along it.
        self.is_tapered = bool(cable.taper or cable.cut)
        self.length = None if length is None else Known(self.symbol("S"), length, LENGTH)

    def symbol(self, symbol: str) -> str:
        return f"{symbol}{'_' * ('_' not in symbol)}{self.number}" if self.number else symbol

    def _known(self, symbol: str, amount: float) -> Known:
        return Known(self.symbol(symbol), amount, FORCE_PER_LENGTH)

    @property
    def rope(self) -> Rope:
        return Rope(unless_zero(self.weight), self.ea)

    def inputs(self) -> Iterator[tuple[str, str, Known]]:
        """Each with the path of its "?", if it can have one."""
        name = f"section {self.number}, " if self.number else ""
        path = f"sections.{int(self.number) - 1}.cable" if self.number else "cable"
        if self.reach:
            yield "", f"{name}stress over weight per volume", self.reach
        else:
            yield f"{path}.weight", f"{name}weight" if name else "cable weight", self.in_air
        optional = {
            "unstretched length": self.length,
            "buoyancy": self.buoyancy,
            "axial stiffness": self.ea,
            "breaking strength": self.strength,
        }
        yield from (("", name + words, known) for words, known in optional.items() if known)


def materials_of(problem: SpanProblem) -> list[Material]:
    """A section's length counts as known only where all the lengths were given."""
    if not problem.sections:
        return [Material(problem.cable)]
    is_cut = any(fact.path.startswith("sections.") for fact in problem.facts)
    return [
        Material(cable, str(number), length if is_cut else None)
        for number, (cable, length) in enumerate(problem.sections, 1)
    ]


def write_net_weights(worksheet: Worksheet, materials: list[Material]) -> None:
    afloat = [(each, each.buoyancy) for each in materials if each.buoyancy]
    if not afloat or len(materials) > MOST_NAMED_SECTIONS:
        return
    worksheet.say("In water, the cable is loaded by its weight less its buoyancy.")
    pushes = [Push("w", (0.0, -1.0, 0.0), "load"), Push("w_b", (0.0, 1.0, 0.0), "reaction")]
    draw_in_space(worksheet, "A short piece of cable in water", pushes, sketch=True)
    for material, buoyancy in afloat:
        net = material.weight
        worksheet.let(net.symbol, material.in_air - buoyancy, FORCE_PER_LENGTH, net.amount)
    if any(material.weight.amount < 0 for material, _ in afloat):
        worksheet.say("Where this is negative the cable floats, and arches upward.")


def tabulate(worksheet: Worksheet, materials: list[Material]) -> None:
    columns = [Known("w_net", dimension=FORCE_PER_LENGTH), Known("EA", dimension=FORCE)]
    rows: list[list[str | Known]] = [
        [each.number, "varies" if each.is_tapered else each.weight, each.ea or "rigid"]
        for each in materials
    ]
    worksheet.table(f"Sections, from {worksheet.letters.a}", ["No.", *columns], rows)

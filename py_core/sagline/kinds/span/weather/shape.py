"""The cable in one state, hanging in its plane or blown out of it, and its figures."""

from bisect import bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from sagline.document import Document, Values
from sagline.document.scalars import SCALARS
from sagline.engine.conductor import Law
from sagline.engine.ground import Ground
from sagline.engine.measures import side_measures
from sagline.engine.model import DistributedLoad, Load, PointLoad
from sagline.kinds.span.describe import describe
from sagline.kinds.span.equilibrium import Equilibrium
from sagline.kinds.span.problem import span_problem
from sagline.kinds.span.weather.piece import CablePiece

#: What a state repeats of a solution, where that has it.
_PARTS = ("loads", "sections", "ends", "arch")


class OnCurves(NamedTuple):
    """Where a conductor stands on its law, and the condition that it was solved in."""

    law: Law
    strain: float
    condition: str


class Shape:
    """`equilibrium` is that of the grown cable, whose lengths are `growths` times the piece's."""

    def __init__(
        self, piece: CablePiece, equilibrium: Equilibrium, growths: Sequence[float]
    ) -> None:
        self.piece, self.equilibrium, self.growths = piece, equilibrium, list(growths)
        self.line = equilibrium.line
        self.on_curves: OnCurves | None = None

    @classmethod
    def as_strung(cls, piece: CablePiece) -> "Shape":
        return cls(piece, piece.reference, [1.0] * len(piece.cables))

    def max_tension(self) -> float:
        return self.line.max_tension()

    def sag(self) -> float:
        return self.line.sag()[0]

    def figures(self) -> Values:
        """Every scalar of a solution, those that wind adds, and the loads."""
        piece, solution = self.piece, describe(self.equilibrium)
        side = self.line.loading.side
        for index, figures in enumerate(solution["loads"]):
            self._add_to_load(figures, index, side.rig.loads[index] if side else None)
        for figures, (start, end, _) in zip(
            solution.get("sections", ()), piece.sections(), strict=False
        ):
            figures.update(s_start=start, s_end=end, unstretched_length=end - start)
        grounded = [(p.start.s, p.end.s) for p in self.line.pieces if p.kind == "ground"]
        return {
            **{key: solution[key] for key in (*SCALARS, *_PARTS) if key in solution},
            **side_measures(self.line),
            **({"residual": self.equilibrium.residual} if side else {}),
            "weight": piece.reference.scalar("weight"),
            "unstretched_length": piece.length,
            "grounded_length": sum([(b - a) / self._growth_at(a) for a, b in grounded], 0.0),
        }

    def _growth_at(self, s: float) -> float:
        return self.growths[bisect_right(self.equilibrium.joints()[1:-1], s)]

    def _add_to_load(self, figures: Values, index: int, wind: Load | None) -> None:
        load = self.equilibrium.problem.loads[index]
        if isinstance(wind, DistributedLoad):
            figures["side"] = wind.down_start * (figures["to"] - figures["from"])
        else:
            figures["side"] = wind.down if wind else 0.0
        if isinstance(load, PointLoad):
            grown = figures["s"]
            figures["z"] = self.line.at_s(grown).z if 0 < grown < self.line.end.s else 0.0
            figures["s"] = self.piece.clamps[index] if not load.rolls else self._ungrown(grown)

    def _ungrown(self, s: float) -> float:
        joints = self.equilibrium.joints()
        index = bisect_right(joints[1:-1], s)
        return self.piece.joints[index] + (s - joints[index]) / self.growths[index]


def ground_of(document: Document) -> Ground | None:
    """The ground that clearance is measured from."""
    profile = document.values.get("ground_profile")
    return Ground(profile) if profile else span_problem(document).ground

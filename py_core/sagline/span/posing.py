"""A problem within one family of shapes, as equations in free numbers, and their roots."""

from math import dist, hypot, inf, isfinite, log, nan

from sagline.mechanics.layout import Layout
from sagline.mechanics.pieces import NoShapeError
from sagline.model import DistributedLoad
from sagline.numerics.axes import FARTHEST
from sagline.numerics.linear import Vector, free_direction, moved, weakest_row
from sagline.numerics.newton import NOISE, jacobian, settle
from sagline.numerics.roots import NoRootError, root_of_rising
from sagline.numerics.search import Search
from sagline.span.equilibrium import Equilibrium
from sagline.span.families import Family, TensionFamily
from sagline.span.gauges import ANGLES, gauge
from sagline.span.unknowns import found_value

#: With downward loads placed by x, each of these grows steadily from taut to deep.
DEEPENING = {"sag": 1, "midspan_sag": 1, "length": 1, "unstretched_length": 1, "y_at": -1}
#: The facts that most often hold at several shapes, and so are best searched for along a curve.
TURNING = ("max_tension", "safety_factor", "tension_a", "tension_b", "elastic_stretch")
ROUNDING = 1e-15
#: An answer that rounding leaves this uncertain is no answer.
MOST_DOUBT = 1e-3
#: In trials of an ordinary cable. A search takes a few hundred, or thousands if nothing fits.
MOST_WORK = 30_000


class OutOfWorkError(Exception):
    """The search has gone on for too long."""


class ContinuumError(Exception):
    """The facts hold along a whole range of shapes, one or two of which are given."""

    def __init__(self, one: Equilibrium, other: Equilibrium | None) -> None:
        self.one = one
        self.other = other


class Posing:
    def __init__(self, family: Family) -> None:
        self.family = family
        self.unknowns = unknowns = family.unknowns
        self.facts = [fact for fact in unknowns.problem.facts if fact is not family.pin]
        self.gauges = [gauge(fact, unknowns) for fact in self.facts]
        self.axes = unknowns.axes if family.pin else [family.axis(), *unknowns.axes]
        self.search = Search(self.residuals, self.axes, self._judge)
        self.roots: list[tuple[Vector, Equilibrium]] = []
        #: Why the last trial that had no shape had none.
        self.obstacle: ArithmeticError | None = None
        #: Ranges of shapes that meet the facts only in a limit, such as infinite tension.
        self.remote: ContinuumError | None = None
        self._layout = None if unknowns.axes else Layout(unknowns.problem, family.open_ended)
        self._work = 0.0
        self._last: tuple[Vector, Equilibrium | None] = ([nan], None)

    def trial(self, z: Vector) -> Equilibrium | None:
        if z == self._last[0]:
            return self._last[1]
        if self._work > MOST_WORK:
            raise OutOfWorkError
        shape = None
        if all(abs(value) < FARTHEST + 6 for value in z):
            depth, *inputs = (0.0, *z) if self.family.pin else z
            problem, load_size = self.unknowns.filled(inputs)
            try:
                layout = self._layout or Layout(problem, self.family.open_ended)
                shape = Equilibrium(problem, self.family.hang(layout, load_size, depth))
            except ArithmeticError as error:
                self.obstacle = error
        pieces = len(shape.chain.pieces) / (1 + len(shape.problem.loads)) if shape else 3
        self._work += pieces * (2 if self.unknowns.is_costly else 1)
        self._last = z, shape
        return shape

    def residuals(self, z: Vector) -> Vector | None:
        shape = self.trial(z)
        if shape is None:
            return None
        try:
            residuals = [measure(shape) for measure in self.gauges]
        except ArithmeticError:
            return None
        return residuals if isfinite(sum(residuals)) else None

    def solve(self) -> list[Equilibrium]:
        if not self.axes:
            shape, chord = (
                self.trial([]),
                hypot(self.unknowns.problem.span, self.unknowns.problem.rise),
            )
            if shape and shape.problem.span > 0 and abs(shape.chain.end.s - chord) < 1e-9 * chord:
                shape.doubt = self._noise(shape)
            return [shape] if shape else []
        try:
            if len(self.axes) > 1:
                self._search_widely()
            elif not self._solve_steady():
                self.search.along_line()
        except OutOfWorkError:
            if not self.roots:
                raise
            self.roots[0][1].may_have_siblings = True
        return [shape for _, shape in self.roots]

    def _search_widely(self) -> None:
        """The less is known of the equations, and the less is found, the harder the search."""
        size = len(self.axes)
        order = sorted(range(size), key=lambda row: self._tameness(self.facts[row].key))
        tame = size == 2 and not self.family.pin and self.facts[order[1]].key in DEEPENING
        self.search.along_curves(order[0], 3 if tame or self.family.is_backup else 6)
        if self.family.is_backup:
            return
        if not (tame and self.roots):
            self.search.from_seeds(3 * size)
            for loose in order[1 : 2 if self.roots or size > 4 else 4]:
                self.search.along_curves(loose, 3)
        if not self.roots:
            self.search.from_seeds(30)
            self.search.along_curves(order[0], 24 if size <= 4 else 0)

    @staticmethod
    def _tameness(key: str) -> int:
        return 0 if key in TURNING else 2 if key in DEEPENING else 1

    def _solve_steady(self) -> bool:
        """Where the fact is known to have one shape at most, go straight to it."""
        layout, key = self._layout, self.facts[0].key
        if not (layout and isinstance(self.family, TensionFamily) and key in DEEPENING):
            return False
        if layout.pulls_up or layout.pulls_sideways or (layout.ground and "length" not in key):
            return False

        def miss(z: float) -> float:
            residuals = self.residuals([z])
            if residuals is None:
                raise NoShapeError
            return 0.0 if abs(residuals[0]) < 1e-13 else DEEPENING[key] * residuals[0]

        try:
            z = [root_of_rising(miss, -2.0, 0.8, 1e-14)]
        except (NoRootError, NoShapeError):
            return False
        residuals, shape = self.residuals(z), self.trial(z)
        if residuals is None or shape is None or abs(residuals[0]) > 1e-12 or abs(z[0] + 2) > 7:
            self._judge(z)
        else:
            self.roots.append((z, shape))
        return bool(self.roots)

    def _judge(self, z: Vector) -> None:
        """Keep z if it is a root, a new one, and one that the facts truly fix."""
        residuals, shape = self.residuals(z), self.trial(z)
        if residuals is None or shape is None:
            return
        miss, noise = hypot(*residuals), self._noise(shape)
        if miss > max(1e-6, min(noise, 0.1)):
            return
        if any(self._is_same(z, shape, *root) for root in self.roots):
            return
        slopes = jacobian(self.residuals, z, residuals, 1e-5) or [[0.0] * len(z)] * len(z)
        (weakest, firmness), other = weakest_row(slopes), None
        if firmness < 1e-4 or miss > 1e-13:
            z, residuals = settle(self.residuals, z, range(len(z)), 0.0, slopes, 8) or (
                z,
                residuals,
            )
            shape, miss = self.trial(z) or shape, hypot(*residuals)
        if firmness < 1e-4:
            firmness, other = self._probe(z, shape, residuals, slopes, weakest)
        if miss > max(10 * NOISE, noise) and miss > 1e-5 * firmness:
            return
        shape.doubt = max(miss, noise) / firmness if firmness else inf
        if shape.doubt > (MOST_DOUBT if self.unknowns.axes else 1e3):
            self.remote = ContinuumError(shape, other)
            if all(a.low < value < a.high for a, value in zip(self.axes, z, strict=True)):
                raise self.remote
            return
        z, shape = self._limit(z, shape)
        if not any(are_alike(shape, known) for _, known in self.roots):
            self.roots.append((z, shape))

    def _limit(self, z: Vector, shape: Equilibrium) -> tuple[Vector, Equilibrium]:
        """Where a span or a weight tends to 0, go on until it is 0 to within rounding."""
        for index, unknown in enumerate(self.unknowns.problem.unknowns, int(not self.family.pin)):
            if unknown.name in ("span", "weight") and -FARTHEST + 5 < z[index] < -12:
                nearer = [*z[:index], 5 - FARTHEST, *z[index + 1 :]]
                settled = settle(self.residuals, nearer, range(len(z)), NOISE / 100)
                if settled and hypot(*settled[1]) < NOISE and (limit := self.trial(settled[0])):
                    limit.doubt = shape.doubt
                    z, shape = settled[0], limit
        return z, shape

    def _probe(
        self, z: Vector, shape: Equilibrium, residuals: Vector, slopes: list[Vector], weakest: int
    ) -> tuple[float, Equilibrium | None]:
        """How fast the facts fail along their weakest direction, per change of the answer.

        That is 0 if they do not fail at all. Also gives the shape that was tried there.
        """
        firm = [row for row in range(len(z)) if row != weakest]
        direction = free_direction([slopes[row] for row in firm], len(z))
        least: tuple[float, Equilibrium | None] = (1.0, None)
        flat = max(NOISE / 10, self._noise(shape))
        for sign in (1, -1):
            near = z
            # Toward a limit, such as a span of 0, it takes long strides to change the answer.
            for stride in (0.03, 0.3, 1, 2, 3, 3, 3, 3, 4, 4, 4):
                settled = settle(self.residuals, moved(near, direction, sign * stride), firm, 1e-14)
                other = settled and self.trial(settled[0])
                if not settled or not other:
                    break
                near, miss = settled[0], dist(settled[1], residuals)
                change = dist(_signature(shape), _signature(other))
                if change > 1e-3 and miss < flat:
                    return 0.0, other
                if change * least[0] > max(miss, ROUNDING):
                    least = max(miss, ROUNDING) / change, other
                if change > 1e-3 or miss > 10 * flat:
                    break
        return least

    def _noise(self, shape: Equilibrium) -> float:
        """The rounding in the residuals: sag, slack and steepness are small differences."""
        keys, problem = {fact.key for fact in shape.problem.facts}, shape.problem
        growth = 1.0
        if keys & {"sag", "midspan_sag", "y_at", "lowest_x"} and (sag := shape.scalar("sag")):
            growth = max(growth, abs(problem.rise) / (4 * sag))
        if keys & {"length", "unstretched_length"} and not {"span", "rise"} & self.unknowns.names:
            stretch = shape.chain.stretch()
            spare = abs(shape.chain.surplus() + stretch) + stretch * ("length" not in keys)
            growth = max(growth, 0.1 * shape.chain.end.s / spare if spare else 1.0)
        for fact in self.facts:
            if fact.key in ANGLES and problem.span and abs(fact.value) < 90:
                growth = max(growth, 90 / (90 - abs(fact.value)))
        return ROUNDING * growth

    def _is_same(self, z: Vector, shape: Equilibrium, other_z: Vector, other: Equilibrium) -> bool:
        if are_alike(shape, other):
            return True
        if dist(z, other_z) > 0.05:
            return False
        middle = self.residuals([(a + b) / 2 for a, b in zip(z, other_z, strict=True)])
        return middle is not None and hypot(*middle) < 2 * NOISE


def are_alike(one: Equilibrium, other: Equilibrium) -> bool:
    return dist(_signature(one), _signature(other)) < 1e-7 + min(
        10 * max(one.doubt, other.doubt), 0.01
    )


def _signature(shape: Equilibrium) -> Vector:
    """Numbers of order 1 that differ between any two different equilibria."""
    problem, chain = shape.problem, shape.chain
    force, length = chain.max_tension() or 1.0, chain.end.s
    signature = [log(force), log(length), chain.start.h / force, chain.start.v / force]
    for unknown in problem.unknowns:
        spread = unknown.load >= 0 and isinstance(problem.loads[unknown.load], DistributedLoad)
        if unknown.name in ("span", "rise"):
            scale = length
        else:
            scale = force / (
                length if unknown.name == "weight" else problem.span if spread else 1.0
            )
        signature.append(found_value(problem, unknown) / scale)
    return signature

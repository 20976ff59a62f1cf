"""What a span's document states, as symbols: the first step of every working."""

from collections.abc import Iterator
from math import atan, degrees, inf
from typing import NamedTuple

from sagline.document.facts import Fact
from sagline.document.letters import Letters, Words
from sagline.document.scalars import SCALARS, SHARES
from sagline.document.units import ANGLE, FORCE, FORCE_PER_LENGTH, LENGTH, NUMBER
from sagline.engine.model import PointLoad
from sagline.kinds.span.equilibrium import Equilibrium
from sagline.kinds.span.lettering import corners_of
from sagline.kinds.span.working.materials import (
    MOST_NAMED_SECTIONS,
    materials_of,
    tabulate,
    write_net_weights,
)
from sagline.report.working.bodies import draw_bar, draw_parts, tension_parts
from sagline.report.working.terms import ZERO, Known, Named, Term, unless_zero
from sagline.report.working.worksheet import Json, UnworkableError, Worksheet

#: Beyond this, loads are summed and not named one by one.
MOST_NAMED_LOADS = 10

SYMBOLS = {
    "span": "L",
    "rise": "h",
    "weight": "w",
    "horizontal_tension": "H",
    "tension_a": Words("T_{A}"),
    "tension_b": Words("T_{B}"),
    "max_tension": "T_max",
    "min_tension": "T_min",
    "safety_factor": "n",
    "reaction_ax": Words("{A}_x"),
    "reaction_ay": Words("{A}_y"),
    "reaction_bx": Words("{B}_x"),
    "reaction_by": Words("{B}_y"),
    "angle_a": Words("θ_{A}"),
    "angle_b": Words("θ_{B}"),
    "length": "S",
    "unstretched_length": "S_0",
    "grounded_length": "S_g",
    "elastic_stretch": "ΔS",
    "sag": "d",
    "midspan_sag": "d_mid",
    "lowest_x": "x_low",
    "lowest_y": "y_low",
}
# Facts that stand in for what the user stated, by the end of their path.
_SOURCES = {
    "wave_time": ", from the wave time",
    "percent_of_strength": ", from the pretension",
    "pretension": ", the pretension",
    "counterweight": ", that of the counterweight",
}
_EDGE = (
    "What is given would hold for a whole range of shapes, and the last of them is meant. That "
    "cable just touches the ground, or just lies level at a support, which gives the condition "
    "listed above."
)


def scalar(key: str, amount: float, letters: Letters) -> Known:
    return Known(letters.fill(SYMBOLS[key]), amount, SCALARS[key].dimension)


def solved(worksheet: Worksheet, key: str) -> Known:
    return scalar(key, worksheet.solved(key), worksheet.letters)


def result(worksheet: Worksheet, key: str, term: Term) -> Known:
    """Work out a scalar of the solution."""
    return worksheet.let(worksheet.letters.fill(SYMBOLS[key]), term, SCALARS[key].dimension, key)


class Support(NamedTuple):
    """`key` is the "a" or "b" of a solution's keys. In a sentence or a symbol it is its letter."""

    key: str
    letter: str

    def __str__(self) -> str:
        return self.letter

    @property
    def is_a(self) -> bool:
        return self.key == "a"


class Stated(NamedTuple):
    """A fact. One about a point or an angle holds at `x`."""

    key: str
    known: Known
    words: str
    x: Term = ZERO
    letter: str = ""


class LoadTerms(NamedTuple):
    """A point load is at `start`. Only a varying load has a `down_end` of its own."""

    kind: str
    number: int
    down: Known
    down_end: Known
    right: Term
    start: Term
    end: Term


def load_terms(number: int, load: Json, span: Known) -> LoadTerms:
    """From a load of a solution."""
    kind = load["type"]
    if kind in ("point", "rolling"):
        down, x = Known(f"P_{number}", load["down"], FORCE), Known(f"x_{number}", load["x"], LENGTH)
        right = unless_zero(Known(f"F_{number}", load["right"], FORCE))
        return LoadTerms("point", number, down, down, right, x, x)
    start = unless_zero(Known(f"x_{number}a", load["from"], LENGTH))
    end = span if load["to"] == span.amount else Known(f"x_{number}b", load["to"], LENGTH)
    if kind == "platform":
        down = down_end = Known(f"G_{number}", load["down"], FORCE)
    elif isinstance(load["down"], list):
        down = Known(f"q_{number}a", load["down"][0], FORCE_PER_LENGTH)
        down_end = Known(f"q_{number}b", load["down"][1], FORCE_PER_LENGTH)
    else:
        down = down_end = Known(f"q_{number}", load["down"], FORCE_PER_LENGTH)
    return LoadTerms(kind, number, down, down_end, ZERO, start, end)


class Givens:
    """`unknown` holds the paths of the inputs that were "?". Their symbols hold what was found."""

    def __init__(self, shape: Equilibrium, loads: list[Json], letters: Letters) -> None:
        self.shape, self.letters = shape, letters
        self.supports = self.a, self.b = Support("a", letters.a), Support("b", letters.b)
        self.problem = problem = shape.problem
        self.unknown = [unknown.path for unknown in problem.unknowns]
        self.span = scalar("span", problem.span, letters)
        self.rise = unless_zero(scalar("rise", problem.rise, letters))
        self.materials = materials_of(problem)
        self.ground = Known("y_g", problem.ground.y, LENGTH) if problem.ground else None
        self.friction = Known("μ", problem.ground.friction if problem.ground else 0.0, NUMBER)
        tilt = degrees(atan(problem.ground.slope)) if problem.ground else 0.0
        self.tilt = Known("θ_g", tilt, ANGLE) if tilt else None
        ends = dict(zip(self.supports, problem.ends or (), strict=False))
        self.posts = {
            name: Known(f"k_{name}", end.stiffness, FORCE_PER_LENGTH)
            for name, end in ends.items()
            if end.stiffness < inf
        }
        self.counterweights = {
            name: Known(f"G_{name}", end.counterweight, FORCE)
            for name, end in ends.items()
            if end.counterweight
        }
        self.solved_loads = loads
        self.corners = corners_of(loads, problem.span, letters)
        #: The symbol of the unstretched length.
        self.cut = SYMBOLS["unstretched_length"]
        self.loads = [load_terms(n, load, self.span) for n, load in enumerate(loads, 1)]
        #: Whether it takes facts of the empty and of the loaded cable together to fix either.
        self.is_coupled = any(fact.empty for fact in problem.facts)
        self.state_facts([fact for fact in problem.facts if not fact.empty])

    @classmethod
    def before_loading(cls, loaded: Equilibrium, letters: Letters) -> "Givens":
        assert loaded.rigged
        givens = cls(loaded.rigged, [], letters)
        if facts := [fact for fact in loaded.problem.facts if fact.empty]:
            givens.is_coupled = True
            givens.unknown = [u.path for u in loaded.problem.unknowns if u.load < 0]
            givens.state_facts([fact._replace(empty=False) for fact in facts])
        return givens

    def state_facts(self, facts: list[Fact]) -> None:
        self.model_facts, self.facts = facts, []
        places = sum(fact.key in ("y_at", "angle_at") for fact in facts)
        for number, fact in enumerate(facts, 1):
            letter = f"{self.letters.known}{number}" if places > 1 else self.letters.known
            if fact.key == "y_at":
                letter = next((each.letter for each in self.corners if each.x == fact.x), letter)
            self.facts.append(_stated(fact, letter, self))

    def support(self, key: str) -> Support:
        """That of a scalar such as "tension_b" or "reaction_ay"."""
        return self.a if key.partition("_")[2].startswith("a") else self.b

    # The hand methods are for one cable.
    @property
    def weight(self) -> Known:
        return self.materials[0].weight

    @property
    def ea(self) -> Known | None:
        return self.materials[0].ea

    @property
    def strength(self) -> Known | None:
        return self.materials[0].strength

    @property
    def stretches(self) -> bool:
        return any(material.ea for material in self.materials)

    @property
    def finds_weight(self) -> bool:
        return any(path.endswith(".weight") for path in self.unknown)

    def write(self, worksheet: Worksheet) -> None:
        worksheet.step(
            "What is known",
            (
                f"The origin O is where {self.a} stands before its post bends. "
                if self.a in self.posts
                else f"Support {self.a} is the origin. "
            )
            + f"The $x$ axis runs toward {self.b}, and $y$ is up. "
            + (
                "The cable is perfectly flexible, and stretches by Hooke's law."
                if self.stretches
                else "The cable is perfectly flexible and does not stretch."
            ),
        )
        named = [
            (words, known) for path, words, known in self._inputs() if path not in self.unknown
        ]
        for fact in self.facts[:MOST_NAMED_LOADS]:
            if isinstance(fact.x, Known):
                named += [(f"known {fact.words} at {fact.letter}", fact.x), ("", fact.known)]
            else:
                named.append((fact.words, fact.known))
        worksheet.values(named, typed=True)
        if len(self.loads) > MOST_NAMED_LOADS:
            worksheet.say(f"There are {len(self.loads)} loads, too many to name here.")
        if len(self.materials) > MOST_NAMED_SECTIONS:
            tabulate(worksheet, self.materials)
        if not self.finds_weight:
            write_net_weights(worksheet, self.materials)
        if any(fact.path == edge.path for edge in self.shape.edges for fact in self.model_facts):
            worksheet.say(_EDGE)
        if self.is_coupled:
            worksheet.say(
                "The facts of the empty cable and of the loaded one fix it only together. The "
                "solver varied the one piece of cable until it met both."
            )
        if self.unknown:
            symbols = ", ".join(f"${known.symbol}$" for _, known in self.found())
            worksheet.say(f"To be found: {symbols}.")

    def found(self) -> list[Named]:
        """The inputs that were "?"."""
        inputs = self._inputs(every_load=True)
        return [(words, k) for path, words, k in inputs if path in self.unknown][:MOST_NAMED_LOADS]

    def _inputs(self, *, every_load: bool = False) -> Iterator[tuple[str, str, Known]]:
        yield "span", "span", self.span
        yield (
            "rise",
            f"rise of {self.b} above {self.a}",
            scalar("rise", self.problem.rise, self.letters),
        )
        for material in self.materials:
            if every_load or len(self.materials) <= MOST_NAMED_SECTIONS:
                yield from material.inputs()
        optional: dict[str, Known | None] = {
            f"stiffness of post {end}": known for end, known in self.posts.items()
        }
        optional["height of the ground at x = 0" if self.tilt else "height of the ground"] = (
            self.ground
        )
        optional["slope of the ground"] = self.tilt
        optional["friction"] = self.friction if self.friction.amount else None
        yield from (("", words, known) for words, known in optional.items() if known)
        if every_load or len(self.loads) <= MOST_NAMED_LOADS:
            for load in self.loads:
                yield from self._load_inputs(load)

    def _load_inputs(self, load: LoadTerms) -> Iterator[tuple[str, str, Known]]:
        path, model = f"loads.{load.number - 1}.down", self.problem.loads[load.number - 1]
        name = f"{'platform' if load.kind == 'platform' else 'load'} {load.number}"
        at = [each.letter for each in self.corners if load.number - 1 in each.loads]
        name += f" at {at[0]}" if at and load.kind == "point" else ""
        if load.down is not load.down_end and path not in self.unknown:
            yield f"{path}.0", f"{name}, at its start", load.down
            yield f"{path}.1", f"{name}, at its end", load.down_end
        else:
            halves = [half for half in (f"{path}.0", f"{path}.1") if half in self.unknown]
            how = "per horizontal length" if load.kind == "distributed" else "downward"
            if isinstance(model, PointLoad) and model.rolls:
                how = "on a free pulley"
            yield halves[0] if halves else path, f"{name}, {how}", load.down
        places = {f"toward {self.b}": load.right}
        if not isinstance(model, PointLoad):
            places |= {"from": load.start, "to": load.end}
        elif not model.rolls and model.x is None:
            places["clamped at"] = Known(f"s_P{load.number}", model.s or 0.0, LENGTH)
        elif not model.rolls:
            # The position of a plain load stands beside its size, and needs no words.
            is_plain = not load.right.value and path not in self.unknown
            places["" if is_plain else "position"] = load.start
        for words, term in places.items():
            if isinstance(term, Known) and term is not self.span:
                yield "", words and f"{name}, {words}", term

    def plain_facts(self, worksheet: Worksheet) -> dict[str, Stated]:
        """The facts by key, with those that only restate another one turned into it."""
        facts = {fact.key: fact for fact in self.facts}

        def restate(old: str, new: str, reason: str = "", term: Term | None = None) -> None:
            fact = facts.pop(old)
            if reason:
                worksheet.say(reason)
            facts[new] = fact._replace(
                key=new, known=result(worksheet, new, term) if term else fact.known
            )

        if "safety_factor" in facts and self.strength:
            term = self.strength / facts["safety_factor"].known
            draw_bar(worksheet, "A short piece of cable", Known("T_max", term.value, FORCE), "s")
            restate("safety_factor", "max_tension", "The safety factor sets the tension.", term)
        if "max_tension" in facts:
            at_a = worksheet.solved("tension_a") > worksheet.solved("tension_b") * (1 + 1e-12)
            end = self.a if at_a else self.b
            worksheet.agree(facts["max_tension"].known, worksheet.solved(f"tension_{end.key}"))
            reason = f"The tension is greatest at {end}." if self.loads or self.rise != ZERO else ""
            restate("max_tension", f"tension_{end.key}", reason)
        if all(load.right is ZERO for load in self.loads):
            reason = "The horizontal part of the tension is the same all along the hanging cable."
            for key, sign in (("reaction_ax", -1), ("reaction_bx", 1), ("min_tension", 1)):
                if key in facts:
                    known = facts[key].known
                    draw_parts(worksheet, "T", tension_parts(self.shape.line.start)[:2])
                    restate(key, "horizontal_tension", reason, known if sign > 0 else -known)
        if "unstretched_length" in facts and not self.ea:
            restate("unstretched_length", "length")
        if len(facts) != len(self.facts):
            raise UnworkableError("two facts of one kind")
        return facts

    def only_fact(self, worksheet: Worksheet) -> Stated:
        """The one fact of a problem without a "?"."""
        if self.unknown or len(self.facts) != 1:
            raise UnworkableError("more than one unknown")
        return next(iter(self.plain_facts(worksheet).values()))


def _stated(fact: Fact, place: str, givens: Givens) -> Stated:
    x = Known(f"x_{place}", fact.x, LENGTH)
    if fact.key == "y_at":
        return Stated(fact.key, Known(f"y_{place}", fact.value, LENGTH), "height", x, place)
    if fact.key == "angle_at":
        return Stated(fact.key, Known(f"θ_{place}", fact.value, ANGLE), "angle", x, place)
    if fact.key == "over_slope":
        height = Known("y_g", fact.value, LENGTH)
        return Stated(fact.key, height, "height at x = 0 of the ground that it just touches")
    if fact.key in SHARES:
        dimension, words = SHARES[fact.key]
        symbol = "W" if fact.key == "total_weight" else "d_pct"
        return Stated(fact.key, Known(symbol, fact.value, dimension), words)
    source = _SOURCES.get(fact.path.rpartition(".")[2], "")
    if givens.shape.rigged and fact.key == "unstretched_length":
        source = ", from the empty cable"
    elif fact.path.startswith("sections."):
        source = ", of all the sections"
    elif not fact.path.startswith(("given.", "given_empty.", "guy.", "ends.")):
        source = ", set by the limits"
    if fact.key == "pretension":
        return Stated(fact.key, Known("T_max", fact.value, FORCE), "greatest tension" + source)
    words = givens.letters.fill(SCALARS[fact.key].words)
    return Stated(fact.key, scalar(fact.key, fact.value, givens.letters), words + source)

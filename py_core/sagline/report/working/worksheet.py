"""The paper that a working is written on. It refuses a number that the solver does not have."""

from collections.abc import Collection, Iterable, Iterator, Sequence
from contextlib import contextmanager
from math import floor, isfinite, log10
from typing import Any

from sagline.document.letters import USUAL
from sagline.document.units import ANGLE, FORCE, LENGTH, Dimension, Units, show_number
from sagline.report.working.diagram import Diagram
from sagline.report.working.notation import number_tex, number_text, numeral, symbol_data, written
from sagline.report.working.terms import ZERO, Known, Literal, Reading, Term

Json = dict[str, Any]
Row = Sequence[str | Known]

#: A value this small beside the terms that it comes from is rounding, and is written as 0.
NOISE = 1e-10
#: An equation holds if its sides differ by less than this share of its terms.
HOLDS = 1e-7
MOST_DIGITS = 15
#: The rows of a long table that are shown at its start and at its end.
_FIRST_ROWS, _LAST_ROWS = 16, 4


class UnworkableError(ArithmeticError):
    """This way of working does not fit the problem, or does not give the solver's answer."""


def last_place(amount: float, digits: int) -> float:
    """The worth of the last digit of a printed number. Whole digits are never rounded away."""
    place = 10.0 ** (floor(log10(abs(amount))) + 1 - digits)
    return min(place, 1.0) if abs(amount) < 1e12 else place


def rounded_to(digits: int) -> Reading:
    return lambda known: float(numeral(known.amount, digits))


def heads(dimension: Dimension, *symbols: str) -> list[Known]:
    """For the columns of a table."""
    return [Known(symbol, dimension=dimension) for symbol in symbols]


class Worksheet:
    """`solution` is the solver's answer, and a `key` is a dotted path into it."""

    def __init__(self, units: Units, digits: int, solution: Json) -> None:
        self.units, self.digits, self.solution = units, digits, solution
        #: Where in the solution the keys start, such as "states.0.".
        self.prefix = ""
        self.letters = USUAL
        self._entries: list[Json] = []
        self._scales: dict[Dimension, float] = {ANGLE: 90.0}

    def set_scales(self, length: float, force: float) -> None:
        self._scales.update({LENGTH: length, FORCE: force})

    def solved(self, key: str) -> float:
        found: Any = self.solution
        for name in (self.prefix + key).split("."):
            found = found[int(name) if name.isdigit() else name]
        return float(found)

    @contextmanager
    def attempt(self) -> Iterator[None]:
        """If what is inside cannot be worked, rub it out and go on after it."""
        count = len(self._entries)
        try:
            yield
        except (ArithmeticError, ValueError):
            del self._entries[count:]

    def part(self, title: str, method: str, name: str = "") -> None:
        """A title is only ever shown as text, so it alone may hold a user's words.

        A `name` stands for a long title in a list of the parts.
        """
        self._entries.append(
            {"type": "part", "title": title, "method": method, "name": name or title}
        )

    def step(self, title: str, reason: str = "") -> None:
        self._entries.append({"type": "step", "title": title})
        if reason:
            self.say(reason)

    def say(self, words: str) -> None:
        """Symbols stand between dollar signs."""
        runs = [symbol_data(run) if n % 2 else run for n, run in enumerate(words.split("$"))]
        self._entries.append({"type": "words", "runs": runs})

    def state(self, symbol: str, term: Term, substitution: Json | None = None) -> None:
        """An equation that has no value yet."""
        formula = written(term)
        forms = {"formula": formula}
        if substitution and substitution["text"].replace(" ×", "") != formula["text"]:
            forms["substitution"] = substitution
        self._entries.append({"type": "line", "symbol": symbol_data(symbol), **forms})

    def draw(self, diagram: Diagram) -> None:
        """It stands at the head of its step."""
        self._entries.append(diagram.data)

    def balance(self, name: str, forces: Term, sought: Collection[Known] | None = None) -> None:
        """An equation of equilibrium, such as "ΣF_y". It is followed by its numbers, if the
        quantities that are still `sought` in it are named.
        """
        self._equate(forces, ZERO, sought, self._scales[FORCE])
        self._entries[-1]["name"] = symbol_data(name)

    def moments(self, about: str, moments: Term, sought: Collection[Known] | None = None) -> None:
        """The same for the moments `about` a point, which may have no letter."""
        self._equate(moments, ZERO, sought, self._scales[FORCE] * self._scales[LENGTH])
        self._entries[-1]["name"] = symbol_data(f"ΣM_{about}" if about else "ΣM")

    def identity(
        self, left: Term, right: Term = ZERO, sought: Collection[Known] | None = None
    ) -> None:
        """An equation that is not solved here. It must hold, unless its symbols have no values."""
        scale = self._scales.get(left.dimension, 1.0) if isinstance(left, Known) else 1.0
        self._equate(left, right, sought, scale)

    def _equate(
        self, left: Term, right: Term, sought: Collection[Known] | None, scale: float
    ) -> None:
        if abs(left.value - right.value) > HOLDS * max(left.size, right.size, scale):
            raise UnworkableError("an equation that does not hold")
        entry: Json = {"type": "equation", "forms": [[written(left), written(right)]]}
        if sought is not None:

            def number(known: Known) -> str | None:
                return None if known in sought else numeral(known.amount, self.digits)

            entry["forms"].append([written(left, number), written(right, number)])
        self._entries.append(entry)

    def let(
        self, symbol: str, term: Term, dimension: Dimension, expected: str | float | None = None
    ) -> Known:
        """Write formula, substitution and result. `expected` is the solver's figure or its key."""
        size = max(term.size, self._scales.get(dimension, 0.0))
        return self.line(symbol, term, dimension, expected, NOISE, size)

    def line(
        self,
        symbol: str,
        term: Term,
        dimension: Dimension,
        expected: str | float | None,
        noise: float,
        size: float,
    ) -> Known:
        """The same, where a value within `noise` times `size` of 0 is 0."""
        amount = term.value
        if not isfinite(size):
            raise UnworkableError
        known = Known(symbol, amount if abs(amount) > noise * size else 0.0, dimension)
        entry = self._result(known, expected)
        if not isinstance(term, Literal):
            entry["formula"] = written(term)
        if not isinstance(term, Known | Literal):
            digits, is_rough = self._digits_for(term, known.amount, size)
            substitution = written(term, lambda each: numeral(each.amount, digits))
            if substitution["text"] != entry["result"]["number"]:
                entry["substitution"] = substitution
            entry["result"]["rough"] = is_rough
        self._entries.append(entry)
        return known

    def conclude(self, known: Known, expected: str | float) -> Known:
        """Write a value that no formula gives."""
        self._entries.append(self._result(known, expected))
        return known

    def agree(self, known: Known, expected: float) -> None:
        allowed = max(10.0 ** -(self.digits + 2), 1e-11) * abs(expected)
        allowed += 2 * NOISE * self._scales.get(known.dimension, 0.0)
        if not abs(known.amount - expected) <= allowed:
            raise UnworkableError(f"{known.symbol} is {known.amount}, not {expected}")

    def quote(self, words: str, *knowns: Known) -> None:
        """List quantities that share a name."""
        self.values(("" if n else words, known) for n, known in enumerate(knowns))

    def values(self, named: Iterable[tuple[str, Known | None]], *, typed: bool = False) -> None:
        """List those quantities that there are. Those that the user `typed` keep their digits."""
        items = [
            {"words": words, "symbol": symbol_data(k.symbol), "result": self._figure(k, typed)}
            for words, k in named
            if k
        ]
        if self._entries[-1]["type"] == "values":
            self._entries[-1]["items"] += items
        elif items:
            self._entries.append({"type": "values", "items": items})

    def table(self, caption: str, columns: Row, rows: Sequence[Row]) -> None:
        """A column is headed by words, or by a quantity's symbol and unit."""
        named = [
            {"words": column}
            if isinstance(column, str)
            else {"symbol": symbol_data(column.symbol), "unit": self.units.label(column.dimension)}
            for column in columns
        ]
        if len(rows) > _FIRST_ROWS + _LAST_ROWS + 1:
            rows = [*rows[:_FIRST_ROWS], ["…"] * len(columns), *rows[-_LAST_ROWS:]]
        cells = [
            [cell if isinstance(cell, str) else self._figure(cell)["number"] for cell in row]
            for row in rows
        ]
        self._entries.append({"type": "table", "caption": caption, "columns": named, "rows": cells})

    def show(self, amount: float, dimension: Dimension) -> str:
        return number_text(self.units.show(self._quiet(amount, dimension), dimension, self.digits))

    def parts(self) -> list[Json]:
        """The working as JSON data: parts hold steps, and steps hold blocks."""
        parts: list[Json] = []
        for entry in self._entries:
            if entry["type"] == "part":
                parts.append(
                    {key: entry[key] for key in ("title", "method", "name")} | {"steps": []}
                )
            elif entry["type"] == "step":
                parts[-1]["steps"].append({"title": entry["title"], "blocks": []})
            else:
                blocks = parts[-1]["steps"][-1]["blocks"]
                blocks.append(entry)
                if entry["type"] == "diagram":
                    blocks.sort(key=lambda block: block["type"] != "diagram")
        return parts

    def _result(self, known: Known, expected: str | float | None) -> Json:
        entry = {"type": "line", "symbol": symbol_data(known.symbol), "result": self._figure(known)}
        if isinstance(expected, str):
            self.agree(known, self.solved(expected))
            return {**entry, "key": self.prefix + expected}
        if expected is not None:
            self.agree(known, expected)
        return entry

    def _quiet(self, amount: float, dimension: Dimension) -> float:
        return amount if abs(amount) > NOISE * self._scales.get(dimension, 0.0) else 0.0

    def _figure(self, known: Known, typed: bool = False) -> Json:
        if typed:
            number = numeral(known.amount, self.digits + 1)
        else:
            number = show_number(self._quiet(known.amount, known.dimension), self.digits)
        unit = self.units.label(known.dimension)
        return {"number": number_text(number), "tex": number_tex(number), "unit": unit}

    def _digits_for(self, term: Term, amount: float, size: float) -> tuple[int, bool]:
        """The fewest digits with which a calculator gives the printed result.

        Also whether it then only comes near, as it does to a 0 that is left of large terms.
        """
        printed = float(show_number(amount, self.digits))
        allowed = 0.5001 * last_place(amount, self.digits) if amount else size / 10**self.digits
        for digits in range(self.digits, MOST_DIGITS + 1):
            try:
                miss = abs(term.evaluate(rounded_to(digits)) - printed)
            except (ArithmeticError, ValueError):
                continue
            if miss <= allowed:
                return digits, not amount and miss > 1e-14 * size
        raise UnworkableError("no calculator has enough digits")

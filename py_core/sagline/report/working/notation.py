"""A formula in TeX and in plain text, with its symbols or with numbers in their place."""

from collections.abc import Callable
from typing import NamedTuple

from sagline.document.units import ANGLE, as_typed, show_number, to_digits
from sagline.report.working.terms import PI, Known, Literal, Operation, Term, is_a, parts

#: The number that stands for a quantity, or None to keep its symbol.
Numerals = Callable[[Known], str | None]

# How tightly a piece of notation holds together.
_SUM, _PRODUCT, _FRACTION, _POWER, _ATOM = range(5)
_SUPERSCRIPTS = str.maketrans("234", "²³⁴")
_SHORT = 8


class _Written(NamedTuple):
    text: str
    binding: int


def numeral(amount: float, digits: int) -> str:
    """A number to put into a formula. A short one, such as a user types, is never rounded."""
    is_short = to_digits(amount, _SHORT) == amount
    return show_number(amount, max(digits, _SHORT) if is_short else digits)


def number_text(number: str) -> str:
    return f"−{number[1:]}" if number.startswith("-") else number


def number_tex(number: str) -> str:
    mantissa, _, exponent = number.partition("e")
    return rf"{mantissa} \times 10^{{{exponent}}}" if exponent else mantissa


def symbol_tex(symbol: str) -> str:
    if "/" in symbol:  # a derivative
        return r"\dfrac{{{}}}{{{}}}".format(*symbol.replace("²", "^2").split("/"))
    base, _, index = symbol.partition("_")
    # As text, a prime sits right in every font. As a superscript it does not.
    base = r"\mathit{EA}" if base == "EA" else base.replace("′", r"\,\text{′}")
    if len(index) > 1 or index.isupper():
        index = rf"\mathrm{{{index}}}"
    return f"{base}_{{{index}}}" if index else base


def symbol_data(symbol: str) -> dict[str, str]:
    return {"tex": symbol_tex(symbol), "text": symbol}


def written(term: Term, numerals: Numerals | None = None) -> dict[str, str | list[str]]:
    """`tex` comes in pieces, between which a line may break."""
    return {"tex": _Tex(numerals).pieces(term), "text": _Text(numerals).write(term).text}


class _Text:
    def __init__(self, numerals: Numerals | None) -> None:
        self.numerals = numerals

    def write(self, term: Term) -> _Written:
        if isinstance(term, Literal):
            return _Written("π" if term is PI else as_typed(term.number), _ATOM)
        if isinstance(term, Known):
            number = self.numerals(term) if self.numerals else None
            if number is None:
                binding = _FRACTION if "/" in term.symbol else _ATOM
                return _Written(self.symbol(term.symbol), binding)
            text, binding = self.number(number, term.dimension is ANGLE)
            return _Written(text, _SUM if number.startswith("-") else binding)
        assert isinstance(term, Operation)
        first, last = term.operands[0], term.operands[-1]
        match term.name:
            case "sum":
                return _Written(" ".join(self.addends(term)), _SUM)
            case "negative":
                return _Written(self.minus + self.held(first, _PRODUCT), _SUM)
            case "product":
                return _Written(self.product(term.operands), _PRODUCT)
            case "quotient":
                return self.quotient(first, last)
            case "power":
                return _Written(
                    self.held(first, _ATOM) + self.raised(self.write(last).text), _POWER
                )
        inside = ", ".join(self.write(operand).text for operand in term.operands)
        return _Written(self.call(term, inside), _POWER)

    def addends(self, term: Term) -> list[str]:
        first, *others = parts(term, "sum")
        return [
            self.write(first).text,
            *(
                f"{self.minus} {self.held(-other, _PRODUCT)}"
                if is_a(other, "negative")
                else f"+ {self.held(other, _PRODUCT)}"
                for other in others
            ),
        ]

    def held(self, term: Term, least: int) -> str:
        text, binding = self.write(term)
        return text if binding >= least else self.bracket(text)

    minus = "−"

    def symbol(self, symbol: str) -> str:
        return symbol

    def number(self, number: str, is_angle: bool) -> _Written:
        return _Written(number_text(number) + "°" * is_angle, _ATOM)

    def bracket(self, text: str) -> str:
        return f"({text})"

    def product(self, factors: tuple[Term, ...]) -> str:
        return (" × " if self.numerals else " ").join(self.held(f, _POWER) for f in factors)

    def quotient(self, above: Term, below: Term) -> _Written:
        return _Written(f"{self.held(above, _PRODUCT)}/{self.held(below, _POWER)}", _FRACTION)

    def raised(self, exponent: str) -> str:
        return exponent.translate(_SUPERSCRIPTS)

    def call(self, function: Operation, inside: str) -> str:
        return f"{'√' if function.name == 'sqrt' else function.name}({inside})"


class _Tex(_Text):
    minus = "-"

    def pieces(self, term: Term) -> list[str]:
        first, *others = self.addends(term)
        return [first, *("{}" + other for other in others)]

    def symbol(self, symbol: str) -> str:
        return symbol_tex(symbol)

    def number(self, number: str, is_angle: bool) -> _Written:
        if "e" in number:
            tex = number_tex(number)
            return _Written(f"({tex})°" if is_angle else tex, _PRODUCT)
        return _Written(number + "°" * is_angle, _ATOM)

    def bracket(self, text: str) -> str:
        return rf"\left({text}\right)" if r"\dfrac" in text or r"\sqrt" in text else f"({text})"

    def product(self, factors: tuple[Term, ...]) -> str:
        sign = r" \times " if self.numerals else r"\,"
        return sign.join(self.held(factor, _PRODUCT) for factor in factors)

    def quotient(self, above: Term, below: Term) -> _Written:
        return _Written(
            rf"\dfrac{{{self.write(above).text}}}{{{self.write(below).text}}}", _FRACTION
        )

    def raised(self, exponent: str) -> str:
        return f"^{{{exponent}}}"

    def call(self, function: Operation, inside: str) -> str:
        if function.name == "sqrt":
            return rf"\sqrt{{{inside}}}"
        is_symbol = not self.numerals and [type(o) for o in function.operands] == [Known]
        return rf"\operatorname{{{function.name}}}{inside if is_symbol else self.bracket(inside)}"

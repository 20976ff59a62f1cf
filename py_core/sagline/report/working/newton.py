"""Newton's method as it is done by hand: each row is worked from the printed one before it."""

from collections.abc import Callable
from contextlib import suppress
from math import floor, log10

from sagline.document.units import NUMBER, Dimension, show_number, to_digits
from sagline.report.working.derivatives import slope
from sagline.report.working.notation import number_text, numeral, written
from sagline.report.working.terms import Known, Let, Reading, Term
from sagline.report.working.worksheet import (
    MOST_DIGITS,
    UnworkableError,
    Worksheet,
    last_place,
    rounded_to,
)

#: What must be 0, for a trial value. With it may come its derivative.
Equation = Callable[[Let, Known], Term | tuple[Term, Term]]

_MOST_ROWS = 9
_MOST_COLUMNS = 3


class _Trials:
    """An equation, and the quantities that lead up to it, for any value of its unknown."""

    def __init__(self, unknown: Known, equation: Equation) -> None:
        self.unknown = unknown
        self.definitions: dict[Known, Term] = {}
        built = equation(self._define, unknown)
        self.derivative: Term | None
        self.miss, self.derivative = built if isinstance(built, tuple) else (built, None)

    def _define(self, symbol: str, term: Term, dimension: Dimension) -> Known:
        known = Known(symbol, term.value, dimension)
        self.definitions[known] = term
        return known

    def reading(self, trial: float, constants: Reading = lambda known: known.amount) -> Reading:
        live = {self.unknown: trial}

        def read(known: Known) -> float:
            return live[known] if known in live else constants(known)

        for known, term in self.definitions.items():
            live[known] = term.evaluate(read)
        return read

    def miss_at(self, trial: float) -> float:
        return self.miss.evaluate(self.reading(trial))

    def slope_at(self, trial: float) -> float:
        read, rates = self.reading(trial), {self.unknown: 1.0}
        if self.derivative:
            return self.derivative.evaluate(read)
        for known, term in self.definitions.items():
            rates[known] = slope(term, read, rates)
        return slope(self.miss, read, rates)


def newton(
    worksheet: Worksheet, root: Known, equation: Equation, dimension: Dimension, guess: Known | None
) -> Known:
    """Write the equation and its table, and return the unknown.

    `root` is the solver's value: it says which of several roots is wanted.
    """
    trials, name = _Trials(root, equation), root.symbol
    digits = worksheet.digits + 1
    # The last digit of f is worth a tenth of the last digit of the unknown, or less.
    place = 10.0 ** floor(
        log10(abs(trials.slope_at(root.amount)) * last_place(root.amount, digits))
    )
    place /= 10
    rows = _iterate(trials, guess.amount, digits, place) if guess else None
    from_guess = rows is not None
    for rough in range(2, digits + 1):
        rows = rows or _iterate(trials, to_digits(root.amount, rough), digits, place)
    if not rows:
        raise UnworkableError("Newton's method does not settle")

    _state_equations(worksheet, trials, [row[0] for row in rows], place)
    start = "Start from the first guess."
    if not from_guess:
        start = "The first guess does not lead to this shape. " if guess else ""
        start += f"Start from a rough value, as read off a graph of $f$ against ${name}$."
    hint = "" if trials.derivative else f" Two close values of ${name}$ give the slope $f′$."
    worksheet.say(f"{start} Each row corrects the one before it, until nothing changes.{hint}")
    worksheet.state(f"{name}_next", root - Known("f") / Known("f′"))
    shown = list(trials.definitions) if len(trials.definitions) <= _MOST_COLUMNS else []
    columns = [
        root,
        *shown,
        Known("f", dimension=dimension),
        Known("f′", dimension=_ratio(dimension, root.dimension)),
    ]
    cells = [
        [trial, *map(trials.reading(trial), shown), miss, rate, better]
        for trial, miss, rate, better in rows
    ]
    worksheet.table(
        "Newton's method",
        [*columns, Known(f"{name}_next", dimension=root.dimension)],
        [[_cell(cell, digits) for cell in row] for row in cells],
    )
    found = rows[-1][-1]
    for _ in range(4):
        found -= trials.miss_at(found) / trials.slope_at(found)
    return worksheet.conclude(Known(name, found, root.dimension), root.amount)


def _ratio(above: Dimension, below: Dimension) -> Dimension:
    return NUMBER if above is below else Dimension("ratio", "", f"{above.label}/{below.label}")


def _cell(amount: float, digits: int) -> str:
    number = show_number(amount, digits)
    # A column of misses is easier to scan without exponents.
    return number_text(_plain(number) if 1e-10 < abs(amount) < 1 else number)


def _plain(number: str) -> str:
    mantissa, _, exponent = number.partition("e")
    decimals = len(mantissa.partition(".")[2]) - int(exponent or 0)
    return f"{float(number):.{decimals}f}"


def _iterate(trials: _Trials, start: float, digits: int, place: float) -> list[list[float]] | None:
    """Rows of trial, f, slope and next trial. None unless they come to the wanted root."""

    def printed(amount: float) -> float:
        return float(show_number(amount, digits))

    rows, trial, root = [], printed(start), trials.unknown.amount
    near = 1.5 * last_place(root, digits)
    with suppress(ArithmeticError, ValueError):
        for _ in range(_MOST_ROWS):
            miss = printed(round(trials.miss_at(trial) / place) * place)
            rate = printed(trials.slope_at(trial))
            better = printed(trial - miss / rate)
            rows.append([trial, miss, rate, better])
            if abs(better - trial) <= near:
                return rows if abs(better - root) <= near else None
            if better * root <= 0:
                return None
            trial = better
    return None


def _state_equations(
    worksheet: Worksheet, trials: _Trials, tried: list[float], place: float
) -> None:
    digits = _digits_for_constants(worksheet, trials, tried, place)

    def constant(known: Known) -> str | None:
        is_live = known is trials.unknown or known in trials.definitions
        return None if is_live else numeral(known.amount, digits)

    lines = [(known.symbol, term) for known, term in trials.definitions.items()]
    lines.append(("f", trials.miss))
    if trials.derivative:
        lines.append(("f′", trials.derivative))
    for symbol, term in lines:
        worksheet.state(symbol, term, written(term, constant))


def _digits_for_constants(
    worksheet: Worksheet, trials: _Trials, tried: list[float], place: float
) -> int:
    for digits in range(worksheet.digits + 1, MOST_DIGITS + 1):
        with suppress(ArithmeticError, ValueError):
            misses = [trials.miss.evaluate(trials.reading(u, rounded_to(digits))) for u in tried]
            if all(
                abs(f - trials.miss_at(u)) < place / 2 for f, u in zip(misses, tried, strict=True)
            ):
                return digits
    raise UnworkableError("no calculator has enough digits")

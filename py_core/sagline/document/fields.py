"""The single values of the schema: quantities, text, choices, flags and whole numbers."""

from collections.abc import Callable, Iterator
from copy import copy
from math import inf
from typing import Any, Literal, TypeVar, cast

from sagline.document.customary import Customary
from sagline.document.faults import UnreadableError, listing, quote
from sagline.document.letters import USUAL, Letters
from sagline.document.scope import Finder, Scope, Share
from sagline.document.units import SCALES, TEMPERATURE, Dimension, Units

UNKNOWN = "?"
LARGEST = 1e30
SMALLEST = 1e-30

Change = Callable[[Any, "Quantity"], Any]
# What a quantity may be stated by: a share of the breaking "strength" or of the "span", a total
# over the cable's "length", or a "stretch" under a load. See shares.py.
StatedBy = Literal["strength", "span", "length", "stretch"]

# In °C. No line is run hotter than the first, and no day is hotter than the second.
_HOTTEST_LINE, _HOTTEST_DAY = 260, 50
_COLDEST_KELVINS = 180
_Schema = TypeVar("_Schema", bound="Node")


class Node:
    """A part of a document. `words` name it in messages, after "the".

    An absent or blank part takes its `default`, or is left out, or is a fault if `required`.
    """

    # These words, and numbers between these two, are sound: containers take them without a call.
    options: tuple[str, ...] = ()
    plain_low = inf
    plain_high = -inf
    may_be_blank = True

    def __init__(self, words: str, *, required: bool = False, default: object = None) -> None:
        self.words = words
        self.required = required
        self.default = default

    def read(self, value: Any, scope: Scope) -> Any:
        """The checked value, or an UnreadableError."""
        raise NotImplementedError

    def change(self, value: Any, change: Change) -> Any:
        """A copy of an unchecked value, with `change` applied to every quantity in it."""
        return value

    def quantities(self, path: str) -> Iterator[tuple[str, "Quantity"]]:
        """Every quantity in this part and its path, with "*" for an index."""
        return iter(())

    def lends(self, key: str) -> dict[str, Finder]:
        """The wholes that an object has by holding this part under `key`."""
        return {}

    def missing(self) -> str:
        return f"The {self.words} is missing. Enter it."


def lettered(schema: _Schema, letters: Letters) -> _Schema:
    """A schema whose words call the supports by these letters."""

    def filled(part: Any) -> Any:
        if isinstance(part, Node):
            node = copy(part)
            node.__dict__ = filled(vars(part))
            return node
        if type(part) is dict:
            return {key: filled(each) for key, each in part.items()}
        if type(part) in (list, tuple):
            return type(part)(map(filled, part))
        return letters.fill(part) if isinstance(part, str) else part

    return schema if letters.supports == USUAL.supports else cast(_Schema, filled(schema))


class Quantity(Node):
    """A number in the document's units, or text such as "1 1/4 in". It is read as a float.

    `least` and `most` are bounds that it may reach, and `above` one that it may not; `hint` follows
    the message when one is broken. A `findable` quantity may be "?", which is kept. `customary`
    names the units that people state it in, and `sign_rule` explains a sign that they often get
    wrong. One that `defers` is read as a `Share` where what it is `stated_by` is to be found.
    `short` names it under the name of the entry that has it, as a load has its "position".
    """

    def __init__(
        self,
        dimension: Dimension,
        words: str,
        *,
        required: bool = False,
        default: float | None = None,
        least: float = -inf,
        above: float = -inf,
        most: float = inf,
        hint: str = "",
        findable: bool = False,
        may_be_blank: bool = True,
        customary: Customary | None = None,
        stated_by: StatedBy | None = None,
        defers: bool = False,
        sign_rule: str = "",
        short: str = "",
    ) -> None:
        super().__init__(words, required=required, default=default)
        self.dimension = dimension
        self.least, self.above, self.most, self.hint = least, above, most, hint
        self.findable = findable
        self.may_be_blank = may_be_blank
        self.plain_low = max(SMALLEST, least, above + abs(above) * 1e-9 if above > 0 else 0.0)
        self.plain_high = min(LARGEST, most)
        self.customary, self.stated_by, self.sign_rule = customary, stated_by, sign_rule
        self.defers, self.short = defers, short or words
        self._has_range = bool(customary and (customary.least, customary.most) != (-inf, inf))
        if self._has_range or dimension is TEMPERATURE:
            self.plain_high = -inf

    def read(self, value: Any, scope: Scope) -> Any:
        units, is_plain = scope.units, True
        if type(value) is not float and type(value) is not int:
            if not isinstance(value, str):
                value = self._foreign_number(value)
            elif value.strip() != UNKNOWN:
                value, is_plain = self._parse(value, scope)
                if isinstance(value, Share):
                    return self._share(value)
            elif self.findable:
                return UNKNOWN
            else:
                raise UnreadableError(f'The {self.words} cannot be "?". Enter a value.')
        if not (SMALLEST <= abs(value) <= LARGEST or value == 0):
            raise UnreadableError(self._absurd(value))
        if not self.least <= value <= self.most or value <= self.above:
            raise UnreadableError(self._out_of_range(value, units))
        if self.dimension is TEMPERATURE and value < SCALES[units.temperature][1]:
            shown = units.show(value, TEMPERATURE, 6)
            raise UnreadableError(f"{shown} is below absolute zero. Check the {self.words}.")
        if is_plain and value and (self._has_range or self.dimension is TEMPERATURE):
            scope.doubt("unlikely_value", self._unlikely(value, scope))
        return value + 0.0

    def as_whole(self, typed: object, scope: Scope) -> Any:
        """Its value, for another quantity that is a share of it."""
        try:
            return self.read(typed, Scope(scope.units))
        except UnreadableError:
            message = f"This follows from the {self.words}, which cannot be read. Mend that first."
            raise UnreadableError(message) from None

    def _parse(self, text: str, scope: Scope) -> tuple[float | Share, bool]:
        """The value, and whether the text left its unit to the document."""
        # Imported late: a document of plain numbers never pays for the parser's patterns.
        from sagline.document import ambiguity, quantity, shares

        if self.stated_by:
            share = shares.stated_by_another(text, self.stated_by, scope)
            if share is not None:
                return share, False
        value = quantity.quantity_value(text, self.dimension, scope.units)
        if not quantity.has_unit(text, self.dimension):
            if self.stated_by == "span":
                scope.doubt("ambiguous_unit", ambiguity.ratio_doubt(text, value, scope.units))
            return value, True
        scope.doubt("ambiguous_unit", ambiguity.unit_doubt(text, self.dimension, scope.units))
        return value, False

    def _share(self, share: Share) -> Share:
        if not self.defers:
            raise UnreadableError(
                f"The {self.words} follows from something that is not known yet. "
                "Enter its own value."
            )
        if not SMALLEST <= share.amount <= LARGEST:
            raise UnreadableError(f"Stated in this way, the {self.words} must be more than 0.")
        return share

    def _unlikely(self, number: float, scope: Scope) -> str | None:
        units, custom = scope.units, self.customary
        if custom is None:
            if not (scale := _likelier_scale(number, scope)):
                return None
            from sagline.document.doubts import odd_temperature

            return odd_temperature(number, self.words, units, scale)
        is_meant = not custom.meant_in or units.label(self.dimension) in custom.meant_in
        if is_meant and custom.least <= units.to_si(number, self.dimension) <= custom.most:
            return None
        from sagline.document.doubts import out_of_custom

        return out_of_custom(number, self.words, custom, self.dimension, units)

    def change(self, value: Any, change: Change) -> Any:
        return change(value, self)

    def quantities(self, path: str) -> Iterator[tuple[str, "Quantity"]]:
        yield path, self

    def missing(self) -> str:
        cure = 'Enter a value, or "?" to have it found.' if self.findable else "Enter a value."
        return f"The {self.words} is missing. {cure}"

    def _foreign_number(self, value: object) -> float:
        """NumPy's scalars, fractions and decimals are numbers; true and false are not."""
        from numbers import Number

        if isinstance(value, Number) and not isinstance(value, bool):
            try:
                if not isinstance(value, complex):
                    return float(value)  # type: ignore[arg-type]
            except (TypeError, ValueError, OverflowError):
                pass
        raise UnreadableError(
            f"The {self.words} must be a number, or text with a number and its unit, "
            f"not {quote(value)}."
        )

    def _absurd(self, value: float) -> str:
        if abs(value) < SMALLEST:
            return f"The {self.words} is too small to work with. Use 0, or at least 1e-30."
        if abs(value) < inf:
            return f"The {self.words} is too large to work with. Keep it under 1e30."
        return f"The {self.words} must be a finite number. Check how it was worked out."

    def _out_of_range(self, value: float, units: Units) -> str:
        if value <= self.above:
            rule, bound = "The {} is {}, but must be more than {}.", self.above
        elif value < self.least:
            rule, bound = "The {} is {}, but must be at least {}.", self.least
        else:
            rule, bound = "The {} is {}, but must be at most {}.", self.most
        shown, limit = (units.show(number, self.dimension, 7) for number in (value, bound))
        return f"{rule.format(self.words, shown, limit)} {self.hint}".strip()


def parse_quantity(value: object, dimension: Dimension, units: Units) -> float:
    """One number, or text with or without a unit, in `units`. Raises a SaglineError."""
    try:
        number: float = Quantity(dimension, "value").read(value, Scope(units))
    except UnreadableError as error:
        raise error.as_error() from None
    return number


def _likelier_scale(number: float, scope: Scope) -> str | None:
    units = scope.units
    if units.temperature == "K" and number < _COLDEST_KELVINS:
        return "°F" if units.is_us else "°C"
    if units.temperature != "C":
        return None
    if units.is_us and not scope.states_temperature and number > _HOTTEST_DAY:
        return "°F"
    return ("°F" if units.is_us else "K") if number > _HOTTEST_LINE else None


class Whole(Node):
    """A whole number, which may be typed as text."""

    def __init__(
        self,
        words: str,
        *,
        required: bool = False,
        default: int | None = None,
        least: int = 0,
        most: int = 2**53,
    ) -> None:
        super().__init__(words, required=required, default=default)
        self.least, self.most = least, most

    def read(self, value: Any, scope: Scope) -> int:
        number = value
        if isinstance(value, str) and len(value) < 30 and value.strip().isdecimal():
            number = int(value.strip())
        if type(number) in (int, float) and self.least <= number <= self.most and number % 1 == 0:
            return int(number)
        raise UnreadableError(
            f"The {self.words} must be a whole number from {self.least} to {self.most}, "
            f"not {quote(value)}."
        )


class Text(Node):
    """Free text, kept as it is."""

    def read(self, value: Any, scope: Scope) -> str:
        if not isinstance(value, str):
            raise UnreadableError(f"The {self.words} must be text in quotes, not {quote(value)}.")
        return value


class Flag(Node):
    def read(self, value: Any, scope: Scope) -> bool:
        if not isinstance(value, bool):
            raise UnreadableError(f"The {self.words} must be true or false, not {quote(value)}.")
        return value


class Choice(Node):
    """One of a few fixed words."""

    def __init__(self, options: tuple[str, ...], words: str, *, required: bool = False) -> None:
        super().__init__(words, required=required)
        self.options = options

    def read(self, value: Any, scope: Scope) -> str:
        if isinstance(value, str) and value in self.options:
            return value
        raise UnreadableError(
            f"The {self.words} must be {listing(self.options)}, not {quote(value)}."
        )

    def missing(self) -> str:
        return f"The {self.words} is missing. Choose {listing(self.options)}."


class Anything(Node):
    """A value that is checked elsewhere, and that a change of units leaves alone."""

    def read(self, value: Any, scope: Scope) -> Any:
        return value

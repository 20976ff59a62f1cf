"""Faults of an input, gathered so that all of them are reported together."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from sagline.document.units import show_number
from sagline.errors import Code, SaglineError

MOST_FAULTS = 20


class Fault(NamedTuple):
    """`path` is dotted, from the part of the document that is being checked."""

    path: str
    message: str


class UnreadableError(Exception):
    """Carries faults outward. Each level adds its key, so a sound input builds no paths."""

    def __init__(self, faults: str | Sequence[Fault], *, too_large: bool = False) -> None:
        self.faults = [Fault("", faults)] if isinstance(faults, str) else list(faults)
        self.too_large = too_large

    def under(self, key: object) -> list[Fault]:
        """The faults as the enclosing level sees them. A limit that is passed stops the reading."""
        faults = [f._replace(path=f"{key}.{f.path}" if f.path else str(key)) for f in self.faults]
        if self.too_large:
            raise UnreadableError(faults, too_large=True)
        return faults

    def as_error(self) -> SaglineError:
        first, *rest = self.faults[:MOST_FAULTS]
        others = [SaglineError("invalid_input", fault.path, fault.message) for fault in rest]
        code: Code = "too_large" if self.too_large else "invalid_input"
        return SaglineError(code, first.path, first.message, others)


def quote(value: object) -> str:
    """A short, printable description of what the user wrote."""
    if isinstance(value, str):
        text = "".join(c if c.isprintable() else " " for c in value[:40])
        return f'"{text}…"' if len(value) > 40 else f'"{text}"'
    if value is None or isinstance(value, bool):
        return {None: "null", True: "true", False: "false"}[value]
    if isinstance(value, int | float):
        return show_number(value, 12) if abs(value) < 1e300 else "an endless number"
    if isinstance(value, list | tuple):
        return "a list"
    return "an object" if isinstance(value, dict) else f"a value of type {type(value).__name__}"


def listing(names: Iterable[str], last: str = "or") -> str:
    return in_words((f'"{name}"' for name in names), last)


def in_words(parts: Iterable[str], last: str = "and") -> str:
    """As a sentence lists them: a, b and c."""
    *first, final = parts
    return f"{', '.join(first)} {last} {final}" if first else final

"""A checked problem of one span: its rig, what is known of it, and what is to be found."""

from math import inf
from typing import NamedTuple

from sagline.document.facts import Fact
from sagline.document.letters import USUAL, Letters
from sagline.engine.ground import Ground
from sagline.engine.model import Cable, CableLength, End, Load, Rig


class Unknown(NamedTuple):
    """An input to be found, and the field (`path`) that holds its "?".

    `name` is "span", "rise", "weight", or of the load numbered `load`: "down" (both ends of a
    distributed load), "down_start" or "down_end". A weight may be that of one `section`.
    """

    name: str
    path: str
    load: int = -1
    section: int = -1


class SpanProblem(NamedTuple):
    """An input that is listed in `unknowns` holds NaN until it is found.

    With `sections`, `cable` is their mean, and serves only as a scale.
    """

    span: float
    rise: float
    cable: Cable
    loads: tuple[Load, ...] = ()
    ground: Ground | None = None
    facts: tuple[Fact, ...] = ()
    unknowns: tuple[Unknown, ...] = ()
    sections: tuple[CableLength, ...] = ()
    ends: tuple[End, End] | None = None
    letters: Letters = USUAL

    @property
    def heft(self) -> float:
        """The typical size of the cable's weight per length, whichever way that pulls."""
        return abs(self.cable.weight - self.cable.buoyancy)

    @property
    def has_posts(self) -> bool:
        return bool(self.ends and min(self.ends[0].stiffness, self.ends[1].stiffness) < inf)

    @property
    def rig(self) -> Rig:
        """What the engine hangs."""
        return tuple.__new__(Rig, self[:5] + self[7:9])

    @property
    def parts(self) -> tuple[CableLength, ...]:
        """The sections, or the one cable."""
        return self.sections or (CableLength(self.cable, None),)


def problem_of(rig: Rig, posed: SpanProblem | None = None) -> SpanProblem:
    """A rig with the facts and the unknowns of the problem that it was `posed` as."""
    stated, letters = (posed[5:7], posed.letters) if posed else (((), ()), USUAL)
    return tuple.__new__(SpanProblem, (*rig[:5], *stated, *rig[5:], letters))

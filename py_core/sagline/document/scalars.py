"""The scalars of a span's solution: the dimension of each, and its name in words."""

from collections.abc import Mapping
from typing import NamedTuple

from sagline.document.letters import Words
from sagline.document.units import (
    ANGLE,
    FORCE,
    FORCE_PER_LENGTH,
    LENGTH,
    NUMBER,
    PERCENT,
    Dimension,
)


class Figure(NamedTuple):
    dimension: Dimension
    words: str


class Figures(NamedTuple):
    """The figures of a solution.

    `parts` has, by its path, the name of each part of a solution and its figures; the solution
    itself is "". `lists` has those of each list's entries, under "key:type" where a `type` of entry
    has its own, and a list in each entry of another under "outer.*.inner". A
    list that is in `asked_by` is the user's to name only if the document has that
    key. `main` figures are shown first, and each of a set of `twins` gives the others away.
    """

    parts: Mapping[str, tuple[str, Mapping[str, Figure]]]
    lists: Mapping[str, Mapping[str, Figure]]
    asked_by: Mapping[str, str] = {}
    main: tuple[str, ...] = ()
    twins: tuple[set[str], ...] = ()


SCALARS = {
    "span": Figure(LENGTH, "span"),
    "rise": Figure(LENGTH, "rise"),
    "weight": Figure(FORCE_PER_LENGTH, "cable weight"),
    "horizontal_tension": Figure(FORCE, "horizontal tension"),
    "tension_a": Figure(FORCE, Words("tension at {A}")),
    "tension_b": Figure(FORCE, Words("tension at {B}")),
    "max_tension": Figure(FORCE, "greatest tension"),
    "min_tension": Figure(FORCE, "least tension"),
    "safety_factor": Figure(NUMBER, "safety factor"),
    "reaction_ax": Figure(FORCE, Words("horizontal reaction at {A}")),
    "reaction_ay": Figure(FORCE, Words("vertical reaction at {A}")),
    "reaction_bx": Figure(FORCE, Words("horizontal reaction at {B}")),
    "reaction_by": Figure(FORCE, Words("vertical reaction at {B}")),
    "angle_a": Figure(ANGLE, Words("angle at {A}")),
    "angle_b": Figure(ANGLE, Words("angle at {B}")),
    "length": Figure(LENGTH, "length"),
    "unstretched_length": Figure(LENGTH, "unstretched length"),
    "grounded_length": Figure(LENGTH, "length on the ground"),
    "elastic_stretch": Figure(LENGTH, "elastic stretch"),
    "sag": Figure(LENGTH, "sag"),
    "sag_x": Figure(LENGTH, "position of the greatest sag"),
    "midspan_sag": Figure(LENGTH, "mid-span sag"),
    "lowest_x": Figure(LENGTH, "position of the lowest point"),
    "lowest_y": Figure(LENGTH, "height of the lowest point"),
    "residual": Figure(NUMBER, "residual"),
}

# The scalars that a document may state in `given`.
FACT_KEYS = tuple(key for key in SCALARS if key not in ("weight", "sag_x", "residual"))

# What a fact may measure: a scalar, or a share of something that is to be found.
SHARES = {
    "sag_percent": Figure(PERCENT, "sag over the span"),
    "midspan_sag_percent": Figure(PERCENT, "mid-span sag over the span"),
    "total_weight": Figure(FORCE, "total weight of the cable"),
}
PRETENSION = {"pretension": Figure(FORCE, "pretension")}
MEASURED = {**SCALARS, **SHARES, **PRETENSION, "over_slope": Figure(LENGTH, "touch on the ground")}


def capitalised(words: str) -> str:
    """Unlike `str.capitalize`, it leaves the A of "tension at A" alone."""
    return words[:1].upper() + words[1:]

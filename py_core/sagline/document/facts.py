"""What may be known of a hanging cable: the keys of `given`, and each as a `Fact`."""

from typing import Any, NamedTuple

from sagline.document.containers import Group, Items, Values
from sagline.document.fields import Node, Quantity, StatedBy
from sagline.document.letters import Words
from sagline.document.scalars import FACT_KEYS, SCALARS
from sagline.document.scope import Share
from sagline.document.units import ANGLE, LENGTH

MOST_PLACES = 5_000


class Fact(NamedTuple):
    """Something known about the solution, and the field (`path`) that states it.

    `key` is a scalar of a solution, or "y_at" or "angle_at", which hold at the position `x`, or
    "over_slope", the least of y - x * position along the cable. An `empty` fact is about the same
    piece of cable before its loads are hung.
    """

    key: str
    value: float
    path: str
    x: float = 0.0
    empty: bool = False


_KEYS = frozenset(FACT_KEYS)
_STATED_BY: dict[str, StatedBy] = {
    **dict.fromkeys(("sag", "midspan_sag"), "span"),
    **dict.fromkeys(
        ("horizontal_tension", "tension_a", "tension_b", "max_tension", "min_tension"), "strength"
    ),
}
_RISING = Words(
    "An angle is positive where the cable rises toward {B}, and negative where it falls."
)
_UPWARD = Words("Heights are measured upward, so one below {A} is negative.")
_ON_CABLE = Words("A reaction is the support's force on the cable, positive upward and toward {B}.")
_SIGN_RULES = {
    "angle_a": _RISING,
    "angle_b": _RISING,
    "lowest_y": _UPWARD,
    **{f"reaction_{end}{axis}": _ON_CABLE for end in "ab" for axis in "xy"},
}
_FROM_A = Words("Positions are measured from {A} toward {B}.")


def position(words: str, **options: Any) -> Quantity:
    return Quantity(LENGTH, words, **options, least=0, hint=_FROM_A)


_POINT = {
    "x": position("known point's position", short="position", required=True),
    "y": Quantity(LENGTH, "known point's height", short="height", required=True, sign_rule=_UPWARD),
}
_ANGLE = {
    "x": position("known angle's position", short="position", required=True),
    "degrees": Quantity(ANGLE, "known angle", required=True, sign_rule=_RISING),
}

# Whether a cable can meet a fact is for the solver to say, so facts have no bounds.
SPAN_FACTS: dict[str, Node] = {
    **{
        key: Quantity(
            SCALARS[key].dimension,
            SCALARS[key].words,
            may_be_blank=False,
            stated_by=_STATED_BY.get(key),
            defers=_STATED_BY.get(key) == "span",
            sign_rule=_SIGN_RULES.get(key, ""),
        )
        for key in FACT_KEYS
    },
    "points": Items(Group(_POINT, "known point"), "known points", most=MOST_PLACES),
    "angles": Items(Group(_ANGLE, "known angle"), "known angles", most=MOST_PLACES),
}


def facts_of(given: Values, path: str = "given", empty: bool = False) -> tuple[Fact, ...]:
    """Facts that a kind adds to these stay in the values, for it to read."""
    facts = []
    for key, value in given.items():
        if type(value) is Share:
            facts.append(Fact(f"{key}_percent", 100 * value.amount, f"{path}.{key}"))
        elif key in _KEYS:
            facts.append(Fact(key, value, f"{path}.{key}"))
        elif key == "points":
            for index, point in enumerate(value):
                facts.append(Fact("y_at", point["y"], f"{path}.points.{index}", point["x"]))
        elif key == "angles":
            for index, angle in enumerate(value):
                facts.append(
                    Fact("angle_at", angle["degrees"], f"{path}.angles.{index}", angle["x"])
                )
    return tuple([fact._replace(empty=True) for fact in facts] if empty else facts)

"""The keys of a structure's document."""

from collections.abc import Iterator, Mapping
from math import dist
from typing import Any

from sagline.document import (
    HEADING,
    LIMITS,
    SPAN_FACTS,
    Faults,
    Group,
    Items,
    Quantity,
    Tagged,
    Text,
    Values,
)
from sagline.document.cable import cable_group
from sagline.document.faults import UnreadableError, quote
from sagline.document.fields import Change, Node
from sagline.document.scope import Finder, Scope
from sagline.document.sizes import limit_product
from sagline.document.units import (
    FORCE,
    FORCE_PER_LENGTH,
    LENGTH,
    NUMBER,
    PERCENT,
    TEMPERATURE,
    Units,
)
from sagline.weather.schema import check_states, states_field

MOST_NODES = 5_000
MOST_MEMBERS = 10_000
MOST_STATES_BY_MEMBERS = 100_000
MOST_SHEAVES = 30
AXES = "xyz"


class _Name(Text):
    """Text, or a whole number as a script or a spreadsheet would write it."""

    def read(self, value: Any, scope: Scope) -> str:
        if type(value) is str and (name := value.strip()):
            return name
        if type(value) is int and abs(value) < 10**15:
            return str(value)
        if value is None or isinstance(value, str):
            raise UnreadableError(self.missing())
        return super().read(value, scope)


class _Axes(Text):
    def read(self, value: Any, scope: Scope) -> str:
        if value == AXES:
            return AXES
        if isinstance(value, str) and set(value.lower()) <= set("xyz, "):
            return "".join(axis for axis in AXES if axis in value.lower())
        raise UnreadableError(
            f'The held axes must be letters, such as "xyz" or "z", not {quote(value)}.'
        )


class _Cables(Node):
    """A cable, read only once for a run of members that all have it."""

    def __init__(self) -> None:
        self.group = group = cable_group(buoyant=True)
        super().__init__(group.words, required=True)
        self.last: tuple[Scope | None, object, Values] = None, None, {}

    def read(self, value: Any, scope: Scope) -> Values:
        last_scope, typed, cable = self.last
        if scope is not last_scope or value != typed:
            cable = self.group.read(value, scope)
            self.last = scope, value, cable
        return cable

    def change(self, value: Any, change: Change) -> Any:
        return self.group.change(value, change)

    def quantities(self, path: str) -> Iterator[tuple[str, Quantity]]:
        return self.group.quantities(path)

    def lends(self, key: str) -> dict[str, Finder]:
        return self.group.lends(key)

    def missing(self) -> str:
        return self.group.missing()


class _Template(Node):
    """The template that the page drew a structure from. Only a change of units looks inside."""

    def read(self, value: Any, scope: Scope) -> None:
        if not isinstance(value, Mapping):
            raise UnreadableError(f"The template must be an object, not {quote(value)}. Remove it.")

    def change(self, value: Any, change: Change) -> Any:
        from sagline.kinds.structure.template_forms import schema_of

        schema = schema_of(value.get("id")) if isinstance(value, dict) else None
        if schema is None or "values" not in value:
            return value
        return {**value, "values": schema.change(value["values"], change)}


def _drawn_span(member: Mapping[str, Any], scope: Scope) -> float:
    """The level distance between a member's two nodes, for a sag stated as "2%"."""
    try:
        named = {str(node["name"]).strip(): node for node in scope.holders[0][1]["nodes"]}
        a, b = (
            [_NODE[axis].read(named[str(name).strip()].get(axis) or 0, scope) for axis in "xz"]
            for name in member["nodes"]
        )
    except (LookupError, TypeError, ValueError, UnreadableError):
        message = "A sag can be a share of the span only between two sound nodes. Enter a length."
        raise UnreadableError(message) from None
    return dist(a, b)


def _no_span(_: Mapping[str, Any], __: Scope) -> float:
    raise UnreadableError("A structure has no one span to take a share of. Enter a length.")


def _ends(most: int) -> Items:
    return Items(_Name("node's name"), "nodes of the member", least=2, most=most, required=True)


_NODE = {
    "name": _Name("node's name", required=True),
    "x": Quantity(LENGTH, "node's x", short="x", required=True),
    "y": Quantity(LENGTH, "node's y", short="y", required=True),
    "z": Quantity(LENGTH, "node's z", short="z", default=0.0),
    "fixed": _Axes("held axes"),
}
_NAME = _Name("member's name")
_UNSTRETCHED = Quantity(
    LENGTH, "unstretched length", above=0, hint="Leave it out for the length as drawn."
)
_GIVEN = {
    **{key: field for key, field in SPAN_FACTS.items() if key not in ("span", "rise")},
    "pretension": Quantity(FORCE, "pretension", least=0, may_be_blank=False, stated_by="strength"),
}
_CABLE = {
    "nodes": _ends(MOST_SHEAVES + 2),
    "cable": _Cables(),
    "given": Group(_GIVEN, "cable's known fact"),
    "name": _NAME,
}
_STRUT = {
    "nodes": _ends(2),
    "ea": Quantity(FORCE, "stiffness EA", above=0, hint="Leave it out for a rigid strut."),
    "weight": Quantity(FORCE_PER_LENGTH, "strut's weight", default=0.0, least=0),
    "unstretched_length": _UNSTRETCHED,
    "name": _NAME,
}
_SPRING = {
    "nodes": _ends(2),
    "stiffness": Quantity(FORCE_PER_LENGTH, "spring's stiffness", required=True, above=0),
    "unstretched_length": _UNSTRETCHED,
    "name": _NAME,
}
_MEMBER = Tagged(
    "type",
    {
        "cable": Group(_CABLE, "cable member", wholes={"span": _drawn_span}),
        "strut": Group(_STRUT, "strut"),
        "spring": Group(_SPRING, "spring"),
    },
    "member",
)
_LOAD = {
    "node": _Name("loaded node", required=True),
    "down": Quantity(FORCE, "downward load", default=0.0),
    "right": Quantity(FORCE, "load along x", default=0.0),
    "side": Quantity(FORCE, "load along z", default=0.0),
    "name": Text("load's name"),
}
_LOADS = Items(Group(_LOAD, "load"), "loads", most=2 * MOST_NODES)
_GROUND = {
    "y": Quantity(LENGTH, "height of the ground", required=True),
    "friction": Quantity(NUMBER, "friction", default=0.0, least=0, hint="Use 0 for none."),
}
_LIMITS = {
    **LIMITS,
    "max_tension": Quantity(FORCE, "greatest tension allowed", above=0),
    "percent_of_strength": Quantity(
        PERCENT,
        "greatest percent of the breaking strength",
        above=0,
        most=100,
        hint="Write 25 for a quarter.",
    ),
    "sag": Quantity(LENGTH, "greatest sag allowed", above=0),
    "clearance": Quantity(LENGTH, "least clearance allowed", above=0),
    "movement": Quantity(LENGTH, "greatest movement allowed", above=0),
}


def _check_structure(values: Values, _: Units) -> Faults:
    if states := values.get("states"):
        counts = (len(states), "states"), (len(values["members"]), "members")
        limit_product("states", *counts, MOST_STATES_BY_MEMBERS)
        members = enumerate(values["members"])
        cables = {f"members.{n}.cable": each["cable"] for n, each in members if "cable" in each}
        yield from check_states(values, cables)


STRUCTURE = Group(
    {
        "nodes": Items(Group(_NODE, "node"), "nodes", least=2, most=MOST_NODES, required=True),
        "members": Items(_MEMBER, "members", least=1, most=MOST_MEMBERS, required=True),
        "loads": _LOADS,
        "ground": Group(_GROUND, "ground"),
        "temperature": Quantity(TEMPERATURE, "temperature"),
        "states": states_field({"loads": _LOADS, "limits": Group(_LIMITS, "state's limits")}),
        "limits": Group(_LIMITS, "set of limits"),
        "template": _Template("template"),
        **HEADING,
    },
    check=_check_structure,
    wholes={"span": _no_span},
)

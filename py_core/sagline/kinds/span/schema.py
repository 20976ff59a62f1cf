"""The keys of a span's document. Weather adds its own, in weather/schema.py."""

from collections.abc import Mapping
from copy import copy
from functools import cache
from math import nan
from typing import Any

from sagline.document import (
    HEADING,
    LIMITS,
    SPAN_FACTS,
    Document,
    Either,
    Group,
    Items,
    Quantity,
    Row,
    Tagged,
    Text,
    Values,
    read_document,
)
from sagline.document.cable import cable_group
from sagline.document.containers import is_blank
from sagline.document.facts import MOST_PLACES, position
from sagline.document.faults import Fault, UnreadableError
from sagline.document.fields import Choice, Node, lettered
from sagline.document.letters import Words, with_places
from sagline.document.paths import value_at
from sagline.document.reader import check_version
from sagline.document.scope import Scope
from sagline.document.units import ANGLE, AREA, FORCE, FORCE_PER_LENGTH, LENGTH, NUMBER, TEMPERATURE
from sagline.errors import SaglineError
from sagline.kinds.span.lettering import letters_of
from sagline.kinds.span.rig.schema import ENDS, SECTIONS, least_strength
from sagline.kinds.span.validation import check_place, check_point_load, check_span

MOST_LOADS = 2_000
WEATHER_KEYS = frozenset({"temperature", "states", "final", "stringing", "guy", "ground_profile"})


def _intensity(words: str) -> Quantity:
    return Quantity(FORCE_PER_LENGTH, words, required=True, findable=True)


_NAME = Text("load's name")
_DRAG_AREA = Quantity(AREA, "drag area", least=0, hint="Leave it out to ignore wind on it.")
_POINT_LOAD = {
    "x": position("load's position", short="position"),
    "s": position("load's distance along the cable", short="distance along the cable"),
    "down": Quantity(FORCE, "downward load", findable=True, may_be_blank=False),
    "right": Quantity(FORCE, "horizontal load", default=0.0),
    "drag_area": _DRAG_AREA,
    "name": _NAME,
}
_DISTRIBUTED_LOAD = {
    "from": position("start of the load", default=0.0),
    "to": position("end of the load"),
    "down": Either(
        _intensity("load per length"),
        Row([_intensity("load at the start"), _intensity("load at the end")], "varying load"),
    ),
    "drag_area": _DRAG_AREA,
    "name": _NAME,
}
_PLATFORM = {
    "from": position("start of the platform", required=True),
    "to": position("end of the platform", required=True),
    "down": Quantity(FORCE, "platform's weight", required=True, findable=True),
    "drag_area": _DRAG_AREA,
    "name": _NAME,
}
_ROLLING_LOAD = {
    "down": Quantity(FORCE, "load on the pulley", required=True, above=0, findable=True),
    "drag_area": _DRAG_AREA,
    "name": _NAME,
}
_LOAD = Tagged(
    "type",
    {
        "point": Group(_POINT_LOAD, "point load", check=check_point_load),
        "distributed": Group(_DISTRIBUTED_LOAD, "distributed load"),
        "platform": Group(_PLATFORM, "platform"),
        "rolling": Group(_ROLLING_LOAD, "rolling load"),
    },
    "load",
)
_GROUND = {
    "y": Quantity(LENGTH, "height of the ground", required=True),
    "friction": Quantity(NUMBER, "friction", default=0.0, least=0, hint="Use 0 for none."),
    "slope": Quantity(
        ANGLE,
        "slope of the ground",
        least=-80,
        most=80,
        hint=Words("It is positive if it rises toward {B}."),
    ),
}
_PROBE = {"x": position("probe's position"), "s": position("probe's distance along the cable")}

_SPAN = Quantity(
    LENGTH,
    "span",
    required=True,
    least=0,
    hint=Words("Put {A} on the left and {B} on the right."),
    findable=True,
)
_LENGTH = Quantity(LENGTH, "cable's length", above=0)


def _whole_span(document: Mapping[str, Any], scope: Scope) -> float:
    span: float = _SPAN.as_whole(document.get("span"), scope)
    return nan if isinstance(span, str) else span


def _whole_length(document: Mapping[str, Any], scope: Scope) -> float:
    """The unstretched length, over which a total weight is spread."""
    is_elastic = any(value_at(document, f"cable.{key}") for key in ("ea", "modulus"))
    typed = value_at(document, "given.unstretched_length")
    if is_blank(typed):
        typed = value_at(document, "given_empty.unstretched_length")
    if is_blank(typed) and not is_elastic:
        typed = value_at(document, "given.length")
    return nan if is_blank(typed) else float(_LENGTH.as_whole(typed, scope))


class _SpanGroup(Group):
    """It has a cable, or in its place sections."""

    def read(self, value: Any, scope: Scope) -> Values:
        if not (isinstance(value, Mapping) and value.get("sections")):
            return Group.read(self, value, scope)
        if not is_blank(value.get("cable")):
            message = "The line has both a cable and sections. Keep one of them."
            raise UnreadableError([Fault("sections", message)])
        sectioned = copy(self)
        sectioned._expected = [each for each in self._expected if each[0] != "cable"]
        return Group.read(sectioned, value, scope)


def _before_the_loads(fact: Node) -> Node:
    named = copy(fact)
    named.words = Words(f"{with_places(fact.words)} before the loads")
    return named


_PRETENSION = Quantity(FORCE, "pretension", may_be_blank=False, stated_by="strength")
_GIVEN = {**SPAN_FACTS, "pretension": _PRETENSION}
_GIVEN_EMPTY = {**_GIVEN, **{key: _before_the_loads(fact) for key, fact in SPAN_FACTS.items()}}
_CLEARANCE = Quantity(LENGTH, "least clearance allowed", above=0)

SPAN = _SpanGroup(
    {
        "span": _SPAN,
        "rise": Quantity(LENGTH, "rise", default=0.0, findable=True),
        "cable": cable_group(findable=True, buoyant=True, tapered=True),
        "sections": SECTIONS,
        "ends": ENDS,
        "water": Choice(("sea", "fresh"), "water"),
        "loads": Items(_LOAD, "loads", most=MOST_LOADS),
        "ground": Group(_GROUND, "ground"),
        "given": Group(_GIVEN, "set of known facts"),
        "given_empty": Group(_GIVEN_EMPTY, "set of known facts about the empty cable"),
        "temperature": Quantity(TEMPERATURE, "temperature"),
        "limits": Group({**LIMITS, "clearance": _CLEARANCE}, "set of limits"),
        "probes": Items(Group(_PROBE, "probe", check=check_place), "probes", most=MOST_PLACES),
        **HEADING,
    },
    check=check_span,
    wholes={"span": _whole_span, "length": _whole_length, "strength": least_strength},
)


@cache
def whole_schema() -> Group:
    from sagline.kinds.span.weather.schema import FRAGMENT

    return SPAN.extended(FRAGMENT)


def read_span(data: object) -> Document:
    """The weather's schema is loaded only for a document that the plain one does not fit."""
    if check_version(data).keys() <= SPAN.fields.keys():
        try:
            return read_document(data, "span", SPAN)
        except SaglineError:
            pass
    document = read_document(data, "span", lettered(whole_schema(), letters_of(data)))
    if not document.values.get("given", {}).keys() <= _GIVEN.keys():
        # A fact that only the weather solver knows must reach it, even without any states.
        document.values.setdefault("states", [])
    return document

"""The parameters of each template, with values to start from."""

from collections.abc import Callable
from typing import Any, NamedTuple

from sagline.document import (
    HEADING,
    Choice,
    Group,
    Quantity,
    Values,
    Whole,
    read_document,
    read_units,
)
from sagline.document.cable import cable_group
from sagline.document.catalogue import cable_named
from sagline.document.faults import listing, quote
from sagline.document.fields import parse_quantity
from sagline.document.scalars import capitalised
from sagline.document.units import (
    FORCE,
    FORCE_PER_LENGTH,
    LENGTH,
    PERCENT,
    Dimension,
    Units,
    to_digits,
)
from sagline.errors import SaglineError
from sagline.kinds.structure import templates

_US_LENGTHS = ("ft", "in", "yd", "mi")


class Parameter(NamedTuple):
    """A quantity starts from its `metric` or its `us` value, as suits the units."""

    field: Quantity | Whole | Choice | Group
    metric: Any
    us: Any = None


class Template(NamedTuple):
    title: str
    about: str
    draw: Callable[..., Values]
    parameters: dict[str, Parameter]


def _size(words: str, metres: float, feet: float) -> Parameter:
    return Parameter(Quantity(LENGTH, words, required=True, above=0), f"{metres} m", f"{feet} ft")


def _pull(words: str, kilonewtons: float, pounds: float) -> Parameter:
    field = Quantity(FORCE, words, required=True, above=0)
    return Parameter(field, f"{kilonewtons} kN", f"{pounds} lb")


def _signed(words: str, dimension: Dimension, metric: str, us: str) -> Parameter:
    return Parameter(Quantity(dimension, words, required=True), metric, us)


def _count(words: str, usual: int, least: int, most: int) -> Parameter:
    return Parameter(Whole(words, required=True, least=least, most=most), usual)


def _cable(metric: str, us: str | None = None) -> Parameter:
    """By its name in the catalogue."""
    return Parameter(cable_group(), metric, us)


TEMPLATES = {
    "truss": Template(
        "Cable truss",
        "Two pretensioned cables in one plane, held apart by struts or together by ties.",
        templates.cable_truss,
        {
            "form": Parameter(Choice(("lens", "concave"), "form", required=True), "lens"),
            "span": _size("span", 36, 120),
            "sag": _size("sag of the carrying cable", 2.4, 8),
            "camber": _size("camber of the arched cable", 2.4, 8),
            "panels": _count("number of panels", 8, 2, 100),
            "pretension": _pull("horizontal pretension of the carrying cable", 60, 14_000),
            "load": _signed("load on each top joint", FORCE, "8 kN", "1800 lb"),
            "cable": _cable("26 mm 6x36 IWRC", "1 in 6x19 IWRC"),
        },
    ),
    "net": Template(
        "Saddle net",
        "A square net whose cables sag one way and arch the other.",
        templates.saddle_net,
        {
            "span": _size("span", 24, 80),
            "sag": _size("sag of the middle cable", 2, 7),
            "cables": _count("number of cables each way", 7, 1, 68),
            "pretension": _pull("horizontal pretension", 30, 7000),
            "load": _signed("load on each joint", FORCE, "3 kN", "700 lb"),
            "cable": _cable("18 mm 6x36 IWRC", "3/4 in 6x19 IWRC"),
        },
    ),
    "mast": Template(
        "Guyed mast",
        "A mast with guys at several levels, still and in wind.",
        templates.guyed_mast,
        {
            "height": _size("height", 45, 150),
            "levels": _count("number of levels", 3, 1, 20),
            "guys": _count("number of guys at each level", 3, 3, 8),
            "radius": _size("distance to the anchors", 32, 105),
            "pretension": _pull("pretension at the anchor", 5, 1100),
            "mast_weight": Parameter(
                Quantity(FORCE_PER_LENGTH, "mast's weight", required=True, least=0),
                "0.3 kN/m",
                "20 lb/ft",
            ),
            "mast_ea": _pull("mast's stiffness EA", 400_000, 90_000_000),
            "wind": _signed("wind on the mast", FORCE_PER_LENGTH, "0.6 kN/m", "40 lb/ft"),
            "cable": _cable("3/8 in 1x7 EHS guy strand"),
        },
    ),
    "bridle": Template(
        "Bridle or lift",
        "One load that hangs from two, three or four legs.",
        templates.bridle,
        {
            "legs": _count("number of legs", 3, 2, 4),
            "width": _size("width across the anchors", 6, 20),
            "drop": _size("drop to the apex", 4, 13),
            "offset": _signed("apex's offset from the centre", LENGTH, "0.5 m", "2 ft"),
            "load": _pull("load", 15, 3300),
            "cable": _cable("10 mm 6x36 IWRC", "3/8 in 6x19 IWRC"),
        },
    ),
    "signals": Template(
        "Traffic-signal span",
        "Signals that hang from a span wire between two poles, still and in wind.",
        templates.signal_span,
        {
            "span": _size("span", 30, 100),
            "height": _size("height of the wire at the poles", 8.5, 28),
            "sag": _size("sag", 1.5, 5),
            "signals": _count("number of signals", 3, 1, 20),
            "signal_weight": _pull("weight of a signal", 0.25, 55),
            "signal_height": _size("height of a signal with its hanger", 1.4, 4.5),
            "wind": _signed("wind on a signal", FORCE, "0.15 kN", "35 lb"),
            "clearance": _size("least clearance", 5.2, 17),
            "cable": _cable("3/8 in 1x7 EHS guy strand"),
        },
    ),
    "mooring": Template(
        "Spread mooring",
        "A hull held at its corners by chains that lie on the seabed.",
        templates.spread_mooring,
        {
            "depth": _size("water depth", 30, 100),
            "length": _size("hull's length", 60, 200),
            "beam": _size("hull's beam", 20, 65),
            "lines": _count("number of lines at each corner", 2, 1, 4),
            "radius": _size("distance from a corner to its anchors", 200, 650),
            "pretension": _pull("pretension at the fairlead", 60, 13_500),
            "buoyancy": Parameter(
                Quantity(
                    PERCENT,
                    "part of the line's weight that the water carries",
                    required=True,
                    least=0,
                    most=99,
                ),
                "13%",
            ),
            "surge": _signed("storm's force along the hull", FORCE, "300 kN", "70000 lb"),
            "sway": _signed("storm's force across the hull", FORCE, "200 kN", "45000 lb"),
            "cable": _cable("1 1/2 in grade 2 stud-link chain"),
        },
    ),
}


def template(name: str, units: Values | None = None, **parameters: object) -> Values:
    """A template's document. Parameters are as a document's values, and any may be left out.

    >>> template("bridle", {"force": "kN"}, legs=2, load="500 kg")["loads"]
    [{'node': 'Apex', 'down': 4.903325}]
    """
    schema = schema_of(name)
    if schema is None:
        message = f"The template must be {listing(TEMPLATES)}, not {quote(name)}."
        raise SaglineError("invalid_input", "template", message)
    chosen, system = TEMPLATES[name], read_units(units)
    typed = {**usual_values(name, system), **parameters}
    with_units = schema.extended(Group({"units": HEADING["units"]}))
    values = read_document({"units": units, **typed}, "structure", with_units).values
    values.pop("units", None)
    document = chosen.draw(**values)
    for member in document["members"]:
        if "cable" in member:
            # As typed, so that it keeps its units and its source, but for what was changed.
            changed = {k: v for k, v in member["cable"].items() if v != values["cable"].get(k)}
            member["cable"] = {**typed["cable"], **changed}
    heading = {"sagline": 1, "kind": "structure", "units": system.to_dict()}
    return {**heading, **document, "template": {"id": name, "title": chosen.title, "values": typed}}


def schema_of(name: object) -> Group | None:
    if not isinstance(name, str) or name not in TEMPLATES:
        return None
    return Group({key: each.field for key, each in TEMPLATES[name].parameters.items()}, "template")


def usual_values(name: str, units: Units) -> Values:
    values = {}
    for key, (field, metric, us) in TEMPLATES[name].parameters.items():
        value = us if us and units.length in _US_LENGTHS else metric
        if isinstance(field, Quantity):
            value = to_digits(parse_quantity(value, field.dimension, units), 3)
        values[key] = cable_named(value) if isinstance(field, Group) else value
    return values


def forms(units: Units) -> list[Values]:
    """For the page. A field is a quantity of some `dimension`, a count, a choice or a cable."""
    return [
        {
            "id": name,
            "title": each.title,
            "about": each.about,
            "values": usual_values(name, units),
            "fields": [_field(key, parameter.field) for key, parameter in each.parameters.items()],
        }
        for name, each in TEMPLATES.items()
    ]


def _field(key: str, field: Quantity | Whole | Choice | Group) -> Values:
    named = {"key": key, "label": capitalised(field.words)}
    if isinstance(field, Quantity):
        return {**named, "type": "quantity", "dimension": field.dimension.name}
    if isinstance(field, Whole):
        return {**named, "type": "count", "least": field.least, "most": field.most}
    if isinstance(field, Choice):
        return {**named, "type": "choice", "options": list(field.options)}
    return {**named, "type": "cable"}

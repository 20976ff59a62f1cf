"""The keys of a span's sections and ends, and the faults between them and the rest."""

from collections.abc import Mapping
from math import nan
from typing import Any

from sagline.document import Faults, Group, Items, Quantity, Text, Values
from sagline.document.cable import cable_group, strength_of
from sagline.document.containers import is_blank
from sagline.document.fields import UNKNOWN
from sagline.document.letters import Words
from sagline.document.scope import Scope
from sagline.document.units import FORCE, FORCE_PER_LENGTH, LENGTH, Units

MOST_SECTIONS = 100


_LENGTH = Quantity(
    LENGTH,
    "section's unstretched length",
    short="unstretched length",
    above=0,
    findable=True,
    hint="Leave the length of one section out to have it found.",
)


def _own_length(section: Mapping[str, Any], scope: Scope) -> float:
    length = nan if is_blank(section.get("length")) else _LENGTH.as_whole(section["length"], scope)
    return nan if isinstance(length, str) else float(length)


def _check_section(section: Values, _: Units) -> Faults:
    if section.get("length") is UNKNOWN:
        del section["length"]
    if "total_weight" in section["cable"]:
        yield (
            "cable.weight",
            "A total weight needs the section's length. Enter that, or a weight per length.",
        )


SECTIONS = Items(
    Group(
        {
            "length": _LENGTH,
            "cable": cable_group("section's cable", findable=True, buoyant=True, tapered=True),
            "name": Text("section's name"),
        },
        "section",
        check=_check_section,
        wholes={"length": _own_length},
    ),
    "sections",
    most=MOST_SECTIONS,
)


def _end(place: str) -> Group:
    """`place` is that of its letter."""
    fields = {
        "stiffness": Quantity(
            FORCE_PER_LENGTH,
            Words(f"stiffness of support {place}"),
            above=0,
            hint="It is the pull for each unit that the support gives. Leave it out if it is firm.",
        ),
        "counterweight": Quantity(
            FORCE, Words(f"counterweight at {place}"), above=0, stated_by="strength"
        ),
    }
    return Group(fields, Words(f"support {place}"))


ENDS = Group({"a": _end("{A}"), "b": _end("{B}")}, "pair of supports")


def least_strength(document: Mapping[str, Any], scope: Scope) -> float:
    """What a tension in percent is a share of: the cable's strength, or its weakest section's."""
    sections = document.get("sections")
    if not (sections and isinstance(sections, list)):
        return strength_of(document.get("cable"), scope)
    cables = [section.get("cable") for section in sections if isinstance(section, Mapping)]
    return min(strength_of(cable, scope) for cable in cables or [None])


def cables_of(values: Values) -> dict[str, Values]:
    """The one cable, or that of each section, by its path."""
    if "cable" in values:
        return {"cable": values["cable"]}
    return {f"sections.{n}.cable": part["cable"] for n, part in enumerate(values["sections"])}


def check_rig(values: Values, units: Units) -> Faults:
    if "water" in values:
        from sagline.kinds.span.rig.water import immerse

        yield from immerse(cables_of(values), values["water"], units)
    loads = values.get("loads", ())
    open_sections = [n for n, part in enumerate(values.get("sections", ())) if "length" not in part]
    if len(open_sections) > 1:
        yield (
            f"sections.{open_sections[1]}.length",
            "Only one section's length can be found, since the facts tell only the whole length. "
            "Enter the lengths of the others.",
        )
    rolling = [index for index, load in enumerate(loads) if load["type"] == "rolling"]
    if rolling and any(load["type"] == "platform" for load in loads):
        yield (
            f"loads.{rolling[0]}",
            "A pulley cannot roll across a platform, so it may rest on either side. Put the load "
            "at the x where you want it.",
        )
    is_tapered = any("uniform_strength" in cable for cable in cables_of(values).values())
    if is_tapered and values["span"] == 0:
        yield "span", "A cable of uniform strength needs a span above 0. Enter one."

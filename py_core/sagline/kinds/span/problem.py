"""From a document's checked values to the model that the solver takes."""

from math import fsum, inf, nan, radians, tan

from sagline.document import Document, Values
from sagline.document.cable import cable_of
from sagline.document.facts import Fact, facts_of
from sagline.document.fields import UNKNOWN
from sagline.engine.ground import Ground
from sagline.engine.model import (
    CableLength,
    DistributedLoad,
    End,
    Load,
    Platform,
    PointLoad,
    mean_cable,
)
from sagline.kinds.span.lettering import letters_of
from sagline.kinds.span.model import SpanProblem, Unknown


def span_problem(document: Document) -> SpanProblem:
    values = document.values
    unknowns: list[Unknown] = []
    span, rise = values["span"], values["rise"]
    if span is UNKNOWN:
        span = nan
        unknowns.append(Unknown("span", "span"))
    if rise is UNKNOWN:
        rise = nan
        unknowns.append(Unknown("rise", "rise"))
    facts: list[Fact] = []
    sections: tuple[CableLength, ...] = ()
    if "cable" in values:
        typed = values["cable"]
        cable = cable_of(typed)
        if typed["weight"] is UNKNOWN:
            unknowns.append(Unknown("weight", "cable.weight"))
        if "total_weight" in typed:
            facts.append(Fact("total_weight", typed["total_weight"], "cable.weight"))
    else:
        sections = _sections(values["sections"], unknowns, facts)
        cable = mean_cable(sections)
    ends = _ends(values["ends"], facts) if "ends" in values else None
    for path in ("given_empty", "given"):
        if given := values.get(path):
            if "pretension" in given:
                facts.append(
                    Fact("pretension", given["pretension"], f"{path}.pretension", empty=True)
                )
            facts += facts_of(given, path, empty=path == "given_empty")
    loads: tuple[Load, ...] = ()
    if "loads" in values:
        loads = tuple([_load(load, index, unknowns) for index, load in enumerate(values["loads"])])
    ground = _bed(values["ground"], span) if "ground" in values else None
    letters = letters_of(values)
    return SpanProblem(
        span, rise, cable, loads, ground, tuple(facts), tuple(unknowns), sections, ends, letters
    )


def _bed(ground: Values, span: float) -> Ground:
    """Under a plumb cable, the bed's slope makes no odds."""
    slope = ground.get("slope", 0.0) if span else 0.0
    return Ground.bed(ground["y"], tan(radians(slope)), ground["friction"])


def _sections(
    typed: list[Values], unknowns: list[Unknown], facts: list[Fact]
) -> tuple[CableLength, ...]:
    """All the lengths together are a fact."""
    for index, section in enumerate(typed):
        if section["cable"]["weight"] is UNKNOWN:
            unknowns.append(Unknown("weight", f"sections.{index}.cable.weight", section=index))
    if all("length" in section for section in typed):
        total = fsum(section["length"] for section in typed)
        facts.append(Fact("unstretched_length", total, f"sections.{len(typed) - 1}.length"))
    return tuple(CableLength(cable_of(each["cable"]), each.get("length")) for each in typed)


def _ends(typed: Values, facts: list[Fact]) -> tuple[End, End] | None:
    """A counterweight is a fact: the tension at its end."""
    a, b = (
        End(typed.get(name, {}).get("stiffness", inf), typed.get(name, {}).get("counterweight"))
        for name in "ab"
    )
    for name, end in zip("ab", (a, b), strict=True):
        if end.counterweight:
            facts.append(Fact(f"tension_{name}", end.counterweight, f"ends.{name}.counterweight"))
    return None if a == b == End() else (a, b)


def _load(load: Values, index: int, unknowns: list[Unknown]) -> Load:
    down, area = load["down"], load.get("drag_area", 0.0)
    if down is UNKNOWN:
        down = nan
        unknowns.append(Unknown("down", f"loads.{index}.down", index))
    if load["type"] == "point":
        return PointLoad(down, load["right"], load.get("x"), load.get("s"), False, area)
    if load["type"] == "rolling":
        return PointLoad(down, rolls=True, drag_area=area)
    if load["type"] == "platform":
        return Platform(load["from"], load["to"], down, area)
    ends = list(down) if isinstance(down, list) else [down, down]
    for place, name in enumerate(("down_start", "down_end")):
        if ends[place] is UNKNOWN:
            ends[place] = nan
            unknowns.append(Unknown(name, f"loads.{index}.down.{place}", index))
    return DistributedLoad(load["from"], load.get("to"), ends[0], ends[1], area)

"""A skyline's document as a typed model. Nothing behind this door sees the document."""

from typing import NamedTuple

from sagline.document import Document, Values
from sagline.document.cable import cable_of
from sagline.document.facts import Fact, facts_of
from sagline.document.units import FORCE, LENGTH, PRESSURE, Units, to_digits
from sagline.engine.ground import Ground
from sagline.errors import SaglineError
from sagline.kinds.skyline.bending import METAL_SHARE, WIRE_MODULUS, WIRE_SHARE, Bending
from sagline.kinds.skyline.layout.site import Heights, SupportSearch
from sagline.kinds.skyline.log import Log
from sagline.kinds.skyline.model import Carriage, Limits, Parts, Skyline, Tower
from sagline.kinds.skyline.refusals import name_of
from sagline.kinds.skyline.rigging import DEFLECTIONS, Given
from sagline.kinds.skyline.systems.validation import is_clamped
from sagline.weather.states import State, read_states

# Seilaplan's heights and grid in metres, and round figures near them for other units.
_METRIC_SEARCH = {"min_height": 8.0, "max_height": 22.0, "spacing": 10.0, "height_step": 1.0}
_SEARCH_IN_FEET = {"min_height": 25.0, "max_height": 70.0, "spacing": 30.0, "height_step": 2.5}


class Job(NamedTuple):
    """A line, what fixes its rigging, and what is asked about it."""

    line: Skyline
    rigged_by: Given | SupportSearch | None
    states: list[State]
    stations: list[float] | None
    studies: list[str]
    deflections: list[float] | None
    safety_factors: list[float] | None
    #: A zip line's lightest and heaviest rider, and 1 if they start from A or -1 from B.
    riders: tuple[float, float, int]


def read_job(document: Document) -> Job:
    values, line = document.values, _line(document)
    states, table = read_states(document), values.get("design_table", {})
    for state in states:
        if state.section(line.cable).weight < 0:
            raise SaglineError(
                "invalid_input",
                f"{state.path}.added_weight",
                "With this added weight the rope would float upward, which a skyline's saddles "
                "cannot hold. Check its sign.",
            )
    rigged_by: Given | SupportSearch | None = None
    if "find_supports" in values:
        rigged_by = _search(values["find_supports"], line.units)
    elif line.system in ("standing", "zip"):
        rigged_by = _given(values, line.carriage)
    riders, payload = values.get("riders", {}), line.carriage.payload
    start = riders.get("start", "b" if line.towers[-1].y > line.towers[0].y else "a")
    return Job(
        line,
        rigged_by,
        states,
        values.get("stations"),
        list(dict.fromkeys(values.get("studies", ()))),
        table.get("deflections"),
        table.get("safety_factors"),
        (riders.get("lightest", payload), payload, 1 if start == "a" else -1),
    )


def _line(document: Document) -> Skyline:
    values = document.values
    a, b = (Tower(end["x"], end["y"]) for end in (values["ends"]["a"], values["ends"]["b"]))
    saddles = [
        Tower(support["x"], support["y"], index, support.get("hold_down", False))
        for index, support in enumerate(values.get("supports", []))
    ]
    return Skyline(
        Parts(
            document.units,
            cable_of(values["cable"]),
            [a, *sorted(saddles), b],
            Ground(values["terrain"]) if values.get("terrain") else None,
            (values["travel"]["from"], values["travel"]["to"]),
            _carriage(values, "b" if b.y > a.y else "a"),
            Limits(**values.get("limits", {})),
            values.get("temperature"),
            system=values.get("system", "standing"),
            mainline=cable_of(values["mainline"]) if "mainline" in values else None,
            log=Log(**values["log"]) if "log" in values else None,
            bending=_bending(values, document.units) if "bending" in values else None,
            is_rigged_loaded="given_at" in values
            and values.get("given", {}).keys().isdisjoint(("pretension", "unstretched_length")),
        )
    )


def _bending(values: Values, units: Units) -> Bending:
    stated, cable = values["bending"], values["cable"]
    return Bending(
        stated.get("sheave_diameter"),
        stated.get("wheel_diameter"),
        stated.get("wheels", 2),
        stated.get("wire_diameter", WIRE_SHARE * cable["diameter"]),
        cable.get("area", METAL_SHARE * cable["diameter"] ** 2),
        units.from_si(WIRE_MODULUS, PRESSURE),
        stated.get("max_stress"),
        stated.get("max_pressure"),
    )


def _carriage(values: Values, higher_end: str) -> Carriage:
    """A zip line's rider is solved as a load that is held still, like a clamped one."""
    if riders := values.get("riders"):
        hanging = riders.get("trolley", 0.0), riders.get("hang", 0.0)
        return Carriage(riders["heaviest"], *hanging, 0, 0.0, riders.get("drag_area", 0.0))
    carriage = values["carriage"]
    if "mainline" in values:
        carriage = {**carriage, "hold": "haul_line", "haul_line": {**values["mainline"], "to": "a"}}
    haul_line, clamped = carriage.get("haul_line", {}), is_clamped(carriage)
    return Carriage(
        carriage["down"],
        carriage.get("weight", 0.0),
        values["log"]["choker"] if "log" in values else carriage.get("load_height", 0.0),
        0 if clamped else 1 if haul_line.get("to", higher_end) == "b" else -1,
        0.0 if clamped else haul_line.get("weight", 0.0),
        carriage.get("drag_area", 0.0),
        haul_line.get("breaking_strength"),
        carriage.get("haulback", {}).get("breaking_strength"),
    )


def _given(values: Values, carriage: Carriage) -> Given:
    given, place = values.get("given", {}), values.get("given_at", {})
    own = ("pretension", *DEFLECTIONS)
    facts = [*facts_of(given)]
    facts += [Fact(key, given[key], f"given.{key}") for key in own if key in given]
    if not facts:
        raise SaglineError(
            "underdetermined",
            "given",
            "The rigging is not known. Give one fact: the pretension, the rope's length, its "
            "empty sag, or the deflection or tension with the carriage at a stated place.",
        )
    if len(facts) > 1:
        names = " and the ".join(name_of(fact)[1] for fact in facts[:3])
        raise SaglineError(
            "overdetermined",
            facts[1].path,
            f"One fact fixes the rigging, but {len(facts)} are given: the {names}. Keep one.",
        )
    # For a safety factor, the greatest tension is what is measured.
    dimension = FORCE if facts[0].key == "safety_factor" else name_of(facts[0])[0]
    return Given(facts[0], dimension, place.get("x"), place.get("down", carriage.payload))


def usual_search(units: Units) -> dict[str, float]:
    usual, metres = (_SEARCH_IN_FEET, 0.3048) if units.length == "ft" else (_METRIC_SEARCH, 1.0)
    return {key: to_digits(units.from_si(each * metres, LENGTH), 3) for key, each in usual.items()}


def _search(stated: Values, units: Units) -> SupportSearch:
    usual = usual_search(units)

    def heights(own: dict[str, float], default: Heights) -> Heights:
        least = own.get("min_height", min(default.least, own.get("max_height", default.least)))
        return Heights(least, own.get("max_height", max(default.most, least)))

    supports = heights(stated, Heights(usual["min_height"], usual["max_height"]))
    end_a, end_b = (
        heights(stated[key], supports) if key in stated else None for key in ("end_a", "end_b")
    )
    return SupportSearch(
        supports,
        stated.get("spacing", usual["spacing"]),
        stated.get("height_step", usual["height_step"]),
        [(each["from"], each["to"]) for each in stated.get("avoid", ())],
        end_a,
        end_b,
    )

"""A conductor when new, after creep and after load: the keys, and its law in each state."""

from collections.abc import Mapping

from sagline.document import Choice, Document, Faults, Group, Node, Quantity, Values
from sagline.document.cable import cable_of
from sagline.document.curves import conductor_of
from sagline.document.units import FORCE_PER_LENGTH, TEMPERATURE
from sagline.engine.conductor import Conductor, History, Law
from sagline.engine.model import Cable
from sagline.engine.wire import Wire
from sagline.errors import SaglineError
from sagline.weather.schema import check_states, state_group
from sagline.weather.states import State, state_of

INITIAL, AFTER_CREEP, AFTER_LOAD, FINAL = "initial", "after_creep", "after_load", "final"
WORDS = {INITIAL: "Initial", AFTER_CREEP: "After creep", AFTER_LOAD: "After load", FINAL: "Final"}
CONDITION = Choice(tuple(WORDS), "condition")

_CAUSES = {AFTER_CREEP: "creep_temperature", AFTER_LOAD: "load"}
_NOT_WEATHER = ("name", "limits", "condition", "temperature")
_LACKING = {
    AFTER_CREEP: "A state after creep needs the temperature at which the conductor creeps. Enter "
    "it: 60 °F or 15 °C is usual.",
    AFTER_LOAD: "A state after load needs the weather that stretches the conductor. Enter it.",
    FINAL: "A final state needs what stretches the conductor for good. Enter the temperature at "
    "which it creeps, the weather that loads it, or both.",
}


def final_group(own: Mapping[str, Node]) -> Group:
    fields = {
        "creep_temperature": Quantity(TEMPERATURE, "temperature of the creep"),
        "load": state_group(own, "weather that stretches the conductor"),
    }
    return Group(fields, "cause of the final condition")


def check_conditions(values: Values) -> Faults:
    cable, final = values.get("cable", {}), values.get("final", {})
    if "curves" not in cable:
        return
    if "temperature" not in values:
        yield (
            "temperature",
            "A conductor's curves depend on its temperature, which is missing. Enter the "
            "temperature on the day it is strung or measured.",
        )
        return
    if "load" in final:
        yield from check_states({**values, "states": [final["load"]]}, {"cable": cable})
    if "creep_temperature" in final and not any("creep" in p for p in cable["curves"]["parts"]):
        message = "The conductor has no creep curve. Enter one, or leave this temperature out."
        yield "final.creep_temperature", message
    for condition in dict.fromkeys(state.get("condition") for state in values.get("states", ())):
        cause = _CAUSES.get(condition)
        if (cause and cause not in final) or (condition == FINAL and not final):
            yield f"final.{cause or 'creep_temperature'}", _LACKING[condition]


class _Creep(State):
    __slots__ = ()
    path = "final.creep_temperature"
    label = "the weather in which the conductor creeps"


class _Load(State):
    __slots__ = ()
    path = "final.load"
    label = "the weather that stretches the conductor"


def condition_of(state: State) -> str:
    return str(state.stated.get("condition", INITIAL))


def weather_key(state: State) -> tuple[object, ...]:
    """Equal for states that differ only in their names, limits and conditions."""
    weather = [(key, repr(each)) for key, each in state.stated.items() if key not in _NOT_WEATHER]
    return state.temperature, *sorted(weather)


class Conditions:
    """A document's one cable. `causes` has the weather that brings on each lasting condition."""

    def __init__(self, document: Document, cable: Cable | None = None) -> None:
        """`cable` stands for the document's where its weight had to be found."""
        values, self.document = document.values, document
        self.cable = cable or cable_of(values["cable"])
        self.as_strung = state_of(document, 0, {})
        self.conductor: Conductor | None = None
        self.causes: dict[str, State] = {}
        if "curves" not in values["cable"]:
            return
        self.conductor = conductor_of(values["cable"], values["temperature"], document.units)
        self._warming = values["temperature"] - values["cable"]["curves"]["temperature"]
        final = values.get("final", {})
        if "creep_temperature" in final:
            creep = {"temperature": final["creep_temperature"]}
            self.causes[AFTER_CREEP] = _Creep(*state_of(document, 0, creep))
        if "load" in final:
            self.causes[AFTER_LOAD] = _Load(*state_of(document, 0, final["load"]))

    def candidates(self, condition: str) -> list[str]:
        """The conditions to solve, of which the one that sags most counts."""
        if not self.causes:
            return [INITIAL]
        return list(self.causes) if condition == FINAL else [condition]

    def stretching(self, condition: str) -> History:
        """The paths that the parts follow while this condition comes about."""
        assert self.conductor
        return self.conductor.creeping if condition == AFTER_CREEP else self.conductor.new

    def law(self, state: State, history: History | None = None) -> Law | None:
        if not (conductor := self.conductor):
            return None
        warming = self._warming + state.warming
        return conductor.law(history or conductor.new, warming, state.permanent_stretch)

    def wire(self, state: State, history: History | None = None) -> Wire:
        section = state.section(self.cable)
        if section.weight <= 0:
            weight = self.document.units.show(self.cable.weight, FORCE_PER_LENGTH)
            message = (
                f"In {state.label}, the added weight takes off all of the cable's {weight}. "
                "Check its sign."
            )
            raise SaglineError("invalid_input", state.path, message)
        return Wire(section, self.law(state, history))

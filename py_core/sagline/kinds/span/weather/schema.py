"""The keys that weather adds to a span's document."""

from sagline.document import Faults, Group, Items, Quantity, Row, Text, Values
from sagline.document.curves import CURVES
from sagline.document.sizes import limit_product
from sagline.document.units import (
    FORCE,
    LENGTH,
    TIME,
    Units,
)
from sagline.kinds.span.lettering import letters_of
from sagline.kinds.span.rig.schema import cables_of
from sagline.weather.conditions import CONDITION, check_conditions, final_group
from sagline.weather.schema import NO_REFERENCE, STATE_LIMITS, check_states, percent, states_field
from sagline.weather.stringing_schema import (
    MOST_SPANS,
    NO_EXPANSION,
    check_measured_spans,
    stringing_group,
    wave_returns,
)

MOST_STATES_TIMES_LOADS = 250_000
MOST_GROUND_POINTS = 2_000


def _check_guy(guy: Values, _: Units) -> Faults:
    if "pretension" in guy and "percent_of_strength" in guy:
        yield "percent_of_strength", "The pretension is given twice. Keep the force or the percent."


def _check_document(values: Values, _: Units) -> Faults:
    states, loads = len(values.get("states", ())), len(values.get("loads", ()))
    limit_product("states", (states, "states"), (loads, "loads"), MOST_STATES_TIMES_LOADS)
    faults = dict(check_conditions(values)) | dict(_missing_properties(values))
    yield from faults.items()
    stringing = values.get("stringing", {})
    yield from check_measured_spans(stringing, len(stringing.get("spans", ())) or 1)
    profile = values.get("ground_profile", ())
    for index in range(1, len(profile)):
        if profile[index][0] <= profile[index - 1][0]:
            a, b = letters_of(values).supports
            yield (
                f"ground_profile.{index}.0",
                f"This ground point is not beyond the one before it. List them from {a} toward "
                f"{b}.",
            )


def _missing_properties(values: Values) -> Faults:
    cables, states = cables_of(values), values.get("states", ())
    yield from check_states(values, cables)
    by_strength = [values.get("guy", {}), *(state.get("limits", {}) for state in states)]
    for path in [path for path, cable in cables.items() if "breaking_strength" not in cable]:
        if any("percent_of_strength" in limits for limits in by_strength):
            yield (
                f"{path}.breaking_strength",
                "A percent of the breaking strength needs that strength, which is missing. "
                "Enter it.",
            )
        elif any("safety_factor" in limits for limits in by_strength):
            yield (
                f"{path}.breaking_strength",
                "A state's safety factor needs the breaking strength, which is missing. Enter it.",
            )
    is_plain = not (values.get("sections") or any(values.get("ends", {}).values()))
    is_plain = is_plain and values["cable"].keys().isdisjoint(("buoyancy", "uniform_strength"))
    if "wave_time" in values.get("given", ()) and not is_plain:
        yield (
            "given.wave_time",
            "A wave time gives the tension only of one even cable, in air, between firm supports. "
            "Measure the sag instead.",
        )
    if "stringing" not in values:
        return
    if not is_plain:
        yield (
            "stringing",
            "A stringing table is for one even cable, in air, between firm supports. Remove the "
            "table, and give each temperature a state.",
        )
    elif "expansion" not in values["cable"]:
        yield "cable.expansion", NO_EXPANSION
    is_told = (
        is_plain and values["cable"].get("expansion") and any("temperature" in s for s in states)
    )
    if "temperature" not in values and not is_told:
        yield "temperature", NO_REFERENCE


_SECTION_SPAN = {
    "name": Text("span's name"),
    "span": Quantity(LENGTH, "span", required=True, above=0),
    "rise": Quantity(LENGTH, "rise", default=0.0),
}
_SPANS = Items(Group(_SECTION_SPAN, "span of the section"), "spans", most=MOST_SPANS)
_GUY = {
    "pretension": Quantity(FORCE, "pretension", above=0, stated_by="strength"),
    "percent_of_strength": percent("pretension in percent of the breaking strength"),
    "allowance": Quantity(LENGTH, "allowance for the ends"),
}
_GROUND_POINT = Row(
    [
        Quantity(LENGTH, "ground point's position", required=True),
        Quantity(LENGTH, "ground point's height", required=True),
    ],
    "ground point",
)
_WAVE_FACT = {
    "wave_time": Quantity(TIME, "wave time", above=0, may_be_blank=False),
    "wave_returns": wave_returns(),
}

FRAGMENT = Group(
    {
        "cable": CURVES,
        "final": final_group({}),
        "states": states_field({"condition": CONDITION, "limits": STATE_LIMITS}),
        "stringing": stringing_group({"spans": _SPANS}),
        "guy": Group(_GUY, "guy", check=_check_guy),
        "ground_profile": Items(_GROUND_POINT, "ground points", most=MOST_GROUND_POINTS),
        "given": Group(_WAVE_FACT, "set of known facts"),
    },
    check=_check_document,
)

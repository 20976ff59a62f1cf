"""What the inputs and the figures of a span are called."""

from sagline.document.curves import PARTS
from sagline.document.letters import Words
from sagline.document.outline import Listed, Outline
from sagline.document.scalars import SCALARS, Figure, Figures
from sagline.document.units import ANGLE, FORCE, FORCE_PER_LENGTH, LENGTH, NUMBER, PERCENT
from sagline.weather.conditions import WORDS

OUTLINE = Outline(
    groups={
        "span": "Supports",
        "rise": "Supports",
        "ends": "Supports",
        "cable": "Cable",
        "water": "Water",
        "ground": "Ground",
        "given_empty": "Known before the loads",
        "given": "Known",
        "temperature": "Known",
        "limits": "Limits",
        "final": "Final condition",
        "guy": "Guy",
        "stringing": "Stringing",
    },
    lists={
        **PARTS,
        "sections": Listed(
            Words("Sections, from {A} to {B}"),
            "Section",
            headings={"length": "Unstretched length"},
            shared=("cable", "Cables of the sections", "Cable"),
        ),
        "loads": Listed("Loads", "Load"),
        "given_empty.points": Listed("Known points, before the loads", "Empty cable's point"),
        "given_empty.angles": Listed("Known angles, before the loads", "Empty cable's angle"),
        "given.points": Listed("Known points", "Known point"),
        "given.angles": Listed("Known angles", "Known angle"),
        "states": Listed("States", "State", headings={"condition": "Condition"}, words=WORDS),
        "stringing.spans": Listed("Spans of the section", "Span"),
        "stringing.measurements": Listed(
            "Measurements", "Measurement", flags={"in_blocks": "In the blocks"}
        ),
        "probes": Listed("Probes", "Probe"),
    },
    unlisted=("ground_profile", "probes"),
    words={"sea": "sea water, 1025 kg/m³", "fresh": "fresh water, 1000 kg/m³"},
    choices={
        "water": ("Water", "Submerged in"),
        "given.wave_returns": ("Known", "Wave returns"),
        "stringing.wave_returns": ("Stringing", "Wave returns"),
    },
)

_SCALARS = {key: figure for key, figure in SCALARS.items() if key != "residual"}
_WEATHER = {
    "slant_sag": Figure(LENGTH, "slant sag"),
    "swing_angle": Figure(ANGLE, "swing angle"),
    "sideways_reach": Figure(LENGTH, "sideways reach"),
    "clearance": Figure(LENGTH, "clearance"),
    "percent_of_strength": Figure(PERCENT, "percent of the breaking strength"),
    "added_weight": Figure(FORCE_PER_LENGTH, "added weight"),
    "side_load": Figure(FORCE_PER_LENGTH, "side load"),
}
_GUY = {
    "tension_anchor": Figure(FORCE, "tension at the anchor"),
    "tension_top": Figure(FORCE, "tension at the top"),
    "cut_length": Figure(LENGTH, "length to cut"),
    "stiffness": Figure(FORCE_PER_LENGTH, "stiffness along the chord"),
    "horizontal_stiffness": Figure(FORCE_PER_LENGTH, "horizontal stiffness"),
}
_ARCH = {"arch": Figure(LENGTH, "arch above the chord")}
_END = {
    "move_x": Figure(LENGTH, "movement along x"),
    "pulley_load": Figure(FORCE, "downward load on the pulley"),
}
_SECTION = {
    "unstretched_length": Figure(LENGTH, "unstretched length"),
    "x_end": Figure(LENGTH, "position of its end"),
    "y_end": Figure(LENGTH, "height of its end"),
    "max_tension": Figure(FORCE, "greatest tension"),
    "safety_factor": Figure(NUMBER, "safety factor"),
}
_PLACE = {"x": Figure(LENGTH, "position"), "y": Figure(LENGTH, "height")}
_LOAD = {
    **_PLACE,
    "s": Figure(LENGTH, "distance along the cable"),
    "down": Figure(FORCE, "downward load"),
    "total": Figure(FORCE, "total load"),
}

FIGURES = Figures(
    parts={
        "": ("", {**_SCALARS, **_WEATHER, **_ARCH}),
        "empty": ("Before the loads", _SCALARS),
        "ends.a": (Words("Support {A}"), _END),
        "ends.b": (Words("Support {B}"), _END),
        "guy": ("Guy", _GUY),
        "stringing": ("Stringing", {"ruling_span": Figure(LENGTH, "ruling span")}),
    },
    lists={
        "sections": _SECTION,
        "loads": _LOAD,
        "loads:distributed": {**_LOAD, "down": Figure(FORCE_PER_LENGTH, "load per length")},
        "probes": {**_PLACE, "angle": Figure(ANGLE, "angle"), "tension": Figure(FORCE, "tension")},
        "states": {**_SCALARS, **_WEATHER},
    },
    main=(
        *("max_tension", "horizontal_tension", "sag", "length", "safety_factor"),
        *("tension_a", "tension_b", "angle_a", "angle_b"),
    ),
    twins=({"max_tension", "safety_factor"},),
)

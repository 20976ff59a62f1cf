"""What the inputs, the parts and the figures of a line are called."""

from sagline.document import Values
from sagline.document.curves import PARTS
from sagline.document.outline import Listed, Outline
from sagline.document.scalars import SCALARS, Figure, Figures
from sagline.document.units import ANGLE, FORCE, LENGTH, NUMBER, PERCENT
from sagline.weather.conditions import WORDS
from sagline.weather.states import state_title


def span_label(index: int) -> str:
    return f"span {index + 1}"


def tower_label(tower: Values, index: int) -> str:
    return f'tower "{tower["name"]}"' if tower.get("name") else f"tower {index + 1}"


def tower_title(tower: Values, index: int) -> str:
    return tower.get("name") or f"Tower {index + 1}"


def case_title(solution: Values, case: int) -> str:
    """Case 0 is the line as sagged, and the states follow."""
    return state_title(solution, case - 1) if case else "As sagged"


_STATE_HEADINGS = {
    "condition": "Condition",
    "in_spans": "In spans",
    "temperature": "Temp.",
    "ice_thickness": "Ice",
    "wind_pressure": "Wind",
    "added_resultant": "Constant",
    "limits.percent_of_strength": "Most of strength",
}

OUTLINE = Outline(
    groups={
        "terrain": "Ground",
        "cable": "Conductor",
        "given": "As sagged",
        "temperature": "As sagged",
        "final": "Final condition",
        "limits": "Limits",
        "stringing": "Stringing",
    },
    lists={
        **PARTS,
        "towers": Listed("Towers", "Tower"),
        "spans": Listed("Spans", "Span"),
        "states": Listed(
            "States",
            "State",
            headings=_STATE_HEADINGS,
            words=WORDS,
        ),
        "stringing.measurements": Listed(
            "Measurements", "Measurement", flags={"in_blocks": "In the blocks"}
        ),
    },
    unlisted=("terrain",),
)

TOWER_FIGURES = {
    "swing": Figure(ANGLE, "swing"),
    "swing_along": Figure(ANGLE, "swing along"),
    "swing_across": Figure(ANGLE, "swing across"),
    "weight_span": Figure(LENGTH, "weight span"),
    "wind_span": Figure(LENGTH, "wind span"),
    "force_along": Figure(FORCE, "force along"),
    "force_down": Figure(FORCE, "force down"),
    "force_across": Figure(FORCE, "force across"),
    "uplift": Figure(FORCE, "uplift"),
}
_OVERALL = {
    "max_tension": Figure(FORCE, "greatest tension"),
    "percent_of_strength": Figure(PERCENT, "greatest percent of the strength"),
    "safety_factor": Figure(NUMBER, "least safety factor"),
    "sag": Figure(LENGTH, "greatest sag"),
    "clearance": Figure(LENGTH, "least clearance"),
    "swing": Figure(ANGLE, "greatest swing"),
}
_OF_A_SPAN = ("horizontal_tension", "tension_a", "tension_b", "max_tension", "sag", "length")
_SPAN = {
    **{key: SCALARS[key] for key in (*_OF_A_SPAN, "unstretched_length", "lowest_x", "lowest_y")},
    "slant_sag": Figure(LENGTH, "slant sag"),
    "clearance": Figure(LENGTH, "clearance"),
}

FIGURES = Figures(
    parts={
        "": (
            "",
            {
                "horizontal_tension": SCALARS["horizontal_tension"],
                "ruling_span": Figure(LENGTH, "ruling span"),
                **_OVERALL,
            },
        ),
        "worst": ("In the worst weather", _OVERALL),
    },
    lists={
        "spans": _SPAN,
        "towers": TOWER_FIGURES,
        "states": _OVERALL,
        "states.*.spans": _SPAN,
        "states.*.towers": TOWER_FIGURES,
    },
    main=("horizontal_tension", "worst.max_tension", "worst.sag", "worst.clearance"),
    twins=(
        {"max_tension", "safety_factor", "percent_of_strength"},
        {"worst.max_tension", "worst.safety_factor", "worst.percent_of_strength"},
    ),
)

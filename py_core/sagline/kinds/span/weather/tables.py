"""The tables of a span's states, its stringing and its use as a guy."""

from collections.abc import Iterator

from sagline.document import Document, Values
from sagline.document.units import ANGLE, FORCE, FORCE_PER_LENGTH, LENGTH, PERCENT
from sagline.kinds.span.rig.tables import rig_state_tables
from sagline.report.table import Column, Table, about, figures, listed
from sagline.weather.conditions import WORDS
from sagline.weather.sag_tension import CURVED, sag_tension_table
from sagline.weather.states import state_title
from sagline.weather.stringing_tables import (
    DAY,
    ELASTIC,
    HORIZONTAL,
    NEW,
    end_tensions,
    stringing_tables,
)

_STATE = Column("name", "State")
_SHAPES = (
    _STATE,
    Column("sag", "Vertical sag", LENGTH),
    Column("slant_sag", "Slant sag", LENGTH),
    Column("swing_angle", "Swing", ANGLE),
    Column("sideways_reach", "Sideways reach", LENGTH),
    Column("clearance", "Clearance", LENGTH),
    Column("clearance_x", "Least at x", LENGTH),
)
_NONE_AS_STRUNG = "added_weight side_load swing_angle sideways_reach reaction_az reaction_bz"
_GUY = (
    Column("guy.tension_anchor", "Tension at the anchor", FORCE),
    Column("guy.tension_top", "Tension at the top", FORCE),
    Column("percent_of_strength", "Of the breaking strength", PERCENT),
    Column("guy.angle_anchor", "Angle above level at the anchor", ANGLE),
    Column("guy.angle_top", "Angle above level at the top", ANGLE),
    Column("guy.chord_angle", "Angle of the chord", ANGLE),
    Column("guy.chord", "Length of the chord", LENGTH),
    Column("guy.cut_length", "Length to cut", LENGTH),
    Column("guy.stiffness", "Stiffness along the chord", FORCE_PER_LENGTH),
    Column("guy.horizontal_stiffness", "Horizontal stiffness", FORCE_PER_LENGTH),
)


def weather_tables(document: Document, solution: Values, ends: tuple[str, str]) -> Iterator[Table]:
    if solution["states"] or solution["clearance"] is not None:
        yield from about("states", _states(document, solution, ends))
    if "stringing" in solution:
        notes = [NEW if "sag_tension" in solution else ELASTIC]
        if solution["loads"]:
            notes.append("The table is for the bare cable, before its loads are hung on it.")
        yield from about(
            "stringing", stringing_tables(solution["stringing"], document.units, notes, ends=ends)
        )
    if "guy" in solution:
        anchor = ends["ab".index(solution["guy"]["anchor"])]
        note = (
            f"The anchor is support {anchor}. The length to cut is "
            "without tension, at the guy's temperature, and includes the allowance. The "
            "stiffnesses are for small movements of the top and include the sag. The cable is "
            "linearly elastic."
        )
        yield figures("guy", "Guy wire", _GUY, solution, result="", note=note)


def _reactions(ends: tuple[str, str]) -> Iterator[Column]:
    yield _STATE
    for end, letter in zip("ab", ends, strict=True):
        yield Column(f"reaction_{end}x", f"{letter} along", FORCE)
        yield Column(f"reaction_{end}y", f"{letter} up", FORCE)
        yield Column(f"reaction_{end}z", f"{letter} across", FORCE)
        yield Column(f"uplift_{end}", f"{letter} uplift", FORCE)


def _states(document: Document, solution: Values, ends: tuple[str, str]) -> Iterator[Table]:
    calm = {**dict.fromkeys(_NONE_AS_STRUNG.split(), 0.0), "slant_sag": solution["sag"]}
    entries, results = [{**calm, **solution, "name": "As strung"}], [""]
    for index, state in enumerate(solution["states"]):
        entries.append({**state, "name": state_title(solution, index)})
        results.append(f"states.{index}")
    # With a section, a reader would take these for the figures of its real spans.
    stand_in = "These are for one span that stands in for the section, not for its real spans."
    has_section = "stringing" in solution and len(solution["stringing"]["spans"]) > 1
    has_curves = "sag_tension" in solution
    tensions = [
        *(_STATE, DAY),
        Column("added_weight", "Added weight", FORCE_PER_LENGTH),
        Column("side_load", "Side load", FORCE_PER_LENGTH),
        *(HORIZONTAL, *end_tensions(*ends)),
        Column("percent_of_strength", "Of strength", PERCENT),
    ]
    signs = (
        f"A reaction is the force of the support on the cable: along toward {ends[1]}, up, and "
        "across in the wind's direction. Uplift is the cable's upward pull on the support."
    )
    if has_curves:
        tensions.insert(1, Column("condition", "Condition", words=WORDS))
        yield sag_tension_table(solution, "Each tension is the greatest. In wind the sag is slant.")
    for name, title, columns, note in (
        ("tensions", "Tension in each state", tensions, CURVED if has_curves else ELASTIC),
        ("sags", "Sag and swing in each state", _SHAPES, stand_in if has_section else ""),
        ("reactions", "Reactions in each state", list(_reactions(ends)), signs),
    ):
        yield listed(name, title, columns, entries, results=results, note=note)
    yield from rig_state_tables(document, entries, results, ends)

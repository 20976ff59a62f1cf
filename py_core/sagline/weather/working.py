"""The working of what a state's weather does to a cable: its growth and its loads.

`own` gives a symbol the index of its section, where a line has several.
"""

from collections.abc import Callable
from math import cos, pi, sin

from sagline.document.units import (
    DENSITY,
    EXPANSION,
    FORCE_PER_LENGTH,
    GRAVITY,
    LENGTH,
    NUMBER,
    PRESSURE,
    SPEED,
    TEMPERATURE,
    Dimension,
)
from sagline.engine.model import Cable
from sagline.report.working.diagram import DOWN, RIGHT, Diagram
from sagline.report.working.terms import PI, ZERO, Known, Named, Term, hypot, unless_zero
from sagline.report.working.worksheet import Worksheet
from sagline.weather.states import AIR_DENSITY, GLAZE_DENSITY, State

_GRAVITY = Dimension("acceleration", "an acceleration", "{length}/s²", (1, 0, 0, -2))


def growth(
    worksheet: Worksheet,
    cable: Cable,
    reference: float | None,
    temperature: float | None,
    creep: float,
    own: Callable[[str], str] = str,
) -> Known | None:
    """The factor by which the cable's unstretched length has changed, if it has."""
    expansion = cable.expansion
    named: list[tuple[str, Known]] = []
    strain: Term = ZERO
    if expansion and reference is not None and temperature not in (None, reference):
        alpha = Known(own("α"), expansion, EXPANSION)
        now = Known("t", temperature or 0.0, TEMPERATURE)
        then = Known("t_0", reference, TEMPERATURE)
        named += [("temperature", now), ("when strung", then), ("thermal expansion", alpha)]
        strain += alpha * (now - then)
    if creep:
        named.append(("permanent stretch", Known("ε", creep, NUMBER)))
        strain += named[-1][1]
    if not named:
        return None
    worksheet.say("Without any tension, the cable's length would now be $g$ times what it was.")
    worksheet.draw(_grown(strain.value > 0))
    worksheet.values(named, typed=True)
    return worksheet.let(own("g"), 1 + worksheet.let(own("e"), strain, NUMBER), NUMBER)


def _grown(is_longer: bool) -> Diagram:
    diagram, end = Diagram("A piece of cable, before and after", sketch=True), 0.7 + 0.6 * is_longer
    diagram.guide(((0.0, 0.1), (1.0, 0.1)))
    diagram.name("S_0", (0.5, 0.1))
    diagram.polyline(((0.0, 0.0), (end, 0.0)))
    diagram.length("ΔS", "x", (1.0, 0.0), (end, 0.0))
    return diagram


def _section(diameter: Known, ice: Known, weight: Term, wind: Term) -> Diagram:
    """Not to scale."""
    diagram, outer = Diagram("The cable's section and its loads", sketch=True), 1.0
    turns = [(cos(n * pi / 16), sin(n * pi / 16)) for n in range(33)]
    diagram.polyline(turns)
    if ice.amount:
        outer = 1.5
        diagram.guide((outer * x, outer * y) for x, y in turns)
        diagram.length(ice.symbol, "y", (0.0, 1.0), (0.0, outer))
    if diameter.amount:
        diagram.length(diameter.symbol, "y", (0.0, -1.0), (0.0, 1.0))
    for load, (x, y) in ((weight, DOWN), (wind, RIGHT)):
        if isinstance(load, Known):
            diagram.force(load, (outer * x, outer * y), (x, y), "load")
    return diagram


def loads(
    worksheet: Worksheet, cable: Cable, state: State, own: Callable[[str], str] = str
) -> tuple[Term, Term]:
    """The downward and the sideways load per unstretched length."""
    stated, units = state.stated, worksheet.units

    def typed(key: str, symbol: str, dimension: Dimension, usual: float = 0.0) -> Known:
        return Known(symbol, stated.get(key, usual), dimension)

    def listed(*named: Named) -> None:
        worksheet.values([(words, known) for words, known in named if known.amount], typed=True)

    diameter = Known(own("D"), cable.diameter or 0.0, LENGTH)
    ice = typed("ice_thickness", "b", LENGTH)
    added = typed("added_weight", "w_add", FORCE_PER_LENGTH)
    side = typed("side_load", "p_add", FORCE_PER_LENGTH)
    listed(("added weight", added), ("added side load", side))
    weight: Term = Known(
        own("w_net" if cable.buoyancy else "w"), cable.net_weight, FORCE_PER_LENGTH
    )
    extra = unless_zero(added)
    if ice.amount:
        density = typed(
            "ice_density", "γ", DENSITY, units.from_si(GLAZE_DENSITY * GRAVITY, DENSITY)
        )
        worksheet.say("Ice is a ring around the cable.")
        listed(("diameter", diameter), ("ice thickness", ice), ("weight of ice", density))
        extra += worksheet.let(
            own("w_ice"), density * PI * ice * (diameter + ice), FORCE_PER_LENGTH
        )
    if extra is not ZERO:
        weight = worksheet.let(own("w_v"), weight + extra, FORCE_PER_LENGTH)

    speed, pressure = typed("wind_speed", "v", SPEED), typed("wind_pressure", "p_0", PRESSURE)
    wind = unless_zero(side)
    if speed.amount or pressure.amount:
        drag = typed("drag_coefficient", "C_d", NUMBER, 1.0)
        worksheet.say("The wind presses on the cable's width, with any ice.")
        listed(("wind speed", speed), ("wind pressure", pressure), ("drag coefficient", drag))
        if not ice.amount:
            listed(("diameter", diameter))
        if speed.amount:
            air = Known("γ_air", units.from_si(AIR_DENSITY * GRAVITY, DENSITY), DENSITY)
            gravity = Known("g_n", units.from_si(GRAVITY, LENGTH), _GRAVITY)
            listed(("weight of air", air), ("gravity", gravity))
            pressure = worksheet.let("p_0", air * speed**2 / (2 * gravity), PRESSURE)
        wind += pressure * drag * (diameter + 2 * unless_zero(ice))
    if wind is not ZERO:
        wind = worksheet.let(own("p"), wind, FORCE_PER_LENGTH)
    if extra is not ZERO or wind is not ZERO or stated.get("added_resultant"):
        worksheet.draw(_section(diameter, ice, weight, wind))
    if (k := typed("added_resultant", "w_R", FORCE_PER_LENGTH)).amount:
        worksheet.say("The constant $w_R$ lengthens the resultant load, and keeps its direction.")
        listed(("added to the resultant", k))
        if wind is ZERO:
            weight = worksheet.let(own("w_K"), weight + k, FORCE_PER_LENGTH)
        else:
            factor = worksheet.let(own("ρ"), 1 + k / hypot(weight, wind), NUMBER)
            weight = worksheet.let(own("w_K"), factor * weight, FORCE_PER_LENGTH)
            wind = worksheet.let(own("p_K"), factor * wind, FORCE_PER_LENGTH)
    _, added_weight, side_load = state.effect(cable)
    worksheet.agree(
        Known(own("w_v"), weight.value, FORCE_PER_LENGTH), cable.net_weight + added_weight
    )
    worksheet.agree(Known(own("p"), wind.value, FORCE_PER_LENGTH), side_load)
    return weight, wind

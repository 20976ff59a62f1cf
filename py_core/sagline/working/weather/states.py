"""The same piece of cable in one state: its growth, its loads, and the check of its shape."""

from sagline.reading import Document
from sagline.span import describe
from sagline.units import (
    DENSITY,
    FORCE,
    FORCE_PER_LENGTH,
    GRAVITY,
    LENGTH,
    NUMBER,
    PRESSURE,
    SPEED,
    Dimension,
)
from sagline.weather.blown import BlownShape
from sagline.weather.calm import CalmShape
from sagline.weather.hanging import hang
from sagline.weather.piece import CablePiece
from sagline.weather.states import AIR_DENSITY, GLAZE_DENSITY, State
from sagline.working import general
from sagline.working.balance import span_balance
from sagline.working.givens import Givens, Named
from sagline.working.pad import Pad
from sagline.working.terms import ONE, PI, ZERO, Known, Term, unless_zero
from sagline.working.weather.strung import growth
from sagline.working.weather.wind import work_wind

_GRAVITY = Dimension("acceleration", "an acceleration", "{length}/s²", (1, 0, 0, -2))


def work_state(pad: Pad, document: Document, piece: CablePiece, state: State) -> None:
    shape = hang(piece, state, pad.units)
    pad.prefix = f"states.{state.number}."
    pad.set_scales(piece.length, shape.max_tension())
    pad.part(f"State {state.number + 1}{': ' * bool(state.name)}{state.name}", "state")
    if isinstance(shape, CalmShape) and shape.equilibrium is piece.reference:
        pad.step("Nothing has changed", "The cable hangs as it was strung.")
        span_balance(pad, Givens(piece.reference, pad.solution["loads"]))
        return
    pad.step("What the weather does", "It is the same piece of cable, with the same loads on it.")
    length = Known("S_0", piece.length, LENGTH)
    pad.values([("unstretched length, as strung", length)])
    grown = growth(pad, document, state.temperature, state.permanent_stretch) or ONE
    weight, side = _loads(pad, document, piece, state)
    if isinstance(shape, BlownShape):
        work_wind(pad, shape, grown, weight, side)
    else:
        assert isinstance(shape, CalmShape)
        _work_calm(pad, shape, grown, weight, length)


def _loads(pad: Pad, document: Document, piece: CablePiece, state: State) -> tuple[Term, Term]:
    """The downward and the sideways load per unstretched length."""
    stated, cable, units = document.values["states"][state.number], piece.problem.cable, pad.units

    def typed(key: str, symbol: str, dimension: Dimension, usual: float = 0.0) -> Known:
        return Known(symbol, stated.get(key, usual), dimension)

    def listed(*named: Named) -> None:
        pad.values([(words, known) for words, known in named if known.amount], typed=True)

    diameter, ice = Known("D", cable.diameter or 0.0, LENGTH), typed("ice_thickness", "b", LENGTH)
    added, side = (
        typed("added_weight", "w_add", FORCE_PER_LENGTH),
        typed("side_load", "p_add", FORCE_PER_LENGTH),
    )
    listed(("added weight", added), ("added side load", side))
    weight: Term = Known("w", cable.weight, FORCE_PER_LENGTH)
    extra = unless_zero(added)
    if ice.amount:
        density = typed(
            "ice_density", "γ", DENSITY, units.from_si(GLAZE_DENSITY * GRAVITY, DENSITY)
        )
        pad.say("Ice is a ring around the cable.")
        listed(("diameter", diameter), ("ice thickness", ice), ("weight of ice", density))
        extra += pad.let("w_ice", density * PI * ice * (diameter + ice), FORCE_PER_LENGTH)
    if extra is not ZERO:
        weight = pad.let("w_v", weight + extra, FORCE_PER_LENGTH, cable.weight + state.added_weight)

    speed, pressure = typed("wind_speed", "v", SPEED), typed("wind_pressure", "p_0", PRESSURE)
    wind = unless_zero(side)
    if speed.amount or pressure.amount:
        drag = typed("drag_coefficient", "C_d", NUMBER, 1.0)
        pad.say("The wind presses on the cable's width, with any ice.")
        listed(("wind speed", speed), ("wind pressure", pressure), ("drag coefficient", drag))
        if not ice.amount:
            listed(("diameter", diameter))
        if speed.amount:
            air = Known("γ_air", units.from_si(AIR_DENSITY * GRAVITY, DENSITY), DENSITY)
            gravity = Known("g_n", units.from_si(GRAVITY, LENGTH), _GRAVITY)
            listed(("weight of air", air), ("gravity", gravity))
            pressure = pad.let("p_0", air * speed**2 / (2 * gravity), PRESSURE)
        wind += pressure * drag * (diameter + 2 * unless_zero(ice))
    return weight, wind if wind is ZERO else pad.let("p", wind, FORCE_PER_LENGTH, "side_load")


def _work_calm(pad: Pad, shape: CalmShape, grown: Term, weight: Term, length: Known) -> None:
    givens = Givens(shape.equilibrium, describe(shape.equilibrium)["loads"])
    givens.facts = []
    if grown is not ONE:
        pad.step(
            "The cable as it now is",
            "Its length, weight per length and stiffness all change with $g$. From here on it is "
            "an ordinary cable with the new values.",
        )
        givens.cut = "S_t"
        if not shape.piece.decks:
            pad.let(givens.cut, grown * length, LENGTH, shape.equilibrium.chain.end.s)
        givens.weight = pad.let("w_t", weight / grown, FORCE_PER_LENGTH, givens.weight.amount)
        if givens.ea:
            cold = Known("EA", shape.piece.problem.cable.ea, FORCE)
            givens.ea = pad.let("EA_t", grown * cold, FORCE, givens.ea.amount)
    elif isinstance(weight, Known):
        givens.weight = weight
    with pad.attempt():
        general.work(pad, givens, brief=True)
        span_balance(pad, givens)
        return
    general.summarise(pad, givens)
    span_balance(pad, givens)

"""The same piece of cable in one state: its growth, its loads, and the check of its shape."""

from sagline.document import Document
from sagline.document.units import FORCE, FORCE_PER_LENGTH, LENGTH, NUMBER
from sagline.kinds.span.describe import describe
from sagline.kinds.span.weather.hanging import hang
from sagline.kinds.span.weather.piece import CablePiece
from sagline.kinds.span.weather.shape import OnCurves, Shape
from sagline.kinds.span.working import general, sketches
from sagline.kinds.span.working.balance import span_balance
from sagline.kinds.span.working.givens import Givens
from sagline.kinds.span.working.materials import MOST_NAMED_SECTIONS, tabulate
from sagline.kinds.span.working.rig import write_pulleys
from sagline.kinds.span.working.weather.wind import Effect, work_wind
from sagline.report.working.terms import ONE, Known, Term
from sagline.report.working.worksheet import Worksheet
from sagline.weather.conditions import Conditions
from sagline.weather.curve_working import strain_step
from sagline.weather.states import State
from sagline.weather.working import growth, loads


def work_state(worksheet: Worksheet, document: Document, piece: CablePiece, state: State) -> None:
    shape = hang(piece, state, document)
    worksheet.prefix = f"states.{state.number}."
    worksheet.set_scales(piece.length, shape.max_tension())
    worksheet.part(f"State {state.number + 1}{': ' * bool(state.name)}{state.name}", "state")
    if shape.equilibrium is piece.reference:
        worksheet.step("Nothing has changed", "The cable hangs as it was strung.")
        givens = Givens(piece.reference, worksheet.solution["loads"], worksheet.letters)
        span_balance(worksheet, givens)
        return
    worksheet.step(
        "What the weather does", "It is the same piece of cable, with the same loads on it."
    )
    givens = Givens(shape.equilibrium, describe(shape.equilibrium)["loads"], worksheet.letters)
    givens.state_facts([])
    length = Known("S_0", piece.length, LENGTH)
    worksheet.quote("unstretched length, as strung", length)
    if givens.counterweights:
        worksheet.draw(sketches.counterweights(givens))
        worksheet.say(
            "Cable runs over the pulley until the tension there balances the counterweight."
        )
        drawn = Known("S_in", shape.piece.length - piece.length, LENGTH)
        worksheet.quote("drawn into the span, as the solver found", drawn)
        length = worksheet.let("S_span", length + drawn, LENGTH)
        givens.cut = length.symbol
    elif piece.problem.sections:
        worksheet.draw(sketches.sag(givens))
    if len(piece.cables) > MOST_NAMED_SECTIONS:
        worksheet.say("Each section grows and is loaded by itself, and is then this cable.")
        tabulate(worksheet, givens.materials)
        effects = []
    else:
        effects = [
            _weathered(worksheet, document, shape, state, givens, index, length)
            for index in range(len(piece.cables))
        ]
    if not state.is_calm:
        work_wind(worksheet, shape, state, givens, effects[0] if len(piece.cables) == 1 else None)
        return
    with worksheet.attempt():
        general.work(worksheet, givens, brief=True)
        write_pulleys(worksheet, givens)
        span_balance(worksheet, givens)
        return
    general.summarise(worksheet, givens)
    span_balance(worksheet, givens)


def _weathered(
    worksheet: Worksheet,
    document: Document,
    shape: Shape,
    state: State,
    givens: Givens,
    index: int,
    length: Known,
) -> Effect:
    """One section's growth and loads. In still air, its symbols in `givens` take the new values."""
    cable, material = shape.piece.cables[index], givens.materials[index]
    if material.number:
        worksheet.step(f"Section {material.number} in this weather")
    strung_at = document.values.get("temperature")
    if shape.on_curves:
        grown: Term = _secant(worksheet, document, state, shape.on_curves)
    else:
        stretch = state.permanent_stretch
        grown = (
            growth(worksheet, cable, strung_at, state.temperature, stretch, material.symbol) or ONE
        )
    weight, side = loads(worksheet, cable, state, material.symbol)
    if not state.is_calm:
        return Effect(grown, weight, side)
    if material.is_tapered:
        worksheet.say(
            "It keeps the taper that it was cut to, so its weight is found by integration."
        )
        givens.cut = givens.cut if grown is ONE else "S_t"
    elif grown is not ONE:
        _grow(worksheet, shape, givens, index, grown, weight, length)
    elif isinstance(weight, Known):
        material.weight = weight
    return Effect(grown, weight, side)


def _secant(worksheet: Worksheet, document: Document, state: State, place: OnCurves) -> Known:
    """The growth and the EA of the linear cable that hangs as the conductor does."""
    tension = strain_step(worksheet, Conditions(document), state, *place)
    worksheet.say(
        "That is the span's mean tension. The conductor would be slack at the strain $e_s$, so it "
        "hangs as a linear cable with this growth and this secant stiffness."
    )
    slack = Known("e_s", place.law.slack_strain(), NUMBER)
    worksheet.quote("where the parts' tensions cancel", slack)
    worksheet.let("EA", tension / (Known("e", place.strain, NUMBER) - slack), FORCE)
    return worksheet.let("g", 1 + slack, NUMBER)


def _grow(
    worksheet: Worksheet,
    shape: Shape,
    givens: Givens,
    index: int,
    grown: Term,
    weight: Term,
    length: Known,
) -> None:
    material = givens.materials[index]
    worksheet.say(
        "Its length, weight per length and stiffness all change with $g$. From here on it is "
        "an ordinary cable with the new values."
    )
    givens.cut = "S_t"
    if material.number:
        start, end = shape.piece.joints[index : index + 2]
        length = Known(material.symbol("S"), end - start, LENGTH)
    if not shape.piece.decks:
        start, end = shape.equilibrium.joints()[index : index + 2]
        worksheet.let(material.symbol("S_t"), grown * length, LENGTH, end - start)
    material.weight = worksheet.let(
        material.symbol("w_t"), weight / grown, FORCE_PER_LENGTH, material.weight.amount
    )
    if material.ea:
        cold = Known(material.ea.symbol, shape.piece.cables[index].ea, FORCE)
        material.ea = worksheet.let(
            material.symbol("EA_t"), grown * cold, FORCE, material.ea.amount
        )

"""What the page's weather panels ask of Python."""

from sagline.document import Document, Values
from sagline.engine.ground import Ground
from sagline.kinds.span.equilibrium import Equilibrium
from sagline.kinds.span.weather.curved import strung_on_curves
from sagline.kinds.span.weather.hanging import hang
from sagline.kinds.span.weather.piece import CablePiece
from sagline.kinds.span.weather.shape import Shape, ground_of
from sagline.progress import progress
from sagline.weather.conditions import Conditions
from sagline.weather.curve_plot import MOST_STOPS, Stop, curve_plot
from sagline.weather.states import read_states, state_title

OUTLINE_POINTS = 64
MOST_DRAWN = 12


def overlay(document: Document, reference: Equilibrium, solution: Values) -> Values:
    """The cable in every state, to be drawn in one picture."""
    piece, states = CablePiece(reference), read_states(document)
    ground = ground_of(document)
    curves = [_curve("As strung", "", solution, Shape.as_strung(piece), ground)]
    for number in _drawn(solution["states"]):
        progress(len(curves) / (MOST_DRAWN + 1))
        shape = hang(piece, states[number], document)
        name = state_title(solution, number)
        curves.append(_curve(name, f"states.{number}.", solution["states"][number], shape, ground))
    span = solution["span"]
    beyond = (-0.04 * span, 1.04 * span) if span else (-1.0, 1.0)
    return {
        "span": span,
        "rise": solution["rise"],
        "curves": curves,
        "ends": document.values.get("ends", {}),
        "stands_in": "stringing" in solution and len(solution["stringing"]["spans"]) > 1,
        "left_out": len(solution["states"]) + 1 - len(curves),
        "ground": ground.outline(*beyond) if ground else [],
    }


def _drawn(states: list[Values]) -> list[int]:
    """All of a few states. Of many, the extremes and then the first."""
    numbers = range(len(states))
    if len(states) <= MOST_DRAWN:
        return list(numbers)
    extremes = [
        pick((state[key] or 0.0, number) for number, state in enumerate(states))[1]
        for pick, key in (
            (max, "sag"),
            (min, "sag"),
            (max, "sideways_reach"),
            (max, "max_tension"),
            (min, "clearance"),
        )
    ]
    return sorted(list(dict.fromkeys([*extremes, *numbers]))[:MOST_DRAWN])


def _curve(name: str, key: str, figures: Values, shape: Shape, ground: Ground | None) -> Values:
    """`section` is the outline seen along the chord: (sideways, height above the chord)."""
    outline = shape.line.outline(OUTLINE_POINTS)
    start, slope = shape.line.start.x, shape.line.chord_slope()
    gap = None
    if ground:
        x = figures["clearance_x"]
        foot = ground.level(x)
        gap = {
            "x": x,
            "from": foot,
            "to": foot + figures["clearance"],
            "value": figures["clearance"],
        }
    return {
        "name": name,
        "key": key,
        "side": [(p.x, p.y) for p in outline],
        "section": [(p.z, p.y - slope * (p.x - start)) for p in outline],
        "loads": [(load["x"], load["y"]) for load in figures["loads"] if "x" in load],
        "joints": [(part["x_end"], part["y_end"]) for part in figures.get("sections", ())[:-1]],
        "run_in": figures["unstretched_length"] - shape.piece.reference.line.end.s,
        "sag": figures["sag"],
        "arch": figures.get("arch", 0.0),
        "swing_angle": figures.get("swing_angle", 0.0),
        "clearance": gap,
    }


def curves(document: Document, reference: Equilibrium, solution: Values) -> Values:
    """The conductor's curves, with the span as strung and in each state on them."""
    piece = CablePiece(reference)
    places = [("As strung", strung_on_curves(piece, document))] + [
        (state_title(solution, state.number), hang(piece, state, document).on_curves)
        for state in read_states(document)[: min(MOST_STOPS, len(solution["states"]))]
    ]
    stops = [Stop(title, place.law, place.strain) for title, place in places if place]
    return curve_plot(Conditions(document), stops)

"""The working of a line in weather: as strung, and then state by state."""

from sagline.reading import Document
from sagline.span import Equilibrium
from sagline.weather.piece import CablePiece
from sagline.weather.states import read_states
from sagline.working.balance import span_balance
from sagline.working.pad import Json, Pad
from sagline.working.span import work_span
from sagline.working.weather.states import work_state
from sagline.working.weather.strung import design_step, guy_step, stringing_step

#: Of more states than this, the extremes and the first few are worked.
MOST_STATES = 6


def work_weather(pad: Pad, document: Document, shape: Equilibrium) -> None:
    solution, states = pad.solution, read_states(document)
    givens = work_span(pad, shape, solution["loads"], "As strung" if states else "")
    for key, step in (("design", design_step), ("guy", guy_step), ("stringing", stringing_step)):
        if solution.get(key):
            with pad.attempt():
                step(pad, document, givens)
    numbers = _worth_working(solution)
    if len(numbers) < len(states):
        pad.step(
            "The states that are worked",
            f"Of the {len(states)} states, those with the greatest tension and sag are worked "
            "below, with the first few. The others are solved in the same way.",
        )
    span_balance(pad, givens)
    piece = CablePiece(shape)
    for number in numbers:
        work_state(pad, document, piece, states[number])


def _worth_working(solution: Json) -> list[int]:
    states = solution["states"]
    numbers = range(len(states))
    if len(states) <= MOST_STATES:
        return list(numbers)
    chosen = [max(numbers, key=lambda n: states[n][key]) for key in ("max_tension", "sag")]
    if solution.get("design"):
        chosen.append(solution["design"]["state"])
    return sorted(list(dict.fromkeys([*chosen, *numbers]))[:MOST_STATES])

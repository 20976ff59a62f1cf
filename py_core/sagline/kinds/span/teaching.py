"""What practice needs to know of a span: its signs, its segments, and the usual slips."""

from collections.abc import Iterator
from math import hypot

from sagline.document import Values
from sagline.document.letters import Words
from sagline.document.scalars import Figure
from sagline.document.units import FORCE
from sagline.kinds.kind import Teaching
from sagline.kinds.span.lettering import corners_of, letters_of

_MOST_SEGMENTS = 40
_PARABOLA = (
    "That is the parabola's answer. This cable's weight is spread along its length, and not along "
    "the span, so it hangs as a catenary."
)
_RIGID = "That is the answer for a cable that does not stretch. This one does."
_WEIGHTLESS = "That is the answer for a weightless cable. This one's weight counts too."


class SpanTeaching(Teaching):
    signs = Words(
        "x runs from {A} toward {B} and y is up, so a depth is a negative y. A reaction is "
        "positive along those axes, and an angle where the cable rises toward {B}. For a reaction "
        "or a height, its size alone will do."
    )
    by_size = frozenset(
        (
            "reaction_ax",
            "reaction_ay",
            "reaction_bx",
            "reaction_by",
            "rise",
            "lowest_y",
            "y",
            "down",
        )
    )
    mistaken = {  # noqa: RUF012 (never changed)
        "horizontal_tension": (
            "That is H, the horizontal component of the tension. The tension itself acts along "
            "the cable: T = √(H² + V²)."
        ),
    }

    def more_results(self, document: Values, solution: Values) -> Iterator[tuple[str, str, Figure]]:
        segments, near = solution["stretches"], 1e-9 * solution["length"]
        letters = letters_of(document)
        corners = corners_of(solution["loads"], solution["span"], letters)
        inner = [
            next((each.letter for each in corners if abs(each.x - segment["x_end"]) <= near), "")
            for segment in segments[:-1]
        ]
        ends = [letters.a, *inner, letters.b]
        for index, segment in enumerate(segments if 1 < len(segments) <= _MOST_SEGMENTS else ()):
            first, last = ends[index : index + 2]
            name = f"Segment {first + last if first and last else index + 1}"
            key = f"stretches.{index}.tension"
            if segment["kind"] == "straight":
                yield f"{key}_start", name, Figure(FORCE, "tension")
            else:
                yield f"{key}_start", name, Figure(FORCE, f"tension at {first or 'its start'}")
                yield f"{key}_end", name, Figure(FORCE, f"tension at {last or 'its end'}")

    def simpler(self, document: Values, solution: Values) -> Iterator[tuple[str, Values]]:
        cable, loads = document.get("cable"), document.get("loads") or []
        if not cable or cable.get("weight") == "?":
            return
        weight, span = solution["weight"], solution["span"]
        if weight and span:
            light = {**document, "cable": {**cable, "weight": 0}}
            for share in {1.0, hypot(span, solution["rise"]) / span}:
                spread = {"type": "distributed", "down": weight * share}
                yield _PARABOLA, {**light, "loads": [*loads, spread]}
            if loads:
                yield _WEIGHTLESS, light
        if solution["elastic_stretch"]:
            rigid = {key: part for key, part in cable.items() if key not in ("ea", "modulus")}
            yield _RIGID, {**document, "cable": rigid}

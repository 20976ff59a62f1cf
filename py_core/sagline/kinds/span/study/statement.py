"""What a book's figure of the problem shows besides the cable: its letters and given depths."""

from sagline.document import Document, Values
from sagline.kinds.span.lettering import corners_of, letters_of

_MOST_DEPTHS = 10


def statement(document: Document, solution: Values) -> Values:
    """A joint `is_placed` if its x was given. A depth is measured `from` a height down `to` one."""
    span, typed = solution["span"], document.values.get("loads", ())
    letters = letters_of(document.values)
    corners, known = corners_of(solution["loads"], span, letters), letters.known
    given = document.values.get("given", {})
    points = [(point["x"], point["y"]) for point in given.get("points", ())][:_MOST_DEPTHS]
    places = len(given.get("points", ())) + len(given.get("angles", ()))
    depths = [{"x": x, "from": 0.0, "to": y} for x, y in points]
    if "lowest_y" in given:
        depths.append({"x": solution["lowest_x"], "from": 0.0, "to": solution["lowest_y"]})
    if "midspan_sag" in given:
        chord = solution["rise"] / 2
        depths.append({"x": span / 2, "from": chord, "to": chord - solution["midspan_sag"]})
    return {
        "supports": list(letters.supports),
        "joints": [
            {
                **corner._asdict(),
                "is_placed": any("x" in typed[n] or "from" in typed[n] for n in corner.loads),
            }
            for corner in corners
        ],
        "points": [
            {"letter": f"{known}{number}" if places > 1 else known, "x": x, "y": y}
            for number, (x, y) in enumerate(points, 1)
            if all(corner.x != x for corner in corners)
        ],
        "depths": [{**depth, "is_sag": _is_sag(depth, solution)} for depth in depths],
    }


def _is_sag(depth: Values, solution: Values) -> bool:
    near = 1e-7 * solution["length"]
    is_as_deep = abs(depth["from"] - depth["to"] - solution["sag"]) <= near
    return bool(is_as_deep and abs(depth["x"] - solution["sag_x"]) <= near)

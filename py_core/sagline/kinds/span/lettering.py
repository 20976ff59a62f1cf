"""The letters of a span's supports and joints, the same in its drawing and its working.

The supports are A and B, and the joints C, D, E and so on from A. A load whose name is one capital
letter gives that to its joint, and whatever had that letter takes a free one. The supports' letters
follow from the document alone, so that a refusal has them too. web/src/state/letters.js has the
same rule for the form.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import count
from typing import Any, NamedTuple

from sagline.document.letters import USUAL, Letters

Json = Mapping[str, Any]

#: Letters that name no other place, and index no other symbol.
_JOINTS = "CDEFGIJMQUY"
_SPARE = f"{_JOINTS}XZ"


class Corner(NamedTuple):
    """A place where a point load or the end of a platform hangs. `loads` are their indices."""

    letter: str
    x: float
    y: float
    loads: list[int]


def _free(letters: str, taken: Iterable[str]) -> Iterator[str]:
    """Where the alphabet runs out, it starts again with primes."""
    used = set(taken)
    primed = (letter + "′" * primes for primes in count() for letter in letters)
    return (letter for letter in primed if letter not in used)


def letters_of(document: object) -> Letters:
    """From a document as it was typed, or from its checked values."""
    loads = document.get("loads") if isinstance(document, Mapping) else None
    named: dict[str, int] = {}
    for index, load in enumerate(loads if isinstance(loads, list | tuple) else ()):
        name = load.get("name") if isinstance(load, Mapping) else None
        if isinstance(name, str) and len(name := name.strip()) == 1 and "A" <= name <= "Z":
            named.setdefault(name, index)
    if not named:
        return USUAL
    free = _free(_SPARE, named)
    a, b = (next(free) if usual in named else usual for usual in USUAL.supports)
    known = next(_free(USUAL.known + _SPARE[::-1], {*named, a, b}))
    return Letters(a, b, known, tuple((index, name) for name, index in named.items()))


def corners_of(loads: Sequence[Json], span: float, letters: Letters) -> list[Corner]:
    """From the loads of a solution. None is lettered if the letters do not go round."""
    places: dict[tuple[float, float], list[int]] = {}
    for index, load in enumerate(loads):
        if load["type"] == "platform":
            for end in ("from", "to"):
                places.setdefault((load[end], load[f"y_{end}"]), []).append(index)
        elif load["type"] != "distributed":
            places.setdefault((load["x"], load["y"]), []).append(index)
    inside = sorted(place for place in places if place[0] not in (0, span))
    if len(inside) > len(_JOINTS):
        return []
    unplaced = dict(letters.loads)
    taken = {letters.a, letters.b, letters.known, *unplaced.values()}
    chosen = [
        next(
            (unplaced.pop(n) for n in places[at] if n in unplaced), "" if usual in taken else usual
        )
        for at, usual in zip(inside, _JOINTS, strict=False)
    ]
    free = _free(_SPARE, {*taken, *chosen})
    return [
        Corner(letter or next(free), *at, places[at])
        for letter, at in zip(chosen, inside, strict=True)
    ]

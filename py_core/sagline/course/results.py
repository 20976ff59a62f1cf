"""The results of a solution that a student can be asked for."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from sagline.course.inputs import item_name
from sagline.document import Values
from sagline.document.paths import value_at
from sagline.document.scalars import Figure, capitalised
from sagline.document.units import Dimension
from sagline.kinds import kind_of


class Result(NamedTuple):
    """`key` is its dotted path in a solution, and `group` the part that holds it, in words."""

    key: str
    group: str
    figure: Figure
    #: Whether its size alone is a right answer.
    by_size: bool = False

    @property
    def dimension(self) -> Dimension:
        return self.figure.dimension

    @property
    def name(self) -> str:
        words = self.figure.words
        return f"{self.group}: {words}" if self.group else capitalised(words)


def results_of(document: Values, solution: Values) -> dict[str, Result]:
    """By key, every figure that has a value in this solution."""
    by_size = kind_of(document).teaching().by_size
    return {
        result.key: result._replace(by_size=result.key.rpartition(".")[2] in by_size)
        for result in _candidates(document, solution)
        if isinstance(value_at(solution, result.key), int | float)
    }


def _nested(
    document: Values, solution: Values, place: str, figures: Mapping[str, Figure]
) -> Iterator[Result]:
    """Those of a list that each entry of another repeats, such as "states.*.spans"."""
    outer, _, inner = place.partition(".*.")
    for number, entry in enumerate(solution.get(outer) or ()):
        for index in range(len(entry[inner])):
            names = (
                item_name(document, path) for path in (f"{outer}.{number}", f"{inner}.{index}")
            )
            group = ", ".join(name for name in names if name)
            for key, figure in figures.items():
                yield Result(f"{outer}.{number}.{inner}.{index}.{key}", group, figure)


def _candidates(document: Values, solution: Values) -> Iterator[Result]:
    kind = kind_of(document)
    known, letters = kind.figures(), kind.letters(document)

    def lettered(figure: Figure) -> Figure:
        return figure._replace(words=letters.fill(figure.words))

    for place, (group, figures) in known.parts.items():
        for key, figure in figures.items():
            yield Result(f"{place}.{key}".lstrip("."), letters.fill(group), lettered(figure))
    for place, figures in known.lists.items():
        if ".*." in place:
            yield from _nested(document, solution, place, figures)
            continue
        if place in known.asked_by and not document.get(known.asked_by[place]):
            continue
        for index, item in enumerate(solution.get(place) or ()):
            group = item_name(document, f"{place}.{index}") or ""
            for key, figure in known.lists.get(f"{place}:{item.get('type')}", figures).items():
                yield Result(f"{place}.{index}.{key}", group, lettered(figure))
    for key, group, figure in kind.teaching().more_results(document, solution):
        yield Result(key, group, figure)

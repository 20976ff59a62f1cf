"""The search as a whole: the best layout, the nearest if none passes, and their two neighbours.

A coarse grid soon gives a good layout, which stands if the work on the whole grid runs out. Each
stage has a budget of work, so the time is bounded and the answer repeats.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from math import inf
from typing import NamedTuple

from sagline.kinds.skyline.layout.finder import Finder
from sagline.kinds.skyline.layout.nearest import least_eased, nearest
from sagline.kinds.skyline.layout.site import SupportSearch
from sagline.kinds.skyline.layout.trials import Layout, Trials
from sagline.kinds.skyline.model import Skyline
from sagline.kinds.skyline.sizes import MOST_SUPPORTS
from sagline.numerics.work import Budget, OutOfWorkError, spending
from sagline.weather.states import State

#: The work allowed on the coarse grid, close to a layout, and on the whole grid. Of the last, only
#: LOWEST_WORK may go to lower supports once their number is settled.
COARSE_WORK, NEARBY_WORK, FINE_WORK, LOWEST_WORK = 300_000, 220_000, 850_000, 650_000
#: The share of those that goes to the layout with one more, or to a search with little hope.
_MINOR = 0.25
# There is little hope if the coarse grid carries less than this part of the load.
_HOPE = 0.7
# The whole grid cannot be finished with more supports than this, so it gets half of its work.
_MOST_PROVED = 6
# About the work of a long search, by which progress is told.
_USUAL_WORK = 1_800_000


class Layouts(NamedTuple):
    """`is_fewest` and `is_lowest` say whether the work sufficed to rule out the others."""

    best: Layout
    one_more: Layout | None
    one_fewer: Layout | None
    is_fewest: bool
    is_lowest: bool


def find_layouts(
    line: Skyline,
    states: Sequence[State],
    wanted: SupportSearch,
    progress: Callable[[float], None],
    work: float,
) -> Layouts | None:
    """None if not even a layout that fails can be rigged."""
    with Budget(100 * _USUAL_WORK, lambda spent: progress(min(100 * spent, 0.95))) as meter:
        return _Search(Trials(line, states, wanted, lambda: work - meter.spent)).layouts()


class _Search:
    """`found` holds the layouts that pass by their counts, each ever cheaper with its cost."""

    def __init__(self, trials: Trials) -> None:
        self.trials, self.fine, self.coarse = trials, trials.fine(), trials.coarse(trials.line)
        most = min(MOST_SUPPORTS - (len(trials.line.towers) - 2), self.fine.most_to_add)
        self.counts = range(most + 1)
        self.found: dict[int, list[tuple[float, Layout]]] = {}
        #: About the share of the load that a neighbour which fails will carry.
        self.near = 0.9

    def layouts(self) -> Layouts | None:
        trials, counts, eased = self.trials, self.counts, None
        self._first(self.coarse, counts, Budget(COARSE_WORK))
        if not self.found and (eased := least_eased(trials, counts)) and eased.share > _HOPE:
            self._first(
                trials.around(trials.line, eased.towers), [eased.added], Budget(NEARBY_WORK)
            )
        is_long = min(self.found, default=eased.added if eased else 0) > _MOST_PROVED
        has_hope = self.found or (eased and eased.share > _HOPE)
        work = Budget(FINE_WORK * (_MINOR / 2 if not has_hope else 0.5 if is_long else 1.0))
        is_fewest = self._first(self.fine, range(min(self.found, default=len(counts))), work)
        is_lowest = True
        if self.found:
            count = min(self.found)
            is_lowest = self._lowest(
                count, NEARBY_WORK, min(LOWEST_WORK, work.left() + NEARBY_WORK)
            )
            best: Layout | None = self.found[count][-1][1]
        else:
            best, count = eased and nearest(trials, eased, FINE_WORK), eased.added if eased else 0
            self.near = eased.share if eased else 0.0
        if best is None:
            return None
        fewer, more = self._neighbour(count - 1), self._neighbour(count + 1)
        # Only a search that was cut short can have missed a better one.
        if fewer and not fewer.failed:
            return Layouts(
                fewer, best, self._neighbour(count - 2), is_fewest=False, is_lowest=False
            )
        if more and best.failed and not more.failed:
            return Layouts(more, self._neighbour(count + 2), best, is_fewest=False, is_lowest=False)
        # The places that a grid leaves out cannot better one support, or the least heights.
        is_fewest &= trials.is_whole or (count <= 1 and not best.failed)
        is_lowest = is_lowest and trials.is_whole
        is_lowest |= not best.failed and trials.is_least(best.rigged.line.towers)
        return Layouts(best, more, fewer, is_fewest, is_lowest and is_fewest)

    def _neighbour(self, count: int) -> Layout | None:
        with spending(Budget(self.trials.left())):
            return self._with(count) if count in self.counts else None
        return None

    def _with(self, count: int) -> Layout | None:
        if count > min(self.found, default=inf):
            for finder in (self.coarse, self.fine):
                if count not in self.found:
                    self._first(finder, [count], Budget(_MINOR * COARSE_WORK))
        if count in self.found:
            self._lowest(count, NEARBY_WORK / 2, _MINOR * LOWEST_WORK / 2)
            return self.found[count][-1][1]
        eased = least_eased(self.trials, [count], self.near)
        return eased and nearest(self.trials, eased)

    def _first(self, finder: Finder, counts: Sequence[int], work: Budget) -> bool:
        """Seeks any layout with the first count that has one. False if the work ran out."""
        with suppress(OutOfWorkError), work:
            for count in counts:
                accept = partial(self.trials.passing, finder)
                if count <= finder.most_to_add and (
                    first := next(finder.improving(count, accept), None)
                ):
                    self.found[count] = [first]
                    break
            return True
        return False

    def _lowest(self, count: int, nearby: float, whole: float) -> bool:
        """Lowers a layout, first close to its supports. False if the work ran out."""
        trials, found = self.trials, self.found[count]

        def improve(finder: Finder) -> None:
            # One by one, so that none is lost if the work runs out.
            for each in finder.improving(count, partial(trials.passing, finder), found[-1][0]):
                found.append(each)

        with suppress(OutOfWorkError), Budget(nearby):
            polished = 0
            while count and polished < len(found):
                polished = len(found)
                improve(trials.around(trials.line, found[-1][1].rigged.line.towers))
        with suppress(OutOfWorkError), Budget(whole):
            improve(self.fine)
            return True
        return False

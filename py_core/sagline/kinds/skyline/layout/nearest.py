"""Where no layout passes: the one that carries the most or, if none carries anything, fails least.

The problem is eased until a layout passes by the estimates, and the least easing is bisected.
"""

from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import islice
from math import floor, log10, sqrt
from typing import NamedTuple

from sagline.document.units import to_digits
from sagline.kinds.skyline.layout.finder import Finder, Window
from sagline.kinds.skyline.layout.trials import NO_DOUBT, Layout, Trials, round_within
from sagline.kinds.skyline.model import Skyline, Tower
from sagline.numerics.roots import bisection
from sagline.numerics.work import Budget, OutOfWorkError, spending

#: The work allowed for one try: for each support of a given count, and with any count.
WORK_PER_SUPPORT, ANY_COUNT_WORK = 12_000, 90_000
# The nearest layout takes more supports if it then carries this much more, and at most so many.
_GAIN, _MOST_CLIMBS = 1.06, 4
_LEAST_SHARE = 1e-3
# The easings that are tried in turn, each with the one before it.
_EASINGS = ((1.0, 0.0), (1.1, 1.0), (1.4, 1.1), (2.0, 1.4), (10.0, 2.0))


class Eased(NamedTuple):
    towers: list[Tower]
    window: Window
    easing: float

    @property
    def share(self) -> float:
        """The part of the payload that it carries."""
        return max(1 - self.easing, 0.0)

    @property
    def added(self) -> int:
        return sum(tower.is_found for tower in self.towers)


def least_eased(trials: Trials, counts: Sequence[int], near: float = 0.0) -> Eased | None:
    """`near` is about the share of the load that they carry, if that is known."""
    found: list[Eased] = []
    work = WORK_PER_SUPPORT * max(counts[0], 3) if len(counts) == 1 else ANY_COUNT_WORK

    def passes(easing: float, grid: Callable[[Skyline], Finder] = trials.coarse) -> bool:
        with suppress(OutOfWorkError), Budget(work):
            finder = grid(_eased(trials.line, easing))
            # A heavier load needs no fewer supports.
            for count in counts:
                if (found[-1].added if found else 0) <= count <= finder.most_to_add:
                    for _, (towers, window) in finder.improving(count, lambda *pair: pair):
                        found.append(Eased(towers, window, easing))
                        return True
        return False

    def carries(share: float) -> bool:
        return passes(1 - share)

    if not _most_carried(carries, *((near, 0.85, 1.1) if near else (0.5, 0.5, 1.06))):
        ends = next((ends for ends in _EASINGS if passes(ends[0])), None)
        if ends is None:
            return None
        list(islice(bisection(passes, *ends), 3 if ends[0] > 1 else 0))
        return found[-1]
    if len(counts) > 1:
        # More supports may carry more, where that search ran out of work.
        for count in counts[found[-1].added + 1 :][:_MOST_CLIMBS]:
            if count > found[-1].added + 2:
                break
            counts, work = [count], WORK_PER_SUPPORT * max(count, 3)
            carries(min(_GAIN * found[-1].share, 1.0))
        # The whole grid close to that layout may carry a little more.
        counts, easing = [found[-1].added], found[-1].easing

        def passes_nearby(easing: float) -> bool:
            return passes(easing, lambda line: trials.around(line, found[-1].towers))

        list(islice(bisection(passes_nearby, easing, max(1 - 1.12 * (1 - easing), 0.0)), 2))
    return found[-1]


def nearest(trials: Trials, eased: Eased, least: float = 0.0) -> Layout | None:
    """At the pretension with which it carries the most, and with a payload that is sure to pass.

    One that must be had gets the `least` work, and leaves out the states that it cannot reach.
    """
    line, windows = trials.line.over(eased.towers), [eased.window]

    def carries(share: float) -> bool:
        finder = trials.around(_eased(trials.line, 1 - share), [])
        window = finder.window(eased.towers, NO_DOUBT)
        windows.extend([window] if window else [])
        return window is not None

    share = eased.share and _most_carried(carries, eased.share, 0.8, 1.01)
    pretension, passing_load = round_within(*windows[-1]), None
    tried = pretension
    with spending(Budget(trials.left() / 2)):
        for part in (1.0, 0.98, 0.93, 0.75, 0.3):
            load = _round_down(share * part * line.carriage.payload)
            lighter = trials.checked(line.carrying(load), tried) if load else None
            if lighter and not lighter.failed:
                if load == line.carriage.payload:
                    return lighter
                pretension, passing_load = tried, load
                break
            if lighter and any(check.code == "seating" for check in lighter.failed):
                # No lighter load keeps the empty rope on its saddle, but a slacker rope may.
                tried = _round_down(0.99 * tried)
    layout = trials.checked(line, pretension, Budget(max(trials.left(), least)) if least else None)
    return layout._replace(passing_load=passing_load) if layout and layout.failed else layout


def _most_carried(
    carries: Callable[[float], bool], share: float, step: float, precision: float
) -> float:
    """The greatest share of the load that is carried, sought from `share` in growing steps."""
    beyond = min(share / step, 1.0)
    while not carries(share):
        beyond, share, step = share, share * step, step * step
        if share < _LEAST_SHARE:
            return 0.0
    narrower = bisection(carries, share, beyond, lambda a, b: sqrt(a * b))
    while beyond > precision * share:
        share, beyond = next(narrower)
    return share


def _eased(line: Skyline, easing: float) -> Skyline:
    """Up to 1, the easing takes that part off the payload. Beyond, it gives way on the limits."""
    lighter = line.carrying(line.carriage.payload * max(1 - easing, 0.0))
    if easing <= 1:
        return lighter
    limits, beyond = line.limits, easing - 1
    eased = limits._replace(
        clearance=(limits.clearance or 0.0) - beyond * (line.needed_height + 0.01 * line.size),
        lift_off_angle=limits.lift_off_angle - 10 * beyond,
        hold_down_angle=limits.hold_down_angle - 10 * beyond,
        max_break_angle=limits.max_break_angle + 10 * beyond,
    )
    return lighter.changed(limits=eased)


def _round_down(load: float) -> float:
    if load <= 0:
        return 0.0
    unit = 10.0 ** (floor(log10(load)) - 2)
    return to_digits(floor(load / unit + 1e-9) * unit, 3)

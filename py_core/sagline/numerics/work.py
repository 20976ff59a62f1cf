"""Bounds a computation by a count of its work. Unlike a clock, a count gives results that repeat.

Inner loops call `spend`. Whoever can make use of a part of an answer opens a `Budget` and catches
`OutOfWorkError`. A unit of work is about a microsecond of CPython on the reference machine.
"""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from math import inf
from typing import Self, TypeVar

T = TypeVar("T")

#: The work between two reports of progress.
REPORT_EVERY = 20_000


class OutOfWorkError(Exception):
    """A budget is spent. This is no ArithmeticError, which would pass for "no value here"."""


class Budget:
    """`with Budget(limit):` makes `spend` raise once `limit` is passed.

    Budgets nest: work counts against every open one. One may be entered again, and goes on from
    what it has spent. `report` is handed the spent share now and then.
    """

    __slots__ = ("_due", "_outer", "_passed_on", "_report", "limit", "spent")

    def __init__(self, limit: float, report: Callable[[float], object] | None = None) -> None:
        self.limit = limit
        self.spent = self._passed_on = self._due = 0.0
        self._report = report
        self._outer: Budget | None = None

    def __enter__(self) -> Self:
        self._outer, self._passed_on = _innermost.get(), self.spent
        self._due = self.spent + min(self.left(), REPORT_EVERY)
        _innermost.set(self)
        return self

    def __exit__(self, *_: object) -> None:
        self._pass_on()
        _innermost.set(self._outer)
        self._outer = None

    def left(self) -> float:
        """What may still be spent within this budget and those around it."""
        own, outer = self.limit - self.spent, self._outer
        return min(own, outer.left() - (self.spent - self._passed_on)) if outer else own

    def _pass_on(self) -> None:
        if self._outer:
            self._outer.spent += self.spent - self._passed_on
        self._passed_on = self.spent

    def _take_stock(self) -> None:
        self._pass_on()
        if self._outer:
            self._outer._take_stock()
        if self.spent > self.limit:
            raise OutOfWorkError
        if self._report and self.spent > REPORT_EVERY:
            self._report(self.spent / self.limit)
        self._due = self.spent + min(self.left(), REPORT_EVERY)


_innermost: ContextVar[Budget | None] = ContextVar("budget", default=None)


def uncounted(task: Callable[[], T]) -> T:
    """Run a task outside every budget, so that looking at a search does not change its result."""
    token = _innermost.set(None)
    try:
        return task()
    finally:
        _innermost.reset(token)


@contextmanager
def spending(budget: Budget) -> Iterator[None]:
    """Leaves its block quietly once `budget` is spent. If one around it is spent, that raises."""
    try:
        with budget:
            yield
    except OutOfWorkError:
        spend(0)


@contextmanager
def metered(charged: Budget | None = None, share: float = 1.0) -> Iterator[Budget]:
    """Counts the work of a block that has bounds of its own, and adds none.

    The work is afterward charged to a budget, up to `share` of its limit.
    """
    with Budget(inf) as meter:
        yield meter
    if charged:
        charged.spent += min(meter.spent, share * charged.limit)


def spend(work: float) -> None:
    """Count work against the open budgets, if there are any."""
    budget = _innermost.get()
    if budget is not None:
        budget.spent += work
        if budget.spent > budget._due:
            budget._take_stock()

"""A line that was hung under a `Loading`, and so knows its supports and the loads on them."""

from bisect import bisect_left
from functools import cached_property
from math import inf
from operator import attrgetter

from sagline.engine.line import Chord, Line
from sagline.engine.loading import Loading
from sagline.engine.pieces import Piece

_V_AT_END = attrgetter("end.v")


class LoadedLine(Line):
    def __init__(self, loading: Loading, pieces: list[Piece]) -> None:
        self.loading, self.pieces = loading, pieces
        self.start, self.end = pieces[0].start, pieces[-1].end

    def chord(self) -> Chord:
        loading = self.loading
        x_b = loading.x_of_b(self.end) if loading.has_posts else loading.span
        return self.start.x, 0.0, x_b, loading.rise

    def reaction_a(self) -> tuple[float, float]:
        down, right = self.loading.at_a
        return 0.0 - right - self.start.h, down - self.start.v

    def reaction_b(self) -> tuple[float, float]:
        down, right = self.loading.on_b(self.end.s)
        return self.end.h - right, self.end.v + down

    def side_reactions(self) -> tuple[float, float]:
        at_a, at_b = Line.side_reactions(self)
        side = self.loading.side
        return (at_a - side.at_a[0], at_b - side.on_b(self.end.s)[0]) if side else (at_a, at_b)

    @cached_property
    def least_gap(self) -> float:
        """Its least height above the bed that it was hung over."""
        ground = self.loading.ground
        return ground.clearance(self.pieces)[0] if ground else inf

    def _only_sags(self) -> bool:
        """Then h is constant and v only rises, so a figure need not be sought in every piece."""
        loading = self.loading
        return not (loading.pulls_up or loading.pulls_sideways or loading.ground or loading.side)

    def max_tension(self) -> float:
        if not self._only_sags():
            return Line.max_tension(self)
        return max(self.start.tension, self.end.tension)

    def _turning(self, slope: float) -> list[Piece]:
        if not (self.start.h and self._only_sags()):
            return self.pieces
        turn = bisect_left(self.pieces, slope * self.start.h, key=_V_AT_END)
        return self.pieces[max(turn - 1, 0) : turn + 1]

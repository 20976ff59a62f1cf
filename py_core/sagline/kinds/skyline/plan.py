"""A skyline document, worked out as far as it is asked to be."""

from typing import Any

from sagline.document import Document, Values
from sagline.document.units import LENGTH
from sagline.errors import SaglineError
from sagline.kinds.skyline.crew import crew_lists
from sagline.kinds.skyline.door import read_job
from sagline.kinds.skyline.figures import spread
from sagline.kinds.skyline.findings import assess
from sagline.kinds.skyline.refusals import refusing
from sagline.kinds.skyline.rigged import Rigged, part_of, quiet
from sagline.kinds.skyline.rigging import Given, riggings
from sagline.kinds.skyline.safe_load import Progress
from sagline.kinds.skyline.sizes import bounded, most_work
from sagline.numerics.work import Budget, metered, spending
from sagline.report.checks import Check
from sagline.report.shapes import mark_far_fetched
from sagline.report.warnings import of_solution, warning

#: The share of the work that a study leaves for each study, and each rope, that comes after it.
_KEPT = 0.06
_CUT_SHORT = (
    'The study "{}" could not be finished and is left out. Ask for it alone, or with fewer weather '
    "states."
)


class Plan:
    """`ropes` are the riggings that fit. `search` is what a search for supports found."""

    def __init__(self, document: Document, progress: Progress = quiet) -> None:
        self.document, self.job = document, read_job(document)
        line, rigged_by, states = self.job.line, self.job.rigged_by, self.job.states
        self.search: Values | None = None
        self._search_checks: list[Check] = []
        self._work = Budget(most_work(document.values))
        if isinstance(rigged_by, Given):
            with refusing(rigged_by.fact.path), bounded(self._work):
                self.ropes = [Rigged(line, each, states) for each in riggings(line, rigged_by)]
        elif rigged_by:
            from sagline.kinds.skyline.layout.proposal import propose

            # The search must leave enough to describe what it found.
            with metered(self._work, share=0.5):
                best, self.search, self._search_checks = propose(
                    line, states, rigged_by, progress, self._work.limit
                )
            self.ropes = [best]
        self.line = self.ropes[0].line

    def report(self, progress: Progress = quiet) -> tuple[list[Values], list[Values]]:
        """The solutions and the warnings. A further rope that cannot be followed is left out."""
        stations, studies = self.job.stations, self.job.studies
        stations = spread(self.line) if stations is None else stations
        share = 1 / (len(self.ropes) * (1 + len(studies)))
        solutions: list[Values] = []
        warnings: list[Values] = []
        work = Budget(self._work.left())
        for rope in list(self.ropes):
            done = len(solutions) * (1 + len(studies)) * share
            try:
                with refusing():
                    solution = rope.describe(stations, part_of(progress, done, done + share), work)
                    found = assess(rope, solution, self._search_checks)
                solution["crew"] = crew_lists(self.line, solution)
                if self.search:
                    solution["find_supports"] = self.search
                for name in studies:
                    done += share
                    kept = _KEPT * work.limit * (round((1 - done) / share) - 1)
                    part = part_of(progress, done, done + share)
                    solution[name] = self._within(work, kept, name, rope, part)
                    if solution[name] is None:
                        found.append(warning("search_cut_short", _CUT_SHORT.format(name)))
            except SaglineError as error:
                if not solutions:
                    raise
                self.ropes.remove(rope)
                length = self.line.units.show(rope.travel.length, LENGTH)
                message = f"A rope of {length} also fits the fact, but is left out. {error.message}"
                warnings.append(warning("rigging_left_out", message))
                continue
            warnings += of_solution(len(solutions), found)
            solutions.append(solution)
        mark_far_fetched(solutions)
        return solutions, warnings

    def _within(self, work: Budget, kept: float, name: str, rope: Rigged, part: Progress) -> Any:
        """A study, or None. The plan is still worth having without it."""
        try:
            with spending(work), spending(Budget(work.left() - kept)):
                return self.study(name, rope, part)
        except SaglineError as error:
            if error.code != "not_converged":
                raise
        return None

    @refusing()
    def study(self, name: str, rope: Rigged, progress: Progress) -> Any:
        # Imported late, since most documents ask for no study.
        from sagline.kinds.skyline import curves, design, standing
        from sagline.kinds.skyline.systems.hoisting import live_payloads

        if name == "standing":
            return standing.best_rigging(self.line, progress)
        if name == "live":
            return live_payloads(self.line, progress)
        if name == "design_table":
            job = self.job
            return design.design_table(self.line, progress, job.deflections, job.safety_factors)
        if name == "payload":
            return curves.payload_curve(rope, progress)
        return curves.constant_tension(rope.travel, progress)

"""The one solution of a structure, with its states, its checks and its warnings."""

from sagline.kinds.structure.cases import Analysis
from sagline.kinds.structure.checks import caveats_of, checks_of
from sagline.kinds.structure.describe import describe
from sagline.kinds.structure.warnings import warnings_for
from sagline.report.checks import judged, warnings_of
from sagline.report.left_out import states_cut_short
from sagline.result import Solved


def solved(analysis: Analysis) -> Solved:
    described = [describe(analysis, case) for case in analysis.cases]
    checks = list(dict.fromkeys(checks_of(analysis, described)))
    checks += states_cut_short([state.label for state in analysis.unsolved])
    warnings = warnings_of(checks)
    for case, figures in zip(analysis.cases, described, strict=True):
        warnings += warnings_for(analysis, case, figures)
    base, *states = described
    verdict = judged(checks, analysis.frame.document.units, caveats=caveats_of(analysis))
    return Solved([{**base, "states": states, **verdict}], warnings)

"""The working of a skyline, with its carriage where the tension is greatest."""

from math import inf

from sagline.kinds.skyline.refusals import refusing
from sagline.kinds.skyline.rigged import Rigged, quiet
from sagline.kinds.skyline.working.limits import carriage, clearance, saddle, safe_load, tensions
from sagline.kinds.skyline.working.rope import data, empty_rope, loaded_rope
from sagline.kinds.skyline.working.states import work_state
from sagline.kinds.skyline.working.sums import balance
from sagline.kinds.skyline.working.symbols import Symbols
from sagline.numerics.work import Budget
from sagline.report.working.worksheet import Worksheet


@refusing()
def skyline_working(rigged: Rigged, digits: int) -> Worksheet:
    worksheet = Worksheet(rigged.line.units, digits, rigged.describe([], quiet, Budget(inf)))
    sky = Symbols(worksheet, rigged)
    worksheet.part("A skyline, with its load where the tension is greatest", "skyline")
    data(sky)
    for step in (empty_rope, loaded_rope, carriage, saddle, tensions, clearance, safe_load):
        with worksheet.attempt():
            step(sky)
            continue
        worksheet.step(
            "A check that is left out",
            "Its formulas fail for a slack rope, or lose their digits with numbers such as these.",
        )
    balance(sky)
    for each in rigged.weathers:
        if state := each.line.state:
            work_state(Symbols(worksheet, each), state)
    return worksheet

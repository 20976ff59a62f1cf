"""The working of one span: a hand method if one gives the solver's answer, or else the check."""

from sagline.kinds.span.equilibrium import Equilibrium
from sagline.kinds.span.working import general
from sagline.kinds.span.working.balance import span_balance
from sagline.kinds.span.working.givens import Givens
from sagline.kinds.span.working.hand import method_for
from sagline.kinds.span.working.rig import write_pulleys
from sagline.report.working.worksheet import Json, Worksheet


def work_span(
    worksheet: Worksheet, shape: Equilibrium, loads: list[Json], heading: str = ""
) -> Givens:
    """All but the last sums. `loads` are those of the solution."""
    if shape.rigged:
        worksheet.prefix = "empty."
        empty = Givens.before_loading(shape, worksheet.letters)
        span_balance(worksheet, _work(worksheet, empty, "The empty cable"))
        worksheet.prefix, heading = "", "The same cable, loaded"
    return _work(worksheet, Givens(shape, loads, worksheet.letters), heading)


def _work(worksheet: Worksheet, givens: Givens, heading: str) -> Givens:
    line = givens.shape.line
    worksheet.set_scales(line.end.s, line.max_tension())

    def start(title: str, method: str) -> None:
        whole = f"{heading}: {title[0].lower()}{title[1:]}" if heading else title
        worksheet.part(whole, method, heading)
        givens.write(worksheet)

    def by_any_method() -> None:
        if method := method_for(givens):
            with worksheet.attempt():
                start(method.title, method.name)
                return method.work(worksheet, givens)
        with worksheet.attempt():
            start("The equations, and the check of their answer", "general")
            return general.work(worksheet, givens)
        start("The equations, and their answer", "summary")
        return general.summarise(worksheet, givens)

    by_any_method()
    write_pulleys(worksheet, givens)
    return givens

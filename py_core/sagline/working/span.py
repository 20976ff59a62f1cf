"""The working of one span: a hand method if one gives the solver's answer, or else the check."""

from sagline.span import Equilibrium
from sagline.working import general
from sagline.working.givens import Givens
from sagline.working.hand import method_for
from sagline.working.pad import Json, Pad


def work_span(pad: Pad, shape: Equilibrium, loads: list[Json], heading: str = "") -> Givens:
    """All but the closing sums. `loads` are those of the solution."""
    givens = Givens(shape, loads)
    pad.set_scales(shape.chain.end.s, shape.chain.max_tension())

    def start(title: str, method: str) -> None:
        pad.part(f"{heading}: {title[0].lower()}{title[1:]}" if heading else title, method)
        givens.write(pad)

    if method := method_for(givens):
        with pad.attempt():
            start(method.title, method.name)
            method.work(pad, givens)
            return givens
    with pad.attempt():
        start("The equations, and the check of their answer", "general")
        general.work(pad, givens)
        return givens
    start("The equations, and their answer", "summary")
    general.summarise(pad, givens)
    return givens

"""The last lines of every hand method: the angles at the supports, and the safety factor."""

from sagline.working.givens import Givens, result
from sagline.working.pad import Pad
from sagline.working.terms import Term, arctan, greatest


def end_angles(pad: Pad, h: Term, up_a: Term, up_b: Term) -> None:
    """From the horizontal tension and the vertical reactions."""
    result(pad, "angle_a", -arctan(up_a / h))
    result(pad, "angle_b", arctan(up_b / h))


def greatest_tension(pad: Pad, givens: Givens, *tensions: Term) -> None:
    most = result(pad, "max_tension", greatest(*tensions))
    if givens.strength:
        pad.say("The safety factor is the breaking strength over the greatest tension.")
        result(pad, "safety_factor", givens.strength / most)

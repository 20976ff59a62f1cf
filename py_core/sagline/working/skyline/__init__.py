"""The working of a skyline, with its carriage where the tension is greatest."""

from sagline.skyline.plan import Rigged
from sagline.working.pad import Pad
from sagline.working.skyline.limits import carriage, clearance, safe_load, tensions
from sagline.working.skyline.rope import data, empty_rope, loaded_rope
from sagline.working.skyline.sums import balance
from sagline.working.skyline.symbols import Skyline


def work_skyline(pad: Pad, rigged: Rigged) -> None:
    sky = Skyline(pad, rigged)
    pad.part("A skyline, with its load where the tension is greatest", "skyline")
    data(sky)
    for step in (empty_rope, loaded_rope, carriage, tensions, clearance, safe_load):
        with pad.attempt():
            step(sky)
            continue
        pad.step(
            "A check that is left out",
            "Its formulas fail for a slack rope, or lose their digits with numbers such as these.",
        )
    balance(sky)

"""What a span's solution means to someone who hangs lights, walks a slackline or lies at anchor."""

from math import inf

from sagline.document import Document, Values
from sagline.document.units import ANGLE, FORCE, LENGTH, NUMBER, PERCENT, to_digits
from sagline.kinds.span.lettering import letters_of
from sagline.report.answer import Answer, Starter, down, up

_WEATHER = "Wind, ice and snow, which can multiply the pull."


def _lights(document: Document, solution: Values) -> Answer:
    units = document.units
    least, most = sorted((solution["tension_a"], solution["tension_b"]))
    low, high = up(least, FORCE, units), up(most, FORCE, units)
    aloud = units.show(to_digits(most, 2), FORCE, 2)
    # A round figure that is too low never stands alone.
    is_low = low == high and aloud != up(most, FORCE, units, 2)
    sag, span = up(solution["sag"], LENGTH, units), down(solution["span"], LENGTH, units)
    return Answer(
        f"Each hook holds about {aloud}."
        if low == high
        else f"The higher hook holds about {high}, and the lower one about {low}.",
        [
            *[f"More exactly, it holds {high}."] * is_low,
            f"That is with the hooks {span} apart, and the string sagging {sag} between them.",
            "Pulled tighter, it pulls much harder: half the sag is about twice the pull.",
        ],
        [
            "The hooks, and what they are screwed into.",
            "Whether the cord can take this pull without a support wire.",
            _WEATHER,
        ],
    )


def _slackline(document: Document, solution: Values) -> Answer:
    units = document.units
    pull, sag = up(solution["max_tension"], FORCE, units), up(solution["sag"], LENGTH, units)
    return Answer(
        f"With you standing still in the middle, each anchor holds about {pull}.",
        [
            f"The line sinks {sag} under you. A looser or stretchier one sinks lower, so rig it "
            "well above that.",
            f"That is for a line tightened to {up(solution['pretension'], FORCE, units)} before "
            "you step on. A tighter or stiffer one pulls harder.",
        ],
        [
            "Bouncing, tricks and falls, which pull far harder. This is no check of a highline.",
            "The anchors, slings, shackles and ratchet, and the strength lost in knots and locks.",
            "The ground under the line.",
        ],
    )


def _antenna(document: Document, solution: Values) -> Answer:
    units = document.units
    return Answer(
        f"In still air, each end pulls about {up(solution['max_tension'], FORCE, units)}.",
        [f"The middle hangs {up(solution['sag'], LENGTH, units)} below the ends."],
        [
            _WEATHER,
            "Trees that sway, which can pull the wire straight and break it.",
            "The masts, halyards and insulators, and the distance from power lines.",
        ],
    )


def _mooring(document: Document, solution: Values) -> Answer:
    units = document.units
    lying = down(solution["grounded_length"], LENGTH, units)
    span = up(solution["span"], LENGTH, units)
    anchor, bow = (up(solution[key], FORCE, units) for key in ("tension_a", "tension_b"))
    details = [
        f"The anchor must hold about {anchor}, and the bow about {bow}.",
        f"The bow lies {span} from the anchor, measured level.",
    ]
    if factor := solution["safety_factor"]:
        share = up(100 / factor, PERCENT, units, 2)
        details.insert(
            1,
            f"That is {share} of the rode's breaking strength."
            if factor >= 4
            else f"That is {share} of the rode's breaking strength, which is too much for a "
            "steady pull. Keep it under a quarter.",
        )
    if solution["rise"] > 0:
        scope = down(solution["unstretched_length"] / solution["rise"], NUMBER, units, 2)
        details.append(f"The scope is {scope} to 1.")
    return Answer(
        f"About {lying} of the rode lies on the bottom, so the anchor is pulled level."
        if solution["grounded_length"] > 0
        else "The whole rode is off the bottom. It pulls the anchor upward at about "
        f"{up(solution['angle_a'], ANGLE, units, 2)}, which may break it out.",
        details,
        [
            "Whether the anchor holds in this bottom.",
            "Gusts, waves and snatching, which pull far harder than a steady wind.",
            "Shackles, cleats, chafe, and the margin of strength that the rode needs.",
        ],
    )


def _guy(document: Document, solution: Values) -> Answer:
    units, guy = document.units, solution["guy"]
    top = "b" if guy["anchor"] == "a" else "a"
    tension = units.show(guy["tension_anchor"], FORCE, 3)
    length = up(guy["cut_length"], LENGTH, units, 4)
    load = up(solution[f"reaction_{top}y"], FORCE, units)
    aside = up(solution["horizontal_tension"], FORCE, units)
    is_allowed = bool(document.values["guy"].get("allowance"))
    steps = (
        f"Cut the guy to {length}, and tighten it to about {tension} at the anchor."
        if is_allowed
        else f"Cut the guy to {length} plus what its ends take, and tighten it to about {tension} "
        "at the anchor."
    )
    # The starter sets no limit, and must not tell anyone to wind a guy up to where it breaks.
    is_tight = (solution["safety_factor"] or inf) < 4
    caution = "Over a quarter of the guy's strength is used in still air. Lower the tension."
    return Answer(
        caution if is_tight else steps,
        [
            *[steps] * is_tight,
            f"In still air it pulls the mast down with about {load}, and aside with about {aside}.",
            *["The length has only your allowance for the end fittings in it."] * is_allowed,
        ],
        [
            "Wind and ice on the mast, which set the size of guy that it needs. For those, use "
            "the guyed mast under Structures.",
            "The anchor, the fittings and the mast.",
        ],
    )


def _textbook(document: Document, solution: Values) -> Answer:
    units = document.units
    greatest, at_a, at_b, level = (
        units.show(solution[key], FORCE)
        for key in ("max_tension", "tension_a", "tension_b", "horizontal_tension")
    )
    length, sag = (units.show(solution[key], LENGTH) for key in ("length", "sag"))
    a, b = letters_of(document.values).supports
    return Answer(
        f"The greatest tension is {greatest}.",
        [
            f"The tension is {at_a} at {a} and {at_b} at {b}.",
            f"Its horizontal part at {a} is {level}.",
            f"The cable is {length} long, and sags {sag} below its chord.",
            "The full form has the worked solution, under Working.",
        ],
        [],
    )


STARTERS: dict[str, Starter] = {
    "lights": _lights,
    "slackline": _slackline,
    "antenna": _antenna,
    "mooring": _mooring,
    "guy": _guy,
    "textbook": _textbook,
}

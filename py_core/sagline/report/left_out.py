"""Limits that would pass too easily, because the problem leaves something out.

Each is a check that could not be made, so that no kind of problem calls such a result OK.
"""

from collections.abc import Sequence

from sagline.report.checks import Check, holds


def no_expansion(member: str = "") -> Check:
    return holds("temperature", "Limits at the states' temperatures", None).saying(
        "The limits are not checked at the states' temperatures, because the cable has no "
        f"thermal expansion. Enter it.{_lacking(member)}",
        "no_expansion",
    )


def no_stretch(member: str = "") -> Check:
    """For a limit on sag or clearance, under more load than the cable was rigged with."""
    return holds("stretch", "Sag and clearance as the cable stretches", None).saying(
        "Sag and clearance are not checked, because the cable has no stiffness EA. A real one "
        "stretches under load, and hangs lower than this. Enter its EA, or choose a rope."
        f"{_lacking(member)}"
    )


def no_stretch_to_move(member: str) -> Check:
    return holds("stretch", "Movement as the cable stretches", None).saying(
        "The movement is not checked, because the cable has no stiffness EA. A real one stretches "
        "under load, and moves further than this. Enter its EA, or choose a rope."
        f"{_lacking(member)}"
    )


def states_cut_short(labels: Sequence[str]) -> list[Check]:
    """For the last states of a document, if the bound on work left any unsolved."""
    if not labels:
        return []
    message = (
        f"The work was cut short, so {labels[0]} and the states after it are not solved or "
        "checked. Put them in a document of their own."
        if len(labels) > 1
        else f"The work was cut short, so {labels[0]} is not solved or checked. Check its loads "
        "and their units, or put it in a document of its own."
    )
    return [holds("states", "Every weather state", None).saying(message, "search_cut_short")]


def load_not_lifted() -> Check:
    return holds("lifted", "Limits with the load off the ground", None).saying(
        "A load rests on the ground, which bears part of it, so the limits are not checked with "
        "the whole load on the cable. Rig it higher or tighter."
    )


def _lacking(member: str) -> str:
    return f" The first without it is {member}." if member else ""

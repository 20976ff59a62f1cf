"""Terrain files as people save them: bytes -> table -> layout -> profile."""

from sagline.terrain.choices import Choices
from sagline.terrain.layout import find_layout
from sagline.terrain.profile import Profile, build_profile
from sagline.terrain.source import load_table

__all__ = ["Choices", "Profile", "read_profile"]


def read_profile(source: bytes | str, choices: Choices | None = None) -> Profile:
    """The profile in a file's bytes or in pasted text. Raises `SaglineError`."""
    choices = choices or Choices()
    table = load_table(source, choices)
    return build_profile(table, find_layout(table, choices), choices)

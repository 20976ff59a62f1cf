"""The letters of a problem's points, and words that have places for them."""

from typing import NamedTuple


class Words(str):
    """Such as "tension at {A}". As text it has the usual letters, and `Letters.fill` gives others.

    Only these are ever filled, so a user's own braces stay text.
    """

    places: str

    def __new__(cls, places: str) -> "Words":
        words = super().__new__(cls, places.format(A="A", B="B"))
        words.places = places
        return words


def with_places(words: str) -> str:
    return words.places if isinstance(words, Words) else words


class Letters(NamedTuple):
    """Of the two supports and of a known point. `loads` has the index and letter of each load that
    the user has lettered.
    """

    a: str = "A"
    b: str = "B"
    known: str = "K"
    loads: tuple[tuple[int, str], ...] = ()

    @property
    def supports(self) -> tuple[str, str]:
        return self.a, self.b

    def fill(self, words: str) -> str:
        return words.places.format(A=self.a, B=self.b) if isinstance(words, Words) else words


USUAL = Letters()

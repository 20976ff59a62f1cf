"""What the page's form asks of Python, other than a solution."""

import re
from binascii import a2b_base64
from collections.abc import Callable, Iterator
from typing import Any

from sagline.document import Quantity, Values
from sagline.document.conversion import convert_document
from sagline.document.customary import OWN, Customary
from sagline.document.files import parse_document
from sagline.document.letters import with_places
from sagline.document.scalars import FACT_KEYS, SCALARS
from sagline.document.units import DIMENSIONS, METRES, NEWTONS, SCALES, TEMPERATURE, Units
from sagline.kinds import DEFAULT, KINDS, kind_named, kind_of

_SHARES: dict[str | None, Customary] = {
    whole: Customary((OWN, percent), (OWN, percent))
    for whole, percent in (("strength", "% of strength"), ("span", "% of span"))
}


def convert(params: Values) -> Values:
    data = params["document"]
    return {"document": convert_document(data, kind_of(data).schema(), params["units"])}


def read_file(params: Values) -> Values:
    content = params["text"] if "text" in params else a2b_base64(params["base64"])
    return {"document": parse_document(content)}


def _by_path(kind: str, indices: str) -> Iterator[tuple[str, Quantity]]:
    """A kind's quantities, with "*" for the `indices` in their paths."""
    for path, field in kind_named(kind).schema().quantities(""):
        yield re.sub(rf"\.({indices})", ".*", path), field


def form_data() -> Values:
    """Everything that the form shows before Python has started. The build embeds it."""
    return {
        "units": {
            "length": list(METRES),
            "force": [name for name in NEWTONS if name not in ("kg", "lbf")],
            "temperature": list(SCALES),
        },
        "us_lengths": [name for name in METRES if Units(name).is_us],
        "labels": {name: dimension.label for name, dimension in DIMENSIONS.items()},
        "degrees": {scale: Units(temperature=scale).label(TEMPERATURE) for scale in SCALES},
        "default_kind": DEFAULT,
        "dimensions": {
            kind: {path: field.dimension.name for path, field in _by_path(kind, r"\d+")}
            for kind in KINDS
        },
        "customary": {
            kind: {
                path: {"metric": customary.metric, "us": customary.us}
                for path, field in _by_path(kind, r"\d+|\*:\w+")
                if (customary := field.customary or _SHARES.get(field.stated_by))
            }
            for kind in KINDS
        },
        "scalars": {
            key: {"dimension": figure.dimension.name, "words": with_places(figure.words)}
            for key, figure in SCALARS.items()
        },
        "facts": list(FACT_KEYS),
    }


METHODS: dict[str, Callable[[Values], Any]] = {
    "convert": convert,
    "read_file": read_file,
}

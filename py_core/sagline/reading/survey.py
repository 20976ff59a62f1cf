"""What can be told from a document that may be unfinished: its fields, unknowns and facts."""

from collections.abc import Iterator
from typing import Any

from sagline.reading.containers import Group, Values
from sagline.reading.document import check_version, read_kind, schema_of
from sagline.reading.fields import UNKNOWN, Quantity


class _Found:
    def __init__(self, value: object, field: Quantity) -> None:
        self.value, self.field = value, field


def quantities_in(data: object) -> Iterator[tuple[str, Any, Quantity]]:
    """The path, the value as typed and the description of every quantity that is present."""
    document = dict(check_version(data))
    yield from _walk(schema_of(read_kind(document)).change(document, _Found), "")


def _walk(part: object, path: str) -> Iterator[tuple[str, Any, Quantity]]:
    if isinstance(part, _Found):
        yield path[1:], part.value, part.field
    elif isinstance(part, dict | list):
        for key, child in part.items() if isinstance(part, dict) else enumerate(part):
            yield from _walk(child, f"{path}.{key}")


def count_facts(data: object) -> Values:
    """A problem takes one fact, and one more for each "?". A fact counts while it is typed."""
    document = check_version(data)
    unknowns = [
        path
        for path, value, field in quantities_in({**document, "terrain": None})
        if field.findable and isinstance(value, str) and value.strip() == UNKNOWN
    ]
    given = document.get("given")
    schema = schema_of(read_kind(document)).fields.get("given")
    fields = schema.fields if isinstance(schema, Group) else {}
    facts = []
    for key, value in given.items() if isinstance(given, dict) else ():
        field = fields.get(key)
        if isinstance(field, Quantity):
            facts += [f"given.{key}"] if field.fact else []
        elif field is not None and isinstance(value, list):
            facts += [f"given.{key}.{index}" for index in range(len(value))]
        elif field is not None and isinstance(value, dict):
            facts.append(f"given.{key}")
    return {"needed": 1 + len(unknowns), "given": len(facts), "unknowns": unknowns, "facts": facts}

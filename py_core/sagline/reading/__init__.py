"""From what a user wrote to a checked document, by one declarative schema."""

from sagline.reading.containers import Either, Group, Items, Row, Tagged, Values
from sagline.reading.document import VERSION, WEATHER_KEYS, Document, read_document, read_units
from sagline.reading.fields import UNKNOWN, Anything, Choice, Flag, Node, Quantity, Text, Whole
from sagline.reading.schema import SPAN_FACTS

__all__ = [
    "SPAN_FACTS",
    "UNKNOWN",
    "VERSION",
    "WEATHER_KEYS",
    "Anything",
    "Choice",
    "Document",
    "Either",
    "Flag",
    "Group",
    "Items",
    "Node",
    "Quantity",
    "Row",
    "Tagged",
    "Text",
    "Values",
    "Whole",
    "read_document",
    "read_units",
]

"""From what a user wrote to a checked document, by one declarative schema."""

from sagline.document.common import HEADING, LIMITS
from sagline.document.containers import Either, Faults, Group, Items, Row, Tagged, Values
from sagline.document.facts import SPAN_FACTS
from sagline.document.fields import UNKNOWN, Anything, Choice, Flag, Node, Quantity, Text, Whole
from sagline.document.reader import VERSION, Document, read_document, read_units

__all__ = [
    "HEADING",
    "LIMITS",
    "SPAN_FACTS",
    "UNKNOWN",
    "VERSION",
    "Anything",
    "Choice",
    "Document",
    "Either",
    "Faults",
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

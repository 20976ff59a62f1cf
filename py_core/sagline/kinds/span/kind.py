"""The span, as the registry knows it."""

from sagline.document import Document, Group
from sagline.kinds.kind import Kind, Teaching
from sagline.kinds.span.schema import read_span, whole_schema
from sagline.kinds.span.solutions import answer
from sagline.result import Solved


class Span(Kind):
    name = "span"

    def schema(self) -> Group:
        return whole_schema()

    def read(self, data: object) -> Document:
        return read_span(data)

    def solve(self, document: Document) -> Solved:
        return answer(document)

    def teaching(self) -> Teaching:
        from sagline.kinds.span.teaching import SpanTeaching

        return SpanTeaching()


KIND = Span()

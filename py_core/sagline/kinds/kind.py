"""What a kind of problem gives to the library, the command, the page and a course."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from importlib import import_module
from typing import TYPE_CHECKING, Any, ClassVar, TypeVar

from sagline.document import Document, Group, Values, read_document
from sagline.document.letters import USUAL, Letters
from sagline.document.outline import Outline
from sagline.document.scalars import Figure, Figures
from sagline.errors import SaglineError
from sagline.kinds.memory import number_of
from sagline.result import Solved

if TYPE_CHECKING:
    from sagline.report.answer import Starter
    from sagline.report.dxf import Layer
    from sagline.report.table import Table
    from sagline.report.working.worksheet import Worksheet

Methods = Mapping[str, Callable[[Values], Any]]
_Part = TypeVar("_Part")


class Teaching:
    """What practice needs to know of a kind. Each `document` here is as it was typed."""

    #: The sign convention, in a sentence or two.
    signs = "x is horizontal and y is up. Forces and movements are positive along the axes."
    #: The figures that the drawing shows without their sign, by the last part of their keys.
    by_size: frozenset[str] = frozenset()
    #: What to tell a student who gives one of these figures for another.
    mistaken: Mapping[str, str] = {}

    def more_results(self, document: Values, solution: Values) -> Iterable[tuple[str, str, Figure]]:
        """Beyond `Kind.figures`: the key, the part that has it, and the figure."""
        return ()

    def simpler(self, document: Values, solution: Values) -> Iterable[tuple[str, Values]]:
        """The problems that a student may solve in place of this one, each with its hint."""
        return ()


class Kind:
    """A kind must have `name`, `schema` and `solve`. What else it lacks is empty, or is refused.

    Most of the rest is found by name in the files of its folder, each imported when first needed.
    `params` are those of a call from the page: the `document` as typed, and the number of the
    chosen `solution`.
    """

    name: ClassVar[str]

    def schema(self) -> Group:
        """Every key of its documents."""
        raise NotImplementedError

    def read(self, data: object) -> Document:
        return read_document(data, self.name, self.schema())

    def letters(self, data: object) -> Letters:
        """What a document, even one with faults, calls its points."""
        return self._part("lettering", "letters_of", lambda _: USUAL)(data)

    def solve(self, document: Document) -> Solved:
        """Turn the document into the engine's model, solve that, and describe the solutions."""
        raise NotImplementedError

    def tables(self, document: Document, solution: Values) -> Iterable["Table"]:
        """One solution, laid out for a terminal, a notebook, the page and the sheet."""
        return self._part("tables", "tables", _nothing)(document, solution)

    def solutions(self, params: Values) -> tuple[Document, Sequence[Values]]:
        """The document of a call, and its solutions. A kind that remembers them is faster."""
        return self._part("page", "solutions", self._solutions)(params)

    def _solutions(self, params: Values) -> tuple[Document, Sequence[Values]]:
        document = self.read(params["document"])
        return document, self.solve(document).solutions

    def chosen(self, params: Values) -> tuple[Document, Values]:
        document, solutions = self.solutions(params)
        return document, solutions[number_of(params, "solution", solutions)]

    def methods(self) -> Methods:
        """What the page can call as "kind.name"."""
        return self._part("page", "METHODS", {})

    def starters(self) -> Mapping[str, "Starter"]:
        """What puts a solution in plain words, for each of the short forms of "New"."""
        return self._part("starters", "STARTERS", {})

    def outline(self) -> Outline:
        """The headings under which a sheet and an embed list its inputs."""
        return self._part("names", "OUTLINE", Outline())

    def figures(self) -> Figures:
        """The figures of a solution that a sweep knows and a student can be asked for."""
        return self._part("names", "FIGURES", Figures({}, {}))

    def teaching(self) -> Teaching:
        return Teaching()

    def working(self, params: Values, digits: int) -> tuple[Document, "Worksheet"]:
        """The document of a call, and the worked steps of its chosen solution."""
        return self._part("page", "working", _no_working)(params, digits)

    def workings(self, data: object, digits: int) -> Iterable["Worksheet"]:
        """Those of each solution."""
        for number, _ in enumerate(self.solutions({"document": data})[1]):
            yield self.working({"document": data, "solution": number}, digits)[1]

    def assumptions(self, document: Document) -> Iterable[str]:
        """What the calculation takes for granted, in whole sentences."""
        return self._part("sheet", "assumptions", _nothing)(document)

    def settings(self, document: Document) -> Iterable[tuple[str, str, str]]:
        """For a sheet, the inputs that are no quantities: heading, words and value."""
        return self._part("sheet", "settings", _nothing)(document)

    def csv_table(self, params: Values) -> tuple["Table", float]:
        """The table along the cable, and the spacing of its rows. Programs rely on its columns."""
        table, spacing = self._part("exports", "csv_table", _no_export)(params)
        return table, spacing

    def dxf_layers(self, params: Values) -> list["Layer"]:
        return list(self._part("exports", "dxf_layers", _no_export)(params))

    def _part(self, file: str, name: str, otherwise: _Part) -> _Part:
        """`name` in `file` of the kind's folder, if the kind has both."""
        module = f"{__package__}.{self.name}.{file}"
        try:
            return getattr(import_module(module), name, otherwise)
        except ModuleNotFoundError as error:
            if error.name != module:
                raise
            return otherwise


def _nothing(*_: object) -> Iterable[Any]:
    return ()


def _no_working(params: Values, digits: int) -> tuple[Document, "Worksheet"]:
    raise SaglineError("invalid_input", "kind", "This kind of problem has no worked solution.")


def _no_export(_: Values) -> Any:
    raise SaglineError("invalid_input", "kind", "This kind of problem has no such export.")

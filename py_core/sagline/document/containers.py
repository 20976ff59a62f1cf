"""The parts of the schema that hold other parts: objects, lists and their variants."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any

from sagline.document.faults import MOST_FAULTS, Fault, UnreadableError, listing, quote
from sagline.document.fields import Change, Choice, Node, Quantity
from sagline.document.scope import Finder, Scope
from sagline.document.units import Units

Values = dict[str, Any]
#: The path and the message of each fault between fields.
Faults = Iterator[tuple[str, str]]
Check = Callable[[Values, Units], Faults]


def is_blank(value: object) -> bool:
    return value is None or (isinstance(value, str) and not value.strip())


def in_stages(values: Values, units: Units, *stages: Check) -> Faults:
    """The faults of the first check that has any, since each stands on those before it."""
    return iter(next(filter(None, (list(stage(values, units)) for stage in stages)), ()))


def _join(path: str, key: object) -> str:
    return f"{path}.{key}" if path else str(key)


class Group(Node):
    """An object with known keys.

    Once its fields are sound, `check(values, units)` yields (path, message) for each fault
    between them. `wholes` find what a quantity inside it may be a share of, by name.
    """

    def __init__(
        self,
        fields: Mapping[str, Node],
        words: str = "document",
        *,
        required: bool = False,
        check: Check | None = None,
        wholes: Mapping[str, Finder] | None = None,
    ) -> None:
        super().__init__(words, required=required)
        self.fields = dict(fields)
        self.checks = [check] if check else []
        self.wholes = dict(wholes or {})
        for key, node in fields.items():
            self.wholes = {**node.lends(key), **self.wholes}
        self._expected = [
            (key, node) for key, node in fields.items() if node.required or node.default is not None
        ]

    def extended(self, fragment: "Group") -> "Group":
        """This group with another's fields and checks. Groups of the same name are merged."""
        fields = dict(self.fields)
        for key, new in fragment.fields.items():
            old = fields.get(key)
            if isinstance(old, Group) and isinstance(new, Group):
                new = old.extended(new)
            fields[key] = new
        merged = type(self)(fields, self.words, required=self.required or fragment.required)
        merged.wholes |= self.wholes | fragment.wholes
        merged.checks = self.checks + fragment.checks
        return merged

    def read(self, value: Any, scope: Scope) -> Values:
        if type(value) is not dict and not isinstance(value, Mapping):
            raise UnreadableError(
                f"The {self.words} must be an object with keys such as "
                f"{listing(list(self.fields)[:3], 'and')}, not {quote(value)}."
            )
        fields, doubts = self.fields, scope.doubts
        if self.wholes:
            scope.holders.append((self.wholes, value))
        values: Values = {}
        faults: list[Fault] = []
        for key, entry in value.items():
            node = fields.get(key)
            kind = type(entry)
            if node is None:
                if len(faults) < MOST_FAULTS:
                    faults.append(self._unknown(key, value))
            elif (kind is float or kind is int) and node.plain_low <= entry <= node.plain_high:
                values[key] = entry + 0.0
            elif kind is str and entry in node.options:
                values[key] = entry
            elif entry is None or (kind is str and not entry.strip()):
                # JavaScript writes NaN as null, so null never stands for a default number.
                if not node.may_be_blank or (entry is None and node.default is not None):
                    faults.append(Fault(key, node.missing()))
            else:
                before = len(doubts)
                try:
                    values[key] = node.read(entry, scope)
                except UnreadableError as error:
                    faults += error.under(key)
                if len(doubts) > before:
                    scope.place(before, key)
        if self.wholes:
            scope.holders.pop()
        for key, node in self._expected:
            if key in values:
                continue
            if not node.required:
                values[key] = node.default
            elif not any(fault.path.partition(".")[0] == key for fault in faults):
                faults.append(Fault(key, node.missing()))
        if not faults:
            for check in self.checks:
                for path, message in check(values, scope.units):
                    faults.append(Fault(path, message))
        if faults:
            raise UnreadableError(faults)
        return values

    def _unknown(self, key: object, present: Mapping[object, object]) -> Fault:
        from sagline.document.spelling import nearest

        fault = f"{quote(key)} is not a key of the {self.words}."
        homes = [
            name
            for name, node in self.fields.items()
            if isinstance(node, Group) and key in node.fields
        ]
        guess = nearest(key, self.fields)
        if len(homes) > 1:
            cure = f"Put it inside {listing(homes)}, whichever you mean."
        elif homes:
            cure = f'Put it inside "{homes[0]}".'
        elif guess and guess not in present:
            cure = f'Did you mean "{guess}"?'
        else:
            cure = f"Its keys are {listing(self.fields, 'and')}."
        return Fault(key if isinstance(key, str) else quote(key), f"{fault} {cure}")

    def change(self, value: Any, change: Change) -> Any:
        if not isinstance(value, dict):
            return value
        return {
            key: self.fields[key].change(entry, change) if key in self.fields else entry
            for key, entry in value.items()
        }

    def quantities(self, path: str) -> Iterator[tuple[str, Quantity]]:
        for key, node in self.fields.items():
            yield from node.quantities(_join(path, key))

    def missing(self) -> str:
        keys = [key for key, node in self.fields.items() if node.required] or list(self.fields)[:1]
        return f"The {self.words} is missing. Add it, with {listing(keys, 'and')}."


class Tagged(Node):
    """An object whose key `tag` says which of several groups it is."""

    def __init__(self, tag: str, variants: Mapping[str, Group], words: str) -> None:
        super().__init__(words)
        self.tag = tag
        self.choice = Choice(tuple(variants), f"{tag} of the {words}", required=True)
        head = Group({tag: self.choice})
        self.variants = {name: group.extended(head) for name, group in variants.items()}

    def _variant(self, value: object) -> Group | None:
        name = value.get(self.tag) if type(value) is dict or isinstance(value, Mapping) else None
        return self.variants.get(name) if isinstance(name, str) else None

    def read(self, value: Any, scope: Scope) -> Values:
        variant = self._variant(value)
        if variant is not None:
            return variant.read(value, scope)
        if isinstance(value, Mapping):
            value = {self.tag: value.get(self.tag)}
        return Group({self.tag: self.choice}, self.words).read(value, scope)

    def change(self, value: Any, change: Change) -> Any:
        variant = self._variant(value)
        return variant.change(value, change) if variant else value

    def quantities(self, path: str) -> Iterator[tuple[str, Quantity]]:
        for name, variant in self.variants.items():
            yield from variant.quantities(f"{path}:{name}")


def _as_sequence(value: object) -> Sequence[Any] | None:
    if isinstance(value, list | tuple | range):
        return value
    listed = value.tolist() if hasattr(value, "tolist") else None  # a NumPy array
    return listed if isinstance(listed, list) else None


class Items(Node):
    """A list of like parts, named in the plural. More than `most` of them is `too_large`."""

    def __init__(
        self, item: Node, words: str, *, most: int, least: int = 0, required: bool = False
    ) -> None:
        super().__init__(words, required=required)
        self.item, self.least, self.most = item, least, most

    def read(self, value: Any, scope: Scope) -> list[Any]:
        entries = value if type(value) is list else _as_sequence(value)
        if entries is None:
            raise UnreadableError(f"The {self.words} must be a list in [ ], not {quote(value)}.")
        if len(entries) > self.most:
            message = f"There are {len(entries):,} {self.words}. Use at most {self.most:,}."
            raise UnreadableError(message, too_large=True)
        if len(entries) < self.least:
            raise UnreadableError(f"There are too few {self.words}. Give at least {self.least}.")
        read, doubts = self.item.read, scope.doubts
        values = []
        faults: list[Fault] = []
        for index, entry in enumerate(entries):
            before = len(doubts)
            try:
                values.append(read(entry, scope))
                if len(doubts) > before:
                    scope.place(before, index)
            except UnreadableError as error:
                faults += error.under(index)
                if len(faults) >= MOST_FAULTS:
                    break
        if faults:
            raise UnreadableError(faults)
        return values

    def change(self, value: Any, change: Change) -> Any:
        if not isinstance(value, list):
            return value
        return [self.item.change(entry, change) for entry in value]

    def quantities(self, path: str) -> Iterator[tuple[str, Quantity]]:
        return self.item.quantities(_join(path, "*"))

    def missing(self) -> str:
        return f"The {self.words} are missing. Add them."


class Row(Node):
    """A list of fixed length whose places each have a meaning, such as [x, y]."""

    def __init__(self, cells: Sequence[Node], words: str, *, required: bool = False) -> None:
        super().__init__(words, required=required)
        self.cells = tuple(cells)

    def read(self, value: Any, scope: Scope) -> list[Any]:
        entries = value if type(value) is list else _as_sequence(value)
        if entries is None or len(entries) != len(self.cells):
            shape = ", ".join(cell.words for cell in self.cells)
            raise UnreadableError(
                f"The {self.words} must be a list of {len(self.cells)} values: [{shape}]."
            )
        values: list[Any] = []
        faults: list[Fault] = []
        for index, cell in enumerate(self.cells):
            entry = entries[index]
            if type(entry) is float and cell.plain_low <= entry <= cell.plain_high:
                values.append(entry)
                continue
            before = len(scope.doubts)
            try:
                values.append(cell.read(entry, scope))
                if len(scope.doubts) > before:
                    scope.place(before, index)
            except UnreadableError as error:
                faults += error.under(index)
        if faults:
            raise UnreadableError(faults)
        return values

    def change(self, value: Any, change: Change) -> Any:
        if not isinstance(value, list):
            return value
        changed = [c.change(entry, change) for c, entry in zip(self.cells, value, strict=False)]
        return changed + value[len(changed) :]

    def quantities(self, path: str) -> Iterator[tuple[str, Quantity]]:
        for index, cell in enumerate(self.cells):
            yield from cell.quantities(_join(path, index))


class Either(Node):
    """A single value, or in its place a list or an object."""

    def __init__(self, single: Node, several: Node) -> None:
        super().__init__(single.words, required=single.required, default=single.default)
        self.single, self.several = single, several
        self.plain_low, self.plain_high = single.plain_low, single.plain_high

    def _pick(self, value: object) -> Node:
        is_several = isinstance(value, dict) or _as_sequence(value) is not None
        return self.several if is_several else self.single

    def read(self, value: Any, scope: Scope) -> Any:
        return self._pick(value).read(value, scope)

    def change(self, value: Any, change: Change) -> Any:
        return self._pick(value).change(value, change)

    def quantities(self, path: str) -> Iterator[tuple[str, Quantity]]:
        yield from self.single.quantities(path)
        yield from self.several.quantities(path)

    def missing(self) -> str:
        return self.single.missing()

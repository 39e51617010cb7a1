"""Hands paths, lists, tables and functions to Java's readers."""

import json
import os
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property
from typing import Any

from ._encoding import columns_of, encode, encode_all, fill, is_list, listed
from ._java import java, java_path, translated

Numbers = Iterable[Any]
SetFunction = Callable[[list[int]], Any]

TABLES = "periods groups elements conditions prerequisites earnings resource_limits resource_uses".split()
# The table and the column that each list stands for.
COLUMNS = {
    "ids": ("items", "id"),
    "profits": ("items", "profit"),
    "weights": ("items", "weight"),
    "capacities": ("periods", "capacity"),
    "deltas": ("periods", "delta"),
    "labels": ("periods", "period"),
}


class _Oracle:
    """The function as Java calls it. Its exception is kept, as Java's wrapping would lose it."""

    def __init__(self, function: SetFunction) -> None:
        self.function = function
        self.failure: BaseException | None = None

    def apply(self, items: Any) -> str:
        try:
            return encode(self.function(memoryview(items).cast("B").cast("i").tolist() if len(items) else []))
        except BaseException as failure:
            self.failure = failure
            # Java ends the run at any answer that is no number.
            return encode(None)


class Instance:
    """An instance that is read once, to be solved, checked or evaluated many times.

    `items` is a path that the command reads, or a DataFrame or dict with the columns of items.csv. The lists `ids`,
    `profits`, `weights`, `capacities`, `deltas` and `labels` stand for columns. Any other table of an instance folder
    goes by its name, as `prerequisites` and `resource_limits` do, and so does any option for reading, such as
    `weight_fractions`. `function` takes a list of item indices, from 0.
    """

    def __init__(
        self, items: Any = None, *, function: SetFunction | None = None, all_or_nothing: bool = False, **data: Any
    ) -> None:
        self._read(items, True, function=function, all_or_nothing=all_or_nothing, **data)

    def _read(
        self, items: Any, with_periods: bool, /, function: Any = None, all_or_nothing: Any = False, **data: Any
    ) -> None:
        if function is not None and not callable(function):
            raise ValueError(f"function must be callable, not {function!r:.60}")
        self._oracle = None if function is None else _Oracle(function)
        given = {name: value for name, value in data.items() if value is not None}
        if not isinstance(given.get("column", {}), Mapping):
            raise ValueError('column must be a dict, such as {"profit": "Savings"}')
        self._ids: list[Any] | None = None
        with self._calling():
            request = java("org.incknap.python.ReadingRequest")(with_periods)
            if isinstance(items, (str, os.PathLike)):
                idle = [name for name in ("ids", "profits", "weights", *TABLES) if name in given]
                if idle or function is not None:
                    raise ValueError(f"a path gives the whole instance; leave out {', '.join(idle) or 'function'}")
                _set_options(request, given)
                self._java = request.readPath(java_path(items))
                return
            tables = _take_tables(items, given)
            for name, columns in tables.items():
                fill(request.table(name.replace("_", "-")), columns)
            _set_options(request, given)
            self._ids = None if "id" in given.get("column", {}) else tables["items"].get("id")
            self._java = request.readTables(self._callback(), bool(all_or_nothing))

    @classmethod
    def _of(cls, made_in_java: Any, ids: list[Any] | None = None) -> "Instance":
        instance = cls.__new__(cls)
        instance._java, instance._oracle, instance._ids = made_in_java, None, ids
        return instance

    def _callback(self) -> Any:
        import jpype
        return self._oracle and jpype.JProxy("java.util.function.Function", inst=self._oracle)

    @contextmanager
    def _calling(self) -> Iterator[None]:
        """For any call to Java that may ask the function, whose exception comes back as itself."""
        try:
            with translated():
                yield
        except Exception:
            if self._oracle is None or self._oracle.failure is None:
                raise
        if self._oracle is not None and self._oracle.failure is not None:
            failure, self._oracle.failure = self._oracle.failure, None
            raise failure

    @cached_property
    def _parts(self) -> dict[str, list[Any]]:
        with translated():
            return dict(json.loads(str(self._java.describe())))

    @property
    def ids(self) -> list[Any]:
        """The items' names; their indices, if data in memory gave none."""
        return list(self._parts["ids"] if self._ids is None else self._ids)

    @property
    def profits(self) -> list[float]:
        """Each item's full profit, or its value alone."""
        return list(self._parts["profits"])

    @property
    def weights(self) -> list[float]:
        return list(self._parts["weights"])

    @property
    def capacities(self) -> list[float]:
        """Running totals, one for each period."""
        return list(self._parts["capacities"])

    @property
    def deltas(self) -> list[float]:
        return list(self._parts["deltas"])

    @property
    def notes(self) -> list[str]:
        """How the input was understood, and what was rounded."""
        return list(self._parts["notes"])

    def write(self, path: "str | os.PathLike[str]", *, force: bool = False) -> None:
        """Writes an instance folder, or a workbook if the name ends in .xlsx. `force` replaces another instance."""
        with translated():
            self._java.write(java_path(path), bool(force))

    def __repr__(self) -> str:
        return f"<incknap.Instance of {len(self.weights)} items and {len(self.capacities)} periods>"


def generate(family: str, n: int = 100, periods: int = 10, seed: int = 1, **parameters: Any) -> Instance:
    """The instance that `incknap generate` writes. Underscores in a parameter's name stand for hyphens."""
    with translated():
        recipe = java("org.incknap.generate.Recipe").of(
            str(family), whole("n", n, 32), whole("periods", periods, 32), whole("seed", seed))
        for name, value in parameters.items():
            recipe = recipe.with_(name.replace("_", "-"), as_parameter(value))
        made = java("org.incknap.generate.Families").generate(recipe)
        return Instance._of(java("org.incknap.python.PythonInstance").of(made))


def whole(name: str, value: Any, bits: int = 64) -> int:
    """A number for a Java int or long; 1e8 will do."""
    if encode(value).startswith("t") or value != int(value) or abs(int(value)) >= 2 ** (bits - 1):
        raise ValueError(f"{name} must be a whole number that fits {bits} bits, not {value!r:.60}")
    return int(value)


def as_parameter(value: Any) -> str:
    """As it is typed after --param NAME=."""
    if isinstance(value, bool):
        return str(value).lower()
    return ",".join(map(str, value)) if is_list(value) else str(value)


def _take_tables(items: Any, given: dict[str, Any]) -> dict[str, dict[str, list[Any]]]:
    """Removes the tables and lists from the arguments, which leaves the options for reading."""
    tables = {name: columns_of(name, given.pop(name)) for name in TABLES if name in given}
    tables["items"] = {} if items is None else columns_of("items", items)
    index = _common_index([items, given.get("profits"), given.get("weights")])
    for name, (table, heading) in COLUMNS.items():
        if name in given:
            columns = tables.setdefault(table, {})
            if heading in columns:
                raise ValueError(f"{name} are given twice, as {table} has a column '{heading}'")
            columns[heading] = listed(name, given.pop(name))
    columns = tables["items"]
    if not columns:
        raise ValueError("give a path, a DataFrame of items, or weights with profits or a function")
    if "id" not in map(str.lower, columns) and "id" not in given.get("column", {}):
        columns["id"] = list(range(len(next(iter(columns.values())))) if index is None else index)
    return tables


def _common_index(given: list[Any]) -> Any:
    """The index of those that are Series or DataFrames, if it tells the rows apart. They are joined by position."""
    indices = [each.index for each in given if hasattr(each, "iloc")]
    if not all(index.equals(indices[0]) for index in indices):
        raise ValueError("the items' Series differ in their index; align them, or give their .to_numpy()")
    return indices[0] if indices and indices[0].is_unique and indices[0].nlevels == 1 else None


def _set_options(request: Any, options: Mapping[str, Any]) -> None:
    for name, value in options.items():
        if isinstance(value, Mapping):
            value = [f"{key}={as_parameter(each)}" for key, each in value.items()]
        elif name == "periods_file":
            value = java_path(value)
        if value is not False:
            request.option(name, encode_all([] if value is True else value if is_list(value) else [value]))

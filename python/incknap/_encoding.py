"""Python's values as the text that org.incknap.python.Datum reads. Java judges and rounds them."""

import math
import numbers
from collections.abc import Iterable, Mapping, Set
from decimal import Decimal
from typing import Any

SEPARATOR = "\0"
MISSING = "t"


def encode(value: Any) -> str:
    if type(value) is int:
        return f"n{value}"
    if isinstance(value, str):
        return "t" + value.replace(SEPARATOR, " ")
    if isinstance(value, Decimal):
        return f"n{value}" if value.is_finite() else encode(float(value))
    if isinstance(value, numbers.Integral):
        return f"n{int(value)}"
    if isinstance(value, numbers.Real):
        # A float32 prints the digits that were meant, which widening it would bury in noise.
        digits = float(value) if isinstance(value, numbers.Rational) else value
        return f"f{digits!s}" if math.isfinite(value) else MISSING if math.isnan(value) else f"t{value}"
    if getattr(value, "ndim", None) == 0 and hasattr(value, "item"):
        return encode(value.item())
    return MISSING if value is None or type(value).__name__ in ("NAType", "NaTType") else encode(str(value))


def is_list(value: Any) -> bool:
    return isinstance(value, Iterable) and not isinstance(value, (str, bytes)) and getattr(value, "ndim", 1) > 0


def listed(name: str, values: Any) -> list[Any]:
    """The values of a list, array or Series, in their order."""
    if not is_list(values) or isinstance(values, (Mapping, Set)) or getattr(values, "ndim", 1) > 1:
        raise ValueError(f"{name} must be a list, a one-dimensional array or a Series, not {values!r:.60}")
    return list(values.array if hasattr(values, "array") else values)


def encode_all(values: Iterable[Any]) -> str:
    return SEPARATOR.join(map(encode, values))


def columns_of(name: str, table: Any) -> dict[str, list[Any]]:
    """The columns of a DataFrame or of a dict of lists. A named index is a column too."""
    if not hasattr(table, "columns") and not isinstance(table, Mapping):
        raise ValueError(f"{name} must be a DataFrame or a dict of columns, not {table!r:.60}")
    if hasattr(table, "columns") and any(level not in (None, *table.columns) for level in table.index.names):
        table = table.reset_index()
    return {str(heading): listed(f"{name}['{heading}']", table[heading]) for heading in table.keys()}


def fill(java_table: Any, columns: Mapping[str, list[Any]]) -> Any:
    for heading, values in columns.items():
        java_table.add(heading, encode_all(_cell(value, heading) for value in values))
    return java_table


def _cell(value: Any, heading: str) -> Any:
    """A list in a cell, as a sheet would hold it."""
    if isinstance(value, (int, float, str)) or not is_list(value):
        return value
    members = sorted(map(str, value)) if isinstance(value, Set) else map(str, value)
    # Without any semicolon in these columns, names would be split at their spaces.
    return (" " if heading == "vector" else ";").join(members) + (";" if heading in ("covers", "slots") else "")

"""What the functions return. Numbers are in the caller's units: int where they are whole, and else float."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from ._instance import Instance

if TYPE_CHECKING:
    from pandas import DataFrame

Columns = dict[str, list[Any]]


def _frame(columns: Columns) -> "DataFrame":
    # Importing pandas takes longer than most solves, so it waits until a table is wanted.
    from pandas import DataFrame
    return DataFrame(columns)


@dataclass(frozen=True)
class _Planned:
    _tables: dict[str, Columns] = field(repr=False)
    periods: list[int] = field(repr=False)
    """When each item is inserted: from 1, with 0 for never."""

    def _table(self, name: str) -> "DataFrame":
        if not self._tables:
            raise ValueError("the plan is not feasible; see its violations")
        return _frame(self._tables[name])

    @property
    def plan(self) -> "DataFrame":
        """The inserted items by period, under their indices: id, period, label, weight and full profit."""
        return self._table("plan").set_index("item")

    @property
    def by_period(self) -> "DataFrame":
        """Each period's label, capacity and delta, and the weight (`used`) and profit held in it."""
        return self._table("by_period").set_index("period")

    @property
    def resources(self) -> "DataFrame":
        """What is available and what is used of each resource in each period."""
        return self._table("resources")


@dataclass(frozen=True)
class Solution(_Planned):
    """A plan, its value, and a proven bound on the value of any plan."""

    value: float
    bound: float
    gap: float
    optimal: bool
    stop_reason: str
    """proved, epsilon, finished, time-limit, work-limit, memory-limit or interrupted."""
    all_or_nothing: bool
    """Whether Theorem 1 applied."""
    oracle_calls: int
    """Calls by the reduction or the solver; the values of single items and of finished plans are not counted."""
    items_kept: int
    work: int
    seconds: float
    rounding_error: float
    """The most by which rounding floats changes the value of any plan."""
    notes: list[str]
    _methods: Columns = field(repr=False)

    @property
    def methods(self) -> "DataFrame":
        """Each method's work and improvements; empty without `stats=True`."""
        return _frame(self._methods).set_index("name")


@dataclass(frozen=True)
class Evaluation(_Planned):
    """A plan's value, or what it breaks."""

    feasible: bool
    value: float | None
    violations: list[str]


@dataclass(frozen=True)
class Verdict:
    """Whether a function is all-or-nothing; true if so."""

    all_or_nothing: bool
    method: str
    """exact and exhaustive are proofs; sampled may miss a fault."""
    finding: str
    """all-or-nothing, partial-gain, not-submodular, not-monotone or nonzero-on-empty-set."""
    explanation: str

    def __bool__(self) -> bool:
        return self.all_or_nothing


@dataclass(frozen=True)
class Reduced:
    """The indices of the items that Algorithm 1 keeps, and the modular instance on them, which has the same optimum."""

    items: list[int] = field(repr=False)
    instance: Instance
    oracle_calls: int
    items_passed: int

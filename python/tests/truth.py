"""Brute force, which shares nothing with the solver."""

from collections.abc import Callable, Sequence
from itertools import product
from typing import Any

Function = Callable[[list[int]], Any]


def value_of(periods: Sequence[int], function: Function, deltas: Sequence[Any]) -> Any:
    held = ([item for item, period in enumerate(periods) if 0 < period <= t] for t in range(1, len(deltas) + 1))
    return sum(delta * function(items) for delta, items in zip(deltas, held))


def optimum(function: Function, weights: Any, capacities: Any, deltas: Any) -> Any:
    def fits(periods: Sequence[int]) -> bool:
        return all(sum(weight for weight, period in zip(weights, periods) if 0 < period <= t) <= capacity
                   for t, capacity in enumerate(capacities, start=1))

    plans = filter(fits, product(range(len(capacities) + 1), repeat=len(weights)))
    return max(value_of(plan, function, deltas) for plan in plans)


def adding(profits: Any) -> Function:
    return lambda items: sum(profits[item] for item in items)

"""Functions in Python."""

import math
import threading
from typing import Any

import numpy as np
import pytest
from truth import Function, adding, optimum, value_of

import incknap

BUDGET: dict[str, Any] = dict(weights=[7, 5, 4, 6, 2, 3], capacities=[8, 17], deltas=[1, 2])
SUPPLIER = [0, 0, 1, 1, 2, 3]


def one_per_supplier(worth: Any) -> tuple[list[Any], Function]:
    return [worth[s] for s in SUPPLIER], lambda items: sum(worth[s] for s in {SUPPLIER[item] for item in items})


def general(kind: str, size: int, seed: int) -> Function:
    random = np.random.default_rng(seed)
    worth, points = random.random(size), random.random((size, 5))
    kernel = points @ points.T
    functions: dict[str, Function] = {
        "whole": lambda items: len({item % 4 for item in items} | {4 + item % 3 for item in items}),
        "cents": adding((100 * worth).round(2)),
        "sum": adding(worth),
        "root": lambda items: math.sqrt(worth[items].sum()),
        "whole at first": lambda items: len(items) if len(items) < 2 else math.sqrt(len(items)),
        "saturated": lambda items: min(worth[items].sum(), 1 / 3),
        "facilities": lambda items: 1e9 * points[items].max(axis=0, initial=0).sum(),
        "determinant": lambda items: np.linalg.slogdet(np.eye(len(items)) + kernel[np.ix_(items, items)])[1],
    }
    return functions[kind]


KINDS = ["whole", "cents", "sum", "root", "whole at first", "saturated", "facilities", "determinant"]


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("deltas", [[1, 2], [1 / 3, 1 / 7]])
def test_general_functions_against_brute_force(kind: str, deltas: list[float]) -> None:
    function = general(kind, 6, 1)
    budget: dict[str, Any] = {**BUDGET, "deltas": deltas}
    s, best = incknap.solve(function=function, **budget), optimum(function, **budget)
    assert s.gap <= 1e-6 and not s.all_or_nothing and s.oracle_calls > 0
    assert s.optimal == (s.gap == 0) and (s.optimal or kind != "whole")
    assert s.value == pytest.approx(best, rel=1e-7) and s.bound >= best * (1 - 1e-15) - s.rounding_error
    assert abs(s.value - value_of(s.periods, function, deltas)) <= s.rounding_error + 1e-15 * best
    assert incknap.evaluate(plan=s, function=function, **budget).value == pytest.approx(s.value, rel=1e-7)


@pytest.mark.parametrize("kind", KINDS)
def test_rounding_is_no_fault_of_the_function_in_a_search(kind: str) -> None:
    function, weights = general(kind, 40, 2), np.random.default_rng(3).integers(1, 20, 40)
    s = incknap.solve(function=function, weights=weights, capacities=[40, 90], work_limit=2e5)
    assert 0 < s.value <= s.bound and s.value == pytest.approx(value_of(s.periods, function, [1, 1]), rel=1e-12)


@pytest.mark.parametrize("worth", [[40, 25, 10, 25], [0.1, 0.2, 0.7, 0.2], [1 / 3, math.pi, 1e-3 / 7, 1 / 3]])
@pytest.mark.parametrize("more", [{}, dict(reduction="paper"), dict(profits=None), dict(require=[0, 1, 4])])
def test_all_or_nothing(worth: list[float], more: dict[str, Any]) -> None:
    profits, function = one_per_supplier(worth)
    s = incknap.solve(**dict(BUDGET, profits=profits, function=function, all_or_nothing=True) | more)
    assert s.optimal and s.value == pytest.approx(value_of(s.periods, function, [1, 2]), rel=1e-12)
    if "require" not in more:
        assert s.all_or_nothing and s.oracle_calls <= 6
        assert s.value == pytest.approx(optimum(function, **BUDGET), rel=1e-12)
    assert incknap.check(weights=BUDGET["weights"], function=function).method == "exhaustive"
    assert incknap.check(function=function, profits=profits)


@pytest.mark.parametrize("scale", [1, 1 / 7])
def test_all_or_nothing_takes_about_a_call_for_each_item(scale: float) -> None:
    random = np.random.default_rng(0)
    supplier, worth, asked = random.integers(0, 60, 200), random.integers(1, 1000, 60) * scale, []

    def function(items: list[int]) -> Any:
        asked.append(items)
        return worth[np.unique(supplier[items])].sum()

    s = incknap.solve(function=function, profits=worth[supplier], all_or_nothing=True,
                      weights=random.integers(1, 50, 200), capacities=[100, 300])
    assert s.optimal and s.oracle_calls <= 200 and len(asked) <= s.oracle_calls + 5


def test_single_precision_is_no_fault_either() -> None:
    worth = np.random.default_rng(0).random(6).astype(np.float32)
    s = incknap.solve(function=lambda items: float(worth[items].sum()), **BUDGET)
    best = optimum(adding(worth.astype(float)), **BUDGET)
    assert s.value == pytest.approx(best, rel=1e-6) and best <= s.bound and s.optimal == (s.gap == 0)
    profits, function = one_per_supplier(worth)
    s = incknap.solve(profits=profits, function=lambda held: np.float32(function(held)), all_or_nothing=True, **BUDGET)
    assert s.value == pytest.approx(optimum(function, **BUDGET), rel=1e-6)


def test_reduce_keeps_the_lightest_of_each_supplier() -> None:
    profits, function = one_per_supplier([1 / 3, 2 / 3, 1, 2])
    assert incknap.reduce(profits=profits, function=function, all_or_nothing=True, **BUDGET).items == [1, 2, 4, 5]
    with pytest.raises(ValueError, match="all_or_nothing=True"):
        incknap.reduce(function=function, **BUDGET)


@pytest.mark.parametrize("function, finding", [
    (general("whole", 6, 0), "partial-gain"), (general("root", 6, 0), "partial-gain"),
    (general("facilities", 6, 0), "partial-gain"), (lambda items: len(items) ** 1.5, "not-submodular"),
    (lambda items: math.sin(len(items)), "not-monotone"), (lambda items: len(items) + 1 / 3, "nonzero-on-empty-set")])
def test_check_finds_faults(function: Function, finding: str) -> None:
    verdict = incknap.check(weights=BUDGET["weights"], function=function)
    assert not verdict and verdict.finding == finding


@pytest.mark.parametrize("more, message", [
    (dict(function=lambda items: None), "None or NaN"),
    (dict(function=lambda items: "many" if len(items) > 1 else 1), "'many'"),
    (dict(function=lambda items: len(items) ** 2), "not monotone submodular"),
    (dict(function=lambda items: len(items) ** 1.01), "not monotone submodular"),
    (dict(function=lambda items: math.sqrt(len(items)), all_or_nothing=True), "neither 0 nor its profit"),
])
def test_a_function_that_breaks_its_promise(more: dict[str, Any], message: str) -> None:
    with pytest.raises(incknap.OracleError, match=message):
        incknap.solve(**BUDGET, **more)


@pytest.mark.parametrize("failure", [KeyError("mine"), ValueError("mine"), SystemExit(3), KeyboardInterrupt()])
@pytest.mark.parametrize("size", [1, 2])
def test_its_exception_comes_back_as_itself(failure: BaseException, size: int) -> None:
    def function(items: list[int]) -> int:
        if len(items) == size:
            raise failure
        return len(items)

    with pytest.raises(type(failure)) as caught:
        incknap.solve(function=function, **BUDGET)
    assert caught.value is failure


def test_it_gets_a_list_of_ints_on_the_calling_thread_and_may_solve_too() -> None:
    def function(items: list[int]) -> float:
        assert threading.current_thread() is threading.main_thread()
        assert type(items) is list and all(type(item) is int for item in items)
        return incknap.solve(profits=[1] * len(items), weights=[1] * len(items), capacities=[2]).value

    assert incknap.solve(function=function, threads=2, **BUDGET).value == 6

"""Lists, arrays, DataFrames and paths."""

import pickle
from decimal import Decimal
from fractions import Fraction
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pytest
from truth import adding, optimum, value_of

import incknap

SMALL: dict[str, Any] = dict(profits=[60, 100], weights=[10, 20], capacities=[15, 35], deltas=[1, 2])


def test_lists() -> None:
    s = incknap.solve(**SMALL, time_limit=5)
    assert (s.value, s.bound, s.optimal, s.periods, s.notes) == (380, 380, True, [1, 2], [])
    assert s.plan.to_dict("list") == dict(id=[0, 1], period=[1, 2], label=["1", "2"], weight=[10, 20], profit=[60, 100])
    assert list(s.by_period.used) == [10, 30]
    assert pickle.loads(pickle.dumps(s)) == s


@pytest.mark.parametrize("kind", [
    tuple, iter, np.array, pd.Series, lambda x: np.array(x, np.uint8), lambda x: np.array(x, np.float32),
    lambda x: pd.Series(x, dtype="Int64"), lambda x: list(map(Decimal, x)), lambda x: list(map(Fraction, x))])
def test_any_kind_of_numbers(kind: Any) -> None:
    given: dict[str, Any] = {name: kind(values) for name, values in SMALL.items()}
    s = incknap.solve(**given)
    assert (s.value, s.notes) == (380, [])


def test_whole_numbers_stay_exact_beyond_floats() -> None:
    assert incknap.solve(profits=[2**61 + 1, 2**61], weights=[1, 1], capacities=[1]).value == 2**61 + 1


def test_no_items() -> None:
    s = incknap.solve(profits=[], weights=[], capacities=[3])
    assert (s.value, s.optimal, s.periods, len(s.plan)) == (0, True, [], 0)


@pytest.mark.parametrize("change, message", [
    (dict(profits=[1, float("nan")]), "profit at index 1: it is missing or NaN"),
    (dict(capacities=[float("nan"), 35]), "capacity at index 0"),
    (dict(deltas=[1, None]), "delta at index 1"),
    (dict(capacities=[1, float("inf")]), "'inf' is no number"),
    (dict(weights=["10", "20"]), "'10' is no number"),
    (dict(weights=[1, -2]), "weight at index 1.*negative"),
    (dict(weights=[1 / 3, -1e-25]), "negative"),
    (dict(weights=[1]), "'weight' has 1 values, but 'profit' has 2"),
    (dict(weights=np.ones((2, 2))), "one-dimensional"),
    (dict(weights=None), "weight"),
    (dict(profits=None), "give profits or a function"),
    (dict(capacities=None, deltas=None), "give capacities"),
    (dict(reduction="none"), "unknown reduction"),
    (dict(capacities=35), "must be a list"),
    (dict(capacities=[35, 15]), "falls from 35 to 15"),
    (dict(capacities=[], deltas=None), "no periods"),
    (dict(profits=[2**63, 1]), "64 bits"),
    (dict(profits=[1e300, 1]), "exponent"),
    (dict(ids=["a", "a"]), "'a'"),
    (dict(profits=pd.Series([1, 2]), weights=pd.Series([1, 2], index=[1, 0])), "index"),
    (dict(solver="best"), "best"),
    (dict(time_limit=-1), "negative"),
    (dict(time_limit="5"), "must be a number"),
    (dict(threads=1.5), "whole number"),
    (dict(timelimit=1), "no argument or option 'timelimit'"),
    (dict(parameters={"without": "nothing"}), "nothing"),
    (dict(start=[1, 1]), "cannot start"),
    (dict(start=[1, 3]), "from 1 to 2"),
    (dict(all_or_nothing=True, function=5), "callable"),
])
def test_bad_input(change: dict[str, Any], message: str) -> None:
    with pytest.raises(ValueError, match=message):
        incknap.solve(**{**SMALL, **change})


@pytest.mark.parametrize("seed", range(6))
def test_floats_against_brute_force(seed: int) -> None:
    random = np.random.default_rng(seed)
    profits, weights = random.random((2, 6)) * 10.0 ** random.integers(-9, 9, (2, 1))
    capacities, deltas = weights.sum() * np.array([0.3, 0.6]), list(random.random(2)) if seed % 2 else [1, 2]
    s = incknap.solve(profits=profits, weights=weights, capacities=capacities, deltas=deltas)
    best = optimum(adding(profits), weights, capacities, deltas)
    assert s.optimal and 0 < s.rounding_error < 1e-6 * best
    assert abs(s.value - best) <= s.rounding_error + 1e-15 * best
    assert value_of(s.periods, adding(profits), deltas) == pytest.approx(best, rel=1e-12)
    assert any("rounded" in note for note in s.notes)


@pytest.mark.parametrize("seed", range(12))
def test_a_sum_of_floats_fits_itself(seed: int) -> None:
    weights = np.random.default_rng(seed).random([2, 7, 300][seed % 3]) * 100
    weights = weights.round(2) if seed % 2 else weights
    shares = weights / weights.sum()
    for each, capacity in (weights, sum(weights)), (weights, weights.sum()), (shares, 1):
        assert incknap.solve(profits=[1] * len(each), weights=each, capacities=[capacity]).value == len(each)
        assert incknap.solve(profits=[1] * len(each), weights=each, capacities=[capacity * (1 - 1e-11)],
                             work_limit=1e5).value == len(each) - 1


def test_short_floats_are_exact_and_noise_is_dropped() -> None:
    s = incknap.solve(profits=[0.1, 0.2], weights=[0.1, 0.2], capacities=[0.3])
    assert (s.value, s.notes, s.rounding_error) == (0.3, [], 0)
    s = incknap.solve(profits=[1, 1], weights=[0.7, 0.1], capacities=[0.7 + 0.1])
    assert (s.value, list(s.by_period.capacity)) == (2, [0.8]) and s.notes


def test_a_row_that_looks_like_a_total_is_an_item() -> None:
    items = pd.DataFrame(dict(profit=[12, 25, 31, 68], cost=[14, 23, 37, 74]), index=["a", "b", "c", "Total"])
    s = incknap.solve(items, capacities=[148])
    assert (s.value, list(s.plan.id)) == (136, ["a", "b", "c", "Total"])
    assert not any("Total" in note for note in s.notes)


def test_conditions_as_tables_and_as_columns() -> None:
    data: dict[str, Any] = dict(profits=[60, 100, 120, 30], weights=[10, 20, 30, 5], capacities=[15, 35, 60])
    s = incknap.solve(**data, conditions=dict(id=[3], status=["required"]), prerequisites=dict(id=[2], requires=[1]))
    assert s.value == 470
    items = pd.DataFrame(dict(profit=[1, 9, 5], weight=[1, 1, 1], requires=[None, 0, None], earliest=[None, None, 2]))
    assert incknap.solve(items, capacities=[1, 3]).periods == [1, 2, 2]
    assert incknap.solve(items.assign(requires=[[], [0, 2], []]), capacities=[2, 2]).periods == [1, 0, 2]
    assert incknap.solve(**SMALL, earnings=dict(id=[0], period=[2], earning=[1000 / 3])).periods == [2, 2]
    for column, cells, value in ("choice", [["a"], ["a", "b"], ["b"]], 9), ("rivals", [[], [0, 2], []], 9), (
            "excluded", [False, False, True], 10):
        assert incknap.solve({"profit": [1, 9, 5], "weight": [1, 1, 1], column: cells}, capacities=[3]).value == value
    with pytest.raises(ValueError, match="no plan meets the conditions"):
        incknap.solve(profits=[1], weights=[6], capacities=[5], require=[0])


def test_resources_without_weights() -> None:
    s = incknap.solve(
        profits=[5, 4, 3, 2], deltas=[1, 1], resource_limits=dict(resource=["crew"], limit=[4 / 3]),
        resource_uses=pd.DataFrame(dict(id=range(4), resource="crew", amount=2 / 3)))
    assert (s.value, s.periods) == (23, [1, 1, 2, 2])
    assert list(s.resources.used) == pytest.approx([4 / 3, 4 / 3])


def test_structures_take_lists_in_cells() -> None:
    covers = dict(weight=[1, 1, 1], covers=[["old town"], {"old town", "new town"}, ["old"]])
    assert incknap.solve(covers, capacities=[2], elements=dict(element=["old"], value=[0.5])).value == 2.5
    vectors = dict(profit=[1, 1, 1], weight=[1, 1, 1], vector=[[0], [1], np.array([0, 1])])
    assert incknap.solve(vectors, capacities=[3]).value == 2


@pytest.mark.parametrize("name", ["campus", "clinics", "leisure"])
def test_a_folder_and_its_frames_agree(root: Path, name: str) -> None:
    folder = root / "examples" / name
    tables: dict[str, Any] = {file.stem.replace("-", "_"): pd.read_csv(file) for file in folder.glob("*.csv")}
    from_path, from_frames = incknap.solve(folder, work_limit=1e6), incknap.solve(**tables, work_limit=1e6)
    assert from_path.value > 0 and (from_path.value, from_path.periods) == (from_frames.value, from_frames.periods)


def test_a_path_with_options(root: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    incknap.solve(**SMALL)
    monkeypatch.chdir(root / "examples")
    s = incknap.solve("villages.gr", weight_fractions=np.linspace(0.1, 0.3, 3), deltas=1.07 ** -np.arange(3.0))
    assert s.value > 0 and s.rounding_error > 0 and any("significant digits" in note for note in s.notes)
    with pytest.raises(ValueError, match="nowhere.csv"):
        incknap.solve("nowhere.csv")


def test_evaluate_takes_any_form_of_plan(tmp_path: Path) -> None:
    instance = incknap.Instance(**SMALL)
    s = incknap.solve(instance)
    s.plan.to_csv(tmp_path / "plan.csv", index=False)
    for plan in s, s.periods, np.array(s.periods, float), s.plan, tmp_path / "plan.csv":
        assert incknap.evaluate(instance, plan).value == 380
    broken = incknap.evaluate(instance, [1, 1])
    assert (broken.feasible, broken.value, len(broken.violations)) == (False, None, 1)


def test_generate_reduce_and_write(tmp_path: Path) -> None:
    instance = incknap.generate("graphic", n=30, periods=3, seed=7, graph="grid")
    assert incknap.check(instance).method == "exact"
    reduced = incknap.reduce(instance, reduction="paper")
    assert reduced.instance.ids == [instance.ids[item] for item in reduced.items] and len(reduced.items) < 30
    instance.write(tmp_path / "grid")
    s = incknap.solve(tmp_path / "grid", threads=2, stats=True)
    assert s.optimal and s.value == incknap.solve(reduced.instance).value
    assert s.methods.work.sum() == s.work
    with pytest.raises(ValueError, match="no-such"):
        incknap.generate("no-such")


@pytest.mark.parametrize("release", ["results", "1.1.0/results"])
def test_results_of_both_releases(root: Path, release: str) -> None:
    folder = root / "src/test/resources/org/incknap/released" / release
    stored, rows = pd.read_csv(folder / "results.csv"), incknap.results(folder)
    assert sorted(rows.value.dropna()) == sorted(stored.value.dropna()) != []
    assert "solver_seed" in rows and set(incknap.results(folder, "traces").key) <= set(rows.key)
    with pytest.raises(ValueError, match="holds no results"):
        incknap.results(root / "docs")

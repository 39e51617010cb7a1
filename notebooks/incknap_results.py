"""What the notebooks on results share: choosing a run and its rows, and a few statistics and plot helpers."""

import os
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import TypeVar

import matplotlib.pyplot as plt
import numpy as np
import pandas as pd
from matplotlib.axes import Axes

import incknap

Key = TypeVar("Key")

ROOT = Path(__file__).resolve().parent.parent
# A relative path is taken from the project's root, where bench is run.
FOLDER = ROOT / os.environ.get("INCKNAP_RESULTS", "bench-results/paper")

plt.rcParams.update({"axes.grid": True, "grid.alpha": 0.3, "axes.titlesize": 10, "legend.fontsize": 8})


def measured(*kinds: str) -> pd.DataFrame:
    """The measured rows of these kinds, with `source`, `instance` and `method` added."""
    rows = incknap.results(FOLDER)
    rows["mip"] = rows.mip.fillna(0)
    # Release 1.0.0 stored no start for its MIP solvers, which began with the empty plan.
    rows["start_value"] = rows.start_value.mask(rows.start_value.isna() & (rows.mip == 1), 0)
    # Only MIP solvers and programs can end without a plan of their own.
    rows["start_value"] = rows.start_value.fillna(-np.inf)
    rows["source"] = (rows.family + " " + rows.parameters).str.strip()
    sizes = rows[["n", "periods", "seed"]].apply(lambda r: " n={} T={} seed={}".format(*r), axis=1)
    rows["instance"] = rows.source + sizes
    rows["method"] = (rows.variant + "/" + rows.reduction).str.strip("/")
    return rows[rows.kind.isin(kinds) & rows.status.isin(["optimal", "feasible", "measured"])].copy()


def finished_by_all(rows: pd.DataFrame) -> pd.DataFrame:
    """The rows of the instances on which every method of the experiment has a row."""
    present = rows.groupby(["experiment", "instance"]).method.transform("nunique")
    return rows[present == rows.groupby("experiment").method.transform("nunique")]


def gap(value: pd.Series, bound: pd.Series) -> pd.Series:
    """(bound - value) over the greater magnitude, in percent; 0 where they are equal."""
    return (100 * (bound - value) / np.maximum(bound.abs(), value.abs())).mask(bound == value, 0)


def geometric_mean(numbers: pd.Series, shift: float = 0) -> float:
    return float(np.exp(np.log(numbers + shift).mean())) - shift


def panels(groups: Iterable[tuple[Key, pd.DataFrame]], columns: int = 3) -> Iterator[tuple[Axes, Key, pd.DataFrame]]:
    """Yields axes, key and rows for each group, on one figure."""
    groups = list(groups)
    if not groups:
        print("This run has no rows for this figure.")
        return
    columns = min(columns, len(groups))
    lines = -(-len(groups) // columns)
    figure = plt.figure(figsize=(4.6 * columns, 3.5 * lines), constrained_layout=True)
    for place, (key, rows) in enumerate(groups, start=1):
        yield figure.add_subplot(lines, columns, place), key, rows
    plt.show()


def power_law(axes: Axes, series: pd.Series, label: str) -> None:
    """Draws a series against its index on log-log axes, with the fitted exponent in the label."""
    series = series[(series > 0) & (series.index > 0)]
    if len(series) > 1:
        exponent = np.polyfit(np.log(series.index.to_numpy(float)), np.log(series.to_numpy(float)), 1)[0]
        label = f"{label} ({exponent:.2f})"
    axes.loglog(series.index, series.to_numpy(), "o-", label=label)

"""The results of `incknap bench` as DataFrames."""

import os
import tempfile
from pathlib import Path
from typing import TYPE_CHECKING

from ._java import java, java_path, translated

if TYPE_CHECKING:
    from pandas import DataFrame

TABLES = ("results", "forks", "traces", "methods", "environments")
TEXT_COLUMNS = """key experiment kind family parameters reduction variant solver status stop_reason environment jmh_file
    message plan_by bound_by version commit build program data settings plan_file method property""".split()


def results(folder: "str | os.PathLike[str]", table: str = "results") -> "DataFrame":
    """A table of a run, with today's columns whichever release wrote it. The run may be unfinished, or in shards.

    `table` is results, forks, traces, methods or environments. Missing text is empty, and a missing number is NaN.
    """
    import pandas

    if table not in TABLES:
        raise ValueError(f"there is no table {table!r}; choose from {', '.join(TABLES)}")
    with translated(), tempfile.TemporaryDirectory() as current:
        paths = java("java.nio.file.Path")
        java("org.incknap.bench.store.Results").read(paths.of(java_path(folder))).writeCsv(paths.of(current))
        # Only an empty cell is missing: a solver may be called "NA".
        frame = pandas.read_csv(
            Path(current, f"{table}.csv"), dtype=dict.fromkeys(TEXT_COLUMNS, str), keep_default_na=False,
            na_values=[""], low_memory=False)
    for column in frame.columns.intersection(TEXT_COLUMNS):
        # The apostrophe keeps a spreadsheet from running the text as a formula.
        frame[column] = frame[column].fillna("").astype(str).str.removeprefix("'")
    return frame

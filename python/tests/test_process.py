"""Starting, interrupting and leaving."""

import os
import signal
import subprocess
import sys
import threading
from typing import Any

import numpy as np
import pytest

import incknap


def run(program: str) -> str:
    return subprocess.run([sys.executable, "-c", program], check=True, timeout=60, text=True,
                          stdout=subprocess.PIPE).stdout.strip()


def test_importing_starts_nothing() -> None:
    assert run("import sys, incknap; print({'jpype', 'pandas'} & set(sys.modules))") == "set()"


def test_a_missing_java_says_what_to_install() -> None:
    assert "install Java 17" in run("""
import incknap, jpype
def none(): raise jpype.JVMNotFoundException()
jpype.getDefaultJVMPath = none
try: incknap.generate("weak")
except incknap.JavaNotFoundError as failure: print(failure)""")


def test_java_may_start_on_another_thread_and_leaves_ctrl_c_and_exit_to_python() -> None:
    assert run("""
import concurrent.futures, incknap, signal
signal.signal(signal.SIGINT, signal.default_int_handler)
with concurrent.futures.ThreadPoolExecutor() as pool:
    print(pool.submit(incknap.solve, profits=[3], weights=[1], capacities=[1], threads=2).result().value)
try: signal.raise_signal(signal.SIGINT)
except KeyboardInterrupt: print("interrupted")""").split() == ["3", "interrupted"]


@pytest.mark.parametrize("kind", ["built in", "general", "reduced"])
def test_ctrl_c_returns_the_best_plan_so_far(kind: str) -> None:
    signal.signal(signal.SIGINT, signal.default_int_handler)
    points = np.random.default_rng(0).integers(0, 1000, (300, 200))
    hard = incknap.generate("strong", n=3000, periods=50)
    functions: dict[str, dict[str, Any]] = {
        "built in": dict(profits=hard.profits),
        "general": dict(function=lambda items: points[items].max(axis=0, initial=0).sum()),
        "reduced": dict(profits=hard.profits, all_or_nothing=True,
                        function=lambda items, p=np.array(hard.profits): p[items].sum()),
    }
    weights = hard.weights[:300] if kind == "general" else hard.weights
    instance = incknap.Instance(weights=weights, capacities=hard.capacities, **functions[kind])
    timer = threading.Timer(1, os.kill, [os.getpid(), signal.SIGINT])
    timer.start()
    try:
        s = incknap.solve(instance, time_limit=60)
    finally:
        timer.cancel()
    assert s.stop_reason == "interrupted" and s.value < s.bound
    assert incknap.evaluate(instance, s).value == s.value
    assert signal.getsignal(signal.SIGINT) is signal.default_int_handler
    assert incknap.solve(incknap.generate("weak", n=20, periods=3)).stop_reason == "proved"

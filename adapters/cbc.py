"""CBC on the MIP model: python3 cbc.py cbc {model} {instance} {seconds} {seed} {threads} {epsilon}

For another solver's command line, change `command` and `read_result`.
"""
from __future__ import annotations

import csv
import re
import signal
import subprocess
import sys
from decimal import Decimal
from pathlib import Path

program, model, instance, seconds, seed, threads, epsilon = sys.argv[1:]
solution = Path(model).with_suffix(".sol")  # Deleted with the model.


def command() -> list[str]:
    # CBC takes a seed of 0 from the clock, and "threads 1" starts a second thread.
    own_seed = str(int(seed) % (2**31 - 1) + 1)
    # It reads its clock only between steps, and a plan that comes late does not count.
    own_seconds = f"{0.95 * float(seconds):.4f}"
    return [
        program, model,
        "-timeMode", "elapsed", "-seconds", own_seconds,
        "-randomSeed", own_seed, "-randomCbcSeed", own_seed,
        "-threads", "0" if threads == "1" else threads,
        "-ratioGap", epsilon,
        "-solve", "-solution", str(solution),
    ]


def read_result(log: str) -> tuple[str | None, Decimal | None]:
    """The text that lists the variables of a plan, and the model's lower bound; None if missing."""
    text = solution.read_text()
    status = text.partition("\n")[0]
    # Without a plan, CBC writes the fractional solution of the LP.
    has_plan = status.startswith(("Optimal", "Stopped")) and "no integer solution" not in status
    bounds = [Decimal(found) for found in re.findall(r"(?m)^Lower bound: +(-?\d\S*)", log)]
    if has_plan and (bounds or status.startswith("Optimal")):
        # CBC drops what is within the gap, and after a restart says "Optimal" all the same. So it
        # has shown no more than objective - bound <= epsilon * max(|objective|, |bound|).
        objective, gap = Decimal(status.split()[-1]), Decimal(epsilon)
        bounds.append(objective - abs(objective) * gap / (1 - gap))
    return text if has_plan else None, min(bounds, default=None)


def run_solver() -> str:
    """Its log. At SIGTERM it is interrupted as by Ctrl-C, which makes it write what it has."""
    # The harness signals the solver too, which would die of it.
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    lines = []
    with subprocess.Popen(command(), stdout=subprocess.PIPE, text=True) as solver:
        signal.signal(signal.SIGTERM, lambda *_: solver.send_signal(signal.SIGINT))
        for line in solver.stdout or ():
            lines.append(line)
            print(line, end="", file=sys.stderr)
    if solver.returncode == -signal.SIGINT:
        sys.exit(0)  # It had not begun to search.
    if solver.returncode != 0 or not solution.exists():
        sys.exit(f"{program} ended with the status {solver.returncode} and no solution file")
    return "".join(lines)


def plan_of(variables: str) -> list[int]:
    with open(Path(instance, "items.csv"), newline="", encoding="utf-8") as file:
        plan = [0] * sum(1 for _ in csv.DictReader(file))
    for item, period, value in re.findall(r"\bx_(\d+)_(\d+)\s+(\S+)", variables):
        if float(value) > 0.5:
            plan[int(item) - 1] = min(int(period), plan[int(item) - 1] or int(period))
    return plan


csv.field_size_limit(2**31 - 1)
variables, lower_bound = read_result(run_solver())
if variables is not None:
    print("plan", *plan_of(variables), flush=True)
if lower_bound is not None:
    # The model minimises the negated value.
    print("bound", -lower_bound, flush=True)

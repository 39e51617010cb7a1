"""CBC on the MIP model: python3 cbc.py cbc {model} {instance} {seconds} {seed} {threads} {epsilon}

For another solver's command line, change `command` and `read_result`.
"""
import csv
import re
import subprocess
import sys
from pathlib import Path

program, model, instance, seconds, seed, threads, epsilon = sys.argv[1:]
solution = Path(model).with_suffix(".sol")  # Deleted with the model.


def command():
    # CBC takes a seed of 0 from the clock, and "threads 1" starts a second thread.
    own_seed = str(int(seed) % (2**31 - 1) + 1)
    return [
        program, model,
        "-timeMode", "elapsed", "-seconds", seconds,
        "-randomSeed", own_seed, "-randomCbcSeed", own_seed,
        "-threads", "0" if threads == "1" else threads,
        "-ratioGap", epsilon,
        "-solve", "-solution", str(solution),
    ]


def read_result(log):
    """The text that lists the variables of a plan, and the model's lower bound; None if missing."""
    text = solution.read_text()
    status = text.partition("\n")[0]
    # Without a plan, CBC writes the fractional solution of the LP.
    has_plan = status.startswith(("Optimal", "Stopped")) and "no integer solution" not in status
    bound = re.search(r"^Lower bound: +(\S+)", log, re.MULTILINE)
    bound = bound or re.match(r"Optimal - objective value (\S+)", status)
    return text if has_plan else None, bound[1] if bound else None


def plan_of(variables):
    with open(Path(instance, "items.csv"), newline="", encoding="utf-8") as file:
        plan = [0] * sum(1 for _ in csv.DictReader(file))
    for item, period, value in re.findall(r"\bx_(\d+)_(\d+)\s+(\S+)", variables):
        if float(value) > 0.5:
            plan[int(item) - 1] = min(int(period), plan[int(item) - 1] or int(period))
    return plan


csv.field_size_limit(2**31 - 1)
lines = []
with subprocess.Popen(command(), stdout=subprocess.PIPE, text=True) as solver:
    for line in solver.stdout:
        lines.append(line)
        print(line, end="", file=sys.stderr)
if solver.returncode != 0 or not solution.exists():
    sys.exit(f"{program} ended with the status {solver.returncode} and no solution file")
variables, lower_bound = read_result("".join(lines))
if variables is not None:
    print("plan", *plan_of(variables))
if lower_bound is not None:
    # The model minimises the negated value.
    print("bound", lower_bound[1:] if lower_bound.startswith("-") else "-" + lower_bound)

"""A solver in another language: python3 density_greedy.py {instance} {seconds} {seed}

Inserts items by profit per weight, and tries again with shaken densities until the time is up.
"""
import csv
import random
import signal
import sys
import time
from fractions import Fraction
from pathlib import Path

folder, seconds, seed = Path(sys.argv[1]), float(sys.argv[2]), int(sys.argv[3])
deadline = time.monotonic() + seconds
# Each better plan is printed as it is found, so at the time limit there is nothing left to say.
signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))


def table(name: str) -> list[dict[str, str]]:
    with open(folder / name, newline="", encoding="utf-8") as file:
        return list(csv.DictReader(file))


rows = table("items.csv")
periods = [(int(row["capacity"]), int(row["delta"])) for row in table("periods.csv")]
if len(list(folder.iterdir())) > 2 or any(row.keys() != {"id", "profit", "weight"} for row in rows):
    print("this solver knows only profits that add up, without conditions", file=sys.stderr)
    sys.exit(77)
items = [(int(row["profit"]), int(row["weight"])) for row in rows]
useful = [i for i, (profit, _) in enumerate(items) if profit > 0]


def greedy(order: list[int]) -> tuple[int, list[int]]:
    plan, load, held, value = [0] * len(items), 0, 0, 0
    for period, (capacity, delta) in enumerate(periods, 1):
        for i in order:
            profit, weight = items[i]
            if not plan[i] and load + weight <= capacity:
                plan[i], load, held = period, load + weight, held + profit
        value += delta * held
    return value, plan


def fractional_optimum(order: list[int], room: int) -> int:
    total = 0
    for profit, weight in (items[i] for i in order):
        if weight > room:
            return total + profit * room // weight
        total, room = total + profit, room - weight
    return total


densest = sorted(useful, key=lambda i: Fraction(items[i][1], items[i][0]))
bound = sum(delta * fractional_optimum(densest, capacity) for capacity, delta in periods)
print("bound", bound, flush=True)

shake = random.Random(seed)
best, order = -1, densest
while best < 0 or (best < bound and time.monotonic() < deadline):
    value, plan = greedy(order)
    if value > best:
        best = value
        # In one piece, so that SIGTERM cannot leave half a line.
        print("plan " + " ".join(map(str, plan)), flush=True)
    order = sorted(useful, key=lambda i: items[i][1] / items[i][0] * shake.uniform(0.9, 1.1))

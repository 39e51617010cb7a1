"""Times 200 solves of 20 items in 5 periods, each given as lists, after and with the start of Java."""

import random
import time

import incknap

SOLVES, ITEMS, PERIODS = 200, 20, 5


def solve(seed: int) -> incknap.Solution:
    draw = random.Random(seed)
    weights = [draw.randint(1, 1000) for _ in range(ITEMS)]
    profits = [draw.randint(1, 1000) for _ in range(ITEMS)]
    capacities = [sum(weights) * period // (2 * PERIODS) for period in range(1, PERIODS + 1)]
    return incknap.solve(profits=profits, weights=weights, capacities=capacities)


def main() -> None:
    start = time.perf_counter()
    proved = int(solve(0).optimal)
    first = time.perf_counter() - start
    proved += sum(solve(seed).optimal for seed in range(1, SOLVES))
    print(f"{SOLVES} solves of {ITEMS} items, {proved} proved optimal: {time.perf_counter() - start:.2f} s,"
          f" of which {first:.2f} s for starting Java and the first; {time.process_time():.2f} s of processor time")


if __name__ == "__main__":
    main()

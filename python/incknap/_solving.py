"""solve, evaluate, check and reduce. Each takes an Instance, or the arguments that make one."""

import json
import os
from collections.abc import Mapping
from typing import Any

from ._encoding import columns_of, encode, encode_all, fill, listed
from ._instance import Instance, Numbers, SetFunction, as_parameter, whole
from ._java import interruptible, java, java_path
from ._outcomes import Evaluation, Reduced, Solution, Verdict

LONGEST_SECONDS = 9e9


def solve(
    items: Any = None,
    *,
    profits: Numbers | None = None,
    weights: Numbers | None = None,
    capacities: Numbers | None = None,
    deltas: Numbers | None = None,
    function: SetFunction | None = None,
    all_or_nothing: bool = False,
    solver: str = "auto",
    reduction: str | None = None,
    time_limit: float | None = None,
    work_limit: float | None = None,
    memory_limit: float | None = None,
    epsilon: float = 0,
    seed: int = 0,
    threads: int = 1,
    parameters: Mapping[str, Any] | None = None,
    start: Any = None,
    stats: bool = False,
    **data: Any,
) -> Solution:
    """Plans what to add in each period. Ctrl-C returns the best plan so far.

    The instance is given as to `Instance`. `time_limit` is in seconds: 5, or none if there is a `work_limit`.
    `memory_limit` is in megabytes. `start` is a feasible plan, given as to `evaluate`.
    """
    instance = _instance(
        items, True, profits=profits, weights=weights, capacities=capacities, deltas=deltas, function=function,
        all_or_nothing=all_or_nothing, **data)
    with instance._calling():
        options = java("org.incknap.solve.Options").DEFAULT.withSolver(str(solver))
        options = options.withLimits(_limits(time_limit, work_limit, memory_limit, epsilon))
        options = options.withSeed(whole("seed", seed)).withThreads(whole("threads", threads, 32))
        for name, value in (parameters or {}).items():
            options = options.withParameter(str(name), as_parameter(value))
        first = None if start is None else _plan(start)
        with interruptible():
            answer = instance._java.solve(options, reduction, first, bool(stats))
    return Solution(**_with_own_ids(answer, instance))


def evaluate(items: Any = None, plan: Any = None, **data: Any) -> Evaluation:
    """Values a plan, or names what it breaks.

    The plan is each item's period (from 1, with 0 for never), a table or file with `id` and `period`, or a Solution.
    """
    instance = _instance(items, True, **data)
    with instance._calling():
        answer = instance._java.evaluate(_plan(plan))
    return Evaluation(**_with_own_ids(answer, instance))


def check(items: Any = None, *, calls: int | None = None, seed: int = 0, **data: Any) -> Verdict:
    """Tests whether the function is all-or-nothing, so that Theorem 1 applies. Periods play no part.

    One in Python is asked for all subsets of up to 16 items, and above for 10,000 random sets. `calls` sets another
    number, and `seed` goes with it.
    """
    if data.get("function") is not None:
        data["all_or_nothing"] = True
    instance = _instance(items, False, **data)
    with instance._calling():
        most = None if calls is None else java("java.lang.Integer")(whole("calls", calls, 32))
        answer = instance._java.check(whole("seed", seed), most)
    return Verdict(**json.loads(str(answer)))


def reduce(items: Any = None, *, reduction: str | None = None, **data: Any) -> Reduced:
    """Runs Algorithm 1 on an all-or-nothing function. `reduction` is paper, incremental or split."""
    instance = _instance(items, True, **data)
    with instance._calling():
        kept = instance._java.reduce(reduction)
    answer = json.loads(str(kept.answer()))
    ids = instance._ids and [instance._ids[item] for item in answer["items"]]
    return Reduced(instance=Instance._of(kept.instance(), ids), **answer)


def _instance(items: Any, with_periods: bool, /, **data: Any) -> Instance:
    if not isinstance(items, Instance):
        instance = Instance.__new__(Instance)
        instance._read(items, with_periods, **data)
        return instance
    idle = [name for name, value in data.items() if value is not None and value is not False]
    if idle:
        raise ValueError(f"an Instance is complete; leave out {', '.join(idle)}")
    return items


def _limits(seconds: float | None, work: float | None, megabytes: float | None, epsilon: float) -> Any:
    limits = java("org.incknap.model.Limits").DEFAULT.withEpsilon(_real("epsilon", epsilon))
    if seconds is not None:
        nanos = round(_real("time_limit", seconds) * 1e9)
        limits = limits.withTime(java("java.time.Duration").ofNanos(nanos))
    if work is not None:
        limits = limits.withWork(whole("work_limit", work))
    if megabytes is not None:
        limits = limits.withMemoryBytes(round(_real("memory_limit", megabytes) * 2**20))
    return limits


def _real(name: str, value: Any) -> float:
    """A limit as a float. Infinity will do, and is cut to what Java can count."""
    if value != float("inf") and encode(value).startswith("t"):
        raise ValueError(f"{name} must be a number, not {value!r:.60}")
    return max(-LONGEST_SECONDS, min(float(value), LONGEST_SECONDS))


def _plan(plan: Any) -> Any:
    given = java("org.incknap.python.GivenPlan")
    if isinstance(plan, (str, os.PathLike)):
        return given.ofFile(java_path(plan))
    if isinstance(plan, Mapping) or hasattr(plan, "columns"):
        return given.ofTable(fill(java("org.incknap.python.DataTable")("plan"), columns_of("plan", plan)))
    periods = plan.periods if isinstance(plan, (Solution, Evaluation)) else listed("the plan", plan)
    return given.ofPeriods(encode_all(periods))


def _with_own_ids(answer: Any, instance: Instance) -> Any:
    """Java knows ids as text, but the caller's plan should join with the caller's tables."""
    fields = json.loads(str(answer))
    plan = fields["_tables"].get("plan")
    if plan is not None and instance._ids is not None:
        plan["id"] = [instance._ids[item] for item in plan["item"]]
    return fields

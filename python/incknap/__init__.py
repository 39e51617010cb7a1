"""The incremental knapsack problem: plans with a proven bound. Java starts at the first call, not on import."""

from ._errors import JavaNotFoundError, NoPlanFoundError, OracleError
from ._instance import Instance, generate
from ._outcomes import Evaluation, Reduced, Solution, Verdict
from ._results import results
from ._solving import check, evaluate, reduce, solve

__all__ = [
    "Evaluation",
    "Instance",
    "JavaNotFoundError",
    "NoPlanFoundError",
    "OracleError",
    "Reduced",
    "Solution",
    "Verdict",
    "check",
    "evaluate",
    "generate",
    "reduce",
    "results",
    "solve",
]

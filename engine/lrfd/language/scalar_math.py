"""The language's arithmetic on single numbers, for folding constants and proving printed substitutions."""

from __future__ import annotations

import math
import operator
from collections.abc import Callable

from lrfd.language.comparison import RELATIVE_NOISE
from lrfd.language.tree import Number, Op, Tree


def _normal_quantile(probability: float) -> float:
    from statistics import NormalDist

    return NormalDist().inv_cdf(probability)


FUNCTIONS: dict[str, Callable[..., float]] = {
    "+": lambda *terms: sum(terms),  # a sum over a list is written out as one long addition
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "ln": math.log,
    "log10": math.log10,
    "sin": math.sin,
    "cos": math.cos,
    "tan": math.tan,
    "cot": lambda angle: 1 / math.tan(angle),
    "asin": math.asin,
    "acos": math.acos,
    "atan": math.atan,
    "abs": abs,
    "floor": lambda x: math.floor(x + abs(x) * RELATIVE_NOISE),
    "ceil": lambda x: math.ceil(x - abs(x) * RELATIVE_NOISE),
    "normal_cdf": lambda x: math.erfc(-x / math.sqrt(2)) / 2,
    "normal_quantile": _normal_quantile,
    "min": min,
    "max": max,
}


def apply(function: str, *arguments: float) -> float:
    """NaN where there is no finite real result."""
    try:
        result = float(FUNCTIONS[function](*arguments))
    except (ArithmeticError, ValueError):
        return math.nan
    return result if math.isfinite(result) and not any(map(math.isnan, arguments)) else math.nan


def constant_value(tree: Tree) -> float | None:
    """The value in base units of a tree that holds numbers alone; None for any other."""
    if isinstance(tree, Number):
        return tree.value
    if not isinstance(tree, Op) or tree.op not in FUNCTIONS:
        return None
    values = []
    for arg in tree.args:
        if (value := constant_value(arg)) is None:
            return None
        values.append(value)
    return apply(tree.op, *values)

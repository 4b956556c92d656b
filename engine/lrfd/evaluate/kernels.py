"""Arithmetic compiled by sympy into NumPy functions.

sympy is slow to import, so the source that it writes is kept. That of the built-in formulas is in kernels.json, which
`make generated` writes. That of any other formula goes in the user's cache.
"""

from __future__ import annotations

import json
import threading
from collections import ChainMap
from collections.abc import Callable, Container, Iterable, Iterator
from functools import cache, partial
from pathlib import Path
from typing import Any

import numpy as np

from lrfd.evaluate.values import by_rows
from lrfd.language import disk_cache, scalar_math
from lrfd.language.collector import without_collection
from lrfd.language.functions import FUNCTIONS
from lrfd.language.tree import MATH, Number, Op, Tree, is_arithmetic

Kernel = Callable[..., Any]
_MOST_KERNELS = 5000


def _elementwise(name: str) -> Kernel:
    return partial(by_rows, np.vectorize(lambda x: scalar_math.apply(name, x), otypes=[float]))


_NAMESPACE: dict[str, Any] = {
    "__builtins__": {},
    "nan": np.float64("nan"),
    "inf": np.float64("inf"),
    "f_power": np.power,
} | {f"f_{name}": FUNCTIONS[name].on_arrays or _elementwise(name) for name in MATH}
_cached: dict[str, str] = {}
_kernels: dict[str, Kernel] = {}
_compiling = threading.Lock()


def plan(tree: Op) -> tuple[str, list[Tree]]:
    """The formula's shape, which is all that its kernel depends on, and the leaves that are its arguments."""
    if "plan" not in vars(tree):
        leaves: list[Tree] = []

        def shape(part: Tree) -> str:
            if isinstance(part, Number):
                return repr(part.value)
            if isinstance(part, Op) and is_arithmetic(part):
                return f"{part.op}({' '.join(map(shape, part.args))})"
            if part not in leaves:
                leaves.append(part)
            return f"a{leaves.index(part)}"

        vars(tree)["plan"] = (shape(tree), leaves)
    found: tuple[str, list[Tree]] = vars(tree)["plan"]
    return found


def _arithmetic_parts(tree: Tree) -> Iterator[Op]:
    if isinstance(tree, Op):
        if is_arithmetic(tree):
            yield tree
        for part in plan(tree)[1] if is_arithmetic(tree) else tree.args:
            yield from _arithmetic_parts(part)


@without_collection()
def sources_of(trees: Iterable[Tree], known: Container[str]) -> dict[str, str]:
    """By shape, the source of each kernel that the trees need and that is not known yet."""
    from lrfd.language.symbolic import kernel_source

    sources = {}
    for part in (part for tree in trees for part in _arithmetic_parts(tree)):
        shape, leaves = plan(part)
        if leaves and shape not in known and shape not in sources:
            sources[shape] = kernel_source(part, leaves)
    return sources


@cache
def _built_in() -> dict[str, str]:
    sources: dict[str, str] = json.loads(Path(__file__).with_name("kernels.json").read_bytes())
    return sources


def _source(tree: Op, companions: Callable[[], Iterable[Tree]]) -> str:
    shape, known = plan(tree)[0], ChainMap(_built_in(), _cached)
    if shape not in known:
        _cached.update(disk_cache.load("kernels") or {})
    if shape not in known:
        if len(_cached) > _MOST_KERNELS:
            _cached.clear()
        _cached.update(sources_of([tree, *companions()], known))
        disk_cache.store("kernels", _cached)
    return known[shape]


def fails_silently(kernel: Kernel) -> bool:
    """Whether it can give NaN without the processor's signalling an error."""
    return not {"nan", "inf", "f_normal_quantile"}.isdisjoint(kernel.__code__.co_names)


def kernel_for(tree: Op, companions: Callable[[], Iterable[Tree]]) -> Kernel:
    """If sympy is needed at all, the `companions` are compiled too, so that other cases start warm."""
    shape, leaves = plan(tree)
    if not leaves:
        return lambda: np.float64(scalar_math.constant_value(tree))
    if shape not in _kernels:
        with _compiling:
            # The source holds only numbers and names that the engine chose, never a pack's text.
            defined: dict[str, Kernel] = {}
            exec(_source(tree, companions), _NAMESPACE, defined)
            _kernels[shape] = defined.popitem()[1]
    return _kernels[shape]

"""Published worked examples. Each module has `comparisons()`, which the tests assert and docs/validation.md prints."""

import pkgutil
from dataclasses import dataclass
from importlib import import_module


@dataclass
class Comparison:
    """`printed` and `ours` are numbers, or lists of equal length. A tolerance past 1% needs its `reason`."""

    example: str
    quantity: str
    printed: float | list[float]
    ours: float | list[float]
    unit: str = ""
    tolerance: float = 0.01
    reason: str = ""


def module_names():
    return sorted(module.name for module in pkgutil.iter_modules(__path__) if not module.name.startswith("_"))


def comparisons_of(name):
    return list(import_module(f"published.{name}").comparisons())

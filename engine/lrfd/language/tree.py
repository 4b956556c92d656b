"""One tree per formula: it gives the dimension check, the printed equation and the sympy expression."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

from lrfd.language.functions import FUNCTIONS, Slot

COMBINATIONS = "combinations"  # the axis that a `combine` rule creates

ARITHMETIC = frozenset({"+", "-", "*", "/", "^", "neg"})
COMPARISONS = frozenset({"<", "<=", ">", ">=", "==", "!="})
LOGIC = frozenset({"and", "or", "not", "in"})
MENTIONS = "mentions"  # whether a text that lists choices has this one
PRESENCE = frozenset(name for name, entry in FUNCTIONS.items() if entry.takes == (Slot.RULE,))
MATH = frozenset(name for name, entry in FUNCTIONS.items() if entry.on_numbers)
AGGREGATES = frozenset(name for name, entry in FUNCTIONS.items() if entry.over_list)


@dataclass(frozen=True)
class Number:
    value: float  # in base units
    text: str  # the digits as written, or "π"
    unit: str = ""


@dataclass(frozen=True)
class Word:
    """A choice or a truth value."""

    value: str | bool


@dataclass(frozen=True)
class Name:
    """Another rule. An empirical formula takes it as a bare number in the unit `read_in`."""

    rule: str
    read_in: str = ""


@dataclass(frozen=True)
class Op:
    """An operator or a function. `over` is the list that an aggregate runs over."""

    op: str
    args: tuple[Tree, ...]
    over: str = ""


Tree = Number | Word | Name | Op


def walk(tree: Tree) -> Iterator[Tree]:
    """Every part, in the author's order."""
    waiting = [tree]
    while waiting:
        yield (part := waiting.pop())
        if isinstance(part, Op):
            waiting += part.args[::-1]


def names(*trees: Tree | None) -> list[str]:
    """The rules that the trees mention, in the author's order."""
    return list(dict.fromkeys(n.rule for tree in trees if tree for n in walk(tree) if isinstance(n, Name)))


def rewrite(tree: Tree, change: Callable[[Tree], Tree]) -> Tree:
    """Apply `change` to every part, leaves first."""
    if isinstance(tree, Op):
        tree = Op(tree.op, tuple([rewrite(arg, change) for arg in tree.args]), tree.over)
    return change(tree)


def all_of(conditions: Iterable[Tree | None]) -> Tree | None:
    """The conjunction. None stands for a condition that always holds."""
    parts: list[Tree] = []
    for condition in conditions:
        if condition is not None:
            parts += condition.args if isinstance(condition, Op) and condition.op == "and" else [condition]
    return None if not parts else parts[0] if len(parts) == 1 else Op("and", tuple(parts))


def is_arithmetic(tree: Tree) -> bool:
    return isinstance(tree, Op) and (tree.op in ARITHMETIC or tree.op in MATH)

"""A tree as text, in the author's order. The text reads back as the same formula."""

from __future__ import annotations

from collections.abc import Callable

from lrfd.language.tree import COMPARISONS, Name, Number, Op, Tree, Word

_ATOM = 9
_BINDING = {"or": 1, "and": 2, "not": 3, "in": 4, "+": 5, "-": 5, "*": 6, "/": 6, "neg": 7, "^": 8} | dict.fromkeys(
    COMPARISONS, 4
)


def _is_negative(tree: Tree) -> bool:
    return (isinstance(tree, Number) and tree.text.startswith("-")) or (isinstance(tree, Op) and tree.op == "neg")


def needs_brackets(parent: Op, position: int) -> bool:
    """Whether the argument at `position` needs brackets when its operator is written in line."""
    child, outer = parent.args[position], _BINDING.get(parent.op)
    if outer is None:
        return False
    if _is_negative(child) and outer >= _BINDING["+"]:
        return position > 0 or parent.op in ("^", "neg")
    if isinstance(child, Number):
        in_denominator = parent.op == "/" and position == 1
        return (bool(child.unit) and (parent.op == "^" or in_denominator)) or (parent.op == "^" and "e" in child.text)
    inner = _BINDING.get(child.op, _ATOM) if isinstance(child, Op) else _ATOM
    if inner != outer:
        return inner < outer
    return parent.op in ("^", *COMPARISONS) or (position > 0 and parent.op in ("-", "/"))


def to_text(tree: Tree, symbol: Callable[[str], str] = str) -> str:
    """`symbol` gives the text for a rule id."""
    if isinstance(tree, Number):
        return f"{tree.text} {tree.unit}".rstrip()
    if isinstance(tree, Word):
        return f'"{tree.value}"' if isinstance(tree.value, str) else str(tree.value).lower()
    if isinstance(tree, Name):
        return f"({symbol(tree.rule)} / (1 {tree.read_in}))" if tree.read_in else symbol(tree.rule)
    parts = [to_text(arg, symbol) for arg in tree.args]
    if tree.op not in _BINDING:
        return f"{tree.op}({', '.join([*parts, tree.over] if tree.over else parts)})"
    parts = [f"({part})" if needs_brackets(tree, position) else part for position, part in enumerate(parts)]
    if tree.op == "in":
        return f"{parts[0]} in [{', '.join(parts[1:])}]"
    if tree.op in ("neg", "not"):
        return ("-" if tree.op == "neg" else "not ") + parts[0]
    return ("^" if tree.op == "^" else f" {tree.op} ").join(parts)

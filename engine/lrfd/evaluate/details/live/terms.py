"""The parts of a workbook's formulas.

A cell holds its number in the unit that is printed beside it, so each term knows the unit that it comes out in, and a
conversion is written only where two units meet. Each also knows its value as lrfd has it, which says what branch holds.
"""

from __future__ import annotations

import math
import operator
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import reduce
from typing import Any

from lrfd.language.comparison import compare
from lrfd.language.functions import FUNCTIONS, Slot
from lrfd.language.rules import Citation
from lrfd.language.units import ANGLE, NONE, Unit, multiply, parse_unit

Rows = tuple[tuple[str, int], ...]
PLAIN, RADIAN = Unit(1.0, NONE), Unit(1.0, ANGLE)
CONSTANT, REFERENCE, CONVERSION = "constant", "reference", "conversion"
_OPERATORS: dict[str, Callable[..., float]] = {
    "+": lambda *values: sum(values),
    "-": operator.sub,
    "*": lambda *values: math.prod(values),
    "/": operator.truediv,
    "^": math.pow,
    "neg": operator.neg,
}
_OVER_ROWS: dict[str, Callable[..., float]] = {"sum": sum, "running_sum": sum, "largest": max, "smallest": min}


@dataclass(eq=False, slots=True)
class Term:
    op: str
    value: Any  # in base units; None if there is none
    args: tuple[Term, ...] = ()
    unit: Unit = PLAIN
    live: bool = False  # an input's number can change it
    cell: Cell | None = None
    rests_on: tuple[Term | Condition, ...] = ()  # what decided it, and is no part of its formula


@dataclass(frozen=True)
class Place:
    """Where a value belongs. `rows` has a list and a position for each list that it varies over."""

    limit_state: str = ""
    combination: str = ""
    rows: Rows = ()
    stage: str = ""  # the row of a list that changes the load factors, as a stage of construction does


@dataclass(eq=False)
class Cell:
    """One step at one place, or an input. Those that share a `line` are one step, at several rows of a list."""

    line: object
    title: str
    symbol: str
    place: Place
    term: Term
    unit: str
    equation: str = ""
    cite: Citation | None = None
    digits: int = 4
    order: int = 0  # a cell comes after those that it uses

    @property
    def shown(self) -> Any:
        value = self.term.value
        return value / parse_unit(self.unit).factor + 0.0 if isinstance(value, float) else value

    def reference(self) -> Term:
        return Term(REFERENCE, self.term.value, (), parse_unit(self.unit), self.term.live, self)


@dataclass(eq=False)
class Condition:
    """Something that is true as the workbook is written, and must stay so for its formulas to be the right ones."""

    term: Term
    title: str
    place: Place
    words: str
    caution: bool = False  # the numbers still hold without it, but lrfd's cautions would differ


def constant(value: Any, unit: Unit = PLAIN, rests_on: Iterable[Term | Condition] = ()) -> Term:
    return Term(CONSTANT, value, (), unit, rests_on=tuple(rests_on))


def resting(term: Term, basis: Iterable[Term | Condition]) -> Term:
    return replace(term, rests_on=(*term.rests_on, *basis))


def _made(op: str, work: Callable[..., Any], args: Sequence[Term], unit: Unit = PLAIN) -> Term:
    try:
        value = None if any(arg.value is None for arg in args) else work(*(arg.value for arg in args))
    except (ArithmeticError, ValueError):
        value = None
    live = any(arg.live for arg in args)
    if value is None or (isinstance(value, bool) and not live):
        return constant(value, unit, args)
    return Term(op, value if isinstance(value, bool) else float(value), tuple(args), unit, live)


def in_unit(term: Term, unit: Unit) -> Term:
    if term.unit == unit:
        return term
    if term.op == CONSTANT or math.isclose(term.unit.factor, unit.factor, rel_tol=1e-12):
        return replace(term, unit=unit)
    return Term(CONVERSION, term.value, (term, constant(term.unit.factor / unit.factor)), unit, term.live)


def alike(terms: Sequence[Term]) -> list[Term]:
    """All in one unit: that of the first which is not a plain constant, since a constant converts unseen."""
    unit = min(terms, key=lambda term: (term.op == CONSTANT, not term.value and term.op == CONSTANT)).unit
    return [in_unit(term, unit) for term in terms]


def _product(op: str, left: Term, right: Term) -> Term:
    power = 1 if op == "*" else -1
    unit = Unit(left.unit.factor * right.unit.factor**power, multiply(left.unit.dimension, right.unit.dimension, power))
    made = _made(op, _OPERATORS[op], [left, right], unit)
    if made.op == op and right.op == CONSTANT and right.value == right.unit.factor and left.op != CONSTANT:
        return resting(replace(left, value=made.value, unit=unit), [right])  # "× 1 ft" only gives the unit
    return made


def _raised(unit: Unit, power: float) -> Unit:
    return Unit(unit.factor**power, multiply(NONE, unit.dimension, power))


def arithmetic(op: str, args: Sequence[Term]) -> Term:
    """An operator, or a function of numbers."""
    if op in ("*", "/"):
        return reduce(lambda left, right: _product(op, left, right), args)
    if op == "^":
        base, power = args[0], in_unit(args[1], PLAIN)
        base = in_unit(base, PLAIN) if base.unit.dimension == NONE else base
        return _made(op, math.pow, [base, power], _raised(base.unit, power.value or 0))
    if op in _OPERATORS:
        args = alike(args)
        return _made(op, _OPERATORS[op], args, args[0].unit)
    entry = FUNCTIONS[op]
    work = entry.on_numbers or (lambda *values: _OVER_ROWS[op](values))
    if entry.gives in (Slot.SAME, Slot.ROOT):
        args = alike(args)
        return _made(op, work, args, _raised(args[0].unit, 0.5) if entry.gives == Slot.ROOT else args[0].unit)
    taken = [in_unit(arg, RADIAN if entry.takes[0] == Slot.ANGLE else PLAIN) for arg in args]
    return _made(op, work, taken, RADIAN if entry.gives == Slot.ANGLE else PLAIN)


def comparison(op: str, left: Term, right: Term) -> Term:
    if isinstance(left.value, float) and isinstance(right.value, float):
        return _made(op, lambda a, b: bool(compare(op, a, b)), alike([left, right]))
    return _made(op, operator.ne if op == "!=" else operator.eq, [left, right])


def negated(term: Term) -> Term:
    return _made("not", operator.not_, [term])


def as_it_is(term: Term) -> Term:
    """The condition that a truth value stays what it is."""
    return term if term.value else negated(term)


def logic(op: str, parts: Sequence[Term]) -> Term:
    """`all` or `any`, of parts that each have a value. What no number can change is left out."""
    settling = op == "any"
    if fixed := next((part for part in parts if not part.live and part.value is settling), None):
        return constant(settling, rests_on=[fixed])
    live, others = [part for part in parts if part.live], [part for part in parts if not part.live]
    if len(live) < 2:
        return resting(live[0] if live else constant(not settling), others)
    return resting(_made(op, lambda *values: any(values) if settling else all(values), live), others)


def choice(arms: Sequence[tuple[Term, Term]]) -> Term:
    """The value of the first arm whose condition is true. The last arm's condition is not tested."""
    *values, result = alike([value for _, value in arms])
    for (condition, _), value in reversed(list(zip(arms, values, strict=False))):
        picked = value.value if condition.value else result.value
        result = Term("if", picked, (condition, value, result), value.unit, True)
    return result


def shape(term: Term) -> object:
    """The same for terms that have the same formula."""
    return term.cell or (term.op, term.value, term.unit.factor, *map(shape, term.args))


def beneath(roots: Iterable[Term | Condition], deciding: bool) -> Iterator[Term | Condition]:
    """The roots and all that their formulas use. With `deciding`, also all that they rest on."""
    seen: set[Term | Condition] = set()
    waiting = list(roots)[::-1]
    while waiting:
        if (item := waiting.pop()) not in seen:
            seen.add(item)
            yield item
            if isinstance(item, Condition):
                waiting.append(item.term)
            else:
                waiting += reversed((*(item.rests_on if deciding else ()), *item.args))
                waiting += [item.cell.term] if item.cell else []

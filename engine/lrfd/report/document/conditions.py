"""Why a step took the case that it did, as the plain facts that settled it."""

from __future__ import annotations

from collections.abc import Iterator

from lrfd.evaluate.result import Step
from lrfd.language.comparison import compare
from lrfd.language.rules import Require
from lrfd.language.scalar_math import constant_value
from lrfd.language.tree import COMPARISONS, Name, Number, Op, Tree, Word, names, rewrite
from lrfd.language.units import parse_unit
from lrfd.report.document.equations import Typesetter
from lrfd.report.document.model import Fenced, Inline, Line, Math, Power, Root, Symbol, Token
from lrfd.report.document.trail import Trail
from lrfd.report.document.wording import in_lower_case, joined, value_text

_OPPOSITE = {"<": ">=", "<=": ">", ">": "<=", ">=": "<", "==": "!=", "!=": "=="}


def in_line(math: Math) -> Iterator[Inline]:
    """Mathematics with no stacked fraction, as running text."""
    for part in math:
        match part:
            case Symbol():
                yield part
            case Token():
                yield {"operator": " {} ", "words": " {} ", "unit": "\u00a0{}"}.get(part.role, "{}").format(part.text)
            case Fenced():
                yield from (part.left, *in_line(part.body), part.right)
            case Root():
                yield from ("√(", *in_line(part.body), ")")
            case Power():
                yield from (*in_line(part.base), "^(", *in_line(part.exponent), ")")


class _Facts:
    def __init__(self, trail: Trail, step: Step) -> None:
        self.trail, self.step = trail, step
        self.node, self.index = trail.origin(step)

    def linked(self, rule: str) -> Step | None:
        return self.trail.steps[self.step.links[rule]] if rule in self.step.links else None

    def value(self, tree: Tree) -> float | str | bool | None:
        """None where the trace does not say."""
        if isinstance(tree, Word):
            return tree.value
        if isinstance(tree, Op) and (recorded := self.node.inner.get(id(tree))):
            found: float | str | bool = self.trail.tracer.axes.pick(recorded[0].data, self.index)
            return found
        if isinstance(tree, Name) and (used := self.linked(tree.rule)) and not isinstance(used.value, float):
            return used.value
        if not isinstance(tree, Op) or tree.op not in ("not", "and", "or", "in", *COMPARISONS):
            return constant_value(rewrite(tree, self._number))
        values = [self.value(arg) for arg in tree.args]
        if tree.op in ("and", "or") and (tree.op == "or") in values:
            return tree.op == "or"
        if None in values:
            return None
        if tree.op in COMPARISONS and isinstance(values[0], float):
            return bool(compare(tree.op, *values))
        same = values[0] in values[1:]
        return {"not": not values[0], "and": True, "or": False, "!=": not same}.get(tree.op, same)

    def _number(self, tree: Tree) -> Tree:
        if isinstance(tree, Name) and (used := self.linked(tree.rule)) and isinstance(used.value, float):
            return Number(used.value * parse_unit(used.unit).factor / parse_unit(tree.read_in).factor, "")
        return tree

    def of(self, tree: Tree, holds: bool) -> Iterator[Line]:
        if isinstance(tree, Op) and tree.op == "not":
            yield from self.of(tree.args[0], not holds)
        elif isinstance(tree, Op) and tree.op in ("and", "or"):
            takes_all = (tree.op == "and") == holds
            for part in tree.args if takes_all else [arg for arg in tree.args if self.value(arg) is holds][:1]:
                yield from self.of(part, holds)
        elif isinstance(tree, Name) and (used := self.linked(tree.rule)) and used.quiet and not self.trail.full:
            # A quiet condition is not printed, so its own reasons stand in for it.
            yield from _Facts(self.trail, used).of(used.formula, holds) if used.formula else ()
        elif self.trail.full or not any(self._is_bookkeeping(rule) for rule in names(tree)):
            yield from self._fact(tree, holds)

    def _is_bookkeeping(self, rule: str) -> bool:
        used = self.linked(rule)
        return self.trail.meant(used).quiet if used else self.trail.rules[rule].quiet

    def _fact(self, tree: Tree, holds: bool) -> Iterator[Line]:
        subject = tree.args[0] if isinstance(tree, Op) and tree.args and not tree.over else tree
        rule = self.trail.rules[subject.rule] if isinstance(subject, Name) else None
        typeset = Typesetter(self.trail.symbols_in(self.step), stacked=False)
        if rule and isinstance(tree, Op) and tree.op in ("given", "exists"):
            words = {"given": ("is not given", "is given"), "exists": ("has no entry", "has an entry")}[tree.op]
            yield [f"{in_lower_case(rule.title)} {words[holds]}"]
        elif rule and not rule.is_numeric and rule.type != "check":
            used = self.linked(rule.id)
            # A choice that holds for the whole case is given once, and after that only as the key to a table.
            is_known = used and not used.at and rule.id in self.trail.stated and isinstance(used.value, str)
            if used and (self.trail.full or self.step.form == "cell" or not is_known):
                self.trail.stated.add(rule.id)
                yield [f"{in_lower_case(rule.title)}: {value_text(used.value)}"]
        elif isinstance(tree, Op) and tree.op in COMPARISONS:
            yield list(in_line(typeset(tree if holds else Op(_OPPOSITE[tree.op], tree.args))))
        elif isinstance(tree, Op):
            yield list(in_line(typeset(tree if holds else Op("not", (tree,)))))


def reasons(trail: Trail, step: Step, with_formula: bool) -> Line:
    """The conditions that held, and for the last of several cases, those before it that did not.

    `with_formula` adds what settled the step's own formula, if that is a condition.
    """
    facts, take = _Facts(trail, step), trail.take(step)
    if take is None:
        return []
    found: list[Line] = []
    if take.branch.form == "case" and take.branch.when is None:
        for branch in facts.node.rule.provisions[take.position].branches:
            if branch.when is not None and branch.form == "case" and facts.value(branch.when) is False:
                found += facts.of(branch.when, False)
    for condition in step.conditions:
        found += facts.of(condition, True)
    if (
        with_formula
        and step.formula
        and is_condition(trail, step)
        and isinstance(holds := facts.value(step.formula), bool)
    ):
        found += facts.of(step.formula, holds)
    distinct = [line for position, line in enumerate(found) if line not in found[:position]]
    return joined(distinct, "; ")


def is_condition(trail: Trail, step: Step) -> bool:
    """Whether the step is true or false, as is a check with a condition in place of a ratio."""
    take = trail.take(step)
    return isinstance(step.value, bool) or (take is not None and isinstance(take.branch.body, Require))

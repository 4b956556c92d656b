"""Reasoning about conditions without a case: split the space of inputs until each part has one answer."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from typing import TypeVar

from lrfd.language import limits
from lrfd.language.comparison import MIRRORED, compare
from lrfd.language.errors import error
from lrfd.language.printing import to_text
from lrfd.language.rules import Branch, Formula, Provision, Rule, Vocabulary
from lrfd.language.scalar_math import constant_value
from lrfd.language.tree import COMPARISONS, Name, Op, Tree, Word, walk

Answer = TypeVar("Answer")
_SIGNS = {"<": {-1}, "<=": {-1, 0}, "==": {0}, "!=": {-1, 1}, ">=": {0, 1}, ">": {1}}
_OTHER_TEXT = "something else"


@dataclass(frozen=True)
class Span:
    """A single number, or the numbers strictly between two."""

    low: float = -math.inf
    high: float = math.inf
    low_text: str = ""
    high_text: str = ""

    def sample(self) -> float:
        if math.isinf(self.low) or math.isinf(self.high):
            known = [end for end in (self.low, self.high) if math.isfinite(end)]
            step = max(abs(known[0]) / 2, 1e-3) if known else 0
            return (known or [1.0])[0] + (step if math.isinf(self.high) else -step)
        return (self.low + self.high) / 2


Fact = str | bool | Span | frozenset[str]  # a frozenset holds the texts that a free text is known not to be


class _Undecided(Exception):  # noqa: N818 - control flow, not an error
    def __init__(self, subject: str, options: list[Fact]) -> None:
        self.subject, self.options = subject, options


@dataclass(frozen=True)
class Region:
    """Part of the space of inputs. `facts` is keyed by rule id, or by the text of what cannot be taken apart.

    Choices and truth values that follow from others are worked out, so that `limit_state == "Strength I"` is
    known to exclude an extreme event. Computed numbers are treated as free.
    """

    vocabulary: Vocabulary
    facts: dict[str, Fact] = field(default_factory=dict)
    _derived: dict[str, str | bool | None] = field(default_factory=dict, compare=False)

    def __str__(self) -> str:
        return ", ".join(_fact_words(subject, fact) for subject, fact in self.facts.items())

    def holds(self, condition: Tree | None) -> bool:
        return condition is None or self._word(condition) is True

    def deciding(self, provisions: tuple[Provision, ...]) -> tuple[list[Provision], Branch | None]:
        """The provisions that speak here, top first, down to the one that settles it; and its branch, if any."""
        speaking = []
        for provision in provisions:
            if self.holds(provision.when):
                speaking.append(provision)
                if provision.branches or provision.action not in ("restate", "advisory"):
                    return speaking, next((branch for branch in provision.branches if self.holds(branch.when)), None)
        return speaking, None

    def _fact(self, subject: str, options: list[Fact]) -> Fact:
        if subject not in self.facts:
            raise _Undecided(subject, options)
        return self.facts[subject]

    def _word(self, tree: Tree) -> str | bool | None:
        """A choice or truth value; None where the rule has none."""
        if isinstance(tree, Word):
            return tree.value
        if isinstance(tree, Name):
            return self._named(self.vocabulary.rules[tree.rule])
        if isinstance(tree, Op):
            if tree.op in ("and", "or"):
                return (all if tree.op == "and" else any)(self.holds(arg) for arg in tree.args)
            if tree.op == "not":
                return not self.holds(tree.args[0])
            if tree.op == "in":
                return any(self._compares("==", tree.args[0], option) for option in tree.args[1:])
            if tree.op in COMPARISONS:
                return self._compares(tree.op, *tree.args)
        return bool(self._fact(to_text(tree), [True, False]))

    def _named(self, rule: Rule) -> str | bool | None:
        if rule.id in self._derived:
            return self._derived[rule.id]
        if rule.id not in self.facts and _is_derived(rule):
            self._derived[rule.id] = None  # a cycle ends here; loading reports it
            branch = self.deciding(rule.provisions)[1]
            if branch and isinstance(branch.body, Formula):
                self._derived[rule.id] = self._word(branch.body.tree)
            return self._derived[rule.id]
        fact = self._fact(rule.id, [*rule.choices] or [True, False])
        return fact if isinstance(fact, str | bool) else None

    def _compares(self, operator: str, left: Tree, right: Tree) -> bool:
        if isinstance(left, Word) or constant_value(left) is not None:
            operator, left, right = MIRRORED[operator], right, left
        rule = self.vocabulary.rules[left.rule] if isinstance(left, Name) else None
        if isinstance(right, Word) or (rule and rule.type in ("choice", "text", "boolean")):
            return self._same_word(left, right) == (operator == "==")
        bound, known = constant_value(right), constant_value(left)
        if bound is not None and known is not None:
            return bool(compare(operator, known, bound))
        if bound is not None:
            return self._side(to_text(left), rule, bound, to_text(right)) in _SIGNS[operator]
        if to_text(left) > to_text(right):
            operator, left, right = MIRRORED[operator], right, left
        return self._side(to_text(Op("-", (left, right))), None, 0.0, "0") in _SIGNS[operator]

    def _same_word(self, left: Tree, right: Tree) -> bool:
        rule = self.vocabulary.rules[left.rule] if isinstance(left, Name) else None
        if (rule is None and not isinstance(left, Word)) or (rule and rule.type == "text"):
            if not isinstance(right, Word):
                return bool(self._fact(to_text(Op("==", (left, right))), [True, False]))
            known = self.facts.get(to_text(left), frozenset())
            if isinstance(known, frozenset) and right.value not in known:
                raise _Undecided(to_text(left), [right.value, known | {str(right.value)}])
            return known == right.value
        return self._word(left) == self._word(right)

    def _side(self, subject: str, rule: Rule | None, bound: float, text: str) -> int:
        """Whether the subject is below (-1), at (0) or above (1) the bound."""
        span = self.facts.get(subject)
        if not isinstance(span, Span):
            raise _Undecided(subject, [*_spans_in_range(rule)])
        if span.low == span.high:
            return 0 if compare("==", span.low, bound) else -1 if span.low < bound else 1
        if compare("<=", span.high, bound) or compare(">=", span.low, bound):
            return -1 if compare("<=", span.high, bound) else 1
        raise _Undecided(subject, [*_split(span, bound, text, rule)])


def _is_derived(rule: Rule) -> bool:
    bodies = [branch.body for provision in rule.provisions for branch in provision.branches]
    plain = all(not isinstance(body, Formula) or rule.type == "boolean" or _is_word(body.tree) for body in bodies)
    return not rule.is_input and plain and any(isinstance(body, Formula) for body in bodies)


def _is_word(tree: Tree) -> bool:
    return all(isinstance(part, Word | Name) for part in walk(tree))


def _split(span: Span, bound: float, text: str, rule: Rule | None) -> list[Span]:
    parts = [
        Span(span.low, bound, span.low_text, text),
        Span(bound, bound, text, text),
        Span(bound, span.high, text, span.high_text),
    ]
    if rule and rule.type == "integer":
        return [part for part in parts if _holds_integer(part)]
    return parts


def _holds_integer(span: Span) -> bool:
    if span.low == span.high:
        return span.low == round(span.low)
    return math.isinf(span.low) or math.floor(span.low) + 1 < span.high


def _spans_in_range(rule: Rule | None) -> list[Span]:
    spans = [Span()]
    for bound in rule.range if rule else ():
        cut = [_split(s, bound.value, bound.text, rule) if s.low < bound.value < s.high else [s] for s in spans]
        spans = [span for parts in cut for span in parts if compare(bound.operator, span.sample(), bound.value)]
    return spans


def _fact_words(subject: str, fact: Fact) -> str:
    if isinstance(fact, bool):
        return subject if fact else f"not {subject}"
    if not isinstance(fact, Span):
        return f"{subject} is {fact if isinstance(fact, str) else _OTHER_TEXT}"
    if fact.low == fact.high:
        return f"{subject} is {fact.low_text}"
    ends = [f"{word} {text}" for word, text in (("above", fact.low_text), ("below", fact.high_text)) if text]
    return f"{subject} is {' and '.join(ends) or 'any number'}"


def explore(question: Callable[[Region], Answer], vocabulary: Vocabulary) -> Iterator[tuple[Region, Answer]]:
    """Ask `question` of ever smaller regions, and yield each one in which it has a single answer."""
    waiting: list[dict[str, Fact]] = [{}]
    for _ in range(limits.CONDITION_REGIONS):
        if not waiting:
            return
        region = Region(vocabulary, waiting.pop())
        try:
            answer = question(region)
        except _Undecided as split:
            waiting += [region.facts | {split.subject: option} for option in reversed(split.options)]
        else:
            yield region, answer
    raise error(f"these conditions split into more than the limit of {limits.CONDITION_REGIONS:,} regions")


def find_region(condition: Tree | None, vocabulary: Vocabulary) -> Region | None:
    """Somewhere that the condition holds, or None if it never does."""
    return next((region for region, holds in explore(lambda r: r.holds(condition), vocabulary) if holds), None)

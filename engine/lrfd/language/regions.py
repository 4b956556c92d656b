"""Reasoning about conditions without a case: split the space of inputs until each part has one answer."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from typing import TypeVar

from lrfd.language import limits
from lrfd.language.comparison import MIRRORED, compare
from lrfd.language.errors import error
from lrfd.language.printing import to_text
from lrfd.language.rules import Branch, Formula, Outcome, Provision, Rule, Vocabulary
from lrfd.language.scalar_math import constant_value
from lrfd.language.tree import COMPARISONS, Name, Number, Op, Tree, Word

Answer = TypeVar("Answer")
_SIGNS = {"<": {-1}, "<=": {-1, 0}, "==": {0}, "!=": {-1, 1}, ">=": {0, 1}, ">": {1}}
_MOST_TESTS = 20
_CONSTANT = ""  # the key of a linear form's constant term


@dataclass(frozen=True)
class Cut:
    """A value of a subject. The subject is below it just where `left` is below `right`."""

    value: float
    left: Tree
    right: Tree


@dataclass(frozen=True)
class Span:
    """A single number, or the numbers strictly between two. None is no end."""

    low: Cut | None = None
    high: Cut | None = None

    @property
    def ends(self) -> tuple[float, float]:
        return self.low.value if self.low else -math.inf, self.high.value if self.high else math.inf

    @property
    def is_point(self) -> bool:
        return self.ends[0] == self.ends[1]

    def sample(self) -> float:
        low, high = self.ends
        if self.low and self.high:
            return (low + high) / 2
        if self.low or self.high:
            return low + (abs(low) / 2 or 1) if self.low else high - (abs(high) / 2 or 1)
        return 1.0


@dataclass(frozen=True)
class Texts:
    """A free text that is one of `words`, or if `excluded`, none of them."""

    words: frozenset[str] = frozenset()
    excluded: bool = True


Fact = bool | tuple[str, ...] | Span | Texts  # a tuple holds the choices that remain


class _Undecided(Exception):  # noqa: N818 - control flow, not an error
    def __init__(self, subject: str, options: Sequence[Fact]) -> None:
        self.subject, self.options = subject, options


@dataclass(frozen=True)
class Region:
    """Part of the space of inputs. `facts` is keyed by rule id, or by the text of what cannot be taken apart.

    Choices and truth values that follow from others are worked out, so that `limit_state == "Strength I"` is
    known to exclude an extreme event. Computed numbers are treated as free, and so is a truth that rests on many tests.
    """

    vocabulary: Vocabulary
    facts: dict[str, Fact] = field(default_factory=dict)
    subjects: dict[str, Tree] = field(default_factory=dict, compare=False)  # the tree behind each key of `facts`
    # What is settled here is settled in every part, so parts inherit it. Holding the tree or rule keeps its id taken.
    _settled: dict[tuple[int, int], tuple[object, str | bool | None]] = field(default_factory=dict, compare=False)
    _followed: dict[tuple[int, str], bool] = field(default_factory=dict, compare=False)  # shared by all the parts

    def __str__(self) -> str:
        return ", ".join(self._fact_words(subject, fact) for subject, fact in self.facts.items())

    def under(self, vocabulary: Vocabulary) -> Region:
        """The same inputs, with another profile's rules to work out what follows from them."""
        return Region(vocabulary, self.facts, self.subjects, self._settled, self._followed)

    def _part(self, subject: str, fact: Fact) -> Region:
        return Region(self.vocabulary, self.facts | {subject: fact}, self.subjects, dict(self._settled), self._followed)

    def holds(self, condition: Tree | None) -> bool:
        if condition is None:
            return True
        key = (id(self.vocabulary), id(condition))
        if key not in self._settled:
            self._settled[key] = (condition, self.word(condition))
        return self._settled[key][1] is True

    def deciding(self, provisions: tuple[Provision, ...]) -> tuple[list[Provision], Branch | None]:
        """The provisions that speak here, top first, down to the one that settles it; and its branch, if any."""
        speaking = []
        for provision in provisions:
            if self.holds(provision.when):
                speaking.append(provision)
                if settles(provision):
                    return speaking, next((branch for branch in provision.branches if self.holds(branch.when)), None)
        return speaking, None

    def word(self, tree: Tree) -> str | bool | None:
        """A choice or truth value; None where the rule has none."""
        if isinstance(tree, Word):
            return tree.value
        if isinstance(tree, Name):
            return self._named(tree)
        if isinstance(tree, Op):
            if tree.op in ("and", "or"):
                decisive = tree.op == "or"
                for arg in tree.args:  # not any(), which would use up the C stack in a long chain of rules
                    if self.holds(arg) is decisive:
                        return decisive
                return not decisive
            if tree.op == "not":
                return not self.holds(tree.args[0])
            if tree.op == "in":
                return self._is_among(tree.args[0], tree.args[1:])
            if tree.op in COMPARISONS:
                return self._compares(tree.op, *tree.args)
        return self._truth(tree)

    def worked_out(self, rule_id: str) -> bool | None:
        """The truth of a rule that follows from others, if it was needed here and all profiles agree on it."""
        found = {truth for rule, truth in self._settled.values() if isinstance(rule, Rule) and rule.id == rule_id}
        return found.pop() is True if len(found) == 1 else None

    def _truth(self, tree: Tree) -> bool:
        subject = to_text(tree)
        if subject not in self.facts:
            raise self._split(subject, tree, [True, False])
        return self.facts[subject] is True

    def _split(self, subject: str, tree: Tree, options: Sequence[Fact]) -> _Undecided:
        self.subjects.setdefault(subject, tree)
        return _Undecided(subject, options)

    def _rule(self, tree: Tree) -> Rule | None:
        return self.vocabulary.rules[tree.rule] if isinstance(tree, Name) else None

    def _follows(self, rule: Rule) -> bool:
        """Whether to work it out from the rules beneath it. Each of their tests can triple the number of regions."""
        key = (id(self.vocabulary), rule.id)
        if key not in self._followed:
            self._followed[key] = _is_derived(rule) and (
                rule.type != "boolean" or len(_tests_beneath(rule, self.vocabulary)) <= _MOST_TESTS
            )
        return self._followed[key]

    def _choices(self, rule: Rule) -> tuple[str, ...]:
        remaining = self.facts.get(rule.id)
        return remaining if isinstance(remaining, tuple) else rule.choices

    def _named(self, name: Name) -> str | bool | None:
        rule = self.vocabulary.rules[name.rule]
        key = (id(self.vocabulary), id(rule))
        if key in self._settled:
            return self._settled[key][1]
        if self._follows(rule):
            limits.make_room_on_the_stack()
            self._settled[key] = (rule, None)  # a cycle ends here; loading reports it
            try:
                branch = self.deciding(rule.provisions)[1]
                found = self.word(branch.body.tree) if branch and isinstance(branch.body, Formula) else None
            finally:
                del self._settled[key]
            self._settled[key] = (rule, found)
            return found
        if not rule.choices:
            return self._truth(name)
        if len(choices := self._choices(rule)) > 1:
            raise self._split(rule.id, name, [(choice,) for choice in choices])
        return choices[0]

    def _is_among(self, subject: Tree, options: Sequence[Tree]) -> bool:
        rule = self._rule(subject)
        words = {option.value for option in options if isinstance(option, Word)}
        if not (rule and rule.choices and all(isinstance(option, Word) for option in options)):
            return any(self._equals(subject, option) for option in options)
        if _is_derived(rule):
            return self.word(subject) in words
        choices = self._choices(rule)
        inside, outside = (tuple(c for c in choices if (c in words) == wanted) for wanted in (True, False))
        if inside and outside:
            raise self._split(rule.id, subject, [inside, outside] if choices[0] in words else [outside, inside])
        return bool(inside)

    def _equals(self, left: Tree, right: Tree) -> bool:
        rule = self._rule(left)
        if not isinstance(right, Word) and (rule is None or rule.is_numeric or rule.type == "check"):
            return self._side(left, right) == 0
        if isinstance(left, Word) or (rule and rule.type != "text") or right in (Word(True), Word(False)):
            return self.word(left) == self.word(right)
        if not isinstance(right, Word):
            return self._truth(Op("==", (left, right)))
        subject, text = to_text(left), frozenset([str(right.value)])
        known = self.facts.get(subject, Texts())
        assert isinstance(known, Texts)
        if known.excluded and not text <= known.words:
            raise self._split(subject, left, [Texts(text, False), Texts(known.words | text)])
        return not known.excluded and text <= known.words

    def _compares(self, operator: str, left: Tree, right: Tree) -> bool:
        if isinstance(left, Word):
            operator, left, right = MIRRORED[operator], right, left
        if operator in ("==", "!="):
            return self._is_among(left, [right]) == (operator == "==")
        return self._side(left, right) in _SIGNS[operator]

    def _side(self, left: Tree, right: Tree) -> int:
        """Whether `left` is below (-1), at (0) or above (1) `right`."""
        subject, cut, sign = _as_cut(left, right)
        if not subject:
            return 0 if compare("==", cut.value, 0.0) else -1 if cut.value > 0 else 1
        span, rule = self.facts.get(subject), self.vocabulary.rules.get(subject)
        tree = Name(subject) if rule else Op("-", (cut.left, cut.right))
        if not isinstance(span, Span):
            raise self._split(subject, tree, _spans_in_range(rule))
        low, high = span.ends
        if span.is_point and compare("==", low, cut.value):
            return 0
        if compare("<=", high, cut.value) or compare(">=", low, cut.value):
            return -sign if compare("<=", high, cut.value) else sign
        raise self._split(subject, tree, _parts(span, cut, rule))

    def _fact_words(self, subject: str, fact: Fact) -> str:
        if isinstance(fact, bool):
            return subject if fact else f"not {subject}"
        if isinstance(fact, tuple):
            return f"{subject} is {fact[0]}"  # one example is enough to show the place
        if isinstance(fact, Texts):
            return f"{subject} is {'something else' if fact.excluded else min(fact.words)}"
        ends = [("", fact.low)] if fact.is_point else [("above ", fact.low), ("below ", fact.high)]
        sides: dict[str, list[str]] = {}
        for word, cut in ends:
            if cut:
                sides.setdefault(to_text(cut.left), []).append(word + to_text(cut.right))
        return ", ".join(f"{left} is {' and '.join(words)}" for left, words in sides.items()) or f"{subject} is any"


def meet(first: Fact, second: Fact) -> bool:
    """Whether two facts about one subject can both be so."""
    if isinstance(first, Span) and isinstance(second, Span):
        low, high = max(first.ends[0], second.ends[0]), min(first.ends[1], second.ends[1])
        return low < high or (low == high and all(s.is_point or s.ends[0] < low < s.ends[1] for s in (first, second)))
    if isinstance(first, tuple) and isinstance(second, tuple):
        return not set(first).isdisjoint(second)
    return first == second


def settles(provision: Provision) -> bool:
    """Whether it gives the answer itself, and does not just restate or soften what lies beneath."""
    return bool(provision.branches) or provision.action not in ("restate", "advisory")


def _is_derived(rule: Rule) -> bool:
    """Whether its choice or truth value can be worked out from conditions alone."""
    if rule.is_input or rule.type not in ("boolean", "choice"):
        return False
    bodies = [branch.body for provision in rule.provisions for branch in provision.branches]
    trees = [body.tree for body in bodies if isinstance(body, Formula)]
    plain = rule.type == "boolean" or all(isinstance(tree, Word | Name) for tree in trees)
    return bool(trees) and plain and all(isinstance(body, Formula | Outcome) for body in bodies)


def _tests_beneath(rule: Rule, vocabulary: Vocabulary) -> set[Tree]:
    """The comparisons and other plain tests from which its truth follows."""
    seen: set[Tree] = set()
    tests: set[Tree] = set()
    waiting: list[Tree] = [Name(rule.id)]
    while waiting and len(tests) <= _MOST_TESTS:
        tree = waiting.pop()
        if isinstance(tree, Op) and tree.op in ("and", "or", "not"):
            waiting += tree.args
        elif isinstance(tree, Name) and _is_derived(named := vocabulary.rules[tree.rule]):
            waiting += [] if tree in seen else [part for provision in named.provisions for part in provision.trees()]
            seen.add(tree)
        elif not isinstance(tree, Word):
            tests.add(tree)
    return tests


def _linear(tree: Tree, scale: float = 1.0) -> Iterator[tuple[str, float]]:
    """The terms of a sum, each as its text and its coefficient."""
    if (value := constant_value(tree)) is not None:
        yield _CONSTANT, scale * value
        return
    op, args = (tree.op, tree.args) if isinstance(tree, Op) else ("", ())
    constants = [constant_value(arg) for arg in args]
    if op in ("+", "-", "neg"):
        for position, arg in enumerate(args):
            yield from _linear(arg, -scale if op == "neg" or (op == "-" and position) else scale)
    elif op == "*" and constants[0]:
        yield from _linear(args[1], scale * constants[0])
    elif op in ("*", "/") and constants[1]:
        yield from _linear(args[0], scale * constants[1] if op == "*" else scale / constants[1])
    else:
        yield to_text(tree), scale


@lru_cache(maxsize=5000)
def _as_cut(left: Tree, right: Tree) -> tuple[str, Cut, int]:
    """One subject for `2 * e < B` and `B / 2 > e` alike; the cut in it; and -1 if the sides changed places."""
    terms: dict[str, float] = {}
    for text, coefficient in _linear(Op("-", (left, right))):
        terms[text] = terms.get(text, 0.0) + coefficient
    constant = terms.pop(_CONSTANT, 0.0)
    ordered = sorted(item for item in terms.items() if item[1])
    lead = ordered[0][1] if ordered else 1.0
    subject = "".join(f" {c / lead:+.9g} * {text}" if n else text for n, (text, c) in enumerate(ordered))
    sides = (left, right) if lead > 0 else (right, left)
    return subject, Cut(-constant / lead + 0.0, *sides), 1 if lead > 0 else -1


def _parts(span: Span, cut: Cut, rule: Rule | None) -> list[Span]:
    parts = [Span(span.low, cut), Span(cut, cut), Span(cut, span.high)]
    return [part for part in parts if not (rule and rule.type == "integer") or _holds_integer(part)]


def _holds_integer(span: Span) -> bool:
    low, high = span.ends
    return low == round(low) if span.is_point else math.isinf(low) or math.floor(low) + 1 < high


def _spans_in_range(rule: Rule | None) -> list[Span]:
    spans = [Span()]
    for bound in rule.range if rule else ():
        assert rule
        cut = Cut(bound.value, Name(rule.id), Number(bound.value, bound.text))
        parted = [_parts(s, cut, rule) if s.ends[0] < bound.value < s.ends[1] else [s] for s in spans]
        spans = [span for parts in parted for span in parts if compare(bound.operator, span.sample(), bound.value)]
    return spans


def explore(question: Callable[[Region], Answer], vocabulary: Vocabulary) -> Iterator[tuple[Region, Answer]]:
    """Ask `question` of ever smaller regions, and yield each one in which it has a single answer."""
    waiting = [Region(vocabulary)]
    for _ in range(limits.CONDITION_REGIONS):
        if not waiting:
            return
        region = waiting.pop()
        try:
            answer = question(region)
        except _Undecided as split:
            waiting += [region._part(split.subject, option) for option in reversed(split.options)]
        else:
            yield region, answer
    raise error(f"these conditions split into more than the limit of {limits.CONDITION_REGIONS:,} regions")


def find_region(condition: Tree | None, vocabulary: Vocabulary) -> Region | None:
    """Somewhere that the condition holds, or None if it never does."""
    return next((region for region, holds in explore(lambda r: r.holds(condition), vocabulary) if holds), None)

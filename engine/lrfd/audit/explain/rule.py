"""Why a rule or a check has its value: the steps of a result, as a tree."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

from lrfd.evaluate.finding import is_findable, rule_meant
from lrfd.evaluate.nodes import Node
from lrfd.evaluate.reasons import reasons, steps_beneath
from lrfd.evaluate.records import UNSAVED, At, Record, Replaced, Scalar, Step
from lrfd.evaluate.refusals import Refusals
from lrfd.evaluate.result import CheckEntry, HeadlineValue, Result, severity
from lrfd.language.errors import did_you_mean, error, located
from lrfd.language.quantities import loose, parse_choice
from lrfd.language.rules import LIMIT_STATE, Citation
from lrfd.language.tree import COMBINATIONS, Name, Op, names
from lrfd.language.wording import Wording, listed

_SIDES = ("demand", "capacity")


@dataclass
class Because(Record):
    """One step, and those that it uses. `omitted` says why they are not listed: "shown above" or "depth"."""

    rule: str
    title: str
    symbol: str
    at: At
    value: Scalar
    unit: str
    form: str
    formula: str
    substituted: str
    cite: Citation
    condition: str
    condition_text: str
    replaces: list[Replaced]
    notes: list[str]
    reason: str
    digits: int = field(metadata=UNSAVED)
    is_worked: bool = field(metadata=UNSAVED)  # its formula is more than one name or number
    omitted: str = ""
    uses: list[Because] = field(default_factory=list)


@dataclass
class Occurrence(Record):
    """The rule at one limit state and list row. `status` is empty unless it is a check."""

    at: At
    value: Scalar
    unit: str
    status: str
    cite: Citation


@dataclass
class Explanation(Record):
    """`tree` is for the first of `places`, which is the one that governs."""

    rule: str
    title: str
    profile: str
    case: str
    at: At
    value: Scalar
    unit: str
    cite: Citation
    status: str
    combination: str
    places: list[Occurrence]
    tree: Because
    sides: list[Because] = field(default_factory=list)  # a check's demand and capacity, where each is a rule
    provisions: list[Because] = field(default_factory=list)  # every number beneath it that a clause gives
    folded: bool = field(default=False, metadata=UNSAVED)  # no depth was asked for, so a page shows only the top
    checked: frozenset[Citation] = field(default=frozenset(), metadata=UNSAVED)  # signed by the office


class Selection:
    """The limit state and list row that the user asked for."""

    def __init__(self, result: Result, limit_state: str | None, row: str | int | None) -> None:
        self.result, self.row = result, None if row is None else str(row)
        self.states = [state.name for state in result.limit_states if state.status == "checked"]
        self.limit_state = None
        if limit_state is not None:
            if not self.states:
                raise error("this calculation has no limit states")
            with located(None, "the limit state "):
                self.limit_state = parse_choice(limit_state, self.states)

    def _is_row(self, item: str, label: str | int) -> bool:
        session = self.result.tracer.session
        rows = next((rows for rows in session.job.vocabulary.lists.values() if rows.item == item), None)
        if rows is None:
            return False
        labels = [row.label for row in session.rows(rows.id)]
        position = label if isinstance(label, int) else labels.index(label) + 1
        spellings = [
            f"{prefix}{name}"
            for prefix in ("", item, f"{item}=", f"{rows.id}.")
            for name in (position, labels[position - 1])
        ]
        return loose(self.row or "") in map(loose, spellings)

    def holds(self, at: At) -> bool:
        in_state = self.limit_state is None or at.get(LIMIT_STATE, self.limit_state) == self.limit_state
        return in_state and (self.row is None or any(self._is_row(item, label) for item, label in at.items()))


class _TreeBuilder:
    def __init__(self, result: Result, depth: int | None, bookkeeping: bool) -> None:
        self.steps, self.depth, self.bookkeeping = result.tracer.steps, depth, bookkeeping
        self.wording = Wording(result.job.vocabulary)
        self.expanded = set[int]()

    def _is_shown(self, step: Step) -> bool:
        is_amended = any(lower.value != step.value for lower in step.replaces)
        return self.bookkeeping or not step.quiet or is_amended

    def _children(self, step: Step, passed: set[int], is_worked: bool = True) -> Iterator[Step]:
        """Bookkeeping gives way to what it uses. Those of the formula come before those of its conditions."""
        in_formula = names(step.formula) if is_worked else []
        for used in sorted((self.steps[n] for n in step.use_steps), key=lambda used: used.rule not in in_formula):
            if used.id in passed:
                continue
            passed.add(used.id)
            if not self._is_shown(used):
                if used.form != "combine":
                    yield from self._children(used, passed, used.rule in in_formula)
            elif used.rule in in_formula or used.id not in self.expanded or self.bookkeeping:
                yield used  # what only a condition asked about is shown once

    def _selected_by(self, step: Step) -> str:
        facts = reasons(self.steps, self.wording.rules, step, bookkeeping=self.bookkeeping)
        return "; ".join(self.wording.parts([fact for fact, _ in facts]))

    def build(self, step: Step, level: int = 0) -> Because:
        found = Because(
            **{key: getattr(step, key) for key in "rule title symbol at value unit form cite condition".split()},
            formula=step.formula_text(),
            substituted=step.substitution_text(),
            condition_text=self._selected_by(step),
            digits=step.digits,
            is_worked=isinstance(step.formula, Op),
            replaces=step.replaces,
            notes=step.notes,
            reason=step.reason,
        )
        if step.id in self.expanded:
            found.omitted = "shown above"
        elif self.depth is not None and level >= self.depth and next(self._children(step, set()), None):
            found.omitted = "depth"
        else:
            self.expanded.add(step.id)
            found.uses = [self.build(used, level + 1) for used in self._children(step, set())]
        return found


def _rule_id(result: Result, asked: str) -> str:
    rules = result.job.vocabulary.rules
    used = dict.fromkeys(step.rule for step in result.steps)
    by_words = [
        name for name in used if asked == rules[name].symbol or loose(asked) in (loose(rules[name].title), loose(name))
    ]
    if asked in rules or len(by_words) == 1:
        return asked if asked in rules else by_words[0]
    if is_findable(result.job.vocabulary, asked):
        return rule_meant(result.job.vocabulary, asked, used)
    checks = ", ".join(dict.fromkeys(entry.id for entry in result.checks))
    hint = (
        did_you_mean(asked, by_words or rules, 10) or f"`lrfd rules WORDS` finds a rule. The checks here are: {checks}."
    )
    raise error(f'there is no rule or check "{asked}"', hint=hint)


def _computed_afresh(result: Result, rule: str, selection: Selection) -> list[Step]:
    """For a rule that no governing combination used: its value at each limit state that was run."""
    tracer, session = result.tracer, result.tracer.session
    states: list[str | None] = [selection.limit_state] if selection.limit_state else [*selection.states] or [None]
    nodes: list[Node] = list(dict.fromkeys(session.node(rule, session.scope(state)) for state in states))
    steps = []
    for node in nodes:
        governing = [e for e in _worst_first(result) if e.node.scope is node.scope and COMBINATIONS in e.index]
        combination = {COMBINATIONS: governing[0].index[COMBINATIONS] if governing else 0}
        steps += [tracer.step(node, index | combination) for index in tracer.places(node)]
    if all(step.value is None for step in steps):
        refusals = Refusals(tracer)
        for node in nodes:
            refusals.note(node)
        refusals.raise_any()
    return steps


def _worst_first(result: Result) -> list[CheckEntry]:
    return sorted(result.checks, key=lambda entry: (entry.status == "advisory", -severity(entry)))


def _occurrences(result: Result, rule: str, selection: Selection) -> list[tuple[Step, CheckEntry | None]]:
    """Each step of the rule, with the worst check that rests on it."""
    steps, checks = result.tracer.steps, _worst_first(result)
    found: dict[int, CheckEntry | None] = {entry.step: entry for entry in checks if entry.id == rule}
    if not found:
        for entry in (entry for entry in checks if selection.limit_state in (None, entry.at.get(LIMIT_STATE))):
            found |= {n: entry for n in steps_beneath(steps, entry.step) if steps[n].rule == rule and n not in found}
        found |= {step.id: None for step in result.steps if step.rule == rule and step.id not in found}
    chosen = [(steps[n], entry) for n, entry in found.items() if selection.holds(steps[n].at)]
    if not chosen:
        fresh = _computed_afresh(result, rule, selection)
        chosen = [(step, None) for step in fresh if selection.holds(step.at)]
        if not chosen:
            rows = [f"{v}" for s in fresh for k, v in s.at.items() if k not in (LIMIT_STATE, "combination", "for")]
            hint = (
                f"Choose from: {listed(list(dict.fromkeys(rows)), 'or')}." if rows else "It is the same in every row."
            )
            raise error(
                f'{rule} has no row "{selection.row}"' if selection.row else f"{rule} has no rows here", hint=hint
            )
    # The rule as it stands comes before its use with other arguments, and a value before the lack of one.
    return sorted(chosen, key=lambda pair: ("for" in pair[0].at, pair[0].value is None and pair[0].form != "check"))


def _combination(result: Result, step: Step) -> str:
    entries: list[CheckEntry | HeadlineValue] = [*result.checks, *result.results]
    place = (step.at.get(LIMIT_STATE), step.at.get("combination"))
    labels = (
        e.combination.label for e in entries if e.combination and (e.at.get(LIMIT_STATE), e.combination.number) == place
    )
    own = (v.combination.label for v in result.results if v.step == step.id and v.combination)
    return next(labels, "") or next(own, "")


def _check_and_side(result: Result, asked: str) -> tuple[str, str]:
    """Such as "bearing.demand" or "bearing capacity", unless a rule has that name."""
    match = re.fullmatch(r"(.+)[. ](demand|capacity|ratio)", asked, re.IGNORECASE)
    checks = {loose(name) for entry in result.checks for name in (entry.id, entry.title)}
    is_side = match and loose(match[1]) in checks and asked not in result.job.vocabulary.rules
    return (match[1], match[2].lower()) if match and is_side else (asked, "")


def _sides(result: Result, step: Step) -> dict[str, Step]:
    is_ratio = step.form == "check" and isinstance(step.formula, Op) and step.formula.op == "/"
    trees = step.formula.args if is_ratio and isinstance(step.formula, Op) else ()
    rules = {side: tree.rule for side, tree in zip(_SIDES, trees, strict=False) if isinstance(tree, Name)}
    return {side: result.tracer.steps[step.links[rule]] for side, rule in rules.items() if rule in step.links}


def _provisions(result: Result, root: Step) -> list[Step]:
    """The nearest first. A value that only passes on another cited value is left to that one."""
    steps, found = result.tracer.steps, [root]
    for step in found:
        found += [
            steps[n]
            for n in step.use_steps
            if steps[n].rule in names(step.formula) and all(steps[n] is not s for s in found)
        ]
    cited = (s for s in found[1:] if s.cite.evidence != "mechanics" and s.cite.clause not in ("input", "default"))
    return [s for s in cited if isinstance(s.value, float) and not (isinstance(s.formula, Name) and not s.replaces)]


def _alone(result: Result, step: Step) -> Because:
    return _TreeBuilder(result, 0, bookkeeping=False).build(step)


def explain_rule(result: Result, asked: str, selection: Selection, depth: int | None, bookkeeping: bool) -> Explanation:
    if depth is not None and depth < 0:
        raise error("the depth must be 0 or more")
    asked, side = _check_and_side(result, asked)
    found = _occurrences(result, _rule_id(result, asked), selection)
    if side in _SIDES:
        found = [(_sides(result, step).get(side, step), entry) for step, entry in found]
    places = [
        Occurrence(step.at, step.value, step.unit, entry.status if entry and entry.step == step.id else "", step.cite)
        for step, entry in found
    ]
    step = found[0][0]
    return Explanation(
        rule=step.rule,
        title=step.title,
        profile=result.profile,
        case=result.title or result.calculation,
        at=step.at,
        value=step.value,
        unit=step.unit,
        cite=step.cite,
        status=places[0].status,
        combination=_combination(result, step),
        places=places,
        tree=_TreeBuilder(result, depth, bookkeeping).build(step),
        sides=[_alone(result, used) for used in _sides(result, step).values()],
        provisions=[_alone(result, used) for used in _provisions(result, step)],
        folded=depth is None and not bookkeeping,
        checked=result.checked,
    )

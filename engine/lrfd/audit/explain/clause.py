"""All that one clause affects in a case."""

from __future__ import annotations

import re
from dataclasses import dataclass, field

from lrfd.audit.explain.rule import Selection
from lrfd.evaluate.reasons import steps_beneath
from lrfd.evaluate.records import UNSAVED, At, Record, Replaced, Scalar, Step
from lrfd.evaluate.result import Result
from lrfd.language.errors import did_you_mean, error
from lrfd.language.rules import Citation

_KIND = re.compile(r"^(table|equation|eq|figure|fig|article|art|section|sec|§)\.?\s*")


@dataclass
class Use(Record):
    """A value that the clause gave. If `superseded`, it is the clause's value that was replaced by this one."""

    rule: str
    title: str
    symbol: str
    at: At
    value: Scalar
    unit: str
    cite: Citation
    replaces: list[Replaced]
    superseded: bool
    digits: int = field(default=4, metadata=UNSAVED)


@dataclass
class Affected(Record):
    """A check, with its ratio, or a headline result. `through` is the shortest chain of rules from the clause to it."""

    id: str
    title: str
    at: At
    value: Scalar
    unit: str
    status: str
    through: list[str]
    through_text: str
    digits: int = field(default=4, metadata=UNSAVED)


@dataclass
class ClauseReach(Record):
    clause: str
    profile: str
    case: str
    provisions: list[Use]
    checks: list[Affected]
    results: list[Affected]
    notes: list[str]
    checked: frozenset[Citation] = field(default=frozenset(), metadata=UNSAVED)  # signed by the office


def _number(clause: str) -> tuple[str, str]:
    """Its kind, as "t" for a table, and its number."""
    text = clause.strip().lower()
    kind = _KIND.match(text)
    return kind[1][0] if kind and kind[1][0] in "tef" else "", _KIND.sub("", text)


def is_within(clause: str, asked: str) -> bool:
    """An article holds its own parts, tables and equations: 10.6.3 holds Eq. 10.6.3.1.1-1, but not 10.6.30."""
    (kind, number), (wanted_kind, wanted) = _number(clause), _number(asked)
    if wanted_kind and kind != wanted_kind:
        return False
    return bool(wanted) and re.search(rf"(^|[\s,]){re.escape(wanted)}(?!\d)", number) is not None


def _chain(steps: list[Step], root: int, sources: set[int]) -> list[Step]:
    """From the nearest source up to the root; empty if it rests on none."""
    order = steps_beneath(steps, root)
    chain = [number for number in order if number in sources][:1]
    while chain and chain[-1] != root:
        chain.append(next(number for number in order if chain[-1] in steps[number].use_steps))
    return [steps[number] for number in chain]


def explain_clause(result: Result, clause: str, selection: Selection) -> ClauseReach:
    def cited(cite: Citation | None) -> bool:
        return cite is not None and cite.evidence != "mechanics" and is_within(cite.clause, clause)

    steps = result.steps
    own = [step for step in steps if cited(step.cite) or any(cited(lower.cite) for lower in step.replaces)]
    notes = [note.text for note in result.notes if cited(note.cite)]
    notes += [f"{item.title}: {item.reason}" for item in result.not_checked if cited(item.cite)]
    if not own and not notes:
        rules = result.job.vocabulary.rules.values()
        cites = [cite for r in rules for p in r.provisions for cite in (p.cite, *(b.cite for b in p.branches))]
        if not any(map(cited, cites)):
            used = sorted(
                {step.cite.clause for step in steps if step.cite.evidence != "mechanics"} - {"input", "default"}
            )
            hint = f"{did_you_mean(clause, used)} This case uses: {', '.join(used)}."
            raise error(f'no rule of {result.profile} cites "{clause}"', hint=hint.strip())
    # A restatement leaves the value of the clause beneath it in force.
    sources = {s.id for s in own if cited(s.cite) or all(lower.value == s.value for lower in s.replaces)}

    def affected(root: int, at: At, status: str) -> list[Affected]:
        step, chain = steps[root], _chain(steps, root, sources)
        if not chain or not selection.holds(at):
            return []
        shown = [s.symbol or s.title for s in chain if not s.quiet or s is chain[0]]
        path = " → ".join(dict.fromkeys(shown))
        return [
            Affected(
                step.rule, step.title, at, step.value, step.unit, status, [s.rule for s in chain], path, step.digits
            )
        ]

    uses = [
        Use(s.rule, s.title, s.symbol, s.at, s.value, s.unit, s.cite, s.replaces, s.id not in sources, s.digits)
        for s in own
        if selection.limit_state is None or s.at.get("limit_state") in (None, selection.limit_state)
    ]
    for use in uses:
        use.at = {key: value for key, value in use.at.items() if key != "combination"}
    return ClauseReach(
        clause=clause,
        profile=result.profile,
        case=result.title or result.calculation,
        provisions=sorted({repr(use): use for use in uses}.values(), key=lambda use: use.rule),
        checks=[item for entry in result.checks for item in affected(entry.step, entry.at, entry.status)],
        results=[item for value in result.results for item in affected(value.step, value.at, "")],
        notes=notes,
        checked=result.checked,
    )

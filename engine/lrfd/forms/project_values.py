"""The case's overrides as fields, with an empty pair for each value that the profile leaves to the project."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any

from lrfd.evaluate.case import Case
from lrfd.evaluate.resolution import GIVEN
from lrfd.evaluate.result import Result
from lrfd.forms.editing import Step
from lrfd.forms.fields import Field, text_field
from lrfd.forms.form import Form
from lrfd.language.errors import LrfdError, Problem, Problems
from lrfd.language.reading import Reading
from lrfd.language.rules import PROJECT
from lrfd.language.wording import Wording
from lrfd.language.yaml_reader import Map, as_list, parse_yaml, plain

_IDENTITY = ("rule", "when", "profiles")
_NOT_A_CHANGE = (*_IDENTITY, "reason", "value", "was", "note", "where")


@dataclass
class ProjectValue:
    id: str
    rule: str
    title: str
    when: str  # in words
    profiles: list[str]
    applies: bool
    position: int | None  # in the case's overrides; None until the user types in it
    value: Field
    reason: Field
    change: str = ""  # what it does, if that is more than a value
    clauses: list[str] = field(default_factory=list)

    @property
    def fields(self) -> list[Field]:
        return [self.reason] if self.change else [self.value, self.reason]


def _in_words(when: str, form: Form) -> str:
    """A condition that cannot be read stays as it was typed."""
    vocabulary = form.job.vocabulary
    try:
        return Wording(vocabulary).condition(Reading(vocabulary, PROJECT, lambda _: GIVEN).condition(when or None))
    except LrfdError:
        return when


def _card(entry: Map, position: int | None, form: Form, taken: set[str]) -> ProjectValue:
    identity = {key: plain(entry.get(key, "")) for key in _IDENTITY}
    rule_id, when, profiles = str(identity["rule"]), str(identity["when"]), as_list(identity["profiles"] or None)
    # A card keeps its id when it enters the case, so that the box being typed in stays put.
    card_id = "-".join(f"override {rule_id} {when} {' '.join(map(str, profiles))}".replace('"', "").split())
    path: list[Step] = ["overrides", identity]
    if card_id in taken and position is not None:
        card_id, path = f"{card_id}-{position}", ["overrides", position]
    taken.add(card_id)
    given: Any = entry if position is not None else {}
    rule = form.job.vocabulary.rules.get(rule_id)
    if rule:
        value = form.field(rule, f"{card_id}.value", [*path, "value"], given.get("value"))
    else:
        value = text_field(f"{card_id}.value", [*path, "value"], "", given.get("value"))
    value.label, value.placeholder = "Value", ""
    reason = text_field(f"{card_id}.reason", [*path, "reason"], "Reason", given.get("reason"))
    reason.placeholder = "Where the value comes from"
    change = "; ".join(f"{key}: {plain(entry[key])}" for key in entry if key not in _NOT_A_CHANGE)
    names = [str(name).replace("\\", "/").rstrip("/").rpartition("/")[2].lower() for name in profiles]
    applies = not names or form.job.rule_set.id.lower() in names
    title, words = rule.title if rule else rule_id, _in_words(when, form)
    return ProjectValue(card_id, rule_id, title, words, profiles, applies, position, value, reason, change)


def _asked_for(problems: Sequence[Problem]) -> Iterator[Map]:
    """The entries that the refusal would have a user paste into the case."""
    for problem in problems:
        if problem.kind == "project" and problem.paste:
            with suppress(LrfdError):
                yield from parse_yaml(problem.paste.removeprefix("overrides:"), "", Problems())


def _replaced_clauses(result: Result | None, rule: str) -> list[str]:
    steps = [step for step in result.steps if step.rule == rule and step.cite.layer == PROJECT] if result else []
    return list(dict.fromkeys(f"In place of {step.replaces[0].cite}" for step in steps if step.replaces))


def project_values(
    case: Case, form: Form, result: Result | None, problems: Sequence[Problem]
) -> tuple[list[ProjectValue], list[Problem]]:
    """The cards, and the faults reworded for a form, each with the box that mends it as its subject."""
    taken: set[str] = set()
    written = list(enumerate(as_list(case.document.get("overrides") or None)))
    entries = {n: entry for n, entry in written if isinstance(entry, Map)}
    cards = [_card(entry, n, form, taken) for n, entry in entries.items()]
    for entry in _asked_for(problems):
        before = len(taken)
        card = _card(entry, None, form, taken)
        cards += [card] if len(taken) > before else []
    asked = {problem.subject: problem for problem in problems if problem.kind == "project"}
    faults = [problem for problem in problems if problem.subject not in asked or problem.kind != "project"]
    for card in cards:
        card.clauses = _replaced_clauses(result, card.rule) if card.applies else []
        empty = [each for each in card.fields if not each.value]
        if card.applies and card.rule in asked and empty:
            asking = asked[card.rule]
            note = asking.hint.partition("\n")[0].removeprefix(f"{card.title}.")
            card.clauses = [f"{asking.message.replace(card.rule, 'This', 1)}.{note}"]
        if empty and card.position is not None:  # the schema's words for a half-filled entry speak of YAML
            start = entries[card.position].place
            faults = [p for p in faults if p.place != start or p.subject not in ("", card.rule)]
        faults += [Problem(f"{card.title} needs a {e.label.lower()}", subject=e.id, kind="project") for e in empty]
    unanswered = [
        p for p in asked.values() if not any(c.rule == p.subject and not all(f.value for f in c.fields) for c in cards)
    ]
    return sorted(cards, key=lambda card: (not card.applies, card.id)), [*faults, *unanswered]

"""The project's own layer: a case's `overrides`."""

from __future__ import annotations

import difflib
from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import PurePath
from typing import Any

from lrfd.language import limits
from lrfd.language.amendments import read_amendment, refuse_overlaps
from lrfd.language.errors import LrfdError, Problems, error
from lrfd.language.layering import put_on_top
from lrfd.language.reading import Reading
from lrfd.language.rules import PROJECT, Branch, Citation, Outcome, Provision, Rule, Vocabulary
from lrfd.language.schema import validate
from lrfd.language.tree import Name, Op, Word
from lrfd.language.yaml_reader import Map, as_list, place_of, plain
from lrfd.packs.locate import shipped_profiles
from lrfd.packs.ruleset import RuleSet

REASON_PLACEHOLDER = "<where it comes from>"
USED_NOWHERE = "used_nowhere"  # marks an override of a project that none of its structures uses


@dataclass(frozen=True)
class Override:
    rule: str
    reason: str
    written: dict[str, Any]
    provision: Provision | None  # None where `profiles` leaves this profile out
    shared: bool = False  # it is the project's, and not the structure's own

    @property
    def may_idle(self) -> bool:
        """It serves another structure, so this one need not use it."""
        return self.shared and USED_NOWHERE not in self.written


def what_it_does(entry: Mapping[str, Any]) -> dict[str, Any]:
    return {key: plain(value) for key, value in entry.items() if key not in ("reason", USED_NOWHERE)}


def _applies(entry: Map, profile: str) -> bool:
    if "profiles" not in entry:
        return True
    listed = {PurePath(name).name.lower(): name for name in as_list(entry["profiles"])}
    if not any(listed):
        raise error('"profiles" is empty', place_of(entry["profiles"]), "Leave it out to apply the override always.")
    for name, written in listed.items():
        near = difflib.get_close_matches(name, [*shipped_profiles(), profile.lower()], n=1, cutoff=0.88)
        if near and near[0] != name and (near[0] in shipped_profiles() or not any(map(str.isdigit, name))):
            raise error(f'there is no profile "{written}"', place_of(written), f'Did you mean "{near[0]}"?')
    return profile.lower() in listed


def _in_own_units(entry: Map, rule: Rule, reading: Reading, cite: Citation) -> Provision:
    """A pack must suit every unit that a case may choose. An override need only suit its own case's."""
    try:
        return read_amendment(entry, rule, reading, cite)
    except LrfdError:
        for selector in dict.fromkeys(family.by for family in reading.vocabulary.families.values()):
            fitting: dict[str, Provision] = {}
            for choice in reading.rule(selector).choices:
                with suppress(LrfdError):
                    fitting[choice] = read_amendment(entry, rule, reading, cite, {selector: choice})
            if fitting:
                return _refusing_other_units(fitting, reading.rule(selector), rule, reading.vocabulary)
        raise


def _refusing_other_units(
    fitting: dict[str, Provision], selector: Rule, rule: Rule, vocabulary: Vocabulary
) -> Provision:
    provision = next(iter(fitting.values()))
    text = f"the override's unit fits only where {selector.title.lower()} is {' or '.join(fitting)}."
    if family := vocabulary.families.get(rule.unit):
        others = (f"{unit or 'no unit'} for {choice}" for choice, unit in family.units.items() if choice not in fitting)
        text += f" Use {', '.join(others)}."
    unfit = Op("not", (Op("in", (Name(selector.id), *map(Word, fitting))),))
    refusal = Branch(unfit, Outcome("refuse", f"{text} {selector.help}".strip()), provision.cite, provision.place)
    return replace(provision, branches=(refusal, *provision.branches))


def _read(entry: Map, vocabulary: Vocabulary, profile: str) -> Override:
    reason = str(entry["reason"])
    if reason == REASON_PLACEHOLDER:
        raise error("an override needs its own reason", place_of(entry["reason"]), "Say where the value comes from.")
    if not _applies(entry, profile):
        return Override(str(entry["rule"]), reason, plain(entry), None)
    cite = Citation(PROJECT, "Project", "override", "source", reason=reason)
    reading = Reading(vocabulary, PROJECT, lambda _: cite)
    rule = reading.rule(entry["rule"])
    return Override(rule.id, reason, plain(entry), _in_own_units(entry, rule, reading, cite))


def read_overrides(
    entries: Any, vocabulary: Vocabulary, profile: RuleSet, problems: Problems, shared: bool = False
) -> list[Override]:
    """Reads the overrides, and puts those that apply on top of the vocabulary's rules."""
    if not isinstance(entries, list) or len(entries) > limits.OVERRIDES:
        message = f"overrides must be a list, within the limit of {limits.OVERRIDES} entries"
        problems.add(message, place_of(entries), "Start each entry with a dash: - rule: ...")
        return []
    # A condition may name a kind of structure that this calculation does not take, as a project's do.
    pairs = ((rule, profile.rules.get(name, rule).choices) for name, rule in vocabulary.rules.items())
    widened = {rule.id: replace(rule, choices=choices) for rule, choices in pairs if choices != rule.choices}
    spelling = replace(vocabulary, rules=vocabulary.rules | widened)
    overrides = []
    for written in entries:
        entry = written
        if shared and isinstance(written, Map) and USED_NOWHERE in written:
            entry = Map({key: value for key, value in written.items() if key != USED_NOWHERE})
        if validate(entry, "override", problems):
            with problems.collect(entry.place, subject=str(entry["rule"])):
                overrides.append(replace(_read(entry, spelling, profile.id), written=plain(written), shared=shared))
    by_rule: dict[str, list[Provision]] = {}
    for override in overrides:
        if override.provision:
            by_rule.setdefault(override.rule, []).append(override.provision)
    for rule_id, provisions in by_rule.items():
        put_on_top(vocabulary, rule_id, provisions)
        refuse_overlaps(rule_id, list(vocabulary.rules[rule_id].provisions[: len(provisions)]), vocabulary, problems)
    return overrides

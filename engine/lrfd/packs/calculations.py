"""Calculations: which inputs a case may give, and which checks and values come back."""

from __future__ import annotations

import posixpath
import re
from collections.abc import Sequence
from dataclasses import replace
from fnmatch import fnmatchcase
from functools import cached_property
from pathlib import Path

from lrfd.language.amendments import flag
from lrfd.language.errors import error
from lrfd.language.reading import Reading
from lrfd.language.rules import (
    LIMIT_STATE,
    ROW_NAME,
    Body,
    Branch,
    Calculation,
    ComputedRow,
    Formula,
    Headline,
    Input,
    LimitStates,
    OptIn,
    Provision,
    Rule,
)
from lrfd.language.tree import Name, Op, Tree, Word
from lrfd.language.typecheck import check_provision
from lrfd.language.yaml_reader import Map, place_of
from lrfd.packs.citing import MECHANICS
from lrfd.packs.layers import Layer
from lrfd.packs.locate import ROOT_PACK

_WILDCARD = re.compile(r"[*?[]")
_ROW_KEYS = ("name", "when", "cite", "note", "for_each")


def _sets_default(provision: Provision) -> bool:
    return any(isinstance(branch.body, Input) for branch in provision.branches)


def _members(calculation: Calculation) -> frozenset[str]:
    results = (headline.rule for headline in calculation.results)
    return frozenset([*calculation.checks, *results, *calculation.notices, *calculation.requirements])


class _CalculationReader:
    def __init__(self, name: str, entry: Map, reading: Reading) -> None:
        self.name, self.entry, self.reading = str(name), entry, reading
        self.defined = {reading.rule(key).id: text for key, text in entry.get("define", {}).items()}
        trees = {rule_id: reading.formula(text, reading.rule(rule_id)) for rule_id, text in self.defined.items()}
        self.assumed = {rule_id: str(tree.value) for rule_id, tree in trees.items() if isinstance(tree, Word)}

    def provision(self, rule: Rule, body: Body, written: str, when: Tree | None = None) -> Provision:
        cite, place = self.reading.cite(MECHANICS), place_of(written)
        provision = Provision("define", when, (Branch(None, body, cite, place),), cite, self.reading.pack, place)
        check_provision(rule, provision, self.reading.vocabulary, self.assumed)
        return provision

    def condition(self, text: str | None) -> Tree | None:
        tree = self.reading.condition(text)
        if text is not None:
            self.provision(Rule(self.name, "", "boolean"), Input(), text, tree)
        return tree

    def own_rules(self) -> dict[str, Rule]:
        rules: dict[str, Rule] = {}

        def rebase(rule: Rule, body: Body, written: str) -> None:
            own, is_input = self.provision(rule, body, written), isinstance(body, Input)
            earlier = [other for other in self.reading.vocabulary.rules.values() if other.beneath == rule.id]
            for version in (rule, *earlier):
                # An amendment's default counts only where the rule is still an input.
                upper = (p for p in version.provisions[:-1] if is_input or not _sets_default(p))
                rules[version.id] = replace(version, provisions=(*upper, own), is_input=is_input and version is rule)

        for key, choices in self.entry.get("choices", {}).items():
            rule = self.input(key)
            words = [self.reading.literal(choice, rule) for choice in choices]
            allowed = [str(word.value) for word in words if isinstance(word, Word)]
            for added, model in self.reading.alike.get(rule.id, {}).items():
                allowed += [added] if model in allowed else []
            rules[rule.id] = replace(rule, choices=tuple(allowed))
        for key, text in self.entry.get("defaults", {}).items():
            rule = rules.get(self.input(key).id, self.input(key))
            rebase(rule, Input(self.reading.literal(text, rule)), text)
        for rule_id, text in self.defined.items():
            rule = self.reading.rule(rule_id)
            rebase(rule, Formula(self.reading.formula(text, rule)), text)
        return rules

    def input(self, name: str) -> Rule:
        rule = self.reading.rule(name)
        if not rule.is_input:
            raise error(f"{rule.id} is not an input", place_of(name))
        return rule

    def row(self, list_id: str, entry: Map) -> ComputedRow:
        if list_id not in self.reading.vocabulary.lists:
            raise error(f'there is no list "{list_id}"', place_of(list_id))
        item, when = self.reading.vocabulary.lists[list_id].item, self.condition(entry.get("when"))
        for_each = entry.get("for_each", "")
        if for_each and (for_each == list_id or for_each not in self.reading.vocabulary.lists):
            raise error(f'for_each must name another list, and "{for_each}" is none', place_of(for_each))
        if for_each and ROW_NAME not in entry["name"]:
            raise error(f"each row needs a name of its own, so put {ROW_NAME} in this one", place_of(entry["name"]))
        cite = self.reading.cite(entry.get("cite", MECHANICS))
        fields = {}
        for key, text in entry.items():
            if key not in _ROW_KEYS:
                rule = self.input(f"{item}.{key}")
                is_formula = rule.is_numeric or rule.type == "boolean"
                body = Formula(self.reading.formula(text) if is_formula else self.reading.literal(text, rule))
                self.provision(rule, body, text, when)
                fields[rule.id] = Branch(None, body, cite, place_of(text), str(entry.get("note", "")))
        return ComputedRow(str(entry["name"]), when, fields, str(for_each))

    @cached_property
    def joining(self) -> list[Rule]:
        """Rules that add themselves to this calculation."""
        rules = [rule for rule in self.reading.vocabulary.rules.values() if rule.calculations]
        return sorted((rule for rule in rules if {self.name, "all"} & set(rule.calculations)), key=lambda r: r.id)

    def members(self, key: str, rule_type: str) -> tuple[str, ...]:
        listed = [(self.reading.rule(name), name) for name in self.entry.get(key, [])]
        for rule, name in listed:
            if rule.type != rule_type:
                raise error(f"{rule.id} is not a {rule_type}", place_of(name))
        rules = [rule for rule, _ in listed] + [rule for rule in self.joining if rule.type == rule_type]
        return tuple(dict.fromkeys(rule.id for rule in rules))

    def results(self) -> tuple[Headline, ...]:
        headlines = []
        for result in self.entry.get("results", []):
            keys = {"rule": result} if isinstance(result, str) else result
            check = self.reading.rule(keys["check"]).id if "check" in keys else ""
            headlines.append(
                Headline(
                    self.reading.rule(keys["rule"]).id, self.condition(keys.get("when")), check, self.ranking(keys)
                )
            )
        values = [r for r in self.joining if not r.is_input and r.type not in ("check", "notice", "requirement")]
        return (*headlines, *(Headline(rule.id) for rule in values))

    def ranking(self, keys: dict[str, str]) -> Tree | None:
        name = keys.get("at_largest") or keys.get("at_smallest")
        if name is None:
            return None
        rule = self.reading.rule(name)
        if not rule.is_numeric and rule.type != "check":
            raise error(f"{rule.id} is not a number, so it cannot rank limit states", place_of(name))
        return Name(rule.id) if "at_largest" in keys else Op("neg", (Name(rule.id),))

    def limit_states(self) -> LimitStates | None:
        spec = self.entry.get("limit_states")
        if spec is None:
            return None
        self.reading.rule(LIMIT_STATE)
        covers, required, dismissed = (self.condition(spec.get(key)) for key in ("covers", "required", "dismissed"))
        return LimitStates(covers or Word(True), required, dismissed)

    def rows(self) -> dict[str, tuple[ComputedRow, ...]]:
        return {str(key): tuple(self.row(key, row) for row in rows) for key, rows in self.entry.get("rows", {}).items()}

    def listed_inputs(self) -> list[str]:
        known = [rule.id for rule in self.reading.vocabulary.rules.values() if rule.is_input]
        accepted = []
        for pattern in self.entry.get("inputs", []):
            found = [name for name in known if fnmatchcase(name, pattern)] if _WILDCARD.search(pattern) else []
            accepted += found or [self.input(pattern).id]
        return accepted + [rule.id for rule in self.joining if rule.is_input]

    def with_group(self, calculation: Calculation, entry: Map, reading: Reading) -> Calculation:
        """With a group that adds itself. Its formulas use the symbols of its own file."""
        group = _CalculationReader(self.name, entry, reading)
        group.assumed = self.assumed
        inputs, rows = group.listed_inputs(), group.rows()
        results = [headline for headline in group.results() if headline not in calculation.results]
        joined = replace(
            calculation,
            inputs=(*calculation.inputs, *inputs),
            checks=tuple(dict.fromkeys([*calculation.checks, *group.members("checks", "check")])),
            results=(*calculation.results, *results),
            notices=tuple(dict.fromkeys([*calculation.notices, *group.members("notices", "notice")])),
            requirements=tuple(dict.fromkeys(calculation.requirements + group.members("requirements", "requirement"))),
            rows={name: calculation.rows.get(name, ()) + rows.get(name, ()) for name in calculation.rows | rows},
        )
        if not flag(entry, "opt_in"):
            return joined
        opt_in = OptIn(
            frozenset(inputs) - set(self.listed_inputs()),
            _members(joined) - _members(calculation),
            frozenset((name, row.name) for name, own in rows.items() for row in own),
        )
        return replace(joined, opt_in=(*calculation.opt_in, opt_in))

    def inputs(self, calculation: Calculation) -> tuple[str, ...]:
        vocabulary = self.reading.vocabulary
        known = [rule.id for rule in vocabulary.rules.values() if rule.is_input]
        accepted = list(calculation.inputs)
        # A listing speaks for the shared inputs. What a higher layer asks for is accepted wherever it is reached.
        unlisted = {name for name in known if "inputs" not in self.entry or vocabulary.rules[name].pack != ROOT_PACK}
        if unlisted:
            own = replace(vocabulary, rules=vocabulary.rules | calculation.rules)
            accepted += [name for name in own.reachable(calculation.roots()) if name in unlisted]
        return tuple(name for name in dict.fromkeys(accepted) if name not in self.defined and name != LIMIT_STATE)


def read_calculation(
    name: str, entry: Map, reading: Reading, layer: Layer, file: str, groups: Sequence[tuple[Map, Reading]] = ()
) -> Calculation:
    """`groups` are those that add themselves to it."""
    reader = _CalculationReader(name, entry, reading)
    template = posixpath.normpath(posixpath.join(posixpath.dirname(file), entry.get("template", "")))
    if "template" in entry and template not in layer.texts:
        raise error(f"the pack has no file {template}", place_of(entry["template"]))
    calculation = Calculation(
        id=str(name),
        title=str(entry["title"]),
        description=str(entry.get("description", "")),
        inputs=tuple(reader.listed_inputs()),
        checks=reader.members("checks", "check"),
        results=reader.results(),
        notices=reader.members("notices", "notice"),
        requirements=reader.members("requirements", "requirement"),
        limit_states=reader.limit_states(),
        rules=reader.own_rules(),
        rows=reader.rows(),
        template=layer.texts.get(template, ""),
        folder=str((Path(layer.pack.folder) / file).parent),
        place=place_of(name),
    )
    for group in groups:
        calculation = reader.with_group(calculation, *group)
    return replace(calculation, inputs=reader.inputs(calculation))

"""The pages of the commands value, profiles, rules and test."""

from __future__ import annotations

from collections.abc import Iterable
from functools import partial

from lrfd.evaluate.catalogue import ProfileInfo, RuleInfo
from lrfd.evaluate.examples import ExampleOutcome
from lrfd.evaluate.result import ProvisionValue
from lrfd.language.quantities import format_value
from lrfd.language.rules import Calculation
from lrfd.report.audit.page import Page, cite_text, styled, table_of
from lrfd.report.screen import defaults_text


def value_page(found: ProvisionValue) -> Page:
    typed = partial(format_value, typed=True)
    values = found.value if isinstance(found.value, list) else [found.value]
    page = Page(f"{found.rule} = {', '.join(typed(value, found.unit, 7) for value in values)}")
    page.add(f"  {found.title}: {cite_text(found.cite)}, layer {found.cite.layer}")
    for step in found.steps:
        if step.form != "input" and step.cite.evidence != "mechanics" and step.rule != found.rule and not step.quiet:
            page.add(f"  uses {step.rule} = {typed(step.value, step.unit)}: {cite_text(step.cite)}")
    for replaced in found.steps[-1].replaces:
        page.add(f"  replaces {replaced.reason or typed(replaced.value, replaced.unit)}: {replaced.cite}")
    page.add(*(f"  Note: {note}" for note in (found.cite.reason, *found.notes) if note))
    if found.defaults:
        page.add(f"  Defaults used: {defaults_text(found.defaults)}.")
    return page


def profiles_page(profiles: list[ProfileInfo], calculations: Iterable[Calculation]) -> Page:
    rows = [[info.id, info.base or "-", info.document, info.covers] for info in profiles]
    described = sorted([each.id, each.description or each.title] for each in calculations)
    return Page("").add(
        table_of(["Profile", "On", "Document", "Covers"], rows), table_of(["Calculation", "What it checks"], described)
    )


def rules_page(found: list[RuleInfo], profile: str, inputs_only: bool) -> Page:
    if inputs_only:
        heads = ["Input", "Meaning", "Unit or choices", "Default"]
        rows = [[r.rule, f"{r.title}. {r.help}", ", ".join(r.choices) or r.unit or r.type, r.default] for r in found]
    else:
        heads = ["Rule", "Title", "Unit", "Clause"]
        clauses = ("input" if r.is_input else "; ".join(dict.fromkeys(map(str, r.cites))) for r in found)
        rows = [[r.rule, r.title, r.unit, clause] for r, clause in zip(found, clauses, strict=True)]
    table = table_of(heads, rows)
    for column in table.columns[:1]:
        column.unbroken = True  # an id is there to be copied
    return Page("").add(table, f"{len(found)} found in {profile}.")


def examples_page(outcomes: list[ExampleOutcome]) -> Page:
    page, failed = Page(""), [outcome for outcome in outcomes if not outcome.passed]
    for outcome in failed:
        page.add(styled(f"{outcome.place}: {outcome.rule} should give {outcome.expected} ({outcome.source})", "fail"))
        page.add(f"  got {outcome.got}")
    return page.add(f"{len(outcomes) - len(failed)} passed, {len(failed)} failed")

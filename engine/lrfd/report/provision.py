"""One rule as a profile has it: each layer's word, with its conditions and clauses."""

from __future__ import annotations

from collections.abc import Iterator

from lrfd.evaluate.catalogue import describe_rule
from lrfd.language.rules import Provision, Rule
from lrfd.language.wording import Wording
from lrfd.packs.ruleset import RuleSet
from lrfd.report.audit.page import Cell, Page, cite_text, styled, table_of
from lrfd.report.document.model import Block, Heading

_ACTIONS = {
    "restate": "Restates what follows.",
    "withdraw": "Withdraws it.",
    "advisory": "Makes it advisory.",
    "leave_to_project": "Leaves the value to the project.",
}


def _in_force(rule: Rule) -> Iterator[Provision]:
    """From the top layer down to the first that leaves nothing to those beneath it."""
    for provision in rule.provisions:
        yield provision
        speaks = provision.action != "advisory" and (provision.branches or provision.action != "restate")
        if provision.when is None and speaks:
            return


def _blocks(provision: Provision, rule: Rule, wording: Wording) -> Iterator[Block | Cell]:
    yield Heading(2, cite_text(provision.cite), aside=provision.cite.layer)
    if provision.when:
        yield styled(f"Where {wording.condition(provision.when)}:")
    if provision.action in _ACTIONS:
        yield styled(_ACTIONS[provision.action], "strong")
    rows: list[list[Cell]] = []
    for position, branch in enumerate(
        provision.branches if provision.action not in ("withdraw", "leave_to_project") else ()
    ):
        own = branch.cite != provision.cite
        notes = " ".join(filter(None, [branch.note, branch.cite.reason if own else ""]))
        says = styled(wording.body(branch.body, rule), "strong", notes)
        rows.append(
            [wording.condition(branch.when) or "otherwise" * bool(position), says, cite_text(branch.cite) * own]
        )
    if rows:
        yield table_of(["Where (the first that fits)", "Says", "Clause"], rows)
    yield from (styled(note, "note") for note in (provision.cite.reason, provision.note) if note)


def provision_page(rule: Rule, rule_set: RuleSet) -> Page:
    info, wording = describe_rule(rule, rule_set), Wording(rule_set)
    page = Page(f"{rule.title}{f', {rule.symbol}' if rule.symbol else ''}")
    page.symbols = {rule.symbol, *(rule_set.rules[name].symbol for name in rule.uses())}
    facts = [f"{rule.id}, under {rule_set.id}", info.unit and f"in {info.unit}", info.range, ", ".join(info.choices)]
    page.add(
        styled("; ".join(filter(None, facts)), "muted"), *(styled(words) for words in (rule.help, rule.note) if words)
    )
    provisions = list(_in_force(rule))
    if len(provisions) > 1:
        page.add(styled("The first provision that applies takes the place of those after it.", "muted"))
    for provision in provisions:
        page.add(*_blocks(provision, rule, wording))
    return page

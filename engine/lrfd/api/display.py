"""What the functions return, as a terminal or a web page shows it. Each loads its own code when it runs."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from lrfd.api.core import LATEST_EDITION
from lrfd.evaluate.project_run import ProjectResult
from lrfd.evaluate.records import Record
from lrfd.evaluate.result import Result, at_text
from lrfd.language.errors import did_you_mean, error
from lrfd.language.quantities import format_ratio, format_value, unit_text
from lrfd.packs.load import Profile, load_profile
from lrfd.report import screen, terminal
from lrfd.report.audit import page_of, render
from lrfd.report.audit.page import Page
from lrfd.report.document import selection, wording
from lrfd.report.document.signatures import checked_text
from lrfd.report.formats import text

if TYPE_CHECKING:
    from lrfd.evaluate.catalogue import ProfileInfo, RuleInfo
    from lrfd.evaluate.examples import ExampleOutcome


def _page(found: Any, detail: str) -> Page:
    if isinstance(found, Result):
        return screen.result_page(found, detail == "full", text.screen_width())
    if type(found).__name__ == "Tally":  # its module needs an extra
        from lrfd.report.studies.batch import faults_page

        text.show(faults_page(found).document(), stderr=True)
    return page_of(found).without_folded()


def show(found: Record | ProjectResult, *, written: Sequence[Path] = (), detail: str = "standard") -> None:
    """Print a result, a value, a study or an audit as its command does. `written` names the files made from it."""
    text.show(_page(found, detail).add(*(f"Wrote {path}" for path in written)).document())


def show_profiles(listed: list[ProfileInfo]) -> None:
    text.show(terminal.profiles_page(listed, load_profile(LATEST_EDITION).calculations.values()).document())


def show_rules(found: list[RuleInfo], profile: str, inputs_only: bool) -> None:
    text.show(terminal.rules_page(found, profile, inputs_only).document())


def show_examples(outcomes: list[ExampleOutcome]) -> None:
    text.show(terminal.examples_page(outcomes).document())


def provision(rule: str, profile: Profile) -> dict[str, Any]:
    """The page of one rule as a profile has it, and the rules `related` to it."""
    from lrfd.report.provision import provision_page

    rule_set = load_profile(profile)
    if rule not in rule_set.rules:
        raise error(f'{rule_set.id} has no rule "{rule}"', hint=did_you_mean(rule, rule_set.rules))
    related = {
        "Uses": [rule_set.rules[used] for used in rule_set.rules[rule].uses()],
        "Used by": [other for other in rule_set.rules.values() if rule in other.uses()],
    }
    return {"shown": provision_page(rule_set.rules[rule], rule_set), "related": related}


def page_helpers() -> dict[str, Callable[..., Any]]:
    """The reports' own words and formats, by the names that a web page's templates use."""
    from lrfd.report.formats.html import stylesheet

    return {
        "at": at_text,
        "by_rule": selection.by_rule,
        "checked": checked_text,
        "defaults": screen.defaults_text,
        "fragment": lambda found: render(found, "fragment"),
        "not_covered": wording.not_covered,
        "overrides": wording.override_texts,
        "quantity": format_value,
        "ratio": format_ratio,
        "status": screen.status_text,
        "stylesheet": stylesheet,
        "unit": unit_text,
        "unverified": screen.unverified_text,
        "worst_first": selection.worst_first,
    }

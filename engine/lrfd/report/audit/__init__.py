"""Audits as people read them. Each becomes one page, and each format draws any page."""

from __future__ import annotations

from importlib import import_module

from lrfd.evaluate.records import Record
from lrfd.report.audit.page import Page
from lrfd.report.document.wording import with_symbols
from lrfd.report.formats import write

# Each is imported when it is needed, so that one command does not load the others.
_PAGES = {
    "Explanation": "audit.explaining.explanation_page",
    "ClauseReach": "audit.explaining.clause_page",
    "Diff": "audit.diffing.diff_page",
    "CaseComparison": "audit.comparing.case_page",
    "RuleComparison": "audit.comparing.rule_page",
    "Verification": "audit.verifying.verification_page",
    "PackageVerification": "audit.verifying.verification_page",
    "ProjectDiff": "audit.projects.project_diff_page",
    "ProjectComparison": "audit.projects.project_comparison_page",
    "Lint": "audit.linting.lint_page",
    "Worksheet": "audit.signing.worksheet_page",
    "Signing": "audit.signing.signing_page",
    "ProvisionInBook": "audit.signing.provision_page",
}
# These are only shown on a terminal.
_SCREENS = {
    "ProjectResult": "audit.projects.summary_page",
    "ProvisionValue": "terminal.value_page",
    "Sizing": "studies.sizing.sizing_page",
    "Tally": "studies.batch.tally_page",
}


def is_audit(found: object) -> bool:
    return isinstance(found, Record) and type(found).__name__ in _PAGES


def page_of(found: object) -> Page:
    module, function = (_PAGES | _SCREENS)[type(found).__name__].rsplit(".", 1)
    page: Page = getattr(import_module(f"lrfd.report.{module}"), function)(found)
    return page


def render(found: Record | Page, format: str = "text") -> str | bytes:
    """In any format of `report.formats`, or as json."""
    if format == "json" and isinstance(found, Record):
        return found.to_json()
    page = found if isinstance(found, Page) else page_of(found)
    if format not in "audit.html.fragment":
        page = page.without_folded()
    # Text and Markdown are read as they are written, so their symbols stay as they are typed.
    document = page.document() if format in "audit.text.md" else with_symbols(page.document(), page.symbols)
    return write(document, format)

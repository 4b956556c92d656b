"""Audits as people read them. Each becomes one page, and each format draws any page."""

from __future__ import annotations

import os
from importlib import import_module
from pathlib import Path

from lrfd.evaluate.result import Record
from lrfd.language.errors import Place, error
from lrfd.language.files import write_whole
from lrfd.report.audit.page import Page

_FORMAT_OF_SUFFIX = {".txt": "text", ".json": "json", ".md": "md", ".html": "html", ".htm": "html"}
# Each is imported when it is needed, so that one command does not load the others.
_PAGES = {
    "Explanation": ("explaining", "explanation_page"),
    "ClauseReach": ("explaining", "clause_page"),
    "Diff": ("diffing", "diff_page"),
    "CaseComparison": ("comparing", "case_page"),
    "RuleComparison": ("comparing", "rule_page"),
    "Verification": ("verifying", "verification_page"),
    "PackageVerification": ("verifying", "verification_page"),
    "Lint": ("linting", "lint_page"),
}
_WRITERS = {
    "text": ("as_text", "as_text"),
    "md": ("as_markdown", "as_markdown"),
    "html": ("as_html", "as_html"),
    "fragment": ("as_html", "as_fragment"),
}


def is_audit(found: object) -> bool:
    return isinstance(found, Record) and type(found).__name__ in _PAGES


def page_of(found: Record) -> Page:
    module, function = _PAGES[type(found).__name__]
    page: Page = getattr(import_module(f"{__name__}.{module}"), function)(found)
    return page


def render(found: Record | Page, format: str = "text") -> str:
    """As text, json, md, html, or fragment: the HTML without its head and styles."""
    if format == "json" and isinstance(found, Record):
        return found.to_json()
    if format not in _WRITERS:
        raise error(f'an audit cannot be written as "{format}"', hint="Choose from: text, json, md, html.")
    module, function = _WRITERS[format]
    writer = getattr(import_module(f"{__name__}.{module}"), function)
    return str(writer(found if isinstance(found, Page) else page_of(found)))


def format_of(path: str | os.PathLike[str]) -> str:
    suffix = Path(path).suffix.lower()
    if suffix not in _FORMAT_OF_SUFFIX:
        raise error("this name gives no format", Place(str(path)), "End it with .html, .md, .json or .txt.")
    return _FORMAT_OF_SUFFIX[suffix]


def write(found: Record, path: str | os.PathLike[str]) -> None:
    """In the format that the name's ending gives."""
    write_whole(Path(path), render(found, format_of(path)))

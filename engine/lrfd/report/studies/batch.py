"""A batch on the terminal: its progress, and its tally."""

from __future__ import annotations

import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from rich.console import Console
from rich.progress import BarColumn, Progress, TextColumn, TimeRemainingColumn

from lrfd.language.quantities import format_ratio
from lrfd.report.audit.page import Page, styled, table_of
from lrfd.report.document.wording import not_checked
from lrfd.report.screen import defaults_text
from lrfd.studies.headers import split_header
from lrfd.studies.inventory import NamedRow, Tally
from lrfd.studies.outcomes import ERROR

_SECONDS_BETWEEN_LINES = 5
_VERDICT_WORDS = {"pass": "pass", "fail": "fail", "incomplete": "incomplete", ERROR: "bad"}


@contextmanager
def showing_progress() -> Iterator[Callable[[int, float], None]]:
    """A bar on a terminal; in a log, a line now and then."""
    screen, last = Console(stderr=True), time.monotonic()
    columns = (TextColumn("{task.description}"), BarColumn(), TimeRemainingColumn())
    with Progress(*columns, console=screen, transient=True, disable=not screen.is_terminal) as bar:
        task = bar.add_task("Reading", total=1)

        def update(rows: int, share: float) -> None:
            nonlocal last
            bar.update(task, completed=share, description=f"{rows:,} rows" + (", writing" if share == 1 else ""))
            if not screen.is_terminal and time.monotonic() - last > _SECONDS_BETWEEN_LINES:
                last = time.monotonic()
                print(f"{rows:,} rows, {share:.0%}", file=sys.stderr)

        yield update


def _counts(counts: dict[str, int]) -> str:
    return ", ".join(f"{name} {count:,}" for name, count in sorted(counts.items(), key=lambda item: -item[1]))


def _verdicts(counts: dict[str, int]) -> str:
    return ", ".join(f"{counts[verdict]:,} {word}" for verdict, word in _VERDICT_WORDS.items() if verdict in counts)


def _flip(row: NamedRow) -> list[str]:
    sides = [(row.verdict, row.ratio, row.governing), (row.against_verdict, row.against_ratio, row.against_governing)]
    return [
        str(row.row),
        row.name,
        *(f"{verdict} {format_ratio(ratio)} {check or ''}" for verdict, ratio, check in sides),
    ]


def faults_page(tally: Tally) -> Page:
    page = Page("").add(*(styled(f"Warning: {warning}", "warn") for warning in tally.warnings))
    for row in tally.bad_rows:
        page.add(styled(f"Row {row.row}{f' ({row.name})' if row.name else ''}: {row.message}", "fail"))
    if max(tally.verdicts.get(ERROR, 0), tally.against_verdicts.get(ERROR, 0)) > len(tally.bad_rows):
        page.add(styled("The other bad rows have their messages in the output.", "fail"))
    return page


def tally_page(tally: Tally) -> Page:
    used = (
        h if split_header(h)[0].lower() == name.lower() else f"{h} as {name}" for h, name in tally.used_columns.items()
    )
    page, profiles = Page("").add(f"Columns used: {', '.join(used)}."), ", ".join(tally.profiles)
    page.add(f"Columns ignored, and only passed through: {', '.join(tally.ignored_columns) or 'none'}.")
    if tally.against:
        heads = ["Row", "", "Own profile" if "," in profiles else profiles, tally.against]
        page.add(table_of(heads, list(map(_flip, tally.flipped_rows)), [0]))
    page.add(*(styled(f"Caution, in {count:,} of the rows: {text}", "warn") for text, count in tally.cautions.items()))
    if tally.defaults:
        page.add(styled(f"Defaults used in row {tally.sample_row}: {defaults_text(tally.defaults)}.", "muted"))
    tone = {0: "pass", 3: "warn"}.get(tally.exit_status, "fail")
    rows = f"{tally.rows:,} row{'s' if tally.rows > 1 else ''}"
    page.add(styled(f"{rows} under {profiles}: {_verdicts(tally.verdicts)}", tone))
    if tally.failing_checks:
        page.add(f"  Failures, by the check that governs: {_counts(tally.failing_checks)}.")
    for words, titles in not_checked(tally.not_checked):
        page.add(f"  {words}: {', '.join(titles)} (row {tally.sample_row}).")
    if tally.against:
        page.add(styled(f"Against {tally.against}: {_verdicts(tally.against_verdicts)}", "strong"))
        page.add(f"  Verdicts that flip: {_counts(tally.flips) or 'none'}.")
    return page.add(f"Wrote {tally.output}")

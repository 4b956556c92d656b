"""The pages of a project: its summary, its diff and its comparison."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from lrfd.evaluate.project_run import ProjectResult
from lrfd.evaluate.result import Result, at_text
from lrfd.language.quantities import format_ratio
from lrfd.report.audit.page import Cell, Page, clauses, status_line, styled, table_of
from lrfd.report.document.model import Heading

if TYPE_CHECKING:
    from lrfd.audit.compare.case import Column
    from lrfd.audit.diff.design import Diff
    from lrfd.audit.projects import ClauseEffect, Effect, ProjectComparison, ProjectDiff


def _verdict(verdict: str, more: str = "") -> Cell:
    return styled(f"{status_line(verdict).text.upper()}{more}", status_line(verdict).style)


def _summary_row(result: Result) -> list[Cell]:
    worst = result.governing
    check = (
        [worst.title, at_text(worst.at), format_ratio(worst.ratio)]
        if worst
        else ["" if result.checks else "Values only", "", ""]
    )
    return [result.title, result.profile, *check, _verdict(result.verdict)]


def _with_structures(found: ProjectResult, texts: list[list[str]]) -> Iterator[tuple[str, str]]:
    """Each text once, with the structures that it is said of."""
    having: dict[str, dict[str, None]] = {}
    for result, own in zip(found, texts, strict=True):
        for text in own:
            having.setdefault(text, {})[result.title] = None
    for text, names in having.items():
        yield "all structures" if len(names) == len(found) > 1 else "; ".join(names), text


def summary_page(found: ProjectResult) -> Page:
    profiles = {result.profile for result in found}
    page = Page(found.title + (f"  ({min(profiles)})" if len(profiles) == 1 else ""))
    rows = [[row[0], row[1] if len(profiles) > 1 else "", *row[2:]] for row in map(_summary_row, found)]
    page.add(table_of(["Structure", "Profile", "Governing check", "At", "Ratio", "Verdict"], rows, [4]))
    page.add(*(f"{result.title}: {result.verdict_reason}" for result in found if result.verdict != "pass"))
    cautions = [[note.text for note in result.notes if note.kind == "caution"] for result in found]
    page.add(*(styled(f"Caution ({names}): {text}", "warn") for names, text in _with_structures(found, cautions)))
    page.add(*(styled(f"Note: {note}", "warn") for note in found.notes))
    overrides = [[f"{o.title} = {o.change}. {o.reason}" for o in r.overrides if o.status == "used"] for r in found]
    page.add(*(f"Override ({names}): {text}" for names, text in _with_structures(found, overrides)))
    unmet = [[e.title for e in result.checks if e.status == "advisory" and e.met is False] for result in found]
    page.add(
        *(styled(f"Advisory not met ({names}): {text}.", "warn") for names, text in _with_structures(found, unmet))
    )
    left_out: dict[str, list[str]] = {}
    for names, title in _with_structures(found, [[item.title for item in result.not_checked] for result in found]):
        left_out.setdefault(names, []).append(title)
    page.add(*(styled(f"Not checked ({names}): {', '.join(titles)}.", "muted") for names, titles in left_out.items()))
    page.add(styled("For the checks and defaults of one structure, add --structure NAME.", "muted"), " ")
    page.add(_verdict(found.verdict, f"  {found.verdict_reason}"))
    return page


def _ratio(value: object) -> str:
    return format_ratio(value if isinstance(value, float) else None)


def _diff_row(diff: Diff) -> list[Cell]:
    assert diff.case
    sides = [
        [item.before for item in diff.impact if item.status_before in ("pass", "fail")],
        [item.after for item in diff.impact if item.status_after in ("pass", "fail")],
    ]
    before, after = (max((ratio for ratio in side if isinstance(ratio, float)), default=None) for side in sides)
    moved = sum(item.effect != "unchanged" for item in diff.impact)
    return [
        diff.case.title,
        _verdict(diff.case.verdict_before, f" {_ratio(before)}"),
        _verdict(diff.case.verdict_after, f" {_ratio(after)}"),
        f"{moved} of {len(diff.impact)}",
    ]


def _effect_rows(clause: ClauseEffect) -> Iterator[list[Cell]]:
    """Each check of each structure once, where the clause matters most."""
    from lrfd.audit.projects import weight

    worst: dict[tuple[str, str], Effect] = {}
    for effect in clause.effects:
        key = (effect.structure, effect.id)
        worst[key] = max(worst.get(key, effect), effect, key=weight)
    for effect in worst.values():
        before, after = status_line(effect.status_before), status_line(effect.status_after)
        flip = f"{before.text or 'not made'} → {after.text or 'not made'}"
        yield [
            effect.structure,
            ", ".join(filter(None, [effect.title, at_text(effect.at)])),
            _ratio(effect.before),
            _ratio(effect.after),
            f"{effect.delta:+.3f}" if effect.delta else "",
            after if effect.effect == "changed" else styled(flip, after.style or "warn"),
        ]


def project_diff_page(found: ProjectDiff) -> Page:
    from lrfd.report.audit.diffing import diff_page

    first = found.structures[0]
    page = Page(f"{found.title}: {found.old} → {found.new}")
    page.add(styled(f"From {first.old_document} to {first.new_document}. {first.scope}", "muted"))
    rows = [_diff_row(diff) for diff in found.structures]
    rows.append(
        [styled("The whole project", "strong"), _verdict(found.verdict_before), _verdict(found.verdict_after), ""]
    )
    page.add(table_of(["Structure, with its largest ratio", found.old, found.new, "Checks that move"], rows, [3]))
    page.add(styled("For every ratio and value of one structure, add --structure NAME.", "muted"))
    page.add(Heading(2, "Clause by clause"), "" if found.clauses else "No check moves.")
    for clause in found.clauses:
        page.add(Heading(3, clause.title, aside=clauses(list(clause.cites))))
        heads = ["Structure", "Check", found.old, found.new, "From this clause", "Status"]
        page.add(table_of(heads, list(_effect_rows(clause)), [2, 3, 4]))
    changes = diff_page(replace(first, changes=found.changes, impact=[], results=[], case=None))
    page.add(Heading(2, "Changes that this project touches"))
    page.blocks += [block for block in changes.blocks[1:] if block != Heading(2, "Changes")]
    page.symbols = changes.symbols
    return page


def project_comparison_page(found: ProjectComparison) -> Page:
    from lrfd.report.audit.comparing import case_page

    def cell(column: Column) -> Cell:
        return _verdict(column.verdict, f" {format_ratio(column.ratio)}" if column.ratio is not None else "")

    page = Page(found.title)
    rows: list[list[Cell]] = [[one.title, *map(cell, one.profiles)] for one in found.structures]
    rows.append([styled("The whole project", "strong"), *map(_verdict, found.verdicts.values())])
    page.add(table_of(["Structure, with its governing ratio", *found.verdicts], rows, range(1, len(rows[0]))))
    for one in found.structures:
        page.add(Heading(2, one.title), *case_page(one).blocks)
    return page

"""The result of a check on one screen. Failures, cautions, overrides and what was not checked are never left out."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Any

from lrfd.evaluate.reasons import deciding_clauses
from lrfd.evaluate.records import Note
from lrfd.evaluate.result import CheckEntry, InputValue, Result
from lrfd.language.quantities import format_ratio, format_value
from lrfd.language.rules import ASSUMPTION
from lrfd.language.wording import counted, in_sentence, listed
from lrfd.report.audit.page import Cell, Page, styled, table_of
from lrfd.report.document import wording
from lrfd.report.document.citing import Citing
from lrfd.report.document.model import Table
from lrfd.report.document.selection import by_rule, listed_entries, values_text
from lrfd.report.document.signatures import checked_text
from lrfd.report.formats import text
from lrfd.report.formats.shared import plain

_LINES, _WIDE_LINES, _WIDE = 35, 40, 150  # a wide window is a tall one too
_LEAST_ROWS, _LEAST_DEFAULTS = 5, 3
_TRUE_OF_ANY_EDITION = ": every article that the results do not cite."


def status_text(entry: CheckEntry) -> str:
    if entry.status == "advisory" and entry.met is not None:
        return "advisory, met" if entry.met else "advisory, NOT met"
    return "FAIL" if entry.status == "fail" else entry.status.replace("-", " ")


def _defaults(defaults: list[InputValue]) -> list[str]:
    """Figures first, then choices, then what is off or neutral. A field that a row leaves out goes without saying."""

    def rank(item: InputValue) -> tuple[bool, bool]:
        is_figure = isinstance(item.value, float)
        is_idle = item.value is False or (is_figure and item.value in (0, 1))
        return is_idle, is_figure == is_idle

    said = (item for item in sorted(defaults, key=rank) if item.value or item.id == item.rule)
    words = (
        f"{in_sentence(i.title)}{'' if isinstance(i.value, float) else ':'} {format_value(i.value, i.unit)}"
        for i in said
    )
    return list(dict.fromkeys(words))


def defaults_text(defaults: list[InputValue]) -> str:
    return "; ".join(_defaults(defaults))


def unverified_text(result: Result) -> str:
    """Each document once, with its clauses."""
    documents: dict[str, set[str]] = {}
    for item in result.unverified:
        documents.setdefault(item.cite.document, set()).add(item.cite.clause)
    return "; ".join(", ".join([document, *sorted(clauses)]) for document, clauses in sorted(documents.items()))


def _note_text(note: Note) -> str:
    return note.text + (f" ({note.cite})" if note.cite and note.cite.evidence not in ("mechanics", ASSUMPTION) else "")


def _named(entry: CheckEntry) -> str:
    return ", ".join(filter(None, [entry.title, wording.place_text(entry.at)]))


@dataclass(frozen=True)
class _Amounts:
    """How much of each part is shown."""

    rows: int  # past these, checks that are met share a paragraph
    defaults: int
    notes: int
    clauses: bool = False  # beneath the table, if it has no room for them
    results: str = "table"  # or "paragraph"


class _Screen:
    def __init__(self, result: Result, full: bool, width: int) -> None:
        self.result, self.full, self.width = result, full, width
        self.entries, self.defaults = listed_entries(result, full), _defaults(result.defaults)
        short = Citing(result, full=False) if width < _WIDE else None  # a narrow screen names the book once
        self.clause_head = f"Clause ({short.book})" if short else "Clause"
        cites = (deciding_clauses(result.steps, entry) for entry in self.entries)
        self.clauses = [plain(short.each(own)) if short else "; ".join(map(str, own)) for own in cites]
        self.notes = [f"Note: {_note_text(n)}" for n in result.notes if n.kind != "caution" and n.rule != wording.SCOPE]
        self.notes += [f"Assumption: {why}" for why in dict.fromkeys(item.cite.reason for item in result.assumptions)]

    def _table(self, shown: list[int]) -> Table:
        """A narrow screen gives up the clauses, and then the demand and capacity, before it breaks a row."""
        heads = ["Check", "At", "Demand", "Capacity", "Ratio", "Status", self.clause_head]
        rows: list[list[Cell]] = [
            [
                entry.title,
                wording.short_place_text(entry.at),
                *(format_value(part, entry.unit) for part in (entry.demand, entry.capacity)),
                format_ratio(entry.ratio),
                styled(status_text(entry), wording.status(entry).tone),
                self.clauses[number],
            ]
            for number, entry in ((number, self.entries[number]) for number in shown)
        ]
        table = table_of(heads, rows, [2, 3, 4])
        for left_out in ([6], [2, 3, 6])[: (self.width < _WIDE) * (2 - self.full)]:
            if rows and text.natural_width(table) > self.width:
                table = table_of(
                    heads, [["" if n in left_out else c for n, c in enumerate(r)] for r in rows], [2, 3, 4]
                )
        return table

    def _checks(self, amounts: _Amounts) -> Iterator[Table | Cell]:
        entries = self.entries
        shown = [n for n, e in enumerate(entries) if n < amounts.rows or not e.met or e is self.result.governing]
        yield (table := self._table(shown))
        if rest := [entry for number, entry in enumerate(entries) if number not in shown]:
            words = (in_sentence(e.title) + ("" if e.ratio is None else f" {format_ratio(e.ratio)}") for e in rest)
            yield f"Also met: {'; '.join(words)}."
        if amounts.clauses and shown and table.columns[-1].header != [self.clause_head]:
            cited = dict.fromkeys(f"{entries[n].title}: {self.clauses[n]}." for n in shown if self.clauses[n])
            yield styled(f"{self.clause_head}. {' '.join(cited)}" * bool(cited), "muted")
        reasons = {(e.title, e.reason): e for e in entries[::-1] if e.reason and e.met is not True}
        yield from (f"{_named(entry)}: {entry.reason}" for entry in reversed(reasons.values()))

    def _results(self, form: str) -> Table | Cell:
        result = self.result
        is_each = self.full or not result.checks
        groups = [[value] for value in result.results] if is_each else by_rule(result.results)
        if form == "paragraph" and groups and not is_each:
            return f"Results. {'. '.join(f'{group[0].title}: {values_text(result, group)}' for group in groups)}."
        rows: list[list[Cell]] = [
            [first.title, values_text(result, group), first.combination.label if is_each and first.combination else ""]
            for group in groups
            for first in group[:1]
        ]
        return table_of(["Result", "Value", "Combination"], rows)

    def _basis(self, most_defaults: int) -> Iterator[tuple[str, str]]:
        """What the result rests on, as a label and its words."""
        result = self.result
        scope = (note.text for note in result.notes if note.rule == wording.SCOPE)
        yield "Scope", " ".join(words for words in scope if self.full or not words.endswith(_TRUE_OF_ANY_EDITION))
        for item, change in wording.override_texts(result):
            yield "Override", f"{item.title} = {change}. {item.reason}" * (item.status == "used")
        if self.defaults:
            more = len(self.defaults[most_defaults:])
            yield "Defaults used", "; ".join(self.defaults[:most_defaults]) + (f"; and {more} more." if more else ".")
        if unused := list(dict.fromkeys(item.rule for item in result.inputs if not item.used)):
            yield "Given but not needed", f"{', '.join(unused)}."
        yield "Checked against the printed book", checked_text(result)
        if count := len({str(item.cite) for item in result.unverified}):
            clauses = unverified_text(result) if self.full else counted(count, "clause")
            yield "Unverified († ‡ ◊)", f"{clauses}. `lrfd signoff` lists what to check."

    def page(self, amounts: _Amounts) -> Page:
        result = self.result
        page = Page(f"{result.title or result.calculation}  ({result.calculation}, {result.profile})")
        page.add(*self._checks(amounts), self._results(amounts.results), *self.notes[: amounts.notes])
        for label, words in self._basis(amounts.defaults):
            page.add(styled(f"{label}: {words}", "" if label == "Override" else "muted") if words else "")
        left = {"more ratio": len(result.checks) - len(self.entries), "more note": len(self.notes[amounts.notes :])}
        hidden = [counted(count, noun) for noun, count in left.items() if count]
        hidden += ["every default"] * (amounts.defaults < len(self.defaults))
        page.add(styled(f"Add --detail full for {listed(hidden)}.", "muted") if hidden else "")
        page.add(*(styled(f"Caution: {_note_text(note)}", "warn") for note in result.notes if note.kind == "caution"))
        tone = wording.verdict_status(result.verdict).tone
        page.add(" ", styled(f"{result.verdict.upper()}  {result.verdict_reason}", tone))
        limits = wording.not_covered(result, with_overrides=False)
        page.add(*(f"  {words}: {', '.join(titles)}." for words, titles in limits))
        return page

    def fits(self, amounts: _Amounts) -> bool:
        lines = text.render(self.page(amounts).document(), self.width).splitlines()
        height = sum(max(len(line) - 1, 0) // self.width + 1 for line in lines)
        return height <= (_WIDE_LINES if self.width >= _WIDE else _LINES)

    def most(self, amounts: _Amounts, part: str, up_to: int) -> _Amounts:
        """With as much more of one part as still fits."""
        changes: list[dict[str, Any]] = [{part: count} for count in range(getattr(amounts, part) + 1, up_to + 1)]
        tried = [amounts, *(replace(amounts, **change) for change in changes)]
        return tried[bisect_left(tried, True, lo=1, key=lambda more: not self.fits(more)) - 1]


def result_page(result: Result, full: bool = False, width: int = 160) -> Page:
    """Below full detail, room goes first to the checks, then to the results, clauses, notes and defaults."""
    screen = _Screen(result, full, width)
    everything = _Amounts(len(screen.entries), len(screen.defaults), len(screen.notes), clauses=True)
    if full or screen.fits(everything):
        return screen.page(everything)
    amounts = screen.most(_Amounts(_LEAST_ROWS, _LEAST_DEFAULTS, 0, results="paragraph"), "rows", everything.rows)
    amounts = tabled if screen.fits(tabled := replace(amounts, results="table")) else amounts
    amounts = cited if screen.fits(cited := replace(amounts, clauses=True)) else amounts
    amounts = screen.most(amounts, "notes", everything.notes)
    return screen.page(screen.most(amounts, "defaults", everything.defaults))

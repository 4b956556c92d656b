"""The page of a diff: the effect on the design if there is one, then departures, additions and citations."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from lrfd.audit.change import Change
from lrfd.audit.diff import Design, Diff
from lrfd.audit.impact import Cause, Impact
from lrfd.audit.wording import counted, in_sentence, listed
from lrfd.evaluate.result import at_text
from lrfd.language.quantities import format_number
from lrfd.language.rules import LIMIT_STATE, Citation
from lrfd.report.audit.explaining import shown_value
from lrfd.report.audit.page import Block, Cell, Heading, Line, Page, Table, cited, status_line

_SHORT_VALUE = 24
_ARROW = " → "


def _capital(text: str) -> str:
    """A symbol keeps its case."""
    word = text.partition(" ")[0]
    return text[0].upper() + text[1:] if word.isascii() and word.isalpha() and word.islower() and word[1:] else text


def _cites(change: Change) -> str:
    return " → ".join(dict.fromkeys(cited(cite) for cite in (change.before_cite, change.after_cite) if cite))


def _with_unit(change: Change, text: str, value: object) -> str:
    return f"{text} {change.unit}" if isinstance(value, float) and change.unit and " " not in text else text


def _sides(change: Change) -> list[str]:
    return [_with_unit(change, change.before_text, change.before), _with_unit(change, change.after_text, change.after)]


def _rule_blocks(changes: list[Change], found: Diff) -> Iterator[Block]:
    """One rule's changes, in a table for each pair of citations. What all its rows share is said once."""
    yield Heading(changes[0].title, 3, changes[0].rule)
    notes = list(dict.fromkeys(note for change in changes for note in change.notes))
    marks = {note: "" if all(note in c.notes for c in changes) else f" {n}" for n, note in enumerate(notes, 1)}
    for cites in dict.fromkeys(map(_cites, changes)):
        rows = [change for change in changes if _cites(change) == cites]
        shared = [part for part in rows[0].where_parts if len(rows) > 1 and all(part in c.where_parts for c in rows)]
        yield Line(cites, "faint")
        yield Line(f"Where {'; '.join(shared)}:" if shared else "")
        table: list[list[Cell]] = []
        for change in rows:
            own = "; ".join(part for part in change.where_parts if part not in shared) if shared else change.where_text
            pointers = ", ".join(f"note{marks[note]}" for note in change.notes if marks[note])
            before, after = _sides(change)
            table.append([Line(_capital(own) or "Always", aside=pointers), before, Line(after, "strong")])
        yield Table(["Where", found.old, found.new], table)
    symbols = {symbol: title for change in changes for symbol, title in change.symbols.items()}
    if symbols:
        yield Line("; ".join(f"{symbol}: {in_sentence(title)}" for symbol, title in symbols.items()), "faint")
    yield from (Line(f"Note{marks[note]}: {note}", "note") for note in notes)


def _by_rule(changes: list[Change]) -> list[list[Change]]:
    return [list(group) for _, group in groupby(changes, lambda change: change.rule)]


def _clauses(cites: list[Citation | None]) -> str:
    documents: dict[str, list[str]] = {}
    for cite in filter(None, cites):
        documents.setdefault(cite.document, []).append(cited(cite).removeprefix(cite.document).removeprefix(", "))
    return "; ".join(", ".join(filter(None, [name, *dict.fromkeys(parts)])) for name, parts in documents.items())


def _one_sided(changes: list[Change]) -> Table:
    rows: list[list[Cell]] = []
    for group in _by_rule(changes):
        texts = list(dict.fromkeys("".join(_sides(change)) for change in group))
        says = texts[0] if len(group) == 1 else f"{listed(texts, 'or')}, by case"
        if len(group) > 1 and len(says) > 100:
            says = f"{len(group)} cells or cases"
        cites = _clauses([change.after_cite or change.before_cite for change in group])
        rows.append([Line(group[0].title, aside=group[0].rule), says, cites])
    return Table(["Rule", "Says", "Clause"], rows)


def _citations(changes: list[Change], found: Diff) -> Table:
    rows: list[list[Cell]] = [
        [group[0].title, _clauses([c.before_cite for c in group]), _clauses([c.after_cite for c in group])]
        for group in _by_rule(changes)
    ]
    return Table(["Rule", found.old, found.new], rows)


def _provision_words(changes: list[Change], lead: str, more: str = "") -> Line:
    """A changed rule, with its two values if they are short and the design meets only one pair."""
    moves = list(dict.fromkeys(tuple(_sides(change)) for change in changes))
    is_short = len(moves) == 1 and all(moves[0]) and max(map(len, moves[0])) <= _SHORT_VALUE
    cites = (change.after_cite or change.before_cite for change in changes)
    clauses = ", ".join(dict.fromkeys(cite.clause for cite in cites if cite and cite.evidence != "mechanics"))
    return Line(f"{lead}{changes[0].title}{f': {_ARROW.join(moves[0])}' if is_short else ''}{more}", aside=clauses)


def _cause_lines(cause: Cause, changes: list[Change]) -> list[Line]:
    own = [change for change in changes if change.rule in cause.rules and change.kind != "citation"]
    own = [c for c in own if not c.whole_rule and not c.quiet] or [c for c in own if c.rule == cause.rules[0]]
    if not own:
        return [Line(f"  ↳ {cause.title}: the case's override", aside="; ".join(cause.overrides))]
    override = ", with the case's override" if cause.overrides else ""
    if len(rules := _by_rule(own)) == 1:
        return [_provision_words(own, "  ↳ ", override)]
    return [Line(f"  ↳ These together{override}:"), *(_provision_words(group, "      ") for group in rules)]


def _signed(delta: float | None, is_ratio: bool) -> str:
    if not delta:
        return ""
    return f"{delta:+.3f}" if is_ratio and abs(delta) >= 5e-4 else f"{'+' * (delta > 0)}{format_number(delta, 3)}"


def _status(item: Impact) -> Line:
    if not (item.status_before or item.status_after):
        return Line("")
    before, after = status_line(item.status_before), status_line(item.status_after)
    if item.effect in ("appears", "vanishes"):
        words = ", ".join(filter(None, ["new", after.text])) if item.effect == "appears" else "no longer made"
        return Line(words, after.tone if after.tone == "bad" else "warn")
    return Line(f"{before.text} → {after.text}", after.tone or "warn") if item.effect == "flips" else after


def _impact_table(items: list[Impact], found: Diff, is_ratio: bool) -> Table:
    rows: list[list[Cell]] = []
    for item in items:
        at = dict(item.at)
        if item.at_before and item.at_before != item.at:
            at[LIMIT_STATE] = f"{item.at_before.get(LIMIT_STATE)} → {at.get(LIMIT_STATE)}"
        sides = [(item.before, "appears"), (item.after, "vanishes")]
        values = ["-" if item.effect == absent else shown_value(v, item.unit, is_ratio) for v, absent in sides]
        delta = item.after - item.before if isinstance(item.after, float) and isinstance(item.before, float) else None
        name = Line(", ".join(filter(None, [item.title, at_text(at)])), "" if item.effect == "unchanged" else "strong")
        change = "" if item.effect == "unchanged" else _signed(delta, is_ratio)
        rows.append([name, *values, Line(change, "strong"), _status(item)])
        # Beside checks, the causes of results would only say the same again.
        for cause in item.causes if is_ratio or not found.impact else []:
            first, *others = _cause_lines(cause, found.changes)
            rows += [[first, "", "", _signed(cause.delta, is_ratio), ""], *([line, "", "", "", ""] for line in others)]
    return Table(["Check" if is_ratio else "Result", found.old, found.new, "Change", "Status"], rows, [1, 2, 3])


def _design_blocks(found: Diff, design: Design) -> Iterator[Block]:
    before, after = design.verdict_before.upper(), design.verdict_after.upper()
    verdict = f"{after} under both." if before == after else f"{before} under {found.old}, {after} under {found.new}."
    reasons = [(design.verdict_after, design.reason_after), (design.verdict_before, design.reason_before)]
    reason = next((words for verdict, words in reasons if verdict != "pass"), design.reason_after)
    yield Heading(f"Effect on {design.title or design.calculation}")
    yield Line(f"{verdict} {reason}", status_line(design.verdict_after).tone)
    both = [title for title in design.not_checked_after if title in design.not_checked_before]
    for name, titles in (
        ("either", both),
        (found.old, design.not_checked_before),
        (found.new, design.not_checked_after),
    ):
        if own := [title for title in titles if titles is both or title not in both]:
            yield Line(f"Not checked under {name}: {', '.join(own)}.", "faint")
    yield _impact_table(found.impact, found, is_ratio=True)
    for item in (item for item in found.impact if item.reason and item.status_after != "pass"):
        yield Line(f"{', '.join(filter(None, [item.title, at_text(item.at)]))}: {item.reason}", "faint")
    yield _impact_table([item for item in found.results if item.effect != "unchanged"], found, is_ratio=False)


def diff_page(found: Diff) -> Page:
    page = Page(f"{found.old} → {found.new}")
    page.add(Line(f"From {found.old_document} to {found.new_document}", "faint"))
    page.symbols = {symbol for change in found.changes for symbol in change.symbols}
    departures = [c for c in found.changes if c.kind != "citation" and not c.whole_rule]
    added, removed = ([c for c in found.changes if c.whole_rule and c.kind == kind] for kind in ("added", "removed"))
    citations = [change for change in found.changes if change.kind == "citation"]
    counts = [
        f"{counted(len(departures), 'change')} in {counted(len(_by_rule(departures)), 'rule')}" if departures else "",
        *(
            f"{counted(len(_by_rule(part)), 'rule')} {words}"
            for part, words in ((added, "added"), (removed, "removed"), (citations, "cited differently"))
            if part
        ),
    ]
    summary = "; ".join(filter(None, counts))
    if found.case:
        page.add(*_design_blocks(found, found.case), Heading("Changes that this design touches"))
        hidden = f" It never touches {counted(found.case.hidden, 'other change')}." if found.case.hidden else ""
        page.add(Line(f"{summary or 'None'}.{hidden}"))
    else:
        page.add(Line(f"{summary}." if summary else "They say the same."))
        page.add(*([Heading("Changes")] if departures else []))
    for group in _by_rule(departures):
        page.add(*_rule_blocks(group, found))
    for part, name in ((added, found.new), (removed, found.old)):
        if part:
            page.add(Heading(f"Rules that only {name} has"), _one_sided(part))
    if citations:
        page.add(Heading("Same value, different citation"), _citations(citations, found))
    return page

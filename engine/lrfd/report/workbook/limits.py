"""The two sheets that say whether the workbook still holds: its inputs, and the conditions that chose its formulas."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from itertools import groupby

from lrfd.evaluate.details.live.inputs import Entry
from lrfd.evaluate.details.live.model import Model
from lrfd.evaluate.details.live.terms import Cell
from lrfd.language.quantities import format_value, unit_text
from lrfd.language.reading import range_words
from lrfd.language.rules import PROJECT
from lrfd.report.document.wording import clause_text
from lrfd.report.workbook.page import AMBER, RED, Math, Page
from lrfd.report.workbook.spelling import Address, Spelling
from lrfd.report.workbook.working import FIRST_ROW

INPUT_WIDTHS, CONDITION_WIDTHS = (46, 8, 15, 10, 15, 12, 30, 34), (48, 30, 70, 12)
STATE_COLUMN, HOLDS_COLUMN = 5, 3
BROKEN, UNUSUAL, CHANGED, CAUTION = "NOT VALID", "unusual", "changed", "caution"
_VALUE_COLUMN, _WRITTEN_COLUMN = 2, 4
_FORMULA_ROOM = 4000


def _source(entry: Entry, is_unused: bool) -> str:
    cell, cite = entry.cell, entry.cell.cite
    if not entry.rule.is_numeric:
        return "Fixed: it chose the formulas"
    if entry.source == "override":
        return ". ".join(filter(None, ["Override", cell.equation, cite.reason if cite else ""]))
    source = f"Default, {clause_text(cite)}" if cite and cite.layer != PROJECT else entry.source.capitalize()
    return ". ".join(filter(None, [source, "No formula here uses it" * is_unused]))


def _state(entry: Entry, spelling: Spelling, value: str, written: str) -> str:
    rule = entry.rule
    if not rule.is_numeric:
        return f'IF(EXACT({value},{written}),"","{BROKEN}")'
    state = f'"{CHANGED}"'
    if rule.usual:
        state = f'IF({spelling.of(entry.within(rule.usual))},{state},"{UNUSUAL}")'
    allowed = [spelling.of(entry.within(bounds)) for bounds in (rule.range, rule.plausible) if bounds]
    allowed += [f"{value}=INT({value})"] * (rule.type == "integer")
    state = f'IF(AND({",".join(allowed)}),{state},"{BROKEN}")' if allowed else state
    return f'IF(ISNUMBER({value}),IF({value}={written},"",{state}),"{BROKEN}")'


def write_inputs(page: Page, model: Model, addresses: dict[Cell, Address], name: Callable[[str, Address], str]) -> int:
    """Gives the last row."""
    page.heads(FIRST_ROW - 1, "Input", "Symbol", "Value>", "Unit", "As written>", "State", "Source", "Name in formulas")
    row, spelling = FIRST_ROW, Spelling(addresses, page.name)
    for (is_override, rows), entries in groupby(model.inputs, lambda e: (e.source == "override", e.cell.place.rows)):
        if rows or is_override:
            heading = f"{model.words.vocabulary.lists[rows[0][0]].title}: {model.words.row(*rows[0])}" if rows else ""
            page.text(row, 0, heading or "The project's overrides", "section", last=-1)
            row += 1
        for entry in entries:
            cell, at = entry.cell, Address(page.name, row, _VALUE_COLUMN)
            own = name(f"override.{entry.key}" if is_override else entry.key, at) if entry.rule.is_numeric else ""
            addresses[cell] = Address(page.name, row, _VALUE_COLUMN, own)
            page.texts(row, [cell.title, Math(cell.symbol)])
            page.text(row, 3, unit_text(cell.unit), indent=1)
            for column, style in [(_VALUE_COLUMN, "input" if own else "text"), (_WRITTEN_COLUMN, "quiet")]:
                if own:
                    page.number(row, column, float(f"{cell.shown:.14g}"), style)
                else:
                    page.text(row, column, format_value(cell.shown), style, align="right")
            written = Address(page.name, row, _WRITTEN_COLUMN).seen_from(page.name)
            state = _state(entry, spelling, at.seen_from(page.name), written)
            page.formula(row, STATE_COLUMN, state, "", indent=1)
            page.text(row, 6, _source(entry, cell in model.unused), "quiet")
            page.text(row, 7, own, "quiet")
            if own and entry.rule.range:
                hint = f"Must be {range_words(entry.rule)}."[:255]
                page.sheet.data_validation(row, at.column, row, at.column, {"validate": "any", "input_message": hint})
            row += 1
    for start, look in [(BROKEN, RED), (UNUSUAL, AMBER), (CHANGED, AMBER)]:
        page.colour((FIRST_ROW, row), STATE_COLUMN, start, look)
    return row


def _together(tests: list[str]) -> Iterator[str]:
    """As few formulas as Excel's limits allow."""
    size = max(min(_FORMULA_ROOM // max(map(len, tests)), 200), 1)
    for some in (tests[start : start + size] for start in range(0, len(tests), size)):
        yield f"AND({','.join(some)})" if len(some) > 1 else some[0]


def write_conditions(page: Page, model: Model, addresses: dict[Cell, Address]) -> int:
    """Gives the last row."""
    page.heads(FIRST_ROW - 1, "Step", "At", "Its formula holds while", "Still so?")
    spelling, seen = Spelling(addresses, page.name), set()
    lines: dict[tuple[str, str, str, bool], list[str]] = {}
    for condition in sorted(model.conditions, key=lambda condition: condition.caution):
        if (test := spelling.of(condition.term)) not in seen:
            seen.add(test)
            key = (condition.title, model.words.place(condition.place), condition.words, condition.caution)
            lines.setdefault(key, []).append(test)
    row = FIRST_ROW
    for (title, place, words, caution), tests in lines.items():
        for test in _together(tests):
            page.texts(row, [title, place, Math(words)])
            otherwise = CAUTION if caution else BROKEN
            page.formula(row, HOLDS_COLUMN, f'IF(IFERROR({test},FALSE),"yes","{otherwise}")', "yes")
            row += 1
    if not lines:
        page.text(row, 0, "No number chooses between formulas in this calculation.", "plain", last=-1)
    for start, look in [(BROKEN, RED), (CAUTION, AMBER)]:
        page.colour((FIRST_ROW, row), HOLDS_COLUMN, start, look)
    return row

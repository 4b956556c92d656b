"""The sheets of steps. A step is a row, with a column for each load, level or layer. Slices get their own table."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from typing import Any

from xlsxwriter.utility import xl_col_to_name

from lrfd.evaluate.details.live.terms import CONSTANT, Cell, Place, Rows, Term
from lrfd.evaluate.details.live.words import Words
from lrfd.language.quantities import unit_text
from lrfd.language.rules import PROJECT
from lrfd.report.document.wording import clause_text
from lrfd.report.workbook.page import Math, Page, number_format
from lrfd.report.workbook.spelling import Address, Spelling

FIRST_ROW = 3
IN_VIEW = 13  # the last column that a heading spans
_TEXT_WIDTHS, _VALUE_WIDTH, _ACROSS = (35, 7, 34, 30, 8), 9.5, 8
_HEADS = ("Step", "Symbol", "Equation", "Clause", "Unit", "Value>")


@dataclass(eq=False)
class Line:
    """One step, at each of the rows where it is needed."""

    cells: list[Cell]

    @property
    def lists(self) -> tuple[str, ...]:
        return tuple(name for name, _ in self.cells[0].place.rows)


def _used(term: Term) -> Iterator[Cell]:
    if term.cell:
        yield term.cell
    for arg in term.args:
        yield from _used(arg)


def _runs(cells: Iterable[Cell]) -> list[list[Line]]:
    """Each step after those that it uses, in as few runs of steps over the same list as that allows."""
    lines: dict[object, Line] = {}
    for cell in sorted(cells, key=lambda cell: cell.order):
        lines.setdefault(cell.line, Line([])).cells.append(cell)
    owner = {cell: line for line in lines.values() for cell in line.cells}
    waiting = {
        line: {owner[used] for cell in line.cells for used in _used(cell.term) if used in owner} - {line}
        for line in lines.values()
    }
    runs: list[list[Line]] = []
    while waiting:
        ready = [line for line, needs in waiting.items() if needs.isdisjoint(waiting)] or list(waiting)[:1]
        line = next((line for line in ready if runs and line.lists == runs[-1][0].lists), None)
        if line is None:
            runs.append([])
        runs[-1].append(line := line or ready[0])
        del waiting[line]
    return runs


def _sections(cells: Iterable[Cell]) -> dict[Place, list[Cell]]:
    sections: dict[Place, list[Cell]] = {}
    for cell in sorted(cells, key=lambda cell: cell.order):
        sections.setdefault(replace(cell.place, rows=()), []).append(cell)
    words = list(dict.fromkeys(["", *(word for place in sections for word in (place.limit_state, place.stage))]))
    order = sorted(sections, key=lambda at: (words.index(at.limit_state), words.index(at.stage), bool(at.combination)))
    return {place: sections[place] for place in order}


def _heading(place: Place) -> str:
    where = ", ".join(filter(None, [place.limit_state or "Every limit state", place.stage]))
    return f"{where}. {place.combination or 'Steps that no combination changes'}"


def _clauses(cells: Iterable[Cell]) -> str:
    cites = dict.fromkeys(cell.cite for cell in cells if cell.cite)
    cited = [c for c in cites if c.evidence != "mechanics" and (c.layer != PROJECT or c.reason)]
    return "; ".join(dict.fromkeys(map(clause_text, cited or list(cites)[:1])))


def _style(cell: Cell) -> str:
    return "strong" if isinstance(cell.line, tuple) and cell.line[1] in ("ratio", "met") else "text"


def is_tabled(cell: Cell, words: Words) -> bool:
    """Whether it has too many rows to run across the page."""
    return len(cell.place.rows) > 1 or any(words.is_counted(name) for name, _ in cell.place.rows)


class Working:
    """Text is written at once. Formulas wait for `finish`, when every cell has its address."""

    def __init__(self, words: Words, addresses: dict[Cell, Address], new_page: Callable[..., Page]) -> None:
        self.words, self.addresses, self.new_page = words, addresses, new_page
        self._placed: list[tuple[Page, Cell]] = []

    def _put(self, page: Page, row: int, column: int, cell: Cell) -> None:
        self.addresses[cell] = Address(page.name, row, column)
        self._placed.append((page, cell))

    def _equations(self, cells: list[Cell]) -> list[str]:
        """Rows of a list that took different branches are named beside their own."""
        rows: dict[str, list[Rows]] = {}
        for cell in cells:
            rows.setdefault(cell.equation, []).append(cell.place.rows)
        if len(rows) == 1:
            return [Math(cells[0].equation)]
        parts: list[str] = []
        for equation, places in rows.items():
            label = self.words.rows(places)
            parts += ["\n" * bool(parts) + f"{label}: " * bool(label), Math(equation)] if equation else []
        return parts

    def _describe(self, page: Page, row: int, cells: list[Cell]) -> None:
        first = cells[0]
        page.texts(row, [first.title, Math(first.symbol), self._equations(cells)], _style(first))
        page.text(row, 3, _clauses(cells), "quiet")
        page.text(row, 4, unit_text(first.unit))

    def steps(self, name: str, heading: str, cells: list[Cell]) -> None:
        lists = {over: self.words.row_count(over) for cell in cells for over, _ in cell.place.rows}
        across = min(max(lists.values(), default=0), _ACROSS)
        page = self.new_page(name, heading, [*_TEXT_WIDTHS, *[_VALUE_WIDTH] * (1 + across)])
        # The rows of one short list are named once, in the heads that stay in view and repeat on each page.
        only: list[Rows] = []
        only += [((over, n),) for over in lists for n in range(across)] if list(lists.values()) == [across] else []
        page.heads(FIRST_ROW - 1, *_HEADS, *self._labels(only, across))
        row, sections = FIRST_ROW, _sections(cells)
        for place, members in sections.items():
            if len(sections) > 1 or place.combination:
                page.text(row, 0, _heading(place), "section", last=-1)
                row += 1
            for run in _runs(members):
                places = sorted({cell.place.rows for line in run for cell in line.cells})
                if only or not run[0].lists:
                    row = self._band(page, row, run, only)
                    continue
                for band in (places[start : start + across] for start in range(0, len(places), across)):
                    title = self.words.vocabulary.lists[run[0].lists[0]].title
                    page.heads(row, title, *[""] * (len(_HEADS) - 1), *self._labels(band, across))
                    row = self._band(page, row + 1, run, band)

    def _labels(self, band: list[Rows], across: int) -> list[str]:
        return [f"{self.words.row(*rows[0])}>" for rows in band] + [""] * (across - len(band))

    def _band(self, page: Page, row: int, run: list[Line], band: list[Rows]) -> int:
        """Some steps, at as many rows of their list as fit across the page. Gives the next row."""
        columns = {rows: column for column, rows in enumerate([(), *band], len(_HEADS) - 1)}
        for line in run:
            if cells := sorted((c for c in line.cells if c.place.rows in columns), key=lambda c: c.place.rows):
                page.texts(row, [""] * len(page.widths))
                self._describe(page, row, cells)
                for cell in cells:
                    self._put(page, row, columns[cell.place.rows], cell)
                row += 1
        return row

    def tables(self, name: str, heading: str, cells: list[Cell]) -> None:
        """A row for each slice and a column for each step, under a key that gives each column's equation."""
        sections = {key: [line for run in _runs(members) for line in run] for key, members in _sections(cells).items()}
        across = max(IN_VIEW, *(len(lines) for lines in sections.values()))
        page = self.new_page(name, heading, [24, *[_VALUE_WIDTH] * across])
        page.sheet.fit_to_pages(-(-across // 20), 0)
        page.sheet.repeat_columns(0)
        row = FIRST_ROW - 1
        for place, lines in sections.items():
            page.text(row, 0, _heading(place), "section", last=IN_VIEW)
            for column, line in enumerate(lines, 1):
                row, first = row + 1, line.cells[0]
                page.text(row, 0, [f"Column {xl_col_to_name(column)}:  ", Math(first.symbol)], "strong")
                page.text(row, 1, first.title, last=4)
                page.text(row, 5, self._equations(line.cells), last=10)
                page.text(row, 11, _clauses(line.cells), "quiet", last=IN_VIEW)
            row = self._table(page, row + 1, lines) + 1

    def _table(self, page: Page, row: int, lines: list[Line]) -> int:
        rows: dict[Rows, list[tuple[int, Cell]]] = {}
        for column, line in enumerate(lines, 1):
            for cell in line.cells:
                named_first = sorted(cell.place.rows, key=lambda row: self.words.is_counted(row[0]))
                rows.setdefault(tuple(named_first), []).append((column, cell))
        last = None
        for place in sorted(rows, key=lambda place: ([name for name, _ in place], place)):
            if place[:-1] != last:
                page.text(row, 0, "", "head")
                for column, first in enumerate((line.cells[0] for line in lines), 1):
                    unit = f"\n({unit_text(first.unit)})" if first.unit else ""
                    page.text(row, column, [Math(first.symbol or xl_col_to_name(column)), unit], "head", align="right")
                row, last = row + 1, place[:-1]
            page.text(row, 0, ", ".join(self.words.row(*item) for item in place))
            for column, cell in rows[place]:
                self._put(page, row, column, cell)
            row += 1
        return row

    def finish(self) -> None:
        for page, cell in self._placed:
            at = self.addresses[cell]
            style = _style(cell)
            look: dict[str, Any] = {"num_format": number_format(cell.shown, cell.digits), "align": "right"}
            if cell.term.op == CONSTANT and isinstance(cell.shown, float):
                page.number(at.row, at.column, cell.shown, style, **look)
            else:
                formula = Spelling(self.addresses, page.name).of(cell.term)
                page.formula(at.row, at.column, formula, cell.shown, style, **look)

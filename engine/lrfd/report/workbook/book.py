"""The sheets of one result, and the line at the top of each that says whether they still hold."""

from __future__ import annotations

import re
from collections.abc import Sequence

from lrfd.evaluate.details.live.model import Model
from lrfd.evaluate.details.live.terms import Cell
from lrfd.evaluate.result import Result
from lrfd.report.workbook import limits, summary
from lrfd.report.workbook.page import AMBER, RED, Page, Styles
from lrfd.report.workbook.spelling import Address, cell_name
from lrfd.report.workbook.working import FIRST_ROW, IN_VIEW, Working, is_tabled

_Table = tuple[Page, int]  # a sheet, and its last row
_AS_WRITTEN = "The inputs are as lrfd checked them."
_CHANGED = "Inputs have changed. Other load combinations may now govern: run lrfd again for a verdict."
_CAUTIONS = " Its cautions would differ."
_BROKEN = "THIS WORKBOOK NO LONGER HOLDS. Other formulas and load combinations may govern: run lrfd again. "


class Sheets:
    """`number` tells apart the sheets and names of several cases in one workbook. It is empty for a single case."""

    def __init__(self, styles: Styles, result: Result, number: str, names: set[str]) -> None:
        self.styles, self.result, self.number, self.names = styles, result, number, names
        self.model = Model(result)
        self.addresses: dict[Cell, Address] = {}
        self.pages: list[Page] = []
        self.title = result.heading

    def name(self, words: str, at: Address) -> str:
        name = cell_name(f"case {self.number} {words}" if self.number else words, self.names)
        self.styles.book.define_name(name, f"={at.seen_from('', fixed=True)}")
        return name

    def page(self, name: str, heading: str, widths: Sequence[float]) -> Page:
        stem = name = re.sub(r"[^\w ]", " ", f"{self.number} {name}").strip()[:27]
        taken = {sheet.name.lower() for sheet in self.styles.book.worksheets()}
        copy = 1
        while name.lower() in taken:
            name = f"{stem} {(copy := copy + 1)}"
        page = Page(self.styles, name, widths, self.title, letter=self.result.units == "us")
        page.text(0, 0, heading, "title", last=min(len(widths) - 1, IN_VIEW))
        rows = FIRST_ROW if self.pages and widths[0] > 25 else FIRST_ROW - 1  # the column heads too, if it has one set
        page.sheet.freeze_panes(rows, 0)
        page.sheet.repeat_rows(0, rows - 1)
        self.pages.append(page)
        return page

    def write(self) -> None:
        model = self.model
        front = self.page("Summary", self.title, summary.WIDTHS)
        inputs = self.page("Inputs", "Inputs", limits.INPUT_WIDTHS)
        last_input = limits.write_inputs(inputs, model, self.addresses, self.name)
        working = Working(model.words, self.addresses, self.page)
        tabled = {cell for cell in model.working | model.supporting if is_tabled(cell, model.words)}
        states = ["", *(state.name for state in self.result.limit_states)]
        for state in dict.fromkeys([*states, *sorted({cell.place.limit_state for cell in model.working})]):
            if cells := [cell for cell in model.working - tabled if cell.place.limit_state == state]:
                general = "Steps common to every limit state" if self.result.limit_states else "Steps"
                working.steps(state or "Steps", state or general, cells)
        if tabled:
            lists = model.words.vocabulary.lists
            over = sorted({name for cell in tabled for name, _ in cell.place.rows if model.words.is_counted(name)})
            title = lists[over[0]].title if len(over) == 1 else "Tables"
            working.tables(title, title, list(tabled))
        conditions = self.page("Conditions", "Conditions under which these formulas hold", limits.CONDITION_WIDTHS)
        if cells := list(model.supporting - tabled):
            working.steps("Steps for conditions", "Steps that only the conditions use", cells)
        working.finish()
        last_condition = limits.write_conditions(conditions, model, self.addresses)
        status = self.name("workbook status", Address(front.name, 1, 0))
        holds = f'LEFT({status},13)<>"{_BROKEN[:13]}"'
        last_figure = summary.Summary(front, model, self.addresses, self.name, holds).write()
        self._banner(status, (front, last_figure), (inputs, last_input), (conditions, last_condition))

    def _banner(self, name: str, front: _Table, inputs: _Table, conditions: _Table) -> None:
        def column(table: _Table, number: int) -> str:
            ends = Address(table[0].name, FIRST_ROW, number), Address("", table[1], number)
            return ":".join(end.seen_from("", fixed=True) for end in ends)

        def first_broken(table: _Table, flags: str) -> str:
            return f'INDEX({column(table, 0)},MATCH("{limits.BROKEN}",{flags},0))'

        def count(flags: str, word: str) -> str:
            return f'COUNTIF({flags},"{word}")'

        states, tests = column(inputs, limits.STATE_COLUMN), column(conditions, limits.HOLDS_COLUMN)
        figures = f"$C$3:$F${front[1]}"
        cautions = f"{count(states, limits.UNUSUAL)}+{count(tests, limits.CAUTION)}"
        branches = [
            (count(states, limits.BROKEN), f'"{_BROKEN}See Inputs: "&{first_broken(inputs, states)}'),
            (count(tests, limits.BROKEN), f'"{_BROKEN}See Conditions: "&{first_broken(conditions, tests)}'),
            (f"SUMPRODUCT(--ISERROR({figures}))", f'"{_BROKEN}A step has no value."'),
            (cautions, f'"{_CHANGED}{_CAUTIONS}"'),
            (count(states, limits.CHANGED), f'"{_CHANGED}"'),
        ]
        formula = (
            "".join(f"IF({test}>0,{words}," for test, words in branches) + f'"{_AS_WRITTEN}"' + ")" * len(branches)
        )
        for page in self.pages:
            page.formula(
                1, 0, formula if page is front[0] else name, _AS_WRITTEN, "banner", min(len(page.widths) - 1, IN_VIEW)
            )
            page.sheet.set_row(1, 28)
            page.colour((1, 1), 0, _BROKEN[:13], RED)
            page.colour((1, 1), 0, _CHANGED[:11], AMBER)

"""The table of loads: each row unfactored, then the factored totals of each combination that governs."""

from __future__ import annotations

from collections.abc import Iterator

from lrfd.evaluate.details.loads import Loads
from lrfd.evaluate.records import Step
from lrfd.language.quantities import NO_VALUE, format_value
from lrfd.language.rules import RowList
from lrfd.language.tree import Number
from lrfd.language.wording import in_sentence
from lrfd.report.document import wording
from lrfd.report.document.equations import Typesetter, as_running_text
from lrfd.report.document.grids import header
from lrfd.report.document.model import Block, Column, Line, Styled, Table
from lrfd.report.document.row_tables import declared, given_cells, legend
from lrfd.report.document.selection import (
    worst_at_each_limit_state,
)
from lrfd.report.document.trail import Trail


class LoadTable:
    def __init__(self, trail: Trail, rows: RowList, loads: Loads) -> None:
        self.trail, self.rows, self.loads, self.totals = trail, rows, loads, loads.totals
        self.given, self.chosen = given_cells(trail, rows), declared(trail, rows)
        computed = [rule for row in trail.result.rows(rows.id) if row.computed for rule in row.fields]
        fields = [*self.chosen.columns, *self.given] if self.chosen else [*self.given, *computed]
        numeric = [r for r in dict.fromkeys([*fields, *self.totals]) if trail.rules[r].is_numeric]
        self.steps = {rule: loads.column(rule) for rule in sorted(numeric, key=lambda rule: rule in self.totals)}
        self.steps = {rule: steps for rule, steps in self.steps.items() if any(s.value for row in steps for s in row)}

    def roots(self) -> list[Step]:
        """What has to be worked before the table. It gives the formulas of the added rows itself."""
        trail, roots = self.trail, list[Step]()
        for step in (own[0] for row in zip(*self.steps.values(), strict=True) for own in row if len(own) == 1):
            if step.source == "computed" and not trail.full:
                trail.settled.add(step.id)
                roots += [used for used in trail.operands(step) if not trail.is_idle(used)] if step.value else []
            elif not trail.is_input(step):
                roots.append(step)
        return roots

    def _remarks(self, position: int) -> Line:
        trail, label = self.trail, self.loads.labels[position]
        parts: list[Line] = []
        for rule, items in self.given.items():
            if label in items and not trail.rules[rule].is_numeric:
                title, value = in_sentence(trail.rules[rule].title), items[label].value
                parts.append([title if value is True else f"{title}: {format_value(value)}"])
        steps = [s for column in self.steps.values() for s in column[position][:1] if s.id in trail.settled and s.value]
        for step in steps:
            if (formula := trail.trees(step)[0]) and not isinstance(formula, Number):
                typeset = Typesetter(trail.symbols_in(step), stacked=False)(formula)
                parts.append([wording.symbol(step.symbol, step.title), "\u00a0=\u00a0", *as_running_text(typeset)])
        clause = trail.citing.each(step.cite for step in steps)
        return [*wording.joined(parts, "; "), *([" (", *clause, ")"] if clause else [])]

    def _total_rows(self, columns: list[str]) -> Iterator[list[Line]]:
        """One for each combination that the working uses."""
        trail, totals = self.trail, [self.totals[column] for column in columns]
        entries = [entry for entry in trail.result.checks if self.loads.is_here(entry.at)]
        roots = [trail.steps[entry.step] for entry in (entries if trail.full else worst_at_each_limit_state(entries))]
        roots += [trail.steps[value.step] for value in trail.result.results if self.loads.is_here(value.at)]
        for each in self.loads.governing(roots, totals):
            named = [each.roots[0], *(root for root in each.roots if root.form == "check")]
            titles = "; ".join(dict.fromkeys(in_sentence(root.title) for root in named))
            name = Styled("strong", f"{each.limit_state}, no. {each.combination.number}")
            label: Line = [name, f", for {titles}: ", each.combination.label.replace("- ", "− ")]
            yield [label, *([format_value(each.totals[rule], "", trail.rules[rule].digits)] for rule in totals)]

    def _cell(self, steps: list[Step]) -> Line:
        digits = wording.INPUT_DIGITS if steps and steps[0].form == "input" else steps[0].digits if steps else 0
        return [" / ".join(format_value(step.value, "", digits) for step in steps if step.value) or NO_VALUE]

    def table(self, with_totals: bool) -> Iterator[Block]:
        trail, anchor = self.trail, self.trail.anchor("table")
        for step in (step for column in self.steps.values() for row in column for step in row):
            trail.target(step).anchor = trail.target(step).anchor or anchor
        rules, summed = [trail.rules[rule] for rule in self.steps], [rule for rule in self.steps if rule in self.totals]
        units = [next(step.unit for row in steps for step in row) for steps in self.steps.values()]
        heads = [Column([self.rows.item.capitalize()], unbroken=True), Column(["Remarks"])]
        heads += [Column(header(r.symbol, r.title, unit), True) for r, unit in zip(rules, units, strict=True)]
        rows: list[list[Line]] = [
            [[label], self._remarks(position), *(self._cell(steps[position]) for steps in self.steps.values())]
            for position, label in enumerate(self.loads.labels)
            if position in self.loads.acting
        ]
        if with_totals and (totals := list(self._total_rows(summed))):
            symbols = [
                [wording.symbol(trail.rules[self.totals[rule]].symbol, trail.rules[self.totals[rule]].title)]
                for rule in summed
            ]
            rows += [
                [[Styled("strong", "Factored totals. Every combination is tried, and these govern:")], *symbols],
                *totals,
            ]
        title = self.chosen.title if self.chosen else self.rows.title
        yield Table(f"{title}, {wording.place_text(self.loads.at)}" if self.loads.place else title, heads, rows, anchor)
        yield legend(rules, f"The {self.rows.id} are unfactored, and {NO_VALUE} is none.")

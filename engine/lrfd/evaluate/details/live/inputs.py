"""The cells that a checker may type in: the case's inputs, the defaults that it uses, and the project's overrides."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from lrfd.evaluate.details.live.terms import CONSTANT, Cell, Place, Term, comparison, constant, logic
from lrfd.evaluate.inputs import Given, field_name
from lrfd.evaluate.trace import Tracer
from lrfd.language.rules import Bound, Citation, Rule
from lrfd.language.units import parse_unit


@dataclass(frozen=True)
class Entry:
    cell: Cell
    rule: Rule
    key: str  # its address in the case
    source: str  # given, default or override

    def within(self, bounds: tuple[Bound, ...]) -> Term:
        return within(self.cell.reference(), bounds)


def within(term: Term, bounds: tuple[Bound, ...]) -> Term:
    return logic("all", [comparison(bound.operator, term, constant(float(bound.value))) for bound in bounds])


class Inputs:
    def __init__(self, tracer: Tracer) -> None:
        self.tracer, self.session = tracer, tracer.session
        self._entries: dict[tuple[object, ...], Entry] = {}
        self.cells: set[Cell] = set()
        case = self.session.job.inputs
        typed: list[tuple[str, int | None, Given]] = [(name, None, given) for name, given in case.values.items()]
        typed += [
            (k, n, v) for rows in case.lists.values() for n, row in enumerate(rows) for k, v in row.fields.items()
        ]
        for name, row, given in typed:
            if given.value is not None:
                self.cell(self.session.rules[name], row, given.value, "given")

    def cell(
        self, rule: Rule, row: int | None, value: object, source: str, cite: Citation | None = None, when: str = ""
    ) -> Cell:
        """A default or an override may have several values, each where it applies."""
        rule = self.session.rules[rule.input_id]
        identity = (rule.id, row, source, *(() if source == "given" else (value, when)))
        if identity not in self._entries:
            key, place = rule.id, Place()
            if row is not None:
                key = f"{rule.over}.{self.session.rows(rule.over)[row].label}.{field_name(rule.id)}"
                place = Place(rows=((rule.over, row),))
            unit = self.tracer.unit(rule, {})
            value = float(value) if rule.is_numeric and isinstance(value, int | float) else value
            term = Term(CONSTANT, value, (), parse_unit(unit), live=rule.is_numeric)
            cell = Cell(key, rule.title, rule.symbol, place, term, unit, when, cite, rule.digits)
            self._entries[identity] = Entry(cell, rule, key, source)
            self.cells.add(cell)
        return self._entries[identity].cell

    def listed(self, used: set[Cell]) -> Iterator[Entry]:
        """In the calculation's own order, with each row of a list together. A default that nothing uses is left out."""
        job = self.session.job
        order = {name: n for n, name in enumerate(job.calculation.inputs if job.calculation else ())}
        entries = (entry for entry in self._entries.values() if entry.source == "given" or entry.cell in used)
        yield from sorted(entries, key=lambda e: (e.source == "override", e.cell.place.rows, order.get(e.rule.id, 0)))

"""All that a result's workbook holds, before it is laid out."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace

from lrfd.evaluate.details.live.formulas import Formulas
from lrfd.evaluate.details.live.steps import Steps
from lrfd.evaluate.details.live.terms import Cell, Condition, Place, Term, as_it_is, beneath, comparison, constant
from lrfd.evaluate.nodes import Node
from lrfd.evaluate.result import CheckEntry, Result
from lrfd.evaluate.values import Index
from lrfd.language.quantities import format_value
from lrfd.language.rules import Notice
from lrfd.language.tree import COMBINATIONS


def _cells(roots: Iterable[Term | Condition]) -> set[Cell]:
    return {item.cell for item in beneath(roots, deciding=False) if isinstance(item, Term) and item.cell}


class Model:
    def __init__(self, result: Result) -> None:
        self.result, self.tracer, self.session = result, result.tracer, result.tracer.session
        self.steps = steps = Steps(result.tracer)
        self.words = steps.words
        self.checks = [(entry, steps.worked(entry.node, entry.index)) for entry in result.checks]
        self.results = [(value, steps.term(*self.tracer.origin(result.steps[value.step]))) for value in result.results]
        roots = [term for _, worked in self.checks for term in vars(worked).values() if term and term.value is not None]
        roots += [term for _, term in self.results]
        roots += self._factors()
        self.working = _cells(roots)
        rest = [*(worked.term for _, worked in self.checks), *self._rows(), *self._limit_states(), *self._unmade()]
        found = beneath([*roots, *rest, *self._notices()], deciding=True)
        self.conditions = [item for item in found if isinstance(item, Condition)]
        self.supporting = _cells(self.conditions) - self.working
        self.inputs = list(steps.inputs.listed(self.working | self.supporting))
        self.unused = steps.inputs.cells - self.working - self.supporting
        self.working -= steps.inputs.cells
        self.supporting -= steps.inputs.cells

    def place(self, entry: CheckEntry) -> Place:
        return self.steps.place(entry.node, entry.index)

    def _factors(self) -> Iterator[Term]:
        """Every load's factor in each combination, so that it is laid out in full."""
        for states, number, stages in list(self.steps.combinations):
            factor, over = self.tracer.factors(states)
            for row in range(len(self.session.rows(over))):
                yield self.steps.term(factor, {**dict(stages), over: row, COMBINATIONS: number})

    def _rows(self) -> Iterator[Term | Condition]:
        """What fixed the number of slices, and which loads the calculation adds."""
        job = self.session.job
        counted = {id(rows.rows): rows for rows in job.vocabulary.lists.values() if rows.rows}
        added = {id(row.when): row for rows in job.computed_rows.values() for row in rows if row.when}
        for node, index in [(one, at) for one in self.session.row_conditions for at in self.tracer.places(one)]:
            (tree,) = node.rule.provisions[0].trees()
            term = Formulas(self.steps, node).of(tree, index)
            if not term.live:
                yield term
            elif rows := counted.get(id(tree)):
                same = comparison("==", term, constant(term.value))
                yield Condition(same, rows.title, Place(), f"there are {format_value(term.value)}")
            else:
                name = re.sub(r"\s*\{\w*\}", "", added[id(tree)].name)  # the other row's name is in the place
                title = f"The row {name} is {'counted' if term.value else 'left out'}".replace("  ", " ")
                yield Condition(
                    as_it_is(term), title, self.steps.place(node, index), self.words.printed(tree, term.value)
                )

    def _limit_states(self) -> Iterator[Term | Condition]:
        spec = self.session.job.calculation.limit_states if self.session.job.calculation else None
        for state in self.result.limit_states:
            for tree in filter(None, [spec.required, spec.dismissed] if spec else []):
                term = Formulas(self.steps, self.session.condition(tree, self.session.scope(state.name))).of(tree, {})
                title, words = f"{state.name} is {state.status}", self.words.printed(tree, bool(term.value))
                yield Condition(as_it_is(term), title, Place(state.name), words) if term.live else term

    def _nodes(self, rules: Iterable[str]) -> Iterable[Node]:
        states = [state.name for state in self.result.limit_states if state.status == "checked"]
        scopes = [self.session.scope(name) for name in states] or [{}]
        return dict.fromkeys(self.session.node(rule, scope) for rule in rules for scope in scopes)

    def _everywhere(self, node: Node) -> Iterator[Index]:
        """At each row of its lists, in each combination that the workbook lays out."""
        numbers = sorted({number for states, number, _ in self.steps.combinations if states is node.combinations})
        for place in self.tracer.places(node):
            if COMBINATIONS in node.value.axes:
                yield from ({**place, COMBINATIONS: number} for number in numbers or [0])
            else:
                yield place

    def _unmade(self) -> Iterator[Term]:
        """A check that does not apply as the case stands may come to."""
        calculation = self.session.job.calculation
        for node in self._nodes(calculation.checks if calculation else ()):
            for index in self._everywhere(node):
                if any(f.kind in ("inapplicable", "omitted") for f in self.tracer.axes.faults_at(node.value, index)):
                    yield self.steps.worked(node, index).term

    def _notices(self) -> Iterator[Term | Condition]:
        calculation = self.session.job.calculation
        for node in self._nodes(calculation.notices if calculation else ()):
            bodies = (branch.body for provision in node.rule.provisions for branch in provision.branches)
            kinds = {body.kind for body in bodies if isinstance(body, Notice)} - {"note"}
            for index in self._everywhere(node) if kinds else ():
                for item in self.steps.term(node, index).rests_on:
                    if isinstance(item, Condition):
                        title = f"{'Refusal' if kinds == {'refuse'} else 'Caution'}: {item.title}"
                        yield replace(item, title=title, caution=kinds == {"caution"})
                    else:
                        yield item

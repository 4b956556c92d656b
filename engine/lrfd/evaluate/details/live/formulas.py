"""One rule's formulas as terms, with every row of a list written out, whether or not it counts today."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from lrfd.evaluate.details.live import terms
from lrfd.evaluate.details.live.cells import Cells
from lrfd.evaluate.details.live.terms import Condition, Term, arithmetic, comparison, constant, resting
from lrfd.evaluate.nodes import Node
from lrfd.evaluate.substitution import combination_count, governing_row
from lrfd.evaluate.values import ROW, Index
from lrfd.language.functions import FUNCTIONS
from lrfd.language.tree import COMBINATIONS, COMPARISONS, MENTIONS, PRESENCE, Name, Number, Op, Tree, Word
from lrfd.language.units import display_unit, parse_unit

_FEW_ROWS = 24  # more than these do not fit in one formula
_LOGIC = {"and": "all", "or": "any"}


class Formulas:
    def __init__(self, steps: Cells, node: Node) -> None:
        self.steps, self.node, self.session = steps, node, steps.session

    def keep(self, term: Term, index: Index, words: str) -> Term | Condition:
        """What makes sure that a truth value stays as it is."""
        if not term.live or term.value is None:
            return term
        return Condition(terms.as_it_is(term), self.steps.title(self.node), self.steps.place(self.node, index), words)

    def settled(self, tree: Tree, term: Term, index: Index) -> Term | Condition:
        return self.keep(term, index, self.steps.words.printed(tree, bool(term.value))) if term.live else term

    def of(self, tree: Tree, index: Index) -> Term:
        if isinstance(tree, Number):
            return constant(float(tree.value), parse_unit(display_unit(tree.unit, self.steps.tracer.units)))
        if isinstance(tree, Word):
            return constant(tree.value)
        if isinstance(tree, Name):
            return self._named(tree, index)
        if tree.over:
            return self._over_combinations(tree, index) if tree.over == COMBINATIONS else self._over_list(tree, index)
        if tree.op in PRESENCE:
            return self._presence(tree, index)
        if tree.op in _LOGIC:
            return self._logic(_LOGIC[tree.op], [(arg, index) for arg in tree.args])
        args = [self.of(arg, index) for arg in tree.args]
        if any(arg.value is None for arg in args):
            return constant(None, rests_on=args)
        if tree.op == "not":
            return terms.negated(args[0])
        if tree.op == "in":
            return terms.logic("any", [comparison("==", args[0], option) for option in args[1:]])
        if tree.op == MENTIONS:
            return constant(args[1].value in args[0].value.split(", "), rests_on=args)
        return comparison(tree.op, *args) if tree.op in COMPARISONS else arithmetic(tree.op, args)

    def _used(self, name: Name, index: Index) -> Node | None:
        used = self.node.uses.get(name.rule) or self.steps.unreached(self.node, name.rule)
        return None if used is None or used.value.axes - {ROW} - index.keys() else used

    def _named(self, name: Name, index: Index) -> Term:
        used = self._used(name, index)
        term = self.steps.term(used, index) if used else constant(None)
        if not name.read_in or term.value is None:
            return term
        unit = parse_unit(name.read_in)
        return replace(terms.in_unit(term, unit), value=term.value / unit.factor, unit=terms.PLAIN)

    def _presence(self, tree: Op, index: Index) -> Term:
        name, axes = tree.args[0], self.session.axes
        assert isinstance(name, Name)
        found = self.node.inner.get(id(tree))
        if found is None and self.steps.unreached(self.node, name.rule):
            found = (self.session.condition(tree, self.node.scope).value,)
        if found is None or found[0].axes - {ROW} - index.keys() or axes.faults_at(found[0], index):
            return constant(None)
        present = bool(axes.pick(found[0].data, index))
        if tree.op == "exists":
            return constant(present, rests_on=[self._named(name, index)])
        asked = next((node for node in self.node.probed if node.rule.id == name.rule), None) or self._used(name, index)
        if not present and asked and (default := self.steps.default_cell(asked, index)):
            # To type over a default is to give the input.
            return comparison("!=", default.reference(), constant(default.term.value))
        return constant(present)

    def _logic(self, op: str, parts: Sequence[tuple[Tree, Index]]) -> Term:
        made: list[Term] = []
        for tree, index in parts:
            made.append(term := self.of(tree, index))
            if not term.live and term.value is (op == "any"):
                return term
        known = [term for term in made if term.value is not None]
        if len(known) == len(made) and len(made) <= _FEW_ROWS:
            return terms.logic(op, made)
        # Too many parts, or one without a value, which matters only if the others stop settling the answer.
        settling = [n for n, term in enumerate(made) if term.value is (op == "any")]
        kept = [self.settled(parts[n][0], made[n], parts[n][1]) for n in settling[:1] or range(len(made))]
        value = op == "any" if settling else None if len(known) < len(made) else op == "all"
        return constant(value, rests_on=kept)

    def _over_combinations(self, tree: Op, index: Index) -> Term:
        """Held at the combination that governs as the workbook is written."""
        if len(found := self.node.inner.get(id(tree), ())) < 2:
            return constant(None)
        count = combination_count(self.node) if COMBINATIONS in found[-1].axes else 1
        places = [{**index, COMBINATIONS: number} for number in range(count)]
        return self.of(tree.args[0], places[governing_row(self.session, tree.op, found[-1], places)])

    def _over_list(self, tree: Op, index: Index) -> Term:
        places = [{**index, tree.over: row} for row in range(len(self.session.rows(tree.over)))]
        if tree.op == "count":
            return constant(float(len(places)))
        if tree.op in ("position", "previous", "next", "running_sum"):
            if (here := index.get(tree.over)) is None:
                return constant(None)
            if tree.op == "position":
                return constant(here + 1.0)
            if tree.op != "running_sum":
                row = here + (1 if tree.op == "next" else -1)
                return self.of(tree.args[0], places[row]) if 0 <= row < len(places) else self.of(tree.args[1], index)
            places = places[: here + 1]
        if tree.op in _LOGIC.values():
            return self._logic(tree.op, [(tree.args[0], place) for place in places])
        if not places:
            return constant(0.0 if FUNCTIONS[tree.op].printed == "Σ" else None)
        rows = [self._row(tree, place, len(places)) for place in places]
        if tree.op == "at_largest" and all(row.value is not None for row in rows):
            return self._at_largest(tree, index, rows)
        return arithmetic("sum" if tree.op == "at_largest" else tree.op, rows)

    def _row(self, tree: Op, place: Index, count: int) -> Term:
        """One row's share. It gets a cell of its own, unless it has one."""
        found = self.node.inner.get(id(tree))
        if found and len(found) > 1:
            place = {axis: row for axis, row in place.items() if axis in found[-1].axes or axis == tree.over}
        key = (self.node, id(tree), tuple(sorted(place.items())))
        if key not in self.steps.shares:
            term = self.of(tree.args[-1], place)
            is_short = term.cell is not None and (count <= _FEW_ROWS or term.cell not in self.steps.inputs.cells)
            self.steps.shares[key] = (
                term if is_short or term.value is None else self.steps.share(self.node, tree, place, term)
            )
        return self.steps.shares[key]

    def _at_largest(self, tree: Op, index: Index, ranks: list[Term]) -> Term:
        values, found = [rank.value for rank in ranks], self.node.inner.get(id(tree))
        places = [{**index, tree.over: row} for row in range(len(ranks))]
        row = governing_row(self.session, tree.op, found[-1], places) if found else values.index(max(values))
        tests = [comparison(">=", ranks[row], arithmetic("largest", ranks))]
        if row and (ahead := comparison(">", ranks[row], arithmetic("largest", ranks[:row]))).value:
            tests.append(ahead)  # the first of equals governs
        words = f"{self.steps.words.printed(tree.args[1])} is largest at {self.steps.words.row(tree.over, row)}"
        kept = self.keep(terms.logic("all", tests), index, words) if len(ranks) > 1 else tests[0]
        return resting(self.of(tree.args[0], places[row]), [kept])

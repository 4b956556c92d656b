"""Cells, read from the same nodes as the trace: the branch that each value took, and the conditions that chose it."""

from __future__ import annotations

from dataclasses import dataclass, replace

from lrfd.evaluate.details.live import terms
from lrfd.evaluate.details.live.cells import Cells
from lrfd.evaluate.details.live.formulas import Formulas
from lrfd.evaluate.details.live.inputs import within
from lrfd.evaluate.details.live.terms import Cell, Condition, Rows, Term, comparison, constant, resting
from lrfd.evaluate.nodes import Node, Take
from lrfd.evaluate.trace import Tracer
from lrfd.evaluate.values import ROW, Index
from lrfd.language.reading import range_words
from lrfd.language.rules import PROJECT, Apply, Branch, Check, Formula, Require
from lrfd.language.tree import Number, Tree, names
from lrfd.language.units import display_unit


@dataclass
class Worked:
    """A rule at one place. Only a check has a demand and a capacity, or a condition to be `met`."""

    term: Term
    demand: Term | None = None
    capacity: Term | None = None
    met: Term | None = None


class Steps(Cells):
    def __init__(self, tracer: Tracer) -> None:
        super().__init__(tracer)
        self._worked: dict[tuple[Node, Rows], Worked] = {}

    def worked(self, node: Node, index: Index) -> Worked:
        index = {axis: index.get(axis, 0) for axis in sorted(node.value.axes - {ROW})}
        key = (node, tuple(index.items()))
        if key not in self._worked:
            self._worked[key] = _Step(self, node, index).work()
        return self._worked[key]

    def term(self, node: Node, index: Index) -> Term:
        worked = self.worked(node, index)
        if worked.met is None:
            return worked.term
        return resting(worked.term, [Formulas(self, node).keep(worked.met, index, "its outcome is unchanged")])


class _Step(Formulas):
    def __init__(self, steps: Steps, node: Node, index: Index) -> None:
        super().__init__(steps, node)
        self.index, self.rule, self.words = index, node.rule, steps.words
        self.take = node.take_at(steps.axes, index)
        faulty = steps.axes.faults_at(node.value, index)
        self.value = None if faulty else steps.axes.pick(node.value.data, index)
        self.basis: list[Term | Condition] = []
        # One slice or another changes branch at the least change of an input, so theirs are chosen by the workbook.
        is_formula = self.take is not None and isinstance(self.take.branch.body, Formula) and not self.take.source
        self.chooses = is_formula and isinstance(self.value, float) and any(map(self.words.is_counted, index))
        self.arms: list[tuple[Branch, Term, Term]] = []

    def _test(self, tree: Tree | None) -> Term:
        return self.of(tree, self.index) if tree else constant(True)

    def _decide(self) -> None:
        """Go through the provisions and branches as the evaluator did, and keep each answer that a number gave."""
        take = self.take
        for provision in self.rule.provisions[: take.position + 1 if take else None]:
            applies = self._test(provision.when)
            self.basis += [self.settled(provision.when, applies, self.index)] if provision.when else []
            if applies.value is None:
                return
            if applies.value and provision.branches:
                self._branches(provision.branches)
                return

    def _branches(self, branches: tuple[Branch, ...]) -> None:
        """Up to the one that was taken. A step that `chooses` goes on while the workbook can work the branches."""
        found = False
        for branch in branches:
            test = self._test(branch.when)
            can_hold = test.live or bool(test.value)
            tree = branch.body.tree if self.chooses and can_hold and isinstance(branch.body, Formula) else None
            if tree and (value := self.of(tree, self.index)).value is not None:
                self.arms.append((branch, test, value))
            elif (found and test.value is not False) or (found and test.live):
                break
            elif branch.when and branch.form in ("cell", "between") and not test.value:
                self.basis.append(self.keep(test, self.index, "no earlier row of its table fits"))
            elif branch.when:
                self.basis.append(self.settled(branch.when, test, self.index))
            found = found or test.value is not False
            if found and (not self.chooses or (test.value and not test.live)):
                break
        if self.arms:
            some = terms.logic("any", [test for _, test, _ in self.arms])
            self.basis.append(self.keep(some, self.index, " or ".join(self._when(arm) for arm, _, _ in self.arms)))

    def _when(self, branch: Branch) -> str:
        return self.words.printed(branch.when, True) if branch.when else ""

    def work(self) -> Worked:
        lists = self.session.job.vocabulary.lists
        if any(lists[name].searched for name in self.rule.runs_over() if name in lists):
            self.steps.has_search = True
            return Worked(self._finished(constant(self.value), "As lrfd found it. It does not follow the inputs."))
        self._decide()
        take, body = self.take, self.take.branch.body if self.take else None
        if isinstance(body, Check):
            return self._check(body)
        if isinstance(body, Require):
            met = self.of(body.condition, self.index)
            if met.value is not None:
                words = self.words.printed(body.condition, True)
                met = self.steps.cell(self.node, self.index, met, words, "met")
            return Worked(constant(self.value, rests_on=self.basis), met=met)
        if take and (typed := self._typed(take)):
            return Worked(self._finished(typed.reference(), "", is_alias=not self._fills_a_table()))
        if isinstance(body, Apply):
            term = self.steps.term(self.node.uses[f"{body.rule} {id(body)}"], self.index)
            bound = ", ".join(f"{self.words.symbol(n)} = {self.words.printed(tree)}" for n, tree in body.bindings)
            return Worked(self._finished(term, f"{self.words.symbol(body.rule)}, with {bound}"))
        if take is None or not isinstance(body, Formula):
            return Worked(constant(self.value, rests_on=self.basis))
        if len(self.arms) > 1 and any(test.value for _, test, _ in self.arms):
            term = terms.choice([(test, value) for _, test, value in self.arms])
            cases = (
                f"{self.words.printed(arm.body.tree)} {f'if {self._when(arm)}' if arm.when else 'otherwise'}"
                for arm, _, _ in self.arms
                if isinstance(arm.body, Formula)
            )
            return Worked(self._finished(term, "; ".join(cases)))
        read_at = {over: int(mask.argmax()) for over, mask in take.read_at.items()}
        term = self.of(body.tree, {**self.index, **read_at})
        is_bookkeeping = self.rule.quiet or self.rule.id in self.node.bound or not self.rule.title
        is_bare = term.cell is not None or (term.op == terms.CONSTANT and not self.rule.symbol)
        is_alias = is_bookkeeping and is_bare and not self._fills_a_table()
        return Worked(self._finished(term, self._equation(take.branch, body.tree), is_alias))

    def _equation(self, branch: Branch, tree: Tree) -> str:
        if isinstance(tree, Number):
            is_told = branch.when is not None and not any(self.session.rules[n].quiet for n in names(branch.when))
            return f"where {self._when(branch)}" if is_told and not self.index else ""
        return self.words.printed(tree, True if self.rule.type == "boolean" else None)

    def _fills_a_table(self) -> bool:
        """A field of a list to which the calculation adds rows is shown for all of them, the case's own too."""
        return bool(self.rule.over) and not self.rule.quiet and any(t.source == "computed" for t in self.node.takes)

    def _typed(self, take: Take) -> Cell | None:
        if not isinstance(self.value, float):
            return None
        if take.source == "given":
            return self.steps.inputs.cell(self.rule, self.index.get(self.rule.over), self.value, "given")
        body, cite = take.branch.body, take.branch.cite
        if cite.layer == PROJECT and cite.reason and isinstance(body, Formula) and isinstance(body.tree, Number):
            conditions = filter(None, [self.rule.provisions[take.position].when, take.branch.when])
            when = "; ".join(self.words.printed(tree, True) for tree in conditions)
            return self.steps.inputs.cell(self.rule, None, self.value, "override", cite, when)
        return self.steps.default_cell(self.node, self.index)

    def _finished(self, term: Term, equation: str, is_alias: bool = False) -> Term:
        if term.value is None and self.value is not None:
            raise ValueError(f"{self.rule.id} has a value, and its formula in the workbook has none")
        if not isinstance(self.value, float) and not (term.live and isinstance(self.value, bool)):
            return constant(self.value, rests_on=[*self.basis, term])
        if not is_alias:
            term = self.steps.cell(self.node, self.index, replace(term, value=self.value), equation)
        if self.rule.range and not (self.take and self.take.source in ("given", "default") and is_alias):
            self.basis.append(self.keep(within(term, self.rule.range), self.index, f"it is {range_words(self.rule)}"))
        return resting(term, self.basis)

    def _check(self, body: Check) -> Worked:
        unit = display_unit(self.session.unit(self.rule, self.node.scope), self.steps.tracer.units)
        sides = []
        for part, tree in [("demand", body.demand), ("capacity", body.capacity)]:
            term = self.of(tree, self.index)
            if term.value is not None:
                term = self.steps.cell(self.node, self.index, term, self.words.printed(tree), part, unit)
            sides.append(term)
        demand, capacity = sides
        if demand.value is None or capacity.value is None:
            return Worked(constant(self.value, rests_on=[*self.basis, *sides]), demand, capacity)
        some = comparison(">", capacity, constant(0.0))
        self.basis.append(self.keep(some, self.index, f"there is {'some' if some.value else 'no'} capacity"))
        if some.value:
            ratio = terms.arithmetic("/", sides)
            term = self.steps.cell(self.node, self.index, ratio, "demand / capacity", "ratio", "")
            return Worked(resting(term, self.basis), demand, capacity)
        over = comparison(">", demand, capacity)
        self.basis.append(self.keep(over, self.index, f"there is {'a' if over.value else 'no'} demand"))
        return Worked(constant(self.value, rests_on=self.basis), demand, capacity)

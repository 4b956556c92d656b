"""A result's steps, with those that only a report shows."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cache, partial

from lrfd.evaluate.reasons import steps_beneath
from lrfd.evaluate.records import Combination, Step
from lrfd.evaluate.result import Result
from lrfd.evaluate.values import ROW
from lrfd.language.rules import Combine
from lrfd.language.tree import Op, names, walk


class Trace:
    """`steps` starts with the result's own, and grows as other details are asked for. No other report sees those."""

    def __init__(self, result: Result) -> None:
        self.result, self.tracer = result, result.tracer.forked(len(result.steps))
        self.steps = self.tracer.steps
        self.rules, self.lists = result.job.vocabulary.rules, result.job.vocabulary.lists
        bodies = (branch.body for rule in self.rules.values() for branch in rule.provisions[-1].branches)
        self.combined = {body.factor: body.over for body in bodies if isinstance(body, Combine)}  # lists, by factor
        self.steps_beneath = cache(partial(steps_beneath, self.steps))
        self._uses: dict[int, list[Step]] = {}

    def combination(self, step: Step) -> Combination | None:
        return self.tracer.combination(*self.tracer.origin(step), traced=False)

    def uses(self, step: Step) -> list[Step]:
        if step.id not in self._uses:
            used = [self.steps[number] for number in step.use_steps]
            self._uses[step.id] = list({s.id: s for s in [*used, *self._zero_terms(step, used)]}.values())
        return self._uses[step.id]

    def _zero_terms(self, step: Step, used: list[Step]) -> Iterator[Step]:
        """A result leaves out the rows that add nothing to a sum, but a checker wants to know why they do not."""
        tracer = self.tracer
        node, index = tracer.origin(step)
        for tree in walk(step.formula) if step.formula else ():
            if isinstance(tree, Op) and tree.op == "sum":
                for term in (node.uses[rule] for rule in names(tree) if rule in node.uses):
                    if tree.over in self.combined.values() and (term.rule.is_input or term.combinations):
                        continue  # the tables of loads and of combinations show these
                    known = next((tracer.origin(other)[1] for other in used if other.rule == term.rule.id), index)
                    for row in range(len(self.result.rows(tree.over)) if tree.over in term.value.axes else 0):
                        place = {**known, tree.over: row}
                        if term.value.axes - {ROW} <= place.keys() and tracer.shown(term, place)[0] is not None:
                            yield tracer.step(term, place)

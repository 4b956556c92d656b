"""A limit state's combinations: the factors that each row takes, and what each combination gives."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from lrfd.evaluate.details.steps import Trace
from lrfd.evaluate.nodes import Node, beneath
from lrfd.evaluate.records import Combination, Scalar, Step
from lrfd.evaluate.result import CheckEntry
from lrfd.evaluate.substitution import combination_count
from lrfd.evaluate.values import Array
from lrfd.language.tree import COMBINATIONS, Op, names, walk


@dataclass
class Outcome:
    """A check or a value in each combination. A check's is its worst ratio: infinite if it fails outright."""

    step: Step  # where it governs
    values: list[Scalar]
    governing: set[int]


class Combined:
    """The combinations of one limit state, counted from 0. `factors` holds each row's distinct factors."""

    def __init__(self, trace: Trace, states: Node) -> None:
        self._trace, self._tracer, self._states = trace, trace.tracer, states
        self.at, self.count = self._tracer.at(states, {}), combination_count(states)
        factor, self.over = self._tracer.factors(states)
        lines, self._places = self._along(states.value.data), list(self._tracer.places(factor))
        self.factors: list[list[Step]] = []
        for row in range(len(trace.result.rows(self.over))):
            firsts = sorted(np.unique(lines[:, min(row, lines.shape[1] - 1)], return_index=True)[1])
            places = [place for place in self._places if place.get(self.over, row) == row]
            steps = [self._tracer.step(factor, {**place, COMBINATIONS: int(n)}) for place in places for n in firsts]
            self.factors.append(sorted(steps, key=lambda step: -float(step.value or 0)))

    def _along(self, array: Array) -> Array:
        """One line for each combination, which holds all its elements."""
        spread = self._tracer.axes.spread(array, COMBINATIONS, self.count)
        return np.moveaxis(spread, self._tracer.axes.position(COMBINATIONS), 0).reshape(self.count, -1)

    def combination(self, number: int) -> Combination:
        """Factors that vary along another list are those at its last row, such as the finished stage."""
        found = self._tracer.combination(self._states, {**self._places[-1], COMBINATIONS: number}, traced=False)
        assert found
        return found

    def checks(self) -> Iterator[Outcome]:
        governing: dict[Node, list[CheckEntry]] = {}
        for entry in self._trace.result.checks:
            if entry.node.combinations is self._states and COMBINATIONS in entry.index:
                governing.setdefault(entry.node, []).append(entry)
        for node, entries in governing.items():
            value = node.value
            ratios = np.where(value.faulty(["fail"]), np.inf, np.where(value.faulty(), np.nan, value.data))
            worst: list[Scalar] = [
                None if np.isnan(r) else float(r) for r in np.fmax.reduce(self._along(ratios), axis=1)
            ]
            yield Outcome(self._trace.steps[entries[0].step], worst, {entry.index[COMBINATIONS] for entry in entries})

    def picked(self) -> Iterator[Outcome]:
        """The values whose largest or smallest over the combinations a step takes."""
        found: dict[Node, Outcome] = {}
        for step in self._trace.result.steps:
            for tree in walk(step.formula) if step.formula and not step.quiet else ():
                if isinstance(tree, Op) and tree.over == COMBINATIONS and tree.op in ("largest", "smallest"):
                    for used in (used for used in self._trace.uses(step) if used.rule in names(tree)):
                        node, index = self._tracer.origin(used)
                        if node.combinations is self._states and list(index) == [COMBINATIONS]:
                            found.setdefault(node, Outcome(used, [], set())).governing.add(index[COMBINATIONS])
        for node, outcome in found.items():
            outcome.values = [self._tracer.shown(node, {COMBINATIONS: number})[0] for number in range(self.count)]
            yield outcome

    def worst_first(self, checks: list[Outcome]) -> list[int]:
        if not checks:
            return list(range(self.count))
        worst = np.fmax.reduce(np.array([check.values for check in checks], dtype=float))
        return [int(number) for number in np.argsort(-np.round(worst, 9), kind="stable")]


def combined_in(trace: Trace) -> list[Combined]:
    """One for each limit state, and again wherever a rule applies it with other arguments."""
    result = trace.result
    roots = [entry.node for entry in result.checks]
    roots += [trace.tracer.origin(trace.steps[value.step])[0] for value in result.results]
    found = {node.combinations: None for node in beneath(roots) if node.combinations}
    return [Combined(trace, states) for states in found if not states.value.faults]

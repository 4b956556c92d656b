"""The rows of a list that is combined: each unfactored, and their factored totals in the combinations that govern."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from lrfd.evaluate.details.steps import Trace
from lrfd.evaluate.nodes import Node
from lrfd.evaluate.records import At, Combination, Scalar, Step
from lrfd.evaluate.values import ROW
from lrfd.language.rules import LIMIT_STATE
from lrfd.language.tree import COMBINATIONS, Op, names, walk


@dataclass
class Governing:
    limit_state: str
    combination: Combination
    totals: dict[str, Scalar]  # by the rule that adds a column up
    roots: list[Step]  # the checks and results that rest on it


class Loads:
    """Where the factors vary along another list, as with stages of construction, `place` picks one row of that list."""

    def __init__(self, trace: Trace, over: str, factors: list[Node], place: dict[str, int]) -> None:
        self._trace, self._tracer, self._over, self.place = trace, trace.tracer, over, place
        self.at = self._tracer.at(factors[0], place) if place else {}
        self.at.pop(LIMIT_STATE, None)
        self.labels = [row.label for row in trace.result.rows(over)]
        self.acting = [n for n in range(len(self.labels)) if not place or any(self._acts(f, n) for f in factors)]
        self.totals = self._totals()

    def _acts(self, factor: Node, position: int) -> bool:
        mask = factor.value.data != 0
        for over, row in {**self.place, self._over: position}.items():
            mask = mask & self._tracer.axes.only(over, row, len(self._trace.result.rows(over)))
        return bool(mask.any())

    def is_here(self, at: At) -> bool:
        return all(at.get(key, value) == value for key, value in self.at.items())

    def _totals(self) -> dict[str, str]:
        """For each column, the rule that adds it up with the factors."""
        trace, found = self._trace, dict[str, str]()
        for step in trace.result.steps:
            for part in walk(step.formula) if step.formula and not step.quiet else ():
                if isinstance(part, Op) and part.op == "sum" and part.over == self._over and len(names(part)) == 2:
                    factor, column = sorted(names(part), key=lambda rule: rule not in trace.combined)
                    if factor in trace.combined and not trace.rules[column].quiet:
                        found.setdefault(column, step.rule)
        return found

    def column(self, rule: str) -> list[list[Step]]:
        """For each row, its one step; or a step for each value, if that varies with the limit state."""
        tracer, own = self._tracer, [step for step in self._trace.result.steps if step.rule == rule]
        node = tracer.session.node(rule, {})
        found: list[list[Step]] = []
        for position in range(len(self.labels)):
            index = {**self.place, self._over: position}
            if position not in self.acting:
                found.append([])
            elif node.value.axes <= {*index, ROW} and tracer.shown(node, index)[0] is not None:
                found.append([tracer.step(node, index)])
            else:
                steps = (step for step in own if tracer.origin(step)[1].get(self._over) == position)
                found.append(list({s.value: s for s in steps if s.value is not None and self.is_here(s.at)}.values()))
        return found

    def governing(self, roots: Iterable[Step], totals: list[str]) -> list[Governing]:
        """Each combination that these steps rest on, in the order of the limit states."""
        trace, tracer, found = self._trace, self._tracer, dict[tuple[str, str], Governing]()
        for root in roots:
            origins = (tracer.origin(trace.steps[number]) for number in trace.steps_beneath(root.id))
            used = dict.fromkeys((node.combinations, at[COMBINATIONS]) for node, at in origins if COMBINATIONS in at)
            for states, number in used:
                index = {**self.place, COMBINATIONS: number}
                combination = tracer.combination(states, index, traced=False) if states else None
                if states and combination and tracer.factors(states)[1] == self._over:
                    state = str(tracer.at(states, {}).get(LIMIT_STATE, ""))
                    if (key := (state, combination.label)) not in found:
                        sums = {rule: self._total(rule, state, states, index) for rule in totals}
                        found[key] = Governing(state, combination, sums, [])
                    found[key].roots.append(root)
        order = {state: position for position, state in enumerate(trace.rules[LIMIT_STATE].choices)}
        return sorted(found.values(), key=lambda each: order.get(each.limit_state, 0))

    def _total(self, rule: str, state: str, states: Node, index: dict[str, int]) -> Scalar:
        session = self._tracer.session
        nodes = (session.node(rule, scope) for scope in (session.scope(state or None), states.scope))
        return next((self._tracer.shown(node, index)[0] for node in nodes if node.combinations is states), None)


def loads_of(trace: Trace, over: str) -> list[Loads]:
    """One set, or one for each row of any other list that the factors vary along."""
    result = trace.result
    states = {entry.node.combinations: None for entry in result.checks if entry.node.combinations}
    found = (trace.tracer.factors(node) for node in states if not node.value.faults)
    factors = [factor for factor, own in found if own == over]
    places: list[dict[str, int]] = [{}]
    for other in (name for name in trace.lists if name != over and any(name in f.value.axes for f in factors)):
        places = [{**place, other: row} for place in places for row in range(len(result.rows(other)))]
    return [Loads(trace, over, factors, place) for place in places]

"""Which of the changes between two profiles a run comes to."""

from __future__ import annotations

from lrfd.audit.diff.change import Change
from lrfd.evaluate.nodes import Node, beneath
from lrfd.evaluate.outputs import Outputs
from lrfd.evaluate.result import Result
from lrfd.evaluate.values import TRUE, any_of
from lrfd.language.rules import PROJECT
from lrfd.language.tree import names

Nodes = dict[str, list[Node]]


def _by_rule(roots: list[Node]) -> Nodes:
    nodes: Nodes = {}
    for node in beneath(roots):
        nodes.setdefault(node.rule.id, []).append(node)
    return nodes


class Run:
    """A result, and every evaluation that it rests on: in all combinations, not only those that govern."""

    def __init__(self, result: Result) -> None:
        self.result, self.session, self.job = result, result.tracer.session, result.job
        self.outputs = Outputs(self.session)
        self.everything = _by_rule(self.outputs.needed())
        self._touched: dict[tuple[int, Node], bool] = {}

    def behind(self, rules: list[str], states: frozenset[str]) -> Nodes:
        """What decides whether these rules are evaluated at these limit states, and what they come to."""
        running = [state for state in self.outputs.plan.to_run if state in states]
        scopes = [self.session.scope(state) for state in running] if states else self.outputs.scopes[:1]
        nodes = [self.session.node(rule, scope) for rule in rules if rule in self.session.rules for scope in scopes]
        return _by_rule([*nodes, *self.outputs.conditions])

    def _touches(self, change: Change, node: Node) -> bool:
        here = self.session.condition(change.condition, node.scope).value if change.condition else None
        mask = here.data & ~here.faulty() if here else TRUE
        for take in node.takes:
            if take.branch.cite.layer == PROJECT and take.source != "default":
                mask = mask & ~take.mask  # the case has its own value here
        return any_of(mask & ~node.value.faulty(["inapplicable", "omitted", "missing", "gap"]))

    def touches(self, change: Change, among: Nodes | None = None) -> bool:
        if self.job.calculation and change.rule == self.job.calculation.id:
            return True
        nodes = (self.everything if among is None else among).get(change.rule, [])
        if not nodes or not self.session.rules.keys() >= set(names(change.condition)):
            return False
        for node in (node for node in nodes if (id(change), node) not in self._touched):
            self._touched[id(change), node] = self._touches(change, node)
        return any(self._touched[id(change), node] for node in nodes)

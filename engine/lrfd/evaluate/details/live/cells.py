"""Giving a term a cell of its own, with its title, place, unit and clause."""

from __future__ import annotations

from abc import ABC, abstractmethod
from contextlib import suppress
from itertools import count

from lrfd.evaluate.details.live import terms
from lrfd.evaluate.details.live.inputs import Inputs
from lrfd.evaluate.details.live.terms import Cell, Place, Rows, Term, resting
from lrfd.evaluate.details.live.words import Words
from lrfd.evaluate.nodes import Node
from lrfd.evaluate.trace import Tracer
from lrfd.evaluate.values import ROW, Index
from lrfd.language.errors import LrfdError
from lrfd.language.rules import LIMIT_STATE, Apply, Formula
from lrfd.language.tree import COMBINATIONS, Op, names
from lrfd.language.units import NONE, display_unit, parse_unit
from lrfd.language.wording import in_sentence

_BASE_UNITS = ("kip", "ft", "yr", "rad", "ohm")


class Cells(ABC):
    def __init__(self, tracer: Tracer) -> None:
        self.tracer, self.session, self.axes = tracer, tracer.session, tracer.axes
        self.words, self.inputs = Words(tracer.session), Inputs(tracer)
        self.has_search = False
        self.shares: dict[object, Term] = {}
        self.combinations: dict[tuple[Node, int, Rows], str] = {}  # the heading of each that a step is worked at
        self._applied: dict[object, Cell] = {}
        self._staged = self._lists_of_stages()
        self._order = count(1)
        self._states: dict[Node, str] = {}
        bodies = (b.body for rule in self.session.rules.values() for p in rule.provisions for b in p.branches)
        self._rebound = {
            LIMIT_STATE,
            *(name for body in bodies if isinstance(body, Apply) for name, _ in body.bindings),
        }

    @abstractmethod
    def term(self, node: Node, index: Index) -> Term:
        """A rule at one place, which a formula may name."""

    def unreached(self, user: Node, rule_id: str) -> Node | None:
        """A rule that a condition names, but did not need. `user` may serve several scopes, and so must this."""
        with suppress(LrfdError):
            node = self.session.node(rule_id, user.scope)
            if node.touched & self._rebound <= user.touched and node.combinations in (None, user.combinations):
                return node
        return None

    def default_cell(self, node: Node, index: Index) -> Cell | None:
        take = node.take_at(self.axes, index)
        body = take.branch.body if take and take.source == "default" and node.rule.is_numeric else None
        if take is None or not isinstance(body, Formula) or names(body.tree) or node.rule.quiet:
            return None
        value = self.axes.pick(node.value.data, index)
        return self.inputs.cell(node.rule, index.get(node.rule.over), value, "default", take.branch.cite)

    def title(self, node: Node) -> str:
        owners = dict.fromkeys(binding.owner for binding in node.bound.values() if binding.owner)
        known = [in_sentence(self.session.rules[name].title) for name in owners if name in self.session.rules]
        return node.rule.title + (f", for {known[-1]}" if known else "")

    def place(self, node: Node, index: Index) -> Place:
        if node not in self._states:
            self._states[node] = str(self.tracer.at(node, {}).get(LIMIT_STATE, ""))
        heading, stages = "", tuple((name, index[name]) for name in self._staged if name in index)
        if node.combinations and COMBINATIONS in index:
            key = (node.combinations, index[COMBINATIONS], stages)
            if key not in self.combinations:
                found = self.tracer.combination(node, index, traced=False)
                self.combinations[key] = f"Combination {found.number}: {found.label}" if found else ""
            heading = self.combinations[key]
        lists = self.session.job.vocabulary.lists
        rows = tuple((name, index[name]) for name in lists if name in index and name not in self._staged)
        stage = ", ".join(self.words.row(*row) for row in stages if len(self.session.rows(row[0])) > 1)
        return Place(self._states[node], heading, rows, stage)

    def _lists_of_stages(self) -> list[str]:
        """Those that the load factors vary over, besides the loads. Each of their rows gets sections of its own."""
        found: set[str] = set()
        for states in {node.combinations for nodes in self.session.nodes.values() for node in nodes}:
            if states and not states.value.faults:
                factor, over = self.tracer.factors(states)
                found |= factor.value.axes - {ROW, COMBINATIONS, over}
        return sorted(found)

    def cell(
        self,
        node: Node,
        index: Index,
        term: Term,
        equation: str,
        part: str = "",
        unit: str | None = None,
        over: Op | None = None,
    ) -> Term:
        """A reference to a step. `part` names one of several that a rule has; `over` is the sum it belongs to."""
        rule, speaker, take = node.rule, node.speaker_at(self.axes, index), node.take_at(self.axes, index)
        unit = self.tracer.unit(rule, node.scope) if unit is None else unit
        term = terms.in_unit(term, parse_unit(unit)) if isinstance(term.value, float) else term
        cite = speaker[2] if speaker and not over and not (take and take.source == "assumed") else None
        place, suffix = self.place(node, index), f": {part}" if part else ""
        title, symbol, line = self.title(node) + suffix, "" if part else rule.symbol, (node, id(over) if over else part)
        cell = Cell(line, title, symbol, place, term, unit, equation, cite, rule.digits, next(self._order))
        if any(binding.owner for binding in node.bound.values()) and (term.op != terms.CONSTANT or not place.rows):
            # A rule that is applied several times often comes to the very same formula, which is worked once.
            first = self._applied.setdefault((rule.id, part, place, unit, cite, terms.shape(term)), cell)
            if first is not cell:
                first.title = title if first.title == title else rule.title + suffix
                return resting(first.reference(), [term])
        return cell.reference()

    def share(self, node: Node, tree: Op, index: Index, term: Term) -> Term:
        """One row's term of a sum, or the like."""
        item = self.session.job.vocabulary.lists[tree.over].item.replace("_", " ")
        units = [self.tracer.unit(node.rule, node.scope)]
        units += [self.tracer.unit(node.uses[n].rule, node.scope) for n in names(tree.args[-1]) if n in node.uses]
        fitting = (unit for unit in units if parse_unit(unit).dimension == term.unit.dimension)
        unit = next(fitting, self._unit_of(term))
        return self.cell(node, index, term, self.words.printed(tree.args[-1]), f"each {item}", unit, tree)

    def _unit_of(self, term: Term) -> str:
        powers = list(zip(_BASE_UNITS, term.unit.dimension, strict=True))
        if term.unit.dimension == NONE or any(power % 1 or abs(power) > 9 for _, power in powers):
            return ""
        parts = [(power > 0, name + f"^{abs(power):g}" * (abs(power) > 1)) for name, power in powers if power]
        above = "*".join(text for is_above, text in parts if is_above) or "1"
        return display_unit("/".join([above, *(text for is_above, text in parts if not is_above)]), self.tracer.units)

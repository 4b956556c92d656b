"""Steps: the path from one value down to inputs and table cells, read from what was computed."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from lrfd.evaluate.nodes import Node, Scope, Take
from lrfd.evaluate.records import At, Combination, Replaced, Scalar, Step
from lrfd.evaluate.session import Session
from lrfd.evaluate.substitution import Substitution, combination_count, governing_row, rounded
from lrfd.evaluate.values import ROW, Fault, Index
from lrfd.language.comparison import compare
from lrfd.language.printing import to_text
from lrfd.language.quantities import format_number, format_value
from lrfd.language.rules import LIMIT_STATE, Apply, Check, Combine, Formula, Provision, Require, Rule, trees_of
from lrfd.language.tree import COMBINATIONS, Name, Number, Op, Tree, Word, names
from lrfd.language.units import display_unit, parse_unit

_FORM_OF_BODY = {Apply: "apply", Check: "check", Require: "check", Combine: "combine"}
_FAULT_WORDS = {
    "missing": "it needs {rule}, which the case leaves out",
    "project": "{rule} is left to the project",
    "withdrawn": "{rule} is withdrawn",
    "gap": "{rule} has no entry for this case",
    "inapplicable": "it does not apply",
}


def fault_words(fault: Fault) -> str:
    if fault.kind in _FAULT_WORDS:
        return _FAULT_WORDS[fault.kind].format(rule=fault.node.rule.id)
    return fault.reason


class Tracer:
    """Builds steps on request. `steps` holds all that were built, each after those that it uses."""

    def __init__(self, session: Session, units: str = "us") -> None:
        self.session, self.axes, self.units = session, session.axes, units
        self.steps: list[Step] = []
        self._built: dict[tuple[Node, tuple[tuple[str, int], ...]], Step] = {}
        self._origins: list[tuple[Node, dict[str, int]]] = []
        self._lower: dict[tuple[Node, int], Node] = {}
        self.stale: dict[str, Provision] = {}  # amendments whose `was` is not what lay beneath them

    def forked(self, count: int) -> Tracer:
        """One that starts with the first `count` of these steps, and keeps those that it builds to itself."""
        fork = Tracer(self.session, self.units)
        fork.steps, fork._origins, fork._lower = self.steps[:count], self._origins[:count], self._lower
        fork._built = {key: step for key, step in self._built.items() if step.id < count}
        return fork

    def unit(self, rule: Rule, scope: Scope) -> str:
        return display_unit(self.session.unit(rule, scope), self.units) if rule.is_numeric else ""

    def shown(self, node: Node, index: Index) -> tuple[Scalar, str]:
        """An element in its display unit; None if it has no value."""
        unit = self.unit(node.rule, node.scope)
        if self.axes.faults_at(node.value, index):
            return None, unit
        value = self.axes.pick(node.value.data, index)
        return (value / parse_unit(unit).factor if isinstance(value, float) else value), unit

    def text(self, node: Node, index: Index) -> str:
        return format_value(*self.shown(node, index), node.rule.digits, typed=True)

    def in_display_unit(self, value: float, rule: Rule, scope: Scope) -> str:
        unit = self.unit(rule, scope)
        return format_value(value / parse_unit(unit).factor, unit, typed=True)

    def at(self, node: Node, index: Index) -> At:
        at: At = {}
        if LIMIT_STATE in node.bound:
            at[LIMIT_STATE] = self.axes.pick(self.session.node(LIMIT_STATE, node.bound).value.data, index)
        for rows in self.session.job.vocabulary.lists.values():
            if rows.id in node.value.axes and rows.id in index:
                position = index[rows.id]
                at[rows.item] = self.session.rows(rows.id)[position].label if rows.name_from else position + 1
        if COMBINATIONS in node.value.axes and COMBINATIONS in index:
            at["combination"] = index[COMBINATIONS] + 1
        if owners := list(dict.fromkeys(binding.owner for binding in node.bound.values() if binding.owner)):
            at["for"] = " > ".join(owners)
        return at

    def places(self, node: Node) -> Iterator[dict[str, int]]:
        """One index for each row of the lists that the node varies over."""
        places: list[dict[str, int]] = [{}]
        for list_id in self.session.job.vocabulary.lists:
            if list_id in node.value.axes:
                places = [{**p, list_id: row} for p in places for row in range(len(self.session.rows(list_id)))]
        return iter(places)

    def factors(self, states: Node) -> tuple[Node, str]:
        """For a `combine` rule: the node of its factors, and the list that they run over."""
        body = next(take.branch.body for take in states.takes if isinstance(take.branch.body, Combine))
        return self.session.node(body.factor, states.scope), body.over

    def combination(self, node: Node, index: Index, traced: bool = True) -> Combination | None:
        """The combination at an index. If `traced`, each row's factor becomes a step, even one that is zero."""
        if node.combinations is None or node.combinations.value.faults or COMBINATIONS not in index:
            return None
        factor, over = self.factors(node.combinations)
        factors = {}
        for position, row in enumerate(self.session.rows(over)):
            place = {**index, over: position}
            value = self.step(factor, place).value if traced else self.shown(factor, place)[0]
            factors[row.label] = value + 0.0 if isinstance(value, float) else 0.0
        terms = [f"{'-' if f < 0 else '+'} {format_number(abs(f))} {label}" for label, f in factors.items() if f]
        return Combination(index[COMBINATIONS] + 1, " ".join(terms).removeprefix("+ ") or "no load", factors)

    def chosen_combination(self, node: Node, index: Index) -> tuple[Node, dict[str, int]]:
        """For a value such as `largest(x, combinations)`: the node that picked a combination, and its index."""
        take = node.take_at(self.axes, index)
        tree = take.branch.body.tree if take and isinstance(take.branch.body, Formula) else None
        if isinstance(tree, Name):
            return self.chosen_combination(node.uses[tree.rule], index)
        if isinstance(tree, Op) and tree.over == COMBINATIONS:
            places = [{**index, COMBINATIONS: number} for number in range(combination_count(node))]
            return node, places[governing_row(self.session, tree.op, node.inner[id(tree)][-1], places)]
        return node, dict(index)

    def step(self, node: Node, index: Index) -> Step:
        index = {axis: index.get(axis, 0) for axis in sorted(node.value.axes - {ROW})}
        key = (node, tuple(index.items()))
        if key not in self._built:
            self._built[key] = _StepBuilder(self, node, index).build()
            self.steps.append(self._built[key])
            self._origins.append((node, dict(index)))
        return self._built[key]

    def origin(self, step: Step) -> tuple[Node, dict[str, int]]:
        """The node and the element that a step was read from."""
        return self._origins[step.id]

    def replaced(self, node: Node, index: Index) -> list[Replaced]:
        """What each lower layer says. An earlier edition is not in force, so it is passed over."""
        chain: list[Replaced] = []
        speaker = node.speaker_at(self.axes, index)
        overruling = False  # an exception has spoken, and the general clause of its document is still to come
        while speaker and speaker[0] + 1 < len(node.rule.provisions):
            position, upper, upper_cite = speaker
            if (node, position) not in self._lower:
                self._lower[node, position] = self.session.evaluate(node.rule, node.scope, position + 1)
            lower = self._lower[node, position]
            speaker = lower.speaker_at(self.axes, index)
            overruling = overruling or upper.exception
            if speaker and (speaker[2].layer != upper_cite.layer or (overruling and not speaker[1].exception)):
                overruling = False
                chain.append(self._as_replaced(lower, index, upper, Replaced(None, "", speaker[2])))
        return chain

    def _as_replaced(self, lower: Node, index: Index, upper: Provision, replaced: Replaced) -> Replaced:
        replaced.value, replaced.unit = self.shown(lower, index)
        if faults := self.axes.faults_at(lower.value, index):
            replaced.reason = fault_words(faults[0])
        elif varying := lower.value.axes - {ROW} - index.keys():
            replaced.value, replaced.reason = None, f"it varies with the {' and the '.join(sorted(varying))}"
        elif isinstance(upper.was, Number | Word):
            found, was = self.axes.pick(lower.value.data, index), upper.was.value
            if not (compare("==", found, was) if isinstance(upper.was, Number) else found == was):
                self.stale[lower.rule.id] = upper
        return replaced


class _StepBuilder:
    def __init__(self, tracer: Tracer, node: Node, index: Index) -> None:
        self.tracer, self.axes, self.node, self.index = tracer, tracer.axes, node, index
        self.used: dict[int, Step] = {}
        self.links: dict[str, int] = {}
        self.in_condition = False
        self.substitution = Substitution(tracer.session, node, self.leaf, self.untraced)

    def use(self, used: Node, index: Index) -> Step:
        step = self.tracer.step(used, index)
        self.used[step.id] = step
        self.links.setdefault(step.rule, step.id)
        return step

    def leaf(self, name: Name, index: Index) -> Tree:
        used = self.node.uses.get(name.rule)
        if used is None or used.value.axes - {ROW} - index.keys():
            return name
        if (
            self.in_condition
            and self.axes.faults_at(used.value, index)
            and not self.axes.faults_at(self.node.value, self.index)
        ):
            return name  # another part of the condition settled it
        self.use(used, index)
        return self.untraced(name, index)

    def untraced(self, name: Name, index: Index) -> Tree:
        used = self.node.uses.get(name.rule)
        shown, unit = self.tracer.shown(used, index) if used else (None, "")
        if used is None or not isinstance(shown, float):
            return name if shown is None or isinstance(shown, float) else Word(shown)
        value = self.axes.pick(used.value.data, index)
        return Number(value / parse_unit(name.read_in).factor, "") if name.read_in else Number(value, "", unit)

    def conditions(self, take: Take | None) -> tuple[list[Tree], str]:
        """The conditions that led here, and their words. Those that were passed over are used too."""
        provisions = self.node.rule.provisions
        if take is None:  # a condition itself had no value
            tested = [c for p in provisions for c in [p.when, *(b.when for b in p.branches)] if c]
            chosen: list[Tree] = []
        else:
            provision, branch = provisions[take.position], take.branch
            overlays = [provisions[n].when for mask, n in self.node.overlays if self.axes.pick(mask, self.index)]
            chosen = [when for when in (*overlays, provision.when, branch.when) if when]
            before = provision.branches[: next((n for n, b in enumerate(provision.branches) if b is branch), 0)]
            tested = [*chosen, *(b.when for b in before if b.when and "cell" not in (b.form, branch.form))]
        self.in_condition = True
        for condition in tested:
            self.substitution.of(condition, self.index)
        self.in_condition = False
        words = [
            f"({to_text(c)})" if isinstance(c, Op) and c.op == "or" and len(chosen) > 1 else to_text(c) for c in chosen
        ]
        if take and take.branch.form == "case" and take.branch.when is None:
            words.append("no earlier case applies")
        return chosen, " and ".join(words)

    def passed_over(self, take: Take | None) -> list[Tree]:
        if take is None or take.branch.form != "case" or take.branch.when is not None:
            return []
        return [b.when for b in self.node.rule.provisions[take.position].branches if b.when and b.form == "case"]

    def truths(self, trees: Iterable[Tree]) -> Iterator[tuple[Tree, bool]]:
        """Each part of an `and` or an `or` that was asked and had a value."""
        for tree in trees:
            if isinstance(tree, Op) and tree.op in ("and", "or", "not"):
                yield from self.truths(tree.args)
                for part, value in zip(tree.args, self.node.inner.get(id(tree), ())[1:], strict=False):
                    if not self.axes.faults_at(value, self.index):
                        yield part, bool(self.axes.pick(value.data, self.index))

    def own_truth(self, take: Take | None, value: Scalar) -> bool | None:
        """A check with a condition in place of a ratio has no value where it fails."""
        if take is None or not isinstance(take.branch.body, Require):
            return value if isinstance(value, bool) else None
        faults = self.axes.faults_at(self.node.value, self.index)
        return not faults if all(fault.kind == "fail" and fault.node is self.node for fault in faults) else None

    def formula(self, take: Take | None) -> tuple[Tree | None, Tree | None]:
        body = take.branch.body if take else None
        if isinstance(body, Apply):
            self.use(self.node.uses[f"{body.rule} {id(body)}"], self.index)
            return Name(body.rule), None
        if isinstance(body, Formula | Check | Require):
            trees = trees_of(body)
            self.in_condition = self.node.rule.type == "boolean" or isinstance(body, Require)
            tree = Op("/", tuple(trees)) if isinstance(body, Check) else trees[0]
            read_at = {over: int(mask.argmax()) for over, mask in take.read_at.items()} if take else {}
            return tree, rounded(self.substitution.of(tree, {**self.index, **read_at}), self.node.rule.digits)
        self.in_condition = True
        for tree in trees_of(body) if body and not (take and take.source) else []:
            self.substitution.of(tree, self.index)
        return None, None

    def build(self) -> Step:
        tracer, node, index, rule = self.tracer, self.node, self.index, self.node.rule
        take, speaker = node.take_at(self.axes, index), node.speaker_at(self.axes, index)
        conditions, words = self.conditions(take)
        formula, substitution = self.formula(take)
        value, unit = tracer.shown(node, index)
        form = _FORM_OF_BODY.get(type(take.branch.body), take.branch.form) if take else "none"
        if take and take.source in ("given", "default"):
            form = "input" if take.source == "given" else "default"
        elif rule.id == LIMIT_STATE and not any(binding.owner for binding in node.bound.values()):
            form = "input"
        spoken = [speaker[1].note, rule.provisions[take.position].note, take.branch.note] if take and speaker else []
        rules = tracer.session.rules
        replaces, passed_over = tracer.replaced(node, index), self.passed_over(take)
        truths = dict(self.truths([*passed_over, *conditions]))
        if formula and (holds := self.own_truth(take, value)) is not None:
            truths |= {**dict(self.truths([formula])), formula: holds}
        return Step(
            id=len(tracer.steps),
            rule=rule.id,
            title=rule.title,
            symbol=rule.symbol,
            at=tracer.at(node, index),
            value=value,
            unit=unit,
            form=form if value is not None or form == "check" else "none",
            cite=speaker[2] if speaker else rule.provisions[0].cite,
            uses=list(dict.fromkeys(step.rule for step in self.used.values())),
            use_steps=list(self.used),
            replaces=replaces,
            condition=words,
            notes=list(dict.fromkeys(filter(None, [rule.note, *spoken]))),
            reason=next(map(fault_words, self.axes.faults_at(node.value, index)), ""),
            formula=formula,
            substitution=substitution if value is not None else None,
            conditions=tuple(conditions),
            passed_over=tuple(passed_over),
            is_condition=isinstance(value, bool) or (take is not None and isinstance(take.branch.body, Require)),
            truths=truths,
            symbols={name: rules[name].symbol for name in names(formula, *conditions)},
            links=self.links,
            source=take.source if take else "",
            is_argument=rule.id in node.bound and bool(node.bound[rule.id].owner),
            digits=rule.digits,
            quiet=rule.quiet or (take is not None and take.source == "assumed"),
        )

"""What the changes between two profiles do to one design, and which provision does what."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from lrfd.audit.change import Change
from lrfd.audit.hybrids import OVERRIDE, Entry, Hybrids, Standing, rule_of, without_limit_state
from lrfd.audit.matching import lined_up
from lrfd.audit.shapley import shares
from lrfd.evaluate.nodes import Node, beneath
from lrfd.evaluate.result import At, CheckEntry, HeadlineValue, Record, Result, Scalar
from lrfd.evaluate.run import Outputs
from lrfd.evaluate.values import TRUE, any_of
from lrfd.language.comparison import compare
from lrfd.language.rules import LIMIT_STATE, Citation
from lrfd.language.tree import names


@dataclass
class Cause(Record):
    """Changes that act together. `delta` is None where there is no number on both sides to take apart."""

    rules: list[str]
    delta: float | None
    title: str
    cites: list[Citation]
    overrides: list[str]  # the reasons of the case's overrides that are part of it


@dataclass
class Impact(Record):
    """One check at one place, where `before` and `after` are ratios; or one headline result, in `unit`."""

    id: str
    title: str
    at: At
    at_before: At | None  # None where it appears
    before: Scalar
    after: Scalar
    unit: str
    effect: str  # unchanged, changed, flips, appears or vanishes
    status_before: str | None
    status_after: str | None
    reason: str  # why a ratio is missing
    causes: list[Cause] = field(default_factory=list)


class _Run:
    """A result, and every evaluation that it rests on."""

    def __init__(self, result: Result) -> None:
        self.result, self.session = result, result.tracer.session
        self.outputs = Outputs(self.session)
        self.nodes: dict[str, list[Node]] = {}
        for node in beneath(self.outputs.needed()):
            self.nodes.setdefault(node.rule.id, []).append(node)

    def touches(self, change: Change) -> bool:
        if self.session.job.calculation and change.rule == self.session.job.calculation.id:
            return True
        if not self.session.rules.keys() >= set(names(change.condition)):
            return False
        for node in self.nodes.get(change.rule, ()):
            here = self.session.condition(change.condition, node.scope).value if change.condition else None
            mask = here.data & ~here.faulty() if here else TRUE
            if any_of(mask & ~node.value.faulty(["inapplicable", "omitted", "missing", "gap"])):
                return True
            if node.rule.type == "check" and not change.whole_rule and any_of(mask & ~node.value.faulty(["omitted"])):
                return change.kind != "citation"
        return False

    def beneath(self, rule: str, states: set[str]) -> set[str]:
        """The rules that decide whether it is evaluated at these limit states, and what it comes to."""
        scopes = [self.session.scope(state) for state in sorted(states)] or self.outputs.scopes[:1]
        nodes = [self.session.node(rule, scope) for scope in scopes] if rule in self.session.rules else []
        return {name for node in [*nodes, *self.outputs.conditions] for name in node.touched}


def _status(entry: Entry | None) -> str | None:
    if not isinstance(entry, CheckEntry):
        return None
    return (
        f"advisory, {'met' if entry.met else 'not met'}"
        if entry.status == "advisory" and entry.met is not None
        else entry.status
    )


def _number(entry: Entry | None) -> Scalar:
    return None if entry is None else entry.ratio if isinstance(entry, CheckEntry) else entry.value


def _effect(old: Entry | None, new: Entry | None) -> str:
    if old is None or new is None:
        return "appears" if old is None else "vanishes"
    if _status(old) != _status(new):
        return "flips"
    before, after = _number(old), _number(new)
    same = compare("==", before, after) if isinstance(before, float) and isinstance(after, float) else before == after
    return "unchanged" if same else "changed"


class Assessment:
    def __init__(self, old: Result, new: Result, changes: list[Change]) -> None:
        self.old, self.new = _Run(old), _Run(new)
        self.rules = self.old.session.rules | self.new.session.rules
        self.touched = [change for change in changes if self.old.touches(change) or self.new.touches(change)]
        self.departures = [change for change in self.touched if change.kind != "citation"]
        self.hybrids = Hybrids(self.old.session.job, self.new.session.job, new.units)

    def _candidates(self, beneath: set[str]) -> Iterator[str]:
        for change in self.departures:
            if not change.whole_rule and (change.rule in beneath or change.rule not in self.rules):
                yield change.rule
        for name in sorted(beneath & self.rules.keys()):
            written = [
                [o.written for o in run.session.job.overrides if o.rule == name and o.provision]
                for run in (self.old, self.new)
            ]
            if written[0] != written[1]:
                yield OVERRIDE + name

    def _cites(self, name: str) -> list[Citation]:
        cites = (change.after_cite or change.before_cite for change in self.departures if change.rule == name)
        return list({str(cite): cite for cite in cites if cite}.values())

    def _groups(self, candidates: set[str]) -> list[frozenset[str]]:
        """Bookkeeping means nothing alone, so it goes with the provision of the same clause."""
        quiet = {name for name in candidates if name in self.rules and self.rules[name].quiet}
        groups = {name: {name} for name in sorted(candidates - quiet)}
        for name in sorted(quiet):
            clauses = set(map(str, self._cites(name)))
            host = next((other for other in groups if clauses & set(map(str, self._cites(other)))), name)
            groups.setdefault(host, set()).add(name)
        return [frozenset(group) for group in groups.values()]

    def _cause(self, members: frozenset[str], delta: float | None, beneath: set[str]) -> Cause:
        own = sorted(
            {name.removeprefix(OVERRIDE) for name in members},
            key=lambda n: (n in self.rules and self.rules[n].quiet, n),
        )
        # A rule that only one profile has acts through the changed rules that use it.
        one_sided = {change.rule for change in self.departures if change.whole_rule} & beneath
        helpers, waiting = list[str](), list(own)
        while waiting:
            versions = [run.session.rules.get(waiting[0]) for run in (self.old, self.new)]
            used = [name for rule in versions if rule for name in rule.uses() if name in one_sided]
            fresh = [name for name in dict.fromkeys(used) if name not in helpers and name not in own]
            helpers, waiting = helpers + fresh, waiting[1:] + fresh
        titles = {change.rule: change.title for change in self.departures} | {n: r.title for n, r in self.rules.items()}
        named = [name for name in own if name not in self.rules or not self.rules[name].quiet] or own
        overrides = [o for run in (self.old, self.new) for o in run.session.job.overrides if o.provision]
        return Cause(
            rules=own + helpers,
            delta=delta,
            title="; ".join(titles[name] for name in named),
            cites=list({str(cite): cite for name in own for cite in self._cites(name)}.values()),
            overrides=list(dict.fromkeys(o.reason for o in overrides if OVERRIDE + o.rule in members)),
        )

    def _causes(self, impact: Impact) -> list[Cause]:
        states = {str(at[LIMIT_STATE]) for at in (impact.at, impact.at_before) if at and LIMIT_STATE in at}
        beneath = self.old.beneath(impact.id, states) | self.new.beneath(impact.id, states)
        if any(change.whole_rule and change.rule == impact.id for change in self.departures):
            return [self._cause(frozenset([impact.id]), None, beneath)]
        calculation = self.new.session.job.calculation
        taken_at = next((h.check for h in calculation.results if h.rule == impact.id), "") if calculation else ""
        if taken_at:
            beneath |= self.old.beneath(taken_at, states) | self.new.beneath(taken_at, states)
        everything = frozenset(self._candidates(beneath))
        groups = self._groups(set(everything))

        def standing(made: frozenset[str]) -> Standing:
            return self.hybrids.without(everything - made).standing(
                impact.id, states, without_limit_state(impact.at), taken_at
            )

        def decisive(group: frozenset[str], among: list[frozenset[str]]) -> bool:
            start, end = standing(frozenset()).state, standing(everything).state
            alone, lacking = standing(group).state, standing(everything - group).state
            return start != end and (alone == end or lacking == start or len(among) == 1)

        before, after = impact.before, impact.after
        if not (isinstance(before, float) and isinstance(after, float)):
            found = [group for group in groups if decisive(group, groups)] or groups
            return [self._cause(group, None, beneath) for group in found]
        known: dict[frozenset[str], float | None] = {frozenset(): before, everything: after}

        def worth(made: frozenset[str]) -> float | None:
            if made not in known:
                known[made] = standing(made).number
            return known[made]

        parts = shares(groups, worth) if groups else {}
        noise = 1e-11 * max(abs(before), abs(after))
        causes = [
            self._cause(group, delta if abs(delta) > noise else 0.0, beneath)
            for group, delta in parts.items()
            if abs(delta) > noise or (impact.effect == "flips" and decisive(group, list(parts)))
        ]
        return sorted(causes, key=lambda cause: -abs(cause.delta or 0))

    def _impact(self, old: Entry | None, new: Entry | None) -> Impact:
        entry = new or old
        assert entry
        reasons = (e.reason for e in (new, old) if isinstance(e, CheckEntry) and e.ratio is None)
        impact = Impact(
            id=rule_of(entry),
            title=entry.title,
            at=entry.at,
            at_before=old.at if old else None,
            before=_number(old),
            after=_number(new),
            unit=entry.unit if isinstance(entry, HeadlineValue) else "",
            effect=_effect(old, new),
            status_before=_status(old),
            status_after=_status(new),
            reason=next(reasons, ""),
        )
        impact.causes = self._causes(impact) if impact.effect != "unchanged" else []
        return impact

    def checks(self) -> list[Impact]:
        return [self._impact(*row) for row in lined_up([self.old.result.checks, self.new.result.checks])]

    def results(self) -> list[Impact]:
        return [self._impact(*row) for row in lined_up([self.old.result.results, self.new.result.results])]

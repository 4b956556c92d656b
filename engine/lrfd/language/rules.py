"""What a rule is once loaded. Cases and tables alike become an ordered list of branches."""

from __future__ import annotations

import pickle
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from lrfd.language.errors import Place
from lrfd.language.tree import Name, Op, Tree, names, walk

ROW_NAME = "{row}"  # stands for the name of the row that another is added for
LIMIT_STATE = "limit_state"  # the input that a calculation binds to each of its limit states in turn
PROJECT = "project"  # the layer of a case's own inputs and overrides
CARRIED = "carried"  # attested for another edition, with no change known
UNVERIFIED = ("inferred", CARRIED, "recalled")
OUTCOME_OF_ACTION = {"withdraw": "withdrawn", "leave_to_project": "project"}  # amendments that leave no value
ASSUMPTION = "assumption"  # the evidence of a choice of method that no clause gives
VALUE_TYPES = ("number", "integer", "boolean", "choice", "text")


@dataclass(frozen=True)
class Citation:
    layer: str
    document: str
    clause: str
    evidence: str  # source, secondary, one of UNVERIFIED, assumption, or mechanics for plain statics and geometry
    via: str = ""
    reason: str = ""

    def __str__(self) -> str:
        return self.document if self.evidence in ("mechanics", ASSUMPTION) else f"{self.document}, {self.clause}"

    def to_dict(self) -> dict[str, str]:
        return {key: value for key, value in vars(self).items() if value or key not in ("via", "reason")}


@dataclass(frozen=True)
class Formula:
    tree: Tree


@dataclass(frozen=True)
class Input:
    default: Tree | None = None


@dataclass(frozen=True)
class Apply:
    """Another rule, with some of the rules beneath it rebound."""

    rule: str
    bindings: tuple[tuple[str, Tree], ...]


@dataclass(frozen=True)
class Check:
    demand: Tree
    capacity: Tree
    advisory: bool = False


@dataclass(frozen=True)
class Require:
    """A check with no ratio: the condition holds, or the check fails for `reason`."""

    condition: Tree
    reason: str
    advisory: bool = False


@dataclass(frozen=True)
class Outcome:
    """No value, and why: fail, not_checked, omitted, refuse, not_applicable, project, withdrawn or gap."""

    kind: str
    reason: str = ""


@dataclass(frozen=True)
class Notice:
    """Words for the result: a note, a caution, one that leaves it incomplete, or a refusal of the input `about`."""

    kind: str
    text: str
    about: str = ""
    mentions: tuple[str, ...] = ()


@dataclass(frozen=True)
class Requirement:
    """Something that the specification wants checked, and our checks that do so."""

    made_by: tuple[str, ...]
    in_full: bool = False  # it is not made while any of those checks could not be made


@dataclass(frozen=True)
class Combine:
    """The states that the rows of a list take in each combination. See docs/rule-language.md for the roles."""

    over: str
    roles: tuple[tuple[str, Tree], ...]
    factor: str


Body = Formula | Input | Apply | Check | Require | Outcome | Notice | Requirement | Combine


def trees_of(body: Body) -> list[Tree]:
    """Every formula that evaluating the body may need."""
    match body:
        case Formula():
            return [body.tree]
        case Input():
            return [body.default] if body.default else []
        case Apply():
            return [Name(body.rule), *(tree for _, tree in body.bindings)]
        case Check():
            return [body.demand, body.capacity]
        case Require():
            return [body.condition]
        case Notice():
            return [Name(rule) for rule in body.mentions]
        case Combine():
            return [tree for _, tree in body.roles]
    return []


@dataclass(frozen=True)
class Branch:
    """One case or table cell. The first branch whose condition holds gives the value."""

    when: Tree | None
    body: Body
    cite: Citation
    place: Place | None = None
    note: str = ""
    form: str = "formula"  # formula, case, cell, or between (an interpolation between cells)


@dataclass(frozen=True)
class Provision:
    """What one layer says of a rule, where `when` holds."""

    action: str  # define, replace, restate, withdraw, advisory or leave_to_project
    when: Tree | None
    branches: tuple[Branch, ...]
    cite: Citation
    pack: str  # where it is written; `cite.layer` is the edition in force
    place: Place | None = None
    note: str = ""
    was: Tree | None = None
    exception: bool = False  # takes precedence over another clause of the same document
    since: int = 0  # in a book of several editions, the first that has it: a later one lies on top

    def is_level_with(self, other: Provision) -> bool:
        """Both are amendments of one layer, so that neither lies beneath the other."""
        return (self.pack, self.since) == (other.pack, other.since) and "define" not in (self.action, other.action)

    def trees(self) -> Iterator[Tree]:
        if self.when:
            yield self.when
        for branch in self.branches:
            if branch.when:
                yield branch.when
            yield from trees_of(branch.body)


@dataclass(frozen=True)
class Bound:
    operator: str
    value: float
    text: str


@dataclass(frozen=True)
class Rule:
    id: str
    title: str
    type: str = "number"  # one of VALUE_TYPES, or check, notice or requirement
    symbol: str = ""
    unit: str = ""  # a unit, or the name of a UnitFamily
    choices: tuple[str, ...] = ()
    range: tuple[Bound, ...] = ()
    digits: int = 4  # significant, for display
    help: str = ""
    note: str = ""
    is_input: bool = False
    over: str = ""  # the list whose rows give this input
    quiet: bool = False  # bookkeeping that a report need not work through
    calculations: tuple[str, ...] = ()  # those that it adds itself to
    pack: str = ""
    place: Place | None = None
    provisions: tuple[Provision, ...] = field(default_factory=tuple)  # the top layer first
    usual: tuple[Bound, ...] = ()  # a value outside it is cautioned
    plausible: tuple[Bound, ...] = ()  # a value outside it must be confirmed
    several_of: str = ""  # for a text that lists some of the choices of this other rule
    notation: str = ""  # a further way to write its value, such as blows
    sized_by: str = ""  # the rule that says which of its values makes the smaller design
    aliases: tuple[tuple[str, str], ...] = ()  # other spellings of its choices, each with the choice that it means
    range_cite: Citation | None = None  # the amendment that set its range
    beneath: str = ""  # it is this other rule, as that stood before an amendment that builds on it

    def __getstate__(self) -> dict[str, Any]:
        """A run needs few of a profile's rules, so the cache keeps their provisions packed until they are asked for."""
        packed = vars(self).get("_packed") or pickle.dumps(self.provisions, pickle.HIGHEST_PROTOCOL)
        return {key: value for key, value in vars(self).items() if key != "provisions"} | {"_packed": packed}

    if not TYPE_CHECKING:  # or any name would pass for an attribute

        def __getattr__(self, name):
            if name != "provisions":
                raise AttributeError(name)
            return vars(self).setdefault(name, pickle.loads(self._packed))

    @property
    def input_id(self) -> str:
        """What a case calls it."""
        return self.beneath or self.id

    @property
    def is_numeric(self) -> bool:
        return self.type in ("number", "integer")

    @property
    def default(self) -> Tree | None:
        general = (p for p in self.provisions if p.when is None or p.action == "define")
        bodies = (branch.body for provision in general for branch in provision.branches)
        return next((body.default for body in bodies if isinstance(body, Input)), None)

    def uses(self) -> list[str]:
        return list(self._mentions[0])

    def runs_over(self) -> tuple[str, ...]:
        return self._mentions[1]

    @cached_property
    def _mentions(self) -> tuple[tuple[str, ...], tuple[str, ...]]:
        """The rules that it names, and the lists that it runs over."""
        parts = [part for provision in self.provisions for tree in provision.trees() for part in walk(tree)]
        rules = dict.fromkeys(part.rule for part in parts if isinstance(part, Name))
        return tuple(rules), tuple(dict.fromkeys(part.over for part in parts if isinstance(part, Op) and part.over))


@dataclass(frozen=True)
class UnitFamily:
    """A unit that the case chooses: `units` maps each choice of the rule `by` to a unit."""

    by: str
    units: dict[str, str]


@dataclass(frozen=True)
class RowList:
    """A list of the case. Its fields are the inputs whose ids start with `item` and a dot."""

    id: str
    title: str
    item: str
    name_from: str = ""
    help: str = ""
    rows: Tree | None = None  # how many rows it has, for a list that only counts, such as the slices of a layer
    searched: bool = False  # each row repeats the calculation, as a trial length does, which no workbook can hold


@dataclass(frozen=True)
class ComputedRow:
    """A row that a calculation adds to a list, once or `for_each` row of another list."""

    name: str
    when: Tree | None
    fields: dict[str, Branch]
    for_each: str = ""


@dataclass(frozen=True)
class Headline:
    """A value that the result reports, taken at the governing combination of `check` if it names one.

    With `at_largest`, it is reported only at the limit state where that formula is largest.
    """

    rule: str
    when: Tree | None = None
    check: str = ""
    at_largest: Tree | None = None


@dataclass(frozen=True)
class LimitStates:
    """Conditions on `limit_state`: the calculation can run it, it is required, it lacks its load."""

    covers: Tree
    required: Tree | None = None
    dismissed: Tree | None = None


@dataclass(frozen=True)
class OptIn:
    """What a group adds to a calculation only for a case that gives one of its `inputs`."""

    inputs: frozenset[str]
    rules: frozenset[str]  # its checks, results, notices and requirements
    rows: frozenset[tuple[str, str]]  # by list and name


@dataclass(frozen=True)
class Calculation:
    id: str
    title: str
    description: str
    inputs: tuple[str, ...]
    checks: tuple[str, ...]
    results: tuple[Headline, ...]
    notices: tuple[str, ...]
    requirements: tuple[str, ...]
    limit_states: LimitStates | None
    rules: dict[str, Rule]  # its own versions of the inputs that it computes, narrows or gives a default
    rows: dict[str, tuple[ComputedRow, ...]]
    template: str  # the case that `init` writes
    folder: str  # of its file, where its figures sit
    place: Place | None = None
    opt_in: tuple[OptIn, ...] = ()

    def for_case(self, given: Collection[str]) -> Calculation:
        """Without the groups that a case with these inputs does not ask for, so that they cost it nothing."""
        idle = [group for group in self.opt_in if group.inputs.isdisjoint(given)]
        if not idle:
            return self
        asked = [group for group in self.opt_in if group not in idle]
        rules = {rule for group in idle for rule in group.rules} - {rule for group in asked for rule in group.rules}
        rows = {row for group in idle for row in group.rows}
        return replace(
            self,
            checks=tuple(rule for rule in self.checks if rule not in rules),
            results=tuple(headline for headline in self.results if headline.rule not in rules),
            notices=tuple(rule for rule in self.notices if rule not in rules),
            requirements=tuple(rule for rule in self.requirements if rule not in rules),
            rows={name: tuple(r for r in own if (name, r.name) not in rows) for name, own in self.rows.items()},
        )

    def roots(self) -> list[str]:
        """The rules that running it asks for directly."""
        trees = [tree for headline in self.results for tree in (headline.when, headline.at_largest)]
        trees += vars(self.limit_states).values() if self.limit_states else []
        for row in (row for rows in self.rows.values() for row in rows):
            trees += [row.when, *(tree for branch in row.fields.values() for tree in trees_of(branch.body))]
        return [*self.checks, *(h.rule for h in self.results), *self.notices, *self.requirements, *names(*trees)]


@dataclass(frozen=True)
class Example:
    """A test that sits with its rule."""

    rule: str
    pack: str
    given: dict[str, Any]
    expect: str
    refused: str
    source: str
    tolerance: float | None
    place: Place | None


@dataclass(frozen=True)
class Vocabulary:
    """The names that a formula may use."""

    rules: dict[str, Rule] = field(default_factory=dict)
    lists: dict[str, RowList] = field(default_factory=dict)
    families: dict[str, UnitFamily] = field(default_factory=dict)

    def reachable(self, roots: list[str]) -> list[str]:
        """The roots and every rule beneath them, by any branch."""
        seen: dict[str, None] = {}
        waiting = roots[::-1]
        while waiting:
            name = waiting.pop()
            if name not in seen and name in self.rules:
                seen[name] = None
                rule = self.rules[name]
                waiting += rule.uses()[::-1]
                waiting += [self.families[rule.unit].by] if rule.unit in self.families else []
                waiting += self._counting(rule)
        return list(seen)

    def _counting(self, rule: Rule) -> list[str]:
        """The rules that say how many rows there are in the counted lists that this rule runs over."""
        return names(*(self.lists[over].rows for over in rule._mentions[1] if over in self.lists))

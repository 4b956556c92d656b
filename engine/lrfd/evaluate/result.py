"""What a run returns. `to_dict` gives the JSON that docs/case-format.md describes."""

from __future__ import annotations

import hashlib
import json
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from lrfd.evaluate.case import Job
from lrfd.evaluate.evaluator import ListRow
from lrfd.evaluate.ledger import Entry
from lrfd.evaluate.records import UNSAVED, At, Combination, Note, Record, Scalar, Step
from lrfd.evaluate.trace import Tracer
from lrfd.language.rules import Citation

RESULT_FORMAT = 1
EXIT_STATUS = {"pass": 0, "fail": 1, "incomplete": 3}


def digest_of(saved: Mapping[str, Any]) -> str:
    """Of a saved result apart from its digest. Spacing, the order of keys and 1 for 1.0 make no difference."""
    content = json.loads(json.dumps({k: v for k, v in saved.items() if k != "digest"}), parse_int=float)
    return hashlib.sha256(json.dumps(content, sort_keys=True).encode()).hexdigest()


@dataclass
class CheckEntry(Record):
    id: str
    title: str
    at: At
    ratio: float | None
    status: str  # pass, fail, advisory or not-checked
    met: bool | None  # an advisory has its own status whether or not it is met
    demand: float | None
    capacity: float | None
    unit: str
    cite: Citation
    reason: str
    combination: Combination | None
    step: int
    node: Any = field(default=None, repr=False, compare=False, metadata=UNSAVED)
    index: dict[str, int] = field(default_factory=dict, repr=False, compare=False, metadata=UNSAVED)


@dataclass
class HeadlineValue(Record):
    rule: str
    title: str
    symbol: str
    at: At
    value: Scalar
    unit: str
    cite: Citation
    combination: Combination | None
    step: int


@dataclass
class NotChecked(Record):
    """Something that a pass does not cover. `kind` is opt-in, outside, skipped or withdrawn."""

    kind: str
    id: str
    title: str
    reason: str
    limit_states: list[str]
    cite: Citation | None


@dataclass
class LimitStateStatus(Record):
    """`status` is checked, dismissed (its load is absent) or skipped (the case leaves it out)."""

    name: str
    status: str
    reason: str = ""


@dataclass
class RequiredCheck(Record):
    rule: str
    title: str
    limit_state: str
    made: bool
    made_by: list[str]
    cite: Citation


@dataclass
class InputValue(Record):
    """An input that was given, or a default that was used. `id` is its address in the case."""

    id: str
    rule: str
    title: str
    symbol: str
    value: Scalar
    unit: str
    text: str = ""  # as typed
    used: bool = True


@dataclass
class UsedOverride(Record):
    rule: str
    title: str
    change: str
    when: str
    reason: str
    status: str  # used, unused, or other-profile


@dataclass
class Unverified(Record):
    rule: str
    title: str
    cite: Citation


@dataclass
class Signature(Record):
    """An entry of the ledger, for those of its rules that the run used. `state` is signed, lapsed or differs."""

    state: str
    document: str
    clause: str  # as it is now, which for a lapsed one may not be as it was signed
    by: str
    date: str
    titles: list[str]
    entry: Entry


@dataclass
class SignOff(Record):
    ledger: str
    signatures: list[Signature]
    checked: frozenset[Citation] = field(default=frozenset(), metadata=UNSAVED)  # signed wherever the run used them


@dataclass
class Result(Record):
    format: int
    title: str
    project: dict[str, str]
    profile: str
    calculation: str
    units: str
    strict: bool
    verdict: str  # pass, fail or incomplete
    verdict_reason: str
    checks: list[CheckEntry]
    results: list[HeadlineValue]
    not_checked: list[NotChecked]
    limit_states: list[LimitStateStatus]
    requirements: list[RequiredCheck]
    notes: list[Note]
    inputs: list[InputValue]
    defaults: list[InputValue]
    overrides: list[UsedOverride]
    unverified: list[Unverified]
    steps: list[Step]
    case: dict[str, Any]
    packs: list[dict[str, str]]
    tracer: Tracer = field(
        repr=False, compare=False, metadata=UNSAVED
    )  # holds the session, for the values of rules that are not steps
    assumptions: list[Unverified] = field(default_factory=list)  # choices of method that no clause gives
    relied_on: list[Any] = field(default_factory=list, repr=False, compare=False, metadata=UNSAVED)  # output nodes
    signoff: SignOff | None = None  # who checked what, if the run had a ledger
    project_notes: list[str] = field(default_factory=list)  # what its project replaced, or left unused

    def to_dict(self) -> dict[str, Any]:
        saved = {k: value for k, value in super().to_dict().items() if k not in ("signoff", "project_notes") or value}
        return saved | {"digest": digest_of(saved)}

    @property
    def exit_status(self) -> int:
        return EXIT_STATUS[self.verdict]

    @property
    def job(self) -> Job:
        """What was run: the rules, the calculation and the inputs."""
        return self.tracer.session.job

    @property
    def heading(self) -> str:
        """The case's title, or else the calculation's."""
        return self.title or (self.job.calculation.title if self.job.calculation else self.calculation)

    @property
    def searched(self) -> bool:
        """Whether there were too many combinations to list them all."""
        return bool(self.tracer.session.partial)

    def rows(self, list_id: str) -> list[ListRow]:
        """The case's rows of a list, then those that the calculation adds."""
        return self.tracer.session.rows(list_id)

    @property
    def checked(self) -> frozenset[Citation]:
        """The clauses that the office has signed."""
        return self.signoff.checked if self.signoff else frozenset()

    @property
    def governing(self) -> CheckEntry | None:
        """The binding check that is nearest to failing, or furthest past it."""
        binding = [entry for entry in self.checks if entry.status in ("pass", "fail")]
        return max(binding, key=severity, default=None)


def severity(entry: CheckEntry) -> float:
    """Orders checks from the safest to the worst. A failure with no ratio is worst of all."""
    return entry.ratio if entry.ratio is not None else float("inf") if entry.met is False else float("-inf")


@dataclass
class ProvisionValue(Record):
    """The value of one rule, from `lrfd value`."""

    rule: str
    title: str
    profile: str
    value: Scalar | list[Scalar]
    unit: str
    cite: Citation
    notes: list[str]
    defaults: list[InputValue]
    unverified: list[Unverified]
    steps: list[Step]


def at_text(at: At) -> str:
    """Such as "Strength I, level 3"."""
    named = {key: "" if key in ("limit_state", "load") else key.replace("_", " ") + " " for key in at}
    return ", ".join(f"{named[key]}{value}" for key, value in at.items())

"""The parts that results are made of, and their JSON form."""

from __future__ import annotations

import json
from dataclasses import dataclass, field, fields
from typing import Any

from lrfd.language.printing import to_text
from lrfd.language.rules import Citation
from lrfd.language.tree import Tree

At = dict[str, str | int]
Scalar = float | str | bool | None
UNSAVED = {"saved": False}  # marks a field for reports and audits to use, which is left out of the JSON


def jsonable(value: Any) -> Any:
    if hasattr(value, "to_dict"):
        return value.to_dict()
    if isinstance(value, dict):
        return {key: jsonable(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [jsonable(item) for item in value]
    # Twelve digits: past that lies float noise, which differs between machines.
    return float(f"{value:.12g}") + 0.0 if isinstance(value, float) else value


def to_json(value: Any) -> str:
    return json.dumps(jsonable(value), indent=1, allow_nan=False) + "\n"


@dataclass
class Record:
    """Read a field as an attribute, or its JSON form by key."""

    def to_dict(self) -> dict[str, Any]:
        return {f.name: jsonable(getattr(self, f.name)) for f in fields(self) if f.metadata.get("saved", True)}

    def to_json(self) -> str:
        return to_json(self)

    def __getitem__(self, key: str) -> Any:
        saved = any(f.name == key and f.metadata.get("saved", True) for f in fields(self))
        return jsonable(getattr(self, key)) if saved else self.to_dict()[key]


@dataclass
class Replaced(Record):
    """What a lower layer would have given. `reason` says why, if it gives no value."""

    value: Scalar
    unit: str
    cite: Citation
    reason: str = ""


@dataclass
class Step(Record):
    """One value and where it came from. A step comes after those that it uses."""

    id: int
    rule: str
    title: str
    symbol: str
    at: At
    value: Scalar
    unit: str
    form: str  # input, default, formula, case, cell, between, apply, check, combine, or none (see `reason`)
    cite: Citation
    uses: list[str]
    use_steps: list[int]
    replaces: list[Replaced]
    condition: str  # what selected this provision and branch
    notes: list[str]
    reason: str
    formula: Tree | None = field(default=None, repr=False, compare=False, metadata=UNSAVED)
    substitution: Tree | None = field(default=None, repr=False, compare=False, metadata=UNSAVED)
    # The conditions that held, and for the last of several cases, those before it.
    conditions: tuple[Tree, ...] = field(default=(), repr=False, compare=False, metadata=UNSAVED)
    passed_over: tuple[Tree, ...] = field(default=(), repr=False, compare=False, metadata=UNSAVED)
    # Whether it is true or false, as is a check that has no ratio.
    is_condition: bool = field(default=False, repr=False, compare=False, metadata=UNSAVED)
    # The truth of such a formula, and of each part of an `and` or an `or`.
    truths: dict[Tree, bool] = field(default_factory=dict, repr=False, compare=False, metadata=UNSAVED)
    # For each rule that the formula names: its symbol, and the step that gave its value.
    symbols: dict[str, str] = field(default_factory=dict, repr=False, compare=False, metadata=UNSAVED)
    links: dict[str, int] = field(default_factory=dict, repr=False, compare=False, metadata=UNSAVED)
    # For an input: given, default, computed or assumed. And whether it is a value handed to a rule that is applied.
    source: str = field(default="", repr=False, compare=False, metadata=UNSAVED)
    is_argument: bool = field(default=False, repr=False, compare=False, metadata=UNSAVED)
    # How to show the value.
    digits: int = field(default=4, repr=False, compare=False, metadata=UNSAVED)
    quiet: bool = field(default=False, repr=False, compare=False, metadata=UNSAVED)

    def formula_text(self) -> str:
        return to_text(self.formula, lambda rule: self.symbols.get(rule) or rule) if self.formula else ""

    def substitution_text(self) -> str:
        return to_text(self.substitution) if self.substitution else ""

    def to_dict(self) -> dict[str, Any]:
        return super().to_dict() | {"formula": self.formula_text(), "substituted": self.substitution_text()}


@dataclass
class Combination(Record):
    """`factors` holds each row's factor, with its sign."""

    number: int
    label: str
    factors: dict[str, float]


@dataclass
class Note(Record):
    rule: str
    kind: str  # note or caution
    text: str
    cite: Citation | None
    holds: bool = False  # the result is incomplete until the case confirms it
    confirm: str = ""  # the key that does so
    reason: str = ""  # the case's reason, if it has

"""One difference between two profiles."""

from __future__ import annotations

from dataclasses import dataclass, field

from lrfd.evaluate.result import UNSAVED, Record, Scalar
from lrfd.language.rules import Citation
from lrfd.language.tree import Tree


@dataclass
class Change(Record):
    """`before` and `after` are a number in `unit`, a choice, a truth value or words; None where there is nothing."""

    rule: str
    title: str
    kind: str  # value, formula, applicability, added, removed or citation
    where: str = ""  # in the rule language; empty for everywhere
    where_text: str = ""
    before: Scalar = None
    after: Scalar = None
    unit: str = ""
    before_text: str = ""
    after_text: str = ""
    before_cite: Citation | None = None
    after_cite: Citation | None = None
    notes: list[str] = field(default_factory=list)
    symbols: dict[str, str] = field(default_factory=dict)  # the title of each symbol in the texts
    condition: Tree | None = field(default=None, repr=False, compare=False, metadata=UNSAVED)
    where_parts: list[str] = field(default_factory=list, repr=False, compare=False, metadata=UNSAVED)
    whole_rule: bool = field(default=False, repr=False, compare=False, metadata=UNSAVED)  # the other profile lacks it
    quiet: bool = field(default=False, repr=False, compare=False, metadata=UNSAVED)

"""Citations as a report prints them. A standard report keeps them short, with a mark for the evidence."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from lrfd.evaluate.records import Replaced
from lrfd.evaluate.result import Result
from lrfd.language.rules import ASSUMPTION, PROJECT, Citation
from lrfd.packs.locate import ROOT_PACK
from lrfd.packs.ruleset import edition_in_force
from lrfd.report.document import wording
from lrfd.report.document.model import Cite, Inline

MARKS = {
    "carried": ("†", "Attested for another edition, with no change known"),
    "recalled": ("‡", "Recalled, with no source for this edition"),
    "inferred": ("◊", "Inferred, where the document is silent or unclear"),
}


def mark(cite: Citation) -> str:
    return MARKS[cite.evidence][0] if cite.evidence in MARKS else ""


class Citing:
    def __init__(self, result: Result, full: bool) -> None:
        packs = result.job.rule_set.packs
        lowest = next((position for position, pack in enumerate(packs) if pack.id != ROOT_PACK), 0)
        self.full, self.book = full, edition_in_force(packs, lowest).short  # the document that goes unnamed
        self.checked = result.checked
        self.assumptions = list(dict.fromkeys(item.cite.reason for item in result.assumptions))

    def text(self, cite: Citation, named: bool = False) -> str:
        """`named` names even the document that otherwise goes without saying."""
        if cite.evidence == ASSUMPTION and cite.reason in self.assumptions:
            return f"Assumption {self.assumptions.index(cite.reason) + 1}"
        if cite in self.checked:  # the office has read it, so it needs no mark
            cite = replace(cite, evidence="source")
        if self.full or cite.layer == PROJECT:
            return wording.clause_text(cite)
        if cite.evidence == "mechanics":
            return "Statics" if named else ""
        return (cite.clause if cite.document == self.book and not named else str(cite)) + mark(cite)

    def __call__(self, cite: Citation, replaces: Sequence[Replaced] = ()) -> Cite:
        if self.full:
            chain = [f"In force: layer {cite.layer}. {wording.evidence_text(cite)}".strip()]
            return Cite(self.text(cite), chain + [f"Replaces {wording.replaced_text(lower)}." for lower in replaces])
        said = ((lower.cite, wording.shown_value(lower.value, lower.unit)) for lower in replaces)
        chain = [f"Replaces {self.text(lower, named=True)}, layer {lower.layer}: {value}." for lower, value in said]
        return Cite(self.text(cite), [f"In force: layer {cite.layer}.", *chain] if chain else [])

    def each(self, cites: Iterable[Citation], grouped: bool = True) -> list[Inline]:
        """If `grouped`, each document is named once. A clause unverified in part is cited once, with its mark."""
        distinct = {self.text(cite): cite for cite in cites if self.text(cite)}
        documents: dict[str, list[Cite]] = {}
        for text, cite in distinct.items():
            if not any(text + sign in distinct for sign, _ in MARKS.values()):
                own = documents.setdefault(cite.document if grouped else text, [])
                own.append(replace(self(cite), text=text.removeprefix(f"{cite.document}, ")) if own else self(cite))
        return wording.joined((wording.joined(([cite] for cite in own), ", ") for own in documents.values()), "; ")

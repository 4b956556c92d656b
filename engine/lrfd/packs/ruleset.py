"""A profile once merged: every rule with its provisions, top layer first."""

from __future__ import annotations

from dataclasses import dataclass, field

from lrfd.language.errors import Place, did_you_mean, error
from lrfd.language.quantities import loose
from lrfd.language.rules import Calculation, Example, Vocabulary


@dataclass(frozen=True)
class Source:
    """A public document that gives a value at second hand. `speaks_for` names the editions that it attests."""

    title: str
    speaks_for: tuple[str, ...] = ()
    detail: str = ""


@dataclass(frozen=True)
class CoverageEntry:
    """A section, table or equation of a pack's document, with its rules or the reason that it has none."""

    clause: str
    title: str
    rules: tuple[str, ...]
    reason: str
    place: Place | None


@dataclass(frozen=True)
class Pack:
    id: str
    document: str
    short: str  # the document's name in citations
    date: str
    covers: str
    base: str
    new_edition: bool  # supersedes its base, so that what it carries forward is cited to it
    folder: str
    hash: str
    coverage: tuple[CoverageEntry, ...] = ()

    def to_dict(self) -> dict[str, str]:
        return {key: getattr(self, key) for key in ("id", "document", "date", "covers", "base", "hash")}


@dataclass(frozen=True)
class RuleSet(Vocabulary):
    packs: tuple[Pack, ...] = ()  # the lowest first
    calculations: dict[str, Calculation] = field(default_factory=dict)
    sources: dict[str, Source] = field(default_factory=dict)
    examples: tuple[Example, ...] = ()

    @property
    def id(self) -> str:
        return self.packs[-1].id

    def calculation(self, name: str, place: Place | None = None) -> Calculation:
        for known, calculation in self.calculations.items():
            if loose(known) == loose(name):
                return calculation
        raise error(f'there is no calculation "{name}"', place, did_you_mean(name, self.calculations, list_up_to=30))


def edition_in_force(packs: list[Pack] | tuple[Pack, ...], position: int) -> Pack:
    while position + 1 < len(packs) and packs[position + 1].new_edition:
        position += 1
    return packs[position]

"""Short ways to build the document of an audit or a terminal screen, which is mostly lines and tables of text."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field, replace
from itertools import starmap

from lrfd.language.rules import UNVERIFIED, Citation
from lrfd.language.wording import in_sentence
from lrfd.report.document.model import Block, Column, Document, Heading, Inline, Paragraph, Part, Styled, Table
from lrfd.report.formats.shared import plain
from lrfd.version import __version__

Cell = str | Styled | list[Inline]


@dataclass
class Page:
    title: str
    blocks: list[Block] = field(default_factory=list)
    symbols: set[str] = field(default_factory=set)  # those whose underscore starts a subscript
    way_in: str = ""  # how to see what is folded, where the reader cannot open it

    def add(self, *items: Block | Cell) -> Page:
        """Text becomes a paragraph. An empty paragraph or table is left out."""
        for item in items:
            if isinstance(item, str | Styled | list):
                self.blocks += [Paragraph(as_line(item))] if plain(as_line(item)) else []
            elif not isinstance(item, Table) or item.rows:
                self.blocks.append(item)
        return self

    def without_folded(self) -> Page:
        way_in = Paragraph(styled(self.way_in, "muted"))
        return replace(self, blocks=[way_in if getattr(block, "folded", False) else block for block in self.blocks])

    def document(self) -> Document:
        blocks = [Heading(1, self.title), *self.blocks] if self.title else self.blocks
        return Document(self.title, f"lrfd {__version__}", [Part([], blocks)])


def as_line(cell: Cell) -> list[Inline]:
    return cell if isinstance(cell, list) else [cell]


def styled(text: str, style: str = "", aside: str = "") -> list[Inline]:
    """`aside` follows in faint type."""
    return [Styled(style, text) if style else text, *([Styled("muted", f" · {aside}")] if aside else [])]


def table_of(headers: Sequence[str], rows: Sequence[Sequence[Cell]], numeric: Sequence[int] = ()) -> Table:
    """A column with nothing in it is left out. `numeric` holds the positions of those that line up on the right."""
    kept = [n for n in range(len(headers)) if any(plain(as_line(row[n])) for row in rows)]
    return Table("", [Column([headers[n]], n in numeric) for n in kept], [[as_line(r[n]) for n in kept] for r in rows])


def cited(cite: Citation, checked: Collection[Citation] = ()) -> str:
    """With a flag where nobody has read it in a document, or where the office has `checked` it."""
    if cite in checked:
        return f"{cite} [checked]"
    return f"{cite} [{cite.evidence}]" if cite.evidence in UNVERIFIED else str(cite)


def cite_text(cite: Citation) -> str:
    """With its evidence, of whatever kind."""
    if cite.evidence == "mechanics":
        return str(cite)
    return f"{cite} [{', '.join(filter(None, [cite.evidence, cite.via and f'via {cite.via}']))}]"


def status_line(status: str | None) -> Styled:
    tone = {"pass": "pass", "fail": "fail", "advisory, met": ""}.get(status or "", "warn")
    return Styled(tone, "FAIL" if status == "fail" else (status or "").replace("-", " "))


def capital(text: str) -> str:
    """A symbol keeps its case."""
    word = text.partition(" ")[0]
    return text[0].upper() + text[1:] if word.isascii() and word.isalpha() and word.islower() and word[1:] else text


def clause_of(cite: Citation) -> str:
    return cited(cite).removeprefix(cite.document).removeprefix(", ")


def clauses(cites: list[Citation | None]) -> str:
    """Each document once, and each clause once."""
    documents: dict[str, dict[str, set[str]]] = {}
    for cite in filter(None, cites):
        own = documents.setdefault(cite.document, {})
        if cite.evidence != "mechanics":
            own.setdefault(cite.clause, set()).add(cite.evidence if cite.evidence in UNVERIFIED else "")

    def flagged(clause: str, flags: set[str]) -> str:
        words = " or ".join(sorted(flags - {""}))
        return f"{clause} [{'partly ' * ('' in flags)}{words}]" if words else clause

    return "; ".join(", ".join([name, *starmap(flagged, own.items())]) for name, own in documents.items())


def legend(symbols: dict[str, str]) -> Cell:
    return styled("; ".join(f"{symbol}: {in_sentence(title)}" for symbol, title in symbols.items()), "muted")

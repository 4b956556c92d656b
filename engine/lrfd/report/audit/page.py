"""What an audit prints, apart from how: a page of headings, lines, tables and trees. All of it is plain text."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field

from lrfd.language.rules import UNVERIFIED, Citation


@dataclass(frozen=True)
class Line:
    """`tone` is strong, faint, note, good, bad or warn. `aside` follows in faint type."""

    text: str
    tone: str = ""
    aside: str = ""


Cell = Line | str


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 2
    aside: str = ""


@dataclass(frozen=True)
class Table:
    """A column with nothing in it is left out. `numeric` holds the positions of those that line up on the right."""

    headers: Sequence[str]
    rows: Sequence[Sequence[Cell]]
    numeric: Sequence[int] = ()

    def columns(self) -> list[int]:
        return [n for n in range(len(self.headers)) if any(as_line(row[n]).text for row in self.rows)]


@dataclass(frozen=True)
class Branching:
    head: Line
    details: Sequence[Line] = ()
    children: Sequence[Branching] = ()


Block = Line | Heading | Table | Branching


@dataclass
class Page:
    title: str
    blocks: list[Block] = field(default_factory=list)
    symbols: set[str] = field(default_factory=set)  # those whose underscore starts a subscript

    def add(self, *blocks: Block) -> None:
        self.blocks += [b for b in blocks if not (isinstance(b, Table) and not b.rows) and b != Line("")]


def as_line(cell: Cell) -> Line:
    return cell if isinstance(cell, Line) else Line(cell)


def cited(cite: Citation) -> str:
    """With a flag where nobody has read it in a document."""
    return f"{cite} [{cite.evidence}]" if cite.evidence in UNVERIFIED else str(cite)


def status_line(status: str | None) -> Line:
    tone = {"pass": "good", "fail": "bad", "advisory, met": ""}.get(status or "", "warn")
    return Line("FAIL" if status == "fail" else (status or "").replace("-", " "), tone)

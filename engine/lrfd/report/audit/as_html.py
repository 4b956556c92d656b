"""A page as HTML: a whole file that needs nothing else, or a fragment for another page to hold."""

from __future__ import annotations

import re
from html import escape
from pathlib import Path

from lrfd.language.errors import printable
from lrfd.report.audit.page import Block, Branching, Cell, Heading, Line, Page, Table, as_line

_OPEN_LEVELS = 3


def stylesheet() -> str:
    """Every selector starts with `.audit`, so it can join another page's styles."""
    return Path(__file__).with_name("audit.css").read_text(encoding="utf-8")


class _Writer:
    def __init__(self, page: Page) -> None:
        symbols = sorted((symbol for symbol in page.symbols if "_" in symbol), key=lambda s: (-len(s), s))
        self.symbols = re.compile(rf"(?<![\w.])({'|'.join(map(re.escape, symbols)) or '(?!)'})(?!\w)")

    def words(self, text: str) -> str:
        parts = [escape(part) for part in self.symbols.split(printable(text))]
        parts[1::2] = [f"{symbol.replace('_', '<sub>', 1)}</sub>" for symbol in parts[1::2]]
        return "".join(parts)

    def element(self, tag: str, cell: Cell, kind: str = "") -> str:
        line = as_line(cell)
        classes = " ".join(filter(None, [line.tone, kind]))
        opening = f'<{tag} class="{classes}">' if classes else f"<{tag}>"
        aside = f' <span class="aside">{self.words(line.aside)}</span>' if line.aside else ""
        return f"{opening}{self.words(line.text)}{aside}</{tag}>"

    def table(self, table: Table) -> str:
        columns = table.columns()
        head, *body = (
            f"<tr>{''.join(self.element(tag, row[n], 'number' * (n in table.numeric)) for n in columns)}</tr>\n"
            for tag, row in [("th", table.headers), *(("td", row) for row in table.rows)]
        )
        return f'<div class="scroll"><table><thead>{head}</thead><tbody>\n{"".join(body)}</tbody></table></div>'

    def tree(self, branching: Branching, level: int = 0) -> str:
        details = "".join(self.element("p", line) for line in branching.details)
        if not branching.children:
            return f'<div class="step">{self.element("div", branching.head, "head")}{details}</div>'
        children = "\n".join(self.tree(child, level + 1) for child in branching.children)
        summary = self.element("summary", branching.head, "head")
        return f'<details class="step"{" open" * (level < _OPEN_LEVELS)}>{summary}{details}\n{children}</details>'

    def block(self, block: Block) -> str:
        match block:
            case Heading():
                return self.element(f"h{block.level}", Line(block.text, aside=block.aside))
            case Table():
                return self.table(block)
            case Branching():
                return self.tree(block)
        return self.element("p", block)


def as_fragment(page: Page) -> str:
    writer = _Writer(page)
    body = "\n".join(map(writer.block, [Heading(page.title, 1), *page.blocks]))
    return f'<article class="audit">\n{body}\n</article>\n'


def as_html(page: Page) -> str:
    return (
        '<!DOCTYPE html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{escape(printable(page.title))}</title>\n<style>\n{stylesheet()}</style>\n</head>\n"
        f"<body>\n{as_fragment(page)}</body>\n</html>\n"
    )

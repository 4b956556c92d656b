"""A page as Markdown."""

from __future__ import annotations

import re
from collections.abc import Iterator

from lrfd.language.errors import printable
from lrfd.report.audit.page import Block, Branching, Cell, Heading, Line, Page, Table, as_line

# Only what could be read as markup, so that ids and formulas stay legible in the file itself.
_MARKUP = re.compile(
    r"[\\`|\[~$]|&(?=\S)|<(?=[^\s=])|(?<!\w)_|_(?![^\W_])|(?<! )\*|\*(?! )|^[#>+=-](?!\d)|(?<=\d)[.)](?= )"
)


def _escaped(text: str) -> str:
    words = " ".join(printable(text).split())

    def escape(match: re.Match[str]) -> str:
        is_plain = match[0] in ".)" and not words[: match.start()].isdigit()  # only "1. " would start a list
        return match[0] if is_plain else "&lt;" if match[0] == "<" else f"\\{match[0]}"

    return _MARKUP.sub(escape, words)


def _inline(cell: Cell) -> str:
    line = as_line(cell)
    mark = {"strong": "**", "bad": "**", "note": "*"}.get(line.tone, "") if line.text.strip() else ""
    return f"{mark}{_escaped(line.text)}{mark}" + (f" · {_escaped(line.aside)}" if line.aside else "")


def _items(branching: Branching, indent: str = "") -> Iterator[str]:
    yield f"{indent}- " + f"\\\n{indent}  ".join(map(_inline, [branching.head, *branching.details]))
    for child in branching.children:
        yield from _items(child, indent + "  ")


def _block(block: Block) -> str:
    match block:
        case Heading():
            return f"{'#' * block.level} {_inline(Line(block.text, aside=block.aside))}"
        case Table():
            columns = block.columns()
            rows = [[_inline(row[n]) for n in columns] for row in [block.headers, *block.rows]]
            rows.insert(1, ["--:" if n in block.numeric else "---" for n in columns])
            return "\n".join(f"| {' | '.join(row)} |" for row in rows)
        case Branching():
            return "\n".join(_items(block))
    return _inline(block)


def as_markdown(page: Page) -> str:
    return "\n\n".join(map(_block, [Heading(page.title, 1), *page.blocks])) + "\n"

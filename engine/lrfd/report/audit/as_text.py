"""A page on a terminal."""

from __future__ import annotations

import io

from rich.console import Console, Group, RenderableType
from rich.padding import Padding
from rich.text import Text
from rich.tree import Tree

from lrfd.language.errors import printable
from lrfd.report import terminal
from lrfd.report.audit.page import Block, Branching, Cell, Heading, Line, Page, Table, as_line

_STYLES = {"strong": "bold", "faint": "dim", "note": "italic", "good": "green", "bad": "bold red", "warn": "yellow"}
_FILE_WIDTH = 120
_INDENT = 2
_LEAST_TEXT_WIDTH = 60


def _text(cell: Cell) -> Text:
    line = as_line(cell)
    aside = f"  {line.aside}" if line.aside else ""
    return Text.assemble((printable(line.text), _STYLES.get(line.tone, "")), (printable(aside), "dim"))


def _tree(branching: Branching) -> Tree:
    tree = Tree(Group(_text(branching.head), *(Padding(_text(line), (0, 0, 0, 2)) for line in branching.details)))
    tree.children = [_tree(child) for child in branching.children]
    tree.guide_style = "dim"
    return tree


def _depth(branching: Branching) -> int:
    return 1 + max(map(_depth, branching.children), default=0)


def _renderable(block: Block) -> RenderableType:
    match block:
        case Heading():
            return _text(Line(block.text.upper() if block.level == 2 else block.text, "strong", block.aside))
        case Table():
            columns = block.columns()
            table = terminal.table(
                [block.headers[n] for n in columns], ([_text(r[n]) for n in columns] for r in block.rows)
            )
            table.show_header = any(block.headers)
            for column, position in zip(table.columns, columns, strict=True):
                column.justify = "right" if position in block.numeric else "left"
            return table
        case Branching():
            return _tree(block)
    return _text(block)


def _lines(page: Page, screen: Console) -> list[Text]:
    """Without the spaces that Rich fills each line with."""
    parts: list[tuple[RenderableType, int]] = [(_text(Line(page.title, "strong")), screen.width)]
    indent, previous = 0, None
    for block in page.blocks:
        spaced = not indent and any(isinstance(b, Table | Branching) for b in (block, previous))
        spaced = spaced and not (isinstance(block, Branching) and isinstance(previous, Branching))
        if isinstance(block, Heading) or (spaced and not isinstance(previous, Heading)):
            parts.append((Text(), screen.width))
        indent = 0 if isinstance(block, Heading) else indent
        # A deep tree runs past the edge of a narrow screen, where Rich would drop its last levels.
        least = 4 * _depth(block) + _LEAST_TEXT_WIDTH if isinstance(block, Branching) else 0
        parts.append((Padding(_renderable(block), (0, 0, 0, indent), expand=False), max(screen.width, least)))
        indent = _INDENT if isinstance(block, Heading) and block.level > 2 else indent
        previous = block
    lines = []
    for part, width in parts:
        for segments in screen.render_lines(part, screen.options.update_width(width), pad=False):
            lines.append(Text.assemble(*((segment.text, segment.style or "") for segment in segments)))
            lines[-1].rstrip()
    return lines


def print_page(page: Page) -> None:
    screen = terminal.console()
    screen.print(Text("\n").join(_lines(page, screen)), soft_wrap=True)


def as_text(page: Page) -> str:
    screen = Console(file=io.StringIO(), width=_FILE_WIDTH, legacy_windows=False)
    return "".join(f"{line.plain}\n" for line in _lines(page, screen))

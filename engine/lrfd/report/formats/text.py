"""Plain text, for a terminal or a file. It is laid out here, as Rich is slow over the tables of a long diff."""

from __future__ import annotations

import os
import re
import sys
from collections.abc import Iterator
from itertools import zip_longest
from operator import gt
from typing import TYPE_CHECKING

from rich.cells import cell_len

from lrfd.language.errors import printable
from lrfd.report.document import model
from lrfd.report.formats.shared import plain

if TYPE_CHECKING:
    from rich.console import Console

Spans = tuple[tuple[str, str], ...]  # one line, as pieces of text with their styles

_STYLES = {"strong": "bold", "muted": "dim", "note": "italic", "pass": "green", "fail": "bold red", "warn": "yellow"}
_AS_TYPED = str.maketrans("−\u00a0\t", "-  ")  # so that a number can be searched for and pasted
_FILE_WIDTH, _PIPED_WIDTH, _LEAST_WIDTH = 120, 160, 60
_RICH_SETTINGS = ("COLUMNS", "FORCE_COLOR", "TTY_COMPATIBLE")
_GAP, _LONGEST_WORD = 2, 24


def console(stderr: bool = False) -> Console:
    from rich.console import Console

    screen = Console(stderr=stderr, highlight=False, markup=False, emoji=False)
    if not screen.is_terminal and not os.environ.get("COLUMNS", "").isdecimal():
        screen.width = _PIPED_WIDTH
    return screen


def _is_plain_pipe(stderr: bool) -> bool:
    """Then Rich has nothing to decide, and a script is spared the time to import it."""
    stream = sys.stderr if stderr else sys.stdout
    is_own = stream is not None and stream in (sys.__stdout__, sys.__stderr__)  # a notebook has its own streams
    return is_own and not stream.isatty() and os.environ.keys().isdisjoint(_RICH_SETTINGS)


def screen_width() -> int:
    return _PIPED_WIDTH if _is_plain_pipe(stderr=False) else console().width


def _text(line: model.Line) -> Spans:
    spans = []
    for part in line:
        words = f"{part.base}_{part.subscript}".rstrip("_") if isinstance(part, model.Symbol) else plain([part])
        style = getattr(part, "style", None) or getattr(part, "tone", "")
        spans.append((printable(words).translate(_AS_TYPED), _STYLES.get(style, "")))
    return tuple(spans)


def _length(line: Spans) -> int:
    return sum(cell_len(words) for words, _ in line)


def _wrapped(line: Spans, width: int) -> list[Spans]:
    """Breaks between words, and within a word only if it is longer than a line."""
    if _length(line) <= width and not any("\n" in words for words, _ in line):
        return [line]
    lines, filled = [list[tuple[str, str]]()], 0
    for words, style in line:
        for word in re.findall(rf"\n| *[^ \n]{{1,{width}}}| +", words):
            piece = word
            if word == "\n" or (filled and filled + cell_len(word) > width):
                piece, filled = word.lstrip(), 0
                lines.append([])
            lines[-1].append((piece, style))
            filled += cell_len(piece)
    return [tuple(spans) for spans in lines]


def _cells(table: model.Table) -> tuple[list[list[Spans]], list[int]]:
    """With the width that each column would like."""
    cells = [[_text(cell) for cell in row] for row in [[column.header for column in table.columns], *table.rows]]
    return cells, [max(1, *map(_length, column)) for column in zip(*cells, strict=True)]


def natural_width(table: model.Table) -> int:
    return sum(width + _GAP for width in _cells(table)[1]) - _GAP


def _table(table: model.Table, width: int) -> list[Spans]:
    """The widest column gives way until the table fits. Numbers give way last."""
    cells, widths = _cells(table)
    words = (
        "".join(text for cell in column for text, _ in (*cell, (" ", ""))).split()
        for column in zip(*cells, strict=True)
    )
    least = [min(max(map(cell_len, column), default=1), _LONGEST_WORD) for column in words]
    least = [widths[n] if column.unbroken else least[n] for n, column in enumerate(table.columns)]
    while sum(widths) + _GAP * (len(widths) - 1) > width and any(map(gt, widths, least)):
        spare = (n for n in range(len(widths)) if widths[n] > least[n])
        widths[max(spare, key=lambda n: widths[n] / (1 + table.columns[n].numeric))] -= 1
    lines: list[Spans] = []
    for row in cells:
        for pieces in zip_longest(*map(_wrapped, row, widths), fillvalue=()):
            line: Spans = ()
            for piece, room, column in zip(pieces, widths, table.columns, strict=True):
                fill = ((" " * (room - _length(piece)), ""),)
                line += (*(fill + piece if column.numeric else piece + fill), (" " * _GAP, ""))
            lines.append(line)
        lines += [(("─" * (sum(widths) + _GAP * (len(widths) - 1)), ""),)] * (row is cells[0])
    return lines


def _tree(outline: model.Outline, width: int) -> list[Spans]:
    """A deep tree runs past the edge of a narrow screen, rather than squeeze its last levels."""
    width = max(width, _LEAST_WIDTH)
    lines = _wrapped(_text(outline.head), width)
    lines += [(("  ", ""), *line) for detail in outline.details for line in _wrapped(_text(detail), width - 2)]
    for child in outline.children:
        first, rest = ("└── ", "    ") if child is outline.children[-1] else ("├── ", "│   ")
        lines += [((rest if number else first, "dim"), *line) for number, line in enumerate(_tree(child, width - 4))]
    return lines


def _drawn(block: model.Block, width: int) -> Spans | list[Spans]:
    match block:
        case model.Heading():
            title = model.Styled("strong", block.text.upper() if block.level == 2 else block.text)
            return _text([title, model.Styled("muted", f"  {block.aside}")])
        case model.Table():
            return _table(block, width)
        case model.Outline():
            return _tree(block, width)
        case model.Worked() if block.as_text:
            return _text([*block.title, "\n" * bool(block.title), "    ", block.as_text])
    assert isinstance(block, model.Paragraph), "a calculation's steps and figures have no form in plain text"
    return _text(block.content)


def _lines(document: model.Document, width: int) -> Iterator[Spans]:
    """A paragraph that is not indented stays on one line, for the terminal to wrap and for a search to find."""
    indent, previous = 0, None
    for block in (block for part in document.parts for block in part.blocks):
        is_heading, pair = isinstance(block, model.Heading), {type(block), type(previous)}
        apart = not indent and pair & {model.Table, model.Outline} and pair != {model.Outline}
        if previous and (is_heading or (apart and getattr(previous, "level", 1) == 1)):
            yield ()
        indent, previous = 0 if is_heading else indent, block
        drawn = _drawn(block, width - indent)
        lines = drawn if isinstance(drawn, list) else _wrapped(drawn, width - indent) if indent else [drawn]
        yield from (((" " * indent, ""), *line) for line in lines)
        indent = 2 if getattr(block, "level", 0) > 2 else indent


def render(document: model.Document, width: int = _FILE_WIDTH) -> str:
    return "".join("".join(words for words, _ in line).rstrip() + "\n" for line in _lines(document, width))


def show(document: model.Document, stderr: bool = False) -> None:
    if _is_plain_pipe(stderr):
        (sys.stderr if stderr else sys.stdout).write(render(document, _PIPED_WIDTH))
        return
    from rich.text import Text

    screen = console(stderr)
    if not screen.is_terminal:
        screen.file.write(render(document, screen.width))
        return
    lines = [Text.assemble(*line) for line in _lines(document, screen.width)]
    for line in lines:
        line.rstrip()
    if lines:
        screen.print(Text("\n").join(lines), soft_wrap=True)

"""Reading delimited text as spreadsheets save it, a block at a time."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Iterator
from itertools import chain, islice
from pathlib import Path
from typing import TextIO

import polars as pl

from lrfd.language.errors import error
from lrfd.language.files import guessed_words, marked_encoding
from lrfd.sheets.reading import DELIMITERS, records
from lrfd.studies.tables.layout import (
    MOST_TITLE_ROWS,
    Piece,
    Recogniser,
    find_header,
    header_row,
    screened,
    tidied,
    without_blank_rows,
)

_BLOCK_CHARACTERS = 4_000_000
_HEAD_CHARACTERS = 1_000_000
_SURPLUS = "\0surplus"


def _encoding(path: Path) -> str:
    """The whole file is looked at, since its only accent may be in the last row."""
    with path.open("rb") as file:
        if marked := marked_encoding(file.read(400)):
            return marked
        file.seek(0)
        decoder, has_utf8, has_other = codecs.getincrementaldecoder("utf-8")("surrogateescape"), False, False
        for block in chain(iter(lambda: file.read(_BLOCK_CHARACTERS), b""), [b""]):
            if not (text := decoder.decode(block, final=not block)).isascii():
                has_other = has_other or bool(re.search("[\udc80-\udcff]", text))
                has_utf8 = has_utf8 or bool(re.search("[^\0-\x7f\udc80-\udcff]", text))
    if has_utf8 and has_other:
        raise error("this file mixes UTF-8 with another encoding", hint="Save it as UTF-8.")
    return "cp1252" if has_other else "utf-8"


def _first_rows(head: str, delimiter: str) -> list[tuple[list[str], int]]:
    """The first rows, each with the number of the line that it ends on."""
    reader, found = csv.reader(io.StringIO(head), delimiter=delimiter, skipinitialspace=True), []
    try:
        for row in islice(reader, MOST_TITLE_ROWS):
            found.append((row, reader.line_num))
    except csv.Error:
        pass  # what lies below the header is judged when it is read
    return found


class _TextTable:
    def __init__(self, file: TextIO, name: str, recognises: Recogniser) -> None:
        self.file, self.name = file, name
        head = file.read(_HEAD_CHARACTERS).lstrip("\ufeff")
        if "\0" in head:
            raise error("this is not a table in text", hint="Save it as .csv, .xlsx or .parquet.")
        if not head.strip():
            raise error("this table is empty")
        tops = {delimiter: _first_rows(head, delimiter) for delimiter in DELIMITERS}
        found = {key: header_row([row for row, _ in rows], recognises) for key, rows in tops.items()}
        self.delimiter = max(found, key=lambda delimiter: found[delimiter][0])
        rows = tops[self.delimiter] or [([], 0)]
        header = find_header([row for row, _ in rows], recognises)
        self.names, self.line, self.warnings = header.names, rows[header.end][1], header.warnings
        if file.encoding == "cp1252" and (words := guessed_words(head)):
            self.warnings += (words,)
        file.seek(0)
        for _ in range(self.line):
            file.readline()

    def blocks(self) -> Iterator[pl.DataFrame]:
        """Each has a last column for any cells that lie beyond the header."""
        is_first = True
        while (block := self.file.read(_BLOCK_CHARACTERS) + self.file.readline()) or is_first:
            is_first = False
            yield without_blank_rows(tidied(self._quoted(block) if '"' in block else self._plain(block)))

    def _plain(self, block: str) -> pl.DataFrame:
        lines = pl.Series([block.removesuffix("\n")]).str.split("\n").explode()
        self.line += len(lines)
        cells = lines.str.splitn(self.delimiter, len(self.names) + 1).struct.unnest()
        cells.columns = [*self.names, _SURPLUS]
        return cells.with_columns(pl.col(_SURPLUS).str.strip_chars(f"{self.delimiter} \x1a"))

    def _quoted(self, block: str) -> pl.DataFrame:
        lines = io.StringIO(block).readlines()
        source = chain(lines, iter(self.file.readline, ""))  # a quoted cell may run on past the block
        width, rows, start = len(self.names), [], self.line
        for row, _, last in records(source, self.delimiter, self.name, start):
            self.line = last
            surplus = self.delimiter.join(row[width:]).strip(f"{self.delimiter} ") if len(row) > width else ""
            rows.append([*row[:width], *[""] * (width - len(row)), surplus])
            if self.line - start >= len(lines):
                break
        names = [*self.names, _SURPLUS]
        return pl.DataFrame([pl.Series(n, cells, pl.String) for n, cells in zip(names, zip(*rows), strict=True)])  # noqa: B905


def read_text_table(path: Path, recognises: Recogniser) -> Iterator[Piece]:
    size = max(path.stat().st_size, 1)
    with path.open("rb") as raw, io.TextIOWrapper(raw, _encoding(path)) as file:
        try:
            table = _TextTable(file, str(path), recognises)
            for frame in table.blocks():
                surplus = frame[_SURPLUS]
                faults = tuple(
                    (row, f'This row has more cells than the header, so they may have shifted: "{surplus[row][:60]}".')
                    for row in surplus.is_not_null().arg_true()
                )
                share = min(raw.tell() / size, 1)
                yield screened(Piece(frame.drop(_SURPLUS), share, table.delimiter, faults, table.warnings), recognises)
        except UnicodeError:
            raise error("this is not text in UTF-8, UTF-16 or Windows-1252", hint="Save the file as UTF-8.") from None

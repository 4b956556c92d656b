"""The sheets of a file of any kind. Its first bytes show the kind, whatever its name."""

from __future__ import annotations

import csv
import hashlib
import io
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from importlib.util import find_spec
from itertools import islice
from pathlib import Path

from lrfd.language.errors import Place, did_you_mean, error
from lrfd.language.files import decode, read_bytes
from lrfd.sheets import limits
from lrfd.sheets.model import Cell, Row, Sheet

_ZIP, _OLD_OFFICE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
WORKBOOK_STARTS = (_ZIP, _OLD_OFFICE)
DELIMITERS = ",;\t|"
_SAMPLE_ROWS = 100


@dataclass(frozen=True)
class Book:
    """A file's sheets, each read when it is asked for. A text file has one, whose name is empty."""

    file: str
    sha256: str
    all_names: list[str]
    _read: Callable[[str, int | None], Sheet]

    def names(self, wanted: str | None = None) -> list[str]:
        """All of them, or the one that was asked for, in any letter case."""
        if not wanted:
            return self.all_names
        if self.all_names == [""]:
            raise error("this is not a workbook, so it has no sheets", Place(self.file))
        if not (found := [name for name in self.all_names if name.strip().lower() == wanted.strip().lower()]):
            raise error(f'there is no sheet "{wanted}"', Place(self.file), did_you_mean(wanted, self.all_names, 30))
        return found[:1]

    def sheet(self, name: str = "", most_rows: int | None = None) -> Sheet:
        """With `most_rows`, a large sheet may be cut short there, which is enough to find its header."""
        return self._read(name or self.all_names[0], most_rows)


def open_book(path: Path, most_bytes: int = limits.TABLE_BYTES) -> Book:
    """CSV and .xlsx need no extra."""
    if path.exists() and not path.is_file():
        raise error("this is not an ordinary file", Place(str(path)))
    data, file = read_bytes(path, most_bytes), str(path)
    digest = hashlib.sha256(data).hexdigest()
    if data[:4] not in WORKBOOK_STARTS:
        sheet = _text_sheet(decode(data, file), file)
        return Book(file, digest, [""], lambda name, most_rows: sheet)
    if data[:4] == _ZIP:
        from lrfd.sheets.workbook import Workbook

        if (workbook := Workbook(data, file)).sheets:
            return Book(file, digest, list(workbook.sheets), workbook.sheet)
    return _other_workbook(data, file, digest)


def _text_sheet(text: str, file: str) -> Sheet:
    if "\0" in text:
        raise error("this is not a table in text", Place(file), "Save it as .csv or .xlsx.")

    def splits(delimiter: str) -> tuple[int, int]:
        """A decimal comma splits rows too, but not a header, so cells that start with a letter count first."""
        lines = [line.split(delimiter) for line in islice(io.StringIO(text), _SAMPLE_ROWS) if delimiter in line]
        words = (sum(cell.strip(' "')[:1].isalpha() for cell in cells) for cells in lines)
        return max(words, default=0), len(lines)

    delimiter = max(DELIMITERS, key=splits)
    rows = []
    for record, line, _ in records(io.StringIO(text), delimiter, file):
        cells = [Cell(cell.strip().strip("\x1a")) for cell in record]
        while cells and not cells[-1].text:
            cells.pop()
        rows += [Row(line, cells)] if cells else []
    return Sheet(file, "", rows, delimiter)


def records(lines: Iterable[str], delimiter: str, file: str, before: int = 0) -> Iterator[tuple[list[str], int, int]]:
    """Each row with its first and last line, counted on from `before`. An inch mark, as in 13'-6", is no quote."""
    spaced = re.compile(rf'" +(?={re.escape(delimiter)}|$)')
    tidy = (spaced.sub('"', line) if '" ' in line else line for line in lines)
    reader, last = csv.reader(tidy, delimiter=delimiter, skipinitialspace=True, strict=True), before
    try:
        for row in reader:
            yield row, last + 1, (last := before + reader.line_num)
    except csv.Error:
        hint = 'A cell that starts with " must end with one, and any " within it must be doubled.'
        raise error("the quotes in this row do not pair up", Place(file, last + 1), hint) from None


def _other_workbook(data: bytes, file: str, digest: str) -> Book:
    """An .xls, .xlsb or .ods."""
    if not (find_spec("fastexcel") and find_spec("polars")):
        hint = 'Save it as .xlsx or .csv, or install the batch extra: pip install "lrfd-rules[batch]"'
        raise error("cannot read this workbook: it is not .xlsx", Place(file), hint)
    import fastexcel
    import polars as pl

    def cell(text: str | None, number: float | None) -> Cell:
        # As text a number is rounded. As a number a date or TRUE would pass for one.
        is_number = number is not None and re.fullmatch(r"-?[0-9.]+", text or "")
        return Cell(repr(number).removesuffix(".0"), number) if is_number else Cell((text or "").strip())

    def read(name: str, most_rows: int | None) -> Sheet:
        try:
            texts = pl.DataFrame(book.load_sheet(name, header_row=None, skip_rows=0, dtypes="string"))
            numbers = pl.DataFrame(book.load_sheet(name, header_row=None, skip_rows=0, dtypes="float"))
        except fastexcel.FastExcelError as failure:
            raise error(f"cannot read this workbook: {str(failure).splitlines()[0]}", Place(file)) from None
        pairs = enumerate(zip(texts.iter_rows(), numbers.iter_rows(), strict=True), 1)
        rows = (Row(number, list(map(cell, *pair))) for number, pair in pairs)
        return Sheet(file, name, list(islice((row for row in rows if any(row.texts)), most_rows)), hides_errors=True)

    try:
        book = fastexcel.read_excel(data)
    except fastexcel.FastExcelError as failure:
        raise error(f"cannot read this workbook: {str(failure).splitlines()[0]}", Place(file)) from None
    return Book(file, digest, book.sheet_names, read)

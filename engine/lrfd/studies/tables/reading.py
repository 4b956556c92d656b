"""A table from a file of any kind, in pieces."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import polars as pl

from lrfd.language.errors import LrfdError, Place, did_you_mean, error
from lrfd.studies.tables.layout import (
    CHUNK_ROWS,
    MOST_TITLE_ROWS,
    Piece,
    Recogniser,
    column_names,
    header_row,
    tidied,
    without_blank_rows,
)
from lrfd.studies.tables.text import read_text_table

_PARQUET, _WORKBOOKS = b"PAR1", (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def read_table(path: Path, recognises: Recogniser, sheet: str | None = None) -> Iterator[Piece]:
    """The first bytes show the kind of file, whatever its name. There is always at least one piece."""
    try:
        if path.exists() and not path.is_file():
            raise error("this is not an ordinary file")
        with path.open("rb") as file:
            start = file.read(4)
        if start in _WORKBOOKS:
            yield from _in_pieces(_read_sheet(path, recognises, sheet))
        elif sheet is not None:
            raise error("this is not a workbook, so it has no sheets")
        else:
            yield from _read_parquet(path) if start == _PARQUET else read_text_table(path, recognises)
    except LrfdError as refusal:
        first = refusal.problems[0]
        raise (refusal if first.place else error(first.message, Place(str(path)), first.hint)) from None
    except (OSError, pl.exceptions.PolarsError, pl.exceptions.PanicException) as failure:
        why = getattr(failure, "strerror", None) or str(failure).partition("\n")[0]
        raise error(f"cannot read this file: {why}", Place(str(path))) from None


def _in_pieces(frame: pl.DataFrame) -> Iterator[Piece]:
    count = max(frame.height, 1)
    for start in range(0, count, CHUNK_ROWS):
        yield Piece(frame.slice(start, CHUNK_ROWS), min((start + CHUNK_ROWS) / count, 1))


def _read_parquet(path: Path) -> Iterator[Piece]:
    table = pl.scan_parquet(path.resolve(), glob=False, hive_partitioning=False)
    count = table.select(pl.len()).collect().item()
    for start in range(0, max(count, 1), 5 * CHUNK_ROWS):  # a slice decodes whole row groups, so few are best
        yield Piece(table.slice(start, 5 * CHUNK_ROWS).collect(), min((start + 5 * CHUNK_ROWS) / max(count, 1), 1))


def _read_sheet(path: Path, recognises: Recogniser, wanted: str | None) -> pl.DataFrame:
    import fastexcel

    try:
        book = fastexcel.read_excel(path.read_bytes())
        names = [name for name in book.sheet_names if wanted is None or name.lower() == wanted.lower()]
        if not names:
            raise error(f'there is no sheet "{wanted}"', hint=did_you_mean(wanted or "", book.sheet_names, 30))
        sheets = {name: pl.DataFrame(book.load_sheet(name, header_row=None, dtypes="string")) for name in names}
        found = {
            name: header_row(cells.head(MOST_TITLE_ROWS).fill_null("").rows(), recognises)
            for name, cells in sheets.items()
        }
        with_inputs = [name for name in names if found[name][0][0]] or names[:1]
        if len(with_inputs) > 1:
            raise error(f"several sheets have inputs: {', '.join(with_inputs)}", hint="Choose one with --sheet.")
        (name,) = with_inputs
        if sheets[name].is_empty():
            raise error("this table is empty")
        numbers = pl.DataFrame(book.load_sheet(name, header_row=None, dtypes="float"))
    except fastexcel.FastExcelError as failure:
        raise error(f"cannot read this workbook: {str(failure).splitlines()[0]}") from None
    text, start = sheets[name], found[name][1]
    headers = column_names([cell or "" for cell in text.row(start)], recognises)
    columns = [
        _exact(typed, exact).alias(header) if recognises(header) else typed.alias(header)
        for header, typed, exact in zip(headers, text[start + 1 :], numbers[start + 1 :], strict=True)
    ]
    return without_blank_rows(tidied(pl.DataFrame(columns)))


def _exact(text: pl.Series, numbers: pl.Series) -> pl.Series:
    """As text a cell's number is rounded. As a number a date or TRUE would pass for one."""
    is_number = text.cast(pl.Float64, strict=False).is_not_null() & numbers.is_not_null()
    if is_number.sum() == text.count():
        return numbers
    return numbers.cast(pl.String).str.strip_suffix(".0").zip_with(is_number, text)

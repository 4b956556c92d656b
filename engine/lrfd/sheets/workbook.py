"""Reading .xlsx.

A cell's value, formula and number format are all needed to know what it means. The libraries either drop errors and
formats, or fill in the whole rectangle up to a stray cell, so the XML is read here.
"""

from __future__ import annotations

import posixpath
import re
import zipfile
import zlib
from bisect import bisect_right
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime, timedelta
from decimal import Decimal
from functools import cache, cached_property
from io import BytesIO
from xml.etree.ElementTree import Element, ParseError, XMLPullParser

from lrfd.language.collector import without_collection
from lrfd.language.errors import Place, error
from lrfd.sheets import limits
from lrfd.sheets.model import EMPTY, UNCALCULATED, Cell, Row, Sheet

_BLOCK_BYTES = 65_536
_BUILT_IN_PERCENT = (9, 10)
_BUILT_IN_DATES = (*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59))
_LITERAL = re.compile(r'"[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general', re.IGNORECASE)
_ESCAPE = re.compile("_x(00[0-9A-F]{2})_")
_RANGE = re.compile(r"([A-Z]{1,3})([0-9]+):([A-Z]{1,3})([0-9]+)")
_DAY_ZERO, _DAYS_FROM_1900_TO_1904 = datetime(1899, 12, 30), 1462
_TRUE = ("1", "true")


@cache
def _local(tag: str) -> str:
    return tag.rpartition("}")[2]


@cache
def _column(letters: str) -> int:
    if not re.fullmatch("[A-Z]{1,3}", letters):
        raise ValueError(f"there is no column {letters[:10]}")
    return sum((ord(letter) - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters))) - 1


@cache
def _kind(number_format: str | int) -> str:
    if isinstance(number_format, int):
        return "percent" if number_format in _BUILT_IN_PERCENT else "date" if number_format in _BUILT_IN_DATES else ""
    code = _LITERAL.sub("", number_format)
    return "percent" if "%" in code else "date" if re.search("[ymdhs]", code, re.IGNORECASE) else ""


def _string(holder: Element) -> str:
    """Its plain text or its runs, without any phonetic guide."""
    parts = (t.text or "" for c in holder if _local(c.tag) != "rPh" for t in c.iter() if _local(t.tag) == "t")
    return _ESCAPE.sub(lambda match: chr(int(match[1], 16)), "".join(parts)).strip()


def _date_text(days: float) -> str:
    try:
        moment = _DAY_ZERO + timedelta(seconds=round(days * 86_400))
    except OverflowError:
        return "###"  # as Excel shows it
    return moment.time().isoformat() if 0 <= days < 1 else moment.isoformat(" ").removesuffix(" 00:00:00")


class Workbook:
    def __init__(self, data: bytes, file: str) -> None:
        self.file = file
        with self._reading():
            self.archive = zipfile.ZipFile(BytesIO(data))
            self.parts = {info.filename.lower().replace("\\", "/"): info for info in self.archive.infolist()}
            self.targets = {
                link.get("Id"): posixpath.normpath(posixpath.join("/xl", link.get("Target", "")))[1:]
                for link in self._elements("xl/_rels/workbook.xml.rels", "Relationship")
            }
            found = list(self._elements("xl/workbook.xml", "sheet", "calcPr", "workbookPr"))
            self.sheets = {
                sheet.attrib["name"]: self.targets[next(v for k, v in sheet.items() if _local(k) == "id")]
                for sheet in found
                if _local(sheet.tag) == "sheet"
            }
        settings = {key: value for element in found for key, value in element.items()}
        self.from_1904 = settings.get("date1904") in _TRUE
        # A script asks for this, and writes 0 for each formula. Excel drops the request once it has calculated them.
        self.awaits_calculation = settings.get("fullCalcOnLoad") in _TRUE

    @contextmanager
    def _reading(self) -> Iterator[None]:
        try:
            yield
        except (zipfile.BadZipFile, zlib.error, ParseError, LookupError, ValueError, RuntimeError, EOFError) as failure:
            why = failure.problems[0].message if hasattr(failure, "problems") else f"it is damaged ({failure})"
            raise error(f"cannot read this workbook: {why}", Place(self.file)) from None
        except StopIteration:
            raise error("cannot read this workbook: a sheet is missing", Place(self.file)) from None

    def _elements(self, part: str, *names: str) -> Iterator[Element]:
        if (info := self.parts.get(part.lower())) is None:
            return
        if info.file_size > limits.SHEET_BYTES:
            raise error(f"a part of it unpacks to more than the limit of {limits.SHEET_BYTES:,} bytes")
        parser: XMLPullParser[Element] = XMLPullParser(["end"])
        with self.archive.open(info) as stream:
            tail = b""
            while block := stream.read(_BLOCK_BYTES):
                if b"<!DOCTYPE" in (tail + block).replace(b"\0", b""):
                    raise error("it declares XML entities, which no spreadsheet does")
                tail = block[-40:]
                parser.feed(block)
                for *_, element in parser.read_events():
                    if _local(element.tag) in names:  # type: ignore[union-attr]
                        yield element  # type: ignore[misc]
            parser.close()

    @cached_property
    def _strings(self) -> list[Cell]:
        found = []
        for item in self._elements("xl/sharedStrings.xml", "si"):
            found.append(Cell(_string(item)))
            item.clear()
        return found

    @cached_property
    def _formats(self) -> dict[str | None, str | int]:
        """By the number of a cell's style."""
        codes, styles = dict[str, str](), list[str]()
        for group in self._elements("xl/styles.xml", "numFmts", "cellXfs"):
            if _local(group.tag) == "numFmts":
                codes = {item.attrib["numFmtId"]: item.get("formatCode", "") for item in group}
            else:
                styles = [style.get("numFmtId", "0") for style in group]
        return {str(position): codes.get(style) or int(style) for position, style in enumerate(styles)}

    def sheet(self, name: str, most_rows: int | None = None) -> Sheet:
        """With `most_rows`, only the top of the sheet is read."""
        rows: list[Row] = []
        number = size = 0
        waiting: list[tuple[int, range]] = []  # the last row and the columns of each uncalculated array formula
        with self._reading(), without_collection():
            for element in self._elements(self.sheets[name], "row", "mergeCell"):
                if _local(element.tag) == "mergeCell":
                    size += _fill_down(rows, element.get("ref", ""))
                else:
                    number = int(element.get("r") or number + 1)
                    if cells := self._cells(element, number, waiting):
                        rows.append(Row(number, cells))
                        size += len(cells)
                    element.clear()
                if size > limits.SHEET_CELLS:
                    raise error(f'sheet "{name}" has more than the limit of {limits.SHEET_CELLS:,} cells')
                if len(rows) == most_rows:
                    break
        return Sheet(self.file, name, rows)

    def _cells(self, row: Element, number: int, waiting: list[tuple[int, range]]) -> list[Cell]:
        cells: list[Cell] = []
        column = -1
        waiting[:] = [array for array in waiting if array[0] >= number]
        for element in row:
            address = element.get("r")
            column = _column(address.rstrip("0123456789")) if address else column + 1
            cell = self._cell(element)
            if cell.text == UNCALCULATED:
                spans = (_RANGE.fullmatch(part.get("ref", "")) for part in element if part.get("t") == "array")
                waiting += [(int(s[4]), range(_column(s[1]), _column(s[3]) + 1)) for s in spans if s]
            elif waiting and any(column in columns for _, columns in waiting):
                cell = Cell(UNCALCULATED)
            if cell.text and column == len(cells):
                cells.append(cell)
            elif cell.text:
                _put(cells, column, cell)
        return cells

    def _cell(self, element: Element) -> Cell:
        kind, value, formula = element.get("t", "n"), "", None
        for part in element:
            if (name := _local(part.tag)) == "v":
                value = part.text or ""
            elif name == "f":
                formula = part.text or ""
            elif name == "is":
                value = _string(part)
        if formula is not None and (value in ("", "0") if self.awaits_calculation else not value and kind != "str"):
            return Cell(UNCALCULATED, formula=formula)
        if not value:
            return EMPTY
        if kind == "n":
            return self._number(float(value), self._formats.get(element.get("s", "0"), 0), formula or "")
        if kind == "s":
            return self._strings[int(value)]
        if kind == "b":
            return Cell("true" if value in _TRUE else "false", value in _TRUE)
        return Cell(value.strip() if kind != "e" or Cell(value).fault else "#VALUE!")

    def _number(self, number: float, number_format: str | int, formula: str) -> Cell:
        if (kind := _kind(number_format)) == "date":
            number += _DAYS_FROM_1900_TO_1904 if self.from_1904 and number >= 1 else 0
            text = _date_text(number)
        elif kind == "percent":
            text = f"{Decimal(repr(number)).scaleb(2).normalize():f}%"
        else:
            text = repr(number).removesuffix(".0")
        return Cell(text, number, number_format, formula)


def _put(cells: list[Cell], column: int, cell: Cell) -> None:
    cells += [EMPTY] * (column + 1 - len(cells))
    cells[column] = cell


def _fill_down(rows: list[Row], merged: str) -> int:
    """A cell that is merged over several rows belongs to each. Returns a bound on the cells that this adds."""
    if not (span := _RANGE.fullmatch(merged)):
        return 0
    start, end = (bisect_right(rows, int(span[group]), key=lambda row: row.number) for group in (2, 4))
    column = _column(span[1])
    if start and rows[start - 1].number == int(span[2]) and (cell := rows[start - 1].at(column)).text:
        for row in rows[start:end]:
            _put(row.cells, column, cell)
    return max(end - start, 0) * (column + 1)

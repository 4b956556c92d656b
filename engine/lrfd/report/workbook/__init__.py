"""A result as an Excel workbook with live formulas. docs/workbook.md says what it holds.

`evaluate/details/live` gives the formulas, and `book` lays them out. Nothing here knows any one calculation.
"""

from __future__ import annotations

from collections.abc import Sequence
from datetime import datetime
from io import BytesIO

import xlsxwriter

from lrfd.evaluate.result import Result
from lrfd.report.workbook.book import Sheets
from lrfd.report.workbook.page import FONT, Styles


def render(results: Sequence[Result]) -> bytes:
    content, names = BytesIO(), set[str]()
    book = xlsxwriter.Workbook(content, {"in_memory": True, "default_format_properties": FONT})
    book.set_properties({"created": datetime(2000, 1, 1)})  # so that the same results give the same bytes
    styles = Styles(book)
    for number, result in enumerate(results, 1):
        Sheets(styles, result, str(number) if len(results) > 1 else "", names).write()
    book.close()
    return content.getvalue()

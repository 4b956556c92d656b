"""A sizing on the terminal, and as a file."""

from __future__ import annotations

from pathlib import Path

from lrfd.language.errors import Place, error
from lrfd.language.files import write_whole
from lrfd.language.quantities import format_number, format_ratio
from lrfd.report.audit.page import Page, styled, table_of
from lrfd.report.studies.wording import detail_lines, heading, verdict_line
from lrfd.studies.sizing import Curve, Sizing

FORMATS = (".svg", ".html", ".json")
_MOST_ROWS = 13


def _rows(curve: Curve) -> list[list[str]]:
    """A spread of the sizes, with the design's own and the one before it."""
    count, chosen = len(curve.values), curve.values.index(curve.chosen)
    shown = {round(n * (count - 1) / (_MOST_ROWS - 1)) for n in range(_MOST_ROWS)} | {chosen, max(chosen - 1, 0)}
    return [
        [
            format_number(curve.values[n], 6),
            *(format_ratio(line[n]) for line in curve.ratios.values()),
            curve.verdicts[n] + (" <" if n == chosen else ""),
        ]
        for n in sorted(shown)
    ]


def sizing_page(sizing: Sizing) -> Page:
    page = Page(heading(sizing))
    for found in sizing.profiles:
        if len(found.curves) == 1 and len(sizing.profiles) == 1:
            (curve,) = found.curves
            name = f"{curve.input} [{curve.unit}]" if curve.unit else curve.input
            numeric = [name, *(curve.titles[check] for check in curve.ratios)]
            page.add(table_of([*numeric, "Verdict"], _rows(curve), range(len(numeric))))
        else:
            page.add(" ")
        page.add(styled(verdict_line(found, sizing), "pass" if found.design else "fail"))
        page.add(*(f"  {line}" for line in detail_lines(found, sizing)))
    return page


def format_of(path: Path) -> str:
    if path.suffix.lower() not in FORMATS:
        raise error("cannot tell which kind of file to write", Place(str(path)), f"Choose from: {', '.join(FORMATS)}.")
    return path.suffix.lower()


def write_sizing(sizing: Sizing, path: Path) -> None:
    from lrfd.report.studies.plot import render

    suffix = format_of(path)
    write_whole(path, sizing.to_json() if suffix == ".json" else render(sizing, suffix[1:]))

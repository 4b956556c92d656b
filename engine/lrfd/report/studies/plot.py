"""The ratios against the size: one panel for each profile and each input that varies."""

from __future__ import annotations

import math
from collections.abc import Iterator
from itertools import groupby
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined

from lrfd.language.errors import printable
from lrfd.language.quantities import format_number, format_ratio
from lrfd.report.studies.wording import detail_lines, heading, stretches, verdict_line
from lrfd.studies.sizing import Curve, ProfileSizing, Sizing

WIDTH, HEIGHT = 760, 360  # of a panel
LEFT, RIGHT, TOP, BOTTOM = 56, 560, 62, 310
# Okabe and Ito's colours, with dashes so that the lines can be told apart in grey too.
_COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#555555")
_DASHES = ("none", "7 3", "2 3", "9 3 2 3")
_CHARACTER_WIDTH = 6.2


def _ticks(low: float, high: float) -> list[float]:
    rough = (high - low) / 8
    step = next(s for m in (1, 2, 5, 10) if (s := m * 10 ** math.floor(math.log10(rough))) >= rough)
    return [n * step for n in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


class _Panel:
    def __init__(self, found: ProfileSizing, curve: Curve) -> None:
        self.found, self.curve = found, curve
        first, last = curve.values[0], curve.values[-1]
        self.low, self.high = (first, last) if last > first else (first - 1, last + 1)
        at = curve.values.index(curve.chosen)
        self.chosen_ratio = max((r for line in curve.ratios.values() if (r := line[at]) is not None), default=None)
        # Ratios grow without bound as a size shrinks, and what matters lies near 1.
        self.ceiling = max(2.0, math.ceil(1.3 * (self.chosen_ratio or 0)))
        self.styles = {
            check: {"colour": _COLOURS[n % len(_COLOURS)], "dash": _DASHES[n % len(_DASHES)]}
            for n, check in enumerate(dict.fromkeys([*curve.ratios, *filter(None, curve.governing)]))
        }

    def x(self, value: float) -> float:
        return round(LEFT + (RIGHT - LEFT) * (value - self.low) / (self.high - self.low), 1)

    def y(self, ratio: float) -> float:
        return round(BOTTOM - (BOTTOM - TOP) * max(min(ratio / self.ceiling, 1000), -1000), 1)

    def _path(self, line: list[float | None]) -> str:
        runs = groupby(zip(self.curve.values, line, strict=True), key=lambda point: point[1] is not None)
        return " ".join(
            "M" + " L".join(f"{self.x(value)} {self.y(ratio or 0)}" for value, ratio in run) + " h0"
            for has_ratio, run in runs
            if has_ratio
        )

    def _edges(self, start: float, end: float) -> tuple[float, float]:
        """A run of values reaches halfway to its neighbours."""
        values = self.curve.values
        before, after = values[max(values.index(start) - 1, 0)], values[min(values.index(end) + 1, len(values) - 1)]
        left = self.x((before + start) / 2)
        return left, round(self.x((end + after) / 2) - left, 1)

    def _bands(self) -> Iterator[dict[str, Any]]:
        for check, start, end in stretches(self.curve):
            left, width = self._edges(start, end)
            title = self.curve.titles[check]
            label = next((t for t in (f"{title} governs", title) if len(t) * _CHARACTER_WIDTH < width), "")
            yield {"x": left, "width": width, "label": label, **self.styles[check]}

    def view(self, sizing: Sizing) -> dict[str, Any]:
        curve = self.curve
        runs = groupby(zip(curve.verdicts, curve.values, strict=True), key=lambda point: point[0] == "pass")
        passing = [[value for _, value in run] for passes, run in runs if passes]
        held = ", with the other inputs as above" if len(self.found.curves) > 1 else ""
        return {
            "title": verdict_line(self.found, sizing) if self.found.design else f"{self.found.profile}: nothing passes",
            "axis": (f"{curve.input} [{curve.unit}]" if curve.unit else curve.input)
            + (held if self.found.design else held.replace("as above", "nearest to passing")),
            "across": [(self.x(tick), format_number(tick, 6)) for tick in _ticks(self.low, self.high)],
            "up": [(self.y(tick), format_number(tick)) for tick in _ticks(0, self.ceiling)],
            "limit": self.y(1),
            "passing": [self._edges(values[0], values[-1]) for values in passing],
            "bands": list(self._bands()),
            "lines": [
                {
                    "title": curve.titles[check],
                    "path": self._path(curve.ratios.get(check, [None] * len(curve.values))),
                    **style,
                }
                for check, style in self.styles.items()
            ],
            "chosen": self.x(curve.chosen),
            "mark": self.chosen_ratio is not None and (self.y(self.chosen_ratio), format_ratio(self.chosen_ratio)),
        }


def render(sizing: Sizing, kind: str) -> str:
    """`kind` is svg or html."""
    loader = PackageLoader("lrfd.report.studies", ".")
    templates = Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    text = templates.get_template(f"sizing.{kind}").render(
        heading=heading(sizing),
        findings=[(verdict_line(found, sizing), list(detail_lines(found, sizing))) for found in sizing.profiles],
        panels=[_Panel(found, curve).view(sizing) for found in sizing.profiles for curve in found.curves],
        frame=(WIDTH, HEIGHT, LEFT, RIGHT, TOP, BOTTOM),
    )
    return printable(text) + "\n"

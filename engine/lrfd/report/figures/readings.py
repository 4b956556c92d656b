"""The functions through which a figure reads a result. docs/reports.md describes them."""

from __future__ import annotations

import math
from typing import Any

from markupsafe import Markup

from lrfd.evaluate.details.values import Reading, value_at
from lrfd.evaluate.records import Scalar
from lrfd.evaluate.result import Result
from lrfd.language.errors import did_you_mean, error
from lrfd.language.quantities import NO_VALUE, format_ratio, format_value, unit_text
from lrfd.language.rules import LIMIT_STATE, Rule
from lrfd.language.units import display_unit, parse_unit
from lrfd.report.document import wording
from lrfd.report.document.selection import governing_entries

Place = dict[str, Any]  # plain data: a limit state, an index, and words for labels
_MOST_IN_RANGE = 1000
_GEOMETRY = ("sin", "cos", "tan", "atan2", "hypot", "sqrt", "log10", "degrees", "radians", "floor", "ceil")


def _range(*bounds: float) -> list[int]:
    return list(range(*map(int, bounds))[:_MOST_IN_RANGE])


class Readings:
    def __init__(self, result: Result, keys: bool) -> None:
        self.result, self.keys, self.rules = result, keys, result.job.vocabulary.rules

    def functions(self) -> dict[str, Any]:
        own: tuple[Any, ...] = (self.value, self.text, self.label, self.governing, self.rows, self.quantity, self.unit)
        own += (self.ticks, self.log_ticks, self.typed)
        named = {function.__name__: function for function in own} | {name: getattr(math, name) for name in _GEOMETRY}
        return named | {"min": min, "max": max, "abs": abs, "range": _range, "keys": self.keys}

    def _rule(self, rule: str) -> Rule:
        if rule not in self.rules:
            raise error(f'there is no rule "{rule}". {did_you_mean(rule, self.rules)}'.strip())
        return self.rules[rule]

    def _read(self, rule: str, at: Place | None, given: dict[str, Any] | None = None) -> Reading | None:
        at, given = at or {}, {self._rule(name).id: value for name, value in (given or {}).items()}
        return value_at(self.result, self._rule(rule).id, at.get(LIMIT_STATE), at.get("index", {}), given)

    def value(
        self, rule: str, at: Place | None = None, *, default: Scalar = None, given: dict[str, Any] | None = None
    ) -> Scalar:
        """In kips, feet and radians whatever the report's units, so that geometry is written once."""
        found = self._read(rule, at, given)
        return found.value if found else default

    def text(self, rule: str, at: Place | None = None) -> str:
        found = self._read(rule, at)
        return format_value(found.shown, found.unit, self.rules[rule].digits) if found else NO_VALUE

    def typed(self, rule: str, at: Place | None = None) -> str:
        """An input as the case writes it, such as WOH for a blow count of 0."""
        over, inputs = self._rule(rule).over, self.result.job.inputs
        rows, position = inputs.lists.get(over, []), (at or {}).get("index", {}).get(over, -1)
        given = (rows[position].fields if 0 <= position < len(rows) else inputs.values).get(rule)
        return given.text if given else self.text(rule, at)

    def label(self, rule: str, at: Place | None = None) -> Markup:
        """Such as "B = 13 ft", to go inside <text>."""
        found = self._rule(rule)
        symbol = wording.symbol(found.symbol)
        name = Markup('<tspan font-style="{}">{}</tspan>').format("italic" if symbol.italic else "normal", symbol.base)
        if symbol.subscript:
            name += Markup('<tspan dy="3" font-size="75%">{}</tspan><tspan dy="-3">\u200b</tspan>').format(
                symbol.subscript
            )
        if self.keys and found.is_input:
            key = rule.partition(".")[2] if found.over else rule
            return Markup("{}, {}").format(name, key) if found.symbol else Markup.escape(key)
        if self.keys:
            return name if found.symbol else Markup.escape(found.title)
        return (
            Markup("{} = {}").format(name, self.text(rule, at)) if found.symbol else Markup.escape(self.text(rule, at))
        )

    def governing(self, *rules: str) -> Place | None:
        """Where the first of these checks or results that the run has governs."""
        entries = governing_entries(self.result.checks)
        for rule in rules:
            if entry := entries.get(rule):
                where = wording.place_text(self.result.steps[entry.step].at)
                ratio = None if entry.ratio is None else format_ratio(entry.ratio)
                found = {"check": rule, "title": entry.title, "words": where, "ratio": ratio, "met": entry.met}
                return found | {LIMIT_STATE: entry.at.get(LIMIT_STATE), "index": dict(entry.index)}
            for value in (value for value in self.result.results if value.rule == rule):
                found = {
                    "check": rule,
                    "title": value.title,
                    "words": wording.place_text(value.at),
                    "ratio": None,
                    "met": None,
                }
                return found | {LIMIT_STATE: value.at.get(LIMIT_STATE), "index": {}}
        return None

    def rows(self, name: str, at: Place | None = None) -> list[Place]:
        """A place for each row of a list, under the limit state and combination of `at`."""
        at = at or {}
        if name not in self.result.job.vocabulary.lists:
            raise error(f'there is no list "{name}"')
        index = at.get("index", {})
        return [
            {**at, "index": {**index, name: position}, "name": row.label, "governs": index.get(name) == position}
            for position, row in enumerate(self.result.rows(name))
        ]

    def unit(self, unit: str) -> str:
        return unit_text(display_unit(unit, self.result.units))

    def quantity(self, value: float, unit: str) -> str:
        """A value in kips, feet and radians, as text in `unit` or its SI counterpart."""
        shown = display_unit(unit, self.result.units)
        return format_value(value / parse_unit(shown).factor, shown)

    def ticks(self, low: float, high: float, unit: str, count: int = 5) -> list[tuple[float, str]]:
        """Round values for an axis from `low` to `high`, each with its label."""
        factor = parse_unit(display_unit(unit, self.result.units)).factor
        rough = (high - low) / factor / min(max(count, 1), 50)
        if rough <= 0:
            return []
        power = 10.0 ** math.floor(math.log10(rough))
        step = next(size * power for size in (1, 2, 5, 10) if size * power >= rough * 0.999)
        numbers = _range(math.ceil(low / factor / step - 1e-9), math.floor(high / factor / step + 1e-9) + 1)
        return [(number * step * factor, format_value(number * step, digits=6)) for number in numbers]

    def log_ticks(self, low: float, high: float, unit: str) -> list[tuple[float, str]]:
        factor = parse_unit(display_unit(unit, self.result.units)).factor
        decades = _range(math.floor(math.log10(low / factor)), math.ceil(math.log10(high / factor)) + 1)
        numbers = (size * 10.0**decade for decade in decades for size in ((1, 2, 5) if len(decades) < 7 else (1,)))
        return [(number * factor, format_value(number)) for number in numbers if low <= number * factor <= high]

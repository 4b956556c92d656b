"""The sizes that a study tries: `footing.width=8 ft:20 ft:6 in`."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from lrfd.evaluate.case import Job
from lrfd.evaluate.inputs import read_value
from lrfd.evaluate.values import Array
from lrfd.language.comparison import RELATIVE_NOISE
from lrfd.language.errors import error, located
from lrfd.language.quantities import parse_quantity, require_unit
from lrfd.language.reading import in_range, range_message
from lrfd.language.units import parse_unit
from lrfd.studies.headers import Column, Headers, split_header

MOST_DESIGNS = 2_000_000
Span = str | Sequence[str | float]
_FORM = 'Write it like "footing.width=8 ft:20 ft:6 in".'


@dataclass(frozen=True)
class Side:
    """One side of the grid. Its inputs take the same value, as the sides of a square footing do."""

    columns: list[Column]
    unit: str
    values: Array  # in that unit

    @property
    def name(self) -> str:
        return " = ".join(column.address for column in self.columns)

    def text(self, position: int) -> str:
        return f"{self.values[position]:.12g} {self.unit}".strip()

    def in_base_units(self) -> Array:
        return self.values * parse_unit(self.unit).factor


def _column(header: str, job: Job) -> Column:
    headers = Headers(job)
    if not headers.recognises(header):
        raise error(f"{header} is not an input of this calculation", hint=headers.doubt(header))
    (column,) = headers.columns([header])
    if not column.is_numeric:
        raise error(f"{column.address} is not a number, so it has no size", hint="`lrfd batch` can vary a choice.")
    return column


def read_side(names: str, span: Span, job: Job) -> Side:
    """A unit that is written once, in the name or on any of the three numbers, serves for the bare ones."""
    columns = [_column(name.strip(), job) for name in names.split(",")]
    parts = [str(part).strip() for part in (span.split(":") if isinstance(span, str) else span)]
    with located(None, f"{names} "):
        if len(parts) != 3:
            raise error("needs a least value, a greatest and a step", hint=_FORM)
        units = [parse_quantity(part).unit for part in parts]
        shared = {*filter(None, [split_header(names)[1], *units])}
        if len(shared) > 1 and not all(units):
            raise error("has several units, so each of its numbers needs one", hint=_FORM)
        unit = next(filter(None, units), next(iter(shared), ""))
        parts = [part if own else f"{part} {unit}".strip() for part, own in zip(parts, units, strict=True)]
        for part in parts:
            require_unit(parse_quantity(part), part, unit)
        least, most, step = (parse_quantity(part).value / parse_unit(unit).factor for part in parts)
        if step <= 0 or most < least:
            raise error("needs a step above zero, and its least value first", hint=_FORM)
        if (most - least) / step >= MOST_DESIGNS:
            raise error(f"has more than the limit of {MOST_DESIGNS:,} values", hint="Take a larger step.")
        count = math.floor((most - least) / step * (1 + RELATIVE_NOISE)) + 1
        side = Side(columns, unit, least + step * np.arange(count))
        for rule in (column.rule for column in columns if column.rule):
            for end in (0, -1):
                read_value(side.text(end), rule, job.vocabulary)
            if not np.all(in_range(rule, side.in_base_units())):
                raise error(range_message(rule))
    return side

"""Why a row is refused, in the words that `lrfd check` has for it."""

from __future__ import annotations

from collections.abc import Iterable
from copy import copy
from typing import Any

from lrfd.evaluate.notices import refusals_of
from lrfd.evaluate.refusals import Refusals
from lrfd.evaluate.trace import Tracer
from lrfd.evaluate.values import ROW, Array, Axes, Index, any_of
from lrfd.language.errors import LrfdError, Problem
from lrfd.studies.assessment import Assessor


def one_line(problems: Iterable[Problem]) -> str:
    """For a cell of the result. Other kinds have long hints, which `--row` shows."""
    lines = (f"{p.message.rstrip('.')}. {p.hint if p.kind == 'invalid' else ''}" for p in problems)
    return " ".join(" ".join(dict.fromkeys(lines)).split())


class _AxesAtRow(Axes):
    """Reads a batch's arrays as if they held one row alone."""

    def __init__(self, axes: Axes, row: int) -> None:
        self.names, self.row = axes.names, row

    def cut(self, array: Array) -> Array:
        return array[..., self.row : self.row + 1] if array.ndim and array.shape[-1] > 1 else array

    def pick(self, array: Array, index: Index) -> Any:
        return super().pick(array, {**index, ROW: self.row})

    def indices(self, mask: Array) -> list[dict[str, int]]:
        return super().indices(self.cut(mask))


def refusal_messages(assessor: Assessor, count: int) -> list[str]:
    """One for each row, and empty where the row is not refused."""
    faults, messages = list(assessor.refusing_faults()), []
    for row in range(count):
        session = copy(assessor.session)
        session.axes = axes = _AxesAtRow(assessor.axes, row)
        refusals = Refusals(Tracer(session, assessor.tracer.units))
        refusals.problems += assessor.problems
        refusals.problems += [p for node in assessor.outputs.notices for p in refusals_of(refusals.tracer, node)]
        for fault, mask in (item for found in faults for item in found.items()):
            if any_of(axes.cut(mask)):
                refusals.faults.setdefault(fault, axes.cut(mask))
        try:
            refusals.raise_any()
            messages.append("")
        except LrfdError as refusal:
            messages.append(one_line(refusal.problems))
    return messages

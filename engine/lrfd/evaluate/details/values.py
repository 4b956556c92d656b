"""The value of any rule in a result's case, whether or not a check used it. Figures are drawn from these."""

from __future__ import annotations

from collections.abc import Mapping
from typing import NamedTuple

from lrfd.evaluate.nodes import Binding
from lrfd.evaluate.records import Scalar
from lrfd.evaluate.resolution import GIVEN
from lrfd.evaluate.result import Result
from lrfd.evaluate.values import ROW, Index
from lrfd.language.tree import Number, Word


class Reading(NamedTuple):
    value: Scalar  # in base units
    shown: Scalar  # in `unit`
    unit: str


def value_at(
    result: Result, rule: str, limit_state: str | None, index: Index, given: Mapping[str, float | str | bool]
) -> Reading | None:
    """With the rules in `given` set to those values. None if it has no one value at `index`."""
    tracer = result.tracer
    outer = tracer.session.scope(limit_state)
    trees = {name: Word(v) if isinstance(v, str | bool) else Number(float(v), "") for name, v in given.items()}
    node = tracer.session.node(rule, outer | {name: Binding(t, outer, GIVEN, "figure") for name, t in trees.items()})
    if node.value.axes - {ROW} - index.keys() or tracer.axes.faults_at(node.value, index):
        return None
    return Reading(tracer.axes.pick(node.value.data, index), *tracer.shown(node, index))

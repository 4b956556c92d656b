"""What the case gives, and the defaults that stand in for what it leaves out."""

from __future__ import annotations

import math
import re
from collections.abc import Iterator

from lrfd.evaluate.result import InputValue, Step
from lrfd.language.rules import RowList
from lrfd.report.document.grids import header, split
from lrfd.report.document.model import Block, Column, Line, Link, Paragraph, Styled, Table
from lrfd.report.document.trail import Trail
from lrfd.report.document.wording import INPUT_DIGITS, NO_VALUE, columns, listed, symbol, value_text
from lrfd.report.document.working import Working


def _row(item: InputValue, *notes: str) -> list[Line]:
    note = "; ".join(filter(None, notes))
    text = value_text(item.value, item.unit, INPUT_DIGITS)
    value: Line = [text, " ", Styled("muted", f"({note})")] if note else [text]
    return [[item.title], [symbol(item.symbol)] if item.symbol else [], value, [Styled("code", item.rule)]]


def _as_typed(item: InputValue) -> str:
    """The user's own figure, where it has been converted."""
    if not isinstance(item.value, float):
        return ""
    figure = re.sub(r"(?<=\d),(?=\d)", "", item.text.strip())
    same = re.fullmatch(r"([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)(?:\s*[^\d\s].{0,9})?", figure, re.IGNORECASE)
    return "" if same and math.isclose(float(same[1]), item.value) else f"given as {item.text}"


def single_inputs(trail: Trail) -> Iterator[Block]:
    items = [item for item in trail.result.inputs if not trail.rules[item.rule].over]
    anchor = trail.anchor("table")
    for item in items:
        trail.input_target(item.rule, "input").anchor = anchor
    if items:
        rows = [_row(item, _as_typed(item), "" if item.used else "not needed") for item in items]
        yield Table("", columns("Input", "Symbol", "Value", "Key in the case"), rows, anchor)


def _computed_fields(trail: Trail, rows: RowList) -> list[Step]:
    """The fields that the calculation gives to the rows that it adds."""

    def is_computed(step: Step) -> bool:
        take = trail.take(step)
        return take is not None and take.source == "computed"

    fields = (step for step in trail.result.steps if trail.rules[step.rule].over == rows.id)
    return [step for step in fields if not trail.rules[step.rule].quiet and is_computed(step)]


def _list_table(trail: Trail, rows: RowList, computed: list[Step]) -> Iterator[Block]:
    result, labels = trail.result, [row.label for row in trail.session.rows(rows.id)]
    cells: dict[str, dict[str, Line]] = {}
    units: dict[str, str] = {}
    for item in (item for item in result.inputs if trail.rules[item.rule].over == rows.id):
        label = item.id.removeprefix(f"{rows.id}.").removesuffix(item.rule.removeprefix(rows.item))
        cells.setdefault(item.rule, {})[label] = [value_text(item.value, "", INPUT_DIGITS)]
        units[item.rule] = item.unit
    for step in computed:
        label = labels[trail.origin(step)[1][rows.id]]
        text, column = value_text(step.value, "", step.digits), cells.setdefault(step.rule, {})
        cell: Line = [Link(text, trail.target(step)) if isinstance(step.value, float) else text]
        varies = label in column and getattr(column[label][0], "text", column[label][0]) != text
        column[label], units[step.rule] = ["varies"] if varies else cell, step.unit
    if rows.name_from in cells and all(cell == [label] for label, cell in cells[rows.name_from].items()):
        del cells[rows.name_from]
    order = list(trail.session.job.calculation.inputs) if trail.session.job.calculation else []
    fields = [trail.rules[rule] for rule in sorted(cells, key=lambda r: order.index(r) if r in order else len(order))]
    heads = [Column([rows.item.capitalize()])]
    heads += [Column(header(rule.symbol, rule.title, units[rule.id]), rule.is_numeric) for rule in fields]
    body = [[[label], *(cells[rule.id].get(label, [NO_VALUE]) for rule in fields)] for label in labels]
    anchor = trail.anchor("table")
    trail.input_target(next(rule.id for rule in trail.rules.values() if rule.over == rows.id), "input").anchor = anchor
    for step in (step for step in computed if not trail.operands(step)):
        trail.target(step).anchor = anchor
    yield from split(Table(rows.title, heads, body, anchor), most=8)
    legend = [part for rule in fields if rule.symbol for part in (symbol(rule.symbol), f": {rule.title}. ")]
    unused = listed(item.title for item in result.inputs if item.rule in cells and not item.used)
    remarks = [rows.help, f"Given but not needed: {unused}." if unused else ""]
    yield Paragraph([*legend, " ".join(filter(None, [*remarks, f"{NO_VALUE} is a value left out."]))], small=True)


def list_inputs(trail: Trail, working: Working | None) -> Iterator[Block]:
    """Each list's rows. With `working`, the steps that give the rows that the calculation adds."""
    for rows in trail.lists.values():
        computed = _computed_fields(trail, rows)
        if computed or any(trail.rules[item.rule].over == rows.id for item in trail.result.inputs):
            yield from _list_table(trail, rows, computed)
        if working and (roots := [step for step in computed if trail.operands(step)]):
            yield from working.in_full(roots, {})


def defaults(trail: Trail) -> Iterator[Block]:
    shared: dict[tuple[str, str], list[InputValue]] = {}
    for item in trail.result.defaults:
        shared.setdefault((item.rule, value_text(item.value, item.unit, INPUT_DIGITS)), []).append(item)
    anchor, rows = trail.anchor("table"), []
    for (rule, _), items in shared.items():
        over = trail.lists.get(trail.rules[rule].over)
        if over:
            labels = [i.id.removeprefix(f"{over.id}.").removesuffix(rule.removeprefix(over.item)) for i in items]
            everywhere = len(labels) == sum(not row.computed for row in trail.session.rows(over.id))
            rows.append(_row(items[0], f"every {over.item} given" if everywhere else f"{over.item} {listed(labels)}"))
        else:
            trail.input_target(rule, "default").anchor = anchor
            rows.append(_row(items[0]))
    if rows:
        yield Table("", columns("Input left out", "Symbol", "Value taken", "Key in the case"), rows, anchor)

"""What the case gives, and the defaults that stand in for what it leaves out."""

from __future__ import annotations

import math
import re
from collections.abc import Collection, Iterator

from lrfd.evaluate.result import InputValue, Result
from lrfd.language.quantities import NO_VALUE, format_value
from lrfd.language.rules import RowList
from lrfd.report.document.grids import header, side_by_side, split
from lrfd.report.document.model import Block, Column, Line, Paragraph, Styled, Table
from lrfd.report.document.row_tables import given_cells, legend, row_label
from lrfd.report.document.trail import Trail
from lrfd.report.document.wording import INPUT_DIGITS, columns, listed, symbol, with_units


def _row(trail: Trail, item: InputValue, *notes: str) -> list[Line]:
    note = "; ".join(filter(None, notes))
    text = format_value(item.value, item.unit, INPUT_DIGITS)
    value: Line = [text, " ", Styled("muted", f"({note})")] if note else [text]
    if trail.full:
        return [[item.title], [symbol(item.symbol)] if item.symbol else [], value, [Styled("code", item.rule)]]
    return [[item.title], [symbol(item.symbol), " = ", *value] if item.symbol else value]


def _table(trail: Trail, name: str, rows: list[list[Line]], anchor: str) -> Iterator[Block]:
    if rows and trail.full:
        yield Table("", columns(name, "Symbol", "Value", "Key in the case"), rows, anchor)
    elif rows:
        yield side_by_side(Table("", columns(name, "Value"), rows, anchor))


def _as_typed(item: InputValue) -> str:
    """The user's own figure, where it has been converted."""
    if not isinstance(item.value, float):
        return ""
    figure = re.sub(r"(?<=\d),(?=\d)", "", item.text.strip())
    same = re.fullmatch(r"([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)(?:\s*[^\d\s].{0,9})?", figure, re.IGNORECASE)
    return "" if same and math.isclose(float(same[1]), item.value) else f"given as {with_units(item.text)}"


def single_inputs(trail: Trail) -> Iterator[Block]:
    items = [item for item in trail.result.inputs if not trail.rules[item.rule].over]
    anchor = trail.anchor("table")
    for item in items:
        trail.input_target(item.rule, "input").anchor = anchor
    rows = [_row(trail, item, _as_typed(item), "" if item.used else "not needed") for item in items]
    return _table(trail, "Input", rows, anchor)


def list_inputs(trail: Trail, rows: RowList, shown_later: Collection[str]) -> Iterator[Block]:
    """A list's rows as the case gives them, unless a later table has all of that."""
    given = given_cells(trail, rows)
    if all(rule in shown_later for rule in given):
        return
    order = list(trail.result.job.calculation.inputs) if trail.result.job.calculation else []
    fields = [trail.rules[rule] for rule in sorted(given, key=lambda r: order.index(r) if r in order else len(order))]
    heads = [Column([rows.item.replace("_", " ").capitalize()])]
    heads += [Column(header(r.symbol, r.title, next(iter(given[r.id].values())).unit), r.is_numeric) for r in fields]
    body: list[list[Line]] = [
        [
            [row.label],
            *(
                [format_value(item.value if item else None, "", INPUT_DIGITS)]
                for item in (given[r.id].get(row.label) for r in fields)
            ),
        ]
        for row in trail.result.rows(rows.id)
    ]
    anchor = trail.input_target(fields[0].id, "input").anchor = trail.anchor("table")
    yield from split(Table(rows.title, heads, body, anchor), most=9)
    unused = listed(item.title for items in given.values() for item in items.values() if not item.used)
    has_gaps = any([NO_VALUE] in row for row in body)
    yield legend(fields, unused and f"Given but not needed: {unused}.", f"{NO_VALUE} is a value left out." * has_gaps)


def read_from_files(result: Result) -> Iterator[Block]:
    for source in result.case.get("read_from", []):
        heads = [Column([name], bool(position)) for position, name in enumerate(source["header"])]
        if heads:
            yield Table(source["title"], heads, [[[text] for text in row] for row in source["rows"]])
        lead = "Read" if heads else f"{source['title']} was read"
        words = [f"{lead} from {source['file']} (SHA-256 {source['sha256'][:12]}).", *source["notes"]]
        yield Paragraph([" ".join(words)], small=True)


def defaults(trail: Trail) -> Iterator[Block]:
    shared: dict[tuple[str, str], list[InputValue]] = {}
    for item in trail.result.defaults:
        shared.setdefault((item.rule, format_value(item.value, item.unit, INPUT_DIGITS)), []).append(item)
    anchor, rows = trail.anchor("table"), []
    for (rule, _), items in shared.items():
        over = trail.lists.get(trail.rules[rule].over)
        if not over:
            trail.input_target(rule, "default").anchor = anchor
            rows.append(_row(trail, items[0]))
        elif (
            trail.full or items[0].value or over.id not in trail.combined.values()
        ):  # the table of loads shows what is none
            labels = [row_label(item, over) for item in items]
            name = over.item.replace("_", " ")
            everywhere = len(labels) == sum(not row.computed for row in trail.result.rows(over.id))
            rows.append(_row(trail, items[0], f"every {name}" if everywhere else f"{name} {listed(labels)}"))
    return _table(trail, "Input left out", rows, anchor)

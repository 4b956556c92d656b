"""Tables of values whose formulas are worked elsewhere: the other rows and limit states."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from lrfd.evaluate.result import Step
from lrfd.language.quantities import format_ratio
from lrfd.report.document.model import Column, Inline, Line, Styled, Table, Target
from lrfd.report.document.trail import Trail
from lrfd.report.document.wording import NO_VALUE, columns, symbol, unit_text, value_text

Quantity = tuple[str, str]
MOST_COLUMNS = 10
_MOST_PLACES_ACROSS = 5


def quantity_of(step: Step) -> Quantity:
    return step.rule, str(step.at.get("for", ""))


def header(written: str, title: str, unit: str, target: Target | None = None) -> list[Inline]:
    name: Inline = symbol(written, title, target) if written else title
    return [name, " ", Styled("muted", f"({unit_text(unit)})")] if unit else [name]


def split(table: Table, kept: int = 1, most: int = MOST_COLUMNS) -> Iterator[Table]:
    """A table too wide for the page, as several of even width that each repeat its first `kept` columns."""
    count = len(table.columns) - kept
    pieces = max(-(-count // most), 1)
    for piece in range(pieces):
        chosen = [*range(kept), *range(kept + piece * count // pieces, kept + (piece + 1) * count // pieces)]
        yield replace(
            table,
            caption=f"{table.caption}, continued" if piece else table.caption,
            anchor="" if piece else table.anchor,
            columns=[table.columns[n] for n in chosen],
            rows=[[row[n] for n in chosen] for row in table.rows],
        )


def _cell(step: Step | None) -> Line:
    if step is None:
        return [NO_VALUE]
    return [
        format_ratio(step.value, 3)
        if step.form == "check" and isinstance(step.value, float)
        else value_text(step.value, "", step.digits)
    ]


def grid(trail: Trail, caption: str, places: Mapping[str, Sequence[Step]], governing: str = "") -> list[Table]:
    """Each place's steps, by quantity. A step that is printed nowhere else is found here from now on."""
    cells = {place: {quantity_of(step): step for step in steps} for place, steps in places.items()}
    samples: dict[Quantity, Step] = {}
    for steps in places.values():
        for step in steps:
            if quantity_of(step) not in samples or trail.target(step).label:
                samples[quantity_of(step)] = step
    if not samples:
        return []
    ordered = sorted(samples.items(), key=lambda pair: pair[1].form == "check")
    anchor = trail.anchor("table")
    for step in (step for steps in places.values() for step in steps):
        trail.target(step).anchor = trail.target(step).anchor or anchor
    labels = {place: place[:1].upper() + place[1:] + (" (governs)" if place == governing else "") for place in places}
    if len(places) <= _MOST_PLACES_ACROSS and len(samples) > MOST_COLUMNS:
        rows: list[list[Line]] = [
            [
                [step.title],
                header(step.symbol, "Ratio" if step.form == "check" else "", step.unit, trail.target(step)),
                *(_cell(cells[place].get(key)) for place in places),
            ]
            for key, step in ordered
        ]
        heads = [*columns("Quantity", "Symbol"), *(Column([label], True) for label in labels.values())]
        return [Table(caption, heads, rows, anchor)]
    heads = [Column(["At"])] + [
        Column(header(s.symbol, "Ratio" if s.form == "check" else s.title, s.unit, trail.target(s)), True)
        for _, s in ordered
    ]
    rows = [[[labels[place]], *(_cell(cells[place].get(key)) for key, _ in ordered)] for place in places]
    marked = [position for position, place in enumerate(places) if place == governing]
    narrow = max(map(len, places)) < 12 and all(step.symbol or step.form == "check" for step in samples.values())
    return list(split(Table(caption, heads, rows, anchor, marked), most=MOST_COLUMNS + 2 * narrow))

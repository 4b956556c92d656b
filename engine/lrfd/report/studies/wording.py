"""Sentences about a sizing, which the terminal and the page share."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import groupby

from lrfd.evaluate.result import CheckEntry, at_text
from lrfd.language.quantities import format_number, format_ratio, format_value
from lrfd.report.document.wording import not_checked
from lrfd.studies.sizing import Curve, Design, ProfileSizing, Sizing


def heading(sizing: Sizing) -> str:
    return f"{sizing.title or sizing.calculation}: the least {sizing.measure} of {sizing.designs:,} designs"


def _values(design: Design, sizing: Sizing) -> str:
    values = ", ".join(f"{address} = {text}" for address, text in design.inputs.items())
    is_plain = sizing.measure in design.inputs
    return values if is_plain else f"{values} ({format_value(design.measure, sizing.unit, 5, typed=True)})"


def _entry(entry: CheckEntry) -> str:
    place = ", ".join(filter(None, [entry.title, at_text(entry.at)]))
    state = entry.reason.rstrip(".") if entry.ratio is None else f"ratio {format_ratio(entry.ratio)}"
    return f"{place}: {state} ({entry.cite})."


def verdict_line(found: ProfileSizing, sizing: Sizing) -> str:
    if found.design:
        return f"{found.profile}: {_values(found.design, sizing)}"
    titles = {entry.id: entry.title for entry in found.nearest.unmet} if found.nearest else {}
    blocking = ", ".join(titles[check] for check in found.in_the_way)
    return f"{found.profile}: nothing passes." + (f" In the way: {blocking}." if blocking else "")


def stretches(curve: Curve) -> list[tuple[str, float, float]]:
    """Each run of values over which one check governs."""
    runs = groupby(zip(curve.governing, curve.values, strict=True), key=lambda point: point[0])
    return [(check, points[0][1], points[-1][1]) for check, run in runs if check and (points := list(run))]


def detail_lines(found: ProfileSizing, sizing: Sizing) -> Iterator[str]:
    if found.design and found.design.governing:
        yield f"Governed by {_entry(found.design.governing)}"
    if smaller := found.next_smaller:
        yield from (f"One step smaller, {_values(smaller, sizing)}: {_entry(entry)}" for entry in smaller.unmet[:1])
    if nearest := found.nearest:
        yield f"Nearest to passing: {_values(nearest, sizing)}."
        yield from map(_entry, nearest.unmet) if nearest.unmet else [nearest.result.verdict_reason]
    for curve in found.curves:
        if len(runs := stretches(curve)) > 1:
            spans = [f"{curve.titles[c]} from {format_number(start, 6)} {curve.unit}".strip() for c, start, _ in runs]
            yield f"Along {curve.input}, what governs is {', then '.join(spans)}."
    yield from found.notes
    if shown := found.design or found.nearest:
        yield from (f"Caution: {note.text}" for note in shown.result.notes if note.kind == "caution")
        yield from (f"{words}: {', '.join(titles)}." for words, titles in not_checked(shown.not_checked))

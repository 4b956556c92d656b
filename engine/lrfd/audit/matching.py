"""Lining up the checks and results of one case under several profiles."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeVar

from lrfd.audit.hybrids import rule_of, without_limit_state
from lrfd.evaluate.result import CheckEntry, HeadlineValue
from lrfd.language.rules import LIMIT_STATE

Item = TypeVar("Item", CheckEntry, HeadlineValue)


def _are_alike(first: Item, second: Item) -> bool:
    """Fatigue, Fatigue I and Fatigue II are one family of limit states, and what has none belongs to every family."""
    families = {str(entry.at[LIMIT_STATE]).partition(" ")[0] for entry in (first, second) if LIMIT_STATE in entry.at}
    same_row = without_limit_state(first.at) == without_limit_state(second.at)
    return rule_of(first) == rule_of(second) and same_row and len(families) <= 1


def lined_up(columns: Sequence[Sequence[Item]]) -> list[list[Item | None]]:
    """One row for each check at each place.

    A check that one profile makes at a limit state, and another at a different one of that family, is one row
    if neither has another to match it with.
    """
    rows: list[list[Item | None]] = []
    for number, entries in enumerate(columns):
        waiting = []
        for entry in entries:
            same = (r for r in rows if any(e and rule_of(e) == rule_of(entry) and e.at == entry.at for e in r))
            if (row := next(same, None)) and row[number] is None:
                row[number] = entry
            else:
                waiting.append(entry)
        for entry in waiting:
            near = [r for r in rows if r[number] is None and _are_alike(first_of(r), entry)]
            if len(near) == 1 and sum(_are_alike(first_of(near[0]), other) for other in waiting) == 1:
                near[0][number] = entry
            else:
                rows.append([entry if position == number else None for position in range(len(columns))])
    order = list(dict.fromkeys(rule_of(first_of(row)) for row in rows))
    return sorted(rows, key=lambda row: order.index(rule_of(first_of(row))))


def first_of(row: Sequence[Item | None]) -> Item:
    return next(entry for entry in row if entry is not None)

"""Lining up the checks and results of one case under several profiles."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TypeVar

from lrfd.audit.hybrids import rule_of, without_limit_state
from lrfd.evaluate.result import CheckEntry, HeadlineValue
from lrfd.language.rules import LIMIT_STATE

Item = TypeVar("Item", CheckEntry, HeadlineValue)


def _family(entry: Item) -> tuple[object, ...]:
    """Fatigue, Fatigue I and Fatigue II are one family of limit states."""
    return rule_of(entry), without_limit_state(entry.at), str(entry.at.get(LIMIT_STATE, "")).partition(" ")[0]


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
            near = [r for r in rows if r[number] is None and _family(first_of(r)) == _family(entry)]
            if len(near) == 1 and sum(_family(other) == _family(entry) for other in waiting) == 1:
                near[0][number] = entry
            else:
                rows.append([entry if position == number else None for position in range(len(columns))])
    order = list(dict.fromkeys(rule_of(first_of(row)) for row in rows))
    return sorted(rows, key=lambda row: order.index(rule_of(first_of(row))))


def first_of(row: Sequence[Item | None]) -> Item:
    return next(entry for entry in row if entry is not None)

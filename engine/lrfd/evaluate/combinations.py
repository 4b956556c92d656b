"""The combination axis: every way in which the rows of a list can act together."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from lrfd.language import limits
from lrfd.language.errors import error

ABSENT, MAXIMUM, MINIMUM, REVERSED = "absent", "maximum", "minimum", " reversed"
States = tuple[str, ...]


@dataclass(frozen=True)
class Roles:
    """How one row takes part. docs/rule-language.md explains each."""

    acts: bool = True
    together: str = ""
    has_minimum: bool = False
    can_be_absent: bool = False
    optional: bool = False
    turn: str = ""
    group: str = ""
    reversible: bool = False


def _vary(combinations: list[States], options: Iterable[dict[int, str]]) -> list[States]:
    """Each combination under each option. An option sets some rows, but never brings back an absent one."""
    choices = list(options)
    varied: dict[States, None] = {}
    for states in combinations:
        for option in choices:
            changed = list(states)
            for row, state in option.items():
                if changed[row] != ABSENT:
                    changed[row] = changed[row] + state if state == REVERSED else state
            varied[tuple(changed)] = None
        if len(varied) > limits.COMBINATIONS:
            hint = "Merge rows that act together, or put alternatives in one group."
            raise error(f"these rows make more than the limit of {limits.COMBINATIONS:,} combinations", hint=hint)
    return list(varied)


def _sets(keys: dict[int, str]) -> list[list[int]]:
    sets: dict[str, list[int]] = {}
    for row, key in keys.items():
        sets.setdefault(key, []).append(row)
    return list(sets.values())


def _one_at_a_time(sets: list[list[int]]) -> list[dict[int, str]]:
    return [{row: ABSENT for other in sets if other is not kept for row in other} for kept in sets] or [{}]


def combine(rows: list[Roles]) -> list[States]:
    """The state of each row in each distinct combination. The first has everything at its maximum."""
    acting = {position: row for position, row in enumerate(rows) if row.acts}
    combinations = [tuple(MAXIMUM if row.acts else ABSENT for row in rows)]
    for group in _sets({position: row.group.lower() for position, row in acting.items() if row.group}):
        combinations = _vary(combinations, _one_at_a_time([[position] for position in group]))
    turns = _sets({position: row.turn for position, row in acting.items() if row.turn})
    combinations = _vary(combinations, _one_at_a_time(turns))
    for members in _sets({position: row.together or f"\0{position}" for position, row in acting.items()}):
        lowered = {position: MINIMUM for position in members if rows[position].has_minimum}
        dropped = {position: ABSENT for position in members if rows[position].can_be_absent}
        combinations = _vary(combinations, [{}, lowered, dropped])
    for position, row in acting.items():
        if row.optional:
            combinations = _vary(combinations, [{}, {position: ABSENT}])
        if row.reversible:
            combinations = _vary(combinations, [{}, {position: REVERSED}])
    return combinations

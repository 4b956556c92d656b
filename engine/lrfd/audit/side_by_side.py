"""One case run under several profiles, with its checks and results lined up. Diff and compare share it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any, TypeVar

from lrfd.evaluate.case import Case, prepare
from lrfd.evaluate.records import At, Scalar
from lrfd.evaluate.result import CheckEntry, HeadlineValue, Result
from lrfd.evaluate.run import run
from lrfd.language.errors import LrfdError
from lrfd.language.quantities import loose
from lrfd.language.rules import LIMIT_STATE
from lrfd.packs.ruleset import RuleSet

Entry = CheckEntry | HeadlineValue
Item = TypeVar("Item", CheckEntry, HeadlineValue)


def run_among(
    case: Case, profile: RuleSet, others: Sequence[RuleSet], changes: Mapping[str, Any] | None, units: str | None
) -> Result:
    """Inputs that only the other profiles take are passed over, so that one case serves them all."""
    wanted = loose(case.text("calculation"))
    calculations = [c for other in others for name, c in other.calculations.items() if loose(name) == wanted]
    job = prepare(case, profile, changes, {name for calculation in calculations for name in calculation.inputs})
    return run(job, units or case.units)


def under(profile: str, refusal: LrfdError) -> LrfdError:
    return LrfdError(replace(problem, message=f"under {profile}, {problem.message}") for problem in refusal.problems)


def column_names(profiles: Sequence[RuleSet]) -> list[str]:
    """Each profile's id, or its folder where two have the same id."""
    ids = [profile.id for profile in profiles]
    folders = [profile.packs[-1].folder for profile in profiles]
    shared = {name for name in ids if len({f for i, f in zip(ids, folders, strict=True) if i == name}) > 1}
    return [folder if name in shared else name for name, folder in zip(ids, folders, strict=True)]


def needs_of(refusal: LrfdError) -> list[str]:
    """What the profile lacks, if that is all that is wrong."""
    lacking = all(problem.kind in ("missing", "project") for problem in refusal.problems)
    return list(dict.fromkeys(problem.subject for problem in refusal.problems)) if lacking else []


def rule_of(entry: Entry) -> str:
    return entry.id if isinstance(entry, CheckEntry) else entry.rule


def without_limit_state(at: At) -> At:
    return {key: value for key, value in at.items() if key != LIMIT_STATE}


def status_of(entry: Entry | None) -> str | None:
    if not isinstance(entry, CheckEntry):
        return None
    return (
        f"advisory, {'met' if entry.met else 'not met'}"
        if entry.status == "advisory" and entry.met is not None
        else entry.status
    )


def number_of(entry: Entry | None) -> Scalar:
    return None if entry is None else entry.ratio if isinstance(entry, CheckEntry) else entry.value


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

"""Which of a result's checks and values are listed, in a report and on the terminal alike."""

from __future__ import annotations

from collections.abc import Sequence

from lrfd.evaluate.result import CheckEntry, HeadlineValue, Result, severity
from lrfd.language.quantities import format_value
from lrfd.language.rules import LIMIT_STATE
from lrfd.report.document import wording

_FEW_PLACES = 8


def governing_entries(checks: Sequence[CheckEntry]) -> dict[str, CheckEntry]:
    """For each check, the entry that the verdict turns on: a failure, then one not made, then the largest ratio."""
    rank = {"fail": 3, "not-checked": 2, "pass": 1}
    worst: dict[str, CheckEntry] = {}
    for entry in checks:
        worst[entry.id] = max(worst.get(entry.id, entry), entry, key=lambda e: (rank.get(e.status, 0), severity(e)))
    return worst


def worst_at_each_limit_state(checks: Sequence[CheckEntry]) -> list[CheckEntry]:
    by_state: dict[object, list[CheckEntry]] = {}
    for entry in checks:
        by_state.setdefault((entry.id, entry.at.get(LIMIT_STATE)), []).append(entry)
    return [worst for entries in by_state.values() for worst in governing_entries(entries).values()]


def listed_entries(result: Result, full: bool) -> list[CheckEntry]:
    """Each check where it governs, and at its worst row in any other limit state where it is not met."""
    governing, worst = governing_entries(result.checks), worst_at_each_limit_state(result.checks)
    return result.checks if full else [entry for entry in worst if entry is governing[entry.id] or not entry.met]


def worst_first(checks: Sequence[CheckEntry]) -> list[list[CheckEntry]]:
    """Each check's entries: the one that governs, then the rest in their own order."""
    return [[w, *(e for e in checks if e.id == w.id and e is not w)] for w in governing_entries(checks).values()]


def by_rule(values: list[HeadlineValue]) -> list[list[HeadlineValue]]:
    return [[value for value in values if value.rule == rule] for rule in dict.fromkeys(v.rule for v in values)]


def values_text(result: Result, values: list[HeadlineValue]) -> str:
    """One result at all its places. The places where it is the same are named together."""
    places: dict[str, list[str]] = {}
    # Many rows in one limit state, such as the piles of a cap, name it once.
    shared = dict(set.intersection(*(set(v.at.items()) for v in values))) if len(values) > _FEW_PLACES else {}
    for value in values:
        places.setdefault(format_value(value.value, value.unit, result.steps[value.step].digits), []).append(
            wording.place_text({key: place for key, place in value.at.items() if key not in shared})
        )
    lead = f"{words}: " if (words := wording.place_text(shared)) else ""
    return lead + "; ".join(f"{text} ({', '.join(where)})" if any(where) else text for text, where in places.items())

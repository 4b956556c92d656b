"""One case under several profiles."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from lrfd.evaluate.case import Case, prepare
from lrfd.evaluate.result import Result
from lrfd.evaluate.run import run
from lrfd.language.errors import LrfdError
from lrfd.language.quantities import loose
from lrfd.packs.ruleset import RuleSet


def run_among(
    case: Case, profile: RuleSet, others: Sequence[RuleSet], changes: Mapping[str, Any] | None, units: str | None
) -> Result:
    """Inputs that only the other profiles take are passed over, so that one case serves them all."""
    wanted = loose(case.text("calculation"))
    calculations = [c for other in others for name, c in other.calculations.items() if loose(name) == wanted]
    job = prepare(case, profile, changes, {name for calculation in calculations for name in calculation.inputs})
    return run(job, (units or case.text("units") or "us").lower())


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

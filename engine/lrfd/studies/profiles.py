"""One case under each of the profiles that a study names."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any

from lrfd.evaluate.case import Case, Job, case_profile, prepare
from lrfd.language.errors import LrfdError
from lrfd.packs.load import Profile, load_profile
from lrfd.packs.locate import shipped_profiles
from lrfd.packs.ruleset import RuleSet


def inputs_of(case: Case, rule_sets: Iterable[RuleSet]) -> set[str]:
    """An input that only one of several profiles has is passed over under the others."""
    found: set[str] = set()
    for rule_set in rule_sets:
        with suppress(LrfdError):
            found.update(rule_set.calculation(case.text("calculation")).inputs)
    return found


def sound(job: Job) -> Job:
    if job.problems:
        raise LrfdError(job.problems)
    return job


class Profiles:
    """The name "" stands for the profile that was asked for, or else the case's own."""

    def __init__(
        self,
        case: Case,
        profile: Profile | None,
        against: Profile | None,
        changes: Mapping[str, Any],
        folder: Path | None,
    ) -> None:
        self.case, self.changes, self.folder, self.is_chosen = case, dict(changes), folder, profile is not None
        self.against = None if against is None else load_profile(against)
        self.finder: Callable[[str], RuleSet] | None = None  # where a table's names must not be taken for paths
        self._jobs: dict[str, Job] = {}
        self._against_job: Job | None = None
        own = case_profile(case, profile) if self.is_chosen or case.text("profile") else None
        self.ignored = inputs_of(case, filter(None, [own, self.against]))
        if own:
            self._jobs[""] = self._prepared(own)
        if self.against:
            self._against_job = self._prepared(self.against)

    def _prepared(self, rule_set: RuleSet) -> Job:
        return sound(prepare(self.case, rule_set, self.changes, self.ignored))

    def job(self, name: str) -> Job:
        if name not in self._jobs and name and self.finder:
            self._jobs[name] = self._prepared(self.finder(name))
        elif name not in self._jobs:
            self._jobs[name] = self._prepared(load_profile(name, self.folder) if name else case_profile(self.case))
        return self._jobs[name]

    def against_job(self) -> Job:
        assert self._against_job
        return self._against_job

    def try_load(self, name: str) -> None:
        """A name that fails is the fault of its rows alone."""
        with suppress(LrfdError):
            self.job(name)

    def jobs(self) -> list[Job]:
        """Those known so far. Where a table is to name them all, a built-in one shows what its headers may be."""
        for name in reversed(shipped_profiles()) if not self._jobs else ():
            if not self._jobs:
                self.try_load(name)
        return [*(list(self._jobs.values()) or [self.job("")]), *filter(None, [self._against_job])]

    def checks(self, names: Iterable[str]) -> list[str]:
        calculations = [self._jobs[name].calculation for name in names if name in self._jobs]
        return list(dict.fromkeys(check for found in calculations if found for check in found.checks))

    def changed(self, job: Job, changes: Mapping[str, Any]) -> Job:
        return prepare(self.case, job.rule_set, {**self.changes, **changes}, self.ignored)

"""The functions behind the command signoff. Each loads its own code when it runs."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from lrfd.api.core import LATEST_EDITION, check
from lrfd.evaluate.case import Case, case_profile, ledger_named, with_ledger
from lrfd.evaluate.finding import rule_meant
from lrfd.evaluate.ledger import Ledger, ledger_so_far
from lrfd.evaluate.project import Project, ProjectLike
from lrfd.evaluate.signatures.subjects import read_with_ledger
from lrfd.language.errors import error
from lrfd.packs.load import Profile, load_profile
from lrfd.packs.ruleset import RuleSet

if TYPE_CHECKING:
    from lrfd.audit.signoff.signing import Signing
    from lrfd.audit.signoff.worksheet import ProvisionInBook, Worksheet

PathLike = str | os.PathLike[str]
Cases = ProjectLike | Sequence[ProjectLike] | None


def _cases(given: Cases, ledger: PathLike | None, structure: str | int | None = None) -> list[Case]:
    several = given if isinstance(given, Sequence) and not isinstance(given, str) else [given] if given else []
    read = (read_with_ledger(subject, structure, ledger) for subject in several)
    return [case for found in read for case in (found.cases if isinstance(found, Project) else [found])]


def _so_far(named: PathLike | Ledger | None) -> Ledger | None:
    """An office looks at what there is to check before its first signature starts the ledger."""
    return named if named is None or isinstance(named, Ledger) else ledger_so_far(named)


def _rule_set(cases: list[Case], profile: Profile | None) -> RuleSet:
    if profile is not None:
        return load_profile(profile)
    found = {rule_set.id: rule_set for rule_set in map(case_profile, cases)}
    if len(found) != 1:
        raise error("name the profile whose clauses you mean", hint="As in --profile aashto-9.")
    return next(iter(found.values()))


def _ledger_path(cases: list[Case], ledger: PathLike | None) -> Path:
    named = {os.path.abspath(path): path for path in map(ledger_named, cases) if isinstance(path, Path)}
    if not ledger and len(named) != 1:
        raise error("name the ledger to write in", hint="As in --ledger office-ledger.yaml. It need not exist yet.")
    return Path(ledger) if ledger else next(iter(named.values()))


def signoff(
    case: Cases = None,
    profile: Profile | None = None,
    *,
    ledger: PathLike | None = None,
    clauses: Sequence[str] = (),
    everything: bool = False,
    set: Mapping[str, Any] | None = None,
    structure: str | int | None = None,
) -> Worksheet:
    """The clauses that a case, a project or a whole profile rest on, and that the office has yet to check.

    `clauses` shows just those. `everything` adds the ones that were transcribed from the document itself.
    """
    from lrfd.audit.signoff import worksheet

    cases = _cases(case, ledger, structure)
    if set and not cases:
        raise error("inputs belong to a case", hint="Name one, or leave out --set.")
    named = [
        path for path in (map(ledger_named, cases) if cases else [ledger]) if path and not isinstance(path, Ledger)
    ]
    sheet = worksheet.Worksheet([], [], str(named[0]) if named else "", all(map(os.path.lexists, named)), [], [], [])
    if clauses or not cases:
        reader = worksheet.Reader(_rule_set(cases, profile), _so_far(named[0] if named else None))
        sheet.profiles = [reader.book.rule_set.id]
        names = [clauses] if isinstance(clauses, str) else clauses
        needs = worksheet.needs_of_clauses(reader, names) if clauses else worksheet.needs_of_profile(reader)
        return worksheet.fill(sheet, needs, everything or bool(clauses))
    results = [check(with_ledger(one, _so_far(ledger_named(one))), profile, set=set) for one in cases]
    sheet.profiles = list(dict.fromkeys(result.profile for result in results))
    sheet.cases = [result.title or result.calculation for result in results]
    return worksheet.fill(sheet, (need for result in results for need in worksheet.needs_of_result(result)), everything)


def sign(
    clauses: str | Sequence[str] | Mapping[str, str],
    profile: Profile | None = None,
    *,
    by: str,
    ledger: PathLike | None = None,
    case: Cases = None,
    date: str | None = None,
    note: str | None = None,
) -> Signing:
    """Record that `by` found these clauses to agree with the book. A `case` may supply the profile and the ledger.

    `clauses` may map each to the fingerprint that was shown. One that has changed since is then refused.
    """
    from lrfd.audit.signoff.signing import sign_clauses

    cases = _cases(case, ledger)
    listed = [clauses] if isinstance(clauses, str) else clauses
    names = listed if isinstance(listed, Mapping) else dict.fromkeys(listed, "")
    return sign_clauses(_rule_set(cases, profile), _ledger_path(cases, ledger), names, by, date, note)


def record_difference(
    clause: str,
    differs: str,
    profile: Profile | None = None,
    *,
    by: str,
    ledger: PathLike | None = None,
    case: Cases = None,
    rule: str | None = None,
    when: str | None = None,
    value: str | None = None,
    date: str | None = None,
    note: str | None = None,
) -> Signing:
    """Record what the book gives in place of one `rule` of a clause, `when` a condition holds. Has the `amendment`."""
    from lrfd.audit.signoff.signing import Finding, record_finding

    cases, finding = _cases(case, ledger), Finding(differs, rule, when, value)
    return record_finding(_rule_set(cases, profile), _ledger_path(cases, ledger), clause, finding, by, date, note)


def provision(rule: str, profile: Profile = LATEST_EDITION, *, ledger: PathLike | None = None) -> ProvisionInBook:
    """One rule as each of its clauses would print it, with who has checked that."""
    from lrfd.audit.signoff.worksheet import Reader, provision_in_book

    rule_set = load_profile(profile)
    return provision_in_book(Reader(rule_set, _so_far(ledger)), rule_meant(rule_set, rule))

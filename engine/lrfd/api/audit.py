"""The functions behind the commands explain, diff, compare, verify and lint. Each loads its own code when it runs."""

from __future__ import annotations

import json
import os
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING, Any

from lrfd.api.core import check
from lrfd.evaluate.case import case_profile, unit_system
from lrfd.evaluate.ledger import read_ledger
from lrfd.evaluate.project import Project, ProjectLike, one_case
from lrfd.evaluate.records import jsonable
from lrfd.evaluate.result import Result
from lrfd.evaluate.signatures.subjects import read_with_ledger
from lrfd.language.errors import Place, error
from lrfd.packs.load import Profile, load_profile
from lrfd.packs.locate import shipped_profiles
from lrfd.packs.ruleset import RuleSet

if TYPE_CHECKING:
    from lrfd.audit.compare.case import CaseComparison
    from lrfd.audit.compare.rule import RuleComparison
    from lrfd.audit.diff.design import Diff
    from lrfd.audit.explain.clause import ClauseReach
    from lrfd.audit.explain.rule import Explanation
    from lrfd.audit.lint.findings import Lint
    from lrfd.audit.projects import ProjectComparison, ProjectDiff
    from lrfd.audit.verify.saved_result import PackageVerification, Verification


def explain(
    case: ProjectLike | Result,
    rule: str | None = None,
    profile: Profile | None = None,
    *,
    clause: str | None = None,
    depth: int | None = None,
    limit_state: str | None = None,
    row: str | int | None = None,
    bookkeeping: bool = False,
    set: Mapping[str, Any] | None = None,
    units: str | None = None,
    structure: str | int | None = None,
    ledger: str | os.PathLike[str] | None = None,
) -> Explanation | ClauseReach:
    """Why a rule or check has its value in a case; or, given a `clause` instead, all that the clause affects."""
    from lrfd.audit.explain.clause import explain_clause
    from lrfd.audit.explain.rule import Selection, explain_rule

    if bool(rule) == bool(clause):
        raise error("name either a rule or a clause", hint='For example: bearing, or --clause "Table 3.4.1-1".')
    if isinstance(case, Result) and (profile or set or units or ledger):
        raise error(
            "a result is explained as it was run", hint="Give the case, to change its profile, inputs or units."
        )
    result = (
        case
        if isinstance(case, Result)
        else check(one_case(case, structure), profile, set=set, units=units, ledger=ledger)
    )
    selection = Selection(result, limit_state, row)
    if clause:
        return explain_clause(result, clause, selection)
    return explain_rule(result, str(rule), selection, depth, bookkeeping)


def diff(
    old: Profile,
    new: Profile,
    case: ProjectLike | None = None,
    *,
    set: Mapping[str, Any] | None = None,
    units: str | None = None,
    structure: str | int | None = None,
    ledger: str | os.PathLike[str] | None = None,
) -> Diff | ProjectDiff:
    """What changed between two profiles. With a case or a project: what that does to it, and which changes do it."""
    from lrfd.audit.diff.design import diff_design, diff_profiles

    if case is not None:
        read = read_with_ledger(case, structure, ledger)
        if isinstance(read, Project):
            from lrfd.audit.projects import diff_project

            return diff_project(load_profile(old), load_profile(new), read, set, units)
        return diff_design(load_profile(old), load_profile(new), read, set, units)
    if set or units or structure or ledger:
        raise error("inputs, units and a ledger belong to a case", hint="Name one with --case.")
    return diff_profiles(load_profile(old), load_profile(new))


def _is_case(subject: ProjectLike) -> bool:
    return (
        not isinstance(subject, str) or subject.lower().endswith((".yaml", ".yml", ".json")) or os.path.isfile(subject)
    )


def compare(
    subject: ProjectLike,
    profiles: Sequence[Profile] | Profile | None = None,
    *,
    given: Mapping[str, Any] | None = None,
    set: Mapping[str, Any] | None = None,
    units: str | None = None,
    structure: str | int | None = None,
    ledger: str | os.PathLike[str] | None = None,
) -> CaseComparison | ProjectComparison | RuleComparison:
    """A case, a project or the rule with this id, under each profile: all the built-in ones unless some are named.

    `given` and `set` mean the same: a case's inputs to replace, or what a rule depends on.
    """
    from lrfd.audit.compare.case import compare_case
    from lrfd.audit.compare.rule import compare_rule

    named = [profiles] if isinstance(profiles, str | os.PathLike | RuleSet) else profiles
    loaded = [load_profile(profile) for profile in named or shipped_profiles()]
    values = {**(given or {}), **(set or {})}
    units = units and unit_system(units)
    case = read_with_ledger(subject, structure, ledger) if _is_case(subject) else None
    cases = [member.case for member in case.structures] if isinstance(case, Project) else [case] if case else []
    loaded += [case_profile(one) for one in cases if not named and one.text("profile")]  # it may be the user's own
    distinct = list({profile.packs[-1].folder: profile for profile in loaded}.values())
    if isinstance(case, Project):
        from lrfd.audit.projects import compare_project

        return compare_project(case, distinct, values, units)
    return compare_case(case, distinct, values, units) if case else compare_rule(str(subject), distinct, values, units)


def verify(
    result: str | os.PathLike[str] | Result | Mapping[str, Any] | Sequence[Mapping[str, Any]],
    profile: Profile | None = None,
    *,
    ledger: str | os.PathLike[str] | None = None,
) -> Verification | PackageVerification:
    """Recompute a saved result, given as a path or as its parsed JSON. `profile` names a user's pack.

    With a `ledger`, it must still hold the result's signatures, and no difference that the design meets.
    """
    from lrfd.audit.verify.saved_result import parse_saved, read_saved, verify_saved

    office = read_ledger(Path(ledger)) if ledger else None
    if isinstance(result, str | os.PathLike):
        return verify_saved(read_saved(Path(result)), profile, Place(str(result)), office)
    return verify_saved(parse_saved(json.dumps(result, default=jsonable)), profile, None, office)


def lint(pack: Profile | None = None, *, base: Profile | None = None) -> Lint:
    """Look for faults in a pack, or in all the built-in ones. With `base`, try the pack on that edition instead."""
    from lrfd.audit.lint.packs import lint_on_base, lint_packs

    if base is None:
        return lint_packs(pack)
    if pack is None:
        raise error("name the pack to try on this base", hint="For example: lrfd lint scdot-2019 --base aashto-9")
    return lint_on_base(pack, base)

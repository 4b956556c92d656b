"""The functions behind the commands explain, diff, compare, verify and lint. Each loads its own code when it runs."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

from lrfd.api.core import check
from lrfd.evaluate.case import CaseLike, read_case
from lrfd.evaluate.result import Result
from lrfd.language.errors import error
from lrfd.packs.load import Profile, load_profile

if TYPE_CHECKING:
    from lrfd.audit.clause import ClauseReach
    from lrfd.audit.diff import Diff
    from lrfd.audit.explain import Explanation


def explain(
    case: CaseLike | Result,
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
) -> Explanation | ClauseReach:
    """Why a rule or check has its value in a case; or, given a `clause` instead, all that the clause affects."""
    from lrfd.audit.clause import explain_clause
    from lrfd.audit.explain import Selection, explain_rule

    if bool(rule) == bool(clause):
        raise error("name either a rule or a clause", hint='For example: bearing, or --clause "Table 3.4.1-1".')
    if isinstance(case, Result) and (profile or set or units):
        raise error(
            "a result is explained as it was run", hint="Give the case, to change its profile, inputs or units."
        )
    result = case if isinstance(case, Result) else check(case, profile, set=set, units=units)
    selection = Selection(result, limit_state, row)
    if clause:
        return explain_clause(result, clause, selection)
    return explain_rule(result, str(rule), selection, depth, bookkeeping)


def diff(
    old: Profile,
    new: Profile,
    case: CaseLike | None = None,
    *,
    set: Mapping[str, Any] | None = None,
    units: str | None = None,
) -> Diff:
    """What changed between two profiles. With a case: what that does to it, and only the changes that it touches."""
    from lrfd.audit.diff import diff_design, diff_profiles

    if case is not None:
        return diff_design(load_profile(old), load_profile(new), read_case(case), set, units)
    if set or units:
        raise error("inputs and units belong to a case", hint="Name one with --case.")
    return diff_profiles(load_profile(old), load_profile(new))

"""The functions behind the commands batch and size."""

from __future__ import annotations

import warnings
from collections.abc import Mapping, Sequence
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any

from lrfd.evaluate.case import CaseLike, read_case
from lrfd.language.errors import error
from lrfd.packs.load import Profile

if TYPE_CHECKING:
    import polars as pl

    from lrfd.studies.batch import CompiledCase
    from lrfd.studies.grid import Span
    from lrfd.studies.sizing import Sizing


def require_batch_extra() -> None:
    if not all(map(find_spec, ("polars", "fastexcel", "xlsxwriter"))):
        raise error("a batch needs the batch extra", hint='Install it with: pip install "lrfd-rules[batch]"')


def compile(
    case: CaseLike,
    profile: Profile | None = None,
    *,
    against: Profile | None = None,
    set: Mapping[str, Any] | None = None,
    empty: str = "refuse",
    decimal: str | None = None,
    units: str | None = None,
    threads: int | None = None,
) -> CompiledCase:
    """A function from a table, or any part of one, to what `batch` returns. It pickles, with its rules."""
    require_batch_extra()
    from lrfd.studies.batch import CompiledCase

    return CompiledCase(
        case, profile, against=against, set=set, empty=empty, decimal=decimal, units=units, threads=threads
    )


def batch(
    case: CaseLike,
    columns: Any,
    profile: Profile | None = None,
    *,
    against: Profile | None = None,
    set: Mapping[str, Any] | None = None,
    empty: str = "refuse",
    decimal: str | None = None,
    units: str | None = None,
    threads: int | None = None,
) -> pl.DataFrame:
    """Check a case once for each row of arrays or a data frame, under headers such as `footing.width [ft]`.

    Returns the table with `verdict`, `ratio`, `governing`, `message` and a ratio for each check. A bad row has the
    verdict "error". `empty` says what an empty cell means: "refuse" the row, take the "case"'s value, or "omit" it.
    """
    compiled = compile(
        case, profile, against=against, set=set, empty=empty, decimal=decimal, units=units, threads=threads
    )
    from lrfd.studies.frames import as_frame

    frame = as_frame(columns)
    for warning in compiled.review(frame):
        warnings.warn(warning, stacklevel=2)
    return compiled(frame)


def size(
    case: CaseLike,
    vary: Mapping[str, Span],
    profile: Profile | Sequence[Profile] | None = None,
    *,
    minimize: str | None = None,
    set: Mapping[str, Any] | None = None,
    units: str | None = None,
) -> Sizing:
    """The smallest design that passes, under one profile or several.

    `vary` maps each input to its least value, greatest value and step: `{"footing.width": "8 ft:20 ft:6 in"}`.
    `minimize` is a formula, such as "footing.area". Left out, it is the product of the inputs that vary.
    """
    from lrfd.studies import profiles, sizing

    read = read_case(case)
    several = list(profile) if isinstance(profile, Sequence) and not isinstance(profile, str) else [profile]
    return sizing.size(read, vary, several or [None], minimize, set or {}, profiles.unit_system(read, units))

"""The functions behind the commands batch and size."""

from __future__ import annotations

import os
import warnings
from collections.abc import Callable, Mapping, Sequence
from contextlib import nullcontext
from importlib.util import find_spec
from pathlib import Path
from typing import TYPE_CHECKING, Any

from lrfd.evaluate.case import CaseLike, unit_system, with_ledger
from lrfd.language.errors import Place, error
from lrfd.packs.load import Profile

if TYPE_CHECKING:
    import polars as pl

    from lrfd.evaluate.result import Result
    from lrfd.studies.batch import CompiledCase
    from lrfd.studies.grid import Span
    from lrfd.studies.inventory import Tally
    from lrfd.studies.sizing import Sizing

PathLike = str | os.PathLike[str]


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
    headers: Mapping[str, str] | None = None,
    ledger: PathLike | None = None,
    folder: PathLike | None = None,
) -> CompiledCase:
    """A function from a table, or any part of one, to what `batch` returns. It pickles, with its rules.

    `folder` is where the paths in a profile column start from.
    """
    require_batch_extra()
    from lrfd.studies.batch import CompiledCase

    return CompiledCase(
        with_ledger(case, ledger),
        profile,
        against=against,
        set=set,
        empty=empty,
        decimal=decimal,
        units=units,
        threads=threads,
        headers=headers,
        folder=None if folder is None else Path(folder),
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
    headers: Mapping[str, str] | None = None,
    ledger: PathLike | None = None,
) -> pl.DataFrame:
    """Check a case once for each row of arrays or a data frame, under headers such as `footing.width [ft]`.

    Returns the table with `verdict`, `ratio`, `governing`, `message` and a ratio for each check. A bad row has the
    verdict "error". `empty` says what an empty cell means: "refuse" the row, take the "case"'s value, or "omit" it.
    `headers` maps headers of your own to inputs: `{"B (ft)": "footing.width"}`.
    """
    compiled = compile(
        case,
        profile,
        against=against,
        set=set,
        empty=empty,
        decimal=decimal,
        units=units,
        threads=threads,
        headers=headers,
        ledger=ledger,
    )
    from lrfd.studies.frames import as_frame

    frame = as_frame(columns)
    for warning in compiled.review(frame):
        warnings.warn(warning, stacklevel=2)
    return compiled(frame)


def keep_inputs(output: PathLike, *inputs: object) -> None:
    """Refuse an output that would overwrite one of the files that are read."""
    paths = [path for path in inputs if isinstance(path, str | os.PathLike) and os.path.exists(path)]
    if os.path.exists(output) and any(os.path.samefile(output, path) for path in paths):
        raise error("this is one of the files that are read", Place(str(output)), "Choose another name with -o.")


def batch_file(
    case: CaseLike,
    table: PathLike,
    output: PathLike,
    profile: Profile | None = None,
    *,
    sheet: str | None = None,
    progress: bool = False,
    **options: Any,
) -> Tally:
    """Check a case for each row of a CSV, Excel or Parquet file, and write the results to another.

    Returns the tally: verdicts, bad rows, warnings, and the columns used and ignored. `options` are those of `batch`.
    """
    keep_inputs(output, case, table)
    compiled = compile(case, profile, folder=Path(table).parent, **options)
    from lrfd.report.studies.batch import showing_progress
    from lrfd.studies.inventory import run_table

    with showing_progress() if progress else nullcontext(lambda rows, share: None) as update:
        return run_table(compiled, Path(table), Path(output), sheet, update)


def batch_row(
    case: CaseLike,
    table: PathLike,
    row: int,
    profile: Profile | None = None,
    *,
    sheet: str | None = None,
    warn: Callable[[str], None] = warnings.warn,
    **options: Any,
) -> list[Result]:
    """The full result of one row of a file, counted from 1. With `against`, its result under that profile follows."""
    compiled = compile(case, profile, folder=Path(table).parent, **options)
    from lrfd.studies.inventory import check_row

    return check_row(compiled, Path(table), row, sheet, warn)


def check_sizing_output(path: PathLike) -> None:
    """Refuse a kind of file that a sizing cannot be written as, before the search is run."""
    from lrfd.report.studies.sizing import format_of

    format_of(Path(path))


def write_sizing(sizing: Sizing, path: PathLike) -> None:
    """Write a sizing's plot as .svg or .html, or all of it as .json."""
    from lrfd.report.studies import sizing as reports

    reports.write_sizing(sizing, Path(path))


def size(
    case: CaseLike,
    vary: Mapping[str, Span],
    profile: Profile | Sequence[Profile] | None = None,
    *,
    minimize: str | None = None,
    set: Mapping[str, Any] | None = None,
    units: str | None = None,
    ledger: PathLike | None = None,
) -> Sizing:
    """The smallest design that passes, under one profile or several.

    `vary` maps each input to its least value, greatest value and step: `{"footing.width": "8 ft:20 ft:6 in"}`.
    `minimize` is a formula, such as "footing.area". Left out, it is the product of the inputs that vary.
    """
    from lrfd.studies import sizing

    read = with_ledger(case, ledger)
    several = list(profile) if isinstance(profile, Sequence) and not isinstance(profile, str) else [profile]
    return sizing.size(read, vary, several or [None], minimize, set or {}, unit_system(units or read.units))

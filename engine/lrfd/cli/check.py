"""The command check."""

from __future__ import annotations

import os
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

import lrfd
from lrfd.api.errors import Place, Problems, error
from lrfd.cli.common import (
    Format,
    FormatOption,
    LedgerOption,
    ProfileOption,
    SetOption,
    StructureOption,
    UnitsOption,
    app,
    assignments,
    reporting_errors,
    show,
)

_WORST_FIRST = ("fail", "incomplete", "pass")


class Detail(StrEnum):
    SUMMARY = "summary"
    STANDARD = "standard"
    FULL = "full"


def _refuse_bad_outputs(outputs: list[Path], cases: list[Path]) -> None:
    from lrfd.api.projects import files_read
    from lrfd.api.reports import format_of

    problems = Problems()
    cases = [file for case in cases for file in files_read(case)] if any(map(os.path.exists, outputs)) else []
    for path in outputs:
        with problems.collect(Place(str(path))):
            if os.path.exists(path) and any(os.path.exists(case) and path.samefile(case) for case in cases):
                raise error(
                    "this is the case file, which a report would overwrite", hint="Choose another name with -o."
                )
            format_of(path)
            if not os.path.isdir(path.parent):
                raise error(f"cannot write this file: there is no folder {path.parent}")
    problems.raise_any()


@app.command()
def check(
    cases: Annotated[
        list[Path], typer.Argument(metavar="CASE...", help="A case or a project. Several make one package.")
    ],
    profile: ProfileOption = None,
    structure: StructureOption = None,
    changes: SetOption = None,
    units: UnitsOption = None,
    strict: Annotated[bool, typer.Option("--strict", help="Unverified provisions make it incomplete.")] = False,
    ledger: LedgerOption = None,
    output: Annotated[
        list[Path] | None,
        typer.Option("--output", "-o", help="Write a report: .html, .pdf, .docx, .xlsx, .md or .json."),
    ] = None,
    detail: Annotated[
        Detail, typer.Option(case_sensitive=False, help="How much the screen and a report show.")
    ] = Detail.STANDARD,
    output_format: FormatOption = Format.TEXT,
) -> None:
    """Check a case, or a whole project, and print the verdict."""
    results, outputs = [], output or []
    with reporting_errors(output_format):
        if outputs:
            _refuse_bad_outputs(outputs, cases)
        problems, given = Problems(), assignments(changes)
        for case in cases:
            with problems.collect(Place(str(case)) if len(cases) > 1 else None):
                options: dict[str, Any] = {"units": units and units.value, "strict": strict, "structure": structure}
                results.append(lrfd.check(case, profile, set=given, ledger=ledger, **options))
        if problems.found:
            raise lrfd.LrfdError(problems.found)
        each = [one for result in results for one in (result if isinstance(result, list) else [result])]
        checked = each if len(results) > 1 else results[0]
        for path in outputs:
            lrfd.write_report(checked, path, detail=detail.value)
    if output_format == Format.JSON:
        show(checked, output_format)
    else:
        for result in results[:-1]:
            lrfd.show(result, detail=detail.value)
            print()
        lrfd.show(results[-1], written=outputs, detail=detail.value)
    raise typer.Exit(min(results, key=lambda result: _WORST_FIRST.index(result.verdict)).exit_status)

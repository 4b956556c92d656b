"""The command check."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

import lrfd
from lrfd.cli.common import (
    Format,
    FormatOption,
    ProfileOption,
    SetOption,
    UnitsOption,
    app,
    assignments,
    print_json,
    reporting_errors,
)
from lrfd.language.files import write_whole


@app.command()
def check(
    case: Annotated[Path, typer.Argument(help="The case file.")],
    profile: ProfileOption = None,
    changes: SetOption = None,
    units: UnitsOption = None,
    strict: Annotated[
        bool, typer.Option("--strict", help="Inferred or recalled provisions make it incomplete.")
    ] = False,
    output: Annotated[list[Path] | None, typer.Option("--output", "-o", help="Write the calculation.")] = None,
    output_format: FormatOption = Format.TEXT,
) -> None:
    """Check a case and print the verdict."""
    with reporting_errors(output_format):
        result = lrfd.check(case, profile, set=assignments(changes), units=units and units.value, strict=strict)
        for path in output or []:
            write_whole(path, result.to_json())
    if output_format == Format.JSON:
        print_json(result)
    else:
        from lrfd.report import terminal

        terminal.print_result(result, output or [])
    raise typer.Exit(result.exit_status)

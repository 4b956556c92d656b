"""The commands batch and size."""

from __future__ import annotations

import sys
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

import lrfd
from lrfd.api.errors import error, printable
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

CaseArgument = Annotated[Path, typer.Argument(help="A case, or a project with --structure.")]


class Empty(StrEnum):
    REFUSE = "refuse"
    CASE = "case"
    OMIT = "omit"


class Decimal(StrEnum):
    POINT = "point"
    COMMA = "comma"


def _warn(text: str) -> None:
    print(printable(f"Warning: {text}"), file=sys.stderr)


@app.command()
def batch(
    case: CaseArgument,
    table: Annotated[Path, typer.Argument(help="CSV, Excel or Parquet, with headers such as footing.width [ft].")],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="The results: .csv, .tsv, .xlsx or .parquet. With --row, a report."),
    ] = None,
    structure: StructureOption = None,
    profile: ProfileOption = None,
    against: Annotated[
        str | None, typer.Option(metavar="PROFILE", help="Add this profile's ratios, and the flips.")
    ] = None,
    row: Annotated[int | None, typer.Option(metavar="N", help="Report this row in full. The first is 1.")] = None,
    changes: SetOption = None,
    empty: Annotated[
        Empty,
        typer.Option(
            case_sensitive=False, help="An empty cell: refuse the row, take the case's value, or omit the input."
        ),
    ] = Empty.REFUSE,
    decimal: Annotated[Decimal | None, typer.Option(case_sensitive=False, help="The table's decimal mark.")] = None,
    sheet: Annotated[str | None, typer.Option(help="The sheet of a workbook.")] = None,
    headers: Annotated[
        list[str] | None,
        typer.Option("--header", metavar="HEADER=ID", help='Read a header of your own: "B (ft)=footing.width".'),
    ] = None,
    units: UnitsOption = None,
    ledger: LedgerOption = None,
    output_format: FormatOption = Format.TEXT,
) -> None:
    """Check a case once for each row of a table."""
    from lrfd.api.projects import files_read
    from lrfd.api.studies import keep_inputs

    with reporting_errors(output_format):
        options: dict[str, Any] = {
            "sheet": sheet,
            "against": against,
            "set": assignments(changes),
            "empty": empty.value,
            "decimal": decimal and decimal.value,
            "units": units and units.value,
            "ledger": ledger,
            "headers": assignments(headers),
        }
        if output:
            keep_inputs(output, *files_read(case), table)
        one = lrfd.structure(case, structure)
        if row is not None:
            results = lrfd.batch_row(one, table, row, profile, warn=_warn, **options)
            shown = results if against else results[0]
            if output:
                lrfd.write_report(shown, output)
        elif output is None:
            raise error("name a file for the results", hint="As in -o results.csv. Or report one row, with --row N.")
        else:
            tally = lrfd.batch_file(one, table, output, profile, progress=True, **options)
    if row is None:
        show(tally, output_format)
        raise typer.Exit(tally.exit_status)
    if output_format == Format.JSON:
        show(shown, output_format)
    else:
        for result in results:
            lrfd.show(result, written=[output] if output and result is results[-1] else [])
    raise typer.Exit(results[0].exit_status)


@app.command()
def size(
    case: CaseArgument,
    vary: Annotated[
        list[str],
        typer.Option(metavar="ID=MIN:MAX:STEP", help='Such as "footing.width=8 ft:20 ft:6 in". Repeat it for more.'),
    ],
    minimize: Annotated[
        str | None, typer.Option(metavar="FORMULA", help="Such as footing.area. Left out: the product of what varies.")
    ] = None,
    profiles: Annotated[
        list[str] | None,
        typer.Option("--profile", "-p", help="A built-in profile, or a pack's folder. Repeat it for more."),
    ] = None,
    structure: StructureOption = None,
    changes: SetOption = None,
    units: UnitsOption = None,
    ledger: LedgerOption = None,
    output: Annotated[
        list[Path] | None, typer.Option("--output", "-o", help="The plot: .svg or .html. Or .json.")
    ] = None,
    output_format: FormatOption = Format.TEXT,
) -> None:
    """Find the smallest design that passes."""
    from lrfd.api.projects import files_read
    from lrfd.api.studies import check_sizing_output, keep_inputs

    with reporting_errors(output_format):
        for path in output or []:
            keep_inputs(path, *files_read(case))
            check_sizing_output(path)
        one = lrfd.structure(case, structure)
        sizing = lrfd.size(
            one,
            assignments(vary),
            profiles,
            minimize=minimize,
            set=assignments(changes),
            units=units and units.value,
            ledger=ledger,
        )
        for path in output or []:
            lrfd.write_sizing(sizing, path)
    show(sizing, output_format, written=output or [])
    raise typer.Exit(sizing.exit_status)

"""The command reactions."""

from __future__ import annotations

from pathlib import Path
from typing import Annotated

import typer

import lrfd
from lrfd.cli.common import ForceOption, ProfileOption, StartOption, app, reporting_errors


@app.command()
def reactions(
    table: Annotated[Path, typer.Argument(help="CSV or Excel, from CSiBridge, SAP2000, ETABS, STAAD or midas.")],
    joint: Annotated[
        list[str] | None, typer.Option(help="The joint. Repeat it, or leave it out, for a project of several.")
    ] = None,
    along_b: Annotated[str | None, typer.Option(metavar="AXIS", help="The table's axis along the width B.")] = None,
    calculation: Annotated[str, typer.Option(help="What to check.")] = "spread-footing",
    profile: ProfileOption = None,
    sheet: Annotated[str | None, typer.Option(help="The sheet of a workbook.")] = None,
    output: StartOption = None,
    force: ForceOption = False,
) -> None:
    """Start a case or a project from a table of reactions."""
    with reporting_errors():
        text = lrfd.map_reactions(
            table, joint, profile, calculation=calculation, along_b=along_b, sheet=sheet, output=output, force=force
        )
    if output is None:
        print(text, end="")
    else:
        print(f"Wrote {output}. Check along_b and each load case's type, and replace the sample inputs.")
        print(f"Then run: lrfd check {output}")

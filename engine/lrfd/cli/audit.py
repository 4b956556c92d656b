"""The commands explain, diff, compare, verify and lint."""

from __future__ import annotations

import os
import sys
from collections.abc import Callable
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

import lrfd
from lrfd.api.errors import Place, error
from lrfd.cli.common import (
    LedgerOption,
    ProfileOption,
    SetOption,
    StructureOption,
    UnitsOption,
    app,
    assignments,
    reporting_errors,
)


class PageFormat(StrEnum):
    TEXT = "text"
    JSON = "json"
    MD = "md"
    HTML = "html"


PageFormatOption = Annotated[PageFormat, typer.Option("--format", case_sensitive=False, help="What to print.")]
OutputOption = Annotated[
    list[Path] | None, typer.Option("--output", "-o", help="Also write a .html, .pdf, .docx, .md, .json or .txt file.")
]


def show_audit(find: Callable[[], Any], output_format: str, outputs: list[Path] | None, *read: Path | None) -> None:
    """Run an audit, write its files, print it and exit. `read` are the files that it reads, which must not be lost."""
    from lrfd.api.projects import files_read
    from lrfd.api.reports import format_of

    with reporting_errors(output_format):
        for path in outputs or []:
            format_of(path, for_audit=True)
            inputs = (file for subject in read if subject for file in files_read(subject))
            if path.exists() and os.path.realpath(path) in map(os.path.realpath, inputs):
                raise error("the output would replace the file that is being read", Place(str(path)))
        found = find()
        for path in outputs or []:
            lrfd.write_report(found, path)
    if output_format == PageFormat.TEXT:
        lrfd.show(found)
    else:
        sys.stdout.write(str(lrfd.render(found, output_format)))
    for path in outputs or []:
        print(f"Wrote {path}", file=sys.stdout if output_format == PageFormat.TEXT else sys.stderr)
    raise typer.Exit(getattr(found, "exit_status", 0))


@app.command()
def explain(
    case: Annotated[Path, typer.Argument(help="A case, or a project with --structure.")],
    rule: Annotated[
        str | None,
        typer.Argument(help="A rule or a check, by its id, title or symbol; or CHECK.demand or CHECK.capacity."),
    ] = None,
    clause: Annotated[str | None, typer.Option(help="Instead of a rule: show all that this clause affects.")] = None,
    depth: Annotated[int | None, typer.Option(help="Show the steps as a tree, this many levels deep.")] = None,
    every_step: Annotated[bool, typer.Option("--all", help="Show every step, down to inputs and table cells.")] = False,
    limit_state: Annotated[str | None, typer.Option(help="Left out: the one that governs.")] = None,
    row: Annotated[str | None, typer.Option(help="A load, layer or level, by name or position.")] = None,
    bookkeeping: Annotated[
        bool, typer.Option("--bookkeeping", help="Also show the steps that only keep track.")
    ] = False,
    structure: StructureOption = None,
    profile: ProfileOption = None,
    changes: SetOption = None,
    units: UnitsOption = None,
    ledger: LedgerOption = None,
    output: OutputOption = None,
    output_format: PageFormatOption = PageFormat.TEXT,
) -> None:
    """Show why a rule or check has its value, starting with the clauses that decide it."""

    def find() -> Any:
        return lrfd.explain(
            case,
            rule,
            profile,
            structure=structure,
            bookkeeping=bookkeeping,
            set=assignments(changes),
            units=units,
            ledger=ledger,
            clause=clause,
            depth=sys.maxsize if every_step else depth,
            limit_state=limit_state,
            row=row,
        )

    show_audit(find, output_format, output, case)


@app.command()
def diff(
    old: Annotated[str, typer.Argument(help="A built-in profile, or a pack's folder.")],
    new: Annotated[str, typer.Argument(help="The profile to compare it with.")],
    case: Annotated[Path | None, typer.Option(help="Show what the changes do to this case or project.")] = None,
    structure: StructureOption = None,
    changes: SetOption = None,
    units: UnitsOption = None,
    ledger: LedgerOption = None,
    output: OutputOption = None,
    output_format: PageFormatOption = PageFormat.TEXT,
) -> None:
    """Show what changed between two profiles, and what that does to a design."""
    show_audit(
        lambda: lrfd.diff(old, new, case, set=assignments(changes), units=units, ledger=ledger, structure=structure),
        output_format,
        output,
        case,
    )


@app.command()
def compare(
    subject: Annotated[str, typer.Argument(metavar="CASE_OR_RULE", help="A case, a project, or a rule's id.")],
    given: Annotated[list[str] | None, typer.Argument(metavar="[ID=VALUE]...", help="What a rule depends on.")] = None,
    profiles: Annotated[
        list[str] | None, typer.Option("--profile", "-p", help="Repeat it for each column. Left out: all built in.")
    ] = None,
    structure: StructureOption = None,
    changes: SetOption = None,
    units: UnitsOption = None,
    ledger: LedgerOption = None,
    output: OutputOption = None,
    output_format: PageFormatOption = PageFormat.TEXT,
) -> None:
    """Lay a case, a project or one provision across profiles."""
    words = [*(given or []), *(changes or [])]
    show_audit(
        lambda: lrfd.compare(
            subject, profiles, set=assignments(words), units=units, ledger=ledger, structure=structure
        ),
        output_format,
        output,
        Path(subject),
    )


@app.command()
def verify(
    result: Annotated[Path, typer.Argument(help="A result saved by `lrfd check CASE -o RESULT.json`.")],
    profile: Annotated[
        str | None, typer.Option("--profile", "-p", help="The folder of the pack that it was made under.")
    ] = None,
    ledger: LedgerOption = None,
    output: OutputOption = None,
    output_format: PageFormatOption = PageFormat.TEXT,
) -> None:
    """Recompute a saved result. Exits 1 if it was altered, or if the rules that it used have changed."""
    show_audit(lambda: lrfd.verify(result, profile, ledger=ledger), output_format, output, result)


@app.command()
def lint(
    pack: Annotated[str | None, typer.Argument(help="A built-in name or a folder. Left out: all built in.")] = None,
    base: Annotated[str | None, typer.Option(help="Try the pack on this edition, and list stale amendments.")] = None,
    output: OutputOption = None,
    output_format: PageFormatOption = PageFormat.TEXT,
) -> None:
    """Look for gaps, overlaps and other faults in a pack. Exits 2 if there is an error."""
    show_audit(lambda: lrfd.lint(pack, base=base), output_format, output)

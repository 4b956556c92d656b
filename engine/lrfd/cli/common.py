"""What the commands share: the application, its options, and how faults and JSON are printed."""

from __future__ import annotations

import json
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from enum import StrEnum
from pathlib import Path
from typing import Annotated, Any

import typer

import lrfd
from lrfd.api.errors import LrfdError, error

BAD_INPUT = 2

app = typer.Typer(add_completion=False, no_args_is_help=True, pretty_exceptions_enable=False, rich_markup_mode=None)


class Format(StrEnum):
    TEXT = "text"
    JSON = "json"


class Units(StrEnum):
    US = "us"
    SI = "si"


ProfileOption = Annotated[str | None, typer.Option("--profile", "-p", help="A built-in profile, or a pack's folder.")]
FormatOption = Annotated[Format, typer.Option("--format", case_sensitive=False, help="What to print.")]
SetOption = Annotated[list[str] | None, typer.Option("--set", metavar="ID=VALUE", help="Replace an input.")]
StructureOption = Annotated[
    str | None, typer.Option(metavar="NAME", help="One structure of a project, by its title, file or position.")
]
LedgerOption = Annotated[
    Path | None, typer.Option(metavar="FILE", help="Your office's record of the clauses that it has checked.")
]
StartOption = Annotated[Path | None, typer.Option("--output", "-o", help="The file to write. Left out: print it.")]
ForceOption = Annotated[bool, typer.Option("--force", help="Replace the file if it exists.")]
UnitsOption = Annotated[Units | None, typer.Option(case_sensitive=False, help="Units of the output.")]


def _show_version(wanted: bool) -> None:
    if wanted:
        print(f"lrfd {lrfd.__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[bool, typer.Option("--version", callback=_show_version, help="Print the version.")] = False,
) -> None:
    """Check bridge designs against AASHTO LRFD as each state amends it, with a clause behind every factor.

    Exit status: 0 pass, 1 a check fails, 2 bad input or rules, 3 incomplete.
    """


@contextmanager
def reporting_errors(output_format: str = Format.TEXT) -> Iterator[None]:
    """Bad input exits 2 with its faults on stderr, and as JSON on stdout if JSON was asked for."""
    try:
        yield
    except LrfdError as refusal:
        if output_format == Format.JSON:
            print(json.dumps({"errors": [problem.to_dict() for problem in refusal.problems]}, indent=1))
        print(refusal, file=sys.stderr)
        raise typer.Exit(BAD_INPUT) from None


def assignments(words: list[str] | None) -> dict[str, str]:
    pairs: dict[str, str] = {}
    for word in words or []:
        name, equals, text = (part.strip() for part in word.partition("="))
        if not equals or not name:
            raise error(
                f'"{word}" is not ID=VALUE', hint='Put quotes round a value with a space: "footing.width=13 ft".'
            )
        if name in pairs:
            raise error(f"{name} is set twice")
        pairs[name] = text
    return pairs


def show(found: Any, output_format: Format, as_text: Callable[..., None] | None = None, **options: Any) -> None:
    if output_format == Format.JSON:
        from lrfd.api.core import to_json

        sys.stdout.write(to_json(found))
    else:
        (as_text or lrfd.show)(found, **options)

"""The commands value, init, profiles, rules and test."""

from __future__ import annotations

from itertools import takewhile
from typing import Annotated

import typer

import lrfd
from lrfd.cli.common import (
    ForceOption,
    Format,
    FormatOption,
    ProfileOption,
    StartOption,
    app,
    assignments,
    reporting_errors,
    show,
)


@app.command()
def value(
    rule: Annotated[str, typer.Argument(help="A rule's id, title or symbol. `lrfd rules` finds it.")],
    profile: Annotated[str, typer.Option("--profile", "-p", help="A built-in profile, or a pack's folder.")],
    given: Annotated[list[str] | None, typer.Argument(metavar="[ID=VALUE]...", help="What it depends on.")] = None,
    unit: Annotated[str | None, typer.Option(help="The unit to answer in.")] = None,
    output_format: FormatOption = Format.TEXT,
) -> None:
    """Print one provision's value, with its citation."""
    with reporting_errors(output_format):
        # Words before the first ID=VALUE belong to the name, as in: lrfd value phi bearing
        words = [] if "." in rule else list(takewhile(lambda word: "=" not in word, given or []))
        found = lrfd.value(
            " ".join([rule, *words]), assignments((given or [])[len(words) :]), profile=profile, unit=unit
        )
    show(found, output_format)


@app.command()
def init(
    calculation: Annotated[str, typer.Argument(help="Such as spread-footing, or project. `lrfd profiles` lists them.")],
    profile: ProfileOption = None,
    output: StartOption = None,
    force: ForceOption = False,
) -> None:
    """Write a commented case that runs as it stands."""
    with reporting_errors():
        text = lrfd.init(calculation, profile, output=output, force=force)
    print(f'Wrote {output}. Edit it, then run: lrfd check "{output}"' if output else text.rstrip("\n"))


@app.command()
def profiles(output_format: FormatOption = Format.TEXT) -> None:
    """List the built-in profiles and calculations."""
    from lrfd.api.display import show_profiles

    with reporting_errors(output_format):
        show(lrfd.profiles(), output_format, show_profiles)


@app.command()
def rules(
    words: Annotated[list[str] | None, typer.Argument(help="Words from a title, a symbol, a clause or an id.")] = None,
    profile: ProfileOption = None,
    calculation: Annotated[str | None, typer.Option(help="List this calculation's inputs instead.")] = None,
    output_format: FormatOption = Format.TEXT,
) -> None:
    """Search a profile's rules. The latest AASHTO edition is searched unless you name a profile."""
    from lrfd.api.core import LATEST_EDITION
    from lrfd.api.display import show_rules

    with reporting_errors(output_format):
        found = lrfd.rules(" ".join(words or []), profile or LATEST_EDITION, calculation=calculation)
    show(found, output_format, show_rules, profile=profile or LATEST_EDITION, inputs_only=calculation is not None)


@app.command()
def test(
    pack: Annotated[str | None, typer.Argument(help="A built-in name or a folder. Left out: all built in.")] = None,
    output_format: FormatOption = Format.TEXT,
) -> None:
    """Run the examples that sit with a pack's rules."""
    from lrfd.api.display import show_examples

    with reporting_errors(output_format):
        outcomes = lrfd.test(pack)
    show(outcomes, output_format, show_examples)
    raise typer.Exit(0 if all(outcome.passed for outcome in outcomes) else 1)

"""The function behind the command reactions."""

from __future__ import annotations

import os
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from lrfd.api.core import LATEST_EDITION, write_start
from lrfd.api.studies import keep_inputs
from lrfd.evaluate.from_files import load_fields
from lrfd.language.errors import error
from lrfd.packs.load import Profile, load_profile
from lrfd.packs.templates import starting_case


def map_reactions(
    table: str | os.PathLike[str],
    joint: str | int | Sequence[str | int] | None = None,
    profile: Profile | None = None,
    *,
    calculation: str = "spread-footing",
    along_b: str | None = None,
    sheet: str | None = None,
    output: str | os.PathLike[str] | None = None,
    force: bool = False,
) -> str:
    """A case that takes its loads from a table of reactions, as a start. It is written to `output` if one is given.

    For several joints it is a project, with a structure for each. With no `joint`, every joint of the table is taken.
    """
    from lrfd.reactions.starting import starting_text
    from lrfd.reactions.statics import Axes
    from lrfd.reactions.table import read_table

    rule_set, folder = load_profile(profile or LATEST_EDITION), Path(output).parent if output else Path()
    fields = load_fields(rule_set.rules, rule_set.calculation(calculation).inputs)
    if not fields:
        raise error(f"{calculation} has no list of loads, so it cannot take reactions")
    read = read_table(Path(table), sheet, tuple(fields))
    if read.layout.components and "vertical" not in fields:
        raise error(f"{calculation} does not take the reactions of a support")
    if along_b:
        Axes.of(read.layout.program.vertical, along_b)
    named = [joint] if isinstance(joint, str | int) else joint or []
    joints = list(dict.fromkeys(read.at(str(one))[0].joint for one in named)) or list(read.joints)
    file = Path(table).resolve()
    with suppress(ValueError):  # on another drive
        file = Path(os.path.relpath(file, folder.resolve()))
    template = starting_case(rule_set, calculation, None if profile is None else folder)
    text = starting_text(read, file.as_posix(), joints, along_b, template, fields, as_project=len(joints) > 1)
    if output is not None:
        keep_inputs(output, table)
    write_start(text, output, force)
    return text

"""Reading a project, and picking one of its structures. The other functions take either."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from lrfd.evaluate.case import Case
from lrfd.evaluate.from_files import BORING, BORINGS, PROJECT_BORING, REACTIONS
from lrfd.evaluate.project import Project, ProjectLike, one_case, read_case_or_project
from lrfd.language.errors import LrfdError, error
from lrfd.language.yaml_reader import as_list


def read_project(project: ProjectLike) -> Project:
    """From a path or a mapping. Each of its `structures` has a `name` and a `case`, with all that they share."""
    found = read_case_or_project(project)
    if isinstance(found, Case):
        raise error("this is one case, and not a project", found.document.place, "`lrfd init project` starts one.")
    return found


def structure(project: ProjectLike, name: str | int | None = None) -> Case:
    """One structure as a case, by its title, file or position. With no `name`, there must be only one."""
    return one_case(project, name)


def files_read(subject: str | os.PathLike[str]) -> Iterator[Path]:
    """The files of a case or a project, which an output must not replace."""
    yield Path(subject)
    with suppress(LrfdError):
        found = read_case_or_project(subject)
        members = found.structures if isinstance(found, Project) else ()
        yield from (member.file for member in members if member.file)
        for case in [found] if isinstance(found, Case) else [member.case for member in members]:
            named = case.document.get(BORINGS)
            keys = [case.document.get(key) for key in (REACTIONS, BORING, PROJECT_BORING)]
            for written in [*keys, *(named.values() if isinstance(named, dict) else [])]:
                names = as_list(written.get("file")) if isinstance(written, dict) else []
                yield from (case.folder / name.replace("\\", "/") for name in names if isinstance(name, str))

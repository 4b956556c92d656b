"""A project: the structures of a bridge, each a case, and what they share."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from lrfd.evaluate.case import (
    CASE_FORMAT,
    PROJECT_OVERRIDES,
    STRUCTURES,
    Case,
    CaseLike,
    case_from,
    is_project,
    read_document,
)
from lrfd.evaluate.from_files import BORING, BORINGS, PROJECT_BORING, REACTIONS, Files
from lrfd.language import limits
from lrfd.language.errors import LrfdError, Place, Problem, Problems, did_you_mean, error
from lrfd.language.quantities import loose
from lrfd.language.wording import listed
from lrfd.language.yaml_reader import Map, as_list, check_keys, parse_yaml, place_of, text_at
from lrfd.packs.locate import shipped_profiles

_SINGLE = ("format", "title", "profile", "units", "ledger")
SHARED_KEYS = (*_SINGLE, "project", "overrides", "confirm", BORING, BORINGS)
_KEYS = (*SHARED_KEYS, STRUCTURES)
BESIDE_A_FILE = ("file", "title", "inputs", "confirm", BORING, REACTIONS)
_ENTRY_HINT = "Under structures, start each with a dash: - pier-1.yaml"


@dataclass(frozen=True)
class Structure:
    """`case` has all that the project gives it, so it runs like any other. `notes` say what the project replaced."""

    name: str
    case: Case
    file: Path | None = None  # None if it is written in the project itself
    place: Place | None = None  # of its entry in the project
    notes: tuple[str, ...] = ()


@dataclass(frozen=True)
class Project:
    """`problems` are those found so far, such as a structure that could not be read. Running it raises them."""

    title: str
    document: Map
    structures: tuple[Structure, ...]
    problems: tuple[Problem, ...] = ()

    @property
    def cases(self) -> list[Case]:
        if self.problems:
            raise LrfdError(self.problems)
        return [structure.case for structure in self.structures]

    def structure(self, name: str | int) -> Structure:
        """By its title, its file or its position from 1; or by words that only one title has."""
        wanted, entries = loose(str(name)), as_list(self.document.get(STRUCTURES))
        at = entries[int(wanted) - 1] if wanted.isdecimal() and 0 < int(wanted[:9]) <= len(entries) else None
        for found in (
            [s for s in self.structures if loose(s.name) == wanted],
            [s for s in self.structures if s.file and wanted in (loose(s.file.name), loose(s.file.stem))],
            [self.structures[entries.index(at)]] if at and len(entries) == len(self.structures) else [],
            [s for s in self.structures if wanted and wanted in loose(s.name) and not wanted.isdecimal()],
        ):
            if len(found) == 1:
                shared = tuple(p for p in self.problems if p.subject != STRUCTURES)
                return replace(found[0], case=replace(found[0].case, problems=(*shared, *found[0].case.problems)))
        hint = f"Choose from: {'; '.join(s.name for s in self.structures)}."
        raise LrfdError([*self.problems, Problem(f'"{name}" does not name one structure of the project', hint=hint)])

    def with_cases(self, cases: Iterable[Case]) -> Project:
        changed = (replace(structure, case=case) for structure, case in zip(self.structures, cases, strict=True))
        return replace(self, structures=tuple(changed))


ProjectLike = Project | CaseLike


def _mapping(entries: Mapping[str, Any], like: Map) -> Map:
    built = Map(entries)
    built.place = like.place
    return built


class _Reader:
    def __init__(self, document: Map, folder: Path | None, problems: Problems) -> None:
        self.document, self.folder, self.problems = document, folder, problems
        check_keys(document, _KEYS, "a project", problems)
        for key, value in document.items():
            kind = str if key in _SINGLE else list if key in ("overrides", STRUCTURES) else Map
            if key in _KEYS and key != BORING and value and not isinstance(value, kind):
                words = {str: "a single value", list: "a list", Map: "a set of keys and values"}[kind]
                problems.add(f"{key} must be {words}", place_of(key), _ENTRY_HINT if key == STRUCTURES else "")
        if self.part("format", str) not in ("", CASE_FORMAT):
            raise error(f"this release reads format {CASE_FORMAT}", place_of(document["format"]), "Upgrade lrfd.")

    def part(self, key: str, kind: type[Any]) -> Any:
        found = self.document.get(key)
        return found if isinstance(found, kind) else kind()

    def path(self, name: Any, own_folder: Path) -> Any:
        """A path that starts from the project's folder, as a case in `own_folder` must write it."""
        if isinstance(name, list):
            return [self.path(one, own_folder) for one in name]
        if self.folder is None or own_folder == self.folder or not isinstance(name, str):
            return name
        return text_at(os.path.abspath(self.folder / name.replace("\\", "/")), place_of(name))

    def with_path(self, written: Any, own_folder: Path) -> Any:
        if not isinstance(written, Map) or "file" not in written:
            return written
        return _mapping(written | {"file": self.path(written["file"], own_folder)}, written)

    def own(self, entry: Any) -> tuple[Case, Path | None]:
        """The structure before the project gives it anything."""
        if not entry or not isinstance(entry, str | Map):
            raise error("a structure is a case file's name, or a case", hint=_ENTRY_HINT)
        if isinstance(entry, Map) and "file" not in entry:
            if is_project(entry):
                raise error("a project cannot hold another project")
            return case_from(entry, self.folder or Path(), Problems(), entry.place, Files(self.folder)), None
        from lrfd.sheets.sources import named_file

        beside, problems = entry if isinstance(entry, Map) else Map(file=entry), Problems()
        check_keys(beside, BESIDE_A_FILE, "a structure that names a file", problems)
        path = named_file(beside["file"], self.folder)
        document = read_document(path, problems)[0]
        if is_project(document):
            raise error(f"{path.name} is a project, and a project cannot hold another")
        if isinstance(document, Map) and document:
            keys = (key for key in beside if key in BESIDE_A_FILE and key not in ("file", "inputs"))
            document = _mapping(document | {key: self.with_path(beside[key], path.parent) for key in keys}, document)
        case = case_from(document, path.parent, problems, Place(str(path)), Files(self.folder and path.parent))
        return replace(case, changes=beside.get("inputs") or None), path

    def structure(self, entry: Any, position: int, taken: list[str]) -> Structure:
        case, file = self.own(entry)
        own, notes = case.document, []
        header: Map = own["project"] if isinstance(own.get("project"), Map) else Map()
        name = str(case.text("title") or header.get("structure") or (file.stem if file else f"Structure {position}"))
        name += f" ({position})" if loose(name) in map(loose, taken) else ""
        shared: dict[str, Any] = {"title": text_at(name, place_of(own.get("title")))}
        for key in (key for key in ("profile", "ledger", "units") if self.part(key, str)):
            value = self.document[key]
            is_name = key == "units" or (key == "profile" and value.lower() in shipped_profiles())
            shared[key] = value if is_name else self.path(value, case.folder)
            if key != "units" and Path(case.text(key) or value).name.lower() != Path(value).name.lower():
                notes.append(f"{name} names the {key} {case.text(key)}. The project's, {value}, takes its place.")
        if isinstance(own.get("project") or Map(), Map):
            named = {"name": title} if (title := self.part("title", str)) else {}
            its = {"structure": header["structure"]} if header.get("structure") else {}
            merged = header | named | self.part("project", Map) | its
            shared["project"] = _mapping({"structure": shared["title"]} | merged, own)
        if overrides := self.part("overrides", list):
            shared[PROJECT_OVERRIDES] = overrides
        if (confirm := self.part("confirm", Map)) and isinstance(own.get("confirm") or Map(), Map):
            shared["confirm"] = _mapping(confirm | (own.get("confirm") or {}), confirm)
        shared |= self.borings(own, case.folder)
        joined = case_from(_mapping(own | shared, own), case.folder, Problems(), own.place, case.files)
        problems = tuple(dict.fromkeys([*case.problems, *joined.problems]))
        case = replace(joined, problems=problems, changes=case.changes)
        return Structure(name, case, file, place_of(entry), tuple(notes))

    def borings(self, own: Map, folder: Path) -> dict[str, Any]:
        """The named ones, and the one for any structure that names none."""
        named = {name: self.with_path(boring, folder) for name, boring in self.part(BORINGS, Map).items()}
        usual = self.with_path(self.document.get(BORING), folder) or (next(iter(named)) if len(named) == 1 else None)
        mine = own[BORINGS] if isinstance(own.get(BORINGS), Map) else {}
        shared = {BORINGS: _mapping(mine | named, self.document) if named else None, PROJECT_BORING: usual}
        return {key: value for key, value in shared.items() if value}


def _project(document: Map, folder: Path | None, problems: Problems, name: str) -> Project:
    reader, structures = _Reader(document, folder, problems), list[Structure]()
    entries = reader.part(STRUCTURES, list)
    if not document[STRUCTURES] or len(entries) > limits.STRUCTURES:
        place = next(place_of(key) for key in document if key == STRUCTURES)
        raise error(f"a project lists from 1 to {limits.STRUCTURES} structures", place, _ENTRY_HINT)
    for position, entry in enumerate(entries, 1):
        try:
            structures.append(reader.structure(entry, position, [structure.name for structure in structures]))
        except LrfdError as refusal:
            problems.found += [
                replace(p, message=f"structure {position}: {p.message}", place=p.place or place_of(entry))
                for p in (replace(p, subject=STRUCTURES) for p in refusal.problems)
            ]
    header_name = reader.part("project", Map).get("name")
    title = reader.part("title", str) or (header_name if isinstance(header_name, str) else "") or name
    return Project(str(title), document, tuple(structures), tuple(problems.found))


def read_case_or_project(subject: ProjectLike, structure: str | int | None = None) -> Case | Project:
    """From a path or a mapping. With `structure`, that one structure of a project, as a case."""
    found: Case | Project
    if isinstance(subject, Case | Project):
        found = subject
    else:
        problems = Problems()
        document, folder, whole = read_document(subject, problems)
        if is_project(document):
            found = _project(document, folder, problems, Path(whole.file).stem if whole else "Project")
        else:
            found = case_from(document, folder, problems, whole)
    if structure is None:
        return found
    if isinstance(found, Case):
        raise error("this is one case and not a project, so it has no structures to choose from", found.document.place)
    return found.structure(structure).case


def parse_case_or_project(text: str, name: str = "project", folder: Path | None = None) -> Case | Project:
    """From the text of a file. Without a `folder`, it can name no other file."""
    problems = Problems()
    document = parse_yaml(text, name, problems)
    if is_project(document):
        return _project(document, folder, problems, Path(name).stem)
    return case_from(document, folder or Path(), problems, Place(name), Files(folder))


def one_case(subject: ProjectLike, structure: str | int | None = None) -> Case:
    """For work that needs a single structure."""
    found = read_case_or_project(subject, structure)
    if isinstance(found, Case):
        return found
    if len(cases := found.cases) == 1:
        return cases[0]
    names = [structure.name for structure in found.structures]
    hint = f'Name it, as in --structure "{names[0]}". {did_you_mean("", names, limits.STRUCTURES)}'
    raise error("this is a project, and one structure is needed here", found.document.place, hint)


def named_problems(faults: Mapping[str, Iterable[Problem]]) -> list[Problem]:
    """Each fault once, led by the structures that have it. One that they all have is the project's own."""
    having: dict[Problem, list[str]] = {}
    for name, problems in faults.items():
        for problem in problems:
            having.setdefault(problem, []).append(name)
    return [
        problem if len(names) == len(faults) > 1 else replace(problem, message=f"{listed(names)}: {problem.message}")
        for problem, names in having.items()
    ]

"""A case file, and the job that it makes under a profile."""

from __future__ import annotations

import os
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from lrfd.evaluate.confirmations import read_confirmations
from lrfd.evaluate.from_files import (
    BORING,
    BORINGS,
    PROJECT_BORING,
    REACTIONS,
    READ_FROM,
    Files,
    Record,
    note_changes,
    read_files,
    read_log,
)
from lrfd.evaluate.inputs import InputReader, Inputs
from lrfd.evaluate.ledger import Ledger, read_ledger
from lrfd.evaluate.overrides import Override, read_overrides
from lrfd.language.errors import LrfdError, Place, Problem, Problems, did_you_mean, error
from lrfd.language.rules import Calculation, ComputedRow, Vocabulary
from lrfd.language.yaml_reader import Map, check_keys, from_python, parse_yaml, place_of, plain, read_yaml
from lrfd.packs.load import Profile, load_profile
from lrfd.packs.locate import shipped_profiles
from lrfd.packs.ruleset import RuleSet

CASE_FORMAT = "1"
UNIT_SYSTEMS = ("us", "si")
PROJECT_KEYS = ("name", "number", "structure", "calculated_by", "checked_by", "date")
_TEXT_KEYS = ("format", "title", "profile", "calculation", "units", "ledger")
_SECTIONS = ("project", "inputs", "overrides", "confirm", "headers", REACTIONS, BORING, BORINGS, READ_FROM)
STRUCTURES = "structures"  # the key that makes a file a project
PROJECT_OVERRIDES = "project_overrides"  # how a project hands its overrides to a structure, beneath the structure's own


@dataclass(frozen=True)
class Case:
    """A case as written. `problems` are those found so far; they are raised with any that come later."""

    document: Map
    folder: Path = Path()
    problems: tuple[Problem, ...] = ()
    files: Files = field(default_factory=lambda: Files(None))
    ledger: Path | Ledger | None = None  # in place of the one that the document names
    changes: Any = None  # inputs that a project puts in place of those in the structure's file

    def text(self, key: str) -> str:
        value = self.document.get(key, "")
        return value if isinstance(value, str) else ""

    @property
    def units(self) -> str:
        return "si" if self.text("units").lower() == "si" else "us"

    @property
    def headers(self) -> dict[str, str]:
        """A batch's own column headers, and the input that each stands for."""
        found = self.document.get("headers")
        return {k: v for k, v in found.items() if isinstance(v, str)} if isinstance(found, Map) else {}


CaseLike = Case | str | os.PathLike[str] | Mapping[str, Any]


def unit_system(units: str) -> str:
    if units.lower() not in UNIT_SYSTEMS:
        raise error(f'units must be us or si, not "{units}"')
    return units.lower()


def is_project(document: Any) -> bool:
    return isinstance(document, Map) and STRUCTURES in document


def case_from(document: Any, folder: Path, problems: Problems, whole: Place | None, files: Files | None = None) -> Case:
    if not isinstance(document, Map) or not document:
        raise error("this is not a case", whole, "`lrfd init spread-footing` writes one to start from.")
    if is_project(document):
        hint = 'Name one with --structure, or in Python with lrfd.structure(project, "NAME").'
        raise error("this is a project, and one structure is needed here", whole, hint)
    typed = Map({key: value for key, value in document.items() if key not in (PROJECT_OVERRIDES, PROJECT_BORING)})
    check_keys(typed, [*_TEXT_KEYS, *_SECTIONS], "a case", problems)
    project = document.get("project") or Map()
    if isinstance(project, Map):
        check_keys(project, PROJECT_KEYS, "project", problems)
    else:
        problems.add(f"project must be a set of keys and values: {', '.join(PROJECT_KEYS)}", place_of(project))
    texts = [(key, value) for key, value in document.items() if key in _TEXT_KEYS]
    for key, value in [*texts, *(project.items() if isinstance(project, Map) else [])]:
        if not isinstance(value, str):
            problems.add(f"{key} must be a single value", place_of(key), "Put quotes round it.")
    case = Case(document, folder)
    if (document.get("headers") or {}) != case.headers:
        hint = 'Write one line for each, as in "B (ft)": footing.width'
        problems.add("headers must map each header to an input", place_of(document["headers"]), hint)
    if case.text("format") not in ("", CASE_FORMAT):
        raise error(f"this release reads cases of format {CASE_FORMAT}", place_of(document["format"]), "Upgrade lrfd.")
    if case.text("units").lower() not in ("", *UNIT_SYSTEMS):
        problems.add("units must be us or si", place_of(document["units"]))
    return Case(document, folder, tuple(problems.found), files or Files(folder))


def read_document(
    source: str | os.PathLike[str] | Mapping[str, Any], problems: Problems
) -> tuple[Any, Path, Place | None]:
    """What a file or a mapping holds, the folder that its paths start from, and its place."""
    if isinstance(source, Mapping):
        return from_python(source), Path(), None
    return read_yaml(Path(source), problems), Path(source).parent, Place(str(source))


def read_case(case: CaseLike) -> Case:
    """From a path, or from a mapping with the same keys."""
    problems = Problems()
    if isinstance(case, Case):
        return case
    document, folder, whole = read_document(case, problems)
    return case_from(document, folder, problems, whole)


def parse_case(text: str, name: str = "case") -> Case:
    """From the text of a case file. It may have come over the network, so it can name no other file."""
    problems = Problems()
    return case_from(parse_yaml(text, name, problems), Path(), problems, Place(name), Files(None))


def with_ledger(case: CaseLike, ledger: str | os.PathLike[str] | Ledger | None) -> Case:
    """The case with this ledger in place of its own, as `--ledger` gives it. None leaves it as it is."""
    read = read_case(case)
    return read if ledger is None else replace(read, ledger=ledger if isinstance(ledger, Ledger) else Path(ledger))


def ledger_named(case: Case) -> Path | Ledger | None:
    if case.ledger is not None or not case.text("ledger"):
        return case.ledger
    if case.files.folder is None:
        hint = "Open the case from its folder, or remove this line."
        raise error("a case that is not in a file cannot name a ledger", place_of(case.document["ledger"]), hint)
    return case.files.folder / case.text("ledger").replace("\\", "/")


def case_ledger(case: Case) -> Ledger | None:
    named = ledger_named(case)
    if not isinstance(named, Path):
        return named
    return read_ledger(named, None if case.ledger else place_of(case.document["ledger"]))


def _in_order(value: Any) -> Any:
    """With its keys sorted at every level, so that the order in which they were typed leaves no mark."""
    if isinstance(value, dict):
        return {key: _in_order(value[key]) for key in sorted(value)}
    return [_in_order(item) for item in value] if isinstance(value, list) else value


@dataclass(frozen=True)
class Job:
    """All that an evaluation needs. `vocabulary` is the profile as this calculation and project see it."""

    rule_set: RuleSet
    vocabulary: Vocabulary
    inputs: Inputs
    calculation: Calculation | None = None
    overrides: tuple[Override, ...] = ()
    title: str = ""
    project: dict[str, str] = field(default_factory=dict)
    place: Place | None = None  # where a missing input belongs
    problems: tuple[Problem, ...] = ()
    confirmed: dict[str, str] = field(default_factory=dict)  # the engineer's reason for going on, by what it answers
    read_from: tuple[Record, ...] = ()  # the files that some of the inputs came from
    ledger: Ledger | None = None  # the provisions that the office has checked
    boring: str = ""  # the name of the boring that gave its layers

    @property
    def computed_rows(self) -> dict[str, tuple[ComputedRow, ...]]:
        return self.calculation.rows if self.calculation else {}

    def to_case(self) -> dict[str, Any]:
        """A case that makes this same job."""
        own, shared = (
            sorted((_in_order(o.written) for o in self.overrides if o.shared == kind), key=repr)
            for kind in (False, True)
        )
        return {
            "title": self.title,
            "profile": self.rule_set.id,
            "calculation": self.calculation.id if self.calculation else "",
            "project": dict(sorted(self.project.items())),
            "inputs": self.inputs.to_dict(),
            "overrides": own,
            **({PROJECT_OVERRIDES: shared} if shared else {}),
            **({"confirm": dict(sorted(self.confirmed.items()))} if self.confirmed else {}),
            **({READ_FROM: list(self.read_from)} if self.read_from else {}),
        }


def case_profile(case: Case, profile: Profile | None = None) -> RuleSet:
    if profile is not None:
        return load_profile(profile)
    if not case.text("profile"):
        hint = f"Add a line such as `profile: aashto-9`, or use --profile. Built in: {', '.join(shipped_profiles())}."
        raise error("the case names no profile", case.document.place, hint)
    return load_profile(str(case.text("profile")), case.folder, place_of(case.document["profile"]))


def prepare(
    case: CaseLike,
    profile: Profile | None = None,
    changes: Mapping[str, Any] | None = None,
    ignored: Collection[str] = (),
) -> Job:
    """`changes` replace inputs, as `--set` does. Inputs in `ignored` belong to another profile and are passed over.

    Faults that leave the rest readable are kept in the job, for `run` to raise along with any missing inputs.
    """
    case = read_case(case)
    document, problems = case.document, Problems()
    problems.found += case.problems
    rule_set = calculation = None
    with problems.collect():
        rule_set = case_profile(case, profile)
        if not case.text("calculation"):
            raise error("the case names no calculation", document.place, did_you_mean("", rule_set.calculations, 30))
        calculation = rule_set.calculation(case.text("calculation"), place_of(document["calculation"]))
    if rule_set is None or calculation is None:
        problems.raise_any()
    assert rule_set and calculation
    vocabulary = Vocabulary(rule_set.rules | calculation.rules, rule_set.lists, rule_set.families)
    reader = InputReader(vocabulary, calculation.inputs, problems, ignored)
    try:
        boring, read_from = read_log(document, case.files, reader)
    except LrfdError as refusal:  # without its layers, what else the case seems to lack would mislead
        raise LrfdError([*problems.found, *refusal.problems]) from None
    reader.read(document.get("inputs") or Map())
    read_from = [*read_files(document, case.files, reader), *read_from]
    reader.read(case.changes or Map(), overwrite=True)
    reader.read(from_python(changes or {}, Place("--set")), overwrite=True)
    note_changes(read_from, changes or {})
    inputs = reader.finish()
    overrides = read_overrides(document.get(PROJECT_OVERRIDES) or [], vocabulary, rule_set, problems, shared=True)
    overrides += read_overrides(document.get("overrides") or [], vocabulary, rule_set, problems)
    confirmed = read_confirmations(document.get("confirm") or Map(), problems)
    ledger = None
    with problems.collect():
        ledger = case_ledger(case)
    project = document.get("project")
    return Job(
        rule_set=rule_set,
        vocabulary=vocabulary,
        inputs=inputs,
        calculation=calculation.for_case({rule.id for _, rule, _ in inputs.each(vocabulary)}),
        overrides=tuple(overrides),
        title=str(case.text("title")),
        project=plain(project) if isinstance(project, Map) else {},
        place=next((place_of(key) for key in document if key == "inputs"), document.place),
        problems=tuple(problems.found),
        confirmed=confirmed,
        read_from=tuple(read_from),
        ledger=ledger,
        boring=boring,
    )

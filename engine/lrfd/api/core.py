"""The functions behind the commands check, value, init, profiles, rules and test."""

from __future__ import annotations

import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any

from lrfd.evaluate.case import prepare
from lrfd.evaluate.catalogue import ProfileInfo, RuleInfo, find_rules
from lrfd.evaluate.examples import ExampleOutcome, own_examples, run_example
from lrfd.evaluate.finding import rule_meant
from lrfd.evaluate.project import Project, ProjectLike
from lrfd.evaluate.project_run import run_project
from lrfd.evaluate.provision import provision_value
from lrfd.evaluate.records import to_json as to_json
from lrfd.evaluate.result import ProvisionValue
from lrfd.evaluate.run import run
from lrfd.evaluate.signatures.subjects import read_with_ledger
from lrfd.language.errors import LrfdError, Place, Problem, Problems, error
from lrfd.language.files import write_whole
from lrfd.language.yaml_reader import read_yaml
from lrfd.packs.load import Profile, load_profile
from lrfd.packs.locate import HEADER, find_pack, shipped_profiles
from lrfd.packs.samples import without_others_samples
from lrfd.packs.templates import starting_case, starting_project

LATEST_EDITION = "aashto-9"


def check(
    case: ProjectLike,
    profile: Profile | None = None,
    *,
    set: Mapping[str, Any] | None = None,
    units: str | None = None,
    strict: bool = False,
    structure: str | int | None = None,
    ledger: str | os.PathLike[str] | None = None,
) -> Any:
    """Check a case, given as a path or a mapping, for its `Result`. Bad input raises `LrfdError`.

    `set` replaces inputs. A project gives a `ProjectResult`, unless `structure` names one of its structures.
    """
    read = read_with_ledger(case, structure, ledger)
    if isinstance(read, Project):
        return run_project(read, profile, set, units, strict)
    return run(prepare(read, profile, set), units or read.units, strict)


def value(
    rule: str, given: Mapping[str, Any] | None = None, *, profile: Profile, unit: str | None = None
) -> ProvisionValue:
    """One provision's value and citation, by its id or by words that name it. `given` may set any rule beneath it."""
    rule_set = load_profile(profile)
    name = rule_meant(rule_set, rule)
    try:
        return provision_value(rule_set, name, given or {}, unit)
    except LrfdError as refusal:
        meant = Problem(f'"{rule}" is taken to mean {name} ({rule_set.rules[name].title})')
        raise refusal if name == rule else LrfdError([meant, *refusal.problems]) from None


def init(
    calculation: str,
    profile: Profile | None = None,
    *,
    output: str | os.PathLike[str] | None = None,
    force: bool = False,
) -> str:
    """A commented case (or, for "project", a project) that runs as it stands. It is written to any `output`."""
    rule_set = load_profile(profile or LATEST_EDITION)
    folder = Path(output).parent if output else Path()
    beside = None if profile is None else folder
    is_project = calculation.strip().lower() == "project"
    text = starting_project(rule_set, beside) if is_project else starting_case(rule_set, calculation, beside)
    text = text if profile is None else without_others_samples(text, rule_set)
    write_start(text, output, force)
    return text


def write_start(text: str, output: str | os.PathLike[str] | None, force: bool) -> None:
    if output is not None:
        if os.path.lexists(output) and not force:
            raise error("this file exists already", Place(str(output)), "Choose another name with -o, or use --force.")
        write_whole(Path(output), text)


def profiles() -> list[ProfileInfo]:
    """The built-in profiles."""
    headers = [read_yaml(find_pack(name) / HEADER, Problems()) for name in shipped_profiles()]
    listed = []
    for header in headers:
        info = ProfileInfo(*(str(header.get(key, "")) for key in ("id", "document", "date", "covers", "base")))
        base = info.base or str(header.get("follows", ""))  # an edition follows the one before it
        info.base = base if base in shipped_profiles() else ""
        listed.append(info)
    return listed


def rules(words: str = "", profile: Profile = LATEST_EDITION, *, calculation: str | None = None) -> list[RuleInfo]:
    """Search a profile's rules, or list the inputs of one of its calculations."""
    return find_rules(load_profile(profile), words, calculation)


def test(pack: Profile | None = None) -> list[ExampleOutcome]:
    """Run the examples of one pack, or of all the built-in ones."""
    rule_sets = [load_profile(name) for name in ([pack] if pack else shipped_profiles())]
    return [run_example(example, rule_set) for rule_set in rule_sets for example in own_examples(rule_set)]


test.__test__ = False  # type: ignore[attr-defined]  # so that pytest does not collect it where it is imported

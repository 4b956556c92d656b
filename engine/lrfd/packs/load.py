"""A profile by name or folder, from the cache while its files are unchanged."""

from __future__ import annotations

import os
from collections.abc import Iterable
from pathlib import Path

from lrfd.language import disk_cache
from lrfd.language.collector import without_collection
from lrfd.language.errors import Place
from lrfd.packs.locate import find_pack, folders_hash, read_files, shipped_folder
from lrfd.packs.ruleset import Pack, RuleSet

Profile = str | os.PathLike[str] | RuleSet
_loaded: dict[str, RuleSet] = {}


def _unchanged(packs: Iterable[Pack]) -> bool:
    return all(
        folders_hash(read_files(Path(pack.folder)), {f: read_files(Path(f)) for f in pack.shares}) == pack.hash
        for pack in packs
    )


@without_collection()
def _read(folder: Path, key: str) -> RuleSet:
    rule_set: RuleSet | None = disk_cache.load(key)
    if rule_set is None or not _unchanged(rule_set.packs):
        from lrfd.packs.layers import read_layers
        from lrfd.packs.merge import merge

        rule_set = merge(read_layers(folder))
        disk_cache.store(key, rule_set)
    return rule_set


def load_profile(profile: Profile, beside: Path | None = None, place: Place | None = None) -> RuleSet:
    """`beside` is where a relative folder starts from, and `place` is where the name was written."""
    if isinstance(profile, RuleSet):
        return profile
    folder = find_pack(profile, beside, place)
    key = f"profile {folder.resolve()} {Path(__file__).parent}"
    rule_set = _loaded.get(key)
    # The built-in packs are part of the program, so a running one looks again only at the user's.
    if rule_set is None or not _unchanged(p for p in rule_set.packs if Path(p.folder).parent != shipped_folder()):
        rule_set = _read(folder, key)
    if len(_loaded) > 30:
        _loaded.clear()
    _loaded[key] = rule_set
    return rule_set

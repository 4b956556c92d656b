"""Reading a ledger. Anything amiss refuses the whole file, since a lost entry could be a recorded difference."""

from __future__ import annotations

import datetime
import os
import re
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

from lrfd.language.errors import Place, Problems, error
from lrfd.language.files import read_text
from lrfd.language.yaml_reader import Map, check_keys, parse_yaml, place_of

LEDGER_FORMAT = "1"
ENTRIES = "signatures"
HASH_DIGITS = 16
_REQUIRED = ("clause", "edition", "by", "date")
_OPTIONAL = ("document", "note", "differs", "when", "value")
_HASH = re.compile(f"[0-9a-f]{{{HASH_DIGITS}}}")
_CONFLICT = re.compile(r"^(<{7}|={7}|>{7})( |$)", re.MULTILINE)
_MEND = "Mend the line, or take the ledger back from version control."


@dataclass(frozen=True)
class Entry:
    """One person's word on one clause of one edition: that its rules agree with the book, or that one `differs`."""

    clause: str
    edition: str
    by: str
    date: str
    rules: dict[str, str]  # each rule's hash when it was checked
    document: str = ""  # if the clause is in another document than the edition's own
    note: str = ""
    differs: str = ""  # what the book says instead
    when: str = ""  # the part of the rule that differs
    value: str = ""  # the book's value or formula there
    place: Place | None = field(default=None, compare=False)

    def to_dict(self) -> dict[str, Any]:
        texts = {key: getattr(self, key) for key in (*_REQUIRED, *_OPTIONAL) if getattr(self, key)}
        return texts | {"rules": dict(self.rules)}


@dataclass(frozen=True)
class Ledger:
    name: str  # the file's name without its folder, so that a result is the same wherever it is run
    entries: tuple[Entry, ...] = ()


def is_date(text: str) -> bool:
    try:
        return datetime.date.fromisoformat(text).isoformat() == text
    except ValueError:
        return False


def _entry(written: Any, problems: Problems) -> Entry | None:
    if not isinstance(written, Map):
        problems.add(f"a signature must have the keys {', '.join(_REQUIRED)} and rules", place_of(written), _MEND)
        return None
    before = len(problems.found)
    check_keys(written, [*_REQUIRED, *_OPTIONAL, "rules"], "a signature", problems)
    if missing := [key for key in (*_REQUIRED, "rules") if not written.get(key)]:
        problems.add(f"this signature lacks its {', '.join(missing)}", written.place, _MEND)
    texts = {str(key): value for key, value in written.items() if key != "rules"}
    for key, value in texts.items():
        if not isinstance(value, str):
            problems.add(f"{key} must be a single value", place_of(value), "Put quotes round it.")
        elif key == "date" and value and not is_date(value):
            problems.add(f'"{value}" is not a date', place_of(value), "Write it as 2025-03-31.")
    if not texts.get("differs") and {"differs", "when", "value"} & texts.keys():
        problems.add('a difference must say what the book gives, under "differs"', written.place, _MEND)
    rules = written.get("rules") or Map()
    if not isinstance(rules, Map):
        problems.add("rules must give each rule's hash", place_of(rules), _MEND)
        return None
    for rule, digits in rules.items():
        if not isinstance(digits, str) or not _HASH.fullmatch(digits):
            problems.add(f"the hash of {rule} is damaged", place_of(rule), _MEND)
    if len(problems.found) > before:
        return None
    hashes = {str(rule): str(digits) for rule, digits in rules.items()}
    return Entry(rules=hashes, place=written.place, **{key: str(value) for key, value in texts.items()})


def ledger_of(document: Any, name: str, problems: Problems) -> Ledger:
    if not isinstance(document, Map) or (document and ENTRIES not in document):
        hint = f"A ledger has a list of `{ENTRIES}`. To start one, name a file that does not exist yet."
        raise error("this is not a ledger", place_of(document) or Place(name), hint)
    check_keys(document, ("format", "office", ENTRIES), "a ledger", problems)
    if document.get("format", LEDGER_FORMAT) != LEDGER_FORMAT:
        message = f"this release reads ledgers of format {LEDGER_FORMAT}"
        raise error(message, place_of(document["format"]), "Upgrade lrfd.")
    listed = document.get(ENTRIES) or []
    if not isinstance(listed, list):
        raise error(f"{ENTRIES} must be a list, with a dash before each", place_of(listed), _MEND)
    entries = [_entry(written, problems) for written in listed]
    problems.raise_any()
    return Ledger(Path(name).name, tuple(entry for entry in entries if entry))


@lru_cache(maxsize=4)  # sizing and projects prepare many cases with one ledger
def parse_ledger(text: str, name: str) -> Ledger:
    if conflict := _CONFLICT.search(text):
        place = Place(name, text.count("\n", 0, conflict.start()) + 1, text[conflict.start() :].partition("\n")[0])
        raise error("a merge of this ledger was left unfinished", place, "Keep both sides' signatures, each whole.")
    problems = Problems()
    return ledger_of(parse_yaml(text, name, problems), name, problems)


def read_ledger(path: Path, named_at: Place | None = None) -> Ledger:
    if not os.path.lexists(path):
        hint = "Check the name. The first signature starts a ledger: see `lrfd signoff --help`."
        raise error(f"there is no ledger {path}", named_at, hint)
    return parse_ledger(read_text(path), str(path))


def ledger_so_far(path: str | os.PathLike[str]) -> Ledger:
    """Empty until the first signature creates its file."""
    return read_ledger(Path(path)) if os.path.lexists(path) else Ledger(Path(path).name)

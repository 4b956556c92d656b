"""Inputs that a case takes from the files that it names. The readers are loaded only for such a case."""

from __future__ import annotations

from collections.abc import Callable, Collection, Hashable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, TypeVar

from lrfd.evaluate.inputs import Given, InputReader, Row, field_name
from lrfd.language.errors import Problems, did_you_mean, error, located
from lrfd.language.quantities import loose
from lrfd.language.rules import Rule
from lrfd.language.yaml_reader import Map, place_of, plain, text_at

LOADS, REACTIONS, READ_FROM = "loads", "reactions", "read_from"
LAYERS, SAMPLES = "layers", "samples"
BORING, BORINGS = "boring", "borings"
PROJECT_BORING = "project_boring"  # the project's, for a structure that takes layers and gives none
FROM_ANALYSIS = "footing.loads_from_analysis"
_RECORD = {"title": str, "file": str, "sha256": str, "notes": list, "header": list, "rows": list}
T = TypeVar("T")
Record = dict[str, Any]  # what `sheets.sources.Source` holds


def load_fields(rules: Mapping[str, Rule], accepted: Collection[str]) -> dict[str, Rule]:
    """The keys of a row of loads in one calculation."""
    return {field_name(name): rules[name] for name in accepted if name in rules and rules[name].over == LOADS}


@dataclass(frozen=True)
class Files:
    """Where a case's files are, and what has been read from them. That is kept, so a pickled case needs no files."""

    folder: Path | None  # None if the case may name no file
    _read: dict[Hashable, Any] = field(default_factory=dict, compare=False, repr=False)

    def once(self, read: Callable[..., T], written: Any, *arguments: Any, key: Hashable = None) -> T:
        """`read(written, folder, *arguments)`. The `key` stands for the arguments."""
        if (full := (read.__name__, repr(written), key)) not in self._read:
            self._read[full] = read(written, self.folder, *arguments)
        found: T = self._read[full]
        return found


def _chosen_boring(document: Map, reader: InputReader) -> tuple[str, Any] | None:
    """Its name among the `borings`, if it has one, and the boring as written."""
    named, inputs = document.get(BORINGS) or Map(), document.get("inputs")
    if not isinstance(named, Map):
        raise error("borings must give each boring under its name", place_of(named), "As in B-1: {file: b-1.csv}")
    takes_one, chosen = "boring.name" in reader.accepted, document.get(BORING)
    if not chosen and takes_one and not (isinstance(inputs, Map) and LAYERS in inputs):
        chosen = document.get(PROJECT_BORING) or (next(iter(named)) if len(named) == 1 else None)
    if not chosen or (isinstance(chosen, str) and chosen.lower() == "none"):
        return None
    if not takes_one:
        raise error("this calculation takes no layers, so it cannot use a boring", place_of(chosen), "Remove the line.")
    if not isinstance(chosen, str):
        return "", chosen
    if (name := next((name for name in named if loose(name) == loose(chosen)), None)) is None:
        hint = did_you_mean(chosen, named, 50) or f"To read a file, write boring: {{file: {chosen}}}"
        raise error(f'there is no boring "{chosen}"', place_of(chosen), hint)
    return str(name), named[name]


def read_log(document: Map, files: Files, reader: InputReader) -> tuple[str, list[Record]]:
    """Reads the case's boring, before its inputs. Returns the boring's name, and the record of its file."""
    if not any(key in document for key in (BORING, BORINGS, PROJECT_BORING)):
        return "", []
    if (chosen := _chosen_boring(document, reader)) is None:
        return "", []
    from lrfd.borings.reading import read_boring

    (name, written), rules = chosen, reader.vocabulary.rules
    of_layers = tuple(rule.id for rule in rules.values() if rule.is_input and rule.over == LAYERS)
    with located(place_of(written)):
        log, source = files.once(read_boring, written, name, rules, key=(name, of_layers))
        # A boring serves several calculations, so each passes over the properties that are for another.
        ignored, reader.ignored = reader.ignored, {*reader.ignored, *of_layers}
        reader.read(Map({text_at(f"{BORING}.{key}", place_of(value)): value for key, value in log.values.items()}))
        for list_id, rows in ((LAYERS, log.layers), (SAMPLES, log.samples)):
            if rows:
                reader.add_rows(list_id, rows)
    reader.ignored, reader.logged = ignored, [given for *_, given in reader.inputs.each(reader.vocabulary)]
    return name, [source.to_dict()] if source else []


def read_files(document: Map, files: Files, reader: InputReader) -> list[Record]:
    """Adds to the inputs that `reader` holds. Returns the record of each file, after those that the case has saved."""
    records = _saved_records(document.get(READ_FROM) or [], reader.problems)
    if REACTIONS in document:
        from lrfd.reactions.reading import read_reactions

        fields = load_fields(reader.vocabulary.rules, reader.accepted)
        with reader.problems.collect(place_of(document[REACTIONS]), subject=LOADS):
            rows, source = files.once(read_reactions, document[REACTIONS], fields, key=tuple(fields))
            reader.add_rows(LOADS, rows)
            records.append(source.to_dict())
            if FROM_ANALYSIS in reader.accepted and source.title.startswith("Reactions") and _at_base(reader):
                place = place_of(document[REACTIONS])
                reader.read(Map({text_at(FROM_ANALYSIS, place): text_at("true", place)}), overwrite=True)
        if "type" in fields and not reader.inputs.lists.get(LOADS):  # one fault, so the loads are not also missing
            reader.inputs.lists[LOADS] = [Row("", {fields["type"].id: Given(None, "")})]
    return records


def _at_base(reader: InputReader) -> bool:
    return all(rule.id != "footing.thickness" for _, rule, _ in reader.inputs.each(reader.vocabulary))


def note_changes(records: list[Record], changes: Collection[str]) -> None:
    """A record shows what the file held, which `--set` may since have replaced."""
    if changed := [key for key in changes if key.partition(".")[0] == LOADS]:
        for record in (record for record in records if record["title"].startswith(("Reactions", "Loads"))):
            record["notes"].append(f"Set for this run, in place of any value above: {', '.join(changed)}.")


def _saved_records(saved: Any, problems: Problems) -> list[Record]:
    def is_texts(value: Any) -> bool:
        return isinstance(value, list) and all(isinstance(text, str) for text in value)

    def is_sound(one: Any) -> bool:
        if not isinstance(one, dict) or not all(isinstance(one.get(key), kind) for key, kind in _RECORD.items()):
            return False
        is_even = all(is_texts(row) and len(row) == len(one["header"]) for row in one["rows"])
        return is_texts(one["notes"]) and is_texts(one["header"]) and is_even

    with problems.collect():
        if not isinstance(saved, list) or not all(map(is_sound, saved)):
            raise error(f"{READ_FROM} is not as lrfd saved it", place_of(saved), "Remove it.")
        return list(map(plain, saved))
    return []

"""A folder's files, parsed and validated. A running program reads only the edited files again."""

from __future__ import annotations

from pathlib import Path

from lrfd.language.errors import Place, Problems
from lrfd.language.schema import validate
from lrfd.language.yaml_reader import Map, parse_yaml
from lrfd.packs.locate import BOOK, HEADER, TEMPLATES

_Parsed = dict[str, tuple[str, Map]]  # by path within the folder: the text, and what it holds
_recent: dict[str, _Parsed] = {}  # profiles share their lower layers


def _parse(path: Path, text: str, kind: str, problems: Problems) -> Map:
    document: Map = parse_yaml(text, str(path), problems)
    document.place = document.place or Place(str(path))
    validate(document, kind, problems)
    return document


def read_documents(folder: Path, texts: dict[str, str]) -> dict[str, Map]:
    key = f"{folder} {folder.resolve()}"
    known = _recent.get(key, {})
    parsed: _Parsed = {}
    problems = Problems()
    is_book = BOOK in texts and HEADER not in texts
    kinds, usual = ({BOOK: "book header"}, "book") if is_book else ({HEADER: "header"}, "content")
    for name, text in texts.items():
        if name in known and known[name][0] == text:
            parsed[name] = known[name]
        elif TEMPLATES not in name.split("/")[:-1]:
            with problems.collect():
                parsed[name] = text, _parse(folder / name, text, kinds.get(name, usual), problems)
    problems.raise_any()
    if len(_recent) > 50:
        _recent.clear()
    _recent[key] = parsed
    return {name: document for name, (_, document) in parsed.items()}

"""What the Design page asks about a project: opening its files, its list of structures, and dropped tables."""

from __future__ import annotations

from starlette.responses import JSONResponse, Response

from lrfd.api.core import LATEST_EDITION
from lrfd.api.errors import LrfdError, error, guessed_words
from lrfd.api.forms import Import, bundles, checked, named_in, structures
from lrfd.api.shelf import Shelf
from lrfd.web.design import starting_text, verdict_of
from lrfd.web.messages import Message, encoded
from lrfd.web.pages import page


def open_files(shelf: Shelf, message: Message) -> Response:
    """A case or project with its files. Tables alone either are those that the open text names, or need mapping."""
    given = message.files("dropped")
    if any(name.lower().endswith((*bundles.CASE_ENDINGS, ".zip")) for name in given):
        found = bundles.open_files(given)
        opened = {"text": found.text, "name": found.name, "style": found.style, "asSaved": found.as_saved}
        warning = guessed_words(found.text) if found.style.get("encoding") == "cp1252" else ""
        return JSONResponse({"opened": opened, "warning": warning, "tables": encoded(found.tables)})
    text = bundles.beside_it(message.text, given)
    is_held = given.items() <= message.files().items()  # dropped again, so it is wanted for another structure
    if given.keys() <= set(bundles.names_in(text)) and not is_held:
        _require_room(message, given)
        return JSONResponse({"text": text, "tables": encoded(given)})
    return JSONResponse({})


def _require_room(message: Message, more: dict[str, bytes]) -> None:
    bundles.within_limit([len(data) for data in (message.files() | more).values()])


def change(shelf: Shelf, message: Message) -> Response:
    text = structures.as_project(message.text)
    if not 0 <= message.position < len(structures.entries(text)):
        raise error("the project has no such structure")
    match message.get("action"):
        case "duplicate":
            text, position = structures.duplicated(text, message.position)
        case "remove":
            text, position = structures.removed(text, message.position)
        case _:
            profile = named_in(shelf, text, message.name, message.position)[0]
            text, position = structures.added(text, starting_text(profile, message.get("calculation")))
    return JSONResponse({"text": text, "structure": position})


def verdict(shelf: Shelf, message: Message) -> Response:
    """One structure at a time, so that an edit never waits for a whole bridge."""
    try:
        return JSONResponse(verdict_of(checked(shelf, message.text, message.name, message.position)))
    except LrfdError:
        return JSONResponse(verdict_of(None))


def import_table(shelf: Shelf, message: Message) -> Response:
    """The choices for a dropped table, with a preview. With `use`, the text that takes it in."""
    text, calculation = message.text, ""
    if text:
        profile, calculation = named_in(shelf, text, message.name, message.position)
    else:
        profile = shelf.find(message.get("profile") or LATEST_EDITION)
    found = Import(profile.load(), message.files("dropped"), message.words("chosen"), calculation)
    if not message.get("use") or found.problems:
        return JSONResponse({"html": page("import.html", found=found, names=list(message.files("dropped")))})
    held = message.files()
    if clash := next((name for name, data in found.files.items() if held.get(name, data) != data), None):
        raise error(f"the project already has another {clash}", hint="Rename this file, and drop it again.")
    _require_room(message, found.files)
    if message.get("use") == "here" and found.suits_open_structure:
        text, position = found.into(text, message.position), message.position
    else:
        text, position = found.as_structures(text, profile.written)
    return JSONResponse({"text": text, "structure": position, "tables": encoded(found.files)})

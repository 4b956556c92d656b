"""Where packs are, and the hash of what they hold."""

from __future__ import annotations

import hashlib
import os
import re
from functools import cache
from pathlib import Path

from lrfd.language import limits
from lrfd.language.errors import Place, did_you_mean, error
from lrfd.language.files import read_text

HEADER = "pack.yaml"
BOOK = "book.yaml"  # heads a folder that holds the provisions of several editions
ROOT_PACK = "calculations"  # lies under every profile
# A user's folder may bear the name of a profile that was built in later, and a case that names it still means it.
_ALWAYS_BUILT_IN = (
    *(ROOT_PACK, "aashto-4", "aashto-5", "aashto-8", "aashto-9"),
    *("caltrans-2010", "indot-2010", "indot-2010-original", "scdot-2019"),
)
TEMPLATES = "templates"  # a folder of cases for `init`, which are not rule files


@cache
def shipped_folder() -> Path:
    package = Path(__file__).resolve().parent.parent
    installed = package / "_rules"
    return installed if installed.is_dir() else package.parent.parent / "rules"


def shipped_profiles() -> list[str]:
    """In order of name, with the 10th edition after the 9th."""
    names = (path.parent.name for path in shipped_folder().glob(f"*/{HEADER}") if path.parent.name != ROOT_PACK)
    return sorted(names, key=lambda name: re.sub(r"\d+", lambda number: number[0].zfill(4), name))


def find_pack(name: str | os.PathLike[str], beside: Path | None = None, place: Place | None = None) -> Path:
    """The folder for a built-in name or a path. A relative path starts from `beside`."""
    path = (beside or Path()) / name
    known = name.strip().lower() if isinstance(name, str) else ""
    if known in _ALWAYS_BUILT_IN or (known in shipped_profiles() and not os.path.isfile(path / HEADER)):
        return shipped_folder() / known
    folder = path.parent if path.name == HEADER else path
    if os.path.isfile(folder / HEADER):
        return folder
    hint = f"{did_you_mean(str(name), shipped_profiles())} The built-in profiles are {', '.join(shipped_profiles())}."
    raise error(f'"{name}" is neither a built-in profile nor a folder that holds {HEADER}', place, hint.strip())


def _yaml_files(folder: Path) -> list[str]:
    """Paths within the pack. A folder with a header of its own is another pack."""
    found: list[str] = []
    for parent, folders, files in os.walk(folder):
        folders[:] = [f for f in folders if f[0] != "." and not os.path.exists(os.path.join(parent, f, HEADER))]
        inside = Path(parent).relative_to(folder)
        found += [(inside / f).as_posix() for f in files if f[0] != "." and f.lower().endswith((".yaml", ".yml"))]
        if len(found) > limits.PACK_FILES:
            raise error(f"this pack has more than the limit of {limits.PACK_FILES} files", Place(str(folder)))
    return sorted(found)


def read_files(folder: Path) -> dict[str, str]:
    return {name: read_text(folder / name) for name in _yaml_files(folder)}


def find_book(name: str, edition: Path, place: Place | None) -> Path:
    """A book lies beside its editions, or else is built in."""
    for folder in (edition.resolve().parent / name, shipped_folder() / name):
        if os.path.isfile(folder / BOOK):
            return folder
    raise error(f'there is no folder "{name}" that holds {BOOK}, beside this one or built in', place)


def folders_hash(own: dict[str, str], shared: dict[str, dict[str, str]]) -> str:
    """Of a pack's files, and of those in the other folders that it draws on."""
    prefixed = {f"../{Path(folder).name}/{name}": text for folder in shared for name, text in shared[folder].items()}
    return content_hash(own | prefixed)


def content_hash(files: dict[str, str]) -> str:
    """Of the decoded text, so that a pack has one hash whatever its encoding and line endings."""
    digest = hashlib.sha256()
    for name, text in files.items():
        digest.update(f"{name}\0{text}\0".encode(errors="replace"))
    return digest.hexdigest()

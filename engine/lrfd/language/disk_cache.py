"""A per-user store of compiled things. A broken or unwritable cache costs time only."""

from __future__ import annotations

import hashlib
import os
import pickle
import sys
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any

from lrfd.language.errors import LrfdError
from lrfd.language.files import write_whole

_MOST_ENTRIES = 300
_DIGEST_BYTES = 32


def folder() -> Path:
    if chosen := os.environ.get("LRFD_CACHE_DIR"):
        return Path(chosen)
    root = os.environ.get("XDG_CACHE_HOME") or os.environ.get("LOCALAPPDATA")
    return Path(root or os.path.expanduser("~/.cache")) / "lrfd"


@cache
def _engine_hash() -> str:
    """Covers the code that builds what is cached, so an upgrade never reads a stale entry."""
    package = Path(__file__).parent.parent
    digest = hashlib.sha256(sys.version.encode())
    for part in ("language", "packs"):
        for path in sorted((package / part).glob("*.*")):
            digest.update(path.read_bytes())
    return digest.hexdigest()


def _path(key: str) -> Path:
    name = hashlib.sha256(f"{_engine_hash()} {key}".encode(errors="replace")).hexdigest()[:32]
    return folder() / f"{name}.cache"


def load(key: str) -> Any:
    """The stored value, or None."""
    try:
        path = _path(key)
        if hasattr(os, "getuid") and path.stat().st_uid != os.getuid():
            return None  # loading runs the entry, so another user's is not to be trusted
        data = path.read_bytes()
        payload = data[_DIGEST_BYTES:]
        return pickle.loads(payload) if hashlib.sha256(payload).digest() == data[:_DIGEST_BYTES] else None
    except Exception:
        return None


def store(key: str, value: object) -> None:
    with suppress(OSError, LrfdError, RecursionError):
        folder().mkdir(mode=0o700, parents=True, exist_ok=True)
        payload = pickle.dumps(value, pickle.HIGHEST_PROTOCOL)
        write_whole(_path(key), hashlib.sha256(payload).digest() + payload)
        for oldest in sorted(folder().glob("*.cache"), key=lambda path: path.stat().st_mtime)[:-_MOST_ENTRIES]:
            oldest.unlink()

"""A pause in Python's search for garbage."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def without_collection() -> Iterator[None]:
    """For work that makes very many small objects and keeps them, where looking for cycles can double the time."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            if not gc.get_freeze_count():  # or the host program's frozen objects would thaw
                # This files the new objects as old ones, so that the next search does not go through them all.
                gc.freeze()
                gc.unfreeze()
            gc.enable()

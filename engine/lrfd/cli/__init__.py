"""The command line: thin, over the public functions. Commands import what they need when they run."""

from __future__ import annotations

import atexit
import gc
import io
import os
import sys
import warnings
from importlib import import_module

from lrfd.api.errors import printable
from lrfd.cli.common import BAD_INPUT, app

_COMMAND_MODULES = ("check", "core", "audit", "signoff", "studies", "reactions", "serve")


def _start_lean() -> None:
    """Most runs last a fraction of a second, of which collecting garbage and starting BLAS threads is a good part."""
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    gc.set_threshold(200_000)
    atexit.register(gc.freeze)


def main() -> None:
    _start_lean()
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A Windows pipe defaults to a code page that has no Greek letters.
            stream.reconfigure(encoding="utf-8", errors="replace")
    warnings.formatwarning = lambda message, *_, **__: printable(f"Warning: {message}\n")
    # Setting the other commands up would add a twentieth to a check.
    for module in ["check"] if sys.argv[1:2] == ["check"] else _COMMAND_MODULES:
        import_module(f"lrfd.cli.{module}")  # which registers its commands
    try:
        app(prog_name="lrfd")
    except Exception as failure:
        if os.environ.get("LRFD_DEBUG"):
            raise
        # Python's own exit status of 1 would read as a failed check.
        print(f"lrfd stopped on a fault of its own: {failure!r}", file=sys.stderr)
        print("  Please report it. Setting LRFD_DEBUG=1 shows where it arose.", file=sys.stderr)
        sys.exit(BAD_INPUT)

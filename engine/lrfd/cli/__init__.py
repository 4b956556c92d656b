"""The command line: thin, over the public functions. Commands import what they need when they run."""

from __future__ import annotations

import io
import sys
from importlib import import_module
from importlib.util import find_spec

from lrfd.cli.common import app


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A Windows pipe defaults to a code page that has no Greek letters.
            stream.reconfigure(encoding="utf-8", errors="replace")
    for module in ("check", "core", "audit", "studies", "serve"):  # importing one registers its commands
        if find_spec(f"lrfd.cli.{module}"):
            import_module(f"lrfd.cli.{module}")
    app(prog_name="lrfd")

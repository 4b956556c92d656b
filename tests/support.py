"""Helpers that the tests share."""

import os
import subprocess
import sys
from pathlib import Path

from lrfd.language.errors import Problems
from lrfd.language.yaml_reader import plain, read_yaml

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES = ROOT / "examples"
# For `write_pack`: no built-in formula has its shape, so sympy has to compile it.
NEW_FORMULA = """
rules:
  test.ledge:
    title: Ledge
    unit: ft
    formula: footing.width / 7.125
    calculations: [spread-footing]
    cite: mechanics
"""


def example(name):
    """An example case as a mapping that a test may change."""
    return plain(read_yaml(EXAMPLES / f"{name}.yaml", Problems()))


def run_cli(*words, cwd=None, env=None):
    """As into a pipe. Pytest loads readline, which would set COLUMNS for every child process."""
    env = env or {name: value for name, value in os.environ.items() if name != "COLUMNS"}
    command = [sys.executable, "-m", "lrfd", *map(str, words)]
    return subprocess.run(command, cwd=cwd, env=env, capture_output=True, text=True, encoding="utf-8", check=False)


def entry(result, check, **at):
    """The one entry of a check at this place."""
    (found,) = [e for e in result.checks if e.id == check and at.items() <= e.at.items()]
    return found


def headline(result, rule, **at):
    """The one headline value of a rule at this place."""
    (found,) = [v for v in result.results if v.rule == rule and at.items() <= v.at.items()]
    return found.value


def held(result):
    """The notices that keep the verdict incomplete."""
    return {note.rule for note in result.notes if note.holds}


def value_at(result, check_entry, rule):
    """A rule's value, in its display unit, under the limit state and combination that govern a check."""
    node = result.tracer.session.node(rule, check_entry.node.scope)
    return result.tracer.shown(node, check_entry.index)[0]


def write_pack(folder, body, base="aashto-8", name="county"):
    folder.mkdir(parents=True, exist_ok=True)
    header = f"id: {name}\ndocument: A made-up supplement\n" + (f"base: {base}\n" if base else "")
    (folder / "pack.yaml").write_text(header + body, encoding="utf-8")
    return folder

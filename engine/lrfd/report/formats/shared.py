"""What the renderers have in common."""

from __future__ import annotations

from lrfd.report.document.model import Bar, Cite, Line, Link, Status, Styled, Symbol, Target, Worked

# A status has a sign and a word as well as a colour.
SIGNS = {"pass": "✓", "fail": "✗", "warn": "!"}
COLOURS = {"pass": "1b6b3a", "fail": "b3261e", "warn": "8a5a00"}
_MOST_SOURCES = 8


def plain(line: Line) -> str:
    words = []
    for part in line:
        match part:
            case str():
                words.append(part)
            case Symbol():
                words.append(part.base + part.subscript)
            case Styled() | Link() | Status() | Cite():
                words.append(part.text)
            case Bar():
                words.append("█" * 8)
    return "".join(words)


def sources(step: Worked) -> list[Target]:
    """The numbered steps that a step takes values from, for a reader who has no links to follow."""
    numbered = {int(target.label): target for target in step.sources if target.label}
    return [numbered[number] for number in sorted(numbered)] if len(numbered) <= _MOST_SOURCES else []

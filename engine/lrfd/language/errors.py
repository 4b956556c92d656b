"""Faults in what a user supplied, each with its file, line and a suggested fix."""

from __future__ import annotations

import difflib
import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass, replace
from typing import Any

_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")


def printable(text: str) -> str:
    """Replace the characters that would steer a terminal or break an XML file."""
    return _CONTROL.sub("\ufffd", text)


@dataclass(frozen=True)
class Place:
    """A line of a file. Line 0 means the file as a whole."""

    file: str
    line: int = 0
    excerpt: str = ""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}" if self.line else self.file

    def quoted(self) -> str:
        return f"{self.line:>5} | {self.excerpt[:160]}"


@dataclass(frozen=True)
class Problem:
    """One fault. `subject` is the input or rule at fault, and `kind` says what would mend it."""

    message: str
    place: Place | None = None
    hint: str = ""
    also: Place | None = None
    subject: str = ""
    kind: str = "invalid"
    paste: str = ""  # lines for the case, printed without indentation so that they can be pasted

    def __str__(self) -> str:
        lines = [f"{self.place}: {self.message}" if self.place else self.message]
        if self.place and self.place.excerpt:
            lines.append(self.place.quoted())
        if self.also:
            lines.append(f"  the other is at {self.also}")
            if self.also.excerpt:
                lines.append(self.also.quoted())
        lines += [f"  {line}" for line in self.hint.splitlines()]
        return printable("\n".join([*lines, *self.paste.splitlines()]))

    def to_dict(self) -> dict[str, Any]:
        return {
            "message": self.message,
            "file": self.place.file if self.place else None,
            "line": (self.place.line or None) if self.place else None,
            "hint": self.hint,
            "subject": self.subject,
            "kind": self.kind,
            "paste": self.paste,
        }


class LrfdError(ValueError):
    """Bad input or bad rules. `problems` holds every fault that was found."""

    def __init__(self, problems: Iterable[Problem]) -> None:
        self.problems = tuple(dict.fromkeys(problems))
        super().__init__(self.problems)

    def __str__(self) -> str:
        return "\n".join(map(str, self.problems))


def error(message: str, place: Place | None = None, hint: str = "", also: Place | None = None) -> LrfdError:
    return LrfdError([Problem(message, place, hint, also)])


class _OnFault:
    """A block whose faults go to `handle`. Loading enters so many that `contextmanager` would slow it."""

    def __init__(self, handle: Callable[[tuple[Problem, ...]], None]) -> None:
        self.handle = handle

    def __enter__(self) -> None:
        return None

    def __exit__(self, _kind: object, raised: BaseException | None, _trace: object) -> bool | None:
        if isinstance(raised, LrfdError):
            self.handle(raised.problems)
            return True
        return None


class Problems:
    """Collects faults, so that all of a file's come at once."""

    def __init__(self) -> None:
        self.found: list[Problem] = []

    def add(self, message: str, place: Place | None = None, hint: str = "", also: Place | None = None) -> None:
        self.found.append(Problem(message, place, hint, also))

    def collect(self, place: Place | None = None, subject: str = "") -> _OnFault:
        """Record what the block raises and go on. Faults that lack a place or a subject get these."""
        return _OnFault(
            lambda found: self.found.extend(
                replace(p, place=p.place or place, subject=p.subject or subject) for p in found
            )
        )

    def raise_any(self) -> None:
        if self.found:
            raise LrfdError(sorted(self.found, key=lambda p: (p.place.file, p.place.line) if p.place else ("", 0)))


def located(place: Place | None, prefix: str = "") -> _OnFault:
    """Give a place, and words in front, to faults raised by code that knows neither."""

    def raise_again(found: tuple[Problem, ...]) -> None:
        raise LrfdError(p if p.place else replace(p, place=place, message=prefix + p.message) for p in found) from None

    return _OnFault(raise_again)


def did_you_mean(word: str, known: Iterable[str], list_up_to: int = 0) -> str:
    """The nearest known word as a hint; failing that, all of them if they are few."""
    by_lower = {name.lower(): name for name in known}
    near = difflib.get_close_matches(word.lower()[:100], by_lower, n=1, cutoff=0.65)
    if near:
        return f'Did you mean "{by_lower[near[0]]}"?'
    return f"Choose from: {', '.join(by_lower.values())}." if 0 < len(by_lower) <= list_up_to else ""

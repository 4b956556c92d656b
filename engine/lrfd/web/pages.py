"""The workbench's templates. Everything that they print is escaped."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from lrfd.api.display import page_helpers
from lrfd.api.errors import Problem, printable
from lrfd.api.forms import Field

_HELPERS = page_helpers()
ratio = _HELPERS["ratio"]
_MEDIA_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
ASSETS = {
    path.name: (path.read_bytes(), _MEDIA_TYPES[path.suffix])
    for path in (Path(__file__).parent / "static").iterdir()
    if path.suffix in _MEDIA_TYPES
} | {"audit.css": (_HELPERS["stylesheet"]().encode(), "text/css")}


def symbol(text: str) -> Markup:
    base, _, subscript = text.partition("_")
    return Markup("{}<sub>{}</sub>").format(base, subscript) if subscript else Markup("{}").format(base)


def at_field(problem: Problem, field: Field) -> str:
    """A fault in words for its own box, where the input's id would only be noise."""
    if problem.kind == "missing":
        return "Needs a value."
    words = problem.message.removeprefix(problem.subject).lstrip(": ") if problem.subject else problem.message
    hint = "" if field.options or "\n" in problem.hint or "{" in problem.hint else problem.hint
    return f"{words[:1].upper()}{words[1:].rstrip('.')}. {hint}".strip()


_environment = Environment(
    loader=PackageLoader("lrfd.web"), autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
)
_environment.filters.update(
    _HELPERS, at_field=at_field, audit=lambda found: Markup(_HELPERS["fragment"](found)), symbol=symbol
)


def page(template: str, **values: Any) -> str:
    return printable(_environment.get_template(template).render(values))

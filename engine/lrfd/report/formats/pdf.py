"""PDF through typst. The document reaches the template as JSON data, so no text is ever read as markup."""

from __future__ import annotations

import json
import tempfile
from dataclasses import fields, is_dataclass
from pathlib import Path
from typing import Any

import typst

from lrfd.language.errors import printable
from lrfd.report.document.model import Document, Table, Worked
from lrfd.report.formats.shared import COLOURS, SIGNS, sources
from lrfd.report.formats.widths import column_shares

_PAGE_CHARACTERS = 130
_SCRIPTS_NOT_EMBEDDED = (range(0x0600, 0x1D00), range(0x2E80, 0xFB00), range(0x1F000, 0x30000))


def _data(value: Any) -> Any:
    if is_dataclass(value):
        data = {"kind": type(value).__name__} | {f.name: _data(getattr(value, f.name)) for f in fields(value)}
        if isinstance(value, Table):
            data["shares"] = column_shares(value, _PAGE_CHARACTERS)
        if isinstance(value, Worked):
            data["sources"] = _data(sources(value))
        return data
    if isinstance(value, list | tuple):
        return [_data(item) for item in value]
    return printable(value) if isinstance(value, str) else value


def _compile(source: bytes, data: str, **options: Any) -> bytes:
    # The machine's own fonts would make its output differ, so they serve only for scripts that typst's lack.
    needs_fonts = any(ord(char) in script for char in set(data) for script in _SCRIPTS_NOT_EMBEDDED)
    with tempfile.TemporaryDirectory() as nothing:
        compile_source: Any = typst.compile  # its stub wants `root` to be bytes too, though it takes only a path
        output = compile_source(
            source, root=nothing, sys_inputs={"data": data}, ignore_system_fonts=not needs_fonts, **options
        )
    assert isinstance(output, bytes)
    return output


def picture(svg: str) -> bytes:
    """A figure as a PNG, for a format that cannot hold SVG."""
    source = b'#set page(width: auto, height: auto, margin: 0pt)\n#image(bytes(sys.inputs.data), format: "svg")'
    return _compile(source, svg, format="png", ppi=200)


def render(document: Document) -> bytes:
    data = json.dumps(_data(document) | {"signs": SIGNS, "colours": COLOURS}, ensure_ascii=False)
    return _compile(Path(__file__).with_name("report.typ").read_bytes(), data, format="pdf")

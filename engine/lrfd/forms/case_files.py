"""A case file's bytes to text and back, in the encoding and line endings that it came with."""

from __future__ import annotations

import codecs

from lrfd.language import limits
from lrfd.language.errors import Place, error
from lrfd.language.files import decode, marked_encoding

ENCODINGS = ("utf-8", "cp1252", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be")
_MARK = "\ufeff"


def read_text(data: bytes, name: str) -> str:
    if len(data) > limits.FILE_BYTES:
        raise error(f"this file is larger than the limit of {limits.FILE_BYTES:,} bytes", Place(name))
    return decode(data, name, warn=False)


def open_file(data: bytes, name: str) -> tuple[str, dict[str, str | bool]]:
    """The text, and what `save_file` needs to write it the same way."""
    text = read_text(data, name)
    encoding = (marked_encoding(data) or "utf-8").removesuffix("-sig")
    if encoding in ("utf-16", "utf-32"):
        encoding += "-le" if data.startswith(codecs.BOM_UTF16_LE) else "-be"
    try:
        raw = data.decode(encoding)
    except UnicodeDecodeError:
        encoding, raw = "cp1252", data.decode("cp1252")
    return text, {"encoding": encoding, "mark": raw.startswith(_MARK), "crlf": "\r\n" in raw}


def save_file(text: str, style: dict[str, str | bool]) -> bytes:
    encoding = str(style.get("encoding")) if style.get("encoding") in ENCODINGS else "utf-8"
    written = (_MARK if style.get("mark") else "") + (text.replace("\n", "\r\n") if style.get("crlf") else text)
    try:
        data = written.encode(encoding)
        if decode(data, "case", warn=False) == text:
            return data
    except ValueError:  # such as a Greek letter typed into a Windows-1252 file
        pass
    return written.encode(errors="replace")

"""Reading text as editors save it, and writing files whole or not at all."""

from __future__ import annotations

import codecs
import os
import re
import signal
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from lrfd.language import limits
from lrfd.language.errors import Place, error

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)


def marked_encoding(start: bytes) -> str | None:
    """The encoding that a file's first bytes show, if they show one."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    head = start[:400]
    if head.count(0) > len(head) / 4:  # mostly ASCII, so UTF-16 leaves every other byte zero
        return "utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"
    return None


def guessed_words(text: str) -> str:
    """Nothing in a file tells Windows-1252 from another code page, so this shows a word that may be misread, if any."""
    if not (word := re.search(r"\w{0,20}[^\W\d\x00-\x7f]\w{0,20}", text)):
        return ""
    guess = f'This file is not UTF-8, so its encoding was guessed to be Windows-1252, which gives "{word[0]}".'
    return f"{guess} If that is wrong, save the file as UTF-8."


def decode(data: bytes, name: str, warn: bool = True) -> str:
    marked = marked_encoding(data)
    for encoding in [marked] if marked else ["utf-8", "cp1252"]:
        try:
            text = data.decode(encoding).lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n")
            if warn and encoding == "cp1252" and (words := guessed_words(text)):
                warnings.warn(f"{name}: {words}", UnicodeWarning, stacklevel=1)
            return text
        except UnicodeDecodeError as failure:
            if encoding == "utf-8" and not data.decode(errors="ignore").isascii():
                # Partly sound UTF-8 would turn to nonsense if it were read as Windows-1252.
                place = Place(name, data.count(b"\n", 0, failure.start) + 1)
                raise error("this file mixes UTF-8 with another encoding", place, "Save it as UTF-8.") from None
    raise error("this is not text in UTF-8, UTF-16 or Windows-1252", Place(name), "Save the file as UTF-8.")


def read_bytes(path: Path, most: int = limits.FILE_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(most + 1)
    except (OSError, ValueError) as failure:
        why = getattr(failure, "strerror", None) or failure
        raise error(f"cannot read this file: {why}", Place(str(path))) from None
    if len(data) > most:
        raise error(f"this file is larger than the limit of {most:,} bytes", Place(str(path)))
    return data


def read_text(path: Path, most: int = limits.FILE_BYTES) -> str:
    return decode(read_bytes(path, most), str(path))


class _Terminated(BaseException):
    pass


@contextmanager
def _tidying_before_termination() -> Iterator[None]:
    """A signal to stop would end the process on the spot. Here it first unwinds the block, as Ctrl-C does."""

    def unwind(number: int, frame: object) -> None:
        raise _Terminated(number)

    known = (getattr(signal, name, None) for name in ("SIGTERM", "SIGHUP", "SIGBREAK"))
    is_main = threading.current_thread() is threading.main_thread()
    taken = [number for number in known if is_main and number and signal.getsignal(number) == signal.SIG_DFL]
    try:
        for number in taken:
            signal.signal(number, unwind)
        yield
    except _Terminated as stop:
        if taken:
            signal.signal(stop.args[0], signal.SIG_DFL)
            signal.raise_signal(stop.args[0])
        raise
    finally:
        for number in taken:
            signal.signal(number, signal.SIG_DFL)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a scratch path that takes the place of `path` only if the block completes."""
    target = Path(os.path.realpath(path))
    if target.exists() and not target.is_file():
        raise error("cannot write here: this is not an ordinary file", Place(str(path)))
    scratch = target.with_name(f".{target.name[:100]}.{os.urandom(6).hex()}.tmp")
    with _tidying_before_termination():
        try:
            yield scratch
            os.replace(scratch, target)
        except OSError as failure:
            hint = "Check that the folder exists, that the disk has room, and that no other program has the file open."
            raise error(f"cannot write this file: {failure.strerror or failure}", Place(str(path)), hint) from None
        finally:
            with suppress(OSError):
                scratch.unlink()


def write_whole(path: Path, content: str | bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(content.encode() if isinstance(content, str) else content)

"""The text of a case, or of a table that it names."""

from __future__ import annotations

import re
import warnings

from lrfd.language.errors import Place
from lrfd.language.files import decode, marked_encoding

_ACCENTED_WORD = re.compile(r"\w{0,20}[^\W\d\x00-\x7f]\w{0,20}")


def decode_with_warning(data: bytes, name: str) -> str:
    """Nothing in a file tells Windows-1252 from another code page, so a word that may be misread is shown."""
    text = decode(data, name)
    is_guess = not marked_encoding(data) and data.decode(errors="ignore").isascii()
    if is_guess and (word := _ACCENTED_WORD.search(text)):
        place = Place(name, text.count("\n", 0, word.start()) + 1)
        words = f'this file is not UTF-8, so its encoding was guessed to be Windows-1252, which gives "{word[0]}"'
        warnings.warn(f"{place}: {words}. If that is wrong, save the file as UTF-8.", UnicodeWarning, stacklevel=2)
    return text

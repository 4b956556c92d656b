"""What text files and sheets share: title rows above the header, blank rows, and columns without a name."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

import polars as pl

from lrfd.language.errors import error
from lrfd.studies.frames import unused_name

Recogniser = Callable[[str], bool]
MOST_TITLE_ROWS = 100
CHUNK_ROWS = 100_000
UNNAMED = "unnamed column"


@dataclass(frozen=True)
class Piece:
    """Some rows of a table."""

    frame: pl.DataFrame
    progress: float  # the share of the file that has been read
    delimiter: str = ","
    faults: tuple[tuple[int, str], ...] = ()


def header_row(rows: Iterable[Sequence[str]], recognises: Recogniser) -> tuple[tuple[int, int], int]:
    """How well the likeliest row serves as the header, and its position. It is the first that names most inputs."""
    counts = [(sum(map(recognises, row)), sum(bool(cell.strip()) for cell in row)) for row in rows] or [(0, 0)]
    best = max(counts)
    return best, counts.index(best)


def column_names(cells: Sequence[str], recognises: Recogniser) -> list[str]:
    names: list[str] = []
    for position, cell in enumerate(cells, 1):
        name = " ".join(cell.split()) or f"{UNNAMED} {position}"
        names.append(unused_name(name, names))
        if names[-1] != name and recognises(name):
            raise error(f'two columns are both headed "{name}"', hint="Keep one of the two.")
    return names


def tidied(frame: pl.DataFrame) -> pl.DataFrame:
    """Without stray spaces, and with null for an empty cell."""
    return frame.with_columns(pl.col(pl.String).str.strip_chars().replace("", None))


def without_blank_rows(frame: pl.DataFrame) -> pl.DataFrame:
    return frame.filter(pl.any_horizontal(pl.all().is_not_null())) if all(frame.null_count().row(0)) else frame

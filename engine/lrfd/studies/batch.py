"""A case made ready to run over tables. It pickles, and each chunk of rows is independent of the others."""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import polars as pl

from lrfd.evaluate.case import CaseLike, Job, read_case, unit_system
from lrfd.evaluate.inputs import LIMIT_STATES
from lrfd.evaluate.values import Array
from lrfd.language.errors import LrfdError, Problem, Problems, error
from lrfd.language.yaml_reader import place_of, text_at
from lrfd.packs.load import Profile
from lrfd.sheets.values import is_unit
from lrfd.studies.cells import Cells, as_text, read_cells, typed_text, words_of
from lrfd.studies.frames import as_frame, result_frame, with_results
from lrfd.studies.headers import PROFILE, Column, Headers, OwnHeaders, split_header
from lrfd.studies.number_styles import MARKS, NumberStyle
from lrfd.studies.outcomes import CAUTIONS, Outcomes, Part, Words, groups, joined, merge, refused, words_in
from lrfd.studies.profiles import Profiles
from lrfd.studies.replay import default_threads
from lrfd.studies.row_faults import one_line
from lrfd.studies.variants import Variants

EMPTY_CHOICES = ("refuse", "case", "omit")
AGAINST, FLIP = "against.", "flip"
MAP_IT = 'To read a header of your own, map it under `headers:` in the case, as in "B (ft)": footing.width.'
_MOST_KEPT = 200
# What has been recorded for each case and set of choices. It serves later chunks, and later calls in this process.
_recorded: dict[Hashable, Variants] = {}


def forget_recordings() -> None:
    _recorded.clear()


@dataclass(frozen=True)
class Chunk:
    """Rows of a table, with what a file's reader knows about them."""

    frame: pl.DataFrame
    style: NumberStyle | None = None
    faults: tuple[tuple[int, str], ...] = ()  # rows that are totals, or could not be split into cells
    stored: pl.DataFrame | None = None


class CompiledCase:
    """Call it with a table, or with any part of one, for the results of those rows."""

    def __init__(
        self,
        case: CaseLike,
        profile: Profile | None = None,
        *,
        against: Profile | None = None,
        set: Any = None,
        empty: str = "refuse",
        decimal: str | None = None,
        units: str | None = None,
        threads: int | None = None,
        folder: Path | None = None,
        headers: Mapping[str, str] | None = None,
    ) -> None:
        """`folder` is where the paths in a table's profile column start from."""
        read = read_case(case)
        self.units = unit_system(units or read.units)
        for name, value, choices in [
            ("empty", empty, EMPTY_CHOICES),
            ("decimal", decimal or "point", MARKS),
        ]:
            if value not in choices:
                raise error(f'{name} must be one of {", ".join(choices)}, not "{value}"')
        self.profiles = Profiles(read, profile, against, set or {}, folder)
        self.empty, self.decimal, self.threads = empty, decimal, threads
        self._readers: list[Headers] = []
        self.own_headers = OwnHeaders({**read.headers, **(headers or {})})
        self._check_own_headers()

    def _check_own_headers(self) -> None:
        problems = Problems()
        for header, target in self.own_headers.written.items():
            if not self.recognises(header):
                hint = self._headers()[0].doubt(target) or "`lrfd rules --calculation NAME` lists the inputs."
                problems.add(f'"{header}" is mapped to {target}, which is not an input', place_of(target), hint)
        problems.raise_any()

    def __call__(self, columns: Any) -> pl.DataFrame:
        return self.run(Chunk(as_frame(columns)))

    def run(self, chunk: Chunk) -> pl.DataFrame:
        frame = chunk.frame
        chunk = replace(chunk, style=chunk.style or self.number_style(frame))
        names = self._profile_names(frame)
        parts = [
            (rows, self._under(names.at(_first(rows)) if frame.height else "", chunk, rows))
            for rows in groups([names.codes] if frame.height and names.codes.ndim else [])
        ]
        results = result_frame(merge(parts, frame.height), self.profiles.checks(names.texts), frame.height)
        if self.profile_header(frame) is None:
            results = results.select(pl.lit(self.profiles.job("").rule_set.id).alias(PROFILE), pl.all())
        if self.profiles.against:
            job = self.profiles.against_job()
            other = result_frame(self._outcomes(job, chunk, None), _checks(job), frame.height)
            other = other.select(pl.lit(job.rule_set.id).alias(PROFILE), pl.all()).select(pl.all().name.prefix(AGAINST))
            before, after = pl.col("verdict"), pl.col(f"{AGAINST}verdict")
            results = results.hstack(other).with_columns(
                pl.when(before != after).then(before + " to " + after).alias(FLIP)
            )
        return with_results(frame, results)

    def recognises(self, header: str) -> bool:
        return self._is_profile(header) or any(h.recognises(header) for h in self._headers())

    def _is_profile(self, header: str) -> bool:
        return self.own_headers.split(header)[0].lower() == PROFILE

    def inputs_given(self, headers: Sequence[str]) -> dict[str, str]:
        """The input that each header gives. The other headers are only passed through."""
        found = {c.header: c.address for reader in self._headers() for c in reader.columns(headers)}
        return {header: found.get(header, PROFILE) for header in headers if self.recognises(header)}

    def numeric_headers(self, headers: Sequence[str]) -> list[str]:
        return list({c.header: None for h in self._headers() for c in h.columns(headers) if c.is_numeric})

    def number_style(self, frame: pl.DataFrame, delimiter: str = ",") -> NumberStyle:
        if self.decimal:
            return NumberStyle(MARKS[self.decimal])
        typed = [name for name, kind in frame.schema.items() if kind == pl.String]
        numeric = self.numeric_headers(frame.columns) if typed else []
        return NumberStyle.of((as_text(frame[name]) for name in typed if name in numeric), delimiter)

    def review(self, frame: pl.DataFrame) -> list[str]:
        """Raises for what would spoil every row. Returns warnings about the headers."""
        for name in self._profile_names(frame).texts[1:]:
            self.profiles.try_load(name)
        others = [header for header in frame.columns if not self.recognises(header)]
        doubts = {header: self._headers()[0].doubt(header) for header in others if not header.endswith(".ratio")}
        warnings = [f'Column "{h}" is not an input, and is only passed through. {d}' for h, d in doubts.items() if d]
        if len(others) == frame.width:
            hint = "\n".join(
                [*warnings, f"A header is an input's id with its unit, as in footing.width [ft]. {MAP_IT}"]
            )
            raise error("no column is an input of this calculation", hint=hint)
        measured = [h for h, doubt in doubts.items() if not doubt and is_unit(split_header(h)[1])]
        if measured := [f'"{header}"' for header in measured if not header.startswith(AGAINST)]:
            warnings.append(
                f"These columns have units, but are not inputs and are ignored: {', '.join(measured)}. {MAP_IT}"
            )
        matched = set(map(self.own_headers.key, frame.columns))
        warnings += [f'The table has no column "{h}" to map.' for h in self.own_headers.written if h not in matched]
        for headers in self._headers():
            for column in headers.columns(frame.columns):
                _require_some_unit(frame[column.header], column, headers.job)
        if self.profiles.is_chosen and self.profile_header(frame):
            warnings.append("The table's profile column takes the place of the profile that was asked for.")
        return warnings

    def row_job(self, chunk: Chunk, row: int, against: bool = False) -> Job:
        """One row as a case of its own, for its full report."""
        frame, style = chunk.frame.slice(row, 1), chunk.style or self.number_style(chunk.frame)
        job = self.profiles.against_job() if against else self._job_named(self._profile_names(frame).at(0), frame)
        cells = self._cells(job, frame, style)
        faults = [*(text for at, text in chunk.faults if at == row), *self._faults(cells, 1)]
        if faults:
            raise LrfdError(Problem(text) for text in faults)
        texts = [
            typed_text(frame[c.column.header], c.column, job.vocabulary, style)
            if c.column.is_numeric and c.kinds.at(0)
            else c.text(0)
            for c in cells
        ]
        return self._job(job, [c.column for c in cells], texts)

    def _headers(self) -> list[Headers]:
        return [self._reader(job) for job in self.profiles.jobs()]

    def _reader(self, job: Job) -> Headers:
        """One for each job, since finding a table's header row asks about every cell near its top."""
        if (reader := next((known for known in self._readers if known.job is job), None)) is None:
            self._readers.append(reader := Headers(job, self.own_headers))
        return reader

    def profile_header(self, frame: pl.DataFrame) -> str | None:
        found = [header for header in frame.columns if self._is_profile(header)]
        if len(found) > 1:
            raise error("two columns give the profile", hint="Keep one of the two.")
        return found[0] if found else None

    def _profile_names(self, frame: pl.DataFrame) -> Words:
        header = self.profile_header(frame)
        return words_of(frame[header]) if header else Words.same("")

    def _job_named(self, name: str, frame: pl.DataFrame) -> Job:
        if not name and self.empty == "refuse" and self.profile_header(frame):
            raise error("the profile is empty", hint="Fill it in, or use --empty case.")
        return self.profiles.job(name)

    def _under(self, name: str, chunk: Chunk, rows: Array | None) -> Outcomes:
        try:
            job = self._job_named(name, chunk.frame)
        except LrfdError as refusal:
            if self.profile_header(chunk.frame) is None:
                raise
            return refused(Words.same(one_line(refusal.problems)))
        return self._outcomes(job, chunk, rows)

    def _cells(self, job: Job, frame: pl.DataFrame, style: NumberStyle) -> list[Cells]:
        columns = self._reader(job).columns(frame.columns)
        return [read_cells(frame[c.header], c, job.vocabulary, style) for c in columns]

    def _faults(self, cells: list[Cells], count: int) -> dict[str, list[int]]:
        """The rows that each message refuses."""
        faults: dict[str, list[int]] = {}
        for one in cells:
            faults |= one.faults
            if self.empty == "refuse" and not _is_plainly_absent(one.column) and not one.kinds.codes.all():
                empty = np.broadcast_to(one.kinds.codes == 0, count).copy()
                empty[[row for rows in one.faults.values() for row in rows]] = False
                if len(rows_empty := empty.nonzero()[0]):
                    hint = "Fill it in, or use --empty case or --empty omit."
                    faults[f"{one.column.address} is empty, and an empty cell is not zero. {hint}"] = (
                        rows_empty.tolist()
                    )
        return faults

    def _outcomes(self, job: Job, chunk: Chunk, rows: Array | None) -> Outcomes:
        frame = chunk.frame if rows is None else chunk.frame[rows]
        count = frame.height
        cells = self._cells(job, frame, chunk.style or NumberStyle())
        messages: dict[int, str] = {}
        for text, at in self._faults(cells, count).items():
            for row in at:
                messages[row] = f"{messages[row]} {text}" if row in messages else text
        unsplit = dict(chunk.faults)
        places = enumerate(rows.tolist()) if unsplit and rows is not None else ((row, row) for row in unsplit)
        messages |= {here: unsplit[row] for here, row in places if row in unsplit}
        bad = np.fromiter(messages, int, len(messages))
        parts = list(self._parts(job, cells, count, np.delete(np.arange(count), bad) if messages else None))
        if messages:
            parts.append((bad, refused(Words(np.arange(len(bad)), list(messages.values())))))
        return merge(parts, count)

    def _parts(self, job: Job, cells: list[Cells], count: int, good: Array | None) -> Iterator[Part]:
        if not (count if good is None else len(good)):
            return
        keys = [one.kinds.codes if good is None else one.kinds.codes[good] for one in cells if one.kinds.codes.ndim]
        for group in groups(keys):
            rows = group if good is None else good if group is None else good[group]
            yield rows, self._group(job, cells, rows, count if rows is None else len(rows))

    def _group(self, job: Job, cells: list[Cells], rows: Array | None, count: int) -> Outcomes:
        """Rows that have the same choices, and the same cells empty."""
        first = _first(rows)
        varying = [one for one in cells if one.column.is_numeric and one.kinds.at(first)]
        # The entry holds its rule set, so that no other can take the same id.
        case = (id(job.rule_set), repr(job.to_case()), self.units, self.empty)
        key = (case, *((one.column.header, one.kinds.at(first)) for one in cells))
        if (variants := _recorded.get(key)) is None:
            own = self._job(job, [one.column for one in cells], [one.text(first) for one in cells])
            variants = Variants(own, [one.column.place for one in varying], self.units)
            if len(_recorded) >= _MOST_KEPT:
                forget_recordings()
            _recorded[key] = variants
        numbers = [one.numbers if rows is None else one.numbers[rows] for one in varying]
        outcomes = variants.evaluate(numbers, count, self.threads or default_threads())
        if empty := [one.column for one in cells if not one.kinds.at(first)]:
            kept = [column.address for column in empty if column.in_case and self.empty == "case"]
            left = [column.address for column in empty if column.address not in kept]
            words = [f"Empty, so {w}: {', '.join(n)}." for w, n in [("as in the case", kept), ("left out", left)] if n]
            outcomes[CAUTIONS] = joined(" ".join(words), words_in(outcomes, CAUTIONS))
        return outcomes

    def _job(self, job: Job, columns: list[Column], texts: list[str]) -> Job:
        changes = {c.address: text_at(text, c.place) for c, text in zip(columns, texts, strict=True) if text}
        omitted = [c for c, text in zip(columns, texts, strict=True) if not text and c.in_case and self.empty == "omit"]
        changed = self.profiles.changed(job, changes)
        for column in omitted:
            if column.address == LIMIT_STATES:
                changed.inputs.limit_states = None
            elif column.rule and column.rule.over:
                changed.inputs.lists[column.rule.over][column.position].fields.pop(column.rule.id, None)
            elif column.rule:
                changed.inputs.values.pop(column.rule.id, None)
        return changed


def _first(rows: Array | None) -> int:
    return 0 if rows is None else int(rows[0])


def _checks(job: Job) -> list[str]:
    return list(job.calculation.checks) if job.calculation else []


def _is_plainly_absent(column: Column) -> bool:
    """Neither the case nor a default has a value to stand in for an empty cell, so there is nothing to assume."""
    return not column.in_case and (column.rule is None or column.rule.default is None)


def _require_some_unit(series: pl.Series, column: Column, job: Job) -> None:
    if column.rule and column.is_numeric and not column.unit:
        family = job.vocabulary.families.get(column.rule.unit)
        unit = next(iter(family.units.values())) if family else column.rule.unit
        if unit:
            numbers = as_text(series).drop_nulls().cast(pl.Float64, strict=False)
            if not numbers.has_nulls() and (numbers != 0).any():
                hint = f"Write the header like {column.address} [{unit}], or give each cell its own unit."
                raise error(f'column "{column.header}" needs a unit', hint=hint)

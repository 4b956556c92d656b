"""What a result rests on and what it leaves out: documents, checks not made, overrides and unverified provisions."""

from __future__ import annotations

import hashlib
import re
from collections.abc import Iterator
from itertools import pairwise

from lrfd.evaluate.result import RequiredCheck, Result
from lrfd.language.quantities import NO_VALUE
from lrfd.language.rules import PROJECT, Citation
from lrfd.packs.locate import ROOT_PACK
from lrfd.report.document.citing import MARKS
from lrfd.report.document.model import Block, Line, Paragraph, Styled, Table
from lrfd.report.document.summary import note_line
from lrfd.report.document.trail import Trail
from lrfd.report.document.wording import SCOPE, columns, evidence_text, in_words, listed, override_texts, sentence
from lrfd.version import __version__


def documents(trail: Trail) -> Iterator[Block]:
    result, packs = trail.result, trail.result.job.rule_set.packs
    superseded = {lower.id for lower, upper in pairwise(packs) if upper.new_edition}
    in_force = [p for p in reversed(packs) if p.id not in superseded and (p.id != ROOT_PACK or len(packs) == 1)]
    if not trail.full:
        titles = " ".join(f"{pack.document}{f' ({pack.date})' if pack.date else ''}." for pack in in_force)
        yield Paragraph([Styled("strong", titles), *(f" {note.text}" for note in result.notes if note.rule == SCOPE)])
        return
    rows: list[list[Line]] = [[[p.id], [p.document], [p.date or NO_VALUE], [p.covers or NO_VALUE]] for p in in_force]
    yield Table("", columns("Layer", "Document", "Date", "What the rules cover"), rows)
    words = "A layer takes precedence over those below it, and the project's overrides over all of them."
    cites = [step.cite for step in result.steps if step.cite.evidence == "secondary"]
    cites = [cite for cite in cites if cite not in trail.citing.checked]
    if sources := sorted({source for cite in cites for source in cite.via.split("; ")}):
        words += f" Some values cited to {listed(sorted(cite.document for cite in cites))} are at second hand, and need"
        words += f" checking against the printed text. Their sources: {'; '.join(sources)}."
    yield Paragraph([words], small=True)


def notes(trail: Trail) -> Iterator[Block]:
    lines = [note_line(trail, n) for n in trail.result.notes if n.kind != "caution" and (trail.full or n.rule != SCOPE)]
    yield from (Paragraph([Styled("strong", "Note: "), *line]) for line in lines)
    numbered = [
        f"({number})\u00a0{sentence(in_words(why, trail.rules))}"
        for number, why in enumerate(trail.citing.assumptions, 1)
    ]
    if numbered:
        yield Paragraph([Styled("strong", "Assumptions, where no clause gives the method. "), " ".join(numbered)])


def not_made(trail: Trail) -> Iterator[Block]:
    result, citation = trail.result, trail.citing
    rows: list[list[Line]] = [
        [
            [item.title],
            [listed(item.limit_states) or NO_VALUE],
            [item.reason if trail.full else in_words(item.reason, trail.rules)],
            [citation(item.cite)] if item.cite else [],
        ]
        for item in result.not_checked
        if item.kind != "skipped"
    ]
    unmade: dict[tuple[str, str, Citation], list[str]] = {}
    for entry in (entry for entry in result.checks if entry.met is None):
        unmade.setdefault((entry.title, entry.reason, entry.cite), []).append(str(entry.at.get("limit_state", "")))
    rows += [
        [[title], [listed(states) or NO_VALUE], [in_words(why, trail.rules)], [citation(cite)]]
        for (title, why, cite), states in unmade.items()
    ]
    states: dict[tuple[str, str], list[str]] = {}
    for state in (
        state
        for state in result.limit_states
        if state.status == "skipped" or (trail.full and state.status != "checked")
    ):
        states.setdefault((state.status, state.reason), []).append(state.name)
    rows += [
        [[f"Every check ({status})"], [listed(names)], [sentence(in_words(why, trail.rules))], []]
        for (status, why), names in states.items()
    ]
    if rows:
        yield Table("", columns("Not made", "Limit states", "Why", "Clause"), rows)


def requirements(trail: Trail) -> Iterator[Block]:
    result, citation = trail.result, trail.citing
    grouped: dict[tuple[str, Citation], list[RequiredCheck]] = {}
    for need in result.requirements:
        grouped.setdefault((need.title, need.cite), []).append(need)
    rows: list[list[Line]] = [
        [
            [title],
            [listed(need.limit_state for need in needs if need.made) or NO_VALUE],
            [listed(need.limit_state for need in needs if not need.made) or NO_VALUE],
            [citation(cite)],
        ]
        for (title, cite), needs in grouped.items()
    ]
    if any(need.made for need in result.requirements):  # otherwise the checks not made have said it all
        yield Table("What the specification requires", columns("Requirement", "Made at", "Not made at", "Clause"), rows)


def overrides(trail: Trail) -> Iterator[Block]:
    rows: list[list[Line]] = [
        [
            [item.title, " ", Styled("code", item.rule)] if trail.full else [item.title],
            [change],
            [item.reason],
            ["Used" if item.status == "used" else "Not used"],
        ]
        for item, change in override_texts(trail.result)
    ]
    if rows:
        yield Table("", columns("Provision", "Changed to", "Reason", "Status"), rows)


def _provisions(titled: list[tuple[str, Citation]]) -> Iterator[Block]:
    titles: dict[Citation, list[str]] = {}
    for title, cite in titled:
        titles.setdefault(cite, []).append(title)
    rows: list[list[Line]] = [
        [[str(cite)], ["; ".join(dict.fromkeys(names))], [evidence_text(cite)]]
        for cite, names in sorted(titles.items(), key=lambda pair: (pair[0].document, pair[0].clause))
    ]
    if rows:
        yield Table("", columns("Clause", "Provision", "Evidence"), rows)


def unverified(trail: Trail) -> Iterator[Block]:
    result = trail.result
    if trail.full:
        yield from _provisions([(item.title, item.cite) for item in result.unverified])
        return
    cites = [item.cite for item in result.unverified]
    cites += filter(None, [item.cite for item in result.not_checked] + [note.cite for note in result.notes])
    cites = [cite for cite in cites if cite not in trail.citing.checked]
    cites.sort(
        key=lambda cite: (cite.document, [int(number) for number in re.findall(r"\d+", cite.clause)], cite.clause)
    )
    rows: list[list[Line]] = [
        [[sign], [meaning], ["; ".join(clauses)]]
        for evidence, (sign, meaning) in MARKS.items()
        if (clauses := dict.fromkeys(trail.citing.text(c).removesuffix(sign) for c in cites if c.evidence == evidence))
    ]
    if rows:
        yield Table("", columns("Mark", "Evidence", "Clauses to check against the printed document"), rows)
    unchecked = {step.cite for step in result.steps} - trail.citing.checked
    if second_hand := listed(sorted(cite.document for cite in unchecked if cite.evidence == "secondary")):
        yield Paragraph(
            [f"Some unmarked clauses of {second_hand} are from other public documents that quote them."], small=True
        )


def cited(result: Result) -> Iterator[Block]:
    steps = (step for step in result.steps if step.cite.evidence != "mechanics" and step.cite.layer != PROJECT)
    return _provisions([(step.title, step.cite) for step in steps])


def packs(trail: Trail) -> Iterator[Block]:
    listed_packs = trail.result.packs
    digest = hashlib.sha256(" ".join(pack["hash"] for pack in listed_packs).encode()).hexdigest()[:12]
    words = f"Rules: {trail.result.profile}, fingerprint {digest}, in lrfd {__version__}."
    yield Paragraph(
        [words, "" if trail.full else " The report at full detail has every step, combination and source."], small=True
    )
    if trail.full:
        yield Table(
            "",
            columns("Pack", "Hash of its rule files"),
            [[[p["id"]], [Styled("code", p["hash"])]] for p in listed_packs[::-1]],
        )

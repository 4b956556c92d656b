"""One table for each list of levels or layers, with a row apiece.

A calculation chooses the columns under `report_tables`. Without that, they are the values that differ between rows.
"""

from __future__ import annotations

from lrfd.evaluate.records import At, Step
from lrfd.evaluate.result import CheckEntry, HeadlineValue, InputValue
from lrfd.language.quantities import NO_VALUE
from lrfd.language.rules import LIMIT_STATE, RowList, Rule
from lrfd.language.wording import in_sentence, listed
from lrfd.packs.ruleset import ReportTable
from lrfd.report.document import wording
from lrfd.report.document.grids import cell, header, split
from lrfd.report.document.model import Block, Column, Line, Paragraph, Table
from lrfd.report.document.selection import (
    governing_entries,
)
from lrfd.report.document.trail import Trail
from lrfd.report.document.working import Working

_MOST_COLUMNS = 14
_MOST_COLUMNS_OF_A_PIECE = 12  # a table that must be split has many checks, whose headings are wide


def declared(trail: Trail, rows: RowList) -> ReportTable | None:
    return trail.result.job.rule_set.report_tables.get((trail.result.calculation, rows.id))


def given_cells(trail: Trail, rows: RowList) -> dict[str, dict[str, InputValue]]:
    """For each field that the case gives, its value by the row's label."""
    found: dict[str, dict[str, InputValue]] = {}
    for item in trail.result.inputs:
        if trail.rules[item.rule].over == rows.id:
            found.setdefault(item.rule, {})[row_label(item, rows)] = item
    if all(label.split(" ")[0] == item.value for label, item in found.get(rows.name_from, {}).items()):
        found.pop(rows.name_from, None)
    return found


def row_label(item: InputValue, rows: RowList) -> str:
    return item.id.removeprefix(f"{rows.id}.").removesuffix(item.rule.removeprefix(rows.item))


def legend(rules: list[Rule], *sentences: str) -> Paragraph:
    named: list[Line] = [
        [wording.symbol(r.symbol), f": {in_sentence(r.title)}"] for r in rules if r.symbol and r.type != "check"
    ]
    return Paragraph([*wording.joined(named, "; "), ". " * bool(named), " ".join(filter(None, sentences))], small=True)


def _row_steps(trail: Trail, rows: RowList, columns: list[str], label: str | int) -> dict[str, tuple[Step, At]]:
    """Each column's step in one row: that behind the worst entry of the next check, or else behind a result."""
    result, found = trail.result, dict[str, tuple[Step, At]]()
    worst = governing_entries([entry for entry in result.checks if entry.at.get(rows.item) == label])
    others: list[CheckEntry | HeadlineValue] = [*filter(None, [result.governing]), *result.checks, *result.results]

    def beneath(root: CheckEntry | HeadlineValue) -> list[Step]:
        steps = (trail.steps[number] for number in trail.steps_beneath(root.step))
        return [step for step in steps if step.rule in columns]

    # The values that no check of the row leads to are all of one limit state, so that they belong together.
    state = next((s.at[LIMIT_STATE] for root in others for s in beneath(root) if LIMIT_STATE in s.at), None)
    rest = [(s, root.at) for root in others for s in beneath(root) if s.at.get(LIMIT_STATE, state) == state]
    for position, rule in enumerate(columns):
        checks = [worst[check] for check in columns[position:] if check in worst]
        for group in (*([(step, check.at) for step in beneath(check)] for check in checks), rest):
            if own := [(s, at) for s, at in group if s.rule == rule and trail.row_of(s) in ({}, {rows.item: label})]:
                found[rule] = min(own, key=lambda pair: "for" in pair[0].at)
                break
    return found


def _columns(trail: Trail, rows: RowList, working: Working) -> list[str]:
    if chosen := declared(trail, rows):
        checks = (entry.id for entry in trail.result.checks if rows.item in entry.at)
        return list(dict.fromkeys([*chosen.columns, *checks]))
    steps = [step for step in working.by_row if list(trail.row_of(step)) == [rows.item]]
    return list(dict.fromkeys(s.rule for s in steps if s.form == "check" or (s.symbol and isinstance(s.value, float))))


def results_table(trail: Trail, rows: RowList, working: Working) -> tuple[list[Block], set[str]]:
    """The table of a list's levels or layers, and the rules that it shows."""
    own, chosen = trail.result.rows(rows.id), declared(trail, rows)
    labels = [row.label if rows.name_from else position for position, row in enumerate(own, 1)]
    columns, given = _columns(trail, rows, working), given_cells(trail, rows)
    found = [_row_steps(trail, rows, columns, label) for label in labels]
    samples = {rule: step for each in found for rule, (step, _) in each.items()}
    columns = [
        r for r in columns if r in samples and trail.row_of(samples[r]) and (chosen or not trail.is_idle(samples[r]))
    ]
    if not any(rule not in given for rule in columns) or len(labels) < 2:
        return [], set()
    heads, body = (
        wording.columns(rows.item.replace("_", " ").capitalize()),
        [list[Line]([[str(label)]]) for label in labels],
    )
    taken_at: dict[str, list[str]] = {}
    for rule in columns:
        sample = samples[rule]
        heads.append(
            Column(
                header(sample.symbol * (sample.form != "check"), sample.title, sample.unit, trail.target(sample)), True
            )
        )
        for row, each in zip(body, found, strict=True):
            row.append(cell(each[rule][0] if rule in each else None))
        states = [str(each[rule][1].get(LIMIT_STATE, "")) if rule in each else "" for each in found]
        if sample.form == "check" and len(set(states) - {""}) > 1:
            heads.append(Column(["at"]))
            for row, state in zip(body, states, strict=True):
                row.append([state])
        elif sample.form == "check" and any(states):
            taken_at.setdefault(max(states), []).append(in_sentence(sample.title))
    words = [f"The ratios for {listed(titles)} are largest at {state}." for state, titles in taken_at.items()]
    used = {str(step.at[LIMIT_STATE]): None for each in found for step, _ in each.values() if LIMIT_STATE in step.at}
    words += (
        [f"The values are at {listed(list(used))}."]
        if used and not any(samples[r].form == "check" for r in columns)
        else []
    )
    words += ["A value is that behind the next ratio to its right."] * any(samples[r].form == "check" for r in columns)
    anchor = trail.anchor("table")
    if given:
        trail.input_target(next(iter(given)), "input").anchor = anchor
    body = [row for row in body if any(own not in ([NO_VALUE], [""]) for own in row[1:])]
    table = Table(chosen.title if chosen else f"{rows.title}: values", heads, body, anchor)
    pieces = [table] if len(heads) - 1 <= _MOST_COLUMNS else split(table, most=_MOST_COLUMNS_OF_A_PIECE)
    return [*pieces, legend([trail.rules[rule] for rule in columns], *words)], set(columns)

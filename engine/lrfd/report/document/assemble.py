"""The sections of a calculation in their order, and several calculations as one package."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path

from lrfd.evaluate.details.loads import loads_of
from lrfd.evaluate.project_run import project_notes
from lrfd.evaluate.result import Result
from lrfd.language.errors import LrfdError
from lrfd.language.quantities import NO_VALUE
from lrfd.report.document import basis, inputs, signatures, summary, wording
from lrfd.report.document.combinations import Combinations
from lrfd.report.document.load_table import LoadTable
from lrfd.report.document.model import (
    Block,
    Contents,
    Document,
    Heading,
    Line,
    Link,
    Paragraph,
    Part,
    Styled,
    Table,
    Target,
)
from lrfd.report.document.row_tables import results_table
from lrfd.report.document.trail import Trail
from lrfd.report.document.working import Working
from lrfd.report.figures import draw
from lrfd.version import __version__

DETAILS = ("summary", "standard", "full")
_SHEET = {
    "name": "Project",
    "number": "Number",
    "structure": "Structure",
    "calculated_by": "Calculated by",
    "checked_by": "Checked by",
    "date": "Date",
}
_PRECISION = (
    "Values are carried at full precision, so a step redone from its printed numbers may differ in the last digit."
)


def _sheet(results: Sequence[Result]) -> list[tuple[str, str]]:
    """A field is left blank unless all the results agree on it."""
    values = {label: {result.project.get(key, "") for result in results} for key, label in _SHEET.items()}
    return [(label, found.pop() if len(found) == 1 else "") for label, found in values.items()]


def _figures(result: Result) -> Sequence[Block]:
    """A figure that cannot be drawn is named, but does not cost the user the calculation."""
    try:
        return draw(result)
    except LrfdError as failure:
        problem = failure.problems[0]
        where = Path(str(problem.place)).name
        return [Paragraph([Styled("strong", "The figure could not be drawn: "), f"{where}: {problem.message}"])]


def _project_notes(results: Sequence[Result]) -> list[Block]:
    return [Paragraph([Styled("strong", "Note: "), note]) for note in project_notes(results)]


def _loads(trail: Trail, working: Working, worked: bool) -> list[Block]:
    """The steps behind the loads that the calculation adds, their factors, and the table of them all."""
    used = {trail.rules[step.rule].over for step in trail.result.steps} | {
        trail.rules[i.rule].over for i in trail.result.inputs
    }
    tables = [
        LoadTable(trail, trail.lists[name], loads)
        for name in dict.fromkeys(trail.combined.values())
        if name in used and trail.result.rows(name)
        for loads in loads_of(trail, name)
    ]
    combinations = Combinations(trail)
    trail.refold()
    roots = [root for table in tables for root in table.roots()]
    blocks = [*working.work(roots, {}), *combinations.factors(working)] if worked else []
    blocks += [block for table in tables for block in table.table(with_totals=worked)]
    return [*blocks, *combinations.tables()]


def _case(result: Result, detail: str, number: int | None) -> Part:
    trail = Trail(result, detail == "full", f"case-{number}-" if number else "")
    calculation = trail.result.job.calculation
    assert calculation
    title = f"Part {number}. {result.heading}" if number else result.heading
    units = {"us": "US customary", "si": "SI"}[result.units]
    blocks: list[Block] = [
        Heading(1, title, trail.anchor("title")),
        Paragraph([f"{calculation.title} under the profile {result.profile}, in {units} units, at {detail} detail."]),
    ]

    def section(name: str, *contents: Iterable[Block], anchor: str = "") -> None:
        if body := [block for content in contents for block in content]:
            anchor = trail.prefix + anchor if anchor else trail.anchor("section")
            blocks.extend([Heading(2, f"{trail.count('heading')}. {name}", anchor), *body])

    # The working comes first, as the other sections leave out what its tables hold.
    worked, working = detail != "summary", Working(trail)
    loads, steps, tabulated = _loads(trail, working, worked), list[Block](), set[str]()
    steps += [*working.checks(), *working.results()] if worked else []
    lists = [rows for rows in trail.lists.values() if rows.id not in trail.combined.values()]
    lists = [rows for rows in lists if rows.rows is None or trail.result.job.inputs.lists.get(rows.id)]
    for rows in lists if worked else []:
        table, shown = results_table(trail, rows, working)
        steps, tabulated = steps + table, tabulated | shown
    given = [*inputs.single_inputs(trail), *(b for rows in lists for b in inputs.list_inputs(trail, rows, tabulated))]
    defaults = list(inputs.defaults(trail))
    working.link_the_rest(trail.prefix + "section-working" if steps else "")

    section(
        "Summary",
        [summary.verdict(trail)],
        summary.checks(trail),
        summary.headlines(trail, tabulated),
        _figures(result),
    )
    section(
        "Governing documents", basis.documents(trail), _project_notes([] if number else [result]), basis.notes(trail)
    )
    section("Inputs", given, inputs.read_from_files(result))
    section("Defaults used", defaults)
    section("Overrides", basis.overrides(trail))
    section("Loads and combinations", loads)
    section("Calculation", [Paragraph([_PRECISION], small=True), *steps] if steps else [], anchor="section-working")
    section("Checks not made", basis.not_made(trail), basis.requirements(trail) if trail.full else [])
    section("Checked against the printed document", signatures.checked(result, trail.full))
    section("Unverified provisions", basis.unverified(trail))
    if trail.full:
        section("Provisions cited", basis.cited(result))
    blocks += basis.packs(trail)
    return Part(_sheet([result]), blocks)


def _cover(results: Sequence[Result], cases: Sequence[Part], title: str) -> Part:
    headings = [block for case in cases for block in case.blocks if isinstance(block, Heading) and block.level < 3]
    rows: list[list[Line]] = []
    for result, heading in zip(results, (heading for heading in headings if heading.level == 1), strict=True):
        entry = result.governing
        left_out = wording.listed(item.title for item in result.not_checked)
        rows.append(
            [
                [Link(heading.text, Target(heading.anchor))],
                [result.profile],
                [", ".join(filter(None, [entry.title, wording.place_text(entry.at)])) if entry else NO_VALUE],
                [summary.ratio_text(entry) if entry else NO_VALUE],
                wording.ratio_bar(entry) if entry else [],
                [wording.verdict_status(result.verdict)],
                [left_out or NO_VALUE],
            ]
        )
    heads = wording.columns("Structure", "Profile", "Governing check", "Ratio>", "", "Verdict", "Not checked")
    blocks: list[Block] = [
        Heading(1, title, "package"),
        Heading(2, "Summary of all structures", "structures"),
        Table("", heads, rows),
        *_project_notes(results),
        Heading(2, "Contents", "contents"),
        Contents(headings),
    ]
    return Part(_sheet(results), blocks)


def build(results: Sequence[Result], detail: str) -> Document:
    footer = f"lrfd {__version__}"
    if len(results) == 1:
        return Document(results[0].heading, footer, [_case(results[0], detail, None)])
    cases = [_case(result, detail, number) for number, result in enumerate(results, 1)]
    project = dict(_sheet(results))["Project"]
    title = f"{project}: calculation package" if project else "Calculation package"
    return Document(title, footer, [_cover(results, cases, title), *cases])

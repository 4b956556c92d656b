"""What the page shows for the text of a case. The browser holds the text; the server keeps nothing."""

from __future__ import annotations

from dataclasses import dataclass, field

import lrfd
from lrfd.evaluate.case import Case, parse_case, prepare
from lrfd.evaluate.result import Result
from lrfd.language.errors import LrfdError, Problem
from lrfd.language.yaml_reader import place_of
from lrfd.packs.ruleset import RuleSet
from lrfd.report.document.model import Figure
from lrfd.web.fields import Field
from lrfd.web.form import Form, field_at_fault
from lrfd.web.project_values import ProjectValue, project_values
from lrfd.web.shelf import Offered, Shelf


@dataclass
class View:
    """As much as could be made. A case whose YAML is broken has only its faults."""

    name: str
    case: Case | None = None
    profile: Offered | None = None
    rule_set: RuleSet | None = None
    form: Form | None = None
    project_values: list[ProjectValue] = field(default_factory=list)
    result: Result | None = None
    figures: list[Figure] = field(default_factory=list)
    faults: list[tuple[Problem, Field | None]] = field(default_factory=list)

    @property
    def replaceable(self) -> dict[str, str]:
        """The titles of the provisions that the result used, and that a project might give its own value."""
        steps = self.result.steps if self.result else []
        cited = [s for s in steps if isinstance(s.value, float) and s.cite.evidence != "mechanics" and not s.quiet]
        titles = {step.rule: step.title for step in cited if step.form not in ("input", "default", "check")}
        return dict(sorted(titles.items(), key=lambda item: item[1]))


def named_profile(shelf: Shelf, case: Case) -> Offered:
    return shelf.find(case.text("profile"), place_of(case.document.get("profile")))


def checked(shelf: Shelf, text: str, name: str) -> Result:
    case = parse_case(text, name)
    return lrfd.check(case, named_profile(shelf, case).load())


def look_at(shelf: Shelf, text: str, name: str) -> View:
    view, problems = View(name), []
    try:
        view.case = parse_case(text, name)
        view.profile = named_profile(shelf, view.case)
        view.rule_set = view.profile.load()
        view.form = Form(view.case, prepare(view.case, view.rule_set))
        view.result = lrfd.check(view.case, view.rule_set)
        view.form.show_result(view.result)
        view.figures = lrfd.figures(view.result)
    except LrfdError as refusal:
        problems = list(refusal.problems)
    fields: list[Field] = []
    if view.case and view.form:
        view.project_values, problems = project_values(view.case, view.form, view.result, problems)
        fields = [*view.form.fields(), *(each for card in view.project_values for each in card.fields)]
    for problem in problems:
        at_fault = field_at_fault(problem, fields, name)
        view.faults.append((problem, at_fault))
        if at_fault:
            at_fault.problems.append(problem)
            at_fault.common = True
    for table in view.form.tables if view.form else []:
        for position, column in enumerate(table.columns):
            column.common = column.common or any(row.cells[position].problems for row in table.rows)
    return view

"""A provision in the form that a book gives it: an equation, a list of cases, or a table."""

from __future__ import annotations

from dataclasses import dataclass, field
from string import ascii_lowercase

from lrfd.audit.signoff.grids import Cell, Layout, Option, first_fitting, layout
from lrfd.audit.signoff.shortening import parts_of, shared_by, shortened, widest
from lrfd.evaluate.details.words import WithoutIds
from lrfd.evaluate.records import UNSAVED, Record
from lrfd.evaluate.signatures.conditions import Condition, joined, tree_of
from lrfd.evaluate.signatures.provisions import Book, Signable, Statement, is_signable
from lrfd.language import rules
from lrfd.language.quantities import NO_VALUE
from lrfd.language.tree import Name, Number, Op, Tree, names
from lrfd.language.wording import in_sentence

_INTERPOLATE = "Interpolate linearly between the entries."
_MOST_EXCEPTIONS = 4


@dataclass
class Case(Record):
    """The first whose `where` holds applies. It is empty where the case always holds."""

    where: str
    says: str
    note: str
    equation: Tree | None = field(default=None, metadata=UNSAVED)  # if it is worth typesetting


@dataclass
class Grid(Record):
    """Each row has an entry for each of `down`, then one for each of `columns`."""

    down: list[str]
    across: str
    columns: list[str]
    rows: list[list[str]]
    notes: list[str]


@dataclass
class Printed(Record):
    """It has either `cases` or a `grid`. `symbols` gives the meaning of each symbol in them."""

    cases: list[Case]
    grid: Grid | None
    exceptions: list[str]
    symbols: dict[str, str]


class _Words(WithoutIds):
    def where(self, condition: Condition) -> str:
        brief = shortened(condition)
        return "" if brief is True else self.condition(tree_of(brief))

    def either(self, conditions: list[Condition]) -> str:
        """A table's many cells go by what they all ask."""
        if len(each := widest(conditions)) <= _MOST_EXCEPTIONS:
            return ". Also where: ".join(map(self.where, each))
        shared = self.where(shared_by(each))
        return f"{shared}, as far as it has an entry" if shared else "it has an entry"

    def says(self, statement: Statement, rule: rules.Rule, in_table: bool) -> str:
        body = statement.branch.body
        if isinstance(body, rules.Formula) and isinstance(body.tree, Number) and statement.branch.form == "cell":
            return body.tree.text if in_table and body.tree.unit == rule.unit else self.formula(body.tree)
        if isinstance(body, rules.Outcome) and body.reason and not in_table:
            return f"{self.body(body, rule)}: {body.reason}"
        advisory = statement.advisory or (isinstance(body, rules.Check | rules.Require) and body.advisory)
        if isinstance(body, rules.Formula) and isinstance(body.tree, Name) and not in_table:
            named = self.rules[body.tree.rule]  # its symbol alone may be the same as this rule's
            return self.body(body, rule) + f", {in_sentence(named.title)}" * bool(named.symbol and rule.is_numeric)
        return self.body(body, rule) + " (advisory)" * advisory


def _equation(body: rules.Body, rule: rules.Rule) -> Tree | None:
    if isinstance(body, rules.Check) and not body.advisory:
        return Op("<=", (body.demand, body.capacity))
    if not (isinstance(body, rules.Formula) and rule.is_numeric and names(body.tree)):
        return None
    return None if isinstance(body.tree, Name) else body.tree


def _heading(rule: rules.Rule) -> str:
    return f"{rule.title}, {rule.symbol}" if rule.symbol else rule.title


class _Footnotes:
    def __init__(self, words: _Words) -> None:
        self.words, self.texts = words, list[str]()
        self.understood: Condition = True

    def mark(self, text: str) -> str:
        self.texts += [text] * (text not in self.texts)
        times, letter = divmod(self.texts.index(text), len(ascii_lowercase))
        return f"({ascii_lowercase[letter] * (times + 1)})"

    def cell(self, cell: Cell) -> str:
        parts = []
        for option in cell:
            own = joined("and", (part for part in parts_of(option.when) if part not in parts_of(self.understood)))
            notes = [f"Only where: {self.words.where(own)}."] * (own is not True)
            marks = [self.mark(note) for note in (*notes, option.note) if note]
            parts.append(" ".join([option.says or NO_VALUE, *marks]))
        return ", else ".join(parts) or NO_VALUE


def _grid(found: Layout, signable: Signable, words: _Words, general: list[str]) -> Grid:
    rule, footnotes = signable.rule, _Footnotes(words)
    # What every entry asks is a condition on the whole table.
    if (shared := shared_by([option.when for row in found.rows for cell in row.cells for option in cell])) is not True:
        general = [f"It applies where: {words.where(shared)}.", *general]
        footnotes.understood = shared
    rows = [[*row.heads, *map(footnotes.cell, row.cells)] for row in found.rows]
    unit = f" ({rule.unit})" if rule.unit and rule.unit not in words.vocabulary.families else ""
    return Grid(
        down=[_heading(key) for key in found.down],
        across=_heading(found.across) if found.across else "",
        columns=found.columns or [(rule.symbol or "Value") + unit],
        rows=rows,
        notes=[*general, *(f"{footnotes.mark(text)} {text}" for text in footnotes.texts)],
    )


def _as_table(signable: Signable, book: Book, words: _Words) -> Grid | None:
    own = signable.own_statements
    shared = own[0].branch.note if len({statement.branch.note for statement in own}) == 1 else ""
    options = [
        Option(s.when, words.says(s, signable.rule, in_table=True), "" if shared else s.branch.note)
        if is_own and s.branch.form != "between"
        else Option(s.when, "")
        for s, is_own in zip(signable.statements, signable.own, strict=True)
    ]
    added = {rule: list(choices) for rule, choices in book.added(signable.clause.edition).items()}
    found = layout(signable, first_fitting(options), book.rule_set, added)
    general = [_INTERPOLATE * any(statement.branch.form == "between" for statement in own), shared]
    return _grid(found, signable, words, list(filter(None, general))) if found and found.rows else None


def _as_cases(signable: Signable, words: _Words) -> list[Case]:
    rule, cases = signable.rule, []
    for statement in signable.own_statements:
        body, says = statement.branch.body, words.says(statement, rule, in_table=False)
        if signable.fields:
            says = "; ".join(f"{words.symbol(n)} = {words.body(b.body, words.rules[n])}" for n, b in signable.fields)
        cases.append(Case(words.where(statement.when), says, statement.branch.note, _equation(body, rule)))
    return cases


def _source(cite: rules.Citation, signable: Signable) -> str:
    return cite.clause if cite.document == signable.cites[0].document else str(cite)


def _exceptions(signable: Signable, words: _Words) -> list[str]:
    """Where another provision of the same edition takes precedence, which is part of what is signed."""
    found: dict[str, list[Condition]] = {}
    for statement in signable.exceptions:
        cite = statement.cites[0]
        source = _source(cite, signable) if is_signable(cite) else "our own method"
        found.setdefault(source, []).append(statement.when)
    return [f"{source} applies instead where: {words.either(conditions)}." for source, conditions in found.items()]


def as_in_book(signable: Signable, book: Book) -> Printed:
    words, own = _Words(book.rule_set), signable.own_statements
    grid = _as_table(signable, book, words)
    branches = [*(statement.branch for statement in own), *(branch for _, branch in signable.fields)]
    trees = [tree for branch in branches for tree in rules.trees_of(branch.body)]
    symbols = words.legend(*trees, *(tree_of(statement.when) for statement in own))
    return Printed([] if grid else _as_cases(signable, words), grid, _exceptions(signable, words), symbols)

"""The factors on a list's rows with their clauses, and the combinations that they make."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator

from lrfd.evaluate.details.combinations import Combined, Outcome, combined_in
from lrfd.evaluate.records import Scalar, Step
from lrfd.language.quantities import NO_VALUE, format_ratio, format_value
from lrfd.language.rules import LIMIT_STATE, Citation
from lrfd.language.tree import Name, Number, names
from lrfd.language.wording import in_sentence
from lrfd.report.document import wording
from lrfd.report.document.equations import Typesetter, as_running_text
from lrfd.report.document.grids import MOST_COLUMNS, header, split
from lrfd.report.document.model import Block, Column, Inline, Line, Paragraph, Styled, Table
from lrfd.report.document.steps import purpose
from lrfd.report.document.trail import Trail
from lrfd.report.document.working import Working

_MOST_LISTED = 500  # combinations of one limit state


def _ratio_text(ratio: Scalar, check: Step) -> str:
    if not isinstance(ratio, float):
        return NO_VALUE
    return "fails" if math.isinf(ratio) else "met" if check.is_condition else format_ratio(ratio)


class Combinations:
    def __init__(self, trail: Trail) -> None:
        self.trail, self.limit_states = trail, combined_in(trail)
        self.over = self.limit_states[-1].over if self.limit_states else ""
        if not trail.full:  # a limit state that another rule applies again has the same factors
            distinct = {
                (s.at.get(LIMIT_STATE), repr([[step.value for step in row] for row in s.factors])): s
                for s in sorted(self.limit_states, key=lambda s: -len(self._name(s)))
            }
            self.limit_states = list(distinct.values())
        order = {state.name: position for position, state in enumerate(trail.result.limit_states)}
        self.limit_states.sort(key=lambda state: order.get(self._name(state), len(order)))

    def _name(self, state: Combined) -> str:
        why = purpose(self.trail, state.at)
        return str(state.at.get(LIMIT_STATE, "")) + (f", {why}" if why else "")

    def _factor_steps(self) -> list[Step]:
        return [step for state in self.limit_states for steps in state.factors for step in steps]

    def _beneath(self, steps: Iterable[Step]) -> list[Step]:
        """Every value that these factors are made of."""
        trail, found = self.trail, dict[int, Step]()

        def visit(step: Step) -> None:
            for used in (trail.meant(used) for used in trail.uses(step) if used.rule in names(step.formula)):
                if used.id not in found and isinstance(used.value, float) and not trail.is_input(used):
                    visit(used)
                    found[used.id] = used

        for step in steps:
            visit(step)
        return list(found.values())

    def _matrix(self) -> Iterator[Block]:
        """Rows that take the same factors share a line."""
        trail, anchor, item = self.trail, self.trail.anchor("table"), self.trail.lists[self.over].item
        for step in (step for step in trail.steps if trail.is_factor(step) and not trail.full):
            trail.target(step).anchor = anchor
        alike: dict[tuple[tuple[str, ...], frozenset[Citation]], list[str]] = {}
        for position, row in enumerate(trail.result.rows(self.over)):
            taken = [state.factors[position] for state in self.limit_states]
            cells = tuple(" / ".join(dict.fromkeys(format_value(s.value) for s in steps)) for steps in taken)
            sources = self._beneath(step for steps in taken for step in steps)
            alike.setdefault(
                (cells, frozenset(s.cite for s in sources if not trail.is_idle(s) or s.form == "cell")), []
            ).append(row.label)
        rows: list[list[Line]] = [
            [
                [", ".join(labels)],
                trail.citing.each(sorted(cites, key=lambda c: (str(c), c.evidence)), grouped=False),
                *([cell] for cell in cells),
            ]
            for (cells, cites), labels in alike.items()
        ]
        heads = [
            *wording.columns(item.capitalize(), "Clause"),
            *(Column([self._name(state)], True) for state in self.limit_states),
        ]
        searched = ", in the combinations that govern" if trail.result.searched else ""
        yield from split(Table(f"Factors that each {item} takes{searched}", heads, rows, anchor), kept=2, most=7)

    def _legend(self, with_parts: bool) -> Iterator[Block]:
        trail, steps = self.trail, self._factor_steps()
        formulas: list[Line] = []
        for step in (step for step in steps if step.formula and not isinstance(step.formula, Number)):
            line = list(
                as_running_text(Typesetter(trail.symbols_in(step), stacked=False)(step.formula or Name(step.rule)))
            )
            if self._spelling(line) not in map(self._spelling, formulas):
                formulas.append(line)
        legend: list[Inline] = []
        if formulas and with_parts:
            name = wording.symbol(steps[0].symbol, steps[0].title)
            legend += [name, " = ", *wording.joined(formulas, " or "), ", and 0 where it is left out. "]
        others = {s.rule: s for s in trail.result.steps if s.symbol and trail.is_factor(s)}
        legend += [
            part for step in others.values() for part in (wording.symbol(step.symbol), f": {in_sentence(step.title)}. ")
        ]
        yield Paragraph(legend, small=True)

    @staticmethod
    def _spelling(line: Line) -> list[str]:
        return [part if isinstance(part, str) else getattr(part, "title", "") for part in line]

    def _sources(self, found: list[Step]) -> Iterator[Block]:
        """Every value beneath the factors, by clause."""
        trail = self.trail
        groups: dict[object, list[Step]] = {}
        for step in found:
            groups.setdefault((step.rule, step.cite, tuple(lower.cite for lower in step.replaces)), []).append(step)
        heads = wording.columns("Factor", "Values", "Clause", *["Layer"] * trail.full)
        yield Table(
            "Where the factors come from", heads, [self._source_row(steps)[: len(heads)] for steps in groups.values()]
        )

    def _source_row(self, steps: list[Step]) -> list[Line]:
        first = steps[0]
        by_state: dict[str, dict[str, list[str]]] = {}
        for step in steps:
            values = by_state.setdefault(str(step.at.get(LIMIT_STATE, "")), {})
            changed = next((lower for lower in step.replaces[:1] if lower.value != step.value), None)
            was = f" (was {format_value(changed.value)})" if changed and changed.value is not None else ""
            values.setdefault(format_value(step.value) + was, []).extend(map(str, self.trail.row_of(step).values()))
        by_words: dict[str, list[str]] = {}
        for state, values in by_state.items():
            words = "; ".join(
                f"{value} for {wording.listed(rows)}" if rows else value for value, rows in values.items()
            )
            by_words.setdefault(words, []).append(state)
        lines: list[Line] = [
            [Styled("strong", f"{wording.listed(states)}: "), words] if any(states) else [words]
            for words, states in by_words.items()
        ]
        cite = self.trail.citing(first.cite, first.replaces)
        layers = " over ".join([first.cite.layer, *(lower.cite.layer for lower in first.replaces)])
        name: Line = [first.title, ", ", wording.symbol(first.symbol)] if first.symbol else [first.title]
        return [name, wording.joined(lines, ". "), [cite], [layers]]

    def factors(self, working: Working) -> Iterator[Block]:
        """A standard report lists the parts of the factors only if a modifier or an amendment has changed one."""
        trail, found = self.trail, self._beneath(self._factor_steps())
        if not self._factor_steps():
            return
        yield from self._matrix()
        formulas = [step for step in found if not isinstance(step.formula, Number | Name)]
        is_amended = any(step.replaces and step.replaces[0].value not in (None, step.value) for step in found)
        with_parts = trail.full or is_amended or not all(map(trail.is_idle, formulas))
        yield from self._legend(with_parts)
        yield from self._sources(found) if with_parts else ()
        notes = dict.fromkeys(note for step in found for note in step.notes)
        trail.stated.update(notes)
        yield from [Paragraph([" ".join(notes)], small=True)] if notes else []
        yield from working.left_out([step for step in formulas if trail.is_idle(step)])
        yield from working.work([step for step in formulas if not trail.is_idle(step)], {}, new_only=True)
        trail.settled.update(step.id for step in found if not trail.full)

    def _listed(self, state: Combined, checks: list[Outcome], picked: list[Outcome]) -> tuple[list[int], str]:
        """Which combinations to list, and a caption that says so."""
        count = state.count
        most = count if count <= 1.5 * _MOST_LISTED else _MOST_LISTED
        chosen = {number for outcome in (*checks, *picked) for number in outcome.governing}
        for number in state.worst_first(checks)[:most]:
            if len(chosen) < most:
                chosen.add(number)
        caption = f"{self._name(state)}: {count:,} combination{'s' * (count != 1)}"
        caption += ", from a search of them all" if self.trail.result.searched else ""
        if len(chosen) < count:
            rest = "those with the next largest ratios" if checks else "the first of the rest"
            caption += f". Those that govern are listed, with {rest}; the other {count - len(chosen):,} are left out"
        return sorted(chosen), caption

    def _table(self, state: Combined) -> Iterator[Block]:
        checks, picked = list(state.checks()), list(state.picked())
        numbers, caption = self._listed(state, checks, picked)
        labels = [row.label for row in self.trail.result.rows(self.over)]
        as_matrix = len(labels) + 2 * len(checks + picked) <= MOST_COLUMNS + 6
        rows: list[list[Line]] = []
        for number in numbers:
            found = state.combination(number)
            factors = [format_value(factor) for factor in found.factors.values()]
            rows.append([[str(number + 1)], *([cell] for cell in (factors if as_matrix else [found.label]))])
            texts = [_ratio_text(check.values[number], check.step) for check in checks]
            texts += [format_value(value.values[number], "", value.step.digits) for value in picked]
            for outcome, text in zip(checks + picked, texts, strict=True):
                rows[-1].append([Styled("strong", f"▸\u00a0{text}")] if number in outcome.governing else [text])
        heads = [Column(["No."], True)]
        heads += [Column([label], True) for label in labels] if as_matrix else [Column(["Factors"])]
        heads += [Column([check.step.title], True) for check in checks]
        heads += [Column(header(value.step.symbol, value.step.title, value.step.unit), True) for value in picked]
        table = Table(caption, heads, rows)
        yield from [table] if as_matrix else split(table, kept=2, most=7)

    def tables(self) -> Iterator[Block]:
        if self.trail.full and any(state.count > 1 for state in self.limit_states):
            words = "Every combination is evaluated. Under a check is its ratio, at its worst row if it has several."
            yield Paragraph(
                [f"{words} ▸ marks one that governs, and {NO_VALUE} one that a check does not apply to."],
                small=True,
            )
            for state in self.limit_states:
                yield from self._table(state)

"""The calculation step by step.

Each check is worked where it governs. A standard report works a formula the first time that it is met; after that it
gives the value and the number of that step, or a row of a table. At full detail every step is worked at every place.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from itertools import groupby

from lrfd.evaluate.records import At, Step
from lrfd.evaluate.result import CheckEntry
from lrfd.language.quantities import format_value
from lrfd.language.rules import LIMIT_STATE
from lrfd.language.tree import Name, Number
from lrfd.language.wording import in_sentence
from lrfd.report.document import wording
from lrfd.report.document.grids import cell, header
from lrfd.report.document.model import Block, Column, Heading, Inline, Line, Link, Paragraph, Styled, Table
from lrfd.report.document.selection import (
    governing_entries,
    worst_at_each_limit_state,
)
from lrfd.report.document.steps import purpose, worked
from lrfd.report.document.trail import Trail

_MOST_COMPARED = 11  # values in a table of limit states


class Working:
    def __init__(self, trail: Trail) -> None:
        self.trail = trail
        self.entries = {entry.step: entry for entry in trail.result.checks}
        self.first: dict[Hashable, Step] = {}  # for each formula, the step that worked it
        self.by_row: list[Step] = []  # every step of a list's row that was met, for the list's table
        self._printed: set[Hashable] = set()
        self._combination = ""

    def _provision(self, step: Step) -> Hashable:
        return step.rule, self.trail.trees(step)[0], step.cite, step.reason

    def _is_argument(self, step: Step) -> bool:
        """Whether it only hands a value to a rule that is applied, which has the same clause."""
        return step.is_argument and isinstance(self.trail.trees(step)[0], Name | Number)

    def _unplaced(self, roots: Sequence[Step]) -> list[Step]:
        trail = self.trail

        def stop(step: Step) -> bool:
            return (
                bool(trail.target(step).label) or step.id in trail.settled or (not trail.full and trail.is_factor(step))
            )

        return trail.beneath(roots, stop)

    def _combination_line(self, step: Step) -> Iterator[Block]:
        if "combination" in step.at and (found := self.trail.combination(step)):
            name = wording.place_text({key: step.at[key] for key in (LIMIT_STATE, "combination") if key in step.at})
            if name != self._combination:
                self._combination = name
                yield Paragraph([Styled("strong", f"{name}: "), found.label.replace("- ", "− ")])

    def _work(self, step: Step, known: At) -> Iterator[Block]:
        """`known` is the place that the heading has named already."""
        trail = self.trail
        yield from self._combination_line(step) if trail.full else ()
        alone = sum(state.status == "checked" for state in trail.result.limit_states) == 1
        named = ("combination", LIMIT_STATE) if (trail.full and "combination" in step.at) or alone else ("combination",)
        place = {key: value for key, value in step.at.items() if key not in named and known.get(key) != value}
        self.first.setdefault(self._provision(step), step)
        self._printed.add((step.rule, step.value))
        yield worked(trail, step, wording.place_text(place), self.entries.get(step.id))

    def _focus(self, steps: Sequence[Step], at: At) -> At:
        """The row of each list to work: that of the check, or else the one that adds most to the sum over them."""
        focus = dict(at)
        for rows in self.trail.lists.values():
            numbers = [step for step in steps if rows.item in step.at and isinstance(step.value, float)]
            if numbers and rows.item not in focus:
                last = (step for step in numbers if step.rule == numbers[-1].rule)
                focus[rows.item] = max(last, key=lambda step: abs(float(step.value or 0))).at[rows.item]
        return focus

    def _value(self, step: Step) -> list[Inline]:
        name = self.trail.symbol(step) if step.symbol else in_sentence(step.title)
        return [name, f"\u00a0=\u00a0{format_value(step.value, step.unit, step.digits)}"]

    def _again(self, steps: list[Step], known: At) -> Iterator[Block]:
        """Values whose formulas were worked before, each with the number of that step. Empties the list."""
        trail, parts = self.trail, list[Inline]()
        for why, group in groupby(steps, lambda step: purpose(trail, step.at)):
            values, states = list[Line](), dict[object, None]()
            for step in group:
                first = self.first.get(self._provision(step))
                number: Line = ["\u00a0", Link(f"({trail.target(first).label})", trail.target(first))] if first else []
                values.append([*self._value(step), *number])
                states[step.at.get(LIMIT_STATE)] = None
            where = [f"at {state}" for state in states if state not in (None, known.get(LIMIT_STATE))]
            parts += [", ".join(filter(None, ["As before", *where, why])) + ": ", *wording.joined(values, "; "), ". "]
        steps.clear()
        yield from [Paragraph(parts)] if parts else []

    def left_out(self, steps: Sequence[Step]) -> Iterator[Block]:
        """The factors of 1 and the terms of 0, each once and with its clause."""
        parts: list[Line] = []
        for step in steps:
            if (step.rule, step.cite) not in self._printed:
                self._printed.add((step.rule, step.cite))
                title = f"{in_sentence(step.title)}, " if step.symbol else ""
                clause = self.trail.citing(step.cite) if step.form != "default" else None
                cited: Line = [" (", clause, ")"] if clause and clause.text else []
                parts.append([title, *self._value(step), *cited])
        yield from [Paragraph(["No effect here: ", *wording.joined(parts, "; "), "."], small=True)] if parts else []

    def work(self, roots: Sequence[Step], at: At, new_only: bool = False) -> Iterator[Block]:
        """Everything beneath the roots that is not yet in print. With `new_only`, values met again are passed over."""
        trail, steps = self.trail, self._unplaced(roots)
        if trail.full:
            yield from (block for step in steps for block in self._work(step, at))
            return
        asked, focus = {trail.meant(root).id for root in roots}, self._focus(steps, at)
        idle = [step for step in steps if trail.is_idle(step) and step.id not in asked]
        steps = [step for step in steps if not trail.is_idle(step) or step.id in asked]
        self.by_row += filter(trail.row_of, steps)
        # A formula is worked in the row in focus, unless it comes to nothing there.
        best: dict[Hashable, Step] = {}
        for step in sorted(steps, key=lambda step: (step.value == 0, not trail.row_of(step).items() <= focus.items())):
            best.setdefault(self._provision(step), step)
        again: list[Step] = []
        yield from self.left_out(idle)
        for step in steps:
            provision, is_own = self._provision(step), step.id in asked and not new_only
            is_new = provision not in self.first and best[provision] is step
            if (
                step.value == 0
                and trail.row_of(step)
                and isinstance(step.formula, Number)
                and step.cite.evidence == "mechanics"
            ):
                continue  # the row's table shows it
            if (is_new and not self._is_argument(step)) or (is_own and step.form == "check"):
                yield from self._again(again, at)
                yield from self._work(step, at)
            elif (
                trail.row_of(step).items() <= at.items()
                and not new_only
                and (step.rule, step.value) not in self._printed
            ):
                self._printed.add((step.rule, step.value))
                again.append(step)
        yield from self._again(again, at)

    def link_the_rest(self, elsewhere: str) -> None:
        """A value that has no step of its own links to the step that worked its formula, or else to `elsewhere`."""
        for step in self.trail.steps:
            if not (target := self.trail.target(step)).anchor:
                first = self.first.get(self._provision(self.trail.meant(step)))
                target.anchor = self.trail.target(first).anchor if first else elsewhere

    def _nearest_first(self, root: Step) -> dict[tuple[str, str], Step]:
        """The numbers that lead to a check at its own row, by quantity."""
        trail, found, waiting = self.trail, dict[tuple[str, str], Step](), [root]
        for step in waiting:
            for used in map(trail.meant, trail.operands(step)):
                key, is_own_row = (
                    (used.rule, str(used.at.get("for", ""))),
                    trail.row_of(used).items() <= root.at.items(),
                )
                if key not in found and is_own_row and not trail.is_factor(used) and not trail.is_input(used):
                    found[key] = used
                    waiting.append(used)
        return found

    def _compared(self, entries: Sequence[CheckEntry], governing: CheckEntry) -> Iterator[Block]:
        """A check at each limit state, with the values nearest to it that differ between them."""
        trail, roots = self.trail, [self.trail.steps[entry.step] for entry in entries]
        found = [self._nearest_first(root) for root in roots]
        nearest = {(s.rule, "") for root in roots for s in map(trail.meant, trail.operands(root))}
        samples: dict[str, tuple[tuple[str, str], Step]] = {}
        for key, step in (item for each in (found[entries.index(governing)], *found) for item in each.items()):
            values = [each[key].value if key in each else None for each in found]
            repeats = any(values == [e[k].value if k in e else None for e in found] for k, _ in samples.values())
            if step.symbol and len(set(values)) > 1 and not repeats and (None not in values or key in nearest):
                samples.setdefault(step.symbol, (key, step))
        chosen = sorted(list(samples.values())[:_MOST_COMPARED], key=lambda pair: pair[1].id)
        heads = [Column(header(s.symbol, s.title, s.unit, trail.target(s)), True) for _, s in chosen]
        rows: list[list[Line]] = [
            [
                [wording.place_text(root.at).replace("combination", "no.")],
                *(cell(each.get(key)) for key, _ in chosen),
                cell(root),
            ]
            for root, each in zip(roots, found, strict=True)
        ]
        yield Table(
            "", [*wording.columns("At"), *heads, Column(["Ratio"], True)], rows, marked=[entries.index(governing)]
        )

    def _heading(self, *words: str) -> Heading:
        self._combination = ""
        return Heading(3, ", ".join(filter(None, words)), self.trail.anchor("section"))

    def checks(self) -> Iterator[Block]:
        trail, simple = self.trail, False
        for check, governing in governing_entries(trail.result.checks).items():
            entries = [entry for entry in trail.result.checks if entry.id == check]
            for entry in [governing, *(e for e in entries if e is not governing and trail.full)]:
                root = trail.steps[entry.step]
                # Checks that are made once, such as least dimensions, follow each other under one heading.
                if root.at or trail.full or len(trail.result.checks) == 1:
                    yield self._heading(root.title, wording.place_text(entry.at if trail.full else root.at))
                elif not simple:
                    yield self._heading("Checks that take no limit state")
                simple = not root.at
                yield from self.work([root], entry.at)
            yield from self.work([trail.steps[entry.step] for entry in entries], {}, new_only=True)
            if not trail.full and len(worst := worst_at_each_limit_state(entries)) > 1:
                yield from self._compared(worst, governing)

    def results(self) -> Iterator[Block]:
        """The headline values that no check has led to."""
        trail, blocks = self.trail, list[Block]()
        heading = self._heading("Further results" if trail.result.checks else "Results")
        for _, group in groupby(trail.result.results, key=lambda value: value.rule):
            roots = [trail.steps[value.step] for value in group]
            blocks += [*self.work(roots[:1], {}), *self.work(roots, {}, new_only=True)]
        yield from [heading, *blocks] if blocks else []

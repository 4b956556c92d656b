"""The calculation step by step.

The governing place of each check is worked in full. Elsewhere a formula is worked the first time that it is met and
tabulated after that, so every tabulated value can be redone from a step.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from itertools import groupby

from lrfd.evaluate.result import At, CheckEntry, Step, severity
from lrfd.language.rules import LIMIT_STATE
from lrfd.report.document import wording
from lrfd.report.document.grids import grid, quantity_of
from lrfd.report.document.model import Block, Heading, Paragraph, Styled, Worked
from lrfd.report.document.steps import worked
from lrfd.report.document.trail import Trail


def governing_entries(checks: Sequence[CheckEntry]) -> dict[str, CheckEntry]:
    """For each check, the entry that the verdict turns on: a failure, then one not made, then the largest ratio."""
    rank = {"fail": 3, "not-checked": 2, "pass": 1}
    worst: dict[str, CheckEntry] = {}
    for entry in checks:
        worst[entry.id] = max(worst.get(entry.id, entry), entry, key=lambda e: (rank.get(e.status, 0), severity(e)))
    return worst


def _provision(step: Step) -> Hashable:
    return quantity_of(step), step.formula, step.cite, step.reason


class Working:
    def __init__(self, trail: Trail) -> None:
        self.trail = trail
        self.entries = {entry.step: entry for entry in trail.result.checks}
        self._worked: set[Hashable] = set()
        self._combination = ""

    def _unplaced(self, roots: Sequence[Step]) -> list[Step]:
        trail = self.trail
        # A value that was tabulated is worked all the same when it turns out to govern a check.
        again = trail.full or any(root.id in self.entries for root in roots)

        def stop(step: Step) -> bool:
            target = trail.target(step)
            return bool(target.label or (target.anchor and not again)) or (trail.is_factor(step) and not trail.full)

        return trail.beneath(roots, stop)

    def _combination_line(self, step: Step) -> Iterator[Block]:
        if "combination" in step.at and (
            found := self.trail.tracer.combination(*self.trail.origin(step), traced=False)
        ):
            name = wording.place_text({key: step.at[key] for key in (LIMIT_STATE, "combination") if key in step.at})
            if name != self._combination:
                self._combination = name
                yield Paragraph([Styled("strong", f"{name}: "), found.label.replace("- ", "− ")])

    def _work(self, step: Step, known: At) -> Iterator[Block]:
        """`known` is the place that the heading has named already."""
        yield from self._combination_line(step)
        alone = sum(state.status == "checked" for state in self.trail.result.limit_states) == 1
        named = ("combination", LIMIT_STATE) if "combination" in step.at or alone else ()
        place = {key: value for key, value in step.at.items() if key not in named and known.get(key) != value}
        self._worked.add(_provision(step))
        yield worked(self.trail, step, wording.place_text(place), self.entries.get(step.id))

    def _focus(self, steps: Sequence[Step], at: At) -> At:
        """The row of each list to work: that of the check, or else the one that adds most to the sum over them."""
        focus = dict(at)
        for rows in self.trail.lists.values():
            numbers = [step for step in steps if rows.item in step.at and isinstance(step.value, float)]
            if numbers and rows.item not in focus:
                last = (step for step in numbers if step.rule == numbers[-1].rule)
                focus[rows.item] = max(last, key=lambda step: abs(float(step.value or 0))).at[rows.item]
        return focus

    def _by_place(self, steps: Sequence[Step], others: Sequence[Step] = ()) -> Iterator[Block]:
        """Tabulates steps by their own rows, beside the rows of `others` that were worked."""
        trail = self.trail
        for items in dict.fromkeys(tuple(trail.row_of(step)) for step in steps):
            chosen = [step for step in steps if tuple(trail.row_of(step)) == items]
            quantities = {quantity_of(step) for step in chosen}
            chosen += [step for step in others if quantity_of(step) in quantities and trail.is_placed(step)]
            keys = [LIMIT_STATE, "combination"]
            # Values that hold at every limit state share a line with those that do not, where there is only one.
            keys = [key for key in keys if len({s.at[key] for s in chosen if key in s.at}) > 1] + list(items)
            places: dict[str, list[Step]] = {}
            for step in sorted(chosen, key=lambda s: self._position(s, keys)):
                place = wording.place_text({key: step.at[key] for key in keys if key in step.at})
                places.setdefault(place or wording.place_text(step.at), []).append(step)
            yield from grid(trail, f"Values for each {' and '.join(items)}" if items else "Further values", places)

    def _position(self, step: Step, keys: Sequence[str]) -> list[int]:
        index, states = self.trail.origin(step)[1], self.trail.rules[LIMIT_STATE].choices
        state = step.at.get(LIMIT_STATE) if LIMIT_STATE in keys else None
        combination = int(step.at.get("combination", 0)) if "combination" in keys else 0
        rows = [index[name] for name in self.trail.lists if name in index]
        return [states.index(state) if state in states else -1, combination, *rows]

    def _needs_table(self, step: Step) -> bool:
        """Not a quiet value that only reads a row's state, such as its sign: the combination shows that."""
        trail = self.trail
        return not trail.is_placed(step) and not (
            step.quiet and any(used.form == "combine" for used in trail.uses(step))
        )

    def in_full(self, roots: Sequence[Step], at: At) -> Iterator[Block]:
        """Works everything beneath the roots, but for the rows of a list that repeat the one in focus."""
        trail, steps = self.trail, self._unplaced(roots)
        focus = self._focus(steps, at)
        in_focus = {step.id for step in steps if trail.full or trail.row_of(step).items() <= focus.items()}
        coming = {_provision(step) for step in steps if step.id in in_focus}
        waiting: list[Step] = []
        # A row's steps that other rows do not wait on come together, so that each list makes one table.
        for step in self._rows_together(steps):
            if step.id not in in_focus and (_provision(step) in coming or _provision(step) in self._worked):
                waiting += [step] if self._needs_table(step) else []
                continue
            if not trail.row_of(step) and any(used in waiting for used in map(trail.meant, trail.operands(step))):
                yield from self._by_place(waiting, steps)
                waiting = []
            yield from self._work(step, at)
        yield from self._by_place(waiting, steps)

    def _rows_together(self, steps: Sequence[Step]) -> list[Step]:
        """Puts off the sums over a list until all that can be worked before them has been."""
        trail = self.trail
        depth: dict[int, int] = {}

        def sums_beneath(step: Step) -> int:
            if step.id not in depth:
                used = [other for other in trail.uses(step) if not trail.is_factor(other)]
                is_sum = not trail.row_of(step) and any(trail.row_of(u) and u.id in printed for u in used)
                depth[step.id] = max(map(sums_beneath, used), default=0) + is_sum
            return depth[step.id]

        printed = {step.id for step in steps}
        return sorted(steps, key=sums_beneath)

    def repeats(self, steps: Sequence[Step], at: At) -> Iterator[Block]:
        """Works those whose formula is new, and tabulates the rest."""
        trail = self.trail
        for step in steps:
            if not trail.target(step).label and (trail.full or _provision(step) not in self._worked):
                yield from self._work(step, at)
        yield from self._by_place([step for step in steps if self._needs_table(step)])

    def _own_steps(self, root: Step) -> tuple[At, list[Step]]:
        """A root's place, with the combination that it picks if it picks one, and the steps that belong there."""
        steps = self.trail.beneath([root], self.trail.is_factor)
        picked = {step.at["combination"] for step in steps if "combination" in step.at}
        at = root.at | ({"combination": picked.pop()} if len(picked) == 1 else {})
        return at, [step for step in steps if {**step.at, "for": ""}.items() <= {**at, "for": ""}.items()]

    def _compared(self, roots: Sequence[Step], worked_root: Step) -> Iterator[Block]:
        """A check or result at each of its places, with the values that lead to it and differ between them."""
        trail = self.trail
        places = {wording.place_text(at): steps for at, steps in map(self._own_steps, roots)}
        new = {quantity_of(step) for steps in places.values() for step in steps if not trail.is_placed(step)}
        new.add(quantity_of(trail.meant(worked_root)))
        places = {place: [step for step in steps if quantity_of(step) in new] for place, steps in places.items()}
        remaining = [step for step in self._unplaced(roots) if not trail.is_placed(step)]
        governing = wording.place_text(self._own_steps(worked_root)[0]) if worked_root.id in self.entries else ""
        yield from grid(trail, f"{worked_root.title}, at each place, by the same steps", places, governing)
        further = list(self.repeats(remaining, {}))
        if any(isinstance(block, Worked) for block in further):
            yield Paragraph(["These steps take a different case or value from those above."], small=True)
        yield from further

    def _group(self, roots: Sequence[Step], first: Step, at: At) -> Iterator[Block]:
        """Works `first`, and tabulates the other roots. At full detail it works them all."""
        yield from self.in_full([first], at)
        if self.trail.full:
            for root in (root for root in roots if self._unplaced([root])):
                yield from self._titled([root], root) if root.id in self.entries else self.in_full([root], {})
        elif len(roots) > 1:
            yield from self._compared(roots, first)

    def _heading(self, *words: str) -> Heading:
        self._combination = ""
        return Heading(3, ", ".join(filter(None, words)), self.trail.anchor("section"))

    def _titled(self, roots: Sequence[Step], first: Step) -> Iterator[Block]:
        at = self.entries[first.id].at
        yield self._heading(first.title, wording.place_text(at))
        yield from self._group(roots, first, at)

    def checks(self) -> Iterator[Block]:
        result, steps = self.trail.result, self.trail.steps
        for check, entry in governing_entries(result.checks).items():
            yield from self._titled(
                [steps[other.step] for other in result.checks if other.id == check], steps[entry.step]
            )

    def results(self) -> Iterator[Block]:
        """The headline values that no check has led to."""
        trail, blocks = self.trail, list[Block]()
        heading = self._heading("Further results" if trail.result.checks else "Results")
        for _, group in groupby(trail.result.results, key=lambda value: value.rule):
            roots = [trail.steps[value.step] for value in group]
            if unplaced := [root for root in roots if not trail.is_placed(root)]:
                blocks += self._group(roots, unplaced[0], {})
        yield from [heading, *blocks] if blocks else []

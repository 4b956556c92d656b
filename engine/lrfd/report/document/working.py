"""The calculation step by step.

The governing place of each check is worked in full. Elsewhere a formula is worked the first time that it is met and
tabulated after that, so every tabulated value can be redone from a step.
"""

from __future__ import annotations

from collections.abc import Hashable, Iterator, Sequence
from itertools import groupby

from lrfd.evaluate.result import At, CheckEntry, HeadlineValue, Step, severity
from lrfd.language.rules import LIMIT_STATE
from lrfd.report.document import wording
from lrfd.report.document.grids import grid, quantity_of
from lrfd.report.document.model import Block, Heading, Paragraph, Styled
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

        def stop(step: Step) -> bool:
            # A value that was tabulated is worked all the same when it turns out to govern.
            return bool(trail.target(step).label) or (trail.is_factor(step) and not trail.full)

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
        named = ("combination", LIMIT_STATE) if "combination" in step.at else ()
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

    def _position(self, step: Step, keys: Sequence[str]) -> tuple[list[str], list[int]]:
        index = self.trail.origin(step)[1]
        outer = [f"{step.at.get(key, ''):>20}" for key in keys if key in (LIMIT_STATE, "combination")]
        return outer, [index[name] for name in self.trail.lists if name in index]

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
                waiting += [] if trail.is_placed(step) else [step]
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
                used = [trail.steps[n] for n in step.use_steps if not trail.is_factor(trail.steps[n])]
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
        yield from self._by_place([step for step in steps if not trail.is_placed(step) and not step.quiet])

    def _compared(self, caption: str, roots: Sequence[Step], governing: Step) -> Iterator[Block]:
        """A check or result at each of its places, with the values that lead to it and differ between them."""
        trail = self.trail
        places: dict[str, list[Step]] = {}
        for root in roots:
            steps = trail.beneath([root], trail.is_factor)
            own = [step for step in steps if {**step.at, "for": ""}.items() <= {**root.at, "for": ""}.items()]
            places[wording.place_text(root.at)] = own
        every = [step for steps in places.values() for step in steps]
        new = {quantity_of(step) for step in every if not trail.is_placed(step)} | {quantity_of(governing)}
        places = {place: [step for step in steps if quantity_of(step) in new] for place, steps in places.items()}
        remaining = self._unplaced(roots)
        yield from grid(trail, caption, places, wording.place_text(governing.at) if governing.form == "check" else "")
        if further := list(self.repeats(remaining, {})):
            yield Paragraph(["The table follows the steps above, and these where another case applies."], small=True)
            yield from further

    def _section(self, title: str, roots: Sequence[Step], first: Step, lead: str) -> Iterator[Block]:
        self._combination = ""
        at = {key: value for key, value in first.at.items() if key != "combination"}
        yield Heading(3, ", ".join(filter(None, [title, wording.place_text(at)])), self.trail.anchor("section"))
        if len(roots) > 1:
            yield Paragraph([lead], small=True)
        yield from self.in_full([first], at)
        if self.trail.full:
            for root in (root for root in roots if self._unplaced([root])):
                yield from self._section(title, [root], root, "")
        elif len(roots) > 1:
            yield from self._compared(f"{title}, at each place", roots, first)

    def checks(self) -> Iterator[Block]:
        result, steps = self.trail.result, self.trail.steps
        for check, entry in governing_entries(result.checks).items():
            roots = [steps[other.step] for other in result.checks if other.id == check]
            yield from self._section(
                entry.title, roots, steps[entry.step], f"This governs, of the {len(roots)} places."
            )

    def results(self) -> Iterator[Block]:
        """The headline values that no check has led to."""
        trail = self.trail
        values: list[HeadlineValue] = trail.result.results
        for _, group in groupby(values, key=lambda value: value.rule):
            roots = [trail.steps[value.step] for value in group]
            if unplaced := [root for root in roots if not trail.is_placed(root)]:
                first = max(unplaced, key=lambda step: abs(step.value) if isinstance(step.value, float) else 0)
                yield from self._section(first.title, roots, first, "One is worked, and all are tabulated below.")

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
        governing = [root.at.items() for root in roots if root.id in self.entries]

        def stop(step: Step) -> bool:
            target = trail.target(step)
            if trail.full or target.label:
                return bool(target.label)
            # A value that was tabulated is worked all the same where it turns out to govern a check.
            governs = any(trail.row_of(step).items() <= at for at in governing)
            return trail.is_factor(step) or step.id in trail.settled or (bool(target.anchor) and not governs)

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

    def in_full(self, roots: Sequence[Step], at: At) -> Iterator[Block]:
        """Works everything beneath the roots, but for the rows of a list that repeat the one in focus."""
        trail, steps = self.trail, self._unplaced(roots)
        focus = self._focus(steps, at)
        in_focus = {
            step.id
            for step in steps
            if trail.full or trail.row_of(step).items() <= (at if _provision(step) in self._worked else focus).items()
        }
        coming = {_provision(step) for step in steps if step.id in in_focus}
        for stage in self._stages(steps):
            waiting: list[Step] = []
            for step in stage:
                if step.id in in_focus or not (_provision(step) in coming or _provision(step) in self._worked):
                    yield from self._work(step, at)
                elif not trail.is_placed(step):
                    waiting.append(step)
            yield from self._by_place(waiting, steps)

    def _stages(self, steps: Sequence[Step]) -> list[list[Step]]:
        """The steps in stages, each of which ends with a table of its rows, ready for the sums of the next."""
        trail, printed = self.trail, {step.id for step in steps}
        depth: dict[int, int] = {}

        def sums_beneath(step: Step) -> int:
            if step.id not in depth:
                used = [other for other in trail.uses(step) if not trail.is_factor(other)]
                is_sum = not trail.row_of(step) and any(trail.row_of(u) and u.id in printed for u in used)
                depth[step.id] = max(map(sums_beneath, used), default=0) + is_sum
            return depth[step.id]

        stages: dict[int, list[Step]] = {}
        last = max((sums_beneath(step) for step in steps if trail.row_of(step)), default=0) + 1
        for step in steps:  # one that no row waits on was not reached just now, and comes last
            stages.setdefault(depth.get(step.id, last), []).append(step)
        return [stages[number] for number in sorted(stages)]

    def repeats(self, steps: Sequence[Step], at: At) -> Iterator[Block]:
        """Works those whose formula is new, and tabulates the rest."""
        trail = self.trail
        for step in steps:
            if not trail.target(step).label and (trail.full or _provision(step) not in self._worked):
                yield from self._work(step, at)
        yield from self._by_place([step for step in steps if not trail.is_placed(step)])

    def _own_steps(self, root: Step) -> tuple[At, list[Step]]:
        """A root's place, with the combination that it picks if it picks one, and the steps that belong there."""
        steps = self.trail.beneath([root], self.trail.is_factor)
        picked = {step.at["combination"] for step in steps if "combination" in step.at}
        at = root.at | ({"combination": picked.pop()} if len(picked) == 1 else {})
        return at, [step for step in steps if {**step.at, "for": ""}.items() <= {**at, "for": ""}.items()]

    def _compared(self, roots: Sequence[Step], worked_root: Step) -> Iterator[Block]:
        """A check or result at each of its places, with the values that lead to it and differ between them."""
        trail = self.trail
        owned = [self._own_steps(root) for root in roots]
        shared = {key: value for key, value in owned[0][0].items() if all(at.get(key) == value for at, _ in owned)}
        labels = [wording.place_text({key: at[key] for key in at if key not in shared}) for at, _ in owned]
        places = {label: steps for label, (_, steps) in zip(labels, owned, strict=True)}
        new = {quantity_of(step) for steps in places.values() for step in steps if not trail.is_placed(step)}
        new.add(quantity_of(trail.meant(worked_root)))
        places = {place: [step for step in steps if quantity_of(step) in new] for place, steps in places.items()}
        remaining = [step for step in self._unplaced(roots) if not trail.is_placed(step)]
        governing = labels[roots.index(worked_root)] if worked_root.id in self.entries else ""
        caption = ", ".join(filter(None, [worked_root.title, wording.place_text(shared)]))
        yield from grid(trail, f"{caption}: each place, by the same steps", places, governing)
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

"""A result's steps as a report follows them: which are printed, and where each one is."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable

from lrfd.evaluate.details.steps import Trace
from lrfd.evaluate.records import At, Step
from lrfd.evaluate.result import Result
from lrfd.language.tree import Tree, Word, names
from lrfd.language.wording import Wording
from lrfd.report.document.citing import Citing
from lrfd.report.document.folding import Folding
from lrfd.report.document.model import Symbol, Target
from lrfd.report.document.wording import symbol


class Trail(Trace):
    """`prefix` keeps the anchors of a package's cases apart."""

    def __init__(self, result: Result, full: bool, prefix: str) -> None:
        super().__init__(result)
        self.full, self.prefix = full, prefix
        self.citing = Citing(result, full)
        self.refold()
        self.settled: set[int] = set()  # steps that a table gives with their formulas
        self.stated: set[Tree | str] = set()  # the reasons, notes and rules that have been printed
        self.wording = Wording(result.job.vocabulary)
        self._targets: dict[int | str, Target] = defaultdict(Target)
        self._counts: dict[str, int] = defaultdict(int)

    def refold(self) -> None:
        """Takes in the steps that a table has asked the trace for."""
        self.folding = Folding(self.steps, self.is_input)

    def count(self, kind: str) -> int:
        self._counts[kind] += 1
        return self._counts[kind]

    def anchor(self, kind: str) -> str:
        return f"{self.prefix}{kind}-{self.count(kind)}"

    def row_of(self, step: Step) -> At:
        items = [rows.item for rows in self.lists.values()]
        return {key: value for key, value in step.at.items() if key in items}

    def is_input(self, step: Step) -> bool:
        """Whether the tables of inputs and defaults hold all there is to say of it."""
        if step.source == "assumed":  # left out of a row that the calculation adds
            return not step.value or not self.operands(step)
        return step.form == "input" or (step.form == "default" and not self.operands(step))

    def is_factor(self, step: Step) -> bool:
        """Whether the tables of factors and combinations stand for it: a factor, a row's state, or its sign."""
        reads_state = step.quiet and any(self.steps[used].form == "combine" for used in step.use_steps)
        return step.rule in self.combined or step.form == "combine" or (reads_state and isinstance(step.value, float))

    def trees(self, step: Step) -> tuple[Tree | None, Tree | None]:
        """Its formula and substitution, as they are printed."""
        found = None if self.full else self.folding.folded(step)
        return (found.formula, found.substitution) if found else (step.formula, step.substitution)

    def is_idle(self, step: Step) -> bool:
        return not self.full and self.folding.idle(step) is not None

    def operands(self, step: Step) -> list[Step]:
        """The steps whose values are put into its formula."""
        named = names(self.trees(step)[0])
        return [used for used in self.uses(step) if used.rule in named]

    def meant(self, step: Step) -> Step:
        return step if self.full else self.folding.meant(step)

    def target(self, step: Step) -> Target:
        step = self.meant(step)
        return self.input_target(step.rule, step.form) if self.is_input(step) else self._targets[step.id]

    def input_target(self, rule: str, form: str) -> Target:
        return self._targets[self.rules[rule].over or f"{form} {rule}"]

    def symbol(self, step: Step) -> Symbol:
        return symbol(step.symbol, step.title, self.target(step))

    def symbols_in(self, step: Step) -> Callable[[str], Symbol]:
        """The symbols of a step's formula and conditions, each linked to the step that gave its value."""

        def find(rule: str) -> Symbol:
            if rule not in step.links:
                return symbol(self.rules[rule].symbol, self.rules[rule].title)
            used = self.steps[step.links[rule]]
            return self.symbol(self.meant(used))

        return find

    def _is_worth_a_step(self, step: Step) -> bool:
        """Whether it is printed even though no formula takes a number from it: a clause that decides something."""
        if (
            step.quiet
            or step.form in ("none", "default")
            or step.cite.evidence == "mechanics"
            or self.meant(step) is not step
        ):
            return False
        return not (isinstance(step.formula, Word) and not step.conditions and "for" in step.at)

    def beneath(self, roots: Iterable[Step], stop: Callable[[Step], bool]) -> list[Step]:
        """The steps to print for these roots, each after those that it uses. Inputs are not among them."""
        order: dict[int, Step] = {}
        wanted: set[int] = set()

        def visit(step: Step) -> None:
            if step.id in order or stop(step):
                return
            # What was multiplied by nothing is not worked, but a factor that was left out is named.
            dropped = set(names(step.formula)) - set(names(self.trees(step)[0]))
            for used in self.uses(step) if not self.is_idle(step) or self.meant(step).id in wanted else ():
                if used.rule not in dropped or self.is_idle(used):
                    visit(used)
            order[step.id] = step

        for root in roots:
            wanted.add(self.meant(root).id)
            visit(root)
        for step in reversed(order.values()):
            if self.full or self._is_worth_a_step(step):
                wanted.add(step.id)
            if step.id in wanted and not self.is_input(step):
                operands = map(self.meant, self.operands(step))
                wanted |= {used.id for used in operands if isinstance(used.value, float) or used.form == "none"}
        return [step for step in order.values() if step.id in wanted and not self.is_input(step)]

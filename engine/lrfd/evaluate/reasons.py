"""Why a step took the case that it did, as the plain facts that settled it. All is read from the steps."""

from __future__ import annotations

from collections.abc import Iterator, Mapping

from lrfd.evaluate.records import Step
from lrfd.evaluate.result import CheckEntry
from lrfd.language.conditions import negation
from lrfd.language.rules import LIMIT_STATE, Citation, Rule
from lrfd.language.tree import PRESENCE, Name, Op, Tree, Word, names

Rules = Mapping[str, Rule]
Fact = tuple[Tree, Step | None]  # a condition that is true here, and the step of the choice that it states, if any


def _facts(steps: list[Step], rules: Rules, step: Step, tree: Tree, holds: bool, bookkeeping: bool) -> Iterator[Fact]:
    op, args = (tree.op, tree.args) if isinstance(tree, Op) and not tree.over else ("", (tree,))
    subject = args[0].rule if isinstance(args[0], Name) else ""
    used = steps[step.links[subject]] if subject in step.links else None
    if op == "not":
        yield from _facts(steps, rules, step, args[0], not holds, bookkeeping)
    elif op in ("and", "or"):
        deciding = (arg for arg in args if step.truths.get(arg) is holds)
        for part in args if (op == "and") == holds else filter(None, [next(deciding, None)]):
            yield from _facts(steps, rules, step, part, holds, bookkeeping)
    elif not op and used and used.quiet and not bookkeeping:
        # A quiet condition is not printed, so its own reasons stand in for it.
        yield from _facts(steps, rules, used, used.formula, holds, bookkeeping) if used.formula else ()
    elif bookkeeping or not any(rules[rule].quiet and rule != LIMIT_STATE for rule in names(tree)):
        if used and isinstance(used.value, str) and op not in PRESENCE:
            yield Op("==", (args[0], Word(used.value))), used
        elif not isinstance(tree, Word):
            yield tree if holds else negation(tree), None


def reasons(
    steps: list[Step], rules: Rules, step: Step, with_formula: bool = False, bookkeeping: bool = False
) -> list[Fact]:
    """The conditions that held, and for the last of several cases, those before it that did not.

    `with_formula` adds what settled the step's own formula, if that is a condition. Facts about quiet rules are
    left out, unless `bookkeeping` is asked for.
    """
    known = [(tree, False) for tree in step.passed_over] + [(tree, True) for tree in step.conditions]
    if with_formula and step.formula in step.truths:
        known.append((step.formula, step.truths[step.formula]))
    found = (fact for tree, holds in known for fact in _facts(steps, rules, step, tree, holds, bookkeeping))
    return list(dict(found).items())


def steps_beneath(steps: list[Step], root: int) -> list[int]:
    """The root and every step that it rests on, the nearest first."""
    found, seen = [root], {root}
    for number in found:
        fresh = [used for used in steps[number].use_steps if used not in seen]
        seen.update(fresh)
        found += fresh
    return found


def deciding_clauses(steps: list[Step], entry: CheckEntry) -> list[Citation]:
    """The clauses of a state or the project that changed a number beneath a check, then the check's own."""
    beneath = (steps[number] for number in steps_beneath(steps, entry.step)[1:])
    amended = (
        step.cite
        for step in beneath
        if isinstance(step.value, float)
        and step.cite.evidence != "mechanics"
        and step.form != "input"
        and any(lower.cite.layer != step.cite.layer and lower.value != step.value for lower in step.replaces)
    )
    return list({str(cite): cite for cite in (*amended, entry.cite)}.values())

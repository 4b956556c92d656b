"""One step, worked: symbolic, substituted, result and citation."""

from __future__ import annotations

from dataclasses import replace

from lrfd.evaluate.reasons import reasons
from lrfd.evaluate.records import At, Step
from lrfd.evaluate.result import CheckEntry
from lrfd.language.quantities import format_number, format_ratio, format_value
from lrfd.language.rules import ASSUMPTION, LIMIT_STATE, PROJECT
from lrfd.language.tree import PRESENCE, Name, Number, Op, Tree, names, rewrite, walk
from lrfd.language.wording import in_sentence
from lrfd.report.document import wording
from lrfd.report.document.equations import Typesetter, equation, quantity
from lrfd.report.document.model import Cite, Equation, Inline, Line, Math, Styled, Token, Worked
from lrfd.report.document.trail import Trail


def _truth(trail: Trail, step: Step, sides: list[Math]) -> Equation | None:
    """A condition on numbers is written out with them. One on choices is put in words, in the title."""
    numbers = [isinstance(used.value, float) for used in trail.operands(step)]
    if any(numbers) and (trail.full or all(numbers)):
        return equation([], sides, Token("operator", "→"))
    return None


def _equation(trail: Trail, step: Step) -> Equation | None:
    typeset, (formula, substitution) = Typesetter(trail.symbols_in(step), brief=not trail.full), trail.trees(step)
    sides = [typeset(tree) for tree in (formula, substitution) if tree]
    if step.is_condition:
        return _truth(trail, step, sides)
    left: Math = [wording.symbol(step.symbol)] if step.symbol else [Token("function", "value")]
    if step.form == "check":
        left = [Token("function", "ratio")]
    if not isinstance(step.value, float):
        return equation(left, sides) if sides and step.value is None else None
    if isinstance(formula, Number) and formula.unit == step.unit:
        return equation(left, sides[:1])  # a value, to the digits that its source prints
    if isinstance(substitution, Number) and substitution.unit in (step.unit, ""):
        sides = sides[:1]
    used = trail.operands(step) if isinstance(formula, Name) else []
    renames = any(trail.meant(source).symbol == step.symbol for source in used)
    if renames or (isinstance(formula, Number) and not step.value):
        sides = []
    digits = format_ratio(step.value, 3) if step.form == "check" else format_number(step.value, step.digits)
    return equation(left, [*sides, quantity(digits, "" if step.form == "check" else step.unit)])


def _remarks(trail: Trail, step: Step) -> list[Line]:
    remarks = ["Interpolated in the table."] if step.form == "between" and trail.full else []
    if step.cite.layer == PROJECT or (trail.full and step.cite.evidence in ("inferred", ASSUMPTION)):
        remarks += [wording.sentence(step.cite.reason)] if step.cite.reason else []
    for lower in step.replaces:
        if trail.full:
            remarks.append(f"Replaces {wording.replaced_text(lower, step.value)}.")
        elif lower.cite.layer != step.cite.layer and lower.value not in (None, step.value):
            was = format_value(lower.value, lower.unit)
            remarks.append(f"In place of {was} ({trail.citing.text(lower.cite, named=True)}).")
    notes = [note for note in step.notes if trail.full or note not in trail.stated]
    trail.stated.update(notes)
    remarks += [note if trail.full else wording.in_words(note, trail.rules) for note in notes]
    return [[remark] for remark in remarks] if trail.full or not remarks else [[" ".join(remarks)]]


def _is_news(trail: Trail, step: Step, fact: Tree) -> bool:
    """A standard report gives each reason once, and none that only says what the case gives or leaves out."""
    if any(isinstance(part, Op) and (part.op in PRESENCE or part.over) for part in walk(fact)) or LIMIT_STATE in names(
        fact
    ):
        return False
    if step.cite.evidence == "mechanics":  # only a choice between values that the reader has met
        return len(names(fact)) > 1 and all(trail.rules[rule].is_input or rule in trail.stated for rule in names(fact))
    return step.form == "cell" or not isinstance(step.value, float) or fact not in trail.stated


def because(trail: Trail, step: Step, with_formula: bool = False) -> Line:
    """Why the step took the case that it did."""
    found = reasons(trail.steps, trail.rules, step, with_formula, bookkeeping=trail.full)
    facts = [fact for fact, _ in found if trail.full or _is_news(trail, step, fact)]
    trail.stated.update(facts)
    meant = {rule: trail.meant(trail.steps[step.links[rule]]) for rule in names(*facts) if rule in step.links}

    def renamed(part: Tree) -> Tree:
        return replace(part, rule=meant[part.rule].rule) if isinstance(part, Name) and part.rule in meant else part

    words = "; ".join(trail.wording.parts([rewrite(fact, renamed) for fact in facts]))
    words = wording.with_units(words.replace(" * ", " × ").replace(" - ", " − ").replace(" deg", "°"))
    symbols = {
        rule.symbol: wording.symbol(rule.symbol, rule.title) for rule in map(trail.rules.__getitem__, names(*facts))
    }
    symbols |= {used.symbol: trail.symbol(used) for used in meant.values()}
    line: Line = wording.with_symbols([words], symbols, symbols.__getitem__)
    return line


def purpose(trail: Trail, at: At) -> str:
    """For a step that is worked with other arguments than its own: the rule that asked for that."""
    owner = str(at.get("for", "")).split(" > ")[0]
    return f"for {in_sentence(trail.rules[owner].title)}" if owner in trail.rules else ""


def _title(trail: Trail, step: Step, place: str, in_words: bool) -> Line:
    where = ", ".join(filter(None, [place, purpose(trail, step.at) if trail.full else ""]))
    why = because(trail, step, in_words)
    title = Styled("strong", step.title) if trail.full or step.form == "check" else step.title
    return [title, f", {where}" if where else "", *([" (", *why, ")"] if why else [])]


def worked(trail: Trail, step: Step, place: str = "", entry: CheckEntry | None = None) -> Worked:
    """Numbers the step. `place` names its row or limit state, and `entry` is the check that it settles."""
    target = trail.target(step)
    target.label = str(trail.count("step"))
    target.anchor = f"{trail.prefix}step-{target.label}"
    trail.stated.add(step.rule)
    shown = _equation(trail, step)
    outcome: list[Inline] = [wording.status(entry), " "] if entry else []
    if reason := (entry.reason if entry else step.reason):
        outcome.append(wording.sentence(reason if trail.full else wording.in_words(reason, trail.rules)))
    elif entry and trail.full:
        outcome.append("The ratio is at most 1." if entry.met else "The ratio is more than 1.")
    elif not entry and (shown is None or isinstance(step.value, bool)):
        outcome.append(wording.sentence(format_value(step.value, step.unit)))
    cite = trail.citing(step.cite, step.replaces)
    if step.form == "default" and step.cite.layer == PROJECT:
        cite = Cite("Default", [])
    sources = [trail.target(used) for used in trail.operands(step)]
    title, remarks = _title(trail, step, place, shown is None), _remarks(trail, step)
    return Worked(target.label, target.anchor, title, cite, shown, outcome, remarks, sources, brief=not trail.full)

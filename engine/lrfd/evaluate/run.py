"""Running a job from its inputs to its verdict."""

from __future__ import annotations

from collections.abc import Iterator

from lrfd.evaluate.case import Job, unit_system
from lrfd.evaluate.checks import check_entries, checks_left_out, largest_index
from lrfd.evaluate.disclosure import Disclosure
from lrfd.evaluate.nodes import Node
from lrfd.evaluate.notices import engine_notes, notes_of, refusals_of
from lrfd.evaluate.outputs import Outputs, outputs_of
from lrfd.evaluate.refusals import SETTLING, Refusals
from lrfd.evaluate.result import RESULT_FORMAT, CheckEntry, HeadlineValue, NotChecked, RequiredCheck, Result
from lrfd.evaluate.session import Session
from lrfd.evaluate.trace import Tracer
from lrfd.language.errors import error
from lrfd.language.rules import LIMIT_STATE, Headline, Requirement
from lrfd.language.tree import COMBINATIONS


def _headline_values(
    tracer: Tracer, headline: Headline, node: Node, checks: list[CheckEntry]
) -> Iterator[HeadlineValue]:
    for index in tracer.places(node):
        if COMBINATIONS in node.value.axes and not headline.check:
            if not node.rule.is_numeric:
                hint = "Name the check whose governing combination to use."
                raise error(f"the result {headline.rule} differs between combinations", node.rule.place, hint)
            index[COMBINATIONS] = largest_index(tracer, node, index)
        elif COMBINATIONS in node.value.axes:
            at = tracer.at(node, index).items()
            entries = (e for e in checks if e.id == headline.check and at <= e.at.items() and COMBINATIONS in e.index)
            if (entry := next(entries, None)) is None:
                continue
            index[COMBINATIONS] = entry.index[COMBINATIONS]
        if not tracer.axes.faults_at(node.value, index):
            combination = tracer.combination(*tracer.chosen_combination(node, index), not tracer.session.partial)
            step = tracer.step(node, index)
            where = {key: value for key, value in step.at.items() if key != "combination"}
            yield HeadlineValue(
                step.rule, step.title, step.symbol, where, step.value, step.unit, step.cite, combination, step.id
            )


def _required_checks(tracer: Tracer, outputs: Outputs, checks: list[CheckEntry]) -> list[RequiredCheck]:
    required = []
    omitted = {node.rule.id for node in outputs.checks if any(fault.kind == "omitted" for fault in node.value.faults)}
    for name, node in outputs.requirements:
        take, speaker = node.take_at(tracer.axes, {}), node.speaker_at(tracer.axes, {})
        if take and speaker and isinstance(take.branch.body, Requirement):
            by = take.branch.body.made_by
            ran = name in outputs.plan.named("checked")
            entries = [e.met is not None for e in checks if e.id in by and e.at.get(LIMIT_STATE, name) == name]
            is_whole = all(entries) and omitted.isdisjoint(by)
            made = ran and any(entries) and (is_whole or not take.branch.body.in_full)
            required.append(RequiredCheck(node.rule.id, node.rule.title, name, made, list(by), speaker[2]))
    return required


def _not_checked(tracer: Tracer, outputs: Outputs, required: list[RequiredCheck]) -> list[NotChecked]:
    found = [item for node in outputs.checks for item in checks_left_out(tracer, node)]
    named = {(item.id, state) for item in found for state in item.limit_states or outputs.plan.named("checked")}
    own = {node.rule.id for node in outputs.checks}
    skipped = outputs.plan.named("skipped")
    for need in required:
        if need.made or any((check, need.limit_state) in named for check in need.made_by):
            continue
        if need.limit_state not in skipped or not own & set(need.made_by):
            reason = "It is required, and this calculation does not make it."
            found.append(NotChecked("outside", need.rule, need.title, reason, [need.limit_state], need.cite))
    found += [
        NotChecked("skipped", s.name, s.name, s.reason, [s.name], None)
        for s in outputs.plan.statuses
        if s.name in skipped
    ]
    merged: dict[tuple[str, str, str], NotChecked] = {}
    for item in found:
        first = merged.setdefault((item.kind, item.id, item.reason), item)
        first.limit_states = list(dict.fromkeys([*first.limit_states, *item.limit_states]))
    return list(merged.values())


def _verdict(result: Result) -> tuple[str, str]:
    def titles(status: str) -> str:
        return ", ".join(dict.fromkeys(entry.title for entry in result.checks if entry.status == status))

    if failed := titles("fail"):
        return "fail", f"Not met: {failed}."
    if unmade := titles("not-checked"):
        return "incomplete", f"Could not be checked: {unmade}."
    if held := sum(note.holds for note in result.notes):
        return "incomplete", f"{'A caution' if held == 1 else f'{held} cautions'} must be dealt with or confirmed."
    if not result.checks and not result.results:
        return "incomplete", "No check applies at the limit states that were run."
    if result.strict and result.unverified:
        return (
            "incomplete",
            f"Strict mode, and {len(result.unverified)} inferred, carried or recalled provisions were used.",
        )
    if result.strict and result.signoff and any(s.state != "signed" for s in result.signoff.signatures):
        return "incomplete", "Strict mode, and a signature has lapsed or a difference from the book is recorded."
    return "pass", "Every required check that was made is met." if titles("pass") else "Values only: no check was made."


def run(job: Job, units: str = "us", strict: bool = False) -> Result:
    """Raises `LrfdError` with every fault of the case, if it has any."""
    assert job.calculation
    units = unit_system(units)
    outputs = outputs_of(Session(job))
    tracer = Tracer(outputs.session, units)
    refusals = Refusals(tracer)
    refusals.check_chosen_units()
    refusals.problems += outputs.plan.problems
    refusals.problems += [problem for node in outputs.notices for problem in refusals_of(tracer, node)]
    for node in outputs.needed():
        refusals.note(node, SETTLING if node.rule.type != "check" else SETTLING[1:])
    refusals.raise_any()

    checks = [entry for node in outputs.checks for entry in check_entries(tracer, node)]
    headlines = [value for pair in outputs.headlines for value in _headline_values(tracer, *pair, checks)]
    required = _required_checks(tracer, outputs, checks)
    notes = [note for node in outputs.notices for note in notes_of(tracer, node)]
    notes += [doubt.note(job.confirmed) for doubt, _ in outputs.doubts()]
    relied_on = [node for node in outputs.needed() if node.rule.type != "requirement"]
    disclosure = Disclosure(tracer, relied_on)
    inputs, overrides = disclosure.inputs(outputs), disclosure.overrides(outputs.overrides)
    result = Result(
        format=RESULT_FORMAT,
        title=job.title,
        project=dict(sorted(job.project.items())),
        profile=job.rule_set.id,
        calculation=job.calculation.id,
        units=units,
        strict=strict,
        verdict="",
        verdict_reason="",
        checks=checks,
        results=headlines,
        not_checked=_not_checked(tracer, outputs, required),
        limit_states=outputs.plan.statuses,
        requirements=required,
        notes=[*{(n.rule, n.text): n for n in notes}.values(), *engine_notes(tracer, outputs, notes)],
        inputs=inputs,
        defaults=disclosure.defaults(),
        overrides=overrides,
        unverified=disclosure.unverified(),
        steps=list(tracer.steps),
        case=job.to_case(),
        packs=[pack.to_dict() for pack in job.rule_set.packs],
        tracer=tracer,
        relied_on=relied_on,
        assumptions=disclosure.assumptions(),
    )
    if job.ledger:
        from lrfd.evaluate.signatures.standing import Reliances, apply_ledger

        apply_ledger(result, Reliances(outputs.session, outputs.needed()), job.ledger)
    result.verdict, result.verdict_reason = _verdict(result)
    return result

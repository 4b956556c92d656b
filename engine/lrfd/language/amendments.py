"""Amendments: what a later layer, or the project, says of an existing rule."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import combinations

from lrfd.language.bodies import FORMS, read_branches
from lrfd.language.errors import Problems, error, located
from lrfd.language.quantities import parse_flag
from lrfd.language.reading import Reading
from lrfd.language.regions import find_region
from lrfd.language.rules import Citation, Provision, Rule, Vocabulary
from lrfd.language.tree import all_of
from lrfd.language.typecheck import check_provision
from lrfd.language.yaml_reader import Map, place_of

ACTIONS = ("restate", "withdraw", "advisory", "leave_to_project")
DECLARING = ("add_choices", "range", "usual", "plausible")  # these change what a rule may be, and not its value


def flag(entry: Map, key: str) -> bool:
    with located(place_of(entry.get(key)), f"{key} "):
        return key in entry and parse_flag(entry[key])


def only_declares(entry: Map) -> bool:
    return any(key in entry for key in DECLARING) and not any(key in entry for key in (*FORMS, *ACTIONS))


def read_amendment(
    entry: Map, rule: Rule, reading: Reading, cite: Citation, assumed: Mapping[str, str] | None = None
) -> Provision:
    actions = [action for action in ACTIONS if flag(entry, action)]
    has_body = any(form in entry for form in FORMS)
    # A restatement may print the table again, so that it can be read against the agency's book.
    if len(actions) + (has_body and actions != ["restate"]) != 1:
        hint = f"Give a value, formula, cases or table, or set one of these to true: {', '.join(ACTIONS)}."
        raise error(f"an amendment of {rule.id} must do exactly one thing", entry.place, hint)
    action = actions[0] if actions else "replace"
    if action == "advisory" and rule.type != "check":
        raise error(f"{rule.id} is not a check, so it cannot be made advisory", entry.place)
    if action == "leave_to_project" and rule.type in ("check", "notice", "requirement"):
        raise error(f"{rule.id} is not a value, so it cannot be left to the project", entry.place)
    if "input" in entry and not rule.is_input:
        hint = "Declare a new input under rules, and give this rule a formula that names it."
        raise error(f"{rule.id} is not an input, so it has no default to change", entry.place, hint)
    reading = reading.with_symbols(entry.get("where"))
    provision = Provision(
        action=action,
        when=reading.condition(entry.get("when")),
        branches=tuple(read_branches(entry, rule, reading, cite)) if has_body else (),
        cite=cite,
        pack=reading.pack,
        place=entry.place,
        note=str(entry.get("note", "")),
        was=reading.literal(entry["was"], rule) if "was" in entry else None,
        exception=flag(entry, "exception"),
        since=entry.get("since", 0),
    )
    check_provision(rule, provision, reading.vocabulary, assumed)
    return provision


def refuse_overlaps(rule_id: str, amendments: list[Provision], vocabulary: Vocabulary, problems: Problems) -> None:
    """Two amendments of one layer may not both apply, or the order of files would decide."""
    for first, second in combinations(amendments, 2):
        with problems.collect(second.place):
            region = find_region(all_of([first.when, second.when]), vocabulary)
            if region is not None:
                where = f"when {region}" if str(region) else "always"
                hint = 'Narrow the "when" of one, or join them into one amendment with cases.'
                problems.add(f"two amendments of {rule_id} both apply {where}", second.place, hint, first.place)

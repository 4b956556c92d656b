"""What the wall examples share."""

import lrfd
from support import entry, value_at


def override(rule, value, reason, **more):
    return {"rule": rule, "value": value, "reason": reason, **more}


def check(calculation, inputs, overrides=(), profile="aashto-5"):
    return lrfd.check({"profile": profile, "calculation": calculation, "inputs": inputs, "overrides": list(overrides)})


def at_check(result, check_id, *rules, **at):
    """Values under the combination that governs a check."""
    governing = entry(result, check_id, **at)
    values = [value_at(result, governing, rule) for rule in rules]
    return values if len(values) > 1 else values[0]


def levels(result, check_id, limit_state="Strength I"):
    return [e for e in result.checks if e.id == check_id and e.at["limit_state"] == limit_state]


def by_level(result, check_id, rule, limit_state="Strength I"):
    return [value_at(result, e, rule) for e in levels(result, check_id, limit_state)]


def capacity_to_demand(entries):
    return [1 / e.ratio for e in entries]


def only_factors(which):
    """Overrides that pin every permanent load to its maximum or minimum factor, as a printed table's column does."""
    other = "minimum" if which == "maximum" else "maximum"
    factors = {"maximum": {"EV": 1.35, "EH": 1.50}, "minimum": {"EV": 1.00, "EH": 0.90}}[which]
    return [
        override(f"load_factor.permanent_{other}", factor, "One column of the table", when=f'load.type == "{kind}"')
        for kind, factor in factors.items()
    ]

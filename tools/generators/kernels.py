"""What sympy writes for each built-in formula, so that a first run need not wait for it."""

import json

from lrfd.evaluate.kernels import sources_of
from lrfd.language.rules import trees_of
from lrfd.packs.load import load_profile
from lrfd.packs.locate import shipped_profiles


def _trees(profile):
    calculations = profile.calculations.values()
    for rule in [*profile.rules.values(), *(own for each in calculations for own in each.rules.values())]:
        for provision in rule.provisions:
            yield from provision.trees()
    yield from (rows.rows for rows in profile.lists.values())
    for calculation in calculations:
        yield from (tree for headline in calculation.results for tree in (headline.when, headline.at_largest))
        yield from vars(calculation.limit_states).values() if calculation.limit_states else ()
        for row in (row for rows in calculation.rows.values() for row in rows):
            yield from [row.when, *(tree for branch in row.fields.values() for tree in trees_of(branch.body))]


def files() -> dict[str, str]:
    sources = sources_of((tree for name in shipped_profiles() for tree in _trees(load_profile(name)) if tree), {})
    return {"engine/lrfd/evaluate/kernels.json": json.dumps(sources, indent=0, sort_keys=True) + "\n"}

"""Running an example wall or anchor with some inputs changed."""

import lrfd
from support import example

SEISMIC = "Extreme Event I"
HALF_TRAFFIC = {"rule": "load_factor.earthquake_live", "value": 0.5, "reason": "For the test"}


def run(name, changes=None, profile=None, overrides=()):
    """`changes` are dotted keys, with a row's position from 1. None removes an input."""
    case = example(name)
    for key, value in (changes or {}).items():
        *path, last = key.split(".")
        inputs = case["inputs"]
        for part in path:
            inputs = inputs[int(part) - 1] if isinstance(inputs, list) else inputs.setdefault(part, {})
        if value is None:
            del inputs[last]
        else:
            inputs[last] = value
    case["overrides"] += overrides
    return lrfd.check(case, profile=profile)


def notes(result):
    return {note.rule for note in result.notes}

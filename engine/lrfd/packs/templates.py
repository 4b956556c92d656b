"""The case that `init` starts a user from."""

from __future__ import annotations

import json
import os
import re
from pathlib import Path

from lrfd.language.errors import error
from lrfd.packs.locate import shipped_folder
from lrfd.packs.ruleset import RuleSet


def starting_case(rule_set: RuleSet, calculation: str, beside: Path | None = None) -> str:
    """The calculation's template. With `beside`, the folder that it goes to, it names this profile."""
    chosen = rule_set.calculation(calculation)
    if not chosen.template:
        raise error(f"the calculation {chosen.id} has no template", chosen.place)
    if beside is None:
        return chosen.template
    folder = Path(rule_set.packs[-1].folder)
    name = rule_set.id
    if folder.parent != shipped_folder():
        try:
            name = json.dumps("./" + Path(os.path.relpath(folder, beside.resolve())).as_posix(), ensure_ascii=False)
        except ValueError:  # on another drive
            name = json.dumps(folder.as_posix(), ensure_ascii=False)
    return re.sub(r"(?m)^profile: \S+", lambda _: f"profile: {name}", chosen.template, count=1)

"""The engine's table of units, which pint works out from units.txt."""

import json
from pathlib import Path

import pint

from lrfd.language.units import BASES


def files() -> dict[str, str]:
    registry = pint.UnitRegistry(None)
    table = {}
    for line in Path(__file__).with_name("units.txt").read_text(encoding="utf-8").splitlines():
        if line and not line.startswith("#"):
            registry.define(line)
            name, _, *aliases = (part.strip() for part in line.split("="))
            one = registry.Quantity(1.0, name).to_root_units()
            unit = [float(one.magnitude), [float(one.dimensionality[base]) for base in BASES]]
            table |= dict.fromkeys([name, *aliases], unit)
    table["%"] = table["percent"]
    rows = ",\n".join(f" {json.dumps(name, ensure_ascii=False)}: {json.dumps(unit)}" for name, unit in table.items())
    return {"engine/lrfd/language/units.json": f"{{\n{rows}\n}}\n"}

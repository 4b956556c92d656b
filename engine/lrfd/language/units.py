"""Units and dimensions. units.json has the factor and dimension of each, and `make generated` writes it."""

from __future__ import annotations

import json
import re
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

from lrfd.language.errors import did_you_mean, error

Dimension = tuple[float, ...]

BASES = {"[force]": "kip", "[length]": "ft", "[time]": "yr", "[angle]": "rad", "[resistance]": "ohm"}
NONE: Dimension = (0, 0, 0, 0, 0)
ANGLE: Dimension = (0, 0, 0, 1, 0)
_DESCRIPTIONS = {
    "": "a plain number",
    "ft": "a length",
    "ft^2": "an area",
    "ft^3": "a volume",
    "kip": "a force",
    "kip*ft": "a moment",
    "klf": "a force per length",
    "ksf": "a pressure",
    "pcf": "a unit weight",
    "deg": "an angle",
    "yr": "a time",
}
_SI_NAMES = {
    "ft": "m",
    "in": "mm",
    "mil": "µm",
    "kip": "kN",
    "lb": "N",
    "klf": "kN/m",
    "plf": "kN/m",
    "psf": "kPa",
    "ksf": "kPa",
    "tsf": "kPa",
    "psi": "kPa",
    "ksi": "MPa",
    "pcf": "kN/m^3",
    "kcf": "kN/m^3",
}
_SPELLING = str.maketrans({"²": "^2", "³": "^3", "·": "*", "⋅": "*", "×": "*", "°": "deg", "º": "deg", "˚": "deg"})
_FACTOR = re.compile(r"\s*([*/.-]|per\b)?\s*(?:(sq|cu)\.?\s+)?([^\W\d_]+|%|1(?=\s*/))(?:\^(-?\d)|(\d))?\.?")


@dataclass(frozen=True)
class Unit:
    factor: float  # one of this unit, in base units
    dimension: Dimension


@lru_cache(maxsize=1000)
def multiply(left: Dimension, right: Dimension, power: float = 1) -> Dimension:
    return tuple(round(a + power * b, 9) for a, b in zip(left, right, strict=True))


@cache
def registry() -> dict[str, Unit]:
    table = json.loads(Path(__file__).with_name("units.json").read_text(encoding="utf-8"))
    return {name: Unit(factor, tuple(dimension)) for name, (factor, dimension) in table.items()}


def _named(name: str) -> Unit:
    table = registry()
    if name == "1":
        return Unit(1.0, NONE)
    if name in table:
        return table[name]
    if name not in ("mN", "mPa", "Mm", "mg"):  # these differ from a known unit by a prefix, not by a slip of case
        for known, unit in table.items():
            if known.lower() == name.lower():
                return unit
    raise error(f'has the unknown unit "{name}"', hint=did_you_mean(name, table))


@lru_cache(maxsize=1000)
def parse_unit(text: str) -> Unit:
    """Read `kip*ft/ft`, `k-ft`, `lb/ft3`, `kN/m³` and their like. A slash divides by the next name only."""
    rest = text.translate(_SPELLING).replace("**", "^").strip()
    factor, dimension, divided, position = 1.0, NONE, False, 0
    while position < len(rest):
        match = _FACTOR.match(rest, position)
        if not match or (match[1] and not position) or len(rest) > 60:
            raise error(f'has a unit that cannot be read: "{text}"')
        divides = match[1] in ("/", "per")
        if divided and not divides:
            raise error(f'has the ambiguous unit "{text}"', hint="Put every division last, as in kip*ft/ft.")
        power = int(match[4] or match[5] or {"sq": 2, "cu": 3}.get(match[2], 1)) * (-1 if divides else 1)
        unit = _named(match[3])
        factor, dimension = factor * unit.factor**power, multiply(dimension, unit.dimension, power)
        divided, position = divides, match.end()
    return Unit(factor, dimension)


def describe(dimension: Dimension) -> str:
    for unit, words in _DESCRIPTIONS.items():
        if parse_unit(unit).dimension == dimension:
            return words
    powers = [name if n == 1 else f"{name}^{n:g}" for name, n in zip(BASES.values(), dimension, strict=True) if n]
    return "a quantity in " + "*".join(powers)


@lru_cache(maxsize=1000)
def display_unit(unit: str, system: str) -> str:
    """The unit that a value declared in `unit` is shown in, for the system "us" or "si"."""
    if system != "si":
        return unit
    if unit == "kip*in":
        return "kN*m"

    def metric(match: re.Match[str]) -> str:
        name = _SI_NAMES.get(match[0], match[0])
        return match[0] if "/" in name and match[0] != unit else name  # a compound would change the grouping

    return re.sub(r"[^\W\d_]+", metric, unit)

"""A term as Excel spells it. No text of a case or a pack ever goes into a formula."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

from xlsxwriter.utility import quote_sheetname, xl_rowcol_to_cell

from lrfd.evaluate.details.live.terms import CONSTANT, CONVERSION, Cell, Term
from lrfd.language.functions import FUNCTIONS
from lrfd.language.tree import COMPARISONS

_COMPARED, _ADDED, _MULTIPLIED, _RAISED, _ATOM = range(5)
_BINDING = {"+": _ADDED, "-": _ADDED, "*": _MULTIPLIED, "/": _MULTIPLIED, "^": _RAISED}
_SIGNS = {"==": "=", "!=": "<>"}
_LIKE_AN_ADDRESS = re.compile(r"[a-z]{1,3}\d+|[rc]\d*(_.*)?|r\d*c\d*(_.*)?|true|false|\d.*|", re.IGNORECASE)


@dataclass(frozen=True)
class Address:
    sheet: str
    row: int
    column: int
    name: str = ""

    def seen_from(self, sheet: str, fixed: bool = False) -> str:
        prefix = "" if sheet == self.sheet else f"{quote_sheetname(self.sheet)}!"
        return f"{prefix}{xl_rowcol_to_cell(self.row, self.column, fixed, fixed)}"


def number(value: float) -> str:
    return "PI()" if value == math.pi else f"{value + 0.0:.15g}".upper()


def cell_name(words: str, taken: set[str]) -> str:
    """A name that Excel accepts, and that no other cell has in any letter case."""
    stem = re.sub(r"[^A-Za-z0-9]+", "_", words).strip("_")[:200]
    name = stem = f"the_{stem}" if _LIKE_AN_ADDRESS.fullmatch(stem) else stem
    copy = 1
    while name.lower() in taken:
        name = f"{stem}_{(copy := copy + 1)}"
    taken.add(name.lower())
    return name


class Spelling:
    """Formulas as they are written on one sheet."""

    def __init__(self, addresses: dict[Cell, Address], sheet: str) -> None:
        self.addresses, self.sheet = addresses, sheet

    def of(self, term: Term, least: int = _COMPARED) -> str:
        text, binding = self._spelled(term)
        return text if binding >= least else f"({text})"

    def _spelled(self, term: Term) -> tuple[str, int]:
        op, args = term.op, term.args
        if term.cell:
            address = self.addresses[term.cell]
            return address.name or address.seen_from(self.sheet), _ATOM
        if op == CONSTANT:
            if isinstance(term.value, bool):
                return str(term.value).upper(), _ATOM
            return number(term.value / term.unit.factor), _ADDED if term.value < 0 else _ATOM
        if op == CONVERSION:
            return self._converted(args[0], args[1].value)
        if op == "neg":  # Excel reads -x^2 as (-x)^2
            return f"-{self.of(args[0], _ATOM)}", _ADDED
        if op in _BINDING:
            own = _BINDING[op]
            later = (self.of(arg, own + 1) for arg in args[1:])
            return op.join([self.of(args[0], _ATOM if op == "^" else own), *later]), own
        if op in COMPARISONS:
            return self._compared(_SIGNS.get(op, op), *args), _COMPARED
        pattern = FUNCTIONS[op].in_excel if op in FUNCTIONS else op.upper() + "({})"
        takes_ranges = op in FUNCTIONS and FUNCTIONS[op].over_list
        return pattern.format(",".join(self._ranges(args) if takes_ranges else map(self.of, args))), _ATOM

    def _converted(self, term: Term, factor: float) -> tuple[str, int]:
        for name, known in [("RADIANS", math.radians(1)), ("DEGREES", math.degrees(1))]:
            if math.isclose(factor, known, rel_tol=1e-12):
                return f"{name}({self.of(term)})", _ATOM
        times, over = number(float(f"{factor:.14g}")), number(float(f"{1 / factor:.14g}"))
        divides = (len(over.strip("0.")), factor) < (len(times.strip("0.")), 1)
        return self.of(term, _MULTIPLIED) + (f"/{over}" if divides else f"*{times}"), _MULTIPLIED

    def _compared(self, sign: str, left: Term, right: Term) -> str:
        if isinstance(left.value, float) and math.isclose(left.value, right.value, rel_tol=1e-8, abs_tol=1e-11):
            # The two are equal as written, and rounding noise must not part them.
            places = 9 - math.floor(math.log10(max(abs(left.value / left.unit.factor), 0.01)))
            less = "" if right.op == CONSTANT and not right.value else f"-{self.of(right, _MULTIPLIED)}"
            return f"ROUND({self.of(left, _ADDED)}{less},{places}){sign}0"
        return f"{self.of(left, _ADDED)}{sign}{self.of(right, _ADDED)}"

    def _ranges(self, terms: Sequence[Term]) -> list[str]:
        """Cells that lie side by side, or one beneath another, become one range."""
        runs: list[list[Address] | str] = []
        for term in terms:
            address, run = self.addresses[term.cell] if term.cell else None, runs[-1] if runs else ""
            if address is None or address.name:
                runs.append(self.of(term))
            elif isinstance(run, list) and address in (
                Address(run[0].sheet, run[0].row, run[0].column + len(run)) if run[0].row == run[-1].row else None,
                Address(run[0].sheet, run[0].row + len(run), run[0].column)
                if run[0].column == run[-1].column
                else None,
            ):
                run.append(address)
            else:
                runs.append([address])
        return [
            run
            if isinstance(run, str)
            else run[0].seen_from(self.sheet) + (f":{run[-1].seen_from(run[0].sheet)}" if len(run) > 1 else "")
            for run in runs
        ]

"""Equations, conditions and places as the workbook prints them."""

from __future__ import annotations

import re

from lrfd.evaluate.details.live.terms import Place, Rows
from lrfd.evaluate.details.words import WithoutIds, with_units
from lrfd.evaluate.session import Session
from lrfd.language.conditions import negation
from lrfd.language.tree import Tree

_PRINTED = {" * ": " × ", " - ": " − ", "==": "=", "!=": "≠", "<=": "≤", ">=": "≥", "sqrt(": "√(", "sum(": "Σ("}


class Words(WithoutIds):
    def __init__(self, session: Session) -> None:
        super().__init__(session.job.vocabulary)
        self.session = session
        self._known: dict[tuple[int, bool | None], tuple[Tree, str]] = {}

    def printed(self, tree: Tree, holds: bool | None = None) -> str:
        """A formula; or with `holds`, the statement that a condition is true or false."""
        if (id(tree), holds) not in self._known:
            text = self.formula(tree) if holds is None else self.condition(tree if holds else negation(tree))
            for typed, sign in _PRINTED.items():
                text = re.sub(rf"(?<!running_){re.escape(typed)}", sign, text)
            text = re.sub(r"\b(at_largest|running_sum)\(", lambda match: match[0].replace("_", " "), with_units(text))
            self._known[id(tree), holds] = tree, text.replace("normal_cdf(", "Φ(").replace("normal_quantile(", "Φ⁻¹(")
        return self._known[id(tree), holds][1]

    def row(self, list_id: str, position: int) -> str:
        label, declared = self.session.rows(list_id)[position].label, self.vocabulary.lists[list_id]
        return f"{declared.item.replace('_', ' ')} {label}" if label.isdigit() else label

    def row_count(self, list_id: str) -> int:
        return len(self.session.rows(list_id))

    def rows(self, places: list[Rows]) -> str:
        """Such as "DC, EV at Heel, Toe; EH at Heel", for a step that varies over two lists."""
        firsts: dict[str, dict[str, None]] = {}
        for place in sorted(places):
            first, *others = [self.row(*row) for row in place if not self.is_counted(row[0])] or [""]
            firsts.setdefault(" ".join(others), {})[first] = None
        groups: dict[str, list[str]] = {}
        for other, names in firsts.items():
            groups.setdefault(", ".join(names), []).append(other)
        return "; ".join(" at ".join(filter(None, [names, ", ".join(at)])) for names, at in groups.items())

    def is_counted(self, list_id: str) -> bool:
        return list_id in self.vocabulary.lists and self.vocabulary.lists[list_id].rows is not None

    def place(self, place: Place) -> str:
        """The rows of a counted list, such as slices, are too many to name."""
        rows = [self.row(*row) for row in place.rows if not self.is_counted(row[0])]
        return ", ".join(
            filter(None, [place.limit_state, place.stage, place.combination.partition(":")[0].lower(), *rows])
        )

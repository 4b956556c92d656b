"""What a workbook's formulas, the reports and the worksheets of sign-off word alike."""

from __future__ import annotations

import re

from lrfd.language.quantities import unit_text
from lrfd.language.wording import Wording, in_sentence


class WithoutIds(Wording):
    """A rule that has no symbol goes by its title."""

    def symbol(self, rule_id: str) -> str:
        rule = self.rules[rule_id]
        return rule.symbol or f"[{in_sentence(rule.title)}]"


def with_units(text: str) -> str:
    """With each unit that follows a number as it is printed, such as kip·ft."""
    return re.sub(r"(?<=\d )[A-Za-z]+(?:[*/][A-Za-z]+|\^\d)+", lambda match: unit_text(match[0]), text)

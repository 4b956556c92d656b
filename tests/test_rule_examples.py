import pytest

import lrfd
from lrfd.packs.locate import shipped_profiles
from support import EXAMPLES


@pytest.mark.parametrize("pack", [*shipped_profiles(), EXAMPLES / "example-county"], ids=str)
def test_the_examples_beside_the_rules_pass(pack):
    outcomes = lrfd.test(pack)
    assert outcomes
    assert [(o.place, o.expected, o.got) for o in outcomes if not o.passed] == []

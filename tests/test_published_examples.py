import pytest

from published import comparisons_of, module_names


@pytest.mark.parametrize("name", module_names())
def test_published_example_is_reproduced(name):
    comparisons = comparisons_of(name)
    assert comparisons
    assert [c for c in comparisons if c.ours != pytest.approx(c.printed, rel=c.tolerance)] == []
    assert [c.quantity for c in comparisons if c.tolerance > 0.01 and not c.reason] == []

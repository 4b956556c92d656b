"""`lrfd compare`: a case, or a provision, across profiles."""

import pytest

import lrfd
from support import EXAMPLES, example

EDITIONS = ["aashto-4", "aashto-5", "aashto-8", "aashto-9"]


def test_a_case_lines_up_checks_whose_limit_state_is_named_differently():
    found = lrfd.compare(EXAMPLES / "girder-fatigue.yaml", EDITIONS)
    assert [column.verdict for column in found.profiles] == ["pass", "pass", "fail", "fail"]
    (row,) = found.checks
    assert [row.profiles[name].value for name in EDITIONS] == pytest.approx(
        [0.75 * 7.4 / (12 / 2), 1.5 * 7.4 / 12, 1.75 * 7.4 / 12, 1.75 * 7.4 / 12]
    )


def test_a_profile_that_needs_more_says_so_in_its_column():
    found = lrfd.compare(example("pier-footing") | {"overrides": []}, ["aashto-8", "scdot-2019"])
    assert [column.verdict for column in found.profiles] == ["pass", "needs-input"]
    assert found.profiles[1].needs == ["bearing.resistance_factor", "sliding.resistance_factor"]
    assert all(row.profiles["scdot-2019"] is None for row in found.checks)
    assert "scdot-2019: It needs bearing.resistance_factor" in lrfd.render(found, "text")


def test_a_fault_of_the_case_itself_is_an_error():
    with pytest.raises(lrfd.LrfdError, match="needs a unit"):
        lrfd.compare(EXAMPLES / "pier-footing.yaml", EDITIONS, set={"footing.width": "13"})


def test_a_provision_at_one_place():
    (row,) = lrfd.compare("load_factor.maximum", EDITIONS, given={"limit_state": "Fatigue II", "load.type": "LL"}).rows
    assert row.differs and [row.profiles[name].value for name in EDITIONS] == [None, 0.75, 0.8, 0.8]


def test_a_provision_that_names_another_shows_its_numbers():
    given = {"structure": "cantilever-wall", "limit_state": "Service I"}
    found = lrfd.compare("eccentricity.limit", ["aashto-4", "aashto-8", "caltrans-2010"], given=given)
    assert [[saying.value for saying in row.profiles.values()] for row in found.rows] == [
        pytest.approx([1 / 4, 1 / 3, 1 / 6]),
        pytest.approx([3 / 8, 0.45, 1 / 4]),
    ]


def test_an_unknown_subject_is_refused():
    with pytest.raises(lrfd.LrfdError, match="neither a case file nor a rule"):
        lrfd.compare("eccentricity.limt")

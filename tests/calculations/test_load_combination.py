import pytest

import lrfd
from lrfd import LrfdError
from support import entry, example, headline


def run(loads, profile="aashto-8", **inputs):
    rows = [{"type": kind, "effect": effect} for kind, effect in loads.items()]
    return lrfd.check({"calculation": "load-combination", "inputs": {"loads": rows, **inputs}}, profile)


@pytest.mark.parametrize(("profile", "wind"), [("aashto-4", 1.4), ("aashto-8", 1.0)])
def test_the_minimum_takes_the_least_dead_load_and_the_wind(profile, wind):
    result = lrfd.check(example("truss-member-loads"), profile)
    least = headline(result, "combination.minimum", limit_state="Strength III")
    assert least == pytest.approx(0.9 * 130 + 0.65 * 10 - wind * 45)


@pytest.mark.parametrize("unit", ["kip", "kip*ft", "ksi", "kip/ft", "kip*ft/ft", "in"])
def test_results_keep_the_kind_of_unit(unit):
    result = run({"DC": f"4 {unit}"}, limit_states=["Strength I"])
    assert [(found.value, found.unit) for found in result.results] == [(pytest.approx(v), unit) for v in (5, 3.6)]


def test_mixed_kinds_of_effect_are_refused():
    with pytest.raises(LrfdError, match="effect"):
        run({"DC": "4 kip", "LL": "4 ksi"})


def test_lrfd_and_allowable_stress_side_by_side():
    given = {"resistance": "600 kip", "resistance_factor": 0.5, "factor_of_safety": 4.5}
    result = run({"DC": "100 kip", "LL": "50 kip", "WS": "20 kip"}, combination=given, limit_states=["Strength I"])
    assert entry(result, "resistance").ratio == pytest.approx((125 + 87.5) / 300)
    old = entry(result, "allowable_stress")
    assert (old.ratio, old.status, result.verdict) == (pytest.approx(150 / (600 / 4.5)), "advisory", "pass")


def test_a_negative_effect_meets_its_own_resistance():
    given = {"resistance": "600 kip", "negative_resistance": "40 kip", "resistance_factor": 0.5, "factor_of_safety": 2}
    result = run({"DC": "100 kip", "LL": "-110 kip"}, combination=given, limit_states=["Strength I"])
    assert entry(result, "resistance").ratio == pytest.approx((1.75 * 110 - 90) / 20)
    assert entry(result, "allowable_stress").ratio == pytest.approx(10 / 20)


@pytest.mark.parametrize(
    ("given", "missing"),
    [
        ({"resistance": "9 kip"}, "resistance_factor"),
        ({"resistance_factor": 0.5}, "resistance"),
        ({"factor_of_safety": 3}, "resistance"),
    ],
)
def test_half_a_check_is_refused(given, missing):
    with pytest.raises(LrfdError, match=f"combination.{missing} is missing"):
        run({"DC": "4 kip"}, combination=given)


def test_scdot_leaves_collision_off_an_embankment():
    result = run({"EV": "10 kip", "CT": "600 kip"}, "scdot-2019", structure="embankment")
    assert headline(result, "combination.maximum", limit_state="Extreme Event II") == pytest.approx(10)
    assert "load.collision_left_off" in {note.rule for note in result.notes}


def test_the_case_may_choose_the_unit_of_the_results():
    result = run({"DC": "4000 psf"}, combination={"quantity": "pressure"}, limit_states=["Service I"])
    assert (result.results[0].value, result.results[0].unit) == (pytest.approx(4), "ksf")

"""The reliability index and the return period, against hand calculations."""

import math
from statistics import NormalDist

import pytest

import lrfd
from support import EXAMPLES, entry, headline


def run(**inputs):
    return lrfd.check({"calculation": "reliability-index", "inputs": inputs}, "aashto-9")


def design(distribution="normal", resistance="200 kip", load="100 kip", covs=(0.1, 0.2)):
    statistics = {"nominal": resistance, "bias": 1.1, "cov": covs[0]}
    demands = [{"nominal": load, "bias": 1.05, "cov": covs[1]}] if load else []
    return run(reliability={"distribution": distribution, "resistance": statistics}, demands=demands)


def test_independent_normal_loads():
    result = lrfd.check(EXAMPLES / "girder-reliability.yaml")
    index = (7280 - 2100 - 2040) / math.hypot(728, 210, 367.2)
    assert headline(result, "reliability.index") == pytest.approx(index)
    assert headline(result, "reliability.failure_probability") == pytest.approx(NormalDist().cdf(-index))
    assert entry(result, "reliability").ratio == pytest.approx(3.5 / index)


@pytest.mark.parametrize("unit", ["kip", "kN*m", "ksi", "klf"])
def test_lognormal_in_any_unit(unit):
    variances = [math.log(1 + cov**2) for cov in (0.1, 0.2)]
    means = [math.log(mean) - variance / 2 for mean, variance in zip((220, 105), variances, strict=True)]
    result = design("lognormal", f"200 {unit}", f"100 {unit}")
    assert headline(result, "reliability.index") == pytest.approx((means[0] - means[1]) / math.sqrt(sum(variances)))
    assert result.verdict == "fail"


def test_a_negative_index_fails():
    result = design(resistance="50 kip")
    assert result.verdict == "fail"
    assert headline(result, "reliability.failure_probability") > 0.5


@pytest.mark.parametrize(("probability", "years"), [(0.10, 475), (0.02, 2475)])
def test_the_usual_return_periods(probability, years):
    result = run(hazard={"exceedance_probability": probability, "exposure": "50 yr"})
    assert headline(result, "hazard.return_period") == pytest.approx(years, abs=0.5)


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda: design(covs=(0, 0)), "no scatter"),
        (lambda: design(load=None), "at least one row"),
        (lambda: design(load="100 ksi"), "ksi"),
        (lambda: run(structure="pile"), "exceedance_probability"),
        (lambda: run(hazard={"exceedance_probability": 1}), "exceedance_probability"),
    ],
)
def test_refusals(attempt, words):
    with pytest.raises(lrfd.LrfdError, match=words):
        attempt()

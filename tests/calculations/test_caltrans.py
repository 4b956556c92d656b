"""California's amendments to Section 11, where they differ from the 4th edition beneath them."""

from math import radians, tan

import pytest
from pytest import approx
from wall_cases import notes, run

import lrfd
from lrfd.language.errors import Problems
from lrfd.language.yaml_reader import plain, read_yaml
from support import ROOT, entry, example, headline

CALTRANS = "caltrans-2010"
PACK = ROOT / "rules" / CALTRANS


def wall(changes=None, profile=CALTRANS):
    return run("cantilever-wall", changes, profile)


@pytest.mark.parametrize(
    ("rule", "given", "static", "seismic"),
    [
        ("rupture", {"reinforcement.type": "steel-strip"}, 0.90, 1.00),
        ("rupture", {"reinforcement.type": "steel-grid"}, 0.80, 0.85),
        ("rupture", {"reinforcement.type": "geogrid"}, 0.90, 1.20),
        ("pullout", {}, 0.90, 1.20),
        ("bearing", {"structure": "gravity-wall"}, 0.55, 1.0),
        ("bearing", {"structure": "mse-wall"}, 0.65, 1.0),
        ("bearing", {"structure": "abutment", "foundation.material": "sand", "foundation.method": "SPT"}, 0.45, 1.0),
        ("sliding", {"structure": "cantilever-wall"}, 1.00, 1.0),
    ],
)
def test_table_of_resistance_factors(rule, given, static, seismic):
    found = [
        lrfd.value(f"{rule}.resistance_factor", given | {"limit_state": state}, profile=CALTRANS)
        for state in ("Strength I", "Extreme Event I")
    ]
    assert [each.value for each in found] == [static, seismic]
    assert found[0].cite.layer == CALTRANS


def test_eccentricity_is_limited_at_service_and_only_advised_at_strength():
    result = wall()
    struck, service = (entry(result, "eccentricity", limit_state=state) for state in ("Strength I", "Service I"))
    assert (struck.status, struck.met, struck.cite.evidence) == ("advisory", False, "inferred")
    assert (service.capacity, service.cite.clause) == (approx(9.25 / 6), "11.5.2")
    assert result.verdict == "pass"
    assert wall({"footing.heel": "5 ft"}).verdict == "fail"
    rock = wall({"foundation": {"material": "rock", "friction_angle": "35 deg", "nominal_resistance": "40 ksf"}})
    assert entry(rock, "eccentricity", limit_state="Service I").capacity == approx(9.25 / 4)


@pytest.mark.parametrize("changes", [{}, {"footing.heel": "1 ft"}, {"limit_states": ["Service I"]}])
def test_an_abutment_is_incomplete_however_it_would_fare(changes):
    result = wall({"structure": "abutment", "stability.factor_of_safety": 1.0} | changes)
    assert result.verdict == "incomplete"
    assert {(e.status, e.cite.clause) for e in result.checks} == {("not-checked", "11.5.1")}


def test_joints_are_closer_but_only_advised():
    joints = {"wall.contraction_joint_spacing": "36 ft", "wall.expansion_joint_spacing": "99 ft"}
    found = [
        [(e.status, e.ratio) for e in wall(joints, profile).checks if e.id.endswith("joints")]
        for profile in ("aashto-8", CALTRANS)
    ]
    assert found == [
        [("fail", approx(1.2)), ("fail", approx(1.1))],
        [("advisory", approx(1.5)), ("advisory", approx(1.1))],
    ]


def test_a_wall_is_temporary_for_five_years():
    four_years = {"wall.temporary": True, "wall.service_life": "4 yr"}
    assert [entry(wall(four_years, p), "service_life").status for p in ("aashto-4", CALTRANS)] == ["fail", "pass"]


def test_the_level_coefficient_under_a_slope_is_marked_as_a_reading():
    steps = run("mse-wall", {"backfill.slope": "3H:1V"}, CALTRANS).to_dict()["steps"]
    step = next(s for s in steps if s["rule"] == "mse.active_coefficient")
    assert step["value"] == approx(tan(radians(28)) ** 2)
    assert (step["cite"]["layer"], step["cite"]["evidence"]) == (CALTRANS, "inferred")


def test_the_commentary_only_advises():
    settled = wall({"wall.differential_settlement": "1.2 in", "wall.settlement_length": "50 ft"})
    assert (entry(settled, "wall_distortion").ratio, settled.verdict) == (approx(2), "pass")
    spacing = entry(run("mse-wall", {"levels.5.depth": "12.37 ft"}, CALTRANS), "reinforcement_spacing")
    assert (spacing.status, spacing.ratio, spacing.cite.clause) == ("advisory", approx(3 / 2.7), "C11.10.6.2.1")


@pytest.mark.parametrize(
    ("changes", "loss"),
    [
        ({}, 65 * 1.1),
        ({"wall.service_life": "5 yr"}, 0),
        ({"reinforcement.zinc": "0 mil"}, 75 * 1.1),
        ({"reinforcement.zinc": "3.4 mil", "corrosion.use_aashto_rates": True}, 59 * 0.47),
    ],
)
def test_corrosion(changes, loss):
    result = run("mse-wall", changes, CALTRANS)
    assert headline(result, "corrosion.loss_per_face") == approx(loss)
    assert not [note for note in result.notes if "stale" in note.text]


@pytest.mark.parametrize("name", ["cantilever-wall", "mse-wall", "ground-anchor", "pier-footing", "girder-fatigue"])
def test_every_result_says_what_the_pack_covers(name):
    result = lrfd.check(example(name), profile=CALTRANS)
    assert "caltrans.coverage" in notes(result)
    assert not [note for note in result.notes if "stale" in note.text]


def test_coverage_names_every_rule_that_the_pack_amends():
    files = [plain(read_yaml(path, Problems())) for path in PACK.glob("*.yaml")]
    amended = {amendment["rule"] for file in files for amendment in file.get("amend", [])}
    assert amended <= {rule for file in files for item in file.get("coverage", []) for rule in item.get("rules", [])}

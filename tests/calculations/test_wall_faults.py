"""Concrete walls that once passed and should not. Forces are in kip/ft, and the expected values are by hand."""

from math import cos, radians, sin, tan

import pytest
from pytest import approx
from wall_cases import SEISMIC, notes, run

import lrfd
from support import entry, headline, value_at

STRENGTH = {"limit_state": "Strength I"}
SAND = {"material": "sand", "friction_angle": "34 deg", "nominal_resistance": "30 ksf", "method": "SPT"}
FILL = {"friction_angle": "30 deg", "unit_weight": "125 pcf"}
ABUTMENT = {
    "structure": "abutment",
    "stem": {"height": "16 ft", "top": "3 ft", "base": "3 ft"},
    "footing": {"toe": "4 ft", "heel": "4.5 ft", "thickness": "2.5 ft", "depth": "5 ft"},
    "footing.construction": "cast-in-place",
    "backfill": FILL,
    "foundation": SAND,
    "loads": [{"type": "DC", "vertical": "4 klf"}, {"type": "LL", "vertical": "4 klf"}],
}
# The example wall has B = 9.25 ft and h = 15.5 ft. Its heel starts 3.5 ft from the toe.
KA = tan(radians(28)) ** 2
EH, LS = KA * 0.120 * 15.5**2 / 2, KA * 0.321 * 15.5
DC, EV = 4.70625, 9.66
FRICTION = tan(radians(35))
STOCKPILE = {"type": "ES", "name": "stockpile", "vertical": "2.875 klf", "from_toe": "6.375 ft"}


def check(inputs, profile="aashto-9", **more):
    return lrfd.check({"calculation": "cantilever-wall", "inputs": inputs, **more}, profile)


def wall(changes=None, profile=None, overrides=()):
    return run("cantilever-wall", changes, profile, overrides)


def cautions(result):
    return {note.rule for note in result.notes if note.kind == "caution"}


def test_the_surcharge_pushes_an_abutment_while_the_bridge_is_empty():
    result = check(ABUTMENT | {"traffic.offset": "0 ft"})
    sliding = entry(result, "sliding", **STRENGTH)
    assert sliding.demand == approx(1.5 * 0.125 * 18.5**2 / 6 + 1.75 * 0.125 * 2.15 * 18.5 / 3)
    assert sliding.capacity == approx(0.8 * (0.9 * (4.3125 + 7.2 + 4) + 9) * tan(radians(34)))
    assert (result.verdict, cautions(result)) == ("fail", set())


@pytest.mark.parametrize("structure", ["abutment", "cantilever-wall"])
@pytest.mark.parametrize("profile", ["aashto-8", "aashto-9"])
def test_a_later_edition_is_not_cited_by_the_old_table_number(structure, profile):
    result = check(ABUTMENT | {"structure": structure}, profile)
    assert "11.5.6-1" not in str(result.to_dict()["unverified"])
    assert ("abutment.resistance_factors" in notes(result)) == (structure == "abutment")


def test_an_abutment_with_no_traffic_says_so():
    assert cautions(check(ABUTMENT | {"backfill.placed": "after-superstructure"})) == {"abutment.no_traffic"}


@pytest.mark.parametrize(
    ("structure", "profile", "psf"),
    [("cantilever-wall", "aashto-9", 240), ("abutment", "aashto-9", 294), ("cantilever-wall", "scdot-2019", 250)],
)
@pytest.mark.parametrize(("offset", "counts"), [(8, True), (13.5, True), (13.6, False)])
def test_traffic_is_measured_from_the_back_of_the_heel(structure, profile, psf, offset, counts):
    """The heel is 5.75 ft wide, and half the height is 7.75 ft."""
    sliding = entry(wall({"structure": structure, "traffic.offset": f"{offset} ft"}, profile), "sliding")
    assert sliding.demand == approx(1.5 * EH + counts * 1.75 * KA * psf / 1000 * 15.5)


def test_a_wall_at_rest_takes_no_friction():
    result = wall({"backfill.pressure": "at-rest", "backfill.wall_friction": "21 deg"})
    sliding = entry(result, "sliding")
    assert sliding.demand == approx((1.35 * EH + 1.75 * LS) * (1 - sin(radians(34))) / KA)
    assert sliding.capacity == approx((0.9 * DC + EV) * FRICTION)
    assert "wall.friction_at_rest" in cautions(result)


def test_a_surcharge_counts_once_its_thrust_is_given():
    thrust = {"type": "ES", "name": "its thrust", "shear_b": f"{KA * 0.5 * 15.5} klf", "height": "7.75 ft"}
    result = wall({"loads": [STOCKPILE, thrust]})
    shear = 1.5 * EH + 1.75 * LS + 1.5 * KA * 0.5 * 15.5
    assert entry(result, "sliding").ratio == approx(shear / ((0.9 * DC + EV + 1.5 * 2.875) * FRICTION))
    assert not cautions(result)


def row(kind, **fields):
    return {"loads": [{"type": kind, **fields}]}


@pytest.mark.parametrize(
    ("changes", "rule"),
    [
        ({"loads": [STOCKPILE]}, "wall.load_without_thrust"),
        (row("ES", vertical="1 klf"), "wall.load_without_thrust"),
        (row("DC", vertical="1 klf", from_toe="7 ft"), "wall.load_without_thrust"),
        (row("PL", vertical="0.4 klf", from_toe="7 ft"), "wall.load_without_thrust"),
        (row("DC", vertical="1 klf", from_toe="12 ft"), "wall.load_behind_base"),
        (row("LS", vertical="2 klf", from_toe="7 ft", shear_b="0.5 klf"), "wall.live_weight_with_thrust"),
        (row("ES", shear_b="-1 klf", height="7 ft"), "wall.thrust_into_fill"),
        (row("PL", shear_b="0.1 klf", moment_b="-2 kip*ft/ft"), "wall.opposed_signs"),
        (row("DC", vertical="-0.4 klf"), "footing.dead_load_lifts"),
        ({"wall.toe_slope": "2H:1V"}, "wall.slope_in_front"),
        ({"backfill.ocr": 3}, "wall.overconsolidated_active"),
        ({"traffic": {"offset": "20 ft", "barrier": False}}, "wall.traffic_unguarded"),
        ({"foundation.water_depth": "0.5 ft", "backfill.water_height": "0 ft"}, "wall.front_water"),
        ({"stem.base": "18 ft"}, "stem.too_thick"),
        ({"footing.thickness": "8 ft"}, "wall.footing_too_thick"),
        ({"backfill.unit_weight": "19 pcf"}, "backfill.unit_weight"),
        ({"wall.contraction_joint_spacing": "40 in"}, "wall.contraction_joint_spacing"),
        ({"stability.factor_of_safety": 14}, "stability.factor_of_safety"),
        (row("EQ", shear_b="0.5 klf") | {"limit_states": None}, "seismic.loads_without_coefficient"),
        (row("DC", vertical="0.5 klf") | {"limit_states": None, "seismic.kh": 0.1}, "seismic.own_loads"),
    ],
)
def test_what_cannot_be_counted_is_no_pass(changes, rule):
    result = wall({"footing.heel": "8 ft", "traffic": None} | changes)
    assert rule in {note.rule for note in result.notes if note.holds}
    assert result.verdict != "pass"


@pytest.mark.parametrize(
    "changes",
    [
        row("DC", vertical="0.45 klf"),
        row("EV", vertical="0.4 klf", from_toe="1 ft"),
        row("PL", shear_b="-0.05 klf", reversible=True),
        {"backfill.wall_friction": "22.67 deg"},
        {"wall.toe_slope": "4H:1V", "bearing.slope_reduction": 0.8},
    ],
)
def test_an_ordinary_wall_has_no_caution(changes):
    result = wall(changes)
    assert (result.verdict, cautions(result)) == ("pass", set())


def test_the_pressure_for_the_plans_is_the_largest():
    """B = 12.5 ft, with 240 psf of traffic on a heel of 8.5 ft. Every load is at its maximum."""
    changes = {"footing.toe": "2.5 ft", "footing.heel": "8.5 ft", "traffic.offset": "2 ft"}
    result = wall(changes | {"bearing.use_inclination_factors": True})
    weights = [
        (1.25 * 2.8125, 6.25),
        (1.25 * 2.1, 3.5),
        (1.25 * 0.525, 2.5 + 1 / 3),
        (1.35 * 14.28 + 1.75 * 2.04, 8.25),
    ]
    vertical = sum(w for w, _ in weights)
    moment = 1.5 * EH * 15.5 / 3 + 1.75 * KA * 0.24 * 15.5**2 / 2 + sum(w * (6.25 - x) for w, x in weights)
    assert headline(result, "bearing.pressure") == approx(vertical / (12.5 - 2 * moment / vertical))


def test_water_behind_the_wall_submerges_the_ground_under_it():
    result = wall({"backfill.water_height": "4 ft"})
    assert value_at(result, entry(result, "bearing"), "bearing.water_gamma") == 0.5


def test_scour_takes_the_toe_cover_and_the_passive_resistance():
    changes = {"footing.depth": "6 ft", "foundation.water_depth": "0 ft", "scour": {"depth": "3 ft"}}
    result = wall(changes | {"wall.use_toe_cover": True, "sliding.use_passive": True})
    vertical = 0.9 * DC + EV + 0.120 * 2 * 1.5 - 0.0624 * 6 * 9.25
    passive = tan(radians(62.5)) ** 2 * (0.120 - 0.0624) * 3**2 / 2
    assert entry(result, "sliding").capacity == approx(vertical * FRICTION + 0.5 * passive)
    assert entry(wall(changes | {"scour": {"depth": "6.5 ft"}}), "undermining").status == "fail"


@pytest.mark.parametrize("when", [{}, {"when": f'limit_state == "{SEISMIC}"'}])
def test_a_given_seismic_thrust_is_used_where_the_equation_has_no_solution(when):
    changes = {"limit_states": ["Strength I", SEISMIC], "traffic": None, "seismic.kh": 0.28}
    changes |= {"backfill.slope": "25 deg", "wall.use_toe_cover": True}
    result = wall(changes, overrides=[{"rule": "seismic.thrust", "value": "20 klf", "reason": "Trial wedge", **when}])
    weight = DC + EV + 0.120 * 5.75**2 * tan(radians(25)) / 2 + 0.120 * 2 * 2
    assert entry(result, "sliding", limit_state=SEISMIC).demand == approx(20 * cos(radians(25)) + 0.14 * weight)


def test_a_given_static_thrust_takes_nothing_from_the_given_seismic_one():
    given = [
        {"rule": r, "value": v, "reason": "Trial wedge"}
        for r, v in [("wall.thrust", "3 klf"), ("seismic.thrust", "9 klf")]
    ]
    result = wall({"limit_states": [SEISMIC], "traffic": None, "seismic.kh": 0.2}, overrides=given)
    assert entry(result, "sliding").demand == approx(9 + 0.1 * (DC + EV))


def test_a_given_surcharge_needs_traffic_to_apply_it():
    result = wall({"traffic": None}, overrides=[{"rule": "surcharge.pressure", "value": "900 psf", "reason": "Crane"}])
    assert result.verdict == "incomplete"


def test_a_token_thrust_is_called_out():
    assert cautions(wall({"loads": [STOCKPILE, {"type": "EH", "shear_b": "0.01 klf"}]})) == {"wall.small_thrust"}


def test_declaring_the_thrust_solved_does_not_drop_it():
    changes = {"limit_states": [SEISMIC], "traffic": None, "seismic.kh": 0.28, "backfill.slope": "25 deg"}
    result = wall(changes, overrides=[{"rule": "seismic.unsolved", "value": False, "reason": "Trial wedge"}])
    assert entry(result, "sliding").status == "not-checked"


def test_the_9th_edition_explains_a_factor_of_safety_that_only_rounding_would_pass():
    result = wall({"stability.factor_of_safety": 1.5}, "aashto-9")
    assert (entry(result, "stability").ratio, result.verdict) == (approx(1 / 0.975), "fail")
    assert "stability.rounded_factor" in notes(result)
    known = wall({"stability": {"factor_of_safety": 1.4, "well_defined": True}}, "aashto-9")
    assert (entry(known, "stability").ratio, known.verdict) == (approx(1 / 1.05), "pass")


def test_california_s_eccentricity_must_be_checked_at_service():
    changes = {"footing.heel": "5.25 ft", "limit_states": ["Strength I"]}
    assert wall(changes, "caltrans-2010").verdict == "incomplete"

"""The concrete of walls and footings. Forces are held against statics that are integrated here, slice by slice."""

import itertools
import math

import numpy as np
import pytest
from piers import pier
from pytest import approx

import lrfd
from lrfd.language.errors import Problems
from lrfd.language.yaml_reader import parse_yaml, plain
from support import ROOT, entry, headline, value_at

STRENGTH = "Strength I"


def template(calculation):
    return plain(parse_yaml(lrfd.init(calculation), calculation, Problems()))


def changed(calculation, changes, without=(), profile="aashto-9", **keys):
    case = template(calculation) | keys
    for address in without:
        *group, name = address.split(".")
        (case["inputs"][group[0]] if group else case["inputs"]).pop(name)
    return lrfd.check(case, profile, set=changes)


def wall(changes=None, **more):
    return changed("cantilever-wall", changes or {}, **more)


def footing(changes=None, **more):
    return changed("spread-footing", changes or {}, **more)


def demand(result, check, section, limit_state=STRENGTH):
    return entry(result, check, section=section, limit_state=limit_state).demand


def failed(result):
    return {e.id for e in result.checks if e.status == "fail"}


def held(result):
    return " ".join(note.text for note in result.notes if note.holds)


def capacity_is_made(result):
    return {need.made for need in result.requirements if need.rule == "required.structural_capacity"} == {True}


def slices(start, end, count=4000):
    """The middles of equal slices, and their width."""
    return start + (np.arange(count) + 0.5) * (end - start) / count, (end - start) / count


def linear_pressure(load, from_edge, width, at):
    """With no tension, for a resultant that lies `from_edge`."""
    if from_edge > width / 2:
        return linear_pressure(load, width - from_edge, width, width - at)
    if from_edge < width / 3:
        return np.maximum(2 * load / (3 * from_edge) * (1 - at / (3 * from_edge)), 0)
    return load / width * (1 + 6 * (0.5 - from_edge / width) * (1 - 2 * at / width))


def wall_by_hand(toe, heel, slope, traffic):
    """The template's wall at Strength I: the largest moments of its heel and toe, and the heel's shear at the stem."""
    width, beta, phi = toe + 1.5 + heel, math.radians(slope), math.radians(34)
    root = math.sqrt(math.cos(beta) ** 2 - math.cos(phi) ** 2)
    k = math.cos(beta) * (math.cos(beta) - root) / (math.cos(beta) + root)
    height = 15.5 + heel * math.tan(beta)
    x, step = slices(0, width, round(width * 400))
    on_heel, on_toe, found = x > toe + 1.5, x < toe, []
    stem = 0.15 * 14 * np.clip((x - toe) / 0.5, 0, 1) * ~on_heel
    fill = 0.12 * (14 + (x - toe - 1.5) * math.tan(beta)) * on_heel
    for dc, ev, eh, (ls, lw) in itertools.product(
        (1.25, 0.9), (1.35, 1), (1.5, 0.9), [(0, 0), (1.75, 0), (1.75, 1.75)]
    ):
        down = dc * (0.15 * 1.5 + stem) + ev * fill + lw * traffic * on_heel
        earth, live = eh * k * 0.12 * height**2 / 2, ls * k * traffic * height
        drag = (earth + live) * math.sin(beta)
        load = down.sum() * step + drag
        about_toe = (down * x).sum() * step + drag * width - (earth / 3 + live / 2) * height * math.cos(beta)
        net = (down - linear_pressure(load, about_toe / load, width, x)) * step
        heel_moment = (net * (x - toe - 1.5))[on_heel].sum() + drag * heel
        found.append((heel_moment, -(net * (toe - x))[on_toe].sum(), net[on_heel].sum() + drag))
    return np.max(found, axis=0)


@pytest.mark.parametrize(("toe", "heel", "slope", "traffic"), [(2.5, 8.5, 0, 0.24), (2, 4.5, 0, 0.24), (3, 7, 20, 0)])
def test_the_heel_and_toe_take_the_worst_of_every_combination(toe, heel, slope, traffic):
    changes = {"footing.toe": f"{toe} ft", "footing.heel": f"{heel} ft", "backfill.slope": f"{slope} deg"}
    result = wall(changes, without=[] if traffic else ["traffic"])
    heel_moment, toe_moment, heel_shear = wall_by_hand(toe, heel, slope, traffic)
    assert demand(result, "heel_flexure", "Heel") == approx(heel_moment, rel=2e-3)
    assert demand(result, "toe_flexure", "Toe") == approx(toe_moment, rel=2e-3)
    assert demand(result, "heel_shear", "Heel") == approx(heel_shear, rel=0.05)  # its β is lower in other combinations


KA = math.tan(math.radians(28)) ** 2
EARTH, TRAFFIC = KA * 0.12 * 14**3 / 6, KA * 0.24 * 14**2 / 2
BOTH = 1.5 * EARTH + 1.75 * TRAFFIC


@pytest.mark.parametrize(
    ("changes", "moment"),
    [
        ({}, BOTH),
        ({"backfill.water_height": "7.5 ft"}, BOTH + (1 - 1.5 * KA) * 0.0624 * 6**3 / 6),
        ({"backfill.below_top": "2 ft"}, 1.5 * EARTH * (12 / 14) ** 3 + 1.75 * TRAFFIC * (12 / 14) ** 2),
        ({"loads": [{"type": "DC", "vertical": "4 klf", "from_toe": "2 ft"}]}, BOTH + 1.25 * 4 * 1.25),
        ({"loads": [{"type": "BR", "shear_b": "0.5 klf", "height": "17.5 ft"}]}, BOTH + 1.75 * 0.5 * 16),
        ({"surcharges": [{"shape": "uniform", "type": "ES", "pressure": "480 psf"}]}, BOTH + 1.5 * 2 * TRAFFIC),
    ],
)
def test_each_load_reaches_the_stem(changes, moment):
    assert demand(wall(changes), "stem_flexure", "Stem") == approx(moment, rel=1e-3)


def test_an_earthquake_gives_the_stem_its_pressure_and_its_own_inertia():
    in_full = {"rule": "seismic.two_cases", "value": False, "reason": "One case"}
    result = wall({"seismic": {"kh": 0.2, "kv": 0.1}}, without=["traffic"], overrides=[in_full])
    pressure = headline(result, "seismic.active_coefficient") * 0.9 * 0.12
    inertia = 0.2 * 2.625 * 14 * 3.5 / 7.5
    assert demand(result, "stem_flexure", "Stem", "Extreme Event I") == approx(pressure * 14**3 / 6 + inertia)
    weights = 0.9 * (0.225 + 1.68) * 8.5**2 / 2
    heel = entry(result, "heel_flexure", section="Heel", limit_state="Extreme Event I")
    assert value_at(result, heel, "overhang.load_moment") == approx(weights)


def test_a_collision_is_checked_at_the_thin_top_of_the_stem():
    barrier = {"weight": "0.5 klf", "height": "3 ft", "force": "54 kip", "contact_length": "3.5 ft"}
    result = wall({"barrier": barrier, "stem.top": "9 in", "stem.base": "30 in"})
    top = entry(result, "stem_flexure", section="Stem at its top", limit_state="Extreme Event II")
    assert (top.demand, top.status) == (approx(54 / (1.75 + 3) * 3), "fail")


@pytest.mark.parametrize(("height", "status"), [(3, "fail"), (7, "pass")])
def test_the_stem_is_checked_where_half_of_its_bars_stop(height, status):
    cut = entry(
        wall({"stem.cutoff_height": f"{height} ft"}),
        "stem_flexure",
        section="Stem at the cut-off",
        limit_state=STRENGTH,
    )
    share = (14 - (height - 16 / 12)) / 14
    depth = 12 + 6 * share - 2.3125
    assert cut.demand == approx(1.5 * EARTH * share**3 + 1.75 * TRAFFIC * share**2)
    assert (cut.capacity, cut.status) == (approx(0.9 * 0.372 * 60 * (depth - 0.372 * 60 / 81.6) / 12), status)


def test_a_heel_that_the_ground_bends_upward_needs_bottom_bars():
    bridge = {"loads": [{"type": "DC", "vertical": "30 klf"}], "footing.heel": "4 ft", "footing.toe": "4 ft"}
    bare = wall(bridge)
    assert "heel.bottom_bars" in held(bare) and not capacity_is_made(bare)
    assert demand(wall(bridge | {"heel.bottom_bars": "#5 @ 12 in"}), "heel_flexure", "Heel bottom") > 0


@pytest.mark.parametrize("part", ["stem.bars", "stem.front_bars", "heel", "toe", "footing.lengthwise_bars"])
def test_a_part_with_no_bars_holds_the_verdict(part):
    result = wall(without=[part])
    assert (result.verdict, capacity_is_made(result)) == ("incomplete", False)
    assert f"Give {part}" in held(result)


def test_structural_capacity_is_made_only_when_all_of_it_is():
    assert capacity_is_made(wall()) and capacity_is_made(footing(profile="scdot-2019", **SCDOT))
    keyed = wall({"key": {"depth": "1 ft", "width": "1.5 ft"}, "sliding.passive_ignored_depth": "1 ft"})
    assert "Structural capacity" in [item.title for item in keyed.not_checked]


SCDOT = {"overrides": plain(parse_yaml(lrfd.init("spread-footing", "scdot-2019"), "", Problems()))["overrides"]}


@pytest.mark.parametrize("name", ["cantilever-wall", "spread-footing"])
def test_a_case_with_no_bars_has_no_concrete_in_its_result(name):
    result = lrfd.check(ROOT / "tests/released/templates" / f"{name}.yaml")
    assert not [e for e in result.checks if "flexure" in e.id or "shear" in e.id]
    assert not [step for step in result.steps if step.rule.startswith("section.")]


@pytest.mark.parametrize(
    ("changes", "check"),
    [
        ({"stem.bars": "#5 @ 9 in"}, "stem_flexure"),
        ({"stem.bars": "#9 @ 12 in"}, "flexure_development"),  # 17.1 in for the hook, in an 18 in footing
        ({"toe.bars": "#5 @ 20 in"}, "flexure_bar_spacing"),
        ({"heel.bars": "#6 @ 2 in"}, "flexure_bar_clearance"),
        ({"footing.bottom_cover": "2 in"}, "flexure_bar_cover"),
        ({"concrete.exposure": "coastal"}, "flexure_bar_cover"),
        ({"stem.horizontal_bars": "#4 @ 18 in"}, "flexure_shrinkage_steel"),
        ({"heel.bars": "#4 @ 6 in", "footing.thickness": "22 in"}, "flexure_minimum_steel"),
        ({"stem.bars": "#7 @ 12 in", "concrete.crack_class": "2"}, "flexure_crack_control"),
        ({"stem.cover": "18 in"}, "stem_flexure"),
    ],
)
def test_each_slip_in_a_wall_fails_its_check(changes, check):
    assert check in failed(wall(changes))


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"concrete.strength": "12 ksi"}, "2.4 to 10 ksi"),
        ({"wall.unit_weight": "115 pcf"}, "normal weight"),
        ({"toe.bars": "#10 @ 300 mm"}, "US bar"),
        ({"loads": [{"type": "WS", "vertical": "-3 klf"}]}, "pulled upward"),
        ({"loads": [{"type": "DC", "vertical": "80 klf"}]}, "as a column"),
    ],
)
def test_a_wall_outside_the_method_is_held(changes, words):
    assert words in held(wall(changes))


def test_beta_is_two_only_where_it_is_allowed():
    def beta(result, check, section):
        return value_at(result, entry(result, check, section=section, limit_state=STRENGTH), "section.beta")

    thick, thin = wall(), wall({"stem.base": "15 in"})
    assert [beta(thin, "stem_shear", "Stem"), beta(thick, "toe_shear", "Toe")] == [2, 2]
    strain = (34.91 * 12 / 15.14 - 0.5 * 0.9 * 2.625 + 6.649) / (29000 * 0.744)
    assert beta(thick, "stem_shear", "Stem") == approx(4.8 / (1 + 750 * strain) * 51 / (39 + 15.14), rel=1e-3)


@pytest.mark.parametrize(
    ("old", "new", "changes"),
    [
        ("aashto-7", "aashto-8", {"concrete.modulus", "development.basic_length", "development.location_factor"}),
        ("aashto-9", "aashto-10", {"development.basic_length", "development.confinement_factor"}),
    ],
)
def test_a_diff_tells_a_renumbering_from_a_change(old, new, changes):
    found = {change.rule for change in lrfd.diff(old, new).changes if change.kind != "citation"}
    assert changes <= found
    assert not {rule for rule in found if "shear" in rule or "flexure" in rule or "crack" in rule}


def test_clauses_follow_the_edition():
    clauses = [entry(wall(profile=p), "stem_shear", limit_state=STRENGTH).cite.clause for p in ("aashto-7", "aashto-9")]
    assert clauses == ["5.8.3.3", "5.7.3.3"]


@pytest.mark.parametrize("moment", [0, 1500, 4200])
def test_a_footing_under_a_moment(moment):
    """14 by 18 ft, under a 4 by 6 ft column. The loads are factored, and the footing's weight takes 1.25 or 0.9."""
    loads = [{"type": STRENGTH, "vertical": "1000 kip", "moment_b": f"{-moment} kip*ft"}]
    changes = {"loads": loads, "limit_states": [STRENGTH], "footing.depth": "3 ft", "footing.lower_bars": "along-l"}
    result, (x, step), found = footing(changes), slices(0, 14, 5600), []
    shear_depth = (36 - 3 - 1.128 - 0.5 - 1.58 * 60 / (0.85 * 4 * 12) / 2) / 12
    for weight in (1.25 * 0.45, 0.9 * 0.45):
        load = 1000 + weight * 14 * 18
        net = (linear_pressure(load / 18, 7 - moment / load, 14, x) - weight) * step
        bottom, top = (net * (5 - x))[x < 5].sum(), -(net * (x - 9))[x > 9].sum()
        found.append((bottom, net[x < 5 - shear_depth].sum(), top))
    bottom, shear, top = np.max(found, axis=0)
    assert demand(result, "footing_flexure", "Bottom bars along B") == approx(bottom * 2 * 18 / (18 + 14), rel=1e-3)
    assert demand(result, "footing_shear", "Bottom bars along B") == approx(shear, rel=2e-3)
    assert demand(result, "footing_flexure", "Bottom bars along L") == approx(1000 / 14 / 18 * 6**2 / 2)
    if top > 0:
        assert demand(result, "footing_flexure", "Top bars along B") == approx(top * 2 * 18 / (18 + 14), rel=1e-3)
    assert ("footing.top_bars" in held(footing(changes, without=["footing.top_bars"]))) == (top > 0)


@pytest.mark.parametrize("shares", [(0.15, 0.15), (0.2, 0.2), (0.25, 0.25), (0.1, 0.3)])
def test_a_footing_with_a_corner_lifted_is_on_the_safe_side(shares):
    """The plane of pressure is found by trial, on a grid of unit sides."""
    x, y = np.meshgrid(*[slices(-0.5, 0.5, 140)[0]] * 2)
    terms, pressure = np.stack([np.ones(x.size), x.ravel(), y.ravel()]), np.ones(x.size)
    for _ in range(30):
        pressing = terms[:, pressure > 0]
        pressure = np.linalg.solve(pressing @ pressing.T, [1, *shares]) @ terms
    exact = 1000 / 18 * np.maximum(pressure, 0) @ np.maximum(14 * terms[1] - 2, 0)
    moments = {"moment_b": f"{14_000 * shares[0]} kip*ft", "moment_l": f"{18_000 * shares[1]} kip*ft"}
    changes = {"loads": [{"type": STRENGTH, "vertical": "1000 kip", **moments}], "limit_states": [STRENGTH]}
    result = footing(changes | {"footing.depth": "3 ft", "footing.unit_weight": "0.001 pcf"})
    assert 1 <= demand(result, "footing_flexure", "Bottom bars along B") / (2 * 18 / (18 + 14)) / exact <= 1.06


def test_metric_covers_meet_their_limits():
    assert footing({"footing.bottom_cover": "75 mm", "footing.top_cover": "50 mm"}).verdict == "pass"


def test_punching_round_a_round_column():
    changes = {"loads": [{"type": STRENGTH, "vertical": "1000 kip"}], "limit_states": [STRENGTH]}
    changes |= {"column.diameter": "4 ft", "footing.lower_bars": "along-l"}
    punching = entry(footing(changes, without=["column"]), "footing_punching_shear")
    depth = (36 - 3 - 0.564 - 2 * 60 / 81.6 + 36 - 3 - 1.128 - 0.5 - 1.58 * 60 / 81.6) / 2
    side = 48 * math.sqrt(math.pi) / 2 + depth
    no_cover = 1.35 * 0.360 * 4 * math.pi  # where the column stands
    assert punching.demand == approx(1000 - (1000 - no_cover) * side**2 / 144 / 252)
    assert punching.capacity == approx(0.9 * 0.126 * 2 * 4 * side * depth)


def test_a_strip_footing():
    loads = [{"type": "DC", "vertical": "20 klf"}]
    changes = {"loads": loads, "footing.width": "8 ft", "column.width": "1 ft", "footing.bars_b": "#6 @ 9 in"}
    result = footing(changes, without=["footing.length", "column.length", "footing.top_bars"])
    assert demand(result, "footing_flexure", "Bottom bars along B") == approx((1.25 * 20 - 0.360) / 8 * 3.5**2 / 2)
    assert (result.verdict, capacity_is_made(result)) == ("pass", True)


def test_searching_the_combinations_finds_what_listing_them_does(monkeypatch):
    case, _ = pier(wind_angles=2, trucks=3, others=1)
    bars = {k: v for k, v in template("spread-footing")["inputs"]["footing"].items() if "bars" in k or "cover" in k}
    case["inputs"] |= {"column": {"width": "4 ft", "length": "6 ft"}, "concrete.strength": "4 ksi"}
    case["inputs"]["footing"] |= bars | {"thickness": "4 ft"}
    ratios = []
    for listed in (100_000, 50):
        monkeypatch.setattr("lrfd.language.limits.LISTED_COMBINATIONS", listed)
        ratios.append({(e.id, *e.at.values()): e.ratio for e in lrfd.check(case).checks})
    assert ratios[1] == approx(ratios[0])


def test_sizing_takes_the_least_steel_that_passes():
    sizes, spacings = {5: 0.31, 6: 0.44}, (6, 8, 9, 10)
    sizing = lrfd.size(template("cantilever-wall"), {"stem.bars": "#5:#6 @ 6,8,9,10 in"})
    by_steel = sorted(itertools.product(sizes, spacings), key=lambda bars: sizes[bars[0]] / bars[1])
    least = next(text for size, at in by_steel if wall({"stem.bars": (text := f"#{size} @ {at} in")}).verdict == "pass")
    assert (sizing.design.inputs, sizing.measure) == ({"stem.bars": least}, "concrete.steel_weight")


def test_sizing_by_concrete_settles_ties_by_steel():
    vary = {"stem.base": "16 in:20 in:2 in", "toe.bars": "#5,#6 @ 6,12 in"}
    design = lrfd.size(template("cantilever-wall"), vary, minimize="concrete.volume").design
    assert design.inputs == {"stem.base": "16 in", "toe.bars": "#5 @ 12 in"}
    assert design.measure == approx(14 * (12 + 16) / 24 + 1.5 * (11 + 16 / 12))


def test_a_wall_pier_needs_no_development_in_its_short_overhang():
    result = footing({"column.length": "17 ft"})
    assert result.verdict == "pass" and "footing_punching_shear" not in {e.id for e in result.checks}


def test_factored_loads_alone_do_not_pass_for_crack_control():
    result = footing({"loads": [{"type": STRENGTH, "vertical": "1500 kip"}], "limit_states": [STRENGTH]})
    assert "Crack control was checked at no limit state" in held(result)


def test_a_thrust_given_at_mid_height_is_uniform_on_the_stem():
    result = wall({"backfill.thrust": "6.2 klf", "backfill.thrust_height": "7.75 ft"}, without=["traffic"])
    assert demand(result, "stem_flexure", "Stem") == approx(1.5 * 6.2 / 15.5 * 14**2 / 2)


def test_a_batch_takes_bars_whole_or_in_parts():
    rows = [{"stem.bars": "#6 @ 9 in", "toe.bars.size": 5}, {"stem.bars": "#5 @ 9 in", "toe.bars.size": 6}]
    found = lrfd.batch(template("cantilever-wall"), {key: [row[key] for row in rows] for key in rows[0]})
    resistances = [
        0.9 * area * 60 * (16 - bar / 2 - area * 60 / 81.6) / 12
        for area, bar in ((0.44 / 0.75, 0.75), (0.31 / 0.75, 0.625))
    ]
    assert list(found["stem_flexure.ratio"]) == approx([BOTH / resistance for resistance in resistances])

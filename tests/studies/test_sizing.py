"""`lrfd size`. With a given resistance and no moments, the least footing is a hand calculation."""

import json
from xml.etree import ElementTree

import pytest

import lrfd
from lrfd.report.studies.plot import render
from lrfd.report.studies.wording import stretches
from support import EXAMPLES, example, run_cli

PIER = EXAMPLES / "pier-footing.yaml"
WIDTHS = {"footing.width": "2 ft:20 ft:6 in"}
STRONG = {"foundation.nominal_resistance": "500 ksf"}
CONFIRMED = {"confirm": {"bearing.given_above_ground": "So that eccentricity governs"}}


def column_footing():
    """It needs 1.25 * 900 kip / (0.45 * 25 ksf) = 100 ft^2."""
    case = example("pier-footing")
    case["inputs"]["loads"] = [{"type": "DC", "vertical": "900 kip"}]
    case["inputs"]["foundation"]["nominal_resistance"] = "25 ksf"
    return case


def test_a_design_that_just_meets_its_check_passes():
    found = lrfd.size(column_footing(), {"footing.width,footing.length": ("6 ft", "14 ft", "0.1 ft")})
    assert found.design.inputs == {"footing.width": "10 ft", "footing.length": "10 ft"}
    assert (found.design.measure, found.unit) == (pytest.approx(100), "ft^2")
    assert (found.design.governing.id, found.design.governing.cite.clause) == ("bearing", "10.6.3.1")
    assert found.profiles[0].next_smaller.governing.ratio == pytest.approx(100 / 9.9**2)


@pytest.mark.parametrize(
    ("measure", "sides"), [("footing.area", ("17 ft", "6 ft")), ("footing.width + footing.length", ("11 ft", "10 ft"))]
)
def test_the_measure_decides(measure, sides):
    vary = {"footing.width [ft]": (5, 17, 6), "footing.length": "6:14:4 ft"}
    assert tuple(lrfd.size(column_footing(), vary, minimize=measure).design.inputs.values()) == sides


def test_several_profiles():
    # The eccentricity is 1.369 ft, within a third of 4.5 ft, and a quarter of 5.5 ft.
    found = lrfd.size(example("pier-footing") | CONFIRMED, WIDTHS, ["aashto-8", "aashto-4"], set=STRONG)
    assert [one.design.inputs["footing.width"] for one in found.profiles] == ["4.5 ft", "5.5 ft"]
    assert {one.design.governing.id for one in found.profiles} == {"eccentricity"}


def test_when_nothing_passes_it_names_the_check_in_the_way():
    found = lrfd.size(PIER, WIDTHS, set={"loads.BR.shear_b": "900 kip"})
    assert (found.design, found.exit_status, found.profiles[0].in_the_way) == (None, 1, ["sliding"])


def test_it_says_when_the_range_or_a_refusal_may_hide_a_smaller_design():
    (found,) = lrfd.size(PIER, {"footing.width": "15:20:1 ft"}).profiles
    assert "least value" in found.notes[0]
    (found,) = lrfd.size(PIER, WIDTHS, set={"footing.column_area": "45 ft^2", "footing.thickness": "3 ft"}).profiles
    assert found.refused == 1 and "more than the footing's area of 36 ft^2" in found.notes[0]


def test_the_plot_shows_where_one_check_gives_way_to_another():
    case = example("pier-footing") | {"title": "<script>&"}
    found = lrfd.size(case, {"footing.width": "3:12:0.5 ft"}, set={"foundation.nominal_resistance": "100 ksf"})
    assert [check for check, _, _ in stretches(found.profiles[0].curves[0])][:2] == ["bearing", "eccentricity"]
    words = list(ElementTree.fromstring(render(found, "svg")).itertext())
    assert "Bearing governs" in words and any(word.startswith("<script>&") for word in words)
    assert "<script>" not in render(found, "html")


@pytest.mark.parametrize(
    ("vary", "measure", "words"),
    [
        ({}, None, "at least one input"),
        ({"footing.widht": "1:2:1 ft"}, None, 'Did you mean "footing.width"'),
        ({"foundation.material": "1:2:1"}, None, "not a number"),
        ({"footing.width": "8:20:1"}, None, "needs a unit"),
        ({"footing.width": "8 ft:20:6 in"}, None, "each of its numbers needs one"),
        ({"footing.width": "8 ft:20 ft"}, None, "and a step"),
        ({"footing.width": "8:20:0 ft"}, None, "step above zero"),
        ({"footing.width": "20:8:1 ft"}, None, "least value first"),
        ({"footing.width": "0:8:1 ft"}, None, "more than 0"),
        ({"footing.width": "1:8:1 kip"}, None, "must be a length"),
        ({"footing.width": "1:8:1e-9 ft"}, None, "limit"),
        ({"footing.width": "1:8:1e-3 ft", "footing.length": "1:8:1e-3 ft"}, None, "limit"),
        ({"footing.width": "1:8:1 ft", "Footing.Width": "1:8:1 ft"}, None, "same input"),
        (WIDTHS, "footing.aera", 'Did you mean "footing.area"'),
        (WIDTHS, "footing.width + footing.area", "is needed"),
        (WIDTHS, "footing.depth", "does not depend"),
        (WIDTHS, "footing.weight", "has no value"),
    ],
)
def test_a_bad_study_is_refused(vary, measure, words):
    with pytest.raises(lrfd.LrfdError, match=words):
        lrfd.size(PIER, vary, minimize=measure)


def test_a_case_that_cannot_be_sized_says_why():
    with pytest.raises(lrfd.LrfdError, match=r"nominal_resistance is missing"):
        lrfd.size(PIER, WIDTHS, set={"foundation.material": "rock"})
    with pytest.raises(lrfd.LrfdError, match="makes no check"):
        lrfd.size(EXAMPLES / "truss-member-loads.yaml", {"loads.DC.effect": "1:2:1 kip"})


def test_the_command(tmp_path):
    words = ["--vary", "footing.width=2:20:0.5ft", "--set", "foundation.nominal_resistance=500 ksf"]
    (tmp_path / "pier.yaml").write_text(json.dumps(example("pier-footing") | CONFIRMED))
    done = run_cli("size", "pier.yaml", *words, "-o", "plot.svg", "-o", "size.json", cwd=tmp_path)
    assert done.returncode == 0 and "footing.width = 4.5 ft" in done.stdout and "10.6.3.3" in done.stdout
    assert json.loads((tmp_path / "size.json").read_text())["profiles"][0]["design"]["measure"] == 4.5
    assert (tmp_path / "plot.svg").read_text(encoding="utf-8").startswith("<svg")

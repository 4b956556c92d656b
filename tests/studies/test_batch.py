"""`lrfd.batch` and `lrfd.compile`, from Python."""

import pickle
import shutil

import numpy as np
import polars as pl
import pytest
from polars.testing import assert_frame_equal

import lrfd
from lrfd.api.studies import compile
from support import EXAMPLES, example, write_pack

PIER = EXAMPLES / "pier-footing.yaml"
WIDTH = "footing.width [ft]"
# By hand, with the least dead load: e = (0.9 * 120 + 1.75 * 1280) / (0.9 * 1150 + 0.65 * 130 + 1.75 * 340).
ECCENTRICITY = 2348 / 1714.5


def ratio_at(width, share=1 / 3):
    return pytest.approx(ECCENTRICITY / (share * width))


def test_arrays_frames_and_rows_give_one_table():
    found = lrfd.batch(PIER, {"name": ["a", "b"], WIDTH: np.array([13, 6])})
    assert found.columns[:6] == ["name", WIDTH, "profile", "verdict", "ratio", "governing"]
    assert found["eccentricity.ratio"].to_list() == [ratio_at(13), ratio_at(6)]
    assert found.select("verdict", "governing", "governing_at").row(1) == ("fail", "bearing", "Strength I")
    assert_frame_equal(lrfd.batch(PIER, pl.DataFrame({"name": ["a", "b"], WIDTH: [13, 6]})), found)
    assert_frame_equal(lrfd.batch(PIER, [{"name": "a", WIDTH: 13}, {"name": "b", WIDTH: 6}]), found)


def test_no_rows_give_an_empty_table_with_its_columns():
    found = lrfd.batch(PIER, {WIDTH: np.array([])})
    assert found.height == 0 and {"verdict", "bearing.ratio"} <= set(found.columns)


@pytest.mark.parametrize("header", [" Footing.WIDTH  [ FT ] ", "footing.width (ft)", "footing.width[feet]"])
def test_headers_in_any_case_and_spacing(header):
    assert lrfd.batch(PIER, {header: [12]})["eccentricity.ratio"][0] == ratio_at(12)


@pytest.mark.parametrize("field", ["Moment B [Kip*Ft]", "moment-b [k-ft]"])
def test_a_header_may_be_written_as_words(field):
    case = example("pier-footing")
    case["inputs"]["loads"][3]["name"] = "Braking force"
    found = lrfd.batch(case, {f"Loads.Braking Force.{field}": [500], "Limit States": ["Strength I"]})
    eccentricity = (0.9 * 120 + 1.75 * (380 + 500)) / 1714.5
    assert found["eccentricity.ratio"][0] == pytest.approx(eccentricity / (13 / 3))


def test_cells_with_their_own_units():
    cells = [12.5, "12.5", " 150 in", "3.81 m", "12'-6\"", "12 1/2", "12 ft 6 in", "1.25e1ft"]
    assert lrfd.batch(PIER, {WIDTH: cells})["eccentricity.ratio"].to_list() == [ratio_at(12.5)] * len(cells)


@pytest.mark.parametrize(
    ("cell", "words"),
    [
        (None, "footing.width is empty"),
        ("  ", "footing.width is empty"),
        (float("nan"), "footing.width is empty"),
        (float("inf"), "finite number"),
        ("NaN", "finite number"),
        (-3, 'must be more than 0, not "-3 ft"'),
        ("12 kip", "must be a length"),
        ("12 cubits", "unknown unit"),
        ("12,5", "ambiguous"),
        ("#DIV/0!", "holds the error"),
    ],
)
def test_a_bad_cell_spoils_its_own_row_only(cell, words):
    found = lrfd.batch(PIER, {WIDTH: [13, cell, 14]})
    assert found["verdict"].to_list() == ["pass", "error", "pass"]
    assert found["eccentricity.ratio"].to_list() == [ratio_at(13), None, ratio_at(14)]
    assert words in found["message"][1]


def test_what_an_empty_cell_means():
    table = {"loads.LL.vertical [kip]": [None], WIDTH: [13]}
    assert lrfd.batch(PIER, table)["verdict"][0] == "error"
    kept, omitted = (lrfd.batch(PIER, table, empty=choice).row(0, named=True) for choice in ("case", "omit"))
    assert kept["eccentricity.ratio"] == ratio_at(13)
    assert kept["cautions"] == "Empty, so as in the case: loads.LL.vertical."
    assert omitted["eccentricity.ratio"] == pytest.approx(2348 / (1714.5 - 1.75 * 340) / (13 / 3))
    assert omitted["cautions"] == "Empty, so left out: loads.LL.vertical."
    assert "footing.width is missing" in lrfd.batch(PIER, {WIDTH: [None]}, empty="omit")["message"][0]


def test_an_empty_cell_never_takes_a_default_of_zero_unasked():
    assert lrfd.batch(PIER, {"loads.DW.shear_b [kip]": [None, 0]})["verdict"].to_list() == ["error", "pass"]


def test_an_optional_input_that_the_case_lacks_may_be_empty():
    found = lrfd.batch(PIER, {"foundation.nominal_resistance [ksf]": [None, 1]})
    assert found["verdict"].to_list() == ["pass", "fail"]


def test_a_failure_with_no_ratio_has_its_reason():
    row = lrfd.batch(PIER, {WIDTH: [2]}).row(0, named=True)
    assert (row["verdict"], row["ratio"], row["bearing.ratio"], row["governing"]) == ("fail", None, None, "bearing")
    assert "off the base" in row["message"]


def test_choices_profiles_and_limit_states_vary_by_row():
    table = {
        "Profile": ["aashto-4", "AASHTO-8", "aashto-8", "aashto-99", None],
        "foundation.method": ["SPT", "spt", "CPT", "SPT", "SPT"],
        "limit_states": "Strength I",
    }
    found = lrfd.batch(PIER, table)
    assert found["eccentricity.ratio"].to_list() == [ratio_at(13, 1 / 4), ratio_at(13), ratio_at(13), None, None]
    assert found["bearing.ratio"][2] == pytest.approx(found["bearing.ratio"][1] * 0.45 / 0.50)
    assert "aashto-99" in found["message"][3] and "profile is empty" in found["message"][4]


def test_the_table_may_name_every_profile():
    case = {key: value for key, value in example("pier-footing").items() if key != "profile"}
    assert lrfd.batch(case, {"profile": ["aashto-4"], WIDTH: [12]})["eccentricity.ratio"][0] == ratio_at(12, 1 / 4)


def test_against_adds_the_other_ratios_and_the_flips():
    table = {WIDTH: [5, 13], "foundation.nominal_resistance [ksf]": 500}
    case = example("pier-footing") | {"confirm": {"bearing.given_above_ground": "So that eccentricity governs"}}
    found = lrfd.batch(case, table, against="aashto-4")
    assert found["against.eccentricity.ratio"].to_list() == [ratio_at(5, 1 / 4), ratio_at(13, 1 / 4)]
    assert found["flip"].to_list() == ["pass to fail", None]


def test_a_load_in_the_wrong_basis_never_quotes_another_rows_value():
    found = lrfd.batch(PIER, {"loads.DC.vertical": ["11 kip/ft", "22 kip/ft", "1150 kip"]})
    assert found["verdict"].to_list() == ["error", "error", "pass"]
    assert 'must be a force, but "kip/ft" is' in found["message"][1]


def test_a_calculation_without_checks_gives_its_values():
    found = lrfd.batch(EXAMPLES / "truss-member-loads.yaml", {"loads.LL.effect [kip]": [266, 0]})
    strength = [found[name].to_list() for name in found.columns if "at Strength I [kip]" in name]
    assert pytest.approx([1.25 * 130 + 1.5 * 10 + 1.75 * 266, 1.25 * 130 + 1.5 * 10]) in strength


@pytest.mark.parametrize("header", ["footing.widht [ft]", "footing_width", "Width [ft]", "loads.DC.vertcal [kip]"])
def test_a_header_that_looks_misspelt_is_warned_of(header):
    with pytest.warns(UserWarning, match=r'Did you mean "(footing.width|loads.DC.vertical)"'):
        assert lrfd.batch(PIER, {header: [1], "footing.depth [ft]": [5]})[header][0] == 1


@pytest.mark.filterwarnings("error")
def test_other_columns_pass_through_quietly():
    table = {name: ["x"] for name in ("id", "name", "county", "notes", "type", "verdict", "year built")}
    found = lrfd.batch(PIER, table | {WIDTH: [13]})
    assert found.select("notes", "verdict (input)", "verdict").row(0) == ("x", "x", "pass")


@pytest.mark.parametrize(
    ("table", "words"),
    [
        ({"footing.width": [13]}, "needs a unit"),
        ({"footing.width [kip]": [13]}, "must be a length"),
        ({"footing.width [cubit]": [13]}, "unknown unit"),
        ({"foundation.material [ft]": ["sand"]}, "takes no unit"),
        ({"loads.DC.vertical [kip]": [1], "loads.1.vertical [kN]": [1]}, "the same input"),
        ({"loads.XX.vertical [kip]": [1]}, 'no row "XX"'),
        ({"name": ["a"]}, "no column is an input"),
        ({WIDTH: [1, 2], "footing.depth [ft]": [1]}, "differ in length"),
        ({WIDTH: np.ones((2, 2))}, "dimensions"),
        ("table.csv", "data frame"),
    ],
)
def test_what_would_spoil_every_row_is_refused(table, words):
    with pytest.raises(lrfd.LrfdError, match=words):
        lrfd.batch(PIER, table)


def test_what_was_recorded_for_one_case_never_serves_another(tmp_path):
    def last_ratio(case=PIER, profile=None, **changes):
        return lrfd.batch(case, {WIDTH: np.linspace(12, 13, 600)}, profile, set=changes)["eccentricity.ratio"][-1]

    assert last_ratio() == last_ratio() == ratio_at(13)
    assert last_ratio(profile="aashto-4") == ratio_at(13, 1 / 4)
    assert last_ratio(**{"loads.LL.vertical": "0 kip"}) == pytest.approx(2348 / (1714.5 - 1.75 * 340) / (13 / 3))
    for share in (0.2, 0.25):
        override = {"rule": "eccentricity.limit", "value": share, "reason": "For the test."}
        assert last_ratio(example("pier-footing") | {"overrides": [override]}) == ratio_at(13, share)
        amendment = f"amend:\n  - {{rule: eccentricity.limit, value: {share}, cite: mechanics}}\n"
        assert last_ratio(profile=write_pack(tmp_path, amendment)) == ratio_at(13, share)


def test_a_missing_extra_is_named(monkeypatch):
    monkeypatch.setattr("lrfd.api.studies.find_spec", lambda name: None)
    with pytest.raises(lrfd.LrfdError, match=r"lrfd-rules\[batch\]"):
        lrfd.batch(PIER, {WIDTH: [13]})


def test_a_compiled_case_pickles_with_its_rules_and_its_chunks_are_independent(tmp_path):
    amendment = "amend:\n  - {rule: eccentricity.limit, value: 0.2, cite: {clause: '1', evidence: source}}\n"
    compiled = compile(PIER, write_pack(tmp_path / "pack", amendment))
    table = pl.DataFrame({WIDTH: np.linspace(-1, 20, 2000)})
    whole = compiled(table)
    copy = pickle.dumps(compiled)
    shutil.rmtree(tmp_path / "pack")
    parts = [pickle.loads(copy)(chunk) for chunk in reversed(list(table.iter_slices(700)))]
    assert_frame_equal(pl.concat(parts[::-1]), whole)
    assert whole["eccentricity.ratio"][-1] == ratio_at(20, 0.2)


def test_on_a_dask_cluster():
    distributed = pytest.importorskip("distributed")
    table, compiled = pl.DataFrame({WIDTH: np.linspace(8, 20, 3000)}), compile(PIER, threads=1)
    options = {"host": "127.0.0.1", "dashboard_address": None, "n_workers": 2, "threads_per_worker": 1}
    options["scheduler_kwargs"] = {"dashboard_address": "127.0.0.1:0"}  # a free port for its health page
    with distributed.LocalCluster(**options) as cluster, distributed.Client(cluster) as client:
        parts = client.gather(client.map(compiled, list(table.iter_slices(1000))))
    found = pl.concat(parts, how="diagonal")
    assert found["eccentricity.ratio"][-1] == ratio_at(20)
    assert_frame_equal(found, compiled(table))

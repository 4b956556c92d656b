"""A batch, the form and a single check agree on the pile calculations."""

import csv

import pytest

import lrfd
from lrfd.api.forms import look_at
from lrfd.api.shelf import Shelf
from lrfd.forms.editing import set_value
from support import run_cli

TIPS = ["439 ft", "470 ft"]


@pytest.mark.parametrize("calculation", ["pile-compression", "pile-cap"])
def test_a_short_pile_fails_alike_in_a_batch_and_in_the_form(calculation, tmp_path):
    text = lrfd.init(calculation)
    (tmp_path / "case.yaml").write_text(text, encoding="utf-8")
    (tmp_path / "tips.csv").write_text("\n".join(["pile.tip_elevation", *TIPS]), encoding="utf-8")
    run_cli("batch", "case.yaml", "tips.csv", "-o", "out.csv", cwd=tmp_path)
    rows = list(csv.DictReader((tmp_path / "out.csv").read_text(encoding="utf-8-sig").splitlines()))
    edited = [set_value(text, ["inputs", "pile.tip_elevation"], tip) for tip in TIPS]
    forms = [look_at(Shelf(), case, "case.yaml").result for case in edited]
    assert [row["verdict"] for row in rows] == [result.verdict for result in forms] == ["pass", "fail"]
    worst = [max(found.ratio for found in result.checks if found.id == "compression") for result in forms]
    assert [float(row["compression.ratio"]) for row in rows] == pytest.approx(worst)

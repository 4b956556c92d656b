"""The standard report is a sheet that an engineer would seal: short, in their words, and with nothing worked twice."""

import io
import re
from functools import cache
from pathlib import Path

import pypdf
import pytest

import lrfd
from lrfd.report.document import model
from lrfd.report.document.assemble import build
from lrfd.report.formats.shared import plain
from support import ROOT, example, run_cli, write_pack

TEMPLATES = Path(__file__).parents[1] / "released" / "templates"
CURRENT = {path.stem: path for path in sorted(ROOT.glob("rules/calculations/*/templates/*.yaml"))}
MOST_PAGES = {"spread-footing": 5, "cantilever-wall": 6, "mse-wall": 8}
CITE = "cite: {clause: '7.1', evidence: source}"


@cache
def checked(name, profile=None):
    return lrfd.check(TEMPLATES / f"{name}.yaml", profile)


@cache
def current(name):
    return lrfd.check(CURRENT[name])


@cache
def pages(name):
    pdf = pypdf.PdfReader(io.BytesIO(lrfd.render(checked(name), "pdf")))
    return [" ".join(page.extract_text().split()) for page in pdf.pages]


def blocks(result, kind):
    return [block for block in build([result], "standard").parts[0].blocks if isinstance(block, kind)]


def cells(result, caption):
    (table,) = [table for table in blocks(result, model.Table) if table.caption == caption]
    return [plain(column.header) for column in table.columns], [list(map(plain, row)) for row in table.rows]


@pytest.mark.parametrize("name", MOST_PAGES)
def test_the_released_templates_keep_to_their_pages(name):
    assert len(pages(name)) <= MOST_PAGES[name]
    (figure,) = lrfd.figures(checked(name))
    assert all(words in pages(name)[0] for words in ("PASS", "Bearing", "bearing pressure", figure.title[:25]))
    assert any("(1)" in page for page in pages(name)[:3])


@pytest.mark.parametrize(
    ("run", "name"),
    [(checked, path.stem) for path in sorted(TEMPLATES.glob("*.yaml"))] + [(current, name) for name in CURRENT],
)
def test_it_speaks_no_language_of_ours(run, name):
    result = run(name)
    text = re.sub(
        r"\(data:image.*|\]\(#[\w-]+\)|<a id.*?>|\$\$.*?\$\$", "", lrfd.render(result, "md").replace("\n", " | ")
    )
    text = text.replace("\\", "")
    ids = {rule for rule in result.tracer.session.rules if re.search(r"[._]", rule)}
    assert not ids & set(re.findall(r"[a-z_]+(?:\.[a-z_]+)*", text))
    assert not re.findall(r"==|ft\^|kip\*|[0-9a-f]{40}|Sample value|ALLCON|our copy", text)
    assert text.lower().count("recalled") <= 1
    lists = [name for name in result.tracer.session.job.vocabulary.lists if "_" in name]
    assert [name for name in lists if name in text] == []


@pytest.mark.parametrize(
    ("case", "profile"),
    [
        (CURRENT["cantilever-wall"], None),
        (CURRENT["spread-footing"], "scdot-2019"),
        (ROOT / "examples/abutment.yaml", None),
    ],
)
def test_a_crowded_first_page_keeps_its_checks_values_and_figure(case, profile):
    result = lrfd.check(case, profile)
    first = pypdf.PdfReader(io.BytesIO(lrfd.render(result, "pdf", detail="summary"))).pages[0].extract_text()
    titles = [item.title for item in (*result.checks, *result.results, *lrfd.figures(result))]
    assert [title for title in titles if "".join(title[:25].split()) not in "".join(first.split())] == []


def test_a_wall_has_one_table_of_forces_with_factored_totals():
    heads, rows = cells(checked("cantilever-wall"), "Forces, arms and moments")
    assert heads[2:] == ["x (ft)", "y (ft)", "P (kip/ft)", "FB (kip/ft)", "m (kip·ft/ft)"]
    # By hand: 120 pcf × 14 ft × 8.5 ft, at 12.5 − 8.5/2 ft from the toe, which is 2 ft behind the centre.
    assert [row[2:] for row in rows if row[0] == "EV over heel"] == [["8.25", "–", "14.28", "–", "−28.56"]]
    # V = 0.9(2.8125 + 2.625) + 14.28, and H = 1.5(4.075) + 1.75(1.052).
    sliding = next(row for row in rows if row[0].startswith("Strength I,") and "sliding" in row[0])
    assert sliding[1:3] == ["19.17", "7.953"]


def test_a_check_with_no_ratio_is_met_in_a_table_of_rows():
    tables = [t for t in blocks(current("cantilever-wall"), model.Table) if t.caption.startswith("Concrete sections")]
    found = {plain(cell) for table in tables for row in table.rows for cell in row}
    assert "met" in found and "0.000" not in found


def test_levels_have_a_row_apiece_with_their_depth():
    heads, rows = cells(checked("mse-wall"), "Levels of reinforcement")
    assert [row[heads.index("z (ft)")] for row in rows] == ["1.25", "3.75", "6.25", "8.75", "11.25", "13.75"]
    # By hand: 16 ft less the lesser of 0.3(15 ft) and 0.6(15 ft − z).
    assert [row[heads.index("Le (ft)")] for row in rows] == ["11.5", "11.5", "11.5", "12.25", "13.75", "15.25"]
    assert {"Rupture", "Pullout"} <= set(heads)


@pytest.mark.parametrize(("name", "profile"), [("mse-wall", None), ("footing-settlement", "scdot-2019")])
def test_nothing_is_worked_twice(name, profile):
    result = checked(name, profile)
    steps = [repr((plain(s.title).split(",")[0], s.equation, s.cite.text)) for s in blocks(result, model.Worked)]
    assert len(steps) == len(set(steps))
    for table in blocks(result, model.Table):
        heads = [plain(column.header) for column in table.columns]
        assert heads.count("Bearing") <= 1


def test_steps_that_do_nothing_are_folded_and_keep_their_clause():
    result = checked("cantilever-wall")
    titles = [plain(step.title) for step in blocks(result, model.Worked)]
    assert not any(
        title.startswith(("Depth factor", "Coefficient of lateral", "Smaller effective")) for title in titles
    )
    small_print = " ".join(plain(block.content) for block in blocks(result, model.Paragraph))
    assert "depth factor, dq\u00a0=\u00a01 (10.6.3.1.2a" in small_print
    assert any(title.startswith("Resistance factor for sliding") for title in titles)  # it is 1, and it applies


def test_a_term_that_is_nothing_at_one_limit_state_only_is_kept():
    """Wind pushes along L at Strength III, so the formula keeps that shear, though it is 0 where bearing governs."""
    (moment,) = [
        s for s in blocks(checked("spread-footing"), model.Worked) if "moment at the base, along L" in plain(s.title)
    ]
    assert ("H", "L") in [(part.base, part.subscript) for part in moment.equation.lines[0] if hasattr(part, "base")]


def test_the_table_of_checks_names_the_clause_that_changed_a_limit(tmp_path):
    pack = write_pack(tmp_path, f"amend:\n  - {{rule: eccentricity.limit, value: 0.2, {CITE}}}\n")
    (checks, *_) = blocks(lrfd.check(example("pier-footing"), pack), model.Table)
    clauses = {plain(row[0]): plain(row[-1]) for row in checks.rows}
    assert "7.1; " in clauses["Eccentricity"] and "7.1" not in clauses["Bearing"]


def test_a_pack_declares_a_table_and_a_slip_in_it_is_named(tmp_path):
    body = "report_tables:\n  mse-wall:\n    levels: {title: Strips, columns: [level.depth, level.%s]}\n"
    result = lrfd.check(TEMPLATES / "mse-wall.yaml", write_pack(tmp_path, body % "coverage"))
    heads, rows = cells(result, "Strips")
    assert (heads[:3], rows[-1][2]) == (["Level", "z (ft)", "Rc"], "0.06667")  # 2 in over 2.5 ft
    with pytest.raises(lrfd.LrfdError, match=r'(?s)no rule "level.coverge".*"level.coverage"'):
        lrfd.check(TEMPLATES / "mse-wall.yaml", write_pack(tmp_path, body % "coverge"))


def screen(result, width, capsys, monkeypatch):
    monkeypatch.setenv("COLUMNS", str(width))
    lrfd.show(result)
    return capsys.readouterr().out.splitlines()


@pytest.mark.parametrize("name", CURRENT)
@pytest.mark.parametrize(("width", "most"), [(80, 42), (100, 38), (160, 40)])
def test_a_check_fits_one_screen(name, width, most, capsys, monkeypatch):
    result = current(name)
    lines = screen(result, width, capsys, monkeypatch)
    assert sum(max(len(line) - 1, 0) // width + 1 for line in lines) <= most
    assert any(line.startswith("PASS") for line in lines[-6:])
    assert all(entry.title[1:20] in " ".join(lines) for entry in result.checks)  # a long title may wrap
    assert not re.search(r"[a-z]{2}\.[a-z]{2}|0 or 1", " ".join(line for line in lines if line.startswith("Defaults")))


def test_a_crowded_screen_keeps_a_row_for_each_failure(capsys, monkeypatch):
    result = lrfd.check(CURRENT["cantilever-wall"], set={"stem.height": "24 ft"})
    failed = {entry.title for entry in result.checks if entry.status == "fail"}
    rows = [line for line in screen(result, 80, capsys, monkeypatch) if line.endswith("FAIL")]
    assert len(failed) > 3 and all(any(row.startswith(title[:20]) for row in rows) for title in failed)


def test_full_detail_prints_every_ratio():
    printed = run_cli("check", TEMPLATES / "mse-wall.yaml", "--detail", "full").stdout
    assert all(f"Strength IV, level {level}" in printed for level in range(1, 7))


@pytest.mark.parametrize("name", ["spread-footing", "pile-uplift", "mse-wall"])
def test_a_template_gives_a_state_only_its_own_samples(name):
    assert "SCDOT manual" not in lrfd.init(name, "caltrans-2010") and "overrides:" not in lrfd.init(name, "aashto-9")
    assert "SCDOT manual" in lrfd.init(name, "scdot-2019")


def test_a_table_of_layers_keeps_to_one_limit_state():
    legends = [plain(block.content) for block in blocks(checked("pile-uplift"), model.Paragraph)]
    assert [words.partition("The values are at ")[2] for words in legends if "values are at" in words] == [
        "Extreme Event I."
    ]

"""`lrfd batch` from file to file, with tables as spreadsheets save them."""

import csv
import datetime
import json
import zipfile

import polars as pl
import pytest
import xlsxwriter

import lrfd
from lrfd.studies.batch import CompiledCase
from lrfd.studies.inventory import check_row, run_table
from lrfd.studies.tables import text
from support import EXAMPLES, run_cli

PIER = EXAMPLES / "pier-footing.yaml"
CLEAN = "name,footing.width [ft],loads.DC.vertical [kip]\nPeña,12.5,1150\nB,14,1150\n"
# By hand: the eccentricity is 2348 / 1714.5 ft, and a third of the width is allowed.
RATIOS = [pytest.approx(2348 / 1714.5 * 3 / width) for width in (12.5, 14)]


def batch(folder, content, output="out.csv", sheet=None, **options):
    table = folder / "table"
    if content is not None:
        table.write_bytes(content if isinstance(content, bytes) else content.encode())
    tally = run_table(CompiledCase(PIER, **options), table, folder / output, sheet)
    read = {"csv": pl.read_csv, "xlsx": pl.read_excel, "parquet": pl.read_parquet}[output.split(".")[1]]
    return read(folder / output), tally


SAVED = {
    "clean": CLEAN,
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16 with tabs": CLEAN.replace(",", "\t").encode("utf-16"),
    "utf-16 with no mark": CLEAN.encode("utf-16-le"),
    "windows-1252": CLEAN.replace("\n", "\r\n").encode("cp1252"),
    "old mac": CLEAN.replace("\n", "\r"),
    "decimal commas": CLEAN.replace(",", ";").replace("12.5", "12,5"),
    "grouped, decimal commas": CLEAN.replace(",", ";").replace("12.5", "12,5").replace("1150", "1.150"),
    "grouped by spaces": CLEAN.replace(",", ";").replace("12.5", "12,5 ft").replace("1150", "1\u00a0150,0"),
    "grouped": CLEAN.replace("1150", '"1,150"'),
    "semicolons and points": "sep=;\n" + CLEAN.replace(",", ";"),
    "title rows": 'Inventory, 2026\nprofile,aashto-8\n"Draft"\n,,\n' + CLEAN,
    "blank rows": CLEAN.replace("\nB", "\n\n , ,\nB") + ",,\n\n",
    "stray spaces": CLEAN.replace(",", " , ").replace("Peña", ' "Peña" '),
    "trailing commas": CLEAN.replace("\n", ",,\n"),
    "inch marks": CLEAN.replace("12.5", "12'-6\""),
    "a header on two lines": CLEAN.replace("footing.width [ft]", '"FOOTING.WIDTH\n[ft]"'),
    "a row of units": CLEAN.replace(" [ft]", "").replace(" [kip]", "\n,ft,(kips)"),
    "a header merged over two rows": CLEAN.replace("name,footing.width [ft],", "name,Footing,").replace(
        "[kip]\n", "[kip]\n,footing.width [ft],\n"
    ),
    "groups above the header": ",Footing,loads.DC\n" + CLEAN.replace("footing.", "").replace("loads.DC.", ""),
    "no last newline": CLEAN.rstrip(),
}


@pytest.mark.parametrize("form", SAVED)
def test_saved_forms_give_the_clean_result(tmp_path, form):
    found, tally = batch(tmp_path, SAVED[form])
    assert found["eccentricity.ratio"].to_list() == RATIOS
    assert (found["name"].to_list(), found.columns[3], tally.exit_status) == (["Peña", "B"], "profile", 0)


@pytest.mark.parametrize(
    ("content", "decimal"),
    [
        ("footing.width [ft];loads.DC.vertical [kip]\n14;1.150\n", "comma"),
        ("footing.width [ft];loads.DC.vertical [kip]\n14;1,150\n", "point"),
        ("footing.width [ft]\tloads.DC.vertical [kip]\n14\t1,150\n", "point"),
        ('footing.width [ft],loads.DC.vertical [kip]\n"14,0",1150\n', "comma"),
    ],
)
def test_an_ambiguous_number_is_refused_until_the_mark_is_named(tmp_path, content, decimal):
    found, _ = batch(tmp_path, content)
    assert found["verdict"][0] == "error" and "ambiguous" in found["message"][0]
    assert batch(tmp_path, content, decimal=decimal)[0]["eccentricity.ratio"][0] == RATIOS[1]


@pytest.mark.parametrize("name", ["A", '"A"'])
def test_a_row_whose_cells_may_have_shifted_is_bad(tmp_path, name):
    found, tally = batch(tmp_path, CLEAN.replace("Peña,12.5,1150", f"{name},12.5,1,150") + "C,13\n")
    assert found["verdict"].to_list() == ["error", "pass", "error"]
    assert "more cells than the header" in found["message"][0] and tally.exit_status == 2
    assert [(row.row, row.name) for row in tally.bad_rows] == [(1, "A"), (3, "C")]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        ("", "empty"),
        (CLEAN.splitlines()[0], "no rows"),
        ("a,b\n1,2\n", "no column is an input"),
        (CLEAN.replace("B,", '"B,'), "table:3: the quotes"),
        (CLEAN.replace("name", "Footing.Width [ft]"), "both headed"),
        ("name,footing.width [ft]\nA,7\n\n" + CLEAN, "two tables"),
        ("footing.depth [ft],1\n" + CLEAN, "above the header"),
        (CLEAN + "\nname,footing.length [ft]\nC,13\n", "a second header"),
        (CLEAN + "name,loads.DC.vertical [kip],footing.width [ft]\nC,13,12\n", "a second header"),
        (CLEAN.replace("[kip]\n", "[kip]\n,m,kip\n"), "another unit"),
        (CLEAN.replace("name", "#REF!"), "header of column 1 holds the error"),
        (CLEAN.encode() + "é,1,1".encode("cp1252"), "mixes UTF-8"),
        (bytes(range(256)), "not text"),
        (b"PK\x03\x04 broken", "cannot read this workbook"),
        (b"PAR1 broken", "cannot read this file"),
        (None, "cannot read this file"),
    ],
)
def test_a_table_that_cannot_be_read_leaves_the_old_output(tmp_path, content, words):
    (tmp_path / "out.csv").write_text("before")
    with pytest.raises(lrfd.LrfdError, match=words):
        batch(tmp_path, content)
    assert (tmp_path / "out.csv").read_text() == "before"
    assert {path.name for path in tmp_path.iterdir()} <= {"out.csv", "table"}


@pytest.mark.parametrize("output", ["out.csv", "out.xlsx", "out.parquet"])
def test_chunks_join_up_in_every_format(tmp_path, monkeypatch, output):
    monkeypatch.setattr(text, "_BLOCK_CHARACTERS", 8)
    found, tally = batch(tmp_path, CLEAN + '"two long\nlong\nlines",12.5,1150\nD,wide,1150\nE,14,1150\n', output)
    assert found["eccentricity.ratio"].to_list() == [*RATIOS, RATIOS[0], None, RATIOS[1]]
    assert found["name"][2] == "two long\nlong\nlines" and found["footing.width [ft]"][3] == "wide"
    assert found["loads.DC.vertical [kip]"].to_list() == [1150] * 5
    assert (tally.verdicts, tally.bad_rows[0].row) == ({"pass": 4, "error": 1}, 4)
    (result,) = check_row(CompiledCase(PIER), tmp_path / "table", 5)
    assert result.case["inputs"]["footing.width"] == "14 ft"


def write_workbook(path, sheets):
    with xlsxwriter.Workbook(path, {"default_date_format": "d-mmm"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(rows):
                sheet.write_row(number + 1, 1, row)


def test_a_workbook_with_a_cover_a_title_and_mixed_cells(tmp_path):
    widths = [12.5, "168 in", 12.123456789012, datetime.date(2026, 12, 5), True, None]
    rows = [["Inventory"], [], ["name", "footing.width [ft]"], [], *(["007", width] for width in widths)]
    write_workbook(tmp_path / "table", {"Cover": [["Draft"]], "Empty": [], "Piers": rows})
    found, _ = batch(tmp_path, None, "out.parquet")
    exact = pytest.approx(2348 / 1714.5 * 3 / 12.123456789012, rel=1e-13)
    assert found["eccentricity.ratio"].to_list() == [*RATIOS, exact, None, None, None]
    assert found["name"][0] == "007"


def test_two_sheets_of_inputs_need_a_choice(tmp_path):
    write_workbook(tmp_path / "table", {"A": [["footing.width [ft]"], [12.5]], "B": [["footing.width [ft]"], [14]]})
    with pytest.raises(lrfd.LrfdError, match="--sheet"):
        batch(tmp_path, None)
    assert batch(tmp_path, None, sheet="b")[0]["eccentricity.ratio"].to_list() == RATIOS[1:]


def test_parquet_columns_of_any_type_pass_through(tmp_path):
    columns = {"tags": [["a"], []], "built": [datetime.date(1970, 1, 2)] * 2, "footing.width [ft]": [12.5, 14]}
    pl.DataFrame(columns).write_parquet(tmp_path / "table")
    assert batch(tmp_path, None, "out.parquet")[0].select(*columns).to_dict(as_series=False) == columns
    for output in ("out.csv", "out.xlsx"):
        found, _ = batch(tmp_path, None, output)
        assert found["eccentricity.ratio"].to_list() == RATIOS and found["built"][0] == "1970-01-02"


def test_text_never_becomes_a_formula(tmp_path):
    names = ["=1+1", "+A1", "-A1", "@SUM(A1)", "{=A1}", "-4.5"]
    content = "=name,loads.DW.shear_b\n" + "".join(f"{name},-4 kip\n" for name in names)
    batch(tmp_path, content)
    header, *rows = csv.reader((tmp_path / "out.csv").read_text().splitlines())
    assert [header[0], *(row[0] for row in rows)] == ["'=name", "'=1+1", "'+A1", "'-A1", "'@SUM(A1)", "{=A1}", "-4.5"]
    assert batch(tmp_path, content, "out.xlsx")[0]["=name"].to_list() == names
    assert b"<f" not in zipfile.ZipFile(tmp_path / "out.xlsx").read("xl/worksheets/sheet1.xml")
    assert batch(tmp_path, (tmp_path / "out.csv").read_bytes())[1].verdicts == {"pass": 6}  # it reads its own output


def test_the_command_names_the_flips_and_shows_failures_in_its_status(tmp_path):
    done = run_cli("batch", PIER, EXAMPLES / "pier-inventory.csv", "-o", tmp_path / "out.csv", "--against", "aashto-4")
    assert (done.returncode, done.stderr) == (1, "")
    assert "Bridge 305 pier 1" in done.stdout and "pass to fail 1" in done.stdout
    assert "Structural capacity" in done.stdout


def test_the_command_reports_one_row_in_full(tmp_path):
    (tmp_path / "table.csv").write_text(CLEAN, encoding="utf-8")
    done = run_cli("batch", PIER, "table.csv", "--row", 2, "-o", "row.html", "--format", "json", cwd=tmp_path)
    assert done.returncode == 0 and "row 2 of table.csv" in (tmp_path / "row.html").read_text(encoding="utf-8")
    assert [c["ratio"] for c in json.loads(done.stdout)["checks"] if c["id"] == "eccentricity"] == RATIOS[1:]


@pytest.mark.parametrize(
    ("words", "message"),
    [(["-o", "table.csv"], "files that are read"), (["-o", "out.txt"], "Choose from"), (["--row", "3"], "no row 3")],
)
def test_the_command_refuses_what_it_cannot_do(tmp_path, words, message):
    (tmp_path / "table.csv").write_text(CLEAN, encoding="utf-8")
    done = run_cli("batch", PIER, "table.csv", *words, cwd=tmp_path)
    assert done.returncode == 2 and message in done.stderr
    assert (tmp_path / "table.csv").read_text(encoding="utf-8") == CLEAN


def test_a_guessed_encoding_is_said(tmp_path):
    tally = batch(tmp_path, CLEAN.replace("Peña", "Опора").encode("cp1251"))[1]
    assert any('guessed to be Windows-1252, which gives "Îïîðà"' in warning for warning in tally.warnings)

"""What a plan checker needs of the document, whatever its format."""

import ast
import math
from dataclasses import fields, is_dataclass
from pathlib import Path

import pytest

import lrfd
from lrfd.language.scalar_math import FUNCTIONS
from lrfd.language.tree import Number, Op
from lrfd.language.units import parse_unit
from lrfd.report.document import model
from lrfd.report.document.assemble import build
from lrfd.report.document.equations import LINE_EMS, Typesetter, equation, width
from lrfd.report.document.wording import symbol
from lrfd.report.formats.shared import plain
from support import example

SPELLING = str.maketrans("−×⁻⁰¹²³⁴⁵⁶⁷⁸⁹·", "-*-0123456789*")
NAMES = {"arcsin": "asin", "arccos": "acos", "arctan": "atan", "log₁₀": "log10", "Φ": "normal_cdf"}


def blocks(result, detail="standard", kind=object):
    return [block for block in build([result], detail).parts[0].blocks if isinstance(block, kind)]


def everything(part, kind):
    if isinstance(part, kind):
        yield part
    elif is_dataclass(part) or isinstance(part, list | tuple):
        for child in [getattr(part, field.name) for field in fields(part)] if is_dataclass(part) else part:
            yield from everything(child, kind)


def table(result, caption, detail="standard"):
    found = next(block for block in blocks(result, detail, model.Table) if block.caption.startswith(caption))
    return [{plain(c.header): plain(cell) for c, cell in zip(found.columns, row, strict=True)} for row in found.rows]


def as_python(parts):
    """Printed mathematics as a reader would take it, in base units. Raises ValueError unless it is all numbers."""
    words = []
    for part in parts:
        match part:
            case model.Fraction():
                words.append(f"(({as_python(part.above)})/({as_python(part.below)}))")
            case model.Power():
                words.append(f"({as_python(part.base)})**({as_python(part.exponent)})")
            case model.Root():
                words.append(f"sqrt({as_python(part.body)})")
            case model.Fenced():
                words.append({"|": "abs", "⌊": "floor", "⌈": "ceil"}.get(part.left, "") + f"({as_python(part.body)})")
            case model.Token(role="number"):
                digits = part.text.replace("×10", "e").translate(SPELLING).replace("π", str(math.pi))
                words.append(f"{math.radians(float(digits[:-1]))}" if digits.endswith("°") else digits)
            case model.Token(role="unit"):
                words[-1] = f"({words[-1]}*{parse_unit(part.text.replace('per ', '1/').translate(SPELLING)).factor})"
            case model.Token(role="function" | "operator" | "sign"):
                words.append({"√": "sqrt", "^": "**", **NAMES}.get(part.text, part.text).translate(SPELLING))
            case _:
                raise ValueError
    return "".join(words)


def sides(printed):
    found = []
    for part in (part for line in printed.lines for part in line):
        if part == model.Token("operator", "="):
            found.append([])
        else:
            found[-1].append(part)
    return found


def test_each_printed_substitution_gives_its_printed_result(each_example):
    """A formula that reads its arguments in set units is left out, as its numbers are bare."""
    redone = 0
    for step in blocks(each_example, kind=model.Worked):
        written = sides(step.equation) if step.equation and step.equation.left else []
        is_cut_short = any("more terms" in token.text for token in everything(written, model.Token))
        if (
            len(written) == 3
            and not is_cut_short
            and not any(token.role == "unit" for token in everything(written[0], model.Token))
        ):
            substituted, result = (eval(as_python(side), dict(FUNCTIONS)) for side in written[1:])
            is_ratio = step.equation.left == [model.Token("function", "ratio")]
            assert substituted == pytest.approx(result, rel=1e-3, abs=6e-4 if is_ratio else 1e-9), plain(step.title)
            redone += 1
    assert redone


@pytest.mark.parametrize("detail", ["standard", "full"])
def test_every_link_lands_and_every_equation_fits(each_example, detail):
    found = blocks(each_example, detail)
    anchors = [block.anchor for block in found if getattr(block, "anchor", "")]
    assert len(anchors) == len(set(anchors))
    assert {target.anchor for target in everything(found, model.Target)} <= {"", *anchors}
    assert all(link.target.anchor for link in everything(found, model.Link))
    for printed in everything(found, model.Equation):
        assert all(width(printed.left) + width(line) <= LINE_EMS for line in printed.lines)


def test_every_number_put_into_a_step_can_be_traced(each_example):
    for step in blocks(each_example, kind=model.Worked):
        assert all(source.anchor for source in step.sources), plain(step.title)


def test_every_load_factor_has_its_clause(footing):
    rows = table(footing, "Factors that each load")
    assert [(row["Load"], row["Strength I"]) for row in rows] == [
        ("DC", "1.25 / 0.9"),
        ("DW", "1.5 / 0.65"),
        ("LL, BR", "1.75 / 0"),
    ]
    assert [row["Clause"] for row in rows[1:]] == [
        "SCDOT GDM, 8.6; SCDOT GDM, Table 8-5; SCDOT GDM, Table 8-6",
        "SCDOT GDM, 8.6; SCDOT GDM, Table 8-5",
    ]


def test_full_detail_gives_the_layer_of_every_load_factor(footing):
    sources = table(footing, "Where the factors come from", "full")
    assert {row["Layer"] for row in sources if "Table 8" in row["Clause"]} == {"scdot-2019 over aashto-8"}
    assert any("0.65 for DW" in row["Values"] and row["Clause"].endswith("Table 8-6") for row in sources)


def test_full_detail_tabulates_the_combinations_that_do_not_govern(footing):
    rows = table(footing, "Strength I: 12 combinations", "full")
    (lightest,) = [row for row in rows if (row["DC"], row["DW"], row["LL"]) == ("0.9", "0.65", "0")]
    assert lightest["Eccentricity"] == "0.02"  # 0.9(120) / (0.9(1150) + 0.65(130)) = 0.096 ft, over 13/3 ft
    assert [row["Bearing"] for row in rows if "▸" in row["Bearing"]] == ["▸\u00a00.68"]


def test_a_long_list_of_combinations_says_what_is_left_out():
    case = example("pier-footing")
    case["inputs"]["loads"] += [
        {"type": "TU", "name": f"TU {n}", "shear_b": f"{n} kip", "reversible": True} for n in range(1, 5)
    ]
    result = lrfd.check(case)
    (listed,) = [block for block in blocks(result, "full", model.Table) if "combinations" in block.caption]
    assert listed.caption.startswith("Strength I: 972 combinations")  # 12 times three states for each of four rows
    assert "the other 472 are left out" in listed.caption
    assert {str(entry.combination.number) for entry in result.checks} <= {plain(row[0]) for row in listed.rows}


def test_one_layer_is_worked_and_the_rest_are_tabulated(pile):
    titles = [plain(step.title) for step in blocks(pile, kind=model.Worked)]
    assert [title.split(" (")[0] for title in titles if title.startswith("Side area")] == [
        "Side area in the layer, layer 4"
    ]
    # The perimeter, 2(12.13 + 12.215)/12 ft, times each length and side resistance. The second layer liquefies.
    assert [row["Rs (kip)"] for row in table(pile, "Resistance in each layer")] == ["9.738", "0", "17.04", "116.9"]


def test_another_limit_state_is_tabulated_and_its_own_provisions_are_worked():
    case = example("pier-footing")
    case["inputs"]["limit_states"] = ["Strength I", "Extreme Event I"]
    case["inputs"]["loads"].append({"type": "EQ", "shear_b": "10 kip"})
    case["overrides"].append({"rule": "load_factor.earthquake_live", "value": "0.5", "reason": "For the test."})
    result = lrfd.check(case)
    compared = next(block for block in blocks(result, kind=model.Table) if plain(block.columns[0].header) == "At")
    column = [plain(column.header) for column in compared.columns].index("φb")
    assert [plain(row[column]) for row in compared.rows] == ["0.45", "1"]
    worked = [plain(step.title) for step in blocks(result, kind=model.Worked)]
    assert any(title.startswith("Resistance factor for bearing, Extreme Event I") for title in worked)
    assert sum(title.startswith("Effective area") for title in worked) == 1


def test_a_case_says_why_it_was_taken(footing):
    titles = [plain(step.title) for step in blocks(footing, "full", model.Worked)]
    assert "Groundwater factor for the soil's weight (Dw > Df)" in titles
    girder = [plain(step.title) for step in blocks(lrfd.check(example("girder-fatigue")), kind=model.Worked)]
    assert any("fracture-critical: no; ADTTSL > " in title for title in girder)


def test_levels_of_detail(footing):
    summary, standard, full = (blocks(footing, detail, model.Worked) for detail in ("summary", "standard", "full"))
    assert not summary
    quiet = "The load acts in this limit state"
    assert not any(plain(step.title).startswith(quiet) for step in standard)
    assert any(plain(step.title).startswith(quiet) for step in full)


def test_what_a_pass_does_not_cover_is_beside_the_verdict(footing):
    (verdict,) = blocks(footing, "summary", model.Verdict)
    limits = " ".join(map(plain, verdict.limits))
    assert all(words in limits for words in ("Structural capacity", "Service I", "Extreme Event I", "Overridden"))


def test_a_failure_with_no_ratio_gives_its_reason():
    result = lrfd.check(example("pier-footing"), set={"loads.BR.moment_b": "90000 kip*ft"})
    (bearing,) = [step for step in blocks(result, kind=model.Worked) if plain(step.title).split(" (")[0] == "Bearing"]
    assert plain(bearing.outcome).startswith("FAIL") and "resultant" in plain(bearing.outcome)


def test_a_failure_never_prints_as_one():
    case = example("pier-footing")
    case["overrides"] = [{"rule": "bearing.factored_resistance", "value": "12.04 ksf", "reason": "For the test."}]
    (checks, *_) = blocks(lrfd.check(case), kind=model.Table)
    assert [plain(cell) for cell in checks.rows[0][4:7:2]] == ["1.0002", "FAIL"]


def test_a_long_fraction_is_written_in_line_so_that_it_can_wrap():
    terms = Op("+", tuple(Number(n, str(n)) for n in range(100, 160)))
    printed = equation([symbol("x")], [Typesetter(symbol)(Op("/", (terms, Op("-", (Number(9, "9"), Number(7, "7"))))))])
    assert len(printed.lines) > 3 and max(map(width, printed.lines)) < LINE_EMS
    assert eval(as_python(sides(printed)[0])) == 7770 / 2


def test_no_report_reaches_the_evaluator_through_a_result():
    """import-linter sees only imports."""
    files = list((Path(lrfd.__file__).parent / "report").rglob("*.py"))
    parts = ((path.name, part) for path in files for part in ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
    inner = ("tracer", "_tracer", "session", "node", "relied_on")
    assert files and [name for name, part in parts if isinstance(part, ast.Attribute) and part.attr in inner] == []


def test_a_report_does_not_depend_on_those_made_before_it():
    result = lrfd.check(example("pile-cap"))
    assert lrfd.render(result, "md") == lrfd.render(result, "md")

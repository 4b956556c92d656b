"""Input as people type and save it, and what is refused."""

import codecs
import math

import pytest

import lrfd
from lrfd.language.quantities import format_ratio, parse_in
from lrfd.language.units import parse_unit
from support import EXAMPLES

CLEAN = (EXAMPLES / "pier-footing.yaml").read_text(encoding="utf-8")


def ratios(tmp_path, content):
    path = tmp_path / "pier.yaml"
    path.write_bytes(content.encode() if isinstance(content, str) else content)
    return [entry.ratio for entry in lrfd.check(path).checks]


def changed(*pairs):
    text = CLEAN
    for old, new in zip(pairs[::2], pairs[1::2], strict=True):
        assert old in text
        text = text.replace(old, new, 1)
    return text


def line_of(text, words):
    return next(number for number, line in enumerate(text.splitlines(), 1) if words in line)


@pytest.mark.parametrize(
    ("text", "number", "unit"),
    [
        ("13'-6\"", 13.5, "ft"),
        ("13’ 6 1/2”", 13 + 6.5 / 12, "ft"),
        ("-1'-6\"", -1.5, "ft"),
        ("13 ft 6 in", 13.5, "ft"),
        ('1-1/8"', 1.125, "in"),
        ("⅞ in", 0.875, "in"),
        ("3.4 mil", 0.0034, "in"),
        ("304.8mm", 1, "ft"),
        ("34°", 34, "deg"),
        ("2H:1V", math.degrees(math.atan(0.5)), "deg"),
        ("1v:2h", math.degrees(math.atan(0.5)), "deg"),
        ("12 k", 12, "kip"),
        ("1,150 Kips", 1150, "kip"),
        ("2000 lbs", 2, "kip"),
        ("4.4482216152605 kN", 1, "kip"),
        ("380 k-ft", 380, "kip*ft"),
        ("380 ft-kips", 380, "kip*ft"),
        ("1 kN·m", 0.737562149, "kip*ft"),
        ("1.5 tsf", 3, "ksf"),
        ("1 KSI", 144, "ksf"),
        ("47.880259 kPa", 1, "ksf"),
        ("120 lb/ft3", 120, "pcf"),
        ("120 lb/cu ft", 120, "pcf"),
        ("0.12 kip/ft³", 120, "pcf"),
        ("5 kips per foot", 5, "klf"),
        ("36 months", 3, "yr"),
        ("50%", 0.5, ""),
    ],
)
def test_quantities(text, number, unit):
    assert parse_in(text, unit) / parse_unit(unit).factor == pytest.approx(number, rel=1e-8)


@pytest.mark.parametrize(
    "text", ["1,5 ft", "0,500 ft", "12,34 ft", "2:1", "13'-6", "1/0 ft", "1e999 ft", "inf ft", "13 ft ft", "1.2.3 ft"]
)
def test_doubtful_quantities_are_refused(text):
    with pytest.raises(lrfd.LrfdError):
        parse_in(text, "ft")


TYPED = changed(
    *("13 ft", "13'-0\"", "18 ft", "5.4864 m", "34 deg", "34°", "120 pcf", "120 lb/ft3", "1150 kip", '"1,150 kips"'),
    *("380 kip*ft", "380 k-ft", "36 kip", "36 k", "[Strength I]", "[strength 1]", "type: DW", "type: dw"),
    *(
        "material: sand",
        "material: SAND",
        "cast-in-place",
        "Cast in place",
        "use_depth_factor: false",
        "use_depth_factor: No",
    ),
)


@pytest.mark.parametrize(
    "content",
    [
        TYPED.encode(),
        TYPED.encode("utf-8-sig"),
        TYPED.encode("utf-16"),
        codecs.BOM_UTF16_BE + TYPED.encode("utf-16-be"),
        TYPED.encode("utf-16-le"),
        TYPED.replace("\n", "\r\n").encode("cp1252"),
        changed("    width: 13 ft\n", "", "  footing:\n", "  footing.width: 13 ft\n  footing:\n").encode(),
        changed(
            "{type: DW, vertical: 130 kip}", "{type: DW}", "  footing:\n", "  loads.DW.vertical: 130 kip\n  footing:\n"
        ).encode(),
    ],
    ids=["utf-8", "bom", "utf-16", "utf-16-be", "no-bom", "windows", "dotted", "row-by-name"],
)
def test_every_spelling_gives_the_clean_result(tmp_path, content):
    assert ratios(tmp_path, content) == pytest.approx(ratios(tmp_path, CLEAN), rel=1e-12)


def test_a_guessed_encoding_is_said_where_a_word_rests_on_it(tmp_path, recwarn):
    text = "# Pier\n# Опора\n" + CLEAN
    for content in (text.encode(), text.encode("utf-16"), ("# 34°\n" + CLEAN).encode("cp1252")):
        ratios(tmp_path, content)
    assert not [each for each in recwarn if each.category is UnicodeWarning]
    with pytest.warns(UnicodeWarning, match='pier.yaml: .* guessed to be Windows-1252, which gives "Îïîðà"'):
        ratios(tmp_path, text.encode("cp1251"))


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        ("34 deg", "34", 'foundation.friction_angle needs a unit, such as "34 deg"'),
        ("width: 13 ft", "width: 13 kip", "must be a length"),
        ("width: 13 ft", "width: -13 ft", "must be more than 0"),
        ("width: 13 ft", "width: .nan", "finite number"),
        ("width: 13 ft", "width: NaN ft", "finite number"),
        ("width: 13 ft", "width: 13 fet", 'Did you mean "feet"'),
        ("width: 13 ft", "width: [13 ft]", "single value"),
        ("width: 13 ft", "width:  # none", "has no value"),
        ("width: 13 ft", "widht: 13 ft", 'Did you mean "footing.width"'),
        ("length: 18 ft", "lenght: 18 ft", 'Did you mean "footing.length"'),
        ("    depth: 5 ft\n", "    depth: 5 ft\n    depth: 6 ft\n", "is repeated"),
        ("  foundation:\n", "  footing.depth: 6 ft\n  foundation:\n", "given twice"),
        ("material: sand", "material: snad", 'Did you mean "sand"'),
        ("vertical: 1150 kip", "vertical: 1,150 kip", "put quotes round"),
        ("vertical: 130 kip", "vertical: 130 kip*ft", "must be a force"),
        ("vertical: 130 kip", "uplift: 130 kip", 'no key "uplift"'),
        ("type: DW", "type: DC", "Give each its own name"),
        ("[Strength I]", "[Strength 9]", "Choose from"),
        ("[Strength I]", "[Fatigue I]", "does not cover Fatigue I"),
        ("profile: aashto-8", "profile: aashto8", 'Did you mean "aashto-8"'),
        ("calculation: spread-footing", "calculation: footing", "no calculation"),
        ("title:", "titel:", 'Did you mean "title"'),
        ("title: Pier", "format: 2\ntitle: Pier", "format 1"),
        ("use_depth_factor: false", "resistance_factor: 0.5", "overrides:"),
        ("profiles: [scdot-2019]", "profiles: [scdot2019]", 'Did you mean "scdot-2019"'),
        ("depth: 5 ft", "depth: !!python/object/apply:os.getcwd []", "tags"),
        ("    depth: 5 ft", "\tdepth: 5 ft", "not valid YAML"),
    ],
)
def test_a_fault_names_its_line_and_a_fix(tmp_path, old, new, words):
    text = changed(old, new)
    with pytest.raises(lrfd.LrfdError) as refusal:
        ratios(tmp_path, text)
    line = next(n for n, (a, b) in enumerate(zip(CLEAN.splitlines(), text.splitlines(), strict=False), 1) if a != b)
    assert words in str(refusal.value)
    assert {problem.place.line for problem in refusal.value.problems} == {line}


def test_all_of_a_files_faults_come_at_once(tmp_path):
    text = changed("34 deg", "34", "width: 13", "width: -13", "    unit_weight: 120 pcf\n", "", "type: DW", "type: DX")
    text = text.replace("    depth: 5 ft\n", "    depth: 5 ft\n    depth: 5 ft\n").replace(
        "    reason: Sample", "    resaon: Sample", 1
    )
    with pytest.raises(lrfd.LrfdError) as refusal:
        ratios(tmp_path, text)
    for words in ("needs a unit", "more than 0", "unit_weight is missing", '"DX"', "repeated", 'needs "reason"'):
        assert words in str(refusal.value)
    assert f"pier.yaml:{line_of(text, 'friction_angle')}: " in str(refusal.value)


BOMB = "a0: &a0 [x, x, x, x, x, x, x, x, x]\n" + "".join(
    f"a{n}: &a{n} [{', '.join([f'*a{n - 1}'] * 9)}]\n" for n in range(1, 12)
)


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (CLEAN + "#" * 1_000_000, "larger than the limit"),
        ("inputs: " + "[" * 50_000, "nested deeper than the limit"),
        (BOMB, "limit of 100,000 values"),
        ("inputs: &a {b: *a}", "no finished anchor"),
        (TYPED.encode() + "# café".encode("cp1252"), "mixes UTF-8"),
        ("", "not a case"),
        ("just words", "not a case"),
        (CLEAN + "---\n" + CLEAN, "second YAML document"),
        (b"\x81\x8d\x00\xff" * 9, "not"),
    ],
    ids=["size", "nesting", "aliases", "loop", "mixed", "empty", "prose", "two", "binary"],
)
def test_limits_and_files_that_are_not_cases(tmp_path, content, words):
    with pytest.raises(lrfd.LrfdError, match=words):
        ratios(tmp_path, content)


def test_a_failure_never_prints_as_one():
    assert [format_ratio(r) for r in (0.996, 1 + 1e-12, 1.004, 1.00002)] == ["1.00", "1.00", "1.004", "1.00002"]

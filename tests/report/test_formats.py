"""Each format is read back as its reader would see it."""

import html
import io
import json
import re
import sys
import zipfile
from html.parser import HTMLParser

import docx
import pypdf
import pytest

import lrfd
from support import EXAMPLES, example

FORMATS = ["html", "pdf", "docx", "md"]
PROJECT = {
    "name": "Mill Creek bridge",
    "number": "P-0417",
    "structure": "Pier 2",
    "calculated_by": "AB",
    "checked_by": "CD",
    "date": "2024-03-05",
}


class _Text(HTMLParser):
    def __init__(self, markup):
        super().__init__()
        self.words, self.tags = [], set()
        self.feed(markup)

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)

    def handle_data(self, data):
        self.words.append(data)


def pages(pdf):
    return [page.extract_text() for page in pypdf.PdfReader(io.BytesIO(pdf)).pages]


def squeezed(text):
    return re.sub(r"[\s\u200b]", "", text)


def read_back(results, format, detail="standard"):
    """The words of a report without its white space, which each format lays out in its own way."""
    report = lrfd.render(results, format, detail=detail)
    if format == "pdf":
        return squeezed("".join(pages(report)))
    if format == "docx":
        with zipfile.ZipFile(io.BytesIO(report)) as package:
            parts = [name for name in package.namelist() if re.fullmatch(r"word/(document|header\d*)\.xml", name)]
            report = "".join(package.read(name).decode() for name in parts)
    if format == "md":
        return squeezed(html.unescape(re.sub(r"\\([^\w\s])", r"\1", report)))
    return squeezed("".join(_Text(report).words))


@pytest.mark.parametrize("format", FORMATS)
def test_numbers_and_citations_read_back(footing, format):
    text = read_back(footing, format)
    # By hand: V = 1.25(1150) + 1.5(130) + 1.75(340); M = 1.25(120) + 1.75(380 + 900); e = M/V; N_q at 34 degrees.
    for number in ("2227.5", "2390", "1.073", "29.44", "12.04"):
        assert number in text
    for words in ("PASS", "SCDOT GDM, Table 8-5", "Eq. 10.6.3.1.2a-1", "Project override"):
        assert squeezed(words) in text
    assert squeezed("Take yours from chapter 9 of the SCDOT manual.") in text
    assert all(squeezed(item.cite.clause) in text for item in footing.unverified)
    assert all(squeezed(item.title) in text for item in footing.not_checked)


@pytest.mark.parametrize("format", FORMATS)
def test_full_detail_has_the_layers_and_hashes(footing, format):
    text = read_back(footing, format, "full")
    assert squeezed("scdot-2019 over aashto-8") in text and all(pack["hash"] in text for pack in footing.packs)


@pytest.mark.parametrize("format", FORMATS)
def test_users_text_stays_text(format):
    words = r'<script>alert(1)</script> #read("x") $a$ *b* [c](d) {{ e }} | \f & @g'
    case = example("pier-footing") | {"title": f"T {words}", "project": {"name": "N <b>&amp;\x07"}}
    case["inputs"]["loads"][0]["name"] = "<i>#x|$"
    case["overrides"][0]["reason"] = f"R {words}"
    result = lrfd.check(case, "scdot-2019")
    text = read_back(result, format)
    for expected in (f"T {words}", f"R {words}", "N <b>&amp;", "<i>#x|$"):
        assert squeezed(expected) in text
    if format in ("html", "md"):
        assert not _Text(lrfd.render(result, format)).tags & {"script", "b", "i"}
    if format == "md":
        assert r"\#read" in (markdown := lrfd.render(result, "md"))
        assert r"\$a\$ \*b\* \[c\](d)" in markdown


@pytest.mark.parametrize("format", FORMATS)
def test_the_same_case_gives_the_same_bytes(footing, format):
    again = lrfd.check(EXAMPLES / "pier-footing.yaml", "scdot-2019")
    lrfd.render(again, "md", detail="full")
    assert lrfd.render(again, format) == lrfd.render(footing, format)


def test_a_pdf_has_no_date_of_its_own(footing):
    assert pypdf.PdfReader(io.BytesIO(lrfd.render(footing, "pdf"))).metadata.creation_date is None


def test_every_pdf_page_has_the_sheet_header_and_its_number():
    texts = pages(lrfd.render(lrfd.check(example("pier-footing") | {"project": PROJECT}), "pdf"))
    assert len(texts) > 2
    for number, text in enumerate(map(squeezed, texts), 1):
        assert f"Page{number}of{len(texts)}" in text
        assert all(squeezed(value) in text for value in PROJECT.values())


def test_word_has_native_equations_repeating_headers_and_page_fields():
    file = docx.Document(io.BytesIO(lrfd.render(lrfd.check(example("pier-footing") | {"project": PROJECT}), "docx")))
    body, section = file.element.body, file.sections[0]
    assert len(body.xpath("//m:oMath")) > 30
    assert body.xpath("//m:f") and body.xpath("//m:rad") and body.xpath("//m:sSub")
    unheaded = [table for table in file.tables if not table._tbl.xpath(".//w:tblHeader")]
    assert all(re.match(r"\(\d+\)|✓", table.cell(0, 0).text) for table in unheaded)  # steps, and the verdict's box
    assert set(body.xpath("//w:hyperlink/@w:anchor")) <= set(body.xpath("//w:bookmarkStart/@w:name"))
    assert "Mill Creek bridge" in section.header.tables[0].cell(0, 0).text
    assert section.header._element.xpath("//w:fldSimple/@w:instr") == ["PAGE", "NUMPAGES"]
    assert len(file.inline_shapes) == 1
    assert file.core_properties.author == ""
    before, closing = file.paragraphs[-2:]
    assert closing.text.startswith("Rules: ") and before.paragraph_format.keep_with_next


def test_si_units():
    text = read_back(lrfd.check(EXAMPLES / "pier-footing.yaml", units="si"), "html")
    assert "3.9624m(givenas13ft)" in text
    assert "9908kN" in text  # 2227.5 kip at 4.44822 kN
    assert "576.6kPa" in text  # 12.042 ksf at 47.880 kPa


@pytest.mark.parametrize("format", FORMATS)
def test_a_package_holds_every_case(footing, pile, format):
    text = read_back([footing, pile], format, "summary")
    assert "Summaryofallstructures" in text
    for title in ("Part 1. Pier 2 spread footing", "Part 2. Pier 3 H-pile, seismic uplift"):
        assert text.count(squeezed(title)) == 3  # in the summary, in the contents and over its part


def test_the_contents_of_a_pdf_give_the_right_pages(footing, pile):
    texts = [squeezed(text) for text in pages(lrfd.render([footing, pile], "pdf", detail="summary"))]
    listed = int(re.search(r"seismicuplift\.+(\d+?)1\.Summary", texts[0])[1])
    assert "Part2.Pier3" in texts[listed - 1]


def test_json_is_the_saved_result(footing, pile):
    assert lrfd.render(footing, "json") == footing.to_json()
    assert [saved["calculation"] for saved in json.loads(lrfd.render([footing, pile], "json"))] == [
        "spread-footing",
        "pile-uplift",
    ]


def test_an_audit_renders_through_the_same_functions(tmp_path):
    lrfd.write_report(lrfd.explain(EXAMPLES / "pier-footing.yaml", "bearing.nq"), tmp_path / "why.md")
    assert "29.44" in (tmp_path / "why.md").read_text(encoding="utf-8")


def test_bad_arguments_are_named(footing, tmp_path):
    with pytest.raises(lrfd.LrfdError, match='"rtf" is not a report format'):
        lrfd.write_report(footing, tmp_path / "report.rtf")
    with pytest.raises(lrfd.LrfdError, match='Did you mean "summary"'):
        lrfd.render(footing, detail="sumary")
    for not_results in ([], "pier.yaml", [footing, None], None):
        with pytest.raises(lrfd.LrfdError, match="one or more results"):
            lrfd.render(not_results)
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize(("format", "module", "extra"), [("pdf", "typst", "pdf"), ("docx", "docx", "word")])
def test_a_missing_extra_is_named(footing, monkeypatch, format, module, extra):
    monkeypatch.setitem(sys.modules, module, None)
    with pytest.raises(lrfd.LrfdError, match=rf"lrfd-rules\[{extra}\]"):
        lrfd.render(footing, format)

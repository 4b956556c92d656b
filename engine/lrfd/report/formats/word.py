"""A Word file with real styles, repeating headers and native equations, so that an office can go on editing it."""

from __future__ import annotations

import io
import zipfile
from datetime import datetime
from itertools import zip_longest
from typing import Any

import docx
from docx.enum.section import WD_SECTION
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml.ns import qn
from docx.shared import Emu, Inches, Pt, RGBColor

from lrfd.language.errors import printable
from lrfd.report.document import model
from lrfd.report.document.equations import width
from lrfd.report.formats.pdf import picture
from lrfd.report.formats.shared import COLOURS, SIGNS, bar_text, is_short, plain, sources
from lrfd.report.formats.widths import column_shares
from lrfd.report.formats.word_math import display, element

_TEXT_WIDTH, _MARGIN, _INDENT = Inches(7.1), Inches(0.7), Inches(0.4)
_PAGE_CHARACTERS = 106
_CELL_EMS = {True: 22, False: 28}  # by whether a clause shares the line. LibreOffice sets all equations at 12 pt.
_MUTED = RGBColor(0x4A, 0x52, 0x5C)
_EPOCH = (1980, 1, 1, 0, 0, 0)  # in place of the clock, so that the same results give the same bytes
# Name: size, space before and space after, in points.
_STYLES = {
    "Normal": (9, 0, 2),
    "Heading 1": (16, 0, 4),
    "Heading 2": (12, 6, 2),
    "Heading 3": (10.5, 5, 2),
    "Caption": (9, 6, 2),
    "List Bullet": (9, 0, 1),
    "Footer": (8, 0, 0),
    "Remark": (8, 1, 1),
    "Table Text": (8, 0, 1),
    "Step": (8.5, 0, 0),
    "Equation": (9.5, 0, 0),
}


def _bookmark_name(anchor: str) -> str:
    return anchor.replace("-", "_")


def _border(side: str, size: int = 4, colour: str = "C5CAD1") -> Any:
    return element(f"w:{side}", val="single", sz=str(size), space="0", color=colour)


def _field(paragraph: Any, instruction: str) -> None:
    paragraph._p.append(element("w:fldSimple", element("w:r"), instr=instruction))


class _Writer:
    def __init__(self) -> None:
        self.file: Any = docx.Document()
        self.bookmarks = 0
        self.steps: Any = None  # the last table of brief steps
        # Looking a style up by name, or finding the end of the body, scans the whole file each time.
        self.style_ids = {name: self._style(name, *measures) for name, measures in _STYLES.items()}
        self.end = self.file.add_paragraph()

    def _style(self, name: str, size: float, before: int, after: int) -> str:
        styles = self.file.styles
        style = styles[name] if name in styles else styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        if name != "Normal":
            style.base_style = styles["Normal"]
        style.font.size, style.font.color.rgb = Pt(size), _MUTED if name in ("Remark", "Footer") else RGBColor(0, 0, 0)
        layout = style.paragraph_format
        layout.space_before, layout.space_after, layout.line_spacing = Pt(before), Pt(after), 1
        if name == "Normal":
            style.font.name = "Arial"
        if name == "Footer":
            layout.tab_stops.clear_all()
            layout.tab_stops.add_tab_stop(_TEXT_WIDTH, WD_TAB_ALIGNMENT.RIGHT)
        return str(style.style_id)

    def paragraph(self, style: str, line: model.Line = (), anchor: str = "", within: Any = None) -> Any:
        paragraph = within or self.end.insert_paragraph_before()
        paragraph._p.style = self.style_ids[style]
        if anchor:
            self.bookmarks += 1
            paragraph._p.append(element("w:bookmarkStart", id=str(self.bookmarks), name=_bookmark_name(anchor)))
            paragraph._p.append(element("w:bookmarkEnd", id=str(self.bookmarks)))
        for part in line:
            self.inline(paragraph, part)
        return paragraph

    def inline(self, paragraph: Any, part: model.Inline) -> None:
        if isinstance(part, model.Bar):
            run = paragraph.add_run(bar_text(part))
            run.font.size, run.font.color.rgb = Pt(4.5), RGBColor.from_string(COLOURS[part.tone].upper())
            return
        text = part if isinstance(part, str) else part.base if isinstance(part, model.Symbol) else part.text
        run = paragraph.add_run(printable(text))
        match part:
            case model.Symbol():
                run.italic = part.italic
                paragraph.add_run(printable(part.subscript)).font.subscript = True
            case model.Link() if part.target.anchor:
                paragraph._p.append(element("w:hyperlink", run._r, anchor=_bookmark_name(part.target.anchor)))
            case model.Status():
                run.text, run.bold = f"{SIGNS[part.tone]}\u00a0{part.text}", True
                run.font.color.rgb = RGBColor.from_string(COLOURS[part.tone].upper())
            case model.Styled(style="strong"):
                run.bold = True
            case model.Styled(style="code"):
                run.font.name, run.font.size = "Consolas", Pt(7)
            case model.Styled(style="note"):
                run.italic = True
            case model.Styled() if part.style in COLOURS:
                run.font.color.rgb = RGBColor.from_string(COLOURS[part.style].upper())
            case model.Styled(style="muted"):
                run.font.color.rgb = _MUTED

    def grid(self, shares: list[float], borders: list[Any], within: Any = None) -> Any:
        """A table with no rows yet."""
        container = within or self.file._body
        table = container.add_table(0, len(shares), _TEXT_WIDTH)
        if within is None:
            self.end._p.addprevious(table._tbl)
        table.autofit = False
        for column, share in zip(table.columns, shares, strict=True):
            column.width = Emu(int(_TEXT_WIDTH * share))
        layout = table._tbl.tblPr.xpath("w:tblLayout")[0]
        layout.addprevious(element("w:tblBorders", *borders))
        layout.addnext(
            element("w:tblCellMar", *(element(f"w:{side}", w="60", type="dxa") for side in ("left", "right")))
        )
        return table

    def table(self, block: model.Table) -> None:
        if self.steps is not None and self.end._p.getprevious() is self.steps._tbl:
            self.gap()
        if block.caption:
            self.paragraph("Caption", [block.caption]).paragraph_format.keep_with_next = True
        table = self.grid(column_shares(block, _PAGE_CHARACTERS), [_border("bottom"), _border("insideH")])
        for number, lines in enumerate([[column.header for column in block.columns], *block.rows], -1):
            row = table.add_row()
            row._tr.get_or_add_trPr().extend([element("w:cantSplit"), *([element("w:tblHeader")] * (number < 0))])
            cells, spare = list(row.cells), len(block.columns) - len(lines)
            cells = [cells[0].merge(cells[spare]), *cells[spare + 1 :]] if spare else cells
            for cell, column, line in zip(cells, [block.columns[0], *block.columns[spare + 1 :]], lines, strict=True):
                anchor = block.anchor if number < 0 and cell is cells[0] else ""
                paragraph = self.paragraph("Table Text", line, anchor, cell.paragraphs[0])
                if column.numeric:
                    paragraph.alignment = WD_ALIGN_PARAGRAPH.RIGHT
                if number < 0:
                    cell._tc.get_or_add_tcPr().append(element("w:shd", val="clear", color="auto", fill="EEF0F3"))
                    paragraph.paragraph_format.keep_with_next = True
                for run in paragraph.runs if number < 0 or number in block.marked else ():
                    run.bold = True
        self.gap()

    def gap(self) -> None:
        """Word joins two tables that touch."""
        layout = self.paragraph("Normal").paragraph_format
        layout.line_spacing, layout.space_after = Pt(4), Pt(0)

    def brief(self, step: model.Worked) -> None:
        """A row of a table that runs on from step to step."""
        if self.steps is None or self.end._p.getprevious() is not self.steps._tbl:
            self.steps = self.grid([0.055, 0.285, 0.505, 0.155], [_border("bottom"), _border("insideH")])
        row = self.steps.add_row()
        row._tr.get_or_add_trPr().append(element("w:cantSplit"))
        label, title, body, cite = row.cells
        self.paragraph("Table Text", [f"({step.number})"], step.anchor, label.paragraphs[0])
        self.paragraph("Table Text", step.title, within=title.paragraphs[0])
        if step.cite.text:
            self.paragraph("Table Text", [step.cite], within=cite.paragraphs[0]).alignment = WD_ALIGN_PARAGRAPH.RIGHT
        else:
            body = body.merge(cite)
        paragraph = self.paragraph("Equation", within=body.paragraphs[0])
        if step.equation:
            paragraph._p.append(display([*step.equation.left, *step.equation.lines[0]]))
        if step.outcome:
            place = (cite if step.cite.text else body).add_paragraph() if step.equation else paragraph
            self.paragraph("Table Text", step.outcome, within=place)
        for remark in step.remarks:
            self.paragraph("Remark", remark, within=body.add_paragraph())

    def step(self, step: model.Worked) -> None:
        if step.brief and (not step.equation or is_short(step.equation, _CELL_EMS[bool(step.cite.text)])):
            return self.brief(step)
        title: list[model.Inline] = [step.number and f"({step.number})\t", *step.title]
        for position, source in enumerate(sources(step)):
            title += [model.Styled("muted", ", " if position else " from "), model.Link(f"({source.label})", source)]
        fits = len(plain([*title, step.cite])) < _PAGE_CHARACTERS
        heading = self.paragraph("Step", [*title, "\t" if fits else "\n\t", step.cite], step.anchor)
        layout = heading.paragraph_format
        layout.first_line_indent, layout.space_before = -_INDENT, Pt(2 if step.brief else 5)
        layout.tab_stops.add_tab_stop(_TEXT_WIDTH, WD_TAB_ALIGNMENT.RIGHT)
        paragraphs = [heading]
        left = step.equation.left if step.equation else []
        for position, line in enumerate(step.equation.lines if step.equation else []):
            paragraphs.append(self.paragraph("Equation"))
            paragraphs[-1]._p.append(display(line if position else [*left, *line]))
            if position:
                paragraphs[-1].paragraph_format.left_indent = _INDENT + Pt(9 * width(left))
        paragraphs += [self.paragraph("Normal", step.outcome)] if step.outcome else []
        paragraphs += [self.paragraph("Remark", remark) for remark in step.remarks]
        for paragraph in paragraphs:
            layout = paragraph.paragraph_format
            layout.left_indent, layout.keep_with_next = layout.left_indent or _INDENT, paragraph is not paragraphs[-1]

    def verdict(self, verdict: model.Verdict) -> None:
        colour = COLOURS[verdict.status.tone]
        sides = [_border(side, 36 if side == "left" else 8, colour) for side in ("top", "left", "bottom", "right")]
        cell = self.grid([1], sides).add_row().cells[0]
        self.paragraph("Normal", [verdict.status, "  ", verdict.reason], within=cell.paragraphs[0]).runs[
            0
        ].font.size = Pt(14)
        for line in verdict.limits:
            self.paragraph("List Bullet", line, within=cell.add_paragraph())
        self.gap()

    def figure(self, figure: model.Figure) -> None:
        paragraph = self.paragraph("Normal")
        shape = paragraph.add_run().add_picture(io.BytesIO(picture(figure.svg)), width=Pt(figure.width * 0.75))
        shape._inline.docPr.set("descr", printable(figure.title))
        paragraph.paragraph_format.keep_with_next = True
        paragraph.alignment = self.paragraph("Remark", [figure.title]).alignment = WD_ALIGN_PARAGRAPH.CENTER

    def outline(self, outline: model.Outline, level: int = 0) -> None:
        for style, line, indent in [("Step", outline.head, 0), *(("Remark", line, 6) for line in outline.details)]:
            self.paragraph(style, line).paragraph_format.left_indent = Pt(12 * level + indent)
        for child in outline.children:
            self.outline(child, level + 1)

    def contents(self, contents: model.Contents) -> None:
        for heading in contents.headings:
            paragraph = self.paragraph("Normal", [model.Link(heading.text, model.Target(heading.anchor)), "\t"])
            layout = paragraph.paragraph_format
            layout.left_indent = Emu(_INDENT * (heading.level - 1))
            layout.space_after = Pt(0)
            layout.tab_stops.add_tab_stop(_TEXT_WIDTH, WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
            _field(paragraph, f"PAGEREF {_bookmark_name(heading.anchor)} \\h")
        # Only Word knows where its pages break, so it is asked to fill in the numbers.
        self.file.settings.element.xpath("w:compat")[0].addprevious(element("w:updateFields", val="true"))

    def sheet(self, section: Any, part: model.Part, footer: str) -> None:
        section.page_width, section.page_height = Inches(8.5), Inches(11)
        section.left_margin = section.right_margin = section.bottom_margin = section.top_margin = _MARGIN
        section.header_distance = section.footer_distance = Inches(0.4)
        section.header.is_linked_to_previous = section.footer.is_linked_to_previous = False
        self.paragraph("Footer", [footer], within=section.footer.paragraphs[0])
        if not part.sheet:
            return
        sides = [_border(side, 4, "000000") for side in ("top", "left", "bottom", "right", "insideH", "insideV")]
        table = self.grid([0.34, 0.23, 0.27, 0.16], sides, section.header)
        section.header.paragraphs[0]._p.addprevious(table._tbl)
        (*upper, corner), (*lower, below) = table.add_row().cells, table.add_row().cells
        for cell, (label, value) in zip([*upper, *lower], part.sheet, strict=True):
            self.paragraph("Table Text", [model.Styled("muted", f"{label}  "), value], within=cell.paragraphs[0])
        paragraph = self.paragraph("Table Text", ["Page "], within=corner.merge(below).paragraphs[0])
        _field(paragraph, "PAGE")
        paragraph.add_run(" of ")
        _field(paragraph, "NUMPAGES")

    def block(self, block: model.Block, leads: bool) -> None:
        match block:
            case model.Heading():
                self.paragraph(
                    f"Heading {block.level}",
                    [block.text, model.Styled("muted", f"  {block.aside}".rstrip())],
                    block.anchor,
                )
            case model.Outline():
                self.outline(block)
            case model.Paragraph():
                paragraph = self.paragraph("Remark" if block.small else "Normal", block.content)
                paragraph.paragraph_format.keep_with_next = leads
            case model.Verdict():
                self.verdict(block)
            case model.Table():
                self.table(block)
            case model.Worked():
                self.step(block)
            case model.Figure():
                self.figure(block)
            case model.Contents():
                self.contents(block)

    def close_part(self) -> None:
        """So that no page holds only the closing line, or only the empty paragraph that marks the end."""
        last = self.end._p.getprevious()
        if last is not None and last.tag == qn("w:p"):
            before = last.xpath("preceding-sibling::*[position() <= 2]")
            if before and before[-1].tag == qn("w:p"):
                rows = before[0].tr_lst[-1:] if before[0].tag == qn("w:tbl") else []
                for paragraph in [before[-1], *(inner for row in rows for inner in row.iter(qn("w:p")))]:
                    paragraph.get_or_add_pPr().keepNext_val = True
            last.getparent().remove(self.end._p)

    def saved(self, title: str) -> bytes:
        properties = self.file.core_properties
        properties.title, properties.author, properties.comments = printable(title)[:255], "", ""
        properties.created = properties.modified = datetime(*_EPOCH)
        stamped, steady = io.BytesIO(), io.BytesIO()
        self.file.save(stamped)
        with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(steady, "w") as target:
            for name in source.namelist():
                target.writestr(zipfile.ZipInfo(name, _EPOCH), source.read(name), zipfile.ZIP_DEFLATED)
        return steady.getvalue()


def render(document: model.Document) -> bytes:
    writer = _Writer()
    for number, part in enumerate(document.parts):
        if number:
            writer.file.add_section(WD_SECTION.NEW_PAGE)
            writer.end = writer.file.add_paragraph()
        writer.sheet(writer.file.sections[-1], part, document.footer)
        for block, following in zip_longest(part.blocks, part.blocks[1:]):
            writer.block(block, leads=isinstance(following, model.Worked))
        writer.close_part()
    return writer.saved(document.title)

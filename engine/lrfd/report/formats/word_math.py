"""Equations in Office's own mathematics markup, which Word can edit."""

from __future__ import annotations

from typing import Any

from docx.oxml import OxmlElement
from docx.oxml.ns import qn

from lrfd.language.errors import printable
from lrfd.report.document.model import Fenced, Fraction, Math, MathPart, Power, Root, Symbol


def element(tag: str, *children: Any, **attributes: str) -> Any:
    """Attributes are in the tag's own namespace."""
    prefix = tag.partition(":")[0]
    made = OxmlElement(tag, {qn(f"{prefix}:{name}"): value for name, value in attributes.items()})
    made.extend(children)
    return made


def _run(text: str, as_text: bool = False) -> Any:
    content = element("m:t")
    content.text = printable(text)
    content.set(qn("xml:space"), "preserve")
    style = [element("m:rPr", element("m:nor"))] if as_text else []
    return element(
        "m:r", *style, element("w:rPr", element("w:rFonts", ascii="Cambria Math", hAnsi="Cambria Math")), content
    )


def _within(tag: str, math: Math) -> Any:
    return element(tag, *map(_part, math))


def _part(part: MathPart) -> Any:
    match part:
        case Symbol():
            base = _run(part.base, as_text=not part.italic or not part.base.rstrip("′").isalpha())
            if not part.subscript:
                return base
            return element("m:sSub", element("m:e", base), element("m:sub", _run(part.subscript, as_text=True)))
        case Fraction():
            return element("m:f", _within("m:num", part.above), _within("m:den", part.below))
        case Power():
            return element("m:sSup", _within("m:e", part.base), _within("m:sup", part.exponent))
        case Root():
            square = element("m:radPr", element("m:degHide", val="1"))
            return element("m:rad", square, element("m:deg"), _within("m:e", part.body))
        case Fenced():
            signs = element("m:dPr", element("m:begChr", val=part.left), element("m:endChr", val=part.right))
            return element("m:d", signs, _within("m:e", part.body))
    if part.role == "operator" or part.text.replace(".", "").isdecimal():
        return _run(part.text)
    return _run({"unit": " {}", "words": " {} "}.get(part.role, "{}").format(part.text), as_text=True)


def display(math: Math) -> Any:
    """One line, set flush left. One that starts with an operator gets an empty operand, which LibreOffice needs."""
    start = [_run("\u200b", as_text=True)] if getattr(math[0], "role", "") == "operator" else []
    return element(
        "m:oMathPara",
        element("m:oMathParaPr", element("m:jc", val="left")),
        element("m:oMath", *start, *map(_part, math)),
    )

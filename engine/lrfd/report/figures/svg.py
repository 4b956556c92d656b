"""What a template drew, rebuilt from plain shapes and text alone so that it is safe inside any page."""

from __future__ import annotations

import re
from xml.etree import ElementTree

from lrfd.language.errors import error, printable
from lrfd.report.document.model import Figure

MOST_CHARACTERS = 2_000_000
MOST_FIGURES = 10
MOST_DEPTH = 30
LARGEST = (660, 760)  # in CSS pixels, which is what a page has room for
FONTS = "'Libertinus Serif', Cambria, 'Liberation Serif', 'Times New Roman', serif"
_NAMESPACE = "http://www.w3.org/2000/svg"
_ELEMENTS = frozenset("g title line rect circle ellipse polygon polyline path text tspan".split())
_ATTRIBUTES = frozenset(
    """x y x1 y1 x2 y2 cx cy r rx ry dx dy width height points d transform opacity fill fill-opacity fill-rule stroke
    stroke-width stroke-opacity stroke-dasharray stroke-linecap stroke-linejoin paint-order font-size font-style
    font-weight text-anchor""".split()
)
_VALUE = re.compile(r"[\w\s#.,%+-]*|(?:(?:translate|rotate|scale|matrix|rgb)\([\d\s.,e%+-]*\)\s*)+")


def _tag(element: ElementTree.Element) -> str:
    return element.tag.removeprefix(f"{{{_NAMESPACE}}}")


def _clean(element: ElementTree.Element, depth: int = 0) -> None:
    element.tag = _tag(element)
    if (depth and element.tag not in _ELEMENTS) or depth > MOST_DEPTH:
        raise error(f"a figure may not hold <{element.tag}> here", hint=f"Use: {', '.join(sorted(_ELEMENTS))}.")
    for name, value in element.attrib.items():
        if name not in _ATTRIBUTES or not _VALUE.fullmatch(value):
            raise error(f'a figure may not have {name}="{value[:60]}"')
        element.set(name, " ".join(value.split()))
    is_text = element.tag in ("text", "tspan", "title")
    element.text = re.sub(r"\s+", " ", element.text or "") if is_text else None
    for child in element:
        _clean(child, depth + 1)
        child.tail = re.sub(r"\s+", " ", child.tail or "") if is_text else "\n"


def _figure(svg: ElementTree.Element, name: str) -> Figure:
    box = re.fullmatch(r"(?:-?[\d.]+ ){2}(\d{2,4}(?:\.\d+)?) (\d{2,4}(?:\.\d+)?)", svg.attrib.pop("viewBox", ""))
    if _tag(svg) != "svg" or not box or not float(box[1]) * float(box[2]):
        raise error('a figure is an <svg> element with a viewBox, such as viewBox="0 0 660 300"')
    _clean(svg)
    title = (svg.findtext("title") or "").strip()
    if not title:
        raise error("a figure needs a <title>, which is its caption")
    scale = min(1, LARGEST[0] / float(box[1]), LARGEST[1] / float(box[2]))
    width, height = (round(float(side) * scale) for side in box.groups())
    svg.attrib |= {"xmlns": _NAMESPACE, "viewBox": box[0], "width": str(width or 1), "height": str(height or 1)}
    svg.attrib |= {"role": "img", "font-family": FONTS}
    svg.tail = None
    return Figure(name, title, ElementTree.tostring(svg, encoding="unicode"), width or 1)


def figures_in(markup: str, name: str) -> list[Figure]:
    """One figure for each <svg> element. Those after the first are named name-2, name-3 and so on."""
    if len(markup) > MOST_CHARACTERS:
        raise error(f"this figure is larger than the limit of {MOST_CHARACTERS:,} characters")
    try:
        # Inside an element there can be no document type, and so no entity.
        drawn = list(ElementTree.fromstring(f"<figures>{printable(markup)}</figures>"))
    except ElementTree.ParseError as failure:
        raise error(f"what this template draws is not well-formed SVG: {failure}") from None
    if len(drawn) > MOST_FIGURES:
        raise error(f"this template draws more than the limit of {MOST_FIGURES} figures")
    return [_figure(svg, f"{name}-{number}" if number > 1 else name) for number, svg in enumerate(drawn, 1)]

"""Values, places, citations and statuses in the words that every section uses."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence

from lrfd.evaluate.result import At, CheckEntry, Replaced, Scalar
from lrfd.language.quantities import format_number
from lrfd.language.rules import LIMIT_STATE, PROJECT, UNVERIFIED, Citation
from lrfd.report.document.model import Bar, Cite, Column, Inline, Line, Status, Symbol, Target

NO_VALUE = "–"
INPUT_DIGITS = 7
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_LOWERABLE = "aehijklmnoprstuvx0123456789"
_LOWERED = str.maketrans(_LOWERABLE, "ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ₀₁₂₃₄₅₆₇₈₉")
_EVIDENCE = {
    "source": "read in the document",
    "secondary": "taken from a secondary source",
    "inferred": "inferred",
    "recalled": "recalled, not corroborated",
}
_BAR_END = 1.25


def unit_text(unit: str) -> str:
    raised = re.sub(r"\^(-?\d)", lambda match: match[1].translate(_RAISED), unit)
    return "°" if unit == "deg" else raised.replace("*", "·").replace("1/", "per ")


def number_text(digits: str) -> str:
    mantissa, _, exponent = digits.lower().replace("-", "−").partition("e")
    return f"{mantissa}×10{str(int(exponent.replace('−', '-'))).translate(_RAISED)}" if exponent else mantissa


def value_text(value: Scalar, unit: str = "", digits: int = 4) -> str:
    if value is None or value == "":
        return NO_VALUE
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value
    gap = "" if unit in ("", "deg") else "\u00a0"
    return number_text(format_number(value, digits)) + gap + unit_text(unit)


def symbol(written: str, title: str = "", target: Target | None = None) -> Symbol:
    """A rule with no symbol goes by its title."""
    if not written:
        return Symbol(f"[{title}]", "", False, title, target or Target())
    # Only the last subscript of a symbol such as k_r/k_a can be typeset as one, so the others are lowered as text.
    written = re.sub(rf"_([{_LOWERABLE}]+)(?=[/·].*_)", lambda match: match[1].translate(_LOWERED), written)
    base, _, subscript = written.replace("'", "′").partition("_")
    if subscript.endswith(("′", "*")):
        base, subscript = base + subscript[-1], subscript[:-1]
    is_word = re.search("[A-Za-z]{2}", base)
    return Symbol(base, subscript.replace("_", ","), not is_word, title, target or Target())


def place_text(at: At) -> str:
    named = (LIMIT_STATE, "load")
    return ", ".join(str(value) if key in named else f"{key} {value}" for key, value in at.items() if key != "for")


def sentence(text: str) -> str:
    text = text.strip()
    return text[:1].upper() + text[1:] + ("" if text.endswith((".", "?", "!")) or not text else ".")


def in_lower_case(title: str) -> str:
    """A title within a sentence. One that starts with an abbreviation or a name keeps its capital."""
    first = title.split(" ")[0]
    keeps = first[1:] != first[1:].lower() or first.endswith("'s") or (len(first) == 1 and first != "A")
    return title if keeps else title[:1].lower() + title[1:]


def listed(words: Iterable[str]) -> str:
    return ", ".join(dict.fromkeys(words))


def joined(lines: Iterable[Line], separator: str) -> list[Inline]:
    return [part for line in lines for part in (separator, *line)][1:]


def columns(*headers: str) -> list[Column]:
    """A header that ends in ">" is that of a column of numbers."""
    return [Column([header.removesuffix(">")], header.endswith(">")) for header in headers]


def clause_text(cite: Citation) -> str:
    if cite.layer == PROJECT:
        return f"Project {cite.clause}"
    return f"{cite} ({cite.evidence})" if cite.evidence in UNVERIFIED else str(cite)


def evidence_text(cite: Citation) -> str:
    if cite.evidence == "mechanics":
        return "Statics, geometry or bookkeeping."
    if cite.layer == PROJECT:
        return sentence(cite.reason)
    via = f"Source: {cite.via}" if cite.via else ""
    said = "Recalled" if cite.evidence == "recalled" and via else _EVIDENCE[cite.evidence]
    return " ".join(sentence(words) for words in (said, cite.reason, via) if words)


def replaced_text(lower: Replaced, in_force: Scalar = None) -> str:
    value = "the same" if lower.value == in_force else value_text(lower.value, lower.unit)
    said = re.sub(r"^\w+\.[\w.]+ (?=is|has)", "it ", lower.reason) or f"it gives {value}"
    return f"{clause_text(lower.cite)}, layer {lower.cite.layer}: {said.rstrip('.')}"


def citation(cite: Citation, replaces: Sequence[Replaced] = ()) -> Cite:
    chain = [f"In force: layer {cite.layer}. {evidence_text(cite)}".strip()]
    return Cite(clause_text(cite), chain + [f"Replaces {replaced_text(lower)}." for lower in replaces])


def status(entry: CheckEntry) -> Status:
    if entry.status == "advisory":
        words = {True: "Advisory, met", False: "Advisory, NOT met", None: "Advisory, not checked"}[entry.met]
        return Status(words, "pass" if entry.met else "warn")
    return Status("Not checked", "warn") if entry.met is None else verdict_status(entry.status)


def verdict_status(verdict: str) -> Status:
    return Status(verdict.upper(), verdict if verdict in ("pass", "fail") else "warn")


def ratio_bar(entry: CheckEntry) -> Line:
    if entry.ratio is None:
        return []
    return [Bar(round(min(max(entry.ratio, 0) / _BAR_END, 1), 3), 1 / _BAR_END, status(entry).tone)]

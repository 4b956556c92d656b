"""Values, places, citations and statuses in the words that every section uses."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import is_dataclass, replace
from typing import Any

from lrfd.evaluate.details.words import with_units as with_units
from lrfd.evaluate.records import At, Replaced, Scalar
from lrfd.evaluate.result import CheckEntry, NotChecked, Result, UsedOverride, at_text
from lrfd.language.quantities import format_ratio, format_value
from lrfd.language.rules import PROJECT, UNVERIFIED, Citation, Formula, Rule
from lrfd.language.tree import Name, Op
from lrfd.language.wording import Wording, in_sentence
from lrfd.report.document.model import Bar, Cite, Column, Inline, Line, Status, Styled, Symbol, Target

INPUT_DIGITS = 7
SCOPE = "profile"  # the rule of the notes on what a profile leaves out, or what has superseded it
_NOT_CHECKED = {
    "opt-in": "Not checked, as the case leaves out the inputs",
    "outside": "Required, but outside this calculation",
    "skipped": "Required limit states that the case skips",
    "withdrawn": "Withdrawn by the project",
}
_LOWERABLE = "aehijklmnoprstuvx0123456789"
_LOWERED = str.maketrans(_LOWERABLE, "ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ₀₁₂₃₄₅₆₇₈₉")
_EVIDENCE = {
    "source": "read in the document",
    "secondary": "taken from a secondary source",
    "carried": "attested for another edition, with no change known",
    "assumption": "a choice of method that no clause gives",
    "inferred": "inferred",
    "recalled": "recalled, not corroborated",
}
_BAR_END = 1.25


def shown_value(value: Scalar, unit: str, is_ratio: bool = False, digits: int = 4) -> str:
    """For a place where a dash would not be understood."""
    if value is None:
        return "no ratio" if is_ratio else "no value"
    return format_ratio(value, 3) if is_ratio and isinstance(value, float) else format_value(value, unit, digits)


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


def with_symbols(thing: Any, symbols: Iterable[str], make: Callable[[str], Symbol] = symbol) -> Any:
    """A copy of a document or a line, in whose text each of these symbols that has a subscript is typeset."""
    known = sorted((written for written in symbols if "_" in written), key=lambda written: (-len(written), written))
    pattern = re.compile(rf"(?<![\w.])({'|'.join(map(re.escape, known)) or '(?!)'})(?!\w)")

    def parts(item: Any) -> list[Any]:
        if not isinstance(item, str | Styled):
            return [copy(item)]
        pieces = enumerate(pattern.split(item if isinstance(item, str) else item.text))
        return [make(t) if n % 2 else t if isinstance(item, str) else Styled(item.style, t) for n, t in pieces if t]

    def copy(item: Any) -> Any:
        if isinstance(item, list):
            return [part for each in item for part in parts(each)]
        if is_dataclass(item) and not isinstance(item, type | Cite):
            return replace(item, **{name: copy(value) for name, value in vars(item).items()})
        return item

    return copy(thing)


def place_text(at: At) -> str:
    return at_text({key: value for key, value in at.items() if key != "for"})


def short_place_text(at: At) -> str:
    """A row with a name of its own, such as Stem, needs no word to say what kind of row it is."""
    parts = (
        str(place) if re.match("[A-Z][a-z]", str(place)) else place_text({key: place})
        for key, place in at.items()
        if key != "for"
    )
    return ", ".join(parts)


def sentence(text: str) -> str:
    text = text.strip()
    return text[:1].upper() + text[1:] + ("" if text.endswith((".", "?", "!")) or not text else ".")


def listed(words: Iterable[str]) -> str:
    return ", ".join(dict.fromkeys(words))


def joined(lines: Iterable[Line], separator: str) -> list[Inline]:
    return [part for line in lines for part in (separator, *line)][1:]


def columns(*headers: str) -> list[Column]:
    """A header that ends in ">" is that of a column of numbers."""
    return [Column([header.removesuffix(">")], header.endswith(">"), header == "At") for header in headers]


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
    value = "the same" if lower.value == in_force else format_value(lower.value, lower.unit)
    said = re.sub(r"^\w+\.[\w.]+ (?=is|has)", "it ", lower.reason) or f"it gives {value}"
    return f"{clause_text(lower.cite)}, layer {lower.cite.layer}: {said.rstrip('.')}"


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


def in_words(text: str, rules: Mapping[str, Rule]) -> str:
    """A sentence of the rules, with titles in place of the keys that it names, and its units as they are printed."""
    sentences, way_on, typed = text.partition(" To go on as it is")  # the user has to type what follows

    def named(match: re.Match[str]) -> str:
        fields = (rule for rule in rules.values() if rule.is_input and rule.id.endswith(f".{match[0]}"))
        rule = rules.get(match[0]) or next(fields, None)
        return f"“{in_sentence(rule.title)}”" if rule else match[0]

    sentences = re.sub(r"\b[a-z]\w*(?:\.[a-z]\w*)+|\b[a-z]+(?:_[a-z]+)+\b", named, sentences)
    return with_units(sentences) + way_on + typed


def not_checked(items: Sequence[NotChecked]) -> list[tuple[str, list[str]]]:
    """Each kind in words, with its titles."""
    named = ((words, [item.title for item in items if item.kind == kind]) for kind, words in _NOT_CHECKED.items())
    return [(words, list(dict.fromkeys(titles))) for words, titles in named if titles]


def not_covered(result: Result, with_overrides: bool = True) -> list[tuple[str, list[str]]]:
    """What a verdict must not be read as covering: each kind in words, with its titles."""
    named = dict(not_checked(result.not_checked))
    named["Dismissed, as the case lacks their load"] = [s.name for s in result.limit_states if s.status == "dismissed"]
    named["Advisories not met"] = [e.title for e in result.checks if e.status == "advisory" and e.met is False]
    named["Overridden by the project"] = [o.title for o in result.overrides if o.status == "used" and with_overrides]
    return [(words, list(dict.fromkeys(titles))) for words, titles in named.items() if titles]


def override_texts(result: Result) -> Iterator[tuple[UsedOverride, str]]:
    """Each override that is for this profile, with what it changes its rule to and where."""
    job = result.job
    for item in (item for item in result.overrides if item.status != "other-profile"):
        same = (o for o in job.overrides if (o.rule, o.written.get("when", "")) == (item.rule, item.when))
        provision, words = next(o.provision for o in same if o.provision), Wording(job.vocabulary)
        bodies = [branch.body for branch in provision.branches]
        is_formula = len(bodies) == 1 and isinstance(bodies[0], Formula) and isinstance(bodies[0].tree, Op | Name)
        change = words.body(bodies[0], job.vocabulary.rules[item.rule]) if is_formula else item.change
        where = words.condition(provision.when)
        yield item, with_units(f"{change} ({where})" if where else change)

"""The first sheet: the verdict and its limits, the checks and the results."""

from __future__ import annotations

from collections.abc import Callable, Iterator

from lrfd.evaluate.details.live.model import Model
from lrfd.evaluate.details.live.steps import Worked
from lrfd.evaluate.details.live.terms import Cell, Term, in_unit
from lrfd.evaluate.reasons import deciding_clauses
from lrfd.evaluate.result import CheckEntry
from lrfd.language.comparison import RELATIVE_NOISE
from lrfd.language.quantities import NO_VALUE, format_value, unit_text
from lrfd.language.units import parse_unit
from lrfd.report.document import wording
from lrfd.report.workbook.page import AMBER, RED, Math, Page, number_format
from lrfd.report.workbook.spelling import Address, Spelling, number
from lrfd.version import __version__

WIDTHS = (36, 33, 10, 10, 9, 8, 19, 9, 34)
_RATIO, _STATUS = 5, 6
_SEARCHED = (
    "What lrfd finds by trial, such as the tip elevation that a pile needs, stays as written when an input changes. "
    "Run lrfd again for it."
)
_HOW_TO_USE = (
    "Type over the blue cells on the sheet of inputs, and every step follows. Each check is worked under the load "
    "combination that governed it when the workbook was written. After a change, other combinations may govern, so "
    "run lrfd again before you rely on a new design. Where a change calls for another formula or table row, the line "
    "at the top of every sheet turns red."
)


class Summary:
    def __init__(
        self, page: Page, model: Model, addresses: dict[Cell, Address], name: Callable[[str, Address], str], holds: str
    ) -> None:
        self.page, self.model, self.result, self.name, self.holds = page, model, model.result, name, holds
        self.spelling, self.row = Spelling(addresses, page.name), 2

    def write(self) -> int:
        """Gives the last row."""
        for label, text in self._facts():
            self._fact(label, text)
        self._checks()
        self._results()
        self._section("What this rests on")
        for label, text in self._basis():
            self._fact(label, text)
        return self.row

    def _fact(self, label: str, text: str) -> None:
        self.page.text(self.row, 0, label, "strong")
        self.page.text(self.row, 1, text, last=-1, **(AMBER if label.startswith("Caution") else {}))
        self.row += 1

    def _section(self, heading: str) -> None:
        self.page.text(self.row + 1, 0, heading, "section", last=-1)
        self.row += 2

    def _note(self, text: str) -> str:
        return wording.in_words(text, self.model.words.rules)

    def _facts(self) -> Iterator[tuple[str, str]]:
        result, job = self.result, self.result.job
        if result.project:
            said = (f"{key.replace('_', ' ').capitalize()}: {value}" for key, value in result.project.items())
            yield "Project", ".  ".join(said)
        calculation = job.calculation.title if job.calculation else ""
        yield "Calculation", f"{calculation}, under {result.profile}. Written by lrfd {__version__}."
        yield "Verdict as written", f"{result.verdict.upper()}. {result.verdict_reason}"
        for note in (note for note in result.notes if note.kind == "caution"):
            yield "Caution that holds the verdict" if note.holds else "Caution", self._note(note.text)
        yield from ((words, "; ".join(titles)) for words, titles in wording.not_covered(result))
        if self.model.steps.has_search:
            yield "Fixed values", _SEARCHED
        yield "How to use it", _HOW_TO_USE

    def _basis(self) -> Iterator[tuple[str, str]]:
        result = self.result
        yield "Rules", "; ".join(dict.fromkeys(pack.get("document", pack["id"]) for pack in result.packs))
        if choices := [item for item in result.defaults if not isinstance(item.value, float) and "." in item.id]:
            said = (f"{item.title}: {format_value(item.value)}" for item in choices if item.id == item.rule)
            if text := "; ".join(said):
                yield "Choices left at their defaults", text
        yield from (("Assumption", f"{item.title}: {item.cite.reason}") for item in result.assumptions)
        yield from (("Note", self._note(note.text)) for note in result.notes if note.kind != "caution")
        if result.unverified:
            words = "A clause marked recalled, inferred or carried was not read in its document. Check it there."
            yield "Unverified provisions", words

    def _value(self, column: int, term: Term | None, unit: str, digits: int = 4, look: str = "") -> None:
        if term is None or not isinstance(term.value, float):
            self.page.text(self.row, column, format_value(term.value if term else None), align="right")
            return
        term = in_unit(term, parse_unit(unit))
        value = term.value / term.unit.factor + 0.0
        style, shown = "strong" if look else "text", look or number_format(value, digits)
        self.page.formula(self.row, column, self.spelling.of(term), value, style, num_format=shown)

    def _checks(self) -> None:
        if not self.model.checks:
            return
        self._section("Checks")
        heads = ("Check", "At", "Demand>", "Capacity>", "Unit", "Ratio>", "Status", "Ratio as written>", "Clause")
        self.page.heads(self.row, *heads)
        first = self.row = self.row + 1
        for entry, worked in self.model.checks:
            place = self.model.words.place(self.model.place(entry))
            clauses = "; ".join(map(wording.clause_text, deciding_clauses(self.result.steps, entry)))
            reason = f". {self._note(entry.reason)}" if entry.ratio is None and not entry.met else ""
            self.page.texts(self.row, [entry.title + reason, place])
            digits = self.result.steps[entry.step].digits
            self._value(2, worked.demand, entry.unit, digits)
            self._value(3, worked.capacity, entry.unit, digits)
            self.page.text(self.row, 4, unit_text(entry.unit) if worked.demand else "", indent=1)
            self._value(_RATIO, None if entry.ratio is None else worked.term, "", look="0.000")
            if entry.ratio is None:
                self.page.text(self.row, 7, NO_VALUE, "quiet", align="right")
            else:
                self.page.number(self.row, 7, entry.ratio, "quiet", num_format="0.000")
                self.name(f"ratio {entry.id} {wording.place_text(entry.at)}", Address(self.page.name, self.row, _RATIO))
            self._status(entry, worked)
            self.page.text(self.row, 8, clauses, "quiet", indent=1)
            self.row += 1
        for start, look in [("NOT", RED), ("Not", AMBER), ("Advisory, NOT", AMBER), ("no longer", AMBER)]:
            self.page.colour((first, self.row - 1), _STATUS, start, look)

    def _status(self, entry: CheckEntry, worked: Worked) -> None:
        is_advisory = entry.status == "advisory"
        met, unmet = ("Advisory, met", "Advisory, NOT met") if is_advisory else ("Met", "NOT MET")
        today = (
            ("Advisory, unchecked" if is_advisory else "Not checked") if entry.met is None else (unmet, met)[entry.met]
        )
        test = ""
        if entry.ratio is not None:
            test = f"{Address('', self.row, _RATIO).seen_from('')}<={number(1 + RELATIVE_NOISE)}"
        elif worked.met and worked.met.value is not None:
            test = self.spelling.of(worked.met)
        status = f'IF({test},"{met}","{unmet}")' if test else f'"{today}"'
        self.page.formula(self.row, _STATUS, f'IF({self.holds},{status},"no longer holds")', today, indent=1)

    def _results(self) -> None:
        if not self.model.results:
            return
        self._section("Results")
        self.page.heads(self.row, "Result", "At", "Symbol>", "Value>", "Unit", "", "", "As written>", "Clause")
        for value, term in self.model.results:
            self.row += 1
            at = value.at | ({"combination": value.combination.number} if value.combination else {})
            digits = self.result.steps[value.step].digits
            self.page.texts(self.row, [value.title, wording.place_text(at), *[""] * 6])
            self.page.text(self.row, 2, Math(value.symbol), align="right")
            if term.live and isinstance(term.value, bool):
                shown = format_value(term.value)
                self.page.formula(self.row, 3, f'IF({self.spelling.of(term)},"yes","no")', shown, align="right")
            else:
                self._value(3, term, value.unit, digits)
            self.page.text(self.row, 4, unit_text(value.unit), indent=1)
            if isinstance(value.value, float):
                self.page.number(self.row, 7, value.value, "quiet", num_format=number_format(value.value, digits))
                self.name(f"result {value.rule} {wording.place_text(value.at)}", Address(self.page.name, self.row, 3))
            self.page.text(self.row, 8, wording.clause_text(value.cite), "quiet", indent=1)
        self.row += 1

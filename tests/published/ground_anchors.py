"""FHWA GEC 4, Appendix A, Design Example 1 (Sabatini, Pass and Bachus, 1999, FHWA-IF-99-015), from its anchor loads."""

from published import Comparison
from published._walls import check, override
from support import entry, headline

NAME = "FHWA GEC 4 Design Example 1"
KN, METRE = 4.4482216, 0.3048
WHY = "Service load design: overrides set the load factor to 1, the bond's to 1 / 2.0 and the tendon's to 0.60."
SERVICE_LOAD_DESIGN = [
    override("load_factor.permanent_maximum", 1.0, WHY),
    override("anchor_pullout.resistance_factor", 0.5, WHY),
    override("tendon.resistance_factor", 0.6, WHY),
]
BAR = {"type": "high-strength-bar", "area": "1.25 in^2", "tensile_strength": "150 ksi"}
STRAND = {"type": "strand", "count": 3, "area": "0.217 in^2", "tensile_strength": "270 ksi"}


def anchor(horizontal, tendon):
    inputs = {
        "limit_states": ["Strength I"],
        "anchor": {"bond_length": "12 m", "transfer_rate": "100 kN/m", "spacing": "2.5 m", "inclination": "15 deg"},
        "tendon": tendon,
        "loads": [{"type": "EH", "kind": "apparent", "horizontal": f"{horizontal} kN/m"}],
    }
    return check("ground-anchor", inputs, SERVICE_LOAD_DESIGN)


def comparisons():
    both = _, lower = anchor(168, BAR), anchor(172, STRAND)
    yield Comparison(NAME, "Design loads", [435, 445], [KN * headline(r, "anchor.governing_load") for r in both], "kN")
    yield Comparison(
        NAME, "Vertical forces", [113, 115], [KN * headline(r, "anchor.vertical_force") for r in both], "kN"
    )
    yield Comparison(
        NAME, "Allowable bond on 12 m", 600, KN * entry(lower, "anchor_pullout").capacity, "kN", reason=WHY
    )
    yield Comparison(NAME, "Bond length needed", 8.9, METRE * headline(lower, "anchor.required_bond_length"), "m")
    tendons = [KN * entry(r, "tendon").capacity for r in both]
    why = "The example reads these from tables. Ours use the standard areas, 1.25 in² and 0.217 in²."
    yield Comparison(NAME, "Allowable load: bar, three strands", [501, 469], tendons, "kN", reason=why)

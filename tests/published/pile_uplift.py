"""Uplift examples from two FHWA manuals, read at second hand.

- Brown et al. (2018), FHWA-NHI-18-024 (GEC 10), Appendix A
- Hannigan et al. (2016), FHWA-NHI-16-064 (GEC 12, volume III), Appendix D
"""

import lrfd
from published import Comparison
from support import entry, headline


def uplift(inputs):
    return lrfd.check({"calculation": "pile-uplift", "inputs": {"limit_states": ["Strength I"], **inputs}}, "aashto-8")


def by_layer(result, rule):
    return [step.value for step in result.steps if step.rule == rule]


def gec_10_shaft():
    name = "GEC 10 Appendix A, side resistance of an 8 ft shaft"

    def resistances(material, thicknesses, unit_resistances):
        layers = [
            {"thickness": f"{thickness} ft", "material": material, "side_resistance": f"{unit} psf"}
            for thickness, unit in zip(thicknesses, unit_resistances, strict=True)
        ]
        shaft = {"shape": "drilled-shaft", "diameter": "8 ft", "top_elevation": "0 ft"}
        shaft["tip_elevation"] = f"{-sum(thicknesses)} ft"
        result = uplift({"pile": shaft, "layers": layers, "loads": [{"type": "LL", "uplift": "100 kip"}]})
        return by_layer(result, "pile_layer.resistance")

    reason = "The example is in compression, so only nominal values compare. Its unit resistances are inputs here."
    sand = resistances("sand", [27, 20, 10, 10.5], [731, 936, 1412, 2481])
    yield Comparison(name, "Sand layers", [496.072, 470.684, 354.897, 654.807], sand, "kip", reason=reason)
    clay = resistances("clay", [15, 80.5], [976, 1116])
    yield Comparison(name, "Clay layers", [368.124, 2258.442], clay, "kip", reason=reason)


def gec_12_row():
    name = "GEC 12 Appendix D, block uplift of a row of piles"

    def row(length, embedment):
        # Total unit weights, which with water at 10 ft give the printed 105, 42.6 and 49.6 pcf. The side resistance
        # is high, so that the block governs as it does in the example.
        layers = [
            {"thickness": f"{thickness} ft", "material": "sand", "unit_weight": f"{weight} pcf"}
            | {"side_resistance": "5 ksf"}
            for thickness, weight in [(10, 105), (10, 105), (20, 112)]
        ]
        pile = {"shape": "pipe", "diameter": "1 ft", "method": "nordlund", "top_elevation": "0 ft"}
        group = {"piles": 10, "length": f"{length} ft", "width": "1 ft", "soil": "cohesionless", "water_depth": "10 ft"}
        return uplift(
            {
                "pile": {**pile, "tip_elevation": f"{-embedment} ft"},
                "pile_group": group,
                "layers": layers,
                "loads": [{"type": "WA", "uplift": "40.6 kip"}],  # a factor of 1.00 keeps the printed 406 kip
            }
        )

    def least_embedment(length):
        return next(feet for feet in range(25, 31) if entry(row(length, feet), "group_uplift").met)

    result = row(41, 27)
    check, block = entry(result, "group_uplift"), headline(result, "pile_group.block_resistance")
    volumes = by_layer(result, "pile_layer.block_volume")
    yield Comparison(name, "Volume in each layer", [6260.8, 3310.8, 830.1], volumes, "ft^3")
    yield Comparison(
        name, "Weight in each layer", [657.4, 141.0, 41.2], by_layer(result, "pile_layer.block_weight"), "kip"
    )
    yield Comparison(name, "Weight of the block, and that required", [839.6, 812], [block, check.ratio * block], "kip")
    yield Comparison(
        name, "Least embedment, rows of 41 and 37 ft", [27, 28], [least_embedment(41), least_embedment(37)], "ft"
    )


def comparisons():
    yield from gec_10_shaft()
    yield from gec_12_row()

# What casts doubt on the ground at a tip. At the given tip a notice holds the verdict. A trial tip is passed over, so that the
# minimum tip elevation never stands where the given tip would be doubted.
where:
  Z: pile.length

rules:
  pile_tip.doubtful:
    title: The ground at the tip is in doubt
    type: boolean
    quiet: true
    formula: >-
      pile_tip.group_in_doubt or pile.sought == "compression" and (pile_tip.layers_end or pile_tip.on_ledge or pile_tip.may_not_plug
      or any(pile_layer.tip_unsupported or pile_layer.tip_angle_unsupported or pile_layer.weak_hard_rock
      or pile_layer.rests_on_mean and (layer.softer_in_reach or pile_layer.softer_at_tip), layers))
    cite: mechanics

  pile_tip.layers_end:
    title: The layers stop short under the tip
    type: boolean
    quiet: true
    formula: Z <= pile.layers_depth < Z + pile_tip.zone and not pile_tip.refused_by_rock and compression.tip_resistance > 0
    cite: mechanics

  pile_tip.on_ledge:
    title: Soil lies close under the rock that bears the tip
    type: boolean
    quiet: true
    formula: >-
      pile_tip.on_rock and any(layer.material != "rock"
      and (pile_layer.under_tip or not pile.drilled and Z < pile_layer.top < Z + 10 * pile.nominal_width), layers)
    cite: {assumption: "Soil under a pile's rock matters within ten widths of the tip, and under a shaft's within two diameters."}

  pile_tip.may_not_plug:
    title: The open pipe is taken as plugged, and may not be
    type: boolean
    quiet: true
    formula: >-
      pile.shape == "pipe" and pile.plugged and not pile.closed_end and not pile_tip.on_rock
      and (pile.diameter > 36 in or pile_tip.embedment < 20 * pile.diameter)
    cite: {assumption: "A plug is doubted in a pipe over 36 in. across, or under 20 diameters deep."}

  # One pile has no group. A cap defines these three.

  pile_tip.group_in_doubt:
    title: The ground under the group is in doubt
    type: boolean
    quiet: true
    value: false
    cite: mechanics

  pile_tip.under_block:
    title: The group may fail as a block
    type: boolean
    quiet: true
    value: false
    cite: mechanics

  pile_tip.block_holds:
    title: The group's block resists the load
    type: boolean
    quiet: true
    value: true
    cite: mechanics

# The blocks of soil that a group may push down or lift. A moment lifts the piles along one edge, so each edge is tried
# with four strips: its outer line of piles, a third of the group, two thirds, and all of it.
lists:
  strips: {title: Strips of piles, item: strip, rows: "16"}

where:
  Z: pile.length
  z_t: pile_layer.top
  z_b: pile_layer.bottom
  z_1: pile_layer.start
  L: pile_layer.length
  S_u: layer.undrained_strength
  X: block.width
  b: pile.nominal_width
  u: strip_pile.outward
  x_B: location.along_b
  x_L: location.along_l

rules:
  block.width:
    title: Width of the block
    symbol: X
    unit: ft
    formula: min(cap.group_b, cap.group_l)
    cite: mechanics

  block.length:
    title: Length of the block
    symbol: Y
    unit: ft
    formula: max(cap.group_b, cap.group_l)
    cite: mechanics

  pile_layer.block_length:
    title: Length over which the layer supports the block
    symbol: L
    unit: ft
    quiet: true
    cases:
      - {when: pile_layer.liquefied, value: 0 ft}
      - {when: downdrag.loads_ground, formula: "max(min(z_b, Z) - max(z_1, downdrag.depth), 0 ft)"}
      - {formula: L}
    cite: mechanics

  pile_layer.block_strength:
    title: Shear strength on the side of the block
    symbol: S_u
    unit: ksf
    cases:
      - {when: layer.material == "clay" and given(S_u), formula: S_u}
      - when: exists(pile_layer.side)
        formula: pile_layer.side
        cite: {assumption: "Where a layer has no undrained strength, the block's sides take the unit side resistance of one pile."}
      - {value: 0 ksf}
    cite: mechanics

  pile_layer.block_side:
    title: Shear on the block's sides in the layer, for each unit of perimeter
    symbol: L·S_u
    unit: kip/ft
    cases:
      - {when: pile_layer.block_length == 0, value: 0 kip/ft}
      - {formula: pile_layer.block_length * pile_layer.block_strength}
    cite: mechanics

  pile_layer.block_uplift_shear:
    title: Shear on the lifted block's sides in the layer, for each unit of perimeter
    symbol: L·S_u
    unit: kip/ft
    cases:
      - {when: L == 0 or pile_layer.liquefied or layer.material == "rock", value: 0 kip/ft}
      - {formula: L * pile_layer.block_strength}
    cite: mechanics

  pile_layer.under_block:
    title: Thickness of the layer within the depth that bears the block
    symbol: H_b
    unit: ft
    quiet: true
    cases:
      - {when: "min(z_b, Z + block.zone) <= max(z_t, Z)", value: 0 ft}
      - {formula: "min(z_b, Z + block.zone) - max(z_t, Z)"}
    cite: mechanics

  pile_layer.clay_under_block:
    title: Thickness of clay in the layer that bears the block
    symbol: H_c
    unit: ft
    quiet: true
    cases:
      - {when: layer.material == "clay", formula: pile_layer.under_block}
      - {value: 0 ft}
    cite: mechanics

  pile_layer.strength_under_block:
    title: That thickness times its undrained strength
    symbol: H_c·S_u
    unit: kip/ft
    quiet: true
    cases:
      - {when: pile_layer.clay_under_block == 0, value: 0 kip/ft}
      - {formula: pile_layer.clay_under_block * S_u}
    cite: mechanics

  pile_layer.depth_to_clay:
    title: Depth from the tips to the layer, if it is clay that bears the block
    symbol: h
    unit: ft
    quiet: true
    cases:
      - {when: pile_layer.clay_under_block > 0, formula: "max(z_t - Z, 0 ft)"}
      - {formula: block.zone}
    cite: mechanics

  block.on_clay:
    title: Clay lies within the depth that bears the block
    type: boolean
    quiet: true
    formula: any(pile_layer.clay_under_block > 0, layers)
    cite: mechanics

  block.depth_to_clay:
    title: Depth from the tips to the clay
    symbol: h
    unit: ft
    formula: smallest(pile_layer.depth_to_clay, layers)
    cite: mechanics

  block.base_strength:
    title: Mean undrained strength of the clay under the block
    symbol: S_u2
    unit: ksf
    formula: sum(pile_layer.strength_under_block, layers) / sum(pile_layer.clay_under_block, layers)
    cite: mechanics

  block.in_clay:
    title: The piles bear on clay along their sides
    type: boolean
    quiet: true
    formula: any(L > 0 and layer.material == "clay", layers)
    cite: mechanics

  block.soil_unnamed:
    title: A layer at the block has no material
    type: boolean
    quiet: true
    formula: >-
      any(layer.material == "soil" and (pile_layer.under_block > 0
      or L > 0 and not (given(layer.side_resistance) and layer.side_resistance == 0)), layers)
    cite: mechanics

  block.layers_end:
    title: Layers that stop short under the group
    when: block.past_layers
    notice:
      kind: incomplete
      text: >-
        The group bears on the {block.zone} of ground below its tips, and the layers end sooner. List them further down,
        since weak clay there could let the whole group sink.
    cite: mechanics

  pile_layer.loose:
    title: The layer is loose sand
    type: boolean
    quiet: true
    formula: >-
      layer.material == "sand" and (given(layer.friction_angle) and layer.friction_angle < 30 deg
      or given(layer.blow_count) and layer.blow_count < 10
      or layer.has_blows and (given(boring.hammer_energy) or given(boring.hammer)) and layer.n60 < 10
      or given(layer.tip_resistance) and layer.tip_resistance < pile_tip.unit_resistance / 4)
    cite: mechanics

  block.weak_layer:
    title: A weak layer under the group that the block check does not cover
    cases:
      - when: block.on_ledge
        notice:
          kind: incomplete
          text: Soil lies under the rock, within {block.zone} of the tips. Punching of the group through the rock is not checked.
      - when: block.over_loose_sand
        notice:
          kind: incomplete
          text: >-
            Loose sand lies within {block.zone} below the tips. The group's full efficiency in sand holds only with no
            weak layer under it, so check that layer under the whole group's load.
    cite: mechanics

  strip.edge:
    title: Edge of the group, from 0 to 3
    quiet: true
    formula: floor((position(strips) - 1) / 4)
    cite: mechanics

  strip_pile.outward:
    title: Offset of the pile towards the strip's edge
    symbol: u
    unit: ft
    quiet: true
    cases:
      - {when: strip.edge == 0, formula: x_B}
      - {when: strip.edge == 1, formula: -x_B}
      - {when: strip.edge == 2, formula: x_L}
      - {formula: -x_L}
    cite: mechanics

  strip.inner_limit:
    title: Offset at which the strip ends
    symbol: u_0
    unit: ft
    quiet: true
    formula: >-
      largest(u, piles) - (position(strips) - 1 - 4 * strip.edge) / 3 * (largest(u, piles) - smallest(u, piles)) - b / 2
    cite: mechanics

  strip_pile.within:
    title: One for a pile in the strip, and zero for the others
    symbol: w
    quiet: true
    cases:
      - {when: u >= strip.inner_limit, value: 1}
      - {value: 0}
    cite: mechanics

  strip.piles:
    title: Piles in the strip
    symbol: n
    formula: sum(strip_pile.within, piles)
    cite: mechanics

  # A pile outside the strip is moved far the other way, so that it is never the outermost.
  strip.size_b:
    title: Size of the strip along B
    symbol: X
    unit: ft
    quiet: true
    where: {w: strip_pile.within}
    formula: largest(x_B - 1000 ft * (1 - w), piles) - smallest(x_B + 1000 ft * (1 - w), piles) + b
    cite: mechanics

  strip.size_l:
    title: Size of the strip along L
    symbol: Y
    unit: ft
    quiet: true
    where: {w: strip_pile.within}
    formula: largest(x_L - 1000 ft * (1 - w), piles) - smallest(x_L + 1000 ft * (1 - w), piles) + b
    cite: mechanics

  strip.tension:
    title: Factored tension in the strip's piles
    symbol: T
    unit: kip
    formula: sum(strip_pile.within * max(-location.load, 0 kip), piles)
    cite: mechanics

  strip.largest_tension:
    title: Largest factored tension in the strip's piles
    symbol: T_u
    unit: kip
    formula: largest(strip.tension, combinations)
    cite: mechanics

  pile_group.lifted_weight:
    title: Effective weight of the soil that the block can lift
    symbol: W_g
    unit: kip
    cases:
      - when: any(pile_layer.liquefied_length > 0, layers)
        formula: pile_group.weight - sum(pile_layer.weight_over_liquefied, layers)
        cite: {assumption: A block cannot spread through liquefied soil to lift the soil above it.}
      - {formula: pile_group.weight}
    cite: mechanics

  strip.wedge:
    title: Nominal resistance of a block that widens upward
    symbol: R_ug
    unit: kip
    apply:
      rule: pile_group.lifted_weight
      with:
        pile_group.soil: '"cohesionless"'
        pile_group.width: strip.size_b
        pile_group.length: strip.size_l
        pile_group.water_depth: &water max(pile.water_depth, 0 ft)
    cite: mechanics

  strip.prism:
    title: Nominal resistance of a block with upright sides
    symbol: R_ug
    unit: kip
    apply:
      rule: pile_group.block_resistance
      with:
        pile_group.soil: '"cohesive"'
        pile_group.width: strip.size_b
        pile_group.length: strip.size_l
        pile_group.water_depth: *water
        pile_group.foundation_weight: 0 kip
    cite: mechanics

  cap.own_weight:
    title: Weight of the cap and its cover
    symbol: W_f
    unit: kip
    cases:
      - {when: not given(cap.thickness), value: 0 kip}
      - {when: cap.cover == 0, formula: cap.weight}
      - {formula: cap.weight + cap.remaining_cover_weight}
    cite: mechanics

  block.past_layers:
    title: The layers stop short under the group
    type: boolean
    quiet: true
    formula: not pile_tip.on_rock and Z <= pile.layers_depth < Z + block.zone and not any(pile_layer.under_block > 0 and layer.material == "rock", layers)
    cite: mechanics

  block.on_ledge:
    title: Soil lies under the rock that bears the group
    type: boolean
    quiet: true
    formula: pile_tip.on_rock and any(pile_layer.under_block > 0 and layer.material != "rock", layers)
    cite: mechanics

  block.over_loose_sand:
    title: Loose sand lies under the ground that bears the tips
    type: boolean
    quiet: true
    formula: >-
      not any(pile_layer.under_tip and pile_layer.loose, layers) and pile_tip.unit_resistance > 0
      and any(pile_layer.under_block > 0 and pile_layer.loose, layers)
    cite: mechanics

  block.may_fail:
    title: Clay, or soil that is not named, lies beside or under the block
    type: boolean
    quiet: true
    formula: not pile_tip.on_rock and (block.in_clay or block.on_clay or block.soil_unnamed)
    cite: mechanics

  block.unknown:
    title: The soil beside or under the block is not described
    type: boolean
    quiet: true
    formula: block.soil_unnamed or any(pile_layer.clay_under_block > 0 and not given(S_u), layers)
    cite: mechanics

  block.in_doubt:
    title: The ground under the group is in doubt
    type: boolean
    quiet: true
    cases:
      - when: pile.sought == "uplift"
        formula: any(L > 0 and not given(layer.unit_weight), layers) or pile.reaches_rock and block.lifts
      - {formula: block.past_layers or block.on_ledge or block.over_loose_sand or block.may_fail and block.unknown}
    cite: mechanics

  block.lifts:
    title: The piles in tension lift a block
    type: boolean
    quiet: true
    formula: any(strip.demand > strip.factored_resistance, strips)
    cite: mechanics

  block.holds:
    title: The block resists the load that the tip is sought for
    type: boolean
    quiet: true
    cases:
      - {when: pile.sought == "uplift", formula: block.in_doubt or not block.lifts}
      - {when: not block.may_fail or block.unknown or not compression.known, value: true}
      - formula: >-
          max(largest(cap.vertical, combinations), 0 kip) + cap.pile_count * downdrag.on_ground
          <= uplift.redundancy_factor * block.resistance_factor * block.nominal_resistance
    cite: mechanics

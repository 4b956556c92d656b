# A group of equal piles, and the geometry of the block of soil that it would lift.
where:
  X: pile_group.width
  Y: pile_group.length
  m: pile_group.spread
  h: pile_group.height
  Z: pile.length
  z_1: pile_layer.start
  L: pile_layer.length
  z_w: pile_group.water_depth
  V_1: pile_layer.volume_below_top
  V_2: pile_layer.volume_below_bottom
  V_w: pile_layer.volume_below_water
  γ: layer.unit_weight
  γ_w: water.unit_weight
  U_g: load.uplift_on_group
  W_f: pile_group.foundation_weight

rules:
  pile_group.piles:
    title: Piles in the group
    symbol: N
    type: integer
    range: ">= 2"
    usual: "<= 150"
    plausible: "<= 1000"
    help: Those that act together in uplift. Leave pile_group out to check one pile alone.
    input: required

  pile_group.length:
    title: Length of the group in plan
    symbol: Y
    unit: ft
    range: "> 0"
    usual: "<= 150 ft"
    plausible: "<= 400 ft"
    help: To the outer faces of the piles.
    input: required

  pile_group.width:
    title: Width of the group in plan
    symbol: X
    unit: ft
    range: "> 0"
    usual: "<= 150 ft"
    plausible: "<= 400 ft"
    help: To the outer faces of the piles.
    input: required

  pile_group.soil:
    title: Kind of soil in the block
    choices: [cohesionless, cohesive]
    input: required

  pile_group.water_depth:
    title: Depth from the top of the piles to the highest groundwater
    symbol: z_w
    unit: ft
    range: ">= 0"
    plausible: "<= 1000 ft"
    help: 0 ft if the water stands above them. The block's buoyancy is deducted below it.
    input: required

  layer.undrained_strength:
    title: Undrained shear strength
    symbol: S_u
    unit: ksf
    range: ">= 0"
    usual: "<= 8 ksf"
    plausible: "<= 25 ksf"
    help: For clay, in the α method and in the block of a group.
    input: required

  load.uplift_on_group:
    title: Uplift on the whole group
    symbol: U_g
    unit: kip
    usual: -50000 kip <= x <= 50000 kip
    plausible: -200000 kip <= x <= 200000 kip
    help: Left out, every pile in the group carries load.uplift.
    input: {default_from: pile_group.piles * load.uplift}

  load.foundation_weight:
    title: The load is the weight of the piles, the cap or the soil over it
    type: boolean
    help: >-
      For a group. That weight is part of the block, and takes the block's resistance factor in place of a load factor.
      Left out, an EV load that holds the group down is taken so, and a DC load too unless another DC row says true.
    input: optional

  pile_group.described:
    title: The case describes a group
    type: boolean
    quiet: true
    formula: >-
      given(pile_group.piles) or given(X) or given(Y) or given(pile_group.soil) or given(z_w)
      or any(given(load.uplift_on_group), loads)
    cite: mechanics

  pile_group.load:
    title: Net factored uplift on the group
    symbol: ΣηγU_g
    unit: kip
    formula: sum(load.factor * load.uplift_on_group, loads)
    cite: mechanics

  load.in_block:
    title: The load is part of the block's weight
    type: boolean
    cases:
      - {when: not load.permanent or U_g >= 0, value: false}
      - {when: given(load.foundation_weight), formula: load.foundation_weight}
      - when: load.type == "EV" or load.type == "DC" and not pile_group.weight_named
        value: true
        cite: {assumption: "A weight that the case does not place is taken as that of the piles and cap, which is the worse reading."}
      - {value: false}
    cite: mechanics

  pile_group.weight_named:
    title: A DC row is named as the weight of the piles and cap
    type: boolean
    quiet: true
    formula: any(load.type == "DC" and given(load.foundation_weight) and load.foundation_weight, loads)
    cite: mechanics

  load.block_weight:
    title: Weight that the load adds to the block
    symbol: W_f,i
    unit: kip
    quiet: true
    cases:
      - {when: load.in_block and load.acts, formula: -U_g}
      - {value: 0 kip}
    cite: mechanics

  load.uplift_on_block:
    title: Uplift of the load on the block
    symbol: U_b
    unit: kip
    quiet: true
    cases:
      - {when: load.in_block, value: 0 kip}
      - {formula: U_g}
    cite: mechanics

  pile_group.foundation_weight:
    title: Weight of the piles, the cap and the soil over it
    symbol: W_f
    unit: kip
    formula: sum(load.block_weight, loads)
    cite: mechanics

  pile_group.block_load:
    title: Net factored uplift on the block, apart from its own weight
    symbol: ΣηγU_b
    unit: kip
    formula: sum(load.factor * load.uplift_on_block, loads)
    cite: mechanics

  pile_group.dead_load_lifts:
    title: The dead load lifts the group
    type: boolean
    quiet: true
    formula: any(load.type in ["DC", "DW", "EV"] and given(U_g) and U_g > 0, loads)
    cite: mechanics

  pile_group.height:
    title: Height above the tips
    symbol: h
    unit: ft
    quiet: true
    formula: Z
    cite: mechanics

  pile_group.volume:
    title: Volume of the block, from the tips up to a height
    symbol: V
    unit: ft^3
    formula: X * Y * h + m * (X + Y) * h^2 + 4 / 3 * m^2 * h^3
    cite: mechanics

  pile_layer.volume_below_top:
    title: Volume of the block below the top of the layer
    symbol: V_1
    unit: ft^3
    quiet: true
    apply: {rule: pile_group.volume, with: {pile_group.height: "max(Z - z_1, 0 ft)"}}
    cite: mechanics

  pile_layer.volume_below_bottom:
    title: Volume of the block below the layer
    symbol: V_2
    unit: ft^3
    quiet: true
    apply: {rule: pile_group.volume, with: {pile_group.height: "max(Z - z_1 - L, 0 ft)"}}
    cite: mechanics

  pile_layer.volume_below_water:
    title: Volume of the block below the water table
    symbol: V_w
    unit: ft^3
    quiet: true
    apply: {rule: pile_group.volume, with: {pile_group.height: "max(Z - z_w, 0 ft)"}}
    cite: mechanics

  pile_layer.block_volume:
    title: Volume of the block in the layer
    symbol: V_i
    unit: ft^3
    formula: V_1 - V_2
    cite: mechanics

  pile_layer.submerged_volume:
    title: Volume of the block in the layer, below the water table
    symbol: V_sub
    unit: ft^3
    formula: max(min(V_1, V_w) - V_2, 0 ft^3)
    cite: mechanics

  pile_layer.block_weight:
    title: Effective weight of the block in the layer
    symbol: W_i
    unit: kip
    cases:
      - {when: L == 0 or pile_layer.liquefied, value: 0 kip}
      - formula: γ * pile_layer.block_volume - γ_w * pile_layer.submerged_volume
    cite: mechanics

  pile_group.weight:
    title: Effective weight of the soil in the block
    symbol: W_g
    unit: kip
    formula: sum(pile_layer.block_weight, layers)
    cite:
      assumption: >-
        The block is solid soil, with no deduction for the piles. Soil that is scoured or liquefied adds neither weight
        nor shear.

  pile_layer.liquefied_length:
    title: Length of pile in the layer, if the layer liquefies
    symbol: L_liq
    unit: ft
    quiet: true
    cases:
      - {when: pile_layer.liquefied, formula: L}
      - {value: 0 ft}
    cite: mechanics

  pile_layer.weight_over_liquefied:
    title: Weight of the block in the layer, if soil below it liquefies
    symbol: W_liq
    unit: kip
    quiet: true
    where: {L_liq: pile_layer.liquefied_length}
    cases:
      - {when: "running_sum(L_liq, layers) < sum(L_liq, layers)", formula: pile_layer.block_weight}
      - {value: 0 kip}
    cite: mechanics

  pile_layer.block_shear:
    title: Shear resistance on the block's sides in the layer, for each unit of perimeter
    symbol: L·S_u
    unit: kip/ft
    cases:
      - {when: L == 0 or pile_layer.liquefied, value: 0 kip/ft}
      - formula: L * layer.undrained_strength
    cite: mechanics

  pile_group.least_side:
    title: Least width of one pile
    symbol: b
    unit: in
    quiet: true
    cases:
      - {when: pile.shape == "h-pile", formula: "min(pile.section_depth, pile.flange_width)"}
      - {when: pile.square, formula: pile.width}
      - {formula: pile.diameter}
    cite: mechanics

  pile_group.narrower_than_pile:
    title: A group narrower than its piles
    when: given(X) and given(Y) and min(X, Y) < pile_group.least_side
    notice:
      kind: incomplete
      about: pile_group.width
      text: The group is narrower than one pile. Its length and width are to the outer faces of the piles.
    cite: mechanics

  pile_group.overcrowded:
    title: More piles than the group has room for
    when: >-
      given(X) and given(Y) and given(pile_group.piles) and min(X, Y) >= pile_group.least_side
      and pile_group.piles * π / 4 * pile_group.least_side^2 > X * Y
    notice:
      kind: incomplete
      about: pile_group.piles
      text: "{pile_group.piles} piles do not fit in a group of {pile_group.length} by {pile_group.width}."
    cite: mechanics

  pile_group.dry_in_a_flood:
    title: Groundwater below a bed that scours
    when: given(z_w) and pile.scours and z_w > max(pile.bed_depth, 0 ft)
    notice:
      kind: incomplete
      about: pile_group.water_depth
      text: >-
        The groundwater is below the bed, so the top of the block has no buoyancy. Ground that scours is under water in
        the flood. Give a water depth of 0 ft.
    cite: mechanics

  pile_group.weight_not_stated:
    title: Dead load that may be the structure's
    when: pile_group.described and any(load.type == "DC" and load.in_block and not given(load.foundation_weight), loads)
    notice: >-
      For the group's block, DC load is taken as the weight of the piles and cap, under the block's resistance factor.
      Give foundation_weight: false to a row that is the structure above, so that it takes its load factor.
    cite: mechanics

  pile_group.not_a_weight:
    title: A foundation's weight that is no weight
    when: pile_group.described and given(load.foundation_weight) and load.foundation_weight and not load.in_block
    notice:
      kind: caution
      text: >-
        A {load.type} load is marked as the foundation's weight, but is not a permanent load that holds the group down.
        It stays among the loads.
    cite: mechanics

  pile_group.lighter_than_water:
    title: A submerged layer that is lighter than water
    when: given(z_w) and given(γ) and pile_layer.bottom > z_w and γ < γ_w
    notice:
      kind: refuse
      about: layer.unit_weight
      text: "it is less than that of water; give the total unit weight, since the buoyancy is deducted"
    cite: mechanics

  pile_group.soil_against_layers:
    title: A block that passes through the other kind of soil
    when: >-
      given(pile_group.soil) and any(L > 0 and (pile_group.soil == "cohesionless" and layer.material == "clay"
      or pile_group.soil == "cohesive" and layer.material == "sand"), layers)
    notice:
      kind: incomplete
      about: pile_group.soil
      text: >-
        The whole block is taken as {pile_group.soil}, though the piles pass through a layer of the other kind. Check
        it both ways, and keep the worse.
    cite: mechanics

  pile_group.spread_through_liquefied:
    title: A block that passes only by spreading through liquefied soil
    where: {U_b: pile_group.block_load, R_Rb: pile_group.block_factored_resistance}
    when: >-
      given(pile_group.soil) and pile_group.soil == "cohesionless" and not pile.reaches_rock
      and any(pile_layer.liquefied_length > 0, layers) and any(pile_group.load > 0, combinations)
      and R_Rb >= largest(U_b, combinations)
      > R_Rb - pile_group.resistance_factor * sum(pile_layer.weight_over_liquefied, layers)
    notice:
      kind: incomplete
      text: >-
        The group passes only with the soil above a liquefied layer. The block is taken to widen from the tips, and
        liquefied soil cannot carry it outward. Check the weight that the piles can lift there.
    cite: mechanics

# Groups under a cap: spacing (10.7.1.2), efficiency and block failure (10.7.3.9, 10.8.3.6), and block uplift (10.7.3.11).
where:
  s: cap.spacing
  b: pile.nominal_width
  s_b: cap.relative_spacing
  S_u: layer.undrained_strength
  X: block.width
  Y: block.length
  Z: pile_tip.embedment
  h: block.depth_to_clay
  N_c: block.bearing_factor
  N: cap.pile_count
  k_r: uplift.redundancy_factor
  φ_ug: pile_group.resistance_factor
  T_u: strip.demand
  R_R: strip.factored_resistance

rules:
  pile_spacing:
    title: Spacing of the piles
    unit: in
    cases:
      - {when: pile.drilled, check: {demand: b, capacity: s}, cite: mechanics}
      - {check: {demand: "max(30 in, 2.5 * b)", capacity: s}, cite: &layout {clause: 10.7.1.2, via: [gec-12, allcon]}}

  pile_edge:
    title: Distance from the piles to the edge of the cap
    unit: in
    cases:
      - {when: cap.clear_edge <= 0, fail: A pile stands at or beyond the edge of the cap., cite: mechanics}
      - {when: pile.drilled, check: {demand: 12 in, capacity: cap.clear_edge}, cite: 10.8.1.2}
      - {check: {demand: 9 in, capacity: cap.clear_edge}, cite: {clause: 10.7.1.2, via: gec-12}}

  cap.relative_spacing:
    title: Spacing in widths of a pile
    symbol: s/D
    formula: s / b
    cite: mechanics

  pile_group.in_soft_clay:
    title: The piles pass through soft clay, with no firm contact under the cap
    type: boolean
    formula: >-
      not (cap.on_ground and pile.ground_depth == 0 and not downdrag.present)
      and any(pile_layer.length > 0 and layer.material in ["clay", "soil"] and not (given(S_u) and S_u >= 2 ksf), layers)
    cite: {assumption: "Clay is soft under 2 ksf, as FHWA has it, or if its strength is not given. Soft clay anywhere along the piles counts."}

  pile_group.efficiency:
    title: Efficiency of the group in the layer
    symbol: η
    range: 0 < x <= 1
    cite: &group {clause: 10.7.3.9, via: gec-12}
    cases:
      - {when: layer.material == "rock", value: 1, cite: {assumption: Rock gives each pile or socket its full resistance.}}
      - {when: not pile.drilled and layer.material == "sand", value: 1}
      - {when: layer.material != "sand" and not pile_group.in_soft_clay, value: 1}
      - {when: s_b < 2.5, not_applicable: the efficiency is known from 2.5 widths up}
      - when: layer.material != "sand"
        table: {keys: cap.relative_spacing, interpolate: cap.relative_spacing, above: hold, rows: [[2.5, 0.65], [6, 1.0]]}
      - editions: 4-5
        cite: 10.8.3.6.3
        table: {keys: cap.relative_spacing, interpolate: cap.relative_spacing, above: hold, rows: [[2.5, 0.65], [4, 1.0]]}
      - editions: 7-
        cite: {clause: 10.8.3.6.3, via: gec-10}
        table:
          keys: cap.relative_spacing
          interpolate: cap.relative_spacing
          above: hold
          rows: [[2.5, 0.65], [3, 0.80], [4, 1.0]]

  pile_group.too_close:
    title: Piles that are too close for the group's efficiency
    calculations: pile-cap
    when: any(pile_layer.length > 0 and not exists(pile_group.efficiency), layers) and not compression.known
    notice: {kind: caution, text: "The group's efficiency is known only where the spacing is 2.5 widths or more."}
    cite: *group

  block.zone:
    title: Depth of ground that bears the block
    symbol: z_b
    unit: ft
    formula: 2 * X
    cite: *group

  block.resistance_factor:
    title: Resistance factor for block failure
    symbol: φ_bl
    range: 0 < x <= 1
    cases:
      - {when: limit_state.group == "extreme", value: 1.0, cite: {clause: 10.5.5.3.3, via: [gec-11, gec-10, allcon]}}
      - {when: pile.drilled, value: 0.55, cite: {clause: Table 10.5.5.2.4-1, via: [gec-10, ufc-piles]}}
      - {value: 0.60, cite: {clause: Table 10.5.5.2.3-1, via: [gec-12, ufc-piles]}}

  block.bearing_factor:
    title: Bearing capacity factor of the block
    symbol: N_c
    formula: 5 * (1 + 0.2 * X / Y) * (1 + 0.2 * min(Z / X, 2.5))
    cite: C10.7.3.9

  block.base_resistance:
    title: Nominal resistance of the block's base
    symbol: R_b
    unit: kip
    cite: *group
    cases:
      - when: not block.on_clay
        formula: X * Y * pile_tip.unit_resistance
        cite: {assumption: "With no clay under it, the block's base takes the unit tip resistance of one pile."}
      - {when: h == 0, formula: X * Y * N_c * block.base_strength}
      - formula: (X + h) * (Y + h) * N_c * block.base_strength
        cite: {assumption: "The block's load spreads at 2 vertical to 1 horizontal down to clay that lies under the tips."}

  block.nominal_resistance:
    title: Nominal resistance of the block
    symbol: R_bl
    unit: kip
    formula: 2 * (X + Y) * sum(pile_layer.block_side, layers) + block.base_resistance
    cite: *group

  block_failure:
    title: Block failure of the group
    unit: kip
    when: limit_state.group in ["strength", "extreme"] and block.may_fail
    cite: *group
    cases:
      - when: block.soil_unnamed
        not_checked: It depends on the soil. Give the material of each layer beside and under the piles as sand, clay or rock.
      - when: block.unknown
        not_checked: Give the undrained_strength of the clay under the tips.
      - {when: not exists(downdrag.on_ground), not_checked: The drag is not known. The cautions say what to give.}
      - check:
          demand: max(cap.vertical, 0 kip) + N * downdrag.on_ground
          capacity: k_r * block.resistance_factor * block.nominal_resistance

  strip.factored_resistance:
    title: Factored uplift resistance of the strip's block
    symbol: R_R
    unit: kip
    cite: &uplift {clause: 10.7.3.11, via: gec-12}
    cases:
      - {when: 'all(pile_layer.length == 0 or layer.material in ["sand", "rock"], layers)', formula: k_r * φ_ug * strip.wedge}
      - {when: 'all(pile_layer.length == 0 or layer.material in ["clay", "rock"], layers)', formula: k_r * φ_ug * strip.prism}
      - formula: k_r * φ_ug * min(strip.wedge, strip.prism)
        cite: {assumption: "Through both sand and clay, the block is the weaker of one that widens and one with upright sides."}

  strip.demand:
    title: Factored uplift on the strip's block
    symbol: T_u
    unit: kip
    cases:
      - when: strip.piles == N and cap.own_weight > 0 and smallest(cap.vertical, combinations) < 0
        formula: strip.largest_tension + (1 - k_r * φ_ug) * cap.own_weight
        note: Where the whole group lifts, the cap is part of the block, and its weight takes the block's resistance factor.
        cite: *uplift
      - formula: strip.largest_tension
        cite: {assumption: "The piles along an edge lift a block of their own, as in FHWA's example. Strips of four depths are tried."}

  strip.rank:
    title: Share of the block's resistance that is used
    quiet: true
    formula: T_u / max(R_R, 0.001 kip)
    cite: mechanics

  group_block_uplift:
    title: Block uplift of the piles in tension
    unit: kip
    when: limit_state.group in ["strength", "extreme"] and pile.in_tension
    cite: *uplift
    cases:
      - when: pile.reaches_rock and any(T_u > R_R, strips)
        not_checked: The weight of the block does not hold the piles down, and the rock's own strength is not counted here.
      - check: {demand: "at_largest(T_u, strip.rank, strips)", capacity: "at_largest(R_R, strip.rank, strips)"}

  cap.whole_group_lifts:
    title: A group that lifts as a whole, with its cap among the loads
    calculations: pile-cap
    when: not given(cap.thickness) and pile.in_tension and smallest(cap.vertical, combinations) < 0
    notice:
      kind: incomplete
      about: cap.thickness
      text: >-
        The whole group lifts at {limit_state}. The cap is then part of the block, whose weight takes a resistance factor.
        Give cap.thickness, and leave the cap out of the loads.
    cite: *uplift

  required.battered_piles:
    title: Battered piles (every pile is taken as vertical)
    calculations: pile-cap
    when: limit_state.group in ["strength", "extreme"]
    requirement: {}
    cite: 10.7.1.4

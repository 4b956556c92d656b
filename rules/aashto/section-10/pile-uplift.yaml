# Uplift of driven piles (10.7.3.10 and 10.7.3.11) and drilled shafts (10.8.3.7), with their factors from 10.5.5.
where:
  d: pile.section_depth
  b_f: pile.flange_width
  D: pile.diameter
  q_s: pile_layer.unit_side
  A_s: pile_layer.area
  R_s: pile_layer.resistance
  R_R: uplift.factored_resistance
  φ_up: uplift.resistance_factor
  φ_ug: pile_group.resistance_factor
  k_r: uplift.redundancy_factor
  X: pile_group.width
  Y: pile_group.length
  W_g: pile_group.weight
  W_f: pile_group.foundation_weight
  R_Rb: pile_group.block_factored_resistance
  R_Rp: pile_group.piles_factored_resistance

rules:
  uplift.resistance_factor:
    title: Resistance factor for uplift
    symbol: φ_up
    range: 0 < x <= 1
    cases:
      - when: limit_state.group == "extreme"
        value: 0.80
        cite: 10.5.5.3.3
      - when: limit_state.group != "strength"
        not_applicable: uplift is checked at the strength and extreme event limit states
        cite: mechanics
      - when: pile.drilled and pile_layer.load_tested
        value: 0.60
        cite: Table 10.5.5.2.4-1
      - when: pile.drilled and layer.material == "soil"
        refuse: a drilled shaft's factor depends on the soil, so give each layer's material as sand, clay or rock
        cite: &shafts {clause: Table 10.5.5.2.4-1, via: [gec-10, ufc-piles]}
      - when: pile.drilled
        cite: *shafts
        table:
          keys: layer.material
          rows:
            - [clay, 0.35]
            - [sand, 0.45]
            - [rock, 0.40]
      - when: uplift.in_cored_socket and not pile_layer.load_tested
        value: 0.40
        cite:
          clause: Table 10.5.5.2.4-1
          evidence: inferred
          reason: The table for driven piles has no row for a cored socket, so it takes that of a shaft in rock.
      - {editions: 5-, when: pile_layer.method == "dynamic-test", value: 0.50, cite: Table 10.5.5.2.3-1}
      - editions: 4
        when: pile_layer.method == "dynamic-test"
        ask_project: This edition is recalled to have no uplift factor for a dynamic test.
        cite: {clause: Table 10.5.5.2.3-1, evidence: recalled}
      - cite: Table 10.5.5.2.3-1
        table:
          keys: pile_layer.method
          rows:
            - [nordlund, 0.35]
            - [alpha, 0.25]
            - [beta, 0.20]
            - [lambda, 0.30]
            - [SPT, 0.25]
            - [CPT, 0.40]
            - [load-test, 0.60]
    examples:
      - given: {structure: pile, limit_state: Strength I, pile.method: nordlund}
        expect: 0.35
        from: FHWA GEC 12, Table 7-1
      - given: {structure: drilled-shaft, limit_state: Strength I, layer.material: clay}
        expect: 0.35
        from: FHWA GEC 10, Table 8-4
      - editions: 5-
        given: {structure: pile, limit_state: Strength I, pile.method: dynamic-test}
        expect: 0.50
        from: FHWA GEC 12, chapter 7

  uplift.in_cored_socket:
    title: The layer holds a pile's cored socket
    type: boolean
    quiet: true
    formula: pile.rock_socket and layer.material == "rock"
    cite: mechanics

  uplift.redundancy_factor:
    title: Reduction of the resistance factor where there is little redundancy
    symbol: k_r
    range: 0 < x <= 1
    cases:
      - when: >-
          limit_state.group == "strength" and not given(pile.nonredundant) and not pile.drilled
          and given(pile_group.piles) and pile_group.piles < 3
        value: 0.8
        note: A group of two piles is small by every owner's rule that was found.
        cite: 10.5.5.2.3
      - {when: limit_state.group != "strength" or not pile.nonredundant, value: 1.0, cite: mechanics}
      - {when: pile.drilled, value: 0.8, cite: 10.5.5.2.4}
      - {value: 0.8, cite: 10.5.5.2.3}

  uplift.small_group:
    title: A group that may be too small to be redundant
    calculations: [pile-uplift, pile-cap]
    when: >-
      limit_state.group == "strength" and not pile.drilled and given(pile_group.piles) and 3 <= pile_group.piles < 5
      and not given(pile.nonredundant)
    notice:
      kind: caution
      text: >-
        The resistance factors are not reduced for a small group. Owners draw that line at fewer than 3 to fewer than
        5 piles, and this group has {pile_group.piles}. Set pile.nonredundant either way.
    cite: 10.5.5.2.3

  uplift.scour_loss:
    title: Depth lost to scour, below the bed
    symbol: z_s
    unit: ft
    range: ">= 0"
    cases:
      - when: limit_state == "Extreme Event II" and given(scour.check_depth)
        formula: max(scour.check_depth, scour.depth)
        note: The whole of the check flood's scour is lost, with any collision or ice load too.
        cite: 2.6.4.4.2
      - {when: scour.depth == 0, value: 0 ft, cite: mechanics}
      - when: limit_state == "Extreme Event II"
        formula: scour.depth
        cite: {assumption: "With no check flood given, the design flood's scour goes with a collision or ice load."}
      - {when: limit_state != "Extreme Event I", formula: scour.depth, cite: 10.7.3.6}
      - when: scour.with_earthquake
        formula: scour.depth
        cite:
          clause: 3.4.1
          evidence: inferred
          reason: >-
            INDOT's memorandum credits its 50% share to AASHTO, but no clause that gives a share was found. All the
            scour that the case gives is lost.
      - {value: 0 ft, cite: C3.4.1}

  required.pile_check_flood:
    title: Uplift after the check flood, whose scour the case does not give
    calculations: pile-uplift
    when: limit_state.group == "strength" and scour.depth > 0 and not given(scour.check_depth)
    requirement: {}
    cite: 2.6.4.4.2

  pile_layer.liquefied:
    title: The layer is lost to liquefaction
    type: boolean
    cases:
      - {when: limit_state != "Extreme Event I" or not layer.liquefiable, value: false, cite: mechanics}
      - formula: not layer.mitigated
        note: Only the layer itself is lost. The soil above it still counts.
        cite: 10.7.4

  pile_layer.neglected:
    title: The layer is neglected as overburden
    type: boolean
    cases:
      - when: pile.rock_socket and layer.material != "rock"
        value: false
        cite: {assumption: "The soil around a socketed pile grips it, and adds to the resistance of the rock."}
      - {value: false, cite: mechanics}

  pile_layer.counts:
    title: The layer resists uplift
    type: boolean
    quiet: true
    formula: not pile_layer.liquefied and not pile_layer.neglected
    cite: mechanics

  uplift.overburden_counted:
    title: Soil above a socket is counted
    calculations: pile-uplift
    when: pile.rock_socket and any(layer.material != "rock" and pile_layer.resistance > 0, layers)
    notice:
      kind: caution
      text: >-
        The soil above the socket is counted. If it will not grip the pile, as in a cored or cased hole, give it a
        side resistance of 0 ksf.
    cite: mechanics

  pile.perimeter:
    title: Perimeter of the pile
    symbol: p
    unit: ft
    cases:
      - when: pile.shape == "h-pile"
        formula: 2 * (d + b_f)
        note: The box that encloses the section.
        cite: {document: indot-memo, clause: Paragraph 3, evidence: source}
      - {when: pile.square, formula: 4 * pile.width, cite: mechanics}
      - {formula: π * D, cite: mechanics}

  pile_layer.area:
    title: Side area in the layer
    symbol: A_s
    unit: ft^2
    formula: pile_layer.perimeter * pile_layer.length
    cite: mechanics

  pile_layer.resistance:
    title: Nominal side resistance in the layer
    symbol: R_s
    unit: kip
    cases:
      - {when: pile_layer.length == 0 or not pile_layer.counts, value: 0 kip, cite: mechanics}
      - {when: pile.drilled, formula: q_s * A_s, cite: Eq. 10.8.3.5-3}
      - {formula: q_s * A_s, cite: Eq. 10.7.3.8.6a-4}

  uplift.nominal_resistance:
    title: Nominal uplift resistance
    symbol: ΣR_s
    unit: kip
    formula: sum(R_s, layers)
    cite: mechanics

  pile_layer.factored_resistance:
    title: Factored side resistance in the layer
    symbol: φR_s
    unit: kip
    cases:
      - {when: R_s == 0, value: 0 kip, cite: mechanics}
      - {when: pile.drilled, formula: k_r * φ_up * R_s, cite: 10.8.3.7.2}
      - {formula: k_r * φ_up * R_s, cite: 10.7.3.10}

  uplift.factored_resistance:
    title: Factored uplift resistance
    symbol: R_R
    unit: kip
    formula: sum(pile_layer.factored_resistance, layers)
    cite: mechanics

  uplift.shaft_top_length:
    title: Length at the top of a shaft that has no side resistance in clay
    symbol: L_0
    unit: ft
    value: 5 ft
    cite: 10.8.3.5.1b

  pile_layer.shaft_top_resistance:
    title: Factored resistance of the layer's clay at the top of a shaft
    symbol: φR_0
    unit: kip
    quiet: true
    cases:
      - {when: layer.material != "clay" or pile_layer.load_tested or R_s == 0, value: 0 kip}
      - formula: >-
          pile_layer.rate * min(pile_layer.length, max(pile.ground_depth + uplift.shaft_top_length - pile_layer.start, 0 ft))
    cite: 10.8.3.5.1b

  uplift.shaft_top_counted:
    title: A shaft that passes only with the clay at its top
    calculations: pile-uplift
    when: >-
      pile.drilled and pile.in_tension and pile.factored_uplift <= R_R
      and pile.factored_uplift > R_R - sum(pile_layer.shaft_top_resistance, layers)
    notice:
      kind: incomplete
      about: layer.side_resistance
      text: >-
        At {limit_state} the shaft passes only with the clay in its top {uplift.shaft_top_length} below the ground, which
        is not to be counted. Give that length a layer of its own, with a side resistance of 0 ksf.
    cite: 10.8.3.5.1b

  uplift:
    title: Uplift
    unit: kip
    when: limit_state.group in ["strength", "extreme"]
    cases:
      - when: not pile.in_tension and (not uplift.resistance_wanted or R_R == 0)
        check: {require: not pile.in_tension, otherwise: The pile is lifted.}
        cite: mechanics
      - when: R_R == 0
        fail: No layer above the tip resists uplift.
        cite: mechanics
      - {when: pile.drilled, check: &uplift {demand: "max(uplift.load, 0 kip)", capacity: R_R}, cite: 10.8.3.7.2}
      - {check: *uplift, cite: 10.7.3.10}

  pile_group.resistance_factor:
    title: Resistance factor for the uplift of a group
    symbol: φ_ug
    range: 0 < x <= 1
    cases:
      - {when: limit_state.group == "extreme", value: 0.80, cite: 10.5.5.3.3}
      - when: limit_state.group != "strength"
        not_applicable: uplift is checked at the strength and extreme event limit states
        cite: mechanics
      - {when: pile.drilled, value: 0.45, cite: *shafts}
      - {value: 0.50, cite: Table 10.5.5.2.3-1}
    examples:
      - {given: {structure: pile, limit_state: Strength I}, expect: 0.50, from: "FHWA GEC 12, Appendix D"}

  pile_group.spread:
    title: Spread of the block's sides, horizontal over vertical
    symbol: m
    range: ">= 0"
    table:
      keys: pile_group.soil
      rows:
        - [cohesionless, 0.25]
        - [cohesive, 0]
    cite: 10.7.3.11

  pile_group.block_resistance:
    title: Nominal uplift resistance of the block
    symbol: R_ug
    unit: kip
    cases:
      - {when: pile_group.soil == "cohesionless", formula: W_g + W_f}
      - formula: 2 * (X + Y) * sum(pile_layer.block_shear, layers) + W_g + W_f
    cite: 10.7.3.11

  pile_group.block_factored_resistance:
    title: Factored uplift resistance of the block
    symbol: R_Rb
    unit: kip
    formula: k_r * φ_ug * pile_group.block_resistance
    cite: 10.7.3.11

  pile_group.piles_factored_resistance:
    title: Factored uplift resistance of all the piles
    symbol: R_Rp
    unit: kip
    formula: pile_group.piles * R_R
    cite: 10.7.3.11

  # The two loads differ by the foundation's weight, which is a load on the piles and a part of the block.
  pile_group.block_governs:
    title: The block lifts before the piles pull out
    type: boolean
    formula: largest(pile_group.block_load, combinations) / R_Rb >= largest(pile_group.load, combinations) / R_Rp
    cite: 10.7.3.11

  pile_group.factored_resistance:
    title: Factored uplift resistance of the group
    symbol: R_Rg
    unit: kip
    cases:
      - {when: "min(R_Rb, R_Rp) <= 0", value: 0 kip}
      - {when: pile_group.block_governs, formula: R_Rb}
      - {formula: R_Rp}
    cite: 10.7.3.11

  group_uplift:
    title: Group uplift
    unit: kip
    when: limit_state.group in ["strength", "extreme"]
    cases:
      - when: not pile_group.described
        omitted: The case describes no group of piles.
      - when: largest(pile_group.load, combinations) <= 0
        check: {require: pile_group.load <= 0, otherwise: The group is lifted.}
        cite: mechanics
      - when: pile.reaches_rock
        not_checked: The piles enter rock, and the block's resistance is known for soil only.
      - when: pile_group.factored_resistance <= 0
        fail: No layer above the tips resists uplift.
        cite: mechanics
      - when: pile_group.block_governs
        check: {demand: "max(pile_group.block_load, 0 kip)", capacity: pile_group.factored_resistance}
      - check: {demand: "max(pile_group.load, 0 kip)", capacity: pile_group.factored_resistance}
    cite: 10.7.3.11

  required.pile_tension:
    title: Tension in the pile and its connection to the cap
    calculations: pile-uplift
    when: limit_state.group in ["strength", "extreme"]
    requirement: {}
    cite: 10.7.3.10

  required.rock_cone:
    title: Pullout of a cone of rock round the socket
    calculations: [pile-uplift, pile-compression, pile-cap]
    when: limit_state.group in ["strength", "extreme"] and pile.rock_socket and any(load.acts, loads) and pile.in_tension
    requirement: {}
    cite: {assumption: "The side resistance of a socket says nothing of the rock mass that it would lift."}

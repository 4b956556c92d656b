# Compression of driven piles (10.7.3) and drilled shafts (10.8.3.5), with their factors from 10.5.5.
where:
  φ_s: compression.resistance_factor
  φ_p: compression.tip_resistance_factor
  φ_dyn: compression.field_factor
  k_r: uplift.redundancy_factor
  η: pile_layer.efficiency
  R_s: compression.side_resistance
  R_p: compression.tip_resistance
  φR_s: compression.factored_side
  φR_p: compression.factored_tip
  R_R: compression.factored_resistance
  Q_u: compression.factored_load
  DD_u: downdrag.on_ground
  R_loss: compression.lost_resistance

rules:
  compression.field_factor:
    title: Resistance factor for the field verification
    symbol: φ_dyn
    range: 0 < x <= 1
    cite: Table 10.5.5.2.3-1
    cases:
      - &extreme {when: limit_state.group == "extreme", value: 1.0, cite: {clause: 10.5.5.3.3, via: [gec-11, gec-10, allcon]}}
      - editions: 4
        when: pile.verification in ["static-and-dynamic-tests", "static-test"]
        ask_project: This edition is recalled to give 0.55 to 0.90, by the number of tests and the site's variability.
      - editions: 4
        table:
          keys: pile.verification
          rows:
            - [[dynamic-tests-on-all, dynamic-tests], 0.65]
            - [[wave-equation, gates-formula], 0.40]
            - [engineering-news-formula, 0.10]
      - editions: 5-
        cite: &piles {clause: Table 10.5.5.2.3-1, via: gec-12}
        table:
          keys: pile.verification
          rows:
            - [static-and-dynamic-tests, 0.80]
            - [[static-test, dynamic-tests-on-all], 0.75]
            - [dynamic-tests, 0.65]
            - [wave-equation, 0.50]
            - [gates-formula, 0.40]
            - [engineering-news-formula, 0.10]
    examples:
      - {editions: 5-, given: {limit_state: Strength I, pile.verification: dynamic-tests}, expect: 0.65, from: "FHWA GEC 12, Appendix D"}

  compression.resistance_factor:
    title: Resistance factor for the side
    symbol: φ_s
    range: 0 < x <= 1
    cases:
      - when: pile.verified
        formula: φ_dyn
        cite:
          assumption: >-
            The field factor is applied to the static resistance, as in FHWA's example. AASHTO's commentary is recalled
            to estimate the length with the static factor, which gives a longer pile.
      - *extreme
      - &tested {when: pile.drilled and pile_layer.load_tested, value: 0.70, cite: {clause: Table 10.5.5.2.4-1, via: gec-10}}
      - when: pile.drilled and layer.material == "soil"
        refuse: a drilled shaft's factor depends on the soil, so give each layer's material as sand, clay or rock
        cite: &shafts {clause: Table 10.5.5.2.4-1, via: [gec-10, allcon]}
      - {when: pile.drilled and layer.material == "clay", value: 0.45, cite: *shafts}
      - {when: pile.drilled and layer.material == "sand", value: 0.55, cite: *shafts}
      - when: pile.drilled and not given(layer.side_resistance)
        value: 0.55
        cite: {clause: Table 10.5.5.2.4-1, via: allcon}
      - when: pile.drilled
        value: 0.50
        note: The lower of the table's two factors for rock, since the method behind the given value is not known.
        cite: {clause: Table 10.5.5.2.4-1, via: gec-10}
      - when: uplift.in_cored_socket
        value: 0.50
        cite:
          clause: Table 10.5.5.2.4-1
          evidence: inferred
          reason: The table for driven piles has no row for a cored socket, so it takes that of a shaft in rock.
      - when: layer.material == "rock" or pile_layer.method in ["load-test", "dynamic-test"]
        not_applicable: the factor is that of the field verification
        cite: *piles
      - cite: *piles
        table:
          keys: pile_layer.method
          rows:
            - [nordlund, 0.45]
            - [alpha, 0.35]
            - [beta, 0.25]
            - [lambda, 0.40]
            - [SPT, 0.30]
            - [CPT, 0.50]
    examples:
      - given: {structure: pile, limit_state: Strength I, layer.material: sand, pile.method: nordlund}
        expect: 0.45
        from: FHWA GEC 12, Appendix D
      - given: {structure: drilled-shaft, limit_state: Strength I, layer.material: clay}
        expect: 0.45
        from: FHWA GEC 10, Appendix A

  compression.tip_resistance_factor:
    title: Resistance factor for the tip
    symbol: φ_p
    range: 0 < x <= 1
    cases:
      - when: >-
          not pile.drilled and layer.material == "clay" and not given(layer.tip_resistance)
          and pile_layer.has_method and pile_layer.method != "alpha"
        apply: {rule: compression.resistance_factor, with: {pile_layer.method: '"alpha"'}}
        cite: *piles
      - {when: not pile.drilled, formula: φ_s, cite: *piles}
      - *extreme
      - *tested
      - {when: layer.material == "clay", value: 0.40, cite: *shafts}
      - {when: 'layer.material in ["sand", "rock"]', value: 0.50, cite: *shafts}
      - {refuse: "a drilled shaft's factor depends on the soil, so give each layer's material as sand, clay or rock", cite: *shafts}

  compression.factor_lacking:
    title: A pile that has no static resistance factor
    calculations: &both [pile-compression, pile-cap]
    when: >-
      limit_state.group == "strength" and not pile.drilled and not pile_tip.refused_by_rock and not exists(R_R)
      and pile.sides_known and (pile_layer.length > 0 or pile_layer.under_tip) and not exists(φ_s)
    notice:
      kind: caution
      text: >-
        A pile on rock, or one whose resistance comes from a test, takes the resistance factor of its field verification.
        Give pile.verification.
    cite: *piles

  pile_layer.factored_support:
    title: Factored side resistance in the layer
    symbol: φR_s
    unit: kip
    cases:
      - {when: pile_layer.support == 0, value: 0 kip, cite: mechanics}
      - {when: pile.drilled, formula: k_r * φ_s * η * pile_layer.support, cite: &shaft 10.8.3.5}
      - {formula: k_r * φ_s * η * pile_layer.support, cite: &pile {clause: 10.7.3.8.6a, via: gec-12}}

  compression.factored_side:
    title: Factored side resistance
    symbol: φR_s
    unit: kip
    formula: sum(pile_layer.factored_support, layers)
    cite: mechanics

  compression.tip_factor:
    title: Factor on the tip, with the group's efficiency
    symbol: φ_p
    quiet: true
    formula: at_largest(φ_p * η, pile_layer.tip_weakness, layers)
    cite: mechanics

  compression.factored_tip:
    title: Factored tip resistance
    symbol: φR_p
    unit: kip
    cases:
      - {when: R_p == 0, value: 0 kip, cite: mechanics}
      - {when: pile.drilled, formula: k_r * compression.tip_factor * R_p, cite: *shaft}
      - {formula: k_r * compression.tip_factor * R_p, cite: *pile}

  compression.nominal_resistance:
    title: Nominal resistance in compression
    symbol: R_n
    unit: kip
    cases:
      - {when: pile_tip.refused_by_rock, formula: "sum(pile_layer.support_in_soil, layers)", cite: mechanics}
      - {formula: R_s + R_p, cite: 10.7.3.8.6a}

  pile_layer.support_in_soil:
    title: Side resistance of the layer, if it is soil
    symbol: R_s
    unit: kip
    quiet: true
    cases:
      - {when: layer.material == "rock", value: 0 kip}
      - {formula: pile_layer.support}
    cite: mechanics

  compression.factored_resistance:
    title: Factored resistance in compression
    symbol: R_R
    unit: kip
    cases:
      - {when: pile_tip.refused_by_rock, formula: pile_steel.factored_resistance, cite: {clause: 10.7.3.2.3, via: gec-12}}
      - when: pile.rock_socket and pile_tip.on_rock and not pile.socket_side_and_tip
        formula: max(φR_s, φR_p)
        note: A socket's side slips before its tip bears fully, so the greater counts alone.
        cite: 10.8.3.5.4a
      - {when: pile.drilled, formula: φR_s + φR_p, cite: *shaft}
      - {formula: φR_s + φR_p, cite: *pile}

  compression:
    title: Compression
    unit: kip
    when: limit_state.group in ["strength", "extreme"]
    cases:
      - {when: pile.length <= pile.ground_depth, fail: Scour leaves no ground around the tip., cite: mechanics}
      - when: not compression.known and pile_tip.refused_by_rock and not exists(R_R)
        not_checked: On hard rock the steel's resistance governs, and that could not be checked.
        cite: mechanics
      - when: not compression.known
        not_checked: A layer's resistance or its factor is not known. The cautions say what to give.
        cite: mechanics
      - when: pile_tip.unknown and R_R < Q_u + DD_u
        not_checked: The side alone does not carry the load, and the tip's resistance is not known.
        cite: mechanics
      - {when: R_R == 0 and Q_u > 0, fail: No layer supports the pile., cite: mechanics}
      - when: DD_u > 0
        check: {demand: "max(compression.load, 0 kip) + DD_u", capacity: R_R}
        cite: 10.7.3.7
      - {when: pile.drilled, check: &compression {demand: "max(compression.load, 0 kip)", capacity: R_R}, cite: *shaft}
      - {check: *compression, cite: *pile}

  compression.driving_resistance:
    title: Required nominal driving resistance
    symbol: R_ndr
    unit: kip
    cite: {clause: 10.7.3.6, via: gec-12}
    cases:
      - when: given(pile.relaxation)
        formula: (Q_u + DD_u + pile.relaxation) / (k_r * φ_dyn * compression.efficiency) + R_loss
      - {when: DD_u > 0, formula: (Q_u + DD_u) / (k_r * φ_dyn * compression.efficiency) + R_loss, cite: 10.7.3.7}
      - {formula: Q_u / (k_r * φ_dyn * compression.efficiency) + R_loss}

  compression.efficiency:
    title: Efficiency of the group, over the whole pile
    symbol: η
    cases:
      - {when: "all(η == 1, layers)", value: 1}
      - {when: pile_tip.refused_by_rock or R_s + R_p == 0, value: 1}
      - formula: >-
          (sum(η * pile_layer.support, layers) + at_largest(η, pile_layer.tip_weakness, layers) * R_p) / (R_s + R_p)
    cite: mechanics

  compression.driving_known:
    title: The driving resistance can be worked out
    type: boolean
    quiet: true
    formula: pile.verified and limit_state.group != "service" and exists(compression.driving_resistance)
    cite: mechanics

  required.compression_check_flood:
    title: The check flood, whose scour the case does not give
    calculations: *both
    when: limit_state.group == "strength" and scour.depth > 0 and not given(scour.check_depth)
    requirement: {}
    cite: {clause: 2.6.4.4.2, via: [gec-11, allcon]}

  required.pile_group:
    title: The group's efficiency and block failure, which pile-cap checks
    calculations: pile-compression
    when: limit_state.group in ["strength", "extreme"] and not (pile.drilled and pile.nonredundant)
    requirement: {}
    cite: {clause: 10.7.3.9, via: gec-12}

  required.pile_lateral:
    title: Lateral resistance, and bending of the piles with their axial load
    calculations: *both
    when: limit_state.group in ["strength", "extreme"]
    requirement: {}
    cite: 10.7.3

  required.pile_section:
    title: Structural resistance of the concrete pile or shaft
    calculations: *both
    when: limit_state.group in ["strength", "extreme"] and not pile.steel
    cases:
      - {when: pile.drilled, requirement: {}, cite: 10.8.3}
      - {requirement: {}, cite: 10.7.3}

  required.pile_connection:
    title: Tension in the pile and its connection to the cap
    calculations: *both
    when: limit_state.group in ["strength", "extreme"] and any(load.acts, loads) and pile.in_tension
    requirement: {}
    cite: 10.7.3.10

  required.pile_settlement:
    title: Settlement of the piles
    calculations: *both
    when: limit_state == "Service I"
    requirement: {}
    cite: 10.5.2

  required.field_verification:
    title: Field verification that each pile reaches the required driving resistance
    calculations: *both
    when: limit_state.group == "strength" and pile.verified and not pile_tip.refused_by_rock
    requirement: {}
    cite: *piles

  required.drivability:
    title: Drivability, by wave equation
    calculations: *both
    when: limit_state == "Strength I" and not pile.drilled and not pile.rock_socket
    requirement: {}
    cite: {clause: 10.7.8, via: gec-12}

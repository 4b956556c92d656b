# 11.9, and the notes to the table of resistance factors.
where:
  T_u: anchor.factored_load
  T_test: anchor.test_load
  A: tendon.area
  n: tendon.count

rules:
  # 11.9.4.2

  anchor_pullout:
    title: Pullout of the anchor
    unit: kip
    when: &factored limit_state.group in ["strength", "extreme"]
    check: {demand: T_u, capacity: anchor_pullout.factored_resistance}
    cite: &pullout {clause: 11.9.4.2, evidence: secondary, via: allcon}

  anchor_pullout.factored_resistance:
    title: Factored resistance to pullout
    symbol: Q_R
    unit: kip
    formula: anchor_pullout.resistance_factor * anchor.nominal_bond * anchor.bond_length
    cite: *pullout

  anchor.nominal_bond:
    title: Nominal bond per length
    symbol: q_n
    unit: klf
    range: "> 0"
    cite: *pullout
    cases:
      - {when: given(anchor.transfer_rate), formula: anchor.transfer_rate, cite: mechanics}
      - {formula: π * anchor.diameter * anchor.bond_stress}
    examples:
      - {given: {anchor: {diameter: 6 in, bond_stress: 4 ksf}}, expect: 6.283 klf, from: "By hand: π × 0.5 × 4"}

  proof_test:
    title: Proof test load
    unit: kip
    when: anchor.proof_tested and given(T_test) and limit_state.group == "strength"
    check: {demand: T_u, capacity: T_test}
    note: The factor for tested anchors needs a test to the factored load or more.
    cite: {clause: 11.9.8.1, evidence: recalled}

  unbonded_length:
    title: Unbonded length
    unit: ft
    when: given(anchor.unbonded_length)
    check: {demand: anchor.least_unbonded_length, capacity: anchor.unbonded_length, wording: should}
    note: The bond length must also start well behind the failure surface, which is not checked.
    cite: &unbonded {document: gec-4, clause: Figure 37, evidence: secondary, via: [geotech-references, allcon]}

  anchor.least_unbonded_length:
    title: Least unbonded length
    symbol: L_u,min
    unit: ft
    table:
      keys: tendon.type
      rows:
        - [strand, 15]
        - [[mild-steel, high-strength-bar], 10]
    note: The figure is in metres, 4.5 and 3. These are their customary equivalents.
    cite: *unbonded

  # The tendon

  tendon:
    title: Tension in the tendon
    unit: kip
    when: *factored
    check: {demand: tendon.load, capacity: tendon.factored_resistance}
    cite: &note-3 {clause: "Table 11.5.6-1, note 3", evidence: secondary, via: caltrans-11}

  tendon.load:
    title: Load on the tendon
    symbol: T_t
    unit: kip
    cite: *note-3
    cases:
      - {when: given(T_test) and limit_state.group == "strength", formula: "max(T_test, T_u)"}
      - {formula: T_u}

  tendon.factored_resistance:
    title: Factored tensile resistance of the tendon
    symbol: T_r
    unit: kip
    where: {φ: tendon.resistance_factor}
    cite: *note-3
    cases:
      - {when: tendon.type == "mild-steel", formula: φ * n * A * tendon.yield_strength}
      - {formula: φ * n * A * tendon.tensile_strength}

  # Vertical elements

  vertical_element_passive:
    title: Passive resistance of a vertical element
    unit: kip
    where: {R_u: vertical_element.reaction, R_p: vertical_element.passive_resistance}
    cite: {clause: 11.9.4.3, evidence: recalled}
    cases:
      - {when: given(R_u) or given(R_p), check: {demand: R_u, capacity: vertical_element.passive_resistance_factor * R_p}}
      - {omitted: Give vertical_element.reaction and vertical_element.passive_resistance.}

  vertical_element_flexure:
    title: Flexure of a vertical element
    unit: kip*ft
    where: {M_u: vertical_element.moment, M_n: vertical_element.flexural_resistance}
    cite: {clause: 11.9.5.2, evidence: recalled}
    cases:
      - {when: given(M_u) or given(M_n), check: {demand: M_u, capacity: vertical_element.flexure_resistance_factor * M_n}}
      - {omitted: Give vertical_element.moment and vertical_element.flexural_resistance.}

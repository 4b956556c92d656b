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
    cite: 11.9.4.2

  anchor_pullout.factored_resistance:
    title: Factored resistance to pullout
    symbol: Q_R
    unit: kip
    formula: anchor_pullout.resistance_factor * anchor.nominal_bond * anchor.bond_length
    cite: 11.9.4.2

  anchor.nominal_bond:
    title: Nominal bond per length
    symbol: q_n
    unit: klf
    range: "> 0"
    cite: 11.9.4.2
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
    cite: 11.9.8.1

  unbonded_length:
    title: Unbonded length
    unit: ft
    when: given(anchor.unbonded_length)
    check: {demand: anchor.least_unbonded_length, capacity: anchor.unbonded_length, wording: should}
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

  bond_position:
    title: Bond length behind the failure surface
    unit: ft
    cite: &behind {document: gec-4, clause: 5.3.2, evidence: secondary, via: geotech-references}
    cases:
      - when: given(anchor.surface_distance) and given(anchor.unbonded_length)
        check: {demand: anchor.surface_distance + anchor.least_setback, capacity: anchor.unbonded_length}
      - {when: given(anchor.surface_distance), not_checked: Give anchor.unbonded_length as well.}
      - omitted: Give anchor.surface_distance, anchor.wall_height and anchor.unbonded_length.

  anchor.least_setback:
    title: Least distance from the failure surface to the bond length
    symbol: χ
    unit: ft
    formula: max(anchor.wall_height / 5, 5 ft)
    note: FHWA gives a fifth of the height or 1.5 m. The greater is taken, with 5 ft for 1.5 m.
    cite: *behind
    examples:
      - {given: {anchor.wall_height: 40 ft}, expect: 8.00 ft, from: "By hand: 40 / 5"}

  # The range in which a uniform bond holds

  anchor.longest_bond:
    title: Longest bond length that adds resistance
    symbol: L_b,max
    unit: ft
    table:
      keys: anchor.ground
      rows:
        - [[sand, clay], 40]
        - [rock, 33]
    note: FHWA's lengths are in metres, 12 and 10. These are their customary equivalents.
    cite: &bond {document: gec-4, clause: 5.3.6, evidence: secondary, via: geotech-references}

  anchor.long_bond:
    title: A bond too long to be uniform
    when: >-
      given(anchor.ground) and given(anchor.bond_length) and limit_state.group != "service"
      and anchor.bond_length > anchor.longest_bond and anchor.required_bond_length > anchor.longest_bond
    notice:
      kind: incomplete
      about: anchor.bond_length
      text: >-
        The anchor needs more than {anchor.longest_bond} of bond. A longer bond adds little resistance in this ground
        without special grouting, and all of it is counted here.
    cite: *bond

  anchor.short_bond:
    title: A bond shorter than is used
    when: given(anchor.bond_length)
    cite: *bond
    cases:
      - when: anchor.bond_length < 3 m
        notice:
          kind: incomplete
          about: anchor.bond_length
          text: A bond length of {anchor.bond_length} is less than FHWA's least for any ground, 10 ft (3 m).
      - when: given(anchor.ground) and anchor.ground != "rock" and anchor.bond_length < 4.5 m
        notice: {kind: caution, text: "A bond length in soil is usually 15 ft (4.5 m) or more, and this is {anchor.bond_length}."}

  anchor.highest_bond_stress:
    title: Highest presumptive bond stress in such ground
    symbol: τ_max
    unit: ksf
    table:
      keys: anchor.ground
      rows:
        - [sand, 29]
        - [clay, 11]
        - [rock, 65]
    note: For sandy gravel and glacial till, both grouted under pressure, and for granite.
    cite: {document: gec-4, clause: Table 7, evidence: secondary, via: [geotech-references, allcon]}

  anchor.high_bond:
    title: A bond above any that is presumed for the ground
    where: {τ: anchor.highest_bond_stress, q: anchor.transfer_rate}
    when: given(anchor.ground)
    cases:
      - when: given(anchor.bond_stress) and anchor.bond_stress > τ
        notice:
          kind: incomplete
          about: anchor.bond_stress
          text: >-
            A bond stress of {anchor.bond_stress} is above {anchor.highest_bond_stress}, the highest that FHWA presumes
            for such ground. Check its unit.
        cite: *bond
      - when: given(q) and q > π * 6 in * τ
        notice:
          kind: incomplete
          about: anchor.transfer_rate
          text: >-
            A bond of {anchor.transfer_rate} is more than a 6 in. (150 mm) hole gives at the highest stress that FHWA
            presumes for such ground. Check its unit.
        cite: {assumption: A bond per length is judged against the presumptive stress on a 6 in. hole.}
      - when: given(q) and given(anchor.diameter) and q > π * anchor.diameter * τ
        notice:
          kind: incomplete
          about: anchor.transfer_rate
          text: >-
            A bond of {anchor.transfer_rate} is more than a hole of {anchor.diameter} gives at the highest stress that FHWA
            presumes for such ground.
        cite: *bond
      - when: given(anchor.bond_stress) and anchor.ground != "rock" and anchor.diameter * anchor.bond_stress > 6 in * τ
        notice:
          kind: incomplete
          about: anchor.bond_stress
          text: >-
            A bond stress of {anchor.bond_stress} is that of a small hole grouted under pressure, and this one is
            {anchor.diameter} across. A wide hole is usually grouted by gravity, and has much less.
        cite: {assumption: A bond per length is judged against the presumptive stress on a 6 in. hole.}

  # The tendon

  tendon:
    title: Tension in the tendon
    unit: kip
    when: *factored
    check: {demand: tendon.load, capacity: tendon.factored_resistance}
    cite: "Table 11.5.7-1, note 3"

  tendon.load:
    title: Load on the tendon
    symbol: T_t
    unit: kip
    cite: "Table 11.5.7-1, note 3"
    cases:
      - {when: given(T_test) and limit_state.group == "strength", formula: "max(T_test, T_u)"}
      - {formula: T_u}

  tendon.factored_resistance:
    title: Factored tensile resistance of the tendon
    symbol: T_r
    unit: kip
    where: {φ: tendon.resistance_factor}
    cite: "Table 11.5.7-1, note 3"
    cases:
      - {when: tendon.type == "mild-steel", formula: φ * n * A * tendon.yield_strength}
      - {formula: φ * n * A * tendon.tensile_strength}

  # Vertical elements

  vertical_element_passive:
    title: Passive resistance of a vertical element
    unit: kip
    where: {R_u: vertical_element.reaction, R_p: vertical_element.passive_resistance}
    cite: 11.9.4.3
    cases:
      - {when: given(R_u) or given(R_p), check: {demand: R_u, capacity: vertical_element.passive_resistance_factor * R_p}}
      - {omitted: Give vertical_element.reaction and vertical_element.passive_resistance.}

  vertical_element_flexure:
    title: Flexure of a vertical element
    unit: kip*ft
    where: {M_u: vertical_element.moment, M_n: vertical_element.flexural_resistance}
    cite: 11.9.5.2
    cases:
      - {when: given(M_u) or given(M_n), check: {demand: M_u, capacity: vertical_element.flexure_resistance_factor * M_n}}
      - {omitted: Give vertical_element.moment and vertical_element.flexural_resistance.}

  vertical_element.axial:
    title: Axial resistance of the vertical elements
    when: limit_state.group == "strength"
    requirement: {}
    cite: 11.9.4.1

  vertical_element.extreme:
    title: Passive resistance and flexure of the vertical elements, in an extreme event
    when: limit_state.group == "extreme"
    requirement: {}
    cite: 11.9.4.3

# Flexure of a rectangular section with one layer of bars, for each foot of its width. Any bars in compression are left out.
where:
  f_c: concrete.strength
  f_y: rebar.yield_strength
  E_s: rebar.modulus
  A_s: section.steel_area
  h: section.thickness
  d: section.depth
  α_1: concrete.block_stress_factor
  β_1: concrete.block_depth_factor
  ε_cu: concrete.crushing_strain
  ε_cl: rebar.compression_limit
  ε_tl: rebar.tension_limit
  ε_t: section.steel_strain
  c: section.neutral_axis
  a: section.block_depth
  M_u: section.design_moment

rules:
  concrete.crushing_strain:
    title: Greatest usable strain of the concrete
    symbol: ε_cu
    value: 0.003
    cite: {clause: 5.6.2.1, via: [caltrans-bdp, unofficial-10]}

  rebar.compression_limit:
    title: Strain limit of a compression-controlled section
    symbol: ε_cl
    cite: {clause: 5.6.2.1, via: [wbfl, unofficial-10]}
    cases:
      - {when: f_y < 60 ksi, formula: "min(f_y / E_s, 0.002)", cite: {clause: 5.6.2.1, via: unofficial-10}}
      - table:
          keys: f_y
          interpolate: f_y
          above: hold
          rows: [[60 ksi, 0.002], [75 ksi, 0.0028], [80 ksi, 0.003], [100 ksi, 0.004]]

  rebar.tension_limit:
    title: Strain limit of a tension-controlled section
    symbol: ε_tl
    cite: {clause: 5.6.2.1, via: [wbfl, unofficial-10]}
    table:
      keys: f_y
      interpolate: f_y
      below: hold
      above: hold
      rows: [[75 ksi, 0.005], [80 ksi, 0.0056], [100 ksi, 0.008]]

  concrete.block_stress_factor:
    title: Stress of the stress block, as a share of the strength
    symbol: α_1
    editions:
      4-7: {value: 0.85, cite: {clause: 5.6.2.2, via: wbfl}}
      8-:
        cite: {clause: 5.6.2.2, via: wbfl}
        cases:
          - {when: f_c <= 10 ksi, value: 0.85}
          - {formula: "max(0.85 - 0.02 * (f_c - 10), 0.75)", reads: {f_c: ksi}}

  concrete.block_depth_factor:
    title: Depth of the stress block, as a share of the depth in compression
    symbol: β_1
    cite: {clause: 5.6.2.2, via: [wbfl, notes-9]}
    cases:
      - {when: f_c <= 4 ksi, value: 0.85}
      - {formula: "max(0.85 - 0.05 * (f_c - 4), 0.65)", reads: {f_c: ksi}}
    examples:
      - {given: {concrete.strength: 4.5 ksi}, expect: 0.825, from: Colorado DOT Example 11}

  section.axis_at_yield:
    title: Depth of the neutral axis, with the bars at yield
    symbol: c_y
    unit: in
    formula: A_s * f_y / (α_1 * f_c * β_1)
    cite: &resistance {clause: 5.6.3.1.1, via: [caltrans-bdp, notes-9]}

  section.elastic_length:
    title: Stiffness of the bars against the stress block, as a length
    symbol: m
    unit: in
    formula: A_s * E_s * ε_cu / (α_1 * f_c * β_1)
    cite: mechanics

  section.neutral_axis:
    title: Depth of the neutral axis
    symbol: c
    unit: in
    where: {c_y: section.axis_at_yield, m: section.elastic_length}
    cases:
      - {when: c_y / d <= ε_cu / (ε_cu + ε_cl), formula: c_y, cite: *resistance}
      - formula: min((sqrt(m^2 + 4 * m * d) - m) / 2, c_y)
        note: The bars do not yield, so their stress follows from their strain.
        cite: 5.6.2.1

  section.block_depth:
    title: Depth of the stress block
    symbol: a
    unit: in
    formula: β_1 * c
    cite: {clause: 5.6.2.2, via: [caltrans-bdp, notes-9]}

  section.steel_strain:
    title: Strain in the bars at the nominal resistance
    symbol: ε_t
    formula: ε_cu * (d - c) / c
    cite: {clause: 5.6.2.1, via: [caltrans-bdp, unofficial-10]}

  section.flexure_factor:
    title: Resistance factor for flexure
    symbol: φ_f
    range: 0 < x <= 1
    cases:
      - {when: limit_state.group == "extreme", value: 1.0, cite: {clause: 1.3.2.1, via: notes-9}}
      - {when: ε_t >= ε_tl, value: 0.90, cite: {clause: 5.5.4.2, via: [xbeamrate, notes-9, unofficial-10]}}
      - {editions: 4-5, formula: "min(max(0.65 + 0.15 * (d / c - 1), 0.75), 0.90)", cite: 5.5.4.2}
      - editions: 7-
        formula: max(0.75 + 0.15 * (ε_t - ε_cl) / (ε_tl - ε_cl), 0.75)
        cite: {clause: 5.5.4.2, via: [wbfl, unofficial-10]}
    examples:
      - given: {limit_state: Strength I, section: {depth: 13 in, neutral_axis: 6 in}}
        expect: 0.825
        from: "By hand: the strain of 0.0035 is halfway between the limits"

  section.nominal_moment:
    title: Nominal flexural resistance
    symbol: M_n
    unit: kip*ft/ft
    cite: {clause: 5.6.3.2, via: [caltrans-bdp, notes-9]}
    cases:
      - {when: c == section.axis_at_yield, formula: A_s * f_y * (d - a / 2)}
      - {formula: α_1 * f_c * a * (d - a / 2)}
    examples:
      - given: {concrete.strength: 4 ksi, section: {steel_area: 1.5 in^2/ft, depth: 25.936 in}}
        expect: 186.3 kip*ft/ft
        tolerance: 0.001
        from: Caltrans Bridge Design Practice 11.2
      - given: {concrete.strength: 4 ksi, section: {steel_area: 6 in^2/ft, depth: 10 in}}
        expect: 140.5 kip*ft/ft
        from: "By hand: 34.68 c = 6 × 87 (10 − c) / c gives c = 6.866 in, and 238.1 kip × 7.082 in"

  section.flexural_resistance:
    title: Factored flexural resistance
    symbol: M_r
    unit: kip*ft/ft
    formula: section.flexure_factor * section.nominal_moment
    cite: {clause: 5.6.3.2, via: [caltrans-bdp, notes-9]}

  stem_flexure:
    title: Flexure of the stem
    unit: kip*ft/ft
    when: section.part == "stem" and section.under_strength_loads
    cases: &stem-flexure
      - {when: not stem.loads_known, not_checked: A load's share of the stem is not known.}
      - check: &flexure {demand: M_u, capacity: section.flexural_resistance}
    cite: &flexure-clause {clause: 5.6.3.2, via: [caltrans-bdp, notes-9]}

  heel_flexure:
    title: Flexure of the heel
    unit: kip*ft/ft
    when: section.part == "heel" and section.under_strength_loads
    check: *flexure
    cite: *flexure-clause

  toe_flexure:
    title: Flexure of the toe
    unit: kip*ft/ft
    when: section.part == "toe" and section.under_strength_loads
    check: *flexure
    cite: *flexure-clause

  key_flexure:
    title: Flexure of the shear key
    unit: kip*ft/ft
    when: section.part == "key" and section.under_strength_loads
    check: *flexure
    cite: *flexure-clause

  backwall_flexure:
    title: Flexure of the backwall
    unit: kip*ft/ft
    when: section.part == "backwall" and section.under_strength_loads
    cases: *stem-flexure
    cite: *flexure-clause

  footing_flexure:
    title: Flexure of the footing
    unit: kip*ft/ft
    when: section.part == "footing" and section.under_strength_loads
    check: *flexure
    cite: *flexure-clause

  # Minimum reinforcement

  rebar.yield_ratio:
    title: Ratio of the bars' yield strength to their tensile strength
    symbol: γ_3
    editions: 7-
    range: 0 < x <= 1
    cite: {clause: 5.6.3.3, via: unofficial-10}
    cases:
      - when: 58 ksi <= f_y <= 61 ksi and rebar.specification in ["A615", "A706"]
        cite: {clause: 5.6.3.3, via: [caltrans-bdp, notes-9, unofficial-10]}
        table: {keys: rebar.specification, rows: [[A615, 0.67], [A706, 0.75]]}
      - {when: 74 ksi <= f_y <= 76 ksi and rebar.specification == "A615", value: 0.75}
      - {when: 79 ksi <= f_y <= 81 ksi and rebar.specification == "A615", value: 0.76}
      - {when: 79 ksi <= f_y <= 81 ksi and rebar.specification == "A706", value: 0.80}
      - {when: 99 ksi <= f_y <= 101 ksi and rebar.specification == "A1035", value: 0.67}
      - {ask_project: No value was found for this grade. Take the two strengths from the bars' specification.}

  section.cracking_moment:
    title: Cracking moment, as factored for the minimum steel
    symbol: M_cr
    unit: kip*ft/ft
    editions:
      4-5:
        formula: 1.2 * 0.37 * sqrt(f_c * 1 ksi) * h^2 / 6
        note: This edition takes a higher modulus of rupture for this check.
        cite: {clause: 5.6.3.3, via: [xbeamrate, wbfl]}
        examples:
          - {given: {concrete.strength: 4 ksi, section.thickness: 30 in}, expect: 133.2 kip*ft/ft, from: "By hand: 0.444 × 2 × 150"}
      7-:
        formula: rebar.yield_ratio * 1.6 * concrete.rupture_modulus * h^2 / 6
        cite: {clause: 5.6.3.3, via: [xbeamrate, notes-9, unofficial-10]}
        examples:
          - given: {concrete.strength: 4 ksi, rebar.specification: A706, section.thickness: 30 in}
            expect: 86.4 kip*ft/ft
            from: Caltrans Bridge Design Practice 11.2

  section.least_resistance:
    title: Least factored resistance that the section must have
    symbol: M_min
    unit: kip*ft/ft
    formula: min(section.cracking_moment, 1.33 * M_u)
    cite: &minimum {clause: 5.6.3.3, via: [xbeamrate, notes-9, unofficial-10]}

  flexure_minimum_steel:
    title: Minimum flexural steel
    unit: kip*ft/ft
    when: limit_state.group == "strength" and section.in_tension
    check: {demand: section.least_resistance, capacity: section.flexural_resistance}
    cite: *minimum

coverage:
  - {clause: 5.5.4.2, title: Resistance factors for concrete, rules: [section.flexure_factor, section.shear_factor]}
  - clause: 5.6.3.2
    title: Flexural members
    rules: [stem_flexure, heel_flexure, toe_flexure, key_flexure, backwall_flexure, footing_flexure, flexure_minimum_steel]
    reason: For a slab with one layer of bars and no axial force.

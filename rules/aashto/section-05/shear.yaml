# One-way shear with no stirrups, and shear friction, for each foot of width.
where:
  f_c: concrete.strength
  f_y: rebar.yield_strength
  h: section.thickness
  d: section.depth
  d_v: section.shear_depth
  V_u: section.design_shear
  N_u: section.axial
  ε_s: section.shear_strain
  s_xe: section.crack_parameter
  β: section.beta
  φ_v: section.shear_factor

rules:
  section.shear_factor:
    title: Resistance factor for shear
    symbol: φ_v
    range: 0 < x <= 1
    cases:
      - {when: limit_state.group == "extreme", value: 1.0, cite: {clause: 1.3.2.1, via: notes-9}}
      - {value: 0.90, cite: {clause: 5.5.4.2, via: [xbeamrate, notes-9, unofficial-10]}}

  section.shear_depth:
    title: Effective shear depth
    symbol: d_v
    unit: in
    cases:
      - when: 0.72 * h > d
        formula: d
        cite: {assumption: "The shear depth is never taken as more than the depth to the bars."}
      - formula: max(d - section.block_depth / 2, 0.9 * d, 0.72 * h)
        cite: {clause: 5.7.2.8, via: [notes-9, unofficial-10]}

  section.beta_is_two:
    title: The simplified procedure for shear is allowed
    type: boolean
    formula: (h < 16 in and N_u >= 0) or (given(section.overhang) and section.overhang < 3 * d_v)
    cite: &simplified {clause: 5.7.3.4.1, via: [notes-9, caltrans-bdp]}

  section.shear_strain:
    title: Strain in the bars, for shear
    symbol: ε_s
    where: {M_v: section.shear_moment, E_s: rebar.modulus, A_sd: section.developed_area}
    formula: min(max((max(abs(M_v) / d_v, V_u) - 0.5 * N_u + V_u) / (E_s * A_sd), 0), 0.006)
    editions: &general
      4:
        cite: {assumption: "The 4th edition reads β from a table. The equations that replaced it in the 2008 interims are used."}
      5-:
        cite: {clause: 5.7.3.4.2, via: [wbfl, unofficial-10]}

  section.crack_parameter:
    title: Crack spacing parameter
    symbol: s_xe
    unit: in
    formula: min(max(1.38 in * d_v / (concrete.aggregate_size + 0.63 in), 12 in), 80 in)
    editions: *general

  section.general_beta:
    title: Factor for shear, by the general procedure
    symbol: β_g
    formula: 4.8 * 51 in / ((1 + 750 * ε_s) * (39 in + s_xe))
    editions: *general
    examples:
      - given: {section: {shear_strain: 0.0018134, crack_parameter: 18.28 in}}
        expect: 1.81
        from: Colorado DOT Example 11

  section.beta:
    title: Factor for the shear that cracked concrete carries
    symbol: β
    range: "> 0"
    cite: *simplified
    cases:
      - {when: section.beta_is_two, value: 2.0}
      - {formula: section.general_beta}

  section.concrete_shear:
    title: Nominal shear resistance of the concrete
    symbol: V_c
    unit: klf
    formula: 0.0316 * β * sqrt(f_c * 1 ksi) * d_v
    cite: &nominal {clause: 5.7.3.3, via: [caltrans-bdp, notes-9]}
    examples:
      - given: {concrete.strength: 4 ksi, section: {beta: 1.57, shear_depth: 24.2 in}}
        expect: 28.8 klf
        from: Caltrans Bridge Design Practice 11.2

  section.shear_resistance:
    title: Factored shear resistance
    symbol: V_r
    unit: klf
    formula: φ_v * min(section.concrete_shear, 0.25 * f_c * d_v)
    cite: *nominal

  stem_shear:
    title: Shear in the stem
    unit: klf
    when: section.part == "stem" and section.under_strength_loads
    cases:
      - &unknown {when: not stem.loads_known, not_checked: A load's share of the stem is not known.}
      - check: &shear {demand: V_u, capacity: section.shear_resistance}
    cite: *nominal

  heel_shear:
    title: Shear in the heel
    unit: klf
    when: section.part == "heel" and section.under_strength_loads
    check: *shear
    cite: *nominal

  toe_shear:
    title: Shear in the toe
    unit: klf
    when: section.part == "toe" and section.under_strength_loads
    check: *shear
    cite: *nominal

  key_shear:
    title: Shear in the shear key
    unit: klf
    when: section.part == "key" and section.under_strength_loads
    check: *shear
    cite: *nominal

  backwall_shear:
    title: Shear in the backwall
    unit: klf
    when: section.part == "backwall" and section.under_strength_loads
    cases: [*unknown, {check: *shear}]
    cite: *nominal

  footing_shear:
    title: One-way shear in the footing
    unit: klf
    when: section.part == "footing" and section.under_strength_loads
    check: *shear
    cite: *nominal

  # Shear friction, where the stem meets the footing

  joint.cohesion:
    title: Cohesion of the joint
    symbol: c_j
    unit: ksi
    cite: &surface {clause: 5.7.4.4, via: unofficial-10}
    table:
      keys: stem.joint
      rows: [[smooth, 0.075, &smooth {cite: {clause: 5.7.4.4, via: wbfl}}], [roughened, 0.24], [monolithic, 0.40]]

  joint.friction:
    title: Friction factor of the joint
    symbol: μ
    cite: *surface
    table: {keys: stem.joint, rows: [[smooth, 0.6, *smooth], [roughened, 1.0], [monolithic, 1.4]]}

  joint.greatest_stress:
    title: Greatest shear stress across the joint
    symbol: v_max
    unit: ksi
    cite: *surface
    table:
      keys: stem.joint
      rows:
        - [smooth, "min(0.2 * f_c, 0.8 ksi)", *smooth]
        - [[roughened, monolithic], "min(0.25 * f_c, 1.5 ksi)"]

  joint.nominal_resistance:
    title: Nominal shear resistance of the joint
    symbol: V_ni
    unit: klf
    where: {c_j: joint.cohesion, μ: joint.friction, A_sd: section.developed_area, P_c: stem.permanent_compression}
    formula: min(c_j * h + μ * (A_sd * min(f_y, 60 ksi) + max(P_c, 0)), joint.greatest_stress * h)
    note: Only the bars in the back of the stem are counted.
    cite: {clause: 5.7.4.3, via: unofficial-10}

  stem_shear_friction:
    title: Shear friction at the base of the stem
    unit: klf
    when: section.at_joint and section.under_strength_loads
    cases:
      - *unknown
      - check: {demand: V_u, capacity: φ_v * joint.nominal_resistance}
    cite: {clause: 5.7.4.3, via: [wbfl, unofficial-10]}

  backwall_shear_friction:
    title: Shear friction at the base of the backwall
    unit: klf
    when: section.part == "backwall" and section.role == "main" and section.under_strength_loads
    cases: [*unknown, {check: {demand: V_u, capacity: φ_v * backwall.joint_resistance}}]
    cite: {clause: 5.7.4.3, via: [wbfl, unofficial-10]}

  stem_shear_friction_steel:
    title: Minimum steel across the base of the stem
    unit: in^2/ft
    when: section.at_joint and section.has_bars
    check: {demand: "0.05 ksi * h / min(f_y, 60 ksi)", capacity: stem.crossing_area}
    cite: {clause: 5.7.4.2, via: wbfl}

coverage:
  - clause: 5.7.3.3
    title: Sectional design for shear
    rules: [stem_shear, heel_shear, toe_shear, key_shear, backwall_shear, footing_shear]
    reason: With no stirrups. The tension that shear adds to the bars is not checked.
  - {clause: 5.7.4.3, title: Shear friction, rules: [stem_shear_friction, backwall_shear_friction, stem_shear_friction_steel]}

where:
  B: footing.width
  L: footing.length
  B': footing.effective_width
  A': footing.effective_area
  r: footing.aspect
  D_f: foundation.embedment
  D_w: foundation.remaining_water_depth
  e_B: footing.eccentricity_b
  e_L: footing.eccentricity_l
  φ: foundation.friction_angle
  c: foundation.cohesion
  γ: foundation.unit_weight
  N_c: bearing.nc
  N_q: bearing.nq
  N_γ: bearing.ngamma
  n: bearing.inclination_exponent
  i_q: bearing.inclination_q
  H: footing.unfactored_shear
  V: footing.unfactored_vertical
  γEQ: load_factor.earthquake_live

coverage:
  - {clause: 10.6.2.6, title: Bearing resistance at service, rules: [service_bearing], reason: The resistance is an input.}

rules:
  # 10.5.5 Resistance factors

  bearing.resistance_factor:
    title: Resistance factor for bearing
    symbol: φ_b
    range: 0 < x <= 1
    cases:
      - when: limit_state.group == "strength"
        cite: Table 10.5.5.2.2-1
        table:
          keys: [foundation.material, foundation.method]
          rows:
            - [clay, [theoretical, SPT, CPT], 0.50]
            - [sand, CPT, 0.50]
            - [sand, SPT, 0.45]
            - [[sand, clay], semi-empirical, 0.45]
            - [rock, any, 0.45]
            - [[sand, clay], plate-load-test, 0.55]
      - &extreme
        when: limit_state.group == "extreme"
        value: 1.0
        cite: 10.5.5.3.3
      - &service
        when: limit_state.group == "service"
        value: 1.0
        cite: 10.5.5.1

  sliding.resistance_factor:
    title: Resistance factor for sliding on the base
    symbol: φ_τ
    range: 0 < x <= 1
    cases:
      - when: limit_state.group == "strength"
        cite: Table 10.5.5.2.2-1
        cases:
          - {when: structure == "mse-wall", value: 0.90, note: The row for soil on soil.}
          - {when: foundation.material == "rock", ask_project: The table has no row for sliding on rock.}
          - table:
              keys: [foundation.material, footing.construction]
              rows:
                - [sand, precast, 0.90]
                - [sand, cast-in-place, 0.80]
                - [clay, any, 0.85]
      - *extreme
      - *service

  sliding.passive_resistance_factor:
    title: Resistance factor for passive resistance to sliding
    symbol: φ_ep
    range: 0 < x <= 1
    cases:
      - when: limit_state.group == "strength"
        value: 0.50
        cite: Table 10.5.5.2.2-1
      - *extreme
      - *service

  # 10.6.2.6 Bearing resistance at service

  service_bearing:
    title: Bearing at service
    unit: ksf
    calculations: [spread-footing, cantilever-wall, mse-wall]
    when: given(foundation.service_resistance) and limit_state == "Service I"
    check: {demand: bearing.pressure, capacity: foundation.service_resistance}
    cite: 10.6.2.6

  # 10.6.3.1 Bearing resistance

  bearing:
    title: Bearing
    unit: ksf
    when: limit_state.group in ["strength", "extreme"]
    check: {demand: bearing.pressure, capacity: bearing.factored_resistance}
    cite: 10.6.3.1

  footing.reduced_width:
    title: Effective side along B
    symbol: B_e
    unit: ft
    cite: 10.6.3.1.1
    cases:
      - {when: 2 * e_B < B, formula: B - 2 * e_B}
      - {fail: "The resultant lies off the base, along B."}

  footing.reduced_length:
    title: Effective side along L
    symbol: L_e
    unit: ft
    cite: 10.6.3.1.1
    cases:
      - {when: 2 * e_L < L, formula: L - 2 * e_L}
      - {fail: "The resultant lies off the base, along L."}

  bearing.pressure:
    title: Factored bearing pressure
    symbol: q_u
    unit: ksf
    cases:
      - when: foundation.material == "rock"
        formula: footing.peak_pressure
        cite: 10.6.1.4
      - formula: footing.uniform_pressure
        cite: 10.6.3.1.1

  bearing.factored_resistance:
    title: Factored bearing resistance
    symbol: q_R
    unit: ksf
    range: ">= 0"
    where: {φ_b: bearing.resistance_factor, q_n: bearing.nominal_resistance, q_given: foundation.factored_resistance}
    cite: Eq. 10.6.3.1.1-1
    cases:
      - when: given(foundation.extreme_resistance) and limit_state.group == "extreme" and given(foundation.nominal_resistance)
        formula: min(foundation.extreme_resistance, φ_b * q_n)
        cite: &lesser {assumption: "Where a bearing resistance is given both nominal and factored, the lesser factored value is used."}
      - when: given(foundation.extreme_resistance) and limit_state.group == "extreme"
        formula: foundation.extreme_resistance
        note: &as-given It is factored already, so no resistance factor is applied.
        cite: mechanics
      - when: bearing.service_alone
        not_checked: >-
          A resistance at service says nothing of strength. Give foundation.factored_resistance, foundation.nominal_resistance
          or the strength of the soil.
        cite: mechanics
      - {when: not given(q_given), formula: φ_b * q_n}
      - {when: given(foundation.nominal_resistance) and limit_state.group == "extreme", formula: φ_b * q_n}
      - {when: given(foundation.nominal_resistance), formula: "min(q_given, φ_b * q_n)", cite: *lesser}
      - when: limit_state.group == "extreme"
        formula: q_given
        note: The report may allow more in an extreme event. Give that as foundation.extreme_resistance.
        cite: {assumption: "In an extreme event, the factored bearing resistance is that given for strength."}
      - {formula: q_given, note: *as-given, cite: mechanics}

  bearing.by_equation:
    title: The resistance comes from the bearing equation
    type: boolean
    quiet: true
    formula: >-
      not bearing.resistance_given and foundation.material != "rock"
      and not (given(foundation.method) and foundation.method in ["semi-empirical", "plate-load-test"])
    cite: mechanics

  bearing.nominal_resistance:
    title: Nominal bearing resistance
    symbol: q_n
    unit: ksf
    range: ">= 0"
    cite: Eq. 10.6.3.1.2a-1
    cases:
      - {when: not bearing.by_equation, formula: foundation.nominal_resistance, cite: mechanics}
      - when: foundation.drained_clay and c > 0
        formula: min(bearing.undrained_resistance, bearing.drained_resistance)
        cite: mechanics
      - {when: foundation.drained_clay, formula: bearing.drained_resistance, cite: mechanics}
      - &on-slope
        when: given(bearing.slope_reduction)
        formula: bearing.slope_reduction * (bearing.cohesion_term + bearing.weight_term)
        note: On or near a slope, the embedment term is dropped.
        cite: 10.6.3.1.2c
      - &embedded {when: bearing.use_embedment, formula: bearing.cohesion_term + bearing.embedment_term + bearing.weight_term}
      - &unembedded {formula: bearing.cohesion_term + bearing.weight_term}

  bearing.one_strength:
    title: Nominal bearing resistance with one of the clay's strengths
    symbol: q_n
    unit: ksf
    cite: Eq. 10.6.3.1.2a-1
    cases: [*on-slope, *embedded, *unembedded]

  bearing.cohesion_term:
    title: Resistance from cohesion
    symbol: q_c
    unit: ksf
    cite: Eq. 10.6.3.1.2a-1
    cases:
      - {when: c == 0, value: 0 ksf}
      - {formula: c * N_c * bearing.shape_c * bearing.inclination_c}

  bearing.embedment_term:
    title: Resistance from embedment
    symbol: q_q
    unit: ksf
    where: {γ_q: foundation.overburden_unit_weight}
    cases:
      - {when: given(γ_q), formula: γ_q * D_f * N_q * bearing.shape_q * bearing.depth_q * i_q * bearing.water_q}
      - {formula: γ * D_f * N_q * bearing.shape_q * bearing.depth_q * i_q * bearing.water_q}
    cite: Eq. 10.6.3.1.2a-1

  bearing.weight_term:
    title: Resistance from the soil's weight
    symbol: q_γ
    unit: ksf
    formula: 0.5 * γ * B' * N_γ * bearing.shape_gamma * bearing.inclination_gamma * bearing.water_gamma
    cite: Eq. 10.6.3.1.2a-1

  bearing.nc:
    title: Bearing capacity factor for cohesion
    symbol: N_c
    cite: Table 10.6.3.1.2a-1
    cases:
      - {when: φ == 0, value: 5.14}
      - {when: not bearing.past_table, formula: (N_q - 1) / tan(φ)}
      - formula: (N_q - 1) / tan(φ)
        cite: &extended {assumption: "The table of bearing factors ends at 45 degrees. Its closed forms are carried past that."}
    examples:
      - {given: {foundation.friction_angle: 30 deg}, expect: 30.1, from: "FHWA GEC 11, Table 4-6"}
      - {given: {foundation.friction_angle: 40 deg}, expect: 75.3, from: "FHWA GEC 11, Table 4-6"}

  bearing.nq:
    title: Bearing capacity factor for embedment
    symbol: N_q
    cases:
      - {when: not bearing.past_table, formula: &nq exp(π * tan(φ)) * tan(45 deg + φ / 2)^2}
      - {formula: *nq, cite: *extended}
    note: The closed form behind the table, which prints it to one decimal.
    cite: Table 10.6.3.1.2a-1
    examples:
      - {given: {foundation.friction_angle: 32 deg}, expect: 23.2, from: "FHWA GEC 11, Table 4-6"}
      - {given: {foundation.friction_angle: 35 deg}, expect: 33.3, from: "FHWA GEC 11, Table 4-6"}

  bearing.ngamma:
    title: Bearing capacity factor for the soil's weight
    symbol: N_γ
    cases:
      - {when: not bearing.past_table, formula: 2 * (N_q + 1) * tan(φ)}
      - {formula: 2 * (N_q + 1) * tan(φ), cite: *extended}
    cite: Table 10.6.3.1.2a-1
    examples:
      - {given: {foundation.friction_angle: 30 deg}, expect: 22.4, from: "FHWA GEC 11, Table 4-6"}
      - {given: {foundation.friction_angle: 40 deg}, expect: 109.4, from: "FHWA GEC 11, Table 4-6"}

  bearing.past_table:
    title: The friction angle is past the end of the table of bearing factors
    type: boolean
    quiet: true
    formula: φ > 45 deg
    cite: Table 10.6.3.1.2a-1

  bearing.angle_past_table:
    title: A friction angle past the table of bearing factors
    calculations: [spread-footing, cantilever-wall, mse-wall]
    when: given(φ) and given(foundation.material) and bearing.by_equation and bearing.past_table
    notice:
      kind: incomplete
      about: foundation.friction_angle
      text: The table of bearing factors ends at 45 deg, and the factors for {foundation.friction_angle} are extrapolated. Use 45 deg or less.
    cite: Table 10.6.3.1.2a-1

  bearing.water_q:
    title: Groundwater factor for embedment
    symbol: C_wq
    cite: Table 10.6.3.1.2a-2
    cases:
      - {when: D_w >= D_f, value: 1.0}
      - {formula: 0.5 + 0.5 * D_w / D_f, note: Linear between the table's rows.}

  bearing.water_gamma:
    title: Groundwater factor for the soil's weight
    symbol: C_wγ
    cite: Table 10.6.3.1.2a-2
    cases:
      - {when: D_w <= D_f, value: 0.5}
      - formula: min(1.0, 0.5 + 0.5 * (D_w - D_f) / (1.5 * B'))
        note: Linear between the table's rows. It reaches 1.0 with the water 1.5 B' below the base.
    examples:
      - given: {foundation.water_depth: 12 ft, footing.depth: 2 ft, footing.effective_width: 12.46 ft}
        expect: 0.77
        from: FHWA GEC 11 Example E2

  bearing.shape_c:
    title: Shape factor for cohesion
    symbol: s_c
    cite: Table 10.6.3.1.2a-3
    cases:
      - {when: φ == 0, formula: 1 + r / 5}
      - {formula: 1 + r * N_q / N_c}
    amend:
      - editions: 8-
        when: given(bearing.slope_reduction)
        value: 1.0
        cite:
          clause: 10.6.3.1.2c
          evidence: inferred
          reason: >-
            The equation for a slope is reported without shape factors, though the one program seen keeps them. Of those for
            level ground, only the ones that reduce the resistance are kept.

  bearing.shape_q:
    title: Shape factor for embedment
    symbol: s_q
    formula: 1 + r * tan(φ)
    cite: Table 10.6.3.1.2a-3

  bearing.shape_gamma:
    title: Shape factor for the soil's weight
    symbol: s_γ
    cite: Table 10.6.3.1.2a-3
    cases:
      - {when: φ == 0, value: 1.0}
      - {formula: 1 - 0.4 * r}

  bearing.depth_ratio:
    title: Depth over effective width
    symbol: k_D
    formula: D_f / B'
    cite: mechanics

  bearing.depth_factor_in_range:
    title: The depth factor is verified for this soil and depth
    type: boolean
    quiet: true
    formula: 32 deg <= φ <= 42 deg and 1 <= bearing.depth_ratio <= 8
    cite: 10.6.3.1.2a

  bearing.depth_q:
    title: Depth factor
    symbol: d_q
    cite: 10.6.3.1.2a
    cases:
      - {when: bearing.use_depth_factor and bearing.depth_factor_in_range, formula: bearing.depth_correction}
      - {value: 1.0}

  bearing.depth_correction:
    title: Depth factor, where it may be used
    symbol: d_q
    editions:
      4-8:
        cite: {clause: Table 10.6.3.1.2a-4, via: [gec-6, allcon]}
        table:
          keys: φ
          across: bearing.depth_ratio
          interpolate: [φ, bearing.depth_ratio]
          columns:    [1,    2,    4,    8]
          rows:
            - [32 deg, 1.20, 1.30, 1.35, 1.40]
            - [37 deg, 1.20, 1.25, 1.30, 1.35]
            - [42 deg, 1.15, 1.20, 1.25, 1.30]
        examples:
          - given: {foundation.friction_angle: 34.5 deg, bearing.depth_ratio: 3}
            expect: 1.300
            from: "By hand: the mean of 1.30, 1.35, 1.25 and 1.30"
      9-:
        formula: min(1 + 2 * tan(φ) * (1 - sin(φ))^2 * atan(bearing.depth_ratio) / (1 rad), 1.4)
        cite: Eq. 10.6.3.1.2a-10
        examples:
          - given: {foundation.friction_angle: 32 deg, bearing.depth_ratio: 1}
            expect: 1.217
            from: "By hand: 1 + 2 × 0.6249 × 0.4701² × 0.7854"

  bearing.depth_factor_unused:
    title: The depth factor is out of its range
    when: >-
      bearing.use_depth_factor and limit_state.group != "service" and bearing.by_equation
      and not bearing.depth_factor_in_range
    notice: The depth factor is taken as 1.0 outside the range of friction angle and depth for which it is verified.
    cite: 10.6.3.1.2a

  bearing.inclined:
    title: The inclination factors apply
    type: boolean
    quiet: true
    formula: bearing.use_inclination_factors and H > 0
    cite: mechanics

  bearing.shear_along_length:
    title: Unfactored shear along the larger effective side
    symbol: H_L'
    unit: load_force
    cases:
      - when: load_basis == "total" and footing.reduced_width > footing.reduced_length
        formula: footing.unfactored_shear_b
      - formula: footing.unfactored_shear_l
    cite: mechanics

  bearing.shear_share:
    title: Squared cosine of the angle from the larger effective side to the shear
    symbol: cos²θ
    range: 0 <= x <= 1
    formula: (bearing.shear_along_length / H)^2
    cite: mechanics

  bearing.inclination_exponent:
    title: Exponent for load inclination
    symbol: n
    formula: (1 + 2 * r) / (1 + r) * bearing.shear_share + (2 + r) / (1 + r) * (1 - bearing.shear_share)
    cite: 10.6.3.1.2a

  bearing.inclination_base:
    title: Base of the inclination factors
    symbol: i_0
    cite: 10.6.3.1.2a
    cases:
      - {when: V <= 0, fail: "Net uplift: the unfactored loads do not press the base onto the ground."}
      - {when: c == 0, formula: "max(1 - H / V, 0)"}
      - formula: max(1 - H / (V + c * A' * cot(φ)), 0)
        cite: {clause: 10.6.3.1.2a, evidence: recalled}

  bearing.inclination_c:
    title: Inclination factor for cohesion
    symbol: i_c
    cite: 10.6.3.1.2a
    cases:
      - {when: not bearing.inclined, value: 1.0}
      - {when: φ == 0, formula: "max(1 - n * H / (c * A' * N_c), 0)"}
      - {formula: "max(i_q - (1 - i_q) / (N_q - 1), 0)"}

  bearing.inclination_q:
    title: Inclination factor for embedment
    symbol: i_q
    cite: 10.6.3.1.2a
    cases:
      - {when: not bearing.inclined or φ == 0, value: 1.0}
      - {formula: bearing.inclination_base^n}

  bearing.inclination_gamma:
    title: Inclination factor for the soil's weight
    symbol: i_γ
    cite: 10.6.3.1.2a
    cases:
      - {when: not bearing.inclined or φ == 0, value: 1.0}
      - {formula: bearing.inclination_base^(n + 1)}

  # 10.6.3.3 and 10.6.4.2 Eccentricity

  eccentricity:
    title: Eccentricity
    unit: ft
    when: limit_state.group in ["strength", "extreme"]
    cases:
      - when: limit_state == "Extreme Event I"
        check: {demand: eccentricity.governing, capacity: eccentricity.allowed}
        cite: 10.6.4.2
      - check: {demand: eccentricity.governing, capacity: eccentricity.allowed}
        cite: 10.6.3.3

  eccentricity.along_length:
    title: The eccentricity along L is the worse
    type: boolean
    quiet: true
    formula: load_basis == "total" and e_L / L > e_B / B
    cite: mechanics

  eccentricity.governing:
    title: Eccentricity on the worse axis
    symbol: e
    unit: ft
    cases:
      - {when: eccentricity.along_length, formula: e_L}
      - {formula: e_B}
    cite: mechanics

  eccentricity.allowed:
    title: Largest eccentricity allowed on that axis
    symbol: e_max
    unit: ft
    cases:
      - {when: eccentricity.along_length, formula: eccentricity.limit * L}
      - {formula: eccentricity.limit * B}
    cite: mechanics

  eccentricity.limit:
    title: Eccentricity limit, as a share of the side
    symbol: k_e
    range: 0 < x <= 0.5
    cases:
      - when: limit_state == "Extreme Event I"
        formula: eccentricity.seismic_limit
        cite: mechanics
      - when: limit_state == "Extreme Event II"
        formula: eccentricity.strength_limit
        cite:
          clause: 10.6.3.3
          evidence: inferred
          reason: No limit was found for Extreme Event II, so the strength limit is kept.
      - formula: eccentricity.strength_limit
        cite: mechanics

  eccentricity.strength_limit:
    title: Eccentricity limit at strength
    symbol: k_e,str
    range: 0 < x <= 0.5
    editions:
      4-5:
        table:
          keys: foundation.material
          rows:
            - [[sand, clay], 1 / 4]
            - [rock, 3 / 8, {cite: {clause: 10.6.3.3, evidence: recalled}}]
        cite: 10.6.3.3
      7-:
        table:
          keys: foundation.material
          rows:
            - [[sand, clay], 1 / 3]
            - [rock, 0.45]
        cite: 10.6.3.3

  eccentricity.seismic_limit:
    title: Eccentricity limit with earthquake
    symbol: k_e,EQ
    range: 0 < x <= 0.5
    cite: 10.6.4.2
    cases:
      - when: not any(load.live, loads)
        formula: 1 / 3
        note: The case has no live load, so the limit is that for a live load factor of zero.
      - formula: 1 / 3 + (0.40 - 1 / 3) * γEQ

  # 10.6.3.4 Sliding

  sliding:
    title: Sliding
    unit: load_force
    when: limit_state.group in ["strength", "extreme"]
    check: {demand: footing.shear, capacity: sliding.factored_resistance}
    cite: 10.6.3.4

  sliding.factored_resistance:
    title: Factored resistance to sliding
    symbol: R_R
    unit: load_force
    where: {φ_τ: sliding.resistance_factor, R_τ: sliding.nominal_resistance}
    cite: Eq. 10.6.3.4-1
    cases:
      - when: given(foundation.factored_friction_coefficient) and sliding.use_passive
        formula: sliding.given_base_resistance + sliding.passive_resistance_factor * sliding.least_passive
      - {when: given(foundation.factored_friction_coefficient), formula: sliding.given_base_resistance}
      - when: foundation.drained_clay and c > 0
        formula: min(sliding.undrained_resistance, sliding.drained_resistance)
        cite: mechanics
      - {when: foundation.drained_clay, formula: sliding.drained_resistance, cite: mechanics}
      - {when: sliding.use_passive, formula: φ_τ * R_τ + sliding.passive_resistance_factor * sliding.nominal_passive}
      - {formula: φ_τ * R_τ}

  sliding.undrained_resistance:
    title: Factored resistance to sliding, undrained
    symbol: R_R,u
    unit: load_force
    where: {φ_τ: sliding.resistance_factor, R_τ: sliding.nominal_resistance}
    cite: Eq. 10.6.3.4-1
    cases:
      - {when: sliding.use_passive, formula: φ_τ * R_τ + sliding.passive_resistance_factor * sliding.undrained_passive}
      - {formula: φ_τ * R_τ}

  sliding.drained_resistance:
    title: Factored resistance to sliding, drained
    symbol: R_R,d
    unit: load_force
    where: {φ_τ: sliding.resistance_factor, R_τ: sliding.drained_base}
    cite: Eq. 10.6.3.4-1
    cases:
      - {when: sliding.use_passive, formula: φ_τ * R_τ + sliding.passive_resistance_factor * sliding.drained_passive}
      - {formula: φ_τ * R_τ}

  sliding.nominal_resistance:
    title: Nominal resistance to sliding on the base
    symbol: R_τ
    unit: load_force
    cases:
      - when: given(foundation.friction_coefficient) and sliding.given_adhesion and sliding.granular_fill
        formula: min(foundation.friction_coefficient * footing.compression, c * A', 0.5 * footing.compression)
        cite: 10.6.3.4
      - when: given(foundation.friction_coefficient) and sliding.given_adhesion
        formula: min(foundation.friction_coefficient * footing.compression, c * A')
        cite: {assumption: "On clay, a given coefficient of friction resists no more than the clay's undrained strength does."}
      - when: given(foundation.friction_coefficient)
        formula: foundation.friction_coefficient * footing.compression
        note: The given coefficient is that of this base on this ground, so it takes no factor for roughness.
        cite: Eq. 10.6.3.4-2
      - when: foundation.material == "clay" and sliding.granular_fill
        formula: min(c * A', 0.5 * footing.compression)
        note: Half the normal stress is the limit where 6 in. or more of compacted granular fill lies between the base and the clay.
        cite: 10.6.3.4
      - when: foundation.material == "clay"
        formula: c * A'
        cite: {assumption: "A base cast on clay resists sliding with the clay's whole undrained strength, over the effective area."}
      - when: foundation.material == "rock"
        formula: sliding.interface_factor * footing.compression * tan(φ)
        cite:
          clause: Eq. 10.6.3.4-2
          evidence: inferred
          reason: The equation is for cohesionless soil. On rock it is used with the friction angle that the case gives.
      - formula: sliding.interface_factor * footing.compression * tan(φ)
        cite: Eq. 10.6.3.4-2

  sliding.interface_factor:
    title: Factor for the roughness of the base
    symbol: C
    range: 0 < x <= 1
    table:
      keys: footing.construction
      rows:
        - [cast-in-place, 1.0]
        - [precast, 0.8]
    cite: 10.6.3.4

amend:
  # The limit on rock is attested for walls only.
  - rule: eccentricity.strength_limit
    editions: 4-5
    when: structure.is_geotechnical and structure.retaining and foundation.material == "rock"
    restate: true
    cite: 11.6.3.3

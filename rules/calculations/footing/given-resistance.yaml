# A resistance that the case gives is held against the most that its own ground could offer. Where the case is silent on
# that ground, the best of its kind stands in, so these never ask for an input.
where:
  φ: foundation.friction_angle
  c: foundation.cohesion
  q_s: bearing.ground_resistance
  q_R: bearing.factored_resistance
  n: layer.bearing_rank

rules:
  foundation.best_angle:
    title: Friction angle of the ground, or else the most that it could be
    symbol: φ_max
    unit: deg
    quiet: true
    cases:
      - {when: given(φ), formula: φ}
      - {when: foundation.material == "clay", value: 0 deg}
      - when: boring.placed and at_largest(layer.granular and layer.counted, n, layers)
        formula: at_largest(layer.supported_angle, n, layers)
      - {value: 45 deg}
    cite: &best
      assumption: >-
        A given resistance is compared with that of the case's own ground. What the case leaves out is taken from the blow
        counts at their most favourable, or else as 45° for sand, 8 ksf for clay, 140 pcf, and no groundwater.

  foundation.best_cohesion:
    title: Cohesion of the ground, or else the most that it could be
    symbol: c_max
    unit: ksf
    quiet: true
    cases:
      - {when: given(c) or foundation.material == "sand", formula: c}
      - {when: "boring.placed and at_largest(layer.has_n60, n, layers)", formula: "at_largest(layer.greatest_clay_strength, n, layers)"}
      - {value: 8 ksf}
    cite: *best

  foundation.best_unit_weight:
    title: Unit weight of the ground, or else the most that it could be
    symbol: γ_max
    unit: pcf
    quiet: true
    cases: [{when: given(foundation.unit_weight), formula: foundation.unit_weight}, {value: 140 pcf}]
    cite: *best

  foundation.best_water_depth:
    title: Depth of the groundwater, or else a depth too great to matter
    symbol: D_w
    unit: ft
    quiet: true
    cases: [{when: given(foundation.water_depth), formula: foundation.water_depth}, {value: 1000 ft}]
    cite: *best

  bearing.ground_resistance:
    title: Nominal bearing resistance of the case's own ground, under a vertical load
    symbol: q_n,s
    unit: ksf
    quiet: true
    apply:
      rule: bearing.least_by_equation
      with:
        foundation.friction_angle: foundation.best_angle
        foundation.cohesion: foundation.best_cohesion
        foundation.unit_weight: foundation.best_unit_weight
        foundation.water_depth: foundation.best_water_depth
        bearing.use_inclination_factors: "false"
        bearing.use_embedment: "true"
    cite: *best

  bearing.least_by_equation:
    title: Nominal bearing resistance by the equation, with the worse of a clay's strengths
    symbol: q_n
    unit: ksf
    quiet: true
    cases:
      - {when: foundation.drained_clay and c > 0, formula: "min(bearing.undrained_resistance, bearing.drained_resistance)"}
      - {when: foundation.drained_clay, formula: bearing.drained_resistance}
      - {formula: bearing.one_strength}
    cite: mechanics

  bearing.given_over_ground:
    title: The given bearing resistance over the most that the case's own ground would be allowed
    symbol: r_q
    quiet: true
    cases:
      - {when: q_s == 0, value: 100}
      - {when: limit_state.group == "extreme", formula: q_R / q_s}
      - {when: given(foundation.nominal_resistance) and not given(foundation.factored_resistance), formula: foundation.nominal_resistance / q_s}
      - {when: structure == "mse-wall", formula: q_R / (0.65 * q_s)}
      - {formula: q_R / (0.55 * q_s)}
    cite: &doubted
      assumption: >-
        A given bearing resistance is doubted from a quarter above the equation's, with a resistance factor of 0.55, or 0.65
        under an MSE wall. A design relies on it where the pressure at strength is over 0.45 of the equation's.

  bearing.given_above_ground:
    title: A given bearing resistance far above that of the case's own ground
    calculations: [spread-footing, cantilever-wall, mse-wall]
    when: >-
      limit_state.group in ["strength", "extreme"] and given(foundation.material) and foundation.material != "rock"
      and (given(footing.depth) or given(wall.embedment))
      and (bearing.resistance_given or limit_state.group == "extreme" and given(foundation.extreme_resistance) or bearing.overridden)
      and footing.bearing_ratio > 0
    cases:
      - when: >-
          any(bearing.given_over_ground > 1.25
          and (bearing.pressure > q_s or limit_state.group == "strength" and bearing.pressure > 0.45 * q_s), combinations)
        notice:
          kind: incomplete
          text: >-
            The given bearing resistance is well above what the bearing equation gives for this base on the case's own
            {foundation.material}, and the design relies on the difference. Check that it is for this width and depth, and
            whether it is nominal or factored.
      - when: all(bearing.given_over_ground > 2, combinations)
        notice:
          kind: caution
          text: >-
            The given bearing resistance is over twice what the bearing equation gives for the case's own
            {foundation.material}. The pressure is low enough for either.
    cite: *doubted

  sliding.ground_passive:
    title: Rankine's passive resistance of the case's own ground, dry, over the base's whole depth and its wider face
    symbol: R_ep,s
    unit: load_force
    quiet: true
    apply:
      rule: sliding.rankine_passive
      with:
        foundation.friction_angle: foundation.best_angle
        foundation.cohesion: foundation.best_cohesion
        foundation.unit_weight: foundation.best_unit_weight
        foundation.water_depth: 1000 ft
        sliding.lost_depth: 0 ft
        sliding.passive_top: 0 ft
        sliding.passive_face: sliding.wider_face
    cite: *best

  sliding.wider_face:
    title: Width of the wider face
    symbol: w
    unit: load_run
    quiet: true
    cases: [{when: load_basis == "total", formula: "max(footing.width, footing.length)"}, {formula: 1}]
    cite: mechanics

  sliding.stated_passive:
    title: Nominal passive resistance that the case gives or overrides, and otherwise zero
    symbol: R_ep
    unit: load_force
    quiet: true
    apply:
      rule: sliding.nominal_passive
      with: {sliding.passive_coefficient: 0, sliding.passive_overburden: 0, foundation.cohesion: 0, sliding.passive_depth: 0,
             sliding.passive_top: 0}
    cite: mechanics

  sliding.given_above_ground:
    title: A given passive resistance far above that of the case's own ground
    calculations: [spread-footing, cantilever-wall]
    when: limit_state.group in ["strength", "extreme"] and sliding.use_passive and sliding.stated_passive > 0
    cases:
      - when: sliding.bare
        notice: {kind: incomplete, text: "The override's passive resistance is counted before the soil in front is in place."}
      - when: >-
          given(footing.depth) and given(foundation.material) and foundation.material != "rock"
          and sliding.stated_passive > 2 * sliding.ground_passive
        notice:
          kind: incomplete
          about: sliding.passive_resistance
          text: >-
            The passive resistance of {sliding.stated_passive} is over twice Rankine's for the case's own ground, which is
            {sliding.ground_passive} at most over the whole depth of the base.
    cite: {assumption: "Wall friction is taken to raise a passive resistance to twice Rankine's at most."}

# Clay has an undrained strength for the short term and a drained one for the long term. They are never added:
# bearing and sliding are worked out with each, and the worse governs.
where:
  c: foundation.cohesion
  φ: foundation.friction_angle

rules:
  foundation.drained_cohesion:
    title: Drained cohesion of clay
    symbol: c'
    unit: ksf
    range: ">= 0"
    usual: <= 0.5 ksf
    plausible: <= 2 ksf
    help: It goes with the friction angle, in the drained analysis.
    calculations: &ground [spread-footing, cantilever-wall, mse-wall]
    input: {default: 0 ksf}

  foundation.drained_clay:
    title: The clay has a drained strength
    type: boolean
    quiet: true
    formula: foundation.material == "clay" and φ > 0
    cite: mechanics

  bearing.undrained_resistance:
    title: Nominal bearing resistance, undrained
    symbol: q_n,u
    unit: ksf
    apply: {rule: bearing.one_strength, with: &undrained {foundation.friction_angle: 0 deg}}
    cite: &two {assumption: "Clay is checked undrained, with no friction, and drained, without its undrained strength. The worse governs."}

  bearing.drained_resistance:
    title: Nominal bearing resistance, drained
    symbol: q_n,d
    unit: ksf
    apply: {rule: bearing.one_strength, with: &drained {foundation.cohesion: foundation.drained_cohesion}}
    cite: *two

  sliding.drained_base:
    title: Nominal resistance to sliding on the base, drained
    symbol: R_τ,d
    unit: load_force
    apply:
      rule: sliding.nominal_resistance
      with: {foundation.material: '"sand"', footing.construction: sliding.drained_construction}
    cite: {assumption: "Drained clay resists sliding by friction alone, as sand does."}

  sliding.drained_construction:
    title: How the footing is built, for friction on clay
    choices: [cast-in-place, precast]
    quiet: true
    cases:
      - {when: given(footing.construction), formula: footing.construction, cite: mechanics}
      - value: precast
    cite: {assumption: "The case does not say how the footing is built, so its base is taken as smooth."}

  sliding.undrained_passive:
    title: Nominal passive resistance, undrained
    symbol: R_ep,u
    unit: load_force
    apply: {rule: sliding.nominal_passive, with: *undrained}
    cite: *two

  sliding.drained_passive:
    title: Nominal passive resistance, drained
    symbol: R_ep,d
    unit: load_force
    apply: {rule: sliding.nominal_passive, with: *drained}
    cite: *two

  foundation.clay_strengths:
    title: Which of the clay's strengths are checked
    calculations: *ground
    when: given(c) and given(foundation.material) and foundation.material == "clay"
    cases:
      - when: φ == 0 and given(foundation.drained_cohesion)
        notice:
          kind: incomplete
          about: foundation.drained_cohesion
          text: The clay has a drained cohesion but no friction angle, so it is not checked drained. Give foundation.friction_angle.
      - when: φ == 0
        notice: The clay is checked undrained only. Give its drained friction angle to check the long term too.
      - when: c == 0
        notice:
          kind: incomplete
          about: foundation.cohesion
          text: The clay is checked drained only, and the short term often governs. Give its undrained shear strength as the cohesion.
      - notice: >-
          The clay is checked twice, and the worse governs: undrained with a shear strength of {foundation.cohesion}, and
          drained with a friction angle of {foundation.friction_angle}.
    cite: mechanics

  # With a friction angle, the drained analysis is part of bearing and sliding, and needs no line of its own.
  drained_clay:
    title: Long-term (drained) strength of the clay
    calculations: *ground
    when: >-
      limit_state.group == "strength" and given(c) and given(foundation.material) and foundation.material == "clay" and φ == 0
      and not (bearing.resistance_given and (given(foundation.friction_coefficient) or given(foundation.factored_friction_coefficient)))
    cases:
      - {when: φ == 0, omitted: Give foundation.friction_angle.}
      - {check: {require: φ > 0, otherwise: The clay has no drained strength.}}
    cite: *two

  foundation.cohesive_sand:
    title: Sand with the cohesion of a clay
    calculations: *ground
    when: >-
      given(c) and given(foundation.material) and foundation.material == "sand" and c > 0.5 ksf
      and (not bearing.resistance_given or sliding.use_passive)
    notice:
      kind: incomplete
      about: foundation.cohesion
      text: >-
        On sand, the cohesion of {foundation.cohesion} is added to the friction, and few soils keep so much once drained.
        If it is an undrained strength, enter the ground as clay.
    cite: mechanics

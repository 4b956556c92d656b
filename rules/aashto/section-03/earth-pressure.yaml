# The thrust is taken on a vertical plane, so the book's θ is 90° throughout.
where:
  φ: backfill.friction_angle
  β: backfill.design_slope
  δ: wall.thrust_angle

rules:
  earth_pressure.coefficient:
    title: Coefficient of lateral earth pressure
    symbol: k
    range: "> 0"
    cases:
      - when: given(backfill.least_fluid_pressure)
        formula: max(earth_pressure.unfloored, backfill.least_fluid_pressure / backfill.unit_weight)
        cite: mechanics
      - {when: earth_pressure.is_given, formula: earth_pressure.unfloored, cite: mechanics}
      - &active {when: backfill.pressure == "active", formula: earth_pressure.active, cite: mechanics}
      - &level {when: β == 0, formula: earth_pressure.at_rest, cite: mechanics}
      - &sloping
        formula: earth_pressure.at_rest * (1 + sin(β))
        cite:
          clause: 3.11.5.2
          evidence: inferred
          reason: The article is for level fill. Under a slope its coefficient is raised by the customary 1 + sin β.
    examples:
      - given: {backfill: {pressure: at-rest, friction_angle: 30 deg, slope: 30 deg}}
        expect: 0.750
        from: "By hand: 0.5 × 1.5"

  earth_pressure.of_friction:
    title: Coefficient of lateral earth pressure, from the friction angle
    symbol: k_φ
    cases: [*active, *level, *sloping]

  # 3.11.5.2

  earth_pressure.at_rest:
    title: Coefficient of earth pressure at rest
    symbol: k_0
    range: "> 0"
    cases:
      - when: backfill.ocr == 1
        formula: 1 - sin(φ)
        cite: Eq. 3.11.5.2-1
      - formula: (1 - sin(φ)) * backfill.ocr^sin(φ)
        cite: Eq. 3.11.5.2-2
    examples:
      - {given: {backfill: {friction_angle: 30 deg, ocr: 4}}, expect: 1.000, from: "By hand: 0.5 × √4"}

  # 3.11.5.3

  earth_pressure.active:
    title: Coefficient of active earth pressure
    symbol: k_a
    range: "> 0"
    cite: Eq. 3.11.5.3-1
    cases:
      - when: backfill.by_wedge
        formula: 2 * wedge.static_thrust / (backfill.unit_weight * wall.pressure_height^2)
        cite: mechanics
      - {when: β == 0 and δ == 0, formula: tan(45 deg - φ / 2)^2}
      - formula: cos(φ)^2 / (earth_pressure.gamma * cos(δ))
    examples:
      - {given: {backfill.friction_angle: 34 deg}, expect: 0.283, from: FHWA GEC 11 Example E1}
      - {given: {backfill: {friction_angle: 30 deg, slope: 10 deg}}, expect: 0.35, from: FHWA NHI-06-089 Example 10-3}
      - {given: {backfill: {friction_angle: 30 deg, slope: 30 deg}}, expect: 0.866, from: "By hand: cos 30°"}
      - {given: {backfill: {friction_angle: 30 deg, slope: 31 deg}}, refused: steeper, from: The root has no real value}

  earth_pressure.gamma:
    title: Term for the slope and the wall friction
    symbol: Γ
    cite: Eq. 3.11.5.3-2
    cases:
      - {when: β > φ, refuse: "There is no solution for a slope steeper than the fill's friction angle."}
      - {when: β == φ, value: 1}
      - formula: (1 + sqrt(sin(φ + δ) * sin(φ - β) / (cos(δ) * cos(β))))^2

  # 3.11.5.5

  earth_pressure.of_fluid:
    title: Coefficient that gives the equivalent fluid pressure
    symbol: k_eq
    where: {γ_eq: backfill.equivalent_fluid_pressure, γ: backfill.unit_weight}
    cite: 3.11.5.5
    cases:
      - {when: δ == 0, formula: γ_eq / γ}
      - {formula: γ_eq / (γ * cos(δ)), note: The fluid pressure is the horizontal part of the inclined pressure.}
    examples:
      - {given: {backfill: {equivalent_fluid_pressure: 36 pcf, unit_weight: 120 pcf}}, expect: 0.300, from: "By hand: 36 / 120"}

  # 3.11.5.8.1

  backfill.design_slope:
    title: Slope for the earth pressure
    symbol: I
    unit: deg
    cases:
      - when: backfill.broken and backfill.by_wedge
        formula: wedge.ground_slope
        cite: {assumption: "Behind a broken back, the ground's slope is taken as its mean over the critical wedge."}
      - when: backfill.broken and given(footing.heel)
        formula: min(atan(wedge.crest_rise / (2 * wall.height)), backfill.slope)
        cite: {assumption: "With no friction angle to find a wedge from, a broken back's slope is its mean over two wall heights behind the heel."}
      - when: backfill.broken
        formula: min(atan(backfill.slope_height / (2 * wall.height)), backfill.slope)
        note: A broken back is replaced by the endless slope that meets its ground two wall heights from the face.
        cite: {document: gec-11, clause: Example E1, evidence: secondary, via: geotech-references}
      - {formula: backfill.slope, cite: mechanics}
    examples:
      - given: {backfill: {slope: "2H:1V", slope_height: 9 ft}, wall.height: 20 ft}
        expect: 12.7 deg
        from: FHWA GEC 11 Example E1
    amend:
      - editions: 9-
        when: backfill.broken and not given(footing.heel)
        restate: true
        note: The article prefers a trial wedge to this figure.
        cite: Figure C3.11.5.8.1-1

# Pressures and thrusts that a soils report or the engineer gives, in place of those of the equations.
where:
  γ: backfill.unit_weight
  φ: backfill.friction_angle
  γ_eq: backfill.equivalent_fluid_pressure
  h: wall.finished_height

groups:
  given-pressures:
    inputs: [backfill.equivalent_fluid_pressure, backfill.least_fluid_pressure, backfill.thrust, backfill.thrust_height,
             backfill.seismic_thrust, backfill.surcharge]
    notices: [backfill.fluid_on_slope, backfill.fluid_with_friction, backfill.fluid_at_rest, backfill.small_thrust,
              backfill.thrust_misplaced, backfill.seismic_thrust_in_doubt, backfill.surcharge_is_live]

rules:
  backfill.equivalent_fluid_pressure:
    title: Equivalent fluid pressure of the retained fill
    symbol: γ_eq
    unit: pcf
    range: "> 0"
    usual: 30 pcf <= x <= 110 pcf
    plausible: 24 pcf <= x <= 200 pcf
    help: The horizontal pressure for each foot of depth, for drained fill at this slope. The friction angle may then be left out.
    input: optional

  backfill.least_fluid_pressure:
    title: Least equivalent fluid pressure that the owner allows
    symbol: γ_min
    unit: pcf
    range: "> 0"
    usual: 25 pcf <= x <= 60 pcf
    plausible: 15 pcf <= x <= 120 pcf
    help: A floor on the pressure coefficient times the unit weight. The thrust keeps its inclination.
    input: optional

  backfill.thrust:
    title: Thrust of the retained fill, as given
    symbol: P_given
    unit: klf
    range: "> 0"
    usual: 0.1 klf <= x <= 150 klf
    plausible: 0.02 klf <= x <= 500 klf
    help: >-
      The whole static thrust of the drained fill on the plane at the back of the heel, without surcharges. It acts at the
      inclination backfill.wall_friction.
    input: optional

  backfill.thrust_height:
    title: Height of the fill's thrust, as given
    symbol: y_given
    unit: ft
    range: "> 0"
    usual: <= 40 ft
    help: Above the base. Left out, it is a third of the height.
    input: optional

  backfill.seismic_thrust:
    title: Static and dynamic thrust together, as given
    symbol: E_AE,given
    unit: klf
    range: "> 0"
    usual: 0.1 klf <= x <= 300 klf
    plausible: 0.02 klf <= x <= 1000 klf
    help: On the same plane as the static thrust, and at the same inclination. The wall's inertia still needs seismic.kh.
    input: optional

  backfill.surcharge:
    title: Live load surcharge, as given
    symbol: q_given
    unit: psf
    range: ">= 0"
    usual: <= 1000 psf
    plausible: <= 4000 psf
    help: A vertical pressure over all of the fill, of type LS. With traffic.offset too, the larger of the two surcharges is used.
    input: optional

  earth_pressure.is_given:
    title: The case gives the pressure, or a floor on it
    type: boolean
    quiet: true
    formula: given(backfill.thrust) or given(γ_eq) or given(backfill.least_fluid_pressure)
    cite: mechanics

  earth_pressure.of_thrust:
    title: Coefficient that gives the given thrust
    symbol: k_P
    formula: 2 * backfill.thrust / (γ * h^2)
    cite: {assumption: "A given thrust sets the pressure coefficient, which the surcharges and the water table then use."}

  earth_pressure.unfloored:
    title: Coefficient of lateral earth pressure, before the owner's floor
    symbol: k_1
    where: {k_P: earth_pressure.of_thrust, k_eq: earth_pressure.of_fluid, k_φ: earth_pressure.of_friction}
    cite: mechanics
    cases:
      - when: given(backfill.thrust) and given(γ_eq)
        formula: max(k_P, k_eq)
        cite: {assumption: "Of a given thrust and an equivalent fluid pressure, the larger is used."}
      - {when: given(backfill.thrust), formula: k_P}
      - when: given(γ_eq) and given(φ)
        formula: max(k_eq, k_φ)
        cite: {assumption: "Of an equivalent fluid pressure and the pressure from the friction angle, the larger is used."}
      - {when: given(γ_eq), formula: k_eq}
      - {formula: k_φ}

  wall.surcharged:
    title: A live load surcharge stands on the fill
    type: boolean
    quiet: true
    formula: given(backfill.surcharge) or surcharge.applies or wall.traffic_on_wedge
    cite: mechanics

  wall.wedge_reach:
    title: Distance behind the base that the sliding wedge reaches
    symbol: x_a
    unit: ft
    cases:
      - {when: backfill.by_wedge or structure == "mse-wall", apply: {rule: wedge.run, with: {wedge.angle: wedge.static_angle}}}
      - {formula: wall.pressure_height}
    cite: mechanics

  wall.traffic_on_wedge:
    title: Traffic beyond half the wall's height stands on the wedge behind a broken back
    type: boolean
    quiet: true
    formula: >-
      structure != "mse-wall" and backfill.broken and traffic.present and not surcharge.applies
      and traffic.design_offset < wall.fill_run + wall.wedge_reach
    cite: mechanics

  wall.traffic_surcharge:
    title: Live load surcharge of the traffic
    symbol: q_LS
    unit: psf
    cite: {assumption: "Behind a broken back, traffic loads the wall wherever it stands on the critical wedge."}
    cases:
      - {when: wall.traffic_on_wedge, apply: {rule: surcharge.pressure, with: {surcharge.applies: "true"}}}
      - {formula: surcharge.pressure, cite: mechanics}

  wall.surcharge_is_own:
    title: The surcharge on the fill is not simply that of the profile
    type: boolean
    quiet: true
    formula: given(backfill.surcharge) or given(approach_slab.surcharge_share) or wall.traffic_on_wedge
    cite: mechanics

  wall.full_surcharge:
    title: Live load surcharge, before any relief by an approach slab
    symbol: q_0
    unit: psf
    cases:
      - {when: not given(backfill.surcharge), formula: wall.traffic_surcharge}
      - {when: not traffic.present, formula: backfill.surcharge}
      - formula: max(backfill.surcharge, wall.traffic_surcharge)
        cite: {assumption: "A given surcharge and that of the traffic are one load, so the larger is used."}
    cite: mechanics

  wall.surcharge_pressure:
    title: Live load surcharge on the fill
    symbol: q
    unit: psf
    cases:
      - {when: given(approach_slab.surcharge_share) and not stage.unfinished, formula: approach_slab.relieved_surcharge}
      - {when: given(backfill.surcharge) or wall.traffic_on_wedge, formula: wall.full_surcharge}
      - {formula: surcharge.pressure}
    cite: mechanics

  # Notices

  backfill.surcharge_is_live:
    title: How a given surcharge is taken
    when: given(backfill.surcharge)
    notice: >-
      The given surcharge is a live load (LS), so its weight does not help against sliding or tipping. Give a permanent one
      under surcharges, with type ES.
    cite: mechanics

  backfill.fluid_on_slope:
    title: An equivalent fluid pressure under a slope
    when: given(γ_eq) and not given(φ) and not given(backfill.thrust) and backfill.slope > 0
    notice:
      kind: incomplete
      about: backfill.equivalent_fluid_pressure
      text: >-
        The fill slopes at {backfill.slope}, and the equivalent fluid pressure is not raised for that. It must be the
        report's value for this slope. Give backfill.friction_angle as well, to have the larger pressure used.
    cite: mechanics

  backfill.fluid_with_friction:
    title: Wall friction with no friction angle to bound it
    where: {δ: backfill.wall_friction}
    when: backfill.pressure == "active" and given(δ) and not given(φ) and not given(backfill.thrust) and δ > backfill.design_slope
    notice:
      kind: incomplete
      about: backfill.wall_friction
      text: >-
        A thrust inclined at {backfill.wall_friction} holds the wall down, and the fluid pressure says nothing of that friction.
        Give backfill.friction_angle, or leave the inclination out.
    cite: mechanics

  backfill.fluid_at_rest:
    title: A pressure at rest that may be an active one
    when: backfill.pressure == "at-rest" and earth_pressure.is_given and not given(φ)
    cases:
      - when: earth_pressure.coefficient < 1 / 3
        notice:
          kind: incomplete
          about: backfill.pressure
          text: >-
            The given pressure means a coefficient of {earth_pressure.coefficient}, which is low for fill at rest, and it takes
            the smaller load factor of that state. Give the report's pressure at rest.
      - when: backfill.ocr > 1
        notice: {kind: incomplete, about: backfill.ocr, text: The given pressure is not raised for overconsolidation. It must allow for that.}
    cite: mechanics

  earth_pressure.of_best_fill:
    title: Coefficient of the strongest usual fill, under this slope
    symbol: k_40
    apply:
      rule: earth_pressure.of_friction
      with: {backfill.friction_angle: "max(40 deg, backfill.slope)", backfill.by_wedge: "false", backfill.ocr: 1}
    cite: {assumption: "A thrust that comes with no friction angle is doubted below that of fill with 40 degrees."}

  backfill.small_thrust:
    title: A given thrust that is less than the fill's own
    when: given(backfill.thrust) and not stage.unfinished
    where: {k: earth_pressure.coefficient}
    cases:
      - when: given(φ) and k < 0.95 * earth_pressure.of_friction
        notice:
          kind: incomplete
          about: backfill.thrust
          text: >-
            The given thrust means a pressure coefficient of {earth_pressure.coefficient}, but the fill's friction angle
            gives {earth_pressure.of_friction}. The thrust must be that on the plane at the back of the heel, which is
            {wall.pressure_height} high.
      - when: not given(φ) and (k < 0.2 or k < 0.95 * earth_pressure.of_best_fill)
        notice:
          kind: incomplete
          about: backfill.thrust
          text: >-
            The given thrust means a pressure coefficient of only {earth_pressure.coefficient}, which is less than that of
            the best fill under this ground. It must be the thrust on the plane at the back of the heel, which is
            {wall.pressure_height} high.
      - when: not given(φ) and not given(backfill.wall_friction) and backfill.pressure == "active" and backfill.slope > 0
        notice:
          kind: incomplete
          about: backfill.wall_friction
          text: The given thrust is taken parallel to the fill's slope, which helps the wall. Give its inclination as backfill.wall_friction.
      - when: not given(φ) and backfill.pressure == "active" and backfill.wall_friction > max(backfill.slope, 30 deg)
        notice:
          kind: incomplete
          about: backfill.wall_friction
          text: &steep A thrust inclined at {backfill.wall_friction} holds the wall down more than is usually counted.
      - when: not given(φ) and backfill.wall_friction > max(backfill.design_slope, 24 deg)
        notice: {kind: caution, text: *steep}
    cite: mechanics

  backfill.thrust_misplaced:
    title: A thrust at a height where it cannot act
    when: given(backfill.thrust_height) and (backfill.thrust_height < 0.32 * h or backfill.thrust_height > h)
    notice:
      kind: incomplete
      about: backfill.thrust_height
      text: >-
        The thrust acts {backfill.thrust_height} above the base, on a plane {wall.finished_height} high. Earth pressure acts no
        lower than a third of that height, and no higher than its top.
    cite: mechanics

  backfill.seismic_thrust_in_doubt:
    title: A given seismic thrust that cannot stand as it is
    where: {E: backfill.seismic_thrust}
    when: given(E) and not stage.unfinished
    cases:
      - when: not given(seismic.kh)
        notice: {kind: refuse, about: backfill.seismic_thrust, text: "the wall's inertia needs seismic.kh as well"}
      - when: seismic.kh > 0 and (E <= seismic.counted_thrust or not seismic.solvable and E < seismic.counted_thrust + seismic.kh * γ * h^2 / 4)
        cite: {assumption: "Where no equation bounds it, a given seismic thrust is doubted if it adds less than half of k_h to the coefficient."}
        notice:
          kind: incomplete
          about: backfill.seismic_thrust
          text: The seismic thrust is little more than the static one, or less. Give the static and dynamic parts together.
      - when: seismic.solvable and E < 0.95 * γ * h^2 * (1 - seismic.kv) * seismic.active_coefficient / 2
        notice:
          kind: incomplete
          about: backfill.seismic_thrust
          text: >-
            The given seismic thrust is less than that of cohesionless fill, whose coefficient is
            {seismic.active_coefficient}. It must hold the static and dynamic parts together.
    cite: mechanics

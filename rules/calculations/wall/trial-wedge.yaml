# The thrust on the plane at the back of the base, as the largest over planar wedges that start at its foot.
# A coarse pass finds the neighbourhood of the critical plane, and a fine pass the plane itself.
lists:
  trial_planes: {title: Trial planes, item: trial_plane, rows: 40}

where:
  φ: backfill.friction_angle
  β: backfill.slope
  γ: backfill.unit_weight
  h: wall.pressure_height
  s: wedge.crest_rise
  α: wedge.angle
  α_0: wedge.flattest_angle
  Δα: wedge.step
  α_c: wedge.coarse_angle
  x: wedge.run
  δ: wedge.inclination
  k_h: wedge.kh
  k_v: wedge.kv

rules:
  backfill.use_wedge:
    title: Find the thrust by trial wedges
    type: boolean
    help: A broken back always takes them. On a plane slope they give the same thrust as Coulomb and Mononobe-Okabe.
    input: optional

  # A calculation that offers wedges defines this.
  backfill.by_wedge:
    title: The thrust is found by trial wedges
    type: boolean
    quiet: true
    value: false
    cite: mechanics

  # One wedge. The rules that follow it rebind its angle, the thrust's inclination and the earthquake.

  wedge.kh:
    title: Horizontal seismic coefficient on the wedge
    symbol: k_h
    quiet: true
    value: 0
    cite: mechanics

  wedge.kv:
    title: Vertical seismic coefficient on the wedge
    symbol: k_v
    quiet: true
    value: 0
    cite: mechanics

  wedge.inclination:
    title: Inclination of the thrust on the wedge
    symbol: δ
    unit: deg
    quiet: true
    formula: wedge.chord
    cite: mechanics

  wedge.angle:
    title: Angle of the wedge's plane from the horizontal
    symbol: α
    unit: deg
    quiet: true
    formula: α_0 + Δα * (position(trial_planes) - 0.5)
    cite: mechanics

  wedge.crest_rise:
    title: Rise of the ground from the plane of the thrust to the crest
    symbol: h_c
    unit: ft
    formula: max(backfill.slope_height - wall.slope_rise, 0)
    cite: mechanics

  wedge.passes_crest:
    title: The wedge reaches the level ground beyond the crest
    type: boolean
    quiet: true
    formula: backfill.broken and (h + s) * tan(β) >= s * tan(α)
    cite: mechanics

  wedge.run:
    title: Width of the wedge at the ground
    symbol: x_w
    unit: ft
    cases:
      - {when: wedge.passes_crest, formula: (h + s) / tan(α)}
      - {formula: h / (tan(α) - tan(β))}
    cite: mechanics

  wedge.weight:
    title: Weight of the wedge
    symbol: W_w
    unit: klf
    cases:
      - {when: wedge.passes_crest, formula: γ * (x * (h + s) - s^2 / tan(β)) / 2}
      - {formula: γ * h * x / 2}
    cite: mechanics

  wedge.chord:
    title: Mean slope of the ground over the wedge
    symbol: β_w
    unit: deg
    cases:
      - {when: wedge.passes_crest, formula: atan(s / x)}
      - {formula: β}
    cite: mechanics

  wedge.thrust:
    title: Thrust that holds the wedge
    symbol: P_w
    unit: klf
    cases:
      - {when: k_h == 0 and k_v == 0, formula: wedge.weight * sin(α - φ) / cos(α - φ - δ)}
      - formula: wedge.weight * ((1 - k_v) * sin(α - φ) + k_h * cos(α - φ)) / cos(α - φ - δ)
    cite: mechanics

  # The search

  wedge.flattest_angle:
    title: Angle of the flattest plane on which a wedge can slide
    symbol: α_0
    unit: deg
    quiet: true
    formula: φ - atan(k_h / (1 - k_v))
    cite: mechanics

  wedge.step:
    title: Angle between the planes of the coarse pass
    symbol: Δα
    unit: deg
    quiet: true
    formula: (90 deg - α_0) / count(trial_planes)
    cite: mechanics

  wedge.coarse_angle:
    title: Angle of the worst plane of the coarse pass
    symbol: α_c
    unit: deg
    quiet: true
    formula: min(max(at_largest(α, wedge.thrust, trial_planes), α_0 + Δα), 90 deg - Δα)
    cite: mechanics

  wedge.fine_angle:
    title: Angle of a plane of the fine pass
    symbol: α_f
    unit: deg
    quiet: true
    formula: α_c + Δα * ((2 * position(trial_planes) - 1) / count(trial_planes) - 1)
    cite: mechanics

  wedge.fine_thrust:
    title: Thrust on a plane of the fine pass
    symbol: P_f
    unit: klf
    quiet: true
    apply: {rule: wedge.thrust, with: {wedge.angle: wedge.fine_angle}}
    cite: mechanics

  wedge.critical_angle:
    title: Angle of the plane that gives the largest thrust
    symbol: α_cr
    unit: deg
    formula: at_largest(wedge.fine_angle, wedge.fine_thrust, trial_planes)
    cite: mechanics

  # What the wall takes from it

  wedge.ground_slope:
    title: Mean slope of the ground over the critical wedge
    symbol: β_cr
    unit: deg
    apply: {rule: wedge.chord, with: {wedge.angle: wedge.critical_angle}}
    cite: mechanics

  wedge.static_angle:
    title: Angle of the critical plane
    symbol: α_a
    unit: deg
    apply: {rule: wedge.critical_angle, with: {wedge.inclination: wall.thrust_angle}}
    cite: mechanics

  wedge.static_thrust:
    title: Largest thrust of the trial wedges
    symbol: P_wa
    unit: klf
    apply: {rule: wedge.thrust, with: {wedge.angle: wedge.static_angle, wedge.inclination: wall.thrust_angle}}
    cite: {assumption: "Trial wedges are planar and cohesionless, and start at the bottom of the heel. Their thrust is spread as a triangle."}

  wedge.seismic_angle:
    title: Angle of the critical plane in the earthquake
    symbol: α_ae
    unit: deg
    apply:
      rule: wedge.critical_angle
      with: {wedge.inclination: seismic.wall_friction, wedge.kh: seismic.kh, wedge.kv: seismic.kv}
    cite: mechanics

  wedge.seismic_thrust:
    title: Largest thrust of the trial wedges in the earthquake
    symbol: P_wae
    unit: klf
    apply:
      rule: wedge.thrust
      with: {wedge.angle: wedge.seismic_angle, wedge.inclination: seismic.wall_friction, wedge.kh: seismic.kh, wedge.kv: seismic.kv}
    cite: mechanics

  wedge.slope_slides:
    title: A slope that the earthquake can move
    when: backfill.broken and backfill.by_wedge and given(seismic.kh) and β + seismic.angle > φ
    notice: Without cohesion, the slope above the wall would itself move in this earthquake. That is a matter of overall stability.
    cite: mechanics

  wedge.no_cohesion:
    title: What the trial wedges leave out
    when: backfill.by_wedge and backfill.pressure == "active" and not given(backfill.thrust)
    notice: >-
      The trial wedges take no cohesion, which could only lessen the thrust of drained fill. They do not cover clay that
      swells or creeps, or water in a tension crack.
    cite: mechanics

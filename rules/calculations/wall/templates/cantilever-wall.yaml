# A cantilever or gravity wall, per foot of its length. Every quantity needs its unit: 14 ft, 18 in, 34°, 120 pcf.
# `lrfd rules --calculation cantilever-wall` lists every input.
title: Cantilever wall
profile: aashto-9
calculation: cantilever-wall
inputs:
  # limit_states: [Strength I]  # left out: all that the profile requires for these loads
  structure: cantilever-wall    # or gravity-wall, or abutment
  stem:
    height: 14 ft               # above the footing
    top: 12 in
    base: 18 in                 # the front face takes the taper, less any back_batter
    bars: "#5 @ 5 in"           # vertical, on the side of the fill; with no bars and no concrete, only the ground is checked
    front_bars: "#4 @ 12 in"
    horizontal_bars: "#4 @ 12 in"   # in each face
    cover: 2 in
    # cutoff_height: 7 ft       # if every other vertical bar stops there
  heel:
    bars: "#6 @ 6 in"           # in the top; add bottom_bars if the ground can bend the heel upward
  toe:
    bars: "#5 @ 12 in"          # in the bottom
  concrete:
    strength: 4 ksi
    exposure: exterior          # or deicing-salts, coastal or salt-water
  rebar:
    yield_strength: 60 ksi
    coating: none               # or epoxy, or galvanized
  footing:
    toe: 2.5 ft
    heel: 8.5 ft
    thickness: 18 in            # a gravity section with no footing has 0 ft here, and for the toe and heel
    depth: 3.5 ft               # from the ground in front to the base
    construction: cast-in-place # or precast
    lengthwise_bars: "#4 @ 12 in"   # in the top and in the bottom
    top_cover: 2 in
    bottom_cover: 3 in
  wall:
    unit_weight: 150 pcf
    use_toe_cover: false        # true counts the soil over the toe
    # toe_slope: 3H:1V          # if the ground in front falls away; then give bearing.slope_reduction
    # contraction_joint_spacing: 24 ft
    # expansion_joint_spacing: 72 ft
  backfill:
    friction_angle: 34 deg
    unit_weight: 120 pcf
    slope: 0 deg                # or a ratio, such as 3H:1V
    pressure: active            # or at-rest
    # water_height: 4 ft        # above the base, if the fill does not drain
    # slope_height: 6 ft        # where the slope levels off
    # below_top: 6 in
    # equivalent_fluid_pressure: 36 pcf
    # surcharge: 250 psf
    # placed: before-superstructure   # at an abutment; or after-superstructure
  traffic:
    offset: 2 ft                # from the back of the stem; 0 ft at an abutment; left out, there is no traffic
  foundation:
    material: sand              # sand, clay or rock; rock needs nominal_resistance
    method: SPT                 # the test behind the friction angle: SPT or CPT
    friction_angle: 35 deg
    cohesion: 0 ksf
    unit_weight: 120 pcf
    water_depth: 30 ft          # from the ground in front
    # factored_resistance: 4.1 ksf
    # friction_coefficient: 0.45
  bearing:
    use_depth_factor: false
    use_inclination_factors: true
  # sliding: {use_passive: true, passive_ignored_depth: 1 ft}
  # key: {depth: 1.5 ft, width: 1.5 ft, bars: "#4 @ 12 in"}   # with sliding.passive_ignored_depth
  # barrier: {weight: 0.5 klf, height: 3 ft, test_level: TL-4}
  # surcharges: [{shape: strip, type: ES, pressure: 500 psf, offset: 10 ft, width: 6 ft}]
  # stages: [{built: substructure}]
  # scour: {depth: 1.5 ft, check_depth: 2.5 ft}   # below the ground in front, with water_depth: 0 ft
  # seismic: {kh: 0.15, kv: 0}  # with traffic, most profiles then ask for load_factor.earthquake_live
  # stability: {factor_of_safety: 1.6, well_defined: true}
  # loads:                      # unfactored, at the top of the stem unless from_toe or height says otherwise
  #   - {type: DC, name: fence, vertical: 0.05 kip/ft}
  #   - {type: WS, shear_b: 0.1 kip/ft, height: 18 ft, reversible: true}   # positive towards the toe
overrides:                      # the project's own values; each needs a reason
  - rule: bearing.resistance_factor
    value: 0.45
    when: limit_state.group == "strength"
    reason: Sample value. Take yours from chapter 9 of the SCDOT manual.
    profiles: [scdot-2019]
  - rule: sliding.resistance_factor
    value: 0.80
    reason: Sample value. Take yours from chapter 9 of the SCDOT manual.
    profiles: [scdot-2019]

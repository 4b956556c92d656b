# A spread footing. Every quantity needs its unit: 13 ft, 13'-6", 4.1 m, 34°, 120 pcf, "1,150 kips", 380 k-ft.
# `lrfd rules --calculation spread-footing` lists every input.
title: Pier footing
profile: aashto-9
calculation: spread-footing
inputs:
  # limit_states: [Strength I]  # left out: all that the profile requires for these loads
  footing:
    width: 14 ft                # B
    length: 18 ft               # L; leave it out for a strip, and give the loads per foot
    depth: 6 ft                 # from the ground surface to the base
    thickness: 3 ft             # leave it out if the loads act at the base and include the footing and its cover
    construction: cast-in-place # or precast
    bars_b: "#8 @ 6 in"         # bottom bars along B; with no bars, column or concrete, only the ground is checked
    bars_l: "#9 @ 6 in"         # bottom bars along L
    top_bars: "#6 @ 12 in"      # each way; needed only if part of the base can lift
    bottom_cover: 3 in
    top_cover: 2 in
  column:                       # at the centre; for a round one, give its diameter alone
    width: 4 ft                 # along B
    length: 6 ft                # along L
  concrete:
    strength: 4 ksi
  rebar:
    yield_strength: 60 ksi
  foundation:
    material: sand              # sand, clay or rock; rock needs nominal_resistance
    method: SPT                 # the test behind the friction angle: SPT or CPT
    friction_angle: 34 deg
    cohesion: 0 ksf             # for clay, its undrained strength; the friction angle is then the drained one
    unit_weight: 120 pcf
    water_depth: 12 ft          # from the ground surface to the highest groundwater
  # scour: {depth: 2 ft, check_depth: 3 ft}  # the design flood and the check flood, each below the bed
  bearing:
    use_depth_factor: false     # true only if the soil above the base is as good as that below
    use_inclination_factors: true
  loads:                        # unfactored, at the centre of the footing's top
    # _b shifts the resultant along B, and _l along L. A reversible load also acts with the opposite sign.
    - {type: DC, vertical: 1000 kip, moment_b: 120 kip*ft}
    - {type: DW, vertical: 130 kip}
    - {type: LL, vertical: 340 kip, moment_b: 380 kip*ft, moment_l: 610 kip*ft}
    # Braking acts only with an LL row. Add one with the least reaction if trucks on other spans can brake on this pier.
    - {type: BR, shear_b: 36 kip, moment_b: 800 kip*ft, reversible: true}
    - {type: WS, shear_l: 40 kip, moment_l: 950 kip*ft, reversible: true}
    - {type: TU, shear_b: 15 kip, moment_b: 330 kip*ft, reversible: true}
  # For settlement, add the layers from the ground surface down, and a limit. See `lrfd init footing-settlement`.
  # layers:
  #   - {thickness: 14 ft, unit_weight: 120 pcf, hough_index: 110}
  #   - {thickness: 10 ft, unit_weight: 125 pcf, hough_index: 140}
  #   - {thickness: 20 ft, unit_weight: 125 pcf, hough_index: 160}
  # settlement: {limit: 1.5 in}
overrides:                      # the project's own values; each needs a reason
  - rule: bearing.resistance_factor
    value: 0.45
    when: limit_state.group == "strength"
    reason: Sample value. Take yours from chapter 9 of the SCDOT manual.
    profiles: [scdot-2019]
  - rule: sliding.resistance_factor
    value: 0.80
    when: limit_state.group == "strength"
    reason: Sample value. Take yours from chapter 9 of the SCDOT manual.
    profiles: [scdot-2019]

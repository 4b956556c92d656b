# Whether the pile itself can take its load, and can be driven to its tip.
where:
  A: pile.steel_area
  A_g: pile.gross_area
  A_e: pile_steel.likely_area
  D: pile.diameter
  b: pile.nominal_width
  Q: pile_steel.load
  R_0: pile.resistance_above_minimum

rules:
  pile_steel.load:
    title: Factored load with any drag that is known
    symbol: P_u
    unit: kip
    quiet: true
    cases:
      - {when: exists(downdrag.factored_load), formula: compression.factored_load + downdrag.factored_load}
      - {formula: compression.factored_load}
    cite: mechanics

  pile_steel.likely_area:
    title: Area of the steel, or else that of a fairly heavy section
    symbol: A_st
    unit: in^2
    quiet: true
    cases:
      - {when: given(A) or pile.shape == "pipe" and given(pile.wall_thickness), formula: A}
      - {when: pile.shape == "pipe", formula: π * D * 0.5 in}
      - {formula: 0.15 * A_g}
    cite: &unchecked
      assumption: >-
        Steel with no yield strength passes only if 35 ksi would do. With no area, a pipe is taken to have a 0.5 in wall, and an H-pile
        15% of its outline.

  pile.steel_needs_check:
    title: Steel that is not checked, and may not be strong enough
    when: >-
      limit_state.group != "service" and pile.steel and not pile_steel.wanted
      and (Q > pile_steel.resistance_factor * 35 ksi * A_e
      or compression.driving_known and compression.driving_resistance > 0.9 * 35 ksi * A_e)
    notice:
      kind: incomplete
      about: pile.yield_strength
      text: >-
        The steel is not checked, and the load or the driving resistance may be too much for it. Give pile.yield_strength,
        with the section's area and thickness.
    cite: *unchecked

  pile.may_buckle:
    title: A long free length that is not checked for buckling
    when: >-
      limit_state.group != "service" and not pile_steel.wanted and Q > 0
      and (pile_steel.free_length > 20 * b or pile.steel and pile_steel.free_length > 10 * b)
    notice:
      kind: incomplete
      text: >-
        At {limit_state} the ground leaves {pile_steel.free_length} of the pile unbraced, so it may buckle. That is checked
        only for steel with a yield strength and an effective length.
    cite: {assumption: "A pile that is not checked as a column passes only up to a free length of 10 widths in steel, or 20 in concrete."}

  pile.flanges_above_area:
    title: Flanges that hold more steel than the section
    when: >-
      pile.shape == "h-pile" and given(A) and given(pile.flange_thickness) and 2 * pile.flange_width * pile.flange_thickness > A
    notice:
      kind: incomplete
      about: pile.flange_thickness
      text: Flanges {pile.flange_thickness} thick hold more than the section's {pile.steel_area}. Give both after any corrosion.
    cite: mechanics

  pile_steel.severe_resistance:
    title: Factored resistance of the steel after severe driving
    symbol: P_r
    unit: kip
    quiet: true
    apply: {rule: pile_steel.factored_resistance, with: {pile.severe_driving: "true"}}
    cite: mechanics

  pile.driving_is_severe:
    title: Easy driving into ground that is hard
    when: >-
      limit_state.group == "strength" and pile_steel.wanted and not pile.severe_driving and not pile.on_hard_rock
      and not pile.rock_socket and exists(pile_steel.severe_resistance) and Q > pile_steel.severe_resistance
      and (pile_tip.on_rock or any(pile_layer.bears and (layer.has_n60 or given(layer.blow_count))
      and pile_layer.supported_blows > 50, layers))
    notice:
      kind: incomplete
      about: pile.severe_driving
      text: The steel passes only with the factor for easy driving, and the pile is driven to rock or into soil of over 50 blows.
    cite: {assumption: "Driving is taken to be severe to rock, or in soil of over 50 blows."}

  pile.driven_through_rock:
    title: A pile that is driven far into rock
    when: >-
      not pile.drilled and not pile.rock_socket and (sum(pile_layer.length_in_rock, layers) > 10 ft
      or any(pile_layer.length > 0 and layer.material == "rock" and pile_layer.top + 2 ft < pile.length
      and given(layer.compressive_strength) and layer.compressive_strength >= 500 ksf, layers))
    notice:
      kind: incomplete
      about: pile.tip_elevation
      text: The pile is driven further into the rock than it is likely to go. Raise the tip, or core a socket.
    cite: {assumption: "A pile is doubted past 10 ft of driving in rock, or 2 ft in rock of 500 ksf."}

  pile_layer.length_in_rock:
    title: Length of pile in the layer, if it is rock
    symbol: L_r
    unit: ft
    quiet: true
    cases: [{when: layer.material == "rock", formula: pile_layer.length}, {value: 0 ft}]
    cite: mechanics

  pile.resistance_above_minimum:
    title: Nominal resistance a foot above the minimum tip
    symbol: R_0
    unit: kip
    quiet: true
    cases:
      - when: pile.verified
        apply: {rule: compression.resistance_as_driven, with: &above {pile.tip_elevation: pile.minimum_tip_elevation + 1 ft}}
      - apply: {rule: compression.nominal_resistance, with: *above}
    cite: mechanics

  pile.may_refuse:
    title: A minimum tip that the steel may not reach
    when: >-
      limit_state.group != "service" and pile_steel.wanted and not pile.rock_socket and pile.some_tip_works and exists(R_0)
      and R_0 > 0.9 * pile.yield_strength * A
    notice:
      kind: incomplete
      about: pile.tip_elevation
      text: >-
        The ground resists with {pile.resistance_above_minimum} before the pile reaches the {pile.minimum_tip_elevation} that
        {limit_state} needs, which is more than its steel can be driven to. It may refuse, so show by a wave equation
        analysis that it gets there.
    cite: {assumption: "The static resistance, with no allowance for setup, is taken to oppose driving."}

  # The factor for field verification is earned only by the driving resistance.

  compression.static_factors_known:
    title: The profile has factors for the static methods
    type: boolean
    quiet: true
    value: true
    cite: mechanics

  compression.static_resistance:
    title: Factored resistance without the field verification
    symbol: R_stat
    unit: kip
    quiet: true
    apply: {rule: compression.factored_resistance, with: {pile.verified: "false"}}
    cite: mechanics

  compression.static_known:
    title: The verified pile has a resistance by the static methods' own factors
    type: boolean
    quiet: true
    formula: >-
      limit_state.group == "strength" and pile.verified and not pile_tip.refused_by_rock and compression.static_factors_known
      and all(not pile_layer.bears or pile_layer.has_method or layer.material == "clay" and not given(layer.side_resistance), layers)
      and exists(compression.static_resistance)
    cite: mechanics

  compression.length_is_estimate:
    title: A length that driving must confirm
    when: pile.verified and not pile_tip.refused_by_rock
    notice: >-
      The factor for field verification is applied to the static resistance. It holds only if each pile is driven to the
      required driving resistance as well as to the minimum tip, so put both on the plans. The minimum tip is no order
      length: the piles may have to go deeper to reach that resistance.
    cite: mechanics

  compression.driving_unknown:
    title: A verified pile with no driving resistance
    when: pile.verified and compression.known and not compression.driving_known
    notice:
      kind: incomplete
      about: pile.verification
      text: >-
        There is no required driving resistance at {limit_state}, so the factor for field verification is not earned. Give
        the side resistance of every layer that the pile is driven through, even one that scours or liquefies.
    cite: mechanics

# A steel pile as a column: its inputs, and how much of it the ground leaves unsupported.
where:
  A: pile.steel_area
  D: pile.diameter
  t: pile.wall_thickness

rules:
  pile.yield_strength:
    title: Yield strength of the pile's steel
    symbol: F_y
    unit: ksi
    range: "> 0"
    usual: 30 ksi <= x <= 65 ksi
    plausible: 25 ksi <= x <= 100 ksi
    help: Left out, the steel is not checked, and a pile that is heavily loaded or stands free does not pass.
    input: required

  pile.flange_thickness:
    title: Flange thickness of the H-section
    symbol: t_f
    unit: in
    range: "> 0"
    usual: 0.3 in <= x <= 1.25 in
    plausible: 0.15 in <= x <= 2.5 in
    help: After any allowance for corrosion.
    input: required

  pile.severe_driving:
    title: Driving is severe enough to need a pile tip
    type: boolean
    input: {default: true}

  pile.effective_length:
    title: Effective length for buckling
    symbol: KL
    unit: ft
    range: "> 0"
    usual: "<= 100 ft"
    plausible: "<= 250 ft"
    help: >-
      Where the pile stands free, or scour or liquefaction frees it. From your lateral analysis, down to fixity, for the
      worst limit state.
    input: optional

  pile.steel:
    title: The pile is of steel
    type: boolean
    quiet: true
    formula: pile.shape in ["h-pile", "pipe"]
    cite: mechanics

  pile_steel.wanted:
    title: The steel is checked
    type: boolean
    quiet: true
    formula: pile.steel and (given(pile.yield_strength) or pile.on_hard_rock)
    cite: mechanics

  pile_steel.free_length:
    title: Length of pile that the ground does not brace
    symbol: L_u
    unit: ft
    formula: pile.ground_depth + sum(pile_layer.liquefied_length, layers)
    cite: mechanics

  pile_steel.radius:
    title: Least radius of gyration
    symbol: r
    unit: in
    cases:
      - {when: pile.shape == "pipe", formula: sqrt(D^2 + (D - 2 * t)^2) / 4}
      - {formula: sqrt(pile.flange_thickness * pile.flange_width^3 / (6 * A)), note: From the two flanges alone.}
    cite: mechanics

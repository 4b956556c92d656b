# The reinforcement of an MSE wall, as the case describes it.
lists:
  levels:
    title: Levels of reinforcement
    item: level
    help: In any order. Each carries the wall to midway to its neighbours. Left out, only external stability is checked.

units:
  connection_force: {by: reinforcement.basis, units: {element: kip, width: kip/ft}}

where:
  S_h: level.spacing
  R_c: reinforcement.coverage
  F: reinforcement.friction_factor
  φ_r: reinforced_fill.friction_angle
  T_alc: level.connection_strength

rules:
  reinforcement.type:
    title: Kind of reinforcement
    choices: [steel-strip, steel-grid, geogrid, geotextile, geostrip]
    help: A steel grid is a bar mat or welded wire. A geostrip is a narrow polymer strap.
    input: required

  reinforcement.method:
    title: Method for the loads in the reinforcement
    choices: [simplified, coherent-gravity]
    input: {default: simplified}

  reinforcement.length:
    title: Length of the reinforcement
    symbol: L
    unit: ft
    range: "> 0"
    usual: "<= 70 ft"
    plausible: "<= 150 ft"
    help: The same at every level.
    input: required

  reinforcement.average_stress:
    title: Average the stress over each level's share of the wall
    type: boolean
    help: True takes the mean of the stresses at that share's top and bottom. False takes the stress at the level.
    input: {default: false}

  # Steel

  reinforcement.yield_strength:
    title: Yield strength of the steel
    symbol: F_y
    unit: ksi
    range: "> 0"
    usual: 36 ksi <= x <= 80 ksi
    plausible: 25 ksi <= x <= 100 ksi
    input: required

  reinforcement.zinc:
    title: Thickness of the galvanizing
    symbol: t_z
    unit: mil
    range: 0 mil <= x <= 50 mil
    usual: "<= 5 mil"
    plausible: "<= 10 mil"
    input: required

  corrosion.use_aashto_rates:
    title: Use AASHTO's corrosion rates and fill limits
    type: boolean
    help: In place of the agency's, where the profile offers both.
    input: {default: false}

  reinforcement.width:
    title: Width of a strip
    symbol: b
    unit: in
    range: "> 0"
    usual: 1.5 in <= x <= 5 in
    plausible: 0.75 in <= x <= 10 in
    input: required

  reinforcement.thickness:
    title: Thickness of a strip, without its zinc
    symbol: E_n
    unit: in
    range: "> 0"
    usual: 0.1 in <= x <= 0.4 in
    plausible: 0.03 in <= x <= 0.75 in
    input: required

  reinforcement.ribbed:
    title: The strips are ribbed
    type: boolean
    input: {default: true}

  reinforcement.wires:
    title: Longitudinal wires in a mat
    symbol: n_w
    type: integer
    range: ">= 2"
    usual: "<= 16"
    plausible: "<= 40"
    input: required

  reinforcement.wire_diameter:
    title: Diameter of the longitudinal wires, without their zinc
    symbol: D
    unit: in
    range: "> 0"
    usual: 0.15 in <= x <= 0.65 in
    plausible: 0.1 in <= x <= 1 in
    input: required

  reinforcement.wire_spacing:
    title: Spacing of the longitudinal wires
    symbol: S_l
    unit: in
    range: "> 0"
    usual: 4 in <= x <= 12 in
    plausible: 2 in <= x <= 24 in
    input: required

  reinforcement.transverse_diameter:
    title: Diameter of the transverse wires
    symbol: t_t
    unit: in
    range: "> 0"
    usual: 0.15 in <= x <= 0.65 in
    plausible: 0.1 in <= x <= 1 in
    input: required

  reinforcement.transverse_spacing:
    title: Spacing of the transverse wires
    symbol: S_t
    unit: in
    range: "> 0"
    usual: 6 in <= x <= 36 in
    plausible: 4 in <= x <= 72 in
    input: required

  reinforcement.flexible_facing:
    title: The grids are joined to a flexible facing
    type: boolean
    help: Such as wire mesh. False for panels and blocks.
    input: {default: false}

  # Geosynthetics

  reinforcement.ultimate_strength:
    title: Ultimate tensile strength of the geosynthetic
    symbol: T_ult
    unit: klf
    range: "> 0"
    usual: 1 klf <= x <= 35 klf
    plausible: 0.3 klf <= x <= 120 klf
    help: Per foot of the product's own width, a geostrip's too.
    input: required

  reinforcement.creep_factor:
    title: Reduction factor for creep
    symbol: RF_CR
    range: ">= 1"
    usual: 1.4 <= x <= 5
    plausible: 1.2 <= x <= 10
    input: required

  reinforcement.durability_factor:
    title: Reduction factor for durability
    symbol: RF_D
    range: ">= 1"
    usual: "<= 2"
    plausible: "<= 5"
    input: required

  reinforcement.installation_factor:
    title: Reduction factor for installation damage
    symbol: RF_ID
    range: ">= 1"
    usual: "<= 3"
    plausible: "<= 5"
    input: required

  reinforcement.coverage:
    title: Share of each level that the geosynthetic covers
    symbol: R_c
    range: 0 < x <= 1
    help: For geostrips, their width over their horizontal spacing.
    input: {default: 1}

  reinforcement.interface_angle:
    title: Friction angle between the fill and a sheet at the base
    symbol: ρ_i
    unit: deg
    range: 0 deg < x <= 50 deg
    usual: 15 deg <= x <= 38 deg
    plausible: 5 deg <= x <= 45 deg
    help: For sliding. A geotextile has a default, and other reinforcement counts only if this is given.
    input: optional

  # Pullout and connections

  reinforcement.friction_factor:
    title: Pullout friction factor, from tests
    symbol: F*_test
    range: 0 < x <= 10
    usual: "<= 2"
    plausible: "<= 4"
    help: One value for every level. Left out, the specification's default for the reinforcement is used.
    input: optional

  reinforcement.scale_factor:
    title: Correction for scale in pullout
    symbol: α
    range: 0 < x <= 1
    usual: ">= 0.5"
    plausible: ">= 0.2"
    input: {default_from: pullout.usual_scale_factor}

  reinforcement.connection_strength:
    title: Nominal long-term strength of the connection to the facing
    symbol: T_alc
    unit: connection_force
    range: "> 0"
    help: For steel, of one strip or mat, after corrosion. For a geosynthetic, per foot of its width.
    input: optional

  reinforcement.frictional_connection:
    title: The geosynthetic's connection relies on friction
    type: boolean
    help: It then loses strength in an earthquake.
    input: {default: true}

  # Each level

  level.depth:
    title: Depth of the level
    symbol: z
    unit: ft
    range: ">= 0"
    help: From the top of the wall at its face.
    input: required

  level.spacing:
    title: Horizontal spacing of the strips or mats
    symbol: S_h
    unit: ft
    range: "> 0"
    usual: 0.8 ft <= x <= 10 ft
    plausible: 0.5 ft <= x <= 15 ft
    help: Centre to centre. For steel only.
    input: {default_from: mse.common_spacing}

  level.wires:
    title: Longitudinal wires in a mat at this level
    symbol: n_w
    type: integer
    range: ">= 2"
    usual: "<= 16"
    plausible: "<= 40"
    input: {default_from: reinforcement.wires}

  level.wire_diameter:
    title: Diameter of the longitudinal wires at this level
    symbol: D
    unit: in
    range: "> 0"
    usual: 0.15 in <= x <= 0.65 in
    plausible: 0.1 in <= x <= 1 in
    input: {default_from: reinforcement.wire_diameter}

  level.transverse_spacing:
    title: Spacing of the transverse wires at this level
    symbol: S_t
    unit: in
    range: "> 0"
    usual: 6 in <= x <= 36 in
    plausible: 4 in <= x <= 72 in
    input: {default_from: reinforcement.transverse_spacing}

  level.ultimate_strength:
    title: Ultimate tensile strength at this level
    symbol: T_ult
    unit: klf
    range: "> 0"
    usual: 1 klf <= x <= 35 klf
    plausible: 0.3 klf <= x <= 120 klf
    input: {default_from: reinforcement.ultimate_strength}

  level.installation_factor:
    title: Reduction factor for installation damage at this level
    symbol: RF_ID
    range: ">= 1"
    usual: "<= 3"
    plausible: "<= 5"
    input: {default_from: reinforcement.installation_factor}

  level.connection_strength:
    title: Nominal long-term strength of the connection at this level
    symbol: T_alc
    unit: connection_force
    range: "> 0"
    input: {default_from: reinforcement.connection_strength}

  reinforcement.family:
    title: Family of the reinforcement
    choices: [strip, grid, geosynthetic]
    quiet: true
    table:
      keys: reinforcement.type
      rows:
        - [steel-strip, strip]
        - [steel-grid, grid]
        - [[geogrid, geotextile, geostrip], geosynthetic]
    cite: mechanics

  reinforcement.steel:
    title: The reinforcement is steel
    type: boolean
    quiet: true
    formula: reinforcement.type in ["steel-strip", "steel-grid"]
    cite: mechanics

  reinforcement.basis:
    title: What a connection's strength is given for
    choices: [element, width]
    help: A steel connection takes a force for one strip or mat. A geosynthetic's takes a force per foot.
    quiet: true
    cases:
      - {when: reinforcement.steel, value: element}
      - {value: width}
    cite: mechanics

  mse.inside_checked:
    title: The case describes the reinforcement's levels
    type: boolean
    quiet: true
    formula: count(levels) > 0
    cite: mechanics

  mse.has_steel:
    title: The case has levels of steel
    type: boolean
    quiet: true
    formula: mse.inside_checked and reinforcement.steel
    cite: mechanics

  mse.has_polymer:
    title: The case has levels of a geosynthetic
    type: boolean
    quiet: true
    formula: mse.inside_checked and not reinforcement.steel
    cite: mechanics

  # Notices

  mse.sheet_with_spacing:
    title: A spacing on a geosynthetic
    when: mse.has_polymer and any(given(S_h), levels)
    cite: mechanics
    cases:
      - when: given(R_c)
        notice: {kind: caution, text: "A level's spacing is for steel, and is not used. The geosynthetic's coverage is."}
      - notice:
          kind: incomplete
          text: >-
            A level's spacing is for steel, and is not used, so the geosynthetic is taken to cover each level whole. Give
            reinforcement.coverage if it has gaps, or leave the spacing out.

  mse.steel_with_coverage:
    title: A coverage on steel
    when: mse.has_steel and given(R_c) and R_c < 0.99 * largest(level.coverage, levels)
    notice:
      kind: incomplete
      about: reinforcement.coverage
      text: The coverage of steel follows from its width and spacing. That is more than the {reinforcement.coverage} given, which is not used.
    cite: mechanics

  mse.geostrip_coverage:
    title: Geostrips that cover the whole level
    when: mse.has_polymer and reinforcement.type == "geostrip" and R_c > 0.5
    notice:
      kind: incomplete
      about: reinforcement.coverage
      text: >-
        The geostrips are taken to cover {reinforcement.coverage} of each level, as a sheet would. Give
        reinforcement.coverage as their width over their horizontal spacing.
    cite: {assumption: Geostrips cover no more than half of a level.}

  mse.narrow_sheets:
    title: A sheet as narrow as a geostrip
    when: mse.has_polymer and reinforcement.type != "geostrip" and R_c < 0.3
    notice:
      kind: incomplete
      about: reinforcement.coverage
      text: >-
        A coverage of {reinforcement.coverage} suggests geostrips, which have a lower resistance factor than a geogrid
        or a geotextile. If they are, give geostrip as reinforcement.type.
    cite: {assumption: A geosynthetic that covers less than 0.3 of a level may be a geostrip.}

  mse.thick_transverse_wires:
    title: Transverse wires that are thicker than the longitudinal ones
    where: {t: reinforcement.transverse_diameter}
    when: mse.has_steel and reinforcement.type == "steel-grid" and given(t) and t > 1.01 * smallest(level.wire_diameter, levels)
    notice:
      kind: incomplete
      about: reinforcement.transverse_diameter
      text: >-
        The transverse wires are thicker than the longitudinal wires of a level, and pullout takes all of their diameter. The
        specification is recalled to allow them to be no thicker.
    cite: {assumption: "A grid's transverse wires are no thicker than its longitudinal ones, as 11.10.6.4.2a is recalled to ask."}

  mse.default_friction_known:
    title: The case gives what the default pullout friction factor needs
    type: boolean
    quiet: true
    formula: >-
      reinforcement.type != "steel-grid" or given(reinforcement.transverse_diameter)
      and (given(reinforcement.transverse_spacing) or all(given(level.transverse_spacing), levels))
    cite: mechanics

  mse.tested_friction:
    title: A pullout friction factor that cannot hold at every level
    when: mse.inside_checked and given(F)
    cite: {assumption: A pullout friction factor from tests is used at every level.}
    cases:
      - when: not reinforcement.steel and F > tan(φ_r)
        notice:
          kind: incomplete
          about: reinforcement.friction_factor
          text: >-
            The pullout friction factor of {reinforcement.friction_factor} is more than the fill's own friction. If it is
            a coefficient of interaction, multiply it by the tangent of the fill's friction angle.
      - when: reinforcement.steel and mse.default_friction_known and F > smallest(pullout.usual_friction_factor, levels)
        notice:
          kind: incomplete
          about: reinforcement.friction_factor
          text: >-
            The pullout friction factor of {reinforcement.friction_factor} is used at every level, and is more than the
            default at the weakest. Steel's factor falls with depth, so the tests must hold for the lowest level too.

  level.connection_excess:
    title: Strength of the connection over that of the new reinforcement
    quiet: true
    cases:
      - {when: reinforcement.basis == "width", formula: T_alc / level.ultimate_strength}
      - when: reinforcement.basis == "element" and reinforcement.type == "steel-strip"
        formula: T_alc / (reinforcement.yield_strength * reinforcement.width * reinforcement.thickness)
      - when: reinforcement.basis == "element"
        formula: T_alc / (reinforcement.yield_strength * level.wires * π * level.wire_diameter^2 / 4)
    cite: mechanics

  mse.strong_connection:
    title: A connection far stronger than its reinforcement
    when: >-
      mse.inside_checked and connection.given and limit_state.group != "service"
      and (given(reinforcement.yield_strength) or given(reinforcement.ultimate_strength) or all(given(level.ultimate_strength), levels))
      and any(level.connection_excess > 5, levels)
    notice:
      kind: incomplete
      about: reinforcement.connection_strength
      text: A connection is given as more than five times as strong as its reinforcement. Check its unit.
    cite: {assumption: A connection more than five times as strong as its reinforcement is taken for a slip.}

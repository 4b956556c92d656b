# The ground that a pile's tip bears on, and the area that bears.
where:
  Z: pile.length
  z_t: pile_layer.top
  z_b: pile_layer.bottom
  z_g: pile.ground_depth
  D: pile.diameter
  t: pile.wall_thickness
  A_g: pile.gross_area
  q_p: pile_layer.unit_tip

rules:
  pile.closed_end:
    title: The pipe has a closed end
    type: boolean
    input: required

  pile.plugged:
    title: Soil plugs the tip of the H-pile or open pipe
    type: boolean
    help: A plugged tip bears on the whole box or circle. Otherwise, and always on rock, only the steel bears.
    input: {default: false}

  pile.on_hard_rock:
    title: The pile is driven to refusal on hard rock
    type: boolean
    help: The steel's own resistance then takes the place of the ground's. The tip must be at the rock.
    input: {default: false}

  pile.wall_thickness:
    title: Wall thickness of the pipe
    symbol: t
    unit: in
    range: "> 0"
    usual: 0.15 in <= x <= 2 in
    plausible: 0.08 in <= x <= 4 in
    help: After any allowance for corrosion.
    input: required

  pile.steel_area:
    title: Area of the steel
    symbol: A_st
    unit: in^2
    range: "> 0"
    help: After any allowance for corrosion. A pipe's follows from its wall.
    input: {default_from: pile.wall_area}

  layer.tip_resistance:
    title: Nominal unit tip resistance
    symbol: q_p
    unit: ksf
    range: ">= 0"
    plausible: "<= 15000 ksf"
    help: Unfactored, from the geotechnical report. Give 0 ksf to count none.
    input: optional

  pile.wall_area:
    title: Area of the pipe's wall
    symbol: A_st
    unit: in^2
    cases:
      - {when: pile.shape == "pipe", formula: π * t * (D - t)}
      - {not_applicable: only a pipe has a wall}
    cite: mechanics

  pile.gross_area:
    title: Area within the pile's outline
    symbol: A_g
    unit: ft^2
    cases:
      - {when: pile.shape == "h-pile", formula: pile.section_depth * pile.flange_width}
      - {when: pile.square, formula: pile.width^2}
      - {formula: π * D^2 / 4}
    cite: mechanics

  pile.nominal_width:
    title: Width of the pile
    symbol: b
    unit: in
    quiet: true
    cases:
      - {when: pile.shape == "h-pile", formula: "max(pile.section_depth, pile.flange_width)"}
      - {when: pile.square, formula: pile.width}
      - {formula: D}
    cite: mechanics

  pile.displaces:
    title: The pile displaces the soil within its outline
    type: boolean
    quiet: true
    formula: pile.shape == "concrete" or pile.shape == "pipe" and pile.closed_end
    cite: mechanics

  pile_tip.diameter:
    title: Width of the tip
    symbol: D
    unit: in
    quiet: true
    cases:
      - {when: pile.drilled and pile.rock_socket and pile.reaches_rock, formula: pile.socket_diameter}
      - {formula: pile.nominal_width}
    cite: mechanics

  pile_layer.holds_tip:
    title: Share of the tip in the layer
    quiet: true
    cases:
      - {when: z_t <= Z and (Z < z_b or position(layers) == count(layers)), value: 1}
      - {value: 0}
    cite: mechanics

  pile_layer.under_tip:
    title: The layer lies within the depth that bears the tip
    type: boolean
    quiet: true
    # A tip on the boundary between two soils has not entered the lower one, so both count.
    formula: >-
      pile_layer.holds_tip == 1 or z_b > z_t and (Z < z_t < Z + pile_tip.zone or z_b == Z > z_g and not pile_tip.on_rock)
    cite: mechanics

  pile_tip.on_rock:
    title: The tip bears on rock
    type: boolean
    quiet: true
    formula: any(pile_layer.holds_tip == 1 and layer.material == "rock", layers)
    cite: mechanics

  pile_tip.refused_by_rock:
    title: The steel pile stands on hard rock
    type: boolean
    quiet: true
    formula: >-
      pile.on_hard_rock and pile.steel and not pile.rock_socket and Z > z_g
      and all(not pile_layer.under_tip or layer.material == "rock", layers)
    cite: mechanics

  pile_tip.area:
    title: Area of the tip
    symbol: A_p
    unit: ft^2
    cases:
      - {when: pile.drilled, formula: π * pile_tip.diameter^2 / 4}
      - {when: pile.displaces or pile.plugged and not pile_tip.on_rock, formula: A_g}
      - {formula: pile.steel_area}
    cite: mechanics

  pile_tip.embedment:
    title: Depth of the tip below the ground that scour leaves
    symbol: Z_e
    unit: ft
    formula: max(Z - max(pile.bed_depth + uplift.scour_loss, 0 ft), 0 ft)
    cite: mechanics

  pile_tip.shallow:
    title: The tip is too shallow for a deep foundation's methods
    type: boolean
    quiet: true
    formula: >-
      not pile_tip.on_rock and (pile_tip.embedment < 3 * pile.nominal_width or not pile.drilled and pile_tip.embedment < 10 ft)
    cite: mechanics

  pile_layer.stress_at_tip:
    title: Effective stress at the depth of the tip, in the layer that holds it
    symbol: σ'_v
    unit: ksf
    quiet: true
    apply: {rule: pile_point.stress, with: {pile_point.depth: Z}}
    cite: mechanics

  pile_tip.stress:
    title: Effective stress at the tip
    symbol: σ'_p
    unit: ksf
    formula: at_largest(pile_layer.stress_at_tip, pile_layer.holds_tip, layers)
    cite: mechanics

  pile_layer.weaker_above_tip:
    title: Depth to the bottom of the layer, if it is above the tip and no part of the bearing stratum
    unit: ft
    quiet: true
    where: {N: pile_layer.stratum_blows}
    cases:
      - {when: z_b > Z or z_b <= z_g, value: 0 ft}
      - {when: 'layer.material != "sand" or not exists(N) or not exists(pile_tip.blows)', formula: z_b}
      - when: N < 0.75 * pile_tip.blows
        formula: z_b
        cite: {assumption: "The bearing stratum is the sand above the tip with at least three quarters of its blow count."}
      - {value: 0 ft}
    cite: mechanics

  pile_tip.blows:
    title: Blow count of the layer that the tip bears on
    symbol: N
    quiet: true
    formula: at_largest(pile_layer.stratum_blows, pile_layer.holds_tip, layers)
    cite: mechanics

  pile_tip.penetration:
    title: Penetration of the bearing stratum
    symbol: D_b
    unit: ft
    formula: max(Z - max(largest(pile_layer.weaker_above_tip, layers), z_g), 0 ft)
    cite: mechanics

  pile_layer.soil_above_tip:
    title: Depth to the bottom of the layer, if it is soil above the tip
    unit: ft
    quiet: true
    cases:
      - {when: z_t < Z and layer.material != "rock", formula: "min(z_b, Z)"}
      - {value: 0 ft}
    cite: mechanics

  pile_tip.socket_length:
    title: Length of the socket in unbroken rock
    symbol: L_s
    unit: ft
    formula: max(Z - max(largest(pile_layer.soil_above_tip, layers), z_g), 0 ft)
    cite: mechanics

  pile_layer.tip_known:
    title: The layer's tip resistance is given, or a method gives it
    type: boolean
    quiet: true
    formula: given(layer.tip_resistance) or exists(pile_layer.method_tip)
    cite: mechanics

  pile_layer.unit_tip:
    title: Nominal unit tip resistance in the layer
    symbol: q_p
    unit: ksf
    cases:
      - {when: pile_layer.liquefied, value: 0 ksf}
      - {when: given(layer.tip_resistance), formula: layer.tip_resistance}
      - {when: pile_layer.tip_known, formula: pile_layer.method_tip}
      - {value: 0 ksf}
    cite: mechanics

  pile_layer.tip_weakness:
    title: Weakness under the tip
    unit: ksf
    quiet: true
    cases:
      - {when: pile_layer.under_tip, formula: -q_p}
      - {value: -1e9 ksf}
    cite: mechanics

  pile_tip.unit_resistance:
    title: Nominal unit tip resistance
    symbol: q_p
    unit: ksf
    cases:
      - when: any(pile_layer.punched, layers)
        formula: smallest(pile_layer.spread_limit, layers)
        cite: &spread
          assumption: >-
            The tip's load spreads at 2 vertical to 1 horizontal onto weaker ground further down, which carries its own tip
            resistance, or else 9 S_u, 1.2 ksf for each blow, 9 times a clay's side resistance, or 2.5 q_u.
      - when: any(pile_layer.weak_over_tip, layers)
        formula: smallest(pile_layer.entry_limit, layers)
        cite:
          assumption: >-
            Under a layer with less than a quarter of its resistance, a driven tip gains the rest evenly over its first three
            widths.
      - formula: at_largest(q_p, pile_layer.tip_weakness, layers)
        cite: &weakest {assumption: The tip takes the unit resistance of the weakest layer within the depth that bears it.}

  pile_tip.full_resistance:
    title: Unit tip resistance of a pile that is well into its layer
    symbol: q_p1
    unit: ksf
    formula: at_largest(q_p, pile_layer.tip_weakness, layers)
    cite: *weakest

  # The SPT method has its own term for penetration.
  pile_layer.weak_over_tip:
    title: The layer is far weaker than the one that a driven tip has only just entered
    type: boolean
    quiet: true
    formula: >-
      not pile.drilled and not pile_tip.on_rock and max(Z - pile_tip.zone, z_g, z_t) < z_b < Z
      and not any(pile_layer.holds_tip == 1 and not given(layer.tip_resistance) and pile_layer.has_method
      and pile_layer.method == "SPT", layers)
      and q_p < pile_tip.full_resistance / 4
    cite: mechanics

  pile_layer.entry_limit:
    title: Unit tip resistance that the penetration below the layer allows
    symbol: q_p
    unit: ksf
    cases:
      - {when: pile_layer.weak_over_tip, formula: q_p + (pile_tip.full_resistance - q_p) * (Z - z_b) / pile_tip.zone}
      - {formula: pile_tip.full_resistance}
    cite: mechanics

  pile_layer.deep_bearing:
    title: Pressure that the layer carries, if it lies under the ground that bears the tip
    symbol: q_w
    unit: ksf
    quiet: true
    where: {S_u: layer.undrained_strength, q_u: layer.compressive_strength, q_s: layer.side_resistance, N: pile_layer.supported_blows}
    cases:
      - {when: z_t <= Z or z_b <= z_t or pile_layer.under_tip, value: 0 ksf, cite: mechanics}
      - {when: given(layer.tip_resistance) and layer.tip_resistance > 0, formula: layer.tip_resistance}
      - {when: layer.material == "rock" and given(q_u), formula: 2.5 * q_u}
      - {when: layer.material == "rock", value: 0 ksf}
      - {when: layer.material != "sand" and given(S_u), formula: 9 * S_u}
      - {when: exists(N), formula: "1.2 ksf * max(N, 1)"}
      - {when: layer.material == "clay" and given(q_s), formula: 9 * q_s}
      - {value: 0 ksf}
    cite: *spread

  pile_layer.punched:
    title: The tip would punch through to the layer
    type: boolean
    quiet: true
    formula: >-
      pile_layer.deep_bearing > 0 and not any(pile_layer.holds_tip == 1 and pile_layer.load_tested, layers)
      and pile_layer.spread_limit < smallest(pile_layer.entry_limit, layers)
    cite: mechanics

  pile_layer.spread_limit:
    title: Unit tip resistance that the layer allows from below
    symbol: q_p
    unit: ksf
    where: {q_w: pile_layer.deep_bearing, b: pile_tip.diameter, A_p: pile_tip.area}
    cases:
      - {when: q_w == 0, formula: pile_tip.full_resistance, cite: mechanics}
      - {when: pile.drilled, formula: q_w * (1 + (z_t - Z) / b)^2}
      - {formula: q_w * (1 + (z_t - Z) / b)^2 * A_g / A_p}
    cite: *spread

  pile_tip.unknown:
    title: A layer that bears the tip has no known tip resistance
    type: boolean
    quiet: true
    formula: not pile_tip.refused_by_rock and any(pile_layer.under_tip and not pile_layer.tip_known, layers)
    cite: mechanics

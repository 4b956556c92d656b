# A rectangular or strip base: its geometry, and the statics of the loads on it.
units:
  load_force: {by: load_basis, units: {total: kip, per-foot: kip/ft}}
  load_moment: {by: load_basis, units: {total: kip*ft, per-foot: kip*ft/ft}}
  load_area: {by: load_basis, units: {total: ft^2, per-foot: ft^2/ft}}
  load_run: {by: load_basis, units: {total: ft, per-foot: ""}}

where:
  B: footing.width
  L: footing.length
  D_f: footing.depth
  t: footing.thickness
  A: footing.area
  ηγ: load.factor
  s: load.direction
  V: footing.vertical
  e_B: footing.eccentricity_b
  e_L: footing.eccentricity_l
  B_e: footing.reduced_width
  L_e: footing.reduced_length

rules:
  footing.width:
    title: Width of the footing
    symbol: B
    unit: ft
    range: "> 0"
    usual: 1.5 ft <= x <= 60 ft
    plausible: 0.5 ft <= x <= 150 ft
    input: required

  footing.length:
    title: Length of the footing
    symbol: L
    unit: ft
    range: "> 0"
    help: Leave it out for a strip, whose loads are per foot.
    usual: 1.5 ft <= x <= 200 ft
    plausible: 0.5 ft <= x <= 1000 ft
    input: optional

  footing.depth:
    title: Depth from the ground surface to the base
    symbol: D_f
    unit: ft
    range: ">= 0"
    help: In a stream, from the bed before any scour.
    usual: "<= 25 ft"
    plausible: "<= 40 ft"
    input: required

  footing.thickness:
    title: Thickness of the footing
    symbol: t
    unit: ft
    range: ">= 0"
    help: >-
      If a spread footing has one, the loads act at the top, and the footing's weight, its cover and buoyancy are added.
      Left out, the loads act at the base and must include them. Only a gravity wall with no footing may have 0 ft.
    usual: "<= 10 ft"
    plausible: "<= 20 ft"
    input: optional

  footing.construction:
    title: How the footing is built
    choices: [cast-in-place, precast]
    input: required

  footing.unit_weight:
    title: Unit weight of the footing
    symbol: γ_c
    unit: pcf
    range: 0 pcf < x <= 500 pcf
    usual: 110 pcf <= x <= 160 pcf
    plausible: 80 pcf <= x <= 200 pcf
    input: {default_from: concrete.usual_unit_weight}

  footing.cover_unit_weight:
    title: Total unit weight of the soil over the footing
    symbol: γ_s
    unit: pcf
    range: 0 pcf <= x <= 250 pcf
    usual: "<= 150 pcf"
    plausible: "<= 200 pcf"
    input: {default_from: foundation.unit_weight}

  footing.column_area:
    title: Plan area of the column or stem
    symbol: A_c
    unit: load_area
    range: ">= 0"
    help: It is deducted from the cover. Left out, it is that of the column, if the case gives its size.
    input: {default_from: column.plan_area}

  column.plan_area:
    title: Plan area of the column, from its size
    symbol: A_c
    unit: load_area
    quiet: true
    cases:
      - {when: load_basis == "per-foot" and given(column.width), formula: "min(column.width, B)"}
      - {when: load_basis == "total" and given(column.diameter), formula: "min(π * column.diameter^2 / 4, A)"}
      - {when: load_basis == "total" and given(column.width) and given(column.length), formula: "min(column.width * column.length, A)"}
      - {formula: 0}
    cite: mechanics

  load.vertical:
    title: Vertical load, downward
    symbol: P
    unit: load_force
    input: {default_from: 0}

  load.shear_b:
    title: Horizontal load along B
    symbol: F_B
    unit: load_force
    help: Positive towards the edge that a positive moment_b loads.
    input: {default_from: 0}

  load.shear_l:
    title: Horizontal load along L
    symbol: F_L
    unit: load_force
    help: Positive towards the edge that a positive moment_l loads.
    input: {default_from: 0}

  load.moment_b:
    title: Moment that shifts the resultant along B
    symbol: m_B
    unit: load_moment
    help: About the centre of the footing.
    input: {default_from: 0}

  load.moment_l:
    title: Moment that shifts the resultant along L
    symbol: m_L
    unit: load_moment
    help: About the centre of the footing.
    input: {default_from: 0}

  load_basis:
    title: The basis of the loads
    choices: [total, per-foot]
    help: A footing with a length takes total loads. A strip, which has none, and a wall take loads per foot.
    quiet: true
    cases:
      - {when: given(L), value: total}
      - {value: per-foot}
    cite: mechanics

  footing.area:
    title: Area of the base
    symbol: A
    unit: load_area
    cases:
      - {when: load_basis == "total", formula: B * L}
      - {formula: B}
    cite: mechanics

  footing.weight:
    title: Weight of the footing
    symbol: W_f
    unit: load_force
    formula: footing.unit_weight * A * t
    cite: mechanics

  footing.cover_weight:
    title: Weight of the soil over the footing
    symbol: W_s
    unit: load_force
    formula: footing.cover_unit_weight * (A - footing.column_area) * max(foundation.embedment - t, 0)
    cite: mechanics

  footing.buoyancy:
    title: Buoyancy on the base
    symbol: U
    unit: load_force
    cases:
      - when: scour.present
        formula: water.unit_weight * A * max(min(D_f - foundation.water_depth, max(foundation.embedment, t)), 0)
        note: The water that the footing and its remaining cover displace.
      - formula: water.unit_weight * A * max(D_f - foundation.water_depth, 0)
    cite: mechanics

  footing.loads_at_top:
    title: The loads act at the top of the footing
    type: boolean
    quiet: true
    formula: given(t)
    cite: mechanics

  footing.vertical:
    title: Factored vertical load on the base
    symbol: V
    unit: load_force
    formula: sum(ηγ * load.vertical, loads)
    cite: mechanics

  footing.shear_b:
    title: Factored shear along B
    symbol: H_B
    unit: load_force
    formula: sum(ηγ * load.shear_b, loads)
    cite: mechanics

  footing.shear_l:
    title: Factored shear along L
    symbol: H_L
    unit: load_force
    formula: sum(ηγ * load.shear_l, loads)
    cite: mechanics

  footing.shear:
    title: Resultant factored shear
    symbol: H
    unit: load_force
    cases:
      - {when: footing.shear_l == 0, formula: abs(footing.shear_b)}
      - {formula: sqrt(footing.shear_b^2 + footing.shear_l^2)}
    cite: mechanics

  footing.moment_b:
    title: Factored moment at the base, along B
    symbol: M_B
    unit: load_moment
    cases:
      - {when: footing.loads_at_top, formula: "sum(ηγ * load.moment_b, loads) + footing.shear_b * t"}
      - {formula: "sum(ηγ * load.moment_b, loads)"}
    cite: mechanics

  footing.moment_l:
    title: Factored moment at the base, along L
    symbol: M_L
    unit: load_moment
    cases:
      - {when: footing.loads_at_top, formula: "sum(ηγ * load.moment_l, loads) + footing.shear_l * t"}
      - {formula: "sum(ηγ * load.moment_l, loads)"}
    cite: mechanics

  footing.unfactored_vertical:
    title: Unfactored vertical load of this combination
    symbol: V_s
    unit: load_force
    formula: sum(s * load.vertical, loads)
    cite: mechanics

  footing.unfactored_shear_b:
    title: Unfactored shear of this combination, along B
    symbol: H_sB
    unit: load_force
    formula: sum(s * load.shear_b, loads)
    cite: mechanics

  footing.unfactored_shear_l:
    title: Unfactored shear of this combination, along L
    symbol: H_sL
    unit: load_force
    formula: sum(s * load.shear_l, loads)
    cite: mechanics

  footing.unfactored_shear:
    title: Resultant unfactored shear of this combination
    symbol: H_s
    unit: load_force
    formula: sqrt(footing.unfactored_shear_b^2 + footing.unfactored_shear_l^2)
    cite: mechanics

  footing.compression:
    title: Load that presses the base down
    symbol: V
    unit: load_force
    quiet: true
    cases:
      - {when: V > 0, formula: V}
      - {fail: "Net uplift: the factored loads do not press the base onto the ground."}
    cite: mechanics

  footing.eccentricity_b:
    title: Eccentricity along B
    symbol: e_B
    unit: ft
    formula: abs(footing.moment_b) / footing.compression
    cite: mechanics

  footing.eccentricity_l:
    title: Eccentricity along L
    symbol: e_L
    unit: ft
    formula: abs(footing.moment_l) / footing.compression
    cite: mechanics

  footing.effective_width:
    title: Smaller effective side
    symbol: B'
    unit: ft
    cases:
      - {when: load_basis == "total", formula: "min(B_e, L_e)"}
      - {formula: B_e}
    cite: mechanics

  footing.effective_length:
    title: Larger effective side
    symbol: L'
    unit: ft
    when: load_basis == "total"
    formula: max(B_e, L_e)
    cite: mechanics

  footing.effective_area:
    title: Effective area
    symbol: A'
    unit: load_area
    cases:
      - {when: load_basis == "total", formula: B_e * L_e}
      - {formula: B_e}
    cite: mechanics

  footing.aspect:
    title: Ratio of the effective sides
    symbol: r
    cases:
      - {when: load_basis == "total", formula: footing.effective_width / footing.effective_length}
      - {value: 0}
    cite: mechanics

  footing.uniform_pressure:
    title: Uniform pressure on the effective area
    symbol: σ_v
    unit: ksf
    formula: V / footing.effective_area
    cite: mechanics

  footing.peak_factor_b:
    title: Peak over mean pressure, for the eccentricity along B alone
    symbol: k_B
    cases:
      - {when: e_B <= B / 6, formula: 1 + 6 * e_B / B}
      - {formula: 4 * B / (3 * B_e)}
    cite: mechanics

  footing.peak_factor_l:
    title: Peak over mean pressure, for the eccentricity along L alone
    symbol: k_L
    cases:
      - {when: e_L <= L / 6, formula: 1 + 6 * e_L / L}
      - {formula: 4 * L / (3 * L_e)}
    cite: mechanics

  footing.peak_pressure:
    title: Peak of a linear pressure that carries no tension
    symbol: σ_max
    unit: ksf
    cases:
      - {when: load_basis == "per-foot", formula: footing.peak_factor_b * V / A}
      - {when: e_B / B + e_L / L <= 1 / 6, formula: (1 + 6 * e_B / B + 6 * e_L / L) * V / A}
      - formula: footing.peak_factor_b * footing.peak_factor_l * V / A
        note: >-
          Part of the base lifts. The product of the two one-way factors is exact under one moment, and on the safe
          side, by a quarter at most, under two.
        cite: {assumption: "Where the base lifts under two moments, the peak pressure is the product of the two one-way factors."}
    cite: mechanics

  footing.no_thickness:
    title: A spread footing with no thickness
    calculations: spread-footing
    when: given(t) and t == 0
    notice: {kind: refuse, about: footing.thickness, text: "it must be more than 0; leave it out if the loads act at the base"}
    cite: mechanics

  footing.standing_water:
    title: Water that may stand above the ground
    calculations: [spread-footing, footing-settlement]
    when: footing.loads_at_top and foundation.water_depth == 0
    notice:
      kind: caution
      text: >-
        Buoyancy is counted up to the ground surface only. If water stands above it, give the buoyancy of the column, and
        of any part of the footing above the ground, as a WA load.
    cite: mechanics

# Schmertmann's settlement of sand, as FHWA gives it. The later editions are recalled to have it under 10.6.2.4.2.
sources:
  nhi-06-089:
    title: FHWA NHI-06-089
    detail: Samtani and Nowatzki (2006), Soils and Foundations, as transcribed in geotech-references. It follows no LRFD edition.

where:
  B': settlement.loaded_width
  k: schmertmann.elongation
  Δp: schmertmann.net_pressure
  σ_b: schmertmann.base_stress
  I_0: schmertmann.base_factor
  I_p: schmertmann.peak_factor
  z_p: schmertmann.peak_depth
  z_m: schmertmann.end_depth
  z_1: schmertmann.above_peak
  z_2: schmertmann.below_peak
  z_b: layer.base_depth

rules:
  schmertmann.elongation:
    title: Share of the way from a square to a strip
    symbol: k
    range: 0 <= x <= 1
    cases:
      - {when: load_basis == "total", formula: "min((settlement.side_ratio - 1) / 9, 1)"}
      - {value: 1}
    cite: &fhwa {document: nhi-06-089, clause: Chapter 8, evidence: secondary, via: nhi-06-089}

  schmertmann.base_factor:
    title: Strain influence factor at the base
    symbol: I_z0
    formula: 0.1 + 0.1 * k
    cite: *fhwa

  schmertmann.peak_depth:
    title: Depth from the base to the peak of the strain
    symbol: z_p
    unit: ft
    formula: (0.5 + 0.5 * k) * B'
    cite: *fhwa

  schmertmann.end_depth:
    title: Depth from the base to the end of the strain
    symbol: z_0
    unit: ft
    formula: (2 + 2 * k) * B'
    cite: *fhwa

  schmertmann.scoured_stress:
    title: Effective overburden that scour takes away
    symbol: σ'_s
    unit: ksf
    quiet: true
    cases:
      - {when: scour.present, formula: settlement.scoured_overburden}
      - {value: 0 ksf}
    cite: mechanics

  schmertmann.base_stress:
    title: Initial effective stress at the base
    symbol: σ'_v0
    unit: ksf
    formula: settlement.base_overburden - schmertmann.scoured_stress
    cite: mechanics

  schmertmann.net_pressure:
    title: Net pressure on the base
    symbol: Δp
    unit: ksf
    formula: max(settlement.gross_pressure - σ_b, 0)
    cite: *fhwa

  schmertmann.peak_level:
    title: Depth from the ground to the peak, or to the end of the layers
    symbol: D_p
    unit: ft
    formula: min(footing.depth + z_p, sum(layer.thickness, layers))
    cite: mechanics

  schmertmann.peak_stress:
    title: Initial effective stress at the peak
    symbol: σ'_vp
    unit: ksf
    range: "> 0"
    where: {D_p: schmertmann.peak_level, H: layer.thickness}
    formula: >-
      sum(layer.unit_weight * min(max(D_p - (z_b - H), 0), H), layers)
      - water.unit_weight * max(D_p - foundation.water_depth, 0) - schmertmann.scoured_stress
    cite: mechanics

  schmertmann.peak_factor:
    title: Strain influence factor at the peak
    symbol: I_zp
    formula: 0.5 + 0.1 * sqrt(Δp / schmertmann.peak_stress)
    cite: {document: nhi-06-089, clause: Chapter 8, evidence: recalled}

  schmertmann.depth:
    title: Depth below the base, down to which the strain is summed
    symbol: z
    unit: ft
    quiet: true
    formula: layer.depth_to_bottom
    cite: mechanics

  schmertmann.above_peak:
    title: Part of that depth above the peak
    symbol: z_1
    unit: ft
    quiet: true
    formula: min(schmertmann.depth, z_p)
    cite: mechanics

  schmertmann.below_peak:
    title: Part of that depth below the peak
    symbol: z_2
    unit: ft
    quiet: true
    formula: min(schmertmann.depth, z_m) - z_1
    cite: mechanics

  schmertmann.area:
    title: Area of the strain diagram, down to the bottom of the layer
    symbol: A_b
    unit: ft
    formula: I_0 * z_1 + (I_p - I_0) * z_1^2 / (2 * z_p) + I_p * z_2 * (1 - z_2 / (2 * (z_m - z_p)))
    cite: mechanics

  schmertmann.area_above:
    title: Area of the strain diagram, down to the top of the layer
    symbol: A_t
    unit: ft
    apply: {rule: schmertmann.area, with: {schmertmann.depth: layer.depth_to_top}}
    cite: mechanics

  schmertmann.embedment_factor:
    title: Correction for embedment
    symbol: C_1
    cases:
      - {when: Δp > σ_b, formula: 1 - 0.5 * σ_b / Δp}
      - {value: 0.5}
    cite: *fhwa

  schmertmann.without_creep:
    title: Consolidation is worked out in place of creep
    type: boolean
    quiet: true
    formula: any(layer.consolidates and (layer.influenced or not given(settlement.design_life)), layers)
    cite: {assumption: "Clay below the depth of influence does not stand in for the sand's creep, where a design life is given."}

  schmertmann.creep_factor:
    title: Correction for creep
    symbol: C_2
    cases:
      - {when: schmertmann.without_creep, value: 1.0, note: Consolidation is worked out too.}
      - formula: max(1 + 0.2 * log10(settlement.design_life / (0.1 yr)), 1)
    cite: *fhwa

  schmertmann.modulus_factor:
    title: Factor on a modulus from a correlation
    symbol: X
    cases:
      - {when: settlement.correlated_modulus, formula: 1.25 + 0.5 * k}
      - {value: 1.0}
    cite: *fhwa

  layer.schmertmann:
    title: Settlement of the layer, by Schmertmann's method
    symbol: S_e
    unit: in
    where: {C_1: schmertmann.embedment_factor, C_2: schmertmann.creep_factor, X: schmertmann.modulus_factor}
    formula: C_1 * C_2 * Δp * (schmertmann.area - schmertmann.area_above) / (X * layer.modulus)
    cite: *fhwa

  layer.below_diagram:
    title: Rough compression of the part of the layer that lies below the strain diagram
    symbol: S_u
    unit: in
    quiet: true
    where: {t: layer.depth_to_top, b: layer.depth_to_bottom, X: schmertmann.modulus_factor}
    cases:
      - when: layer.by_elasticity and b > z_m
        formula: Δp * B'^2 * (1 / (B' + max(t, z_m)) - 1 / (B' + b)) / (X * layer.modulus)
      - value: 0 in
    cite:
      assumption: >-
        Ground below Schmertmann's diagram is screened under a square's stress, spread 1 across for 2 down. It matters if it
        would settle over 0.5 in., and more than the ground above it.

  schmertmann.soft_below:
    title: Soft ground below the strain diagram
    calculations: [spread-footing, footing-settlement]
    when: >-
      settlement.wanted and settlement.modulus_method == "schmertmann" and limit_state == "Service I"
      and any(sum(layer.below_diagram, layers) > max(0.5 in, sum(layer.immediate, layers)), combinations)
    notice:
      kind: incomplete
      about: settlement.modulus_method
      text: >-
        Schmertmann's strain diagram ends above ground that is soft enough to settle more than all that it counts. Use the
        elastic method, or give that ground a Hough index or its consolidation.
    cite: mechanics

  schmertmann.out_of_range:
    title: Schmertmann's method outside its range
    calculations: [spread-footing, footing-settlement]
    when: settlement.wanted and settlement.modulus_method == "schmertmann"
    cite: mechanics
    cases:
      - when: not any(layer.by_elasticity, layers)
        notice:
          kind: incomplete
          about: settlement.modulus_method
          text: Schmertmann's method is chosen, but no layer below the base has a modulus for it.
      - when: any(layer.by_elasticity and layer.consolidates, layers)
        notice:
          kind: incomplete
          about: settlement.modulus_method
          text: Schmertmann's method is for sand, and a layer with a modulus also consolidates.
      - when: settlement.use_construction_points
        notice:
          kind: incomplete
          about: settlement.modulus_method
          text: The creep in Schmertmann's method is counted as each load arrives, so the last construction point is understated.
      - when: schmertmann.without_creep
        notice: >-
          Schmertmann's method counts no creep in the sand here, since a layer consolidates. It takes the net pressure, so the
          load on the base must include the footing and its cover.
      - notice: Schmertmann's method takes the net pressure, so the load on the base must include the footing and its cover.

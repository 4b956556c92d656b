sources:
  ufc-soil-mechanics:
    title: UFC 3-220-10
    detail: Soil Mechanics, chapters 4 and 5, as digitized in the geotech-references package. It follows no AASHTO edition.

where:
  B': settlement.loaded_width
  L': settlement.loaded_length
  q_o: settlement.acting_pressure
  z: layer.depth_below_base
  H_c: layer.loaded_thickness
  σ_0: layer.initial_stress
  σ_f: layer.final_stress
  σ_p: layer.past_stress
  e_0: layer.void_ratio
  C_c: layer.compression_index
  C_r: layer.recompression_index
  C_α: layer.secondary_index
  c_v: layer.consolidation_coefficient
  H_d: layer.drainage_path
  T: layer.time_factor
  t: settlement.elapsed
  t_1: layer.primary_duration
  t_2: settlement.design_life

rules:
  # 10.5.2 Tolerable movements. The project supplies the limits.

  settlement:
    title: Settlement
    unit: in
    when: limit_state == "Service I"
    cases:
      - {when: count(layers) == 0, omitted: Give layers and settlement.limit.}
      - {when: not given(settlement.limit), omitted: Give settlement.limit.}
      - check: {demand: settlement.design, capacity: settlement.limit}
    cite: 10.5.2

  differential_settlement:
    title: Differential settlement
    unit: in
    when: settlement.wanted and given(settlement.differential_limit)
    check: {demand: settlement.differential, capacity: settlement.differential_limit}
    cite: 10.5.2

  angular_distortion:
    title: Angular distortion
    when: settlement.wanted and given(settlement.distortion_limit)
    check: {demand: settlement.distortion, capacity: settlement.distortion_limit}
    cite: 10.5.2

  settlement_rate:
    title: Rate of settlement
    unit: in/yr
    when: settlement.wanted and given(settlement.rate_limit)
    check: {demand: settlement.rate, capacity: settlement.rate_limit}
    cite: 10.5.2

  # 10.6.2.4.1 Stress under the footing

  layer.depth_below_base:
    title: Depth from the base to the middle of the layer
    symbol: z
    unit: ft
    formula: max(layer.middle_depth - footing.depth, 0)
    cite: mechanics

  layer.stress_ratio:
    title: Share of the pressure that reaches the layer
    symbol: I
    range: 0 <= x <= 1
    cases:
      - {when: settlement.stress_spread == "boussinesq", formula: "min(layer.boussinesq_ratio, 1)", cite: mechanics}
      - when: load_basis == "total"
        formula: B' * L' / ((B' + z) * (L' + z))
        note: &spread The load spreads 1 across for 2 down, on each side.
      - {formula: B' / (B' + z), note: *spread}
    cite: {document: gec-6, clause: "Appendix B, Example 1", evidence: secondary, via: gec-6}

  layer.corner_distance:
    title: Distance from that depth, under the centre, to a corner of the base
    symbol: R
    unit: ft
    formula: sqrt((B' / 2)^2 + (L' / 2)^2 + z^2)
    cite: mechanics

  layer.boussinesq_ratio:
    title: Share of the pressure under the centre, by Boussinesq
    symbol: I
    where: {R: layer.corner_distance}
    cases:
      - {when: z == 0, value: 1, cite: mechanics}
      - when: load_basis == "total"
        formula: >-
          2 / π * (atan(B' * L' / (4 * z * R)) / (1 rad)
          + B' * L' * z / R * (1 / (B'^2 + 4 * z^2) + 1 / (L'^2 + 4 * z^2)))
        note: Four times the stress under the corner of a quarter of the base.
      - formula: 2 / π * (atan(B' / (2 * z)) / (1 rad) + 2 * B' * z / (B'^2 + 4 * z^2))
        note: The same, for an endless strip.
    cite: {document: ufc-soil-mechanics, clause: Table 4-2, evidence: secondary, via: ufc-soil-mechanics}

  # 10.6.2.4.2 Immediate settlement

  settlement.shape_factor:
    title: Factor for the footing's shape and rigidity
    symbol: β_z
    where: {ratio: settlement.side_ratio}
    cases:
      - when: settlement.rigid
        table:
          keys: ratio
          interpolate: ratio
          above: hold
          rows: [[1, 1.08], [2, 1.10], [3, 1.15], [5, 1.24], [10, 1.41]]
      - table:
          keys: ratio
          interpolate: ratio
          above: hold
          rows: [[1, 1.06], [2, 1.09], [3, 1.13], [5, 1.22], [10, 1.41]]
    note: Linear between the rows. Past the last row its value is kept, which overstates the settlement.
    cite: Table 10.6.2.4.2-1

  settlement.side_ratio:
    title: Length over width of the loaded area
    symbol: L/B
    formula: L' / B'
    cite: mechanics

  layer.half_space:
    title: Settlement on an elastic half-space of this layer's soil
    symbol: S_e,∞
    unit: in
    where: {ν: layer.poisson_ratio, E_s: layer.modulus, β_z: settlement.shape_factor}
    formula: q_o * (1 - ν^2) * sqrt(B' * L') / (E_s * β_z)
    note: The book's 144 only converts units.
    cite: Eq. 10.6.2.4.2-1

  layer.elastic_share:
    title: The layer's share of the stressed ground
    symbol: w
    formula: layer.stressed_thickness / settlement.sharing_thickness
    cite:
      clause: 10.6.2.4.2
      evidence: inferred
      reason: >-
        The equation is for uniform ground. Each layer takes a share of it, in proportion to its thickness times the
        stress that reaches it, so that uniform layers give the equation's own result.

  settlement.mixed_elastic:
    title: Elastic layers among others
    calculations: [spread-footing, footing-settlement]
    when: >-
      settlement.wanted and any(layer.by_elasticity, layers) and any(layer.loaded and not layer.by_elasticity, layers)
      and settlement.modulus_method == "elastic"
    notice: >-
      The elastic equation is shared among all the layers below the base, so the elastic settlement changes with the
      depth to which the other soils are given. If they end above the depth of influence, it is overstated.
    cite: mechanics

  layer.chart_index:
    title: Bearing capacity index, from Hough's chart
    symbol: C'
    cite: {document: gec-6, clause: Figure 5-19, evidence: secondary, via: gec-6}
    note: >-
      Digitized from the FHWA chart. Later AASHTO editions may print other curves. Past the end of a curve its last value
      is kept, which overstates the settlement.
    where: {N: layer.blow_count, soil: layer.hough_soil}
    cases:
      - when: soil == "uniform-medium-sand"
        table: {keys: N, interpolate: N, below: hold, above: hold, rows: [[5, 50], [10, 60], [20, 88], [30, 127], [40, 176], [50, 245]]}
      - when: soil == "silty-sand-and-gravel"
        table: {keys: N, interpolate: N, below: hold, above: hold, rows: [[5, 44], [10, 54], [20, 77], [30, 103], [40, 132], [50, 169], [60, 212]]}
      - when: soil == "fine-to-coarse-sand"
        table:
          keys: N
          interpolate: N
          below: hold
          above: hold
          rows: [[5, 39], [10, 49], [20, 69], [30, 90], [40, 114], [50, 141], [60, 171], [80, 250]]
      - when: soil == "silty-sand"
        table:
          keys: N
          interpolate: N
          below: hold
          above: hold
          rows: [[5, 35], [10, 42], [20, 59], [30, 77], [40, 97], [50, 118], [60, 141], [80, 191], [100, 253]]
      - when: soil == "sandy-clay"
        table:
          keys: N
          interpolate: N
          below: hold
          above: hold
          rows: [[5, 30], [10, 36], [20, 51], [30, 65], [40, 80], [50, 95], [60, 111], [80, 148], [100, 191]]
      - when: soil == "silt"
        table:
          keys: N
          interpolate: N
          below: hold
          above: hold
          rows: [[5, 24], [10, 30], [20, 42], [30, 55], [40, 69], [50, 84], [60, 99], [80, 129], [100, 161]]

  layer.index:
    title: Bearing capacity index that is used
    symbol: C'
    quiet: true
    cases:
      - {when: given(layer.hough_index), formula: layer.hough_index}
      - {formula: layer.chart_index}
    cite: mechanics

  layer.hough_strain:
    title: Immediate strain, by Hough's method
    symbol: ε_e
    where: {C: layer.index, Δσ: layer.added_stress, σ_s: settlement.scoured_overburden}
    cases:
      - {when: scour.present, formula: log10(1 + Δσ / (σ_0 - σ_s)) / C}
      - {formula: log10(σ_f / σ_0) / C}
    cite: &hough {clause: 10.6.2.4.2, via: gec-6}

  layer.immediate:
    title: Immediate settlement of the layer
    symbol: S_e
    unit: in
    cases:
      - {when: layer.by_hough and settlement.subdivide, formula: "sum(slice.thickness * slice.hough_strain, slices)", cite: *hough}
      - {when: layer.by_hough, formula: H_c * layer.hough_strain, cite: *hough}
      - {when: layer.by_elasticity and settlement.modulus_method == "schmertmann", formula: layer.schmertmann}
      - {when: layer.by_elasticity, formula: layer.elastic_share * layer.half_space}
      - {value: 0 in}
    cite: mechanics

  settlement.thick_layer:
    title: A layer too thick for one slice
    calculations: [spread-footing, footing-settlement]
    when: settlement.wanted and not settlement.subdivide and layer.settles and H_c > min(10 ft, settlement.least_side)
    notice:
      kind: caution
      text: A layer of {layer.loaded_thickness} is taken as one slice, which can understate its settlement. Leave out settlement.subdivide to have it sliced.
    cite: mechanics

  # 10.6.2.4.3 Consolidation

  layer.primary:
    title: Primary consolidation of the layer, in one dimension
    symbol: S_c
    unit: in
    cite: 10.6.2.4.3
    cases:
      - {when: not layer.consolidates, value: 0 in, cite: mechanics}
      - {when: settlement.subdivide, formula: "sum(slice.thickness * slice.primary_strain, slices)", cite: mechanics}
      - {formula: H_c * layer.primary_strain, cite: mechanics}

  layer.primary_strain:
    title: Strain of primary consolidation
    symbol: ε_c
    cite: 10.6.2.4.3
    cases:
      - when: σ_p > σ_0 and not given(C_r) and layer.outweighs_past
        formula: C_c / (1 + e_0) * log10(σ_f / σ_0)
        cite: {assumption: "A layer with no recompression index is taken as normally consolidated above the depth at which it bears its preconsolidation stress."}
      - when: σ_p == σ_0
        formula: C_c / (1 + e_0) * log10(σ_f / σ_0)
        note: Normally consolidated.
        cite: {document: ufc-soil-mechanics, clause: Eq. 5-12, evidence: secondary, via: ufc-soil-mechanics}
      - when: σ_p < σ_0
        formula: C_c / (1 + e_0) * log10(σ_f / σ_p)
        note: Underconsolidated, so this includes what the ground has still to settle under its own weight.
      - when: σ_f <= σ_p
        formula: C_r / (1 + e_0) * log10(σ_f / σ_0)
        note: Overconsolidated, and it stays so.
        cite: &over {document: ufc-soil-mechanics, clause: Eqs. 5-13 and 5-14, evidence: secondary, via: ufc-soil-mechanics}
      - formula: (C_r * log10(σ_p / σ_0) + C_c * log10(σ_f / σ_p)) / (1 + e_0)
        note: Overconsolidated, and loaded past its preconsolidation stress.
        cite: *over

  settlement.underconsolidated:
    title: An underconsolidated layer
    calculations: [spread-footing, footing-settlement]
    when: settlement.wanted and layer.consolidates and (layer.outweighs_past or σ_p < σ_0)
    notice:
      kind: caution
      text: >-
        A preconsolidation stress of {layer.past_stress} is less than the present {layer.bottom_stress} at the bottom of
        its layer, so clay there is taken as still settling under its own weight.
    cite: mechanics

  settlement.three_dimensional:
    title: The footing is narrow enough for three-dimensional effects
    type: boolean
    formula: settlement.least_side < 4 * settlement.consolidating_thickness
    cite:
      clause: 10.6.2.4.3
      evidence: inferred
      reason: At exactly four, SCDOT's chapter 15 allows the reduction and UFC 3-220-10 does not. It is left out, on the safe side.

  settlement.reduction:
    title: Reduction of the primary consolidation
    symbol: λ
    cases:
      - {when: "not any(layer.consolidates, layers)", value: 1.0, cite: mechanics}
      - {when: settlement.three_dimensional, formula: settlement.three_d_factor}
      - {value: 1.0}
    cite: 10.6.2.4.3

  settlement.three_d_notice:
    title: The three-dimensional reduction
    calculations: [spread-footing, footing-settlement]
    when: settlement.wanted and any(layer.consolidates, layers)
    cases:
      - when: settlement.three_dimensional and not given(settlement.three_d_factor)
        notice: The footing is narrow enough to reduce its consolidation for three-dimensional effects. No factor is given, so none is taken.
      - when: given(settlement.three_d_factor) and not settlement.three_dimensional
        notice: {kind: caution, text: "The footing is too wide for the three-dimensional reduction, so its factor is not used."}
    cite: 10.6.2.4.3

  layer.time_factor:
    title: Time factor
    symbol: T
    formula: c_v * t / H_d^2
    cite: 10.6.2.4.3

  layer.degree:
    title: Average degree of consolidation
    symbol: U
    note: Terzaghi's solution for a uniform initial pore pressure, to within 0.0001.
    cases:
      - {when: not layer.consolidates or t == 0, value: 0, cite: mechanics}
      - {when: T <= 0.1, formula: sqrt(4 * T / π)}
      - formula: 1 - 8 / π^2 * (exp(-π^2 * T / 4) + exp(-9 * π^2 * T / 4) / 9)
    cite: 10.6.2.4.3
    examples:
      - {given: {layer.consolidates: true, settlement.time: 1 yr, layer.time_factor: 0.197}, expect: 0.50, from: Terzaghi's time factor for 50%}
      - {given: {layer.consolidates: true, settlement.time: 1 yr, layer.time_factor: 0.848}, expect: 0.900, from: Terzaghi's time factor for 90%}

  layer.degree_rate:
    title: Rate at which that degree grows
    symbol: dU/dt
    unit: 1/yr
    cases:
      - {when: not layer.consolidates, formula: 0, cite: mechanics}
      - {when: T <= 0.1, formula: sqrt(T / π) / t}
      - formula: 2 * T / t * (exp(-π^2 * T / 4) + exp(-9 * π^2 * T / 4))
    cite: 10.6.2.4.3

  layer.time_to_90:
    title: Time for 90% of the layer's consolidation
    symbol: t_90
    unit: yr
    cases:
      - {when: not layer.consolidates, value: 0 yr, cite: mechanics}
      - formula: 0.848 * H_d^2 / c_v
    cite: 10.6.2.4.3

  layer.secondary:
    title: Secondary settlement of the layer
    symbol: S_s
    unit: in
    cases:
      - {when: not layer.creeps, value: 0 in, cite: mechanics}
      - {when: t_2 <= t_1, value: 0 in}
      - formula: C_α / (1 + e_0) * H_c * log10(t_2 / t_1)
    cite: 10.6.2.4.3

  layer.secondary_rate:
    title: Rate of the layer's secondary settlement
    symbol: v_s
    unit: in/yr
    cases:
      - {when: not layer.creeps or t < t_1, value: 0 in/yr, cite: mechanics}
      - formula: C_α / (1 + e_0) * H_c / (ln(10) * t)
    cite: 10.6.2.4.3

  settlement.short_drainage:
    title: A drainage path too short for its layer
    calculations: [spread-footing, footing-settlement]
    when: settlement.wanted and layer.consolidates and given(H_d) and H_d < 0.45 * H_c
    notice:
      kind: caution
      text: >-
        A drainage path of {layer.drainage_path} is less than half of its {layer.loaded_thickness} of clay, which needs
        drains or seams of sand. Without them, the clay settles later than is shown.
    cite: mechanics

  settlement.no_secondary:
    title: Clay with no secondary settlement
    calculations: [spread-footing, footing-settlement]
    when: settlement.wanted and layer.consolidates and not layer.creeps
    notice: A consolidating layer has no secondary compression index, so its secondary settlement is left out.
    cite: mechanics

# The bars of a spread footing under one column or wall at its centre.
groups:
  footing-concrete:
    calculations: spread-footing
    opt_in: true
    inputs: [column.width, column.length, column.diameter, footing.bars_b*, footing.bars_l*, footing.top_bars*,
             footing.lower_bars, {group: concrete-section}]
    checks: [footing_flexure, footing_shear, footing_punching_shear, {group: concrete-section}]
    results: [concrete.volume, {group: concrete-section}]
    notices: [{group: concrete-section}, concrete.light, footing.lacks_bars, footing.lacks_top_bars, column.given_twice,
              column.too_large, column.area_differs, footing.concrete_scope]
    rows:
      sections:
        - name: Bottom bars along B
          part: footing
          face: bottom
          edge: b
          bar_size: footing.bars_b.size
          spacing: footing.bars_b.spacing
          thickness: t
          cover: footing.bottom_cover
          inset: footing.inset_b
          breadth: footing.least_width
          overhang: footing.overhang_b
          anchorage: footing.overhang_b - footing.bottom_cover
          band_factor: footing.band_factor_b
          moment: overhang.moment
          shear: overhang.shear
          shear_moment: overhang.shear_moment
          mat_area: footing.area
        - name: Bottom bars along L
          when: load_basis == "total"
          part: footing
          face: bottom
          edge: l
          bar_size: footing.bars_l.size
          spacing: footing.bars_l.spacing
          thickness: t
          cover: footing.bottom_cover
          inset: footing.inset_l
          breadth: footing.least_width
          overhang: footing.overhang_l
          anchorage: footing.overhang_l - footing.bottom_cover
          band_factor: footing.band_factor_l
          moment: overhang.moment
          shear: overhang.shear
          shear_moment: overhang.shear_moment
          mat_area: footing.area
        - name: Bottom bars along the strip
          when: load_basis == "per-foot"
          part: footing
          role: shrinkage
          face: bottom
          bar_size: footing.bars_l.size
          spacing: footing.bars_l.spacing
          thickness: t
          cover: footing.bottom_cover
          breadth: B
          mat_area: footing.area
        - name: Top bars along B
          part: footing
          role: reverse
          face: top
          edge: b
          bar_size: footing.top_bars.size
          spacing: footing.top_bars.spacing
          thickness: t
          cover: footing.top_cover
          inset: footing.top_inset
          breadth: footing.least_width
          overhang: footing.overhang_b
          anchorage: footing.overhang_b - footing.bottom_cover
          band_factor: footing.band_factor_b
          moment: overhang.moment
          shear: overhang.shear
          mat_area: 2 * footing.area
        - name: Top bars along L
          when: load_basis == "total"
          part: footing
          role: reverse
          face: top
          edge: l
          bar_size: footing.top_bars.size
          spacing: footing.top_bars.spacing
          thickness: t
          cover: footing.top_cover
          inset: footing.top_inset
          breadth: footing.least_width
          overhang: footing.overhang_l
          anchorage: footing.overhang_l - footing.bottom_cover
          band_factor: footing.band_factor_l
          moment: overhang.moment
          shear: overhang.shear

where:
  B: footing.width
  L: footing.length
  t: footing.thickness
  A: footing.area
  c_B: column.side_b
  c_L: column.side_l
  d_v: punching.depth

rules:
  column.width:
    title: Size of the column or wall, along B
    symbol: c_B
    unit: ft
    range: "> 0"
    plausible: ">= 4 in"
    help: For a steel base plate, the mean of the plate's size and the column's. For a masonry wall, half its thickness.
    input: required

  column.length:
    title: Size of the column, along L
    symbol: c_L
    unit: ft
    range: "> 0"
    plausible: ">= 4 in"
    input: required

  column.diameter:
    title: Diameter of a round column
    symbol: D_c
    unit: ft
    range: "> 0"
    plausible: ">= 4 in"
    help: In place of its width and length.
    input: optional

  footing.lower_bars:
    title: Which bottom bars lie lowest
    choices: [along-b, along-l]
    help: Left out, each layer is checked as the upper one. In a strip, the bars across it lie lowest.
    input: optional

  column.side_b:
    title: Side of the column, along B
    symbol: c_B
    unit: ft
    cases: [{when: given(column.diameter), formula: column.equal_square}, {formula: column.width}]
    cite: mechanics

  column.side_l:
    title: Side of the column, along L
    symbol: c_L
    unit: ft
    cases: [{when: given(column.diameter), formula: column.equal_square}, {formula: column.length}]
    cite: mechanics

  footing.overhang_b:
    title: Overhang beyond the column, along B
    symbol: L_cB
    unit: ft
    formula: max(B - c_B, 0) / 2
    cite: mechanics

  footing.overhang_l:
    title: Overhang beyond the column, along L
    symbol: L_cL
    unit: ft
    formula: max(L - c_L, 0) / 2
    cite: mechanics

  footing.least_width:
    title: Least side of the footing
    symbol: b_min
    unit: ft
    cases: [{when: load_basis == "total", formula: "min(B, L)"}, {formula: B}]
    cite: mechanics

  footing.inset_b:
    title: Depth of any bars below those along B
    symbol: c_iB
    unit: in
    cases:
      - {when: not given(footing.bars_l.size), value: 0 in}
      - {when: given(footing.lower_bars) and footing.lower_bars == "along-b", value: 0 in}
      - {when: not given(footing.lower_bars) and load_basis == "per-foot", value: 0 in}
      - apply: {rule: section.bar_diameter, with: {section.bar_size: footing.bars_l.size}}
    cite: mechanics

  footing.inset_l:
    title: Depth of any bars below those along L
    symbol: c_iL
    unit: in
    cases:
      - {when: not given(footing.bars_b.size), value: 0 in}
      - {when: given(footing.lower_bars) and footing.lower_bars == "along-l", value: 0 in}
      - apply: {rule: section.bar_diameter, with: {section.bar_size: footing.bars_b.size}}
    cite: mechanics

  footing.top_inset:
    title: Depth of the top bars that run the other way
    symbol: c_iT
    unit: in
    apply: {rule: section.bar_diameter, with: {section.bar_size: footing.top_bars.size}}
    cite: {assumption: "Either layer of top bars may be the inner one, so each is checked as that."}

  load.own_pressure:
    title: Pressure of the load, if it is the footing's own weight, cover or buoyancy
    symbol: w
    unit: ksf
    quiet: true
    cases:
      - {when: load.from_case, value: 0 ksf}
      - {when: load.type == "EV" and footing.column_area < A, formula: load.vertical / (A - footing.column_area)}
      - {formula: load.vertical / A}
    cite: mechanics

  footing.own_pressure:
    title: Factored weight of the footing and its cover, less buoyancy
    symbol: w_u
    unit: ksf
    formula: sum(load.factor * load.own_pressure, loads)
    cite: {assumption: "Every load that the case gives comes down one column or wall, at the centre of the footing."}

  # Punching

  section.bottom_shear_depth:
    title: Shear depth, if these are a footing's main bottom bars
    symbol: d_vb
    unit: in
    quiet: true
    cases: [{when: section.resists_punching == 1, formula: section.shear_depth}, {value: 0 in}]
    cite: mechanics

  section.resists_punching:
    title: 1 for a footing's main bottom bars
    symbol: i_b
    quiet: true
    cases: [{when: section.face == "bottom" and section.role == "main" and section.has_bars, value: 1}, {value: 0}]
    cite: mechanics

  punching.depth:
    title: Shear depth for punching
    symbol: d_vp
    unit: in
    formula: sum(section.bottom_shear_depth, sections) / sum(section.resists_punching, sections)
    cite: {assumption: "For punching, the shear depth is the mean of those of the two bottom layers."}

  punching.aspect:
    title: Long side of the loaded area over its short side
    symbol: β_c
    formula: max(c_B / c_L, c_L / c_B)
    cite: mechanics

  punching.applies:
    title: The critical perimeter lies within the footing
    type: boolean
    quiet: true
    formula: sum(section.resists_punching, sections) > 0 and c_B + d_v < B and c_L + d_v < L
    cite: mechanics

  footing.centre_factor_b:
    title: Pressure at the centre over the mean, for the eccentricity along B
    symbol: k_cB
    cases:
      - {when: 1.5 * footing.reduced_width >= B, value: 1}
      - {formula: "max(1 - (B / (1.5 * footing.reduced_width) - 1)^2, 0)"}
    cite: mechanics

  footing.centre_factor_l:
    title: Pressure at the centre over the mean, for the eccentricity along L
    symbol: k_cL
    cases:
      - {when: 1.5 * footing.reduced_length >= L, value: 1}
      - {formula: "max(1 - (L / (1.5 * footing.reduced_length) - 1)^2, 0)"}
    cite: mechanics

  footing.joint_width:
    title: Effective side along B, with both eccentricities taken as one
    symbol: B_e2
    unit: ft
    where: {e_B: footing.eccentricity_b, e_L: footing.eccentricity_l}
    formula: max(B - 2 * sqrt(e_B^2 + (e_L * B / L)^2 + 0.6 * e_B * e_L * B / L), B / 3)
    cite: &corner
      assumption: >-
        Where two moments lift a corner, the pressure under the column is that of one equivalent moment. That was fitted to the
        exact plane of pressure, so as not to overstate it.

  footing.joint_centre_factor:
    title: Pressure at the centre over the mean, for that one eccentricity
    symbol: k_c2
    apply: {rule: footing.centre_factor_b, with: {footing.reduced_width: footing.joint_width}}
    cite: mechanics

  footing.centre_factor:
    title: Pressure at the centre over the mean
    symbol: k_c
    where: {e_B: footing.eccentricity_b, e_L: footing.eccentricity_l}
    cases:
      - {when: e_B > 0 and e_L > 0 and e_B / B + e_L / L > 1 / 6, formula: 0.995 * footing.joint_centre_factor, cite: *corner}
      - {formula: footing.centre_factor_b * footing.centre_factor_l}
    cite: mechanics

  punching.area:
    title: Area within the critical perimeter
    symbol: A_o
    unit: ft^2
    formula: (c_B + d_v) * (c_L + d_v)
    cite: mechanics

  load.on_column:
    title: Vertical load that comes down the column
    symbol: P_col
    unit: load_force
    quiet: true
    cases: [{when: load.from_case, formula: load.vertical}, {formula: 0}]
    cite: mechanics

  column.load:
    title: Factored load on the column
    symbol: P_u
    unit: load_force
    formula: sum(load.factor * load.on_column, loads)
    cite: mechanics

  punching.shear:
    title: Factored punching shear
    symbol: V_up
    unit: kip
    when: load_basis == "total"
    formula: column.load - punching.area * (footing.centre_factor * footing.vertical / A - footing.own_pressure)
    cite: {assumption: "Punching shear is the column's load less the net pressure within the perimeter. The column's moments count in flexure and one-way shear, and add nothing to it."}

  # Notices

  footing.lacks_bars:
    title: A footing with bars in one direction only
    when: section.face == "bottom" and section.lacks_bars
    notice:
      kind: incomplete
      text: >-
        The footing's structural capacity is not fully checked, since the case lacks some of its bottom bars. Give
        footing.bars_b and footing.bars_l.
    cite: mechanics

  footing.lacks_top_bars:
    title: A footing that hangs from its column, with no top bars
    when: section.face == "top" and section.lacks_bars
    notice:
      kind: incomplete
      about: footing.top_bars
      text: Part of the base is so lightly loaded that its own weight puts the top in tension. Give footing.top_bars.
    cite: mechanics

  column.given_twice:
    title: A column that is both round and rectangular
    when: given(column.diameter) and (given(column.width) or given(column.length))
    notice: {kind: refuse, about: column.diameter, text: "give this, or column.width and column.length, but not both"}
    cite: mechanics

  column.too_large:
    title: A column that does not fit on its footing
    cases:
      - when: load_basis == "per-foot" and (given(column.diameter) or given(column.length))
        notice: {kind: refuse, text: "a strip carries a wall, so give only its thickness as column.width, or give footing.length"}
      - when: c_B > B or load_basis == "total" and c_L > L
        notice: {kind: refuse, text: "the column is larger than the footing. column.width runs along B, and column.length along L"}
    cite: mechanics

  column.area_differs:
    title: A column area that is not that of the column
    when: load_basis == "total" and given(footing.column_area) and abs(footing.column_area / (c_B * c_L) - 1) > 0.25
    notice:
      kind: incomplete
      about: footing.column_area
      text: >-
        The column's area of {footing.column_area} does not match its sides. The concrete checks are for one column at
        the centre of the footing, and not for a footing that several columns share.
    cite: mechanics

  footing.concrete_scope:
    title: What the footing's concrete checks leave out
    notice: >-
      The concrete checks are for one column or wall at the centre, with no stirrups. The column's dowels, its bearing on
      the footing and the joint between them belong to the column's design, and are not checked.
    cite: mechanics

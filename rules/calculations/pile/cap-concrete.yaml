# The bars of a pile cap under one column or wall at its centre. They are given as for a spread footing.
lists:
  sides: {title: Sides of the column, item: side, rows: "2"}

groups:
  cap-concrete:
    calculations: pile-cap
    opt_in: true
    inputs: [footing.bars_b*, footing.bars_l*, footing.top_bars*, footing.lower_bars, cap.pile_embedment,
             cap.allow_misplacement, {group: concrete-section}]
    checks: [footing_flexure, footing_shear, footing_punching_shear, pile_punching_shear, {group: concrete-section}]
    results:
      - {group: concrete-section}
      - {rule: cap.face_shear_ratio, when: cap.face_shear_ratio > 0, at_largest: cap.face_shear_ratio}
    notices: [{group: concrete-section}, footing.lacks_bars, cap.lacks_top_bars, footing.concrete_scope, cap.deep,
              cap.pile_near_face, cap.shallow_embedment]
    rows:
      sections:
        - name: Bottom bars along B
          when: cap.spans_b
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
          anchorage: footing.overhang_b - cap.end_cover
          band_factor: cap.band_factor_b
          moment: cap_section.moment
          shear: cap_section.shear
          shear_moment: cap_section.shear_moment
          mat_area: footing.area
        - name: Bottom bars along L
          when: cap.spans_l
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
          anchorage: footing.overhang_l - cap.end_cover
          band_factor: cap.band_factor_l
          moment: cap_section.moment
          shear: cap_section.shear
          shear_moment: cap_section.shear_moment
          mat_area: footing.area
        - name: Bottom bars along the wall
          when: not cap.spans_l
          part: footing
          role: shrinkage
          face: bottom
          bar_size: footing.bars_l.size
          spacing: footing.bars_l.spacing
          thickness: t
          cover: footing.bottom_cover
          breadth: footing.least_width
          mat_area: footing.area
        - name: Bottom bars along the wall, along B
          when: not cap.spans_b
          part: footing
          role: shrinkage
          face: bottom
          bar_size: footing.bars_b.size
          spacing: footing.bars_b.spacing
          thickness: t
          cover: footing.bottom_cover
          breadth: footing.least_width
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
          anchorage: footing.overhang_b - cap.end_cover
          band_factor: cap.band_factor_b
          moment: cap_section.moment
          shear: cap_section.shear
          mat_area: footing.area
        - name: Top bars along L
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
          anchorage: footing.overhang_l - cap.end_cover
          band_factor: cap.band_factor_l
          moment: cap_section.moment
          shear: cap_section.shear
          mat_area: footing.area

where:
  B: cap.width
  L: cap.length
  t: cap.thickness
  P: load_pile.load
  ηγ: load.factor
  x_B: location.along_b
  x_L: location.along_l
  b: pile.nominal_width
  c_B: column.side_b
  c_L: column.side_l
  d_v: punching.depth
  u: side_pile.beyond_face
  w: load.own_pressure
  a: section.overhang
  z_v: cap_section.shear_distance
  W: cap_section.width
  k: overhang.side
  e_1: cap.pile_misplacement

rules:
  cap.end_cover:
    title: Cover at the ends of the bars
    symbol: c_end
    unit: in
    quiet: true
    formula: min(footing.bottom_cover, 6 in)
    cite: {assumption: "The ends of a cap's bars have the bottom cover, up to 6 in."}

  cap.pile_embedment:
    title: Embedment of the piles in the cap
    symbol: e_p
    unit: in
    range: ">= 0"
    usual: "<= 36 in"
    plausible: "<= 72 in"
    input: {default: 12 in}

  cap.allow_misplacement:
    title: Allow for driven piles that are out of place
    type: boolean
    help: False takes every pile where it is drawn, as published examples do.
    input: {default: true}

  cap.spans_b:
    title: Piles stand beyond the column, along B
    type: boolean
    quiet: true
    formula: largest(abs(x_B), piles) + cap.group_misplacement > c_B / 2
    cite: mechanics

  cap.band_factor_b:
    title: Factor for the central band, for bars along B
    symbol: k_b
    quiet: true
    cases: [{when: cap.spans_l, formula: footing.band_factor_b}, {value: 1}]
    cite: mechanics

  cap.spans_l:
    title: Piles stand beyond the column, along L
    type: boolean
    quiet: true
    formula: largest(abs(x_L), piles) + cap.group_misplacement > c_L / 2
    cite: mechanics

  cap.band_factor_l:
    title: Factor for the central band, for bars along L
    symbol: k_b
    quiet: true
    cases: [{when: cap.spans_b, formula: footing.band_factor_l}, {value: 1}]
    cite: mechanics

  # The cap's forces are summed load by load, which lets the search through the combinations bound them exactly.
  load_pile.load:
    title: Unfactored share of the load on the pile
    symbol: P_i
    unit: kip
    when: load_basis == "total"
    apply:
      rule: location.load
      with:
        cap.vertical: load.on_cap
        footing.moment_b: load.moment_b + load.shear_b * t
        footing.moment_l: load.moment_l + load.shear_l * t
    cite: mechanics

  cap_section.width:
    title: Width of the cap across the bars
    symbol: W
    unit: ft
    quiet: true
    cases: [{when: section.edge == "b", formula: L}, {formula: B}]
    cite: mechanics

  side_pile.beyond_face:
    title: Distance of the pile beyond the column's face
    symbol: u
    unit: ft
    quiet: true
    cases:
      - {when: section.edge == "b", formula: (3 - 2 * position(sides)) * x_B - c_B / 2}
      - {formula: (3 - 2 * position(sides)) * x_L - c_L / 2}
    cite: mechanics

  side_pile.arm:
    title: Arm of the pile about the column's face
    symbol: a_p
    unit: ft
    quiet: true
    formula: max(u + cap.group_misplacement, 0 ft)
    cite: mechanics

  side.shear_moment:
    title: Moment at the critical section for shear, on this side
    symbol: M_v
    unit: kip*ft/ft
    quiet: true
    formula: k * sum(ηγ * (sum(P * max(side_pile.arm - z_v, 0 ft), piles) / W - w * max(a - z_v, 0 ft)^2 / 2), loads)
    cite: mechanics

  cap_section.moment:
    title: Moment at the column's face, on the worse side
    symbol: M
    unit: kip*ft/ft
    formula: largest(side.moment, sides)
    cite: mechanics

  cap_section.shear:
    title: Shear at the critical section, on the worse side
    symbol: V
    unit: klf
    formula: max(largest(side.shear, sides), 0)
    cite: mechanics

  cap_section.shear_moment:
    title: Moment at the critical section for shear, on the worse side
    symbol: M_v
    unit: kip*ft/ft
    formula: max(largest(side.shear_moment, sides), 0)
    cite: mechanics

  location.outside_perimeter:
    title: Share of the pile outside the column's critical perimeter
    symbol: f_o
    formula: >-
      1 - min(max(((c_B + d_v) / 2 - abs(x_B) - e_1) / b + 0.5, 0), 1) * min(max(((c_L + d_v) / 2 - abs(x_L) - e_1) / b + 0.5, 0), 1)
    cite: mechanics

  load.cap_punching:
    title: Punching shear of the load
    symbol: V_p,i
    unit: kip
    formula: sum(P * location.outside_perimeter, piles) - w * (cap.area - punching.area)
    cite: mechanics

  cap.net_punching:
    title: Net upward force outside the perimeter
    symbol: V_net
    unit: kip
    formula: sum(ηγ * load.cap_punching, loads)
    cite: mechanics

  cap.punching_shear:
    title: Factored punching shear round the column
    symbol: V_up
    unit: kip
    formula: abs(cap.net_punching)
    cite: {assumption: "Punching shear is the load of the piles outside the perimeter, less the weight there. The column's moments go to the bars."}

  cap.pile_punching_depth:
    title: Shear depth over a pile
    symbol: d_vp
    unit: in
    formula: max(min(d_v, t - cap.pile_embedment), 0 in)
    cite: {assumption: A pile punches through no more than the concrete above its head.}

  cap.pile_perimeter_side:
    title: Side of the critical perimeter round a pile
    symbol: b_p
    unit: in
    formula: min(sqrt(pile.gross_area) + cap.pile_punching_depth, cap.spacing)
    cite: {assumption: "Where the perimeters of two piles would overlap, each ends midway between them."}

  location.punching_resistance:
    title: Factored punching resistance round the pile
    symbol: V_r
    unit: kip
    apply:
      rule: punching.resistance
      with: {punching.perimeter: location.punching_perimeter, punching.depth: cap.pile_punching_depth, punching.aspect: "1"}
    cite: mechanics

  location.punching_load:
    title: Largest load of the pile, unless it stands under the column
    symbol: P_u
    unit: kip
    cases:
      - {when: abs(x_B) <= c_B / 2 and abs(x_L) <= c_L / 2, value: 0 kip}
      - {formula: "max(location.largest_load, 0 kip)"}
    cite: mechanics

  location.punching_rank:
    title: Share of the punching resistance that is used
    quiet: true
    formula: location.punching_load / max(location.punching_resistance, 0.001 kip)
    cite: mechanics

  cap.lacks_top_bars:
    title: A cap whose top is in tension, with no top bars
    when: section.face == "top" and section.lacks_bars
    notice:
      kind: incomplete
      about: footing.top_bars
      text: Lightly loaded or lifted piles put the top of the cap in tension. Give footing.top_bars.
    cite: mechanics

  cap.shallow_embedment:
    title: Driven piles that hardly enter the cap
    when: not pile.drilled and cap.pile_embedment < 6 in
    notice:
      kind: incomplete
      about: cap.pile_embedment
      text: A driven pile enters its cap by 12 in, or by 6 in if bars or strands tie it. Less overstates the concrete above it.
    cite: {assumption: "A driven pile is doubted under 6 in of embedment in its cap."}

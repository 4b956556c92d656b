# 5.12.8: the critical sections of a footing on piles. The geometry is in calculations/pile/cap-concrete.yaml.
where:
  B: cap.width
  L: cap.length
  P: load_pile.load
  ηγ: load.factor
  x_B: location.along_b
  x_L: location.along_l
  b: pile.nominal_width
  b_p: cap.pile_perimeter_side
  u: side_pile.beyond_face
  w: load.own_pressure
  a: section.overhang
  z_v: cap_section.shear_distance
  W: cap_section.width
  k: overhang.side
  e_1: cap.pile_misplacement

rules:
  cap.pile_misplacement:
    title: Distance by which one pile may be out of place, for shear
    symbol: e_1
    unit: in
    cases:
      - &in-place {when: pile.drilled or not cap.allow_misplacement, value: 0 in, cite: mechanics}
      - {formula: "max(6 in, b / 4)", cite: &misplaced {clause: 5.12.8.2, via: unofficial-10}}

  cap.group_misplacement:
    title: Distance by which the group may be out of place, for moment
    symbol: e_g
    unit: in
    cases: [*in-place, {value: 3 in, cite: *misplaced}]

  load.cap_moment:
    title: Moment of the load at the column's face
    symbol: M_i
    unit: kip*ft/ft
    formula: sum(P * side_pile.arm, piles) / W - w * a^2 / 2
    cite: mechanics

  side.moment:
    title: Moment at the column's face, on this side
    symbol: M
    unit: kip*ft/ft
    formula: k * sum(ηγ * load.cap_moment, loads)
    cite: {clause: 5.12.8.4, via: unofficial-10}

  cap_section.shear_distance:
    title: Distance from the column's face to the critical section for shear
    symbol: z_v
    unit: ft
    cases:
      - when: section.face == "bottom"
        formula: section.shear_depth
        cite:
          assumption: >-
            One-way shear in a cap is taken at the shear depth from the column. Where a pile stands nearer, the cap passes only if
            it carries the shear at the face too.
      - {value: 0 ft, cite: {clause: 5.7.3.2, via: unofficial-10}}

  side_pile.share:
    title: Share of the pile beyond the critical section
    symbol: f_v
    quiet: true
    formula: min(max((u + e_1 - z_v) / b + 0.5, 0), 1)
    cite: &cut {clause: 5.12.8.6.1, via: [unofficial-10, allcon]}

  load.cap_shear:
    title: Shear of the load at the critical section
    symbol: V_i
    unit: klf
    formula: sum(P * side_pile.share, piles) / W - w * max(a - z_v, 0 ft)
    cite: mechanics

  side.shear:
    title: Shear at the critical section, on this side
    symbol: V
    unit: klf
    formula: k * sum(ηγ * load.cap_shear, loads)
    cite: *cut

  cap_section.face_shear_ratio:
    title: Ratio of the shear at the column's face to its resistance
    quiet: true
    cases:
      - when: section.face == "bottom" and section.under_strength_loads and any(any(u > 0 and side_pile.share < 1, piles), sides)
        apply: {rule: cap_section.shear_ratio, with: {cap_section.shear_distance: 0 ft, cap.pile_misplacement: cap.group_misplacement}}
      - {value: 0}
    cite: &near {clause: 5.7.3.2, via: unofficial-10}

  cap.face_shear_ratio:
    title: Ratio for one-way shear at the column's face, with piles near it
    formula: largest(cap_section.face_shear_ratio, sections)
    cite: *near

  cap_section.shear_ratio:
    title: Ratio of the shear to its resistance, in the worst combination
    quiet: true
    formula: largest(section.design_shear / section.shear_resistance, combinations)
    cite: mechanics

  cap.pile_near_face:
    title: A pile within the shear depth, which the cap cannot carry as a beam
    when: cap.face_shear_ratio > 1
    notice:
      kind: incomplete
      about: cap.thickness
      text: >-
        Piles stand within the shear depth of the column, and the specification then takes one-way shear at its face. There
        the ratio is {cap.face_shear_ratio} at {limit_state}. Thicken the cap, or show by struts and ties that it carries
        those piles.
    cite: *near

  location.punching_perimeter:
    title: Least critical perimeter round the pile, which may run to the edges
    symbol: b_o
    unit: in
    formula: >-
      min(4 * b_p, 2 * b_p + B - 2 * abs(x_B), 2 * b_p + L - 2 * abs(x_L), b_p + B / 2 - abs(x_B) + L / 2 - abs(x_L))
    cite: {clause: C5.12.8.6.3, via: unofficial-10}

  pile_punching_shear:
    title: Punching shear round a pile
    unit: kip
    when: limit_state.group != "service" and sum(section.resists_punching, sections) > 0
    check:
      demand: at_largest(location.punching_load, location.punching_rank, piles)
      capacity: at_largest(location.punching_resistance, location.punching_rank, piles)
    cite: {clause: 5.12.8.6.3, via: allcon}

  cap.deep:
    title: A cap that may act as a deep component
    when: 0 < cap.reach < 2 * cap.thickness
    notice: >-
      The piles stand within two depths of the column, so the cap may be designed by struts and ties. It is checked here
      as a beam, and bars that act as ties need anchoring over the outer piles.
    cite: {clause: 5.7.1.1, via: unofficial-10}

  required.cap_concrete:
    title: Flexure and shear of the cap
    calculations: pile-cap
    when: limit_state.group in ["strength", "extreme"]
    requirement: {made_by: [footing_flexure, footing_shear]}
    cite: 5.12.8

  required.cap_struts:
    title: Struts and ties (if the owner treats this cap as a deep component)
    calculations: pile-cap
    when: limit_state.group == "strength" and cap.has_bars and cap.has_column and given(cap.thickness) and 0 < cap.reach < 2 * cap.thickness
    requirement: {}
    cite: {clause: 5.7.1.1, via: unofficial-10}

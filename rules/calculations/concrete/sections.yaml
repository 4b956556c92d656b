# A section is a strip of slab with one layer of bars. A calculation adds a row for each that it has, and AASHTO's
# Section 5 checks them all alike. Forces and steel are for each foot of width.
lists:
  sections: {title: Concrete sections, item: section, name_from: section.part}

units:
  steel_weight: {by: load_basis, units: {total: lb, per-foot: lb/ft}}
  concrete_volume: {by: load_basis, units: {total: ft^3, per-foot: ft^3/ft}}

groups:
  concrete-section:
    inputs: [concrete.strength, concrete.aggregate_size, concrete.exposure, concrete.water_ratio, concrete.crack_class,
             rebar.yield_strength, rebar.specification, rebar.coating, rebar.use_excess,
             footing.top_cover, footing.bottom_cover, footing.hooked_bars]
    checks: [flexure_minimum_steel, flexure_crack_control, flexure_service_stress, flexure_development,
             flexure_shrinkage_steel, flexure_bar_spacing, flexure_bar_clearance, flexure_bar_cover, flexure_without_bars]
    results: [concrete.steel_weight]
    notices: [concrete.outside_section_5, footing.cover_is_deep, section.no_room, section.may_be_metric]

where:
  h: section.thickness
  s: section.spacing
  d_b: section.bar_diameter
  d_c: section.bar_depth

rules:
  footing.top_cover:
    title: Clear cover at the top of the footing
    symbol: c_top
    unit: in
    range: "> 0"
    usual: 1.5 in <= x <= 6 in
    plausible: 0.75 in <= x <= 18 in
    help: To the outer layer of bars.
    input: required

  footing.bottom_cover:
    title: Clear cover at the bottom of the footing
    symbol: c_bot
    unit: in
    range: "> 0"
    usual: 1.5 in <= x <= 30 in
    plausible: 0.75 in <= x <= 48 in
    help: To the outer layer of bars. The ends of the bars are taken to have the same, or in a pile cap 6 in at most.
    input: required

  # A pile cap defines it, since its bars may rest on the piles.
  footing.bar_seat:
    title: Height in the footing of what the bottom bars may rest on
    unit: in
    quiet: true
    value: 0 in
    cite: mechanics

  footing.cover_is_deep:
    title: A bottom cover that is more than usual
    when: given(footing.bottom_cover) and footing.bottom_cover > footing.bar_seat + 6 in
    cases:
      - when: footing.bottom_cover > footing.bar_seat + 18 in
        notice:
          kind: incomplete
          about: footing.bottom_cover
          text: "The bottom cover, {footing.bottom_cover}, is far more than is usual. Check the value and its unit."
      - notice: {kind: caution, text: "The bottom cover, {footing.bottom_cover}, is more than is usual. Check the value and its unit."}
    cite: {assumption: "A bottom cover is doubted over 6 in, or in a pile cap over 6 in above the piles."}

  footing.hooked_bars:
    title: The footing's bars end in standard hooks
    type: boolean
    input: {default: false}

  # The fields of a row

  section.part:
    title: Part of the structure
    choices: [stem, heel, toe, footing, key, backwall]
    quiet: true
    input: required

  section.role:
    title: What the bars are for
    # main       the face that the loads usually put in tension
    # reverse    the other face, which is checked for strength only where a combination puts it in tension
    # inner      the main bars again at another section, which is checked only where it may govern
    # shrinkage  they carry no load
    choices: [main, reverse, inner, shrinkage]
    quiet: true
    input: {default: main}

  section.face:
    title: Face that the bars lie in
    choices: [bottom, top, side]
    quiet: true
    input: required

  section.bar_size: {title: Size of the bars, symbol: "No.", type: integer, input: required}
  section.spacing: {title: Spacing of the bars, symbol: s, unit: in, range: "> 0", input: required}
  section.thickness: {title: Thickness of the section, symbol: h, unit: in, input: required}
  section.cover: {title: Clear cover at that face, symbol: c_c, unit: in, input: required}
  section.inset: {title: Depth of any layer outside the bars, symbol: c_i, unit: in, input: {default: 0 in}}
  section.breadth: {title: Least width of the part, symbol: b, unit: in, input: required}
  section.overhang: {title: Length of the overhang, symbol: L_c, unit: ft, input: optional}
  section.anchorage: {title: Length in which the bars can develop, symbol: l_a, unit: in, input: optional}
  section.hooked: {title: The bars end in standard hooks, type: boolean, quiet: true, input: {default_from: footing.hooked_bars}}
  section.mat_area: {title: Area that the bars cover, symbol: A_m, unit: load_area, quiet: true, input: {default_from: 0}}
  section.band_factor: {title: Factor for the central band, symbol: k_b, input: {default: 1}}
  section.moment: {title: Moment that puts the bars in tension, symbol: M, unit: kip*ft/ft, input: {default: 0 kip*ft/ft}}
  section.shear: {title: Shear at the critical section, symbol: V, unit: klf, input: {default: 0 klf}}
  section.axial: {title: Axial compression, symbol: N_u, unit: klf, input: {default: 0 klf}}
  section.may_govern: {title: An inner section may govern, type: boolean, quiet: true, input: {default: true}}

  section.shear_moment:
    title: Moment at the critical section for shear
    symbol: M_v
    unit: kip*ft/ft
    input: {default_from: section.moment}

  # What follows from them

  section.has_bars:
    title: The case gives these bars
    type: boolean
    quiet: true
    formula: given(section.bar_size) or given(section.spacing)
    cite: mechanics

  section.is_loaded:
    title: The limit state is one that this stage of the structure is checked for
    type: boolean
    quiet: true
    formula: not (limit_state.group == "extreme" and structure.retaining and stage.unfinished)
    cite: mechanics

  section.lacks_service_loads:
    title: The case's loads are all factored for other limit states
    type: boolean
    quiet: true
    formula: any(load.factored, loads) and all(not load.from_case or load.factored and not load.in_limit_state, loads)
    cite: mechanics

  section.lacks_bars:
    title: The section needs bars that the case does not give
    type: boolean
    quiet: true
    formula: >-
      not section.has_bars and section.role != "inner"
      and (section.role != "reverse" or section.part in ["stem", "backwall"] or section.is_loaded and section.moment > 0)
    cite: mechanics

  flexure_without_bars:
    title: Concrete for which the case gives no bars
    cases:
      - {when: section.lacks_bars, omitted: The cautions name the bars to give.}
      - {when: section.has_bars and section.lacks_bars, check: {require: section.has_bars, otherwise: There are no bars.}}
    cite: mechanics

  section.in_tension:
    title: The bars carry load
    type: boolean
    quiet: true
    formula: >-
      section.has_bars and (section.role == "main" or section.role == "reverse" and section.moment > 0
      or section.role == "inner" and section.may_govern)
    cite: mechanics

  section.under_strength_loads:
    title: The bars carry load, at a strength or extreme event limit state
    type: boolean
    quiet: true
    formula: limit_state.group != "service" and section.is_loaded and section.in_tension
    cite: mechanics

  section.steel_area:
    title: Area of the steel
    symbol: A_s
    unit: in^2/ft
    formula: section.bar_area / s
    cite: mechanics

  section.bar_depth:
    title: Distance from the face to the centre of the bars
    symbol: d_c
    unit: in
    cases:
      - {when: section.inset == 0, formula: section.cover + d_b / 2}
      - {formula: section.cover + section.inset + d_b / 2}
    cite: mechanics

  section.depth:
    title: Effective depth
    symbol: d
    unit: in
    cases:
      - {when: h > d_c + d_b / 2, formula: h - d_c}
      - {fail: The cover and the bars do not fit in the thickness.}
    cite: mechanics

  section.concrete_below:
    title: Depth of fresh concrete cast below horizontal bars
    symbol: h_c
    unit: in
    table:
      keys: section.face
      rows: [[top, h - d_c - d_b / 2], [bottom, d_c - d_b / 2], [side, 0]]
    cite: mechanics

  section.exposure:
    title: Exposure of the face
    choices: [exterior, deicing-salts, coastal, salt-water, earth]
    cases:
      - when: concrete.exposure != "salt-water" and section.face == "bottom" and section.cast_on_ground
        value: earth
      - formula: concrete.exposure
    cite: mechanics

  section.cast_on_ground:
    title: The footing is cast on the ground
    type: boolean
    quiet: true
    formula: not (given(footing.construction) and footing.construction == "precast")
    cite: mechanics

  section.design_moment:
    title: Factored moment for the bars
    symbol: M_u
    unit: kip*ft/ft
    cases:
      - {when: section.band_factor == 1, formula: "max(section.moment, 0)"}
      - {formula: "section.band_factor * max(section.moment, 0)"}
    cite: mechanics

  section.design_shear:
    title: Factored shear
    symbol: V_u
    unit: klf
    formula: abs(section.shear)
    cite: mechanics

  section.steel_weight:
    title: Weight of these bars
    symbol: W_b
    unit: steel_weight
    cases:
      - {when: section.has_bars, formula: rebar.unit_weight * section.steel_area * section.mat_area}
      - {formula: 0}
    cite: mechanics

  concrete.steel_weight:
    title: Weight of the bars, without laps or hooks
    symbol: W_bars
    unit: steel_weight
    formula: sum(section.steel_weight, sections)
    cite: mechanics

  section.no_room:
    title: Bars nearer to the far face than to their own
    when: section.has_bars and 2 * d_c > h
    notice:
      kind: incomplete
      text: Bars in the {section.part} lie past the middle of its thickness of {section.thickness}. Check the cover.
    cite: mechanics

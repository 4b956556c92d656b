sources:
  gec-4:
    title: FHWA GEC 4
    detail: Sabatini, Pass and Bachus (1999), FHWA-IF-99-015, as transcribed in geotech-references.

where:
  θ: anchor.inclination

calculations:
  ground-anchor:
    title: Ground anchor
    description: Pullout and tendon tension of one anchor of a wall, from the loads on it
    template: templates/ground-anchor.yaml
    defaults: {structure: anchored-wall}
    choices: {structure: [anchored-wall]}
    define: {deformations: "false"}
    inputs: [structure, anchor.*, tendon.*, vertical_element.*, stability.*, {group: load-modifiers}, load.type,
             load.kind, load.tension, load.horizontal, load.reversible, load.group]
    limit_states:
      covers: limit_state.group in ["strength", "extreme"] or limit_state == "Service I"
      required: limit_state.required
      dismissed: limit_state.lacks_load and not stability.extreme_given
    checks: [anchor_pullout, tendon, proof_test, unbonded_length, bond_position, vertical_element_passive,
             vertical_element_flexure, stability]
    results:
      - anchor.governing_load
      - {rule: anchor.required_bond_length, when: limit_state.group != "service"}
      - {rule: anchor.vertical_force, when: given(θ)}
    notices: [load.none_given, load.wrong_kind, anchor.two_forms_of_load, anchor.no_load, anchor.two_forms_of_bond,
              anchor.pressure_kind, anchor.no_test_load, anchor.long_bond, anchor.short_bond, anchor.high_bond,
              anchor.test_beyond_bond, anchor.slight_load, anchor.pushing_earth, anchor.one_way_load, tendon.area_of_several,
              tendon.strength_of_strand, tendon.too_large, tendon.several_bars]
    requirements: [vertical_element.axial, vertical_element.extreme]

rules:
  anchor.ground:
    title: Ground around the bond length
    choices: [sand, clay, rock]
    help: Sand stands for any cohesionless soil, and clay for any cohesive one.
    input: required

  anchor.proof_tested:
    title: Every anchor is proof tested to at least its factored load
    type: boolean
    input: {default: false}

  anchor.test_load:
    title: Largest load in the anchor's tests
    symbol: T_test
    unit: kip
    range: "> 0"
    usual: 15 kip <= x <= 1000 kip
    plausible: 3 kip <= x <= 4000 kip
    help: Left out, it is taken as no more than the factored load.
    input: optional

  anchor.bond_length:
    title: Bond length
    symbol: L_b
    unit: ft
    range: "> 0"
    usual: "<= 60 ft"
    plausible: "<= 120 ft"
    input: required

  anchor.unbonded_length:
    title: Unbonded length
    symbol: L_u
    unit: ft
    range: "> 0"
    usual: 3 m <= x <= 150 ft
    plausible: 3 m <= x <= 300 ft
    input: optional

  anchor.surface_distance:
    title: Distance along the anchor to the critical failure surface
    symbol: L_s
    unit: ft
    range: ">= 0"
    usual: "<= 120 ft"
    plausible: "<= 300 ft"
    help: From the anchor's head. With the unbonded length and the wall's height, it checks where the bond starts.
    input: optional

  anchor.wall_height:
    title: Exposed height of the wall
    symbol: H
    unit: ft
    range: "> 0"
    usual: 8 ft <= x <= 100 ft
    plausible: 4 ft <= x <= 200 ft
    help: Needed with anchor.surface_distance.
    input: required

  anchor.diameter:
    title: Diameter of the drill hole
    symbol: d
    unit: in
    range: "> 0"
    usual: 3 in <= x <= 14 in
    plausible: 2 in <= x <= 24 in
    input: required

  anchor.bond_stress:
    title: Nominal bond stress between grout and ground
    symbol: τ_n
    unit: ksf
    range: "> 0"
    usual: ">= 0.5 ksf"
    plausible: ">= 0.1 ksf"
    input: required

  anchor.transfer_rate:
    title: Nominal bond per length, as given
    symbol: q_given
    unit: klf
    range: "> 0"
    usual: ">= 1 klf"
    plausible: ">= 0.2 klf"
    help: In place of the bond stress and the diameter.
    input: optional

  anchor.spacing:
    title: Horizontal spacing of the anchors
    symbol: s
    unit: ft
    range: "> 0"
    usual: 1.2 m <= x <= 15 ft
    plausible: 2.5 ft <= x <= 30 ft
    help: Needed where a load is given as horizontal.
    input: required

  anchor.inclination:
    title: Inclination of the anchor, below the horizontal
    symbol: θ
    unit: deg
    range: 0 deg <= x < 90 deg
    usual: 10 deg <= x <= 45 deg
    plausible: "<= 60 deg"
    help: Needed where a load is given as horizontal.
    input: required

  tendon.type:
    title: Kind of tendon
    choices: [mild-steel, high-strength-bar, strand]
    help: Such as ASTM A615 bars, A722 bars and A416 strand.
    input: required

  tendon.area:
    title: Area of one bar or strand
    symbol: A_t
    unit: in^2
    range: "> 0"
    usual: 0.08 in^2 <= x <= 7 in^2
    plausible: 0.03 in^2 <= x <= 16 in^2
    input: required

  tendon.count:
    title: Bars or strands in the tendon
    symbol: n_t
    type: integer
    range: ">= 1"
    usual: "<= 19"
    plausible: "<= 61"
    input: {default: 1}

  tendon.yield_strength:
    title: Yield strength of mild steel
    symbol: F_y
    unit: ksi
    range: "> 0"
    usual: 36 ksi <= x <= 80 ksi
    plausible: 25 ksi <= x <= 100 ksi
    input: required

  tendon.tensile_strength:
    title: Guaranteed ultimate tensile strength of high-strength steel
    symbol: f_pu
    unit: ksi
    range: "> 0"
    usual: 140 ksi <= x <= 280 ksi
    plausible: 100 ksi <= x <= 310 ksi
    input: required

  vertical_element.reaction:
    title: Factored reaction on the embedded part of a vertical element
    symbol: R_u
    unit: kip
    range: ">= 0"
    usual: "<= 500 kip"
    plausible: "<= 3000 kip"
    help: At the governing strength limit state, from the analysis of the wall.
    input: optional

  vertical_element.passive_resistance:
    title: Nominal passive resistance of a vertical element
    symbol: R_p
    unit: kip
    range: "> 0"
    usual: "<= 1500 kip"
    plausible: "<= 5000 kip"
    input: optional

  vertical_element.moment:
    title: Factored moment in a vertical element
    symbol: M_u
    unit: kip*ft
    range: ">= 0"
    usual: "<= 3000 kip*ft"
    plausible: "<= 15000 kip*ft"
    help: At the governing strength limit state, from the analysis of the wall.
    input: optional

  vertical_element.flexural_resistance:
    title: Nominal flexural resistance of a vertical element
    symbol: M_n
    unit: kip*ft
    range: "> 0"
    usual: "<= 4000 kip*ft"
    plausible: "<= 20000 kip*ft"
    input: optional

  load.tension:
    title: Load along one anchor
    symbol: T_i
    unit: kip
    usual: -600 kip <= x <= 600 kip
    plausible: -3000 kip <= x <= 3000 kip
    help: Give this or horizontal.
    input: optional

  load.horizontal:
    title: Horizontal load on the row of anchors, per foot of wall
    symbol: T_h
    unit: klf
    usual: -80 klf <= x <= 80 klf
    plausible: -400 klf <= x <= 400 klf
    help: Give this or tension.
    input: optional

  load.anchor_force:
    title: Unfactored force along the anchor
    symbol: T_i
    unit: kip
    cases:
      - {when: given(load.horizontal), formula: load.horizontal * anchor.spacing / cos(θ)}
      - {formula: load.tension}
    cite: mechanics

  anchor.factored_load:
    title: Factored load in the anchor
    symbol: T_u
    unit: kip
    formula: max(sum(load.factor * load.anchor_force, loads), 0)
    cite: mechanics

  anchor.governing_load:
    title: Largest factored load in the anchor
    symbol: T_max
    unit: kip
    formula: largest(anchor.factored_load, combinations)
    cite: mechanics

  anchor.vertical_force:
    title: Downward part of that load, on the wall
    symbol: T_v
    unit: kip
    formula: anchor.governing_load * sin(θ)
    cite: mechanics

  anchor.required_bond_length:
    title: Bond length needed
    symbol: L_b,req
    unit: ft
    formula: anchor.governing_load / (anchor_pullout.resistance_factor * anchor.nominal_bond)
    cite: mechanics

  anchor.two_forms_of_load:
    title: A load given twice
    when: given(load.tension) and given(load.horizontal)
    notice: {kind: refuse, about: load.horizontal, text: "give the load as tension or as horizontal, not both"}
    cite: mechanics

  anchor.no_load:
    title: An anchor that nothing pulls
    when: count(loads) > 0 and not any(load.anchor_force > 0, loads)
    notice: {kind: refuse, text: "no row of loads pulls on the anchor; tension is positive"}
    cite: mechanics

  anchor.two_forms_of_bond:
    title: A bond given twice
    when: given(anchor.transfer_rate) and given(anchor.bond_stress)
    notice: {kind: refuse, about: anchor.transfer_rate, text: "give this or anchor.bond_stress, not both"}
    cite: mechanics

  anchor.pressure_kind:
    title: Earth pressure of no stated kind
    when: load.type == "EH" and not given(load.kind)
    notice: "EH takes the factor for active pressure. If it comes from an apparent pressure diagram, give kind: apparent."
    cite: {assumption: Earth pressure of no stated kind is active pressure.}

  anchor.no_test_load:
    title: A tendon with no test load
    when: not given(anchor.test_load)
    notice: >-
      The tendon must carry the largest test load, which the case leaves out, so it is checked for the factored load
      alone. If the anchor is tested to more than that, give anchor.test_load.
    cite: {assumption: An anchor with no test load is tested to no more than its factored load.}

  anchor.test_beyond_bond:
    title: A test that would pull the anchor out
    when: given(anchor.test_load) and given(anchor.bond_length) and anchor.test_load > anchor.nominal_bond * anchor.bond_length
    notice:
      kind: incomplete
      about: anchor.test_load
      text: The test load of {anchor.test_load} is more than the nominal resistance of the bond, so the anchor would pull out in its test.
    cite: mechanics

  anchor.slight_load:
    title: Loads too small for an anchor
    when: 0 < sum(max(load.anchor_force, 0), loads) < 5 kip
    notice: {kind: incomplete, text: "The loads put less than 5 kip (22 kN) in the anchor. Check their units."}
    cite: {assumption: Loads of less than 5 kip on an anchor are taken for a slip.}

  anchor.pushing_earth:
    title: Earth pressure that eases the anchor
    when: any(load.type in ["EH", "ES", "LS"] and load.anchor_force < 0 and not load.reversible, loads)
    notice:
      kind: incomplete
      text: An earth pressure or a surcharge is negative, so it eases the anchor. A load that pulls on the anchor is positive.
    cite: mechanics

  load.eases_anchor:
    title: The row can only ease the anchor
    type: boolean
    quiet: true
    formula: load.anchor_force < 0 and not load.reversible
    cite: mechanics

  anchor.one_way_load:
    title: A load that never pulls on the anchor
    cases:
      - when: any(load.type == "EQ", loads) and all(load.type != "EQ" or load.eases_anchor, loads)
        notice: {kind: incomplete, text: "The earthquake is negative, so it only eases the anchor. A load that pulls on the anchor is positive."}
      - when: any(load.type == "WA", loads) and all(load.type != "WA" or load.eases_anchor, loads)
        notice: {kind: incomplete, text: "The water's load is negative, so it only eases the anchor. A load that pulls on the anchor is positive."}
      - when: any(load.type in ["CT", "WS"], loads) and all(load.type not in ["CT", "WS"] or load.eases_anchor, loads)
        notice: {kind: incomplete, text: "A collision or wind is negative, so it only eases the anchor. A load that pulls on the anchor is positive."}
    cite: mechanics

  tendon.area_of_several:
    title: The area of several strands, given for one
    when: given(tendon.area) and tendon.type == "strand" and tendon.count > 1 and tendon.area > 0.35 in^2
    notice:
      kind: incomplete
      about: tendon.area
      text: No strand has an area of {tendon.area}. Give the area of one, which is multiplied by their count.
    cite: {assumption: No single strand has an area above 0.35 in².}

  tendon.strength_of_strand:
    title: A bar as strong as strand
    when: given(tendon.tensile_strength) and tendon.type == "high-strength-bar" and tendon.tensile_strength > 180 ksi
    notice:
      kind: incomplete
      about: tendon.tensile_strength
      text: A tensile strength of {tendon.tensile_strength} is that of strand, and the tendon is a bar.
    cite: {assumption: No bar has a tensile strength above 180 ksi.}

  tendon.several_bars:
    title: Several bars in one hole
    when: given(tendon.type) and tendon.type != "strand" and tendon.count > 1
    notice:
      kind: incomplete
      about: tendon.count
      text: The tendon is counted as {tendon.count} bars. An anchor usually has one bar, or several strands.
    cite: {assumption: A bar tendon is one bar.}

  tendon.too_large:
    title: A tendon that leaves no room for grout
    when: given(anchor.diameter) and given(tendon.area) and tendon.count * tendon.area > 0.5 * π * anchor.diameter^2 / 4
    notice:
      kind: incomplete
      about: anchor.diameter
      text: The tendon's steel fills more than half of a {anchor.diameter} hole, so it cannot be placed and grouted.
    cite: {assumption: A tendon's steel fills no more than half of its hole.}

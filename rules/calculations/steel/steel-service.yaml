calculations:
  steel-service:
    title: Steel service limit states
    description: Flange stress, web bend-buckling and bolt slip at Service II, and live load deflection at Service I
    template: templates/steel-service.yaml
    defaults: {structure: steel-member}
    choices: {structure: [steel-member]}
    define: {deformations: "false"}
    inputs: [structure, girder.composite, girder.hybrid_factor, girder.yield_strength, girder.top_yield_strength,
             girder.bottom_yield_strength, web.depth, web.thickness, web.compression_depth, web.yield_strength,
             bolts.count, bolts.diameter, bolts.grade, bolts.hole, bolts.surface, bolts.slip_planes,
             member.type, member.span, deflection.live_load, deflection.pedestrians,
             load.type, load.kind, load.top_stress, load.bottom_stress, load.top_lateral_stress,
             load.bottom_lateral_stress, load.connection_shear, load.connection_axial, load.reversible, load.group]
    limit_states:
      covers: limit_state in ["Service I", "Service II"]
      required: limit_state.required
    checks: [top_flange, bottom_flange, web_buckling, slip, deflection]
    results:
      - {rule: web.buckling_resistance, check: web_buckling, when: limit_state == "Service II" and web.described}
      - {rule: slip.bolt_resistance, when: limit_state == "Service II" and bolts.described}
      - {rule: deflection.limit, when: limit_state == "Service I" and deflection.described}
    notices: [load.wrong_kind, steel_service.nothing_to_check, girder.stresses_left_out, web.stresses_left_out,
              web.compression_too_deep, bolts.forces_left_out, girder.one_flange_only,
              girder.hybrid_factor_left_out, web.flexure_reverses, steel_service.load_left_out,
              web.compression_too_shallow, girder.signs_against_member, girder.flanges_share_a_sign,
              girder.stresses_too_small, steel_service.live_load_only_relieves, steel_service.no_live_load,
              deflection.pedestrians_denied, girder.flange_stress_missing, girder.hybrid_unreduced,
              girder.composite_contradicted, deflection.span_contradicted, deflection.contradicted, flange.lateral_too_large]

where:
  ηγ: load.factor
  V_u: slip.shear
  H_u: slip.axial

rules:
  girder.composite:
    title: The section is composite with the deck
    type: boolean
    input: required

  girder.hybrid_factor:
    title: Hybrid factor
    symbol: R_h
    range: 0 < x <= 1
    usual: ">= 0.85"
    plausible: ">= 0.5"
    help: 1.0 unless the web's steel is weaker than a flange's. Then it must be given.
    input: {default: 1.0}

  girder.yield_strength:
    title: Specified minimum yield strength
    symbol: F_y
    unit: ksi
    range: &yield 0 ksi < x <= 150 ksi
    usual: 30 ksi <= x <= 100 ksi
    plausible: 20 ksi <= x <= 130 ksi
    help: Of every part that is not given its own.
    input: required

  girder.top_yield_strength:
    title: Yield strength of the top flange
    symbol: F_yf,top
    unit: ksi
    range: *yield
    usual: 30 ksi <= x <= 100 ksi
    plausible: 20 ksi <= x <= 130 ksi
    input: {default_from: girder.yield_strength}

  girder.bottom_yield_strength:
    title: Yield strength of the bottom flange
    symbol: F_yf,bot
    unit: ksi
    range: *yield
    usual: 30 ksi <= x <= 100 ksi
    plausible: 20 ksi <= x <= 130 ksi
    input: {default_from: girder.yield_strength}

  web.depth:
    title: Depth of the web
    symbol: D
    unit: in
    range: "> 0"
    usual: 8 in <= x <= 180 in
    plausible: 4 in <= x <= 400 in
    help: For a web with no longitudinal stiffener.
    input: required

  web.thickness:
    title: Thickness of the web
    symbol: t_w
    unit: in
    range: "> 0"
    usual: 0.2 in <= x <= 1.5 in
    plausible: 0.1 in <= x <= 4 in
    input: required

  web.compression_depth:
    title: Depth of the web in compression, in the elastic range
    symbol: D_c
    unit: in
    range: "> 0"
    plausible: 0.5 in <= x <= 400 in
    help: One depth serves every combination.
    input: required

  web.yield_strength:
    title: Yield strength of the web
    symbol: F_yw
    unit: ksi
    range: *yield
    usual: 30 ksi <= x <= 100 ksi
    plausible: 20 ksi <= x <= 130 ksi
    input: {default_from: girder.yield_strength}

  bolts.count:
    title: Bolts that share the force
    symbol: N_b
    type: integer
    range: ">= 1"
    usual: "<= 200"
    plausible: "<= 1000"
    help: On one side of the joint.
    input: required

  bolts.diameter:
    title: Diameter of the bolts
    symbol: d_b
    unit: in
    range: "> 0"
    help: From 0.625 in to 1.5 in, in eighths of an inch.
    input: required

  bolts.grade:
    title: Grade of the bolts
    choices: [A325, A490]
    input: required

  bolts.hole:
    title: Kind of hole
    choices: [standard, oversize, short-slot, long-slot-across, long-slot-along]
    help: A long slot lies across the force or along it.
    input: required

  bolts.surface:
    title: Class of the faying surface
    choices: [A, B, C, D]
    input: required

  bolts.slip_planes:
    title: Slip planes for each bolt
    symbol: N_s
    type: integer
    range: ">= 1"
    usual: "<= 2"
    plausible: "<= 4"
    input: required

  deflection.live_load:
    title: Live load deflection
    symbol: Δ_LL
    unit: in
    range: ">= 0"
    usual: 0.005 in <= x <= 8 in
    plausible: 0.005 in <= x <= 36 in
    help: Unfactored, with the dynamic allowance. Giving it invokes the optional limit.
    input: required

  deflection.pedestrians:
    title: The bridge also carries pedestrians
    type: boolean
    input: required

  load.top_stress:
    title: Stress in the top flange
    symbol: f_top
    unit: ksi
    usual: -70 ksi <= x <= 70 ksi
    plausible: -150 ksi <= x <= 150 ksi
    help: Unfactored, on the section that carries this load, without lateral bending. Tension is positive.
    input: {default: 0 ksi}

  load.bottom_stress:
    title: Stress in the bottom flange
    symbol: f_bot
    unit: ksi
    usual: -70 ksi <= x <= 70 ksi
    plausible: -150 ksi <= x <= 150 ksi
    help: Unfactored, on the section that carries this load, without lateral bending. Tension is positive.
    input: {default: 0 ksi}

  load.top_lateral_stress:
    title: Lateral bending stress in the top flange
    symbol: f_ℓ,top
    unit: ksi
    usual: -70 ksi <= x <= 70 ksi
    plausible: -150 ksi <= x <= 150 ksi
    help: At the same flange tip for every load.
    input: {default: 0 ksi}

  load.bottom_lateral_stress:
    title: Lateral bending stress in the bottom flange
    symbol: f_ℓ,bot
    unit: ksi
    usual: -70 ksi <= x <= 70 ksi
    plausible: -150 ksi <= x <= 150 ksi
    help: At the same flange tip for every load.
    input: {default: 0 ksi}

  load.connection_shear:
    title: Force on the connection, across the member
    symbol: V
    unit: kip
    usual: -5000 kip <= x <= 5000 kip
    plausible: -20000 kip <= x <= 20000 kip
    help: Unfactored, in the plane of the faying surfaces.
    input: {default: 0 kip}

  load.connection_axial:
    title: Force on the connection, along the member
    symbol: H
    unit: kip
    usual: -5000 kip <= x <= 5000 kip
    plausible: -20000 kip <= x <= 20000 kip
    help: Unfactored, in the plane of the faying surfaces.
    input: {default: 0 kip}

  girder.top_described:
    title: The case gives stresses in the top flange
    type: boolean
    quiet: true
    formula: any(given(load.top_stress) or given(load.top_lateral_stress), loads)
    cite: mechanics

  girder.bottom_described:
    title: The case gives stresses in the bottom flange
    type: boolean
    quiet: true
    formula: any(given(load.bottom_stress) or given(load.bottom_lateral_stress), loads)
    cite: mechanics

  web.described:
    title: The case describes the web
    type: boolean
    quiet: true
    formula: given(web.depth) or given(web.thickness) or given(web.compression_depth)
    cite: mechanics

  bolts.loaded:
    title: The case gives forces on a connection
    type: boolean
    quiet: true
    formula: any(given(load.connection_shear) or given(load.connection_axial), loads)
    cite: mechanics

  bolts.described:
    title: The case describes a bolted connection
    type: boolean
    quiet: true
    formula: bolts.loaded or given(bolts.count) or given(bolts.diameter)
    cite: mechanics

  deflection.described:
    title: The case invokes the deflection limit
    type: boolean
    quiet: true
    formula: given(deflection.live_load) or given(deflection.pedestrians)
    cite: mechanics

  flange.top_stress:
    title: Factored stress in the top flange
    symbol: f_f,top
    unit: ksi
    formula: sum(ηγ * load.top_stress, loads)
    cite: mechanics

  flange.bottom_stress:
    title: Factored stress in the bottom flange
    symbol: f_f,bot
    unit: ksi
    formula: sum(ηγ * load.bottom_stress, loads)
    cite: mechanics

  flange.top_lateral_stress:
    title: Factored lateral bending stress in the top flange
    symbol: f_ℓ,top
    unit: ksi
    formula: abs(sum(ηγ * load.top_lateral_stress, loads))
    cite: mechanics

  flange.bottom_lateral_stress:
    title: Factored lateral bending stress in the bottom flange
    symbol: f_ℓ,bot
    unit: ksi
    formula: abs(sum(ηγ * load.bottom_lateral_stress, loads))
    cite: mechanics

  flange.top_in_compression:
    title: The top flange is the compression flange
    type: boolean
    formula: flange.top_stress <= flange.bottom_stress
    cite: mechanics

  web.wholly_in_compression:
    title: Both edges of the web are in compression
    type: boolean
    formula: girder.top_described and girder.bottom_described and flange.top_stress < 0 and flange.bottom_stress < 0
    cite: mechanics

  flange.compression_stress:
    title: Factored stress in the compression flange
    symbol: f_c
    unit: ksi
    formula: max(-flange.top_stress, -flange.bottom_stress, 0 ksi)
    cite: mechanics

  flange.compression_yield_strength:
    title: Yield strength of the compression flange
    symbol: F_yc
    unit: ksi
    cases:
      - {when: girder.top_yield_strength == girder.bottom_yield_strength, formula: girder.top_yield_strength}
      - {when: flange.top_in_compression, formula: girder.top_yield_strength}
      - {formula: girder.bottom_yield_strength}
    cite: mechanics

  slip.shear:
    title: Factored force across the member
    symbol: V_u
    unit: kip
    formula: sum(ηγ * load.connection_shear, loads)
    cite: mechanics

  slip.axial:
    title: Factored force along the member
    symbol: H_u
    unit: kip
    formula: sum(ηγ * load.connection_axial, loads)
    cite: mechanics

  slip.force:
    title: Resultant factored force on the connection
    symbol: R_u
    unit: kip
    formula: sqrt(V_u^2 + H_u^2)
    cite: {assumption: "The force passes through the centre of the bolts, which share it equally."}

  deflection.load_factor:
    title: Load factor on the live load
    symbol: γ
    apply: {rule: load_factor.maximum, with: {load.type: '"LL"'}}
    cite: mechanics

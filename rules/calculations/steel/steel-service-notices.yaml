# What a girder's case may get wrong: parts left out, and slips of units or signs.
where:
  F_y: girder.yield_strength
  F_yt: girder.top_yield_strength
  F_yb: girder.bottom_yield_strength
  F_yw: web.yield_strength
  f_top: load.top_stress
  f_bot: load.bottom_stress
  V: load.connection_shear
  H: load.connection_axial
  d: load.dead_share
  f_c: flange.compression_stress
  D_cs: web.depth_from_stresses

rules:
  steel_service.nothing_to_check:
    title: A case with nothing to check
    when: not (girder.top_described or girder.bottom_described or bolts.described or deflection.described)
    notice:
      kind: refuse
      text: there is nothing to check; give loads with flange stresses or connection forces, or deflection.live_load
    cite: mechanics

  steel_service.load_left_out:
    title: A load that does not act at Service II
    when: limit_state == "Service II" and count(loads) > 0 and not load.acts
    notice:
      kind: caution
      text: >-
        A load of type {load.type} is left out of the stresses and forces, since it does not act at Service II. That
        goes for a permit vehicle too, which acts at Strength II only.
    cite: mechanics

  girder.stresses_left_out:
    title: A girder with no stresses
    when: given(girder.composite) and not (girder.top_described or girder.bottom_described)
    notice: {kind: caution, text: "The case describes a girder, but no load gives a top_stress or a bottom_stress."}
    cite: mechanics

  girder.hybrid:
    title: The case gives the web a weaker steel than a flange
    type: boolean
    quiet: true
    cases:
      - {when: not given(F_yw) and not (given(F_y) and (given(F_yt) or given(F_yb))), value: false}
      - formula: (given(F_y) or given(F_yt)) and F_yw < F_yt or (given(F_y) or given(F_yb)) and F_yw < F_yb
    cite: mechanics

  girder.hybrid_factor_left_out:
    title: A hybrid girder with no hybrid factor
    when: (girder.top_described or girder.bottom_described) and girder.hybrid and not given(girder.hybrid_factor)
    notice:
      kind: refuse
      text: "the web's steel, at {web.yield_strength}, is weaker than a flange's; give girder.hybrid_factor"
    cite: mechanics

  girder.stress_in_deck:
    title: The load is one whose top stress a composite deck keeps small
    type: boolean
    quiet: true
    formula: given(girder.composite) and girder.composite and load.type != "DC" and given(f_bot)
    cite: mechanics

  girder.one_flange_only:
    title: A load that leaves out a small stress in the top flange
    when: girder.top_described and not given(f_top) and girder.stress_in_deck
    notice: {kind: caution, text: "A {load.type} load gives the stress in one flange only. The other is taken as 0 ksi."}
    cite: mechanics

  girder.flange_stress_missing:
    title: A load that stresses one flange only
    when: girder.top_described and girder.bottom_described and given(f_top) != given(f_bot) and not girder.stress_in_deck
    notice:
      kind: incomplete
      text: A {load.type} load gives the stress in one flange only. Give the other too, even if it is 0 ksi.
    cite: mechanics

  web.stresses_left_out:
    title: A web without the stresses in both flanges
    when: web.described and not (girder.top_described and girder.bottom_described)
    notice: {kind: refuse, text: "web bend-buckling needs loads with both a top_stress and a bottom_stress"}
    cite: mechanics

  web.flexure_reverses:
    title: One depth in compression for both senses of flexure
    when: >-
      limit_state == "Service II" and web.described and any(flange.top_stress < flange.bottom_stress, combinations)
      and any(flange.top_stress > flange.bottom_stress, combinations)
    notice:
      kind: caution
      text: >-
        The flexure reverses between combinations, and the one web.compression_depth serves both senses. Give the
        larger depth of those that are checked, or run each sense as a case of its own.
    cite: mechanics

  web.compression_too_deep:
    title: More web in compression than there is web
    when: given(web.depth) and given(web.compression_depth) and web.compression_depth > web.depth
    notice: {kind: refuse, about: web.compression_depth, text: "it is more than the web's depth of {web.depth}"}
    cite: mechanics

  bolts.forces_left_out:
    title: Bolts with no force
    when: bolts.described and not bolts.loaded
    notice: {kind: refuse, text: "the bolts need a load with a connection_shear or a connection_axial"}
    cite: mechanics

  web.depth_from_stresses:
    title: Depth of the web in compression, from the flange stresses
    symbol: D_c,f
    unit: in
    quiet: true
    formula: web.depth * f_c / (f_c + max(flange.top_stress, flange.bottom_stress, 0 ksi))
    cite: mechanics

  web.resistance_from_stresses:
    title: Bend-buckling resistance with that depth
    symbol: F_crw,f
    unit: ksi
    quiet: true
    apply: {rule: web.buckling_resistance, with: {web.compression_depth: D_cs}}
    cite: mechanics

  # The margin allows for the thickness of the flanges, which the case does not give.
  web.compression_too_shallow:
    title: Less web in compression than the stresses show
    when: >-
      limit_state == "Service II" and web.described and girder.top_described and girder.bottom_described
      and any(f_c > 0 and not web.buckling_waived and D_cs > web.compression_depth + 0.03 * web.depth
      and web.resistance_from_stresses < f_c <= web.buckling_resistance, combinations)
    notice:
      kind: incomplete
      about: web.compression_depth
      text: >-
        The flange stresses put more than {web.compression_depth} of the web in compression, and with that larger depth
        the web buckles. Check the depth in compression, for each sense of flexure.
    cite: mechanics

  load.dead_share:
    title: 1 for a dead load, and 0 for any other
    symbol: d
    quiet: true
    cases:
      - {when: 'load.type in ["DC", "DW"]', value: 1}
      - {value: 0}
    cite: mechanics

  girder.signs_against_member:
    title: Stresses that bend the girder the wrong way
    when: >-
      given(member.type) and any(load.type in ["DC", "DW", "LL", "IM", "PL"]
      and (member.type == "simple-span" and (f_bot < 0 or f_top > f_bot)
      or member.type == "cantilever" and (f_top < 0 or f_bot > f_top)), loads)
    notice:
      kind: incomplete
      about: load.bottom_stress
      text: >-
        A gravity load bends this {member.type} girder upward, so it may cancel the others. Tension is positive. Check
        the signs of the flange stresses.
    cite: mechanics

  girder.flanges_share_a_sign:
    title: Dead load that puts both flanges in tension
    when: web.described and sum(d * f_top, loads) > 0 and sum(d * f_bot, loads) > 0
    notice:
      kind: incomplete
      about: load.top_stress
      text: The dead load puts both flanges in tension, so the web has nothing to buckle under. Give compression a minus sign.
    cite: mechanics

  girder.stresses_too_small:
    title: Stresses that may be in the wrong unit
    when: any(f_top != 0 or f_bot != 0, loads) and all(abs(f_top) < 0.25 ksi and abs(f_bot) < 0.25 ksi, loads)
    notice: {kind: incomplete, about: load.bottom_stress, text: "Every flange stress is under 0.25 ksi. Check their unit."}
    cite: mechanics

  steel_service.live_load_only_relieves:
    title: Live load that only opposes the dead load
    when: >-
      girder.bottom_described and flange.bottom_relieved or not girder.bottom_described and flange.top_relieved
      or slip.shear_relieved or slip.axial_relieved
    notice:
      kind: incomplete
      about: load.type
      text: >-
        The live load only opposes the dead load, so the two never add. Check that they share a sign convention, and
        give both the largest and the smallest live load effect as LL rows.
    cite: mechanics

  flange.top_relieved:
    title: Live load only opposes the dead load in the top flange
    type: boolean
    quiet: true
    formula: >-
      any(load.type == "LL" and f_top * sum(d * f_top, loads) < 0, loads)
      and not any(load.type == "LL" and (f_top * sum(d * f_top, loads) > 0 or load.reversible and f_top != 0), loads)
    cite: mechanics

  flange.bottom_relieved:
    title: Live load only opposes the dead load in the bottom flange
    type: boolean
    quiet: true
    formula: >-
      any(load.type == "LL" and f_bot * sum(d * f_bot, loads) < 0, loads)
      and not any(load.type == "LL" and (f_bot * sum(d * f_bot, loads) > 0 or load.reversible and f_bot != 0), loads)
    cite: mechanics

  slip.shear_relieved:
    title: Live load only opposes the dead load across the connection
    type: boolean
    quiet: true
    formula: >-
      any(load.type == "LL" and V * sum(d * V, loads) < 0, loads)
      and not any(load.type == "LL" and (V * sum(d * V, loads) > 0 or load.reversible and V != 0), loads)
    cite: mechanics

  slip.axial_relieved:
    title: Live load only opposes the dead load along the connection
    type: boolean
    quiet: true
    formula: >-
      any(load.type == "LL" and H * sum(d * H, loads) < 0, loads)
      and not any(load.type == "LL" and (H * sum(d * H, loads) > 0 or load.reversible and H != 0), loads)
    cite: mechanics

  steel_service.no_live_load:
    title: Service II with no live load
    when: limit_state == "Service II" and count(loads) > 0 and not any(load.live, loads)
    notice: {kind: caution, text: "The case has no live load, though Service II is a check under heavy traffic."}
    cite: mechanics

  deflection.pedestrians_denied:
    title: A pedestrian load on a bridge without pedestrians
    when: given(deflection.pedestrians) and not deflection.pedestrians and any(load.type == "PL", loads)
    notice:
      kind: incomplete
      about: deflection.pedestrians
      text: The loads include pedestrians, but the deflection limit is the looser one for vehicles alone.
    cite: mechanics

  girder.web_yield_share:
    title: The web's yield strength over the greatest stress in a flange
    symbol: ρ
    quiet: true
    formula: F_yw / max(F_yw, largest(max(abs(flange.top_stress), abs(flange.bottom_stress)), combinations))
    cite: mechanics

  girder.greatest_hybrid_factor:
    title: The most that the hybrid factor could be
    symbol: R_h,max
    quiet: true
    where: {ρ: girder.web_yield_share}
    formula: (12 + 0.5 * (3 * ρ - ρ^3)) / 13
    cite: &heavy_flange
      assumption: >-
        The hybrid factor is at most that of a symmetric girder whose flanges each have twice the area of its web, and
        yield at their greatest service stress.

  girder.hybrid_unreduced:
    title: A hybrid factor that takes too little for the web's yielding
    when: >-
      limit_state == "Service II" and (girder.top_described or girder.bottom_described) and given(girder.hybrid_factor)
      and girder.hybrid and girder.hybrid_factor > girder.greatest_hybrid_factor
    notice:
      kind: incomplete
      about: girder.hybrid_factor
      text: >-
        A flange is stressed past the web's yield strength of {web.yield_strength}, so the hybrid factor is under
        {girder.greatest_hybrid_factor} even for heavy flanges.
    cite: *heavy_flange

  girder.composite_contradicted:
    title: A composite girder whose deck takes no live load
    when: >-
      given(girder.composite) and girder.composite
      and any(load.type == "LL" and f_bot > 1 ksi and -f_top > 0.9 * f_bot, loads)
      and sum(d * f_bot, loads) > 0
    notice:
      kind: incomplete
      about: girder.composite
      text: >-
        In positive flexure, the live load stresses the top flange about as much as the bottom one. A composite deck would
        keep that stress small, and a girder without one has lower limits.
    cite: {assumption: "Under live load, a composite girder's top flange takes under nine tenths of the bottom flange's stress."}

  flange.lateral_too_large:
    title: More lateral bending than the flange's equations are for
    when: >-
      limit_state == "Service II"
      and (any(given(load.bottom_lateral_stress), loads) and any(flange.bottom_lateral_stress > 0.6 * F_yb, combinations)
      or any(given(load.top_lateral_stress), loads) and not girder.composite
      and any(flange.top_lateral_stress > 0.6 * F_yt, combinations))
    notice:
      kind: incomplete
      text: A flange's lateral bending stress is over 0.6 of its yield strength, which is past the range of the equations for flanges.
    cite: {assumption: "The equations for a flange are taken to hold up to a lateral bending stress of 0.6 of its yield strength."}

  deflection.span_contradicted:
    title: A span too long for its girder
    when: deflection.described and given(member.span) and given(web.depth) and member.span > 60 * web.depth
    notice:
      kind: incomplete
      about: member.span
      text: >-
        A span of {member.span} is over 60 times the web's depth, and the limit on deflection grows with it. Give the one span,
        and not the bridge's length.
    cite: {assumption: "A girder's span is doubted above 60 times the depth of its web."}

  # A simple span deflects about f L² / (10 E y), where y is no more than the depth. Continuity and a stiff deck lessen that.
  deflection.contradicted:
    title: A deflection too small for the live load's stress
    when: >-
      given(deflection.live_load) and given(member.span) and given(web.depth) and given(member.type)
      and member.type in ["simple-span", "continuous"]
      and any(load.type == "LL" and not load.permit
      and deflection.live_load < 0.15 * f_bot * member.span^2 / (10 * 29000 ksi * web.depth), loads)
    notice:
      kind: incomplete
      about: deflection.live_load
      text: >-
        A deflection of {deflection.live_load} is far less than the live load's stress implies for this span and depth.
        Check its unit.
    cite: {assumption: "A live load deflection is doubted under 15% of f L² / (10 E D), with E of 29,000 ksi."}

# The loads on a rigid cap, and the share of each vertical pile.
where:
  ηγ: load.factor
  s: load.direction
  t: cap.thickness
  A: cap.area
  N: cap.pile_count
  V: cap.vertical
  M_x: cap.moment_b
  M_y: cap.moment_l
  x: location.x
  y: location.y
  S_xx: cap.sum_xx
  S_yy: cap.sum_yy
  S_xy: cap.sum_xy
  P: location.load
  z_0: pile.bed_depth
  El_top: pile.top_elevation

rules:
  cap.thickness:
    title: Thickness of the cap
    symbol: t
    unit: ft
    range: "> 0"
    usual: 1.5 ft <= x <= 15 ft
    plausible: 0.75 ft <= x <= 25 ft
    help: >-
      With it, the loads act at the top of the cap, and its weight, cover and buoyancy are added. Left out, the loads act
      at its underside and must include them.
    input: optional

  cap.unit_weight:
    title: Unit weight of the cap
    symbol: γ_c
    unit: pcf
    range: 0 pcf < x <= 500 pcf
    usual: 110 pcf <= x <= 160 pcf
    plausible: 80 pcf <= x <= 200 pcf
    input: {default_from: concrete.usual_unit_weight}

  cap.cover_unit_weight:
    title: Total unit weight of the soil over the cap
    symbol: γ_s
    unit: pcf
    range: 0 pcf <= x <= 250 pcf
    usual: 90 pcf <= x <= 150 pcf
    plausible: "<= 200 pcf"
    help: Needed where the bed is above the top of the cap.
    input: required

  cap.on_ground:
    title: The cap bears firmly on the ground
    type: boolean
    help: Piles in soft clay then keep their full efficiency, unless scour or downdrag takes the ground from under the cap.
    input: {default: false}

  cap.area:
    title: Plan area of the cap
    symbol: A
    unit: ft^2
    formula: cap.width * cap.length
    cite: mechanics

  cap.weight:
    title: Weight of the cap
    symbol: W_c
    unit: kip
    formula: cap.unit_weight * A * t
    cite: mechanics

  cap.cover:
    title: Depth of soil over the cap
    symbol: h_s
    unit: ft
    formula: max(-z_0 - t, 0 ft)
    cite: mechanics

  cap.remaining_cover:
    title: Depth of soil that scour leaves over the cap
    symbol: h_s
    unit: ft
    formula: max(cap.cover - uplift.scour_loss, 0 ft)
    cite: mechanics

  cap.cover_weight:
    title: Weight of the soil over the cap
    symbol: W_s
    unit: kip
    formula: cap.cover_unit_weight * (A - cap.column_area) * cap.cover
    cite: mechanics

  cap.remaining_cover_weight:
    title: Weight of the soil that scour leaves over the cap
    symbol: W_s
    unit: kip
    formula: cap.cover_unit_weight * (A - cap.column_area) * cap.remaining_cover
    cite: mechanics

  cap.submerged_height:
    title: Height of the cap and its cover under water
    symbol: h_w
    unit: ft
    cases:
      - when: pile.scours
        formula: min(max(pile.water_elevation - El_top, -z_0, 0 ft), t + cap.remaining_cover)
      - {formula: "min(max(pile.water_elevation - El_top, 0 ft), t + cap.cover)"}
    cite: mechanics

  cap.buoyancy:
    title: Buoyancy on the cap
    symbol: U
    unit: kip
    formula: water.unit_weight * A * cap.submerged_height
    cite: mechanics

  load.on_cap:
    title: Vertical load on the cap
    symbol: P
    unit: kip
    when: load_basis == "total"
    quiet: true
    cases:
      - {when: load.is_drag, value: 0 kip}
      - {formula: load.vertical}
    cite: mechanics

  cap.vertical:
    title: Factored vertical load on the piles
    symbol: V
    unit: kip
    formula: sum(ηγ * load.on_cap, loads)
    cite: mechanics

  cap.moment_b:
    title: Factored moment about the group's centroid, along B
    symbol: M_x
    unit: kip*ft
    when: load_basis == "total"
    cases:
      - {when: cap.centroid_b == 0, formula: footing.moment_b}
      - {formula: footing.moment_b - V * cap.centroid_b}
    cite: mechanics

  cap.moment_l:
    title: Factored moment about the group's centroid, along L
    symbol: M_y
    unit: kip*ft
    when: load_basis == "total"
    cases:
      - {when: cap.centroid_l == 0, formula: footing.moment_l}
      - {formula: footing.moment_l - V * cap.centroid_l}
    cite: mechanics

  location.load:
    title: Factored load on the pile
    symbol: P
    unit: kip
    cite: &rigid {assumption: "The cap is rigid, and the piles are vertical, equally stiff and pinned to it."}
    cases:
      - {when: S_xx + S_yy == 0, formula: V / N}
      - {when: cap.in_one_line, formula: V / N + (M_x * x + M_y * y) / (S_xx + S_yy)}
      - {when: cap.principal, formula: V / N + M_x * x / S_xx + M_y * y / S_yy}
      - formula: V / N + (M_x * (x * S_yy - y * S_xy) + M_y * (y * S_xx - x * S_xy)) / (S_xx * S_yy - S_xy^2)

  location.largest_load:
    title: Largest factored load on the pile
    symbol: P_max
    unit: kip
    formula: largest(P, combinations)
    cite: mechanics

  location.least_load:
    title: Least factored load on the pile
    symbol: P_min
    unit: kip
    formula: smallest(P, combinations)
    cite: mechanics

  location.unfactored_load:
    title: Unfactored load on the pile
    symbol: P_0
    unit: kip
    apply: {rule: location.load, with: {load.factor: s}}
    cite: mechanics

  cap.unfactored_uplift:
    title: Unfactored uplift on the pile that is lifted most
    symbol: ΣU
    unit: kip
    formula: at_largest(-location.unfactored_load, -P, piles)
    cite: mechanics

  cap.pile_shear:
    title: Shear on each pile, which is not checked
    symbol: H_p
    unit: kip
    when: load_basis == "total"
    formula: sqrt(footing.shear_b^2 + footing.shear_l^2) / N
    cite: *rigid

  cap.largest_shear:
    title: Largest shear on each pile
    symbol: H_p
    unit: kip
    quiet: true
    formula: largest(cap.pile_shear, combinations)
    cite: mechanics

  cap.heavy_shear:
    title: More shear than a vertical pile usually takes
    where: {H_p: cap.largest_shear, b: pile.nominal_width}
    when: >-
      not pile.drilled and (limit_state.group == "strength" and H_p > 24 klf * b
      or limit_state.group == "extreme" and H_p > 48 klf * b)
    notice:
      kind: incomplete
      text: >-
        At {limit_state} each pile takes {cap.largest_shear} of shear, which may fail it in bending. That needs a lateral
        analysis, or battered piles, and neither is checked here.
    cite: {assumption: "A driven pile's shear is heavy past 2 kips for each inch of its width, or 4 at an extreme event."}

  # Fixed heads add the shear's moment about the piles' points of inflection, which are at least halfway down the free length.
  location.fixed_head_load:
    title: Factored load on the pile, if the free piles are fixed in the cap
    when: load_basis == "total"
    symbol: P
    unit: kip
    quiet: true
    apply:
      rule: location.load
      with:
        cap.moment_b: M_x + footing.shear_b * pile_steel.free_length / 2
        cap.moment_l: M_y + footing.shear_l * pile_steel.free_length / 2
    cite: mechanics

  cap.fixed_head_compression:
    title: Largest load on a pile, if the free piles are fixed in the cap
    symbol: P_max
    unit: kip
    quiet: true
    formula: largest(largest(location.fixed_head_load, piles), combinations)
    cite: mechanics

  cap.fixed_head_uplift:
    title: Largest uplift on a pile, if the free piles are fixed in the cap
    symbol: U_u
    unit: kip
    quiet: true
    formula: largest(-smallest(location.fixed_head_load, piles), combinations)
    cite: mechanics

  cap.needs_pinned_heads:
    title: The piles resist their axial loads with pinned heads, and not with fixed ones
    type: boolean
    quiet: true
    where: {R_R: compression.factored_resistance, R_u: uplift.factored_resistance}
    cases:
      - {when: not compression.known or not pile.resists, value: false}
      - {when: cap.fixed_head_compression + downdrag.on_ground > R_R, value: true}
      - {formula: pile.in_tension and pile.sides_known and pile.factored_uplift <= R_u < cap.fixed_head_uplift}
    cite: mechanics

  cap.fixed_heads_overload:
    title: Free piles that pass only if they are pinned to the cap
    when: limit_state.group != "service" and pile_steel.free_length > 0 and cap.largest_shear > 0 and cap.needs_pinned_heads
    notice:
      kind: incomplete
      text: >-
        At {limit_state} the piles stand free for {pile_steel.free_length}, and pass only if they are pinned to the cap. If they
        are fixed in it, the shear adds axial load that they do not resist. Lengthen them, or show the loads by a lateral analysis.
    cite: {assumption: "Piles that are fixed in the cap bend about the middle of their free length."}

  cap.moment_across_line:
    title: Moment about the line of piles
    symbol: M_n
    unit: kip*ft
    cases:
      - {when: S_xy >= 0, formula: "abs(M_x * sqrt(S_yy) - M_y * sqrt(S_xx)) / sqrt(S_xx + S_yy)"}
      - {formula: "abs(M_x * sqrt(S_yy) + M_y * sqrt(S_xx)) / sqrt(S_xx + S_yy)"}
    cite: mechanics

  cap.largest_moment_across:
    title: Largest moment about the line of piles
    symbol: M_n
    unit: kip*ft
    formula: largest(cap.moment_across_line, combinations)
    cite: mechanics

  cap.line_bends:
    title: A moment that one line of piles can resist only by bending
    when: cap.in_one_line and S_xx + S_yy > 0 and cap.largest_moment_across > 0.5 kip*ft
    notice:
      kind: incomplete
      text: >-
        The piles stand in one line, so they must bend to resist {cap.largest_moment_across} about it at {limit_state}.
        That is not checked here. Add a second line, or check them in a lateral analysis.
    cite: mechanics

  cap.weights_given:
    title: Loads that must include the cap
    when: not given(t)
    notice: The case gives no cap.thickness, so the loads act at the underside of the cap, and must include its weight.
    cite: mechanics

  cap.pile_weight:
    title: The piles' weight
    notice: The weight of the piles counts only where it is among the loads.
    cite: mechanics

  cap.cover_may_scour:
    title: Soil among the loads that scour may remove
    when: pile.scours and any(load.from_case and load.type == "EV" and load.vertical > 0, loads)
    notice:
      kind: incomplete
      text: An EV load holds the cap down where the bed scours. Check it too with only the soil that the flood leaves.
    cite: mechanics

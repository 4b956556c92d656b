calculations:
  spread-footing:
    title: Spread footing
    description: Bearing, sliding, eccentricity and, given layers, settlement of a rectangular or strip footing
    template: templates/spread-footing.yaml
    defaults: {structure: footing}
    choices: {structure: [footing]}
    define: {deformations: settlement.wanted}
    inputs: [structure, footing.width, footing.length, footing.depth, footing.thickness, footing.construction,
             footing.unit_weight, footing.cover_unit_weight, footing.column_area, {group: ground}, foundation.buried,
             water.unit_weight, {group: scour}, {group: bearing-options}, {group: passive-resistance},
             {group: load-modifiers}, {group: footing-loads}, stability.*, {group: settlement}, {group: boring},
             settlement.use_net_pressure, settlement.rigid, settlement.three_d_factor, settlement.design_life,
             settlement.time, settlement.adjacent, settlement.span, settlement.limit, settlement.differential_limit,
             settlement.distortion_limit, settlement.rate_limit, settlement.use_construction_points,
             settlement.substructure_time, settlement.girder_time]
    limit_states:
      covers: limit_state.group in ["strength", "extreme"] or limit_state == "Service I"
      required: limit_state.required
      dismissed: limit_state.lacks_load and not stability.extreme_given
    rows: &own-weight
      loads:
        - {name: DC footing, when: footing.loads_at_top, type: DC, vertical: footing.weight, from_case: false}
        - name: EV cover
          when: footing.loads_at_top and footing.depth > footing.thickness
          type: EV
          kind: retaining-wall
          vertical: footing.cover_weight
          from_case: false
        - name: WA buoyancy
          when: footing.loads_at_top and foundation.water_depth < footing.depth
          type: WA
          vertical: -footing.buoyancy
          from_case: false
    checks: [bearing, sliding, eccentricity, {group: settlement}, stability]
    results:
      - {rule: bearing.pressure, when: limit_state.group != "service"}
      - {rule: footing.effective_area, check: bearing, when: limit_state.group != "service"}
      - {group: settlement}
      - {rule: footing.governing, when: footing.can_compare, at_largest: footing.bearing_ratio}
    notices: [load.none_given, load.wrong_kind, foundation.sand_without_friction, footing.strip_moment,
              footing.oversize_column, footing.weights_given, footing.cover_factor, bearing.depth_factor_unused,
              {group: scour}, {group: boring}]

  footing-settlement:
    title: Footing settlement
    description: Immediate, consolidation and secondary settlement over layered soil, with time rate and construction points
    template: templates/footing-settlement.yaml
    defaults: {structure: footing}
    choices: {structure: [footing]}
    define: {deformations: settlement.wanted}
    inputs: [structure, footing.width, footing.length, footing.depth, footing.thickness, footing.unit_weight,
             footing.cover_unit_weight, footing.column_area, foundation.unit_weight, foundation.water_depth,
             foundation.buried, water.unit_weight, scour.depth, settlement.*, {group: boring}, {group: settlement},
             {group: footing-loads}]
    limit_states:
      covers: limit_state == "Service I"
      required: limit_state.required
      dismissed: limit_state.lacks_load
    rows: *own-weight
    checks: [{group: settlement}]
    results:
      - {group: settlement}
    notices: [{group: boring}, settlement.load_source, settlement.no_layers, load.wrong_kind, footing.strip_moment, footing.oversize_column]

rules:
  footing.settlement_use:
    title: Largest share of a settlement limit that is used
    symbol: u_s
    quiet: true
    formula: max(footing.total_use, footing.differential_use, footing.distortion_use, footing.rate_use)
    cite: mechanics

  footing.total_use:
    title: Share of the limit on settlement that is used
    symbol: u_S
    quiet: true
    cases: [{when: given(settlement.limit), formula: settlement}, {value: 0}]
    cite: mechanics

  footing.differential_use:
    title: Share of the limit on differential settlement that is used
    symbol: u_δ
    quiet: true
    cases: [{when: given(settlement.differential_limit), formula: differential_settlement}, {value: 0}]
    cite: mechanics

  footing.distortion_use:
    title: Share of the limit on angular distortion that is used
    symbol: u_β
    quiet: true
    cases: [{when: given(settlement.distortion_limit), formula: angular_distortion}, {value: 0}]
    cite: mechanics

  footing.rate_use:
    title: Share of the limit on the rate of settlement that is used
    symbol: u_v
    quiet: true
    cases: [{when: given(settlement.rate_limit), formula: settlement_rate}, {value: 0}]
    cite: mechanics

  footing.settlement_ratio:
    title: Largest settlement ratio, at Service I
    symbol: r_s
    apply: {rule: footing.settlement_use, with: {limit_state: '"Service I"'}}
    cite: mechanics

  footing.bearing_ratio:
    title: Largest bearing ratio at this limit state
    symbol: r_b
    formula: largest(bearing, combinations)
    cite: mechanics

  footing.can_compare:
    title: Both bearing and settlement can be checked
    type: boolean
    quiet: true
    formula: >-
      limit_state.group != "service" and count(layers) > 0 and (given(settlement.limit)
      or given(settlement.differential_limit) or given(settlement.distortion_limit) or given(settlement.rate_limit))
    cite: mechanics

  footing.governing:
    title: Which governs, of settlement and the worst bearing check
    choices: [bearing, settlement]
    cases:
      - {when: footing.settlement_ratio > footing.bearing_ratio, value: settlement}
      - {value: bearing}
    cite: mechanics

  settlement.load_source:
    title: Where the load on the base comes from
    cases:
      - when: given(settlement.pressure) and any(load.from_case, loads)
        notice: {kind: refuse, about: settlement.pressure, text: "give this or the loads, not both"}
      - when: given(settlement.pressure)
        notice: The given pressure must include the footing, its cover and any buoyancy.
      - when: not any(load.from_case, loads)
        notice: {kind: refuse, text: "give settlement.pressure, or loads with a row such as - {type: DC, vertical: 800 kip}"}
      - when: not footing.loads_at_top
        notice: The loads act at the base, and must include the footing, its cover and any buoyancy.
    cite: mechanics

  settlement.no_layers:
    title: A case with no layers
    when: count(layers) == 0
    notice: {kind: refuse, text: "layers needs at least one row, from the ground surface down"}
    cite: mechanics

  footing.strip_moment:
    title: A moment along a strip
    when: load_basis == "per-foot" and load.moment_l != 0
    notice: {kind: refuse, about: load.moment_l, text: "a strip has no length for this moment to act along; give footing.length"}
    cite: mechanics

  footing.oversize_column:
    title: A column larger than its footing
    when: given(footing.column_area) and footing.column_area > footing.area
    notice: {kind: refuse, about: footing.column_area, text: "it is more than the footing's area of {footing.area}"}
    cite: mechanics

  footing.too_thick:
    title: A footing much thicker than it is wide
    calculations: &both [spread-footing, footing-settlement]
    when: footing.loads_at_top and footing.thickness > 2 * settlement.least_side
    notice:
      kind: incomplete
      about: footing.thickness
      text: A thickness of {footing.thickness} is more than twice the footing's width of {settlement.least_side}.
    cite: mechanics

  footing.too_light:
    title: Loads at the base that weigh less than a footing
    calculations: spread-footing
    when: not footing.loads_at_top and sum(abs(load.vertical), loads) < 0.05 ksf * footing.area
    notice:
      kind: incomplete
      text: The loads act at the base, but weigh less than any footing of {footing.area}. Check their unit.
    cite: mechanics

  # A table of support reactions has the opposite signs, and on one axis its shear and moment differ in sign.

  load.shear_relieves_moment:
    title: The shear opposes the moment of the same load
    type: boolean
    quiet: true
    where: {F_B: load.shear_b, F_L: load.shear_l, m_B: load.moment_b, m_L: load.moment_l}
    formula: F_B > 0 and m_B < 0 or F_B < 0 and m_B > 0 or F_L > 0 and m_L < 0 or F_L < 0 and m_L > 0
    cite: mechanics

  footing.opposed_signs:
    title: A shear that opposes its own moment
    calculations: *both
    when: load.shear_relieves_moment
    cases:
      - when: footing.loads_at_top
        notice:
          kind: incomplete
          text: >-
            A {load.type} load has a shear and a moment of opposite signs, so the shear lessens the moment at the base.
            A push on a column gives both the same sign here, on either axis. Check any signs copied from a table of reactions.
      - notice:
          kind: caution
          text: >-
            A {load.type} load has a shear and a moment of opposite signs. A push on a column gives both the same sign
            here, on either axis. Check any signs copied from a table of reactions.
    cite: mechanics

  footing.dead_load_lifts:
    title: A dead load that lifts the footing
    calculations: *both
    when: load.from_case and load.type in ["DC", "DW", "EV"] and load.vertical < 0
    cases:
      - when: load.type == "DC"
        notice:
          kind: incomplete
          text: &lifts A {load.type} load acts upward. Loads are positive downward, so check any signs copied from an analysis.
      - notice: {kind: caution, text: *lifts}
    cite: mechanics

  footing.weights_given:
    title: The case supplies the weights
    when: not footing.loads_at_top
    cases:
      - when: given(foundation.water_depth) and foundation.water_depth < footing.depth
        notice:
          kind: caution
          text: >-
            The base is below the water table. The loads act at the base, and must include the footing, its cover and
            the buoyancy: none is added.
      - notice: The loads act at the base, and must include the footing, its cover and any buoyancy.
    cite: mechanics

  footing.cover_factor:
    title: Load factor on the cover
    when: footing.loads_at_top and footing.depth > footing.thickness
    notice: The table of permanent load factors has no row for soil over a footing, so it takes that of walls and abutments.
    cite: {assumption: "Soil over a footing takes the load factors of earth on walls and abutments."}

  footing.cover_twice:
    title: Earth among the loads, as well as the cover that is added
    calculations: spread-footing
    when: >-
      footing.loads_at_top and footing.depth > footing.thickness
      and any(load.from_case and load.type == "EV" and load.vertical > 0, loads)
    notice:
      kind: caution
      text: >-
        The soil over the footing is added for you, and the loads include earth (EV) too. If that is the same soil, leave it
        out: counted twice, it helps against sliding and tipping.
    cite: mechanics

  # Braking acts only with a live load, whose weight then steadies the footing. The fixed pier of a continuous unit takes
  # the braking of trucks on other spans.

  load.dead_weight:
    title: The vertical load, if it is permanent
    symbol: P_D
    unit: load_force
    quiet: true
    cases: [{when: load.permanent or load.type == "WA", formula: load.vertical}, {formula: 0}]
    cite: mechanics

  footing.lever:
    title: Height of the loads above the base
    symbol: t
    unit: ft
    quiet: true
    cases: [{when: footing.loads_at_top, formula: footing.thickness}, {value: 0 ft}]
    cite: mechanics

  load.braking_share:
    title: 1 for braking
    quiet: true
    cases: [{when: load.type == "BR", value: 1}, {value: 0}]
    cite: mechanics

  footing.braking_ballast:
    title: Heavy braking that only a heavy live load goes with
    calculations: spread-footing
    where: {P: load.vertical, W: load.dead_weight, t: footing.lever, F_B: load.shear_b, F_L: load.shear_l, b: load.braking_share}
    when: >-
      any(load.type == "LL", loads) and any(load.type == "BR", loads)
      and (largest(b * sqrt(F_B^2 + F_L^2), loads) > 0.2 * sum(W, loads)
      or largest(b * abs(load.moment_b + F_B * t), loads) > 0.14 * footing.width * sum(W, loads)
      or given(footing.length) and largest(b * abs(load.moment_l + F_L * t), loads) > 0.14 * footing.length * sum(W, loads))
      and all(load.type != "LL" or P > 0.1 * sum(W, loads) and not load.reversible, loads)
    notice:
      kind: caution
      text: >-
        Braking is large beside the dead load, and every live load row steadies the footing against it. If the trucks can
        brake while they stand on other spans, add an LL row with the least reaction.
    cite: {assumption: "Braking is large where it is over 0.2 of the dead load, or shifts that load by 0.14 of the footing's side."}

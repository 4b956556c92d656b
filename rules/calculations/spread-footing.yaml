calculations:
  spread-footing:
    title: Spread footing
    description: Bearing, sliding and eccentricity of a rectangular or strip footing on sand, clay or rock
    template: templates/spread-footing.yaml
    defaults: {structure: footing}
    choices: {structure: [footing]}
    define: {deformations: "false", load.resists_uplift: "false"}
    inputs: [structure, footing.width, footing.length, footing.depth, footing.thickness, footing.construction,
             footing.unit_weight, footing.cover_unit_weight, footing.column_area,
             foundation.material, foundation.method, foundation.friction_angle, foundation.cohesion,
             foundation.unit_weight, foundation.water_depth, foundation.nominal_resistance, foundation.buried,
             water.unit_weight,
             bearing.use_depth_factor, bearing.use_inclination_factors, bearing.use_embedment, bearing.slope_reduction,
             sliding.use_passive, sliding.passive_resistance, sliding.passive_ignored_depth,
             bridge.ductility, bridge.redundancy, bridge.importance,
             load.type, load.kind, load.vertical, load.shear_b, load.moment_b, load.shear_l, load.moment_l,
             load.reversible, load.group]
    limit_states:
      covers: limit_state.group in ["strength", "extreme"] or limit_state == "Service I"
      required: limit_state.required
      dismissed: limit_state.lacks_load
    rows:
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
    checks: [bearing, sliding, eccentricity]
    results:
      - {rule: bearing.pressure, check: bearing, when: limit_state.group != "service"}
      - {rule: footing.effective_area, check: bearing, when: limit_state.group != "service"}
    notices: [load.none_given, load.wrong_kind, foundation.sand_without_friction, footing.strip_moment,
              footing.oversize_column, footing.weights_given, footing.cover_factor, bearing.depth_factor_unused]

rules:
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
    cite: mechanics

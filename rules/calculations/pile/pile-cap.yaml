calculations:
  pile-cap:
    title: Pile cap
    description: A rigid cap on piles or shafts, with the load on each, the group's checks and the cap's bars
    template: templates/pile-cap.yaml
    defaults: {structure: pile}
    choices: {structure: [pile, drilled-shaft]}
    define:
      deformations: "false"
      load_basis: '"total"'
      footing.width: cap.width
      footing.length: cap.length
      footing.thickness: cap.thickness
      footing.bar_seat: cap.pile_embedment
      footing.column_area: cap.column_area
      load.compression: load.vertical / N
      compression.load: largest(location.load, piles)
      uplift.load: -smallest(location.load, piles)
      uplift.unfactored_load: cap.unfactored_uplift
      pile.in_tension: limit_state.group != "service" and pile.factored_uplift > 0
      pile_group.piles: max(N, 2)
      pile_layer.efficiency: pile_group.efficiency
      pile_layer.block_shear: pile_layer.block_uplift_shear
      punching.shear: cap.punching_shear
      pile_tip.group_in_doubt: block.in_doubt
      pile_tip.under_block: block.may_fail
      pile_tip.block_holds: block.holds
      # As in pile-compression.
      pile_group.water_depth: max(pile.top_elevation - pile.water_elevation, 0 ft)
      pile_layer.method: pile_layer.static_method
      pile_layer.unit_side: pile_layer.side_for_uplift
      uplift.resistance_wanted: pile.in_tension
      pile.compression_tip_elevation: compression.tip_elevation
      pile.uplift_tip_elevation: uplift.tip_needed
      pile.layers_suffice: uplift.tip_found or not pile.sides_known
      pile.some_tip_works: pile.tip_found and (not pile.in_tension or uplift.tip_found)
    inputs: [cap.piles_b, cap.piles_l, cap.spacing_b, cap.spacing_l, cap.edge_distance, cap.width, cap.length,
             cap.thickness, cap.unit_weight, cap.cover_unit_weight, cap.on_ground, location.along_b, location.along_l,
             column.width, column.length, column.diameter, {group: pile-in-compression}, load.type, load.kind,
             load.vertical, load.shear_b, load.moment_b, load.shear_l, load.moment_l, load.reversible, load.group]
    limit_states:
      covers: limit_state.group in ["strength", "extreme"] or limit_state == "Service I" and cap.has_bars
      required: limit_state.required
      dismissed: limit_state.lacks_load and not pile.event_given
    rows:
      loads:
        - {name: DC cap, when: given(t), type: DC, vertical: cap.weight, from_case: false}
        # The cover presses the piles down until the flood takes it, so it is tried both ways.
        - name: EV cover
          when: given(t) and cap.cover > 0
          type: EV
          kind: retaining-wall
          vertical: cap.cover_weight
          group: cover over the cap
          from_case: false
        - name: EV cover after scour
          when: given(t) and cap.cover > 0 and pile.scours
          type: EV
          kind: retaining-wall
          vertical: cap.remaining_cover_weight
          group: cover over the cap
          from_case: false
        - name: WA buoyancy
          when: given(t) and (pile.water_elevation > pile.top_elevation or pile.scours and pile.bed_depth < 0)
          type: WA
          vertical: -cap.buoyancy
          from_case: false
    checks: [{group: pile-in-compression}, block_failure, group_block_uplift, pile_spacing, pile_edge]
    results:
      - cap.pile_count
      - {group: pile-in-compression}
      - {rule: compression.efficiency, when: compression.known and compression.efficiency < 1, at_largest: compression}
      - {rule: cap.pile_shear, when: cap.largest_shear > 0, at_largest: cap.largest_shear}
      - {rule: location.largest_load, at_largest: compression.factored_load}
      - {rule: location.least_load, when: pile.in_tension, at_largest: pile.factored_uplift}
    notices: [{group: pile-in-compression}, cap.grid_and_list, cap.one_pile, cap.size_given_twice, cap.not_rigid,
              cap.line_bends, cap.weights_given, cap.pile_weight, cap.cover_may_scour, cap.tip_is_for_one_pile,
              cap.column_too_large, column.given_twice, block.layers_end, block.weak_layer, cap.heavy_shear,
              cap.fixed_heads_overload]

where:
  N: cap.pile_count
  t: cap.thickness
  c_B: column.side_b
  c_L: column.side_l

rules:
  cap.has_bars:
    title: The case gives the cap's bars
    type: boolean
    quiet: true
    formula: given(footing.bars_b.size) or given(footing.bars_l.size)
    cite: mechanics

  cap.has_column:
    title: The case gives the column
    type: boolean
    quiet: true
    formula: given(column.width) or given(column.length) or given(column.diameter)
    cite: mechanics

  cap.column_area:
    title: Plan area of the column
    symbol: A_c
    unit: ft^2
    cases:
      - {when: cap.has_column, formula: c_B * c_L}
      - {value: 0 ft^2}
    cite: mechanics

  cap.reach:
    title: Distance from the column's face to the outer piles
    symbol: a_max
    unit: ft
    formula: max(largest(abs(location.along_b), piles) - c_B / 2, largest(abs(location.along_l), piles) - c_L / 2)
    cite: mechanics

  cap.column_too_large:
    title: A column that does not fit on its cap
    when: cap.has_column and (c_B > cap.width or c_L > cap.length)
    notice: {kind: refuse, text: "the column is larger than the cap. column.width runs along B, and column.length along L"}
    cite: mechanics

  cap.tip_is_for_one_pile:
    title: What the minimum tip elevation allows for
    when: block.in_clay or block.on_clay or pile.in_tension
    notice: The minimum tip elevation allows for the worst pile and for the group's blocks.
    cite: mechanics

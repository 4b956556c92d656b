calculations:
  pile-uplift:
    title: Pile uplift
    description: Uplift of a pile or drilled shaft, alone or in a group, and its minimum tip elevation
    template: templates/pile-uplift.yaml
    defaults: {structure: pile}
    choices: {structure: [pile, drilled-shaft]}
    define:
      deformations: "false"
      pile_layer.bears: pile_layer.length > 0
      pile_layer.method_sets_factor: pile.in_tension and pile_layer.length > 0 and layer.side_resistance > 0
      pile.allows_for_fill: "true"
      pile.tip_for_uplift: pile_group.tip_elevation
      pile.some_tip_works: not pile.in_tension or pile.layers_suffice and exists(pile_group.tip_elevation)
    inputs: [structure, pile.shape, pile.section_depth, pile.flange_width, pile.diameter, pile.width, pile.rock_socket,
             pile.socket_diameter, pile.top_elevation, pile.bed_elevation, pile.tip_elevation,
             pile.compression_tip_elevation, pile.method, pile.nonredundant, {group: scour}, scour.with_earthquake,
             pile_group.piles, pile_group.length, pile_group.width, pile_group.soil, pile_group.water_depth,
             water.unit_weight, {group: load-modifiers}, layer.thickness, layer.material, layer.side_resistance,
             layer.method, layer.liquefiable, layer.mitigated, layer.unit_weight, layer.undrained_strength, load.type,
             load.kind, load.uplift, load.uplift_on_group, load.foundation_weight, load.reversible, load.group,
             {group: boring}]
    limit_states:
      covers: limit_state.group in ["strength", "extreme"]
      required: limit_state.required
      dismissed: limit_state.lacks_load and not (limit_state == "Extreme Event II" and given(scour.check_depth))
    checks: [uplift, group_uplift]
    results:
      - pile.unfactored_uplift
      - pile.factored_uplift
      - {rule: uplift.nominal_resistance, when: uplift.resistance_wanted}
      - {rule: uplift.factored_resistance, when: uplift.resistance_wanted}
      - {rule: pile_group.block_resistance, when: pile_group.described and not pile.reaches_rock}
      - {rule: pile.uplift_tip_elevation, when: pile.in_tension and pile.layers_suffice}
      - {rule: pile.minimum_tip_elevation, when: pile.tip_is_bounded}
      # Once, at the limit state that needs the lowest tip. One at which no tip works leaves both out.
      - {rule: pile.governing_tip_elevation, when: pile.tip_is_bounded, at_smallest: pile.tip_rank}
      - {rule: pile.tip_controlled_by, when: pile.tip_is_bounded, at_smallest: pile.tip_rank}
    notices: [{group: boring},
              load.none_given, load.wrong_kind, pile.no_layers, pile.tip_above_top, pile.compression_tip_above_top,
              pile.tip_below_layers, pile.shape_against_structure, pile.width_against_shape, pile.driven_method_on_shaft,
              pile.socket_without_rock, pile.socket_not_declared, pile.socket_too_narrow, pile.socket_not_reached,
              pile.socket_wider_than_shaft, pile.rock_without_socket, pile.socket_not_stated, pile.socket_too_wide,
              pile.pipe_too_wide, pile.bed_not_stated, pile.soil_above_bed, pile.bed_far_above_top, {group: scour},
              pile.soil_unusually_strong, pile.soil_too_strong, {group: pile-contradictions},
              pile.sand_method_in_clay, pile.dead_load_lifts,
              pile.sway_only_presses, pile.cover_scoured, pile.no_net_uplift, pile.layers_too_weak,
              pile.compression_left_out, pile.short_of_compression, pile.scour_left_out, pile.own_weight,
              pile_group.narrower_than_pile, pile_group.lighter_than_water, pile_group.soil_against_layers,
              pile_group.overcrowded, pile_group.dry_in_a_flood, pile_group.weight_not_stated, pile_group.not_a_weight,
              pile_group.spread_through_liquefied, pile_group.tip_is_for_one_pile, pile_group.higher_water,
              pile.drag_counted_twice]

where:
  ηγ: load.factor
  s: load.direction
  U: load.uplift
  U_u: pile.factored_uplift
  r: pile_layer.rate
  R_c: pile_layer.resistance_to_bottom
  H: layer.thickness
  z_b: pile_layer.bottom
  z_1: pile_layer.start
  El_top: pile.top_elevation
  El_u: pile.tip_for_uplift
  El_c: pile.compression_tip_elevation

rules:
  load.uplift:
    title: Uplift on one pile
    symbol: U
    unit: kip
    usual: -5000 kip <= x <= 5000 kip
    plausible: -20000 kip <= x <= 20000 kip
    help: Unfactored. Upward is positive, so a weight is negative. The pile's own weight counts only if it is listed.
    input: required

  uplift.load:
    title: Net factored uplift
    symbol: ΣηγU
    unit: kip
    formula: sum(ηγ * U, loads)
    cite: mechanics

  uplift.unfactored_load:
    title: Net unfactored uplift
    symbol: ΣU
    unit: kip
    formula: sum(s * U, loads)
    cite: mechanics

  pile.factored_uplift:
    title: Factored uplift load
    symbol: U_u
    unit: kip
    formula: largest(uplift.load, combinations)
    cite: mechanics

  pile.unfactored_uplift:
    title: Unfactored uplift load
    symbol: U_0
    unit: kip
    note: The same loads as in the factored uplift, with no factors.
    formula: at_largest(uplift.unfactored_load, uplift.load, combinations)
    cite: mechanics

  pile.in_tension:
    title: Some combination lifts the pile
    type: boolean
    quiet: true
    formula: U_u > 0
    cite: mechanics

  uplift.resistance_wanted:
    title: The resistance is needed, or the case has what it takes
    type: boolean
    quiet: true
    cases:
      - {when: pile.in_tension or limit_state.group != "strength", value: true}
      - {when: pile.drilled, formula: 'all(pile_layer.load_tested or layer.material != "soil", layers)'}
      - {formula: "all(pile_layer.has_method, layers)"}
    cite: mechanics

  # The minimum tip elevation: the depth at which the factored resistance, summed from the top, reaches the uplift.
  pile_layer.rate:
    title: Factored resistance for each unit of length in the layer
    symbol: r
    unit: kip/ft
    cases:
      - {when: z_1 >= z_b or not pile_layer.counts or layer.side_resistance == 0, value: 0 kip/ft}
      - formula: uplift.resistance_factor * uplift.redundancy_factor * layer.side_resistance * pile_layer.perimeter
    cite: mechanics

  pile_layer.grip_start:
    title: Depth from which the layer counts toward the minimum tip
    symbol: z_1
    unit: ft
    quiet: true
    cases:
      - when: pile.drilled and layer.material == "clay" and not pile_layer.load_tested
        formula: min(max(z_1, pile.ground_depth + uplift.shaft_top_length), z_b)
      - {formula: z_1}
    cite: mechanics

  pile_layer.resistance_to_bottom:
    title: Factored resistance of a pile that ends at the bottom of the layer
    symbol: R_c
    unit: kip
    formula: running_sum(r * (z_b - pile_layer.grip_start), layers)
    cite: mechanics

  pile_layer.length_needed:
    title: Length of pile that uplift needs in the layer
    symbol: L_u
    unit: ft
    cases:
      - {when: "previous(R_c, 0 kip, layers) >= U_u", value: 0 ft}
      - {when: R_c <= U_u, formula: H}
      - {formula: H - (R_c - U_u) / r}
    cite: mechanics

  pile.layers_suffice:
    title: A pile within the listed layers can resist the uplift
    type: boolean
    quiet: true
    formula: any(R_c >= U_u, layers)
    cite: mechanics

  pile.some_tip_works:
    title: A pile within the listed layers can resist the load
    type: boolean
    quiet: true
    formula: not pile.in_tension or pile.layers_suffice
    cite: mechanics

  pile.uplift_tip_elevation:
    title: Tip elevation that uplift needs
    symbol: El_u
    unit: ft
    digits: 6
    cases:
      - {when: not pile.in_tension, not_applicable: there is no net uplift}
      - {when: not pile.layers_suffice, not_applicable: &none no tip within the listed layers resists the load}
      - formula: El_top - sum(pile_layer.length_needed, layers)
    cite: mechanics

  pile.tip_for_uplift:
    title: Tip elevation that uplift needs, with any group
    symbol: El_u
    unit: ft
    digits: 6
    quiet: true
    formula: pile.uplift_tip_elevation
    cite: mechanics

  pile.tip_is_bounded:
    title: Uplift or compression limits the tip elevation
    type: boolean
    quiet: true
    formula: pile.in_tension or given(El_c)
    cite: mechanics

  pile.minimum_tip_elevation:
    title: Minimum tip elevation
    symbol: El_min
    unit: ft
    digits: 6
    cases:
      - &unbounded {when: not pile.tip_is_bounded, not_applicable: there is no net uplift and no compression tip}
      - &no-tip-works {when: not pile.some_tip_works, not_applicable: *none}
      - {when: not pile.in_tension, formula: El_c}
      - {when: given(El_c), formula: "min(El_u, El_c)"}
      - {formula: El_u}
    cite: mechanics

  pile.tip_rank:
    title: Elevation that ranks the limit states, lowest where no tip works
    symbol: El_r
    unit: ft
    quiet: true
    cases:
      - {when: not pile.tip_is_bounded, formula: El_top}
      - {when: pile.some_tip_works, formula: pile.minimum_tip_elevation}
      - {when: given(El_c), formula: "min(El_top - pile.layers_depth, El_c) - 1 ft"}
      - {formula: El_top - pile.layers_depth - 1 ft}
    cite: mechanics

  pile.governing_tip_elevation:
    title: Minimum tip elevation, lowest of the limit states run
    symbol: El_gov
    unit: ft
    digits: 6
    cases:
      - *unbounded
      - *no-tip-works
      - {formula: pile.minimum_tip_elevation}
    cite: mechanics

  pile.tip_controlled_by:
    title: What controls the tip elevation
    choices: [uplift, compression, uplift alone was considered]
    cases:
      - *unbounded
      - *no-tip-works
      - {when: not given(El_c), value: uplift alone was considered}
      - {when: pile.in_tension and El_u <= El_c, value: uplift}
      - {value: compression}
    cite: mechanics

  pile.no_net_uplift:
    title: No net uplift
    when: not pile.in_tension
    notice: No combination of {limit_state} lifts the pile.
    cite: mechanics

  pile.layers_too_weak:
    title: No tip elevation works
    when: pile.in_tension and not pile.layers_suffice
    notice:
      kind: caution
      text: >-
        There is no minimum tip elevation at {limit_state}: a pile through all {pile.layers_depth} of the listed layers
        would not resist {pile.factored_uplift}. List deeper layers, or use a larger pile.
    cite: mechanics

  pile.compression_left_out:
    title: No compression tip elevation
    when: not given(El_c)
    notice:
      kind: caution
      text: >-
        The case gives no pile.compression_tip_elevation. Any minimum tip elevation is for uplift alone, and
        compression may need a lower one.
    cite: mechanics

  pile.short_of_compression:
    title: A tip above the one that compression needs
    when: given(El_c) and pile.tip_elevation > El_c
    notice:
      kind: incomplete
      about: pile.tip_elevation
      text: The tip, at {pile.tip_elevation}, is above the {pile.compression_tip_elevation} that compression needs.
    cite: mechanics

  pile.scour_left_out:
    title: Scour that is not combined with the earthquake
    when: scour.depth > 0 and uplift.scour_loss == 0
    notice: No scour is deducted at {limit_state}. To deduct it, set scour.with_earthquake.
    cite: mechanics

  pile.own_weight:
    title: The pile's weight
    notice: >-
      The weight of the pile and its cap counts only where it is among the loads. No buoyancy is added to the loads, so
      they must include it.
    cite: mechanics

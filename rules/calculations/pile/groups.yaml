# What the pile calculations list in common.
groups:
  pile-contradictions:
    notices: [pile.clay_method_in_sand, pile.soil_method_in_rock, compression.material_against_class,
              pile.material_against_values, pile.side_above_strength, pile.side_above_ground, pile.strength_above_blows,
              pile.soil_too_heavy, pile.pair_not_small, pile.bed_above_log, pile.may_liquefy]

  pile:
    inputs: [structure, pile.shape, pile.section_depth, pile.flange_width, pile.diameter, pile.width, pile.rock_socket,
             pile.socket_diameter, pile.top_elevation, pile.bed_elevation, pile.tip_elevation, {group: boring}]
    notices: [{group: boring}, load.none_given, load.wrong_kind, pile.no_layers, pile.tip_above_top, pile.tip_below_layers,
              pile.shape_against_structure, pile.width_against_shape, pile.driven_method_on_shaft,
              pile.socket_without_rock, pile.socket_not_declared, pile.socket_too_narrow, pile.socket_not_reached,
              pile.socket_wider_than_shaft, pile.socket_not_stated, pile.socket_too_wide, pile.pipe_too_wide,
              pile.bed_not_stated, pile.soil_above_bed, pile.bed_far_above_top, {group: scour},
              pile.soil_unusually_strong, pile.soil_too_strong, {group: pile-contradictions}, pile.scour_left_out]

  pile-in-compression:
    inputs: [{group: pile}, pile.water_elevation, pile.downdrag_elevation, pile.method, pile.verification,
             pile.nonredundant, pile.closed_end, pile.plugged, pile.on_hard_rock, pile.steel_area,
             pile.flange_thickness, pile.wall_thickness, pile.yield_strength, pile.severe_driving,
             pile.effective_length, pile.relaxation, pile.concrete_strength, pile.socket_side_and_tip,
             pile.limit_tip_stress, pile.subdivide, {group: scour}, scour.local_depth, scour.with_earthquake,
             water.unit_weight, {group: load-modifiers}, layer.thickness, layer.material, layer.unit_weight,
             layer.friction_angle, layer.tip_friction_angle, layer.undrained_strength, layer.blow_count,
             layer.compressive_strength, layer.rock_condition, layer.rqd, layer.modulus_ratio, layer.side_resistance,
             layer.tip_resistance, layer.method, layer.liquefiable, layer.mitigated, correlate.friction_angle]
    checks: [compression, uplift, pile_structure, driving_stress]
    results:
      - compression.factored_load
      - {rule: downdrag.factored_load, when: downdrag.present and exists(downdrag.factored_load)}
      - {rule: compression.side_resistance, when: &in-ground compression.known and not pile_tip.refused_by_rock, at_largest: compression}
      - {rule: compression.tip_resistance, when: *in-ground, at_largest: compression}
      - {rule: compression.driving_resistance, when: compression.driving_known, at_largest: compression.driving_resistance}
      - {rule: compression.static_resistance, when: compression.static_known}
      - {rule: pile.unfactored_uplift, when: pile.in_tension}
      - {rule: pile.factored_uplift, when: pile.in_tension}
      - {rule: compression.tip_elevation, when: pile.tip_found}
      - {rule: pile.uplift_tip_elevation, when: pile.in_tension and uplift.tip_found}
      # Once, at the limit state that needs the lowest tip. One at which no tip works leaves both out.
      - {rule: pile.governing_tip_elevation, when: limit_state.group != "service", at_smallest: pile.tip_rank}
      - {rule: pile.tip_controlled_by, when: limit_state.group != "service", at_smallest: pile.tip_rank}
    notices: [{group: pile}, compression.side_unknown, compression.tip_unknown, compression.layers_end_at_tip,
              compression.over_liquefied, compression.not_on_rock, compression.verification_unused,
              compression.not_verified, compression.length_is_estimate, compression.lone_shaft,
              compression.drag_without_zone, compression.drag_above_pile, compression.drag_lifts,
              compression.local_scour_too_deep, compression.water_far_below, compression.lighter_than_water,
              compression.tip_too_strong, compression.sand_method_in_clay, compression.area_against_section,
              compression.wall_too_thick, compression.effective_length_short, compression.dead_load_lifts,
              compression.earthquake_one_way, compression.no_tip_works, pile.layers_too_weak, pile.soft_spot,
              compression.soil_under_rock, compression.shallow_tip, compression.doubtful_plug,
              compression.relaxation_unused, compression.steel_inputs_unused,
              compression.angle_above_blows, compression.higher_water, compression.tip_sinks,
              compression.drag_left_to_settlement, compression.very_soft_clay, compression.concrete_overloaded,
              pile.hard_rock_is_weak, pile.intact_rock_is_broken, pile.tip_above_ground, pile.tip_angle_too_high,
              pile.count_above_log, pile.modulus_above_rqd, pile.dry_liquefaction, compression.may_liquefy_below,
              pile.jointed_rock_may_cave, compression.drag_above_soft_clay,
              pile.driven_through_rock, pile.flanges_above_area, pile.driving_is_severe, pile.steel_needs_check,
              pile.may_buckle, pile.may_refuse, compression.driving_unknown, pile.may_stand_free]

# Where a case can be read in a way that is worse for the wall, the wall is tried that way too. The ratios stay those of the
# case as given, and a pass is held only if the other reading would fail.
groups:
  second-readings:
    notices: [wall.friction_behind_long_heel, wall.cover_on_slope, wall.one_factored_row]

where:
  φ: backfill.friction_angle
  β: backfill.design_slope
  β_t: wall.toe_slope

rules:
  # Each check is a part of its own, so that one ratio over 1 settles the whole, even where another check has no ratio.
  wall.stands:
    title: The checks of this limit state are met
    type: boolean
    quiet: true
    cases:
      - when: limit_state.group == "strength"
        formula: >-
          all(footing.compression > 0, combinations) and all(not exists(eccentricity) or eccentricity <= 1, combinations)
          and all(not exists(sliding) or sliding <= 1, combinations) and all(not exists(bearing) or bearing <= 1, combinations)
          and (count(sections) == 0 or all(all(section.holds, sections), combinations))
      - formula: >-
          all(not exists(service_bearing) or service_bearing <= 1, combinations)
          and (count(sections) == 0 or all(all(section.holds, sections), combinations))
    cite: mechanics

  section.holds:
    title: The section carries its loads
    type: boolean
    quiet: true
    cases:
      - {when: not section.in_tension, value: true}
      - {when: limit_state.group == "service", formula: not section.cracks or section.spacing <= section.crack_spacing}
      - formula: >-
          max(section.design_moment, section.least_resistance) <= section.flexural_resistance
          and section.design_shear <= section.shear_resistance
    cite: mechanics

  # Wall friction behind a long heel

  wall.rankine_heel:
    title: Width of heel over which Rankine's active zone forms clear of the stem
    symbol: b_R
    unit: ft
    formula: wall.fill_height * tan(45 deg - φ / 2 - (asin(min(sin(β) / sin(φ), 1)) - β) / 2)
    cite: mechanics

  wall.stands_without_friction:
    title: The checks are met with the thrust parallel to the fill's surface
    type: boolean
    quiet: true
    apply: {rule: wall.stands, with: {backfill.wall_friction: β}}
    cite: mechanics

  wall.friction_behind_long_heel:
    title: Wall friction that a long heel cannot mobilize
    when: >-
      given(backfill.wall_friction) and given(φ) and not given(backfill.thrust) and backfill.pressure == "active"
      and limit_state == "Strength I" and not stage.unfinished and backfill.wall_friction > β
      and wall.fill_run >= wall.rankine_heel and wall.stands and not wall.stands_without_friction
    notice:
      kind: incomplete
      about: backfill.wall_friction
      text: >-
        The wall passes only because its thrust is inclined at {backfill.wall_friction}. Behind a heel longer than
        {wall.rankine_heel}, the fill yields without sliding on the wall, so the thrust is parallel to its surface.
        Leave out backfill.wall_friction.
    cite: {assumption: "Wall friction is doubted behind a heel that is long enough for Rankine's active zone."}

  # Soil over the toe, where the ground falls away

  wall.sloping_cover_weight:
    title: Weight of the soil over the toe, if the ground falls from the stem
    symbol: W_t
    unit: klf
    where: {c: wall.toe_cover_depth}
    cases:
      - {when: c >= footing.toe * tan(β_t), formula: footing.cover_unit_weight * footing.toe * (c - footing.toe * tan(β_t) / 2)}
      - {formula: footing.cover_unit_weight * c^2 / (2 * tan(β_t))}
    cite: mechanics

  wall.toe_cover_depth:
    title: Depth of the soil over the toe, at the stem
    symbol: d_t
    unit: ft
    formula: max(foundation.embedment - footing.thickness, 0)
    cite: mechanics

  wall.stands_with_sloping_cover:
    title: The checks are met with that weight
    type: boolean
    quiet: true
    apply: {rule: wall.stands, with: {wall.toe_cover_weight: wall.sloping_cover_weight}}
    cite: mechanics

  wall.cover_on_slope:
    title: Soil over the toe that a slope takes away
    when: wall.use_toe_cover and β_t > 0 and limit_state.group == "strength" and wall.stands and not wall.stands_with_sloping_cover
    notice:
      kind: incomplete
      about: wall.use_toe_cover
      text: >-
        The soil over the toe is weighed as level, and the wall needs that weight. If the ground falls from the stem at
        {wall.toe_slope}, it is too little. Give footing.depth at the toe's edge, or leave the cover out.
    cite: mechanics

  # One factored reaction, which is probably the largest

  load.factored_weights:
    title: 1 for a factored weight of this limit state
    quiet: true
    cases: [{when: load.factored and load.in_limit_state and load.vertical > 0, value: 1}, {value: 0}]
    cite: mechanics

  load.least_vertical:
    title: Vertical load of the row, with the least factors
    unit: load_force
    quiet: true
    cases: [{when: load.factored, formula: 0.4 * load.vertical}, {formula: load.vertical}]
    cite: {assumption: "A bridge's least factored reaction may be 0.4 of its largest."}

  wall.stands_with_least_reaction:
    title: The checks are met with that load
    type: boolean
    quiet: true
    apply: {rule: wall.stands, with: {load.vertical: load.least_vertical}}
    cite: mechanics

  wall.one_factored_row:
    title: One factored reaction that holds the wall down
    when: >-
      any(load.factored, loads) and limit_state.group == "strength" and sum(load.factored_weights, loads) == 1
      and wall.stands and not wall.stands_with_least_reaction
    notice:
      kind: incomplete
      text: >-
        The wall relies on the weight of its one factored load at {limit_state}. If that is the largest reaction, add a
        row for the least, with the minimum factors and no live load.
    cite: mechanics

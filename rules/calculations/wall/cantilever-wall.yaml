where:
  B: footing.width
  t: footing.thickness
  H_s: stem.height
  a: stem.top
  b: stem.base
  b_f: stem.front_batter
  b_b: stem.back_batter
  b_h: footing.heel
  δ: wall.thrust_angle
  h: wall.pressure_height
  h_wb: backfill.water_height
  H_f: wall.fill_height
  H_q: stem.pressed_height
  b_e: wall.batter_under_fill
  P_s: surface_load.thrust
  δ_q: wall.surcharge_angle
  δ_s: surface_load.inclination
  κ: seismic.surcharge_share
  h_wf: wall.front_water_height

calculations:
  cantilever-wall:
    title: Cantilever or gravity wall
    description: Bearing, sliding and eccentricity of a concrete wall or abutment on a spread footing, from its geometry
    template: templates/cantilever-wall.yaml
    defaults: {structure: cantilever-wall}
    choices: {structure: [cantilever-wall, gravity-wall, abutment]}
    define:
      load_basis: '"per-foot"'
      footing.width: footing.toe + stem.base + footing.heel
      footing.loads_at_top: "false"
      footing.moment_b: sum(load.factor * load.base_moment, loads)
      wall.height: wall.pressure_height
      backfill.by_wedge: backfill.broken and given(backfill.friction_angle) or given(backfill.use_wedge) and backfill.use_wedge
      sliding.keyed: key.present
      sliding.bare: stage.unfinished and not stage.front_fill
      sliding.passive_depth: wall.passive_depth
      sliding.passive_top: wall.passive_top
      sliding.passive_water_depth: wall.passive_water_depth
      load.in_place: wall.load_in_place
      load.applies: wall.load_applies
      load.shear_l: "0"
      load.moment_l: "0"
      deformations: "false"
    inputs: [structure, stem.height, stem.top, stem.base, stem.back_batter, footing.toe, footing.heel,
             footing.thickness, footing.depth, footing.construction, footing.cover_unit_weight, wall.unit_weight,
             wall.use_toe_cover, wall.toe_slope, wall.service_life, wall.temporary, wall.contraction_joint_spacing,
             wall.expansion_joint_spacing, wall.differential_settlement, wall.settlement_length,
             backfill.friction_angle, backfill.unit_weight, backfill.slope, backfill.slope_height, backfill.below_top,
             backfill.wall_friction, backfill.pressure, backfill.use_wedge, backfill.level_surcharge_thrust,
             {group: given-pressures},
             backfill.ocr, backfill.water_height, traffic.*, {group: ground}, water.unit_weight, {group: scour},
             {group: bearing-options}, {group: passive-resistance}, seismic.kh, seismic.kv, stability.*,
             {group: load-modifiers}, load.type, load.kind, load.vertical, load.shear_b, load.moment_b, load.from_toe,
             load.height, load.reversible, load.group, {group: shear-key}, {group: wall-barrier}, {group: abutment},
             {group: surcharges}, {group: stages}, {group: fill-sequence},
             {group: boring}]
    limit_states:
      covers: limit_state.group in ["strength", "extreme"] or limit_state == "Service I"
      required: limit_state.required
      dismissed: limit_state.lacks_load and not stability.extreme_given
    rows:
      loads:
        - {name: DC footing, when: t > 0, type: DC, vertical: wall.footing_weight, from_toe: B / 2, spread_from: 0 ft, from_case: false}
        - {name: DC stem, type: DC, vertical: stem.weight, from_toe: stem.from_toe, on_stem: own-weight, from_case: false}
        - name: EV over heel
          when: wall.fill_run > 0
          type: EV
          vertical: wall.heel_fill_weight
          from_toe: wall.heel_fill_from_toe
          spread_from: B - (b_h + wall.fill_run) / 2
          from_case: false
        - name: EV slope
          when: wall.slope_rise > 0
          type: EV
          vertical: wall.slope_weight
          from_toe: wall.slope_from_toe
          spread_from: B - wall.fill_run
          from_case: false
        - name: EV over toe
          when: wall.use_toe_cover and footing.toe > 0 and footing.depth > t
          type: EV
          vertical: wall.toe_cover_weight
          from_toe: footing.toe / 2
          spread_from: 0 ft
          spread_to: footing.toe
          built: not sliding.bare
          from_case: false
        - name: EH active
          when: backfill.pressure == "active"
          type: EH
          kind: active
          vertical: wall.thrust * sin(δ)
          from_toe: B
          shear_b: wall.thrust * cos(δ)
          height: wall.thrust_height
          on_stem: fill
          from_case: false
        - name: EH at rest
          when: backfill.pressure == "at-rest"
          type: EH
          kind: at-rest
          vertical: wall.thrust * sin(δ)
          from_toe: B
          shear_b: wall.thrust * cos(δ)
          height: wall.thrust_height
          on_stem: fill
          from_case: false
        - name: EH active if drained
          when: backfill.pressure == "active" and h_wb > 0
          type: EH
          kind: active
          vertical: wall.drained_thrust * sin(δ)
          from_toe: B
          shear_b: wall.drained_thrust * cos(δ)
          height: wall.wet_height / 3
          on_stem: water
          from_case: false
        - name: EH at rest if drained
          when: backfill.pressure == "at-rest" and h_wb > 0
          type: EH
          kind: at-rest
          vertical: wall.drained_thrust * sin(δ)
          from_toe: B
          shear_b: wall.drained_thrust * cos(δ)
          height: wall.wet_height / 3
          on_stem: water
          from_case: false
        - name: LS thrust
          when: wall.surcharged
          type: LS
          vertical: wall.traffic_thrust * sin(δ_q)
          from_toe: B
          shear_b: wall.traffic_thrust * cos(δ_q)
          height: h / 2
          during: static
          on_stem: linear
          from_case: false
        - name: LS weight
          when: wall.surcharged and wall.traffic_width > 0
          type: LS
          vertical: wall.surcharge_pressure * wall.traffic_width
          from_toe: B - wall.traffic_width / 2
          optional: true
          spread_from: B - wall.traffic_width
          from_case: false
        - name: WA buoyancy
          when: h_wb + h_wf > 0
          type: WA
          vertical: -wall.uplift
          from_toe: wall.uplift_from_toe
          acts_with: water
          spread_from: 0 ft
          from_case: false
        - name: WA behind
          when: h_wb > 0 and h_wb != h_wf
          type: WA
          shear_b: water.unit_weight * h_wb^2 / 2
          height: h_wb / 3
          acts_with: water
          on_stem: water
          from_case: false
        - name: WA in front
          when: h_wf > 0 and h_wb != h_wf
          type: WA
          shear_b: -water.unit_weight * h_wf^2 / 2
          height: h_wf / 3
          acts_with: water
          on_stem: water
          from_case: false
        - name: EQ inertia
          when: given(seismic.kh) and not seismic.two_cases
          type: EQ
          vertical: -seismic.kv * seismic.wall_weight
          from_toe: seismic.centroid_from_toe
          shear_b: seismic.inertia
          height: seismic.centroid_height
          acts_with: earthquake
          on_stem: earthquake
          inertia: seismic.inertia
          from_case: false
        - name: EQ dynamic thrust
          when: given(seismic.kh) and not seismic.two_cases
          type: EQ
          vertical: seismic.increment * sin(δ)
          from_toe: B
          shear_b: seismic.increment * cos(δ)
          moment_b: seismic.increment_moment
          acts_with: earthquake
          on_stem: linear
          from_case: false
        - name: EQ full thrust with half inertia
          when: given(seismic.kh) and seismic.two_cases
          type: EQ
          vertical: seismic.increment * sin(δ) - seismic.kv * seismic.wall_weight
          from_toe: B
          shear_b: seismic.increment * cos(δ) + seismic.reduced_inertia
          moment_b: seismic.increment_moment + seismic.reduced_inertia * seismic.centroid_height + seismic.vertical_moment
          group: cases of the earthquake
          on_stem: earthquake
          inertia: seismic.reduced_inertia
          from_case: false
        - name: EQ half thrust with full inertia
          when: given(seismic.kh) and seismic.two_cases
          type: EQ
          vertical: seismic.reduced_increment * sin(δ) - seismic.kv * seismic.wall_weight
          from_toe: B
          shear_b: seismic.reduced_increment * cos(δ) + seismic.inertia
          moment_b: seismic.reduced_increment_moment + seismic.inertia * seismic.centroid_height + seismic.vertical_moment
          group: cases of the earthquake
          on_stem: earthquake
          inertia: seismic.inertia
          from_case: false
        - name: LS seismic thrust
          when: given(seismic.kh) and wall.surcharged
          type: LS
          vertical: seismic.traffic_thrust * sin(δ_q)
          from_toe: B
          shear_b: seismic.traffic_thrust * cos(δ_q)
          height: h / 2
          during: earthquake
          on_stem: linear
          from_case: false
        # What stands on the wall, and under it
        - {name: DC key, when: key.present, type: DC, vertical: key.weight, from_toe: key.from_toe + key.width / 2,
           on_stem: none, from_case: false}
        - {name: DC backwall, when: backwall.present, type: DC, vertical: backwall.weight, from_toe: backwall.from_toe,
           built: not stage.unfinished or stage.built == "deck" or wall.fill_height > H_s, from_case: false}
        - {name: DC barrier, when: given(barrier.weight), type: DC, vertical: barrier.weight, from_toe: barrier.from_toe,
           built: not stage.unfinished, from_case: false}
        - name: CT collision
          when: barrier.struck
          type: CT
          shear_b: barrier.load
          height: barrier.depth
          on_stem: stated
          stem_shear: barrier.stem_load
          stem_moment: barrier.stem_load * (barrier.depth - t)
          from_case: false
        - {name: DC approach slab, when: approach_slab.present, type: DC, vertical: approach_slab.reaction,
           from_toe: stem.back_from_toe, optional: true, built: not stage.unfinished, from_case: false}
        - {name: DW approach slab, when: given(approach_slab.surfacing), type: DW, from_toe: stem.back_from_toe,
           vertical: approach_slab.surfacing * approach_slab.length / 2, optional: true, built: not stage.unfinished,
           from_case: false}
        - {name: LL approach slab, when: given(approach_slab.live_load), type: LL, vertical: approach_slab.live_load,
           from_toe: stem.back_from_toe, built: not stage.unfinished, from_case: false}
        - name: EQ inertia above the stem
          when: given(seismic.kh) and (backwall.present or given(barrier.weight) or approach_slab.present)
          type: EQ
          vertical: -seismic.kv * seismic.top_weight
          from_toe: barrier.from_toe
          shear_b: seismic.kh * seismic.top_weight
          height: seismic.top_height
          acts_with: added inertia
          on_stem: point
          from_case: false
        - {name: EQ inertia of the key, when: given(seismic.kh) and key.present, type: EQ, vertical: -seismic.kv * key.weight,
           from_toe: key.from_toe + key.width / 2, shear_b: seismic.kh * key.weight, acts_with: added inertia, on_stem: none,
           from_case: false}
        # The surcharges
        - name: ES thrust of {row}
          for_each: surcharges
          when: surface_load.type == "ES"
          type: ES
          vertical: P_s * sin(δ_s)
          from_toe: B
          shear_b: P_s * cos(δ_s)
          height: surface_load.thrust_height
          built: surface_load.in_place
          on_stem: stated
          stem_shear: surface_load.stem_shear
          stem_moment: surface_load.stem_moment
          from_case: false
        - name: ES weight of {row}
          for_each: surcharges
          when: surface_load.type == "ES" and surface_load.weight > 0
          type: ES
          vertical: surface_load.weight
          from_toe: surface_load.from_toe
          acts_with: weight of the surcharges
          cite: {assumption: "A permanent surcharge's weight and its thrust each take whichever factor is worse."}
          built: surface_load.in_place
          from_case: false
        - name: LS thrust of {row}
          for_each: surcharges
          when: surface_load.type == "LS"
          type: LS
          vertical: P_s * sin(δ_s)
          from_toe: B
          shear_b: P_s * cos(δ_s)
          height: surface_load.thrust_height
          acts_with: surcharge {row}
          built: surface_load.in_place
          on_stem: stated
          stem_shear: surface_load.stem_shear
          stem_moment: surface_load.stem_moment
          from_case: false
        - name: LS weight of {row}
          for_each: surcharges
          when: surface_load.type == "LS" and surface_load.weight > 0
          type: LS
          vertical: surface_load.weight
          from_toe: surface_load.from_toe
          acts_with: surcharge {row}
          optional: true
          built: surface_load.in_place
          from_case: false
        - name: EQ thrust of {row}
          for_each: surcharges
          when: given(seismic.kh) and surface_load.type == "ES"
          type: EQ
          vertical: κ * P_s * sin(δ_s)
          from_toe: B
          shear_b: κ * P_s * cos(δ_s)
          height: surface_load.thrust_height
          acts_with: added inertia
          built: surface_load.in_place
          on_stem: stated
          stem_shear: κ * surface_load.stem_shear
          stem_moment: κ * surface_load.stem_moment
          from_case: false
        - name: EQ inertia of {row}
          for_each: surcharges
          when: given(seismic.kh) and surface_load.type == "ES" and surface_load.weight > 0
          type: EQ
          vertical: -seismic.kv * surface_load.weight
          from_toe: surface_load.from_toe
          shear_b: seismic.kh * surface_load.weight
          height: h
          acts_with: added inertia
          built: surface_load.in_place
          on_stem: point
          from_case: false
        - name: LS dynamic thrust of {row}
          for_each: surcharges
          when: given(seismic.kh) and surface_load.type == "LS"
          type: LS
          vertical: κ * P_s * sin(δ_s)
          from_toe: B
          shear_b: κ * P_s * cos(δ_s)
          height: surface_load.thrust_height
          acts_with: surcharge {row}
          during: earthquake
          built: surface_load.in_place
          on_stem: stated
          stem_shear: κ * surface_load.stem_shear
          stem_moment: κ * surface_load.stem_moment
          from_case: false
      stages:
        - {name: before the superstructure, when: abutment.filled_first, built: substructure}
        - {name: finished, finished: true}
    checks: [bearing, bearing_with_toe_cover, sliding, eccentricity, stability, service_life, contraction_joints,
             expansion_joints, wall_distortion, key_strength, backwall_strength, collision_length]
    results:
      - footing.width
      - {rule: wedge.static_angle, when: backfill.by_wedge and backfill.pressure == "active" and not given(backfill.thrust)}
      - {rule: wall.thrust_angle, when: backfill.broken}
      - {group: wall-pressures}
      - {rule: wall.surcharge_pressure, when: wall.surcharge_is_own}
      - {rule: wall.traffic_thrust, when: wall.surcharge_is_own}
      - {rule: surface_load.thrust, when: count(surcharges) > 0 and not wall.staged}
      - {rule: barrier.load, when: barrier.struck}
      - {rule: wedge.seismic_angle, when: backfill.by_wedge and seismic.acts and seismic.solvable and not given(backfill.seismic_thrust)}
      - {group: wall-seismic}
    notices: [load.wrong_kind, foundation.sand_without_friction, bearing.depth_factor_unused, stem.wider_at_top,
              stem.too_much_batter, stem.too_thick, wall.no_footing, wall.footing_too_thick, wall.buried,
              wall.load_without_thrust, wall.small_thrust, wall.load_behind_base, wall.load_off_base,
              wall.live_weight_with_thrust, wall.thrust_into_fill, wall.loads_towards_fill, wall.opposed_signs,
              footing.dead_load_lifts, wall.moment_and_position, wall.scoured_cover, abutment.no_traffic,
              {group: fill-sequence}, wall.carries_bridge, wall.traffic_unguarded, wall.traffic_near_heel,
              wall.friction_at_rest, wall.high_friction, wall.overconsolidated_active, wall.slope_in_front,
              wall.passive_on_slope, wall.front_water, {group: scour}, wall.left_out, wall.water_assumed,
              wall.temporary_factors, backfill.too_steep, backfill.too_much_wall_friction, backfill.water_too_high,
              backfill.floats, {group: wall-seismic}, seismic.rigid_wall, seismic.own_loads,
              seismic.loads_without_coefficient, backfill.crest_without_slope, wall.no_fill, wedge.slope_slides,
              {group: second-readings}, wall.shallow_base, wall.slides_on_lower_soil,
              wedge.no_cohesion, abutment.small_surcharge, mse.slope_too_steep, wall.slight_slope_reduction,
              {group: given-pressures}, {group: shear-key}, {group: wall-barrier}, {group: abutment}, {group: surcharges},
              {group: stages}, {group: boring}]

rules:
  stem.height:
    title: Height of the stem, above the footing
    symbol: H_s
    unit: ft
    range: "> 0"
    usual: 2 ft <= x <= 50 ft
    plausible: 1.5 ft <= x <= 100 ft
    input: required

  stem.top:
    title: Thickness of the stem at its top
    symbol: a
    unit: ft
    range: "> 0"
    usual: 6 in <= x <= 6 ft
    plausible: 3 in <= x <= 7.5 ft
    input: required

  stem.base:
    title: Thickness of the stem at its base
    symbol: b
    unit: ft
    range: "> 0"
    usual: 6 in <= x <= 20 ft
    plausible: 3 in <= x <= 50 ft
    help: The front face takes the taper, less any back_batter.
    input: required

  stem.back_batter:
    title: Part of the taper that is on the back face
    symbol: b_b
    unit: ft
    range: ">= 0"
    help: A horizontal distance, over the stem's height.
    input: {default: 0 ft}

  footing.toe:
    title: Width of the toe, in front of the stem
    symbol: b_t
    unit: ft
    range: ">= 0"
    usual: 0 ft <= x <= 20 ft
    plausible: 0 ft <= x <= 40 ft
    input: required

  footing.heel:
    title: Width of the heel, behind the stem
    symbol: b_h
    unit: ft
    range: ">= 0"
    usual: 0 ft <= x <= 35 ft
    plausible: 0 ft <= x <= 60 ft
    input: required

  wall.unit_weight:
    title: Unit weight of the wall
    symbol: γ_c
    unit: pcf
    range: 0 pcf < x <= 500 pcf
    usual: 100 pcf <= x <= 160 pcf
    plausible: 60 pcf <= x <= 200 pcf
    input: {default_from: concrete.usual_unit_weight}

  wall.use_toe_cover:
    title: Count the weight of the soil over the toe
    type: boolean
    help: Only if that soil will stay in place.
    input: {default: false}

  wall.contraction_joint_spacing:
    title: Spacing of the contraction joints
    symbol: s_c
    unit: ft
    range: "> 0"
    usual: 8 ft <= x <= 100 ft
    plausible: 5 ft <= x <= 1000 ft
    help: Also called weakened plane joints.
    input: optional

  wall.expansion_joint_spacing:
    title: Spacing of the expansion joints
    symbol: s_e
    unit: ft
    range: "> 0"
    usual: 20 ft <= x <= 300 ft
    plausible: 10 ft <= x <= 3000 ft
    input: optional

  wall.differential_settlement:
    title: Differential settlement along the wall
    symbol: Δ
    unit: in
    range: ">= 0"
    usual: 0 in <= x <= 6 in
    plausible: 0 in <= x <= 36 in
    help: Between two points that are wall.settlement_length apart.
    input: optional

  wall.settlement_length:
    title: Length of wall over which that settlement occurs
    symbol: L_Δ
    unit: ft
    range: "> 0"
    usual: 5 ft <= x <= 300 ft
    plausible: 1 ft <= x <= 1000 ft
    input: optional

  stem.front_batter:
    title: Part of the taper that is on the front face
    symbol: b_fr
    unit: ft
    formula: b - a - b_b
    cite: mechanics

  wall.footing_weight:
    title: Weight of the footing
    symbol: W_f
    unit: klf
    formula: wall.unit_weight * B * t
    cite: mechanics

  stem.weight:
    title: Weight of the stem
    symbol: W_st
    unit: klf
    formula: wall.unit_weight * H_s * (a + b) / 2
    cite: mechanics

  stem.from_toe:
    title: Distance of the stem's centroid from the toe
    symbol: x_st
    unit: ft
    formula: footing.toe + (2 * b_f^2 / 3 + a * (2 * b_f + a) + b_b * (b_f + a + b_b / 3)) / (a + b)
    cite: mechanics

  stem.centroid_height:
    title: Height of the stem's centroid
    symbol: y_st
    unit: ft
    formula: t + H_s * (2 * a + b) / (3 * (a + b))
    cite: mechanics

  wall.batter_under_fill:
    title: Width of the stem's back batter that the fill covers
    symbol: b_e
    unit: ft
    formula: wall.fill_run - b_h
    cite: mechanics

  wall.height_on_stem:
    title: Height of the fill against the stem, below any backwall
    symbol: H_1
    unit: ft
    formula: min(H_f, H_s)
    cite: mechanics

  wall.heel_fill_area:
    title: Area of the fill over the heel
    symbol: A_h
    unit: ft^2
    formula: H_f * (b_h + b_e) - wall.height_on_stem * b_e / 2
    cite: mechanics

  wall.heel_fill_weight:
    title: Weight of the fill over the heel, below any slope
    symbol: W_h
    unit: klf
    cases:
      - {when: wall.fill_at_top, formula: backfill.unit_weight * H_s * (b_h + b_b / 2)}
      - {formula: backfill.unit_weight * wall.heel_fill_area}
    cite: mechanics

  wall.heel_fill_from_toe:
    title: Distance of that fill's centroid from the toe
    symbol: x_h
    unit: ft
    cases:
      - {when: b_b == 0, formula: B - b_h / 2}
      - {when: wall.fill_at_top, formula: B - (b_h^2 + b_b * (b_h + b_b / 3)) / (2 * b_h + b_b)}
      - {when: H_f == 0, formula: B - b_h / 2}
      - formula: B - (H_f * (b_h + b_e)^2 - wall.height_on_stem * b_e * (b_h + 2 * b_e / 3)) / (2 * wall.heel_fill_area)
    cite: mechanics

  wall.heel_fill_centroid_height:
    title: Height of that fill's centroid
    symbol: y_h
    unit: ft
    cases:
      - {when: b_b == 0 or H_f == 0, formula: t + H_f / 2}
      - {when: wall.fill_at_top, formula: t + H_s * (b_h + 2 * b_b / 3) / (2 * b_h + b_b)}
      - formula: t + (H_f^2 * (b_h + b_e) - wall.height_on_stem^2 * b_e / 3) / (2 * wall.heel_fill_area)
    cite: mechanics

  wall.toe_cover_weight:
    title: Weight of the soil over the toe
    symbol: W_t
    unit: klf
    formula: footing.cover_unit_weight * footing.toe * max(foundation.embedment - t, 0)
    cite: mechanics

  # What a surcharge does to the stem, which is further from it than the back of the base is

  stem.pressed_height:
    title: Height of the fill that presses on the stem
    symbol: H_f
    unit: ft
    quiet: true
    formula: H_f
    cite: mechanics

  surface_load.stem_thrust:
    title: Thrust of the surcharge on the stem
    symbol: P_s,st
    unit: klf
    apply: {rule: surface_load.thrust, with: &at-stem {wall.fill_run: 0 ft, wall.slope_rise: 0 ft, wall.pressure_height: H_q}}
    cite: mechanics

  surface_load.stem_thrust_height:
    title: Height of that thrust above the footing
    symbol: y_s,st
    unit: ft
    apply: {rule: surface_load.thrust_height, with: *at-stem}
    cite: mechanics

  surface_load.stem_shear:
    title: Horizontal force of the surcharge on the stem
    symbol: F_s,st
    unit: klf
    cases:
      - {when: H_q == 0, value: 0 klf}
      - {when: surface_load.shape == "uniform", formula: surface_load.uniform_pressure * H_q * cos(δ_s)}
      - {formula: surface_load.stem_thrust}
    cite: mechanics

  surface_load.stem_moment:
    title: Moment of that force about the top of the footing
    symbol: M_s,st
    unit: kip*ft/ft
    cases:
      - {when: H_q == 0 or surface_load.shape == "uniform", formula: surface_load.stem_shear * H_q / 2}
      - {formula: surface_load.stem_shear * surface_load.stem_thrust_height}
    cite: mechanics

  stem.wider_at_top:
    title: A stem that overhangs its base
    when: a > b
    notice: {kind: refuse, about: stem.top, text: "it is more than the stem's thickness at its base, {stem.base}"}
    cite: mechanics

  stem.too_much_batter:
    title: More batter than the stem has taper
    when: a <= b and a + b_b > b
    notice: {kind: refuse, about: stem.back_batter, text: "it is more than the difference between stem.base and stem.top"}
    cite: mechanics

  wall.no_footing:
    title: A toe or heel with no thickness
    when: t == 0 and footing.toe + b_h > 0
    notice: {kind: refuse, about: footing.thickness, text: "it must be more than 0 where there is a toe or a heel"}
    cite: mechanics

  wall.buried:
    title: Ground in front that is above the wall
    when: footing.depth >= wall.top
    notice: {kind: refuse, about: footing.depth, text: "the ground in front must be below the top of the wall, at {wall.top}"}
    cite: mechanics

  wall.traffic_near_heel:
    title: Traffic that is too far behind the heel to load the wall
    when: given(traffic.offset) and not wall.surcharged and not stage.unfinished
    notice: The traffic is too far behind the back of the heel to load the wall, so it is left out.
    cite: mechanics

  wall.left_out:
    title: What is left out in front of the wall
    cases:
      - when: not wall.use_toe_cover and not sliding.use_passive
        notice: Neither the soil over the toe nor passive resistance is counted.
      - {when: not wall.use_toe_cover, notice: The soil over the toe is not counted.}
      - {when: not sliding.use_passive, notice: Passive resistance is not counted.}
    cite: mechanics

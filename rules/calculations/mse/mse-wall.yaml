where:
  L: reinforcement.length
  H: wall.height
  h: wall.pressure_height
  δ: backfill.wall_friction

calculations:
  mse-wall:
    title: Mechanically stabilized earth wall
    description: External and internal stability of a wall reinforced with steel strips, steel grids or geosynthetics
    template: templates/mse-wall.yaml
    defaults: {structure: mse-wall, bearing.use_embedment: false, bearing.use_inclination_factors: false}
    choices: {structure: [mse-wall]}
    define:
      load_basis: '"per-foot"'
      footing.width: reinforcement.length
      footing.depth: wall.embedment
      footing.loads_at_top: "false"
      footing.moment_b: sum(load.factor * load.base_moment, loads)
      backfill.pressure: '"active"'
      backfill.water_height: mse.inside_water_height
      wall.front_water_height: mse.front_water_height
      sliding.use_passive: "false"
      load.applies: wall.load_applies
      load.shear_l: "0"
      load.moment_l: "0"
      deformations: "false"
    inputs: [structure, wall.height, wall.embedment, wall.toe_slope, wall.toe_may_erode, wall.frost_depth,
             wall.at_abutment, wall.barrier, wall.service_life, wall.temporary, reinforced_fill.*, backfill.friction_angle,
             backfill.unit_weight, backfill.slope, backfill.slope_height, traffic.*, {group: scour}, {group: ground},
             water.unit_weight, {group: bearing-options}, reinforcement.*, corrosion.*, level.*, seismic.*, stability.*,
             {group: load-modifiers}, {group: fill-sequence},
             {group: boring}]
    limit_states:
      covers: limit_state.group in ["strength", "extreme"] or limit_state == "Service I"
      required: limit_state.required
      dismissed: limit_state.lacks_load and not stability.extreme_given
    rows:
      levels:
        - {name: "{row}", for_each: spaced_levels, depth: mse.spaced_depth}
      loads:
        - {name: EV reinforced fill, type: EV, vertical: mse.weight, from_toe: L / 2, from_case: false}
        - name: EV slope
          when: wall.slope_rise > 0
          type: EV
          vertical: wall.slope_weight
          from_toe: wall.slope_from_toe
          from_case: false
        - name: EH active
          type: EH
          kind: active
          vertical: wall.thrust * sin(δ)
          from_toe: L
          shear_b: wall.thrust * cos(δ)
          height: wall.thrust_height
          during: static
          from_case: false
        - name: EH active if drained
          when: backfill.water_height > 0
          type: EH
          kind: active
          vertical: wall.drained_thrust * sin(δ)
          from_toe: L
          shear_b: wall.drained_thrust * cos(δ)
          height: backfill.water_height / 3
          during: static
          from_case: false
        - name: LS thrust
          when: surcharge.applies
          type: LS
          vertical: wall.traffic_thrust * sin(δ)
          from_toe: L
          shear_b: wall.traffic_thrust * cos(δ)
          height: h / 2
          during: static
          from_case: false
        - name: LS weight
          when: surcharge.applies and wall.traffic_width > 0
          type: LS
          vertical: surcharge.pressure * mse.traffic_width
          from_toe: L - mse.traffic_width / 2
          optional: true
          from_case: false
        - name: WA buoyancy
          when: backfill.water_height > 0
          type: WA
          vertical: -mse.uplift
          from_toe: L / 2
          acts_with: water
          from_case: false
        - name: EQ inertia
          when: given(seismic.kh)
          type: EQ
          vertical: -seismic.kv * seismic.wall_weight
          from_toe: seismic.centroid_from_toe
          shear_b: seismic.inertia
          height: seismic.centroid_height
          acts_with: earthquake
          from_case: false
        - name: EQ total thrust
          when: given(seismic.kh)
          type: EQ
          vertical: mse.seismic_thrust * sin(seismic.wall_friction)
          from_toe: L
          shear_b: mse.seismic_thrust * cos(seismic.wall_friction)
          height: seismic.thrust_height
          acts_with: earthquake
          from_case: false
        - name: LS seismic thrust
          when: given(seismic.kh) and surcharge.applies
          type: LS
          vertical: seismic.traffic_thrust * sin(δ)
          from_toe: L
          shear_b: seismic.traffic_thrust * cos(δ)
          height: h / 2
          during: earthquake
          from_case: false
    checks: [bearing, sliding, eccentricity, stability, rupture, pullout, connection, pullout_length,
             minimum_length, minimum_embedment, reinforcement_spacing, fill_chemistry, service_life, sheet_sliding]
    results:
      - {group: wall-pressures}
      - {rule: corrosion.loss_per_face, when: mse.has_steel}
      - {group: wall-seismic}
    notices: [foundation.sand_without_friction, bearing.depth_factor_unused, mse.buried, mse.no_levels, mse.levels_twice,
              mse.level_out_of_order, mse.level_at_top, mse.level_below_wall, mse.elements_overlap,
              mse.sheet_with_spacing, mse.method_not_allowed, mse.slope_in_front, mse.short_reinforcement,
              mse.high_friction_angle, mse.grid_interface, mse.polymer_ph, mse.scope, corrosion.thin_zinc, mse.wide_gap,
              mse.geostrip_coverage, mse.narrow_sheets, mse.geostrip_factor, mse.tested_friction, mse.strong_connection,
              corrosion.waiver_in_doubt, mse.slope_not_given, mse.slope_too_steep, mse.bridge_loads,
              wall.slight_slope_reduction, mse.strong_backfill, mse.slides_on_grid, mse.thick_transverse_wires,
              mse.steel_with_coverage, mse.traffic_too_far, mse.traffic_on_slope, mse.standing_water, wall.slides_on_lower_soil,
              mse.seismic_shares, mse.seismic_broken_back, mse.seismic_method, wall.water_assumed,
              wall.temporary_factors, {group: scour}, backfill.crest_without_slope, backfill.too_steep, backfill.floats,
              {group: wall-seismic}, {group: fill-sequence},
              {group: boring}]

rules:
  wall.embedment:
    title: Depth from the ground in front to the base
    symbol: d
    unit: ft
    range: ">= 0"
    usual: "<= 15 ft"
    plausible: "<= 30 ft"
    help: It is part of wall.height.
    input: required

  wall.toe_slope:
    title: Slope of the ground in front, falling from the wall
    symbol: β_t
    unit: deg
    range: 0 deg <= x < 90 deg
    usual: "<= 34 deg"
    plausible: "<= 45 deg"
    help: It sets the least embedment. A slope also needs bearing.slope_reduction, or a resistance that allows for it.
    input: {default: 0 deg}

  wall.toe_may_erode:
    title: The ground in front may erode, or be dug away
    type: boolean
    help: If not, a wall on level ground needs less embedment.
    input: {default: true}

  wall.frost_depth:
    title: Depth of frost in the ground in front
    symbol: d_f
    unit: ft
    range: ">= 0"
    usual: "<= 8 ft"
    plausible: "<= 15 ft"
    help: The base must be at least this deep.
    input: optional

  wall.at_abutment:
    title: The wall is a bridge abutment, or holds one
    type: boolean
    help: It then needs more embedment. Give a spread footing on the fill as bridge_footing.
    input: {default_from: bridge_footing.present}

  wall.barrier:
    title: Barrier on top of the wall
    choices: [concrete, post-and-beam]
    help: A concrete barrier on a moment slab, or a rail on posts. Its impact is checked on the top two levels.
    input: optional

  reinforced_fill.friction_angle:
    title: Friction angle of the reinforced fill
    symbol: φ_r
    unit: deg
    range: 15 deg <= x <= 50 deg
    usual: ">= 28 deg"
    plausible: ">= 22 deg"
    input: required

  reinforced_fill.unit_weight:
    title: Total unit weight of the reinforced fill
    symbol: γ_r
    unit: pcf
    range: 0 pcf < x <= 250 pcf
    usual: 95 pcf <= x <= 150 pcf
    plausible: 40 pcf <= x <= 170 pcf
    input: required

  reinforced_fill.uniformity:
    title: Coefficient of uniformity of the reinforced fill
    symbol: C_u
    range: ">= 1"
    usual: "<= 200"
    plausible: "<= 1000"
    help: For the pullout of ribbed strips.
    input: {default_from: pullout.usual_uniformity}

  reinforced_fill.ph:
    title: pH of the reinforced fill
    symbol: pH
    range: 0 <= x <= 14
    usual: 3 <= x <= 12
    plausible: 2 <= x <= 13
    input: optional

  reinforced_fill.resistivity:
    title: Resistivity of the reinforced fill
    symbol: ρ
    unit: ohm*cm
    range: "> 0"
    usual: 300 ohm*cm <= x <= 200000 ohm*cm
    plausible: 50 ohm*cm <= x <= 2000000 ohm*cm
    input: optional

  reinforced_fill.chlorides:
    title: Chlorides in the reinforced fill
    symbol: Cl
    unit: ppm
    range: 0 <= x <= 100 percent
    usual: "<= 5000 ppm"
    plausible: "<= 50000 ppm"
    input: optional

  reinforced_fill.sulfates:
    title: Sulfates in the reinforced fill
    symbol: SO_4
    unit: ppm
    range: 0 <= x <= 100 percent
    usual: "<= 5000 ppm"
    plausible: "<= 50000 ppm"
    input: optional

  reinforced_fill.organics:
    title: Organic content of the reinforced fill
    symbol: OC
    unit: percent
    range: 0 <= x <= 100 percent
    usual: "<= 10 percent"
    plausible: "<= 30 percent"
    input: optional

  mse.weight:
    title: Weight of the reinforced fill
    symbol: V_1
    unit: klf
    formula: reinforced_fill.unit_weight * H * L
    cite: mechanics

  mse.seismic_thrust:
    title: Thrust of the retained fill in the earthquake
    symbol: E_AE
    unit: klf
    quiet: true
    cases:
      - {when: not seismic.acts, value: 0 klf}
      - {when: seismic.thrust_known, formula: seismic.thrust}
      - {not_checked: The seismic thrust is not known. Give it as an override of seismic.thrust.}
    cite: mechanics

  mse.buried:
    title: Ground in front that is above the wall
    when: wall.embedment >= H
    notice: {kind: refuse, about: wall.embedment, text: "it must be less than the wall's height of {wall.height}, which includes it"}
    cite: mechanics

  mse.slope_in_front:
    title: A slope in front that the bearing equation does not see
    when: wall.toe_slope > 0 and not given(bearing.slope_reduction)
    cite: mechanics
    cases:
      - when: bearing.resistance_given
        notice: {kind: caution, text: "The ground in front slopes. The given bearing resistance is used as it stands, so it must allow for that."}
      - notice:
          kind: incomplete
          about: wall.toe_slope
          text: >-
            The ground in front falls at {wall.toe_slope}, and the bearing equation is for level ground. Give
            bearing.slope_reduction, or a foundation.nominal_resistance that allows for the slope.

  mse.slope_not_given:
    title: A slope in front that the embedment does not see
    when: given(bearing.slope_reduction) and not given(wall.toe_slope) and foundation.material != "rock"
    notice:
      kind: incomplete
      about: wall.toe_slope
      text: >-
        Bearing is reduced for a slope, but the least embedment is that of level ground. Give wall.toe_slope, or 0 deg
        if the slope is well clear of the wall.
    cite: mechanics

  mse.slope_too_steep:
    title: A slope in front that cannot stand
    when: >-
      foundation.material == "sand" and foundation.cohesion == 0 and given(foundation.friction_angle)
      and wall.toe_slope > foundation.friction_angle
    notice:
      kind: incomplete
      about: wall.toe_slope
      text: The ground in front falls at {wall.toe_slope}, which is steeper than its friction angle, so it cannot stand.
    cite: mechanics

  mse.bridge_loads:
    title: The loads of a bridge
    cite: mechanics
    cases:
      - when: wall.at_abutment and not bridge_footing.present
        notice:
          kind: incomplete
          about: wall.at_abutment
          text: >-
            The bridge's loads on the fill, through a footing or through piles, are not counted, and the traffic surcharge is
            a wall's. Give a spread footing on the fill as bridge_footing.
      - when: bridge_footing.present and not wall.at_abutment
        notice:
          kind: incomplete
          about: wall.at_abutment
          text: A bridge's footing stands on the wall, but the least embedment is that of a plain wall. Leave out wall.at_abutment.

  mse.strong_backfill:
    title: Retained fill that is stronger than the select fill
    when: backfill.friction_angle > max(reinforced_fill.friction_angle, 36 deg)
    notice:
      kind: caution
      text: >-
        The retained fill has a higher friction angle than the reinforced fill, which is usually the better of the two. Check
        that they have not changed places.
    cite: {assumption: "Retained fill is doubted above both 36 degrees and the reinforced fill's friction angle."}

  mse.traffic_too_far:
    title: Traffic that is too far back to load the wall
    when: given(traffic.offset) and not surcharge.applies
    notice: The traffic is too far behind the reinforced fill to load the wall, so it is left out.
    cite: mechanics

  mse.traffic_on_slope:
    title: Traffic that is given on the slope of a broken back
    when: backfill.broken and given(traffic.offset) and traffic.offset < wall.slope_run
    notice:
      kind: caution
      text: >-
        The traffic is given {traffic.offset} behind the facing, which is on the slope. It is taken to stand on the level
        ground beyond the crest, so none of its weight is on the slope.
    cite: {assumption: "On a broken back, traffic stands only on the level ground beyond the crest."}

  mse.standing_water:
    title: Water that may stand against the wall
    when: not given(wall.flood_height)
    cite: mechanics
    cases:
      - when: scour.present
        notice:
          kind: incomplete
          text: >-
            A flood that scours also stands against the wall, and leaves water in the fill as it falls. Give
            wall.flood_height, so that its buoyancy and drawdown are counted.
      - when: given(foundation.water_depth) and foundation.water_depth == 0
        notice:
          kind: caution
          text: >-
            The water is taken to stand at the ground in front. Deeper water against the face, and water left higher in
            the fill as a flood falls, need wall.flood_height.

  mse.scope:
    title: What the calculation leaves out
    notice: >-
      The face is taken as vertical and weightless, with no credit for a batter. The facing and compound stability are
      not checked.
    cite: {assumption: The face of the wall is vertical and weightless.}

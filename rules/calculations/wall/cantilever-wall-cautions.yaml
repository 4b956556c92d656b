# What a concrete wall's case can say that the model cannot count, or that is probably a slip.
where:
  B: footing.width
  x: load.from_toe
  h_b: backfill.water_height
  h_f: wall.front_water_height

rules:
  # The case's own loads

  load.on_fill:
    title: The row is a weight that stands on the retained fill
    type: boolean
    quiet: true
    formula: >-
      load.from_case and load.vertical > 0 and (load.type in ["EV", "ES", "LS"]
      or load.type in ["DC", "DW", "LL", "PL"] and x > B - wall.fill_run)
    cite: mechanics

  load.pushes_fill:
    title: The row is a thrust of the fill that the case gives
    type: boolean
    quiet: true
    formula: load.from_case and load.shear_b > 0 and load.type in ["EH", "ES", "LS"]
    cite: mechanics

  wall.load_without_thrust:
    title: A load on the fill with no thrust
    when: >-
      load.on_fill and x <= B and x > footing.toe
      and (load.permanent and not any(load.pushes_fill and load.permanent, loads)
      or not load.permanent and not any(load.pushes_fill and not load.permanent, loads))
    notice:
      kind: incomplete
      text: >-
        The {load.type} load of {load.vertical} stands on the fill, so it also pushes on the wall. That thrust is not
        worked out, and as entered the load only holds the wall down. Give it under surcharges instead, as a
        uniform, strip, line or point load, and its thrust will be added.
    cite: mechanics

  load.lasting_weight_on_fill:
    title: Permanent weight that the row puts on the fill
    symbol: P_f
    unit: load_force
    quiet: true
    cases: [{when: load.on_fill and load.permanent and x > footing.toe, formula: load.vertical}, {formula: 0}]
    cite: mechanics

  load.lasting_thrust:
    title: Permanent thrust of the fill that the row gives
    symbol: F_f
    unit: load_force
    quiet: true
    cases: [{when: load.pushes_fill and load.permanent, formula: load.shear_b}, {formula: 0}]
    cite: mechanics

  # A uniform surcharge pushes with k times its weight on the heel, times the wall's height over the heel's width.
  wall.small_thrust:
    title: A thrust that is small for the weight on the fill
    when: 0 < sum(load.lasting_thrust, loads) < earth_pressure.coefficient * sum(load.lasting_weight_on_fill, loads) / 2
    notice:
      kind: caution
      text: The thrusts that the case gives are small for the weights that it puts on the fill. Check that each weight has its thrust.
    cite: mechanics

  wall.load_behind_base:
    title: A load behind the base
    when: load.from_case and load.vertical > 0 and x > B
    notice:
      kind: incomplete
      text: >-
        The {load.type} load at {load.from_toe} from the toe is behind the base, which is {footing.width} wide. It is
        taken as carried by the wall, which it holds down. If it stands on the fill, give it under surcharges instead.
    cite: mechanics

  wall.load_off_base:
    title: A load beyond the base
    when: load.from_case and (load.vertical != 0 and x < 0 or load.vertical < 0 and x > B)
    notice:
      kind: caution
      text: A load acts {load.from_toe} from the toe, which is outside the base. It is taken as carried by the wall.
    cite: mechanics

  wall.live_weight_with_thrust:
    title: A live surcharge whose weight cannot leave the heel
    when: load.on_fill and load.pushes_fill and not load.permanent
    notice:
      kind: incomplete
      text: >-
        One LS row holds both a weight and a thrust, so the weight always helps to resist the thrust. A live surcharge
        can stand just behind the heel. Give it under surcharges instead, or give the weight and the thrust as two rows.
    cite: mechanics

  wall.thrust_into_fill:
    title: A lasting load that holds the wall against the fill
    when: load.from_case and load.shear_b < 0 and not load.reversible and (load.permanent or load.type == "LS")
    notice:
      kind: incomplete
      text: >-
        The horizontal {load.type} load of {load.shear_b} pushes the wall into the fill, and so helps it. Horizontal
        loads are positive towards the toe.
    cite: mechanics

  wall.loads_towards_fill:
    title: Transient loads that only push towards the fill
    when: >-
      any(load.from_case and not load.permanent and load.type not in ["LS", "WA"] and load.shear_b < 0 and not load.reversible, loads)
      and not any(load.from_case and not load.permanent and load.type != "LS" and load.shear_b > 0, loads)
    notice:
      kind: caution
      text: >-
        A transient horizontal load pushes only towards the fill, where it does the wall no harm. Horizontal loads are
        positive towards the toe. If it can act either way, add reversible: true.
    cite: mechanics

  wall.opposed_signs:
    title: A shear that opposes its own moment
    when: load.from_case and load.vertical == 0 and load.shear_relieves_moment
    notice:
      kind: incomplete
      text: >-
        A {load.type} load has a shear and a moment of opposite signs, so one lessens the other. Both are positive when they
        tip the wall towards its toe. Check any signs copied from a table of reactions.
    cite: mechanics

  wall.scoured_cover:
    title: A weight on the toe that scour cannot remove
    when: scour.present and load.from_case and load.type in ["EV", "ES"] and load.vertical > 0 and x <= footing.toe
    notice:
      kind: incomplete
      text: The {load.type} load over the toe stays there whatever the scour. Count that soil with wall.use_toe_cover instead.
    cite: mechanics

  wall.moment_and_position:
    title: A moment that may count an offset twice
    when: load.from_case and load.moment_b != 0 and load.vertical != 0 and not given(x)
    notice: >-
      A row's moment is added to those of its forces, which act at the middle of the stem's top unless the row places
      them. It is not a moment about the centre of the base.
    cite: mechanics

  # Traffic and bridges

  abutment.traffic_by_hand:
    title: The case gives the finished wall's traffic as a load or as a surcharge
    type: boolean
    quiet: true
    formula: >-
      any(load.from_case and load.type == "LS", loads)
      or any(surface_load.type == "LS" and surface_load.during != "construction"
      and surface_load.shape in ["uniform", "strip"], surcharges)
    cite: mechanics

  abutment.no_traffic:
    title: An abutment with no traffic behind it
    when: structure == "abutment" and not stage.unfinished and not wall.surcharged and not abutment.traffic_by_hand
    cases:
      - when: any(load.type == "LL", loads)
        notice:
          kind: incomplete
          about: traffic.offset
          text: >-
            The bridge carries traffic, but none stands behind its abutment, so no live load surcharge is counted. Give
            traffic.offset as 0 ft, and any relief by an approach slab as approach_slab.surcharge_share.
      - notice:
          kind: caution
          text: >-
            This abutment has no traffic behind it, so no live load surcharge is counted. Give traffic.offset as 0 ft, and
            any relief by an approach slab as approach_slab.surcharge_share.
    cite: mechanics

  wall.near_traffic_surcharge:
    title: Surcharge that the profile gives for traffic 1 ft from the wall
    symbol: q_LS
    unit: psf
    apply: {rule: surcharge.pressure, with: {traffic.offset: 1 ft, traffic.present: "true", surcharge.applies: "true"}}
    cite: mechanics

  abutment.small_surcharge:
    title: A given surcharge that is light for the traffic
    when: >-
      given(backfill.surcharge) and not stage.unfinished and not surcharge.applies and (structure == "abutment" or barrier.struck)
      and not abutment.traffic_by_hand and backfill.surcharge < 0.8 * wall.near_traffic_surcharge
    notice:
      kind: incomplete
      about: backfill.surcharge
      text: >-
        Traffic reaches this wall, and the specification takes {wall.near_traffic_surcharge} for it. The given surcharge is
        only {backfill.surcharge}. Give traffic.offset too, to have the larger used.
    cite: {assumption: "A given surcharge is doubted below four fifths of that for traffic."}

  wall.carries_bridge:
    title: A wall that carries vehicles
    when: structure != "abutment" and any(load.from_case and load.type == "LL" and load.vertical > 0, loads)
    notice:
      kind: caution
      text: >-
        This wall carries a vehicular live load, but takes the surcharge and resistance factors of a plain wall. If it
        supports a bridge, give structure: abutment.
    cite: mechanics

  wall.traffic_unguarded:
    title: Traffic with no barrier to hold it back
    when: not traffic.barrier and (not traffic.present or traffic.design_offset > 0)
    notice:
      kind: incomplete
      about: traffic.barrier
      text: >-
        No barrier holds the traffic back, but this profile does not move the traffic up to the wall. Give traffic.offset
        as the nearest that a vehicle can come.
    cite: mechanics

  # The fill and the ground

  wall.friction_at_rest:
    title: Wall friction on a wall that does not move
    where: {δ: backfill.wall_friction}
    when: backfill.pressure == "at-rest" and given(δ) and δ > backfill.design_slope
    notice:
      kind: caution
      text: >-
        A wall that does not move mobilizes no friction. The wall friction of {backfill.wall_friction} is not counted,
        and the thrust at rest is taken parallel to the fill's surface.
    cite: mechanics

  wall.high_friction:
    title: More wall friction than is usually counted
    where: {δ: backfill.wall_friction}
    when: >-
      backfill.pressure == "active" and given(δ) and given(backfill.friction_angle)
      and δ > max(backfill.design_slope, 0.7 * backfill.friction_angle)
    cases:
      - when: δ > 0.75 * backfill.friction_angle
        notice:
          kind: incomplete
          about: backfill.wall_friction
          text: &high-friction >-
            A thrust inclined at {backfill.wall_friction} holds the wall down more than is usually counted. Designs seldom take
            over two thirds of the fill's friction angle, and behind a long heel the thrust is parallel to the fill's surface.
        cite: {assumption: "Wall friction is doubted above three quarters of the fill's friction angle."}
      - notice: {kind: caution, text: *high-friction}
    cite: mechanics

  wall.overconsolidated_active:
    title: An overconsolidation ratio with active pressure
    when: backfill.pressure == "active" and backfill.ocr > 1
    notice:
      kind: incomplete
      about: backfill.ocr
      text: The overconsolidation ratio raises only the pressure at rest. If the wall cannot move, give backfill.pressure as at-rest.
    cite: mechanics

  wall.no_fill:
    title: Fill that is too low for the wall to retain
    when: given(backfill.below_top)
    cases:
      - when: backfill.below_top >= wall.top - footing.thickness
        notice: {kind: refuse, about: backfill.below_top, text: the fill must stand above the top of the footing}
      - when: wall.top - backfill.below_top < footing.depth
        notice:
          kind: incomplete
          about: backfill.below_top
          text: The ground in front is higher than the fill behind, so the wall is pushed towards its heel. That is not checked.
    cite: mechanics

  wall.slope_in_front:
    title: Ground that falls away from the toe
    when: wall.toe_slope > 0
    cases:
      - when: bearing.resistance_given
        notice: {kind: caution, text: "The ground falls away from the toe. The given bearing resistance must allow for that slope."}
      - when: not given(bearing.slope_reduction)
        notice:
          kind: incomplete
          about: wall.toe_slope
          text: >-
            The ground falls away from the toe at {wall.toe_slope}, but the bearing resistance is that of level ground.
            Give bearing.slope_reduction, or a foundation.nominal_resistance that allows for the slope.
    cite: mechanics

  wall.slight_slope_reduction:
    title: A slope reduction that is slight for the slope
    when: >-
      given(bearing.slope_reduction) and foundation.material != "rock" and not bearing.resistance_given
      and bearing.slope_reduction > wall.greatest_slope_reduction
    notice:
      kind: incomplete
      about: bearing.slope_reduction
      text: >-
        A factor of {bearing.slope_reduction} takes little from the bearing resistance, for ground that falls away at
        {wall.toe_slope}. It is the share that is left, and it needs a wide bench in front of the wall to be so high.
    cite: mechanics

  wall.greatest_slope_reduction:
    title: Greatest slope reduction that is not doubted
    quiet: true
    cases:
      - when: foundation.material == "clay"
        formula: 1 - wall.toe_slope / 147 deg
        cite: {assumption: "On clay, a slope reduction is doubted above 1 less the slope over 147°, which is that of weightless clay."}
      - formula: 1 - tan(wall.toe_slope) / 2
        cite: {assumption: "On sand, a slope reduction is doubted above 1 less half the slope's tangent."}
    cite: mechanics

  wall.passive_on_slope:
    title: Passive resistance of ground that falls away
    # With a slope reduction, sliding.passive_on_slope says the same.
    when: wall.toe_slope > 0 and sliding.use_passive and not given(sliding.passive_resistance) and not given(bearing.slope_reduction)
    notice:
      kind: incomplete
      about: sliding.use_passive
      text: The passive resistance is that of level ground, but the ground falls away from the toe. Give sliding.passive_resistance.
    cite: mechanics

  # Water

  wall.front_water:
    title: Water in front of the wall
    cases:
      - when: given(h_b) and h_b < h_f
        notice:
          kind: incomplete
          about: backfill.water_height
          text: >-
            The water behind the wall is lower than the groundwater in front, which is {wall.front_water_height} above the
            base. That lessens the uplift and holds the wall against the fill. The height behind is measured up from the base.
      - when: given(h_b) and h_b > h_f > 0
        notice:
          kind: caution
          text: >-
            The groundwater in front resists part of the water's thrust. If it can fall before the fill drains, check the
            wall again with foundation.water_depth at its lowest.
      - when: given(foundation.water_depth) and foundation.water_depth == 0 and not given(h_b)
        notice:
          kind: caution
          text: >-
            The water is taken at the ground in front, on both sides of the wall. If it can stand higher, give
            backfill.water_height.
    cite: mechanics

  # Proportions

  stem.too_thick:
    title: A stem thicker than it is high
    when: stem.base > max(stem.height, 6 ft)
    notice:
      kind: incomplete
      about: stem.base
      text: The stem is {stem.base} thick at its base, and only {stem.height} high. Check both values and their units.
    cite: mechanics

  wall.shallow_base:
    title: A base that is hardly below the ground
    when: footing.depth < 1 ft and foundation.material != "rock"
    notice:
      kind: caution
      text: The base is only {footing.depth} below the ground in front. It must be below frost and erosion, which are not checked.
    cite: {assumption: "A wall's base on soil is doubted at less than 1 ft below the ground."}

  wall.footing_too_thick:
    title: A footing out of proportion to its stem
    when: footing.thickness > max(stem.height / 2, 6 ft)
    notice:
      kind: incomplete
      about: footing.thickness
      text: The footing is {footing.thickness} thick, under a stem {stem.height} high. Check both values and their units.
    cite: mechanics

  # Earthquake

  seismic.loads_without_coefficient:
    title: An earthquake load with no earthquake on the fill
    when: not given(seismic.kh) and any(load.from_case and load.type == "EQ", loads)
    notice:
      kind: incomplete
      about: seismic.kh
      text: >-
        The case has an EQ load but no seismic.kh, so the fill's dynamic thrust and the wall's inertia are not added. Give
        seismic.kh, unless the EQ rows already hold them.
    cite: mechanics

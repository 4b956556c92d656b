# An earthquake on a wall: the coefficients, and the mass that they act on. The thrust is in each edition's Section 11.
where:
  B: footing.width
  t: footing.thickness
  k_h: seismic.kh
  W: seismic.wall_weight
  W_s: wall.slope_weight
  W_t: wall.toe_cover_weight
  h: wall.pressure_height

rules:
  seismic.kh:
    title: Horizontal seismic coefficient
    symbol: k_h
    range: 0 <= x <= 2
    usual: 0 <= x <= 0.8
    plausible: 0 <= x <= 1.5
    help: >-
      Giving it brings in Extreme Event I. For a concrete wall, the design value, with any reduction for wall movement
      already made. For an MSE wall, the site's peak value, with none.
    input: optional

  seismic.kv:
    title: Vertical seismic coefficient
    symbol: k_v
    range: -1 < x < 1
    usual: -0.3 <= x <= 0.3
    plausible: -0.6 <= x <= 0.6
    help: Positive lightens the wall and the fill, and negative makes them heavier. Only the sign given is used.
    input: {default: 0}

  seismic.one_second_coefficient:
    title: Spectral acceleration at one second, with its site factor
    symbol: F_vS_1
    range: 0 < x <= 5
    usual: 0 < x <= 2
    plausible: 0 < x <= 3.5
    help: If it is given, the inertia of an MSE wall takes the acceleration averaged over the wall's height.
    input: optional

  seismic.rock_site:
    title: The site class is A or B
    type: boolean
    input: required

  seismic.acts:
    title: The earthquake acts on the fill in this limit state
    type: boolean
    quiet: true
    formula: limit_state == "Extreme Event I" and (given(k_h) or not any(load.type == "EQ", loads))
    cite: mechanics

  seismic.thrust_known:
    title: The seismic thrust is known, from the equation or from the project
    type: boolean
    quiet: true
    formula: seismic.solvable or exists(seismic.thrust)
    cite: mechanics

  seismic.unsolved:
    title: This limit state needs a seismic thrust that cannot be found
    type: boolean
    quiet: true
    formula: seismic.acts and not seismic.thrust_known
    cite: mechanics

  seismic.moves_toe_cover:
    title: The soil over the toe is part of the weight that the earthquake moves
    type: boolean
    quiet: true
    formula: wall.use_toe_cover and footing.toe > 0 and footing.depth > t
    cite: mechanics

  seismic.wall_weight:
    title: Weight of the wall, with the fill over its base
    symbol: W
    unit: klf
    cases:
      - {when: structure == "mse-wall", formula: mse.weight + W_s}
      - when: seismic.moves_toe_cover
        formula: wall.footing_weight + stem.weight + wall.heel_fill_weight + W_s + W_t
        cite: {assumption: "Soil over the toe that is counted as weight has inertia too."}
      - {formula: wall.footing_weight + stem.weight + wall.heel_fill_weight + W_s}
    cite: mechanics

  seismic.centroid_height:
    title: Height of that weight's centroid
    symbol: y_W
    unit: ft
    where: {y_s: wall.slope_centroid_height}
    cases:
      - {when: structure == "mse-wall", formula: (mse.weight * wall.height / 2 + W_s * y_s) / W}
      - when: seismic.moves_toe_cover
        formula: >-
          (wall.footing_weight * t / 2 + stem.weight * stem.centroid_height
          + wall.heel_fill_weight * wall.heel_fill_centroid_height + W_s * y_s + W_t * (foundation.embedment + t) / 2) / W
      - formula: >-
          (wall.footing_weight * t / 2 + stem.weight * stem.centroid_height
          + wall.heel_fill_weight * wall.heel_fill_centroid_height + W_s * y_s) / W
    cite: mechanics

  seismic.centroid_from_toe:
    title: Distance of that weight's centroid from the toe
    symbol: x_W
    unit: ft
    where: {x_s: wall.slope_from_toe}
    cases:
      - {when: structure == "mse-wall", formula: (mse.weight * B / 2 + W_s * x_s) / W}
      - when: seismic.moves_toe_cover
        formula: >-
          (wall.footing_weight * B / 2 + stem.weight * stem.from_toe
          + wall.heel_fill_weight * wall.heel_fill_from_toe + W_s * x_s + W_t * footing.toe / 2) / W
      - formula: >-
          (wall.footing_weight * B / 2 + stem.weight * stem.from_toe
          + wall.heel_fill_weight * wall.heel_fill_from_toe + W_s * x_s) / W
    cite: mechanics

  seismic.backwall_weight:
    title: Weight of any backwall
    symbol: W_bw
    unit: klf
    cases: [{when: backwall.present, formula: backwall.weight}, {value: 0 klf}]
    cite: mechanics

  seismic.barrier_weight:
    title: Weight of any barrier
    symbol: W_b
    unit: klf
    cases: [{when: given(barrier.weight), formula: barrier.weight}, {value: 0 klf}]
    cite: mechanics

  seismic.slab_weight:
    title: Weight that any approach slab puts on the wall
    symbol: W_a
    unit: klf
    cases:
      - {when: given(approach_slab.surfacing), formula: approach_slab.reaction + approach_slab.surfacing * approach_slab.length / 2}
      - {when: approach_slab.present, formula: approach_slab.reaction}
      - {value: 0 klf}
    cite: mechanics

  seismic.top_weight:
    title: Weight above the stem that the earthquake moves
    symbol: W_top
    unit: klf
    formula: seismic.backwall_weight + seismic.barrier_weight + seismic.slab_weight
    cite: {assumption: "The inertia of a backwall, a barrier, a slab, a key or a surcharge is taken in full with either case of the earthquake."}

  seismic.top_height:
    title: Height of that weight's centroid
    symbol: y_top
    unit: ft
    where: {W_bw: seismic.backwall_weight, W_top: seismic.top_weight, H_bw: backwall.height, H_b: barrier.height}
    cases:
      - {when: backwall.present and given(barrier.weight), formula: wall.top + (barrier.weight * H_b - W_bw * H_bw) / (2 * W_top)}
      - {when: backwall.present, formula: wall.top - W_bw * H_bw / (2 * W_top)}
      - {when: given(barrier.weight), formula: wall.top + barrier.weight * H_b / (2 * W_top)}
      - {formula: wall.top}
    cite: mechanics

  seismic.counted_thrust:
    title: Static thrust that the loads already hold, with the fill drained
    symbol: P_d
    unit: klf
    quiet: true
    formula: wall.thrust + earth_pressure.coefficient * water.unit_weight * wall.wet_height^2 / 2
    cite: mechanics

  seismic.static_thrust:
    title: Active thrust with no earthquake
    symbol: E_A
    unit: klf
    where: {k_a: earth_pressure.active, γ: backfill.unit_weight, P_d: seismic.counted_thrust}
    cases:
      - when: given(backfill.seismic_thrust)
        formula: min(P_d, backfill.seismic_thrust)
      - when: P_d < k_a * γ * h^2 / 2
        formula: P_d
        note: The project's static thrust is the lower, so the dynamic part makes up the rest of the whole.
      - formula: k_a * γ * h^2 / 2
    cite: mechanics

  seismic.increment:
    title: Dynamic part of the thrust
    symbol: ΔE_AE
    unit: klf
    cases:
      - &calm {when: not seismic.thrust_known and not seismic.acts, formula: 0}
      - &unknown {when: not seismic.thrust_known, not_checked: The seismic thrust is not known. The check of sliding says how to give it.}
      - formula: seismic.thrust - seismic.static_thrust
        cite: {assumption: "The static thrust keeps the factor of earth pressure. Only the rest of the seismic thrust is an earthquake load."}
    cite: mechanics

  seismic.increment_moment:
    title: Moment that puts the whole thrust at its height
    symbol: ΔM_AE
    unit: kip*ft/ft
    cases:
      - *calm
      - *unknown
      - {formula: (seismic.thrust * seismic.thrust_height - seismic.static_thrust * h / 3) * cos(seismic.wall_friction)}
    cite: mechanics

  seismic.reduced_increment:
    title: Dynamic part of the thrust that acts with the full inertia
    symbol: ΔE_AE2
    unit: klf
    cases:
      - *calm
      - *unknown
      - {formula: seismic.reduced_thrust - seismic.static_thrust}
    cite: mechanics

  seismic.reduced_increment_moment:
    title: Moment that puts that thrust at its height
    symbol: ΔM_AE2
    unit: kip*ft/ft
    cases:
      - *calm
      - *unknown
      - {formula: (seismic.reduced_thrust * seismic.thrust_height - seismic.static_thrust * h / 3) * cos(seismic.wall_friction)}
    cite: mechanics

  seismic.vertical_moment:
    title: Moment of the vertical inertia about the back of the base
    symbol: M_v
    unit: kip*ft/ft
    cases:
      - {when: seismic.kv == 0, formula: 0}
      - {formula: -seismic.kv * W * (B - seismic.centroid_from_toe)}
    cite: mechanics

  seismic.traffic_thrust:
    title: Thrust from the traffic surcharge, in the earthquake
    symbol: P_qE
    unit: klf
    cases:
      - *calm
      - *unknown
      - formula: 2 * seismic.thrust * wall.surcharge_pressure / (backfill.unit_weight * h)
        cite: {assumption: "In an earthquake, the traffic surcharge takes the same pressure coefficient as the fill."}
    cite: mechanics

  seismic.surcharge_share:
    title: Dynamic part of a surcharge's thrust, as a share of its static thrust
    symbol: κ_E
    formula: seismic.increment / seismic.static_thrust
    cite: {assumption: "An earthquake raises the thrust of a surcharge in the same proportion as that of the fill."}

  seismic.vertical_alone:
    title: A vertical coefficient with no horizontal one
    when: not given(k_h) and (given(seismic.kv) or given(seismic.one_second_coefficient))
    notice: {kind: refuse, text: "an earthquake needs seismic.kh, the horizontal coefficient"}
    cite: mechanics

  seismic.wet_fill:
    title: Water in the fill during an earthquake
    when: given(k_h) and backfill.water_height > 0
    notice:
      kind: caution
      text: >-
        The seismic thrust uses the fill's total weight, as if its water moves with it. Liquefaction and the dynamic
        pressure of free water are not covered.
    cite: mechanics

  seismic.rigid_wall:
    title: A wall that does not yield, in an earthquake
    when: given(k_h) and backfill.pressure == "at-rest"
    notice:
      kind: caution
      text: >-
        Mononobe-Okabe is for a wall that yields. Its dynamic part is added to the thrust at rest here, and a rigid wall
        may take more: choose seismic.kh to suit.
    cite: mechanics

  load.own_weight:
    title: Permanent weight that the case gives in this row
    unit: load_force
    quiet: true
    cases: [{when: load.from_case and load.permanent, formula: "max(load.vertical, 0)"}, {formula: 0}]
    cite: mechanics

  load.own_inertia:
    title: Inertia towards the toe that the case gives in this row
    unit: load_force
    quiet: true
    cases:
      - {when: load.from_case and load.type == "EQ" and load.reversible, formula: abs(load.shear_b)}
      - {when: load.from_case and load.type == "EQ", formula: "max(load.shear_b, 0)"}
      - {formula: 0}
    cite: mechanics

  seismic.own_loads:
    title: The inertia of the case's own loads
    when: given(k_h) and any(load.own_weight > 0, loads)
    cases:
      - when: not any(load.from_case and load.type == "EQ", loads)
        notice:
          kind: incomplete
          text: >-
            The weights that the case gives hold the wall down in the earthquake, but no inertia is added for them. Give it
            as a load of type EQ.
        cite: mechanics
      - when: sum(load.own_inertia, loads) < 0.7 * min(k_h, 0.2) * sum(load.own_weight, loads)
        notice:
          kind: incomplete
          text: >-
            The EQ loads push towards the toe with much less than the inertia of the weights that the case gives. Check
            their shear_b and its sign, unless the bearings cannot pass on more.
        cite: {assumption: "A given inertia is doubted below 0.7 of the weight times the lesser of k_h and 0.2."}

  seismic.downward_only:
    title: A vertical acceleration that only adds weight
    calculations: [cantilever-wall, mse-wall]
    when: given(seismic.kh) and seismic.kv < 0
    notice:
      kind: incomplete
      about: seismic.kv
      text: >-
        The vertical seismic coefficient is negative, so it makes the wall heavier, which helps it against sliding and tipping.
        The ground shakes both ways. Run the case with a positive coefficient too.
    cite: mechanics

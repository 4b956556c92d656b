# The forces on a shear key, at the underside of the footing, and on a backwall, at the bridge seat.
where:
  how: load.reaches_stem
  H: stem.fill_height
  y_s: backwall.seat_level
  ηγ: load.factor

rules:
  key.designed:
    title: The case gives the bars of its key
    type: boolean
    quiet: true
    formula: key.present and (given(key.bars.size) or given(key.bars.spacing))
    cite: mechanics

  backwall.designed:
    title: The case gives bars for its backwall
    type: boolean
    quiet: true
    formula: >-
      backwall.present and (given(backwall.bars.size) or given(backwall.bars.spacing) or given(backwall.front_bars.size)
      or given(backwall.horizontal_bars.size))
    cite: mechanics

  key_strength:
    title: Strength of the shear key
    when: key.present and not key.designed
    cases:
      - omitted: Give key.bars.
        when: not key.designed
      - check: {require: key.designed, otherwise: There are no bars.}
    cite: mechanics

  backwall_strength:
    title: Strength of the backwall
    when: backwall.present and not backwall.designed
    cases:
      - omitted: Give backwall.bars.
        when: not backwall.designed
      - check: {require: backwall.designed, otherwise: There are no bars.}
    cite: mechanics

  # The key

  key.passive_force:
    title: Nominal passive force on the key's face
    symbol: R_k
    unit: klf
    cases:
      - {when: not sliding.use_passive, value: 0 klf}
      - when: load_basis == "per-foot"
        apply: {rule: sliding.nominal_passive, with: {sliding.passive_top: "max(footing.depth - sliding.lost_depth, 0)"}}
    cite: mechanics

  key.shear:
    title: Shear in the key
    symbol: V_k
    unit: klf
    when: load_basis == "per-foot"
    formula: min(key.passive_force, footing.shear)
    cite:
      assumption: >-
        A key is cast with the footing. It takes the whole nominal passive force on its face, with no help from the friction
        under the base, but no more than the factored thrust on the wall. That force acts at two thirds of its depth.

  key.moment:
    title: Moment in the key
    symbol: M_k
    unit: kip*ft/ft
    formula: key.shear * 2 * key.depth / 3
    cite: mechanics

  # The backwall takes the stem's pressures above the seat, and none of the loads at the bearings.

  backwall.seat_level:
    title: Height of the bridge seat above the base
    symbol: y_seat
    unit: ft
    quiet: true
    formula: footing.thickness + stem.height
    cite: mechanics

  backwall.own_surcharge:
    title: Live load surcharge on a wall as high as the backwall's fill
    symbol: q_H
    unit: psf
    apply: {rule: wall.surcharge_pressure, with: {wall.height: "max(H, 1 ft)"}}
    cite: mechanics

  backwall.surcharge:
    title: Live load surcharge on the backwall
    symbol: q_bw
    unit: psf
    formula: max(backwall.own_surcharge, wall.surcharge_pressure)
    cite: {assumption: "A backwall takes the traffic surcharge of its own height, which is more than that of the whole abutment."}

  load.pressure_shear_on_backwall:
    title: Shear that the load's pressure puts on the backwall
    symbol: V_p
    unit: klf
    quiet: true
    apply:
      rule: load.shear_on_stem
      with: &above-seat {wall.surcharge_pressure: backwall.surcharge, stem.pressed_height: H}
    cite: mechanics

  load.thrust_moment_on_backwall:
    title: Moment that the load's horizontal force puts on the backwall
    symbol: M_H
    unit: kip*ft/ft
    quiet: true
    cases:
      - {when: load.below_backwall, value: 0 kip*ft/ft}
      - {when: how == "stated" and load.type != "CT", apply: {rule: load.stem_moment, with: {stem.pressed_height: H}}}
      - {apply: {rule: load.thrust_moment_on_stem, with: *above-seat}}
    cite: mechanics

  load.below_backwall:
    title: The row is one of the case's, and pushes at the seat or below it
    type: boolean
    quiet: true
    formula: load.from_case and load.height <= y_s + 0.5 in
    cite: {assumption: "A horizontal load that the case places above the bridge seat acts on the backwall."}

  load.shear_on_backwall:
    title: Shear that the load puts on the backwall
    symbol: V_bw
    unit: klf
    quiet: true
    cases: [{when: load.below_backwall, value: 0 klf}, {formula: load.pressure_shear_on_backwall}]
    cite: mechanics

  load.moment_on_backwall:
    title: Moment that the load puts on the backwall
    symbol: M_bw
    unit: kip*ft/ft
    when: load_basis == "per-foot"
    quiet: true
    where: {M_H: load.thrust_moment_on_backwall, x: load.from_toe}
    cases:
      - when: load.stands_on_stem and load.on_stem != "own-weight" and x >= stem.back_from_toe - backwall.thickness and x <= stem.back_from_toe
        formula: M_H + load.vertical * (backwall.from_toe - x)
      - {formula: M_H}
    cite: mechanics

  backwall.shear:
    title: Shear in the backwall
    symbol: V_b
    unit: klf
    formula: sum(ηγ * load.shear_on_backwall, loads)
    cite: mechanics

  backwall.moment:
    title: Moment in the backwall, towards the span
    symbol: M_b
    unit: kip*ft/ft
    formula: sum(ηγ * load.moment_on_backwall, loads)
    cite: mechanics

  backwall.joint_resistance:
    title: Nominal shear resistance of the joint under the backwall
    symbol: V_ni,bw
    unit: klf
    apply: {rule: joint.nominal_resistance, with: {stem.permanent_compression: 0 klf, stem.joint: '"smooth"'}}
    cite: {assumption: "The joint under a backwall is taken as smooth, with no compression across it."}

  backwall.wheel_loads:
    title: What is left off the backwall
    when: backwall.designed and structure == "abutment"
    notice: >-
      The backwall takes no wheel or braking load on its top, unless a row of loads places one there with from_toe or
      height. Some owners ask for them.
    cite: mechanics

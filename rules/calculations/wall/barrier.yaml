# A barrier that is fixed to the top of the wall: its weight, and a vehicle's collision with it.
where:
  F_t: barrier.force
  L_t: barrier.contact_length
  z: barrier.depth

groups:
  wall-barrier:
    inputs: [barrier.weight, barrier.height, barrier.test_level, barrier.force, barrier.contact_length, barrier.near_end,
             barrier.wall_length]
    notices: [barrier.no_collision, barrier.no_traffic, barrier.below_test_level, barrier.length_assumed]

rules:
  barrier.weight:
    title: Weight of the barrier
    symbol: W_b
    unit: klf
    range: "> 0"
    usual: 0.03 klf <= x <= 1.2 klf
    plausible: <= 3 klf
    help: It stands on the middle of the wall's top.
    input: optional

  barrier.height:
    title: Height of the impact above the top of the wall
    symbol: H_b
    unit: ft
    range: ">= 0"
    usual: 1.5 ft <= x <= 8 ft
    plausible: 1 ft <= x <= 12 ft
    help: The barrier's own height is on the safe side.
    input: required

  barrier.test_level:
    title: Test level of the barrier
    choices: [TL-1, TL-2, TL-3, TL-4, TL-5, TL-6]
    help: Giving it, or the force, brings in Extreme Event II.
    input: optional

  barrier.force:
    title: Transverse force of the collision
    symbol: F_t
    unit: kip
    range: "> 0"
    usual: 10 kip <= x <= 270 kip
    plausible: 5 kip <= x <= 600 kip
    help: Left out, it is that of the test level, in the editions whose table we have.
    input: {default_from: barrier.table_force}

  barrier.contact_length:
    title: Length of barrier that the force acts on
    symbol: L_t
    unit: ft
    range: "> 0"
    usual: 3 ft <= x <= 12 ft
    plausible: <= 30 ft
    help: Left out, it is that of the test level, in the editions whose table we have.
    input: {default_from: barrier.table_length}

  barrier.near_end:
    title: The vehicle can strike at an end or an open joint of the wall
    type: boolean
    help: The force then spreads one way only. Give false only if the joints carry shear and the ends are checked apart.
    input: {default: true}

  barrier.wall_length:
    title: Length of wall between its ends or open joints
    symbol: L_w
    unit: ft
    range: "> 0"
    usual: 10 ft <= x <= 500 ft
    help: The force spreads no further. Left out, it is the spacing of the expansion joints, if that is given.
    input: optional

  barrier.struck:
    title: The case gives a collision with the barrier
    type: boolean
    quiet: true
    formula: given(barrier.test_level) or given(F_t) or given(L_t)
    cite: mechanics

  barrier.from_toe:
    title: Distance from the toe to the middle of the wall's top
    symbol: x_b
    unit: ft
    cases:
      - {when: backwall.present, formula: backwall.from_toe}
      - {formula: footing.toe + stem.front_batter + stem.top / 2}
    cite: mechanics

  barrier.depth:
    title: Height of the impact above the base
    symbol: y_CT
    unit: ft
    formula: wall.top + barrier.height
    cite: mechanics

  barrier.free_spread:
    title: Length that the force has spread over, at 45 degrees
    symbol: L_45
    unit: ft
    cite: &spread
      assumption: >-
        A collision spreads down the wall at 45 degrees: both ways from the length that is struck, or one way from half of
        that length at an end. It stops at an open joint.
    cases:
      - {when: barrier.near_end, formula: L_t / 2 + z}
      - {formula: L_t + 2 * z}

  barrier.spread:
    title: Length of wall that takes the force
    symbol: L_CT
    unit: ft
    cases:
      - when: given(barrier.wall_length) and given(wall.expansion_joint_spacing)
        formula: min(barrier.free_spread, barrier.wall_length, wall.expansion_joint_spacing)
      - {when: given(barrier.wall_length), formula: "min(barrier.free_spread, barrier.wall_length)"}
      - {when: given(wall.expansion_joint_spacing), formula: "min(barrier.free_spread, wall.expansion_joint_spacing)"}
      - {formula: barrier.free_spread}
    cite: mechanics

  barrier.load:
    title: Force of the collision on each foot of the base
    symbol: P_CT
    unit: klf
    formula: F_t / barrier.spread
    cite: mechanics

  barrier.stem_load:
    title: Force of the collision on each foot of the stem, at the footing
    symbol: P_CT,st
    unit: klf
    apply: {rule: barrier.load, with: {barrier.depth: z - footing.thickness}}
    cite: mechanics

  barrier.no_collision:
    title: A barrier beside traffic that nothing strikes
    when: >-
      (given(barrier.weight) or given(barrier.height)) and wall.surcharged and not barrier.struck
      and not any(load.type == "CT", loads)
    notice:
      kind: incomplete
      about: barrier.test_level
      text: The wall carries a barrier beside traffic, but no collision is checked. Give barrier.test_level, or barrier.force.
    cite: mechanics

  barrier.no_traffic:
    title: A collision with no traffic on the fill
    when: barrier.struck and not stage.unfinished and not wall.surcharged and not abutment.traffic_by_hand
    notice:
      kind: incomplete
      about: traffic.offset
      text: A vehicle strikes the barrier, but the fill has no live load surcharge. Give traffic.offset as the width of the barrier, or backfill.surcharge.
    cite: mechanics

  barrier.below_test_level:
    title: A collision that is milder than that of the test level
    when: given(barrier.test_level) and exists(barrier.table_force)
    cases:
      - when: given(F_t) and F_t < 0.98 * barrier.table_force
        notice:
          kind: incomplete
          about: barrier.force
          text: The given force of {barrier.force} is used. That of the test level is {barrier.table_force}.
      - when: given(L_t) and F_t / L_t < 0.6 * barrier.table_force / barrier.table_length
        notice:
          kind: incomplete
          about: barrier.contact_length
          text: The force is spread over the given {barrier.contact_length}. The test level's length is {barrier.table_length}.
    cite: {assumption: "A collision is doubted if it is under its test level's force, or under 0.6 of its force per foot."}

  barrier.length_assumed:
    title: The length of wall that a collision needs
    when: barrier.struck and not stage.unfinished and not given(barrier.wall_length) and not given(wall.expansion_joint_spacing)
    notice: >-
      The collision is spread over {barrier.free_spread} of wall, so the wall must be that long between its ends or open
      joints. If it is shorter, give barrier.wall_length.
    cite: mechanics

  collision_length:
    title: Length of wall that takes the collision
    when: barrier.struck
    cases:
      - when: not given(barrier.wall_length) and not given(wall.expansion_joint_spacing)
        omitted: Give barrier.wall_length.
      - {when: not barrier.struck, check: {require: barrier.struck, otherwise: There is no collision.}}
    cite: mechanics

# Traffic close to a wall's top needs a barrier that stands on the wall, or on the fill that it holds.
rules:
  traffic.at_edge:
    title: Traffic runs so near the wall that its barrier loads the wall
    type: boolean
    quiet: true
    formula: given(traffic.offset) and structure != "abutment" and traffic.offset <= 3 ft
    cite: {assumption: "A barrier that holds traffic within 3 ft of a wall passes its collision to the wall."}

  traffic.collision_left_out:
    title: Traffic runs at the wall's edge, and the case gives no collision
    type: boolean
    quiet: true
    cases:
      - {when: not traffic.at_edge or not traffic.barrier, value: false}
      - {when: structure == "mse-wall", formula: not given(wall.barrier) and not bridge_footing.present}
      - formula: not barrier.struck and not any(load.type == "CT", loads)
    cite: mechanics

  barrier_collision:
    title: Collision with a barrier
    calculations: &walls [cantilever-wall, mse-wall]
    when: traffic.collision_left_out
    cases:
      - {when: structure == "mse-wall", omitted: Give wall.barrier.}
      - {when: traffic.at_edge, omitted: Give barrier.test_level and barrier.height.}
      - check: {require: not traffic.at_edge, otherwise: Traffic runs at the wall's edge.}
    cite: mechanics

  traffic.barrier_not_struck:
    title: A barrier at the wall's edge that nothing strikes
    calculations: *walls
    when: given(traffic.barrier) and traffic.collision_left_out
    cases:
      - when: structure == "mse-wall" and mse.inside_checked
        notice:
          kind: incomplete
          about: traffic.barrier
          text: A barrier holds the traffic at the wall's edge, but its impact on the reinforcement is not checked. Give wall.barrier.
      - when: structure != "mse-wall" and not given(barrier.weight) and not given(barrier.height)
        notice:
          kind: incomplete
          about: traffic.barrier
          text: A barrier holds the traffic at the wall's edge, but no collision is checked. Give barrier.test_level and barrier.height.
    cite: mechanics

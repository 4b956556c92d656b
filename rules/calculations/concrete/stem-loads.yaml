# The forces on a wall's stem, at each of its sections. Each row of `loads` says how it gets there: see load-fields.yaml.
where:
  B: footing.width
  t: footing.thickness
  h: wall.pressure_height
  γ: backfill.unit_weight
  γ_w: water.unit_weight
  h_wb: wall.wet_height
  z: section.level
  H: stem.fill_height
  H_w: stem.wet_height
  r: stem.plane_share
  k_s: stem.slope_factor
  F: load.shear_b
  y: load.height
  F_p: load.plane_force
  F_u: load.uniform_force
  F_i: load.stem_inertia
  y_w: load.water_on_stem
  ηγ: load.factor

rules:
  section.level:
    title: Height of the section above the footing
    symbol: z
    unit: ft
    input: {default: 0 ft}

  stem.fill_height:
    title: Height of the fill above the section
    symbol: H_z
    unit: ft
    cases:
      - {when: stem.back_batter == 0 or wall.slope_rise == 0 or z >= stem.height, formula: "max(wall.fill_height - z, 0)"}
      - formula: max(wall.fill_height + min(wall.batter_under_fill * tan(backfill.slope), wall.slope_rise) - z, 0)
    cite: {assumption: "The stem takes the same earth pressure, depth for depth, as the plane at the back of the base."}

  stem.wet_height:
    title: Height of the fill that is under water, above the section
    symbol: H_wz
    unit: ft
    formula: min(max(backfill.water_height - t - z, 0), H)
    cite: mechanics

  stem.plane_share:
    title: Height of that fill, as a share of the plane's
    symbol: r
    formula: H / h
    cite: mechanics

  stem.horizontal_coefficient:
    title: Horizontal part of the coefficient of earth pressure
    symbol: k_hor
    cases:
      - {when: given(backfill.thrust), formula: earth_pressure.of_friction * cos(wall.thrust_angle)}
      - {formula: earth_pressure.coefficient * cos(wall.thrust_angle)}
    cite: mechanics

  stem.own_coefficient:
    title: The same, on the plane of the stem
    symbol: k_stem
    apply: {rule: stem.horizontal_coefficient, with: {wall.fill_run: 0 ft, wall.pressure_height: "max(stem.pressed_height, 1 ft)"}}
    cite: mechanics

  stem.slope_factor:
    title: Increase of the pressure on the stem, under a broken back
    symbol: k_s
    cases:
      - when: backfill.broken and given(backfill.friction_angle)
        formula: max(stem.own_coefficient / stem.horizontal_coefficient, 1)
        cite: {assumption: "The stem stands under more of a broken back's slope than the heel does, so every thrust on it is raised in the ratio of their static coefficients."}
      - {value: 1, cite: mechanics}

  stem.fill_force_share:
    title: Share of the fill's thrust that the stem takes
    symbol: r_V
    cases:
      - {when: h_wb == 0, formula: k_s * r^2}
      - formula: k_s * (γ * H^2 - γ_w * H_w^2) / (γ * h^2 - γ_w * h_wb^2)
    cite: mechanics

  stem.fill_moment_share:
    title: Share of that thrust's moment that the stem takes
    symbol: r_M
    cases:
      - {when: h_wb == 0, formula: k_s * r^3}
      - formula: k_s * (γ * H^3 - γ_w * H_w^3) / (γ * h^3 - γ_w * h_wb^3)
    cite: mechanics

  # A linear pressure on the plane is a uniform one and a triangular one together.

  load.plane_force:
    title: Horizontal force of the load on the plane
    symbol: F_p
    unit: klf
    when: &wall load_basis == "per-foot"
    quiet: true
    cases: [{when: load.on_stem == "earthquake", formula: F - load.inertia}, {formula: F}]
    cite: mechanics

  load.plane_moment:
    title: Moment of that force about the base
    symbol: m_p
    unit: kip*ft/ft
    when: *wall
    quiet: true
    where: {W: seismic.wall_weight, k_v: seismic.kv}
    cases:
      - when: load.on_stem == "earthquake"
        formula: >-
          load.base_moment - load.inertia * seismic.centroid_height + k_v * W * (B / 2 - seismic.centroid_from_toe)
          + (load.vertical + k_v * W) * B / 2
      - formula: F * y + load.moment_b
    cite: mechanics

  load.uniform_force:
    title: Uniform part of that force
    symbol: F_u
    unit: klf
    quiet: true
    formula: 6 * load.plane_moment / h - 2 * F_p
    cite: mechanics

  load.stem_inertia:
    title: Inertia of the stem above the section
    symbol: F_i
    unit: klf
    quiet: true
    cases:
      - when: load.on_stem == "earthquake"
        formula: load.inertia * stem.weight * (1 - z / stem.height) / seismic.wall_weight
        cite: {assumption: "In an earthquake the stem takes the seismic earth pressure and its own inertia, but not that of the fill over the heel."}
      - {value: 0 klf, cite: mechanics}

  stem.inertia_arm:
    title: Height of that inertia above the section
    symbol: y_i
    unit: ft
    where: {a: stem.top, h_z: section.thickness}
    formula: (stem.height - z) * (2 * a + h_z) / (3 * (a + h_z))
    cite: mechanics

  load.water_on_stem:
    title: Height of the load's triangle of pressure above the section
    symbol: y_w
    unit: ft
    quiet: true
    formula: max(3 * y - t - z, 0)
    cite: mechanics

  stem.collision:
    title: Force of the collision on each foot of the section
    symbol: P_CT,z
    unit: klf
    apply: {rule: barrier.load, with: {barrier.depth: barrier.depth - t - z}}
    cite: mechanics

  load.reaches_stem:
    title: How the load reaches the stem
    choices: [fill, uniform, linear, water, point, stated, none]
    quiet: true
    cases:
      - {when: load.from_case and y >= t or load.on_stem == "point", value: point}
      - {when: load.on_stem == "fill" and h_wb == 0 and y > h / 3, value: linear}
      - {when: load.on_stem == "fill", value: fill}
      - {when: load.on_stem == "linear" and not given(load.moment_b) and y == h / 2, value: uniform}
      - {when: 'load.on_stem in ["linear", "earthquake"]', value: linear}
      - {when: load.on_stem == "water", value: water}
      - {when: load.on_stem == "stated", value: stated}
      - {value: none}
    cite: mechanics

  stem.loads_known:
    title: Every horizontal load says how it reaches the stem
    type: boolean
    quiet: true
    formula: all(load.from_case or load.on_stem != "unsaid" or not (given(F) or given(load.moment_b)), loads)
    cite: mechanics

  load.shear_on_stem:
    title: Shear that the load puts on the stem
    symbol: V_st
    unit: klf
    quiet: true
    when: *wall
    where: {how: load.reaches_stem}
    cases:
      - {when: how == "fill", formula: stem.fill_force_share * F}
      - {when: how == "uniform", formula: k_s * r * F}
      - {when: how == "linear", formula: k_s * r * (F_u + r * (F_p - F_u)) + F_i}
      - {when: how == "water" and y_w > 0, formula: F * (y_w / (3 * y))^2}
      - {when: how == "point", formula: F}
      - {when: how == "stated" and load.type == "CT", formula: stem.collision}
      - {when: how == "stated" and H > 0, formula: load.stem_shear}
      - {value: 0 klf}
    cite: mechanics

  load.thrust_moment_on_stem:
    title: Moment that the load's horizontal force puts on the stem
    symbol: M_H
    unit: kip*ft/ft
    when: *wall
    quiet: true
    where: {how: load.reaches_stem, V_st: load.shear_on_stem}
    cases:
      - {when: how == "fill", formula: stem.fill_moment_share * F * y}
      - {when: how == "uniform", formula: V_st * H / 2}
      - {when: how == "linear", formula: k_s * r * H * (F_u / 2 + r * (F_p - F_u) / 3) + F_i * stem.inertia_arm}
      - {when: how == "water", formula: V_st * y_w / 3}
      - {when: how == "point", formula: "F * max(y - t - z, 0) + load.moment_b"}
      - {when: how == "stated" and load.type == "CT", formula: V_st * (y - t - z)}
      - {when: how == "stated" and z == 0, formula: load.stem_moment}
      - when: how == "stated" and H > 0
        formula: load.stem_moment * H / (H + z)
        cite: {assumption: "Above the stem's base, a surcharge keeps its whole shear, and its moment falls linearly to the top of the fill."}
      - {when: load.from_case, formula: load.moment_b}
      - {value: 0 kip*ft/ft}
    cite: mechanics

  load.stands_on_stem:
    title: The load's vertical force comes down the stem
    type: boolean
    quiet: true
    cases:
      - when: load.from_case
        formula: load.from_toe <= footing.toe + stem.base
        cite: {assumption: "A vertical load that the case puts in front of the stem hangs from the stem. One behind it bears on the heel."}
      - formula: >-
          not given(load.spread_from) and load.on_stem in ["unsaid", "point", "own-weight"]
          and footing.toe <= load.from_toe <= footing.toe + stem.base and load.from_toe < B
        cite: mechanics

  stem.centre:
    title: Distance from the toe to the centre of the section
    symbol: x_c
    unit: ft
    cases:
      - {when: z == 0, formula: footing.toe + stem.base / 2}
      - {formula: footing.toe + stem.front_batter * z / stem.height + section.thickness / 2}
    cite: mechanics

  load.axial_on_stem:
    title: Compression that the load puts on the stem
    symbol: N_st
    unit: klf
    when: *wall
    quiet: true
    cases:
      - {when: load.stands_on_stem and (z == 0 or load.on_stem != "own-weight"), formula: load.vertical}
      - {value: 0 klf}
    cite: mechanics

  load.moment_on_stem:
    title: Moment that the load puts on the stem
    symbol: M_st
    unit: kip*ft/ft
    quiet: true
    where: {M_H: load.thrust_moment_on_stem, N_st: load.axial_on_stem}
    cases:
      - {when: N_st != 0 and load.on_stem != "own-weight", formula: M_H + N_st * (stem.centre - load.from_toe)}
      - {formula: M_H}
    cite: mechanics

  load.permanent_on_stem:
    title: Compression of the load, if it is permanent
    symbol: N_p
    unit: klf
    quiet: true
    cases: [{when: load.permanent and load.in_place, formula: load.axial_on_stem}, {value: 0 klf}]
    cite: mechanics

  stem.moment:
    title: Moment in the stem, towards the toe
    symbol: M_s
    unit: kip*ft/ft
    formula: sum(ηγ * load.moment_on_stem, loads)
    cite: mechanics

  stem.shear:
    title: Shear in the stem
    symbol: V_s
    unit: klf
    formula: sum(ηγ * load.shear_on_stem, loads)
    cite: mechanics

  stem.axial:
    title: Compression in the stem
    symbol: N_s
    unit: klf
    formula: sum(ηγ * load.axial_on_stem, loads)
    cite: mechanics

  stem.permanent_compression:
    title: Unfactored permanent compression across the joint
    symbol: P_c
    unit: klf
    formula: sum(abs(load.direction) * load.permanent_on_stem, loads)
    cite: mechanics

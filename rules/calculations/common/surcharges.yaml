# Loads that stand on the fill behind a wall, and what each does to the plane at the back of the base.
# The stresses themselves are in Section 3. Distances run back from the wall, along the surface of the fill.
lists:
  surcharges:
    title: Surcharges
    item: surface_load
    name_from: surface_load.shape
    help: Unfactored loads that stand on the fill. Two rows of one shape need names.

groups:
  surcharges:
    inputs: [surface_load.shape, surface_load.type, surface_load.pressure, surface_load.load, surface_load.force,
             surface_load.offset, surface_load.width, surface_load.along]
    notices: [surface_load.wrong_field, surface_load.misplaced]

where:
  shape: surface_load.shape
  q: surface_load.pressure
  a: surface_load.offset
  a_2: surface_load.far_offset
  r: wall.fill_run
  h: wall.pressure_height
  z_0: surface_load.rise

rules:
  surface_load.shape:
    title: Shape of the surcharge
    choices: [uniform, strip, line, point]
    help: A strip or a line runs along the wall. A uniform surcharge runs back from it without end.
    input: required

  surface_load.type:
    title: Load type of the surcharge
    choices: [ES, LS]
    aliases: {permanent: ES, live: LS}
    help: ES if it is permanent, and LS if it can come and go.
    input: required

  surface_load.pressure:
    title: Pressure of a uniform or strip surcharge
    symbol: q
    unit: psf
    range: "> 0"
    usual: 20 psf <= x <= 8000 psf
    plausible: 5 psf <= x <= 30000 psf
    input: required

  surface_load.load:
    title: Line load
    symbol: Q
    unit: klf
    range: "> 0"
    usual: 0.05 klf <= x <= 30 klf
    plausible: 0.01 klf <= x <= 100 klf
    input: required

  surface_load.force:
    title: Point load
    symbol: P
    unit: kip
    range: "> 0"
    usual: 0.5 kip <= x <= 300 kip
    plausible: 0.1 kip <= x <= 2000 kip
    input: required

  surface_load.offset:
    title: Distance from the wall to the surcharge
    symbol: a
    unit: ft
    range: ">= 0"
    usual: <= 100 ft
    help: From the back of the wall at the fill's surface, to the near edge. A uniform surcharge may leave it out, and starts at the wall.
    input: {default_from: surface_load.usual_offset}

  surface_load.usual_offset:
    title: Where a uniform surcharge starts, unless its row says
    symbol: a_0
    unit: ft
    quiet: true
    when: shape == "uniform"
    value: 0 ft
    cite: mechanics

  surface_load.width:
    title: Width of the strip
    symbol: b
    unit: ft
    range: "> 0"
    usual: 1 ft <= x <= 200 ft
    input: required

  surface_load.along:
    title: Distance along the wall to the point load
    symbol: Y
    unit: ft
    help: From the section that is checked. Leave it out for a load that is opposite that section.
    input: {default: 0 ft}

  surface_load.far_offset:
    title: Distance from the wall to the surcharge's far edge
    symbol: a_2
    unit: ft
    cases:
      - {when: shape == "strip", formula: a + surface_load.width}
      - {when: shape == "uniform", formula: "max(a, r)", note: Only the part over the base has an edge.}
      - {formula: a}
    cite: mechanics

  # The place at which Section 3's stresses are worked. A rule that wants another place applies them with these rebound.

  surface_load.x:
    title: Distance from the plane to the load's near edge
    symbol: X_1
    unit: ft
    formula: a
    cite: mechanics

  surface_load.far_x:
    title: Distance from the plane to the load's far edge
    symbol: X_2
    unit: ft
    formula: a_2
    cite: mechanics

  surface_load.z:
    title: Depth below the load
    symbol: Z
    unit: ft
    formula: h
    cite: mechanics

  # The weight on the base

  surface_load.weight:
    title: Weight of the surcharge over the base
    symbol: W_q
    unit: klf
    cases:
      - {when: a >= r, value: 0 klf}
      - {when: shape == "line", formula: surface_load.load}
      - {when: shape != "point", formula: "q * (min(a_2, r) - a)"}
      - {when: abs(surface_load.along) > h / 2, value: 0 klf}
      - formula: surface_load.force / h
        cite: {assumption: "A point load over the base spreads along the wall over a length equal to the wall's height."}
    cite: mechanics

  surface_load.from_toe:
    title: Distance of that weight from the toe
    symbol: x_q
    unit: ft
    formula: footing.width - r + (min(a, r) + min(a_2, r)) / 2
    cite: mechanics

  # The thrust of the part that stands over the base

  surface_load.starts_over_base:
    title: Part of a strip or line load stands over the base
    type: boolean
    quiet: true
    formula: shape in ["strip", "line"] and a < r
    cite: mechanics

  surface_load.near_thrust:
    title: Thrust of the part over the base
    symbol: P_1
    unit: klf
    cite: &over-base
      assumption: >-
        A strip or line load over the base also pushes on the wall. Its thrust is worked at its distance from the stem, over
        the whole height.
    cases:
      - when: surface_load.starts_over_base
        apply: {rule: surface_load.thrust_to_depth, with: &near {surface_load.far_x: "min(a_2, r)"}}
      - {value: 0 klf, cite: mechanics}

  surface_load.near_moment:
    title: Moment of that thrust about the base
    symbol: M_1
    unit: kip*ft/ft
    cite: mechanics
    cases:
      - {when: surface_load.starts_over_base, apply: {rule: surface_load.moment_to_depth, with: *near}}
      - {formula: 0}

  # The thrust of the part that stands behind it

  surface_load.behind:
    title: Distance from the plane of the thrust to the load
    symbol: X_b
    unit: ft
    cases:
      - {when: shape != "point", formula: "max(a - r, 0)", cite: mechanics}
      - formula: max(a - r, min(r, h / 2), 1 ft)
    cite:
      assumption: >-
        The pressure of a point load has no limit as the load nears the plane of the thrust, and the wall spreads it. So the load
        is taken no nearer than the width of the fill over the base, or half the wall's height if that is less.

  surface_load.rise:
    title: Height of the load above the top of that plane
    symbol: Z_0
    unit: ft
    where: {β: backfill.slope, h_r: wall.slope_rise}
    cases:
      - {when: β == 0 or a_2 <= r, value: 0 ft}
      - {when: backfill.broken, formula: "min(tan(β) * (max(a, r) + a_2) / 2, backfill.slope_height) - h_r"}
      - {formula: "tan(β) * (max(a, r) + a_2) / 2 - h_r"}
    cite: mechanics

  surface_load.thrust_to_base:
    title: Thrust from the load's level down to the base
    symbol: P_b
    unit: klf
    apply:
      rule: surface_load.thrust_to_depth
      with: &base {surface_load.x: surface_load.behind, surface_load.far_x: "max(a_2 - r, 0)", surface_load.z: z_0 + h}
    cite: mechanics

  surface_load.moment_to_base:
    title: Moment of that thrust about the base
    symbol: M_b
    unit: kip*ft/ft
    apply: {rule: surface_load.moment_to_depth, with: *base}
    cite: mechanics

  surface_load.thrust_to_top:
    title: Thrust from the load's level down to the top of the plane
    symbol: P_t
    unit: klf
    apply:
      rule: surface_load.thrust_to_depth
      with: &top {surface_load.x: surface_load.behind, surface_load.far_x: "max(a_2 - r, 0)", surface_load.z: z_0}
    cite: mechanics

  surface_load.moment_to_top:
    title: Moment of that thrust about the top of the plane
    symbol: M_t
    unit: kip*ft/ft
    apply: {rule: surface_load.moment_to_depth, with: *top}
    cite: mechanics

  surface_load.reaches_behind:
    title: The load, or part of it, is worked as standing behind the base
    type: boolean
    quiet: true
    formula: shape == "point" or shape == "line" and a >= r or shape == "strip" and a_2 > r
    cite: mechanics

  surface_load.far_thrust:
    title: Thrust of the part behind the base
    symbol: P_2
    unit: klf
    cite: &raised {assumption: "A load up a slope presses as if the ground were level with it. The pressure above the wall is left out."}
    cases:
      - {when: not surface_load.reaches_behind, value: 0 klf, cite: mechanics}
      - {when: z_0 == 0, formula: surface_load.thrust_to_base, cite: mechanics}
      - {formula: surface_load.thrust_to_base - surface_load.thrust_to_top}

  surface_load.far_moment:
    title: Moment of that thrust about the base
    symbol: M_2
    unit: kip*ft/ft
    cite: mechanics
    cases:
      - {when: not surface_load.reaches_behind, formula: 0}
      - {when: z_0 == 0, formula: surface_load.moment_to_base}
      - {formula: surface_load.moment_to_base - surface_load.moment_to_top - surface_load.thrust_to_top * h}

  # The whole thrust

  surface_load.thrust:
    title: Thrust of the surcharge
    symbol: P_s
    unit: klf
    cases:
      - when: shape == "uniform" and a > r
        formula: surface_load.uniform_pressure * h
        cite: {assumption: "A uniform surcharge pushes on the whole height, however far back it starts."}
      - {when: shape == "uniform", formula: surface_load.uniform_pressure * h}
      - {formula: surface_load.near_thrust + surface_load.far_thrust}
    cite: mechanics

  surface_load.thrust_height:
    title: Height of that thrust
    symbol: y_s
    unit: ft
    cases:
      - {when: shape == "uniform" or surface_load.thrust <= 0, formula: h / 2}
      - {formula: (surface_load.near_moment + surface_load.far_moment) / surface_load.thrust}
    cite: mechanics

  surface_load.inclination:
    title: Inclination of that thrust
    symbol: δ_s
    unit: deg
    cases:
      - {when: shape == "uniform", formula: wall.surcharge_angle}
      - value: 0 deg
        cite: {assumption: "The thrust of a strip, line or point load is horizontal, whatever the wall friction."}
    cite: mechanics

  # Notices

  surface_load.wrong_field:
    title: A value that belongs to another shape of surcharge
    cases:
      - when: given(q) and shape in ["line", "point"]
        notice: {kind: refuse, about: surface_load.pressure, text: "a line takes load, and a point takes force. For a pressure, give shape: strip"}
      - when: given(surface_load.load) and shape != "line"
        notice: {kind: refuse, about: surface_load.load, text: "only a line takes this; a point takes force, and the others pressure"}
      - when: given(surface_load.force) and shape != "point"
        notice: {kind: refuse, about: surface_load.force, text: "only a point takes this; a line takes load, and the others pressure"}
      - when: given(surface_load.width) and shape != "strip"
        notice: {kind: refuse, about: surface_load.width, text: only a strip has a width}
      - when: given(surface_load.along) and shape != "point"
        notice: {kind: refuse, about: surface_load.along, text: only a point load has a place along the wall}
    cite: mechanics

  surface_load.misplaced:
    title: A line or point load where its model is in doubt
    cases:
      - when: shape == "line" and r - 1 ft < a < r
        notice:
          kind: incomplete
          about: surface_load.offset
          text: >-
            A line load stands within 1 ft of the back of the base, and is taken to bear on it wholly. Just behind, it would
            push much harder. Give it as a strip, with its real width.
      - when: shape == "point" and a < 1 ft
        notice:
          kind: incomplete
          about: surface_load.offset
          text: >-
            A point load {surface_load.offset} from the wall is too near for its equation, and is taken at 1 ft. Give it as
            a strip, with the pressure under its pad.
      - when: shape == "point" and surface_load.along != 0 and not any(shape == "point" and surface_load.along == 0, surcharges)
        notice:
          kind: incomplete
          about: surface_load.along
          text: No point load is opposite the section that is checked, and the wall takes most there. Measure along from the worst section.
    cite: mechanics

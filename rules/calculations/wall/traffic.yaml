# What selects the live load surcharge behind a wall or an abutment.
rules:
  wall.height:
    title: Height of the wall
    symbol: H
    unit: ft
    range: "> 0"
    usual: 2 ft <= x <= 80 ft
    plausible: 1 ft <= x <= 200 ft
    help: From the surface of the backfill to the underside of the footing.
    input: required

  backfill.unit_weight:
    title: Total unit weight of the backfill
    symbol: γ_f
    unit: pcf
    range: 0 pcf < x <= 250 pcf
    usual: 90 pcf <= x <= 150 pcf
    plausible: 40 pcf <= x <= 175 pcf
    input: required

  traffic.offset:
    title: Distance from the back of the wall to the traffic
    symbol: x_t
    unit: ft
    range: ">= 0"
    usual: 0 ft <= x <= 100 ft
    help: Leave it out if there is no traffic.
    input: optional

  traffic.barrier:
    title: A barrier holds the traffic at that distance
    type: boolean
    help: Without one, some profiles take the traffic right up to the wall.
    input: {default: true}

  traffic.present:
    title: There is traffic behind the wall
    type: boolean
    quiet: true
    formula: given(traffic.offset)
    cite: mechanics

  traffic.design_offset:
    title: Distance to the traffic, for design
    symbol: x
    unit: ft
    quiet: true
    cases:
      - when: mse.traffic_on_wedge
        formula: reinforcement.length + wall.pressure_height / 2
        cite: {assumption: "Behind a broken back, traffic loads the wall wherever it stands on the critical wedge."}
      - {formula: traffic.offset}
    cite: mechanics

  mse.traffic_on_wedge:
    title: Traffic beyond half the wall's height stands on the wedge behind a reinforced fill
    type: boolean
    quiet: true
    where: {L: reinforcement.length}
    formula: >-
      given(L) and structure == "mse-wall" and backfill.broken
      and L + wall.pressure_height / 2 < traffic.offset and traffic.offset < L + wall.wedge_reach
    cite: mechanics

  traffic.pressure_unused:
    title: A surcharge with no traffic to apply it
    calculations: [cantilever-wall, mse-wall]
    when: not surcharge.applies and surcharge.pressure > 0
    notice:
      kind: incomplete
      about: traffic.offset
      text: >-
        The surcharge of {surcharge.pressure} is not applied, since the case has no traffic near the wall. Give
        traffic.offset as 0 ft to apply it. A concrete wall can take it as backfill.surcharge instead.
    cite: mechanics

# 8.9 and 8.10: the classification, the floods, the earthquakes and the limit states of each kind of structure.
where:
  group: limit_state.group
  retaining: structure.retaining

rules:
  bridge.classification_on_report:
    title: Operational classification
    calculations: all
    when: structure.is_geotechnical
    cases:
      - when: given(bridge.operational_class)
        notice: "Operational classification: {bridge.operational_class}. It selects the performance limits of chapter 10."
      - notice: "Operational classification: not given (bridge.operational_class). It selects the performance limits of chapter 10."
    cite: {clause: 8.9, evidence: source}

  scour.flood:
    title: Return period of the flood whose scour applies
    symbol: T_flood
    unit: yr
    cases:
      - when: structure == "embankment"
        cite: &embankments {clause: 8.10.2, evidence: source}
        table:
          keys: limit_state
          rows:
            - [Service I, 100]
            - [Extreme Event II, 500]
            - [any, N/A]
      - {when: structure.wall, cite: &walls {clause: 8.10.3, evidence: source}, table: &floods {keys: limit_state, rows: [
          [[Strength I, Strength II, Strength III, Strength IV, Strength V, Service I], 100],
          [Extreme Event II, 500],
          [any, N/A]]}}
      - {cite: &foundations {clause: 8.10.1, evidence: source}, table: *floods}

  scour.design_flood:
    title: The design flood
    calculations: all
    when: structure.is_geotechnical and given(group) and group != "extreme" and exists(scour.flood)
    cases:
      - when: structure == "embankment"
        notice: At the service limit state, the ground must be as the scour of the design ({scour.flood}) flood leaves it.
        cite: *embankments
      - when: structure.wall
        notice: &design At the strength and service limit states, the ground must be as the scour of the design ({scour.flood}) flood leaves it.
        cite: *walls
      - {notice: *design, cite: *foundations}

  scour.extreme_flood:
    title: Return period of the check flood
    symbol: T_flood
    unit: yr
    quiet: true
    apply: {rule: scour.flood, with: {limit_state: '"Extreme Event II"'}}
    cite: mechanics

  scour.check_flood:
    title: The check flood
    calculations: all
    when: structure.is_geotechnical
    cases:
      - when: structure == "embankment" and embankment.kind == "bridge"
        notice: &slope Extreme Event II is the slope's stability with the scour of the check ({scour.extreme_flood}) flood, and no collision.
        cite: *embankments
      - {when: structure.wall, notice: *slope, cite: *walls}
      - when: structure != "embankment"
        notice: Extreme Event II covers collision and, as a separate case, the scour of the check ({scour.extreme_flood}) flood.
        cite: *foundations

  earthquake.required_events:
    title: Design earthquakes that are required
    choices: [SEE and FEE, SEE, none]
    cases:
      - {when: structure == "embankment" and embankment.kind == "roadway", value: none, cite: *embankments}
      - {when: structure == "embankment", value: SEE and FEE, cite: *embankments}
      - {when: structure.wall and embankment.kind == "roadway", value: SEE, cite: *walls}
      - {when: structure.wall, value: SEE and FEE, cite: *walls}
      - {value: SEE and FEE, cite: {clause: Table 8-4, evidence: source}}

  earthquake.events_on_report:
    title: The design earthquakes
    calculations: all
    when: structure.is_geotechnical
    cases:
      - when: earthquake.required_events == "none"
        notice: A roadway embankment is designed for the service limit state only, so neither SEE nor FEE is required.
        cite: *embankments
      - when: structure == "embankment" and given(earthquake.fee_omitted_because)
        notice: >-
          Extreme Event I requires SEE and FEE, unless SEE alone meets both the resistance factors and the displacement
          limits. FEE was not used: {earthquake.fee_omitted_because}
        cite: *embankments
      - when: structure == "embankment"
        notice: >-
          Extreme Event I requires SEE and FEE. FEE may be left out if SEE meets both the resistance factors and the
          displacement limits; the report must then say why (earthquake.fee_omitted_because).
        cite: *embankments
      - when: structure.wall
        notice: In a {embankment.kind} embankment, a wall's Extreme Event I requires {earthquake.required_events}.
        cite: *walls
      - notice: Extreme Event I requires {earthquake.required_events}.
        cite: {clause: Table 8-4, evidence: source}

  load.collision_left_off:
    title: Collision is left off an embankment
    calculations: load-combination
    when: &collision structure == "embankment" and load.type in ["CT", "CV"]
    notice: Collision (CT, CV) does not apply to an embankment, and is left out of every combination.
    cite: *embankments

amend:
  - rule: load.applies
    when: *collision
    value: false
    cite: *embankments

  - rule: limit_state.required
    when: structure == "embankment"
    formula: limit_state == "Service I" or group == "extreme" and embankment.kind == "bridge"
    cite: *embankments

  # An embankment's extreme events have no row in a list of loads, and neither has a flood.
  - rule: limit_state.lacks_load
    when: structure == "embankment" and group == "extreme"
    value: false
    cite: *embankments

  - rule: limit_state.lacks_load
    when: limit_state == "Extreme Event II" and structure != "embankment" and scour.below_base
    value: false
    cite: *foundations

# 8.3 to 8.5: Tables 8-1 to 8-4, in our own words.
rules:
  limit_state.purpose:
    title: What this kind of limit state guards against
    type: text
    cite: {clause: Table 8-1, evidence: source}
    cases:
      - {when: limit_state.group == "strength", value: "Collapse, in whole or in part, as by bearing failure or sliding"}
      - {when: limit_state.group == "service", value: Too much movement under everyday loads}
      - {when: limit_state.group == "extreme", value: "Rare events: earthquake, collision and the check flood"}
      - {not_applicable: Geotechnical design has no fatigue limit state., cite: {clause: 8.3, evidence: source}}

  limit_state.situation:
    title: The situation that this load combination stands for
    type: text
    cite: {clause: Table 8-4, evidence: source}
    cases:
      - {when: limit_state == "Strength I", value: Ordinary traffic and no wind}
      - {when: limit_state == "Strength II", value: The owner's special or permit vehicles and no wind}
      - {when: limit_state == "Strength III", value: Wind above 55 mph and no traffic}
      - {when: limit_state == "Strength IV", value: Dead load effects more than about 7 times those of live load}
      - {when: limit_state == "Strength V", value: Ordinary traffic in a wind of 55 mph}
      - {when: limit_state == "Extreme Event I", value: "The two design earthquakes, SEE and FEE"}
      - {when: limit_state == "Extreme Event II", value: "Collision, the 500-year check flood and some other hydraulic events"}
      - {when: limit_state == "Service I", value: Ordinary use in a wind of 55 mph}
      - {not_applicable: Geotechnical design does not use this load combination.}

  load.description:
    title: What the load is
    type: text
    cases:
      - when: load.permanent
        cite: {clause: Table 8-2, evidence: source}
        table:
          keys: load.type
          rows:
            - [CR, Creep]
            - [DC, Weight of the structure and its attachments]
            - [DD, Downdrag]
            - [DW, Weight of surfacing and utilities]
            - [EH, Horizontal earth pressure]
            - [EL, Forces locked in during erection]
            - [EV, Weight of earth fill]
            - [ES, Earth surcharge]
            - [PS, Forces from post-tensioning]
            - [SH, Shrinkage]
      - cite: &transient {clause: Table 8-3, evidence: source}
        table:
          keys: load.type
          rows:
            - [BL, Blast]
            - [BR, Braking of vehicles]
            - [CE, Centrifugal force of vehicles]
            - [CT, Collision by a vehicle]
            - [CV, Collision by a vessel]
            - [EQ, Earthquake]
            - [FR, Friction]
            - [IC, Ice]
            - [IM, Dynamic allowance on vehicles]
            - [LL, Weight of vehicles]
            - [LS, Surcharge from traffic]
            - [PL, Pedestrians]
            - [SE, Settlement]
            - [TG, Temperature gradient]
            - [TU, Uniform temperature]
            - [WA, Water and stream pressure]
            - [WL, Wind on the traffic]
            - [WS, Wind on the structure]

  earthquake.exceedance:
    title: Probability that the design earthquake is exceeded in 75 years
    symbol: p_75
    unit: percent
    table:
      keys: earthquake.event
      rows:
        - [FEE, 15]
        - [SEE, 3]
    cite: *transient

  earthquake.event:
    title: Design earthquake
    choices: [FEE, SEE]
    help: The functional or the safety evaluation earthquake.
    input: required

  load.state_earthquake:
    title: Where earthquake loads come from
    calculations: all
    when: structure.is_geotechnical and load.type == "EQ"
    notice: Earthquake loads must come from SCDOT's seismic specifications and chapters 11 to 14, and not from AASHTO.
    cite: *transient

  load.blast_by_direction:
    title: Blast load
    calculations: all
    when: structure.is_geotechnical and load.type == "BL"
    notice: {kind: caution, text: Use a blast load only if the Department directs it.}
    cite: {clause: 8.7, evidence: source}

  limit_state.not_geotechnical:
    title: A limit state that geotechnical design does not use
    calculations: load-combination
    when: structure.geotechnical and not exists(limit_state.situation)
    notice: {kind: caution, text: "{limit_state} is not one of SCDOT's geotechnical limit states, so its factors are AASHTO's."}
    cite: {clause: Table 8-4, evidence: source}

amend:
  - rule: load.permanent
    when: structure.geotechnical
    restate: true
    formula: load.type in ["CR", "DC", "DD", "DW", "EH", "EL", "EV", "ES", "PS", "SH"]
    cite: {clause: 8.4.1, evidence: source}

amend:
  - rule: bearing.resistance_factor
    when: structure.geotechnical and (limit_state.group != "extreme" or structure == "mse-wall")
    leave_to_project: true
    note: &chapter-9 The manual gives it in chapter 9, which this pack lacks. AASHTO's factor is no stand-in.
    cite: {clause: 15.3, evidence: source}
    examples:
      - {given: {structure: footing, limit_state: Strength I}, refused: chapter 9, from: Section 15.3}

  - rule: bearing.resistance_factor
    when: structure.geotechnical and limit_state.group == "extreme" and structure != "mse-wall"
    value: 1.0
    note: In an extreme event, the bearing pressure is compared with the nominal resistance.
    cite: {clause: 15.3, evidence: source}
    examples:
      - {given: {structure: footing, limit_state: Extreme Event II}, expect: 1.00, from: Section 15.3}

  - rule: sliding.resistance_factor
    when: structure.geotechnical
    leave_to_project: true
    note: *chapter-9
    cite: {clause: 15.4, evidence: source}

  - rule: sliding.passive_resistance_factor
    when: structure.geotechnical
    leave_to_project: true
    note: *chapter-9
    cite: {clause: 15.4, evidence: source}

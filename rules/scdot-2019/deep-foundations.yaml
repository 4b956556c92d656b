# Section 15.1 sends deep foundations to chapter 16, and 15.3 names chapter 9 for resistance factors. The pack has neither.
amend:
  - rule: uplift.resistance_factor
    when: structure.geotechnical
    leave_to_project: true
    note: &elsewhere >-
      Take it from the manual's chapter 9 (resistance factors) and chapter 16 (deep foundations), which this pack
      lacks. AASHTO's factor is no stand-in.
    cite: &deep
      clause: 15.1
      evidence: inferred
      reason: The manual designs deep foundations in chapter 16, and keeps its own resistance factors in chapter 9.
    examples:
      - {given: {structure: pile, limit_state: Strength I}, refused: chapter 9, from: Sections 15.1 and 15.3}

  - rule: pile_group.resistance_factor
    when: structure.geotechnical
    leave_to_project: true
    note: *elsewhere
    cite: *deep

  - rule: uplift.redundancy_factor
    when: structure.geotechnical and limit_state.group == "strength" and pile.nonredundant
    leave_to_project: true
    note: Give 1.0 if the project's resistance factor already allows for the lack of redundancy.
    cite: *deep

  - rule: compression.field_factor
    when: structure.geotechnical
    leave_to_project: true
    note: *elsewhere
    cite: *deep

  - rule: compression.resistance_factor
    when: structure.geotechnical and not pile.verified
    leave_to_project: true
    note: *elsewhere
    cite: *deep

  - rule: compression.tip_resistance_factor
    when: structure.geotechnical and pile.drilled
    leave_to_project: true
    note: *elsewhere
    cite: *deep

  - rule: block.resistance_factor
    when: structure.geotechnical
    leave_to_project: true
    note: *elsewhere
    cite: *deep

  - rule: compression.static_factors_known
    when: structure.geotechnical
    value: false
    cite: *deep

rules:
  stability.unit_load_factors:
    title: Loads in the slope analysis
    calculations: all
    when: given(stability.factor_of_safety)
    notice: The factors of safety must come from slope analyses in which every load has a factor of 1.0.
    cite: &unity {clause: 8.7, evidence: source}

amend:
  - rule: stability.load_factor
    when: structure.geotechnical
    restate: true
    was: 1.00
    cite: *unity

  - rule: stability.static_limit_state
    when: structure.geotechnical
    value: Service I
    cite: {clause: 8.10.2, evidence: source}

  # The check flood is part of every wall's and every bridge embankment's design, so its absence is named.
  - rule: stability.applies
    when: limit_state == "Extreme Event II" and (structure.wall or structure in ["abutment", "embankment"])
    value: true
    cite: {clause: 8.10, evidence: source}

  - rule: stability.resistance_factor
    when: structure.geotechnical
    leave_to_project: true
    note: The manual gives it in chapter 9, which this pack lacks. AASHTO's factor is no stand-in.
    cite:
      clause: 8.10.2
      evidence: inferred
      reason: The section asks for a suitable resistance factor and gives none. The manual keeps its own in chapter 9.
    examples:
      - {given: {structure: embankment, limit_state: Service I}, refused: chapter 9, from: Section 8.10.2}

# SCDOT's geotechnical resistance factors are its own (8.6). The factors on steel and geosynthetics in tension or
# flexure are structural, and these chapters do not speak of them, so AASHTO's stand.
rules:
  wall.material_factors:
    title: Resistance factors for the wall's materials
    calculations: [mse-wall, ground-anchor]
    notice:
      kind: caution
      text: >-
        The resistance factors for tension and flexure are AASHTO's. If chapter 9 of the manual, which this pack lacks,
        has others, give them as overrides.
    cite: {clause: 8.6, evidence: source}

amend:
  - rule: pullout.resistance_factor
    leave_to_project: true
    note: &chapter-9 The manual keeps its resistance factors in chapter 9, which this pack lacks. AASHTO's is no stand-in.
    cite: &own-factors
      clause: 8.6
      evidence: inferred
      reason: SCDOT builds redundancy and importance into its own geotechnical resistance factors, and this is one of them.
    examples:
      - {given: {limit_state: Strength I}, refused: chapter 9, from: Section 8.6}

  - {rule: anchor_pullout.resistance_factor, leave_to_project: true, note: *chapter-9, cite: *own-factors}
  - {rule: vertical_element.passive_resistance_factor, leave_to_project: true, note: *chapter-9, cite: *own-factors}

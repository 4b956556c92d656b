# Table 11.5.6-1, row by row.
amend:
  # Nongravity cantilevered and anchored walls

  - rule: vertical_element.passive_resistance_factor
    value: 1.00
    cite:
      clause: Table 11.5.6-1
      evidence: inferred
      reason: One value shows, and nothing struck. Later AASHTO tables have 0.75, so whether this is a change is unknown.

  - rule: anchor_pullout.resistance_factor
    when: limit_state.group != "extreme"
    restate: true
    cite: &table {clause: Table 11.5.6-1, evidence: source}
    cases:
      - {when: anchor.proof_tested, value: 1.0}
      - table:
          keys: anchor.ground
          rows:
            - [sand, 0.65]
            - [clay, 0.70]
            - [rock, 0.50]

  - rule: tendon.resistance_factor
    when: limit_state.group != "extreme" and tendon.type != "strand"
    restate: true
    cite: *table
    table:
      keys: tendon.type
      rows:
        - [mild-steel, 0.90]
        - [high-strength-bar, 0.80]

  - rule: tendon.resistance_factor
    when: limit_state.group != "extreme" and tendon.type == "strand"
    value: 0.75
    was: 0.80
    cite:
      clause: Table 11.5.6-1
      evidence: inferred
      reason: Three labels have three values, so nothing is struck. AASHTO has no row for strand, which it takes as high-strength steel.

  - {rule: vertical_element.flexure_resistance_factor, restate: true, was: 0.90, cite: *table}

  # Mechanically stabilized earth walls, gravity walls and semigravity walls

  - rule: bearing.resistance_factor
    when: &walls structure in ["cantilever-wall", "gravity-wall", "mse-wall"] and limit_state.group == "strength"
    table:
      keys: structure
      rows:
        - [[cantilever-wall, gravity-wall], 0.55]
        - [mse-wall, 0.65]
    note: &governs California strikes the reference to Article 10.5 and gives walls a factor of their own, which governs over Section 10's.
    cite:
      clause: Table 11.5.6-1
      evidence: inferred
      reason: The cell runs 0.55, 0.65 and "Article 10.5 applies" together. Its two labels take the two numbers, as in later AASHTO tables.

  - rule: sliding.resistance_factor
    when: *walls
    value: 1.00
    note: *governs
    cite: &sliding
      clause: Table 11.5.6-1
      evidence: inferred
      reason: The cell runs 1.00, 0.50 and "Article 10.5 applies" together. Its two labels take the two numbers, as in Caltrans' later practice.

  - {rule: sliding.passive_resistance_factor, when: *walls, restate: true, was: 0.50, cite: *sliding}

  - rule: rupture.resistance_factor
    when: rupture.row == "strip" and limit_state != "Extreme Event I"
    value: 0.90
    was: 0.75
    cite: &strips
      clause: Table 11.5.6-1
      evidence: inferred
      reason: Two labels have three values, 0.90, 0.75 and 1.00. FHWA gives the last two as AASHTO's, so 0.90 replaces the static one.

  - {rule: rupture.resistance_factor, when: rupture.row == "strip" and limit_state == "Extreme Event I", restate: true, was: 1.00, cite: *strips}

  - rule: rupture.resistance_factor
    when: rupture.row == "grid" and limit_state != "Extreme Event I"
    value: 0.80
    was: 0.65
    cite: &grids
      clause: Table 11.5.6-1
      evidence: inferred
      reason: Two labels have three values, 0.80, 0.65 and 0.85. FHWA gives the last two as AASHTO's, so 0.80 replaces the static one.

  - {rule: rupture.resistance_factor, when: rupture.row == "grid" and limit_state == "Extreme Event I", restate: true, was: 0.85, cite: *grids}

  - rule: rupture.resistance_factor
    when: rupture.row == "geosynthetic"
    restate: true
    table: &static-and-seismic
      keys: limit_state
      rows:
        - [Extreme Event I, 1.20]
        - [any, 0.90]
    cite: *table

  - {rule: pullout.resistance_factor, restate: true, table: *static-and-seismic, cite: *table}

  # Abutments and prefabricated modular walls

  - rule: bearing.resistance_factor
    when: &abutments structure == "abutment" and limit_state.group == "strength"
    restate: true
    note: &defers The table sends abutments to Article 10.5, so Section 10's factor governs.
    cite: &heading
      clause: Table 11.5.6-1
      evidence: inferred
      reason: Later AASHTO tables head these rows with modular walls alone, so abutments are read as California's addition.

  - {rule: sliding.resistance_factor, when: *abutments, restate: true, note: *defers, cite: *heading}
  - {rule: sliding.passive_resistance_factor, when: *abutments, restate: true, note: *defers, cite: *heading}

  # Note 3

  - rule: tendon
    restate: true
    cite: &note-3 {clause: "Table 11.5.6-1, note 3", evidence: source}

  - {rule: tendon.load, restate: true, cite: *note-3}

  - rule: tendon.factored_resistance
    restate: true
    cite:
      clause: Table 11.5.6-1, note 3
      evidence: inferred
      reason: The words "bars and strands" are read as added, to match the new row. Both use the ultimate strength either way.

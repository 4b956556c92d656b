amend:
  - rule: load_factor.maximum
    when: limit_state == "Service II" and load.live
    restate: true
    cite: {clause: Table 3.4.1-1, evidence: secondary, via: nsba-10}

  - rule: load_factor.permanent_maximum
    when: &new-rows >-
      load.type == "EV" and load.kind in ["mse-stiffness-rupture", "mse-stiffness-soil", "mse-coherent-gravity", "soil-nail"]
    table:
      keys: load.kind
      rows:
        - [mse-stiffness-rupture, 1.35]
        - [mse-stiffness-soil, 1.20]
        - [mse-coherent-gravity, 1.35]
        - [soil-nail, 1.00]
    cite: {clause: Table 3.4.1-2, evidence: recalled}

  - rule: load_factor.maximum
    when: limit_state == "Service I" and load.type == "EV" and load.kind == "mse-stiffness-soil"
    formula: load_factor.permanent_maximum
    note: This row of the permanent load factors is for Service I.
    cite: {clause: Table 3.4.1-2, evidence: recalled}

  - rule: load_factor.permanent_minimum
    when: *new-rows
    not_applicable: the table's entry is N/A, which is neither 0 nor 1
    cite: {clause: Table 3.4.1-2, evidence: recalled}

  - rule: load_factor.settlement
    leave_to_project: true
    note: The factor depends on the settlement method, and no public source for the table was found.
    cite: {clause: Table 3.4.1-5, evidence: recalled}

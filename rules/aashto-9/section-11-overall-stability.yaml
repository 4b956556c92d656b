rules:
  stability.strength_loads:
    title: Loads in the slope analysis
    calculations: all
    when: given(stability.factor_of_safety)
    notice: >-
      This edition checks overall stability at Strength I. The factor of safety should come from an analysis in which
      the soil's weight is unfactored and other loads, such as traffic, carry their Strength I factors.
    cite: {clause: 11.6.3.7, evidence: recalled}

amend:
  - rule: stability.static_limit_state
    value: Strength I
    cite: &moved {clause: 11.6.3.7, evidence: secondary, via: notes-9}

  - rule: stability.resistance_factor
    when: limit_state.group != "extreme"
    restate: true
    note: >-
      Sources differ on whether a slope that supports a structure still takes 0.65 in this edition. It does here,
      which is the safer reading.
    cite: *moved

  - rule: stability
    restate: true
    cite: *moved
    examples:
      - {given: {limit_state: Strength I, stability.factor_of_safety: 1.6}, expect: 0.9615, from: "By hand: 1 / (0.65 × 1.6)"}

amend:
  - rule: stability.resistance_factor
    when: limit_state.group == "extreme"
    restate: true
    was: 0.9
    cite: {clause: 11.5.8, evidence: secondary, via: notes-9}

# What Section 10 asks of a footing besides bearing, sliding and eccentricity.
rules:
  required.structural_capacity:
    title: Structural capacity
    calculations: spread-footing
    when: limit_state.group in ["strength", "extreme"]
    requirement: {}
    cite: {clause: 10.6.5, evidence: recalled}

  required.settlement:
    title: Settlement
    calculations: spread-footing
    when: limit_state == "Service I"
    requirement: {}
    cite: {clause: 10.6.2.4, evidence: recalled}

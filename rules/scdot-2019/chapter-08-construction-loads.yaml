# 8.8 sets floors. They are the factors used, and a project may override them upward.
rules:
  construction.dead_load_factor:
    title: Maximum load factor on DC and DW during construction
    symbol: γ_p,max
    range: ">= 1.25"
    value: 1.25
    cite: &section {clause: 8.8, evidence: source}

  construction.live_load_factor:
    title: Load factor on LL, PL and LS during construction
    symbol: γ_LL
    range: ">= 1.30"
    value: 1.30
    cite: *section

  construction.on_the_plans:
    title: Construction loads
    calculations: all
    when: structure.is_geotechnical and construction.use_factors
    notice: >-
      Strength I uses the construction load factors: {construction.dead_load_factor} on DC and DW, and
      {construction.live_load_factor} on LL, PL and LS. The plans must give the sequence and the limits that the design assumes.
    cite: *section

amend:
  - rule: load_factor.acting
    when: >-
      structure.geotechnical and limit_state == "Strength I" and construction.use_factors
      and load.type in ["DC", "DW", "LL", "PL", "LS"]
    cases:
      - {when: 'load.type in ["DC", "DW"]', formula: construction.dead_load_factor}
      - {formula: construction.live_load_factor}
    cite: *section
    examples:
      - {given: {structure: mse-wall, limit_state: Strength I, construction.use_factors: true, load.type: LS}, expect: 1.30, from: Section 8.8}

# Sums over the layers. Each is reported under the Service I combination that settles most.
where:
  S_k: settlement.of_combination
  S: settlement.total
  S_d: settlement.design

rules:
  layer.total:
    title: Settlement of the layer under this combination
    symbol: S_layer
    unit: in
    formula: layer.immediate + settlement.reduction * layer.primary + layer.secondary
    cite: mechanics

  settlement.of_combination:
    title: Settlement under this combination
    symbol: S_k
    unit: in
    formula: sum(layer.total, layers)
    cite: mechanics

  settlement.total:
    title: Total settlement
    symbol: S_t
    unit: in
    formula: largest(S_k, combinations)
    cite: mechanics

  settlement.service_pressure:
    title: Pressure that causes the settlement
    symbol: q_o
    unit: ksf
    formula: at_largest(settlement.acting_pressure, S_k, combinations)
    cite: mechanics

  layer.settlement:
    title: Settlement of the layer
    symbol: S_layer
    unit: in
    when: layer.settles
    formula: at_largest(layer.total, S_k, combinations)
    cite: mechanics

  settlement.immediate:
    title: Immediate settlement
    symbol: S_e
    unit: in
    formula: at_largest(sum(layer.immediate, layers), S_k, combinations)
    cite: mechanics

  settlement.primary:
    title: Primary consolidation settlement
    symbol: S_c
    unit: in
    formula: settlement.reduction * at_largest(sum(layer.primary, layers), S_k, combinations)
    cite: mechanics

  settlement.secondary:
    title: Secondary settlement
    symbol: S_s
    unit: in
    formula: sum(layer.secondary, layers)
    cite: mechanics

  # Time

  settlement.elapsed:
    title: Time for which the load has acted
    symbol: t
    unit: yr
    quiet: true
    formula: settlement.time
    cite: mechanics

  settlement.timed:
    title: Every consolidating layer has a coefficient of consolidation
    type: boolean
    quiet: true
    formula: any(layer.consolidates, layers) and all(not layer.consolidates or given(layer.consolidation_coefficient), layers)
    cite: mechanics

  settlement.time_to_90:
    title: Time for 90% of the consolidation, in the slowest layer
    symbol: t_90
    unit: yr
    formula: largest(layer.time_to_90, layers)
    cite: mechanics

  layer.secondary_so_far:
    title: Secondary settlement of the layer by that time
    symbol: S_s,t
    unit: in
    apply: {rule: layer.secondary, with: {settlement.design_life: settlement.time}}
    cite: mechanics

  layer.settlement_so_far:
    title: Settlement of the layer by that time
    symbol: S_layer,t
    unit: in
    formula: layer.immediate + settlement.reduction * layer.degree * layer.primary + layer.secondary_so_far
    cite: mechanics

  settlement.at_time:
    title: Settlement at the given time
    symbol: S(t)
    unit: in
    formula: at_largest(sum(layer.settlement_so_far, layers), S_k, combinations)
    cite: mechanics

  layer.rate:
    title: Rate at which the layer settles
    symbol: v_layer
    unit: in/yr
    formula: settlement.reduction * layer.degree_rate * layer.primary + layer.secondary_rate
    cite: mechanics

  settlement.rate:
    title: Rate of settlement at the given time
    symbol: v
    unit: in/yr
    formula: largest(sum(layer.rate, layers), combinations)
    cite: mechanics

  # What is checked

  settlement.design:
    title: Settlement that the structure must bear
    symbol: S
    unit: in
    quiet: true
    cases:
      - {when: settlement.use_construction_points, formula: settlement.st3}
      - {formula: S}
    cite: mechanics

  settlement.has_neighbour:
    title: The case asks for differential settlement
    type: boolean
    quiet: true
    formula: >-
      given(settlement.adjacent) or given(settlement.span) or given(settlement.differential_limit)
      or given(settlement.distortion_limit)
    cite: mechanics

  settlement.least:
    title: Least settlement of any combination
    symbol: S_min
    unit: in
    cases:
      - {when: settlement.use_construction_points, formula: "smallest(S_k - sum(layer.before_deck, layers), combinations)"}
      - {formula: "smallest(S_k, combinations)"}
    cite: mechanics

  settlement.differential:
    title: Differential settlement
    symbol: δ
    unit: in
    where: {S_adj: settlement.adjacent}
    cases:
      - {when: S_adj == 0, formula: S_d}
      - formula: max(S_d - S_adj, S_adj - settlement.least)
        note: The footing may settle more than its neighbour under the heaviest loads, or less under the lightest.
    cite: mechanics

  settlement.distortion:
    title: Angular distortion
    symbol: β
    formula: settlement.differential / settlement.span
    cite: mechanics

  settlement.one_pressure:
    title: Differential settlement under one pressure
    calculations: footing-settlement
    when: settlement.wanted and given(settlement.pressure) and settlement.adjacent > S_d
    notice:
      kind: caution
      text: >-
        The neighbour settles more than this footing, so a lighter load widens the difference. Give the loads in place of
        the pressure, to have the dead load tried alone.
    cite: mechanics

  settlement.large_and_unlimited:
    title: A large settlement with no limit
    calculations: [footing-settlement, spread-footing]
    when: >-
      settlement.wanted and limit_state == "Service I" and not given(settlement.limit)
      and (S_d > 8 in or S_d > 4 in and not given(settlement.differential_limit) and not given(settlement.distortion_limit))
    notice:
      kind: incomplete
      about: settlement.limit
      text: The footing settles {settlement.design}, which few structures can bear, and nothing checks it. Give settlement.limit.
    cite: mechanics

# The elastic equation is shared among the layers, so stiff ground logged far below would dilute a soft layer's share.
# The log is therefore cut off at the depth of influence, and at each boundary below it, and the softest reading holds.
where:
  H_I: layer.stressed_thickness
  H_n: layer.near_thickness
  m: layer.compliance

rules:
  layer.near_thickness:
    title: Thickness of the layer within the depth of influence, weighted by the stress that reaches it
    symbol: H_I
    unit: ft
    quiet: true
    apply:
      rule: layer.stressed_thickness
      with: {layer.sliced_to: "min(layer.sliced_to, max(layer.depth_to_top, settlement.influence_depth))"}
    cite: mechanics

  layer.compliance:
    title: Compliance of the layer, relative to a modulus of 1 ksi
    symbol: m
    quiet: true
    cases: [{when: layer.loaded and layer.by_elasticity, formula: (1 - layer.poisson_ratio^2) * 1 ksi / layer.modulus}, {value: 0}]
    cite: mechanics

  layer.mean_compliance:
    title: Mean compliance down to the bottom of the layer, if that lies below the depth of influence
    symbol: m_k
    quiet: true
    cases:
      - when: layer.loaded and layer.depth_to_bottom >= settlement.influence_depth
        formula: running_sum(m * H_I, layers) / running_sum(H_I, layers)
      - value: 0
    cite: mechanics

  settlement.sharing_thickness:
    title: Stressed thickness among which the elastic equation is shared
    symbol: ΣH_I
    unit: ft
    cases:
      - when: settlement.profile_depth <= settlement.influence_depth or sum(m, layers) == 0
        formula: sum(H_I, layers)
        cite: mechanics
      - formula: sum(m * H_I, layers) / max(sum(m * H_n, layers) / sum(H_n, layers), largest(layer.mean_compliance, layers))
    cite: {assumption: "Ground below the depth of influence may add to an elastic settlement, and never lessens it."}

# A stratum is a run of like layers. The methods go by strata, so that splitting a layer changes nothing.
lists:
  # The layers again, on an axis of their own, so that each can be compared with all the others.
  other_layers: {title: Layers, item: other_layer, rows: count(layers)}

where:
  Z: pile.length
  z_t: pile_layer.top
  z_b: pile_layer.bottom
  z_g: pile.ground_depth
  z_j: other_layer.boundary
  b: pile.nominal_width

rules:
  pile_layer.kind:
    title: Kind of stratum
    choices: [sand, soft clay, stiff clay, other]
    quiet: true
    cases:
      - {when: z_b <= z_t or z_b <= pile.bed_depth, value: other}
      - {when: layer.material == "sand", value: sand}
      - {when: layer.material != "clay", value: other}
      - {when: given(layer.undrained_strength) and layer.undrained_strength >= alpha.stiff_strength, value: stiff clay}
      - {value: soft clay}
    cite: mechanics

  pile_layer.starts_stratum:
    title: The layer differs in kind from the one above it
    type: boolean
    quiet: true
    formula: pile_layer.kind != previous(pile_layer.kind, pile_layer.kind, layers)
    cite: mechanics

  other_layer.boundary:
    title: Depth to the top of the other layer if a stratum starts there, or else zero
    symbol: z_j
    unit: ft
    quiet: true
    formula: sum(other_layer.own_boundary, layers)
    cite: mechanics

  other_layer.own_boundary:
    title: The same, in the layer's own row alone
    unit: ft
    quiet: true
    cases:
      - {when: position(layers) == position(other_layers) and pile_layer.starts_stratum, formula: z_t}
      - {value: 0 ft}
    cite: mechanics

  other_layer.boundary_above:
    title: Depth to a boundary at or above the layer's top
    unit: ft
    quiet: true
    cases:
      - {when: z_j <= z_t, formula: z_j}
      - {value: 0 ft}
    cite: mechanics

  other_layer.boundary_below:
    title: Depth to a boundary below the layer's top
    unit: ft
    quiet: true
    cases:
      - {when: z_j > z_t, formula: z_j}
      - {formula: pile.layers_depth}
    cite: mechanics

  other_layer.boundary_over:
    title: Depth to a boundary above the layer's stratum
    unit: ft
    quiet: true
    cases:
      - {when: z_j < pile_layer.stratum_top, formula: z_j}
      - {value: 0 ft}
    cite: mechanics

  pile_layer.stratum_top:
    title: Depth to the top of the layer's stratum
    symbol: z_A
    unit: ft
    quiet: true
    formula: largest(other_layer.boundary_above, other_layers)
    cite: mechanics

  pile_layer.stratum_bottom:
    title: Depth to the bottom of the layer's stratum
    symbol: z_B
    unit: ft
    quiet: true
    formula: smallest(other_layer.boundary_below, other_layers)
    cite: mechanics

  other_layer.kind:
    title: Kind of the other layer
    choices: [sand, soft clay, stiff clay, other]
    quiet: true
    formula: at_largest(pile_layer.kind, -abs(position(layers) - position(other_layers)), layers)
    cite: mechanics

  pile_layer.kind_above:
    title: Kind of the stratum above the layer's own
    choices: [sand, soft clay, stiff clay, other]
    quiet: true
    cases:
      - {when: pile_layer.stratum_top == 0, value: other}
      - formula: >-
          at_largest(previous(other_layer.kind, other_layer.kind, other_layers), other_layer.boundary_above, other_layers)
    cite: mechanics

  pile_layer.thickness_above:
    title: Thickness that scour or a casing leaves of the stratum above
    symbol: H_a
    unit: ft
    quiet: true
    formula: max(pile_layer.stratum_top - max(largest(other_layer.boundary_over, other_layers), z_g, pile.cased_depth), 0 ft)
    cite: mechanics

  pile_layer.cased_bottom:
    title: Bottom of the layer, if it is cased sand
    unit: ft
    quiet: true
    cases:
      - {when: layer.material == "sand" and z_b < Z and given(layer.side_resistance) and layer.side_resistance == 0, formula: z_b}
      - {value: 0 ft}
    cite: mechanics

  # Sand raises α by being dragged down into the clay, which a casing or a drilled hole prevents.
  pile.cased_depth:
    title: Depth to which sand is cased or predrilled
    unit: ft
    quiet: true
    formula: largest(pile_layer.cased_bottom, layers)
    cite: mechanics

  pile_layer.penetration:
    title: Penetration of the layer's stratum, in widths of the pile
    symbol: D/b
    formula: max(min(pile_layer.stratum_bottom, Z) - max(pile_layer.stratum_top, z_g), 0 ft) / b
    cite: mechanics

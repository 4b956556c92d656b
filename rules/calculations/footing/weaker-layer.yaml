# The bearing equation is for one soil. The layers give no strengths, so a weaker one is told by how it settles.
where:
  C: layer.index
  E: layer.modulus
  k: bearing.weaker_share

rules:
  settlement.influence_depth:
    title: Depth of influence, below the base
    symbol: z_I
    unit: ft
    where: {B: settlement.least_side, L: footing.length, W: footing.width}
    cases:
      - {when: given(L), formula: "B * min(max(2 + 2 * (max(L, W) / B - 2) / 3, 2), 4)"}
      - {formula: 4 * B}
    cite:
      assumption: >-
        A footing's influence reaches twice its width below the base if it is up to twice as long as wide, and four times
        its width if it is five times as long or more, with a straight line between.

  bearing.weaker_share:
    title: Share of the bearing layer's stiffness below which a layer is weaker
    symbol: k_w
    range: 0 < x <= 1
    value: 0.75
    cite: &screen
      assumption: >-
        A layer counts as weaker than the one under the base if it is clay under other ground, if its index, modulus or
        preconsolidation stress is under three quarters of that layer's, or if the two cannot be compared and it is loose.

  layer.depth_to_top:
    title: Depth from the base to the top of the layer
    symbol: z_t
    unit: ft
    quiet: true
    formula: max(layer.base_depth - layer.thickness - footing.depth, 0)
    cite: mechanics

  layer.bearing_rank:
    title: One for the layer under the base, and zero for the others
    symbol: n_b
    quiet: true
    cases:
      - {when: "layer.loaded and not previous(layer.loaded, false, layers)", value: 1}
      - {value: 0}
    cite: mechanics

  layer.has_index:
    title: The layer has an index for Hough's method
    type: boolean
    quiet: true
    formula: given(layer.hough_index) or (given(layer.blow_count) and given(layer.hough_soil) or layer.hough_from_log) and exists(C)
    cite: mechanics

  layer.weaker_clay:
    title: The layer is a clay that is weaker than the bearing layer
    type: boolean
    quiet: true
    where: {n: layer.bearing_rank, σ_p: layer.past_stress}
    cases:
      - {when: not layer.consolidates, value: false}
      - {when: 'foundation.material != "clay" or not at_largest(layer.consolidates, n, layers)', value: true}
      - when: given(foundation.water_depth) and all(given(layer.unit_weight), layers)
        formula: σ_p < k * at_largest(σ_p, n, layers)
      - {value: false}
    cite: *screen

  layer.weaker_by_stiffness:
    title: The layer is less stiff than the bearing layer
    type: boolean
    quiet: true
    where: {n: layer.bearing_rank}
    cases:
      - {when: not layer.has_index and not layer.has_modulus, value: false}
      - {when: foundation.material == "rock" and not layer.has_modulus, value: true}
      - {when: "layer.has_index and at_largest(layer.has_index, n, layers)", formula: "C < k * at_largest(C, n, layers)"}
      - {when: "layer.has_modulus and at_largest(layer.has_modulus, n, layers)", formula: "E < k * at_largest(E, n, layers)"}
      - {when: "at_largest(layer.incompressible, n, layers)", value: true}
      - {when: layer.has_index, formula: C < 60}
      - {formula: E < 4 ksi}
    cite: *screen

  layer.weaker_by_blows:
    title: The layer takes far fewer blows than the bearing layer
    type: boolean
    quiet: true
    where: {n: layer.bearing_rank}
    formula: >-
      layer.has_n60 and at_largest(layer.has_n60, n, layers) and layer.n60 < min(10, at_largest(layer.n60, n, layers) / 2)
    cite: {assumption: "A layer is weaker if it has under 10 blows, and under half of the bearing layer's."}

  layer.weaker:
    title: The layer is within the depth of influence, and weaker than the bearing layer
    type: boolean
    quiet: true
    formula: >-
      layer.influenced and (layer.weaker_clay or layer.weaker_by_stiffness or layer.weaker_by_blows)
    cite: mechanics

  bearing.weaker_depth:
    title: Depth from the base to the first weaker layer
    symbol: z_w
    unit: ft
    formula: smallest(layer.weaker_depth, layers)
    cite: mechanics

  layer.weaker_depth:
    title: Depth to the layer if it is weaker, or else the depth of influence
    symbol: z_w
    unit: ft
    quiet: true
    cases:
      - {when: layer.weaker, formula: layer.depth_to_top}
      - {formula: settlement.influence_depth}
    cite: mechanics

  bearing.weaker_layer:
    title: A weaker layer within the depth of influence
    calculations: spread-footing
    when: >-
      count(layers) > 0 and given(foundation.material) and all(given(layer.thickness) or layer.has_bottom, layers)
      and any(layer.weaker, layers)
    cases:
      - when: given(lower_soil.depth) and lower_soil.below_base <= bearing.weaker_depth + 0.1 ft
        notice: >-
          The lower soil stands for all the ground below {lower_soil.depth}, so its strength must be that of the weakest
          layer within the depth of influence.
      - when: given(lower_soil.depth)
        notice:
          kind: incomplete
          text: >-
            A layer that may be weaker starts {bearing.weaker_depth} below the base, and the lower soil that is checked only
            at {lower_soil.below_base}. Check each of the two as the lower soil.
      - when: bearing.resistance_given
        notice:
          kind: caution
          text: A layer that may be weaker starts {bearing.weaker_depth} below the base. The given bearing resistance must allow for it.
      - notice:
          kind: incomplete
          text: >-
            A layer that may be weaker starts {bearing.weaker_depth} below the base, within the
            {settlement.influence_depth} that the footing influences. The bearing equation is for one soil, and does not see it.
            Give its depth and strength under lower_soil.
    cite: mechanics

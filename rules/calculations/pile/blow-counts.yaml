# What the static methods take from a boring: blow counts at each depth, and a friction angle.
where:
  γ: layer.unit_weight
  γ_w: water.unit_weight
  z: pile_point.depth
  z_0: boring.start_depth
  z_t: layer.log_top
  z_b: layer.log_bottom

rules:
  pile_layer.n60:
    title: Blow count at 60% of the hammer's energy
    symbol: N_60
    quiet: true
    cases:
      - {when: layer.has_blows, formula: layer.n60}
      - {not_applicable: the layer has no field blow count}
    cite: mechanics

  pile_layer.stratum_blows:
    title: Blow count by which layers are matched to the bearing stratum
    symbol: N
    quiet: true
    cases:
      - {when: given(layer.blow_count), formula: layer.blow_count}
      - {formula: pile_layer.n60}
    cite: mechanics

  pile_point.tested_stress:
    title: Effective stress when the boring was drilled
    symbol: σ'_v
    unit: ksf
    cases:
      - when: boring.by_depth
        formula: running_sum(γ * (z_b - z_t), layers) - γ * (z_b - z - z_0) - γ_w * max(z + z_0 - boring.water_depth, 0 ft)
      - {formula: pile_point.stress_before_scour}
    cite: mechanics

  pile_point.overburden_factor:
    title: Overburden correction
    symbol: C_N
    apply: {rule: spt.overburden_factor, with: {spt.stress: "min(max(pile_point.tested_stress, 0.01 ksf), 39 ksf)"}}
    cite: mechanics

  pile_point.n160:
    title: Blow count, corrected for energy and overburden
    symbol: N_1,60
    cases:
      - {when: given(layer.blow_count), formula: layer.blow_count}
      - {when: given(layer.field_blows), formula: pile_point.overburden_factor * layer.n60}
      - {when: layer.has_blows, formula: layer.n160}
      - {not_applicable: the layer has no blow count}
    cite: mechanics

  pile_layer.n160_at_tip:
    title: Corrected blow count at the tip
    symbol: N_1,60
    apply: {rule: pile_point.n160, with: {pile_point.tested_stress: pile_tip.tested_stress}}
    cite: mechanics

  pile_layer.tested_stress_at_tip:
    title: Effective stress of the boring at the depth of the tip, in the layer that holds it
    symbol: σ'_v
    unit: ksf
    quiet: true
    apply: {rule: pile_point.tested_stress, with: {pile_point.depth: pile.length}}
    cite: mechanics

  pile_tip.tested_stress:
    title: Effective stress of the boring at the depth of the tip
    symbol: σ'_v
    unit: ksf
    quiet: true
    formula: at_largest(pile_layer.tested_stress_at_tip, pile_layer.holds_tip, layers)
    cite: mechanics

  pile_layer.is_gravel:
    title: The layer is gravel
    type: boolean
    quiet: true
    formula: layer.soil_kind == "gravel"
    cite: mechanics

  pile_layer.is_silt:
    title: The layer is silt
    type: boolean
    quiet: true
    formula: layer.soil_kind == "silt"
    cite: mechanics

  pile_layer.friction_angle:
    title: Friction angle
    symbol: φ'
    unit: deg
    quiet: true
    cases:
      - {when: given(layer.friction_angle), formula: layer.friction_angle}
      - {formula: layer.correlated_friction_angle}
    cite: mechanics

  sample_layer.at_tip:
    title: One for a sample near the tip, and zero for the others
    symbol: w
    quiet: true
    cases:
      - {when: sample_layer.counts and abs(sample.depth - z_0 - pile.length) <= pile_tip.zone, value: 1}
      - {value: 0}
    cite: {assumption: "The samples that bear a tip lie as far above it as the ground that bears it reaches below."}

  pile_layer.sampled_at_tip:
    title: The layer has samples near the tip, and takes no blow count in their place
    type: boolean
    quiet: true
    formula: layer.has_n60 and not given(layer.field_blows) and count(samples) > 0 and sum(sample_layer.at_tip, samples) > 0
    cite: mechanics

  pile_layer.softer_at_tip:
    title: The samples near the tip are softer than the layer's mean
    type: boolean
    quiet: true
    formula: >-
      pile_layer.under_tip and not given(layer.tip_resistance) and not given(layer.field_blows) and layer.sample_count > 1
      and sum(sample_layer.at_tip * sample_layer.blows_in_use, samples)
      < 0.75 * layer.mean_blows_in_use * sum(sample_layer.at_tip, samples)
    cite: {assumption: "A layer's mean stands at a tip where the samples near the tip average 75% of it or more."}

  pile_layer.rests_on_mean:
    title: The layer's resistance rests on the mean of its samples
    type: boolean
    quiet: true
    formula: >-
      count(samples) > 0 and pile_layer.bears and layer.material == "sand"
      and (not given(layer.side_resistance) or pile_layer.under_tip and not given(layer.tip_resistance))
      and (pile.drilled or not given(layer.friction_angle) or pile_layer.has_method and pile_layer.method == "SPT")
    cite: mechanics

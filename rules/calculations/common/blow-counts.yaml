# From field blow counts to one corrected count for each layer. The corrections themselves are the specification's.
where:
  γ: layer.unit_weight
  γ_w: water.unit_weight
  z_t: layer.log_top
  z_b: layer.log_bottom
  z: sample.depth
  z_w: boring.water_depth

rules:
  spt.field_blows:
    title: Field blow count
    symbol: N
    range: ">= 0"
    input: required

  spt.stress:
    title: Vertical effective stress at the test
    symbol: σ'_v
    unit: ksf
    range: "> 0"
    input: required

  spt.in_clay:
    title: The test is in clay
    type: boolean
    input: {default: false}

  sample.counted_depth:
    title: Depth to the middle of the counted foot
    symbol: z
    unit: ft
    quiet: true
    when: given(sample.top)
    cases:
      # A refusal at the end of the boring stops short.
      - {when: sample.top <= boring.depth, formula: "min(sample.top + 1 ft, boring.depth)"}
      - {formula: sample.top + 1 ft}
    cite: mechanics

  sample_layer.holds:
    title: The sample lies in the layer
    type: boolean
    quiet: true
    formula: z_t < z <= z_b
    cite: mechanics

  sample_layer.weight_above:
    title: Weight of the layer above the sample
    symbol: γh
    unit: ksf
    quiet: true
    cases:
      - {when: z > z_t, formula: "γ * (min(z, z_b) - z_t)"}
      - {value: 0 ksf}
    cite: mechanics

  sample.stress:
    title: Vertical effective stress at the sample
    symbol: σ'_v
    unit: ksf
    range: "> 0"
    formula: sum(sample_layer.weight_above, layers) - γ_w * max(z - z_w, 0)
    cite: mechanics

  sample.n60:
    title: Blow count at 60% energy
    symbol: N_60
    apply: {rule: spt.n60, with: {spt.field_blows: sample.field_blows}}
    cite: mechanics

  sample.overburden_factor:
    title: Overburden correction
    symbol: C_N
    apply:
      rule: spt.overburden_factor
      with: {spt.stress: sample.stress, spt.in_clay: "any(sample_layer.holds and layer.cohesive, layers)"}
    cite: mechanics

  sample.n160:
    title: Blow count, corrected for energy and overburden
    symbol: N_1,60
    formula: sample.overburden_factor * sample.n60
    cite: &spt {document: gec-12, clause: Appendix D, evidence: secondary, via: gec-12}

  sample_layer.counts:
    title: The sample counts toward the layer's mean
    type: boolean
    quiet: true
    formula: sample_layer.holds and (z > boring.base_depth or not any(sample_layer.holds and z > boring.base_depth, samples))
    cite: mechanics

  sample_layer.weight:
    title: One for a sample that counts, and zero for the others
    symbol: w
    quiet: true
    cases:
      - {when: sample_layer.counts, value: 1}
      - {value: 0}
    cite: mechanics

  sample_layer.n60:
    title: Blow count at 60% energy, of a sample that counts
    symbol: N_60
    quiet: true
    cases:
      - {when: sample_layer.counts, formula: sample.n60}
      - {value: 0}
    cite: mechanics

  sample_layer.n160:
    title: Corrected blow count of a sample that counts
    symbol: N_1,60
    quiet: true
    cases:
      - {when: sample_layer.counts, formula: sample.n160}
      - {value: 0}
    cite: mechanics

  layer.sample_count:
    title: Number of samples in the layer's mean
    symbol: n
    quiet: true
    cases:
      - {when: count(samples) == 0, value: 0}
      - {formula: "sum(sample_layer.weight, samples)"}
    cite: mechanics

  layer.has_blows:
    title: The layer has a field blow count
    type: boolean
    quiet: true
    formula: given(layer.field_blows) or layer.sample_count > 0
    cite: mechanics

  layer.logged_stress:
    title: Vertical effective stress at the middle of the layer, as logged
    symbol: σ'_v
    unit: ksf
    range: "> 0"
    formula: running_sum(γ * (z_b - z_t), layers) - γ * (z_b - z_t) / 2 - γ_w * max((z_t + z_b) / 2 - z_w, 0)
    cite: mechanics

  layer.overburden_factor:
    title: Overburden correction at the middle of the layer
    symbol: C_N
    apply: {rule: spt.overburden_factor, with: {spt.stress: layer.logged_stress, spt.in_clay: layer.cohesive}}
    cite: mechanics

  layer.n60:
    title: Blow count of the layer, at 60% energy
    symbol: N_60
    when: layer.has_blows
    cases:
      - when: given(layer.field_blows)
        apply: {rule: spt.n60, with: {spt.field_blows: layer.field_blows}}
      - formula: sum(sample_layer.n60, samples) / layer.sample_count
        cite: &mean
          assumption: >-
            A layer takes the mean of its samples, less any above the footing's base or the pile's top. A refusal counts as the
            blows that were logged, and is not scaled up to a foot.
    cite: mechanics

  layer.n160:
    title: Blow count of the layer, corrected for energy and overburden
    symbol: N_1,60
    when: layer.has_blows
    cases:
      - {when: given(layer.field_blows), formula: layer.overburden_factor * layer.n60, cite: *spt}
      - {formula: "sum(sample_layer.n160, samples) / layer.sample_count", cite: *mean}
    cite: mechanics

  layer.has_n60:
    title: The layer has a field blow count, and the hammer is known
    type: boolean
    quiet: true
    formula: (given(boring.hammer_energy) or given(boring.hammer)) and layer.has_blows
    cite: mechanics

  layer.greatest_clay_strength:
    title: Greatest undrained strength that the blow count supports
    symbol: S_u,max
    unit: ksf
    quiet: true
    formula: 0.4 ksf * (layer.n60 + 1)
    cite: {assumption: "A clay's undrained strength is doubted above 0.4 ksf, plus 0.4 ksf for each blow."}

  sample_layer.is_soft_spot:
    title: The sample is far softer than its layer's mean
    type: boolean
    quiet: true
    formula: sample_layer.counts and sample.n160 < min(layer.n160 / 2, 10)
    cite: &soft {assumption: "A mean hides a sample that is under half of it, and under 10 blows."}

  layer.hides_soft_spot:
    title: The layer's mean hides a far softer sample
    type: boolean
    quiet: true
    formula: not given(layer.field_blows) and layer.sample_count > 1 and any(sample_layer.is_soft_spot, samples)
    cite: mechanics

  # A thick layer's mean can owe much to samples that the foundation never reaches.

  boring.reach_depth:
    title: Depth in the log down to which the ground bears the foundation
    symbol: z_r
    unit: ft
    quiet: true
    cases:
      - {when: boring.under_piles, formula: boring.base_depth + pile.length + pile_tip.zone}
      - {formula: boring.base_depth + 2 * settlement.least_side}
    cite: {assumption: "The samples that bear a footing lie within twice its width below the base."}

  sample_layer.in_reach:
    title: One for a sample that bears the foundation, or else for the layer's first, and zero for the others
    symbol: w
    quiet: true
    cases:
      - {when: "sample_layer.counts and (z <= boring.reach_depth or z == layer.first_sample_depth)", value: 1}
      - {value: 0}
    cite: mechanics

  sample_layer.depth_if_counted:
    title: Depth of a sample that counts, and the layer's bottom for the others
    symbol: z
    unit: ft
    quiet: true
    cases:
      - {when: sample_layer.counts, formula: z}
      - {formula: z_b}
    cite: mechanics

  layer.first_sample_depth:
    title: Depth of the first sample in the layer's mean
    symbol: z_1
    unit: ft
    quiet: true
    formula: smallest(sample_layer.depth_if_counted, samples)
    cite: mechanics

  sample_layer.blows_in_use:
    title: Blow count of a sample that counts, of the kind that the method takes
    symbol: N
    quiet: true
    cases:
      - {when: boring.under_piles and pile.drilled, formula: sample_layer.n60}
      - {formula: sample_layer.n160}
    cite: mechanics

  layer.mean_blows_in_use:
    title: Mean blow count of the layer, of the kind that the method takes
    symbol: N
    quiet: true
    formula: sum(sample_layer.blows_in_use, samples) / layer.sample_count
    cite: *mean

  layer.softer_in_reach:
    title: The samples that bear the foundation are softer than the layer's mean
    type: boolean
    quiet: true
    formula: >-
      not given(layer.field_blows) and layer.sample_count > 1 and z_t < boring.reach_depth
      and sum(sample_layer.in_reach * sample_layer.blows_in_use, samples)
      < 0.85 * layer.mean_blows_in_use * sum(sample_layer.in_reach, samples)
    cite: {assumption: "A layer's mean stands where the samples that bear the foundation average 85% of it or more."}

  sample_layer.under_base:
    title: One for a sample just below a footing's base, and zero for the others
    symbol: w
    quiet: true
    cases:
      - {when: "sample_layer.counts and z <= boring.base_depth + 0.75 * settlement.least_side", value: 1}
      - {value: 0}
    cite: &under
      assumption: >-
        A mean gives the friction angle where the samples within three quarters of the footing's width below the base
        average two thirds of it or more.

  layer.softer_under_base:
    title: The samples just below the base are far softer than the layer's mean
    type: boolean
    quiet: true
    formula: >-
      not given(layer.field_blows) and layer.sample_count > 1
      and 3 * sum(sample_layer.under_base * sample_layer.n160, samples) < 2 * layer.n160 * sum(sample_layer.under_base, samples)
    cite: *under

  layer.depth_to_sample:
    title: Depth in the log that the layer's samples must pass, under a footing
    symbol: z_s
    unit: ft
    quiet: true
    formula: max(min(z_b, boring.reach_depth) - 10 ft, min(boring.base_depth, z_b - 5 ft))
    cite:
      assumption: >-
        A layer's samples must come within 10 ft of its bottom, or of twice the footing's width below the base. One must lie
        below the base, or within 5 ft of the layer's bottom.

  layer.samples_stop_short:
    title: The layer's samples stop well above the ground that bears the footing
    type: boolean
    quiet: true
    formula: >-
      not given(layer.field_blows) and layer.sample_count > 0
      and not any(sample_layer.holds and z > layer.depth_to_sample, samples)
    cite: mechanics

# A layer's values that another of its values contradicts.
where:
  S_u: layer.undrained_strength
  q_u: layer.compressive_strength
  q_s: layer.side_resistance
  q_p: layer.tip_resistance
  φ: layer.friction_angle
  φ_p: layer.tip_friction_angle
  N: pile_layer.supported_blows
  N_p: pile_layer.blows_near_tip
  L: pile_layer.length

rules:
  pile.side_above_strength:
    title: A side resistance above the clay's strength
    when: >-
      layer.material in ["clay", "soil"] and given(q_s) and given(S_u) and L > 0
      and (q_s > 1.25 * S_u or not pile_layer.tested and q_s > max(0.8 * S_u, 2.5 ksf))
    notice:
      kind: incomplete
      about: layer.side_resistance
      text: >-
        A side resistance of {layer.side_resistance} is more than a clay with a strength of {layer.undrained_strength} can
        give.
    cite: {assumption: "A side resistance in clay is doubted from a quarter above the undrained strength, or past 2.5 ksf from 0.8 of it."}

  pile.strength_above_blows:
    title: A clay's strength that the blow counts do not support
    when: >-
      layer.material == "clay" and given(S_u) and pile_layer.bears
      and layer.has_n60 and S_u > layer.greatest_clay_strength
    notice:
      kind: incomplete
      about: layer.undrained_strength
      text: An undrained strength of {layer.undrained_strength} is far above what {layer.n60} blows support.
    cite: mechanics

  pile.intact_rock_is_broken:
    title: Intact rock with a low rock quality designation
    when: >-
      layer.material == "rock" and (pile_layer.length > 0 or pile_layer.under_tip) and given(layer.rock_condition)
      and layer.rock_condition == "intact" and given(layer.rqd) and layer.rqd < 0.5
    notice:
      kind: incomplete
      about: layer.rock_condition
      text: The rock is taken as intact, and its RQD is under 50%. Give the condition of its joints.
    cite: {assumption: "Rock is doubted as intact below an RQD of 50%."}

  pile.jointed_rock_may_cave:
    title: Very poor rock that is taken to stand while it is drilled
    when: >-
      layer.material == "rock" and L > 0 and pile.rock_socket and not given(q_s) and given(layer.rock_condition)
      and layer.rock_condition == "jointed" and given(layer.rqd) and layer.rqd < 0.25 and exists(pile_layer.side)
      and pile_layer.side > 0.65 * sqrt(min(q_u, pile.concrete_strength) * 2.12 ksf)
    notice:
      kind: incomplete
      about: layer.rock_condition
      text: >-
        Rock with an RQD under 25% takes the side resistance of sound rock. If it may cave it has about a third of that. Give
        it as caving, or give its side_resistance.
    cite: {assumption: "Rock is doubted to stand while it is drilled below an RQD of 25%."}

  pile_layer.weak_hard_rock:
    title: The layer bears a tip as hard rock, and is described as weak or broken
    type: boolean
    quiet: true
    formula: >-
      pile.on_hard_rock and layer.material == "rock" and pile_layer.under_tip
      and (given(q_u) and q_u < 500 ksf or given(layer.rqd) and layer.rqd < 0.25 or given(q_p) and 0 < q_p < 1000 ksf
      or given(layer.rock_condition) and layer.rock_condition == "caving-open-joints")
    cite: {assumption: "Rock is doubted as hard below a uniaxial strength of 500 ksf, an RQD of 25% or a tip resistance of 1,000 ksf."}

  pile.hard_rock_is_weak:
    title: Hard rock that is described as weak
    when: pile_layer.weak_hard_rock
    notice:
      kind: incomplete
      about: pile.on_hard_rock
      text: >-
        The pile is taken as driven to hard rock, so only its steel is checked. The rock's strength, joints, RQD or tip
        resistance are those of weak rock. Use the rock's own tip resistance instead.
    cite: mechanics

  pile.modulus_above_rqd:
    title: A rock mass that is stiffer than its cores allow
    when: L > 0 and given(layer.modulus_ratio) and given(layer.rqd) and layer.modulus_ratio > max(2 * layer.rqd^2, 0.1)
    notice:
      kind: incomplete
      about: layer.modulus_ratio
      text: A modulus ratio of {layer.modulus_ratio} is far above what an RQD of {layer.rqd} supports.
    cite: {assumption: "A modulus ratio over 0.1 is doubted above twice the square of the RQD."}

  # Given resistances, against the ground that the layer describes. The bounds lie well above every method here.

  pile_layer.tested:
    title: The layer's resistance comes from a test
    type: boolean
    quiet: true
    formula: pile_layer.has_method and pile_layer.method in ["load-test", "dynamic-test"]
    cite: mechanics

  pile_layer.supported_blows:
    title: Blow count of the layer, or the most that its friction angle suggests
    symbol: N
    quiet: true
    cite: &bounds
      assumption: >-
        With N blows, a given side resistance is doubted above 0.5 + 0.1 N ksf in sand and 0.25 (N + 2) ksf in other soil. A tip is
        doubted above 12 (N + 1) ksf for a pile in sand, and 3 (N + 1) ksf otherwise. A friction angle of 30° stands for 10 blows, and 35° for 30.
    cases:
      - {when: layer.has_n60, formula: layer.n60}
      - {when: given(layer.blow_count), formula: layer.blow_count}
      - when: layer.material == "sand" and given(φ)
        table:
          keys: layer.friction_angle
          interpolate: layer.friction_angle
          below: hold
          above: hold
          rows: [[27 deg, 4], [30 deg, 10], [35 deg, 30], [38 deg, 50], [43 deg, 100]]
      - {not_applicable: the layer has no blow count or friction angle}

  pile.side_above_ground:
    title: A side resistance that the ground does not support
    when: L > 0 and given(q_s) and not pile_layer.tested
    cases:
      - when: layer.material == "rock" and given(q_u) and q_s > 1.5 * sqrt(q_u * 2.12 ksf)
        notice:
          kind: incomplete
          about: layer.side_resistance
          text: A side resistance of {layer.side_resistance} is far above what rock of {layer.compressive_strength} gives.
        cite: {assumption: "A side resistance in rock is doubted from half as much again as the socket's equation gives."}
      - when: >-
          exists(N) and (layer.material == "sand" and q_s > 0.5 ksf + 0.1 ksf * N
          or layer.material in ["clay", "soil"] and not given(S_u) and q_s > 0.25 ksf * (N + 2))
        notice:
          kind: incomplete
          about: layer.side_resistance
          text: A side resistance of {layer.side_resistance} is far above what the layer's blow count or friction angle supports.
        cite: *bounds

  pile_layer.blows_near_tip:
    title: Blow count of the samples near the tip, or else of the layer
    symbol: N
    quiet: true
    cases:
      - when: pile_layer.sampled_at_tip
        formula: sum(sample_layer.at_tip * sample_layer.n60, samples) / sum(sample_layer.at_tip, samples)
      - {when: given(φ_p) and not layer.has_n60, apply: {rule: pile_layer.supported_blows, with: {layer.friction_angle: φ_p}}}
      - {formula: N}
    cite: mechanics

  pile_layer.tip_unsupported:
    title: The layer bears the tip with a given resistance that its ground does not support
    type: boolean
    quiet: true
    cite: *bounds
    cases:
      - {when: not pile_layer.under_tip or not given(q_p) or pile_layer.tested or pile_tip.refused_by_rock, value: false, cite: mechanics}
      - when: layer.material == "rock"
        formula: given(q_u) and (q_p > 10 * q_u or pile.drilled and q_p > 3.5 * q_u)
        cite: {assumption: "A tip resistance on rock is doubted above 3.5 times its strength for a shaft, and 10 times for a pile."}
      - when: layer.material != "sand" and given(S_u)
        formula: q_p > 12 * S_u
        cite: {assumption: "A tip resistance in clay is doubted above 12 times its undrained strength."}
      - {when: not exists(N_p), value: false, cite: mechanics}
      - {when: layer.material != "clay" and not pile.drilled, formula: q_p > 12 ksf * (N_p + 1)}
      - {formula: q_p > 3 ksf * (N_p + 1)}

  pile.tip_above_ground:
    title: A tip resistance that the ground does not support
    when: pile_layer.tip_unsupported
    notice:
      kind: incomplete
      about: layer.tip_resistance
      text: >-
        A tip resistance of {layer.tip_resistance} is far above what the layer's strength, friction angle or blow counts
        near the tip support.
    cite: mechanics

  # Friction angles and corrected counts, against the log.

  pile_layer.has_corrected_blows:
    title: The layer's corrected blow count is given, or can be found
    type: boolean
    quiet: true
    formula: given(layer.blow_count) or layer.has_n60 and given(layer.unit_weight)
    cite: mechanics

  pile_layer.greatest_angle:
    title: Greatest friction angle that the blow count supports
    symbol: φ'_high
    unit: deg
    quiet: true
    cases:
      - {when: given(layer.blow_count), apply: {rule: layer.greatest_friction_angle, with: {layer.n160: layer.blow_count}}}
      - {formula: layer.greatest_friction_angle}
    cite: mechanics

  compression.angle_above_blows:
    title: A friction angle that the blow counts do not support
    when: >-
      pile_layer.bears and layer.material == "sand" and given(φ) and pile_layer.has_corrected_blows and not given(q_s)
      and φ > pile_layer.greatest_angle + 2 deg
    notice:
      kind: incomplete
      about: layer.friction_angle
      text: >-
        A friction angle of {layer.friction_angle} is well above the {pile_layer.greatest_angle} that the layer's blow
        counts support.
    cite: &angle {assumption: "A friction angle is doubted from 2° above the range for its blow count."}

  pile_layer.greatest_tip_angle:
    title: Greatest friction angle that the blow counts near the tip support
    symbol: φ'_high
    unit: deg
    quiet: true
    cases:
      - when: pile_layer.sampled_at_tip and not given(layer.blow_count)
        apply:
          rule: layer.greatest_friction_angle
          with: {layer.n160: "sum(sample_layer.at_tip * sample_layer.n160, samples) / sum(sample_layer.at_tip, samples)"}
      - {formula: pile_layer.greatest_angle}
    cite: mechanics

  pile_layer.tip_angle_unsupported:
    title: The layer bears the tip with a friction angle that its ground does not support
    type: boolean
    quiet: true
    cases:
      - when: >-
          not pile_layer.under_tip or layer.material != "sand" or pile.drilled or given(q_p) or not (given(φ) or given(φ_p))
          or not pile_layer.has_method or pile_layer.method != "nordlund"
        value: false
        cite: mechanics
      - {when: pile_layer.has_corrected_blows, formula: nordlund.tip_angle > pile_layer.greatest_tip_angle + 2 deg, cite: *angle}
      - formula: given(φ) and given(φ_p) and not pile_layer.is_gravel and φ_p > φ + 5 deg
        cite: {assumption: "Outside gravel, an angle for the tip is doubted from 5° above that for the side."}

  pile.tip_angle_too_high:
    title: A friction angle at the tip that the ground does not support
    when: pile_layer.tip_angle_unsupported
    notice:
      kind: incomplete
      about: layer.tip_friction_angle
      text: >-
        The tip takes a friction angle of {nordlund.tip_angle}, which is well above what the blow counts near it, or the
        angle for the side, support.
    cite: mechanics

  pile.count_above_log:
    title: A corrected blow count that the field counts do not support
    when: >-
      pile_layer.bears and given(layer.blow_count) and layer.has_n60 and not (given(q_s) and given(q_p))
      and (layer.blow_count > 2 * layer.n60 + 3
      or all(given(layer.unit_weight), layers) and given(pile.water_elevation) and layer.blow_count > 1.3 * layer.n160 + 3)
    notice:
      kind: incomplete
      about: layer.blow_count
      text: A corrected count of {layer.blow_count} is far above what the layer's {layer.n60} field blows give.
    cite: {assumption: "A corrected blow count is doubted from 3 blows above 1.3 times that of the log."}

  # Weight, water and redundancy.

  pile.soil_too_heavy:
    title: Soil that weighs as much as rock
    when: layer.material != "rock" and pile_layer.top < pile.length and given(layer.unit_weight) and layer.unit_weight > 150 pcf
    notice: {kind: incomplete, about: layer.unit_weight, text: "A unit weight of {layer.unit_weight} is more than soil has, and adds to the resistance."}
    cite: {assumption: "Soil is doubted above 150 pcf."}

  pile.dry_liquefaction:
    title: A liquefiable layer above the water
    when: >-
      layer.liquefiable and not pile.scours and given(pile.water_elevation) and pile_layer.bottom > pile_layer.top
      and pile.top_elevation - pile_layer.bottom >= pile.water_elevation
    notice:
      kind: incomplete
      about: pile.water_elevation
      text: A layer that liquefies is saturated, and this one lies above the highest water that the case gives.
    cite: mechanics

  pile_layer.may_liquefy:
    title: The layer is loose saturated sand in an earthquake, with no word on whether it liquefies
    type: boolean
    quiet: true
    where: {z_b: pile_layer.bottom}
    formula: >-
      limit_state == "Extreme Event I" and any(load.type == "EQ", loads) and layer.material == "sand"
      and not given(layer.liquefiable) and exists(N) and N < 10
      and (pile.scours or given(pile.water_elevation) and pile.top_elevation - z_b < pile.water_elevation
      or given(boring.water_depth) and z_b + boring.start_depth > boring.water_depth
      or given(pile_group.water_depth) and z_b > pile_group.water_depth)
    cite: {assumption: "Saturated sand of under 10 blows may liquefy. With no blow count, so may sand of under 30°."}

  pile.may_liquefy:
    title: Loose saturated sand in an earthquake
    when: L > 0 and pile_layer.may_liquefy
    notice:
      kind: incomplete
      about: layer.liquefiable
      text: Loose sand lies below the water, and is counted in the earthquake. Give it liquefiable either way.
    cite: mechanics

  compression.may_liquefy_below:
    title: Loose saturated sand under the tip in an earthquake
    when: >-
      pile_layer.bottom > pile_layer.top >= pile.length
      and (pile_layer.top < max(pile.bed_depth + 80 ft, pile.length + 10 * pile.nominal_width)) and pile_layer.may_liquefy
    notice:
      kind: incomplete
      about: layer.liquefiable
      text: Loose sand lies below the water and under the tip, which sinks if it liquefies. Give it liquefiable either way.
    cite: {assumption: "Sand under a tip may liquefy within 80 ft of the bed, or ten widths of the tip."}

  pile_group.higher_water:
    title: Water in the boring above the group's
    where: {z_w: boring.water_depth}
    when: >-
      given(z_w) and given(pile_group.water_depth) and z_w < boring.depth and any(pile_group.load > 0, combinations)
      and max(z_w - boring.start_depth, 0 ft) < min(pile_group.water_depth, pile.length) - 0.1 ft
    notice:
      kind: incomplete
      about: pile_group.water_depth
      text: The boring found water {boring.water_depth} down, which is above the highest water that the group is given.
    cite: mechanics

  pile.pair_not_small:
    title: Two piles that are taken as redundant
    when: >-
      limit_state.group == "strength" and not pile.drilled and given(pile.nonredundant) and not pile.nonredundant
      and given(pile_group.piles) and pile_group.piles < 3
    notice:
      kind: incomplete
      about: pile.nonredundant
      text: The factors are not reduced for a small group, though two piles are one by every owner's rule that was found.
    cite: mechanics

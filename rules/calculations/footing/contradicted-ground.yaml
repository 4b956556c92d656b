# Values of the ground that are more favourable than the case's other values allow. The margins are wide, since every
# correlation scatters. settlement-doubts.yaml does the same for the values of settlement.
where:
  φ: foundation.friction_angle
  c: foundation.cohesion
  γ: foundation.unit_weight
  D_f: footing.depth

rules:
  boring.placed:
    title: The case has layers, and says where each lies
    type: boolean
    quiet: true
    formula: count(layers) > 0 and all(given(layer.thickness) or layer.has_bottom, layers) and (given(D_f) or given(wall.embedment))
    cite: mechanics

  layer.influenced:
    title: The layer lies below the base, within the depth of influence
    type: boolean
    quiet: true
    formula: layer.loaded and layer.depth_to_top < settlement.influence_depth
    cite: mechanics

  layer.counted:
    title: The layer has a corrected blow count, or all that is needed to find one
    type: boolean
    quiet: true
    formula: >-
      given(layer.blow_count) or layer.has_n60 and all(given(layer.unit_weight), layers)
      and (given(boring.water_depth) or given(foundation.water_depth))
    cite: mechanics

  layer.supported_angle:
    title: Greatest friction angle that the layer's blow count supports
    symbol: φ'_high
    unit: deg
    quiet: true
    apply: {rule: layer.greatest_friction_angle, with: {layer.n160: layer.blow_count}}
    cite: mechanics

  foundation.at_surface:
    title: A base that frost or erosion can reach
    calculations: [spread-footing, cantilever-wall]
    when: given(D_f) and given(foundation.material) and foundation.material != "rock"
    cases:
      - when: D_f < 1 ft
        notice:
          kind: incomplete
          about: footing.depth
          text: The base is {footing.depth} below the ground. On soil it must lie below frost, erosion and any digging.
      - when: given(sliding.passive_ignored_depth) and sliding.passive_ignored_depth > D_f and not sliding.keyed
        notice:
          kind: incomplete
          about: footing.depth
          text: >-
            The base is {footing.depth} below the ground, within the {sliding.passive_ignored_depth} of soil that the case
            says may be lost or disturbed.
    cite: {assumption: "A base on soil is doubted at less than 1 ft deep. The local depth of frost is the project's to check."}

  foundation.method_not_used:
    title: The resistance factor for cone tests, with a friction angle from blow counts
    calculations: &ground [spread-footing, cantilever-wall, mse-wall]
    when: >-
      given(foundation.method) and foundation.method == "CPT" and not given(φ) and foundation.angle_from_log
      and bearing.by_equation
    notice:
      kind: incomplete
      about: foundation.method
      text: The friction angle comes from blow counts, but the method is given as CPT, which earns a higher resistance factor.
    cite: mechanics

  foundation.too_heavy:
    title: Ground that is heavier than soil, or than its own layer
    calculations: *ground
    when: given(γ) and given(foundation.material) and foundation.material != "rock"
    cases:
      - when: 150 pcf < γ <= 200 pcf
        notice:
          kind: incomplete
          about: foundation.unit_weight
          text: A unit weight of {foundation.unit_weight} is that of rock, and the ground is {foundation.material}.
      - when: boring.placed and any(layer.bearing_rank == 1 and given(layer.unit_weight) and γ > 1.2 * layer.unit_weight, layers)
        notice:
          kind: incomplete
          about: foundation.unit_weight
          text: The ground's unit weight of {foundation.unit_weight} is well above that of the layer under the base.
    cite: {assumption: "A soil's unit weight is doubted above 150 pcf, or a fifth above that of its own layer."}

  foundation.light_overburden:
    title: Soil above the base that is lighter than bearing takes it to be
    calculations: *ground
    where: {γ_s: footing.cover_unit_weight, H: layer.thickness, H_c: layer.loaded_thickness}
    when: >-
      given(γ) and given(foundation.material) and foundation.material == "sand" and not given(foundation.overburden_unit_weight)
      and (given(γ_s) and 0 < 1.2 * γ_s < γ or boring.placed and all(given(layer.unit_weight), layers)
      and 1.15 * sum(layer.unit_weight * (H - H_c), layers) < γ * sum(H - H_c, layers))
      and bearing.by_equation and bearing.use_embedment and not given(bearing.slope_reduction)
    notice:
      kind: incomplete
      about: foundation.overburden_unit_weight
      text: >-
        Bearing counts the soil beside the base at {foundation.unit_weight}, and the case shows much lighter soil above the
        base. Give its weight as foundation.overburden_unit_weight.
    cite: {assumption: "The ground's unit weight stands for the soil above the base unless it is 15% over the layers' there, or 20% over the cover's."}

  foundation.clay_like_sand:
    title: Clay with the friction of a dense sand
    calculations: *ground
    when: given(φ) and given(foundation.material) and foundation.material == "clay" and φ > 36 deg
    notice:
      kind: incomplete
      about: foundation.friction_angle
      text: Few clays have a drained friction angle as high as {foundation.friction_angle}.
    cite: {assumption: "A clay's drained friction angle is doubted above 36°."}

  foundation.cohesion_contradicted:
    title: A cohesion that the layer under the base cannot have
    calculations: *ground
    when: given(c) and c > 0 and given(foundation.material) and boring.placed and layer.bearing_rank == 1
    cases:
      - when: >-
          given(layer.soil_class) and layer.soil_class in ["GW", "GP", "GW-GM", "GP-GM", "SW", "SP", "SW-SM", "SP-SM", "A-1-a", "A-1-b", "A-3"]
          or foundation.material == "clay" and given(layer.soil_class) and layer.soil_class in ["GM", "SM", "A-2-4", "gravel", "sand"]
        notice:
          kind: incomplete
          about: foundation.cohesion
          text: The ground is given a cohesion of {foundation.cohesion}, and the log shows {layer.soil_class} under the base.
      - when: foundation.material == "clay" and given(layer.preconsolidation) and c > layer.preconsolidation
        notice:
          kind: incomplete
          about: foundation.cohesion
          text: >-
            An undrained strength of {foundation.cohesion} is more than the preconsolidation stress of the layer under the
            base, {layer.preconsolidation}. It is usually about a quarter of that.
    cite: {assumption: "Clean sand and gravel have no cohesion, and no clay is stronger than its preconsolidation stress."}

  lower_soil.contradicted:
    title: A lower soil that is stronger than its layers
    calculations: *ground
    when: >-
      given(lower_soil.depth) and boring.placed and layer.influenced and layer.base_depth > lower_soil.depth + 0.5 ft
      and (layer.depth_to_top <= lower_soil.below_base + 0.5 ft or layer.weaker)
      and (lower_soil.material == "sand" and (layer.cohesive or layer.consolidates and not layer.granular
      or layer.counted and lower_soil.friction_angle > layer.supported_angle + 2 deg)
      or lower_soil.material == "clay" and layer.has_n60 and lower_soil.cohesion > layer.greatest_clay_strength)
    notice:
      kind: incomplete
      text: >-
        The lower soil is checked as {lower_soil.material}, with a strength that the kind or the blow count of the layer from
        {layer.log_top} to {layer.log_bottom} does not support.
    cite: mechanics

  footing.light_cover:
    title: Cover that is lighter than soil
    calculations: [spread-footing, footing-settlement]
    when: given(footing.cover_unit_weight) and footing.loads_at_top and D_f > footing.thickness
    cases:
      - when: footing.cover_unit_weight == 0
        notice: {kind: caution, text: "The soil over the footing is given no weight. If there is any, the loads must include it."}
      - when: footing.cover_unit_weight < 75 pcf
        notice:
          kind: incomplete
          about: footing.cover_unit_weight
          text: >-
            The cover's {footing.cover_unit_weight} is lighter than soil. Give the total unit weight, since buoyancy is
            counted separately.
    cite: {assumption: "Soil is taken to weigh 75 pcf at least."}

  foundation.not_buried:
    title: A foundation that is called buried, and stands above the ground
    calculations: [spread-footing, footing-settlement]
    when: >-
      given(foundation.buried) and foundation.buried and not foundation.usually_buried
      and any(load.type == "IM" and not load.applies, loads)
    notice:
      kind: incomplete
      about: foundation.buried
      text: The dynamic allowance is left out because the footing is buried, but its top stands above the ground.
    cite: mechanics

  bearing.depth_factor_contradicted:
    title: A depth factor through ground that is weaker than that under the base
    calculations: *ground
    where: {γ_q: foundation.overburden_unit_weight, H: layer.thickness, H_c: layer.loaded_thickness, N: layer.blow_count}
    when: >-
      given(bearing.use_depth_factor) and bearing.use_depth_factor and bearing.by_equation and given(D_f)
      and (given(γ_q) and 1.15 * γ_q < γ or boring.placed and any(H - H_c > 0.2 * D_f and layer.bearing_rank != 1
      and (layer.soil_kind == "organic" or foundation.material == "sand" and (layer.cohesive or layer.consolidates)
      or layer.counted and N < 10), layers))
    notice:
      kind: incomplete
      about: bearing.use_depth_factor
      text: The depth factor needs soil above the base that is as good as that below, and the case shows weaker soil there.
    cite: {assumption: "Soil above the base is weaker if it is organic, clay over sand, under 10 blows, or 15% lighter."}

  bearing.factor_too_high:
    title: A resistance factor for bearing that belongs to another limit state
    calculations: *ground
    when: >-
      limit_state.group == "strength" and given(foundation.material)
      and (given(foundation.method) or foundation.material != "sand")
      and (bearing.by_equation and not bearing.service_alone and not bearing.overridden or given(foundation.nominal_resistance))
      and bearing.resistance_factor > 0.8
    notice:
      kind: incomplete
      text: >-
        A resistance factor of {bearing.resistance_factor} for bearing is far above any at a strength limit state. If it is
        for service or an extreme event, confine its override with a when.
    cite: {assumption: "A resistance factor for bearing at strength is doubted above 0.8."}

  foundation.may_liquefy:
    title: Loose saturated ground in an earthquake
    calculations: *ground
    where: {D_w: foundation.water_depth}
    when: >-
      limit_state == "Extreme Event I" and not limit_state.lacks_load and boring.placed and given(D_w) and layer.loaded
      and layer.granular and layer.depth_to_top < 50 ft and D_w < min(layer.base_depth, 50 ft)
      and layer.counted and layer.blow_count < 15
    notice:
      kind: incomplete
      text: >-
        The layer from {layer.log_top} to {layer.log_bottom} has {layer.blow_count} corrected blows and lies under water. It
        may liquefy, and the earthquake is checked with its full strength.
    cite: {assumption: "Saturated gravel, sand or silt of under 15 corrected blows may liquefy, down to 50 ft below the base."}

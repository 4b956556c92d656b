# Properties that a case may ask to have from its blow counts. A value that a layer gives always comes first.
rules:
  correlate.settlement:
    title: Take the settlement of sand, gravel and silt from their blow counts
    choices: [hough, elastic]
    help: For layers that give no method. The class picks the curve of Hough's chart, or the modulus for each blow.
    calculations: &footings [spread-footing, footing-settlement]
    input: optional

  correlate.friction_angle:
    title: Take friction angles from the blow counts
    type: boolean
    help: For sand, gravel and silt where the case gives none. It is the low end of the range in the specification's table.
    calculations: [spread-footing, cantilever-wall, mse-wall, boring-log]
    input: {default: false}

  layer.correlated_friction_angle:
    title: Friction angle, by correlation with the blow count
    symbol: φ'
    unit: deg
    when: correlate.friction_angle and layer.has_blows and layer.granular
    formula: layer.least_friction_angle
    cite: {assumption: "A correlated friction angle is the low end of the table's range, with straight lines between its rows."}

  layer.lacks_method:
    title: The layer gives no method of settlement
    type: boolean
    quiet: true
    formula: >-
      not (given(layer.hough_index) or given(layer.blow_count) or given(layer.modulus) or given(layer.compression_index)
      or layer.incompressible)
    cite: mechanics

  layer.hough_from_log:
    title: Hough's method takes the layer's field blow counts
    type: boolean
    quiet: true
    formula: >-
      layer.lacks_method and (given(layer.hough_soil) or given(correlate.settlement) and correlate.settlement == "hough"
      and layer.granular) and layer.has_blows
    cite: mechanics

  layer.modulus_from_log:
    title: The layer's modulus comes from its field blow counts
    type: boolean
    quiet: true
    formula: >-
      given(correlate.settlement) and correlate.settlement == "elastic" and layer.lacks_method and not given(layer.hough_soil)
      and layer.granular and layer.has_blows
    cite: mechanics

  layer.has_modulus:
    title: The layer has a modulus
    type: boolean
    quiet: true
    formula: given(layer.modulus) or layer.modulus_from_log
    cite: mechanics

  layer.hough_curve_by_class:
    title: Curve of Hough's chart, by correlation with the class
    choices: [uniform-medium-sand, silty-sand-and-gravel, fine-to-coarse-sand, silty-sand, sandy-clay, silt]
    when: given(correlate.settlement) and layer.granular
    table:
      keys: layer.soil_class
      rows:
        - [[GC, GC-GM, SC, SC-SM, A-2-6, A-2-7], sandy-clay]
        - [[GW, GP, GM, GW-GM, GW-GC, GP-GM, GP-GC, A-1-a, gravel], silty-sand-and-gravel]
        - [[SW, SP, A-1-b, A-3], fine-to-coarse-sand]
        - [[SM, SW-SM, SW-SC, SP-SM, SP-SC, A-2-4, A-2-5, sand], silty-sand]
        - [any, silt]
    cite: {assumption: "A class takes the curve of Hough's chart that best describes it, and the lower where two might."}

  layer.modulus_group:
    title: Row of the table of moduli, by the class
    choices: [silt, fine-sand, coarse-sand, gravel]
    quiet: true
    table:
      keys: layer.soil_class
      rows:
        - [[GW, GP, GW-GM, GP-GM, A-1-a, gravel], gravel]
        - [[GM, GW-GC, GP-GC, A-1-b], coarse-sand]
        - [[SW, SP, SW-SM, SP-SM, A-3, sand], fine-sand]
        - [any, silt]
    cite: {assumption: "For its modulus a clean sand counts as fine, and a silty or clayey one as silt."}

  layer.correlated_modulus:
    title: Young's modulus, by correlation with the blow count
    symbol: E_s
    unit: ksi
    when: given(correlate.settlement) and correlate.settlement == "elastic" and layer.granular and layer.has_blows
    cases:
      - {when: layer.n160 == 0, not_checked: "A layer that took no blows has no modulus by correlation. Give one from a test."}
      - {formula: layer.modulus_per_blow * layer.n160}
    cite: mechanics

  foundation.correlated_angle:
    title: Friction angle of the bearing layer, by correlation with its blow count
    symbol: φ'
    unit: deg
    formula: at_largest(layer.correlated_friction_angle, layer.bearing_rank, layers)
    cite: mechanics

  foundation.angle_from_log:
    title: The friction angle of the ground comes from the log
    type: boolean
    quiet: true
    formula: >-
      count(layers) > 0 and correlate.friction_angle and foundation.material == "sand"
      and at_largest(layer.granular and layer.has_blows, layer.bearing_rank, layers)
    cite: mechanics

  correlate.angle_used:
    title: A friction angle from a correlation
    calculations: &on_ground [spread-footing, cantilever-wall, mse-wall]
    when: not given(foundation.friction_angle) and foundation.angle_from_log
    notice: The friction angle of {foundation.friction_angle} comes from a correlation with blow counts, and not from a test.
    cite: mechanics

  correlate.settlement_used:
    title: Settlement from a correlation
    calculations: *footings
    when: settlement.wanted and given(correlate.settlement)
    cases:
      - when: any(layer.loaded and layer.modulus_from_log, layers)
        notice: Where a layer gives no modulus, it comes from a correlation with blow counts, and not from a test.
      - when: any(layer.loaded and layer.hough_from_log and not given(layer.hough_soil), layers)
        notice: Where a layer gives no curve of Hough's chart, it comes from a correlation with the layer's class.
    cite: mechanics

  # Where the log and the footing's own inputs disagree

  boring.below_hough_chart:
    title: A blow count below Hough's chart
    calculations: *footings
    when: settlement.wanted and layer.by_hough and not given(layer.hough_index) and layer.blow_count < 5
    notice:
      kind: incomplete
      about: layer.blow_count
      text: >-
        Hough's chart starts at 5 blows, and the layer from {layer.log_top} to {layer.log_bottom} has {layer.blow_count}.
        It is taken as 5, which understates the settlement. Give that layer a hough_index, or values from tests.
    cite: mechanics

  boring.other_material:
    title: A bearing material that the log does not show
    calculations: *on_ground
    when: boring.placed and given(foundation.material) and layer.bearing_rank == 1
    cases:
      - when: >-
          layer.soil_kind == "organic" or foundation.material == "sand" and layer.cohesive
          or foundation.material == "rock" and given(layer.soil_class) and layer.soil_kind != "rock"
        notice:
          kind: incomplete
          about: foundation.material
          text: The footing is checked on {foundation.material}, and the log shows {layer.soil_class} under its base.
      - when: >-
          foundation.material == "sand" and given(foundation.friction_angle) and layer.soil_kind != "rock" and layer.counted
          and foundation.friction_angle > layer.supported_angle + 2 deg
        notice:
          kind: incomplete
          about: foundation.friction_angle
          text: >-
            The friction angle of {foundation.friction_angle} is well above the {layer.supported_angle} that the
            bearing layer's blow counts support.
        cite: {assumption: "A friction angle is doubted from 2° above the range for its blow count."}
      - when: >-
          foundation.material == "sand" and given(foundation.friction_angle) and layer.soil_kind != "rock" and layer.counted
          and foundation.friction_angle > layer.supported_angle
        notice:
          kind: caution
          text: >-
            The friction angle of {foundation.friction_angle} is above the {layer.supported_angle} that the
            bearing layer's blow counts support.
      - when: >-
          foundation.material == "clay" and given(foundation.cohesion) and layer.has_n60
          and foundation.cohesion > layer.greatest_clay_strength
        notice:
          kind: incomplete
          about: foundation.cohesion
          text: An undrained strength of {foundation.cohesion} is far above what the bearing layer's {layer.n60} blows support.
    cite: mechanics

  boring.weaker_under_wall:
    title: Weaker ground under a wall
    calculations: [cantilever-wall, mse-wall]
    when: >-
      count(layers) > 0 and layer.loaded and layer.bearing_rank == 0 and layer.depth_to_top < 2 * footing.width
      and not (given(lower_soil.depth) and lower_soil.below_base <= layer.depth_to_top + 0.1 ft)
      and not given(foundation.nominal_resistance) and (layer.cohesive and foundation.material != "clay"
      or layer.has_blows and at_largest(layer.has_blows, layer.bearing_rank, layers)
      and layer.n160 < min(10, at_largest(layer.n160, layer.bearing_rank, layers) / 2))
    notice:
      kind: incomplete
      text: >-
        The log shows weaker ground from {layer.depth_to_top} below the base. The bearing equation is for one soil, and does
        not see it. Give its depth and strength under lower_soil.
    cite:
      assumption: >-
        Within twice a wall's width, a layer is weaker if it is clay under other ground, or has under 10 blows and under half
        of the bearing layer's.

  boring.ends_above_base:
    title: A log that ends above the base
    calculations: [cantilever-wall, mse-wall]
    when: count(layers) > 0 and not any(layer.loaded, layers)
    notice: {kind: incomplete, text: "The log ends above the base, so it shows nothing of the ground that carries the wall."}
    cite: mechanics

  boring.higher_water:
    title: Water in the boring above the level for design
    calculations: [spread-footing, footing-settlement, cantilever-wall, mse-wall]
    when: given(boring.water_depth) and boring.water_depth < min(boring.design_water_depth, boring.depth) - 0.1 ft and foundation.water_depth > 0
    notice:
      kind: incomplete
      about: foundation.water_depth
      text: The boring found water at {boring.water_depth}, which is above the highest groundwater that the case gives.
    cite: mechanics

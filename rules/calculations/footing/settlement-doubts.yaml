# Values that make a layer settle less than its class, its blow count or its other values allow.
where:
  N: layer.blow_count
  C_c: layer.compression_index
  e_0: layer.void_ratio

rules:
  settlement.stiffer_than_blows:
    title: A layer that is stiffer than its blow count supports
    calculations: &both [spread-footing, footing-settlement]
    when: settlement.wanted and layer.influenced and layer.soil_kind != "rock" and layer.counted
    cases:
      - when: given(N) and layer.has_n60 and N > 2 * layer.n60 + 2
        notice:
          kind: incomplete
          about: layer.blow_count
          text: >-
            The layer from {layer.log_top} to {layer.log_bottom} is given {layer.blow_count} corrected blows, and no
            correction for overburden makes that of its {layer.n60}.
      - when: >-
          layer.incompressible and N < 25 or given(layer.hough_index) and layer.hough_index > 50 + 5 * N
          or given(layer.modulus) and layer.modulus > 60 ksf * (N + 5)
          and (layer.modulus > 150 ksf * (N + 5) or not (layer.cohesive or layer.soil_kind == "gravel"))
        notice:
          kind: incomplete
          text: >-
            The layer from {layer.log_top} to {layer.log_bottom} is entered as far stiffer than its {layer.blow_count}
            corrected blows support.
    cite:
      assumption: >-
        With N corrected blows, a layer is doubted as incompressible under 25 blows, with a Hough index over 50 + 5 N, or
        with a modulus over 60 (N + 5) ksf, or 150 (N + 5) ksf in gravel or clay.

  settlement.method_off_class:
    title: A method of settlement that does not suit the layer's class
    calculations: *both
    when: settlement.wanted and layer.influenced
    cases:
      - when: >-
          (layer.cohesive or given(foundation.material) and foundation.material == "clay" and layer.bearing_rank == 1)
          and not layer.consolidates and not (layer.soil_kind != "organic" and layer.counted and N >= 30)
        notice:
          kind: incomplete
          text: >-
            The layer from {layer.log_top} to {layer.log_bottom} is clay or organic soil, and no consolidation is
            counted in it. Give its compression_index and void_ratio.
      - when: layer.soil_kind == "organic" and not layer.creeps
        notice:
          kind: incomplete
          text: The layer from {layer.log_top} to {layer.log_bottom} is organic, and will creep. Give its secondary_index.
      - when: >-
          given(layer.hough_soil) and not given(layer.hough_index) and layer.soil_kind == "silt"
          and layer.hough_soil in ["uniform-medium-sand", "silty-sand-and-gravel", "fine-to-coarse-sand"]
        notice:
          kind: incomplete
          text: The layer from {layer.log_top} to {layer.log_bottom} is silt, and takes Hough's curve for {layer.hough_soil}.
    cite: {assumption: "Clay consolidates unless it takes 30 blows or more, and organic soil creeps as well."}

  settlement.indices_disagree:
    title: Values of consolidation that do not belong to one soil
    calculations: *both
    when: settlement.wanted and layer.consolidates and layer.influenced
    cases:
      - when: C_c < 0.1 * (e_0 - 0.3)
        notice:
          kind: incomplete
          text: >-
            A compression index of {layer.compression_index} is very low for a void ratio of {layer.void_ratio}. It is the
            change of void ratio for a tenfold stress, and not the strain.
      - when: layer.unit_weight > 1.2 * water.unit_weight * (2.8 + e_0) / (1 + e_0)
        notice:
          kind: incomplete
          text: Soil with a void ratio of {layer.void_ratio} cannot weigh {layer.unit_weight}. Check both values.
      - when: given(layer.recompression_index) and layer.recompression_index < C_c / 50
        notice:
          kind: incomplete
          text: >-
            A recompression index of {layer.recompression_index} is very low beside a compression index of
            {layer.compression_index}. It is usually a tenth to a fifth of that.
    cite:
      assumption: >-
        A compression index is doubted under 0.1 (e − 0.3), a recompression index under a fiftieth of it, and a void ratio
        where the soil is a fifth heavier than it would be saturated, with grains of specific gravity 2.8.

  settlement.past_stress_contradicted:
    title: A preconsolidation stress that so soft a clay cannot have
    calculations: *both
    where: {σ_p: layer.past_stress}
    when: >-
      settlement.wanted and layer.consolidates and layer.influenced and (given(layer.preconsolidation) or given(layer.ocr))
      and σ_p > 1.5 * layer.initial_stress and (layer.has_n60 and σ_p > 3 ksf * (layer.n60 + 1)
      or layer.bearing_rank == 1 and given(foundation.cohesion) and foundation.material == "clay"
      and 0 < 12 * foundation.cohesion < σ_p)
    notice:
      kind: incomplete
      text: >-
        The layer from {layer.log_top} to {layer.log_bottom} is taken to have borne {layer.past_stress} in the past. Its blow
        count or its undrained strength is far too low for that.
    cite: {assumption: "A preconsolidation stress is doubted above 12 times the undrained strength, or 3 ksf plus 3 ksf for each blow."}

  layer.contradicts_reduction:
    title: The layer is too lightly overconsolidated for the three-dimensional reduction
    type: boolean
    quiet: true
    formula: layer.consolidates and layer.influenced and layer.past_stress < 9.99 * (1 - settlement.reduction) * layer.initial_stress
    cite: {assumption: "Clay earns a three-dimensional reduction of a tenth of its overconsolidation ratio at most."}

  settlement.reduction_without_past:
    title: A three-dimensional reduction in clay that is not overconsolidated enough
    calculations: *both
    when: >-
      settlement.wanted and given(settlement.three_d_factor) and any(layer.consolidates, layers) and settlement.reduction < 0.9
      and any(layer.contradicts_reduction, layers)
    notice:
      kind: incomplete
      about: settlement.three_d_factor
      text: The reduction of {settlement.three_d_factor} is for clay that is more heavily overconsolidated than a layer here.
    cite: mechanics

  settlement.modulus_of_rock:
    title: A modulus too high for soil
    calculations: *both
    when: settlement.wanted and layer.influenced and given(layer.modulus) and layer.modulus > 30 ksi and layer.soil_kind != "rock"
    notice:
      kind: incomplete
      about: layer.modulus
      text: >-
        The layer from {layer.log_top} to {layer.log_bottom} has a modulus of {layer.modulus}, which is too high for soil.
        Check its unit. If the layer is rock, give that as its soil_class.
    cite: {assumption: "A soil's modulus is doubted above 30 ksi."}

  settlement.timing_contradicted:
    title: A time of consolidation that the layer contradicts
    calculations: *both
    when: settlement.wanted and layer.consolidates and given(layer.drainage_path) and given(layer.consolidation_coefficient)
    cases:
      - when: layer.drainage_path < 0.45 * layer.loaded_thickness and (settlement.use_construction_points or given(settlement.rate_limit))
        notice:
          kind: incomplete
          about: layer.drainage_path
          text: >-
            A drainage path of {layer.drainage_path} is under half of the {layer.loaded_thickness} of clay, so it needs
            drains or seams of sand.
      - when: layer.creeps and given(layer.primary_duration) and layer.primary_duration > 5 * layer.time_to_90
        notice:
          kind: incomplete
          about: layer.primary_duration
          text: >-
            Secondary settlement is put off until {layer.primary_duration}, though the layer reaches 90% of its consolidation in
            {layer.time_to_90}.
    cite: {assumption: "Secondary settlement starts within five times the time for 90% of the consolidation."}

  settlement.sliced_use:
    title: Largest share of a settlement limit that is used, with thin slices
    symbol: u_s
    quiet: true
    apply: {rule: footing.settlement_use, with: {settlement.subdivide: "true"}}
    cite: mechanics

  settlement.too_coarse:
    title: A settlement that meets its limits only with whole layers
    calculations: *both
    when: settlement.wanted and not settlement.subdivide and footing.settlement_use <= 1 and settlement.sliced_use > 1.02
    notice:
      kind: incomplete
      about: settlement.subdivide
      text: The limits on settlement are met with each layer as one slice, and not once the layers are cut into thin ones.
    cite: mechanics

  settlement.traffic_before_deck:
    title: Traffic that arrives before the deck
    calculations: *both
    when: >-
      settlement.wanted and settlement.use_construction_points and load.type in ["LL", "IM", "BR", "CE", "PL"]
      and load.stage != "deck"
    notice:
      kind: incomplete
      about: load.stage
      text: A {load.type} load is given the stage {load.stage}, so its settlement is left out of that after the deck.
    cite: mechanics

# A boring log: layers by depth or elevation, their classes, and the field blow counts.
# Depths in the log run from the ground at the boring. A calculation takes the part below its own surface.
lists:
  samples:
    title: SPT samples
    item: sample
    help: From the top down.

groups:
  boring:
    inputs: [boring.name, boring.ground_elevation, boring.water_depth, boring.hammer_energy, boring.hammer,
             layer.top, layer.bottom, layer.top_elevation, layer.bottom_elevation, layer.soil_class, layer.description,
             layer.field_blows, layer.thickness, layer.unit_weight, water.unit_weight, sample.top, sample.depth,
             sample.field_blows]
    notices: [boring.faulty_layer, boring.sample_below_log, boring.ground_above_log, boring.energy_off_hammer]

where:
  γ: layer.unit_weight
  γ_w: water.unit_weight
  z_t: layer.log_top
  z_b: layer.log_bottom
  z: sample.depth
  z_w: boring.water_depth
  El_g: boring.ground_elevation

rules:
  boring.name:
    title: Boring
    type: text
    quiet: true
    input: optional

  boring.ground_elevation:
    title: Elevation of the ground at the boring
    symbol: El_g
    unit: ft
    digits: 6
    plausible: &elevation -1000 ft <= x <= 17000 ft
    help: Needed where the layers or the structure are placed by elevation.
    input: {default_from: boring.implied_ground}

  boring.water_depth:
    title: Depth of the groundwater in the boring
    symbol: z_w
    unit: ft
    range: ">= 0"
    plausible: "<= 1000 ft"
    help: When it was drilled, for correcting the blow counts. In a dry boring, give its full depth.
    input: {default_from: boring.design_water_depth}

  boring.hammer_energy:
    title: Energy ratio of the SPT hammer
    symbol: ER
    unit: "%"
    range: 10% <= x <= 100%
    usual: 40% <= x <= 98%
    help: As measured, such as 80%. If it was not, give boring.hammer.
    input: {default_from: spt.typical_energy}

  boring.hammer:
    title: Type of the SPT hammer
    choices: [safety, automatic]
    help: Takes that type's typical energy, where none was measured.
    input: optional

  foundation.ground_elevation:
    title: Elevation of the ground at the footing
    symbol: El_f
    unit: ft
    digits: 6
    plausible: *elevation
    help: Only with layers from a log. At a wall, the ground in front. Left out, it is level with the top of the log.
    calculations: [spread-footing, footing-settlement, cantilever-wall, mse-wall]
    input: optional

  layer.top:
    title: Depth to the top, as logged
    symbol: z_top
    unit: ft
    range: ">= 0"
    plausible: "<= 1000 ft"
    help: Left out, it is the bottom of the layer above.
    input: optional

  layer.bottom:
    title: Depth to the bottom, as logged
    symbol: z_bot
    unit: ft
    range: "> 0"
    plausible: "<= 1000 ft"
    help: In place of the thickness.
    input: optional

  layer.top_elevation:
    title: Elevation of the top
    symbol: El_top
    unit: ft
    digits: 6
    plausible: *elevation
    help: Left out, it is the bottom of the layer above.
    input: optional

  layer.bottom_elevation:
    title: Elevation of the bottom
    symbol: El_bot
    unit: ft
    digits: 6
    plausible: *elevation
    help: In place of the thickness.
    input: optional

  layer.soil_class:
    title: Soil class
    choices: [GW, GP, GM, GC, GW-GM, GW-GC, GP-GM, GP-GC, GC-GM, SW, SP, SM, SC, SW-SM, SW-SC, SP-SM, SP-SC, SC-SM,
              ML, MH, CL, CH, CL-ML, OL, OH, PT,
              A-1-a, A-1-b, A-2-4, A-2-5, A-2-6, A-2-7, A-3, A-4, A-5, A-6, A-7-5, A-7-6, A-8,
              gravel, sand, silt, clay, rock, fill, topsoil, pavement]
    aliases: {GM-GC: GC-GM, SM-SC: SC-SM, ML-CL: CL-ML, peat: PT, A-3a: A-3, A-4a: A-4, A-4b: A-4, A-6a: A-6, A-6b: A-6,
              bedrock: rock, sandstone: rock, siltstone: rock, claystone: rock, mudstone: rock, shale: rock,
              limestone: rock, dolomite: rock, granite: rock, gneiss: rock, schist: rock, basalt: rock,
              asphalt: pavement, concrete: pavement}
    help: A USCS or AASHTO class, or a plain word such as sand or rock.
    input: optional

  layer.description:
    title: Description
    type: text
    quiet: true
    input: optional

  layer.field_blows:
    title: Field blow count of the layer
    symbol: N
    notation: blows
    range: ">= 0"
    usual: "<= 150"
    plausible: "<= 300"
    help: Uncorrected, such as 12, 4-5-7, WOH or 50/3". It stands at the layer's middle, in place of any samples.
    input: optional

  sample.top:
    title: Depth to the top of the sample
    symbol: z_top
    unit: ft
    range: ">= 0"
    plausible: "<= 1000 ft"
    input: optional

  sample.depth:
    title: Depth to the middle of the counted foot
    symbol: z
    unit: ft
    range: "> 0"
    plausible: "<= 1000 ft"
    help: Give this or the top of the sample.
    input: {default_from: sample.counted_depth}

  sample.field_blows:
    title: Field blow count
    symbol: N
    notation: blows
    range: ">= 0"
    usual: "<= 150"
    plausible: "<= 300"
    help: Uncorrected, such as 12, 4-5-7, WOH or 50/3".
    input: required

  # Where the layers lie

  layer.has_bottom:
    title: The layer is given by its bottom
    type: boolean
    quiet: true
    formula: given(layer.bottom) or given(layer.bottom_elevation)
    cite: mechanics

  boring.by_depth:
    title: The layers are given by depth or elevation
    type: boolean
    quiet: true
    formula: count(layers) > 0 and any(layer.has_bottom, layers)
    cite: mechanics

  boring.implied_ground:
    title: Elevation of the top of the log
    unit: ft
    digits: 6
    quiet: true
    when: boring.has_top_elevation or boring.under_piles and not given(boring.name)
    cases:
      - {when: boring.has_top_elevation, formula: "at_largest(layer.top_elevation, -position(layers), layers)"}
      - {formula: pile.bed_elevation}
    cite: mechanics

  boring.has_top_elevation:
    title: The first layer gives the elevation of its top
    type: boolean
    quiet: true
    formula: count(layers) > 0 and at_largest(given(layer.top_elevation), -position(layers), layers)
    cite: mechanics

  boring.under_piles:
    title: The calculation's layers start at the top of a pile
    type: boolean
    quiet: true
    formula: given(pile.top_elevation)
    cite: mechanics

  boring.start_depth:
    title: Depth in the log at which the calculation's layers start
    symbol: z_0
    unit: ft
    cases:
      - {when: not boring.by_depth, value: 0 ft}
      - {when: boring.under_piles, formula: El_g - pile.top_elevation}
      - {when: given(foundation.ground_elevation), formula: El_g - foundation.ground_elevation}
      - when: given(boring.name) or given(El_g)
        value: 0 ft
        cite: {assumption: "The ground at the structure is level with the top of the boring."}
      - {value: 0 ft}
    cite: mechanics

  boring.base_depth:
    title: Depth in the log of the footing's base or the pile's top
    symbol: z_f
    unit: ft
    quiet: true
    cases:
      - {when: given(foundation.water_depth) and not boring.under_piles, formula: boring.start_depth + footing.depth}
      - {formula: boring.start_depth}
    cite: mechanics

  boring.design_water_depth:
    title: Depth in the log of the groundwater for design
    unit: ft
    quiet: true
    when: given(foundation.water_depth) or given(pile_group.water_depth)
    cases:
      - {when: given(foundation.water_depth), formula: "max(foundation.water_depth + boring.start_depth, 0)"}
      - {formula: "max(pile_group.water_depth + boring.start_depth, 0)"}
    cite: mechanics

  layer.stated_bottom:
    title: Depth to the bottom of the layer, in the log
    symbol: z_b
    unit: ft
    quiet: true
    cases:
      - {when: given(layer.bottom_elevation) and not given(layer.bottom), formula: El_g - layer.bottom_elevation}
      - {formula: layer.bottom}
    cite: mechanics

  layer.logged_thickness:
    title: Thickness of the layer
    symbol: H
    unit: ft
    quiet: true
    when: layer.has_bottom
    where: {z_b: layer.stated_bottom, z_0: boring.start_depth}
    formula: max(z_b - max(previous(z_b, z_0, layers), z_0), 0)
    cite: mechanics

  layer.log_bottom:
    title: Depth to the bottom of the layer, in the log
    symbol: z_b
    unit: ft
    quiet: true
    cases:
      - {when: boring.by_depth, formula: layer.stated_bottom}
      - {formula: "running_sum(layer.thickness, layers)"}
    cite: mechanics

  layer.log_top:
    title: Depth to the top of the layer, in the log
    symbol: z_t
    unit: ft
    quiet: true
    formula: previous(z_b, 0 ft, layers)
    cite: mechanics

  boring.depth:
    title: Depth of the log
    symbol: z_end
    unit: ft
    quiet: true
    formula: largest(z_b, layers)
    cite: mechanics

  # What the layers are

  layer.soil_kind:
    title: Kind of soil
    choices: [gravel, sand, silt, clay, organic, rock, other]
    quiet: true
    cases:
      - {when: not given(layer.soil_class), value: other}
      - table:
          keys: layer.soil_class
          rows:
            - [[GW, GP, GM, GC, GW-GM, GW-GC, GP-GM, GP-GC, GC-GM, A-1-a, gravel], gravel]
            - [[SW, SP, SM, SC, SW-SM, SW-SC, SP-SM, SP-SC, SC-SM, A-1-b, A-2-4, A-2-5, A-2-6, A-2-7, A-3, sand], sand]
            - [[ML, A-4, silt], silt]
            - [[CL, CH, CL-ML, MH, A-5, A-6, A-7-5, A-7-6, clay], clay]
            - [[OL, OH, PT, A-8, topsoil], organic]
            - [rock, rock]
            - [any, other]
        cite: {assumption: "A soil goes by the main part of its class. Elastic silts count as clay, and A-2 soils as sand."}
    cite: mechanics

  layer.granular:
    title: The layer is gravel, sand or silt
    type: boolean
    quiet: true
    formula: layer.soil_kind in ["gravel", "sand", "silt"]
    cite: mechanics

  layer.cohesive:
    title: The layer is clay or organic soil
    type: boolean
    quiet: true
    formula: layer.soil_kind in ["clay", "organic"]
    cite: mechanics

  layer.material_by_class:
    title: Material of the layer, from its class
    choices: [soil, sand, clay, rock]
    quiet: true
    when: given(layer.soil_class)
    table:
      keys: layer.soil_kind
      rows: [[[gravel, sand], sand], [clay, clay], [rock, rock], [any, soil]]
    cite: mechanics

  # What a case can get wrong

  boring.faulty_layer:
    title: A layer that does not fit the others
    when: count(layers) > 0
    cases:
      - when: given(layer.thickness) and layer.thickness == 0
        notice: {kind: refuse, about: layer.thickness, text: it must be more than zero}
      - when: boring.by_depth and not layer.has_bottom
        notice: {kind: refuse, about: layer.bottom, text: "give it here too, since other layers go by their depth or elevation"}
      - when: layer.has_bottom and z_b <= z_t
        notice: {kind: refuse, about: layer.bottom, text: "the layer's bottom is not below its top; list the layers from the top down"}
      - when: position(layers) == 1 and given(layer.top) and layer.top > 0
        notice: {kind: refuse, about: layer.top, text: "a log starts at the ground surface, so add the soil above this layer"}
      - when: given(layer.top) and abs(layer.top - z_t) > 0.02 ft
        notice: {kind: refuse, about: layer.top, text: "the layer above ends at {layer.log_top}, which leaves a gap or an overlap"}
      - when: given(layer.top_elevation) and abs(El_g - layer.top_elevation - z_t) > 0.02 ft
        notice: {kind: refuse, about: layer.top_elevation, text: "it is not the bottom of the layer above, or for the first layer the ground at the boring"}
      - when: given(layer.bottom) and given(layer.bottom_elevation) and abs(El_g - layer.bottom_elevation - z_b) > 0.1 ft
        notice: {kind: refuse, about: layer.bottom_elevation, text: "it does not agree with the depth of the same bottom"}
      - when: given(layer.thickness) and layer.has_bottom and abs(layer.thickness - layer.logged_thickness) > 0.02 ft
        notice: {kind: refuse, about: layer.thickness, text: "the layer's depths make it {layer.logged_thickness}; give one or the other"}
    cite: mechanics

  boring.sample_below_log:
    title: A sample below the last layer
    when: count(samples) > 0
    cases:
      - when: count(layers) == 0
        notice: {kind: refuse, text: "samples need the layers that they lie in"}
      - when: z > boring.depth
        notice: {kind: refuse, about: sample.depth, text: "the sample lies below the layers, which end at {boring.depth}"}
      - when: given(sample.top) and given(z) and not sample.top <= z <= sample.top + 2 ft
        notice: {kind: refuse, about: sample.depth, text: "it is not within the sample; give this or its top"}
    cite: mechanics

  boring.unlogged_height:
    title: Height of the ground at the structure above the top of the log
    symbol: h_u
    unit: ft
    quiet: true
    cases:
      - {when: boring.under_piles, formula: "min(pile.bed_elevation, pile.top_elevation) - El_g"}
      - {formula: -boring.start_depth}
    cite: mechanics

  boring.ground_above_log:
    title: Ground above the top of the log
    when: boring.by_depth and boring.unlogged_height > 0.5 ft
    notice:
      kind: incomplete
      text: >-
        The ground at the structure is {boring.unlogged_height} above the top of the log. The first layer is carried up to it,
        as if it had always been there, so new fill adds no settlement or downdrag. Check the elevations, and the bed of a pile bent.
    cite: mechanics

  boring.energy_off_hammer:
    title: More energy than the hammer's type delivers
    when: given(boring.hammer) and given(boring.hammer_energy) and boring.hammer == "safety" and boring.hammer_energy > 0.8
    notice:
      kind: incomplete
      about: boring.hammer_energy
      text: An energy ratio of {boring.hammer_energy} is that of an automatic hammer, and the case names a safety hammer.
    cite: {assumption: "A safety hammer is taken to deliver 80% of its energy at most."}

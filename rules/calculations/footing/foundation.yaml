# The ground under a footing or a wall, and the designer's choices for bearing and sliding.
where:
  γ: foundation.unit_weight
  γ_w: water.unit_weight
  D_f: footing.depth
  D_w: foundation.water_depth
  z_0: sliding.lost_depth
  h: sliding.passive_depth
  z_1: sliding.passive_top
  z_w: sliding.passive_water_depth

rules:
  foundation.material:
    title: Bearing material
    choices: [sand, clay, rock]
    input: required

  foundation.method:
    title: Source of the bearing resistance
    choices: [SPT, CPT, theoretical, semi-empirical, plate-load-test]
    help: >-
      SPT or CPT: the bearing equation on sand, with the friction angle from that test. Theoretical: the equation on
      clay. The last two need foundation.nominal_resistance.
    input: {default_from: foundation.usual_method}

  foundation.usual_method:
    title: Source of the bearing resistance, where the case names none
    choices: [theoretical]
    quiet: true
    when: foundation.material == "clay"
    value: theoretical
    cite: mechanics

  foundation.friction_angle:
    title: Friction angle of the ground
    symbol: φ_f
    unit: deg
    range: 0 deg <= x <= 50 deg
    help: On rock, the angle of friction under the base. On clay, the drained angle; left out, clay is checked undrained only.
    usual: "<= 45 deg"
    input: {default_from: foundation.implied_angle}

  foundation.implied_angle:
    title: Friction angle of the ground, where the case gives none
    symbol: φ_f
    unit: deg
    quiet: true
    cases:
      - {when: foundation.angle_from_log, formula: foundation.correlated_angle}
      - {when: foundation.material == "clay", formula: foundation.undrained_angle}
      - {not_applicable: only clay and a boring's correlation imply one}
    cite: mechanics

  foundation.undrained_angle:
    title: Friction angle of clay, undrained
    symbol: φ_u
    unit: deg
    quiet: true
    when: foundation.material == "clay"
    value: 0 deg
    cite: mechanics

  foundation.cohesion:
    title: Cohesion
    symbol: c
    unit: ksf
    range: ">= 0"
    help: For clay, its undrained shear strength, which is never added to the friction. On sand it may be left out.
    usual: "<= 8 ksf"
    plausible: "<= 20 ksf"
    input: {default_from: foundation.no_cohesion}

  foundation.no_cohesion:
    title: Cohesion of clean sand
    symbol: c_0
    unit: ksf
    quiet: true
    when: foundation.material == "sand"
    value: 0 ksf
    cite: mechanics

  foundation.unit_weight:
    title: Total unit weight of the ground
    symbol: γ
    unit: pcf
    range: 0 pcf < x <= 250 pcf
    usual: 85 pcf <= x <= 170 pcf
    plausible: 40 pcf <= x <= 200 pcf
    input: required

  foundation.overburden_unit_weight:
    title: Total unit weight of the soil above the base
    symbol: γ_q
    unit: pcf
    range: 0 pcf < x <= 250 pcf
    usual: "<= 145 pcf"
    plausible: 1 pcf <= x <= 170 pcf
    help: For the embedment term of the bearing equation. Left out, it is that of the ground below.
    calculations: [spread-footing, cantilever-wall, mse-wall]
    input: optional

  foundation.water_depth:
    title: Depth of the highest groundwater
    symbol: D_w
    unit: ft
    range: ">= 0"
    help: Below the ground surface, before any scour. Give 0 ft if the ground is under water.
    plausible: "<= 1000 ft"
    input: required

  foundation.nominal_resistance:
    title: Nominal bearing resistance, as given
    symbol: q_n,given
    unit: ksf
    range: "> 0"
    help: >-
      From the geotechnical report, before any resistance factor. It takes the place of the bearing equation. Give a value
      that is factored already as factored_resistance.
    usual: 1 ksf <= x <= 400 ksf
    plausible: 0.2 ksf <= x <= 1500 ksf
    input: optional

  foundation.buried:
    title: The foundation is wholly below ground
    type: boolean
    help: Some profiles then leave out the dynamic load allowance.
    input: {default_from: foundation.usually_buried}

  foundation.usually_buried:
    title: A footing whose top is not above the ground
    type: boolean
    quiet: true
    formula: >-
      structure == "footing"
      and not (given(D_f) and (D_f == 0 or given(footing.thickness) and footing.thickness > D_f - scour.depth))
    cite: mechanics

  water.unit_weight:
    title: Unit weight of water
    symbol: γ_w
    unit: pcf
    range: 60 pcf <= x <= 80 pcf
    usual: 62 pcf <= x <= 65 pcf
    input: {default: 62.4 pcf}

  bearing.use_depth_factor:
    title: Count the strength of the soil above the base
    type: boolean
    help: Only if that soil is as competent as the soil below.
    input: {default: false}

  bearing.use_inclination_factors:
    title: Reduce the resistance for inclined load
    type: boolean
    help: The commentary lets the designer leave these factors out for modest embedment.
    input: {default: true}

  bearing.use_embedment:
    title: Count the weight of the soil beside the base
    type: boolean
    help: False drops the embedment term of the bearing equation.
    input: {default: true}

  bearing.slope_reduction:
    title: Reduction for a footing on or near a slope
    symbol: RC_BC
    range: 0 < x <= 1
    help: >-
      From the edition's tables or charts; for the older charts, the sloping factor over the level one.
      Giving it also drops the embedment term.
    usual: ">= 0.1"
    input: optional

  sliding.use_passive:
    title: Count passive resistance
    type: boolean
    help: Only if the soil in front will stay in place, and in tight contact, for the structure's life.
    input: {default_from: given(sliding.passive_resistance) or sliding.keyed}

  sliding.passive_resistance:
    title: Nominal passive resistance, as given
    symbol: R_ep,given
    unit: load_force
    range: ">= 0"
    help: Left out, it is Rankine's on the footing's narrower face, or on all of a wall that is buried.
    input: optional

  sliding.passive_ignored_depth:
    title: Depth of soil that may be lost or disturbed
    symbol: z_0
    unit: ft
    range: ">= 0"
    help: By frost or digging, from the ground surface. It gives no passive resistance, but still counts for bearing, unlike scour.
    usual: "<= 15 ft"
    input: optional

  sliding.granular_fill:
    title: On clay, the base rests on 6 in. or more of compacted granular fill
    type: boolean
    help: Sliding is then limited to half the vertical load. Give false for a base cast on the clay itself.
    calculations: [spread-footing, cantilever-wall]
    input: {default: true}

  # A calculation defines these two where its base can have a key, or can stand before the ground in front is filled.
  sliding.keyed:
    title: The base has a shear key
    type: boolean
    quiet: true
    value: false
    cite: mechanics

  sliding.bare:
    title: The soil in front of the base is not yet in place
    type: boolean
    quiet: true
    value: false
    cite: mechanics

  sliding.lost_depth:
    title: Depth of soil that gives no passive resistance
    symbol: z_0
    unit: ft
    quiet: true
    cases:
      - {when: sliding.bare, formula: D_f}
      - {when: not scour.present, formula: sliding.passive_ignored_depth}
      - {when: given(sliding.passive_ignored_depth), formula: "max(sliding.passive_ignored_depth, scour.loss)"}
      - {formula: scour.loss}
    cite: mechanics

  sliding.passive_coefficient:
    title: Passive coefficient of level ground on a smooth face (Rankine)
    symbol: k_p
    formula: tan(45 deg + foundation.friction_angle / 2)^2
    cite: {assumption: "Passive pressure is Rankine's, for level ground on a smooth face, and is taken as fully mobilized."}

  sliding.passive_depth:
    title: Depth of lasting soil at the base
    symbol: h_p
    unit: ft
    formula: max(D_f - z_0, 0)
    cite: mechanics

  sliding.passive_top:
    title: Depth of lasting soil at the top of the footing
    symbol: z_1
    unit: ft
    formula: max(h - footing.thickness, 0)
    cite: mechanics

  sliding.passive_water_depth:
    title: Depth of the water in the lasting soil
    symbol: z_w
    unit: ft
    formula: max(D_w - z_0, 0)
    cite: mechanics

  sliding.passive_overburden:
    title: Effective vertical stress, summed down the footing's face
    symbol: S_v
    unit: klf
    formula: max(γ * (h^2 - z_1^2) - γ_w * (max(h - z_w, 0)^2 - max(z_1 - z_w, 0)^2), 0) / 2
    cite: mechanics

  sliding.passive_face:
    title: Width of the face that bears on the soil
    symbol: w
    unit: load_run
    cases:
      - {when: load_basis == "total", formula: "min(footing.width, footing.length)", cite: {assumption: "Passive pressure acts on the narrower face, whichever way the shear acts."}}
      - {formula: 1}
    cite: mechanics

  sliding.nominal_passive:
    title: Nominal passive resistance
    symbol: R_ep
    unit: load_force
    where: &passive {k_p: sliding.passive_coefficient, c: foundation.cohesion}
    cases:
      - {when: given(sliding.passive_resistance) and sliding.bare, formula: 0}
      - {when: given(sliding.passive_resistance), formula: sliding.passive_resistance}
      - formula: &rankine (k_p * sliding.passive_overburden + 2 * c * sqrt(k_p) * (h - z_1)) * sliding.passive_face
    cite: mechanics

  sliding.rankine_passive:
    title: Rankine's passive resistance, whatever the case gives
    symbol: R_ep
    unit: load_force
    quiet: true
    where: *passive
    formula: *rankine
    cite: mechanics

  foundation.sand_without_friction:
    title: Sand with no friction
    when: foundation.material == "sand" and given(foundation.friction_angle) and foundation.friction_angle == 0
    notice: {kind: refuse, about: foundation.friction_angle, text: sand needs a friction angle above zero}
    cite: mechanics

  bearing.slope_unused:
    title: A slope reduction beside a given resistance
    calculations: [spread-footing, cantilever-wall, mse-wall]
    when: given(bearing.slope_reduction) and bearing.resistance_given
    notice:
      kind: incomplete
      about: bearing.slope_reduction
      text: The slope reduction belongs to the bearing equation, and is not applied. The given resistance must allow for the slope.
    cite: mechanics

  sliding.passive_on_slope:
    title: Passive resistance on a slope
    calculations: [spread-footing, cantilever-wall]
    when: given(bearing.slope_reduction) and sliding.use_passive and not given(sliding.passive_resistance)
    notice:
      kind: incomplete
      about: sliding.use_passive
      text: The passive resistance is that of level ground, and ground that falls away has less. Give sliding.passive_resistance.
    cite: mechanics

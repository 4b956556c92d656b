# A key under the footing. It adds its weight, and takes the passive pressure down to its bottom.
where:
  d_k: key.depth
  b_k: key.width
  D_f: footing.depth
  z_0: sliding.lost_depth

groups:
  shear-key:
    inputs: [key.depth, key.width, key.from_toe]
    notices: [key.off_base, key.too_deep, key.not_counted]

rules:
  key.depth:
    title: Depth of the shear key, below the base
    symbol: d_k
    unit: ft
    range: "> 0"
    usual: 6 in <= x <= 5 ft
    plausible: 3 in <= x <= 10 ft
    help: Only a wall with a key needs it.
    input: required

  key.width:
    title: Width of the shear key
    symbol: b_k
    unit: ft
    range: "> 0"
    usual: 8 in <= x <= 5 ft
    plausible: 4 in <= x <= 10 ft
    input: required

  key.from_toe:
    title: Distance from the toe to the key's front face
    symbol: x_k
    unit: ft
    range: ">= 0"
    usual: <= 40 ft
    help: Left out, the key is under the stem's front face.
    input: {default_from: footing.toe}

  key.present:
    title: The wall has a shear key
    type: boolean
    quiet: true
    formula: given(d_k) or given(b_k) or given(key.from_toe)
    cite: mechanics

  key.weight:
    title: Weight of the shear key
    symbol: W_k
    unit: klf
    formula: wall.unit_weight * b_k * d_k
    cite: mechanics

  wall.passive_depth:
    title: Depth of lasting soil at the bottom of the wall
    symbol: h_p
    unit: ft
    cases:
      - when: key.present
        formula: max(D_f + d_k - z_0, 0)
        cite:
          assumption: >-
            A shear key adds passive pressure down to its bottom. The base keeps its friction, the thrust and bearing stay at
            the base, and the passive force has no moment.
      - {formula: "max(D_f - z_0, 0)"}
    cite: mechanics

  wall.passive_top:
    title: Depth of lasting soil at which the passive pressure starts
    symbol: z_1
    unit: ft
    cases:
      - when: key.present and not given(sliding.use_passive)
        formula: max(D_f - z_0, 0)
        note: Only the key's face is counted. Give sliding.use_passive as true to count the rest of the wall too.
        cite: {assumption: "The passive pressure on a key's face takes the weight of all the lasting soil above it."}
      - {value: 0 ft}
    cite: mechanics

  wall.passive_water_depth:
    title: Depth of the water in the lasting soil
    symbol: z_w
    unit: ft
    quiet: true
    cases:
      - when: key.present and given(backfill.water_height) and backfill.water_height > 0
        formula: max(min(foundation.water_depth, D_f) - z_0, 0)
        cite: {assumption: "Water that stands behind a wall seeps under it, so the ground below the base is taken as submerged."}
      - {formula: "max(foundation.water_depth - z_0, 0)"}
    cite: mechanics

  key.off_base:
    title: A key that is not under the base
    when: key.present and key.from_toe + b_k > footing.width
    notice: {kind: refuse, about: key.from_toe, text: "the key must lie under the base, which is {footing.width} wide"}
    cite: mechanics

  key.too_deep:
    title: A key so deep that the fill pushes on it too
    when: key.present and d_k > max(footing.width / 3, 2 ft)
    notice:
      kind: incomplete
      about: key.depth
      text: >-
        The key is {key.depth} deep, under a base {footing.width} wide. The fill's thrust on its back and the moment of its
        passive force are left out, which is right only for a shallow key.
    cite: mechanics

  key.not_counted:
    title: A key that is given no resistance
    when: key.present
    cases:
      - when: not sliding.use_passive
        notice: {kind: caution, text: "The key resists by passive pressure, and sliding.use_passive is false. Only its weight is counted."}
      - when: foundation.material == "rock" and not given(sliding.passive_resistance)
        notice: {kind: caution, text: "The key's passive resistance is that of soil with the given friction angle. For a key in rock, give sliding.passive_resistance."}
    cite: mechanics

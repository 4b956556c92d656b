# The bars of a cantilever wall or an abutment: its stem, heel and toe, and any key or backwall.
groups:
  wall-concrete:
    calculations: cantilever-wall
    opt_in: true
    inputs: [stem.bars*, stem.front_bars*, stem.horizontal_bars*, stem.cutoff_height, stem.cover, stem.joint, heel.bars*,
             heel.bottom_bars*, heel.use_reaction, toe.bars*, toe.top_bars*, footing.lengthwise_bars*, key.bars*,
             backwall.bars*, backwall.front_bars*, backwall.horizontal_bars*, {group: concrete-section}]
    checks: [stem_flexure, stem_shear, stem_shear_friction, stem_shear_friction_steel, heel_flexure, heel_shear,
             toe_flexure, toe_shear, key_flexure, key_shear, backwall_flexure, backwall_shear, backwall_shear_friction,
             {group: concrete-section}]
    results: [concrete.volume, {group: concrete-section}]
    notices: [{group: concrete-section}, concrete.light, wall.lacks_bars, stem.is_a_column, wall.parts_not_designed,
              stem.cutoff_too_high, wall.concrete_scope, backwall.wheel_loads]
    rows:
      sections:
        - name: Stem
          part: stem
          face: side
          bar_size: stem.bars.size
          spacing: stem.bars.spacing
          thickness: stem.base
          cover: stem.cover
          breadth: H_s
          anchorage: stem.embedment
          hooked: true
          moment: stem.moment
          shear: stem.shear
          axial: stem.axial
          mat_area: stem.mean_bar_length
        - name: Stem at the cut-off
          when: given(stem.cutoff_height)
          part: stem
          role: inner
          face: side
          level: stem.cutoff_level
          bar_size: stem.bars.size
          spacing: stem.upper_spacing
          thickness: stem.base - (stem.base - stem.top) * stem.cutoff_level / H_s
          cover: stem.cover
          breadth: H_s
          anchorage: stem.cutoff_height
          hooked: false
          moment: stem.moment
          shear: stem.shear
          axial: stem.axial
        - name: Stem at its top
          when: stem.top < stem.base or barrier.struck
          part: stem
          role: inner
          face: side
          level: H_s
          bar_size: stem.bars.size
          spacing: stem.upper_spacing
          thickness: stem.top
          cover: stem.cover
          moment: stem.moment
          shear: stem.shear
          axial: stem.axial
          may_govern: stem.moment > 0 or stem.shear != 0
        # A collision spreads as it goes down, so the worst section of a tapered stem may be at any height.
        - name: Stem at three quarters
          when: stem.top < stem.base and barrier.struck
          part: stem
          role: inner
          face: side
          level: 0.75 * H_s
          bar_size: stem.bars.size
          spacing: stem.upper_spacing
          thickness: 0.75 * stem.top + 0.25 * stem.base
          cover: stem.cover
          moment: stem.moment
          shear: stem.shear
          axial: stem.axial
        - name: Stem at its middle
          when: stem.top < stem.base and barrier.struck
          part: stem
          role: inner
          face: side
          level: 0.5 * H_s
          bar_size: stem.bars.size
          spacing: stem.upper_spacing
          thickness: (stem.top + stem.base) / 2
          cover: stem.cover
          moment: stem.moment
          shear: stem.shear
          axial: stem.axial
        - name: Stem front
          part: stem
          role: reverse
          face: side
          bar_size: stem.front_bars.size
          spacing: stem.front_bars.spacing
          thickness: stem.base
          cover: stem.cover
          breadth: H_s
          anchorage: stem.embedment
          hooked: true
          moment: -stem.moment
          shear: stem.shear
          axial: stem.axial
          mat_area: H_s + t
        - name: Stem horizontal
          part: stem
          role: shrinkage
          face: side
          bar_size: stem.horizontal_bars.size
          spacing: stem.horizontal_bars.spacing
          thickness: stem.base
          cover: stem.cover
          breadth: H_s
          mat_area: 2 * H_s
        - name: Heel
          when: b_h > 0
          part: heel
          face: top
          edge: heel
          bar_size: heel.bars.size
          spacing: heel.bars.spacing
          thickness: t
          cover: footing.top_cover
          breadth: B
          overhang: b_h
          anchorage: min(b_h, B - b_h) - footing.bottom_cover
          moment: overhang.moment
          shear: overhang.shear
          mat_area: B
        # Where the ground pushes up harder than the fill pushes down, the worst section is some way along the heel.
        - name: Heel at a quarter
          when: b_h > 0
          part: heel
          role: inner
          face: top
          edge: heel
          reach: 0.75
          bar_size: heel.bars.size
          spacing: heel.bars.spacing
          thickness: t
          cover: footing.top_cover
          overhang: b_h
          moment: overhang.moment
          shear: overhang.shear
          may_govern: heel.worse_than_at_stem
        - name: Heel at its middle
          when: b_h > 0
          part: heel
          role: inner
          face: top
          edge: heel
          reach: 0.5
          bar_size: heel.bars.size
          spacing: heel.bars.spacing
          thickness: t
          cover: footing.top_cover
          overhang: b_h
          moment: overhang.moment
          shear: overhang.shear
          may_govern: heel.worse_than_at_stem
        - name: Heel bottom
          when: b_h > 0
          part: heel
          role: reverse
          face: bottom
          edge: heel
          bar_size: heel.bottom_bars.size
          spacing: heel.bottom_bars.spacing
          thickness: t
          cover: footing.bottom_cover
          breadth: B
          overhang: b_h
          anchorage: min(b_h, B - b_h) - footing.bottom_cover
          moment: overhang.moment
          shear: overhang.shear
          mat_area: b_h
        - name: Toe
          when: b_t > 0
          part: toe
          face: bottom
          edge: toe
          bar_size: toe.bars.size
          spacing: toe.bars.spacing
          thickness: t
          cover: footing.bottom_cover
          breadth: B
          overhang: b_t
          anchorage: min(b_t, B - b_t) - footing.bottom_cover
          moment: overhang.moment
          shear: overhang.shear
          shear_moment: overhang.shear_moment
          mat_area: B
        - name: Toe top
          when: b_t > 0
          part: toe
          role: reverse
          face: top
          edge: toe
          bar_size: toe.top_bars.size
          spacing: toe.top_bars.spacing
          thickness: t
          cover: footing.top_cover
          breadth: B
          overhang: b_t
          anchorage: min(b_t, B - b_t) - footing.bottom_cover
          moment: overhang.moment
          shear: overhang.shear
          mat_area: b_t
        - name: Footing lengthwise
          when: t > 0
          part: footing
          role: shrinkage
          face: top
          bar_size: footing.lengthwise_bars.size
          spacing: footing.lengthwise_bars.spacing
          thickness: t
          cover: footing.top_cover
          breadth: B
          mat_area: 2 * B
        - name: Key
          when: key.designed
          part: key
          face: bottom
          bar_size: key.bars.size
          spacing: key.bars.spacing
          thickness: key.width
          cover: footing.bottom_cover
          breadth: key.depth
          overhang: key.depth
          anchorage: min(key.depth - footing.bottom_cover, t - footing.top_cover)
          hooked: true
          moment: key.moment
          shear: key.shear
          mat_area: key.depth + t
        - name: Backwall
          when: backwall.designed
          part: backwall
          face: side
          level: H_s
          bar_size: backwall.bars.size
          spacing: backwall.bars.spacing
          thickness: backwall.thickness
          cover: stem.cover
          breadth: H_bw
          anchorage: min(H_bw - stem.cover, H_s)
          hooked: false
          moment: backwall.moment
          shear: backwall.shear
          mat_area: H_bw
        - name: Backwall front
          when: backwall.designed
          part: backwall
          role: reverse
          face: side
          level: H_s
          bar_size: backwall.front_bars.size
          spacing: backwall.front_bars.spacing
          thickness: backwall.thickness
          cover: stem.cover
          breadth: H_bw
          anchorage: min(H_bw - stem.cover, H_s)
          hooked: false
          moment: -backwall.moment
          shear: backwall.shear
          mat_area: H_bw
        - name: Backwall horizontal
          when: backwall.designed
          part: backwall
          role: shrinkage
          face: side
          bar_size: backwall.horizontal_bars.size
          spacing: backwall.horizontal_bars.spacing
          thickness: backwall.thickness
          cover: stem.cover
          breadth: H_bw
          mat_area: 2 * H_bw

where:
  B: footing.width
  t: footing.thickness
  H_s: stem.height
  H_bw: backwall.height
  b_t: footing.toe
  b_h: footing.heel

rules:
  stem.cover:
    title: Clear cover to the stem's vertical bars
    symbol: c_st
    unit: in
    range: "> 0"
    usual: 1.5 in <= x <= 6 in
    plausible: 0.75 in <= x <= 18 in
    input: required

  stem.cutoff_height:
    title: Height above the footing at which every other bar of the stem stops
    symbol: H_cut
    unit: ft
    range: "> 0"
    help: Left out, all of the bars run to the top.
    input: optional

  stem.joint:
    title: Surface of the joint under the stem
    choices: [smooth, roughened, monolithic]
    help: Smooth is clean, but not roughened. Roughened is to a depth of 0.25 in.
    input: {default: smooth}

  heel.use_reaction:
    title: Count the ground's pressure under the heel
    type: boolean
    help: Some owners design the heel for the full weight on it, with no help from below.
    input: {default: true}

  stem.embedment:
    title: Depth to which the stem's bars can reach into the footing
    symbol: l_e
    unit: in
    cases:
      - {when: given(toe.bars.size), formula: t - footing.bottom_cover - toe.bar_diameter}
      - {formula: t - footing.bottom_cover}
    cite: {assumption: "The hooks of the stem's bars rest on the footing's bottom bars."}

  stem.bar_diameter:
    title: Diameter of the stem's bars
    symbol: d_bs
    unit: in
    apply: {rule: section.bar_diameter, with: {section.bar_size: stem.bars.size}}
    cite: mechanics

  stem.cutoff_level:
    title: Height above which only the bars that go on are counted
    symbol: z_cut
    unit: ft
    cases:
      - {when: given(stem.bars.size), formula: "min(max(stem.cutoff_height - stem.cutoff_extension, 0), H_s)"}
      - {value: 0 ft}
    cite: mechanics

  stem.upper_spacing:
    title: Spacing of the stem's bars, higher up
    symbol: s_up
    unit: in
    cases: [{when: given(stem.cutoff_height), formula: 2 * stem.bars.spacing}, {formula: stem.bars.spacing}]
    cite: mechanics

  stem.mean_bar_length:
    title: Mean length of the stem's bars
    symbol: l_bars
    unit: ft
    cases: [{when: given(stem.cutoff_height), formula: t + (H_s + stem.cutoff_height) / 2}, {formula: t + H_s}]
    cite: mechanics

  stem.cutoff_too_high:
    title: A cut-off above the stem
    when: given(stem.cutoff_height) and stem.cutoff_height >= H_s
    notice: {kind: refuse, about: stem.cutoff_height, text: "it must be less than the stem's height of {stem.height}"}
    cite: mechanics

  toe.bar_diameter:
    title: Diameter of the toe's bars
    symbol: d_bt
    unit: in
    apply: {rule: section.bar_diameter, with: {section.bar_size: toe.bars.size}}
    cite: mechanics

  section.at_joint:
    title: The section is the joint under the stem
    type: boolean
    quiet: true
    formula: section.part == "stem" and section.role == "main"
    cite: mechanics

  section.crossing_area:
    title: Steel of these bars that crosses the joint
    symbol: A_j
    unit: in^2/ft
    quiet: true
    cases:
      - when: section.part == "stem" and section.role in ["main", "reverse"] and section.has_bars
        formula: section.steel_area
      - formula: 0
    cite: mechanics

  stem.crossing_area:
    title: Steel that crosses the joint, in both faces
    symbol: A_vf
    unit: in^2/ft
    formula: sum(section.crossing_area, sections)
    cite: mechanics

  wall.key_weight:
    title: Weight of any key
    symbol: W_k
    unit: klf
    quiet: true
    cases: [{when: key.present, formula: key.weight}, {value: 0 klf}]
    cite: mechanics

  wall.concrete_volume:
    title: Volume of the wall's concrete
    symbol: V_w
    unit: ft^3/ft
    formula: B * t + H_s * (stem.top + stem.base) / 2 + (seismic.backwall_weight + wall.key_weight) / wall.unit_weight
    cite: mechanics

  wall.has_parts_not_designed:
    title: The wall has a part whose bars the case does not give
    type: boolean
    quiet: true
    formula: key.present and not key.designed or backwall.present and not backwall.designed
    cite: mechanics

  wall.parts_not_designed:
    title: A key or a backwall, whose concrete is not checked
    when: wall.has_parts_not_designed
    notice: Structural capacity is not shown as made until the case gives the bars of every part, a key and a backwall included.
    cite: mechanics

  wall.lacks_bars:
    title: A part of the wall with no bars
    when: section.lacks_bars
    cases:
      - when: section.part == "heel" and section.role == "reverse"
        notice:
          kind: incomplete
          about: heel.bottom_bars
          text: In some combination the ground bends the heel upward, so its bottom is in tension. Give heel.bottom_bars.
      - when: section.part == "toe" and section.role == "reverse"
        notice:
          kind: incomplete
          about: toe.top_bars
          text: In some combination the toe hangs from the stem, so its top is in tension. Give toe.top_bars.
      - when: section.part == "backwall" and section.role == "reverse"
        notice: {kind: incomplete, about: backwall.front_bars, text: The front of the backwall is not checked. Give backwall.front_bars.}
      - when: section.part == "backwall" and section.role == "shrinkage"
        notice:
          kind: incomplete
          about: backwall.horizontal_bars
          text: The backwall's steel for shrinkage and temperature is not checked. Give backwall.horizontal_bars.
      - when: section.part == "backwall"
        notice: {kind: incomplete, about: backwall.bars, text: The backwall is not checked. Give backwall.bars.}
      - when: section.part == "stem" and section.role == "reverse"
        notice: {kind: incomplete, about: stem.front_bars, text: The front of the stem is not checked. Give stem.front_bars.}
      - when: section.part == "stem" and section.role == "shrinkage"
        notice:
          kind: incomplete
          about: stem.horizontal_bars
          text: The stem's steel for shrinkage and temperature is not checked. Give stem.horizontal_bars.
      - when: section.role == "shrinkage"
        notice:
          kind: incomplete
          about: footing.lengthwise_bars
          text: The footing's steel for shrinkage and temperature is not checked. Give footing.lengthwise_bars.
      - {when: section.part == "stem", notice: {kind: incomplete, about: stem.bars, text: The stem is not checked. Give stem.bars.}}
      - {when: section.part == "heel", notice: {kind: incomplete, about: heel.bars, text: The heel is not checked. Give heel.bars.}}
      - notice: {kind: incomplete, about: toe.bars, text: The toe is not checked. Give toe.bars.}
    cite: mechanics

  stem.is_a_column:
    title: A stem whose axial force matters
    when: section.part == "stem" and section.under_strength_loads
    cases:
      - when: section.axial < 0
        notice:
          kind: incomplete
          text: In some combination the stem is pulled upward. Its flexure is checked with no axial force, which is unsafe in tension.
      - when: section.axial > 0.1 * concrete.strength * section.thickness
        notice:
          kind: incomplete
          text: The stem carries enough load to act as a column. Its flexure is checked with no axial force and no slenderness.
    cite: {assumption: "The stem is checked in flexure alone while its mean compression is under a tenth of the concrete's strength."}

  wall.concrete_scope:
    title: What the wall's concrete checks leave out
    notice: >-
      The concrete checks take the stem's bars to run to its top, but for any cut-off that the case gives, and the heel's and
      toe's to run across the footing. Splices are not checked.
    cite: mechanics

# An abutment on a spread footing that stands on top of the reinforced fill, with the approach fill behind it.
# Forces are per foot of wall. Section 11 has the stresses that it adds to each level.
where:
  H: wall.height
  L: reinforcement.length
  b_f: bridge_footing.width
  c_f: bridge_footing.offset
  h: bridge_footing.fill_height
  b_h: bridge_footing.heel
  γ: backfill.unit_weight
  x_b: bridge_footing.bearing_offset
  y_b: bridge_footing.bearing_height
  W: bridge_footing.weight
  P_DC: bridge_footing.dead_load
  P_DW: bridge_footing.wearing_load
  P_LL: bridge_footing.live_load
  F_FR: bridge_footing.friction
  F_BR: bridge_footing.braking
  q_a: bridge_footing.surcharge
  P_a: bridge_footing.earth_thrust
  P_q: bridge_footing.traffic_thrust
  b_a: bridge_footing.approach_width
  present: bridge_footing.present

groups:
  bridge-footing:
    calculations: mse-wall
    inputs: [bridge_footing.*]
    notices: [bridge_footing.no_width, bridge_footing.misplaced, bridge_footing.out_of_range, bridge_footing.too_heavy,
              bridge_footing.too_near, bridge_footing.unchecked]
    rows:
      loads:
        - {name: EV approach fill, when: present, type: EV, vertical: γ * h * b_a, from_toe: L - b_a / 2, from_case: false}
        - name: EH approach fill
          when: present
          type: EH
          kind: active
          shear_b: earth_pressure.coefficient * γ * h * H
          height: H / 2
          from_case: false
        - {name: EH on abutment, when: present, type: EH, kind: active, shear_b: P_a, height: H + h / 3, from_case: false}
        - {name: LS on abutment, when: present and traffic.present, type: LS, shear_b: P_q, height: H + h / 2, from_case: false}
        - {name: DC abutment, when: present, type: DC, vertical: W, from_toe: c_f + bridge_footing.weight_offset, from_case: false}
        - {name: DC bridge, when: present, type: DC, vertical: P_DC, from_toe: c_f + x_b, from_case: false}
        - {name: DW bridge, when: given(P_DW), type: DW, vertical: P_DW, from_toe: c_f + x_b, from_case: false}
        - {name: LL bridge, when: present, type: LL, vertical: P_LL, from_toe: c_f + x_b, from_case: false}
        - {name: FR bridge, when: given(F_FR), type: FR, shear_b: F_FR, height: H + y_b, from_case: false}
        - {name: BR bridge, when: given(F_BR), type: BR, shear_b: F_BR, height: H + y_b, from_case: false}

rules:
  bridge_footing.width:
    title: Width of the abutment's footing on the fill
    symbol: b_f
    unit: ft
    range: "> 0"
    usual: 2 ft <= x <= 20 ft
    plausible: 1 ft <= x <= 40 ft
    help: Its base is at the top of the wall.
    input: required

  bridge_footing.offset:
    title: Distance from the facing to the front of that footing
    symbol: c_f
    unit: ft
    range: ">= 0"
    usual: "<= 6 ft"
    input: required

  bridge_footing.fill_height:
    title: Height of the approach fill above the top of the wall
    symbol: h_a
    unit: ft
    range: "> 0"
    usual: 2 ft <= x <= 16 ft
    plausible: "<= 30 ft"
    input: required

  bridge_footing.heel:
    title: Width of the footing that lies under the approach fill
    symbol: b_h
    unit: ft
    range: ">= 0"
    input: {default: 0 ft}

  bridge_footing.fill_friction_angle:
    title: Friction angle of the fill behind the abutment
    symbol: φ_a
    unit: deg
    range: 0 deg < x <= 50 deg
    usual: 26 deg <= x <= 40 deg
    plausible: 12 deg <= x <= 46 deg
    input: {default_from: backfill.friction_angle}

  bridge_footing.weight:
    title: Weight of the abutment
    symbol: W_a
    unit: klf
    range: ">= 0"
    usual: 0.3 klf <= x <= 15 klf
    plausible: "<= 50 klf"
    help: Where the heel lies under the approach fill, less the weight of the fill that it displaces.
    input: required

  bridge_footing.weight_offset:
    title: Distance from the front of the footing to that weight
    symbol: x_a
    unit: ft
    range: ">= 0"
    input: required

  bridge_footing.bearing_offset:
    title: Distance from the front of the footing to the bearings
    symbol: x_b
    unit: ft
    range: ">= 0"
    input: required

  bridge_footing.bearing_height:
    title: Height of the bearings above the top of the wall
    symbol: y_b
    unit: ft
    range: ">= 0"
    input: {default_from: h}

  bridge_footing.dead_load:
    title: Dead load of the bridge
    symbol: P_DC
    unit: klf
    range: ">= 0"
    usual: 0.5 klf <= x <= 30 klf
    plausible: 0.05 klf <= x <= 100 klf
    input: required

  bridge_footing.wearing_load:
    title: Wearing surface of the bridge
    symbol: P_DW
    unit: klf
    range: ">= 0"
    usual: "<= 5 klf"
    plausible: "<= 30 klf"
    input: {default: 0 klf}

  bridge_footing.live_load:
    title: Live load of the bridge
    symbol: P_LL
    unit: klf
    range: ">= 0"
    usual: 0.5 klf <= x <= 15 klf
    plausible: 0.05 klf <= x <= 50 klf
    input: required

  bridge_footing.friction:
    title: Friction at the bearings, towards the span
    symbol: F_FR
    unit: klf
    range: ">= 0"
    usual: "<= 3 klf"
    input: {default: 0 klf}

  bridge_footing.braking:
    title: Braking force at the bearings, towards the span
    symbol: F_BR
    unit: klf
    range: ">= 0"
    usual: "<= 3 klf"
    input: {default: 0 klf}

  bridge_footing.present:
    title: A bridge's footing stands on the fill
    type: boolean
    quiet: true
    formula: given(b_f)
    cite: mechanics

  bridge_footing.no_width:
    title: A bridge's footing with no width
    when: >-
      not present and (given(c_f) or given(h) or given(b_h) or given(W) or given(P_DC) or given(P_DW) or given(P_LL)
      or given(F_FR) or given(F_BR))
    notice: {kind: refuse, about: bridge_footing.width, text: "it is missing, and the case gives other values of the footing"}
    cite: mechanics

  bridge_footing.approach_width:
    title: Width of the approach fill over the reinforcement
    symbol: b_a
    unit: ft
    formula: max(L - (c_f + b_f - b_h), 0)
    cite: mechanics

  mse.traffic_width:
    title: Width of the traffic over the reinforcement
    symbol: b_q
    unit: ft
    quiet: true
    cases:
      - {when: present, formula: b_a}
      - {formula: wall.traffic_width}
    cite: mechanics

  bridge_footing.active_coefficient:
    title: Active coefficient of the fill behind the abutment
    symbol: k_a,a
    apply: {rule: earth_pressure.active, with: {backfill.friction_angle: bridge_footing.fill_friction_angle}}
    cite: {assumption: "The abutment on the fill can move enough for active pressure, and that pressure is horizontal."}

  bridge_footing.surcharge:
    title: Traffic surcharge behind the abutment
    symbol: q_a
    unit: psf
    cases:
      - {when: not traffic.present, value: 0 psf}
      - apply: {rule: surcharge.pressure, with: {structure: '"abutment"', wall.height: h, surcharge.applies: "true"}}
    cite: mechanics

  bridge_footing.earth_thrust:
    title: Thrust of the approach fill on the abutment
    symbol: P_a,a
    unit: klf
    formula: bridge_footing.active_coefficient * γ * h^2 / 2
    cite: mechanics

  bridge_footing.traffic_thrust:
    title: Thrust of the traffic on the abutment
    symbol: P_q,a
    unit: klf
    formula: bridge_footing.active_coefficient * q_a * h
    cite: mechanics

  bridge_footing.shear:
    title: Unfactored horizontal load on the footing
    symbol: F_f
    unit: klf
    formula: P_a + P_q + F_FR + F_BR
    cite: mechanics

  bridge_footing.vertical:
    title: Unfactored vertical load on the footing
    symbol: V_f
    unit: klf
    formula: W + P_DC + P_DW + P_LL + (γ * h + q_a) * b_h
    cite: mechanics

  bridge_footing.eccentricity:
    title: Eccentricity of the load on the footing
    symbol: e_f
    unit: ft
    formula: >-
      abs(b_f / 2 - (W * bridge_footing.weight_offset + (P_DC + P_DW + P_LL) * x_b + (γ * h + q_a) * b_h * (b_f - b_h / 2)
      - P_a * h / 3 - P_q * h / 2 - (F_FR + F_BR) * y_b) / bridge_footing.vertical)
    cite: {assumption: "The footing's effective width comes from unfactored loads, with the live load."}

  bridge_footing.effective_width:
    title: Effective width of the footing
    symbol: b_f'
    unit: ft
    cases:
      - {when: 2 * bridge_footing.eccentricity < b_f, formula: b_f - 2 * bridge_footing.eccentricity}
      - {fail: "The resultant lies off the bridge's footing."}
    cite: mechanics

  bridge_footing.misplaced:
    title: A bridge's footing that does not fit
    when: present
    cite: mechanics
    cases:
      - when: b_h > b_f or x_b > b_f - b_h or bridge_footing.weight_offset > b_f
        notice:
          kind: refuse
          about: bridge_footing.width
          text: the heel, the bearings and the abutment's weight must all lie within it, with the bearings in front of the heel
      - when: c_f + b_f > L
        notice: {kind: refuse, about: bridge_footing.width, text: the footing reaches past the end of the reinforcement}
      - when: backfill.slope > 0
        notice: {kind: refuse, about: backfill.slope, text: the approach fill behind a bridge's footing must be level}

  bridge_footing.out_of_range:
    title: A bridge's footing outside the method
    when: present
    cite: mechanics
    cases:
      - when: given(seismic.kh)
        notice:
          kind: incomplete
          text: The inertia of the bridge, the abutment and the approach fill, and that fill's seismic thrust, are not counted.
      - when: mse.inside_checked and reinforcement.method == "coherent-gravity"
        notice:
          kind: incomplete
          text: The coherent gravity method here leaves the footing's moment out of each level's eccentricity. Use the simplified method.
      - when: not surcharge.applies
        notice:
          kind: incomplete
          text: An abutment has traffic behind it, and none is counted. Give traffic.offset as 0 ft.

  bridge_footing.service_pressure:
    title: Unfactored pressure under the footing
    symbol: q_f
    unit: ksf
    formula: bridge_footing.vertical / bridge_footing.effective_width
    cite: mechanics

  bridge_footing.too_heavy:
    title: A bridge's footing that presses too hard on the fill
    when: present and 2 * bridge_footing.eccentricity < b_f and bridge_footing.service_pressure > 4 ksf
    notice:
      kind: incomplete
      about: bridge_footing.width
      text: >-
        The bridge's footing presses on the fill with {bridge_footing.service_pressure} at service. FHWA is recalled to allow
        4 ksf, to keep its settlement small. Widen the footing.
    cite: {document: gec-11, clause: Chapter 6, evidence: recalled}

  # The 3.5 ft runs to the front of the facing, which is taken as 6 in. thick.
  bridge_footing.too_near:
    title: A bridge's footing too near the facing
    when: present and (c_f < 6 in or c_f + x_b < 3 ft)
    notice:
      kind: incomplete
      about: bridge_footing.offset
      text: >-
        The bridge's footing is too near the facing. FHWA is recalled to ask for 6 in. clear behind the facing, and 3.5 ft
        from its front to the bearings.
    cite: {document: gec-11, clause: Chapter 6, evidence: recalled}

  bridge_footing.unchecked:
    title: What is not checked of the bridge's footing
    when: present
    notice:
      kind: caution
      text: >-
        The wall is checked under the bridge's footing, but that footing's own sliding, eccentricity and bearing on the
        fill are not. Check it as an abutment, with cantilever-wall.
    cite: mechanics

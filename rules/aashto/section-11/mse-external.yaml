# 11.10.2 and 11.10.5: the size of an MSE wall, and what its external stability adds to 11.6.3.
where:
  H: wall.height
  L: reinforcement.length
  V: footing.compression
  φ_r: reinforced_fill.friction_angle
  μ: mse.fill_friction

rules:
  # 11.10.2.1

  mse.least_length:
    title: Least length of the reinforcement
    symbol: L_min
    unit: ft
    cases:
      - when: bridge_footing.present
        formula: 0.7 * (H + bridge_footing.fill_height)
        cite: {assumption: "Under a bridge's footing, the least length of reinforcement goes by the height to the road."}
      - {formula: 0.7 * H}
    cite: 11.10.2.1

  minimum_length:
    title: Length of reinforcement
    unit: ft
    check: {demand: mse.least_length, capacity: L}
    cite: 11.10.2.1

  mse.short_reinforcement:
    title: Reinforcement too short for ordinary plant
    when: L < 8 ft
    notice: {kind: caution, text: "FHWA asks for reinforcement at least 8 ft long, so that the fill can be compacted."}
    cite: {document: gec-11, clause: 4.4.3, evidence: secondary, via: geotech-references}

  # 11.10.2.2

  mse.slope_embedment:
    title: Least embedment for the slope in front
    symbol: d_s
    unit: ft
    cite: {document: gec-11, clause: Table 2-2, evidence: secondary, via: geotech-references}
    note: A slope between two rows takes the steeper.
    cases:
      - {when: wall.toe_slope == 0 and not wall.at_abutment, formula: H / 20}
      - {when: tan(wall.toe_slope) <= 1 / 3, formula: H / 10}
      - {when: tan(wall.toe_slope) <= 1 / 2, formula: H / 7}
      - {when: tan(wall.toe_slope) <= 1 / 1.5, formula: H / 5}
      - {ask_project: "The table ends at a slope of 1.5H:1V."}
    examples:
      - {given: {wall: {height: 28 ft, toe_slope: "2H:1V"}}, expect: 4.00 ft, from: "FHWA GEC 11, Table 2-2"}
      - {given: {wall: {height: 28 ft, at_abutment: true}}, expect: 2.80 ft, from: "FHWA GEC 11, Table 2-2"}

  mse.fixed_embedment:
    title: Least embedment of a wall of any height
    symbol: d_0
    unit: ft
    cite: 11.10.2.2
    cases:
      - {when: wall.toe_may_erode or scour.present or tan(wall.toe_slope) >= 1 / 4, value: 2 ft}
      - {value: 1 ft}

  mse.least_embedment:
    title: Least embedment
    symbol: d_min
    unit: ft
    cite: 11.10.2.2
    cases:
      - {when: given(wall.frost_depth), formula: "max(mse.slope_embedment, mse.fixed_embedment, wall.frost_depth)"}
      - {formula: "max(mse.slope_embedment, mse.fixed_embedment)", note: Frost and overall stability may need more.}

  minimum_embedment:
    title: Embedment
    unit: ft
    when: foundation.material != "rock"
    cite: 11.10.2.2
    cases:
      - {when: scour.depth == 0, check: {demand: mse.least_embedment, capacity: wall.embedment}}
      - check: {demand: mse.least_embedment + scour.depth, capacity: wall.embedment}
        cite: {assumption: The least embedment is measured below the scour of the design flood.}

  # 11.10.5.3

  mse.fill_friction:
    title: Coefficient of friction just above the base
    symbol: μ_r
    range: "> 0"
    cite: &sliding {document: gec-11, clause: 4.4.6.a, evidence: secondary, via: geotech-references}
    cases:
      - {when: given(reinforcement.interface_angle), formula: "tan(min(φ_r, reinforcement.interface_angle))"}
      - {when: given(reinforcement.type) and reinforcement.type == "geotextile", formula: 2 / 3 * tan(φ_r)}
      - {formula: tan(φ_r)}

  mse.grid_interface:
    title: Sliding along a sheet
    when: not given(reinforcement.interface_angle)
    cite: *sliding
    cases:
      - when: not given(reinforcement.type)
        notice: >-
          The kind of reinforcement is not given, so sliding along a sheet at the base is not checked. Give
          reinforcement.interface_angle to include it.
      - when: reinforcement.type == "geogrid"
        notice: Sliding along the lowest geogrid is not checked. Give reinforcement.interface_angle to include it.

  sheet_sliding:
    title: Sliding along the lowest sheet of reinforcement
    when: not given(reinforcement.interface_angle)
    cite: *sliding
    cases:
      - when: not given(reinforcement.type) or reinforcement.type == "geogrid"
        omitted: Give reinforcement.interface_angle.
      - when: given(reinforcement.interface_angle)
        check: {require: given(reinforcement.interface_angle), otherwise: There is no angle.}

  mse.stands_on_sheet:
    title: The checks are met with a geotextile's friction at the base
    type: boolean
    quiet: true
    apply: {rule: wall.stands, with: {mse.fill_friction: 2 / 3 * tan(φ_r)}}
    cite: *sliding

  mse.slides_on_grid:
    title: A wall that may slide on its lowest geogrid
    when: >-
      not given(reinforcement.interface_angle) and given(reinforcement.type) and reinforcement.type == "geogrid"
      and limit_state == "Strength I" and wall.stands and not mse.stands_on_sheet
    notice:
      kind: incomplete
      about: reinforcement.interface_angle
      text: >-
        The wall would slide on its lowest geogrid, if that has the two thirds of the fill's friction that is taken for an
        untested sheet. Give the product's own angle as reinforcement.interface_angle.
    cite: *sliding

  # 11.10.6.2

  mse.high_friction_angle:
    title: A high friction angle in the reinforced fill
    cite: 11.10.6.2
    cases:
      - when: φ_r > 40 deg
        notice:
          kind: refuse
          about: reinforced_fill.friction_angle
          text: design may use 40 deg at most, whatever tests show
      - {when: φ_r > 34 deg, notice: A friction angle above 34 deg in the reinforced fill must come from tests.}

  # Seismic, after FHWA

  mse.seismic_method:
    title: The method for an earthquake
    when: given(seismic.kh)
    notice:
      kind: caution
      text: >-
        The earthquake follows FHWA GEC 11, and not the specification's own method: the whole thrust at mid-height, with
        half the inertia of the reinforced fill. The horizontal coefficient must be the site's peak value, with no
        reduction for wall movement. Internal stability takes no vertical acceleration.
    cite: {document: gec-11, clause: 7.1, evidence: secondary, via: geotech-references}

  mse.seismic_broken_back:
    title: A broken back in an earthquake
    when: given(seismic.kh) and backfill.broken
    notice:
      kind: caution
      text: >-
        Mononobe-Okabe is for a uniform slope, and is used here on the one that stands for the broken back. FHWA
        asks for a slope program instead. Give its thrust as an override of seismic.thrust.
    cite: {document: gec-11, clause: 7.1.1, evidence: secondary, via: geotech-references}

  seismic.height_factor:
    title: Factor that averages the acceleration over the wall's height
    symbol: α_H
    range: "> 0"
    where: {S: seismic.one_second_coefficient, k_h: seismic.kh}
    cite: {document: gec-11, clause: Eq. 7-4, evidence: secondary, via: geotech-references}
    cases:
      - {when: H > 100 ft, ask_project: A wall over 100 ft high needs a study of the site's response.}
      - {when: k_h == 0, value: 1}
      - {when: seismic.rock_site, formula: 1.2 * (1 + H / (100 ft) * (0.5 * S / k_h - 1))}
      - {formula: 1 + H / (100 ft) * (0.5 * S / k_h - 1)}

  seismic.average_coefficient:
    title: Seismic coefficient of the reinforced fill
    symbol: k_av
    range: ">= 0"
    cases:
      - when: given(seismic.one_second_coefficient)
        formula: seismic.height_factor * seismic.kh
        cite: {document: gec-11, clause: Eq. 7-3, evidence: secondary, via: geotech-references}
      - {formula: seismic.kh, cite: {assumption: "With no spectral acceleration at one second, the whole fill takes the peak coefficient."}}

amend:
  - rule: sliding.nominal_resistance
    when: structure == "mse-wall"
    exception: true
    note: The wall slides in the weaker of its own fill and the ground.
    cite: 11.10.5.3
    cases:
      - when: given(foundation.friction_coefficient) and foundation.material == "clay"
        formula: min(foundation.cohesion * footing.effective_area, 0.5 * V, μ * V, foundation.friction_coefficient * V)
        cite: 10.6.3.4
      - when: given(foundation.friction_coefficient)
        formula: min(foundation.friction_coefficient, μ) * V
      - when: foundation.material == "clay"
        formula: min(foundation.cohesion * footing.effective_area, 0.5 * V, μ * V)
        cite: 10.6.3.4
      - formula: min(tan(foundation.friction_angle), μ) * V

  - rule: surcharge.applies
    when: structure == "mse-wall" and traffic.present and given(L)
    formula: traffic.design_offset <= L + wall.pressure_height / 2
    exception: true
    cite:
      clause: 3.11.6.4
      evidence: inferred
      reason: The reinforced fill is part of the wall, so the half height is that of the back of that fill, and is measured from there.

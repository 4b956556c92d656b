# What Sections 10 and 11 ask of a footing or a wall besides bearing, sliding and eccentricity.
rules:
  required.structural_capacity:
    title: Structural capacity
    calculations: all
    when: limit_state.group in ["strength", "extreme"] and structure.is_geotechnical and structure.on_ground
    cases:
      - when: structure == "footing" and concrete.designed
        requirement: &concrete
          in_full: true
          made_by: [stem_flexure, stem_shear, stem_shear_friction, heel_flexure, heel_shear, toe_flexure, toe_shear,
                    footing_flexure, footing_shear, footing_punching_shear, flexure_development, flexure_without_bars]
        cite: 10.6.5
      - {when: concrete.designed, requirement: *concrete, cite: 11.5}
      - {when: structure == "footing", requirement: {}, cite: 10.6.5}
      - {requirement: {}, cite: 11.5}

  required.settlement:
    title: Settlement
    calculations: all
    when: limit_state == "Service I" and structure.is_geotechnical and structure.on_ground
    cases:
      - {when: structure == "footing", requirement: {made_by: [settlement]}, cite: 10.6.2.4}
      - {requirement: {made_by: [settlement]}, cite: 11.5.2}

  required.liquefaction:
    title: Liquefaction
    calculations: [spread-footing, cantilever-wall, mse-wall]
    when: >-
      limit_state == "Extreme Event I" and given(foundation.material) and foundation.material == "sand"
      and not (given(foundation.water_depth) and foundation.water_depth > 50 ft)
    requirement: {}
    cite: {clause: 10.5.4, evidence: recalled}

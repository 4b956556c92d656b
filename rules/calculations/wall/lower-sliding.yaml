# A wall may slide in a weaker soil that lies a little below its base. It is tried as if it stood on that soil.
where:
  H_s: lower_soil.below_base
  φ_2: lower_soil.friction_angle
  V: footing.compression

rules:
  wall.depth_of_sliding:
    title: Depth below the base within which a wall may slide
    unit: ft
    quiet: true
    cases:
      - {when: sliding.keyed, formula: key.depth + footing.width / 3}
      - {formula: footing.width / 3}
    cite: {assumption: "A wall may slide in a lower soil within a third of the base's width below its base or key."}

  wall.lower_soil_shear:
    title: Nominal resistance to sliding on the lower soil
    unit: load_force
    quiet: true
    cases:
      - {when: lower_soil.material == "sand", formula: V * tan(φ_2)}
      - {when: φ_2 > 0, formula: "min(V * tan(φ_2), lower_soil.cohesion * footing.effective_area)"}
      - {formula: lower_soil.cohesion * footing.effective_area}
    cite: mechanics

  wall.lower_soil_factor:
    title: Resistance factor for sliding on the lower soil
    quiet: true
    cases:
      - when: given(foundation.factored_friction_coefficient)
        value: 0.8
        cite: {assumption: "Where the base's friction is given factored, sliding on a lower soil is tried with a factor of 0.8."}
      - {formula: sliding.resistance_factor}
    cite: mechanics

  wall.lower_soil_resistance:
    title: Factored resistance to sliding on the lower soil
    unit: load_force
    quiet: true
    cases:
      - when: sliding.use_passive
        formula: wall.lower_soil_factor * wall.lower_soil_shear + sliding.passive_resistance_factor * sliding.least_passive
      - {formula: wall.lower_soil_factor * wall.lower_soil_shear}
    cite: mechanics

  wall.slides_on_lower_soil:
    title: A lower soil in which the wall may slide
    when: given(lower_soil.depth) and H_s < wall.depth_of_sliding and limit_state.group in ["strength", "extreme"]
    cases:
      - when: sliding.keyed and key.depth > H_s
        notice:
          kind: incomplete
          about: lower_soil.depth
          text: >-
            The key reaches into the lower soil, but its resistance is that of the soil above. Run the case again with the
            lower soil as the foundation.
      - when: any(exists(sliding) and footing.shear > wall.lower_soil_resistance, combinations)
        notice:
          kind: incomplete
          about: lower_soil.depth
          text: >-
            The wall would slide if it stood on the lower soil, which is {lower_soil.below_base} below its base. Check a
            block that slides in that soil, or widen the base.
    cite: mechanics

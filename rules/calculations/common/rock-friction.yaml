# A report's friction angle for rock is often the rock's own, which is more than that of concrete on it.
where:
  φ: foundation.friction_angle

rules:
  sliding.sound_rock_resistance:
    title: Factored resistance to sliding, with the friction of concrete on sound rock
    unit: load_force
    quiet: true
    apply: {rule: sliding.factored_resistance, with: {foundation.friction_angle: 35 deg}}
    cite: {assumption: "Friction between concrete and rock is doubted above 35 degrees, a coefficient of 0.70."}

  sliding.rock_angle_relied_on:
    title: Sliding that relies on a high friction angle of rock
    calculations: [spread-footing, cantilever-wall]
    when: >-
      given(φ) and φ > 35 deg and given(foundation.material) and foundation.material == "rock"
      and not given(foundation.friction_coefficient) and not given(foundation.factored_friction_coefficient)
      and limit_state.group in ["strength", "extreme"]
      and any(footing.shear > 0 and sliding <= 1 and footing.shear > sliding.sound_rock_resistance, combinations)
    notice:
      kind: incomplete
      about: foundation.friction_angle
      text: >-
        The base would slide at 35°, the usual friction of concrete on sound rock, and holds only at the given
        {foundation.friction_angle}. If that is the rock's own angle, give the base's foundation.friction_coefficient.
    cite: mechanics

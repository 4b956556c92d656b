# A method, and so a resistance factor, that does not suit the soil that it is named for.
where:
  L: pile_layer.length
  q_s: layer.side_resistance
  q_p: layer.tip_resistance

rules:
  pile_layer.bears:
    title: The pile bears on the layer, at its side or its tip
    type: boolean
    quiet: true
    formula: L > 0 or pile_layer.under_tip
    cite: mechanics

  pile_layer.method_sets_factor:
    title: The layer has a given resistance, whose factor is that of its method
    type: boolean
    quiet: true
    formula: >-
      L > 0 and given(q_s) and q_s > 0 and (pile.in_tension or not pile.verified)
      or pile_layer.bears and given(q_p) and q_p > 0 and not pile.verified
    cite: mechanics

  # A shaft's factor goes by its material, so there a method only casts doubt on the material.
  pile_layer.method_matters:
    title: The method is named for the layer itself, or sets its factor
    type: boolean
    quiet: true
    formula: >-
      given(layer.method) and pile_layer.bears
      or given(pile.method) and limit_state.group == "strength" and not pile.drilled and pile_layer.method_sets_factor
    cite: mechanics

  pile.sand_method_in_clay:
    title: A method for sand in a layer of clay
    when: &in-clay >-
      layer.material == "clay" and pile_layer.method_matters
      and (pile_layer.method in ["nordlund", "SPT"] or pile.drilled and pile_layer.method == "beta")
    notice: &for-sand
      kind: incomplete
      about: layer.method
      text: >-
        A layer of clay takes the {pile_layer.method} method, which is for cohesionless soil. Give that layer its own
        method, such as alpha.
    cite: mechanics

  compression.sand_method_in_clay:
    title: A method for sand in a layer of clay
    when: *in-clay
    notice: *for-sand
    cite: mechanics

  pile.clay_method_in_sand:
    title: A method for clay in a layer of sand
    when: layer.material == "sand" and pile_layer.method_matters and pile_layer.method in ["alpha", "lambda"]
    notice:
      kind: incomplete
      about: layer.method
      text: >-
        A layer of sand takes the {pile_layer.method} method, which is for clay. Give that layer the method that its
        resistance came from, or mend its material.
    cite: mechanics

  pile.soil_method_in_rock:
    title: A method for soil in a layer of rock
    when: >-
      layer.material == "rock" and given(layer.method) and pile_layer.bears and layer.method not in ["load-test", "dynamic-test"]
    notice:
      kind: incomplete
      about: layer.method
      text: A layer of rock names the {layer.method} method, which is for soil. Weak rock that was designed as soil is sand or clay here.
    cite: mechanics

  compression.material_against_class:
    title: A material that the layer's class does not bear out
    when: >-
      pile_layer.bears and given(layer.soil_class) and (layer.material == "sand" and layer.cohesive
      or layer.material == "clay" and layer.soil_kind in ["sand", "gravel"]
      or layer.material == "rock" and layer.soil_kind != "rock")
    notice:
      kind: incomplete
      about: layer.material
      text: A layer of class {layer.soil_class} is taken as {layer.material}, whose methods and factors do not fit it.
    cite: mechanics

  pile.material_against_values:
    title: A material that the layer's own values do not bear out
    when: pile_layer.bears
    cases:
      - when: >-
          layer.material == "sand" and given(layer.undrained_strength) and layer.undrained_strength > 0
          and not given(layer.soil_class) and not given(layer.friction_angle)
        notice:
          kind: incomplete
          about: layer.material
          text: A layer of sand has an undrained strength. If it is clay, its factors and its group's resistance are lower.
      - when: layer.material == "rock" and layer.has_n60 and layer.n60 < 30
        notice: {kind: incomplete, about: layer.material, text: "A layer of rock took only {layer.n60} blows, as soil does."}
    cite: {assumption: "Rock is doubted below 30 blows."}

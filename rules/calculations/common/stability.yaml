# Overall stability. A slope program supplies the factors of safety.
rules:
  stability.factor_of_safety:
    title: Factor of safety against overall failure
    symbol: FS_s
    range: "> 0"
    usual: 0 < x <= 5
    plausible: 0 < x <= 10
    help: From a limit equilibrium analysis. Without it, overall stability is not checked.
    input: optional

  stability.seismic_factor_of_safety:
    title: Factor of safety against overall failure, in an earthquake
    symbol: FS_EQ
    range: "> 0"
    usual: 0 < x <= 5
    plausible: 0 < x <= 10
    help: For Extreme Event I. Where there are two design earthquakes, give the lower factor.
    input: optional

  stability.flood_factor_of_safety:
    title: Factor of safety against overall failure, in the check flood
    symbol: FS_500
    range: "> 0"
    usual: 0 < x <= 5
    plausible: 0 < x <= 10
    help: For Extreme Event II, with the scour of that flood.
    input: optional

  stability.well_defined:
    title: The ground's properties and layers are well defined
    type: boolean
    help: False if they rest on limited information or vary widely.
    input: {default: false}

  stability.supports_structure:
    title: The slope supports or contains a structural element
    type: boolean
    help: Such as a bridge foundation. Only a roadway embankment is assumed not to. The 9th edition no longer asks.
    input: {default_from: structure != "embankment" or embankment.kind == "bridge"}

  stability.extreme_given:
    title: The case gives a factor of safety for this extreme event
    type: boolean
    quiet: true
    formula: >-
      limit_state == "Extreme Event I" and given(stability.seismic_factor_of_safety)
      or limit_state == "Extreme Event II" and given(stability.flood_factor_of_safety)
    cite: mechanics

  stability.given:
    title: The case gives a factor of safety for this limit state
    type: boolean
    quiet: true
    formula: stability.extreme_given or limit_state.group != "extreme" and given(stability.factor_of_safety)
    cite: mechanics

  stability.available:
    title: Factor of safety at this limit state
    symbol: FS
    quiet: true
    cases:
      - {when: limit_state == "Extreme Event I", formula: stability.seismic_factor_of_safety}
      - {when: limit_state == "Extreme Event II", formula: stability.flood_factor_of_safety}
      - {formula: stability.factor_of_safety}
    cite: mechanics

  stability.safer_in_earthquake:
    title: A slope that is safer in an earthquake
    calculations: all
    where: {FS: stability.factor_of_safety, FS_EQ: stability.seismic_factor_of_safety}
    when: given(FS) and given(FS_EQ) and FS_EQ >= FS
    notice:
      kind: incomplete
      about: stability.seismic_factor_of_safety
      text: >-
        The factor of safety in an earthquake is no lower than the static one. Check that the two have not changed places, and
        that the static one is the least of the short and the long term.
    cite: mechanics

  stability.safer_in_flood:
    title: A slope that is safer in the check flood
    calculations: all
    where: {FS: stability.factor_of_safety, FS_500: stability.flood_factor_of_safety}
    when: given(FS) and given(FS_500) and FS_500 > FS
    notice:
      kind: caution
      text: The factor of safety in the check flood is higher than the static one. It must allow for the scour, and for the water's fall.
    cite: mechanics

  stability.factor_under_structure:
    title: Resistance factor for a slope that supports a structure
    symbol: φ
    quiet: true
    apply: {rule: stability.resistance_factor, with: {stability.supports_structure: "true"}}
    cite: mechanics

  stability.structure_denied:
    title: A bridge's foundation on a slope that is said to support no structure
    calculations: [spread-footing, cantilever-wall, mse-wall]
    when: >-
      given(stability.factor_of_safety) and not stability.supports_structure and stability.applies and limit_state.group != "extreme"
      and (structure in ["footing", "abutment"] or structure == "mse-wall" and wall.at_abutment)
      and stability.factor_under_structure < stability.resistance_factor
    notice:
      kind: incomplete
      about: stability.supports_structure
      text: >-
        The slope takes the higher resistance factor of one that supports no structure, but this foundation stands on it.
        Leave out stability.supports_structure.
    cite: mechanics

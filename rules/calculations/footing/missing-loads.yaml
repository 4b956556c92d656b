# Loads on a footing that leave out a weight, or a combination, that its checks need.
where:
  P: load.vertical

rules:
  footing.loads_from_analysis:
    title: The loads are the reactions of an analysis program
    type: boolean
    quiet: true
    help: A table of reactions sets this.
    calculations: &both [spread-footing, footing-settlement]
    input: {default: false}

  footing.least_own_weight:
    title: The least that the footing and its cover could weigh
    symbol: W_min
    unit: load_force
    quiet: true
    cases:
      - {when: given(foundation.water_depth) and foundation.water_depth < footing.depth, formula: 40 pcf * footing.area * foundation.embedment}
      - {formula: 100 pcf * footing.area * foundation.embedment}
    cite: &least {assumption: "A footing and its cover weigh at least 100 pcf, or 40 pcf where the base is under water."}

  load.downward_weight:
    title: The vertical load, if it is permanent and downward
    symbol: P_D
    unit: load_force
    quiet: true
    cases: [{when: load.permanent and P > 0, formula: P}, {formula: 0}]
    cite: mechanics

  footing.own_weight_missing:
    title: Loads at the base that lack the footing and its cover
    calculations: *both
    when: not footing.loads_at_top and any(load.from_case, loads) and given(footing.depth)
    cases:
      - when: footing.loads_from_analysis and not any(load.type == "EV", loads)
        notice:
          kind: incomplete
          about: footing.thickness
          text: >-
            The loads are an analysis program's reactions, which seldom include the footing and its cover. Give
            footing.thickness to have those added.
      - when: not any(load.factored, loads) and sum(load.downward_weight, loads) < footing.least_own_weight
        notice:
          kind: incomplete
          about: footing.thickness
          text: >-
            The loads act at the base, but the dead load is less than the footing and its cover alone, which weigh
            {footing.least_own_weight} or more. Give footing.thickness to have those added.
    cite: *least

  load.factored_weight:
    title: The vertical load, if it is factored for this limit state
    symbol: P_u
    unit: load_force
    quiet: true
    cases: [{when: load.factored and load.in_limit_state, formula: P}, {formula: 0}]
    cite: mechanics

  footing.least_factors_missing:
    title: Factored loads with no combination of the least factors
    calculations: spread-footing
    where: {P_u: load.factored_weight}
    when: >-
      limit_state.group == "strength" and any(P_u > 0, loads)
      and not any(load.factored and load.in_limit_state and P < 0.9 * largest(P_u, loads), loads)
      and any(eccentricity > 0.5 or sliding > 0.5, combinations)
    notice:
      kind: incomplete
      text: >-
        At {limit_state} no factored row is much lighter than another, and sliding or eccentricity is over half its limit.
        Add the combination with the least factors on the dead load, which governs those.
    cite: {assumption: "The least factors take a tenth or more off the vertical load, and can double a ratio of sliding or eccentricity."}

units:
  effect_unit:
    by: combination.quantity
    units: {force: kip, moment: kip*ft, stress: ksi, force-per-foot: kip/ft, moment-per-foot: kip*ft/ft, pressure: ksf,
            movement: in}

calculations:
  load-combination:
    title: Load combination
    description: The largest and smallest factored effect at each limit state, and a check against a given resistance
    template: templates/load-combination.yaml
    defaults: {structure: footing, foundation.buried: false}
    define: {load.effects_are_movements: combination.quantity == "movement", load.relief: combination.relief}
    inputs: [structure, foundation.buried, deformations, combination.*, {group: load-modifiers}, bridge.refined_losses,
             load.type, load.kind, load.effect, load.reversible, load.group, load.resists_uplift]
    limit_states:
      covers: limit_state.defined
      required: limit_state.required and limit_state.group != "fatigue"
      dismissed: limit_state.lacks_load
    checks: [resistance, allowable_stress]
    results: [combination.maximum, combination.minimum]
    notices: [load.none_given, load.wrong_kind, combination.fatigue_load, combination.left_out_of_allowable,
              combination.force_reverses]

where:
  ηγ: load.factor
  Q_i: load.effect
  Q: combination.effect

rules:
  combination.quantity:
    title: What the effects are
    choices: [force, moment, stress, force-per-foot, moment-per-foot, pressure, movement]
    help: It selects the unit of the results. Left out, the units of the effects settle it.
    input: optional

  load.effect:
    title: Unfactored effect of the load
    symbol: Q_i
    unit: effect_unit
    help: With its sign. All the effects are of one kind, such as force, moment or stress.
    input: required

  combination.resistance:
    title: Nominal resistance
    symbol: R_n
    unit: effect_unit
    range: "> 0"
    help: Leave it out for the factored effects alone.
    input: optional

  combination.negative_resistance:
    title: Nominal resistance to a negative effect
    symbol: R_n,neg
    unit: effect_unit
    range: "> 0"
    help: As a positive number. Left out, the resistance is the same both ways.
    input: {default_from: combination.resistance}

  combination.resistance_factor:
    title: Resistance factor
    symbol: φ
    range: "> 0"
    usual: <= 1
    plausible: <= 1.3
    help: It is used at every limit state that is run, unless an override gives one its own.
    input: optional

  combination.factor_of_safety:
    title: Factor of safety
    symbol: FS
    range: ">= 1"
    help: Give it to see the allowable stress check beside the LRFD one.
    input: optional

  combination.effect:
    title: Factored effect of this combination
    symbol: Q
    unit: effect_unit
    formula: sum(ηγ * Q_i, loads)
    cite: mechanics

  combination.maximum:
    title: Maximum factored effect
    symbol: Q_max
    unit: effect_unit
    formula: largest(Q, combinations)
    cite: mechanics

  combination.minimum:
    title: Minimum factored effect
    symbol: Q_min
    unit: effect_unit
    formula: smallest(Q, combinations)
    cite: mechanics

  combination.opposing_resistance:
    title: Nominal resistance in the direction of the effect
    symbol: R_n
    unit: effect_unit
    quiet: true
    cases:
      - {when: Q >= 0, formula: combination.resistance}
      - {formula: combination.negative_resistance}
    cite: mechanics

  combination.one_resistance:
    title: One resistance is given for a force in both directions
    type: boolean
    quiet: true
    formula: combination.quantity == "force" and given(combination.resistance) and not given(combination.negative_resistance)
    cite: mechanics

  combination.force_reverses:
    title: A force that reverses, with one resistance
    when: combination.one_resistance and combination.minimum < 0 and combination.maximum > 0
    notice:
      kind: incomplete
      text: >-
        The force reverses, and the resistances to tension and to compression are seldom the same. Give
        combination.negative_resistance, even if it equals the other.
    cite: mechanics

  combination.fatigue_load:
    title: The live load at a fatigue limit state
    when: limit_state.group == "fatigue"
    notice: {kind: caution, text: "At a fatigue limit state, the live load effect must be that of the fatigue truck."}
    cite: mechanics

# In pile-uplift, a group's block may need a lower tip than one pile does. It is sought by whole feet.
where:
  El_tip: pile.tip_elevation
  El_k: trial_tip.elevation
  El_u: pile.uplift_tip_elevation
  n: pile_group.tips_too_high
  U_b: pile_group.block_load
  R_Rb: pile_group.block_factored_resistance

rules:
  pile_group.block_known:
    title: The block lies in soil that the layers describe
    type: boolean
    quiet: true
    formula: >-
      pile.length <= pile.layers_depth and not pile.reaches_rock and all(pile_layer.length == 0 or pile_layer.liquefied
      or given(layer.unit_weight) and (pile_group.soil == "cohesionless" or given(layer.undrained_strength)), layers)
    cite: mechanics

  pile_group.block_holds:
    title: The block resists the uplift, without spreading through liquefied soil
    type: boolean
    quiet: true
    cases:
      - {when: not pile_group.block_known, value: false}
      - {when: pile_group.soil == "cohesive", formula: "R_Rb >= largest(U_b, combinations)"}
      - formula: >-
          R_Rb - pile_group.resistance_factor * sum(pile_layer.weight_over_liquefied, layers) >= largest(U_b, combinations)
    cite: mechanics

  pile_group.block_lifts:
    title: The block is known, and lifts
    type: boolean
    quiet: true
    formula: pile_group.block_known and not pile_group.block_holds
    cite: mechanics

  pile_group.lifts_with_pile:
    title: The block lifts at the tip that one pile needs
    type: boolean
    quiet: true
    apply: {rule: pile_group.block_lifts, with: {pile.tip_elevation: El_u}}
    cite: mechanics

  trial_tip.holds_block:
    title: A block that ends at the trial tip resists the uplift
    type: boolean
    quiet: true
    apply: {rule: pile_group.block_holds, with: {pile.tip_elevation: El_k}}
    cite: mechanics

  trial_tip.block_found:
    title: One for a trial tip that holds the block, or lies below a given tip that does
    quiet: true
    cases:
      - {when: "El_k < El_u and (trial_tip.holds_block or El_k <= El_tip and R_Rb >= largest(U_b, combinations))", value: 1}
      - {value: 0}
    cite: mechanics

  # The first tip always counts. The trace follows it alone, so that the only block in a result is that of the given tip.
  trial_tip.too_high:
    title: One for a trial tip above the highest that holds the block
    quiet: true
    cases:
      - {when: position(trial_tips) == 1, value: 1}
      - {when: "pile_group.lifts_with_pile and running_sum(trial_tip.block_found, trial_tips) == 0", value: 1}
      - {value: 0}
    cite: mechanics

  pile_group.tips_too_high:
    title: Number of trial tips that are too high for the block
    symbol: n
    quiet: true
    formula: sum(trial_tip.too_high, trial_tips)
    cite: mechanics

  pile_group.sets_tip:
    title: The block needs a lower tip than one pile does
    type: boolean
    quiet: true
    cases:
      - when: >-
          not pile_group.described or pile.reaches_rock or not pile.in_tension or not pile.layers_suffice
          or largest(pile_group.load, combinations) <= 0
        value: false
      - {formula: n > 1}
    cite: mechanics

  pile_group.tip_elevation:
    title: Tip elevation that the group needs in uplift
    symbol: El_g
    unit: ft
    digits: 6
    quiet: true
    cases:
      - {when: not pile_group.sets_tip, formula: El_u}
      - {when: n == pile.trial_count, not_applicable: no tip within the listed layers holds the block down}
      - {formula: 1 ft * ceil(pile.top_elevation / (1 ft)) - pile.trial_step * (n + 1)}
    cite: mechanics

  pile_group.tip_is_for_one_pile:
    title: A block that needs a lower tip than one pile does
    when: pile_group.sets_tip
    cases:
      - when: exists(pile_group.tip_elevation)
        notice: >-
          At {limit_state} the group's block needs a tip at {pile_group.tip_elevation}, which is lower than one pile needs. The
          minimum tip elevation allows for that.
      - notice:
          kind: caution
          text: "There is no minimum tip elevation at {limit_state}: no tip within the listed layers holds the group's block down."
    cite: mechanics

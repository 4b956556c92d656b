# In pile-uplift, a group's block may need a lower tip than one pile does. It is sought by whole feet.
where:
  El_tip: pile.tip_elevation
  El_k: trial_tip.elevation
  El_u: pile.uplift_tip_elevation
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

  pile_group.sets_tip:
    title: The block lifts at the tip that one pile needs
    type: boolean
    quiet: true
    cases:
      - when: >-
          not pile_group.described or pile.reaches_rock or not pile.in_tension or not pile.layers_suffice
          or largest(pile_group.load, combinations) <= 0
        value: false
      - apply: {rule: pile_group.block_lifts, with: {pile.tip_elevation: El_u}}
    cite: mechanics

  trial_tip.holds_block:
    title: A block that ends at the trial tip resists the uplift
    type: boolean
    quiet: true
    apply: {rule: pile_group.block_holds, with: {pile.tip_elevation: El_k}}
    cite: mechanics

  trial_tip.block_rank:
    title: Elevation of the trial tip if it holds the block, or else one below the layers
    symbol: El_k
    unit: ft
    digits: 6
    quiet: true
    cases:
      - {when: El_k < El_u and trial_tip.holds_block, formula: El_k}
      - {when: "El_tip < El_u and R_Rb >= largest(U_b, combinations)", formula: El_tip}
      - {formula: pile.top_elevation - pile.layers_depth - 1 ft}
    cite: mechanics

  pile_group.tip_elevation:
    title: Tip elevation that the group needs in uplift
    symbol: El_g
    unit: ft
    digits: 6
    quiet: true
    cases:
      - {when: not pile_group.sets_tip, formula: El_u}
      - when: largest(trial_tip.block_rank, trial_tips) < pile.top_elevation - pile.layers_depth
        not_applicable: no tip within the listed layers holds the block down
      - {formula: "largest(trial_tip.block_rank, trial_tips)"}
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

# The tip that the loads need. Resistance may fall with depth, so every whole foot of elevation is tried.
lists:
  trial_tips: {title: Trial tips, item: trial_tip, rows: pile.trial_count, searched: true}

where:
  El_top: pile.top_elevation
  El_tip: pile.tip_elevation
  El_k: trial_tip.elevation
  Δ: pile.trial_step

rules:
  pile.trial_step:
    title: Step between the tips that are tried
    symbol: Δ
    unit: ft
    quiet: true
    formula: 1 ft * max(ceil(pile.layers_depth / (400 ft)), 1)
    cite: mechanics

  # In forties, so that the rows of a batch mostly agree on it.
  pile.trial_count:
    title: Number of tips that are tried
    type: integer
    quiet: true
    formula: 40 * max(ceil(pile.layers_depth / (40 * Δ)), 1)
    cite: mechanics

  trial_tip.elevation:
    title: Elevation of the trial tip
    symbol: El_k
    unit: ft
    digits: 6
    quiet: true
    formula: 1 ft * ceil(El_top / (1 ft)) - Δ * position(trial_tips)
    cite: mechanics

  pile.sought:
    title: What the tip is sought for
    choices: [compression, uplift]
    quiet: true
    value: compression
    cite: mechanics

  pile.resists:
    title: The pile resists the load
    type: boolean
    quiet: true
    cases:
      - when: pile.sought == "uplift"
        formula: pile.sides_known and uplift.factored_resistance >= pile.factored_uplift
      - formula: >-
          compression.known and compression.factored_resistance >= compression.factored_load + downdrag.on_ground
    cite: mechanics

  pile.serves:
    title: The pile resists the load, and ends in sound ground within the layers
    type: boolean
    quiet: true
    cases:
      - when: >-
          pile.length <= pile.layers_depth
          and (pile.sought == "uplift" or not pile_tip.over_liquefied and not pile_tip.shallow and not pile_tip.sinks
          and (not pile.on_hard_rock or pile_tip.refused_by_rock))
          and pile.resists
        formula: pile_tip.block_holds
      - {value: false}
    cite: mechanics

  trial_tip.carries:
    title: A pile that ends at the trial tip would carry the load
    type: boolean
    quiet: true
    apply: {rule: pile.serves, with: &trial {pile.tip_elevation: El_k}}
    cite: mechanics

  trial_tip.doubtful:
    title: The ground at the trial tip is in doubt
    type: boolean
    quiet: true
    apply: {rule: pile_tip.doubtful, with: *trial}
    cite: mechanics

  trial_tip.under_block:
    title: A group that ends at the trial tip may fail as a block
    type: boolean
    quiet: true
    apply: {rule: pile_tip.under_block, with: *trial}
    cite: mechanics

  # A block that the given tip does not have may need inputs that the case lacks, so such a tip is passed over.
  trial_tip.serves:
    title: A pile that ends at the trial tip would serve
    type: boolean
    quiet: true
    cases:
      - {when: pile.sought == "compression" and not pile_tip.under_block and trial_tip.under_block, value: false}
      - {when: not trial_tip.carries, value: false}
      - {formula: not trial_tip.doubtful or El_k < El_tip and pile_tip.doubtful}
    cite: mechanics

  trial_tip.resistance:
    title: Factored resistance of a pile that ends at the trial tip
    symbol: R_R
    unit: kip
    quiet: true
    apply: {rule: compression.factored_resistance, with: *trial}
    cite: mechanics

  trial_tip.rank:
    title: Elevation that the trial tip suggests
    symbol: El_k
    unit: ft
    digits: 6
    quiet: true
    cases:
      - {when: pile.serves and El_k > El_tip and not trial_tip.serves, formula: El_k - Δ}
      - {when: pile.serves, formula: "largest(El_k, trial_tips)"}
      - {when: El_k < El_tip and trial_tip.serves, formula: El_k}
      - {formula: El_top - pile.layers_depth - Δ}
    cite: mechanics

  pile.tip_found:
    title: The given tip serves, or a lower one within the layers would
    type: boolean
    quiet: true
    formula: pile.serves or any(El_k < El_tip and trial_tip.serves, trial_tips)
    cite: mechanics

  pile.tip_needed:
    title: Highest tip that serves, to the whole foot below
    symbol: El
    unit: ft
    digits: 6
    quiet: true
    cases:
      - {when: not pile.tip_found, not_applicable: no tip within the listed layers resists the load}
      - when: pile.serves
        formula: max(smallest(trial_tip.rank, trial_tips), El_tip)
        note: Every whole foot from here down to the given tip serves too.
      - {formula: "largest(trial_tip.rank, trial_tips)"}
    cite: mechanics

  compression.tip_elevation:
    title: Tip elevation that compression needs
    symbol: El_c
    unit: ft
    digits: 6
    formula: pile.tip_needed
    cite: mechanics

  uplift.tip_found:
    title: The given tip resists the uplift, or a lower one would
    type: boolean
    quiet: true
    apply: {rule: pile.tip_found, with: &uplift {pile.sought: '"uplift"'}}
    cite: mechanics

  uplift.tip_needed:
    title: Highest tip that resists the uplift, to the whole foot below
    symbol: El_u
    unit: ft
    digits: 6
    quiet: true
    apply: {rule: pile.tip_needed, with: *uplift}
    cite: mechanics

  compression.no_tip_works:
    title: No tip elevation works
    when: compression.known and not pile.tip_found
    notice:
      kind: caution
      text: >-
        There is no minimum tip elevation at {limit_state}: no lower tip within the {pile.layers_depth} of listed layers
        was found to carry the load. List deeper layers, or use more or larger piles.
    cite: mechanics

# A bridge's weight holds its abutment down, but the fill is often placed first. Where the case does not say which comes
# first, the abutment is tried without its bridge, and a pass is held if it would not stand.
groups:
  fill-sequence:
    inputs: [backfill.placed]
    notices: [abutment.before_superstructure]

rules:
  backfill.placed:
    title: When the fill behind an abutment is placed
    choices: [before-superstructure, after-superstructure]
    help: Left out, a pass is held if the abutment would not stand with its fill and no superstructure.
    input: optional

  abutment.filled_first:
    title: The case says that the fill is placed before the superstructure
    type: boolean
    quiet: true
    formula: given(backfill.placed) and backfill.placed == "before-superstructure"
    cite: mechanics

  load.later_weight:
    title: Dead load of the row, if it may arrive after the fill
    unit: load_force
    quiet: true
    cases:
      - when: load.from_case and (load.permanent or load.factored) and not (given(load.stage) and load.stage == "substructure")
        formula: max(load.vertical, 0)
      - {formula: 0}
    cite: mechanics

  abutment.leans_on_bridge:
    title: The wall is helped by something that may be built after its fill
    type: boolean
    quiet: true
    cases:
      - {when: structure == "mse-wall", formula: bridge_footing.present}
      - when: structure == "abutment"
        formula: >-
          any(load.later_weight > 0 or load.from_case and load.permanent and load.moment_b < 0, loads)
          or given(approach_slab.surcharge_share)
      - when: load_basis == "per-foot" and any(load.from_case and load.type in ["DC", "DW"], loads)
        formula: sum(load.later_weight, loads) >= 1 klf
        cite: {assumption: "A wall that carries 1 klf of dead load or more may get it after its fill, as an abutment does."}
      - {value: false}
    cite: mechanics

  stage.fill_under_superstructure:
    title: Height of the fill, in a stage that has girders or a deck
    unit: ft
    quiet: true
    cases:
      - {when: stage.unfinished and stage.built != "substructure", formula: stage.fill_height}
      - {formula: wall.finished_fill}
    cite: mechanics

  abutment.stands_alone:
    title: They are met with the fill in place and no superstructure
    type: boolean
    quiet: true
    cases:
      - when: structure == "mse-wall"
        apply:
          rule: wall.stands
          with: {bridge_footing.dead_load: 0 klf, bridge_footing.wearing_load: 0 klf, bridge_footing.live_load: 0 klf,
                 bridge_footing.friction: 0 klf, bridge_footing.braking: 0 klf}
      - apply:
          rule: wall.stands
          with:
            wall.staged: "true"
            stage.finished: "false"
            stage.built: '"substructure"'
            stage.fill_height: smallest(stage.fill_under_superstructure, stages)
    cite: mechanics

  abutment.before_superstructure:
    title: An abutment that its superstructure holds down
    when: >-
      abutment.leans_on_bridge and limit_state in ["Strength I", "Service I"] and not stage.unfinished
      and not any(stage.unfinished and stage.built == "substructure", stages)
    cases:
      - when: given(backfill.placed) and not abutment.filled_first
        notice: The fill is taken as placed after the superstructure, whose weight holds the wall down. The plans must require that.
      - when: structure == "mse-wall" and wall.stands and not abutment.stands_alone
        notice:
          kind: incomplete
          about: backfill.placed
          text: >-
            The wall would fail if the approach fill were placed before the bridge's weight is on it. Lengthen the
            reinforcement. Or, if the plans forbid that order, give backfill.placed as after-superstructure.
      - when: wall.stands and not abutment.stands_alone
        notice:
          kind: incomplete
          about: backfill.placed
          text: >-
            The wall would fail if it were backfilled before its superstructure is built. If the plans forbid that, give
            backfill.placed as after-superstructure. Otherwise give before-superstructure, to see the checks of that stage.
    cite: mechanics

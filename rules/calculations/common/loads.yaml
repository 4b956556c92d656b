# The list of loads, and how its rows make combinations. The factors are in each edition's Section 3.
lists:
  loads:
    title: Loads
    item: load
    name_from: load.type
    help: Unfactored, unless the type is a limit state. Two rows of one type need names.

where:
  η_max: load_modifier.maximum
  η_min: load_modifier.minimum
  γ_max: load_factor.maximum
  γ_min: load_factor.minimum

rules:
  load.type:
    title: Load type
    choices: [DC, DD, DW, EH, EV, ES, EL, PS, CR, SH, LL, IM, CE, BR, PL, LS, WA, WS, WL, FR, TU, TG, SE,
              EQ, BL, IC, CT, CV, factored]
    aliases: {DC1: DC, DC2: DC, DC3: DC, LL+IM: LL, LL+I: LL,
              Strength I: factored, Strength II: factored, Strength III: factored, Strength IV: factored,
              Strength V: factored, Extreme Event I: factored, Extreme Event II: factored, Service I: factored,
              Service II: factored, Service III: factored, Service IV: factored, Fatigue: factored,
              Fatigue I: factored, Fatigue II: factored}
    help: For a load that is factored already, give its limit state, such as Strength I.
    input: required

  load.kind:
    title: Kind of load
    choices: [active, at-rest, apparent,
              retaining-wall, overall-stability, rigid-buried, rigid-frame, metal-box-culvert, deep-corrugation-culvert,
              fiberglass-culvert, thermoplastic-culvert, other-flexible, mse-stiffness-rupture, mse-stiffness-soil,
              mse-coherent-gravity, soil-nail,
              pile-alpha, pile-lambda, drilled-shaft,
              gross-inertia, effective-inertia, steel,
              permit]
    help: >-
      The row of the permanent load table for EH, EV and DD. For TU, CR and SH, the substructure: concrete analysed
      uncracked (gross-inertia) or cracked (effective-inertia), or steel. For a permit vehicle, `permit`.
    input: {default_from: load.usual_kind}

  load.usual_kind:
    title: Kind of load, where the case names none
    choices: [active, retaining-wall]
    quiet: true
    table:
      keys: load.type
      rows:
        - [EH, active]
        - [EV, retaining-wall]
        - [any, N/A]
    cite: mechanics

  load.kind_fits:
    title: The kind of load belongs to its type
    type: boolean
    quiet: true
    table:
      keys: [load.type, load.kind]
      rows:
        - [EH, [active, at-rest, apparent], true]
        - [EV, [retaining-wall, overall-stability, rigid-buried, rigid-frame, metal-box-culvert,
                deep-corrugation-culvert, fiberglass-culvert, thermoplastic-culvert, other-flexible,
                mse-stiffness-rupture, mse-stiffness-soil, mse-coherent-gravity, soil-nail], true]
        - [DD, [pile-alpha, pile-lambda, drilled-shaft], true]
        - [[TU, CR, SH], [gross-inertia, effective-inertia, steel], true]
        - [[LL, IM, CE, BR], permit, true]
        - [any, any, false]
    cite: mechanics

  load.wrong_kind:
    title: A kind that belongs to another type of load
    when: given(load.kind) and not load.kind_fits
    notice: {kind: refuse, about: load.kind, text: "{load.kind} is not a kind of {load.type} load"}
    cite: mechanics

  load.allowance_in_group:
    title: A dynamic allowance that may be an alternative to its own truck
    calculations: &with-loads
      [spread-footing, footing-settlement, cantilever-wall, ground-anchor, load-combination, pile-uplift, pile-compression, pile-cap, steel-service]
    where: {grouped: load.grouped_truck}
    when: >-
      load.needs != "" and load.group != "" and load.tie == ""
      and load.group == at_largest(load.group, grouped, loads) and largest(grouped, loads) > 0
    notice:
      kind: incomplete
      text: >-
        Rows that share a group never act together, so this {load.type} row never acts with the live load of its group.
        Give it the same tie as its truck, or a group of its own.
    cite: mechanics

  load.grouped_truck:
    title: 1 for a live load that is one of a group
    quiet: true
    cases:
      - {when: load.type == "LL" and load.group != "", value: 1}
      - {value: 0}
    cite: mechanics

  load.wind_left_out:
    title: A limit state with wind that none of the wind rows is for
    calculations: *with-loads
    when: >-
      any(load.type == "WS" and given(load.limit_states), loads) and limit_state.group == "strength"
      and any(load.type == "WS" and load.applies and γ_max != 0, loads) and not any(load.type == "WS" and load.acts, loads)
    notice:
      kind: incomplete
      text: "{limit_state} includes wind on the structure, and no wind row names it. Add a row for its wind speed."
    cite: mechanics

  load.temperature_kind_assumed:
    title: Uniform temperature at the factor for uncracked concrete
    calculations: *with-loads
    when: load.type == "TU" and not given(load.kind) and limit_state.group == "strength" and not deformations
    cases:
      - when: structure == "steel-member"
        notice:
          kind: caution
          text: "The temperature force takes the smaller factor. A steel substructure takes more: give the row kind: steel."
      - notice: >-
          The temperature force takes the factor for concrete that was analysed uncracked. For a cracked or a steel
          substructure, give the row its kind.
    cite: mechanics

  load.none_given:
    title: A case with no loads
    when: not any(load.from_case, loads)
    notice: {kind: refuse, text: "loads needs at least one row, such as - {type: DC, ...}"}
    cite: mechanics

  load.reversible:
    title: Acts in either direction
    type: boolean
    help: True for a load that also acts with the opposite sign, as wind, braking, temperature and earthquake do.
    input: {default: false}

  load.group:
    title: Group of alternatives
    type: text
    help: Rows that share a group, such as two truck positions, act one at a time.
    input: {default: ""}

  load.tie:
    title: Alternative that the row belongs to
    calculations: *with-loads
    type: text
    help: >-
      Rows with the same tie are one alternative in their group, and reverse together: wind on the structure and on live
      load at one angle, or a truck and its impact.
    input: {default: ""}

  load.limit_states:
    title: Limit states in which the row acts
    calculations: *with-loads
    type: text
    several_of: limit_state
    help: Such as [Strength III] for the wind at one speed. Left out, the row acts in all that have a factor for it.
    input: optional

  load.resists_uplift:
    title: The downdrag resists uplift
    type: boolean
    help: No longer needed, since downdrag always tries its minimum factor too.
    input: {default: false}

  load.resists_uplift_given:
    title: A mark on downdrag that is no longer needed
    calculations: load-combination
    when: any(given(load.resists_uplift), loads)
    notice: Downdrag always tries its minimum factor too, so resists_uplift can be left out.
    cite: mechanics

  # A calculation sets these three on the rows that it adds. A case cannot.
  load.from_case:
    title: The row is the case's own
    type: boolean
    quiet: true
    input: {default: true}

  load.acts_with:
    title: Transient loads that are in or out together
    type: text
    quiet: true
    input: {default: ""}

  load.optional:
    title: May be left out while the rest of its set acts
    type: boolean
    quiet: true
    input: {default: false}

  deformations:
    title: The effects sought are deformations
    type: boolean
    help: Uniform temperature then takes its larger factor. Left out, it is true where the effects are movements.
    input: {default_from: load.effects_are_movements}

  # A load combination defines this.
  load.effects_are_movements:
    title: The effects are movements
    type: boolean
    quiet: true
    value: false
    cite: mechanics

  load.permit:
    title: The load is a permit vehicle
    type: boolean
    quiet: true
    formula: given(load.kind) and load.kind == "permit"
    cite: mechanics

  load.applies:
    title: The load applies to this structure
    type: boolean
    quiet: true
    value: true
    cite: mechanics

  # A calculation that has stages of construction defines this.
  load.in_place:
    title: The load is there in this stage
    type: boolean
    quiet: true
    value: true
    cite: mechanics

  load.acts:
    title: The load acts in this limit state
    type: boolean
    quiet: true
    cases:
      - {when: load.factored, formula: load.in_limit_state}
      - {formula: load.applies and load.in_limit_state and γ_max != 0}
    cite: mechanics

  load.in_limit_state:
    title: The row is one of this limit state's
    type: boolean
    quiet: true
    cases:
      - {when: given(load.limit_states), formula: "mentions(load.limit_states, limit_state)"}
      - when: load.permit
        formula: limit_state == "Strength II"
        cite: {assumption: "A permit vehicle acts at Strength II alone, unless its row names other limit states."}
      - {value: true}
    cite: mechanics

  load.needs:
    title: The load that this one comes with
    type: text
    quiet: true
    cases:
      - {when: 'load.type in ["IM", "BR", "CE"]', value: LL}
      - {value: ""}
    cite: mechanics

  load.set:
    title: Loads that change factor together
    type: text
    quiet: true
    cases:
      - {when: load.permanent and load.acts_with == "", formula: load.type}
      - {when: load.live and not load.from_case and load.acts_with == "", formula: load.type}
      - {formula: load.acts_with}
    cite: mechanics

  load.turn:
    title: Loads that take turns
    type: text
    quiet: true
    cases:
      - {when: load.one_at_a_time, formula: load.type}
      - {value: ""}
    cite: mechanics

  load.has_minimum:
    title: The load also takes a minimum factor
    type: boolean
    quiet: true
    formula: load.permanent and exists(γ_min) and η_min * γ_min != η_max * γ_max
    cite: mechanics

  load.state:
    title: How the load acts in this combination
    choices: [absent, maximum, minimum, maximum reversed, minimum reversed]
    quiet: true
    combine:
      over: loads
      factor: load.factor
      acts: load.acts
      together: load.set
      has_minimum: load.has_minimum
      can_be_absent: not (load.permanent or load.factored)
      optional: load.optional
      turn: load.turn
      group: load.alternatives
      reversible: load.reversible
      tie: load.tie
      provides: load.type
      needs: load.needs
    cite: mechanics

  load.direction:
    title: Sign of the load in this combination
    symbol: s
    quiet: true
    cases:
      - {when: not load.in_place, value: 0}
      - table:
          keys: load.state
          rows:
            - [absent, 0]
            - [[maximum, minimum], 1]
            - [[maximum reversed, minimum reversed], -1]
    cite: mechanics

  load.factor:
    title: Factor on the load in this combination
    symbol: ηγ
    cases:
      - {when: load.state == "absent", value: 0}
      - {when: not load.in_place, value: 0, note: The load is not there in this stage.}
      - {when: load.factored, formula: load.direction, note: The load is factored already.}
      - {when: load.state == "minimum", formula: η_min * γ_min}
      - {when: load.state == "minimum reversed", formula: -η_min * γ_min}
      - {when: load.state == "maximum", formula: η_max * load_factor.acting}
      - {formula: -η_max * load_factor.acting}
    cite: mechanics

  limit_state.lacks_load:
    title: The limit state exists for a load that the case lacks
    type: boolean
    quiet: true
    cases:
      - {when: "any(given(load.limit_states) and load.in_limit_state, loads)", value: false}
      - {when: limit_state == "Strength II", formula: "not any(load.permit, loads)"}
      - {when: 'limit_state in ["Strength III", "Service IV"]', formula: 'not any(load.type == "WS", loads)'}
      - {when: limit_state == "Strength V", formula: 'not any(load.type in ["WS", "WL"], loads)'}
      - {when: limit_state == "Extreme Event I", formula: 'not any(load.type == "EQ", loads)'}
      - {when: limit_state == "Extreme Event II", formula: 'not any(load.type in ["BL", "IC", "CT", "CV"], loads)'}
      - {value: false}
    cite: mechanics

  # Loads that an analysis has already factored and combined for a limit state.

  load.factored:
    title: The load is factored already
    type: boolean
    quiet: true
    formula: load.type == "factored"
    cite: mechanics

  load.alternatives:
    title: Rows that act one at a time
    type: text
    quiet: true
    cases:
      - {when: load.factored and load.group == "", value: factored loads}
      - {formula: load.group}
    cite: mechanics

  load.factored_for_nothing:
    title: A factored load that names no limit state
    calculations: *with-loads
    when: load.factored and not given(load.limit_states)
    notice:
      kind: refuse
      about: load.limit_states
      text: "a factored load needs the limit state that it is factored for, as in type: Strength I"
    cite: mechanics

  load.factored_elsewhere:
    title: A limit state that has no factored load
    calculations: *with-loads
    when: any(load.factored, loads) and not any(load.factored and load.in_limit_state, loads)
    cases:
      - when: all(load.factored or not load.from_case, loads)
        notice:
          kind: refuse
          text: >-
            no factored load is given for {limit_state}. Give one, or list under limit_states those that are to be run
      - notice:
          kind: incomplete
          text: No factored load is given for {limit_state}, so only the unfactored loads act there.
    cite: mechanics

  load.factored_and_not:
    title: Unfactored loads beside a factored one
    calculations: *with-loads
    when: any(load.factored and load.in_limit_state, loads) and any(load.from_case and not load.factored and load.acts, loads)
    notice:
      kind: incomplete
      text: >-
        At {limit_state} the case's unfactored loads are factored and added to its factored load. That is right only if
        the factored load leaves them out.
    cite: mechanics

  load.taken_as_factored:
    title: Loads that were factored elsewhere
    calculations: *with-loads
    when: any(load.factored, loads)
    notice: >-
      Factored loads are used as given, one row at a time, with no further load factor or modifier. They must include the
      combinations with the least factors, which usually govern sliding, eccentricity and uplift.
    cite: mechanics

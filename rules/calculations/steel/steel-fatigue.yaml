calculations:
  steel-fatigue:
    title: Steel fatigue
    description: Load-induced fatigue of one steel detail, for finite or infinite life
    template: templates/steel-fatigue.yaml
    defaults: {structure: steel-member}
    choices: {structure: [steel-member]}
    inputs: [structure, detail.category, detail.stress_range, detail.cycles_per_truck, detail.fracture_critical,
             detail.permanent_stress, detail.live_tension, detail.support_distance, detail.root_factor,
             member.type, member.span, member.spacing,
             traffic.adtt, traffic.truck_lanes, traffic.single_lane_adtt]
    limit_states:
      covers: limit_state.group == "fatigue" and limit_state.defined
      required: fatigue.is_design_limit_state
    checks: [fatigue]
    results:
      - fatigue.limit_state
      - {rule: fatigue.single_lane_adtt, when: traffic.known}
      - {rule: fatigue.infinite_life_adtt, when: fatigue.traffic_decides}
      - {rule: fatigue.cycles, when: traffic.known and limit_state != "Fatigue I"}
      - {rule: fatigue.factored_range, when: fatigue.net_tension}
      - {rule: fatigue.resistance, when: fatigue.net_tension and not fatigue.never_cycled}
      - {rule: fatigue.root_resistance, when: given(detail.root_factor) and fatigue.net_tension and not fatigue.never_cycled}
    notices: [traffic.given_twice, detail.tension_over_range, detail.support_beyond_span, fatigue.tension_assumed,
              fatigue.stays_in_compression, fatigue.no_trucks, fatigue.traffic_not_needed, fatigue.other_limit_state,
              fatigue.finite_life_not_allowed, detail.too_few_cycles, detail.root_factor_off_category,
              detail.stresses_oppose, detail.bolt_in_compression]

rules:
  detail.category:
    title: Detail category
    choices: [A, B, B', C, C', D, E, E', A325-bolt, A490-bolt]
    help: From Table 6.6.1.2.3-1. The last two are high-strength bolts in axial tension.
    input: required

  detail.stress_range:
    title: Live load stress range
    symbol: Δf
    unit: ksi
    range: ">= 0"
    usual: 0.05 ksi <= x <= 30 ksi
    plausible: 0.05 ksi <= x <= 100 ksi
    help: Unfactored, from one fatigue truck with its dynamic allowance. It is the largest stress less the smallest, so a reversal adds to it.
    input: required

  detail.cycles_per_truck:
    title: Stress cycles for each truck, as given
    symbol: n
    range: "> 0"
    usual: 1 <= x <= 5
    plausible: 1 <= x <= 20
    help: Left out, it is found from the member's type and span and the detail's position.
    input: optional

  detail.fracture_critical:
    title: The member is fracture-critical
    type: boolean
    input: {default: false}

  detail.permanent_stress:
    title: Stress from the unfactored permanent loads
    symbol: f_DL
    unit: ksi
    usual: -50 ksi <= x <= 50 ksi
    plausible: -100 ksi <= x <= 150 ksi
    help: Tension is positive. Leave out compression from a load that may not be there, such as a future wearing surface. Left out, the detail is taken to see net tension.
    input: optional

  detail.live_tension:
    title: Largest tensile stress from the fatigue truck
    symbol: f_t
    unit: ksi
    range: ">= 0"
    usual: "<= 30 ksi"
    plausible: "<= 100 ksi"
    help: Unfactored, with the dynamic allowance. Left out, the whole stress range is taken as tension.
    input: {default_from: detail.stress_range}

  detail.support_distance:
    title: Distance from the detail to the nearest interior support
    symbol: x
    unit: ft
    range: ">= 0"
    usual: "<= 550 ft"
    plausible: "<= 1000 ft"
    help: For a continuous girder.
    input: required

  detail.root_factor:
    title: Reduction for a crack from the root of a load-carrying weld
    symbol: k_root
    range: 0 < x <= 1
    usual: ">= 0.3"
    help: >-
      For fillet or partial penetration welds that carry the load across a break in the plate. It multiplies the
      resistance of Category C. Work it out from Eq. 6.6.1.2.5-4, or your edition's equivalent.
    input: optional

  traffic.adtt:
    title: Trucks a day in one direction
    symbol: ADTT
    range: ">= 0"
    usual: 1 <= x <= 20000
    plausible: 1 <= x <= 60000
    help: Averaged over the design life.
    input: required

  traffic.truck_lanes:
    title: Lanes open to trucks in that direction
    symbol: N_L
    type: integer
    range: ">= 1"
    usual: "<= 6"
    plausible: "<= 12"
    input: required

  traffic.single_lane_adtt:
    title: Trucks a day in a single lane, as given
    symbol: ADTT_SL
    range: ">= 0"
    usual: 1 <= x <= 12000
    plausible: 1 <= x <= 30000
    help: In place of traffic.adtt and traffic.truck_lanes, where the lane's own count is known.
    input: optional

  traffic.known:
    title: The case gives the truck traffic
    type: boolean
    quiet: true
    formula: given(traffic.adtt) or given(traffic.single_lane_adtt)
    cite: mechanics

  fatigue.is_design_limit_state:
    title: This is the fatigue limit state to design for
    type: boolean
    quiet: true
    table:
      keys: [limit_state, fatigue.limit_state]
      rows:
        - [Fatigue, Fatigue, true]
        - [Fatigue I, Fatigue I, true]
        - [Fatigue II, Fatigue II, true]
        - [any, any, false]
    cite: mechanics

  fatigue.traffic_decides:
    title: The truck traffic chooses between Fatigue I and II
    type: boolean
    quiet: true
    formula: limit_state != "Fatigue" and traffic.known and not detail.fracture_critical
    cite: mechanics

  fatigue.never_cycled:
    title: A finite life with no cycles in it
    type: boolean
    quiet: true
    formula: limit_state != "Fatigue I" and traffic.known and fatigue.single_lane_adtt == 0
    cite: mechanics

  traffic.given_twice:
    title: Two counts of the truck traffic
    when: given(traffic.adtt) and given(traffic.single_lane_adtt)
    notice: {kind: refuse, about: traffic.single_lane_adtt, text: "give this or traffic.adtt, but not both"}
    cite: mechanics

  detail.tension_over_range:
    title: A tensile stress larger than the stress range
    when: given(detail.live_tension) and detail.live_tension > detail.stress_range
    notice:
      kind: refuse
      about: detail.live_tension
      text: "it is part of the stress range, and cannot be more than that range of {detail.stress_range}"
    cite: mechanics

  detail.support_beyond_span:
    title: A detail outside its span
    when: given(detail.support_distance) and given(member.span) and detail.support_distance > member.span
    notice: {kind: refuse, about: detail.support_distance, text: "it is more than the span of {member.span}"}
    cite: mechanics

  fatigue.tension_assumed:
    title: Net tension is assumed
    when: not given(detail.permanent_stress)
    notice: The case gives no detail.permanent_stress, so the detail is taken to see net tension.
    cite: mechanics

  fatigue.no_trucks:
    title: No truck traffic
    when: fatigue.never_cycled
    notice:
      kind: caution
      text: With no trucks there are no stress cycles, so any stress range has a finite life. Check the traffic count.
    cite: mechanics

  fatigue.other_limit_state:
    title: A limit state that the profile does not choose
    when: not fatigue.is_design_limit_state
    notice:
      kind: caution
      text: "{limit_state} was run because limit_states names it. This detail is to be designed for {fatigue.limit_state}."
    cite: mechanics

  fatigue.finite_life_not_allowed:
    title: A finite life for a detail that lacks the infinite life it needs
    when: >-
      limit_state == "Fatigue II" and not fatigue.is_design_limit_state and fatigue.net_tension
      and not fatigue.below_threshold
    notice:
      kind: incomplete
      text: This detail needs infinite life, and its stress range is too large for that. Meeting Fatigue II is not enough.
    cite: mechanics

  member.cycles_described:
    title: The case says enough of the member to look up its cycles
    type: boolean
    quiet: true
    cases:
      - {when: not given(member.type), value: false}
      - {when: member.type == "transverse", formula: given(member.spacing)}
      - {when: member.type == "continuous", formula: given(member.span) and given(detail.support_distance)}
      - {when: member.type == "simple-span", formula: given(member.span)}
      - {formula: exists(fatigue.tabulated_cycles)}
    cite: mechanics

  detail.too_few_cycles:
    title: Fewer cycles than the member's kind has
    when: >-
      given(detail.cycles_per_truck) and limit_state != "Fatigue I" and member.cycles_described
      and detail.cycles_per_truck < fatigue.tabulated_cycles
    notice:
      kind: incomplete
      about: detail.cycles_per_truck
      text: >-
        The case gives {detail.cycles_per_truck} for the cycles of each truck, but the table has
        {fatigue.tabulated_cycles} for the member that it describes.
    cite: mechanics

  detail.root_factor_off_category:
    title: A weld's root on a category above C
    when: given(detail.root_factor) and detail.category in ["A", "B", "B'", "C'", "A325-bolt", "A490-bolt"]
    notice:
      kind: incomplete
      about: detail.root_factor
      text: The reduction for a weld's root applies to the resistance of Category C, and this detail is {detail.category}.
    cite: mechanics

  detail.stresses_oppose:
    title: Dead and live load that bend a determinate girder opposite ways
    when: >-
      given(member.type) and member.type in ["simple-span", "cantilever"] and not fatigue.net_tension
      and detail.live_tension > detail.stress_range / 2
    notice:
      kind: incomplete
      about: detail.permanent_stress
      text: >-
        The detail is exempt by its permanent compression, yet its live load stress is taken as tension. In a
        {member.type} girder the two have one sign. Tension is positive; on the compression side, give
        detail.live_tension: 0 ksi.
    cite: mechanics

  detail.bolt_in_compression:
    title: A bolt that is exempt by compression
    when: detail.category in ["A325-bolt", "A490-bolt"] and not fatigue.net_tension and detail.live_tension > 0
    notice:
      kind: incomplete
      about: detail.permanent_stress
      text: The bolt is exempt by a permanent compression, but a tightened bolt is in tension. Its clamping force does not count.
    cite: mechanics

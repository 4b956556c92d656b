# In Table 3.4.1-1, 0 stands for the book's dash: the load is left out.
where:
  γp: load_factor.permanent_maximum
  γEQ: load_factor.earthquake_live
  γTG: load_factor.gradient
  γSE: load_factor.settlement
  γLL: load_factor.service_iii_live

rules:
  load_factor.service_iii_live:
    title: Live load factor at Service III
    symbol: γ_LL
    table:
      keys: bridge.refined_losses
      rows:
        - [true, 1.0]
        - [false, 0.8]
    cite: {clause: Table 3.4.1-4, evidence: secondary, via: all-structural}

amend:
  - rule: load_factor.maximum
    cite: {clause: Table 3.4.1-1, evidence: secondary, via: gec-10}
    cases:
      - when: limit_state.group == "fatigue"
        cite: {clause: Table 3.4.1-1, evidence: secondary, via: [gec-10, nsba-10]}
        table:
          keys: limit_state
          across: load.type
          columns: [[LL, IM, CE], any]
          rows:
            - [Fatigue I, 1.75, 0]
            - [Fatigue II, 0.80, 0]
      - when: load.type == "WS"
        note: >-
          These factors go with wind loads from a 3-second gust. Up to the 7th edition the loads came from the
          fastest-mile speed, so the old and new factors apply to different wind loads and cannot be compared alone.
        table:
          keys: limit_state
          rows:
            - [Strength III, 1.00]
            - [Strength V, 1.00]
            - [Service I, 1.00, &also-9th {cite: {clause: Table 3.4.1-1, evidence: secondary, via: [gec-10, notes-9]}}]
            - [Service IV, 1.00]
            - [[Strength I, Strength II, Strength IV, Extreme Event I, Extreme Event II, Service II, Service III], 0]
      - table:
          keys: limit_state
          across: load.type
          columns: [[DC, DD, DW, EH, EV, ES, EL, PS, CR, SH], [LL, IM, CE, BR, PL, LS], WA, WL, FR, TU, TG, SE, EQ,
                    [BL, IC, CT, CV]]
          rows:
            #                    perm  live  WA    WL    FR    TU    TG   SE    EQ    BL IC CT CV
            - [Strength I,       γp,   1.75, 1.00, 0,    1.00, 1.20, γTG, γSE,  0,    0, *also-9th]
            - [Strength II,      γp,   1.35, 1.00, 0,    1.00, 1.20, γTG, γSE,  0,    0]
            - [Strength III,     γp,   0,    1.00, 0,    1.00, 1.20, γTG, γSE,  0,    0]
            - [Strength IV,      γp,   0,    1.00, 0,    1.00, 1.20, 0,   0,    0,    0]
            - [Strength V,       γp,   1.35, 1.00, 1.00, 1.00, 1.20, γTG, γSE,  0,    0]
            - [Extreme Event I,  1.00, γEQ,  1.00, 0,    1.00, 0,    0,   0,    1.00, 0, *also-9th]
            - [Extreme Event II, 1.00, 0.50, 1.00, 0,    1.00, 0,    0,   0,    0,    1.00]
            - [Service I,        1.00, 1.00, 1.00, 1.00, 1.00, 1.20, γTG, γSE,  0,    0, *also-9th]
            - [Service II,       1.00, 1.30, 1.00, 0,    1.00, 1.20, 0,   0,    0,    0]
            - [Service III,      1.00, γLL,  1.00, 0,    1.00, 1.20, γTG, γSE,  0,    0]
            - [Service IV,       1.00, 0,    1.00, 0,    1.00, 1.20, 0,   1.00, 0,    0]
    examples:
      - {given: {limit_state: Extreme Event I, load.type: DC}, expect: 1.00, from: "FHWA GEC 10, chapter 8"}
      - {given: {limit_state: Fatigue II, load.type: LL}, expect: 0.80, from: "NSBA Handbook chapter 10, 5.2"}

  - rule: load_factor.permanent_varies
    formula: limit_state.group == "strength"
    cite: {clause: Table 3.4.1-1, evidence: secondary, via: [gec-10, notes-9]}

  - rule: load_factor.permanent_maximum
    when: load.type == "EV" and load.kind in ["deep-corrugation-culvert", "fiberglass-culvert", "thermoplastic-culvert"]
    table:
      keys: load.kind
      rows:
        - [[deep-corrugation-culvert, fiberglass-culvert], 1.50]
        - [thermoplastic-culvert, 1.30]
    cite: {clause: Table 3.4.1-2, evidence: secondary, via: [gec-10, notes-9]}

rules:
  slip.large_bolt_tension:
    title: Tension in large A325 bolts
    calculations: steel-service
    when: limit_state == "Service II" and bolts.described and bolts.grade == "A325" and bolts.diameter > 1 in
    notice: >-
      The minimum tension of A325 bolts over 1 in is recalled to have risen with ASTM F3125, in the 8th or 9th edition.
      The earlier, lower value is used.
    cite: {clause: Table 6.13.2.8-1, evidence: recalled}

amend:
  - rule: slip.surface_factor
    when: bolts.surface != "B"
    table:
      keys: bolts.surface
      rows:
        - [A, 0.30]
        - [C, 0.30]
        - [D, 0.45, {cite: {clause: Table 6.13.2.8-3, evidence: recalled}}]
    cite: {clause: Table 6.13.2.8-3, evidence: secondary, via: allcon}

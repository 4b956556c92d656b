amend:
  - rule: uplift.resistance_factor
    when: >-
      limit_state.group == "strength" and not pile.drilled and not uplift.in_cored_socket
      and pile_layer.method == "dynamic-test"
    value: 0.50
    cite: {clause: Table 10.5.5.2.3-1, evidence: secondary, via: gec-12}
    examples:
      - given: {structure: pile, limit_state: Strength I, pile.method: dynamic-test}
        expect: 0.50
        from: FHWA GEC 12, chapter 7

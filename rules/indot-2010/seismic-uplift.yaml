# The revision replaced the last two sentences of paragraph 5.
amend:
  - rule: pile_layer.liquefied
    when: limit_state == "Extreme Event I"
    formula: layer.liquefiable and not layer.mitigated
    cite: &last-paragraph {clause: Paragraph 5, evidence: source}

  - rule: uplift.scour_loss
    when: limit_state == "Extreme Event I"
    cases:
      - {when: scour.depth > 0 and scour.with_earthquake, formula: 0.50 * scour.depth}
      - {value: 0 ft}
    cite: *last-paragraph
    examples:
      - given: {limit_state: Extreme Event I, scour: {depth: 8 ft, with_earthquake: true}}
        expect: 4.0 ft
        from: Paragraph 5

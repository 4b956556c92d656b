# Table 8-8, for use where the project has no unit weights of its own.
where:
  f_c: concrete.strength
  γ_mix: concrete.mix_unit_weight

amend:
  - rule: concrete.plain_unit_weight
    cite: &table {clause: Table 8-8, evidence: source}
    cases:
      - {when: concrete.lightweight and 110 pcf <= γ_mix <= 135 pcf, formula: γ_mix}
      - {when: concrete.lightweight, not_applicable: Lightweight concrete weighs from 110 to 135 pcf.}
      - {when: f_c <= 5 ksi, value: 145 pcf}
      - when: f_c <= 15 ksi
        formula: 140 + f_c
        reads: {f_c: ksi}
        note: "Erratum: the table prints 140 + 0.001 f'c, whose coefficient belongs to kcf. In pcf it is 140 + f'c, with f'c in ksi."
        cite:
          clause: Table 8-8
          evidence: inferred
          reason: As printed, the weight would fall from 145 to 140 pcf just above 5 ksi. Corrected, the two rows meet.
      - {not_applicable: The table stops at 15 ksi.}

  - rule: concrete.unit_weight
    cite: *table
    cases:
      - when: concrete.reinforced
        formula: concrete.plain_unit_weight + 5 pcf
        cite: {clause: "Table 8-8, note 1", evidence: source}
      - formula: concrete.plain_unit_weight
    examples:
      - {given: {concrete.strength: 4 ksi, concrete.reinforced: true}, expect: 150 pcf, from: "Table 8-8, note 1"}

  - rule: concrete.usual_unit_weight
    restate: true
    was: 150 pcf
    cite: {clause: "Table 8-8, note 1", evidence: source}

  - rule: material.unit_weight
    cite: *table
    table:
      keys: material.name
      rows:
        - [bituminous-surfacing, 140]
        - [steel, 490]
        - [hard-wood, 60]
        - [soft-wood, 50]
        - [compacted-soil, 120]
        - [loose-sand, 100, {note: "Very loose to loose, moist."}]
        - [medium-sand, 125, {note: "Medium to dense, moist."}]
        - [dense-sand, 130, {note: "Dense to very dense, moist."}]
        - [soft-clay, 110, {note: "Very soft to soft, moist."}]
        - [medium-clay, 118]
        - [stiff-clay, 125, {note: "Stiff to very stiff, moist."}]
        - [rolled-gravel, 140, {note: Also ballast.}]
        - [crushed-stone, 95]
        - [gravel, 100]
        - [weathered-rock, 155]
        - [basement-rock, 165, {note: Metamorphic or igneous.}]
        - [fresh-water, 62.4]
        - [salt-water, 64.0]

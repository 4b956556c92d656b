rules:
  eccentricity.service_limit:
    title: Eccentricity limit at service
    symbol: k_e,ser
    range: 0 < x <= 0.5
    table:
      keys: foundation.material
      rows:
        - [[sand, clay], 1 / 6]
        - [rock, 1 / 4]
    cite: &service {clause: 11.5.2, evidence: source}
    examples:
      - {given: {foundation.material: rock}, expect: 0.250, from: Article 11.5.2}

  abutment.working_stress:
    title: Abutments go to working stress design
    calculations: all
    when: structure.is_geotechnical and structure == "abutment"
    notice:
      kind: caution
      text: &working-stress >-
        Article 11.5.1 sends an abutment to working stress design, with Service I loads, under the Caltrans Bridge Design
        Specifications (2000) of November 2003. This pack lacks that document.
    cite: &general {clause: 11.5.1, evidence: source}

amend:
  # 11.5.1

  - {rule: wall.permanent_life, restate: true, was: 75 yr, cite: *general}

  - rule: wall.temporary_life
    value: 5 yr
    was: 36 months
    cite:
      clause: 11.5.1
      evidence: inferred
      reason: The text runs "5 years 36 months" together. FHWA gives 36 months as AASHTO's, and Caltrans' older rules use 5 years.

  - {rule: service_life, restate: true, cite: *general}

  - {rule: bearing, when: &abutment structure == "abutment", not_checked: *working-stress, cite: *general}
  - {rule: sliding, when: *abutment, not_checked: *working-stress, cite: *general}
  - {rule: eccentricity, when: *abutment, not_checked: *working-stress, cite: *general}
  - {rule: stability, when: structure == "abutment" and stability.given, not_checked: *working-stress, cite: *general}

  # 11.5.2

  - rule: eccentricity
    when: &at-service structure in ["cantilever-wall", "gravity-wall", "mse-wall"] and limit_state.group == "service"
    cite: *service
    cases:
      - when: wall.traffic_weight_acts
        not_applicable: The traffic's weight over the base is left out of this check.
      - when: structure == "mse-wall"
        check: &eccentricity {demand: eccentricity.governing, capacity: eccentricity.allowed}
        cite:
          clause: 11.5.2
          evidence: inferred
          reason: The limit names spread footings. It replaces strength limits that bound MSE walls too, so it is applied to them.
      - check: *eccentricity

  - {rule: eccentricity.limit, when: *at-service, formula: eccentricity.service_limit, cite: *service}

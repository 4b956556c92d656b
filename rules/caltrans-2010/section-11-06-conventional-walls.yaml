amend:
  # 11.6.1.6

  - rule: wall.contraction_joint_limit
    value: 24 ft
    was: 30 ft
    note: California calls them weakened plane joints.
    cite:
      clause: 11.6.1.6
      evidence: inferred
      reason: The text runs "24.0 30.0 ft." together. 30 ft is the usual partner of 90 ft, and the new value comes first elsewhere.

  - rule: wall.expansion_joint_limit
    restate: true
    was: 90 ft
    cite: {clause: 11.6.1.6, evidence: inferred, reason: One value shows. "No exceeding" is read as a misprint of "not exceeding".}

  - rule: contraction_joints
    advisory: true
    cite: &should
      clause: 11.6.1.6
      evidence: inferred
      reason: The text runs "should shall" together. AASHTO's word is recalled as "shall", and the new word comes first elsewhere.

  - {rule: expansion_joints, advisory: true, cite: *should}

  # C11.6.2.2

  - rule: wall.distortion_limit
    restate: true
    was: 0.001
    cite: &exceeding
      clause: C11.6.2.2
      evidence: inferred
      reason: '"Exceeding" is read as replacing "on the order of". One end of the range may be struck too, so the stricter is kept.'

  - {rule: wall_distortion, restate: true, cite: *exceeding}

  # C11.6.2.3

  - rule: stability.resistance_factor
    when: structure.geotechnical and structure not in ["footing", "embankment"] and limit_state.group != "extreme"
    restate: true
    note: >-
      A foundation, pipeline, critical utility or other wall counts as a supported structure. One that lies beyond the
      wall's external failure surface need not.
    cite: {clause: C11.6.2.3, evidence: source}

  # 11.6.3.3

  - rule: eccentricity
    when: >-
      structure in ["cantilever-wall", "gravity-wall", "mse-wall"]
      and (limit_state.group == "strength" or limit_state == "Extreme Event II")
    advisory: true
    note: California strikes this limit, and limits eccentricity at service. It is still reported, in case that is misread.
    cite:
      clause: 11.6.3.3
      evidence: inferred
      reason: The first two paragraphs are read as struck. They match AASHTO's, and the new commentary says that no such limit is needed.

  - rule: bearing
    when: structure.gravity and limit_state.group in ["strength", "extreme"]
    restate: true
    note: The gross resistance meets the uniform pressure on soil, and the peak pressure on rock.
    cite:
      clause: 11.6.3.3
      evidence: inferred
      reason: The third paragraph is read as inserted, since "gross nominal" is Caltrans' own term.

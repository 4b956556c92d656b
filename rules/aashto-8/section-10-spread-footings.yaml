amend:
  - rule: eccentricity.strength_limit
    table:
      keys: foundation.material
      rows:
        - [[sand, clay], 1 / 3]
        - [rock, 0.45]
    cite: {clause: 10.6.3.3, evidence: secondary, via: notes-9}

where:
  h: wall.pressure_height
  E_A: seismic.static_thrust
  ΔE_AE: seismic.increment
  E_AE: seismic.thrust

amend:
  - rule: seismic.thrust_height
    cite:
      clause: A11.1.1.1
      evidence: inferred
      reason: >-
        The whole thrust at mid-height is read as struck. The grammar and the new figure put the static part at a third
        of the height, and the dynamic part at half.
    cases:
      - when: given(reinforced_fill.friction_angle)
        formula: &split (E_A * h / 3 + ΔE_AE * h / 2) / E_AE
        cite:
          clause: A11.1.1.1
          evidence: inferred
          reason: The text, read as for other walls, names gravity and semigravity walls. C11.10.6.2.1 calls an MSE wall a gravity structure.
      - formula: *split
    examples:
      - given: {wall.pressure_height: 18 ft, seismic.static_thrust: 6 klf, seismic.thrust: 9 klf}
        expect: 7.00 ft
        from: "By hand: (6 × 6 + 3 × 9) / 9"

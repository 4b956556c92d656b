# The ground that scour leaves at a footing or a wall. Section 10 says which flood each limit state takes.
where:
  D_f: footing.depth
  D_w: foundation.water_depth
  y: scour.loss

rules:
  scour.present:
    title: The case gives a depth of scour
    type: boolean
    quiet: true
    formula: scour.depth > 0 or given(scour.check_depth) and scour.check_depth > 0
    cite: mechanics

  scour.deepest:
    title: Deepest scour of the floods that are given
    symbol: y_max
    unit: ft
    cases:
      - {when: given(scour.check_depth), formula: "max(scour.depth, scour.check_depth)"}
      - {formula: scour.depth}
    cite: mechanics

  scour.remaining_depth:
    title: Depth from the scoured bed to the base
    symbol: D_s
    unit: ft
    formula: max(D_f - y, 0)
    cite: mechanics

  foundation.embedment:
    title: Depth of the base in the ground that remains
    symbol: D_f
    unit: ft
    quiet: true
    cases:
      - {when: scour.present, formula: scour.remaining_depth}
      - {formula: D_f}
    cite: mechanics

  foundation.remaining_water_depth:
    title: Depth of the water in the ground that remains
    symbol: D_w
    unit: ft
    quiet: true
    cases:
      - {when: scour.present, formula: "max(D_w - y, 0)"}
      - {formula: D_w}
    cite: mechanics

  # Scour takes weight off a footing as well as support, so the ground before the flood can govern.

  bearing.unscoured_pressure:
    title: Factored bearing pressure before any scour
    symbol: q_u,0
    unit: ksf
    apply: {rule: bearing.pressure, with: &unscoured {scour.present: "false"}}
    cite: mechanics

  bearing.unscoured_resistance:
    title: Factored bearing resistance before any scour
    symbol: q_R,0
    unit: ksf
    apply: {rule: bearing.factored_resistance, with: *unscoured}
    cite: mechanics

  settlement.unscoured:
    title: Settlement before any scour
    symbol: S_0
    unit: in
    apply: {rule: settlement.design, with: *unscoured}
    cite: mechanics

  scour.dry_bed:
    title: Scour of a bed that is above the water
    calculations: &ground [spread-footing, cantilever-wall, mse-wall]
    when: scour.present and given(D_w) and D_w > 0
    notice:
      kind: incomplete
      about: foundation.water_depth
      text: >-
        A bed that scours is under water, but the highest groundwater is given as {foundation.water_depth} below it.
        Give 0 ft for the flood.
    cite: mechanics

  scour.given_bearing:
    title: A given bearing resistance that scour cannot reduce
    calculations: *ground
    when: scour.present and foundation.material != "rock"
    cases:
      - when: given(foundation.nominal_resistance)
        notice:
          kind: incomplete
          about: foundation.nominal_resistance
          text: &unreduced The given bearing resistance is not reduced for scour. It must be that of the scoured ground.
      - when: given(foundation.factored_resistance) or given(foundation.extreme_resistance) or given(foundation.service_resistance)
        notice: {kind: incomplete, text: *unreduced}
    cite: mechanics

  scour.given_passive:
    title: A given passive resistance that scour cannot reduce
    calculations: [spread-footing, cantilever-wall]
    when: scour.present and sliding.use_passive and sliding.stated_passive > 0
    notice:
      kind: incomplete
      about: sliding.passive_resistance
      text: The given passive resistance is not reduced for scour. It must be that of the scoured ground.
    cite: mechanics

  scour.given_cover:
    title: Cover that scour cannot remove
    calculations: spread-footing
    when: scour.present
    cases:
      - when: any(load.from_case and load.type == "EV" and load.vertical > 0, loads)
        notice:
          kind: incomplete
          text: >-
            The loads include earth (EV), which stays on the footing whatever the scour. Give the footing's thickness in
            place of the weights of the footing and its cover, or leave out the earth that a flood can remove.
      - when: not footing.loads_at_top
        notice: {kind: caution, text: "The loads act at the base, so scour takes no cover off them. They must leave out any that a flood can remove."}
    cite: mechanics

  scour.only_in_passive:
    title: Soil that is lost to passive resistance but kept for bearing
    calculations: [spread-footing, cantilever-wall]
    when: >-
      given(sliding.passive_ignored_depth) and not given(scour.depth) and given(D_w) and D_w == 0
      and sliding.passive_ignored_depth > 0
    notice:
      kind: incomplete
      about: sliding.passive_ignored_depth
      text: >-
        The ground is under water, and {sliding.passive_ignored_depth} of it may be lost, but bearing and the cover still
        count that soil. Give the scour as scour.depth, or 0 ft if there is none.
    cite: mechanics

  scour.protected:
    title: Scour that protection is to prevent
    calculations: *ground
    when: scour.below_base and scour.protection_approved and not scour.present
    notice: {kind: caution, text: "The scour protection is taken to keep all of the ground in place."}
    cite: mechanics

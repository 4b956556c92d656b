# Rows that are written so that a load misses a direction, or a limit state, in which it acts.
where:
  W: load.dead_weight
  v_B: load.lean_b
  v_L: load.lean_l
  S_B: footing.steady_lean_b
  S_L: footing.steady_lean_l

rules:
  load.type_acts:
    title: One of the case's rows of this type acts
    type: boolean
    quiet: true
    formula: >-
      load.type == "DC" and any(load.type == "DC" and load.from_case and load.in_limit_state, loads)
      or load.type == "DW" and any(load.type == "DW" and load.from_case and load.in_limit_state, loads)
      or load.type == "LL" and any(load.type == "LL" and load.from_case and load.in_limit_state, loads)
    cite: mechanics

  load.confined:
    title: A dead or live load that is kept out of a limit state
    calculations: [spread-footing, footing-settlement, cantilever-wall, load-combination, pile-compression, pile-cap]
    when: >-
      load.from_case and given(load.limit_states) and not load.in_limit_state and not load.permit
      and (load.type in ["DC", "DW"] or load.type == "LL" and limit_state != "Extreme Event I")
      and not any(load.factored, loads) and load_factor.maximum != 0 and not load.type_acts
    notice:
      kind: incomplete
      about: load.limit_states
      text: "{limit_state} includes {load.type}, and no {load.type} row names it. Leave out the row's limit states, or add a row for it."
    cite: mechanics

  load.two_way:
    title: The load can come from either side, and the row does not say whether it reverses
    type: boolean
    quiet: true
    formula: load.from_case and load.type in ["EQ", "BR", "TU", "WS", "WL"] and not given(load.reversible)
    cite: mechanics

  # On a footing, a load leans by its moments over the sides, and by a quarter of its shears.

  load.lean_b:
    title: How far the load pushes the footing along B
    symbol: v_B
    unit: load_force
    quiet: true
    formula: (load.moment_b + load.shear_b * footing.lever) / footing.width + load.shear_b / 4
    cite: mechanics

  load.lean_l:
    title: How far the load pushes the footing along L
    symbol: v_L
    unit: load_force
    quiet: true
    cases:
      - {when: given(footing.length), formula: (load.moment_l + load.shear_l * footing.lever) / footing.length + load.shear_l / 4}
      - {formula: load.shear_l / 4}
    cite: mechanics

  load.steady_share:
    title: 1 for a permanent load
    quiet: true
    cases: [{when: load.permanent and not load.reversible, value: 1}, {value: 0}]
    cite: mechanics

  load.traffic_share:
    title: 1 for a live load that keeps its direction
    quiet: true
    cases: [{when: load.type == "LL" and not load.reversible, value: 1}, {value: 0}]
    cite: mechanics

  footing.steady_lean_b:
    title: Push of the dead and live loads along B
    symbol: S_B
    unit: load_force
    quiet: true
    where: &shares {p: load.steady_share, l: load.traffic_share}
    formula: sum(p * v_B, loads) + largest(l * v_B, loads) + smallest(l * v_B, loads)
    cite: mechanics

  footing.steady_lean_l:
    title: Push of the dead and live loads along L
    symbol: S_L
    unit: load_force
    quiet: true
    where: *shares
    formula: sum(p * v_L, loads) + largest(l * v_L, loads) + smallest(l * v_L, loads)
    cite: mechanics

  load.pushes_back:
    title: The load has a negative moment or shear
    type: boolean
    quiet: true
    formula: load.moment_b < 0 or load.shear_b < 0 or load.moment_l < 0 or load.shear_l < 0
    cite: mechanics

  # A load combination defines this for its one effect. The first case spares a batch the rest.
  load.relief:
    title: How much of the dead and live loads' push the row takes off, as a share of the dead load
    symbol: r
    quiet: true
    where: {v: load.lean}
    cases:
      - {when: "not any(load.pushes_back, loads)", value: 0}
      - {when: "v == 0 or sum(W, loads) <= 0", value: 0}
      - formula: min(v, -(v_B * S_B + v_L * S_L) / v) / sum(W, loads)
    cite: mechanics

  load.lean:
    title: How far the load pushes the footing
    symbol: v
    unit: load_force
    quiet: true
    formula: sqrt(v_B^2 + v_L^2)
    cite: mechanics

  combination.steady_effect:
    title: Effect of the dead and live loads
    symbol: Q_s
    unit: effect_unit
    quiet: true
    where: *shares
    formula: sum(p * load.effect, loads) + largest(l * load.effect, loads) + smallest(l * load.effect, loads)
    cite: mechanics

  combination.relief:
    title: How much of the dead and live loads' effect the row takes off, as a share of four times the resistance
    symbol: r
    quiet: true
    where: {Q_i: load.effect, Q_s: combination.steady_effect}
    cases:
      - {when: not given(combination.resistance) or Q_s == 0, value: 0}
      - formula: min(abs(Q_s), -Q_i * (Q_s / abs(Q_s))) / (4 * combination.resistance)
    cite: mechanics

  load.type_adds:
    title: A row of this type adds to the dead and live loads
    type: boolean
    quiet: true
    formula: >-
      load.type == "EQ" and any(load.type == "EQ" and load.relief < 0, loads)
      or load.type == "BR" and any(load.type == "BR" and load.relief < 0, loads)
      or load.type == "TU" and any(load.type == "TU" and load.relief < 0, loads)
      or load.type == "WS" and any(load.type == "WS" and load.relief < 0, loads)
      or load.type == "WL" and any(load.type == "WL" and load.relief < 0, loads)
    cite: mechanics

  load.only_relieves:
    title: A load from either side that is given only where it relieves
    calculations: [spread-footing, footing-settlement, load-combination]
    when: load.two_way and load.relief > 0.005 and not load.type_adds
    notice:
      kind: incomplete
      about: load.reversible
      text: >-
        The {load.type} load only opposes the dead and live loads, and would add to them from the other side. Give its row
        reversible: true, or false if it acts one way only.
    cite: {assumption: "Earthquake, braking, temperature and wind are expected from both sides, where that could change a ratio by about 2%."}

# What a pile's case may get wrong: geometry that cannot exist, slips of units or signs, and methods out of range.
where:
  D: pile.diameter
  D_s: pile.socket_diameter
  El_top: pile.top_elevation
  El_tip: pile.tip_elevation
  El_bed: pile.bed_elevation
  Z: pile.length
  z_0: pile.bed_depth
  z_t: pile_layer.top
  q_s: layer.side_resistance
  U: load.uplift

rules:
  pile.no_layers:
    title: A case with no layers
    when: count(layers) == 0
    notice:
      kind: refuse
      text: "layers needs at least one row, such as - {thickness: 10 ft, material: soil, side_resistance: 400 psf}"
    cite: mechanics

  pile.tip_above_top:
    title: A tip that is not below the top
    when: El_tip >= El_top
    notice: {kind: refuse, about: pile.tip_elevation, text: "it must be below the top of the pile, at {pile.top_elevation}"}
    cite: mechanics

  pile.compression_tip_above_top:
    title: A compression tip that is not below the top
    when: given(pile.compression_tip_elevation) and pile.compression_tip_elevation >= El_top
    notice:
      kind: refuse
      about: pile.compression_tip_elevation
      text: "it must be below the top of the pile, at {pile.top_elevation}"
    cite: mechanics

  pile.tip_below_layers:
    title: A tip below the listed layers
    when: count(layers) > 0 and Z > pile.layers_depth
    notice:
      kind: refuse
      about: pile.tip_elevation
      text: "the pile is {pile.length} long, and the layers reach only {pile.layers_depth}; list them down to the tip"
    cite: mechanics

  pile.shape_against_structure:
    title: A driven pile in a case about a drilled shaft
    when: structure == "drilled-shaft" and not pile.drilled
    notice: {kind: refuse, about: pile.shape, text: "{pile.shape} does not agree with structure: drilled-shaft"}
    cite: mechanics

  pile.width_against_shape:
    title: A square side on a pile that is not square
    when: given(pile.width) and (pile.shape != "concrete" or given(D))
    notice: {kind: refuse, about: pile.width, text: "it is for a square concrete pile, which has no diameter"}
    cite: mechanics

  pile.driven_method_on_shaft:
    title: A driven pile's method on a drilled shaft
    when: pile.drilled and pile_layer.has_method and pile_layer.method not in ["alpha", "beta", "load-test"]
    notice:
      kind: refuse
      text: "the method {pile_layer.method} is for driven piles; for a drilled shaft, leave it out or give load-test"
    cite: mechanics

  pile.socket_without_rock:
    title: A rock socket with no rock
    when: pile.rock_socket and count(layers) > 0 and not any(layer.material == "rock", layers)
    notice: {kind: refuse, about: pile.rock_socket, text: "no layer has material: rock"}
    cite: mechanics

  pile.socket_not_declared:
    title: A socket diameter with no socket
    when: given(D_s) and not pile.rock_socket
    notice: {kind: refuse, about: pile.socket_diameter, text: "it needs pile.rock_socket: true"}
    cite: mechanics

  pile.socket_too_narrow:
    title: A socket that cannot hold its pile
    when: pile.rock_socket and given(D_s) and not pile.drilled and D_s < pile.outside_diameter
    notice: {kind: refuse, about: pile.socket_diameter, text: "the pile needs a hole of at least {pile.outside_diameter}"}
    cite: mechanics

  pile.socket_wider_than_shaft:
    title: A socket that is wider than its shaft
    when: pile.rock_socket and given(D_s) and pile.drilled and D_s > D
    notice:
      kind: incomplete
      about: pile.socket_diameter
      text: The socket, at {pile.socket_diameter}, is wider than the shaft above it. A socket is drilled through its shaft.
    cite: mechanics

  pile.socket_not_reached:
    title: A tip above the rock
    when: pile.rock_socket and not pile.reaches_rock
    notice: {kind: caution, text: "The tip does not reach the rock, so the socket has no length."}
    cite: mechanics

  pile.rock_without_socket:
    title: A pile that is driven into rock
    when: given(pile.rock_socket) and not pile.rock_socket and not pile.drilled and pile.reaches_rock
    notice:
      kind: caution
      text: >-
        The pile enters rock with no socket. The rock counts on the pile's own perimeter, and the profile's rules for
        sockets are not applied.
    cite: mechanics

  pile.socket_not_stated:
    title: Rock that may hold a socket
    when: not pile.rock_socket and (pile.drilled or not given(pile.rock_socket)) and pile.reaches_rock
    notice:
      kind: incomplete
      about: pile.rock_socket
      text: >-
        The tip is in or below rock, but the profile's rules for sockets were not applied. Set pile.rock_socket: true
        for a shaft or a cored hole, and false only for a pile that is driven into the rock.
    cite: mechanics

  pile.bed_not_stated:
    title: Scour at a pile that may stand above the bed
    when: pile.scours and not given(El_bed) and any(z_t == 0 and given(q_s) and q_s == 0, layers)
    notice:
      kind: incomplete
      about: pile.bed_elevation
      text: >-
        The first layer has no side resistance, so the pile may stand above the bed. Scour was measured from the top
        of the pile. Give pile.bed_elevation, and the scour below that bed.
    cite: mechanics

  pile_layer.bare_bottom:
    title: Depth to the bottom of the layer, if no layer down to it has side resistance
    unit: ft
    quiet: true
    cases:
      - {when: "running_sum(pile_layer.gripping_thickness, layers) == 0", formula: pile_layer.bottom}
      - {value: 0 ft}
    cite: mechanics

  pile_layer.gripping_thickness:
    title: Thickness of the layer, unless it is given no side resistance
    unit: ft
    quiet: true
    cases: [{when: given(q_s) and q_s == 0, value: 0 ft}, {formula: pile_layer.bottom - z_t}]
    cite: mechanics

  pile.bare_length:
    title: Length at the top that is given no side resistance
    unit: ft
    quiet: true
    formula: largest(pile_layer.bare_bottom, layers)
    cite: mechanics

  pile.may_stand_free:
    title: A pile that may stand above the ground
    when: >-
      not pile.scours and not given(El_bed) and not boring.by_depth and pile.bare_length > 5 ft
      and (pile.steel or pile.bare_length > 20 * pile.nominal_width or any(pile_layer.bears and layer.material == "sand"
      and not (given(q_s) and (given(layer.tip_resistance) or not pile_layer.under_tip)), layers))
    notice:
      kind: incomplete
      about: pile.bed_elevation
      text: >-
        The top {pile.bare_length} has no side resistance, so the pile may stand free there. That length was taken as ground,
        which braces the pile and weighs on the soil below. Give pile.bed_elevation, even if it is at the top.
    cite: {assumption: "Up to 5 ft with no side resistance is taken as ground that is neglected."}

  pile.allows_for_fill:
    title: Any drag of new fill is allowed for
    type: boolean
    quiet: true
    formula: given(pile.downdrag_elevation)
    cite: mechanics

  pile.bed_above_log:
    title: Ground over a buried cap that is above the top of the log
    when: >-
      boring.by_depth and given(El_bed) and -z_0 - max(boring.start_depth, 0 ft) > 2 ft
      and (pile.scours or not pile.allows_for_fill)
    notice:
      kind: incomplete
      about: pile.bed_elevation
      text: >-
        The bed, at {pile.bed_elevation}, is above the top of the log. The soil between them weighs on the ground and scours
        first, and as new fill it may drag the piles down. Check the elevations, and give pile.downdrag_elevation for a fill.
    cite: {assumption: "A bed is doubted from 2 ft above the top of its boring."}

  pile.soil_above_bed:
    title: Layers that do not start at the top of the pile
    when: given(El_bed) and not boring.by_depth and any(z_t < z_0 and (not given(q_s) or q_s > 0), layers)
    notice:
      kind: incomplete
      about: pile.bed_elevation
      text: >-
        The top {pile.bed_depth} of the layers is above the bed, and was not counted. The layers start at the top of
        the pile, so list its free length first, with a side resistance of 0 ksf.
    cite: mechanics

  pile.bed_far_above_top:
    title: A cap that is buried unusually deep
    when: given(El_bed) and z_0 < -40 ft
    notice:
      kind: incomplete
      about: pile.bed_elevation
      text: The bed, at {pile.bed_elevation}, is far above the top of the pile at {pile.top_elevation}. Check that they share a datum.
    cite: mechanics

  pile.cover_scoured:
    title: Soil over the cap that scour may remove
    when: pile.scours and any(load.type == "EV" and U < 0, loads)
    notice:
      kind: incomplete
      text: An EV load holds the pile down where the bed scours. Count only the soil that the flood leaves over the cap.
    cite: mechanics

  pile.pipe_too_wide:
    title: A pipe whose diameter may be in the wrong unit
    when: given(pile.shape) and pile.shape == "pipe" and given(D) and D > 8 ft
    notice: {kind: incomplete, about: pile.diameter, text: "A pipe pile {pile.diameter} across is very large. Check its unit."}
    cite: mechanics

  pile.socket_too_wide:
    title: A socket whose diameter may be in the wrong unit
    when: pile.rock_socket and given(D_s) and not pile.drilled and D_s > 4 * pile.outside_diameter
    notice:
      kind: incomplete
      about: pile.socket_diameter
      text: The socket, at {pile.socket_diameter}, is over four times as wide as its pile. Check its unit.
    cite: mechanics

  pile.soil_unusually_strong:
    title: A high side resistance for soil
    when: layer.material != "rock" and given(q_s) and 6 ksf < q_s <= 12 ksf
    notice: {kind: caution, text: "A side resistance of {layer.side_resistance} is unusually high for soil."}
    cite: mechanics

  pile.soil_too_strong:
    title: A side resistance that soil does not have
    when: layer.material != "rock" and given(q_s) and q_s > 12 ksf
    notice:
      kind: incomplete
      about: layer.side_resistance
      text: A side resistance of {layer.side_resistance} is far more than soil gives. Check its unit, and the layer's material.
    cite: mechanics

  pile.dead_load_lifts:
    title: Dead load that lifts the pile
    when: sum(pile.dead_uplift, loads) > 0 or any(given(load.uplift_on_group), loads) and pile_group.dead_load_lifts
    notice:
      kind: incomplete
      about: load.uplift
      text: >-
        The dead load lifts the pile. Upward is positive here, so a weight is negative. A table of reactions usually
        has the opposite signs.
    cite: mechanics

  pile.dead_uplift:
    title: Uplift of the load, if it is a dead load
    symbol: U_D
    unit: kip
    quiet: true
    cases:
      - {when: 'load.type in ["DC", "DW", "EV"]', formula: U}
      - {value: 0 kip}
    cite: mechanics

  pile.sway_only_presses:
    title: A lateral load that never lifts the pile
    when: >-
      any(load.type == "EQ" and U < 0, loads) and not any(load.type == "EQ" and (U > 0 or load.reversible), loads)
      or any(load.type in ["IC", "CT", "CV"] and U < 0, loads)
      and not any(load.type in ["IC", "CT", "CV"] and (U > 0 or load.reversible), loads)
      or any(load.type == "WS" and U < 0, loads) and not any(load.type == "WS" and (U > 0 or load.reversible), loads)
    notice:
      kind: incomplete
      about: load.reversible
      text: >-
        An earthquake, wind, ice or collision load only presses the pile down, though it may lift this pile or another.
        Upward is positive. Give that load reversible: true, or add the row that lifts.
    cite: mechanics

  load.uplift_without_drag:
    title: Uplift of the load, unless it is drag
    symbol: U
    unit: kip
    quiet: true
    cases: [{when: load.is_drag, value: 0 kip}, {formula: U}]
    cite: mechanics

  pile.drag_counted_twice:
    title: Friction that counts both as drag and as resistance
    where: {U_1: load.uplift_without_drag}
    when: any(load.is_drag and U < 0, loads) and pile.bare_length <= max(z_0, 0 ft)
    cases:
      - when: >-
          largest(sum(load.factor * U_1, loads), combinations) > 0
          and pile.factored_uplift <= uplift.factored_resistance < largest(sum(load.factor * U_1, loads), combinations)
        notice:
          kind: incomplete
          text: &twice >-
            Drag holds the pile down, and the soil that gives it resists the uplift too, so its friction counts twice. Leave
            the drag out, or give those layers a side resistance of 0 ksf.
      - {when: "largest(sum(load.factor * U_1, loads), combinations) > 0", notice: {kind: caution, text: *twice}}
    cite: mechanics
